/* Internal forces and displacements along a member, as polynomials piece by piece. */
#ifndef FS_ELEMENT_FIELD_H
#define FS_ELEMENT_FIELD_H

#include "element/extremes.h"
#include "element/member/beam.h"
#include "element/polynomial.h"

/* The quantities: N Vy Vz T My Mz on the face whose normal is +x*, then u v w φx φy φz in local axes. */
#define FS_FORCE(direction) (direction)
#define FS_MOVE(direction) (FS_DIRECTIONS + (direction))
enum { FS_QUANTITIES = 2 * FS_DIRECTIONS };

/* A stretch of the member within which no load starts or ends, and the section is smooth. */
typedef struct {
    double from, to;
    bool jump;                       /* a point load acts at `from`, inside the member */
    fs_polynomial of[FS_QUANTITIES]; /* in t = (x - from) / (to - from) */
} fs_piece;

/* x at t, which at the two ends is exact. */
static inline double fs_piece_position(const fs_piece *piece, double t)
{
    return t == 1 ? piece->to : piece->from + t * (piece->to - piece->from);
}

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
void fs_field_balance_deflected(fs_field *field, const fs_beam_load *loads, int count, const double R[12]);
/* Adds at_start + slope x to the displacement in that direction. */
void fs_field_add_line(fs_field *field, int direction, double at_start, double slope);
void fs_field_clear(fs_field *field);

/* What a field's `unknown` is under these loads. */
unsigned fs_field_unknown(const fs_beam *beam, const fs_beam_load *loads, int count);

/* At a jump the two sides differ. At the member's ends both give the value inside it. */
typedef enum { FS_BEFORE, FS_AFTER } fs_side;
const fs_piece *fs_field_piece(const fs_field *field, double x, fs_side side);
void fs_field_at(const fs_field *field, double x, fs_side side, double values[FS_QUANTITIES]);

/* From the roots of the derivative. Of values within `tie` of each other the first along the member wins. */
fs_extremes fs_field_extremes(const fs_field *field, int quantity, double tie);

#endif
