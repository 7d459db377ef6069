/* Statics of the whole structure: ΣF and Σ(M + x × F) about the origin, once over the loads and once over the
 * reactions. A member's loads count by their resultant, not by their primary forces, and its bed by the
 * integral of the pressure. */
#include "solve/recover/balance.h"

#include <string.h>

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

/* Adds a force and a moment, in the member's axes, at one end of its axis. */
static void add_on_member(resultant *total, const fs_model *model, const fs_member *member, int end,
                          const double action[FS_DIRECTIONS])
{
    double R[12] = {0};
    memcpy(R, action, sizeof(double[FS_DIRECTIONS]));
    fs_forces_at_nodes(member, R, R);
    add(total, model->nodes[member->node[end]].x, R);
}

static bool sum_beds(const fs_model *model, const fs_forces *forces, resultant *total)
{
    fs_field field = {0};
    bool filled = true;
    for (int m = 0; m < model->member_count && filled; m++) {
        const fs_member *member = &model->members[m];
        if (!fs_beam_has_bed(&member->beam))
            continue;
        double S[FS_DIRECTIONS];
        filled = fs_member_field(forces, m, &field);
        if (filled) {
            fs_bed_resultant(&field, &member->beam, S);
            add_on_member(total, model, member, 0, S);
        }
    }
    fs_field_clear(&field);
    return filled;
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
            add_on_member(&total, model, member, 1, at_end);
        }
    }
    return total;
}

static resultant sum_reactions(const fs_model *model, const fs_forces *forces, resultant total)
{
    for (int i = 0; i < 3; i++) {
        total.sum[3 + i] += forces->link_couple[i];
        total.size[1] += fabs(forces->link_couple[i]);
    }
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

fs_status fs_find_balance(const fs_forces *forces, fs_balance *balance)
{
    const fs_model *model = forces->solution->model;
    resultant beds = {0};
    if (!sum_beds(model, forces, &beds))
        return FS_NO_MEMORY;
    resultant loads = sum_loads(model, &forces->loading), reactions = sum_reactions(model, forces, beds);
    *balance = (fs_balance){.directions = fs_space_directions(model->space)};
    if (fs_analysis_of(model->analysis)->is_second_order)
        balance->directions &= FS_TRANSLATIONS;
    if (model->element_count > 0 && model->space != FS_SPACE && model->state == FS_AXISYMMETRIC)
        balance->directions &= FS_BIT(FS_V) | FS_BIT(FS_W);
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        balance->of_beds[d] = beds.sum[d];
        balance->of_links[d] = d < FS_PHI_X ? 0 : forces->link_couple[d - FS_PHI_X];
        balance->loads[d] = loads.sum[d];
        balance->reactions[d] = reactions.sum[d];
        balance->noise[d] = fmax(SUM_NOISE * (loads.size[d / 3] + reactions.size[d / 3]),
                                 MANY_FORCES * (d < FS_PHI_X ? forces->noise.force : forces->noise.moment));
    }
    return FS_OK;
}
