/* The graph of nodes, which gives K's pattern, and the reverse Cuthill-McKee order, which keeps its band
 * narrow: breadth first from a far end of the structure, nodes of few neighbours first, and then backward
 * (George and Liu, Computer Solution of Large Sparse Positive Definite Systems). */
#include "solve/system/graph.h"

#include "base/buckets.h"
#include "solve/system/parts.h"

#include <stdlib.h>

static void number_vertices(const fs_model *model, const fs_unknowns *unknowns, fs_graph *graph)
{
    int unknown = 0;
    for (int n = 0; n < model->node_count; n++) {
        graph->first_unknown[graph->count] = unknown;
        graph->x[graph->count] = model->nodes[n].x;
        int own = fs_unknowns_at_node(unknowns, n);
        graph->vertex_of[n] = own > 0 ? graph->count++ : -1;
        unknown += own;
    }
    graph->first_unknown[graph->count] = unknown;
}

/* The parts at vertex v are part[first[v]] up to first[v + 1]. */
typedef struct {
    int *first, *part;
} incidence;

/* One pass of the counting sort: counts while there is no array, and places once there is. */
static void sort_into(int *first, int *sorted, int bucket, int item)
{
    if (sorted)
        sorted[fs_bucket_place(first, bucket)] = item;
    else
        fs_bucket_count(first, bucket);
}

/* How a part's stiffness reaches the vertices: through its nodes, and what those depend on. */
typedef struct {
    const fs_model *model;
    const fs_unknowns *unknowns;
    incidence at;
    int *listed;       /* the vertices of the part in hand */
    bool *is_listed;   /* by vertex */
    int *last_entered; /* by vertex */
} connections;

static int list_vertex(const connections *c, int v, int count)
{
    if (v < 0 || c->is_listed[v])
        return count;
    c->is_listed[v] = true;
    c->listed[count] = v;
    return count + 1;
}

/* Returns how many. */
static int list_vertices(const connections *c, const fs_graph *graph, int p)
{
    fs_part part;
    fs_part_nodes(c->model, p, &part);
    int count = 0;
    for (int i = 0; i < part.node_count; i++) {
        count = list_vertex(c, graph->vertex_of[part.nodes[i]], count);
        fs_shares shares = c->unknowns->shares ? fs_node_shares(c->unknowns, part.nodes[i]) : (fs_shares){0};
        for (int j = 0; j < shares.count; j++)
            count = list_vertex(c, graph->vertex_of[c->unknowns->node_of[shares.of[j].unknown]], count);
    }
    for (int i = 0; i < count; i++)
        c->is_listed[c->listed[i]] = false;
    return count;
}

static void sort_parts(const connections *c, const fs_graph *graph)
{
    /* A node's ground springs join nothing, unless it depends on others. */
    int parts = c->unknowns->shares ? fs_part_count(c->model) : fs_ground_part(c->model, 0);
    for (int p = 0; p < parts; p++) {
        int count = list_vertices(c, graph, p);
        for (int i = 0; i < count; i++)
            sort_into(c->at.first, c->at.part, c->listed[i], p);
    }
}

static bool find_incidence(connections *c, const fs_graph *graph, fs_arena *scratch)
{
    if (!FS_NEW(scratch, c->at.first, FS_BUCKET_SLOTS(graph->count)))
        return false;
    sort_parts(c, graph);
    int total = fs_buckets_lay_out(c->at.first, graph->count);
    if (total < 0 || !FS_NEW(scratch, c->at.part, total))
        return false;
    sort_parts(c, graph);
    return true;
}

/* Enters each vertex in its own list and in those of its neighbours. Going through the vertices in order
 * leaves every list sorted. */
static void link_neighbours(const connections *c, fs_graph *graph)
{
    for (int v = 0; v < graph->count; v++)
        c->last_entered[v] = -1;
    for (int v = 0; v < graph->count; v++) {
        sort_into(graph->first, graph->neighbour, v, v);
        c->last_entered[v] = v;
        for (int i = c->at.first[v]; i < c->at.first[v + 1]; i++) {
            int count = list_vertices(c, graph, c->at.part[i]);
            for (const int *other = c->listed; other < c->listed + count; other++)
                if (c->last_entered[*other] != v) {
                    sort_into(graph->first, graph->neighbour, *other, v);
                    c->last_entered[*other] = v;
                }
        }
    }
}

static bool connect(connections *c, fs_arena *arena, fs_arena *scratch, fs_graph *graph)
{
    if (!FS_NEW(scratch, c->listed, graph->count) || !FS_NEW(scratch, c->is_listed, graph->count) ||
        !FS_NEW(scratch, c->last_entered, graph->count) || !find_incidence(c, graph, scratch) ||
        !FS_NEW(arena, graph->first, FS_BUCKET_SLOTS(graph->count)))
        return false;
    link_neighbours(c, graph);
    int total = fs_buckets_lay_out(graph->first, graph->count);
    if (total < 0 || !FS_NEW(arena, graph->neighbour, total))
        return false;
    link_neighbours(c, graph);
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
    bool connected = connect(&(connections){.model = model, .unknowns = unknowns}, arena, &scratch, graph);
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
            fs_sort_with(queue + start, (size_t)(count - start), sizeof *queue, by_degree, (void *)graph);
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
    fs_sort_with(*order, (size_t)count, sizeof **order, by_place, (void *)graph);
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
