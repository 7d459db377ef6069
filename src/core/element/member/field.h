/* Internal forces and displacements along a member, as polynomials piece by piece. */
#ifndef FS_ELEMENT_FIELD_H
#define FS_ELEMENT_FIELD_H

#include "element/extremes.h"
#include "element/member/beam.h"
#include "element/member/piece.h"

/* Start from {0}; one field may be filled again and again. */
typedef struct {
    fs_piece *pieces;
    int count, capacity;
    /* The quantities that the model does not determine, as a bit mask: the twist of a member without
     * torsion, the sag of one without I. Their polynomials run straight between the ends. */
    unsigned unknown;
} fs_field;

/* From the nodes' displacements r* and the end forces R*. False when out of memory. */
bool fs_field_fill(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count,
                   const double r[12], const double R[12]);
/* Works the forces out again for these loads in the deflected position (second order). The loads must be
 * among those that filled the field. */
void fs_field_balance_deflected(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count,
                                const double R[12]);
/* Adds at_start + slope x to the displacement in that direction. */
void fs_field_add_line(fs_field *field, int direction, double at_start, double slope);
void fs_field_clear(fs_field *field);

/* What a field's `unknown` is under these loads. */
unsigned fs_field_unknown(const fs_beam *beam, const fs_beam_load *loads, int count);

/* At a jump the two sides differ. At the member's ends both give the value inside it. */
typedef enum { FS_BEFORE, FS_AFTER } fs_side;
const fs_piece *fs_field_piece(const fs_field *field, double x, fs_side side);
void fs_field_at(const fs_field *field, double x, fs_side side, double values[FS_QUANTITIES]);

/* The force and the moment that a bed puts on the member, about its start and in its axes. */
void fs_bed_resultant(const fs_field *field, const fs_beam *beam, double S[FS_DIRECTIONS]);

/* From the roots of the derivative. Of values within `tie` of each other the first along the member wins. */
fs_extremes fs_field_extremes(const fs_field *field, int quantity, double tie);

#endif
