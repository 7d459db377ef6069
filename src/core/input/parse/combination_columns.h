/* Which of its layouts a table of Combinations has. */
#ifndef FS_INPUT_COMBINATION_COLUMNS_H
#define FS_INPUT_COMBINATION_COLUMNS_H

#include "input/parse/input_table.h"

void fs_settle_combination_columns(fs_input_table *table);

#endif
