#include "diagram/frame/actions.h"

#include "base/numeric.h"
#include "diagram/frame/structure.h"
#include "diagram/paper/glyph.h"

static const double SHAFT = 24, HEAD = 6, RADIUS = 11, SUPPORT_DEPTH = 17;

bool fs_turns_anticlockwise(const fs_canvas *canvas, const double axis[3], double moment)
{
    return moment * fs_dot(axis, canvas->view.toward) > 0;
}

static bool is_blocked(const fs_canvas *canvas, const fs_site *site, fs_xy direction)
{
    if (site->node < 0)
        return false;
    const fs_joint *joint = &canvas->joints[site->node];
    if (fs_joint_is_in_frame(joint))
        return !fs_joint_is_free(joint, direction);
    return canvas->model->space != FS_SPACE && fs_xy_dot(direction, fs_xy_unit(joint->inward)) > 0.5;
}

static bool is_supported_from(const fs_canvas *canvas, const fs_site *site, fs_xy direction)
{
    return site->node >= 0 && fs_support_lies_toward(canvas, site->node, direction);
}

static bool is_reaction(const fs_site *site)
{
    return site->pen == FS_PEN_REACTION;
}

/* Reactions stand in the place of their supports. */
static bool meets_support(const fs_canvas *canvas, const fs_site *site, fs_xy direction)
{
    return !is_reaction(site) && is_supported_from(canvas, site, direction);
}

/* The side of its point on which an arrow stands. It pushes, unless it would then lie on a member and could
 * pull instead; a reaction comes from its support. */
static fs_xy side_for(const fs_canvas *canvas, const fs_site *site, fs_xy direction)
{
    fs_xy back = fs_xy_times(-1, direction);
    bool pulls =
        is_blocked(canvas, site, back) || (is_reaction(site) && is_supported_from(canvas, site, direction));
    return pulls && !is_blocked(canvas, site, direction) ? direction : back;
}

/* It stands beyond a support that is in its way, and `skip` leaves room for another arrow. */
static void draw_vector(fs_canvas *canvas, const fs_site *site, fs_xy direction, bool moment, double skip,
                        double value)
{
    double size = fmax(canvas->symbol, site->labelled ? 0.7 : 0);
    fs_xy out = side_for(canvas, site, direction);
    double gap = skip * size + (meets_support(canvas, site, out) ? SUPPORT_DEPTH : 2.5) * canvas->symbol;
    fs_xy near = fs_xy_step(site->at, gap, out);
    bool axial = fabs(fs_xy_cross(site->along, out)) < 0.1;
    if (site->node < 0 ? axial : is_blocked(canvas, site, out))
        near = fs_xy_step(near, out.x > 0 ? 4 : -4, fs_xy_across(out)); /* beside the member */
    fs_xy far = fs_xy_step(near, fmax(SHAFT * size, axial ? 0 : site->clearance + 4), out);
    bool pulls = fs_xy_dot(out, direction) > 0;
    (moment ? fs_draw_double_arrow : fs_draw_arrow)(&canvas->figure, site->pen, pulls ? near : far,
                                                    pulls ? far : near, HEAD * size);
    if (!site->labelled)
        return;
    bool level = fabs(out.y) < 0.3; /* then the label goes above it, to keep the figure narrow */
    fs_canvas_label(canvas, site->pen, FS_RANK_EXTREME, level ? fs_xy_between(near, far, 0.8) : far,
                    level ? FS_UP : out, "%s", fs_format_rounded(fabs(value)).text);
}

static void draw_couple(fs_canvas *canvas, const fs_site *site, bool anticlockwise, double value)
{
    fs_xy side = fs_xy_across(site->along);
    if (site->node >= 0) {
        fs_xy inward = canvas->joints[site->node].inward;
        side = fs_xy_length(inward) > 0.1 ? fs_xy_unit(fs_xy_times(-1, inward)) : FS_UP;
    }
    double radius = RADIUS * fmax(canvas->symbol, 0.7);
    if (meets_support(canvas, site, side))
        side = fs_xy_times(-1, side);
    fs_draw_turn(&canvas->figure, site->pen, site->at, radius, side, anticlockwise);
    bool square = site->node >= 0 && fabs(side.x * side.y) < 0.3; /* where the arrows of forces stand */
    fs_xy corner = fs_xy_turned(side, square ? M_PI_4 : 0);
    if (site->labelled)
        fs_canvas_label(canvas, site->pen, FS_RANK_EXTREME, fs_xy_step(site->at, radius, corner), corner,
                        "%s", fs_format_rounded(fabs(value)).text);
}

