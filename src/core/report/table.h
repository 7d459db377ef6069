/* Result tables, streamed row by row to whichever front end asked. */
#ifndef FS_REPORT_TABLE_H
#define FS_REPORT_TABLE_H

#include "report/sink.h"
#include "solve/solution.h"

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

/* A table that does not apply has its header alone. */
fs_status fs_table_write(const fs_table *table, const fs_solution *solution, fs_selection selection,
                         const fs_sink *sink);

#endif
