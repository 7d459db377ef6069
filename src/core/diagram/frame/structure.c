#include "diagram/frame/structure.h"

#include "diagram/frame/links.h"
#include "diagram/mesh/surface.h"

static const double HINGE_OFFSET = 4;

bool fs_is_hinged(const fs_member *member, int end)
{
    unsigned bending = member->beam.directions & (FS_BIT(FS_PHI_Y) | FS_BIT(FS_PHI_Z));
    return (member->beam.released[end] & bending) == bending;
}

static void leave(fs_joint *joint, fs_xy direction)
{
    if (fs_xy_length(direction) == 0)
        return;
    joint->taken |= fs_direction_bit(direction);
    joint->inward = fs_xy_step(joint->inward, 1, fs_xy_unit(direction));
}

/* A held edge of a plane mesh outweighs all else, so that the supports at its corners line up with the
 * rest. */
static void weigh_held_edges(const fs_canvas *canvas, fs_joint *joints)
{
    const fs_surface *surface = canvas->surface;
    for (const fs_edge *edge = surface->edges; edge < surface->edges + surface->edge_count; edge++) {
        const int *ends = edge->node;
        unsigned held = canvas->model->nodes[ends[0]].held;
        if (edge->facet[0] != edge->facet[1] || !held || held != canvas->model->nodes[ends[1]].held)
            continue;
        fs_xy across = fs_xy_across(fs_xy_unit(fs_xy_span(canvas->nodes[ends[0]], canvas->nodes[ends[1]])));
        for (int end = 0; end < 2; end++) {
            fs_xy *inward = &joints[ends[end]].inward;
            *inward = fs_xy_step(*inward, copysign(10, fs_xy_dot(across, *inward)), across);
        }
    }
}

static void join_rigid_links(const fs_canvas *canvas, fs_joint *joints)
{
    for (int g = 0; g < canvas->link_group_count; g++) {
        const fs_link_group *group = &canvas->link_groups[g];
        for (int i = 0; i < group->count && group->links->type == FS_RIGID_LINK; i++) {
            int ends[2] = {group->links[i].node, group->links[i].master};
            for (int end = 0; end < 2; end++) {
                joints[ends[end]].is_linked = true;
                leave(&joints[ends[end]], fs_xy_span(canvas->nodes[ends[end]], canvas->nodes[ends[!end]]));
            }
        }
    }
}

void fs_find_joints(const fs_canvas *canvas, fs_joint *joints)
{
    const fs_model *model = canvas->model;
    join_rigid_links(canvas, joints);
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        for (int end = 0; end < 2; end++) {
            fs_joint *joint = &joints[member->node[end]];
            joint->members++;
            joint->hinges += fs_is_hinged(member, end) && member->beam.rigid[end] == 0 &&
                             !fs_is_eccentric(member) && !joint->is_linked;
            leave(joint, fs_xy_span(canvas->nodes[member->node[end]], canvas->nodes[member->node[!end]]));
        }
    }
    for (int s = 0; s < model->spring_count; s++) {
        const int *ends = model->springs[s].node;
        for (int end = 0; end < 2 && ends[1] >= 0; end++)
            leave(&joints[ends[end]], fs_xy_span(canvas->nodes[ends[end]], canvas->nodes[ends[!end]]));
    }
    for (int e = 0; e < model->element_count; e++) {
        const int *nodes = model->elements[e].nodes;
        int count = fs_solid_node_count(model->elements[e].type);
        fs_xy centre = {0, 0};
        for (int i = 0; i < count; i++)
            centre = fs_xy_step(centre, 1.0 / count, canvas->nodes[nodes[i]]);
        for (int i = 0; i < count; i++)
            leave(&joints[nodes[i]], fs_xy_span(canvas->nodes[nodes[i]], centre));
    }
    if (model->space != FS_SPACE)
        weigh_held_edges(canvas, joints);
}

/* The arms from a member's nodes to its axis, and its rigid zones. */
static void draw_rigid_parts(fs_canvas *canvas, const fs_member *member, fs_pen pen)
{
    fs_stroke stroke = fs_stroke_of(canvas, member);
    fs_xy ends[2] = {stroke.start, stroke.end};
    for (int end = 0; end < 2; end++) {
        if (fs_is_eccentric(member))
            fs_figure_line(&canvas->figure, pen, canvas->nodes[member->node[end]], ends[end]);
        if (member->beam.rigid[end] > 0)
            fs_figure_line(
                &canvas->figure, pen, ends[end],
                fs_xy_between(ends[end], ends[!end], member->beam.rigid[end] / member->beam.length));
    }
}

void fs_draw_members(fs_canvas *canvas, fs_pen pen, const fs_response *state)
{
    const bool *slack = state ? state->slack : NULL;
    fs_pen rigid_pen = pen == FS_PEN_MEMBER && canvas->labelled ? FS_PEN_RIGID : pen;
    fs_draw_link_lines(canvas, pen != FS_PEN_MEMBER);
    for (int m = 0; m < canvas->model->member_count; m++)
        draw_rigid_parts(canvas, &canvas->model->members[m], rigid_pen);
    if (pen == FS_PEN_MEMBER && !canvas->labelled)
        pen = FS_PEN_OUTLINE;
    for (int m = 0; m < canvas->model->member_count; m++) {
        fs_stroke stroke = fs_stroke_of(canvas, &canvas->model->members[m]);
        bool is_slack = slack && slack[m];
        fs_figure_line(&canvas->figure, is_slack ? FS_PEN_SLACK : pen, stroke.start, stroke.end);
        if (is_slack)
            fs_let_slide(fs_canvas_label(canvas, FS_PEN_CAPTION, FS_RANK_ID,
                                         fs_xy_between(stroke.start, stroke.end, 0.4),
                                         fs_xy_across(stroke.along), "slack"),
                         fs_xy_times(0.25 * stroke.length, stroke.along));
    }
}

double fs_hinge_place(const fs_canvas *canvas, const fs_member *member, int end)
{
    if (!fs_is_hinged(member, end) || !canvas->labelled || fs_is_hinge(canvas, member->node[end]))
        return 0;
    if (member->beam.rigid[end] > 0)
        return member->beam.rigid[end] / member->beam.length;
    return fmin(HINGE_OFFSET / fs_stroke_of(canvas, member).length, 0.3);
}

void fs_draw_hinges(fs_canvas *canvas)
{
    const fs_model *model = canvas->model;
    for (int n = 0; n < model->node_count; n++)
        if (fs_is_hinge(canvas, n))
            fs_figure_dot(&canvas->figure, FS_PEN_HINGE, canvas->nodes[n]);
    for (int m = 0; m < model->member_count; m++)
        for (int end = 0; end < 2; end++) {
            const fs_member *member = &model->members[m];
            double t = fs_hinge_place(canvas, member, end);
            if (t == 0)
                continue;
            fs_stroke stroke = fs_stroke_of(canvas, member);
            fs_figure_dot(&canvas->figure, FS_PEN_HINGE,
                          fs_xy_between(stroke.start, stroke.end, end ? 1 - t : t));
        }
}

void fs_draw_frame(fs_canvas *canvas, const fs_response *state)
{
    fs_draw_supports(canvas, state);
    fs_draw_members(canvas, FS_PEN_MEMBER, state);
    fs_draw_hinges(canvas);
}

void fs_draw_body(fs_canvas *canvas)
{
    fs_draw_faces(canvas, canvas->pose, NULL);
    fs_draw_edges(canvas, canvas->pose, FS_PEN_UNDEFORMED, false);
}
