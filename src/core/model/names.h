/* What the user calls a model's axes, directions, forces and cases. A direction is always the model's own;
 * its name follows `swaps_y_and_z`. */
#ifndef FS_MODEL_NAMES_H
#define FS_MODEL_NAMES_H

#include "model/model.h"

/* The axis or direction whose name the model's own goes by. It is its own inverse, so it also leads from
 * the user's axis to the model's. */
int fs_named_direction(const fs_model *model, int direction);
/* The plane or space as the user knows it. */
fs_space fs_named_space(const fs_model *model);

/* 'x', 'y' or 'z'. */
char fs_axis_letter(const fs_model *model, int axis);
/* The upward axis, as the setting `up` names it: "z", "-z", "y" or "-y". */
const char *fs_up_name(const fs_model *model);
/* "x to the right, z up", or in space "right-handed x, y, z". */
const char *fs_axes_in_words(const fs_model *model);

/* "u", "w", "φ" in a plane; "φx" and so on in space. */
const char *fs_displacement_name(const fs_model *model, int direction);
/* "Rx", "Rz", "M" */
const char *fs_reaction_name(const fs_model *model, int direction);
/* "X", "Z", "M", with a star if local. */
const char *fs_end_force_name(const fs_model *model, int direction, bool local);
/* "N", "V", "M" in a plane; "N", "Vy", "Vz", "T", "My", "Mz" in space. */
const char *fs_internal_force_name(const fs_model *model, int direction);
/* "u*", "w*", "φ*" */
const char *fs_local_displacement_name(const fs_model *model, int direction);

/* The case or combination with that id, or -1. */
int fs_case_index(const fs_model *model, const char *id);

/* The set of combinations with that name, in any letter case; or -1. */
int fs_set_index(const fs_model *model, const char *name);

typedef struct {
    char text[256];
} fs_id_list;

/* "G, Q, ULS", as far as there is room; or "none". */
fs_id_list fs_case_ids(const fs_model *model);

#endif
