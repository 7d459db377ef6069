#include "steps/formula/expression.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

void *fs_expr_need(fs_expr_graph *graph, void *memory)
{
    if (!memory)
        longjmp(graph->escape, 1);
    return memory;
}

const char *fs_expr_text(fs_expr_graph *graph, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = fs_arena_vprint(&graph->arena, format, arguments);
    va_end(arguments);
    return fs_expr_need(graph, text);
}

static fs_expr append(fs_expr_graph *graph, fs_operation operation)
{
    if (!FS_RESERVE(graph->operations, graph->capacity, graph->count + 1))
        longjmp(graph->escape, 1);
    graph->operations[graph->count] = operation;
    return graph->count++;
}

void fs_expr_begin(fs_expr_graph *graph)
{
    append(graph, (fs_operation){.vanishes = true});
    append(graph, (fs_operation){.value = 1, .is_one = true});
}

void fs_expr_clear(fs_expr_graph *graph)
{
    free(graph->operations);
    free(graph->inputs);
    free(graph->cells);
    fs_arena_clear(&graph->arena);
    *graph = (fs_expr_graph){0};
}

fs_expr fs_constant(fs_expr_graph *graph, double value)
{
    if (value < 0)
        return fs_negated(graph, fs_constant(graph, -value));
    if (value == 0 || value == 1)
        return value == 0 ? FS_ZERO : FS_ONE;
    return append(graph, (fs_operation){.value = value});
}

fs_expr fs_reference(fs_expr_graph *graph, fs_origin origin)
{
    if (!FS_RESERVE(graph->inputs, graph->input_capacity, graph->input_count + 1))
        longjmp(graph->escape, 1);
    graph->inputs[graph->input_count] = origin;
    fs_operation cell = {.kind = FS_OP_INPUT, .detail = graph->input_count++};
    cell.value = origin.given ? origin.value / origin.factor : 0;
    fs_expr typed = append(graph, cell);
    return fs_times(graph, typed, fs_constant(graph, origin.factor));
}

fs_expr fs_new_cell(fs_expr_graph *graph, fs_expr content, double value)
{
    if (!FS_RESERVE(graph->cells, graph->cell_capacity, graph->cell_count + 1))
        longjmp(graph->escape, 1);
    graph->cells[graph->cell_count] = (fs_expr_cell){.row = -1, .multiplier_row = -1};
    return append(graph, (fs_operation){.kind = FS_OP_CELL,
                                        .value = value,
                                        .operand = {content},
                                        .detail = graph->cell_count++,
                                        .vanishes = graph->operations[content].vanishes,
                                        .is_one = graph->operations[content].is_one,
                                        .uses_cells = true});
}

fs_array fs_solve_for(fs_expr_graph *graph, fs_array F)
{
    fs_array r = fs_new_array(graph, F.rows, 1);
    for (int i = 0; i < F.rows; i++)
        r.at[i] = append(
            graph,
            (fs_operation){.kind = FS_OP_UNKNOWN, .operand = {F.at[0]}, .detail = i, .uses_cells = true});
    return r;
}

/* As in a spreadsheet, terms that cancel but for their last bits leave zero. */
static double sum_of(double a, double b)
{
    return fabs(a + b) < 16 * DBL_EPSILON * fabs(a) ? 0 : a + b;
}

double fs_apply(fs_op kind, double a, double b, double c)
{
    double cosine, sine;
    switch (kind) {
    case FS_OP_PI:
        return M_PI;
    case FS_OP_NEGATE:
        return 0 - a;
    case FS_OP_ADD:
        return sum_of(a, b);
    case FS_OP_SUBTRACT:
        return sum_of(a, -b);
    case FS_OP_MULTIPLY:
        return a * b;
    case FS_OP_DIVIDE:
        return a / b;
    case FS_OP_POWER:
        return pow(a, b);
    case FS_OP_LESS:
        return a < b;
    case FS_OP_SQRT:
        return sqrt(a);
    case FS_OP_ABS:
        return fabs(a);
    case FS_OP_COS:
    case FS_OP_SIN:
        fs_cos_sin(a, &cosine, &sine);
        return kind == FS_OP_COS ? cosine : sine;
    case FS_OP_TANH:
        return tanh(a);
    case FS_OP_MIN:
        return fmin(a, b);
    case FS_OP_MAX:
        return fmax(a, b);
    case FS_OP_IF:
        return a != 0 ? b : c;
    default:
        return a;
    }
}

