/* The rows of a result table, as they stream to a front end. */
#ifndef FS_REPORT_SINK_H
#define FS_REPORT_SINK_H

#include "base/cells.h"
#include "base/status.h"

typedef enum {
    FS_LABEL, /* an id or a word */
    FS_PURE_NUMBER,
    FS_POSITION, /* a length along the structure */
    FS_TRANSLATION,
    FS_ROTATION,
    FS_FORCE_VALUE,
    FS_MOMENT_VALUE,
    FS_LINE_FORCE,
    FS_STRESS,
    FS_STRAIN,
    FS_FREQUENCY,
    FS_PERIOD,
    FS_MIXED /* changes from row to row, as in Extremes */
} fs_measure;

enum { FS_MAX_COLUMNS = 24 };

typedef struct {
    const char *name; /* "w" */
    char text[64];    /* "w [m]" */
    fs_measure measure;
} fs_heading;

/* Round-off arrives as exact zero, and an undefined value as an empty one; NaN and infinity never arrive.
 * Texts live as long as the solution. A status other than FS_OK ends the table and is passed on. */
typedef struct {
    fs_status (*header)(void *context, const fs_heading *headings, int count);
    fs_status (*row)(void *context, const fs_value *values, int count);
    void *context;
} fs_sink;

/* Which rows are wanted. Tables without such a column ignore the field. */
typedef struct {
    int load_case;   /* or -1 for all */
    int item;        /* the node, member, spring or element of the table's id column; or -1 for all */
    double position; /* Internal forces: there alone (twice at a jump); negative for the stations */
    int set;         /* of the envelopes, and of other tables unless a case is given; or -1 for all */
} fs_selection;

#define FS_EVERYTHING ((fs_selection){-1, -1, -1, -1})

#endif
