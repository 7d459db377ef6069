/* Supports, and springs to the ground and between nodes. */
#include "diagram/frame/structure.h"
#include "diagram/mesh/surface.h"
#include "diagram/paper/glyph.h"

static const double SPRING_LENGTH = 24, SPIRAL_RADIUS = 8;

/* The support's axis as seen: zero if it points at the viewer. */
static fs_xy seen_axis(const fs_canvas *canvas, const fs_node *node, int axis)
{
    fs_axes axes = node->support_axes ? *node->support_axes : fs_global_axes();
    fs_xy seen = fs_view_vector(&canvas->view, axes.R[axis]);
    return fs_xy_length(seen) < 0.05 ? (fs_xy){0, 0} : fs_xy_unit(seen);
}

/* How well the ground would lie in that direction: clear of the members, and for a clamp behind them, for
 * any other support below the node. */
static double fitness(const fs_joint *joint, fs_xy direction, bool clamps)
{
    double behind = -fs_xy_dot(direction, joint->inward) / fmax(1, fs_xy_length(joint->inward));
    double free = fs_joint_is_free(joint, direction) ? 10 : 0;
    return free + (clamps ? behind + 0.3 * direction.y : direction.y + 0.4 * behind) - 0.01 * direction.x;
}

/* The best way to the ground along one of the support's `axes`. */
static fs_xy toward_ground(const fs_canvas *canvas, int n, unsigned axes, bool clamps)
{
    const fs_joint *joint = &canvas->joints[n];
    clamps = clamps || (!fs_joint_is_in_frame(joint) && joint->taken); /* a mesh is held from outside */
    const fs_node *node = &canvas->model->nodes[n];
    if (node->lift_sign && FS_HAS(axes, node->lift_direction)) { /* it can only be pushed from below */
        fs_xy push = seen_axis(canvas, node, node->lift_direction);
        if (fs_xy_length(push) > 0)
            return fs_xy_times(-node->lift_sign, push);
    }
    fs_xy best = FS_DOWN;
    double best_fitness = -INFINITY;
    for (int i = 0; i < 6; i++) {
        fs_xy direction = fs_xy_times(i % 2 ? -1 : 1, seen_axis(canvas, &canvas->model->nodes[n], i / 2));
        if (!FS_HAS(axes, i / 2) || fs_xy_length(direction) == 0)
            continue;
        double here = fitness(joint, direction, clamps);
        if (here > best_fitness) {
            best = direction;
            best_fitness = here;
        }
    }
    return best;
}

/* A support is one symbol if it holds every translation, and otherwise one for each that it holds. */
typedef struct {
    fs_xy toward[3];
    int count;
    bool clamps, moves;
} support;

static support support_of(const fs_canvas *canvas, int n)
{
    unsigned directions = fs_space_directions(canvas->model->space);
    unsigned held = canvas->model->nodes[n].held & directions;
    support out = {.clamps = (held & FS_ROTATIONS) == (directions & FS_ROTATIONS),
                   .moves = (held & FS_TRANSLATIONS) != (directions & FS_TRANSLATIONS)};
    out.clamps = out.clamps && fs_joint_is_in_frame(&canvas->joints[n]);
    if (!out.moves)
        out.toward[out.count++] = toward_ground(canvas, n, held, out.clamps);
    for (int axis = 0; axis < 3 && out.moves; axis++)
        if (FS_HAS(held, axis))
            out.toward[out.count++] = toward_ground(canvas, n, FS_BIT(axis), out.clamps);
    return out;
}

bool fs_support_lies_toward(const fs_canvas *canvas, int node, fs_xy direction)
{
    support held = support_of(canvas, node);
    for (int i = 0; i < held.count; i++)
        if (fs_xy_dot(held.toward[i], direction) > 0.8)
            return true;
    for (int axis = 0; axis < 3; axis++)
        if (canvas->model->nodes[node].spring[axis] > 0 &&
            fs_xy_dot(toward_ground(canvas, node, FS_BIT(axis), false), direction) > 0.8)
            return true;
    return false;
}

