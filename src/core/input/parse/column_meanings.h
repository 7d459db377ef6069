/* What a heading means once the column's values and its neighbours are known. */
#ifndef FS_INPUT_COLUMN_MEANINGS_H
#define FS_INPUT_COLUMN_MEANINGS_H

#include "input/parse/input_table.h"

/* Gives up the tentative columns that do not fit, and logs two columns that mean the same. */
void fs_settle_columns(fs_input_table *table, fs_log *log);

#endif
