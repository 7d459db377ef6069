/* Follows each influence line along its path, for its ordinates and for the train that runs over it. */
#include "base/numeric.h"
#include "solve/analysis/admissible.h"
#include "solve/analysis/influence_shape.h"
#include "solve/analysis/train.h"

#include <stdlib.h>

#define NOISE 1e-12     /* of the largest ordinate that a unit force could cause */
#define SAME_PLACE 1e-9 /* of a member's length */

typedef struct {
    fs_solver_run *run;
    const fs_influence *influence;
    double at;
    double noise;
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

static fs_status find_line(line *l, fs_influence_line *out)
{
    const fs_model *model = l->run->model;
    const fs_influence *influence = l->influence;
    l->noise = NOISE * (influence->direction >= FS_PHI_X ? fs_model_size(model) : 1);
    l->stretch_count = l->ordinate_count = 0;
    fs_status status = fs_influence_shape_find(&l->shape, influence, l->at);
    double start = 0;
    for (int i = 0; i < influence->path_length && status == FS_OK; i++) {
        int m = influence->path[i];
        double length = model->members[m].beam.length;
        if (!fs_influence_shape_take_member(&l->shape, m) ||
            !add_ordinates(l, m, influence->backward[i], start) ||
            !add_stretches(l, m, influence->backward[i], start))
            return FS_NO_MEMORY;
        start += length;
    }
    fs_ordinate *kept;
    if (status != FS_OK || !FS_NEW(&l->run->solution->arena, kept, l->ordinate_count))
        return FS_NO_MEMORY;
    for (int i = 0; i < l->ordinate_count; i++)
        kept[i] = l->ordinates[i];
    *out = (fs_influence_line){.influence = (int)(influence - model->influences),
                               .at = l->at,
                               .ordinates = kept,
                               .count = l->ordinate_count};
    fs_curve curve = {l->stretches, l->stretch_count, start, l->noise};
    bool ran = influence->train < 0 || fs_run_train(&curve, &model->trains[influence->train], &out->train);
    return ran ? FS_OK : FS_NO_MEMORY;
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
        int sections = fs_influence_line_count(model, l.influence);
        for (int s = 0; s < sections && status == FS_OK; s++) {
            double share = (double)solution->influence_line_count / (double)count;
            fs_report_progress(run->options, "solving", run->done + (run->step_ends_at - run->done) * share);
            l.at = section_at(model, l.influence, s);
            status = find_line(&l, &solution->influence_lines[solution->influence_line_count++]);
        }
    }
    free(l.stretches);
    free(l.ordinates);
    fs_influence_shape_clear(&l.shape);
    return status;
}
