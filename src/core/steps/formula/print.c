#include "steps/formula/print.h"

#include "base/text.h"
#include "steps/formula/parse.h"

#include <math.h>
#include <string.h>

enum { DEEPEST = 1000 }; /* a longer chain of operations would not fit in a formula anyway */

static void write_bytes(fs_formula_text *out, const char *text, size_t length)
{
    out->too_long |= out->length + length >= sizeof out->text;
    if (out->too_long)
        return;
    memcpy(out->text + out->length, text, length);
    out->length += length;
    out->text[out->length] = '\0';
}

void fs_begin_formula(fs_formula_text *out)
{
    out->length = 0;
    out->too_long = false;
    fs_write(out, "=");
}

void fs_write(fs_formula_text *out, const char *text)
{
    write_bytes(out, text, strlen(text));
}

void fs_write_number(fs_formula_text *out, double number)
{
    /* Excel refuses a formula with a subnormal number in it, and would calculate with 0. */
    fs_number_text digits = fs_format_number(fpclassify(number) == FP_SUBNORMAL ? 0 : number);
    char *exponent = strchr(digits.text, 'e');
    if (exponent)
        *exponent = 'E';
    fs_write(out, digits.text);
}

void fs_write_quoted(fs_formula_text *out, const char *text, char quote)
{
    write_bytes(out, &quote, 1);
    for (; *text; text++) {
        write_bytes(out, text, 1);
        if (*text == quote)
            write_bytes(out, text, 1);
    }
    write_bytes(out, &quote, 1);
}

