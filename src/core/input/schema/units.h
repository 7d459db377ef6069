/* Units as headings spell them: "kN·m", "cm⁴", "kip/ft", "10^-6/K". */
#ifndef FS_INPUT_UNITS_H
#define FS_INPUT_UNITS_H

#include "input/schema/schema.h"

typedef struct {
    double size;     /* in newtons, metres, seconds, kelvins and radians */
    bool fahrenheit; /* it counts temperature in °F */
    bool metric;     /* it has a force, length or mass that is not of the US system */
} fs_unit;

/* FS_NO_UNIT: empty brackets or a dash. */
typedef enum { FS_NO_UNIT, FS_UNKNOWN_UNIT, FS_WRONG_UNIT, FS_RIGHT_UNIT } fs_unit_fit;

/* Reads a unit for a column of that content. Brackets are ignored. */
fs_unit_fit fs_read_unit(const char *text, fs_content content, fs_unit *unit);
/* The proper spelling of a single unit of that content, "kN" for "KN", and its size; NULL if it is none. */
const char *fs_plain_unit(const char *text, fs_content content, double *size);

typedef struct {
    const char *name;     /* "force per length" */
    const char *examples; /* "kN/m, kip/ft" */
    int force, length;    /* the powers of each; a mass is force × s² / length */
    int time, temperature;
} fs_dimension;

/* In newtons and metres; both 0 in a model without units. */
typedef struct {
    double force, length;
} fs_unit_system;

/* The size of the system's unit for that content. */
double fs_size_in_system(fs_unit_system system, fs_content content);

/* True for the inch and the foot, given in metres. */
static inline bool fs_is_us_length(double length)
{
    return length == 0.0254 || length == 0.3048;
}

/* For contents from FS_IS_NUMBER on. */
const fs_dimension *fs_dimension_of(fs_content content);

#endif
