/* The properties of the catalogue's sections and materials by name, for listing them and for a cell function.
 */
#ifndef FS_INPUT_CATALOGUE_VALUES_H
#define FS_INPUT_CATALOGUE_VALUES_H

#include "input/catalogue/lookup.h"
#include "input/schema/units.h"

/* clang-format off */
typedef enum {
    FS_LISTED_DEPTH, FS_LISTED_WIDTH, FS_LISTED_TW, FS_LISTED_TF, FS_LISTED_R,
    FS_LISTED_A, FS_LISTED_IY, FS_LISTED_IZ, FS_LISTED_J, FS_LISTED_WY, FS_LISTED_WZ, FS_LISTED_MASS,
    FS_LISTED_IU, FS_LISTED_IV, FS_LISTED_ANGLE,
    FS_LISTED_E, FS_LISTED_G, FS_LISTED_NU, FS_LISTED_ALPHA, FS_LISTED_DENSITY, FS_LISTED_FY,
    FS_LISTED_PROPERTIES
} fs_listed_property;
/* clang-format on */

/* Sets of units. FS_PLAIN_UNITS are N and mm throughout; the others are those of steel tables. */
typedef enum { FS_PLAIN_UNITS, FS_METRIC_UNITS, FS_US_UNITS } fs_listed_units;

/* In newtons, metres, kilograms, kelvins and radians; 0 for one that it does not have. */
typedef struct {
    double of[FS_LISTED_PROPERTIES];
} fs_listed_values;

fs_listed_values fs_values_of_section(const fs_listed_section *section);
fs_listed_values fs_values_of_material(const fs_listed_material *material);

const char *fs_listed_name(fs_listed_property property);
const char *fs_listed_unit(fs_listed_property property, fs_listed_units units); /* "" for a pure number */
/* By any of its usual names; FS_LISTED_PROPERTIES if there is none. */
fs_listed_property fs_find_listed_property(const char *name);
/* The size of that unit; 0 if it is none of this property. */
double fs_listed_unit_size(fs_listed_property property, const char *unit);

#endif
