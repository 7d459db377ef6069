/* Combinations of combinations, worked out into terms of plain cases. A depth-first search with a stack of
 * its own finishes each combination once, after its parts, so neither long chains nor shared parts cost much.
 */
#include "base/buckets.h"
#include "base/text.h"
#include "input/tables/combining/combining.h"

#include <math.h>
#include <string.h>

#define LARGEST_FACTOR 1e50 /* as for a typed number */

enum { UNSEEN, OPEN, FINISHED };

/* A sum of plain cases, in the order of their first appearance. */
typedef struct {
    fs_term *terms;
    int count;
    int *slot; /* for each plain case: the index of its term + 1, or 0 */
} sum;

static bool start_sum(fs_input *input, sum *s)
{
    *s = (sum){0};
    return FS_NEW(&input->arena, s->terms, input->cases.count) &&
           FS_NEW(&input->arena, s->slot, input->cases.count);
}

static void clear_sum(sum *s)
{
    while (s->count > 0)
        s->slot[s->terms[--s->count].load_case] = 0;
}

static void add_case(sum *s, fs_term term)
{
    int *slot = &s->slot[term.load_case];
    if (*slot > 0)
        term = (fs_term){term.load_case, s->terms[*slot - 1].factor + term.factor, FS_NOWHERE};
    else
        *slot = ++s->count;
    s->terms[*slot - 1] = term;
}

/* `place` is the factor's own cell, if it has one. */
static void add(const fs_combining *c, sum *s, int target, double factor, fs_place place)
{
    int plain = c->input->cases.count;
    if (target >= 0 && target < plain)
        add_case(s, (fs_term){target, factor, place});
    for (int i = 0; target >= plain && i < c->drafts[target - plain].term_count; i++) {
        const fs_term *term = &c->drafts[target - plain].terms[i];
        add_case(s, (fs_term){term->load_case, factor * term->factor, FS_NOWHERE});
    }
}

/* A factor of a part acts in other combinations too, so Steps must not take its cell for followed. */
static void finish(fs_combining *c, fs_draft *draft, sum *s)
{
    for (const fs_typed_term *term = draft->typed; term < draft->typed + draft->typed_count; term++)
        add(c, s, term->target, term->factor,
            term->has_own_cell && !draft->is_part ? term->place : FS_NOWHERE);
    bool fits = true;
    for (int i = 0; i < s->count; i++)
        fits &= fabs(s->terms[i].factor) <= LARGEST_FACTOR;
    if (!fits) {
        fs_error(c->input->log, draft->place,
                 "the factors of combination '%s' come to more than %g; make them smaller", draft->id,
                 LARGEST_FACTOR);
    } else if (FS_NEW(&c->input->arena, draft->terms, s->count)) {
        memcpy(draft->terms, s->terms, (size_t)s->count * sizeof *s->terms);
        draft->term_count = s->count;
    }
    clear_sum(s);
}

typedef struct {
    int draft, next_term;
} visit;

/* The term of the visit `top` leads back to an earlier one. */
static void refuse_circle(const fs_combining *c, const visit *top, const fs_typed_term *term)
{
    enum { NAMED = 8 };
    int again = term->target - c->input->cases.count;
    const visit *first = top;
    while (first->draft != again)
        first--;
    char circle[1024] = "";
    for (const visit *v = first; v <= top && v <= first + NAMED; v++)
        fs_append(circle, sizeof circle, "%s > ", v < first + NAMED ? c->drafts[v->draft].id : "...");
    fs_error(c->input->log, term->name_place,
             "'%s' is a combination that contains itself, in the circle %s%s; take one of these terms out",
             c->drafts[again].id, circle, c->drafts[again].id);
}

static void search(fs_combining *c, visit *stack, unsigned char *states, sum *s)
{
    bool has_circle = false; /* one is enough to tell of */
    states[stack->draft] = OPEN;
    for (int depth = 0; depth >= 0 && !c->input->arena.failed;) {
        visit *top = &stack[depth];
        fs_draft *draft = &c->drafts[top->draft];
        if (top->next_term == draft->typed_count) {
            finish(c, draft, s);
            states[top->draft] = FINISHED;
            depth--;
            continue;
        }
        const fs_typed_term *term = &draft->typed[top->next_term++];
        int part = term->target - c->input->cases.count;
        if (part >= 0 && states[part] == UNSEEN) {
            states[part] = OPEN;
            stack[++depth] = (visit){part, 0};
        } else if (part >= 0 && states[part] == OPEN && !has_circle) {
            refuse_circle(c, top, term);
            has_circle = true;
        }
    }
}

