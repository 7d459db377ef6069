#include "model/load_kinds.h"

#include "base/memory.h"

#include <assert.h>

/* clang-format off */
static const fs_load_kind_info kinds[] = {
    [FS_NODE_FORCE] =     {.name = "nodal load", .acts_on = FS_ON_NODE, .value_count = 6,
                           .columns = {"Fx", "Fy", "Fz", "Mx", "My", "Mz"}},
    [FS_SETTLEMENT] =     {.name = "settlement", .acts_on = FS_ON_NODE, .value_count = 6,
                           .columns = {"u", "v", "w", "φx", "φy", "φz"}, .imposes_movement = true},
    [FS_MEMBER_POINT] =   {.name = "point load", .acts_on = FS_ON_MEMBER, .value_count = 6,
                           .columns = {"Fx", "Fy", "Fz", "Mx", "My", "Mz"}, .has_position = true},
    [FS_MEMBER_LINE] =    {.name = "line load", .acts_on = FS_ON_MEMBER, .value_count = 6,
                           .columns = {"qx", "qy", "qz", "qmx", "qmy", "qmz"}, .has_position = true},
    [FS_MEMBER_HEAT] =    {.name = "temperature", .acts_on = FS_ON_MEMBER, .value_count = 3,
                           .columns = {"dT", "dTy", "dTz"}, .imposes_movement = true, .is_heat = true},
    [FS_MEMBER_STRAIN] =  {.name = "a free strain", .acts_on = FS_ON_MEMBER, .value_count = 1,
                           .columns = {"strain"}, .imposes_movement = true, .is_heat = true},
    [FS_MEMBER_MISFIT] =  {.name = "misfit", .acts_on = FS_ON_MEMBER, .value_count = 1,
                           .columns = {"misfit"}, .imposes_movement = true, .is_heat = true},
    [FS_MEMBER_PRESTRESS] = {.name = "prestress", .acts_on = FS_ON_MEMBER, .value_count = 1,
                           .columns = {"prestress"}, .imposes_movement = true, .is_heat = true},
    [FS_MEMBER_WEIGHT] =  {.name = "self weight", .acts_on = FS_ON_MEMBER, .value_count = 3,
                           .columns = {"gx", "gy", "gz"}, .is_weight = true},
    [FS_ELEMENT_FACE] =   {.name = "face load", .acts_on = FS_ON_ELEMENT, .value_count = 4,
                           .columns = {"px", "py", "pz", "p"}},
    [FS_ELEMENT_HEAT] =   {.name = "temperature", .acts_on = FS_ON_ELEMENT, .value_count = 1,
                           .columns = {"dT"}, .imposes_movement = true, .is_heat = true},
    [FS_ELEMENT_WEIGHT] = {.name = "self weight", .acts_on = FS_ON_ELEMENT, .value_count = 3,
                           .columns = {"gx", "gy", "gz"}, .is_weight = true},
    [FS_ALL_WEIGHT] =     {.name = "self weight", .acts_on = FS_ON_EVERYTHING, .value_count = 3,
                           .columns = {"gx", "gy", "gz"}, .is_weight = true},
};
/* clang-format on */

const fs_load_kind_info *fs_load_kind_of(fs_load_kind kind)
{
    assert((int)kind < FS_COUNT(kinds) && kinds[kind].name); /* every kind has its row */
    return &kinds[kind];
}

const char *fs_load_value_name(fs_load_kind kind, fs_space space, int index)
{
    const fs_load_kind_info *info = fs_load_kind_of(kind);
    if (index >= info->value_count)
        return NULL;
    if (kind == FS_SETTLEMENT)
        return fs_direction_name(space, index);
    if (space != FS_SPACE && (index == FS_PHI_Y || index == FS_PHI_Z))
        return kind == FS_MEMBER_LINE ? "qm" : "M";
    return info->columns[index];
}
