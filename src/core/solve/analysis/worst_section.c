/* The greatest effect F(a) at section a is the upper envelope of smooth curves, one for each way to place the
 * loads. So F may have many humps, but its corners point down, except at the breaks: the member's ends, and
 * the sections at which one axle stands while another is on a joint of the path. Between two breaks
 * F'' >= -C, and between two tried sections that are h apart
 *
 *     F <= chord + C h² t (1 - t) / 2.
 *
 * The breaks and a grid are tried first. Then every gap in which this bound passes the best value so far is
 * halved, until none is left (branch and bound). C is a multiple of the sharpest
 * bend that the tried sections show. The least effect is the greatest of -F. */
#include "solve/analysis/worst_section.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "element/member/compliance.h"
#include "solve/analysis/train.h"

#include <stdlib.h>
#include <string.h>

#define TOLERANCE 1e-11 /* of the largest effect */
#define BESIDE 4e-12    /* of the path's length: the least step that a train tells from none */
#define WIDE 1e-3   /* of a zone: a bend over shorter gaps may be round-off, and counts only beside them */
#define SUMMIT 1e-5 /* of a zone: the step of the parabola that places a summit */
#define SAFETY 4    /* on the sharpest bend */
enum { LEAST_GRID = 32, GRID_OF_ZONE = 8, TRIALS_OF_BREAK = 4, MOST_HALVINGS = 400, TRIALS_OF_SUMMIT = 3 };

typedef struct {
    double *at;
    int count, capacity;
} places;

typedef struct {
    double at;
    double stands_for; /* the break that it is on or just beside; else NAN */
    fs_extremes extremes;
} trial;

typedef struct {
    fs_section_effect *effect;
    void *context;
    double length, largest;
    int zones;
    double *bend;  /* the sharpest of each zone */
    trial *trials; /* along the member */
    int count, capacity;
} search;

double fs_bed_stretches(const fs_beam *beam)
{
    return fmax(ceil(beam->length * fs_bed_wave_number(beam, beam->length / 2)), 1);
}

/* On a bed the effects die away along the member, so each stretch is a zone with its own grid and its own C.
 */
static int count_zones(const fs_model *model, const fs_influence *influence)
{
    const fs_beam *beam = &model->members[influence->member].beam;
    return (int)fmin(fs_bed_stretches(beam), INT_MAX / GRID_OF_ZONE);
}

static int count_grid(int zones)
{
    return zones * GRID_OF_ZONE > LEAST_GRID ? zones * GRID_OF_ZONE : LEAST_GRID;
}

static double path_length(const fs_model *model, const fs_influence *influence)
{
    double length = 0;
    for (int i = 0; i < influence->path_length; i++)
        length += model->members[influence->path[i]].beam.length;
    return length;
}

static bool add_place(places *list, double at)
{
    if (!FS_RESERVE(list->at, list->capacity, list->count + 1))
        return false;
    list->at[list->count++] = at;
    return true;
}

/* The distances at which a line may have a corner or a jump: the nodes, and the faces of rigid zones. */
static bool find_joints(const fs_model *model, const fs_influence *influence, places *joints)
{
    double start = 0;
    bool ok = add_place(joints, 0);
    for (int i = 0; i < influence->path_length && ok; i++) {
        const fs_beam *beam = &model->members[influence->path[i]].beam;
        double first = beam->rigid[influence->backward[i]], last = beam->rigid[!influence->backward[i]];
        ok = (first == 0 || add_place(joints, start + first)) &&
             (last == 0 || add_place(joints, start + beam->length - last)) &&
             add_place(joints, start + beam->length);
        start += beam->length;
    }
    return ok;
}

/* The breaks inside a member that the path enters at the distance `start`. */
static bool add_breaks(const fs_train *train, const places *joints, double start, double length,
                       bool backward, double near, places *breaks)
{
    for (int i = 0; i < train->axle_count; i++)
        for (int j = 0; j < train->axle_count; j++)
            for (int k = 0; k < joints->count; k++) {
                double gone = joints->at[k] - start + (train->axles[j].offset - train->axles[i].offset);
                if (gone > near && gone < length - near &&
                    !add_place(breaks, backward ? length - gone : gone))
                    return false;
            }
    return true;
}

