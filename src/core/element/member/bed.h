/* One plane of bending of a member that lies on an elastic bed. */
#ifndef FS_ELEMENT_BED_H
#define FS_ELEMENT_BED_H

#include "element/member/piece.h"

typedef struct {
    const fs_beam *beam;
    int plane;
    const fs_beam_load *loads;
    int load_count;
} fs_bedded_plane;

/* Sets that plane's four end forces in R*, under the loads and the end displacements r*. */
void fs_bed_end_forces(const fs_bedded_plane *member, const double r[12], double R[12]);

/* The same for each plane of the beam that has a bed. */
void fs_beds_end_forces(const fs_beam *beam, const fs_beam_load *loads, int count, const double r[12],
                        double R[12]);

/* Sets that plane's w, φ, V and M in the pieces, which are those of fs_piece_end. False when out of memory.
 */
bool fs_bed_fill(const fs_bedded_plane *member, const double r[12], fs_piece *pieces, int count);

#endif
