/* What the governing values are. governing.h finds them. */
#ifndef FS_REPORT_GOVERNING_VALUES_H
#define FS_REPORT_GOVERNING_VALUES_H

#include "base/log.h"
#include "report/sink.h"

typedef enum {
    FS_LARGEST_DISPLACEMENT,
    FS_LARGEST_TENSION,
    FS_LARGEST_COMPRESSION,
    FS_LARGEST_SHEAR,
    FS_LARGEST_TORQUE,
    FS_LARGEST_MOMENT,
    FS_LARGEST_REACTION,
    FS_LARGEST_MISES,
    FS_LOWEST_BUCKLING_FACTOR,
    FS_LOWEST_FREQUENCY,
    FS_LOWEST_SPAN_RATIO,
    FS_LOWEST_DRIFT_RATIO,
    FS_LARGEST_STRESS,
    FS_LARGEST_UTILISATION,
    FS_LARGEST_BED_PRESSURE,
    FS_LARGEST_BED_PULL,
    FS_GOVERNING_VALUES
} fs_governing_kind;

typedef struct {
    const char *label; /* "largest moment"; NULL if the model has no such value */
    double value;
    fs_measure measure;
    int load_case;   /* or -1 */
    char where[320]; /* "member ab at 4" */
    fs_place place;  /* the row of that node or member; otherwise no sheet */
} fs_governing;

/* Start from {0}. */
typedef struct {
    fs_governing overall[FS_GOVERNING_VALUES];
    /* One for each set that the model names, and a last one for what belongs to none. */
    fs_governing (*of_set)[FS_GOVERNING_VALUES];
} fs_governing_values;

#endif
