/* The primary end forces of one load on a prismatic member, in closed form. */
#ifndef FS_STEPS_LOAD_FORMS_H
#define FS_STEPS_LOAD_FORMS_H

#include "steps/work/tools.h"

typedef enum {
    FS_AS_POINT,
    FS_AS_UNIFORM,   /* over the whole member */
    FS_AS_TRAPEZOID, /* likewise */
    FS_AS_STRETCH,   /* a trapezoid from a to e */
    FS_AS_HEAT,
    FS_AS_COUPLE /* not a shape of its own: the moment of a point load */
} fs_load_shape;

/* One load in local axes, as in fs_beam_load. A component that it lacks is FS_ZERO. */
typedef struct {
    fs_load_shape shape;
    fs_expr a, b, e; /* from the start to it, from it to the end, and from the start to where it stops */
    fs_expr q[FS_DIRECTIONS], q2[FS_DIRECTIONS];
    fs_expr alpha, h[3];
    fs_list list; /* its cells, to which side calculations are added */
} fs_load_symbols;

/* R̄* as a 12-vector. */
void fs_closed_primary(fs_working *w, const fs_worked_part *p, fs_load_symbols *load, fs_expr R[12]);
/* rigid_zones.c: the same for a uniform load, heat, or a load between the zones, which it then measures from
 * their faces. */
void fs_primary_across_zones(fs_working *w, const fs_worked_part *p, fs_load_symbols *load, fs_expr R[12]);
/* Its forces, and its moments about the member's start. */
void fs_closed_resultant(fs_working *w, const fs_worked_part *p, const fs_load_symbols *load,
                         fs_expr resultant[FS_DIRECTIONS]);

#endif
