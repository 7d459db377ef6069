#include "solve/analysis/admissible.h"

#include "solve/system/loading.h"

#include <math.h>
#include <string.h>

#define NEGLIGIBLE 1e-6 /* of a vector's length: what rounding of its direction leaves */

/* The node's own directions in which nothing resists a part of that global vector. */
static unsigned unresisted_part(const fs_unknowns *unknowns, int node, const double vector[FS_DIRECTIONS])
{
    if (!unknowns->undefined[node])
        return 0;
    double own[FS_DIRECTIONS];
    memcpy(own, vector, sizeof own);
    fs_to_node_axes(unknowns, node, own);
    unsigned part = 0;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (unknowns->code[node][d] == FS_UNRESISTED && fabs(own[d]) > NEGLIGIBLE * fs_norm(own + d / 3 * 3))
            part |= FS_BIT(d);
    return part;
}

static bool twists(const double q[FS_DIRECTIONS])
{
    return fabs(q[FS_PHI_X]) > NEGLIGIBLE * fs_norm(q + FS_PHI_X);
}

static const char *torque_fault(const fs_model *model, const fs_unknowns *unknowns, const bool *slack,
                                const fs_load *load)
{
    const fs_member *member = &model->members[load->target];
    fs_beam beam = fs_acting_beam(model, slack, load->target);
    if (fs_beam_needs(&beam, FS_PHI_X))
        return NULL;
    fs_beam_load local = fs_local_load(model, load, 1);
    if (!twists(local.q) && !twists(local.q2))
        return NULL;
    double torque[FS_DIRECTIONS] = {0};
    memcpy(torque + FS_PHI_X, member->axes.R[0], sizeof member->axes.R[0]);
    int joined = member->node[FS_HAS(beam.released[0], FS_PHI_X)];
    if (!FS_HAS(beam.idle, FS_PHI_X) && !unresisted_part(unknowns, joined, torque))
        return NULL;
    return "this moment twists a member that is free to spin; join one of its ends in torsion, or remove the "
           "moment";
}

const char *fs_load_fault(const fs_model *model, const fs_unknowns *unknowns, const bool *slack,
                          const fs_load *load)
{
    if (load->kind == FS_NODE_FORCE) {
        unsigned part = unresisted_part(unknowns, load->target, load->value);
        if (part & FS_TRANSLATIONS)
            return "this force acts on a node that nothing is joined to; join the node, or move the load";
        if (part)
            return "this moment acts on a node whose rotation nothing resists (no member is rigidly joined "
                   "there); put it on a member's end with `member` and `at`, or remove a hinge";
    }
    if (model->space == FS_SPACE && (load->kind == FS_MEMBER_POINT || load->kind == FS_MEMBER_LINE))
        return torque_fault(model, unknowns, slack, load);
    return NULL;
}

static void check_analysis(const fs_model *model, fs_log *log)
{
    static const char *const names[] = {"linear", "second order", "buckling", "modal"};
    bool one_way = fs_has_one_way_members(model);
    if (model->analysis != FS_LINEAR && model->element_count > 0)
        fs_error(
            log, model->analysis_place,
            "%s analysis is for members and springs, and this model has Elements; set analysis to linear",
            names[model->analysis]);
    if (model->analysis == FS_MODAL && one_way)
        fs_error(log, model->analysis_place,
                 "a structure with one-way members has no natural modes; for a modal analysis empty the "
                 "column `only`, and leave out the members that would be slack");
    if (model->influence_count > 0 && (one_way || model->analysis == FS_SECOND_ORDER))
        fs_error(log, model->influences[0].place,
                 "influence lines need loads that add up, which they do not with %s; remove one or the other",
                 one_way ? "one-way members" : "a second order analysis");
}

fs_status fs_check_admissible(const fs_model *model, const fs_unknowns *unknowns, fs_log *log)
{
    int errors = log->total[FS_ERROR];
    check_analysis(model, log);
    for (int i = 0; i < model->load_count; i++) {
        const fs_load *load = &model->loads[i];
        const char *fault = fs_load_fault(model, unknowns, NULL, load);
        bool on_node = load->kind == FS_NODE_FORCE;
        if (fault)
            fs_error(log, load->place, "%s %s: %s", on_node ? "node" : "member",
                     on_node ? model->nodes[load->target].id : model->members[load->target].id, fault);
    }
    return log->total[FS_ERROR] > errors ? FS_BAD_INPUT : FS_OK;
}
