/* Two elements move together along an edge only if they share all its nodes. Each edge is filed under the
 * lower of its two corners, with its mid-side node. An element that finds its edge already there, with
 * another mid-side node or none, is ill joined to the element that filed it. */
#include "model/mesh_joints.h"

/* One of the edges that lead from a node to nodes of higher index. */
typedef struct edge {
    int far_end, middle; /* -1 for no mid-side node */
    const fs_element *element;
    struct edge *next;
} edge;

typedef struct {
    edge *first;
} edge_list;

/* Files the element's edge. Returns the element that first had it, if with another mid-side node; else NULL.
 */
static const fs_element *file_edge(edge_list *lists, const fs_element *element, int index, fs_arena *arena)
{
    const fs_solid_shape *shape = fs_solid_shape_of(element->type);
    const fs_outline *outline = shape->outline;
    int a = element->nodes[outline->edges[index][0]], b = element->nodes[outline->edges[index][1]];
    int middle = fs_shape_is_quadratic(shape) ? element->nodes[outline->corner_count + index] : -1;
    int near_end = a < b ? a : b, far_end = a < b ? b : a;
    edge **link = &lists[near_end].first;
    while (*link && (*link)->far_end != far_end)
        link = &(*link)->next;
    if (*link)
        return (*link)->middle == middle ? NULL : (*link)->element;
    if (FS_NEW(arena, *link, 1))
        **link = (edge){far_end, middle, element, NULL};
    return NULL;
}

static bool has_mid_side_nodes(const fs_model *model)
{
    for (int e = 0; e < model->element_count; e++)
        if (fs_shape_is_quadratic(fs_solid_shape_of(model->elements[e].type)))
            return true;
    return false;
}

fs_status fs_check_mesh_joints(const fs_model *model, fs_log *log)
{
    if (!has_mid_side_nodes(model))
        return FS_OK;
    fs_arena arena = {0};
    edge_list *lists;
    const fs_element *first_pair[2] = {NULL, NULL}; /* the one that the warning names */
    int count = 0;
    FS_NEW(&arena, lists, model->node_count);
    for (int e = 0; lists && e < model->element_count; e++) {
        const fs_element *element = &model->elements[e];
        for (int i = 0; i < fs_solid_shape_of(element->type)->outline->edge_count; i++) {
            const fs_element *neighbour = file_edge(lists, element, i, &arena);
            if (neighbour && count++ == 0) {
                first_pair[0] = neighbour;
                first_pair[1] = element;
            }
        }
    }
    if (count > 0)
        fs_warning(log, first_pair[1]->place,
                   "elements '%s' and '%s' share an edge but not a mid-side node, so the mesh opens there "
                   "(joints like this: %d); use linear or quadratic types throughout",
                   first_pair[0]->id, first_pair[1]->id, count);
    fs_status status = arena.failed ? FS_NO_MEMORY : FS_OK;
    fs_arena_clear(&arena);
    return status;
}
