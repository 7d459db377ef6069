/* A sheet -> a table.
 *
 *     fs_input_table table;
 *     fs_record record;
 *     if (fs_input_table_open(&table, sheet, FS_TABLE_CHECK, &arena, log))
 *         for (fs_record_start(&record, &table, log); fs_record_next(&record);)
 *             ...
 */
#ifndef FS_INPUT_OPEN_TABLE_H
#define FS_INPUT_OPEN_TABLE_H

#include "input/parse/input_table.h"

/* Finds the header and logs its errors. False if the rows cannot be read, or if the arena fails; a blank
 * sheet gives a table without rows. Values are read as typed until the table is given a space and units. */
bool fs_input_table_open(fs_input_table *table, const fs_sheet *sheet, fs_table_id kind, fs_arena *arena,
                         fs_log *log);

#endif
