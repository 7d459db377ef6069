/* Result tables, streamed row by row to whichever front end asked. */
#ifndef FS_REPORT_TABLE_H
#define FS_REPORT_TABLE_H

#include "base/cells.h"
#include "solve/solution.h"

typedef enum {
    FS_LABEL, /* an id or a word */
    FS_PURE_NUMBER,
    FS_POSITION, /* a length along the structure */
    FS_TRANSLATION,
    FS_ROTATION,
    FS_FORCE_VALUE,
    FS_MOMENT_VALUE,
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
} fs_selection;

#define FS_EVERYTHING ((fs_selection){-1, -1, -1})

typedef enum { FS_OF_NOTHING, FS_OF_NODES, FS_OF_MEMBERS, FS_OF_SPRINGS, FS_OF_ELEMENTS } fs_items;

typedef struct fs_rows fs_rows; /* report/rows.h */

typedef struct {
    const char *name;
    const char *help;
    fs_items items;
    bool (*applies)(const fs_model *model); /* whether a result workbook of that model has it */
    fs_status (*write)(fs_rows *rows);
} fs_table;

/* In the order of a result workbook. */
int fs_table_count(void);
const fs_table *fs_table_at(int index);
/* By fs_same_name; NULL if there is none. */
const fs_table *fs_table_find(const char *name);

/* A table that does not apply has its header alone. FS_BAD_INPUT, with nothing logged, means that a value
 * overflowed. */
fs_status fs_table_write(const fs_table *table, const fs_solution *solution, fs_selection selection,
                         const fs_sink *sink);

#endif
