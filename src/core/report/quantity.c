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

fs_quantity fs_bed_pressure(const fs_model *model, const fs_member *member, int bed)
{
    const double sideways = 0.01; /* a cosine */
    bool is_along_y = model->space == FS_PLANE_XY ? bed == 0 : bed == 1;
    int plane = is_along_y ? FS_ABOUT_Z : FS_ABOUT_Y, w = fs_bending_about(plane).w;
    double down[3], k = member->beam.bed[plane];
    fs_model_down(model, down);
    return (fs_quantity){bed == 0 ? "p" : "py", FS_MOVE(w),
                         fs_dot(member->axes.R[w], down) < -sideways ? -k : k, FS_LINE_FORCE};
}

int fs_member_quantities(const fs_model *model, int member, fs_quantity list[FS_MOST_QUANTITIES])
{
    int count = fs_quantities(model, list);
    for (int bed = 0; bed < FS_BEDS; bed++) {
        list[count] = fs_bed_pressure(model, &model->members[member], bed);
        count += list[count].sign != 0;
    }
    return count;
}

fs_extremes fs_signed_extremes(fs_extremes extremes, double sign, double noise)
{
    fs_extremes e = extremes;
    if (sign < 0)
        e = (fs_extremes){-extremes.max, extremes.max_at, -extremes.min, extremes.min_at};
    e.min = fabs(sign) * fs_without_noise(e.min, noise);
    e.max = fabs(sign) * fs_without_noise(e.max, noise);
    return e;
}

fs_extremes fs_quantity_extremes(const fs_quantity *quantity, const fs_field *field, double noise)
{
    return fs_signed_extremes(fs_field_extremes(field, quantity->index, noise), quantity->sign, noise);
}

double fs_shown(const fs_model *model, fs_measure measure, double value)
{
    if (!model->force_unit)
        return value;
    switch (measure) {
    case FS_TRANSLATION:
        return value * model->displacement_unit.scale;
    case FS_MOMENT_VALUE:
        return value * model->moment_unit.scale;
    case FS_STRESS:
        return value * model->stress_unit.scale;
    default:
        return value;
    }
}

const char *fs_unit_name(const fs_model *model, fs_measure measure)
{
    const char *const names[FS_MIXED + 1] = {[FS_POSITION] = model->length_unit,
                                             [FS_TRANSLATION] = model->displacement_unit.name,
                                             [FS_ROTATION] = "rad",
                                             [FS_FORCE_VALUE] = model->force_unit,
                                             [FS_MOMENT_VALUE] = model->moment_unit.name,
                                             [FS_LINE_FORCE] = model->line_force_unit,
                                             [FS_STRESS] = model->stress_unit.name,
                                             [FS_FREQUENCY] = "Hz",
                                             [FS_PERIOD] = "s"};
    return model->force_unit && names[measure] ? names[measure] : "";
}

fs_unit_text fs_all_units(const fs_model *model)
{
    const struct {
        const char *of;
        fs_result_unit unit;
    } others[] = {{"displacements", model->displacement_unit},
                  {"moments", model->moment_unit},
                  {"stresses", model->stress_unit}};
    fs_unit_text units = {""};
    if (!model->force_unit)
        return units;
    fs_append(units.text, sizeof units.text, "%s, %s", model->force_unit, model->length_unit);
    for (int i = 0; i < FS_COUNT(others); i++)
        if (others[i].unit.scale != 1)
            fs_append(units.text, sizeof units.text, "; %s in %s", others[i].of, others[i].unit.name);
    return units;
}
