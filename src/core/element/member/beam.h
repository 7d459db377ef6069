/* The one straight member, for plane and space frames: its flexibility, its stiffness k* and its primary
 * (fixed-end) forces R̄*, so that its end forces are R* = R̄* + k* r*. Everything is in local axes, which the
 * star marks. Nothing here allocates. */
#ifndef FS_ELEMENT_BEAM_H
#define FS_ELEMENT_BEAM_H

#include "element/member/beam_load.h"
#include "element/member/beam_properties.h"

/* The simple beam's end movements under unit end forces, in the textbook's symbols. Prismatic:
 * δ1 = l/EA, α = l/3EI + 1/(G As l), β = l/6EI - 1/(G As l). Joints, releases and a bed are not in it. With
 * rigid zones, l is the length between their faces. */
typedef struct {
    double delta1, twist; /* stretch under a unit axial force; twist under a unit torque */
    struct {
        double alpha_ab, alpha_ba; /* the rotation of the start, and of the end, under its own unit moment */
        double beta;               /* the rotation of the other end */
    } bending[2];
} fs_flexibility;

fs_flexibility fs_beam_flexibility(const fs_beam *beam);

/* k*. It reads the section and the material only in a plane that has a bed. The beam must not be loose. One
 * that keeps its length has no stiffness along x*: a constraint takes its place. */
void fs_beam_stiffness(const fs_beam *beam, const fs_flexibility *flexibility, double k[12][12]);

/* R* += k* r* */
void fs_add_secondary(double k[12][12], const double r[12], double R[12]);

/* The primary end forces R̄*. The first reads of `beam` what fs_beam_stiffness does, and knows no bed. */
void fs_beam_primary_from_terms(const fs_beam *beam, const fs_flexibility *flexibility,
                                const fs_load_terms *terms, double R[12]);
void fs_beam_primary(const fs_beam *beam, const fs_flexibility *flexibility, const fs_beam_load *loads,
                     int count, double R[12]);

#endif
