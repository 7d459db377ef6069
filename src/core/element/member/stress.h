/* The elastic normal stress along a member. */
#ifndef FS_ELEMENT_STRESS_H
#define FS_ELEMENT_STRESS_H

#include "element/member/field.h"
#include "element/member/rolled.h"

/* σ = per_N N + per_M[FS_ABOUT_Y] My + per_M[FS_ABOUT_Z] Mz, at each corner of a section. */
typedef struct {
    double per_N, per_M[FS_MOST_FIBRES][2];
    int count;
} fs_stress_law;

/* Of the section at x. A moment for which it has neither a section modulus nor a shape has no part in it. */
fs_stress_law fs_stress_law_at(const fs_beam *beam, double x);

/* The least and the greatest stress in any fibre, tension positive, and where along the member they are.
 * Forces and moments up to `force_noise` and `moment_noise` are round-off, and so is the stress that they
 * give. False if the stress is not known: the member bends about an axis for which it has neither a section
 * modulus nor a shape. */
bool fs_stress_extremes(const fs_beam *beam, const fs_field *field, double force_noise, double moment_noise,
                        fs_extremes *extremes);

#endif
