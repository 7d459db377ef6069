/* Names may hold spaces, digits and signs, so the text cannot be cut into tokens in advance. Instead every
 * token that could begin at a place is tried. A reading is then a path through the nodes (place in the text,
 * depth of brackets, state of the grammar), and one sweep from left to right counts the paths to each node.
 *
 *     sum    = [sign] term {sign term}
 *     term   = {factor [times]} loads {times factor | "/" factor}
 *     loads  = name | quoted name | "(" sum ")"
 */
#include "input/parse/load_formula.h"

#include "base/text.h"
#include "input/schema/names.h"

#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

enum { LONGEST_FORMULA = 4000, DEEPEST = 8 };

typedef enum { BEFORE_SUM, BEFORE_OPERAND, AFTER_FACTOR, AFTER_LOADS, STATES } state;
typedef enum { TIMES, SIGN, FACTOR, NAME, OPEN, CLOSE, LATE_FACTOR } token_kind;

typedef struct {
    token_kind kind;
    int name;
    double value;
} token;

typedef struct {
    int paths;  /* 0, 1, or 2 for more */
    int from;   /* the node before it on the first path */
    token last; /* which led from there */
} node;

typedef struct {
    const fs_load_formula_names *names;
    const char *text;
    int depths;
    node *nodes;
    /* The node that is being left. */
    int index, depth;
    bool has_a_name;
} sweep;

static int node_at(const sweep *s, const char *at, int depth, state in)
{
    return ((int)(at - s->text) * s->depths + depth) * STATES + (int)in;
}

static const char *place_of(const sweep *s, int index)
{
    return s->text + index / STATES / s->depths;
}

