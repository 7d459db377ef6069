/* Which nodes share a part, and the order of nodes that keeps the band narrow. */
#ifndef FS_SOLVE_GRAPH_H
#define FS_SOLVE_GRAPH_H

#include "solve/system/unknowns.h"

/* The vertices are the nodes that have unknowns, in the model's order. */
typedef struct {
    int count;
    int *vertex_of;     /* by node; -1 if it has no unknown */
    int *first_unknown; /* by vertex, and one past the last */
    const double **x;   /* by vertex: its coordinates */
    /* The neighbours of v, itself among them, in rising order: neighbour[first[v]] up to first[v + 1]. */
    int *first, *neighbour;
} fs_graph;

fs_status fs_graph_build(const fs_model *model, const fs_unknowns *unknowns, fs_arena *arena,
                         fs_graph *graph);

static inline int fs_graph_unknowns(const fs_graph *graph, int vertex)
{
    return graph->first_unknown[vertex + 1] - graph->first_unknown[vertex];
}

/* Reverse Cuthill-McKee: order[i] is the vertex that comes i-th. */
fs_status fs_graph_renumber(const fs_graph *graph, int *order);

/* The same graph with its vertices sorted by their coordinates, so that an ordering made from it does not
 * depend on how the nodes were numbered. Sets only count, first and neighbour; (*order)[i] is the vertex that
 * has become i. False when out of memory. */
bool fs_graph_by_place(const fs_graph *graph, fs_arena *arena, fs_graph *sorted, int **order);

/* By unknown, its place when the vertices come in that order. */
void fs_graph_positions(const fs_graph *graph, const int *order, int *position);

#endif
