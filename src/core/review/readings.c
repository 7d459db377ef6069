#include "review/readings.h"

#include "base/text.h"
#include "input/schema/units.h"

#include <math.h>
#include <string.h>

#define INCH 0.0254
#define FOOT 0.3048
#define POUND 0.45359237
#define PSI (POUND * FS_GRAVITY_IN_SI / (INCH * INCH))
#define CUBE(length) ((length) * (length) * (length))

typedef enum { METRIC, US, EITHER } custom;

typedef struct {
    fs_magnitude of;
    const char *name;
    double size; /* in SI */
    custom custom;
    const char *only_for; /* the one material that is quoted in it; or NULL */
} customary_unit;

static const customary_unit units[] = {
    {FS_MODULUS, "in GPa", 1e9, METRIC, NULL},
    {FS_MODULUS, "in MPa", 1e6, METRIC, NULL},
    {FS_MODULUS, "in kN/m²", 1e3, METRIC, NULL},
    {FS_MODULUS, "in Pa", 1, METRIC, NULL},
    {FS_MODULUS, "in kN/cm²", 1e7, METRIC, "steel"},
    {FS_MODULUS, "in kgf/cm²", FS_GRAVITY_IN_SI * 1e4, METRIC, "steel"},
    {FS_MODULUS, "in ksi", 1e3 * PSI, US, NULL},
    {FS_MODULUS, "in psi", PSI, US, NULL},
    {FS_MODULUS, "in ksf", 1e3 * PSI / 144, US, "steel"},
    {FS_DENSITY, "in kg/m³", 1, METRIC, NULL},
    {FS_DENSITY, "in t/m³", 1e3, METRIC, NULL},
    {FS_DENSITY, "in kg/mm³", 1e9, METRIC, NULL},
    {FS_DENSITY, "in t/mm³", 1e12, METRIC, NULL},
    {FS_DENSITY, "as a unit weight in kN/m³", 1e3 / FS_GRAVITY_IN_SI, METRIC, NULL},
    {FS_DENSITY, "as a unit weight in N/m³", 1 / FS_GRAVITY_IN_SI, METRIC, NULL},
    {FS_DENSITY, "as a unit weight in N/mm³", 1e9 / FS_GRAVITY_IN_SI, METRIC, NULL},
    {FS_DENSITY, "in lb/ft³", POUND / CUBE(FOOT), US, NULL},
    {FS_DENSITY, "in lb/in³", POUND / CUBE(INCH), US, NULL},
    {FS_DENSITY, "as a unit weight in kip/ft³", 1e3 * POUND / CUBE(FOOT), US, NULL},
    {FS_DENSITY, "as a unit weight in kip/in³", 1e3 * POUND / CUBE(INCH), US, NULL},
    {FS_GRAVITY, "in m/s²", 1, EITHER, NULL},
    {FS_GRAVITY, "in cm/s²", 0.01, EITHER, NULL},
    {FS_GRAVITY, "in mm/s²", 1e-3, EITHER, NULL},
    {FS_GRAVITY, "in ft/s²", FOOT, EITHER, NULL},
    {FS_GRAVITY, "in in/s²", INCH, EITHER, NULL},
    {FS_GRAVITY, "in g", FS_GRAVITY_IN_SI, EITHER, NULL},
    {FS_SECTION_SIZE, "in mm", 1e-3, METRIC, NULL},
    {FS_SECTION_SIZE, "in cm", 0.01, METRIC, NULL},
    {FS_SECTION_SIZE, "in inches", INCH, US, NULL},
};

/* In SI. */
static const struct {
    fs_magnitude of;
    const char *material; /* or NULL */
    double low, high;
} usual[] = {
    {FS_MODULUS, "steel", 190e9, 215e9},  {FS_MODULUS, "aluminium", 68e9, 73e9},
    {FS_MODULUS, "concrete", 20e9, 45e9}, {FS_MODULUS, "timber", 7e9, 17e9},
    {FS_DENSITY, "steel", 7600, 8200},    {FS_DENSITY, "aluminium", 2650, 2850},
    {FS_DENSITY, "concrete", 2200, 2650}, {FS_DENSITY, "timber", 340, 800},
    {FS_GRAVITY, NULL, 9.7, 10.01},       {FS_SECTION_SIZE, NULL, 0.05, 2.5},
};

fs_unit_sizes fs_unit_sizes_of(const fs_model *model)
{
    fs_unit_sizes sizes = {1, 1};
    if (model->force_unit) {
        fs_plain_unit(model->force_unit, FS_IS_FORCE, &sizes.force);
        fs_plain_unit(model->length_unit, FS_IS_LENGTH, &sizes.length);
    }
    return sizes;
}

static custom custom_of(const fs_model *model)
{
    return fs_is_power_of_ten(fs_unit_sizes_of(model).length) ? METRIC : US;
}

static void add_reading(fs_readings *readings, const customary_unit *unit, double typed)
{
    double value = fabs(typed) * unit->size;
    for (int i = 0; i < FS_COUNT(usual); i++) {
        const char *material = usual[i].material;
        if (usual[i].of != unit->of || value < usual[i].low || value > usual[i].high)
            continue;
        if (unit->only_for && material && strcmp(unit->only_for, material) != 0)
            continue;
        fs_append(readings->text, sizeof readings->text, "%s%s", readings->text[0] ? " or " : "", unit->name);
        if (material)
            fs_append(readings->text, sizeof readings->text, " (%s)", material);
        readings->is_steel |= material && strcmp(material, "steel") == 0;
        return;
    }
}

static fs_readings readings_in(custom wanted, fs_magnitude of, double typed)
{
    fs_readings readings = {"", false};
    for (const customary_unit *unit = units; unit < units + FS_COUNT(units); unit++)
        if (unit->of == of && (unit->custom == wanted || unit->custom == EITHER))
            add_reading(&readings, unit, typed);
    return readings;
}

fs_readings fs_likely_readings(const fs_model *model, fs_magnitude of, double typed)
{
    return readings_in(custom_of(model), of, typed);
}

fs_unit_advice fs_advise_on_unit(const fs_model *model, fs_magnitude of, double typed)
{
    fs_readings readings = fs_likely_readings(model, of, typed);
    if (!readings.text[0])
        readings = readings_in(custom_of(model) == US ? METRIC : US, of, typed);
    fs_unit_advice advice = {""};
    if (readings.text[0])
        fs_append(advice.text, sizeof advice.text, "%s would be ordinary %s: say so in the column's heading",
                  fs_format_rounded(typed).text, readings.text);
    else
        fs_append(advice.text, sizeof advice.text, "check the number, and the unit in the column's heading");
    return advice;
}

bool fs_is_power_of_ten(double value)
{
    return value > 0 && fabs(remainder(log10(value), 1)) < 1e-9;
}

fs_others fs_others_alike(int count, const char *noun)
{
    fs_others others = {""};
    if (count > 1)
        fs_append(others.text, sizeof others.text, " (likewise %d more %s%s)", count - 1, noun,
                  count > 2 ? "s" : "");
    return others;
}
