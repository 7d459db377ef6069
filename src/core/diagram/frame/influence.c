#include "diagram/frame/influence.h"

#include <stdlib.h>

#include "base/text.h"
#include "diagram/frame/ordinates.h"
#include "diagram/frame/structure.h"
#include "diagram/paper/glyph.h"

static const double HEIGHT = 34, ROUND_OFF = 1e-9;

/* The reaction or internal force that the line is about. */
static fs_quantity quantity_of(const fs_model *model, const fs_influence *influence)
{
    fs_quantity list[FS_QUANTITIES];
    int count = fs_quantities(model, list);
    for (int i = 0; i < count && influence->member >= 0; i++)
        if (list[i].index == FS_FORCE(influence->direction))
            return list[i];
    return (fs_quantity){.name = fs_reaction_name(model, influence->direction),
                         .sign = 1,
                         .measure = influence->direction < FS_PHI_X ? FS_FORCE_VALUE : FS_MOMENT_VALUE};
}

/* Positive ordinates point against the load: upward for a weight. The load may cross the member backward. */
static void draw_stretch(fs_canvas *canvas, fs_plot *plot, const fs_influence *influence,
                         const fs_ordinate *ordinates, int count, double scale)
{
    const fs_member *member = &canvas->model->members[ordinates->member];
    bool backward = ordinates[0].position > ordinates[count - 1].position;
    fs_samples samples = {0};
    for (int i = 0; i < count; i++) {
        const fs_ordinate *ordinate = &ordinates[backward ? count - 1 - i : i];
        bool zero = fabs(scale * ordinate->value) <= ROUND_OFF * fmax(-plot->min, plot->max);
        fs_sample sample = {ordinate->position / member->beam.length, zero ? 0 : scale * ordinate->value,
                            true, false};
        fs_samples_add(canvas, &samples, sample);
    }
    fs_stroke stroke = fs_stroke_of(canvas, member);
    fs_xy side = fs_xy_times(-1, fs_stroke_side(canvas, &stroke, influence->unit_load));
    fs_draw_ordinates(canvas, plot, member, side, &samples);
    free(samples.items);
}

static void draw_line(fs_canvas *canvas, const fs_influence *influence, const fs_influence_line *line,
                      double scale)
{
    fs_plot plot = {.height = fmin(HEIGHT, fmax(0.5 * canvas->view.run, 12))};
    for (int i = 0; i < line->count; i++) {
        plot.min = fmin(plot.min, scale * line->ordinates[i].value);
        plot.max = fmax(plot.max, scale * line->ordinates[i].value);
    }
    if (fmax(-plot.min, plot.max) <= ROUND_OFF * fabs(scale) * fmin(1, fs_model_size(canvas->model))) {
        fs_canvas_caption(canvas, "zero everywhere");
        return;
    }
    for (int first = 0, end; first < line->count; first = end) {
        for (end = first; end < line->count && line->ordinates[end].member == line->ordinates[first].member;)
            end++;
        draw_stretch(canvas, &plot, influence, &line->ordinates[first], end - first, scale);
    }
    free(plot.falling);
}

/* A ring around the node, or a stroke through the section. */
static void mark_subject(fs_canvas *canvas, const fs_influence *influence, double at, const char *name)
{
    fs_xy centre, side = FS_DOWN;
    if (influence->member >= 0) {
        const fs_member *member = &canvas->model->members[influence->member];
        fs_stroke stroke = fs_stroke_of(canvas, member);
        centre = fs_xy_between(stroke.start, stroke.end, at / member->beam.length);
        side = fs_xy_across(stroke.along);
        side = fs_xy_times(side.y < 0 ? -1 : 1, side);
        fs_figure_line(&canvas->figure, FS_PEN_REACTION, fs_xy_step(centre, -6, side),
                       fs_xy_step(centre, 6, side));
    } else {
        centre = canvas->nodes[influence->node];
        fs_draw_ring(&canvas->figure, FS_PEN_REACTION, centre, 6);
    }
    fs_canvas_label(canvas, FS_PEN_REACTION, FS_RANK_EXTREME, fs_xy_step(centre, 6, side), side, "%s", name);
}

static void add_captions(fs_canvas *canvas, const fs_influence *influence, const fs_influence_line *line,
                         const fs_quantity *quantity)
{
    const fs_model *model = canvas->model;
    int axis = 0;
    for (int i = 1; i < 3; i++)
        if (fabs(influence->unit_load[i]) > fabs(influence->unit_load[axis]))
            axis = i;
    fs_canvas_caption(canvas, "for a unit force along %c%c", influence->unit_load[axis] < 0 ? '-' : '+',
                      fs_axis_letter(model, axis));
    if (!fs_has_moving_load(influence))
        return;
    char loads[200] = "";
    if (influence->train >= 0)
        fs_append(loads, sizeof loads, "train %s", fs_shortened(model->trains[influence->train].id).text);
    if (influence->has_lane)
        fs_append(loads, sizeof loads, "%sa lane load of %s", *loads ? " and " : "",
                  fs_format_rounded(influence->lane).text);
    if (influence->has_lane && model->force_unit)
        fs_append(loads, sizeof loads, " %s/%s", model->force_unit, model->length_unit);
    double noise = ROUND_OFF * fmax(fabs(line->moving.min), fabs(line->moving.max));
    fs_extremes e = fs_signed_extremes(line->moving, quantity->sign, noise);
    fs_canvas_caption(canvas, "under %s: from %s to %s%s", *loads ? loads : "it",
                      fs_format_rounded(fs_shown(model, quantity->measure, e.min)).text,
                      fs_format_rounded(fs_shown(model, quantity->measure, e.max)).text,
                      fs_unit_after_number(model, quantity->measure).text);
    bool least = line->is_worst[quantity->sign < 0], greatest = line->is_worst[quantity->sign > 0];
    if (least || greatest)
        fs_canvas_caption(canvas, "the section with the %s %s of the member",
                          least && greatest ? "least and the greatest"
                          : least           ? "least"
                                            : "greatest",
                          quantity->name);
}

void fs_draw_influence_line(fs_canvas *canvas, const fs_influence_line *line)
{
    const fs_model *model = canvas->model;
    const fs_influence *influence = &model->influences[line->influence];
    fs_quantity quantity = quantity_of(model, influence);
    fs_short_name id = fs_shortened(influence->id);
    if (influence->member >= 0)
        fs_canvas_title(canvas, "influence", "Influence line: %s (%s in %s at %s)", id.text, quantity.name,
                        fs_shortened(model->members[influence->member].id).text,
                        fs_format_rounded(line->at).text);
    else
        fs_canvas_title(canvas, "influence", "Influence line: %s (%s at node %s)", id.text, quantity.name,
                        fs_shortened(model->nodes[influence->node].id).text);
    fs_draw_body(canvas);
    draw_line(canvas, influence, line, fs_shown(model, quantity.measure, quantity.sign));
    fs_draw_frame(canvas, NULL);
    mark_subject(canvas, influence, line->at, quantity.name);
    add_captions(canvas, influence, line, &quantity);
}
