/* Assembly: each part's matrix is turned into its nodes' own axes, Q k Qᵀ, and added at their code numbers.
 * K is kept in compressed columns (Davis, Direct Methods for Sparse Linear Systems), laid out from the graph
 * of nodes, so that a block's place is found by one search among a node's neighbours. A part on a node that
 * depends on others is added entry by entry, as Zᵀ k Z. */
#include "solve/system/matrix.h"

#include "base/numeric.h"

#include <assert.h>
#include <string.h>

static int first_position(const fs_graph *graph, const fs_matrix *matrix, int v)
{
    return matrix->position[graph->first_unknown[v]];
}

/* A column holds the rest of its own node's block, then the blocks of the neighbours that come later. */
static bool count_columns(const fs_graph *graph, fs_matrix *matrix)
{
    for (int v = 0; v < graph->count; v++) {
        int own = fs_graph_unknowns(graph, v), rows = own, column = first_position(graph, matrix, v);
        for (int i = graph->first[v]; i < graph->first[v + 1]; i++)
            if (first_position(graph, matrix, graph->neighbour[i]) > column) {
                matrix->block_start[i] = rows;
                rows += fs_graph_unknowns(graph, graph->neighbour[i]);
            }
        for (int j = 0; j < own; j++)
            matrix->first[column + j + 1] = rows - j;
    }
    for (int column = 0; column < matrix->size; column++)
        if (!fs_add_to_count(&matrix->first[column + 1], matrix->first[column]))
            return false;
    return true;
}

static void list_rows(const fs_graph *graph, int v, fs_matrix *matrix)
{
    int column = first_position(graph, matrix, v), *rows = matrix->row + matrix->first[column];
    for (int i = graph->first[v]; i < graph->first[v + 1]; i++) {
        int other = graph->neighbour[i], start = first_position(graph, matrix, other);
        for (int j = 0; start >= column && j < fs_graph_unknowns(graph, other); j++)
            rows[matrix->block_start[i] + j] = start + j;
    }
    for (int j = 1; j < fs_graph_unknowns(graph, v); j++) {
        const int *first = matrix->first + column + j;
        memcpy(matrix->row + first[0], rows + j, sizeof(int) * (size_t)(first[1] - first[0]));
    }
}

fs_status fs_matrix_plan(const fs_graph *graph, const int *position, int node_count, fs_arena *arena,
                         fs_matrix *matrix)
{
    int size = matrix->size = graph->first_unknown[graph->count];
    matrix->position = position;
    if (!FS_NEW(arena, matrix->first, size + 1) || !FS_NEW(arena, matrix->trace, node_count) ||
        !FS_NEW(arena, matrix->gross_diagonal, size) ||
        !FS_NEW(arena, matrix->block_start, graph->first[graph->count]) || !count_columns(graph, matrix) ||
        !FS_NEW(arena, matrix->row, matrix->first[size]) ||
        !FS_NEW(arena, matrix->value, matrix->first[size]))
        return FS_NO_MEMORY;
    for (int v = 0; v < graph->count; v++)
        list_rows(graph, v, matrix);
    return FS_OK;
}

/* Turns three rows and columns of k into a node's own axes. */
static void turn(fs_part *part, int at, const fs_axes *axes)
{
    for (int i = 0; i < part->size; i++)
        fs_to_local(axes, &part->k[i * part->size + at], &part->k[i * part->size + at], 3);
    for (int j = 0; j < part->size; j++) {
        double column[3];
        for (int i = 0; i < 3; i++)
            column[i] = part->k[(at + i) * part->size + j];
        fs_to_local(axes, column, column, 3);
        for (int i = 0; i < 3; i++)
            part->k[(at + i) * part->size + j] = column[i];
    }
}

/* Turning ground springs to the global axes and back would smear a very stiff one over the others. */
static void keep_springs_apart(const fs_structure *structure, fs_part *part, int at)
{
    double h[FS_DIRECTIONS];
    fs_ground_springs(structure, part->nodes[0], h);
    for (int i = at; i < at + 3; i++)
        for (int j = at; j < at + 3; j++)
            part->k[i * part->size + j] = i == j ? h[i] : 0;
}

static int neighbour_index(const fs_graph *graph, int v, int other)
{
    int low = graph->first[v], high = graph->first[v + 1] - 1;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (graph->neighbour[middle] < other)
            low = middle + 1;
        else
            high = middle;
    }
    assert(graph->neighbour[low] == other);
    return low;
}

/* The block in the columns of the part's node a and the rows of its node b. */
static void add_block(fs_matrix *matrix, const fs_graph *graph, const fs_unknowns *unknowns,
                      const fs_part *part, int a, int b)
{
    int v = graph->vertex_of[part->nodes[a]], other = graph->vertex_of[part->nodes[b]];
    if (v < 0 || other < 0 || first_position(graph, matrix, other) < first_position(graph, matrix, v))
        return;
    const int *columns = unknowns->code[part->nodes[a]], *rows = unknowns->code[part->nodes[b]];
    int block = matrix->block_start[neighbour_index(graph, v, other)];
    for (int j = 0; j < part->stride; j++) {
        int column = columns[j];
        if (column < 0)
            continue;
        int above_diagonal = column - graph->first_unknown[v]; /* rows that this column does not keep */
        int start = matrix->first[matrix->position[column]] + block - above_diagonal;
        int lowest_row = other == v ? column : 0;
        const double *k = &part->k[(a * part->stride + j) * part->size + b * part->stride];
        for (int i = 0; i < part->stride; i++)
            if (rows[i] >= lowest_row)
                matrix->value[start + rows[i] - graph->first_unknown[other]] += k[i];
    }
}

