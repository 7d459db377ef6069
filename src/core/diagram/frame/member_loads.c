#include "diagram/frame/member_loads.h"

#include "diagram/frame/actions.h"
#include "diagram/paper/glyph.h"

static const double BAND = 18, THINNEST_BAND = 7, SPACING = 13, HEAD = 4, GAP = 2, LABEL_ROOM = 12;

typedef struct {
    double from, to; /* shares of the member's length */
    double reach;    /* from the member, label included */
    bool left;
} layer;

enum { MOST_LAYERS = 24 };

typedef struct {
    fs_canvas *canvas;
    const fs_member *member;
    const fs_load *loads;
    int load_count;
    fs_stroke stroke;
    double size, largest;
    layer layers[MOST_LAYERS];
    int layer_count;
} stack;

/* One component of a distributed load. */
typedef struct {
    double from, to; /* shares of the member's length */
    double q[2];
    const double *axis;
    const char *remark;
    bool is_share;       /* of a panel: its pieces must meet, so it keeps to the scale */
    bool is_labelled[2]; /* at either end */
} band;

static fs_xy point_at(const stack *on, double t)
{
    return fs_xy_between(on->stroke.start, on->stroke.end, t);
}

static bool is_left(const stack *on, fs_xy side)
{
    return fs_xy_dot(side, fs_xy_across(on->stroke.along)) > 0;
}

static double reach_over(const stack *on, double from, double to, bool left)
{
    double reach = 0;
    for (const layer *below = on->layers; below < on->layers + on->layer_count; below++)
        if (below->left == left && below->from < to && from < below->to)
            reach = fmax(reach, below->reach);
    return reach;
}

/* Takes room of that height above what is there. Returns its distance from the member. */
static double take_room(stack *on, double from, double to, fs_xy side, double height)
{
    double base = GAP * on->size + reach_over(on, from, to, is_left(on, side));
    if (on->layer_count < MOST_LAYERS)
        on->layers[on->layer_count++] = (layer){from, to, base + height + LABEL_ROOM, is_left(on, side)};
    return base;
}

static int arrows_over(const stack *on, const band *load, double spacing)
{
    return (int)fmax(lround((load->to - load->from) * on->stroke.length / (spacing * on->size)), 1);
}

static double peak_of(const band *load)
{
    return fmax(fabs(load->q[0]), fabs(load->q[1]));
}

static double share_at(const band *load, double s)
{
    return (load->q[0] + s * (load->q[1] - load->q[0])) / peak_of(load);
}

static void label_band(const stack *on, const band *load, const fs_xy ends[2], const fs_xy sides[2])
{
    bool uniform = load->q[0] == load->q[1];
    for (int end = uniform; end < 2; end++) {
        if (load->q[end] == 0 || !load->is_labelled[end] || !on->canvas->numbered)
            continue;
        fs_xy anchor = uniform ? fs_xy_between(ends[0], ends[1], 0.5) : ends[end];
        fs_label_request *label =
            fs_canvas_label(on->canvas, FS_PEN_LOAD, FS_RANK_VALUE, anchor, sides[end], "%s%s",
                            fs_format_rounded(fabs(load->q[end])).text, load->remark);
        fs_let_slide(label, fs_xy_times(uniform ? 0.3 : 0, fs_xy_span(ends[0], ends[1])));
    }
}

