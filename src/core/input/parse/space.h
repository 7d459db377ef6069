/* The model's space, and the columns and directions that have a meaning in it. */
#ifndef FS_INPUT_SPACE_H
#define FS_INPUT_SPACE_H

#include "input/parse/record.h"

/* "a model in the x-z plane" */
const char *fs_space_words(fs_space space);

fs_space fs_space_of_nodes(const fs_input_table *nodes);

/* Reads a plane's columns as those of space from now on, and logs values that have no meaning there. */
void fs_input_table_set_space(fs_input_table *grid, fs_space space, fs_log *log);

/* The set of directions that a cell lists: "u φ", "ux, rz" or "uw". 0 after an error. */
unsigned fs_directions_in(fs_record *record, fs_column_id column);

#endif
