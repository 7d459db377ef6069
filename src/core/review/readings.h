/* The units in which a typed number would be an ordinary value, and words that the warnings share. */
#ifndef FS_REVIEW_READINGS_H
#define FS_REVIEW_READINGS_H

#include "input/input.h"

#define FS_GRAVITY_IN_SI 9.81

/* In newtons and metres; both 1 in a model without units. */
typedef struct {
    double force, length;
} fs_unit_sizes;

fs_unit_sizes fs_unit_sizes_of(const fs_model *model);

/* The number in the cell, before its unit was converted. */
static inline double fs_as_typed(fs_origin origin)
{
    return origin.given ? origin.value / origin.factor : 0;
}

typedef enum { FS_MODULUS, FS_DENSITY, FS_GRAVITY, FS_SECTION_SIZE } fs_magnitude;

typedef struct {
    char text[160]; /* "in MPa (concrete) or in kN/cm² (steel)"; "" if there is none */
    bool is_steel;  /* in one of them */
} fs_readings;

/* Among the metric units for a metric model, and the US units for a US one. */
fs_readings fs_likely_readings(const fs_model *model, fs_magnitude of, double typed);

typedef struct {
    char text[256];
} fs_unit_advice;

/* "210 would be ordinary in GPa (steel): say so in the column's heading", or else what to check. */
fs_unit_advice fs_advise_on_unit(const fs_model *model, fs_magnitude of, double typed);

bool fs_is_power_of_ten(double value);

typedef struct {
    char text[64];
} fs_others;

/* " (likewise 3 more members)" for a count of 4; "" for 1. */
fs_others fs_others_alike(int count, const char *noun);

#endif
