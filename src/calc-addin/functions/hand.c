/* The bookkeeping of a hand calculation: assembling by code numbers, and checking values. */
#include "base/numeric.h"
#include "functions/routines.h"
#include "steps/check/verdict.h"

#include <math.h>

enum { MOST_UNKNOWNS = 2000 };

typedef struct {
    matrix k, codes;
} contribution;

static bool is_vector(const matrix *m)
{
    return m->rows == 1 || m->columns == 1;
}

static int size_of(const matrix *m)
{
    return m->rows * m->columns;
}

/* `index` counts k1, codes1, k2 and so on. */
static bool read_listed(cell_call *call, int index, matrix *out)
{
    argument_name name = name_of_argument(call->function, 1 + index);
    if (index < 2)
        return read_matrix(call, name.text, argument_named(call, name.text)->array, out);
    grid *array = array_of(call->more[index - 2]);
    bool read = array ? read_matrix(call, name.text, array, out) : fail_for_memory(call);
    grid_release(array);
    return read;
}

static bool read_contribution(cell_call *call, int index, int n, contribution *out)
{
    if (!read_listed(call, 2 * index, &out->k) || !read_listed(call, 2 * index + 1, &out->codes))
        return false;
    int count = size_of(&out->codes);
    bool fits =
        is_vector(&out->k) ? size_of(&out->k) == count : out->k.rows == count && out->k.columns == count;
    if (!is_vector(&out->codes) || !fits)
        return refuse(
            call, "k%d must be square or a vector, and codes%d a vector with a number for each of its rows",
            index + 1, index + 1);
    for (int i = 0; i < count; i++) {
        double code = out->codes.values[i];
        if (code < 0 || code > n || code != floor(code))
            return refuse(call, "codes%d holds %g: give whole numbers from 0 to n, which is %d", index + 1,
                          code, n);
    }
    return true;
}

static void add_contribution(const contribution *c, bool vectors, matrix *sum)
{
    int count = size_of(&c->codes), columns = vectors ? 1 : count;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < columns; j++) {
            int row = (int)c->codes.values[i], column = vectors ? 1 : (int)c->codes.values[j];
            if (row > 0 && column > 0)
                sum->values[(row - 1) * sum->columns + column - 1] += c->k.values[i * columns + j];
        }
}

/* A single number, such as a spring or a nodal load, goes with matrices and with vectors. */
static bool read_contributions(cell_call *call, int n, contribution *list, int count, bool *vectors)
{
    bool matrices = *vectors = false;
    for (int i = 0; i < count; i++) {
        if (!read_contribution(call, i, n, &list[i]))
            return false;
        matrices |= !is_vector(&list[i].k);
        *vectors |= is_vector(&list[i].k) && size_of(&list[i].k) > 1;
    }
    return !(matrices && *vectors) || refuse(call, "assemble matrices or vectors, not both at once");
}

void assemble(cell_call *call)
{
    double n = number(call, "n");
    int count = 1 + call->more_count / 2;
    if (n != floor(n) || n > MOST_UNKNOWNS)
        refuse(call, "n must be a whole number from 1 to %d; FRAME_SOLVE solves larger models",
               MOST_UNKNOWNS);
    if (call->more_count % 2)
        refuse(call, "k%d has no code numbers after it", count + 1);
    contribution *list;
    bool vectors;
    if (call->error || !FS_NEW(&call->arena, list, count) ||
        !read_contributions(call, (int)n, list, count, &vectors))
        return;
    matrix sum = {(int)n, vectors ? 1 : (int)n, NULL};
    if (!FS_NEW(&call->arena, sum.values, size_of(&sum)))
        return;
    for (int i = 0; i < count; i++)
        add_contribution(&list[i], vectors, &sum);
    give_matrix(call, sum.values, sum.rows, sum.columns);
}

static fs_value verdict_on(fs_value mine, double exact, double size, double tolerance)
{
    if (mine.kind == FS_EMPTY)
        return mine;
    bool agrees = mine.kind == FS_NUMBER && fs_agrees(mine.number, exact, size, tolerance);
    return fs_text(fs_verdict_name(agrees ? FS_VERDICT_OK : FS_VERDICT_WRONG));
}

void hand_check(cell_call *call)
{
    const grid *mine = argument_named(call, "mine")->array;
    int rows = grid_rows(mine), columns = grid_columns(mine);
    double tolerance = given(call, "tolerance") ? number(call, "tolerance") : FS_DEFAULT_TOLERANCE;
    matrix exact;
    if (!read_matrix(call, "exact", argument_named(call, "exact")->array, &exact))
        return;
    bool transposed = is_vector(&exact) && rows == exact.columns && columns == exact.rows;
    if (!transposed && (rows != exact.rows || columns != exact.columns))
        refuse(call, "mine is %d by %d, but exact is %d by %d", rows, columns, exact.rows, exact.columns);
    if (tolerance >= 1)
        refuse(call, "tolerance must be below 1: give 1%% as 0.01");
    fs_value *verdicts;
    if (call->error || !FS_NEW(&call->arena, verdicts, columns))
        return;
    double size = fs_max_magnitude(exact.values, size_of(&exact));
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++)
            verdicts[column] = verdict_on(cell_value(grid_at(mine, row, column), &call->arena),
                                          exact.values[row * columns + column], size, tolerance);
        if (size_of(&exact) == 1) /* Calc can compare a lone text, but not one from an array */
            call->value = verdicts[0];
        else
            grid_add_row(&call->rows, verdicts, columns);
    }
}
