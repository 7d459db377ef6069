/* Displacements as they are judged in service: a span's from its chord, and a column's from its foot. */
#ifndef FS_SOLVE_DEFLECTIONS_H
#define FS_SOLVE_DEFLECTIONS_H

#include "model/storeys.h"
#include "solve/recover/forces.h"

/* r* of the rigid motion that takes a member along with its span's chord, or with the tangent at a
 * cantilever's root. It has no part along the member or about it. */
void fs_chord_motion(const fs_model *model, const fs_span *span, int member, const fs_response *response,
                     double r[12]);
/* Takes that motion from the member's field, which leaves its deflection in v and w. */
void fs_measure_from_chord(const fs_forces *forces, const fs_span *span, int member, fs_field *field);
/* False for a member without I under a load across it, and for a rod. */
bool fs_deflection_is_known(const fs_member *member, const fs_field *field);

void fs_column_drift(const fs_storey_column *column, const fs_response *response,
                     double drift[FS_DIRECTIONS]);

#endif
