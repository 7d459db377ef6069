/* A graph of expressions, from which both the spreadsheet's formulas are printed and a person's own values
 * are worked forward. Operands come before their operation, so one sweep evaluates everything. */
#ifndef FS_STEPS_EXPRESSION_H
#define FS_STEPS_EXPRESSION_H

#include "input/input.h"

#include <setjmp.h>

typedef int fs_expr; /* an index into the graph */
enum { FS_ZERO, FS_ONE };

typedef enum {
    FS_OP_CONSTANT,
    FS_OP_PI,
    FS_OP_INPUT,   /* inputs[detail] */
    FS_OP_UNKNOWN, /* entry `detail` of K⁻¹ F, where the operand is the first cell of F */
    FS_OP_CELL,    /* cells[detail], which holds its operand */
    FS_OP_NEGATE,
    FS_OP_ADD,
    FS_OP_SUBTRACT,
    FS_OP_MULTIPLY,
    FS_OP_DIVIDE,
    FS_OP_POWER,
    FS_OP_LESS,
    FS_OP_SQRT,
    FS_OP_ABS,
    FS_OP_COS, /* of degrees */
    FS_OP_SIN,
    FS_OP_TANH,
    FS_OP_MIN,
    FS_OP_MAX,
    FS_OP_IF
} fs_op;

typedef struct {
    double value;
    fs_expr operand[3]; /* FS_ZERO where unused */
    int detail, depth;
    fs_op kind;
    /* It is 0, or 1, whatever the input. Formulas leave it out, but the graph does not: a person may have
     * written something else in such a cell. */
    bool vanishes, is_one;
    bool uses_cells;
    bool frozen; /* a plain value on the sheet depends on it, so the sheet cannot follow its inputs */
} fs_operation;

typedef struct {
    int row, column; /* on the sheet; the row is -1 if it is not shown, and formulas then spell it out */
    int multiplier_row, multiplier_column; /* on a worksheet; the row is -1 if it has none */
    const char *name;                      /* or NULL */
    bool shaded;
    bool given; /* data, which a worksheet does not leave blank */
} fs_expr_cell;

/* Row by row. */
typedef struct {
    int rows, columns;
    fs_expr *at;
} fs_array;

#define FS_AT(array, row, column) ((array).at[(row) * (array).columns + (column)])

/* The graph owns all the memory of a calculation being built. When that runs out, the call that needed it
 * jumps to `escape`, so that the formulas need not be interleaved with checks. */
typedef struct {
    fs_operation *operations;
    fs_origin *inputs;
    fs_expr_cell *cells;
    int count, capacity, input_count, input_capacity, cell_count, cell_capacity;
    fs_array K; /* the cells that FS_OP_UNKNOWN inverts */
    fs_arena arena;
    jmp_buf escape;
} fs_expr_graph;

/* From {0}, once `escape` is set. */
void fs_expr_begin(fs_expr_graph *graph);
void fs_expr_clear(fs_expr_graph *graph);

/* Returns `memory`, or escapes if it is NULL. */
void *fs_expr_need(fs_expr_graph *graph, void *memory);
#define FS_TAKE(graph, pointer, count) fs_expr_need(graph, FS_NEW(&(graph)->arena, pointer, count))
const char *fs_expr_text(fs_expr_graph *graph, const char *format, ...) FS_PRINTF(2, 3);

fs_expr fs_constant(fs_expr_graph *graph, double value);
/* The cell of an input sheet, times its unit's factor. */
fs_expr fs_reference(fs_expr_graph *graph, fs_origin origin);
/* A cell of the sheet that holds `content` and caches `value`. */
fs_expr fs_new_cell(fs_expr_graph *graph, fs_expr content, double value);
/* r = K⁻¹ F. The cells of F were made one after another. */
fs_array fs_solve_for(fs_expr_graph *graph, fs_array F);

fs_expr fs_operate(fs_expr_graph *graph, fs_op kind, fs_expr a, fs_expr b, fs_expr c);
fs_expr fs_negated(fs_expr_graph *graph, fs_expr a);
fs_expr fs_plus(fs_expr_graph *graph, fs_expr a, fs_expr b);
fs_expr fs_minus(fs_expr_graph *graph, fs_expr a, fs_expr b);
fs_expr fs_times(fs_expr_graph *graph, fs_expr a, fs_expr b);

static inline double fs_value_of(const fs_expr_graph *graph, fs_expr expr)
{
    return graph->operations[expr].value;
}

static inline fs_expr_cell *fs_cell_of(const fs_expr_graph *graph, fs_expr cell)
{
    return &graph->cells[graph->operations[cell].detail];
}

/* An operator's result from its operands' values. Not for constants, inputs and unknowns. */
double fs_apply(fs_op kind, double a, double b, double c);

/* Filled with FS_ZERO. */
fs_array fs_new_array(fs_expr_graph *graph, int rows, int columns);
fs_array fs_transposed(fs_expr_graph *graph, fs_array A);
fs_array fs_array_product(fs_expr_graph *graph, fs_array A, fs_array B);
/* Aᵀ B A */
fs_array fs_congruent(fs_expr_graph *graph, fs_array A, fs_array B);
/* start + Σ factors[i] terms[i], without the factors that are round-off of zero */
fs_expr fs_weighted_sum(fs_expr_graph *graph, fs_expr start, const double *factors, const fs_expr *terms,
                        int count);
/* sum += factor A */
void fs_array_add(fs_expr_graph *graph, fs_array sum, fs_expr factor, fs_array A);

#endif
