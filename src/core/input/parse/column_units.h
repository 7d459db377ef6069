/* The unit of each column: in its heading, or in a row of units above or below the header. */
#ifndef FS_INPUT_COLUMN_UNITS_H
#define FS_INPUT_COLUMN_UNITS_H

#include "input/parse/input_table.h"

/* `text` is the unit that `cell` gives its column. A unit can show that the heading means another column. */
void fs_read_column_unit(fs_input_table *table, const fs_cell *cell, const char *text, fs_log *log);

/* Moves `top_row` and `first_cell` past the rows that it reads. */
void fs_read_rows_of_units(fs_input_table *table, fs_log *log);

#endif