/* Arrows that push on the member; those of a projected load stand on a line at right angles to them. */
static void draw_across(stack *on, const band *load, fs_xy direction, bool projected)
{
    fs_figure *figure = &on->canvas->figure;
    double height = fmax(BAND * peak_of(load) / on->largest, load->is_share ? 0 : THINNEST_BAND) * on->size;
    fs_xy side = fs_xy_times(load->q[0] + load->q[1] < 0 ? 1 : -1, direction);
    fs_xy feet[2] = {point_at(on, load->from), point_at(on, load->to)}, tails[2], sides[2];
    double rise = projected ? fs_xy_dot(fs_xy_span(feet[0], feet[1]), side) : 0;
    double base = take_room(on, load->from, load->to, side, height + fabs(rise));
    if (load->q[0] * load->q[1] < 0 && base <= GAP * on->size)
        base = 0;
    for (int end = 0; end < 2; end++) {
        feet[end] = fs_xy_step(feet[end], base + fmax(end ? -rise : rise, 0), side);
        tails[end] = fs_xy_step(feet[end], -height * share_at(load, end), direction);
        sides[end] = fs_xy_times(load->q[end] < 0 ? 1 : -1, direction);
    }
    fs_figure_line(figure, FS_PEN_LOAD, tails[0], tails[1]);
    if (rise != 0 || base > GAP * on->size)
        fs_figure_line(figure, FS_PEN_LOAD, feet[0], feet[1]);
    for (int i = 0, count = arrows_over(on, load, SPACING); i <= count; i++) {
        double s = (double)i / count;
        fs_xy tail = fs_xy_between(tails[0], tails[1], s), tip = fs_xy_between(feet[0], feet[1], s);
        if (fs_xy_distance(tail, tip) >= HEAD * on->size)
            fs_draw_arrow(figure, FS_PEN_LOAD, tail, tip, HEAD * on->size);
        else if (fs_xy_distance(tail, tip) > 0.5)
            fs_figure_line(figure, FS_PEN_LOAD, tail, tip);
    }
    label_band(on, load, tails, sides);
}

/* A row of small symbols beside the member: arrows for an axial load, arcs or double arrows for moments. */
static void draw_beside(stack *on, const band *load, fs_xy seen, bool moment)
{
    fs_figure *figure = &on->canvas->figure;
    fs_xy side = fs_xy_across(on->stroke.along);
    if (reach_over(on, load->from, load->to, true) > reach_over(on, load->from, load->to, false))
        side = fs_xy_times(-1, side);
    double half = (moment ? 5.5 : 2.5) * on->size;
    double base = take_room(on, load->from, load->to, side, 2 * half) + half;
    fs_xy ends[2] = {fs_xy_step(point_at(on, load->from), base, side),
                     fs_xy_step(point_at(on, load->to), base, side)};
    for (int i = 0, count = arrows_over(on, load, 1.3 * SPACING); i < count; i++) {
        double s = (i + 0.5) / count, share = share_at(load, s);
        fs_xy centre = fs_xy_between(ends[0], ends[1], s);
        fs_xy reach = fs_xy_times(copysign(3.5 + 3 * fabs(share), share) * on->size, fs_xy_unit(seen));
        if (fs_xy_length(seen) < 0.05)
            fs_draw_turn(figure, FS_PEN_LOAD, centre, half, side,
                         fs_turns_anticlockwise(on->canvas, load->axis, share));
        else
            (moment ? fs_draw_double_arrow : fs_draw_arrow)(figure, FS_PEN_LOAD,
                                                            fs_xy_step(centre, -1, reach),
                                                            fs_xy_step(centre, 1, reach), HEAD * on->size);
    }
    for (int end = 0; end < 2; end++)
        ends[end] = fs_xy_step(ends[end], half, side);
    label_band(on, load, ends, (fs_xy[]){side, side});
}

static fs_axes axes_of(const stack *on, const fs_load *load)
{
    return load->axes == FS_LOCAL_AXES ? on->member->axes : fs_global_axes();
}

/* A panel's share comes in pieces. Each uniform one has its value, and so has each peak, once. */
static bool is_labelled_at(const stack *on, const fs_load *load, int d, int end)
{
    if (!load->panel || load->value[d] == load->value2[d])
        return true;
    double q = fabs(end ? load->value2[d] : load->value[d]), same = 1e-3 * q;
    for (const fs_load *other = on->loads; other < on->loads + on->load_count; other++) {
        if (!other->panel || other->kind != FS_MEMBER_LINE || other->from > load->to ||
            other->to < load->from)
            continue;
        double peak = fmax(fabs(other->value[d]), fabs(other->value2[d]));
        bool comes_first = other < load || other->value[d] == other->value2[d] || (other == load && end);
        bool ties = other == load ? fabs(load->value[d]) > q - same : peak > q - same;
        if (peak > q + same || (ties && comes_first))
            return false;
    }
    return q > 0.01 * on->largest;
}

