#include "report/quantity.h"

#include "base/text.h"

int fs_quantities(fs_space space, fs_quantity list[FS_QUANTITIES])
{
    static const char *const in_space[] = {"N",  "Vy", "Vz", "T",   "My",  "Mz",
                                           "u*", "v*", "w*", "φx*", "φy*", "φz*"};
    static const char *const in_plane[] = {"N", "V", "V", "", "M", "M", "u*", "v*", "w*", "", "φ*", "φ*"};
    static const fs_measure measures[] = {FS_FORCE_VALUE, FS_MOMENT_VALUE, FS_TRANSLATION, FS_ROTATION};
    int count = 0;
    for (int i = 0; i < FS_QUANTITIES; i++)
        if (FS_HAS(fs_space_directions(space), i % FS_DIRECTIONS))
            list[count++] = (fs_quantity){.name = (space == FS_SPACE ? in_space : in_plane)[i],
                                          .index = i,
                                          .sign = space == FS_PLANE_XY && i == FS_FORCE(FS_V) ? -1 : 1,
                                          .measure = measures[i / 3]};
    return count;
}

fs_extremes fs_signed_extremes(fs_extremes extremes, double sign, double noise)
{
    fs_extremes e = extremes;
    if (sign < 0)
        e = (fs_extremes){-extremes.max, extremes.max_at, -extremes.min, extremes.min_at};
    e.min = fabs(e.min) <= noise ? 0 : e.min;
    e.max = fabs(e.max) <= noise ? 0 : e.max;
    return e;
}

fs_extremes fs_quantity_extremes(const fs_quantity *quantity, const fs_field *field, double noise)
{
    return fs_signed_extremes(fs_field_extremes(field, quantity->index, noise), quantity->sign, noise);
}

const char *fs_reaction_name(fs_space space, int direction)
{
    static const char *const names[] = {"Rx", "Ry", "Rz", "Mx", "My", "Mz"};
    return space != FS_SPACE && direction >= FS_PHI_X ? "M" : names[direction];
}

const char *fs_end_force_name(fs_space space, int direction, bool local)
{
    static const char *const names[2][7] = {{"X", "Y", "Z", "Mx", "My", "Mz", "M"},
                                            {"X*", "Y*", "Z*", "Mx*", "My*", "Mz*", "M*"}};
    return names[local][space != FS_SPACE && direction >= FS_PHI_X ? FS_DIRECTIONS : direction];
}

bool fs_case_governs(const fs_model *model, int load_case)
{
    return model->cases[load_case].is_combination == model->cases[model->case_count - 1].is_combination;
}

fs_unit_text fs_unit_of(const fs_model *model, fs_measure measure)
{
    fs_unit_text unit = {""};
    const char *force = model->force_unit, *length = model->length_unit;
    if (!force)
        return unit;
    if (measure == FS_POSITION || measure == FS_TRANSLATION)
        fs_append(unit.text, sizeof unit.text, "%s", length);
    else if (measure == FS_FORCE_VALUE)
        fs_append(unit.text, sizeof unit.text, "%s", force);
    else if (measure == FS_MOMENT_VALUE)
        fs_append(unit.text, sizeof unit.text, "%s·%s", force, length);
    else if (measure == FS_STRESS)
        fs_append(unit.text, sizeof unit.text, "%s/%s²", force, length);
    else if (measure == FS_ROTATION || measure == FS_FREQUENCY || measure == FS_PERIOD)
        fs_append(unit.text, sizeof unit.text,
                  measure == FS_ROTATION ? "rad"
                  : measure == FS_PERIOD ? "s"
                                         : "Hz");
    return unit;
}
