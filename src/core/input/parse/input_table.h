/* A table as it lies on a sheet: its header, and what each heading means. parse/open_table.h makes one, and
 * parse/record.h reads its rows. */
#ifndef FS_INPUT_INPUT_TABLE_H
#define FS_INPUT_INPUT_TABLE_H

#include "base/log.h"
#include "input/parse/numbers.h"
#include "input/parse/rows.h"
#include "input/schema/other_names.h"
#include "input/schema/units.h"

/* One column of the sheet. */
typedef struct {
    const fs_cell *heading; /* NULL if it has none */
    fs_column_id typed;     /* what the heading says; FS_NO_COLUMN for a note or an unknown one */
    fs_column_id column;    /* what it is read as in the model's space; FS_NO_COLUMN if it is not read */
    fs_certainty certainty;
    bool is_tentative;        /* the heading may mean something else: see FS_TENTATIVE */
    const char *why_unread;   /* of a tentative one that was given up */
    const fs_cell *first;     /* its first value, or NULL */
    bool refused;             /* an error has been logged for the whole column */
    bool is_subgrade_modulus; /* a foundation that was given up, as its unit is force per volume */
    bool has_unit;
    bool unit_is_tentative; /* it stands above the header, or in a tentative heading */
    bool in_percent;        /* its unit is % of a member's length */
    fs_unit unit;
    double factor; /* model value = cell × factor */
} fs_input_column;

typedef struct fs_input_table {
    const fs_sheet *sheet;  /* its cells; NULL if the workbook has no such table */
    const fs_sheet *source; /* the workbook's sheet, which may hold other tables too */
    fs_table_id kind;
    fs_space space;
    bool swaps_y_and_z; /* as in fs_model */
    int header_row;
    int top_row;    /* the header's, or that of the units or headings just above it */
    int first_cell; /* the index of the first cell below the header and its units */
    int row_count;  /* rows with a value under a known heading */
    char decimal_mark;
    bool unreadable;          /* its error has been logged */
    fs_input_column *columns; /* for the sheet's columns from `left` on */
    int left, width;
    struct fs_input_table *next; /* a further table of this kind, whose rows follow */
} fs_input_table;

/* The column that is read as that one, one with values if there is a choice; or NULL. */
const fs_input_column *fs_input_table_find(const fs_input_table *table, fs_column_id column);
/* The first column with values whose heading says that one; or NULL. */
fs_input_column *fs_column_typed(const fs_input_table *table, fs_column_id typed);
/* The column that a cell of the sheet lies in. */
fs_input_column *fs_input_table_column_at(const fs_input_table *table, const fs_cell *cell);
fs_place fs_input_table_place(const fs_input_table *table, const fs_cell *cell);

/* Over the table and those that follow it. */
int fs_count_rows(const fs_input_table *table);
bool fs_has_values(const fs_input_table *table, fs_column_id column);

/* True if a heading of this table says one of those columns. */
bool fs_has_typed(const fs_input_table *table, fs_column_id first, fs_column_id last);

/* FS_IS_ANY if it is not known. */
fs_content fs_content_of(const fs_input_column *column);
/* "" if it has no heading. */
fs_key fs_key_of_column(const fs_input_column *column);
/* The column is not read after all. `why` completes "it is not read, as"; NULL for an unknown column. */
void fs_give_up_column(fs_input_column *column, const char *why);
/* True for the word rigid, or another for it. */
bool fs_is_word_for_rigid(fs_value value);
/* The same, in a column that takes it: A or EA. */
bool fs_says_rigid(fs_column_id column, fs_value value);
/* True for a stiffness that is typed as a multiple of its own name, such as 2EI. */
bool fs_is_relative_stiffness(fs_column_id column, fs_value value);
/* Reads a value as the yes or no of a column of flags. */
bool fs_read_flag(fs_column_id column, fs_value value, bool *yes);

#endif
