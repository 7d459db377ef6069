/* Links, and members that keep their length, as exact constraints in the map of unknowns. */
#ifndef FS_SOLVE_CONSTRAINTS_H
#define FS_SOLVE_CONSTRAINTS_H

#include "solve/system/unknowns.h"

/* Members that keep their length would lock a node between them if rounded coordinates left the least kink.
 * So up to this angle, about 0.3 degrees, they are taken as in line. */
#define FS_IN_LINE 0.005

/* The unknowns that the constraints leave. `of_lengths` may be NULL. If the model has members that keep their
 * length, it gets the other map: its unknowns are the directions that those members settle, with the first
 * map's held. FS_BAD_INPUT if they tie so many directions together that assembly would take too long. */
fs_status fs_find_unknowns(const fs_model *model, fs_member_states states, fs_arena *arena,
                           fs_unknowns *unknowns, fs_unknowns *of_lengths);

#endif