/* Finds entries of K. Those that are sought one after another mostly lie in one block. */
typedef struct {
    fs_matrix *matrix;
    const fs_graph *graph;
    const fs_unknowns *unknowns;
    int v, other, block;
} entry_finder;

static double *find_entry(entry_finder *f, int column, int row)
{
    const fs_graph *graph = f->graph;
    int v = graph->vertex_of[f->unknowns->node_of[column]],
        other = graph->vertex_of[f->unknowns->node_of[row]];
    if (v != f->v || other != f->other) {
        f->v = v;
        f->other = other;
        f->block = f->matrix->block_start[neighbour_index(graph, v, other)];
    }
    int above_diagonal = column - graph->first_unknown[v];
    int start = f->matrix->first[f->matrix->position[column]] + f->block - above_diagonal;
    return &f->matrix->value[start + row - graph->first_unknown[other]];
}

static void add_product(entry_finder *f, fs_shares columns, double k, fs_shares rows)
{
    const int *position = f->matrix->position;
    for (const fs_share *column = columns.of; column < columns.of + columns.count; column++)
        for (const fs_share *row = rows.of; row < rows.of + rows.count; row++)
            if (position[row->unknown] >= position[column->unknown])
                *find_entry(f, column->unknown, row->unknown) += column->factor * k * row->factor;
}

static void add_dependent_part(entry_finder *f, const fs_part *part)
{
    fs_shares shares[FS_MAX_SOLID_SIZE];
    for (int i = 0; i < part->size; i++)
        shares[i] = fs_direction_shares(f->unknowns, part->nodes[i / part->stride], i % part->stride);
    for (int j = 0; j < part->size; j++) {
        const double *k = &part->k[j * part->size];
        for (int i = 0; i < part->size; i++)
            if (k[i] != 0)
                add_product(f, shares[j], k[i], shares[i]);
        for (const fs_share *share = shares[j].of; share < shares[j].of + shares[j].count; share++)
            f->matrix->gross_diagonal[share->unknown] += share->factor * share->factor * fabs(k[j]);
    }
}

static void add_part(fs_matrix *matrix, const fs_graph *graph, const fs_unknowns *unknowns,
                     const fs_part *part)
{
    for (int a = 0; a < part->node_count; a++)
        if (fs_is_dependent(unknowns, part->nodes[a])) {
            add_dependent_part(&(entry_finder){matrix, graph, unknowns, -1, -1, 0}, part);
            return;
        }
    for (int a = 0; a < part->node_count; a++)
        for (int b = 0; b < part->node_count; b++)
            add_block(matrix, graph, unknowns, part, a, b);
}

void fs_matrix_assemble(fs_matrix *matrix, const fs_graph *graph, const fs_unknowns *unknowns,
                        const fs_structure *structure)
{
    const fs_model *model = structure->model;
    memset(matrix->value, 0, sizeof(double) * (size_t)matrix->first[matrix->size]);
    memset(matrix->trace, 0, sizeof *matrix->trace * (size_t)model->node_count);
    memset(matrix->gross_diagonal, 0, sizeof(double) * (size_t)matrix->size);
    fs_part part;
    for (int p = 0; p < fs_part_count(model); p++) {
        fs_part_nodes(model, p, &part);
        fs_part_stiffness(structure, p, &part);
        for (int at = 0; at < part.size; at += 3) {
            int node = part.nodes[at / part.stride];
            int half = at % part.stride / 3; /* 0 for translations, 1 for rotations */
            if (p >= fs_ground_part(model, 0) &&
                unknowns->axes[node][half] == model->nodes[node].support_axes)
                keep_springs_apart(structure, &part, at);
            else if (unknowns->axes[node][half])
                turn(&part, at, unknowns->axes[node][half]);
            for (int i = at; i < at + 3; i++)
                matrix->trace[node][half] += part.k[i * part.size + i];
        }
        add_part(matrix, graph, unknowns, &part);
    }
}

void fs_matrix_scales(const fs_matrix *matrix, const fs_unknowns *unknowns, double *scales)
{
    fs_gather_scales(unknowns, matrix->trace, scales);
    for (int i = 0; i < matrix->size && unknowns->shares; i++)
        scales[i] = fmax(scales[i], matrix->gross_diagonal[i]);
}

void fs_matrix_multiply(const fs_matrix *matrix, const double *x, double *y, double *work)
{
    double *Px = work, *Py = work + matrix->size;
    for (int i = 0; i < matrix->size; i++) {
        Px[matrix->position[i]] = x[i];
        Py[i] = 0;
    }
    for (int column = 0; column < matrix->size; column++) {
        int diagonal = matrix->first[column];
        Py[column] += matrix->value[diagonal] * Px[column];
        for (int at = diagonal + 1; at < matrix->first[column + 1]; at++) {
            Py[matrix->row[at]] += matrix->value[at] * Px[column];
            Py[column] += matrix->value[at] * Px[matrix->row[at]];
        }
    }
    for (int i = 0; i < matrix->size; i++)
        y[i] = Py[matrix->position[i]];
}
