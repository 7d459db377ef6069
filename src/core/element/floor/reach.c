/* Let the bearer lie on the u axis, with the side in question at v > 0. Each other bearer limits the width
 * h(s) that it carries at u = s, and the lowest limit holds.
 *
 * One way, along the direction d: the strip that ends at the other's point p begins at s = pᵤ - pᵥ dᵤ / dᵥ,
 * and half of it gives h = pᵥ / 2.
 *
 * To the nearest member: h(s) is the radius of the largest circle that touches the bearer at s and holds no
 * other. The centres of those circles bound the bearer's Voronoi region. A circle that touches the other at
 * p, where its normal is n, or that passes through its end p, has
 *
 *     h = pᵥ / (1 - nᵥ) at s = pᵤ + h nᵤ    (a straight line),
 *     h = ((s - pᵤ)² + pᵥ²) / 2pᵥ           (a parabola).
 *
 * A free end or a re-entrant corner is itself the nearest point for a fan of directions e. With the end as
 * origin, a circle through it with its centre at r e that touches a line at the distance d, or that passes
 * through p, has
 *
 *     1 / r = (1 + n·e) / d,    or    1 / r = 2 p·e / p·p.
 *
 * With t = tan(θ / 2), e = (1 - t², 2t) / (1 + t²), so -(1 + t²) / r is a quadratic in t, and the lowest
 * holds again. */
#include "element/floor/reach.h"

#include "base/numeric.h"

#include <stddef.h>

static const double NARROWEST_FAN = 1e-6; /* in radians */

/* The straight line through two points (s, h). */
static void limit_by_line(fs_lowest *widths, fs_uv a, fs_uv b)
{
    fs_uv lower = a.v < b.v ? a : b;
    if (a.u != b.u)
        fs_lowest_add(widths, (fs_arc){fmin(a.u, b.u), fmax(a.u, b.u), lower.u,
                                       .c = {lower.v, (b.v - a.v) / (b.u - a.u)}});
}

static void limit_by_strips(fs_lowest *widths, const fs_uv p[2], fs_uv d)
{
    limit_by_line(widths, (fs_uv){p[0].u - p[0].v * d.u / d.v, p[0].v / 2},
                  (fs_uv){p[1].u - p[1].v * d.u / d.v, p[1].v / 2});
}

static void limit_by_circles(fs_lowest *widths, const fs_uv p[2], fs_uv along)
{
    for (int sign = -1; sign <= 1; sign += 2) {
        fs_uv n = {-sign * along.v, sign * along.u};
        double fall = n.v > 0 ? n.u * n.u / (1 + n.v) : 1 - n.v; /* 1 - nᵥ, without cancellation */
        if (fall < 1e-30)
            continue;
        double h[2] = {p[0].v / fall, p[1].v / fall};
        limit_by_line(widths, (fs_uv){p[0].u + h[0] * n.u, h[0]}, (fs_uv){p[1].u + h[1] * n.u, h[1]});
    }
}

static void limit_by_end(fs_lowest *widths, fs_uv p, double ceiling)
{
    if (p.v <= 0 || p.v >= 2 * ceiling)
        return;
    double half_chord = sqrt(p.v * (2 * ceiling - p.v));
    fs_lowest_add(widths, (fs_arc){p.u - half_chord, p.u + half_chord, p.u, .c = {p.v / 2, 0, 0.5 / p.v}});
}

/* Cuts off what lies at v < 0. False if nothing lies at v > 0. */
static bool keep_this_side(fs_uv p[2])
{
    if (p[0].v <= 0 && p[1].v <= 0)
        return false;
    for (int end = 0; end < 2; end++)
        if (p[end].v < 0)
            p[end] = (fs_uv){fs_uv_between(p[0], p[1], p[0].v / (p[0].v - p[1].v)).u, 0};
    return true;
}

bool fs_find_widths(const fs_neighbourhood *around, const fs_uv *span, int side, fs_lowest *widths)
{
    const fs_polygon *outline = around->all->outline;
    const fs_uv *own = around->own->end;
    fs_uv along = fs_uv_direction(own[0], own[1]), d = span ? fs_uv_along(along, *span) : (fs_uv){0, 1};
    d.v *= side;
    double ceiling = around->radius * fabs(d.v) / 2;
    fs_lowest_start(widths, (fs_arc){0, fs_uv_distance(own[0], own[1]), .c = {ceiling}});
    for (int i = 0; i < around->near_count; i++) {
        fs_uv p[2];
        for (int end = 0; end < 2; end++) {
            p[end] = fs_uv_along(along, fs_uv_span(own[0], around->all->items[around->near[i]].end[end]));
            p[end].v = side * fs_without_noise(p[end].v, outline->noise);
        }
        fs_uv whole[2] = {p[0], p[1]};
        if (!keep_this_side(p) || fmin(p[0].v, p[1].v) > 2 * ceiling)
            continue;
        if (span) {
            limit_by_strips(widths, p, d);
        } else {
            limit_by_circles(widths, p, fs_uv_direction(whole[0], whole[1]));
            limit_by_end(widths, p[0], ceiling);
            limit_by_end(widths, p[1], ceiling);
        }
    }
    return !fs_lowest_is_open(widths, outline->shortest);
}