/* In order, and more than `near` apart. */
static bool find_breaks(const fs_model *model, const fs_influence *influence, double near, places *breaks)
{
    double length = model->members[influence->member].beam.length, start = 0;
    const fs_train *train = fs_train_of(model, influence);
    places joints = {0};
    bool ok = add_place(breaks, 0) && find_joints(model, influence, &joints);
    for (int i = 0; i < influence->path_length && train && ok; i++) {
        if (influence->path[i] == influence->member)
            ok = add_breaks(train, &joints, start, length, influence->backward[i], near, breaks);
        start += model->members[influence->path[i]].beam.length;
    }
    free(joints.at);
    if (!ok)
        return false;
    qsort(breaks->at, (size_t)breaks->count, sizeof *breaks->at, fs_compare_numbers);
    int kept = 1;
    for (int i = 1; i < breaks->count; i++)
        if (breaks->at[i] - breaks->at[kept - 1] > near)
            breaks->at[kept++] = breaks->at[i];
    breaks->count = kept;
    return add_place(breaks, length);
}

static double step_beside(const fs_model *model, const fs_influence *influence)
{
    return fmin(BESIDE * path_length(model, influence),
                SUMMIT * model->members[influence->member].beam.length);
}

double fs_sections_to_try(const fs_model *model, const fs_influence *influence, double enough)
{
    double count = count_grid(count_zones(model, influence)) + 2 * (MOST_HALVINGS + TRIALS_OF_SUMMIT);
    places breaks = {0};
    if (count <= enough && find_breaks(model, influence, 4 * step_beside(model, influence), &breaks))
        count += (double)TRIALS_OF_BREAK * breaks.count;
    free(breaks.at);
    return count;
}

/* Tries a section, which takes that place in the list. */
static fs_status try_section(search *s, int index, double at, double stands_for)
{
    trial new = {.at = at, .stands_for = stands_for};
    fs_status status = s->effect(s->context, at, &new.extremes);
    if (status != FS_OK)
        return status;
    if (!FS_RESERVE(s->trials, s->capacity, s->count + 1))
        return FS_NO_MEMORY;
    memmove(&s->trials[index + 1], &s->trials[index], sizeof new *(size_t)(s->count++ - index));
    s->trials[index] = new;
    s->largest = fmax(s->largest, fmax(-new.extremes.min, new.extremes.max));
    return FS_OK;
}

static fs_status try_breaks_and_grid(search *s, const places *breaks, double beside)
{
    fs_status status = try_section(s, 0, 0, 0);
    for (int b = 1; b < breaks->count && status == FS_OK; b++) {
        double from = breaks->at[b - 1], to = breaks->at[b];
        int gaps = (int)fmax(2, ceil(count_grid(s->zones) * (to - from) / s->length));
        status = try_section(s, s->count, from + beside, from);
        for (int i = 1; i < gaps && status == FS_OK; i++)
            status = try_section(s, s->count, from + (to - from) * i / gaps, NAN);
        if (status == FS_OK)
            status = try_section(s, s->count, to - beside, to);
        if (status == FS_OK)
            status = try_section(s, s->count, to, to);
    }
    return status;
}

static double height(const trial *t, bool greatest)
{
    return greatest ? t->extremes.max : -t->extremes.min;
}

static bool is_at_break(const trial *t)
{
    return !isnan(t->stands_for);
}

/* -F'' at a trial, from it and its two neighbours. */
static double bend_at(const trial *t, bool greatest)
{
    if (is_at_break(t))
        return 0;
    double before = t->at - t[-1].at, after = t[1].at - t->at, here = height(t, greatest);
    return 2 * ((here - height(t - 1, greatest)) / before + (here - height(t + 1, greatest)) / after) /
           (before + after);
}

static int zone_of(const search *s, const trial *t)
{
    return (int)fmin(s->zones * t->at / s->length, s->zones - 1);
}

static void note_bends(search *s, bool greatest)
{
    double wide = WIDE * s->length / s->zones;
    for (const trial *t = s->trials + 1; t < s->trials + s->count - 1; t++)
        if (t->at - t[-1].at > wide && t[1].at - t->at > wide)
            s->bend[zone_of(s, t)] = fmax(s->bend[zone_of(s, t)], bend_at(t, greatest));
}

/* The most that F can be between this trial and the next. */
static double bound_after(const search *s, const trial *t, bool greatest)
{
    double bend = fmax(fmax(s->bend[zone_of(s, t)], s->bend[zone_of(s, t + 1)]),
                       fmax(bend_at(t, greatest), bend_at(t + 1, greatest)));
    double h = t[1].at - t->at, bulge = SAFETY * bend * h * h / 2;
    double a = height(t, greatest), b = height(t + 1, greatest), spare = bulge - fabs(a - b);
    return fmax(a, b) + (spare > 0 ? spare * spare / (4 * bulge) : 0);
}

