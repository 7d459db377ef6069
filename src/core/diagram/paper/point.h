/* Points and vectors on the paper, in typographic points: x to the right, y down. */
#ifndef FS_DIAGRAM_POINT_H
#define FS_DIAGRAM_POINT_H

#include <math.h>

typedef struct {
    double x, y;
} fs_xy;

#define FS_UP ((fs_xy){0, -1})
#define FS_DOWN ((fs_xy){0, 1})
#define FS_RIGHT ((fs_xy){1, 0})

static inline fs_xy fs_xy_step(fs_xy from, double times, fs_xy vector)
{
    return (fs_xy){from.x + times * vector.x, from.y + times * vector.y};
}

static inline fs_xy fs_xy_times(double factor, fs_xy vector)
{
    return (fs_xy){factor * vector.x, factor * vector.y};
}

/* The vector from a to b. */
static inline fs_xy fs_xy_span(fs_xy a, fs_xy b)
{
    return (fs_xy){b.x - a.x, b.y - a.y};
}

static inline fs_xy fs_xy_between(fs_xy a, fs_xy b, double t)
{
    return fs_xy_step(a, t, fs_xy_span(a, b));
}

static inline double fs_xy_dot(fs_xy a, fs_xy b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double fs_xy_cross(fs_xy a, fs_xy b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double fs_xy_length(fs_xy vector)
{
    return sqrt(fs_xy_dot(vector, vector));
}

static inline double fs_xy_distance(fs_xy a, fs_xy b)
{
    return fs_xy_length(fs_xy_span(a, b));
}

/* Of the zero vector: to the right. */
static inline fs_xy fs_xy_unit(fs_xy vector)
{
    double length = fs_xy_length(vector);
    return length > 0 ? fs_xy_times(1 / length, vector) : FS_RIGHT;
}

/* A quarter turn anticlockwise as seen: right becomes up. */
static inline fs_xy fs_xy_across(fs_xy vector)
{
    return (fs_xy){vector.y, -vector.x};
}

/* Turned anticlockwise as seen. */
static inline fs_xy fs_xy_turned(fs_xy vector, double radians)
{
    return fs_xy_step(fs_xy_times(cos(radians), vector), sin(radians), fs_xy_across(vector));
}

typedef struct {
    fs_xy low, high;
} fs_box;

#define FS_EMPTY_BOX ((fs_box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

static inline void fs_box_include(fs_box *box, fs_xy point)
{
    box->low = (fs_xy){fmin(box->low.x, point.x), fmin(box->low.y, point.y)};
    box->high = (fs_xy){fmax(box->high.x, point.x), fmax(box->high.y, point.y)};
}

static inline fs_xy fs_box_size(fs_box box)
{
    return fs_xy_span(box.low, box.high);
}

#endif
