/* Follows each influence line along its path, for its ordinates and for the loads that move over it. */
#include "base/numeric.h"
#include "solve/analysis/admissible.h"
#include "solve/analysis/influence_shape.h"
#include "solve/analysis/train.h"
#include "solve/analysis/worst_section.h"

#include <stdlib.h>

#define NOISE 1e-12     /* of the largest ordinate that a unit force could cause */
#define SAME_PLACE 1e-9 /* of a member's length */

typedef struct {
    fs_solver_run *run;
    const fs_influence *influence;
    double at;
    double noise, length; /* of the path */
    fs_influence_shape shape;
    fs_stretch *stretches;
    fs_ordinate *ordinates;
    int stretch_count, stretch_capacity, ordinate_count, ordinate_capacity;
} line;

static bool add_ordinate(line *l, int m, double x, double distance, fs_side side)
{
    const fs_piece *piece = fs_field_piece(&l->shape.field, x, side);
    fs_polynomial over_piece = fs_influence_shape_over(&l->shape, m, piece);
    double value = fs_polynomial_at(&over_piece, (x - piece->from) / (piece->to - piece->from));
    fs_ordinate next = {m, x, distance, fs_without_noise(value, l->noise)};
    const fs_ordinate *last = l->ordinate_count ? &l->ordinates[l->ordinate_count - 1] : NULL;
    if (last && last->member == m && last->position == x && fabs(last->value - next.value) <= l->noise)
        return true;
    if (!FS_RESERVE(l->ordinates, l->ordinate_capacity, l->ordinate_count + 1))
        return false;
    l->ordinates[l->ordinate_count++] = next;
    return true;
}

/* At the stations and at the section, in the order in which the load meets them. */
static bool add_ordinates(line *l, int m, bool backward, double start)
{
    double length = l->run->model->members[m].beam.length, near = SAME_PLACE * length;
    int stations = l->run->model->stations;
    double section = backward ? length - l->at : l->at;
    bool pending = m == l->influence->member, ok = true;
    for (int i = 0; i <= stations && ok; i++) {
        double gone = i == stations ? length : length * i / stations;
        if (pending && section <= gone + near) {
            pending = false;
            ok = add_ordinate(l, m, l->at, start + section, backward ? FS_AFTER : FS_BEFORE) &&
                 add_ordinate(l, m, l->at, start + section, backward ? FS_BEFORE : FS_AFTER);
            if (section >= gone - near)
                continue;
        }
        ok = ok && add_ordinate(l, m, backward ? length - gone : gone, start + gone, FS_AFTER);
    }
    return ok;
}

static bool add_stretches(line *l, int m, bool backward, double start)
{
    double length = l->run->model->members[m].beam.length;
    if (!FS_RESERVE(l->stretches, l->stretch_capacity, l->stretch_count + l->shape.field.count))
        return false;
    for (int i = 0; i < l->shape.field.count; i++) {
        const fs_piece *piece = &l->shape.field.pieces[backward ? l->shape.field.count - 1 - i : i];
        l->stretches[l->stretch_count++] =
            (fs_stretch){start + (backward ? length - piece->from : piece->from),
                         start + (backward ? length - piece->to : piece->to),
                         fs_influence_shape_over(&l->shape, m, piece)};
    }
    return true;
}

/* Sets the stretches, and the ordinates if they are wanted, to the line for that section. */
static fs_status follow_path(line *l, double at, bool with_ordinates)
{
    const fs_model *model = l->run->model;
    const fs_influence *influence = l->influence;
    l->at = at;
    l->noise = NOISE * (influence->direction >= FS_PHI_X ? fs_model_size(model) : 1);
    l->length = 0;
    l->stretch_count = l->ordinate_count = 0;
    fs_status status = fs_influence_shape_find(&l->shape, influence, at);
    for (int i = 0; i < influence->path_length && status == FS_OK; i++) {
        int m = influence->path[i];
        if (!fs_influence_shape_take_member(&l->shape, m) ||
            (with_ordinates && !add_ordinates(l, m, influence->backward[i], l->length)) ||
            !add_stretches(l, m, influence->backward[i], l->length))
            return FS_NO_MEMORY;
        l->length += model->members[m].beam.length;
    }
    return status;
}

