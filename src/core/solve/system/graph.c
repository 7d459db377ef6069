#include "solve/system/graph.h"

#include "solve/system/parts.h"

#include <limits.h>
#include <stdlib.h>

static void number_vertices(const fs_model *model, const fs_unknowns *unknowns, fs_graph *graph)
{
    int unknown = 0;
    for (int n = 0; n < model->node_count; n++) {
        graph->first_unknown[graph->count] = unknown;
        graph->x[graph->count] = model->nodes[n].x;
        for (int d = 0; d < FS_DIRECTIONS; d++)
            unknown += unknowns->code[n][d] >= 0;
        graph->vertex_of[n] = unknown > graph->first_unknown[graph->count] ? graph->count++ : -1;
    }
    graph->first_unknown[graph->count] = unknown;
}

/* The parts at vertex v are part[first[v]] up to first[v + 1]. */
typedef struct {
    int *first, *part;
} incidence;

static bool find_incidence(const fs_model *model, const fs_graph *graph, fs_arena *scratch, incidence *at)
{
    fs_part part;
    if (!FS_NEW(scratch, at->first, graph->count + 2))
        return false;
    for (int filling = 0; filling < 2; filling++) {
        for (int p = 0; p < fs_ground_part(model, 0); p++) {
            fs_part_nodes(model, p, &part);
            for (int i = 0; i < part.node_count; i++) {
                int v = graph->vertex_of[part.nodes[i]];
                if (v >= 0 && filling)
                    at->part[at->first[v + 1]++] = p;
                else if (v >= 0)
                    at->first[v + 2]++;
            }
        }
        for (int v = 0; v < graph->count && !filling; v++)
            at->first[v + 2] += at->first[v + 1];
        if (!filling && !FS_NEW(scratch, at->part, at->first[graph->count + 1]))
            return false;
    }
    return true;
}

/* Enters v in the list of each of its neighbours, or only counts it there. Going through the vertices in
 * order leaves every list sorted. */
static void link_neighbours(const fs_model *model, const incidence *at, int v, int *last_seen,
                            fs_graph *graph)
{
    fs_part part;
    for (int i = at->first[v] - 1; i < at->first[v + 1]; i++) {
        bool itself = i < at->first[v];
        if (!itself)
            fs_part_nodes(model, at->part[i], &part);
        for (int j = 0; j < (itself ? 1 : part.node_count); j++) {
            int other = itself ? v : graph->vertex_of[part.nodes[j]];
            if (other < 0 || last_seen[other] == v + 1)
                continue;
            last_seen[other] = v + 1;
            if (graph->neighbour)
                graph->neighbour[graph->first[other + 1]++] = v;
            else
                graph->first[other + 2]++;
        }
    }
}

static bool connect(const fs_model *model, fs_arena *arena, fs_arena *scratch, fs_graph *graph)
{
    incidence at;
    int *last_seen;
    if (!find_incidence(model, graph, scratch, &at) || !FS_NEW(scratch, last_seen, graph->count) ||
        !FS_NEW(arena, graph->first, graph->count + 2))
        return false;
    for (int v = 0; v < graph->count; v++)
        link_neighbours(model, &at, v, last_seen, graph);
    for (int v = 0; v < graph->count; v++) {
        if (graph->first[v + 2] > INT_MAX - graph->first[v + 1])
            return false;
        graph->first[v + 2] += graph->first[v + 1];
        last_seen[v] = 0;
    }
    if (!FS_NEW(arena, graph->neighbour, graph->first[graph->count + 1]))
        return false;
    for (int v = 0; v < graph->count; v++)
        link_neighbours(model, &at, v, last_seen, graph);
    return true;
}

fs_status fs_graph_build(const fs_model *model, const fs_unknowns *unknowns, fs_arena *arena, fs_graph *graph)
{
    *graph = (fs_graph){0};
    if (!FS_NEW(arena, graph->vertex_of, model->node_count) || !FS_NEW(arena, graph->x, model->node_count) ||
        !FS_NEW(arena, graph->first_unknown, model->node_count + 1))
        return FS_NO_MEMORY;
    number_vertices(model, unknowns, graph);
    fs_arena scratch = {0};
    bool connected = connect(model, arena, &scratch, graph);
    fs_arena_clear(&scratch);
    return connected ? FS_OK : FS_NO_MEMORY;
}