static const char *past_space(const char *at)
{
    return at + (*at == ' ');
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_letter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

/* The functions that are called past_ return where that token ends, or NULL if none begins at `at`. */
static const char *past_one_of(const char *at, const char *marks)
{
    for (size_t length; (length = strcspn(marks, " ")) > 0; marks = past_space(marks + length))
        if (strncmp(at, marks, length) == 0)
            return at + length;
    return NULL;
}

static const char *past_times(const char *at)
{
    return past_one_of(at, "* x X × · ⋅ ∙ • ∗");
}

static const char *past_quote(const char *at)
{
    return past_one_of(at, "\" ' “ ” „ ‘ ’");
}

/* The E of 1.0E+1L is never an exponent's: a missing case E would turn that into 10 L. */
static const char *past_number(const sweep *s, const char *at, bool with_exponent, double *value)
{
    const char *digits = at + (*at == '-'), *end = digits + strspn(digits, DIGITS);
    if ((*end == '.' || (*end == ',' && end > digits)) && is_digit(end[1]))
        end += 1 + strspn(end + 1, DIGITS);
    if (end == digits)
        return NULL;
    if (with_exponent) {
        const char *exponent = (*end | 0x20) == 'e' ? end + 1 + (end[1] == '-') : "";
        if (!is_digit(*exponent))
            return NULL;
        end = exponent + strspn(exponent, DIGITS);
    }
    char number[64] = "";
    fs_append(number, sizeof number, "%.*s", (int)(end - at), at);
    bool commas_are_decimal = s->names->decimal_mark == ',' || s->names->decimal_mark == FS_EITHER_MARK;
    char mark = commas_are_decimal && strchr(number, ',') ? ',' : 0;
    return end - at < (int)sizeof number && fs_read_number(number, mark, value) == FS_READ_NUMBER ? end
                                                                                                  : NULL;
}

/* "(0.7)" or "(1.5 * 0.7)". */
static const char *past_bracketed_number(const sweep *s, const char *at, double *product)
{
    *product = 1;
    for (at = *at == '(' ? at + 1 : NULL; at; at = past_times(past_space(at))) {
        double value;
        at = past_number(s, past_space(at), false, &value);
        if (!at)
            return NULL;
        *product *= value;
        if (*past_space(at) == ')')
            return past_space(at) + 1;
    }
    return NULL;
}

static void go(sweep *s, const char *end, state to, token by)
{
    int depth = s->depth + (by.kind == OPEN) - (by.kind == CLOSE);
    if (!end || depth < 0 || depth >= s->depths)
        return;
    node *next = &s->nodes[node_at(s, past_space(end), depth, to)];
    *next = next->paths ? (node){2, next->from, next->last} : (node){s->nodes[s->index].paths, s->index, by};
    s->has_a_name |= by.kind == NAME;
}

static void try_numbers(sweep *s, const char *at, token_kind kind, bool divides)
{
    for (int form = 0; form < 3; form++) {
        double value = 1;
        const char *end = form < 2 ? past_number(s, at, form, &value) : past_bracketed_number(s, at, &value);
        if (!divides || value != 0)
            go(s, end, kind == FACTOR ? AFTER_FACTOR : AFTER_LOADS,
               (token){kind, .value = divides ? 1 / value : value});
    }
}

static void try_name(sweep *s, const char *first, const char *end, const char *next, bool is_quoted)
{
    fs_id_text name;
    if (end - first >= (int)sizeof name)
        return;
    memcpy(name.text, first, (size_t)(end - first));
    name.text[end - first] = '\0';
    int found = s->names->find(s->names->context, name.text, is_quoted);
    if (found >= 0)
        go(s, next, AFTER_LOADS, (token){NAME, .name = found});
}

static void try_loads(sweep *s, const char *at)
{
    for (const char *end = at + 1; end[-1] && (size_t)(end - at) <= s->names->longest; end++)
        if (!is_letter(*end) && !is_digit(*end) && end[-1] != ' ')
            try_name(s, at, end, end, false);
    const char *first = past_quote(at);
    for (const char *end = first; first && *end && end - first < (int)sizeof(fs_id_text); end++)
        if (past_quote(end))
            try_name(s, first, end, past_quote(end), true);
    go(s, past_one_of(at, "( [ {"), BEFORE_SUM, (token){.kind = OPEN});
}

static void try_sign(sweep *s, const char *at)
{
    go(s, past_one_of(at, "+ -"), BEFORE_OPERAND, (token){SIGN, .value = *at == '-' ? -1 : 1});
}

/* With a case called 1, both readings of 1*1 come to the same. */
static bool repeats_name(const sweep *s, const char *number)
{
    const node *here = &s->nodes[s->index];
    const char *name = place_of(s, here->from);
    size_t length = strspn(number, DIGITS);
    return here->paths == 1 && here->last.kind == NAME && here->from % STATES != AFTER_FACTOR && length > 0 &&
           strncmp(name, number, length) == 0 && past_space(name + length) == place_of(s, s->index) &&
           strchr(" +-)", number[length]);
}

static void leave(sweep *s, const char *at, state in)
{
    const char *after_times = past_times(at);
    double value = 1;
    if (in == BEFORE_SUM || in == AFTER_LOADS)
        try_sign(s, at);
    if (in != AFTER_LOADS)
        try_loads(s, at);
    /* "G + -1.5 W" is a sum, but "G +-1.5 W" stands for two. */
    if (in <= BEFORE_OPERAND && (*at != '-' || (in == BEFORE_OPERAND && !strchr("+-", at[-1]))))
        try_numbers(s, at, FACTOR, false);
    if (in >= AFTER_FACTOR && *at == '/')
        try_numbers(s, past_space(at + 1), in == AFTER_FACTOR ? FACTOR : LATE_FACTOR, true);
    if (in == AFTER_FACTOR) {
        go(s, after_times, BEFORE_OPERAND, (token){.kind = TIMES});
        const char *end = past_bracketed_number(s, at, &value);
        go(s, end, AFTER_FACTOR, (token){FACTOR, .value = value});
    }
    if (in == AFTER_LOADS) {
        go(s, past_one_of(at, ") ] }"), AFTER_LOADS, (token){.kind = CLOSE});
        if (after_times && !repeats_name(s, past_space(after_times)))
            try_numbers(s, past_space(after_times), LATE_FACTOR, false);
    }
}

static void scale_from(fs_load_formula *formula, int first, double factor)
{
    for (int i = first; i < formula->count; i++)
        formula->terms[i].factor *= factor;
}

/* Follows the one path that ends at that node. */
static bool multiply_out(const sweep *s, int last, fs_load_formula *formula)
{
    int count = 0;
    for (int i = last; i > 0; i = s->nodes[i].from)
        count++;
    token *tokens;
    if (!FS_NEW(&formula->arena, tokens, count) || !FS_NEW(&formula->arena, formula->terms, count))
        return false;
    for (int i = last, k = count; i > 0; i = s->nodes[i].from)
        tokens[--k] = s->nodes[i].last;
    struct {
        double factor;
        int first; /* of the terms that it scales */
    } open[DEEPEST + 1] = {{1, 0}}, *term = open;
    for (const token *t = tokens; t < tokens + count; t++) {
        if (t->kind == SIGN || t->kind == FACTOR)
            term->factor = t->kind == SIGN ? t->value : term->factor * t->value;
        if (t->kind == NAME || t->kind == OPEN)
            term->first = formula->count;
        if (t->kind == NAME)
            formula->terms[formula->count++] = (fs_load_formula_term){t->name, term->factor};
        if (t->kind == OPEN)
            (++term)->factor = 1;
        if (t->kind == CLOSE)
            term--;
        if (t->kind == CLOSE || t->kind == LATE_FACTOR)
            scale_from(formula, term->first, t->kind == CLOSE ? term->factor : t->value);
    }
    return true;
}

#define FAULT(formula, ...) fs_append((formula)->fault, sizeof(formula)->fault, __VA_ARGS__)

static void note_unknown_name(const sweep *s, const char *at, fs_load_formula *formula)
{
    while (at > s->text && is_letter(at[-1])) /* an x was taken for "times" */
        at--;
    const char *end = at + strcspn(at, "+*/()[]{}");
    for (const char *c = at; c < end; c++)
        if (*c == '-' && (c == at || c[-1] == ' ' || strchr(".,", c[1 + strspn(c + 1, DIGITS)])))
            end = c;
    fs_append(formula->unknown.text, sizeof formula->unknown, "%.*s",
              (int)(end - at) - (end > at && end[-1] == ' '), at);
}

/* `furthest` is the last node that a path reaches. */
static void explain(const sweep *s, int furthest, fs_load_formula *formula)
{
    const char *at = place_of(s, furthest);
    while (at > s->text && is_digit(at[-1]) && (*at == ',' || *at == '.' || is_digit(*at)))
        at--; /* the start of a number was taken for a name */
    bool wants_loads = furthest % STATES != AFTER_LOADS;
    const node *last = &s->nodes[furthest];
    double number;
    fs_id_text rest = fs_quote(fs_text(at)), digits = {""};
    fs_append(digits.text, sizeof digits, "%.*s", (int)strspn(at, DIGITS ".,"), at);
    if (strstr(s->text, "±") || strstr(s->text, "∓") || strstr(s->text, "+/-") || strstr(s->text, "+-"))
        FAULT(formula, "stands for more than one combination; give each sign a row of its own");
    else if (!wants_loads && past_one_of(at, "or OR Or") && at[2] == ' ')
        FAULT(formula, "stands for more than one combination; give each choice of its 'or' a row of its own");
    else if (last->last.kind == TIMES && furthest > 0 && is_letter(*place_of(s, last->from)) &&
             strchr("+-)", *at))
        note_unknown_name(s, place_of(s, last->from), formula); /* a case X */
    else if (!*at && !wants_loads)
        FAULT(formula, "leaves a bracket open; close it");
    else if (!*at)
        FAULT(formula, "ends without a case; finish it with the name of one that is in Loads");
    else if (fs_read_number(digits.text, 0, &number) == FS_AMBIGUOUS_NUMBER)
        FAULT(formula, "has '%s', whose comma may set off decimals or thousands; type a point", digits.text);
    else if (wants_loads && !strchr(".,", *at) && !strpbrk(digits.text, ".,"))
        note_unknown_name(s, at, formula);
    if (!formula->fault[0] && !formula->unknown.text[0])
        FAULT(formula,
              "cannot be read from '%s' on; type factors and cases with + or - between, as in "
              "1.35 G + 1.5 (Q + 0.6 W)",
              rest.text);
}

bool fs_read_load_formula(const char *text, const fs_load_formula_names *names, fs_load_formula *formula)
{
    *formula = (fs_load_formula){0};
    char tidy[LONGEST_FORMULA + 1];
    if (!fs_tidy(text, tidy, sizeof tidy)) {
        FAULT(formula, "is longer than %d bytes; make a part of it a combination of its own",
              LONGEST_FORMULA);
        return false;
    }
    sweep s = {names, past_space(tidy + (tidy[0] == '=')), .depths = 1};
    for (const char *c = s.text; *c; c++)
        s.depths += s.depths <= DEEPEST && strchr("([{", *c);
    const char *end = s.text + strlen(s.text);
    int count = node_at(&s, end + 1, 0, BEFORE_SUM), last = node_at(&s, end, 0, AFTER_LOADS), furthest = 0;
    if (!FS_NEW(&formula->arena, s.nodes, count))
        return false;
    s.nodes[0].paths = 1;
    for (s.index = 0; s.index < count; s.index++) {
        if (s.nodes[s.index].paths == 0)
            continue;
        furthest = s.index;
        s.depth = s.index / STATES % s.depths;
        leave(&s, place_of(&s, s.index), (state)(s.index % STATES));
    }
    formula->has_a_name = s.has_a_name;
    if (s.nodes[last].paths == 1)
        return multiply_out(&s, last, formula);
    if (s.nodes[last].paths == 0)
        explain(&s, furthest, formula);
    else
        FAULT(formula, "can be read in more than one way with these names; put the names in quotes, as in "
                       "1.5 \"W+x\" + 2 * \"1\"");
    return false;
}