static fs_xy seen_along(const fs_canvas *canvas, const double axis[3], double value)
{
    return fs_xy_times(value < 0 ? -1 : 1, fs_view_vector(&canvas->view, axis));
}

/* A force stands outside a plane moment's arc, and a moment in space behind the force on its own line. */
static double room_before(const fs_canvas *canvas, const fs_site *site, const double axis[3],
                          const double value[FS_DIRECTIONS], int d)
{
    if (canvas->model->space != FS_SPACE)
        return value[FS_PHI_Y] != 0 || value[FS_PHI_Z] != 0 ? RADIUS : 0;
    if (d < FS_PHI_X || value[d % 3] == 0)
        return 0;
    fs_xy force = side_for(canvas, site, fs_xy_unit(seen_along(canvas, axis, value[d % 3])));
    fs_xy moment = side_for(canvas, site, fs_xy_unit(seen_along(canvas, axis, value[d])));
    return fs_xy_dot(force, moment) > 0 ? SHAFT + 14 : 0;
}

void fs_draw_action(fs_canvas *canvas, const fs_site *site, const fs_axes *axes,
                    const double value[FS_DIRECTIONS])
{
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (value[d] == 0)
            continue;
        const double *axis = axes->R[d % 3];
        fs_xy seen = seen_along(canvas, axis, value[d]);
        bool moment = d >= FS_PHI_X, toward_viewer = fs_turns_anticlockwise(canvas, axis, value[d]);
        if (fs_xy_length(seen) > 0.05)
            draw_vector(canvas, site, fs_xy_unit(seen), moment, room_before(canvas, site, axis, value, d),
                        value[d]);
        else if (moment)
            draw_couple(canvas, site, toward_viewer, value[d]);
        else if (site->labelled) /* a force along the line of sight */
            fs_canvas_label(canvas, site->pen, FS_RANK_EXTREME, site->at, FS_UP, "%s %s",
                            toward_viewer ? "⊙" : "⊗", fs_format_rounded(fabs(value[d])).text);
    }
}

static double reaction_of(const fs_forces *forces, int node, int d)
{
    double noise = d < FS_PHI_X ? forces->noise.force : forces->noise.moment;
    return fs_shown(forces->solution->model, d < FS_PHI_X ? FS_FORCE_VALUE : FS_MOMENT_VALUE,
                    fs_without_noise(forces->reaction[node][d], noise));
}

bool fs_has_reaction_moments(const fs_forces *forces)
{
    for (int n = 0; n < forces->solution->model->node_count; n++)
        for (int d = FS_PHI_X; d < FS_DIRECTIONS; d++)
            if (reaction_of(forces, n, d) != 0)
                return true;
    return false;
}

void fs_draw_reactions(fs_canvas *canvas, const fs_forces *forces, unsigned directions)
{
    const fs_model *model = canvas->model;
    fs_axes global = fs_global_axes();
    fs_draw_body(canvas);
    fs_draw_springs(canvas, forces->response);
    fs_label_lifted_supports(canvas, forces->response);
    fs_draw_members(canvas, FS_PEN_MEMBER, forces->response);
    fs_draw_hinges(canvas);
    for (int n = 0; n < model->node_count; n++) {
        if (!fs_node_is_supported(&model->nodes[n]))
            continue;
        double value[FS_DIRECTIONS];
        for (int d = 0; d < FS_DIRECTIONS; d++)
            value[d] = FS_HAS(directions, d) ? reaction_of(forces, n, d) : 0;
        fs_site site = {.pen = FS_PEN_REACTION, .at = canvas->nodes[n], .node = n, .labelled = true};
        fs_figure_dot(&canvas->figure, fs_is_hinge(canvas, n) ? FS_PEN_HINGE : FS_PEN_NODE, site.at);
        fs_draw_action(canvas, &site, &global, value);
    }
    fs_canvas_caption(canvas, "on the structure, in the direction of each arrow");
    if (fs_has_beds(model))
        fs_canvas_caption(canvas, "the foundation's pressure is not among them");
}