static fs_status move_loads(const line *l, fs_extremes *extremes)
{
    fs_curve curve = {l->stretches, l->stretch_count, l->length, l->noise};
    const fs_train *train = fs_train_of(l->run->model, l->influence);
    *extremes = (fs_extremes){0};
    if (train && !fs_run_train(&curve, train, extremes))
        return FS_NO_MEMORY;
    if (l->influence->has_lane)
        fs_add_lane(&curve, l->influence->lane, extremes);
    return FS_OK;
}

/* Adds the line for that section to the solution. */
static fs_status add_line(line *l, double at)
{
    fs_solution *solution = l->run->solution;
    fs_status status = follow_path(l, at, true);
    if (status != FS_OK)
        return status;
    fs_ordinate *kept;
    if (!FS_NEW(&solution->arena, kept, l->ordinate_count))
        return FS_NO_MEMORY;
    for (int i = 0; i < l->ordinate_count; i++)
        kept[i] = l->ordinates[i];
    fs_influence_line *added = &solution->influence_lines[solution->influence_line_count++];
    *added = (fs_influence_line){.influence = (int)(l->influence - l->run->model->influences),
                                 .at = at,
                                 .ordinates = kept,
                                 .count = l->ordinate_count};
    return move_loads(l, &added->moving);
}

static fs_status effect_at(void *context, double at, fs_extremes *extremes)
{
    fs_status status = follow_path(context, at, false);
    return status == FS_OK ? move_loads(context, extremes) : status;
}

/* The lines of the two worst sections, in order along the member; one line if they are the same. */
static fs_status add_worst_lines(line *l)
{
    fs_solution *solution = l->run->solution;
    fs_worst_section worst[2];
    fs_status status = fs_find_worst_sections(l->run->model, l->influence, effect_at, l, worst);
    if (status != FS_OK)
        return status;
    fs_influence_line *first = &solution->influence_lines[solution->influence_line_count];
    bool differ = worst[0].at != worst[1].at, greatest_first = worst[1].at < worst[0].at;
    status = add_line(l, worst[greatest_first].at);
    if (status == FS_OK && differ)
        status = add_line(l, worst[!greatest_first].at);
    if (status != FS_OK)
        return status;
    fs_influence_line *least = first + greatest_first, *greatest = first + (differ && !greatest_first);
    least->is_worst[0] = greatest->is_worst[1] = true;
    /* An extreme may be reached only just beside its section. */
    fs_extremes_add(&least->moving, worst[0].extremes.min, worst[0].extremes.min_at, 0);
    fs_extremes_add(&greatest->moving, worst[1].extremes.max, worst[1].extremes.max_at, 0);
    return FS_OK;
}

/* Where line s of a row has its section. */
static double section_at(const fs_model *model, const fs_influence *influence, int s)
{
    if (fs_influence_line_count(model, influence) == 1)
        return influence->at;
    double length = model->members[influence->member].beam.length;
    return s == model->stations ? length : length * s / model->stations;
}

fs_status fs_find_influence_lines(fs_solver_run *run)
{
    const fs_model *model = run->model;
    fs_solution *solution = run->solution;
    size_t count = 0;
    for (int i = 0; i < model->influence_count; i++)
        count += (size_t)fs_influence_line_count(model, &model->influences[i]);
    line l = {.run = run};
    bool ready =
        fs_influence_shape_start(&l.shape, run) && FS_NEW(&solution->arena, solution->influence_lines, count);
    fs_status status = ready ? FS_OK : FS_NO_MEMORY;
    for (int i = 0; i < model->influence_count && status == FS_OK; i++) {
        l.influence = &model->influences[i];
        int sections = l.influence->seeks_worst ? 1 : fs_influence_line_count(model, l.influence);
        for (int s = 0; s < sections && status == FS_OK; s++) {
            double share = (double)solution->influence_line_count / (double)count;
            fs_report_progress(run->options, "solving", run->done + (run->step_ends_at - run->done) * share);
            status = l.influence->seeks_worst ? add_worst_lines(&l)
                                              : add_line(&l, section_at(model, l.influence, s));
        }
    }
    free(l.stretches);
    free(l.ordinates);
    fs_influence_shape_clear(&l.shape);
    return status;
}