static void draw_distributed(stack *on, const fs_load *load)
{
    fs_axes axes = axes_of(on, load);
    double length = on->member->beam.length;
    bool projected = load->axes == FS_PROJECTED_AXES, in_space = on->canvas->model->space == FS_SPACE;
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        band part = {load->from / length,
                     load->to / length,
                     {load->value[d], load->value2[d]},
                     axes.R[d % 3],
                     projected && in_space ? " (projected)" : "",
                     load->panel != NULL,
                     {is_labelled_at(on, load, d, 0), is_labelled_at(on, load, d, 1)}};
        if (part.q[0] == 0 && part.q[1] == 0)
            continue;
        fs_xy seen = fs_view_vector(&on->canvas->view, part.axis);
        if (d >= FS_PHI_X || fabs(fs_xy_cross(seen, on->stroke.along)) < 0.2 * fs_xy_length(seen))
            draw_beside(on, &part, seen, d >= FS_PHI_X);
        else if (fs_xy_length(seen) >= 0.05)
            draw_across(on, &part, fs_xy_unit(seen), projected && !in_space);
    }
}

static void draw_point(const stack *on, const fs_load *load)
{
    double t = load->from / on->member->beam.length, hair = 1e-9;
    fs_site site = {FS_PEN_LOAD, point_at(on, t), -1, on->stroke.along, 0, on->canvas->labelled};
    site.clearance =
        fmax(reach_over(on, t - hair, t + hair, true), reach_over(on, t - hair, t + hair, false));
    fs_axes axes = axes_of(on, load);
    fs_draw_action(on->canvas, &site, &axes, load->value);
}

fs_load_text fs_load_in_words(const fs_model *model, fs_load_kind kind, const double value[FS_DIRECTIONS])
{
    fs_load_text list = {""};
    for (int i = 0; i < fs_load_kind_of(kind)->value_count; i++)
        if (value[i] != 0)
            fs_append_item(list.text, sizeof list.text, "%s = %s",
                           fs_load_value_name(kind, model->space, fs_named_direction(model, i)),
                           fs_format_rounded(value[i]).text);
    return list;
}

/* Free strains and a member's own weight have no arrows: they are written on its freer side. */
static void draw_words(stack *on, const fs_load *load)
{
    fs_load_text values = fs_load_in_words(on->canvas->model, load->kind, load->value);
    fs_xy side = fs_xy_across(on->stroke.along);
    if (reach_over(on, 0, 1, true) >= reach_over(on, 0, 1, false))
        side = fs_xy_times(-1, side);
    double base = take_room(on, 0, 1, side, 0);
    if (values.text[0] && on->canvas->numbered)
        fs_canvas_label(on->canvas, FS_PEN_LOAD, FS_RANK_VALUE, fs_xy_step(point_at(on, 0.5), base, side),
                        side, "%s", values.text);
}

void fs_draw_member_loads(fs_canvas *canvas, const fs_load *loads, int count, double largest)
{
    const fs_member *member = &canvas->model->members[loads->target];
    stack on = {.canvas = canvas, .member = member, .stroke = fs_stroke_of(canvas, member)};
    on.size = canvas->symbol;
    on.largest = largest;
    on.loads = loads;
    on.load_count = count;
    for (const fs_load *load = loads; load < loads + count; load++)
        if (load->kind == FS_MEMBER_LINE)
            draw_distributed(&on, load);
    for (const fs_load *load = loads; load < loads + count; load++)
        if (load->kind == FS_MEMBER_POINT)
            draw_point(&on, load);
        else if (load->kind != FS_MEMBER_LINE)
            draw_words(&on, load);
}
