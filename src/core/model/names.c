#include "model/names.h"

#include "base/text.h"

#include <assert.h>
#include <string.h>

int fs_named_direction(const fs_model *model, int direction)
{
    static const int swapped[FS_DIRECTIONS] = {FS_U, FS_W, FS_V, FS_PHI_X, FS_PHI_Z, FS_PHI_Y};
    assert(direction >= 0 && direction < FS_DIRECTIONS);
    return model->swaps_y_and_z ? swapped[direction] : direction;
}

fs_space fs_named_space(const fs_model *model)
{
    if (!model->swaps_y_and_z)
        return model->space;
    assert(model->space != FS_SPACE);
    return model->space == FS_PLANE_XY ? FS_PLANE_XZ : FS_PLANE_XY;
}

char fs_axis_letter(const fs_model *model, int axis)
{
    return "xyz"[fs_named_direction(model, axis) % 3];
}

const char *fs_up_name(const fs_model *model)
{
    if (model->space == FS_PLANE_XZ)
        return model->swaps_y_and_z ? "-y" : "-z";
    if (model->space == FS_PLANE_XY)
        return model->swaps_y_and_z ? "z" : "y";
    return model->y_is_up ? "y" : "z";
}

const char *fs_axes_in_words(const fs_model *model)
{
    if (model->space == FS_PLANE_XZ)
        return model->swaps_y_and_z ? "x to the right, y down" : "x to the right, z down";
    if (model->space == FS_PLANE_XY)
        return model->swaps_y_and_z ? "x to the right, z up" : "x to the right, y up";
    return model->y_is_up ? "right-handed x, y, z, with y up" : "right-handed x, y, z";
}

/* A plane has one rotation, whose name needs no axis: it follows the six names of space. */
enum { IN_PLANE = FS_DIRECTIONS, NAMES };

static const char *name_among(const char *const names[NAMES], const fs_model *model, int direction)
{
    if (model->space != FS_SPACE && direction >= FS_PHI_X)
        return names[IN_PLANE];
    return names[fs_named_direction(model, direction)];
}

const char *fs_displacement_name(const fs_model *model, int direction)
{
    return fs_direction_name(model->space, fs_named_direction(model, direction));
}

const char *fs_reaction_name(const fs_model *model, int direction)
{
    static const char *const names[NAMES] = {"Rx", "Ry", "Rz", "Mx", "My", "Mz", "M"};
    return name_among(names, model, direction);
}

const char *fs_end_force_name(const fs_model *model, int direction, bool local)
{
    static const char *const global_names[NAMES] = {"X", "Y", "Z", "Mx", "My", "Mz", "M"};
    static const char *const local_names[NAMES] = {"X*", "Y*", "Z*", "Mx*", "My*", "Mz*", "M*"};
    return name_among(local ? local_names : global_names, model, direction);
}

const char *fs_internal_force_name(const fs_model *model, int direction)
{
    static const char *const names[NAMES] = {"N", "Vy", "Vz", "T", "My", "Mz", "M"};
    if (model->space != FS_SPACE && (direction == FS_V || direction == FS_W))
        return "V";
    return name_among(names, model, direction);
}

const char *fs_local_displacement_name(const fs_model *model, int direction)
{
    static const char *const names[NAMES] = {"u*", "v*", "w*", "φx*", "φy*", "φz*", "φ*"};
    return name_among(names, model, direction);
}

int fs_case_index(const fs_model *model, const char *id)
{
    for (int c = 0; c < model->case_count; c++)
        if (!model->cases[c].is_sway && strcmp(model->cases[c].id, id) == 0)
            return c;
    return -1;
}

int fs_set_index(const fs_model *model, const char *name)
{
    for (int set = 0; set < model->set_count && name[0]; set++)
        if (fs_same_name(model->sets[set], name))
            return set;
    return -1;
}

fs_id_list fs_case_ids(const fs_model *model)
{
    fs_id_list list = {""};
    for (int c = 0; c < model->case_count; c++)
        if (!model->cases[c].is_sway)
            fs_append_item(list.text, sizeof list.text, "%s", model->cases[c].id);
    return model->case_count > 0 ? list : (fs_id_list){"none"};
}
