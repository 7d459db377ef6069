/* Expressions as spreadsheet formulas, in XLSX's syntax and with built-in functions only. */
#ifndef FS_STEPS_PRINT_H
#define FS_STEPS_PRINT_H

#include "steps/formula/expression.h"

/* Start from fs_begin_formula. Excel takes formulas of up to 8192 characters. */
typedef struct {
    char text[8192];
    size_t length;
    bool too_long;
} fs_formula_text;

void fs_begin_formula(fs_formula_text *out);
void fs_write(fs_formula_text *out, const char *text);
void fs_write_number(fs_formula_text *out, double number);
/* Nodes!C7 */
void fs_write_place(fs_formula_text *out, fs_place place);
/* Between `quote`s, with those inside doubled. */
void fs_write_quoted(fs_formula_text *out, const char *text, char quote);

typedef struct {
    const fs_expr_graph *graph;
    bool named;
    int K_row, K_column; /* where K stands in one piece */
} fs_printer;

/* True if there is nothing to it but a number. */
bool fs_is_plain_number(const fs_expr_graph *graph, fs_expr expr);
void fs_write_expression(fs_formula_text *out, const fs_printer *printer, fs_expr expr);

#endif