/* The directions in which an end is the nearest point, as angles from the bearer's prolongation. */
typedef struct {
    fs_uv tip, ahead;
    double from, to;
    int bearers; /* that end there */
} fan;

static fs_uv seen_from(const fan *f, fs_uv point)
{
    return fs_uv_along(f->ahead, fs_uv_span(f->tip, point));
}

static bool passes_tip(const fan *f, const fs_bearer *bearer, double noise)
{
    return fs_uv_distance_to(f->tip, bearer->end[0], bearer->end[1]) <= noise;
}

/* Each bearer that leaves the tip takes the right angle to either side of it. False if nothing is left. */
static bool find_opening(const fs_neighbourhood *around, fan *f)
{
    double noise = around->all->outline->noise;
    const fs_bearer *edge = NULL;
    for (int i = 0; i < around->near_count; i++) {
        const fs_bearer *other = &around->all->items[around->near[i]];
        if (!passes_tip(f, other, noise))
            continue;
        f->bearers++;
        edge = other->edge != FS_INSIDE ? other : edge;
        for (int end = 0; end < 2; end++) {
            fs_uv p = seen_from(f, other->end[end]);
            if (fs_uv_length(p) <= noise)
                continue;
            double angle = atan2(p.v, p.u);
            if (angle > 0)
                f->to = fmin(f->to, angle - M_PI_2);
            else
                f->from = fmax(f->from, angle + M_PI_2);
        }
    }
    if (f->to - f->from < NARROWEST_FAN)
        return false;
    /* At a corner that is not re-entrant, the fan lies outside. */
    fs_uv middle = {cos((f->from + f->to) / 2), sin((f->from + f->to) / 2)};
    return !edge || fs_uv_cross(fs_uv_along(f->ahead, fs_uv_span(edge->end[0], edge->end[1])), middle) > 0;
}

/* For 1 / r = a + b·e, between two angles. */
static fs_arc fan_arc(double from, double to, double a, fs_uv b)
{
    return (fs_arc){tan(from / 2), tan(to / 2), .c = {-(a + b.u), -2 * b.v, -(a - b.u)}};
}

static void limit_fan(fs_lowest *work, const fan *f, const fs_bearer *other, double noise)
{
    fs_uv p[2] = {seen_from(f, other->end[0]), seen_from(f, other->end[1])};
    for (int end = 0; end < 2; end++)
        fs_lowest_add(work, fan_arc(f->from, f->to, 0, fs_uv_times(2 / fs_uv_dot(p[end], p[end]), p[end])));
    fs_uv along = fs_uv_direction(p[0], p[1]);
    double offset = fs_uv_cross(along, p[0]), d = fabs(offset);
    if (d <= 1e-6 * noise)
        return;
    fs_uv n = fs_uv_times(offset / d, (fs_uv){-along.v, along.u});
    /* The circle that touches at p has its centre twice as far round from n as p is. */
    double angles[2];
    for (int end = 0; end < 2; end++)
        angles[end] = atan2(n.v, n.u) + 2 * atan(fs_uv_cross(n, p[end]) / d);
    for (int turn = -1; turn <= 1; turn++) {
        double from = fmax(fmin(angles[0], angles[1]) + 2 * M_PI * turn, f->from);
        double to = fmin(fmax(angles[0], angles[1]) + 2 * M_PI * turn, f->to);
        if (from < to)
            fs_lowest_add(work, fan_arc(from, to, 1 / d, fs_uv_times(1 / d, n)));
    }
}

static fs_uv rim_at(const fs_arc *arc, double t)
{
    return fs_uv_times(-1 / fs_arc_at(arc, t), (fs_uv){1 - t * t, 2 * t});
}

/* A triangle; and beyond its chord, for a parabola of width w along its directrix, w³ / 12d. */
static double area_within(const fs_arc *arc)
{
    fs_uv first = rim_at(arc, arc->from), last = rim_at(arc, arc->to);
    double a = -(arc->c[0] + arc->c[2]) / 2, triangle = fs_uv_cross(first, last) / 2;
    if (a == 0)
        return triangle;
    fs_uv n = {(arc->c[2] - arc->c[0]) / (2 * a), -arc->c[1] / (2 * a)};
    double w = fabs(fs_uv_cross(n, fs_uv_span(first, last)));
    return triangle + w * w * w * a / 12;
}

bool fs_find_area_at_end(const fs_neighbourhood *around, int end, fs_lowest *work, double *area)
{
    const fs_uv *own = around->own->end;
    double noise = around->all->outline->noise;
    fan f = {own[end], fs_uv_direction(own[1 - end], own[end]), -M_PI_2, M_PI_2, 0};
    *area = 0;
    if (!find_opening(around, &f))
        return true;
    fs_lowest_start(work, fan_arc(f.from, f.to, 2 / around->radius, (fs_uv){0, 0}));
    for (int i = 0; i < around->near_count; i++)
        if (!passes_tip(&f, &around->all->items[around->near[i]], noise))
            limit_fan(work, &f, &around->all->items[around->near[i]], noise);
    for (int i = 0; i < work->count; i++)
        *area += area_within(&work->arcs[i]) / f.bearers;
    return !fs_lowest_is_open(work, NARROWEST_FAN);
}
