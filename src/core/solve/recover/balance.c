/* Statics of the whole structure: ΣF and Σ(M + x × F) about the origin, once over the loads and once over the
 * reactions. A member's loads count by their resultant, not by their primary forces. */
#include "solve/recover/balance.h"

#define SUM_NOISE 1e-9 /* of the sizes of a sum's terms */
#define MANY_FORCES 10 /* a sum may hold that many times the round-off of one force */

typedef struct {
    double sum[FS_DIRECTIONS];
    double size[2]; /* of the forces and of the moments that went into it */
} resultant;

static void add(resultant *total, const double x[3], const double action[FS_DIRECTIONS])
{
    double lever[3];
    fs_cross(x, action, lever);
    for (int i = 0; i < 3; i++) {
        total->sum[i] += action[i];
        total->sum[3 + i] += action[3 + i] + lever[i];
        total->size[0] += fabs(action[i]);
        total->size[1] += fabs(action[3 + i]) + fabs(lever[i]);
    }
}

static resultant sum_loads(const fs_model *model, const fs_loading *loading)
{
    resultant total = {0};
    for (int n = 0; n < model->node_count; n++) {
        add(&total, model->nodes[n].x, loading->nodal[n]);
        add(&total, model->nodes[n].x, loading->equivalent[n]);
    }
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        for (int i = loading->first[m]; i < loading->first[m + 1]; i++) {
            double at_end[FS_DIRECTIONS];
            fs_beam_load_resultant(&loading->beam_loads[i], member->beam.length, at_end);
            fs_to_global(&member->axes, at_end, at_end, FS_DIRECTIONS);
            add(&total, model->nodes[member->node[1]].x, at_end);
        }
    }
    return total;
}

static resultant sum_reactions(const fs_model *model, const fs_forces *forces)
{
    resultant total = {0};
    for (int n = 0; n < model->node_count; n++)
        add(&total, model->nodes[n].x, forces->reaction[n]);
    for (int s = 0; s < model->spring_count; s++) {
        const fs_spring *spring = &model->springs[s];
        double pull[FS_DIRECTIONS];
        for (int i = 0; i < 3; i++) {
            pull[i] = forces->spring[s][0] * spring->along[i];
            pull[3 + i] = forces->spring[s][1] * spring->about[i];
        }
        if (spring->node[1] < 0)
            add(&total, model->nodes[spring->node[0]].x, pull);
    }
    return total;
}

fs_balance fs_find_balance(const fs_forces *forces)
{
    const fs_model *model = forces->solution->model;
    resultant loads = sum_loads(model, &forces->loading), reactions = sum_reactions(model, forces);
    fs_balance balance = {.directions = fs_space_directions(model->space)};
    if (fs_analysis_of(model->analysis)->is_second_order)
        balance.directions &= FS_TRANSLATIONS;
    if (model->element_count > 0 && model->space != FS_SPACE && model->state == FS_AXISYMMETRIC)
        balance.directions &= FS_BIT(FS_V) | FS_BIT(FS_W);
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        balance.loads[d] = loads.sum[d];
        balance.reactions[d] = reactions.sum[d];
        balance.noise[d] = fmax(SUM_NOISE * (loads.size[d / 3] + reactions.size[d / 3]),
                                MANY_FORCES * (d < FS_PHI_X ? forces->noise.force : forces->noise.moment));
    }
    return balance;
}
