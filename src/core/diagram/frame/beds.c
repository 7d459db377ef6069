#include "diagram/frame/beds.h"

#include "diagram/paper/glyph.h"
#include "report/quantity.h"

static const double DEPTH = 13, SPACING = 15; /* of the springs */
static const double HATCH = 3;

static double size_of(const fs_canvas *canvas)
{
    return fmax(canvas->symbol, 0.4);
}

fs_bed_view fs_view_of_bed(const fs_canvas *canvas, const fs_member *member, int bed)
{
    fs_quantity pressure = fs_bed_pressure(canvas->model, member, bed);
    fs_stroke stroke = fs_stroke_of(canvas, member);
    fs_xy side = fs_stroke_side(canvas, &stroke, member->axes.R[pressure.index - FS_MOVE(0)]);
    return (fs_bed_view){fabs(pressure.sign), fs_xy_times(pressure.sign < 0 ? -1 : 1, side),
                         (DEPTH + HATCH) * size_of(canvas)};
}

fs_bed_view fs_main_bed_of(const fs_canvas *canvas, const fs_member *member)
{
    fs_bed_view first = fs_view_of_bed(canvas, member, 0);
    return first.stiffness > 0 ? first : fs_view_of_bed(canvas, member, 1);
}

/* A dense model has plain strokes for springs. */
static void draw_bed(fs_canvas *canvas, const fs_member *member)
{
    fs_stroke stroke = fs_stroke_of(canvas, member);
    fs_xy side = fs_main_bed_of(canvas, member).side;
    double size = size_of(canvas), depth = DEPTH * size;
    int springs = (int)fmax(round(stroke.length / (SPACING * size)), 1);
    double room = fmin(stroke.length / springs / SPACING, size);
    for (int i = 0; i < springs; i++) {
        fs_xy top = fs_xy_between(stroke.start, stroke.end, (i + 0.5) / springs);
        if (canvas->labelled && room > 0.3)
            fs_draw_zigzag(&canvas->figure, FS_PEN_BED, top, fs_xy_step(top, depth, side), 0.7 * size);
        else
            fs_figure_line(&canvas->figure, FS_PEN_BED, top, fs_xy_step(top, depth, side));
    }
    fs_figure_line(&canvas->figure, FS_PEN_SUPPORT, fs_xy_step(stroke.start, depth, side),
                   fs_xy_step(stroke.end, depth, side));
    for (int i = 0; i < 3 * springs && canvas->labelled && room > 0.3; i++) {
        fs_xy at =
            fs_xy_step(fs_xy_between(stroke.start, stroke.end, (i + 1.0) / (3 * springs)), depth, side);
        fs_figure_line(&canvas->figure, FS_PEN_BED, at,
                       fs_xy_step(fs_xy_step(at, HATCH * size, side), -HATCH * size, stroke.along));
    }
}

void fs_draw_beds(fs_canvas *canvas)
{
    for (int m = 0; m < canvas->model->member_count; m++)
        if (fs_beam_has_bed(&canvas->model->members[m].beam))
            draw_bed(canvas, &canvas->model->members[m]);
}

void fs_describe_beds(fs_canvas *canvas)
{
    const fs_model *model = canvas->model;
    double least = INFINITY, most = 0;
    for (int i = 0; i < FS_BEDS * model->member_count; i++) {
        double stiffness = model->members[i / FS_BEDS].beam.bed[i % FS_BEDS];
        least = stiffness > 0 ? fmin(least, stiffness) : least;
        most = fmax(most, stiffness);
    }
    if (most == 0)
        return;
    char text[160] = "";
    fs_append(text, sizeof text, "foundation: k = %s", fs_format_rounded(least).text);
    if (least < most)
        fs_append(text, sizeof text, " to %s", fs_format_rounded(most).text);
    if (model->force_unit)
        fs_append(text, sizeof text, " %s/%s²", model->force_unit, model->length_unit);
    fs_canvas_caption(canvas, "%s", text);
    for (int m = 0; m < model->member_count && least < most && canvas->numbered; m++) {
        fs_bed_view bed = fs_main_bed_of(canvas, &model->members[m]);
        fs_stroke stroke = fs_stroke_of(canvas, &model->members[m]);
        fs_xy at = fs_xy_step(fs_xy_between(stroke.start, stroke.end, 0.4), bed.depth, bed.side);
        if (bed.stiffness > 0)
            fs_let_slide(fs_canvas_label(canvas, FS_PEN_CAPTION, FS_RANK_REMARK, at, bed.side, "k = %s",
                                         fs_format_rounded(bed.stiffness).text),
                         fs_xy_times(0.3 * stroke.length, stroke.along));
    }
}
