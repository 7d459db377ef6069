/* What only the figure of the model shows. */
#include "diagram/frame/beds.h"
#include "diagram/frame/links.h"
#include "diagram/frame/structure.h"
#include "diagram/mesh/surface.h"
#include "diagram/paper/glyph.h"

/* A release that is no plain hinge is two strokes across the member, and a semi-rigid joint a spiral. */
static void draw_end(fs_canvas *canvas, const fs_member *member, int end)
{
    fs_stroke stroke = fs_stroke_of(canvas, member);
    fs_xy inward = fs_xy_times(end ? -1 : 1, stroke.along), across = fs_xy_across(stroke.along);
    double face = stroke.length * member->beam.rigid[end] / member->beam.length;
    fs_xy at = fs_xy_step(end ? stroke.end : stroke.start,
                          face > 0 ? face + 4 : fmin(11, 0.25 * stroke.length), inward);
    unsigned released = member->beam.released[end] & member->beam.directions;
    if (fs_is_hinged(member, end))
        released &= ~(FS_BIT(FS_PHI_Y) | FS_BIT(FS_PHI_Z) | member->beam.idle);
    if (released) {
        char names[48] = "";
        for (int d = 0; d < FS_DIRECTIONS; d++)
            if (FS_HAS(released, d))
                fs_append(names, sizeof names, " %s*", fs_displacement_name(canvas->model, d));
        for (int side = -1; side <= 1; side += 2) {
            fs_xy middle = fs_xy_step(at, 1.2 * side, inward);
            fs_figure_line(&canvas->figure, FS_PEN_SUPPORT, fs_xy_step(middle, -4, across),
                           fs_xy_step(middle, 4, across));
        }
        fs_canvas_label(canvas, FS_PEN_CAPTION, FS_RANK_REMARK, fs_xy_step(at, -4, across),
                        fs_xy_times(-1, across), "free%s", names);
    }
    double stiffness = fmax(member->beam.joint[end][FS_ABOUT_Y], member->beam.joint[end][FS_ABOUT_Z]);
    if (stiffness > 0)
        fs_canvas_label(canvas, FS_PEN_CAPTION, FS_RANK_REMARK,
                        fs_draw_spiral(&canvas->figure, at, fs_xy_times(-1, across), 5.5),
                        fs_xy_times(-1, across), "kφ = %s", fs_format_rounded(stiffness).text);
}

/* The outline of a tapered or haunched member's depth, to scale. */
static void draw_profile(fs_canvas *canvas, const fs_member *member)
{
    const fs_profile *profile = member->beam.profile;
    double length = member->beam.length;
    double breaks[] = {0, profile->haunch[0], length - profile->haunch[1], length};
    fs_stroke stroke = fs_stroke_of(canvas, member);
    fs_xy side = fs_view_vector(&canvas->view, member->axes.R[profile->turned ? 1 : 2]);
    fs_figure_begin(&canvas->figure, FS_PEN_GUIDE, false);
    for (int i = 0; i <= 2 * FS_COUNT(breaks); i++) { /* out along one face, back along the other */
        int lap = i / FS_COUNT(breaks) % 2, k = i % FS_COUNT(breaks);
        double x = breaks[lap ? FS_COUNT(breaks) - 1 - k : k];
        double half = fs_profile_at(profile, length, x).depth / 2 * canvas->view.scale;
        fs_xy centre = fs_xy_between(stroke.start, stroke.end, x / length);
        fs_figure_point(&canvas->figure, fs_xy_step(centre, lap ? -half : half, side));
    }
}

/* They mean nothing for a truss bar. */
static bool shows_local_axes(const fs_model *model, const fs_member *member)
{
    return model->space == FS_SPACE &&
           (member->beam.section.Iy > 0 || member->beam.section.Iz > 0 || member->beam.profile);
}

static void draw_local_axes(fs_canvas *canvas, const fs_member *member, bool named)
{
    fs_stroke stroke = fs_stroke_of(canvas, member);
    fs_xy origin = fs_xy_between(stroke.start, stroke.end, 0.42);
    for (int axis = 0; axis < 3; axis++) {
        fs_xy seen = fs_view_vector(&canvas->view, member->axes.R[axis]);
        fs_xy tip = fs_xy_step(origin, 20 * canvas->symbol, seen);
        if (fs_xy_length(seen) > 0.2)
            fs_draw_arrow(&canvas->figure, FS_PEN_AXIS + axis, origin, tip, 4.5 * canvas->symbol);
        if (named)
            fs_canvas_label(canvas, FS_PEN_AXIS + axis, FS_RANK_VALUE, tip, seen, "%c*", "xyz"[axis]);
    }
}

