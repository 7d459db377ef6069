/* The lowest of a set of straight lines and parabolas, each over a stretch of its own. */
#ifndef FS_ELEMENT_FLOOR_LOWEST_H
#define FS_ELEMENT_FLOOR_LOWEST_H

#include <stdbool.h>

/* c[0] + c[1] (s - s0) + c[2] (s - s0)², for from <= s <= to. */
typedef struct {
    double from, to;
    double s0, c[3];
    bool is_ceiling;
} fs_arc;

static inline double fs_arc_at(const fs_arc *arc, double s)
{
    return arc->c[0] + (s - arc->s0) * (arc->c[1] + (s - arc->s0) * arc->c[2]);
}

/* Start from {0}. */
typedef struct {
    fs_arc *arcs; /* in order, each beginning where the last ends */
    int count, capacity;
    fs_arc *spare;
    int spare_capacity;
    bool failed; /* for want of memory */
} fs_lowest;

/* Begins again, with one arc over the whole range. */
void fs_lowest_start(fs_lowest *lowest, fs_arc ceiling);
void fs_lowest_add(fs_lowest *lowest, fs_arc arc);
/* True if the ceiling is still the lowest over more than that length. */
bool fs_lowest_is_open(const fs_lowest *lowest, double length);
void fs_lowest_clear(fs_lowest *lowest);

#endif
