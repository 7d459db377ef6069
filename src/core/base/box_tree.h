/* Finds the boxes that meet a given one, without looking at them all. */
#ifndef FS_BASE_BOX_TREE_H
#define FS_BASE_BOX_TREE_H

#include "base/memory.h"

typedef struct {
    double low[3], high[3];
} fs_extent;

/* Around two points, with a margin. */
fs_extent fs_extent_between(const double a[3], const double b[3], double margin);
fs_extent fs_extent_union(fs_extent a, fs_extent b);

typedef struct {
    struct fs_box_node *nodes;
    int count;
    int *found; /* by the last search */
} fs_box_tree;

/* False when out of memory. The arena owns the tree. */
bool fs_box_tree_build(fs_box_tree *tree, const fs_extent *boxes, int count, fs_arena *arena);
/* Leaves their indexes in `found`, ascending, and returns how many. */
int fs_box_tree_search(fs_box_tree *tree, fs_extent box);

#endif