/* Without local axes, a small arrowhead shows which way x* runs. */
static void draw_member_details(fs_canvas *canvas, const fs_member *member, bool names_axes)
{
    fs_stroke stroke = fs_stroke_of(canvas, member);
    fs_xy at = fs_xy_between(stroke.start, stroke.end, 0.62), side = fs_xy_across(stroke.along);
    fs_xy slide = fs_xy_times(0.18 * stroke.length, stroke.along);
    if (shows_local_axes(canvas->model, member))
        draw_local_axes(canvas, member, names_axes);
    else
        fs_draw_arrow(&canvas->figure, FS_PEN_SUPPORT, at, fs_xy_step(at, 3, stroke.along),
                      6 * canvas->symbol);
    fs_bed_view bed = fs_main_bed_of(canvas, member);
    double beyond = bed.stiffness > 0 && fs_xy_dot(bed.side, side) < 0 ? bed.depth : 0;
    fs_let_slide(fs_canvas_label(canvas, FS_PEN_SHAPE, FS_RANK_ID, fs_xy_step(at, beyond, bed.side),
                                 fs_xy_times(-1, side), "(%s)", fs_shortened(member->id).text),
                 slide);
    if (member->only != FS_BOTH_WAYS)
        fs_let_slide(fs_canvas_label(canvas, FS_PEN_CAPTION, FS_RANK_REMARK, fs_xy_step(at, -1.7, slide),
                                     side, "%s only",
                                     member->only == FS_TENSION_ONLY ? "tension" : "compression"),
                     slide);
}

/* A caption if it is the rule, as without axial deformation; else a word at each member. */
static void describe_kept_lengths(fs_canvas *canvas)
{
    const fs_model *model = canvas->model;
    const fs_member *end = model->members + model->member_count;
    int keeping = 0;
    bool all_but_bars = true;
    for (const fs_member *member = model->members; member < end; member++) {
        keeping += member->beam.keeps_length;
        all_but_bars &= member->beam.keeps_length != (fs_is_hinged(member, 0) && fs_is_hinged(member, 1));
    }
    if (keeping == 0)
        return;
    if (keeping == model->member_count || all_but_bars) {
        fs_canvas_caption(canvas, "no axial deformation%s",
                          keeping < model->member_count ? ", except in members hinged at both ends" : "");
        return;
    }
    if (!canvas->numbered)
        fs_canvas_caption(canvas, "no axial deformation in %d of the members", keeping);
    for (const fs_member *member = model->members; member < end && canvas->numbered; member++) {
        fs_stroke stroke = fs_stroke_of(canvas, member);
        if (member->beam.keeps_length)
            fs_let_slide(fs_canvas_label(canvas, FS_PEN_CAPTION, FS_RANK_REMARK + 1,
                                         fs_xy_between(stroke.start, stroke.end, 0.3),
                                         fs_xy_times(-1, fs_xy_across(stroke.along)), "EA = ∞"),
                         fs_xy_times(0.18 * stroke.length, stroke.along));
    }
}

/* Where there is no room for a word at each. */
static void count_lifting_supports(fs_canvas *canvas)
{
    int count = 0;
    for (int n = 0; n < canvas->model->node_count; n++)
        count += canvas->model->nodes[n].lift_sign != 0;
    if (count > 0)
        fs_canvas_caption(canvas, "%d of the supports can lift off", count);
}

static void draw_node(fs_canvas *canvas, int n)
{
    const fs_joint *joint = &canvas->joints[n];
    const fs_node *node = &canvas->model->nodes[n];
    fs_xy outward = fs_xy_step(fs_xy_times(-1, joint->inward), 0.4, (fs_xy){-1, -1});
    if (joint->members == 0 || joint->hinges < joint->members)
        fs_figure_dot(&canvas->figure, FS_PEN_NODE, canvas->nodes[n]);
    fs_canvas_label(canvas, FS_PEN_NODE, FS_RANK_ID + 1, canvas->nodes[n], outward, "%s",
                    fs_shortened(node->id).text);
    if (node->mass > 0)
        fs_canvas_label(canvas, FS_PEN_CAPTION, FS_RANK_REMARK, canvas->nodes[n], (fs_xy){1, -1}, "m = %s",
                        fs_format_rounded(node->mass).text);
}

