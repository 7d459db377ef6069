/* Two slips leave a model that still solves: a node that nothing uses, and two nodes at one place where one
 * joint was meant. Nodes at one place are taken as meant if springs or links tie them together.
 *
 * To find such nodes without comparing every pair, all are sorted by their distance along one line. Two at
 * the same place are then close in that list. */
#include "model/validate.h"

#include "model/mesh_joints.h"

#include <stdlib.h>

enum { WARNINGS_OF_A_KIND = 10 };

/* Of the model's size: nodes that are closer than this are at the same place. */
static const double SAME_PLACE = 1e-7;
/* The line to sort along: a vector of about unit length that no regular grid is square to, so that few nodes
 * are equally far along it. */
static const double SKEW_LINE[3] = {0.6411863541, 0.5623717293, 0.5221092771};

typedef struct {
    bool used;
    int tied_to; /* a node that it is tied to, or itself. Following these leads each group to one root. */
} node_use;

/* Union-find, halving the path as it goes. */
static int root_of(node_use *uses, int node)
{
    while (uses[node].tied_to != node) {
        int next = uses[node].tied_to;
        uses[node].tied_to = uses[next].tied_to;
        node = uses[node].tied_to;
    }
    return node;
}

static void tie(node_use *uses, int node, int other)
{
    uses[node].used = uses[other].used = true;
    int start = root_of(uses, node), end = root_of(uses, other);
    uses[start].tied_to = end;
}

static void find_uses(const fs_model *model, node_use *uses)
{
    for (int n = 0; n < model->node_count; n++)
        uses[n].tied_to = n;
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++)
        uses[member->node[0]].used = uses[member->node[1]].used = true;
    for (const fs_element *element = model->elements; element < model->elements + model->element_count;
         element++)
        for (int n = 0; n < fs_solid_node_count(element->type); n++)
            uses[element->nodes[n]].used = true;
    for (const fs_spring *spring = model->springs; spring < model->springs + model->spring_count; spring++) {
        uses[spring->node[0]].used = true;
        if (spring->node[1] >= 0)
            tie(uses, spring->node[0], spring->node[1]);
    }
    for (int i = 0; i < model->link_count; i++)
        tie(uses, model->links[i].node, model->links[i].master);
}

static void warn_of_unused_nodes(const fs_model *model, const node_use *uses, const bool *orients,
                                 fs_log *log)
{
    int count = 0;
    for (int n = 0; n < model->node_count; n++)
        if (!uses[n].used && !orients[n] && ++count <= WARNINGS_OF_A_KIND)
            fs_warning(log, model->nodes[n].place,
                       "node '%s' is not used by any member, spring or element; connect it, or clear its row",
                       model->nodes[n].id);
    if (count > WARNINGS_OF_A_KIND)
        fs_warning(log, (fs_place){model->nodes[0].place.sheet, -1, -1}, "%d more nodes are not used",
                   count - WARNINGS_OF_A_KIND);
}

typedef struct {
    double along;
    int node;
} projection;

static int compare_projections(const void *left, const void *right)
{
    const projection *a = left, *b = right;
    if (a->along != b->along)
        return (a->along > b->along) - (a->along < b->along);
    return a->node - b->node;
}

/* The nearest before `last` in the sorted list that is at the same place, or -1. */
static int twin_of(const fs_model *model, const projection *sorted, int last, double tolerance)
{
    const double *x = model->nodes[sorted[last].node].x;
    for (int i = last - 1; i >= 0 && sorted[last].along - sorted[i].along <= tolerance; i--) {
        const double *other = model->nodes[sorted[i].node].x;
        if (fs_norm((double[]){x[0] - other[0], x[1] - other[1], x[2] - other[2]}) <= tolerance)
            return sorted[i].node;
    }
    return -1;
}

static void warn_of_coincident_nodes(const fs_model *model, node_use *uses, projection *sorted, fs_log *log)
{
    int used = 0, count = 0;
    for (int n = 0; n < model->node_count; n++)
        if (uses[n].used)
            sorted[used++] = (projection){fs_dot(SKEW_LINE, model->nodes[n].x), n};
    qsort(sorted, (size_t)used, sizeof *sorted, compare_projections);
    double tolerance = SAME_PLACE * fs_model_size(model);
    for (int i = 1; i < used; i++) {
        int node = sorted[i].node, twin = twin_of(model, sorted, i, tolerance);
        if (twin < 0 || root_of(uses, node) == root_of(uses, twin))
            continue;
        if (++count <= WARNINGS_OF_A_KIND)
            fs_warning(
                log, model->nodes[node].place,
                "node '%s' is at the same place as node '%s', and the two are not merged; use one node if "
                "they are one joint",
                model->nodes[node].id, model->nodes[twin].id);
    }
    if (count > WARNINGS_OF_A_KIND)
        fs_warning(log, (fs_place){model->nodes[0].place.sheet, -1, -1},
                   "%d more nodes are at the same place as another", count - WARNINGS_OF_A_KIND);
}

fs_status fs_model_validate(const fs_model *model, const bool *orients, fs_log *log)
{
    fs_arena arena = {0};
    node_use *uses;
    projection *sorted;
    bool has_memory = FS_NEW(&arena, uses, model->node_count) && FS_NEW(&arena, sorted, model->node_count);
    if (has_memory) {
        find_uses(model, uses);
        warn_of_unused_nodes(model, uses, orients, log);
        warn_of_coincident_nodes(model, uses, sorted, log);
    }
    fs_arena_clear(&arena);
    return has_memory ? fs_check_mesh_joints(model, log) : FS_NO_MEMORY;
}
