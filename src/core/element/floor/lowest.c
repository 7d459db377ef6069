/* A new arc is compared with each that it overlaps. Their difference is a quadratic, and between its roots
 * one of the two is the lower. */
#include "element/floor/lowest.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

static void append(fs_lowest *lowest, const fs_arc *arc, double from, double to)
{
    if (!(from < to))
        return;
    fs_arc *last = lowest->count > 0 ? &lowest->arcs[lowest->count - 1] : NULL;
    if (last && last->s0 == arc->s0 && last->c[0] == arc->c[0] && last->c[1] == arc->c[1] &&
        last->c[2] == arc->c[2] && last->is_ceiling == arc->is_ceiling) {
        last->to = to;
    } else if (FS_RESERVE(lowest->arcs, lowest->capacity, lowest->count + 1)) {
        last = &lowest->arcs[lowest->count++];
        *last = *arc;
        last->from = from;
        last->to = to;
    } else {
        lowest->failed = true;
    }
}

void fs_lowest_start(fs_lowest *lowest, fs_arc ceiling)
{
    lowest->count = 0;
    ceiling.is_ceiling = true;
    append(lowest, &ceiling, ceiling.from, ceiling.to);
}

static double steepness(const fs_arc *arc)
{
    return fabs(arc->c[1]) + fabs(arc->c[2]) * (arc->to - arc->from);
}

/* a - b, about the origin of the steeper one, whose digits another origin would cancel. */
static fs_arc difference(const fs_arc *a, const fs_arc *b)
{
    double s0 = steepness(a) > steepness(b) ? a->s0 : b->s0;
    double slope = a->c[1] + 2 * a->c[2] * (s0 - a->s0) - b->c[1] - 2 * b->c[2] * (s0 - b->s0);
    return (fs_arc){.s0 = s0, .c = {fs_arc_at(a, s0) - fs_arc_at(b, s0), slope, a->c[2] - b->c[2]}};
}

/* Ascending; a root that does not exist is infinite. */
static void find_roots(const fs_arc *arc, double roots[2])
{
    const double *c = arc->c;
    double discriminant = c[1] * c[1] - 4 * c[2] * c[0], first = INFINITY, second = INFINITY;
    if (discriminant > 0) {
        double q = -(c[1] + copysign(sqrt(discriminant), c[1])) / 2;
        first = arc->s0 + c[0] / q;
        second = c[2] != 0 ? arc->s0 + q / c[2] : INFINITY;
    }
    roots[0] = fmin(first, second);
    roots[1] = fmax(first, second);
}

static void append_lower(fs_lowest *lowest, const fs_arc *old, const fs_arc *arc, double from, double to)
{
    fs_arc excess = difference(arc, old);
    double cuts[3] = {0, 0, to};
    find_roots(&excess, cuts);
    for (int i = 0; i < 3; i++) {
        double end = fmin(fmax(cuts[i], from), to);
        /* Simpson's sum, as the two may touch at any one point. */
        double sum =
            fs_arc_at(&excess, from) + 4 * fs_arc_at(&excess, (from + end) / 2) + fs_arc_at(&excess, end);
        append(lowest, sum < 0 ? arc : old, from, end);
        from = end;
    }
}

void fs_lowest_add(fs_lowest *lowest, fs_arc arc)
{
    int count = lowest->count;
    if (count == 0 || arc.to <= lowest->arcs[0].from || arc.from >= lowest->arcs[count - 1].to)
        return;
    *lowest = (fs_lowest){.arcs = lowest->spare,
                          .capacity = lowest->spare_capacity,
                          .spare = lowest->arcs,
                          .spare_capacity = lowest->capacity,
                          .failed = lowest->failed};
    for (const fs_arc *old = lowest->spare; old < lowest->spare + count; old++) {
        double from = fmax(old->from, arc.from), to = fmin(old->to, arc.to);
        if (from < to) {
            append(lowest, old, old->from, from);
            append_lower(lowest, old, &arc, from, to);
            append(lowest, old, to, old->to);
        } else {
            append(lowest, old, old->from, old->to);
        }
    }
}

bool fs_lowest_is_open(const fs_lowest *lowest, double length)
{
    for (int i = 0; i < lowest->count; i++)
        if (lowest->arcs[i].is_ceiling && lowest->arcs[i].to - lowest->arcs[i].from > length)
            return true;
    return false;
}

void fs_lowest_clear(fs_lowest *lowest)
{
    free(lowest->arcs);
    free(lowest->spare);
    *lowest = (fs_lowest){0};
}
