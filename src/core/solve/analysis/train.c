/* The effect of a train with its head at s is Σ P η(s - offset) over its axles, where η is the influence
 * line. Between the stops at which an axle meets the end of a stretch, that is one polynomial in s. Its
 * extremes are at the roots of its derivative or at a stop, so they are exact. A lane load covers the
 * parts of the line between its roots that have the adverse sign. */
#include "solve/analysis/train.h"

#include "base/numeric.h"

#include <stdlib.h>

#define SAME_PLACE 1e-12 /* of the path's length */

static const fs_stretch *stretch_at(const fs_curve *line, double distance)
{
    int low = 0, high = line->count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (fmax(line->stretches[middle].from, line->stretches[middle].to) < distance)
            low = middle + 1;
        else
            high = middle;
    }
    return distance < 0 || low == line->count ? NULL : &line->stretches[low];
}

static double share_of(const fs_stretch *stretch, double distance)
{
    return (distance - stretch->from) / (stretch->to - stretch->from);
}

static double ordinate(const fs_stretch *stretch, double distance)
{
    return fs_polynomial_at(&stretch->value, share_of(stretch, distance));
}

/* At one instant several axles may stand on jumps of the line or on the ends of the path. Each takes the
 * worse side. */
static void halt_train(const fs_curve *line, const fs_train *train, double head, double tie,
                       fs_extremes *extremes)
{
    double least = 0, most = 0, near = SAME_PLACE * line->length;
    for (const fs_axle *axle = train->axles; axle < train->axles + train->axle_count; axle++) {
        double distance = head - axle->offset, effect[2];
        const fs_stretch *side[2] = {stretch_at(line, distance - near), stretch_at(line, distance + near)};
        if (!side[0] && !side[1])
            continue;
        for (int i = 0; i < 2; i++)
            effect[i] = axle->load * ordinate(side[i] ? side[i] : side[!i], distance);
        least += fmin(effect[0], effect[1]);
        most += fmax(effect[0], effect[1]);
    }
    fs_extremes_add(extremes, least, head, tie);
    fs_extremes_add(extremes, most, head, tie);
}

/* While no axle passes from one stretch to the next, the train's effect is one polynomial. */
static void move_train(const fs_curve *line, const fs_train *train, double from, double to, double tie,
                       fs_extremes *extremes)
{
    fs_polynomial effect, part;
    effect.terms = 0;
    for (const fs_axle *axle = train->axles; axle < train->axles + train->axle_count; axle++) {
        const fs_stretch *under = stretch_at(line, (from + to) / 2 - axle->offset);
        if (!under)
            continue;
        fs_polynomial_between(&under->value, share_of(under, from - axle->offset),
                              share_of(under, to - axle->offset), &part);
        fs_polynomial_add(&effect, axle->load, &part);
    }
    fs_extremes_add_polynomial(extremes, &effect, from, to, tie);
}

bool fs_run_train(const fs_curve *line, const fs_train *train, fs_extremes *extremes)
{
    double *stops = malloc(sizeof(double) * (size_t)train->axle_count * ((size_t)line->count + 1));
    if (!stops)
        return false;
    size_t count = 0;
    double noise = 0;
    for (const fs_axle *axle = train->axles; axle < train->axles + train->axle_count; axle++) {
        stops[count++] = axle->offset;
        for (int i = 0; i < line->count; i++)
            stops[count++] = axle->offset + fmax(line->stretches[i].from, line->stretches[i].to);
        noise += line->noise * fabs(axle->load);
    }
    qsort(stops, count, sizeof *stops, fs_compare_numbers);
    *extremes = FS_NO_EXTREMES;
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && stops[i] - stops[i - 1] > SAME_PLACE * line->length)
            move_train(line, train, stops[i - 1], stops[i], noise, extremes);
        halt_train(line, train, stops[i], noise, extremes);
    }
    extremes->min = fs_without_noise(extremes->min, noise);
    extremes->max = fs_without_noise(extremes->max, noise);
    free(stops);
    return true;
}

void fs_add_lane(const fs_curve *line, double load, fs_extremes *extremes)
{
    double least = 0, most = 0;
    for (const fs_stretch *stretch = line->stretches; stretch < line->stretches + line->count; stretch++) {
        double roots[FS_MAX_TERMS], so_far = 0;
        int count = fs_polynomial_roots(&stretch->value, roots);
        fs_polynomial area = stretch->value;
        fs_polynomial_integrate(&area, load * fabs(stretch->to - stretch->from), 0);
        for (int i = 0; i <= count; i++) {
            double part = fs_polynomial_at(&area, i < count ? roots[i] : 1) - so_far;
            *(part < 0 ? &least : &most) += part;
            so_far += part;
        }
    }
    double noise = line->noise * fabs(load) * line->length;
    extremes->min += fs_without_noise(least, noise);
    extremes->max += fs_without_noise(most, noise);
}

const fs_train *fs_train_of(const fs_model *model, const fs_influence *influence)
{
    static const fs_axle axle = {.offset = 0, .load = 1};
    static const fs_train unit_load = {"unit load", &axle, 1};
    if (influence->train >= 0)
        return &model->trains[influence->train];
    return influence->seeks_worst && !influence->has_lane ? &unit_load : NULL;
}