/* A node that nothing uses may lie anywhere. */
static bool is_in_sight(const fs_canvas *canvas, int n)
{
    fs_xy at = canvas->nodes[n];
    fs_box box = canvas->view.box;
    return at.x >= box.low.x && at.x <= box.high.x && at.y >= box.low.y && at.y <= box.high.y &&
           fs_node_is_visible(canvas, n);
}

static void label_elements(fs_canvas *canvas)
{
    for (int f = 0; f < canvas->surface->facet_count; f++) {
        const fs_facet *facet = &canvas->surface->facets[f];
        fs_vertex ring[FS_MAX_FACE_NODES + 1];
        fs_facet_vertices(canvas, canvas->pose, facet, NULL, ring);
        fs_canvas_label(canvas, FS_PEN_SHAPE, FS_RANK_ID, fs_xy_step(ring[facet->count].at, 6, FS_DOWN),
                        FS_UP, "(%s)", fs_shortened(canvas->model->elements[facet->element].id).text);
    }
}

void fs_draw_details(fs_canvas *canvas)
{
    enum { MOST_MESH_NODES = 60 };
    const fs_model *model = canvas->model;
    bool axes_shown = false;
    for (int m = 0; m < model->member_count; m++) {
        if (model->members[m].beam.profile)
            draw_profile(canvas, &model->members[m]);
        for (int end = 0; end < 2 && canvas->labelled; end++)
            draw_end(canvas, &model->members[m], end);
        if (canvas->numbered)
            draw_member_details(canvas, &model->members[m], !axes_shown);
        axes_shown = axes_shown || shows_local_axes(model, &model->members[m]);
    }
    bool every_node = model->element_count == 0 || model->node_count <= MOST_MESH_NODES;
    for (int n = 0; n < model->node_count && canvas->numbered; n++)
        if ((every_node || canvas->joints[n].members > 0) && is_in_sight(canvas, n))
            draw_node(canvas, n);
    if (every_node && canvas->numbered && model->space != FS_SPACE)
        label_elements(canvas);
    if (model->element_count > 0 && model->state == FS_AXISYMMETRIC)
        fs_canvas_caption(canvas, "a section through a ring: x is the radius");
    if (canvas->numbered)
        fs_describe_supports(canvas);
    if (!canvas->numbered || model->element_count > 0)
        count_lifting_supports(canvas);
    fs_describe_links(canvas);
    fs_describe_beds(canvas);
    describe_kept_lengths(canvas);
    if (!canvas->numbered && model->member_count > 0)
        fs_canvas_caption(canvas, "too dense for ids");
    else if (axes_shown)
        fs_canvas_caption(canvas, "local axes: x* red, y* green, z* blue");
}

void fs_draw_global_axes(fs_canvas *canvas)
{
    static const double LENGTH = 18, ROOM = 14;
    fs_axes global = fs_global_axes();
    fs_xy seen[3];
    fs_box triad = {{0, 0}, {0, 0}};
    for (int axis = 0; axis < 3; axis++) {
        seen[axis] = fs_view_vector(&canvas->view, global.R[axis]);
        fs_box_include(&triad, fs_xy_times(LENGTH, seen[axis]));
    }
    fs_box extent = fs_figure_extent(&canvas->figure);
    fs_xy origin = {fmin(extent.low.x, canvas->view.box.low.x - 30) - triad.low.x,
                    extent.high.y + ROOM - triad.low.y};
    for (int axis = 0; axis < 3; axis++) {
        if (fs_xy_length(seen[axis]) < 0.2)
            continue;
        fs_xy tip = fs_xy_step(origin, LENGTH, seen[axis]);
        fs_draw_arrow(&canvas->figure, FS_PEN_GUIDE, origin, tip, 4);
        fs_canvas_label(canvas, FS_PEN_CAPTION, FS_RANK_EXTREME, tip, seen[axis], "%c",
                        fs_axis_letter(canvas->model, axis));
    }
}