/* Smaller where every node of a divided beam may have one. */
static void draw_ground_spring(fs_canvas *canvas, fs_xy node, fs_xy toward)
{
    double size = fmin(canvas->symbol, fmax(canvas->view.pitch / 16, 0.3));
    fs_xy ground = fs_xy_step(node, SPRING_LENGTH * size, toward);
    fs_draw_zigzag(&canvas->figure, FS_PEN_SUPPORT, node, ground, size);
    fs_draw_ground(&canvas->figure, ground, toward, 0.7 * size);
}

static void draw_ground_spiral(fs_canvas *canvas, int n)
{
    fs_xy side = {M_SQRT1_2, -M_SQRT1_2};
    for (int turns = 0; turns < 4 && !fs_joint_is_free(&canvas->joints[n], side); turns++)
        side = fs_xy_across(side);
    fs_xy end = fs_draw_spiral(&canvas->figure, canvas->nodes[n], side, SPIRAL_RADIUS * canvas->symbol);
    fs_xy ground = fs_xy_step(end, 5 * canvas->symbol, side);
    fs_figure_point(&canvas->figure, ground);
    fs_draw_ground(&canvas->figure, ground, side, 0.6 * canvas->symbol);
}

static void draw_support(fs_canvas *canvas, int n)
{
    const fs_node *node = &canvas->model->nodes[n];
    support held = support_of(canvas, n);
    for (int i = 0; i < held.count; i++)
        (held.clamps ? fs_draw_clamp : fs_draw_pin)(&canvas->figure, canvas->nodes[n], held.toward[i],
                                                    canvas->symbol, held.moves);
    if ((node->held & FS_ROTATIONS) && fs_joint_is_in_frame(&canvas->joints[n]) &&
        !(held.clamps && held.count > 0))
        fs_draw_rotation_lock(&canvas->figure, canvas->nodes[n], canvas->symbol);
    for (int axis = 0; axis < 3; axis++)
        if (node->spring[axis] > 0)
            draw_ground_spring(canvas, canvas->nodes[n], toward_ground(canvas, n, FS_BIT(axis), false));
    if (node->spring[FS_PHI_X] > 0 || node->spring[FS_PHI_Y] > 0 || node->spring[FS_PHI_Z] > 0)
        draw_ground_spiral(canvas, n);
}

/* Where a spring ends on the paper: at its other node, or a little way along it if that is the ground or
 * lies at the same point. */
static fs_xy far_end(const fs_canvas *canvas, const fs_spring *spring)
{
    fs_xy start = canvas->nodes[spring->node[0]];
    if (spring->node[1] >= 0 && fs_xy_distance(start, canvas->nodes[spring->node[1]]) > 4)
        return canvas->nodes[spring->node[1]];
    fs_xy along = fs_xy_unit(fs_view_vector(&canvas->view, spring->along)), back = fs_xy_times(-1, along);
    const fs_joint *joint = &canvas->joints[spring->node[0]];
    bool forward = fitness(joint, along, false) >= fitness(joint, back, false);
    return fs_xy_step(start, SPRING_LENGTH * canvas->symbol, forward ? along : back);
}

static void draw_spring(fs_canvas *canvas, const fs_spring *spring)
{
    fs_xy start = canvas->nodes[spring->node[0]], end = far_end(canvas, spring);
    if (spring->node[1] < 0) {
        if (spring->k > 0)
            draw_ground_spring(canvas, start, fs_xy_unit(fs_xy_span(start, end)));
        if (spring->k_phi > 0)
            draw_ground_spiral(canvas, spring->node[0]);
        return;
    }
    if (spring->k > 0)
        fs_draw_zigzag(&canvas->figure, FS_PEN_SUPPORT, start, end, canvas->symbol);
    if (spring->k_phi > 0) {
        fs_xy other = canvas->nodes[spring->node[1]];
        fs_draw_spiral(&canvas->figure, start, fs_xy_unit(fs_xy_span(start, other)),
                       SPIRAL_RADIUS * canvas->symbol);
        fs_figure_point(&canvas->figure, other);
    }
}

bool fs_spring_is_slack(const fs_canvas *canvas, const fs_response *state, int spring)
{
    return state && fs_is_slack(fs_states_of(state), fs_spring_state(canvas->model, spring));
}

static bool is_lifted(const fs_canvas *canvas, const fs_response *state, int node)
{
    return state && fs_is_slack(fs_states_of(state), fs_support_state(canvas->model, node));
}

