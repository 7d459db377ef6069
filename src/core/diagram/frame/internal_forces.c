#include "diagram/frame/internal_forces.h"

#include <stdlib.h>

#include "base/numeric.h"
#include "diagram/frame/beds.h"
#include "diagram/frame/ordinates.h"
#include "diagram/frame/structure.h"

static bool fill_field(fs_canvas *canvas, const fs_forces *forces, int member)
{
    if (!fs_member_field(forces, member, &canvas->field))
        canvas->figure.arena.failed = true;
    return !canvas->figure.arena.failed;
}

void fs_find_force_ranges(fs_canvas *canvas, const fs_forces *forces, const fs_quantity *quantities,
                          int count, fs_range *ranges)
{
    for (int i = 0; i < count; i++)
        ranges[i] = (fs_range){0, 0};
    for (int m = 0; m < canvas->model->member_count && fill_field(canvas, forces, m); m++)
        for (int i = 0; i < count; i++) {
            double noise = fs_member_noise(forces, m, quantities[i].index);
            fs_extremes extremes = fs_quantity_extremes(&quantities[i], &canvas->field, noise);
            fs_measure measure = quantities[i].measure;
            ranges[i].min = fmin(ranges[i].min, fs_shown(canvas->model, measure, extremes.min));
            ranges[i].max = fmax(ranges[i].max, fs_shown(canvas->model, measure, extremes.max));
        }
}

/* What sampling one member needs. */
typedef struct {
    fs_canvas *canvas;
    fs_samples samples;
    const fs_quantity *quantity;
    const fs_beam *beam;
    double scale, noise;
} sampler;

static void take(sampler *from, const fs_piece *piece, double t, bool marked)
{
    double value = from->quantity->sign * fs_polynomial_at(&piece->of[from->quantity->index], t);
    double x = fs_piece_position(piece, t);
    value = fs_shown(from->canvas->model, from->quantity->measure, fs_without_noise(value, from->noise));
    fs_sample sample = {x / from->beam->length, value, marked, false};
    bool at_face = x > 0 && (x == fs_beam_face(from->beam, 0) || x == fs_beam_face(from->beam, 1));
    sample.kink = t == 0 && (piece->jump || at_face) && from->quantity->index < FS_MOVE(0);
    fs_samples_add(from->canvas, &from->samples, sample);
}

/* The piece's ends and its exact peaks, with enough points between them. */
static void sample_piece(sampler *from, const fs_piece *piece)
{
    const fs_polynomial *polynomial = &piece->of[from->quantity->index];
    int segments = fs_segments_for(polynomial, from->scale);
    fs_polynomial slope;
    fs_polynomial_derivative(polynomial, &slope);
    double stops[FS_MAX_TERMS + 1];
    int count = segments > 1 || slope.terms > 1 ? fs_polynomial_roots(&slope, stops) : 0;
    stops[count++] = 1;

    take(from, piece, 0, true);
    double start = 0;
    for (int i = 0; i < count; i++) {
        int steps = (int)ceil(segments * (stops[i] - start));
        for (int step = 1; step < steps; step++)
            take(from, piece, start + (stops[i] - start) * step / steps, false);
        take(from, piece, stops[i], true);
        start = stops[i];
    }
}

/* Of the field in hand. */
static void sample_member(sampler *from, const fs_member *member, double noise)
{
    from->samples.count = 0;
    from->noise = noise;
    from->beam = &member->beam;
    for (int i = 0; i < from->canvas->field.count; i++)
        sample_piece(from, &from->canvas->field.pieces[i]);
}

/* Moments lie on the tension side: +z* for a positive My, -y* for a positive Mz. In a plane the other forces
 * lie on the left of a walk from start to end. In space a shear lies along its own axis. */
static fs_xy positive_side(const fs_canvas *canvas, const fs_member *member, int index)
{
    fs_stroke stroke = fs_stroke_of(canvas, member);
    fs_xy y = fs_stroke_side(canvas, &stroke, member->axes.R[1]);
    fs_xy z = fs_stroke_side(canvas, &stroke, member->axes.R[2]);
    if (index == FS_FORCE(FS_PHI_Y))
        return z;
    if (index == FS_FORCE(FS_PHI_Z))
        return fs_xy_times(-1, y);
    if (canvas->model->space != FS_SPACE)
        return fs_xy_across(stroke.along);
    return index == FS_FORCE(FS_V) ? y : z;
}

