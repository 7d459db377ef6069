/* The pieces into which a member is divided: what acts on each, and how it yields. */
#ifndef FS_ELEMENT_PIECE_H
#define FS_ELEMENT_PIECE_H

#include "element/member/beam_load.h"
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

/* The end of the piece that begins at x. */
double fs_piece_end(const fs_beam *beam, const fs_beam_load *loads, int count, double x);

/* True if the piece that begins at x lies in a rigid zone. */
bool fs_piece_is_rigid(const fs_beam *beam, double x);

/* Carries the internal forces S across the point loads at x. True if there is one that is not zero. */
bool fs_pass_point_loads(const fs_beam_load *loads, int count, double x, double S[FS_DIRECTIONS]);

/* The sum q of the line loads on the piece from `from` to `to`. */
void fs_sum_line_loads(const fs_beam_load *loads, int count, double from, double to,
                       fs_polynomial q[FS_DIRECTIONS]);

/* By direction: strain = free_strain + compliance × internal force. */
typedef struct {
    fs_polynomial compliance[FS_DIRECTIONS], free_strain[FS_DIRECTIONS];
} fs_piece_law;

void fs_find_piece_law(const fs_beam *beam, const fs_beam_load *loads, int count, double from, double to,
                       fs_piece_law *law);

#endif
