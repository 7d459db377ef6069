/* The deflection of the structure that is the influence line of one reaction or internal force. */
#ifndef FS_SOLVE_INFLUENCE_SHAPE_H
#define FS_SOLVE_INFLUENCE_SHAPE_H

#include "element/member/field.h"
#include "solve/analysis/analysis.h"

typedef struct {
    fs_solver_run *run;
    const fs_influence *influence;
    double at;
    double misfit[12];          /* e on the section's member, in local axes */
    fs_beam_load dislocation;   /* on a bed, instead of e; else it only ends a piece at the section */
    fs_beam_load strain;        /* in a length that is kept */
    fs_loading loading;         /* all that e does */
    double (*u)[FS_DIRECTIONS]; /* the deflection that is the line */
    double *r;
    fs_field field; /* that deflection along the member in hand; a piece ends at the section */
    fs_arena arena;
} fs_influence_shape;

/* False when out of memory. Clear it either way. */
bool fs_influence_shape_start(fs_influence_shape *shape, fs_solver_run *run);
void fs_influence_shape_clear(fs_influence_shape *shape);

/* Finds the line of that row, with an internal force's section at `at`. */
fs_status fs_influence_shape_find(fs_influence_shape *shape, const fs_influence *influence, double at);
/* Takes member m in hand, which fills `field`. False when out of memory. */
bool fs_influence_shape_take_member(fs_influence_shape *shape, int m);
/* The line over one piece of that field. */
fs_polynomial fs_influence_shape_over(const fs_influence_shape *shape, int m, const fs_piece *piece);

#endif
