#include "report/quantity.h"

#include "base/numeric.h"
#include "base/text.h"

int fs_quantities(const fs_model *model, fs_quantity list[FS_QUANTITIES])
{
    int directions[FS_DIRECTIONS];
    int count = fs_space_direction_list(model->space, directions);
    for (int i = 0; i < count; i++) {
        int d = directions[i];
        list[i] = (fs_quantity){.name = fs_internal_force_name(model, d),
                                .index = FS_FORCE(d),
                                .sign = model->space == FS_PLANE_XY && d == FS_V ? -1 : 1,
                                .measure = d < FS_PHI_X ? FS_FORCE_VALUE : FS_MOMENT_VALUE};
        list[count + i] = (fs_quantity){.name = fs_local_displacement_name(model, d),
                                        .index = FS_MOVE(d),
                                        .sign = 1,
                                        .measure = d < FS_PHI_X ? FS_TRANSLATION : FS_ROTATION};
    }
    return 2 * count;
}

fs_extremes fs_signed_extremes(fs_extremes extremes, double sign, double noise)
{
    fs_extremes e = extremes;
    if (sign < 0)
        e = (fs_extremes){-extremes.max, extremes.max_at, -extremes.min, extremes.min_at};
    e.min = fs_without_noise(e.min, noise);
    e.max = fs_without_noise(e.max, noise);
    return e;
}

fs_extremes fs_quantity_extremes(const fs_quantity *quantity, const fs_field *field, double noise)
{
    return fs_signed_extremes(fs_field_extremes(field, quantity->index, noise), quantity->sign, noise);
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
