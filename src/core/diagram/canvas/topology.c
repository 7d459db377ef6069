#include "diagram/canvas/topology.h"

static const double IN_LINE = 0.45; /* the sum of two unit vectors that miss a straight line by 26 degrees */

static void mark_used(bool *used, const fs_model *model)
{
    for (int n = 0; n < model->node_count; n++)
        used[n] = fs_node_is_supported(&model->nodes[n]);
    for (int m = 0; m < model->member_count; m++)
        used[model->members[m].node[0]] = used[model->members[m].node[1]] = true;
    for (int s = 0; s < model->spring_count; s++)
        for (int end = 0; end < 2 && model->springs[s].node[end] >= 0; end++)
            used[model->springs[s].node[end]] = true;
    for (int i = 0; i < model->link_count; i++)
        used[model->links[i].node] = used[model->links[i].master] = true;
    for (int e = 0; e < model->element_count; e++)
        for (int a = 0; a < fs_solid_node_count(model->elements[e].type); a++)
            used[model->elements[e].nodes[a]] = true;
}

bool fs_topology_fill(fs_topology *topology, const fs_model *model, fs_arena *arena)
{
    struct {
        int members;
        double outward[3];
    } * meets;
    FS_NEW(arena, meets, model->node_count);
    FS_NEW(arena, topology->used, model->node_count);
    if (!FS_NEW(arena, topology->inside, model->node_count) || arena->failed)
        return false;
    mark_used(topology->used, model);
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++)
        for (int end = 0; end < 2; end++) {
            meets[member->node[end]].members++;
            for (int i = 0; i < 3; i++)
                meets[member->node[end]].outward[i] += end ? -member->axes.R[0][i] : member->axes.R[0][i];
        }
    topology->run_count = model->member_count;
    for (int n = 0; n < model->node_count; n++) {
        topology->inside[n] =
            meets[n].members == 2 && !model->nodes[n].held && fs_norm(meets[n].outward) < IN_LINE;
        topology->run_count -= topology->inside[n] && topology->run_count > 1; /* a ring is one run */
    }
    return true;
}
