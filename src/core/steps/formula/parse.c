#include "steps/formula/parse.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    fs_expr_graph *graph;
    const char *next;
    const fs_symbol *symbols;
} parser;

const char *fs_function_name(fs_op kind)
{
    static const char *const names[] = {
        [FS_OP_PI] = "PI",   [FS_OP_SQRT] = "SQRT", [FS_OP_ABS] = "ABS",
        [FS_OP_COS] = "COS", [FS_OP_SIN] = "SIN",   [FS_OP_TANH] = "TANH",
        [FS_OP_MIN] = "MIN", [FS_OP_MAX] = "MAX",   [FS_OP_IF] = "IF",
    };
    return names[kind];
}

static bool accept(parser *p, char character)
{
    if (*p->next != character)
        return false;
    p->next++;
    return true;
}

static bool spells(const char *word, size_t length, const char *name)
{
    return name && strncmp(word, name, length) == 0 && name[length] == '\0';
}

static fs_expr comparison(parser *p);

static fs_expr call(parser *p, const char *word, size_t length)
{
    fs_expr arguments[3] = {FS_ZERO};
    for (int i = 0; i < FS_COUNT(arguments) && *p->next != ')'; i++) {
        arguments[i] = comparison(p);
        accept(p, ',');
    }
    accept(p, ')');
    for (fs_op kind = FS_OP_PI; kind <= FS_OP_IF; kind++)
        if (spells(word, length, fs_function_name(kind)))
            return fs_operate(p->graph, kind, arguments[0], arguments[1], arguments[2]);
    return fs_constant(p->graph, NAN);
}

static fs_expr atom(parser *p)
{
    if (accept(p, '(')) {
        fs_expr inner = comparison(p);
        accept(p, ')');
        return inner;
    }
    const char *word = p->next;
    if (*word >= '0' && *word <= '9') {
        char *end;
        double number = strtod(word, &end);
        p->next = end;
        return fs_constant(p->graph, number);
    }
    size_t length = strcspn(word, "+-*/^<(),");
    p->next += length;
    if (accept(p, '('))
        return call(p, word, length);
    for (const fs_symbol *symbol = p->symbols; symbol->name; symbol++)
        if (spells(word, length, symbol->name))
            return symbol->expr;
    return fs_constant(p->graph, NAN);
}

static fs_expr power(parser *p)
{
    if (accept(p, '-'))
        return fs_negated(p->graph, power(p));
    fs_expr base = atom(p);
    return accept(p, '^') ? fs_operate(p->graph, FS_OP_POWER, base, atom(p), 0) : base;
}

static fs_expr product(parser *p)
{
    fs_expr left = power(p);
    while (*p->next == '*' || *p->next == '/') {
        fs_op kind = *p->next++ == '*' ? FS_OP_MULTIPLY : FS_OP_DIVIDE;
        left = fs_operate(p->graph, kind, left, power(p), 0);
    }
    return left;
}

static fs_expr sum(parser *p)
{
    fs_expr left = product(p);
    while (*p->next == '+' || *p->next == '-') {
        fs_op kind = *p->next++ == '+' ? FS_OP_ADD : FS_OP_SUBTRACT;
        left = fs_operate(p->graph, kind, left, product(p), 0);
    }
    return left;
}

static fs_expr comparison(parser *p)
{
    fs_expr left = sum(p);
    return accept(p, '<') ? fs_operate(p->graph, FS_OP_LESS, left, sum(p), 0) : left;
}

fs_expr fs_formula(fs_expr_graph *graph, const char *text, const fs_symbol *symbols)
{
    return comparison(&(parser){graph, text, symbols});
}
