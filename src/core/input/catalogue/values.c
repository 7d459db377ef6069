#include "input/catalogue/values.h"

#include "base/text.h"
#include "element/member/rolled.h"

#include <math.h>
#include <string.h>

static const double STEEL_DENSITY = 7850;

/* clang-format off */
#define LENGTH FS_IS_LENGTH, {"mm", "mm", "in"}
#define SECOND_MOMENT FS_IS_SECOND_MOMENT, {"mm⁴", "cm⁴", "in⁴"}
#define MODULUS FS_IS_SECTION_MODULUS, {"mm³", "cm³", "in³"}
#define STRESS FS_IS_STRESS, {"MPa", "MPa", "ksi"}

static const struct {
    const char *name, *aliases;
    fs_content content;
    const char *units[3];
} properties[FS_LISTED_PROPERTIES] = {
    [FS_LISTED_DEPTH] =   {"depth", "h|d|height|diameter|OD", LENGTH},
    [FS_LISTED_WIDTH] =   {"width", "b|bf", LENGTH},
    [FS_LISTED_TW] =      {"tw", "t", LENGTH},
    [FS_LISTED_TF] =      {"tf", NULL, LENGTH},
    [FS_LISTED_R] =       {"r", "root radius", LENGTH},
    [FS_LISTED_A] =       {"A", "area", FS_IS_AREA, {"mm²", "cm²", "in²"}},
    [FS_LISTED_IY] =      {"Iy", "I|I major|Ix", SECOND_MOMENT},
    [FS_LISTED_IZ] =      {"Iz", "I minor", SECOND_MOMENT},
    [FS_LISTED_J] =       {"J", "It", SECOND_MOMENT},
    [FS_LISTED_WY] =      {"Wy", "W|W major|Wel|Wel y|Wel,y", MODULUS},
    [FS_LISTED_WZ] =      {"Wz", "W minor|Wel z|Wel,z", MODULUS},
    [FS_LISTED_MASS] =    {"mass", "mass per length", FS_IS_MASS, {"kg/m", "kg/m", "lb/ft"}},
    [FS_LISTED_IU] =      {"Iu", "I max", SECOND_MOMENT},
    [FS_LISTED_IV] =      {"Iv", "I min", SECOND_MOMENT},
    [FS_LISTED_ANGLE] =   {"angle", NULL, FS_IS_DEGREES, {"deg", "deg", "deg"}},
    [FS_LISTED_E] =       {"E", "Ecm", STRESS},
    [FS_LISTED_G] =       {"G", NULL, STRESS},
    [FS_LISTED_NU] =      {"nu", NULL, FS_IS_NUMBER, {"", "", ""}},
    [FS_LISTED_ALPHA] =   {"alpha", NULL, FS_IS_EXPANSION, {"1/K", "1/K", "1/°F"}},
    [FS_LISTED_DENSITY] = {"density", "rho", FS_IS_DENSITY, {"kg/m³", "kg/m³", "lb/ft³"}},
    [FS_LISTED_FY] =      {"fy", NULL, STRESS},
};
/* clang-format on */

fs_listed_values fs_values_of_section(const fs_listed_section *section)
{
    fs_dimensions d = section->dimensions;
    fs_section s = fs_section_of(&d);
    fs_corner corners[FS_MOST_FIBRES];
    double y = 0, z = 0;
    for (int i = fs_outer_corners(&d, corners) - 1; i >= 0; i--) {
        y = fmax(y, fabs(corners[i].y));
        z = fmax(z, fabs(corners[i].z));
    }
    fs_listed_values values = {{[FS_LISTED_DEPTH] = d.depth,
                                [FS_LISTED_WIDTH] = s.hy,
                                [FS_LISTED_TW] = d.tw,
                                [FS_LISTED_TF] = d.tf,
                                [FS_LISTED_R] = d.r,
                                [FS_LISTED_A] = s.A,
                                [FS_LISTED_IY] = s.Iy,
                                [FS_LISTED_IZ] = s.Iz,
                                [FS_LISTED_J] = s.J,
                                [FS_LISTED_WY] = s.Iy / z,
                                [FS_LISTED_WZ] = s.Iz / y,
                                [FS_LISTED_MASS] = STEEL_DENSITY * s.A}};
    if (d.shape == FS_ANGLE) {
        d.in_principal_axes = true;
        s = fs_section_of(&d);
        values.of[FS_LISTED_IU] = s.Iy;
        values.of[FS_LISTED_IV] = s.Iz;
        values.of[FS_LISTED_ANGLE] = fs_principal_angle(&d);
    }
    return values;
}

fs_listed_values fs_values_of_material(const fs_listed_material *material)
{
    return (fs_listed_values){{[FS_LISTED_E] = material->E,
                               [FS_LISTED_G] = material->G,
                               [FS_LISTED_NU] = material->nu,
                               [FS_LISTED_ALPHA] = material->alpha,
                               [FS_LISTED_DENSITY] = material->density,
                               [FS_LISTED_FY] = material->fy[0]}};
}

const char *fs_listed_name(fs_listed_property property)
{
    return properties[property].name;
}

const char *fs_listed_unit(fs_listed_property property, fs_listed_units units)
{
    return properties[property].units[units];
}

fs_listed_property fs_find_listed_property(const char *name)
{
    fs_key key = fs_key_of(name);
    fs_listed_property property = 0;
    while (property < FS_LISTED_PROPERTIES && !fs_key_among(&key, properties[property].name) &&
           !fs_key_among(&key, properties[property].aliases))
        property++;
    return property;
}

double fs_listed_unit_size(fs_listed_property property, const char *unit)
{
    if (property == FS_LISTED_NU)
        return fs_is_blank(unit) ? 1 : 0;
    char text[96] = ""; /* a mass per length, times a metre, is a mass */
    fs_append(text, sizeof text, "%s%s", property == FS_LISTED_MASS ? "m*" : "", unit);
    fs_unit read;
    return fs_read_unit(text, properties[property].content, &read) == FS_RIGHT_UNIT ? read.size : 0;
}