static double best_height(const search *s, bool greatest)
{
    double best = -INFINITY;
    for (int i = 0; i < s->count; i++)
        best = fmax(best, height(&s->trials[i], greatest));
    return best;
}

/* Of the gaps that may hold a better value, that with the highest bound, or else with the highest end. -1 if
 * there is none. */
static int gap_to_halve(const search *s, bool greatest, bool by_bound)
{
    double to_beat = best_height(s, greatest) + TOLERANCE * s->largest, highest = -INFINITY;
    int chosen = -1;
    for (int i = 0; i + 1 < s->count; i++) {
        const trial *t = &s->trials[i];
        double bound = bound_after(s, t, greatest);
        double rank = by_bound ? bound : fmax(height(t, greatest), height(t + 1, greatest));
        if (bound > to_beat && rank > highest && t[1].at - t->at > BESIDE * s->length) {
            highest = rank;
            chosen = i;
        }
    }
    return chosen;
}

/* Where F is level the bounds never settle. Taking turns keeps such a stretch from using up the halvings that
 * the best hump needs. */
static fs_status halve_gaps(search *s, bool greatest)
{
    memset(s->bend, 0, sizeof *s->bend * (size_t)s->zones);
    fs_status status = FS_OK;
    for (int step = 0; step < MOST_HALVINGS && status == FS_OK; step++) {
        note_bends(s, greatest);
        int i = gap_to_halve(s, greatest, step % 2 == 0);
        if (i < 0)
            break;
        status = try_section(s, i + 1, (s->trials[i].at + s->trials[i + 1].at) / 2, NAN);
    }
    return status;
}

/* The first of the best trials. A break itself goes before those that are all but on it. */
static trial first_best(const search *s, bool greatest)
{
    double enough = best_height(s, greatest) - 2 * TOLERANCE * s->largest;
    const trial *first = s->trials, *end = s->trials + s->count;
    while (first + 1 < end && height(first, greatest) < enough)
        first++;
    for (const trial *t = first; t < end && t->at - first->at < SUMMIT * s->length / s->zones; t++)
        if (t->at == t->stands_for && height(t, greatest) >= enough)
            return *t;
    return *first;
}

/* A summit is so flat that its height tells its place to only half the digits. A parabola tells the rest. */
static fs_status place_summit(const search *s, bool greatest, trial *best)
{
    double step = SUMMIT * s->length / s->zones;
    if (is_at_break(best) || best->at < step || best->at > s->length - step)
        return FS_OK;
    trial before, after, summit = *best;
    fs_status status = s->effect(s->context, best->at - step, &before.extremes);
    if (status == FS_OK)
        status = s->effect(s->context, best->at + step, &after.extremes);
    if (status != FS_OK)
        return status;
    double a = height(&before, greatest), b = height(&after, greatest), here = height(best, greatest);
    double shift = step * (b - a) / (2 * (2 * here - a - b));
    if (!(fabs(shift) < 4 * step) || best->at + shift < 0 || best->at + shift > s->length)
        return FS_OK;
    summit.at += shift;
    status = s->effect(s->context, summit.at, &summit.extremes);
    if (status == FS_OK && height(&summit, greatest) > here)
        *best = summit;
    return status;
}

static fs_status find_worst(search *s, bool greatest, fs_worst_section *worst)
{
    fs_status status = halve_gaps(s, greatest);
    if (status != FS_OK)
        return status;
    trial best = first_best(s, greatest);
    status = place_summit(s, greatest, &best);
    *worst = (fs_worst_section){is_at_break(&best) ? best.stands_for : best.at, best.extremes};
    return status;
}

fs_status fs_find_worst_sections(const fs_model *model, const fs_influence *influence,
                                 fs_section_effect *effect, void *context, fs_worst_section worst[2])
{
    search s = {.effect = effect,
                .context = context,
                .length = model->members[influence->member].beam.length,
                .zones = count_zones(model, influence)};
    double beside = step_beside(model, influence);
    places breaks = {0};
    s.bend = malloc(sizeof *s.bend * (size_t)s.zones);
    bool ready = s.bend && find_breaks(model, influence, 4 * beside, &breaks);
    fs_status status = ready ? try_breaks_and_grid(&s, &breaks, beside) : FS_NO_MEMORY;
    for (int greatest = 0; greatest < 2 && status == FS_OK; greatest++)
        status = find_worst(&s, greatest, &worst[greatest]);
    free(breaks.at);
    free(s.bend);
    free(s.trials);
    return status;
}
