/* A member in second order: equilibrium in the deflected position, under a known axial force. */
#ifndef FS_ELEMENT_BEAM_COLUMN_H
#define FS_ELEMENT_BEAM_COLUMN_H

#include "base/status.h"
#include "element/member/inner_shapes.h"

/* What the axial force adds to the member's R̄* and k*. It has no entries along the member. */
typedef struct {
    double k[12][12], primary[12];
} fs_beam_column_terms;

/* FS_UNSTABLE if the member buckles between its nodes, even with those held; FS_BAD_INPUT if it
 * would need more than FS_MAX_DIVISIONS. */
fs_status fs_beam_column_find_terms(const fs_loaded_beam *member, fs_beam_column_terms *terms);

/* The field under the end displacements r* and the end forces R* that go with them. */
fs_status fs_beam_column_field(const fs_loaded_beam *member, const double r[12], const double R[12],
                               fs_field *field);

#endif
