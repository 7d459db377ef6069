/* The elastic normal stress along a member. */
#ifndef FS_ELEMENT_STRESS_H
#define FS_ELEMENT_STRESS_H

#include "element/member/field.h"

/* The least and the greatest stress in any fibre, tension positive, and where along the member they are.
 * Forces and moments up to `force_noise` and `moment_noise` are round-off, and so is the stress that they
 * give. False if the stress is not known: the member bends about an axis for which it has neither a section
 * modulus nor a shape. */
bool fs_stress_extremes(const fs_beam *beam, const fs_field *field, double force_noise, double moment_noise,
                        fs_extremes *extremes);

#endif
