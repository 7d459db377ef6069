/* Which nodes share a part, and the order of nodes that keeps the band narrow. */
#ifndef FS_GRAPH_H
#define FS_GRAPH_H

#include "solve/unknowns.h"

/* The vertices are the nodes that have unknowns, in the model's order. */
typedef struct {
    int count;
    int *vertex_of;     /* by node; -1 if it has no unknown */
    int *first_unknown; /* by vertex, and one past the last */
    /* The neighbours of v, itself among them, in rising order: neighbour[first[v]] up to first[v + 1]. */
    int *first, *neighbour;
} fs_graph;

fs_status fs_graph_build(const fs_model *model, const fs_unknowns *unknowns, fs_arena *arena,
                         fs_graph *graph);

/* Reverse Cuthill-McKee: order[i] is the vertex that comes i-th. */
fs_status fs_graph_renumber(const fs_graph *graph, int *order);

/* The unknowns in that order of vertices: permutation[i] is the unknown that comes i-th. */
void fs_graph_permutation(const fs_graph *graph, const int *order, int *permutation);

#endif
