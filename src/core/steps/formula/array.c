/* Matrices of expressions. */
#include "steps/formula/expression.h"

#include <math.h>

static const double NEGLIGIBLE_FACTOR = 1e-14;

fs_array fs_new_array(fs_expr_graph *graph, int rows, int columns)
{
    fs_array array = {rows, columns, NULL};
    FS_TAKE(graph, array.at, rows * columns);
    return array;
}

fs_array fs_transposed(fs_expr_graph *graph, fs_array A)
{
    fs_array result = fs_new_array(graph, A.columns, A.rows);
    for (int i = 0; i < A.rows; i++)
        for (int j = 0; j < A.columns; j++)
            FS_AT(result, j, i) = FS_AT(A, i, j);
    return result;
}

fs_array fs_array_product(fs_expr_graph *graph, fs_array A, fs_array B)
{
    fs_array result = fs_new_array(graph, A.rows, B.columns);
    for (int i = 0; i < A.rows; i++) {
        for (int j = 0; j < B.columns; j++) {
            fs_expr sum = FS_ZERO;
            for (int k = 0; k < A.columns; k++)
                sum = fs_plus(graph, sum, fs_times(graph, FS_AT(A, i, k), FS_AT(B, k, j)));
            FS_AT(result, i, j) = sum;
        }
    }
    return result;
}

fs_array fs_congruent(fs_expr_graph *graph, fs_array A, fs_array B)
{
    fs_array BA = fs_array_product(graph, B, A);
    return fs_array_product(graph, fs_transposed(graph, A), BA);
}

fs_expr fs_weighted_sum(fs_expr_graph *graph, fs_expr start, const double *factors, const fs_expr *terms,
                        int count)
{
    for (int i = 0; i < count; i++)
        if (fabs(factors[i]) > NEGLIGIBLE_FACTOR)
            start = fs_plus(graph, start, fs_times(graph, fs_constant(graph, factors[i]), terms[i]));
    return start;
}

void fs_array_add(fs_expr_graph *graph, fs_array sum, fs_expr factor, fs_array A)
{
    for (int i = 0; i < A.rows * A.columns; i++)
        sum.at[i] = fs_plus(graph, sum.at[i], fs_times(graph, factor, A.at[i]));
}
