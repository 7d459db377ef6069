/* The model's space, and the columns and directions that have a meaning in it. */
#ifndef FS_INPUT_SPACE_H
#define FS_INPUT_SPACE_H

#include "input/parse/record.h"

/* True if the user calls the table's space the x-y plane. */
bool fs_is_called_xy(const fs_input_table *table);
/* "a model in the x-z plane" */
const char *fs_space_words(const fs_input_table *table);

/* Reads a plane's columns as those of space from now on, and logs values that have no meaning there. */
void fs_input_table_set_space(fs_input_table *table, fs_space space, bool swaps_y_and_z, fs_log *log);

/* Over the table and those that follow it. */
bool fs_has_nonzero(const fs_input_table *table, fs_column_id column);

/* Reads "z", "+z" or "-z": the axis from 0, and the sign as 1 or -1. */
bool fs_read_axis(const char *text, int *axis, int *sign);

/* The set of directions that a cell lists: "u φ", "ux, rz" or "uw". 0 after an error. */
unsigned fs_directions_in(fs_record *record, fs_column_id column);
/* The same for `list`, which is a part of that cell. */
unsigned fs_directions_among(fs_record *record, fs_column_id column, const char *list);

#endif
