/* The columns for stresses, whose headings also stand for other things. */
#ifndef FS_INPUT_STRESS_COLUMNS_H
#define FS_INPUT_STRESS_COLUMNS_H

#include "input/parse/input_table.h"

void fs_settle_stress_columns(fs_input_table *table, fs_log *log);

#endif
