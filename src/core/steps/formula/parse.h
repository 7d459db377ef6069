/* Expressions from the textbook's formulas, written as text. */
#ifndef FS_STEPS_PARSE_H
#define FS_STEPS_PARSE_H

#include "steps/formula/expression.h"

typedef struct {
    const char *name;
    fs_expr expr;
} fs_symbol;

#define FS_SYMBOLS(...) ((const fs_symbol[]){__VA_ARGS__, {NULL, FS_ZERO}})

/* `text` is the program's own, never a user's: numbers, the symbols, + - * / ^ <, brackets, and PI(), SQRT,
 * ABS, COS, SIN, TANH, MIN, MAX and IF, without spaces. A symbol that is not listed gives NaN. */
fs_expr fs_formula(fs_expr_graph *graph, const char *text, const fs_symbol *symbols);
#define FS_FORMULA(graph, text, ...) fs_formula(graph, text, FS_SYMBOLS(__VA_ARGS__))

/* As a spreadsheet spells it; NULL if the operator is not a function. */
const char *fs_function_name(fs_op kind);

#endif
