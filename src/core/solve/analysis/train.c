/* The effect of a train with its head at s is Σ P η(s - offset) over its axles, where η is the influence
 * line. Between the stops at which an axle meets the end of a stretch, that is one polynomial in s. Its
 * extremes are at the roots of its derivative or at a stop, so they are exact. */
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

static double ordinate(const fs_stretch *stretch, double distance)
{
    return fs_polynomial_at(&stretch->value, (distance - stretch->from) / (stretch->to - stretch->from));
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
static void move_train(const fs_curve *line, const fs_train *train, fs_gauss_rule points, double from,
                       double to, double tie, fs_extremes *extremes)
{
    double values[FS_MAX_TERMS] = {0};
    for (const fs_axle *axle = train->axles; axle < train->axles + train->axle_count; axle++) {
        const fs_stretch *under = stretch_at(line, (from + to) / 2 - axle->offset);
        for (int i = 0; under && i < points.count; i++) {
            double distance = from + points.t[i] * (to - from) - axle->offset;
            values[i] += axle->load * ordinate(under, distance);
        }
    }
    fs_polynomial effect;
    fs_polynomial_through(points.t, values, points.count, &effect);
    fs_extremes_add_polynomial(extremes, &effect, from, to, tie);
}

/* As many points as determine any of the line's polynomials. */
static fs_gauss_rule sample_points(const fs_curve *line)
{
    int terms = 0;
    for (int i = 0; i < line->count; i++)
        if (line->stretches[i].value.terms > terms)
            terms = line->stretches[i].value.terms;
    return fs_gauss(terms);
}

static int compare_numbers(const void *left, const void *right)
{
    double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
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
    qsort(stops, count, sizeof *stops, compare_numbers);
    fs_gauss_rule points = sample_points(line);
    *extremes = FS_NO_EXTREMES;
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && stops[i] - stops[i - 1] > SAME_PLACE * line->length)
            move_train(line, train, points, stops[i - 1], stops[i], noise, extremes);
        halt_train(line, train, stops[i], noise, extremes);
    }
    extremes->min = fs_without_noise(extremes->min, noise);
    extremes->max = fs_without_noise(extremes->max, noise);
    free(stops);
    return true;
}