static int degree(const fs_graph *graph, int v)
{
    return graph->first[v + 1] - graph->first[v];
}

static int by_degree(const void *left, const void *right, void *graph)
{
    int a = *(const int *)left, b = *(const int *)right;
    return degree(graph, a) != degree(graph, b) ? degree(graph, a) - degree(graph, b) : a - b;
}

/* Lists root's component breadth first, lowest degree first, and sets each vertex's level from 1. */
static int spread(const fs_graph *graph, int root, int *level, int *queue)
{
    int count = 1;
    queue[0] = root;
    level[root] = 1;
    for (int head = 0; head < count; head++) {
        int v = queue[head], start = count;
        for (int i = graph->first[v]; i < graph->first[v + 1]; i++)
            if (level[graph->neighbour[i]] == 0) {
                level[graph->neighbour[i]] = level[v] + 1;
                queue[count++] = graph->neighbour[i];
            }
        if (count - start > 1)
            qsort_r(queue + start, (size_t)(count - start), sizeof *queue, by_degree, (void *)graph);
    }
    return count;
}

/* Starts again from the far end for as long as that lengthens the component (George and Liu). */
static int order_component(const fs_graph *graph, int root, int *level, int *queue)
{
    for (int depth = 0;;) {
        int count = spread(graph, root, level, queue), reached = level[queue[count - 1]];
        if (reached <= depth)
            return count;
        depth = reached;
        root = queue[count - 1];
        for (int i = 0; i < count; i++) {
            if (level[queue[i]] == depth && degree(graph, queue[i]) < degree(graph, root))
                root = queue[i];
            level[queue[i]] = 0;
        }
    }
}

fs_status fs_graph_renumber(const fs_graph *graph, int *order)
{
    int *level = calloc((size_t)graph->count + 1, sizeof *level);
    if (!level)
        return FS_NO_MEMORY;
    for (int v = 0, done = 0; v < graph->count; v++)
        if (level[v] == 0)
            done += order_component(graph, v, level, order + done);
    for (int i = 0, j = graph->count - 1; i < j; i++, j--) {
        int swapped = order[i];
        order[i] = order[j];
        order[j] = swapped;
    }
    free(level);
    return FS_OK;
}

static int by_place(const void *left, const void *right, void *graph)
{
    int a = *(const int *)left, b = *(const int *)right;
    const double **x = ((const fs_graph *)graph)->x;
    for (int i = 2; i >= 0; i--)
        if (x[a][i] != x[b][i])
            return x[a][i] < x[b][i] ? -1 : 1;
    return a - b;
}

bool fs_graph_by_place(const fs_graph *graph, fs_arena *arena, fs_graph *sorted, int **order)
{
    int count = sorted->count = graph->count, *next;
    if (!FS_NEW(arena, *order, count) || !FS_NEW(arena, next, count) ||
        !FS_NEW(arena, sorted->first, count + 1) || !FS_NEW(arena, sorted->neighbour, graph->first[count]))
        return false;
    for (int v = 0; v < count; v++)
        (*order)[v] = v;
    qsort_r(*order, (size_t)count, sizeof **order, by_place, (void *)graph);
    for (int i = 0; i < count; i++) {
        next[(*order)[i]] = sorted->first[i];
        sorted->first[i + 1] = sorted->first[i] + degree(graph, (*order)[i]);
    }
    for (int i = 0; i < count; i++)
        for (int at = graph->first[(*order)[i]]; at < graph->first[(*order)[i] + 1]; at++)
            sorted->neighbour[next[graph->neighbour[at]]++] = i;
    return true;
}

void fs_graph_positions(const fs_graph *graph, const int *order, int *position)
{
    for (int i = 0, next = 0; i < graph->count; i++)
        for (int u = graph->first_unknown[order[i]]; u < graph->first_unknown[order[i] + 1]; u++)
            position[u] = next++;
}
