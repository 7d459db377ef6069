#include "report/diagram/actions.h"

#include "report/diagram/glyph.h"
#include "report/diagram/structure.h"
#include "report/diagram/subjects.h"

static const double SHAFT = 24, HEAD = 6, RADIUS = 11, SUPPORT_DEPTH = 17;

bool fs_turns_anticlockwise(const fs_canvas *canvas, const double axis[3], double moment)
{
    return moment * fs_dot(axis, canvas->view.toward) > 0;
}

static bool is_blocked(const fs_canvas *canvas, const fs_site *site, fs_xy direction)
{
    return site->node >= 0 && !fs_joint_is_free(&canvas->joints[site->node], direction);
}

static bool is_supported_from(const fs_canvas *canvas, const fs_site *site, fs_xy direction)
{
    return site->node >= 0 && fs_support_lies_toward(canvas, site->node, direction);
}

/* An arrow pushes on its point, unless it would then lie on a member and could pull instead. It stands
 * beyond a support that is in its way. `skip` leaves room for another arrow on the same line. */
static void draw_vector(fs_canvas *canvas, const fs_site *site, fs_xy direction, bool twice, double skip,
                        double value)
{
    double size = fmax(canvas->symbol, site->labelled ? 0.7 : 0);
    fs_xy back = fs_xy_times(-1, direction);
    bool pulls = is_blocked(canvas, site, back) && !is_blocked(canvas, site, direction);
    if (site->pen == FS_PEN_REACTION && is_supported_from(canvas, site, direction))
        pulls = true;
    fs_xy out = pulls ? direction : back;
    double gap = skip * size + (is_supported_from(canvas, site, out) ? SUPPORT_DEPTH : 2.5) * canvas->symbol;
    fs_xy near = fs_xy_step(site->at, gap, out);
    if (site->node < 0 ? fabs(fs_xy_cross(site->along, out)) < 0.1 : is_blocked(canvas, site, out))
        near = fs_xy_step(near, out.x > 0 ? 4 : -4, fs_xy_across(out)); /* beside the member */
    double reach = fabs(fs_xy_cross(site->along, out)) < 0.1 ? 0 : site->clearance + 10;
    fs_xy far = fs_xy_step(near, fmax(SHAFT * size, reach), out);
    (twice ? fs_draw_double_arrow : fs_draw_arrow)(&canvas->figure, site->pen, pulls ? near : far,
                                                   pulls ? far : near, HEAD * size);
    if (!site->labelled)
        return;
    bool level = fabs(out.y) < 0.3; /* then the label goes above it, to keep the figure narrow */
    fs_canvas_label(canvas, site->pen, FS_RANK_EXTREME, level ? fs_xy_between(near, far, 0.7) : far,
                    level ? FS_UP : out, "%s", fs_rounded(fabs(value)).text);
}

static void draw_couple(fs_canvas *canvas, const fs_site *site, bool anticlockwise, double value)
{
    fs_xy side = fs_xy_across(site->along);
    if (site->node >= 0) {
        fs_xy inward = canvas->joints[site->node].inward;
        side = fs_xy_length(inward) > 0.1 ? fs_xy_unit(fs_xy_times(-1, inward)) : FS_UP;
    }
    double radius = RADIUS * fmax(canvas->symbol, 0.7);
    if (is_supported_from(canvas, site, side))
        side = fs_xy_times(-1, side);
    fs_draw_turn(&canvas->figure, site->pen, site->at, radius, side, anticlockwise);
    fs_xy corner = fs_xy_turned(side, site->node < 0 ? 0 : fabs(side.y) > 0.5 ? -0.9 : 0.9 * side.x);
    if (site->labelled)
        fs_canvas_label(canvas, site->pen, FS_RANK_EXTREME, fs_xy_step(site->at, radius, corner), corner, "%s",
                        fs_rounded(fabs(value)).text);
}

void fs_draw_action(fs_canvas *canvas, const fs_site *site, const fs_axes *axes,
                    const double value[FS_DIRECTIONS])
{
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (value[d] == 0)
            continue;
        const double *axis = axes->R[d % 3];
        fs_xy seen = fs_xy_times(value[d] < 0 ? -1 : 1, fs_view_vector(&canvas->view, axis));
        bool moment = d >= FS_PHI_X;
        if (fs_xy_length(seen) > 0.05)
            draw_vector(canvas, site, fs_xy_unit(seen), moment, moment && value[d % 3] != 0 ? SHAFT + 12 : 0,
                        value[d]);
        else if (moment)
            draw_couple(canvas, site, fs_turns_anticlockwise(canvas, axis, value[d]), value[d]);
        else if (site->labelled) /* a force along the line of sight */
            fs_canvas_label(canvas, site->pen, FS_RANK_EXTREME, site->at, FS_UP, "%s %s",
                            value[d] * fs_dot(axis, canvas->view.toward) > 0 ? "⊙" : "⊗",
                            fs_rounded(fabs(value[d])).text);
    }
}

void fs_draw_reactions(fs_canvas *canvas, const fs_forces *forces)
{
    const fs_model *model = canvas->model;
    fs_axes global = fs_global_axes();
    for (int n = 0; n < model->node_count; n++) {
        if (!fs_node_is_supported(&model->nodes[n]))
            continue;
        double value[FS_DIRECTIONS];
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            double noise = d < FS_PHI_X ? forces->noise.force : forces->noise.moment;
            value[d] = fabs(forces->reaction[n][d]) <= noise ? 0 : forces->reaction[n][d];
        }
        fs_site site = {.pen = FS_PEN_REACTION, .at = canvas->nodes[n], .node = n, .labelled = true};
        fs_draw_action(canvas, &site, &global, value);
    }
    fs_canvas_caption(canvas, "on the structure, in the direction of each arrow");
}