static void warn_of_repeated_terms(const fs_combining *c)
{
    int plain = c->input->cases.count, *used_in; /* for each target: the last draft that had it, + 1 */
    if (!FS_NEW(&c->input->arena, used_in, plain + c->count))
        return;
    for (int k = 0; k < c->count; k++) {
        const fs_draft *draft = &c->drafts[k];
        for (const fs_typed_term *term = draft->typed; term < draft->typed + draft->typed_count; term++) {
            int target = term->target;
            if (target < 0)
                continue;
            if (used_in[target] == k + 1)
                fs_warning(c->input->log, term->place,
                           "combination '%s' has %s '%s' twice, so the factors add up", draft->id,
                           target < plain ? "case" : "combination",
                           target < plain ? c->input->cases.items[target].id : c->drafts[target - plain].id);
            used_in[target] = k + 1;
        }
    }
}

static bool share_out_terms(fs_combining *c)
{
    fs_typed_term *sorted;
    int *first;
    if (!FS_NEW(&c->input->arena, sorted, c->typed_count) ||
        !FS_NEW(&c->input->arena, first, FS_BUCKET_SLOTS(c->count)))
        return false;
    for (int i = 0; i < c->typed_count; i++)
        fs_bucket_count(first, c->typed[i].owner);
    fs_buckets_lay_out(first, c->count);
    for (int i = 0; i < c->typed_count; i++)
        sorted[fs_bucket_place(first, c->typed[i].owner)] = c->typed[i];
    for (int k = 0; k < c->count; k++) {
        c->drafts[k].typed = sorted + first[k];
        c->drafts[k].typed_count = first[k + 1] - first[k];
    }
    return true;
}

void fs_flatten_combinations(fs_combining *c)
{
    sum s;
    visit *stack;
    unsigned char *states;
    if (c->count == 0 || !share_out_terms(c) || !start_sum(c->input, &s) ||
        !FS_NEW(&c->input->arena, stack, c->count) || !FS_NEW(&c->input->arena, states, c->count))
        return;
    warn_of_repeated_terms(c);
    for (int k = 0; k < c->count; k++)
        if (states[k] == UNSEEN) {
            stack[0] = (visit){k, 0};
            search(c, stack, states, &s);
        }
}

static bool comes_to(const fs_combining *c, const fs_load_formula *formula, int target, double factor, sum *s)
{
    for (int i = 0; i < formula->count; i++)
        add(c, s, formula->terms[i].name, formula->terms[i].factor, FS_NOWHERE);
    add(c, s, target, -factor, FS_NOWHERE);
    bool agrees = true;
    for (int i = 0; i < s->count; i++)
        agrees &= fabs(s->terms[i].factor) <= 1e-9;
    clear_sum(s);
    return agrees;
}

/* It may say the whole combination, or the term of its own row. */
static void check_remark(fs_combining *c, const fs_remark *remark, sum *s)
{
    const fs_typed_term *own = &c->typed[remark->first_typed];
    fs_id_text quote = fs_quote(remark->cell->value);
    const char *typed = remark->cell->value.kind == FS_TEXT ? remark->cell->value.text : quote.text;
    bool is_a_term = fs_input_table_find(remark->table, FS_COL_FACTOR);
    char text[768] = "";
    fs_load_formula formula;
    if (!fs_read_combination_formula(c, typed, remark->table->decimal_mark, remark->owner, &formula))
        fs_append(text, sizeof text,
                  "this is taken for a remark and is not read, as its row has factors; if that is "
                  "meant, begin its heading with 'note'");
    else if (!comes_to(c, &formula, c->input->cases.count + remark->owner, 1, s) &&
             !(is_a_term && comes_to(c, &formula, own->target, own->factor, s)))
        fs_append(text, sizeof text,
                  "the formula '%s' disagrees with the factors of combination '%s', and the factors "
                  "are used; mend one, or clear the other",
                  quote.text, c->drafts[remark->owner].id);
    if (text[0])
        fs_log_once(c->input->log, FS_WARNING, fs_input_table_place(remark->table, remark->cell), text);
    fs_forget_formula(c, &formula);
}

void fs_check_remarks(fs_combining *c)
{
    sum s;
    if (c->remark_count == 0 || c->input->log->total[FS_ERROR] > 0 || !start_sum(c->input, &s))
        return;
    for (int i = 0; i < c->remark_count && !c->input->arena.failed; i++)
        check_remark(c, &c->remarks[i], &s);
}
