/* Whatever looks like input and is not read is named in a warning. */
#ifndef FS_INPUT_UNREAD_H
#define FS_INPUT_UNREAD_H

#include "input/parse/record.h"

/* True for a column with values that is neither read nor a note, and of which nothing has been said. */
bool fs_is_unread(const fs_input_table *table, const fs_input_column *column);
/* The first cell of the row that lies in such a column, a number if there is a choice; or NULL. */
const fs_cell *fs_unread_value_in(const fs_record *record);
/* True if its name or its values suggest supports. */
bool fs_suggests_supports(const fs_input_table *table, const fs_input_column *column);

/* Says what the model lacks without the column, and what to call it. */
void fs_tell_of_unread(const fs_input_table *table, const fs_input_column *column, fs_severity severity,
                       fs_log *log);
void fs_warn_of_unread_columns(const fs_input_table *table, fs_log *log);

#endif
