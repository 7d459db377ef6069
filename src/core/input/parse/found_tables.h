/* Finding the tables on a sheet whose name does not say what it holds. */
#ifndef FS_INPUT_FOUND_TABLES_H
#define FS_INPUT_FOUND_TABLES_H

#include "base/cells.h"
#include "input/schema/schema.h"

typedef struct {
    fs_table_id kind;
    const fs_cell *title; /* NULL if it has none */
    bool is_titled;       /* the title names its kind */
    bool by_formula;      /* as in fs_header: a row of it may be a single text */
    fs_cell_range header;
    fs_cell_range range; /* with its title and units, and any further columns to its right */
} fs_found_table;

enum { FS_MOST_TABLES_ON_A_SHEET = 64 };

typedef struct {
    fs_found_table tables[FS_MOST_TABLES_ON_A_SHEET]; /* by the row of the header, then from left to right */
    int count;
} fs_found_tables;

/* They may be stacked or side by side. Tables of results are not among them. */
void fs_find_tables(const fs_sheet *sheet, fs_found_tables *layout);

/* True for "Cases", "Load cases" and the like, which may also stand over loads or notes. */
bool fs_names_cases(const char *name);

/* The setting that a name with those words beside it is, where nothing else says so; or FS_NO_COLUMN. */
fs_column_id fs_setting_shown_by(const char *name, const char *words);

/* True if the cells from `first` to before `end` head results, some of which have the names of loads. */
bool fs_heads_results(const fs_sheet *sheet, int first, int end);

/* The cells in the range, as a sheet of the same name that lives in the arena. NULL when out of memory. */
const fs_sheet *fs_cut_out(const fs_sheet *sheet, fs_cell_range range, fs_arena *arena);

#endif
