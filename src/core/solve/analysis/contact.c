/* A support that lifts off is exact either way: it is held, or the node is free. Between the two it is let
 * go, and bears as a stiff one-way spring, so that the search can see the structure rock onto it. Whatever
 * then bears is held again (iterate.c), so that spring is never part of a result. */
#include "solve/analysis/contact.h"

#include "solve/analysis/bracing.h"

#define FAR_STIFFER 1e4

static const fs_spring *spring_of(const fs_model *model, int part)
{
    return &model->springs[part - fs_spring_state(model, 0)];
}

static int node_of(const fs_model *model, int part)
{
    return part - fs_support_state(model, 0);
}

bool fs_lifts_from_hold(const fs_node *node)
{
    return node->lift_sign != 0 && FS_HAS(node->held, node->lift_direction);
}

double fs_upward_part(const fs_node *node, const double vector[3])
{
    int d = node->lift_direction;
    return node->lift_sign * (node->support_axes ? fs_dot(node->support_axes->R[d], vector) : vector[d]);
}

bool fs_may_slacken(const fs_solver_run *run, int part)
{
    const fs_model *model = run->model;
    if (part < model->member_count)
        return fs_is_one_way(model, part);
    int n = node_of(model, part);
    if (n < 0)
        return spring_of(model, part)->only != FS_BOTH_WAYS;
    const fs_node *node = &model->nodes[n];
    return node->lift_sign != 0 &&
           !FS_HAS(fs_held_directions(model, run->system.structure.states, n), node->lift_direction);
}

double fs_opening(const fs_model *model, int part, double (*u)[FS_DIRECTIONS])
{
    if (part < model->member_count)
        return fs_slackening(&model->members[part], u);
    int n = node_of(model, part);
    if (n >= 0)
        return fs_upward_part(&model->nodes[n], u[n]);
    double stretch[2];
    fs_spring_stretch(spring_of(model, part), u, stretch);
    return spring_of(model, part)->only == FS_TENSION_ONLY ? -stretch[0] : stretch[0];
}

double fs_free_opening(const fs_solver_run *run, int part)
{
    const fs_model *model = run->model;
    if (part >= model->member_count)
        return node_of(model, part) < 0 ? 0 : -fs_opening(model, part, run->loading.settlement);
    const fs_member *member = &model->members[part];
    int count;
    const fs_beam_load *loads = fs_member_loads(&run->loading, part, &count);
    double growth = fs_free_elongation(&member->beam, loads, count);
    return member->only == FS_TENSION_ONLY ? growth : -growth;
}

double fs_closed_stiffness(const fs_solver_run *run, int part)
{
    const fs_model *model = run->model;
    if (part < model->member_count)
        return fs_one_way_stiffness(run, part);
    if (node_of(model, part) < 0)
        return spring_of(model, part)->k;
    const fs_node *node = &model->nodes[node_of(model, part)];
    return fs_lifts_from_hold(node) ? run->contact : node->spring[node->lift_direction];
}

double fs_contact_stiffness(const fs_system *system)
{
    const fs_model *model = system->structure.model;
    double at_supports = 0, anywhere = 0;
    for (int n = 0; n < model->node_count; n++) {
        anywhere = fmax(anywhere, system->matrix.trace[n][0]);
        if (fs_lifts_from_hold(&model->nodes[n]))
            at_supports = fmax(at_supports, system->matrix.trace[n][0]);
    }
    if (at_supports > 0)
        return FAR_STIFFER * at_supports;
    return anywhere > 0 ? FAR_STIFFER * anywhere : 1;
}
