/* A panel's corners as a simple polygon in a plane of its own. */
#ifndef FS_ELEMENT_FLOOR_POLYGON_H
#define FS_ELEMENT_FLOOR_POLYGON_H

#include "element/axes.h"
#include "element/floor/plan.h"

typedef struct {
    fs_uv *corners; /* anticlockwise; edge i runs from corner i to the next */
    int count;
    double origin[3];
    fs_axes axes; /* u, v and the normal */
    double area;
    fs_uv centroid;
    double size;      /* of a circle around the corners */
    double tolerance; /* what the rounding of typed coordinates may explain */
    double shortest;  /* of a stretch that is worth a load of its own */
    double noise;     /* what round-off may explain */
} fs_polygon;

typedef struct {
    enum { FS_SOUND_POLYGON, FS_NO_AREA, FS_CROSSED, FS_WARPED } kind;
    int at[2];   /* the two edges that meet; or in at[0], the corner furthest from the plane */
    double warp; /* its distance */
} fs_polygon_fault;

/* `x` holds the coordinates of `count` corners, at least three, of which no two in a row coincide. `corners`
 * is room for as many. The tolerance is a thousandth of the size, up to `most_tolerance`. */
fs_polygon_fault fs_polygon_make(fs_polygon *outline, const double *const *x, int count,
                                 double most_tolerance, fs_uv *corners);

static inline fs_uv fs_edge_end(const fs_polygon *outline, int edge)
{
    return outline->corners[(edge + 1) % outline->count];
}

/* Where a point of space lies in the plane. `height` takes its distance along the normal. */
fs_uv fs_polygon_place(const fs_polygon *outline, const double x[3], double *height);
void fs_polygon_in_space(const fs_polygon *outline, fs_uv point, double x[3]);

bool fs_polygon_contains(const fs_polygon *outline, fs_uv point);
/* To the nearest edge. */
double fs_polygon_distance(const fs_polygon *outline, fs_uv point);
/* A point well inside, which the centroid need not be. */
fs_uv fs_polygon_middle(const fs_polygon *outline);

#endif
