/* What people call the sheets and columns, beyond the schema's own names: rules over the words of a name. */
#ifndef FS_INPUT_OTHER_NAMES_H
#define FS_INPUT_OTHER_NAMES_H

#include "input/schema/schema.h"

/* How surely a heading means its column. Of two headings for one column, the surer is read. */
typedef enum {
    FS_BY_VAGUE_RULE, /* "#": it says nothing of which table this is */
    FS_BY_RULE,       /* "Joint Number" */
    FS_BY_NAME        /* the column's name or an alias */
} fs_certainty;

/* The column of that table which a rule finds for the key, or FS_NO_COLUMN. */
fs_column_id fs_column_by_rule(fs_table_id table, const fs_key *key, fs_certainty *certainty);

/* The table of a sheet or title such as "Nodal loads" or "Frames", or FS_NO_TABLE. It holds only if the
 * header agrees. */
fs_table_id fs_table_by_rule(const char *name);

/* True for a heading that may only number the rows: "#", "No.". */
bool fs_is_row_counter(const fs_key *key);

#endif