static bool is_truss(const fs_canvas *canvas)
{
    for (int n = 0; n < canvas->model->node_count; n++)
        if (canvas->joints[n].hinges < canvas->joints[n].members)
            return false;
    return true;
}

/* Normal forces are level along whole members, and would crowd the figure if drawn as tall as moments. */
static double height_of(const fs_canvas *canvas, int index)
{
    double height = fmin(32, (canvas->model->space == FS_SPACE ? 0.24 : 0.36) * canvas->view.run);
    if (index == FS_FORCE(FS_U))
        return (is_truss(canvas) ? 0.35 : 0.6) * height;
    return (index <= FS_FORCE(FS_PHI_X) ? 0.75 : 1) * height;
}

static void caption_range(fs_canvas *canvas, fs_range range)
{
    fs_canvas_caption(canvas, "plotted from %s to %s", fs_format_rounded(range.min).text,
                      fs_format_rounded(range.max).text);
}

void fs_draw_internal_force(fs_canvas *canvas, const fs_forces *forces, const fs_quantity *quantity,
                            fs_range range)
{
    const fs_model *model = canvas->model;
    fs_plot plot = {.min = range.min, .max = range.max, .height = height_of(canvas, quantity->index)};
    sampler from = {.canvas = canvas,
                    .quantity = quantity,
                    .scale = fs_shown(model, quantity->measure, fs_plot_scale(&plot))};
    fs_draw_body(canvas);
    for (int m = 0; m < model->member_count && fill_field(canvas, forces, m); m++) {
        const fs_member *member = &model->members[m];
        sample_member(&from, member, fs_member_noise(forces, m, quantity->index));
        fs_draw_ordinates(canvas, &plot, member, positive_side(canvas, member, quantity->index),
                          &from.samples);
    }
    free(from.samples.items);
    free(plot.falling);
    fs_draw_frame(canvas, forces->response);

    if (range.min == range.max)
        return;
    if (!canvas->labelled)
        caption_range(canvas, range);
    if (quantity->index == FS_FORCE(FS_U))
        fs_canvas_caption(canvas, "tension blue, compression red");
    else if (quantity->index >= FS_FORCE(FS_PHI_Y))
        fs_canvas_caption(canvas, "drawn on the tension side");
}

static fs_range find_pressure_range(fs_canvas *canvas, const fs_forces *forces)
{
    fs_range range = {0, 0};
    for (int i = 0; i < FS_BEDS * canvas->model->member_count; i++) {
        int m = i / FS_BEDS;
        fs_quantity pressure = fs_bed_pressure(canvas->model, &canvas->model->members[m], i % FS_BEDS);
        if (pressure.sign == 0 || !fill_field(canvas, forces, m))
            continue;
        fs_extremes extremes =
            fs_quantity_extremes(&pressure, &canvas->field, fs_member_noise(forces, m, pressure.index));
        range.min = fmin(range.min, extremes.min);
        range.max = fmax(range.max, extremes.max);
    }
    return range;
}

void fs_draw_bed_pressure(fs_canvas *canvas, const fs_forces *forces)
{
    fs_range range = find_pressure_range(canvas, forces);
    fs_plot plot = {.min = range.min, .max = range.max, .height = height_of(canvas, FS_FORCE(FS_PHI_Y))};
    fs_quantity pressure;
    sampler from = {.canvas = canvas, .quantity = &pressure};
    fs_draw_body(canvas);
    for (int i = 0; i < FS_BEDS * canvas->model->member_count; i++) {
        int m = i / FS_BEDS;
        const fs_member *member = &canvas->model->members[m];
        fs_bed_view bed = fs_view_of_bed(canvas, member, i % FS_BEDS);
        if (bed.stiffness == 0 || !fill_field(canvas, forces, m))
            continue;
        pressure = fs_bed_pressure(canvas->model, member, i % FS_BEDS);
        from.scale = bed.stiffness * fs_plot_scale(&plot);
        sample_member(&from, member, bed.stiffness * fs_member_noise(forces, m, pressure.index));
        fs_draw_ordinates(canvas, &plot, member, bed.side, &from.samples);
    }
    free(from.samples.items);
    free(plot.falling);
    fs_draw_frame(canvas, forces->response);
    if (range.min == range.max)
        fs_canvas_caption(canvas, "zero everywhere");
    else if (!canvas->labelled)
        caption_range(canvas, range);
    if (range.min < 0)
        fs_canvas_caption(canvas, "red where the bed pulls");
}
