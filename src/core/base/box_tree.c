/* A bounding volume hierarchy in one array. A run of the array is sorted along its longest side. Its middle
 * node holds the bounds of the whole run, and the halves on either side are runs in turn. */
#include "base/box_tree.h"

#include <math.h>
#include <stdlib.h>

typedef struct fs_box_node {
    fs_extent own, run;
    double key;
    int index;
} box_node;

fs_extent fs_extent_between(const double a[3], const double b[3], double margin)
{
    fs_extent box;
    for (int i = 0; i < 3; i++) {
        box.low[i] = fmin(a[i], b[i]) - margin;
        box.high[i] = fmax(a[i], b[i]) + margin;
    }
    return box;
}

fs_extent fs_extent_union(fs_extent a, fs_extent b)
{
    for (int i = 0; i < 3; i++) {
        a.low[i] = fmin(a.low[i], b.low[i]);
        a.high[i] = fmax(a.high[i], b.high[i]);
    }
    return a;
}

static int compare_nodes(const void *left, const void *right)
{
    const box_node *a = left, *b = right;
    return a->key != b->key ? (a->key > b->key) - (a->key < b->key) : a->index - b->index;
}

static void arrange(box_node *nodes, int count)
{
    if (count == 0)
        return;
    fs_extent run = nodes[0].own;
    for (int i = 1; i < count; i++)
        run = fs_extent_union(run, nodes[i].own);
    int axis = 0, middle = count / 2;
    for (int i = 1; i < 3; i++)
        if (run.high[i] - run.low[i] > run.high[axis] - run.low[axis])
            axis = i;
    for (int i = 0; i < count; i++)
        nodes[i].key = nodes[i].own.low[axis] + nodes[i].own.high[axis];
    qsort(nodes, (size_t)count, sizeof *nodes, compare_nodes);
    nodes[middle].run = run;
    arrange(nodes, middle);
    arrange(nodes + middle + 1, count - middle - 1);
}

bool fs_box_tree_build(fs_box_tree *tree, const fs_extent *boxes, int count, fs_arena *arena)
{
    if (!FS_NEW(arena, tree->nodes, count) || !FS_NEW(arena, tree->found, count))
        return false;
    tree->count = count;
    for (int i = 0; i < count; i++)
        tree->nodes[i] = (box_node){.own = boxes[i], .index = i};
    arrange(tree->nodes, count);
    return true;
}

static bool meet(const fs_extent *a, const fs_extent *b)
{
    for (int i = 0; i < 3; i++)
        if (a->low[i] > b->high[i] || b->low[i] > a->high[i])
            return false;
    return true;
}

static int collect(const box_node *nodes, int count, const fs_extent *box, int *found)
{
    int middle = count / 2;
    if (count == 0 || !meet(&nodes[middle].run, box))
        return 0;
    int total = collect(nodes, middle, box, found);
    if (meet(&nodes[middle].own, box))
        found[total++] = nodes[middle].index;
    return total + collect(nodes + middle + 1, count - middle - 1, box, found + total);
}

static int compare_indexes(const void *left, const void *right)
{
    return *(const int *)left - *(const int *)right;
}

int fs_box_tree_search(fs_box_tree *tree, fs_extent box)
{
    int count = collect(tree->nodes, tree->count, &box, tree->found);
    qsort(tree->found, (size_t)count, sizeof *tree->found, compare_indexes);
    return count;
}
