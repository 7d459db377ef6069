/* The system's stiffness matrix K, and its assembly. */
#ifndef FS_SOLVE_MATRIX_H
#define FS_SOLVE_MATRIX_H

#include "solve/system/graph.h"
#include "solve/system/parts.h"

/* P K Pᵀ, already in the order of elimination: its lower triangle by columns, diagonal first. Node blocks
 * stay whole, zeros included: that gives the sparse factor larger supernodes. */
typedef struct {
    int size;
    const int *position; /* by unknown: its row and column */
    int *first, *row;
    double *value;
    int *block_start; /* by neighbour of the graph: where its rows begin in the vertex's first column */
    /* By node, the sum of K's diagonal over all translations and over all rotations, held ones too. */
    double (*trace)[2];
    /* By unknown: what parts have put on its diagonal through constraints, before any of it cancelled. */
    double *gross_diagonal;
} fs_matrix;

fs_status fs_matrix_plan(const fs_graph *graph, const int *position, int node_count, fs_arena *arena,
                         fs_matrix *matrix);

static inline double *fs_matrix_diagonal(const fs_matrix *matrix, int unknown)
{
    return &matrix->value[matrix->first[matrix->position[unknown]]];
}

/* By unknown, the size of the terms that made its diagonal entry, or its node's in any direction. */
void fs_matrix_scales(const fs_matrix *matrix, const fs_unknowns *unknowns, double *scales);

void fs_matrix_assemble(fs_matrix *matrix, const fs_graph *graph, const fs_unknowns *unknowns,
                        const fs_structure *structure);

/* y = K x, both by unknown. `work` has room for two such vectors. */
void fs_matrix_multiply(const fs_matrix *matrix, const double *x, double *y, double *work);

#endif