void fs_write_place(fs_formula_text *out, fs_place place)
{
    if (place.sheet[strspn(place.sheet, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz")] == '\0')
        fs_write(out, place.sheet);
    else
        fs_write_quoted(out, place.sheet, '\'');
    fs_write(out, "!");
    fs_write(out, fs_address_of(place.row, place.column).text);
}

/* An expression without what a formula leaves out, and without its sign. */
typedef struct {
    const fs_operation *operation;
    bool negative;
} term;

static term term_of(const fs_expr_graph *graph, fs_expr expr)
{
    const fs_operation *all = graph->operations;
    for (bool negative = false;;) {
        const fs_operation *o = &all[expr], *a = &all[o->operand[0]], *b = &all[o->operand[1]];
        bool is_sum = o->kind == FS_OP_ADD || o->kind == FS_OP_SUBTRACT,
             is_product = o->kind == FS_OP_MULTIPLY;
        bool unseen = o->kind == FS_OP_CELL && graph->cells[o->detail].row < 0;
        if (o->vanishes || o->is_one)
            return (term){&all[o->is_one], negative && o->is_one};
        if (unseen || o->kind == FS_OP_NEGATE || (is_sum && b->vanishes) || (is_product && b->is_one)) {
            negative ^= o->kind == FS_OP_NEGATE;
            expr = o->operand[0];
        } else if ((is_sum && a->vanishes) || (is_product && a->is_one)) {
            negative ^= o->kind == FS_OP_SUBTRACT;
            expr = o->operand[1];
        } else {
            return (term){o, negative};
        }
    }
}

bool fs_is_plain_number(const fs_expr_graph *graph, fs_expr expr)
{
    return term_of(graph, expr).operation->kind == FS_OP_CONSTANT;
}

typedef enum { COMPARISON, SUM, PRODUCT, POWER, ATOM } precedence;

static precedence precedence_of(const fs_operation *operation)
{
    switch (operation->kind) {
    case FS_OP_LESS:
        return COMPARISON;
    case FS_OP_ADD:
    case FS_OP_SUBTRACT:
        return SUM;
    case FS_OP_MULTIPLY:
    case FS_OP_DIVIDE:
        return PRODUCT;
    default:
        return operation->kind == FS_OP_POWER ? POWER : ATOM;
    }
}

/* A spreadsheet reads -a^2 as (-a)^2. */
static bool starts_with_power(const fs_expr_graph *graph, const fs_operation *operation)
{
    while (precedence_of(operation) == PRODUCT)
        operation = term_of(graph, operation->operand[0]).operation;
    return operation->kind == FS_OP_POWER;
}

static void write_operation(fs_formula_text *out, const fs_printer *printer, const fs_operation *o);

/* In brackets if it binds more loosely than `least`. */
static void write_term(fs_formula_text *out, const fs_printer *printer, term t, precedence least)
{
    bool bracket = (t.negative ? SUM : precedence_of(t.operation)) < least;
    fs_write(out, bracket ? "(" : "");
    if (t.negative) {
        fs_write(out, "-");
        precedence inner = starts_with_power(printer->graph, t.operation) ? ATOM : PRODUCT;
        write_term(out, printer, (term){t.operation, false}, inner);
    } else {
        write_operation(out, printer, t.operation);
    }
    fs_write(out, bracket ? ")" : "");
}

static void write_range(fs_formula_text *out, int row, int column, int rows, int columns)
{
    fs_write(out, fs_address_of(row, column).text);
    if (rows > 1) {
        fs_write(out, ":");
        fs_write(out, fs_address_of(row + rows - 1, column + columns - 1).text);
    }
}

/* Each unknown has a formula of its own: an array formula could not be typed over, cell by cell. */
static void write_unknown(fs_formula_text *out, const fs_printer *printer, const fs_operation *o)
{
    const fs_expr_cell *F = fs_cell_of(printer->graph, o->operand[0]);
    int n = printer->graph->K.rows;
    if (n == 1) {
        write_range(out, F->row, F->column, 1, 1);
        fs_write(out, "/");
        write_range(out, printer->K_row, printer->K_column, 1, 1);
        return;
    }
    fs_write(out, "INDEX(MMULT(MINVERSE(");
    write_range(out, printer->K_row, printer->K_column, n, n);
    fs_write(out, "),");
    write_range(out, F->row, F->column, n, 1);
    fs_write(out, "),");
    fs_write_number(out, o->detail + 1);
    fs_write(out, ",1)");
}

static void write_call(fs_formula_text *out, const fs_printer *printer, const fs_operation *o)
{
    bool degrees = o->kind == FS_OP_COS || o->kind == FS_OP_SIN;
    int count = (o->kind != FS_OP_PI) + (o->kind >= FS_OP_MIN) + (o->kind == FS_OP_IF);
    fs_write(out, fs_function_name(o->kind));
    fs_write(out, degrees ? "(RADIANS(" : "(");
    for (int i = 0; i < count; i++) {
        fs_write(out, i ? "," : "");
        fs_write_expression(out, printer, o->operand[i]);
    }
    fs_write(out, degrees ? "))" : ")");
}

static void write_binary(fs_formula_text *out, const fs_printer *printer, const fs_operation *o)
{
    static const struct {
        char sign;
        precedence left, right;
    } forms[] = {
        [FS_OP_ADD] = {'+', SUM, SUM},
        [FS_OP_SUBTRACT] = {'-', SUM, PRODUCT},
        [FS_OP_MULTIPLY] = {'*', PRODUCT, PRODUCT},
        [FS_OP_DIVIDE] = {'/', PRODUCT, POWER},
        [FS_OP_POWER] = {'^', ATOM, ATOM},
        [FS_OP_LESS] = {'<', SUM, SUM},
    };
    fs_op kind = o->kind;
    term right = term_of(printer->graph, o->operand[1]);
    if (precedence_of(o) == SUM && right.negative) {
        kind = kind == FS_OP_ADD ? FS_OP_SUBTRACT : FS_OP_ADD;
        right.negative = false;
    }
    write_term(out, printer, term_of(printer->graph, o->operand[0]), forms[kind].left);
    write_bytes(out, &forms[kind].sign, 1);
    write_term(out, printer, right, forms[kind].right);
}

static void write_operation(fs_formula_text *out, const fs_printer *printer, const fs_operation *o)
{
    const fs_expr_graph *graph = printer->graph;
    out->too_long |= o->depth > DEEPEST;
    if (out->too_long)
        return;
    if (o->kind == FS_OP_CONSTANT) {
        fs_write_number(out, o->value);
    } else if (o->kind == FS_OP_INPUT) {
        fs_write_place(out, graph->inputs[o->detail].place);
    } else if (o->kind == FS_OP_CELL) {
        const fs_expr_cell *cell = &graph->cells[o->detail];
        fs_write(out,
                 printer->named && cell->name ? cell->name : fs_address_of(cell->row, cell->column).text);
    } else if (o->kind == FS_OP_UNKNOWN) {
        write_unknown(out, printer, o);
    } else if (fs_function_name(o->kind)) {
        write_call(out, printer, o);
    } else {
        write_binary(out, printer, o);
    }
}

void fs_write_expression(fs_formula_text *out, const fs_printer *printer, fs_expr expr)
{
    write_term(out, printer, term_of(printer->graph, expr), COMPARISON);
}
