/* Points and vectors in the plane of a panel. */
#ifndef FS_ELEMENT_FLOOR_PLAN_H
#define FS_ELEMENT_FLOOR_PLAN_H

#include <math.h>

typedef struct {
    double u, v;
} fs_uv;

/* The vector from a to b. */
static inline fs_uv fs_uv_span(fs_uv a, fs_uv b)
{
    return (fs_uv){b.u - a.u, b.v - a.v};
}

static inline fs_uv fs_uv_step(fs_uv from, double times, fs_uv vector)
{
    return (fs_uv){from.u + times * vector.u, from.v + times * vector.v};
}

static inline fs_uv fs_uv_times(double factor, fs_uv vector)
{
    return (fs_uv){factor * vector.u, factor * vector.v};
}

static inline fs_uv fs_uv_between(fs_uv a, fs_uv b, double t)
{
    return fs_uv_step(a, t, fs_uv_span(a, b));
}

static inline double fs_uv_dot(fs_uv a, fs_uv b)
{
    return a.u * b.u + a.v * b.v;
}

/* Positive if b points to the left of a. */
static inline double fs_uv_cross(fs_uv a, fs_uv b)
{
    return a.u * b.v - a.v * b.u;
}

static inline double fs_uv_length(fs_uv vector)
{
    return sqrt(fs_uv_dot(vector, vector));
}

static inline double fs_uv_distance(fs_uv a, fs_uv b)
{
    return fs_uv_length(fs_uv_span(a, b));
}

/* The unit vector from a to b, which differ. */
static inline fs_uv fs_uv_direction(fs_uv a, fs_uv b)
{
    double length = fs_uv_distance(a, b);
    return (fs_uv){(b.u - a.u) / length, (b.v - a.v) / length};
}

/* The components of a vector along a unit vector, and to its left. */
static inline fs_uv fs_uv_along(fs_uv unit, fs_uv vector)
{
    return (fs_uv){fs_uv_dot(unit, vector), fs_uv_cross(unit, vector)};
}

/* From p to the nearest point of the stretch from a to b. */
static inline double fs_uv_distance_to(fs_uv p, fs_uv a, fs_uv b)
{
    fs_uv line = fs_uv_span(a, b);
    double t = fs_uv_dot(fs_uv_span(a, p), line) / fs_uv_dot(line, line);
    return fs_uv_distance(p, fs_uv_between(a, b, fmin(fmax(t, 0), 1)));
}

#endif
