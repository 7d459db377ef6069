/* Titles above a header are passed over, but not in silence where they would change what the numbers mean. */
#ifndef FS_INPUT_ABOVE_HEADER_H
#define FS_INPUT_ABOVE_HEADER_H

#include "input/parse/input_table.h"

/* Warns of values, units and load cases up there. `system` is what columns without a unit are in. */
void fs_warn_of_text_above(const fs_input_table *table, fs_unit_system system, fs_log *log);

#endif
