/* How the nodes are connected, as far as that decides the size of things on the paper. */
#ifndef FS_DIAGRAM_TOPOLOGY_H
#define FS_DIAGRAM_TOPOLOGY_H

#include "model/model.h"

/* A run is a chain of members that reads as one, such as an arch or a beam divided into pieces. */
typedef struct {
    bool *used;   /* by node: false if nothing meets or holds it, as for a point that orients members */
    bool *inside; /* by node: true within a run, where two members meet nearly in line and nothing is held */
    int run_count;
} fs_topology;

/* False when out of memory. */
bool fs_topology_fill(fs_topology *topology, const fs_model *model, fs_arena *arena);

#endif
