/* A member that keeps within the tolerance of an edge is laid exactly on it. What remains of the member is
 * cut where it crosses the edges, and the pieces inside are kept. */
#include "element/floor/bearers.h"

#include "base/memory.h"

#include <stdlib.h>

static const double MOST_SKEW = 0.05; /* the sine of the angle between an edge and a member along it */

static void append(fs_bearers *bearers, fs_bearer bearer)
{
    if (FS_RESERVE(bearers->items, bearers->capacity, bearers->count + 1))
        bearers->items[bearers->count++] = bearer;
    else
        bearers->failed = true;
}

static void add_along_edge(fs_bearers *bearers, const fs_floor_member *member, int edge)
{
    const fs_polygon *outline = bearers->outline;
    fs_uv a = outline->corners[edge], b = fs_edge_end(outline, edge), along = fs_uv_direction(a, b);
    fs_uv p = fs_uv_along(along, fs_uv_span(a, member->end[0]));
    fs_uv q = fs_uv_along(along, fs_uv_span(a, member->end[1]));
    double length = fs_uv_distance(a, b);
    double at[2] = {fmax(fmin(p.u, q.u), 0), fmin(fmax(p.u, q.u), length)};
    if (at[1] - at[0] <= outline->noise || fabs(q.v - p.v) > MOST_SKEW * member->length)
        return;
    fs_bearer bearer = {.of = *member, .edge = edge};
    for (int end = 0; end < 2; end++) {
        bearer.share[end] = (at[end] - p.u) / (q.u - p.u);
        bearer.end[end] = fs_uv_between(a, b, at[end] / length);
        if (fabs(fs_uv_between(p, q, bearer.share[end]).v) > outline->tolerance)
            return;
    }
    append(bearers, bearer);
}

/* The least share beyond `from` at which the member meets an edge or passes a corner; or 1. */
static double next_cut(const fs_polygon *outline, const fs_floor_member *member, double from)
{
    fs_uv start = member->end[0], along = fs_uv_direction(start, member->end[1]);
    double length = fs_uv_distance(start, member->end[1]), nearest = length;
    for (int c = 0; c < outline->count; c++) {
        fs_uv a = fs_uv_along(along, fs_uv_span(start, outline->corners[c]));
        fs_uv b = fs_uv_along(along, fs_uv_span(start, fs_edge_end(outline, c)));
        double cuts[2] = {fabs(a.v) <= outline->noise ? a.u : length,
                          a.v * b.v < 0 ? fs_uv_between(a, b, a.v / (a.v - b.v)).u : length};
        for (int i = 0; i < 2; i++)
            if (cuts[i] > from * length + outline->noise && cuts[i] < length - outline->noise)
                nearest = fmin(nearest, cuts[i]);
    }
    return nearest / length;
}

/* A member of the next panel may poke in by the rounding of its end. */
static bool lies_inside(const fs_polygon *outline, const fs_uv end[2])
{
    fs_uv middle = fs_uv_between(end[0], end[1], 0.5);
    return fs_polygon_contains(outline, middle) &&
           (fs_polygon_distance(outline, middle) > outline->tolerance ||
            fs_polygon_distance(outline, end[0]) > outline->tolerance ||
            fs_polygon_distance(outline, end[1]) > outline->tolerance);
}

/* The member's stretches along edges are the bearers from `first` on. */
static void add_inside(fs_bearers *bearers, const fs_floor_member *member, int first)
{
    const fs_polygon *outline = bearers->outline;
    int last = bearers->count;
    double noise = outline->noise / member->length, from = 0;
    while (from < 1 - noise) {
        double to = next_cut(outline, member, from), past_edge = from;
        for (int i = first; i < last; i++) {
            const double *share = bearers->items[i].share;
            if (fmin(share[0], share[1]) > from + noise)
                to = fmin(to, fmin(share[0], share[1]));
            else
                past_edge = fmax(past_edge, fmax(share[0], share[1]));
        }
        fs_bearer piece = {*member, .share = {from, to}, .edge = FS_INSIDE};
        for (int end = 0; end < 2; end++)
            piece.end[end] = fs_uv_between(member->end[0], member->end[1], piece.share[end]);
        if (past_edge == from && lies_inside(outline, piece.end))
            append(bearers, piece);
        from = past_edge > from ? past_edge : to;
    }
}

void fs_bearers_add(fs_bearers *bearers, const fs_floor_member *member)
{
    int first = bearers->count;
    if (fs_uv_distance(member->end[0], member->end[1]) <= bearers->outline->noise)
        return;
    for (int edge = 0; edge < bearers->outline->count; edge++)
        add_along_edge(bearers, member, edge);
    add_inside(bearers, member, first);
}

/* Adds the stretches of the edge that none of the first `count` bearers covers. */
static void add_free_stretches(fs_bearers *bearers, int edge, int count)
{
    const fs_polygon *outline = bearers->outline;
    fs_uv a = outline->corners[edge], b = fs_edge_end(outline, edge);
    double length = fs_uv_distance(a, b), from = 0;
    while (from < length - outline->noise) {
        double covered_to = from, next = length;
        for (int i = 0; i < count; i++) {
            const fs_bearer *bearer = &bearers->items[i];
            if (bearer->edge != edge)
                continue;
            double start = fs_uv_distance(a, bearer->end[0]);
            if (start <= from + outline->noise)
                covered_to = fmax(covered_to, fs_uv_distance(a, bearer->end[1]));
            else
                next = fmin(next, start);
        }
        if (covered_to == from)
            append(bearers, (fs_bearer){.of.member = FS_FREE_EDGE,
                                        .end = {fs_uv_between(a, b, from / length),
                                                fs_uv_between(a, b, next / length)},
                                        .edge = edge});
        from = covered_to > from ? covered_to : next;
    }
}

int fs_bearers_close(fs_bearers *bearers, const fs_uv *span)
{
    int count = bearers->count;
    for (int edge = 0; edge < bearers->outline->count; edge++)
        add_free_stretches(bearers, edge, count);
    for (int i = count; i < bearers->count; i++) {
        fs_uv gap = fs_uv_span(bearers->items[i].end[0], bearers->items[i].end[1]);
        if ((span ? fabs(fs_uv_cross(*span, gap)) : fs_uv_length(gap)) > bearers->outline->tolerance)
            return i;
    }
    return -1;
}

void fs_bearers_clear(fs_bearers *bearers)
{
    free(bearers->items);
    *bearers = (fs_bearers){.outline = bearers->outline};
}
