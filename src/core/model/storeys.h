/* The columns of a frame, sorted into storeys by the height of their heads. */
#ifndef FS_MODEL_STOREYS_H
#define FS_MODEL_STOREYS_H

#include "model/spans.h"

typedef struct {
    int foot, head; /* nodes */
    int member;     /* one of those that make it */
    double height;
    double level; /* the upward coordinate of its head; the very same number throughout a storey */
} fs_storey_column;

typedef struct {
    const fs_storey_column *columns; /* from the lowest level up */
    int count;
} fs_storeys;

/* False when out of memory. */
bool fs_find_storeys(const fs_model *model, fs_arena *arena, fs_storeys *storeys);
/* True for x, and in space for the other level axis. */
bool fs_is_level_axis(const fs_model *model, int axis);

#endif