/* On the other side from its id. */
static void label_spring(fs_canvas *canvas, const fs_spring *spring, double rank, const char *text)
{
    fs_xy start = canvas->nodes[spring->node[0]], end = far_end(canvas, spring);
    fs_xy side = fs_xy_across(fs_xy_unit(fs_xy_span(end, start)));
    fs_canvas_label(canvas, FS_PEN_CAPTION, rank, fs_xy_step(fs_xy_between(start, end, 0.5), 3, side), side,
                    "%s", text);
}

void fs_draw_springs(fs_canvas *canvas, const fs_response *state)
{
    for (int s = 0; s < canvas->model->spring_count; s++) {
        int first = canvas->figure.path_count;
        draw_spring(canvas, &canvas->model->springs[s]);
        if (fs_spring_is_slack(canvas, state, s)) {
            fs_figure_change_pen(&canvas->figure, first, FS_PEN_LET_GO);
            label_spring(canvas, &canvas->model->springs[s], FS_RANK_ID, "slack");
        }
    }
}

void fs_label_lifted_supports(fs_canvas *canvas, const fs_response *state)
{
    for (int n = 0; n < canvas->model->node_count; n++)
        if (is_lifted(canvas, state, n) && fs_node_is_visible(canvas, n))
            fs_canvas_label(canvas, FS_PEN_CAPTION, FS_RANK_ID,
                            fs_xy_step(canvas->nodes[n], 16 * canvas->symbol, FS_DOWN), FS_DOWN, "lifted");
}

void fs_draw_supports(fs_canvas *canvas, const fs_response *state)
{
    for (int n = 0; n < canvas->model->node_count; n++) {
        int first = canvas->figure.path_count;
        if (fs_node_is_supported(&canvas->model->nodes[n]) && fs_node_is_visible(canvas, n))
            draw_support(canvas, n);
        if (is_lifted(canvas, state, n))
            fs_figure_change_pen(&canvas->figure, first, FS_PEN_LET_GO);
    }
    fs_label_lifted_supports(canvas, state);
    fs_draw_springs(canvas, state);
}

/* In space a symbol alone does not tell which directions it holds, unless it is fixed or pinned. */
static void describe_support(fs_canvas *canvas, int n)
{
    const fs_node *node = &canvas->model->nodes[n];
    fs_space space = canvas->model->space;
    bool plain = space != FS_SPACE || node->held == FS_ALL_DIRECTIONS || node->held == FS_TRANSLATIONS;
    char text[200] = "";
    for (int d = 0; d < FS_DIRECTIONS && !plain; d++)
        if (FS_HAS(node->held, d))
            fs_append(text, sizeof text, "%s %s", text[0] ? "" : "held",
                      fs_displacement_name(canvas->model, d));
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (node->spring[d] > 0)
            fs_append_item(text, sizeof text, "k%s = %s", fs_displacement_name(canvas->model, d),
                           fs_format_rounded(node->spring[d]).text);
    if (node->lift_sign)
        fs_append_item(text, sizeof text, "lift-off");
    if (text[0])
        fs_canvas_label(canvas, FS_PEN_CAPTION, FS_RANK_REMARK, fs_xy_step(canvas->nodes[n], 16, FS_DOWN),
                        FS_DOWN, "%s", text);
}

void fs_describe_supports(fs_canvas *canvas)
{
    const fs_model *model = canvas->model;
    for (int n = 0; n < model->node_count; n++)
        if (fs_joint_is_in_frame(&canvas->joints[n]) || model->element_count == 0)
            describe_support(canvas, n);
    for (int s = 0; s < model->spring_count; s++) {
        const fs_spring *spring = &model->springs[s];
        fs_xy start = canvas->nodes[spring->node[0]], end = far_end(canvas, spring);
        fs_xy side = fs_xy_across(fs_xy_unit(fs_xy_span(start, end)));
        fs_canvas_label(canvas, FS_PEN_SHAPE, FS_RANK_ID, fs_xy_step(fs_xy_between(start, end, 0.5), 3, side),
                        side, "(%s)", fs_shortened(spring->id).text);
        if (spring->only != FS_BOTH_WAYS)
            label_spring(canvas, spring, FS_RANK_REMARK,
                         spring->only == FS_TENSION_ONLY ? "tension only" : "compression only");
    }
}