static bool vanishes(fs_op kind, const fs_operation *a, const fs_operation *b)
{
    switch (kind) {
    case FS_OP_ADD:
    case FS_OP_SUBTRACT:
        return a->vanishes && b->vanishes;
    case FS_OP_MULTIPLY:
        return a->vanishes || b->vanishes;
    case FS_OP_NEGATE:
    case FS_OP_DIVIDE:
    case FS_OP_POWER:
    case FS_OP_SQRT:
    case FS_OP_ABS:
        return a->vanishes;
    default:
        return false;
    }
}

static fs_expr append_operator(fs_expr_graph *graph, fs_op kind, fs_expr a, fs_expr b, fs_expr c)
{
    const fs_operation *all = graph->operations;
    fs_operation result = {.kind = kind, .operand = {a, b, c}};
    result.value = fs_apply(kind, all[a].value, all[b].value, all[c].value);
    result.vanishes = vanishes(kind, &all[a], &all[b]);
    for (int i = 0; i < FS_COUNT(result.operand); i++) {
        const fs_operation *operand = &all[result.operand[i]];
        result.uses_cells |= operand->uses_cells;
        if (operand->depth >= result.depth)
            result.depth = operand->depth + 1;
    }
    return append(graph, result);
}

/* If *expr is -x, makes it x. */
static bool strip_sign(const fs_expr_graph *graph, fs_expr *expr)
{
    if (graph->operations[*expr].kind != FS_OP_NEGATE)
        return false;
    *expr = graph->operations[*expr].operand[0];
    return true;
}

fs_expr fs_negated(fs_expr_graph *graph, fs_expr a)
{
    return a == FS_ZERO || strip_sign(graph, &a) ? a : append_operator(graph, FS_OP_NEGATE, a, 0, 0);
}

fs_expr fs_plus(fs_expr_graph *graph, fs_expr a, fs_expr b)
{
    if (a == FS_ZERO || b == FS_ZERO)
        return a == FS_ZERO ? b : a;
    return append_operator(graph, FS_OP_ADD, a, b, 0);
}

fs_expr fs_minus(fs_expr_graph *graph, fs_expr a, fs_expr b)
{
    if (a == FS_ZERO || b == FS_ZERO)
        return a == FS_ZERO ? fs_negated(graph, b) : a;
    return append_operator(graph, FS_OP_SUBTRACT, a, b, 0);
}

/* Signs move to the front. */
static fs_expr product_or_quotient(fs_expr_graph *graph, fs_op kind, fs_expr a, fs_expr b)
{
    bool multiply = kind == FS_OP_MULTIPLY;
    if (a == FS_ZERO || (multiply && b == FS_ZERO))
        return FS_ZERO;
    bool negative = strip_sign(graph, &a) != strip_sign(graph, &b);
    fs_expr result = a;
    if (b != FS_ONE)
        result = multiply && a == FS_ONE ? b : append_operator(graph, kind, a, b, 0);
    return negative ? fs_negated(graph, result) : result;
}

fs_expr fs_times(fs_expr_graph *graph, fs_expr a, fs_expr b)
{
    return product_or_quotient(graph, FS_OP_MULTIPLY, a, b);
}

fs_expr fs_operate(fs_expr_graph *graph, fs_op kind, fs_expr a, fs_expr b, fs_expr c)
{
    switch (kind) {
    case FS_OP_NEGATE:
        return fs_negated(graph, a);
    case FS_OP_ADD:
        return fs_plus(graph, a, b);
    case FS_OP_SUBTRACT:
        return fs_minus(graph, a, b);
    case FS_OP_MULTIPLY:
    case FS_OP_DIVIDE:
        return product_or_quotient(graph, kind, a, b);
    default:
        return kind == FS_OP_POWER && a == FS_ZERO ? FS_ZERO : append_operator(graph, kind, a, b, c);
    }
}
