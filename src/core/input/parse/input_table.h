/* A table as it lies on a sheet: its header, what each heading means, and its rows as records.
 *
 *     fs_input_table table;
 *     fs_record record;
 *     if (fs_input_table_open(&table, sheet, FS_TABLE_CHECK, &arena, log))
 *         for (fs_record_start(&record, &table, log); fs_record_next(&record);)
 *             ...
 */
#ifndef FS_INPUT_INPUT_TABLE_H
#define FS_INPUT_INPUT_TABLE_H

#include "base/log.h"
#include "input/parse/numbers.h"
#include "input/schema/schema.h"
#include "input/schema/units.h"

/* One column of the sheet. */
typedef struct {
    const fs_cell *heading; /* NULL if it has none */
    fs_column_id typed;     /* what the heading says; FS_NO_COLUMN for a note or an unknown one */
    fs_column_id column;    /* what it is read as in the model's space; FS_NO_COLUMN if it is not read */
    const fs_cell *first;   /* its first value, or NULL */
    bool refused;           /* an error has been logged for the whole column */
    bool has_unit;
    fs_unit unit;
    double factor; /* model value = cell × factor */
} fs_input_column;

typedef struct {
    const fs_sheet *sheet; /* NULL if the workbook has no such table */
    fs_table_id kind;
    fs_space space;
    bool swaps_y_and_z; /* as in fs_model */
    int header_row;
    int first_cell; /* the index of the first cell below the header and its units */
    int row_count;  /* rows with a value under a known heading */
    char decimal_mark;
    bool unreadable;          /* its error has been logged */
    fs_input_column *columns; /* for the sheet's columns from `left` on */
    int left, width;
} fs_input_table;

/* Finds the header and logs what is wrong with it. False if the rows cannot be read, or if the arena fails; a
 * blank sheet gives a table without rows. Values are read as typed until the table is given a space and
 * units.
 */
bool fs_input_table_open(fs_input_table *table, const fs_sheet *sheet, fs_table_id kind, fs_arena *arena,
                         fs_log *log);

/* The column that is read as that one, one with values if there is a choice; or NULL. */
const fs_input_column *fs_input_table_find(const fs_input_table *table, fs_column_id column);
/* The column that a cell of the sheet lies in. */
fs_input_column *fs_input_table_column_at(const fs_input_table *table, const fs_cell *cell);
fs_place fs_input_table_place(const fs_input_table *table, const fs_cell *cell);

/* False for an empty text or a lone dash. */
bool fs_cell_is_filled(const fs_cell *cell);
/* The index of the first cell after the row of the cell at `index`. */
int fs_end_of_row(const fs_sheet *sheet, int index);

#endif
