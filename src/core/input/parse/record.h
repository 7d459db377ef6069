/* One row of a table, with its values read, checked and converted. See open_table.h for the loop. */
#ifndef FS_INPUT_RECORD_H
#define FS_INPUT_RECORD_H

#include "input/parse/input_table.h"

typedef struct {
    const fs_cell *cell;         /* NULL if the value is not given */
    const fs_input_table *table; /* where the cell lies: a member borrows from its section and material */
    double number;               /* in the model's units, or the value of a choice; 0 if not given */
    double factor;               /* number = cell × factor */
    bool is_share;               /* the number is a share of a member's length */
    bool is_listed;              /* the number is the catalogue's, and the cell holds the name */
} fs_entry;

typedef struct {
    const fs_input_table *table;
    fs_log *log; /* may be NULL */
    int row;
    int first_cell, next_cell; /* indexes into the sheet */
    /* An error has been logged for this row. A value that could not be read counts as not given, so a faulty
     * row is not worth judging as a whole. */
    bool faulty;
    bool is_bare; /* the row holds its id and nothing else, as rows that were numbered in advance do */
    fs_entry entries[FS_INPUT_COLUMNS];
    fs_column_id given[FS_INPUT_COLUMNS]; /* the columns that have a value, from left to right */
    int given_count;
} fs_record;

void fs_record_start(fs_record *record, const fs_input_table *table, fs_log *log);
/* Reads the next row that is not blank, going on to the tables that follow. Logs its unreadable cells and,
 * unless it is bare, its missing required values. */
bool fs_record_next(fs_record *record);
/* Fills in what the record does not give from the row of another table that begins at `first_cell`. */
void fs_record_borrow(fs_record *record, const fs_input_table *lender, int first_cell);
/* Reads a cell of the record's table as that column. */
void fs_record_read(fs_record *record, fs_column_id column, const fs_cell *cell);

/* Makes the value of one column, times `factor`, that of another. */
void fs_record_move(fs_record *record, fs_column_id from, fs_column_id to, double factor);
void fs_record_drop(fs_record *record, fs_column_id column);

static inline bool fs_given(const fs_record *record, fs_column_id column)
{
    return record->entries[column].cell != NULL;
}

/* 0 if not given. */
static inline double fs_number_in(const fs_record *record, fs_column_id column)
{
    return record->entries[column].number;
}

static inline double fs_number_or(const fs_record *record, fs_column_id column, double otherwise)
{
    return fs_given(record, column) ? fs_number_in(record, column) : otherwise;
}

static inline int fs_choice_in(const fs_record *record, fs_column_id column)
{
    return (int)fs_number_in(record, column);
}

/* The three columns from `first` on. */
static inline void fs_vector_in(const fs_record *record, fs_column_id first, double vector[3])
{
    for (int i = 0; i < 3; i++)
        vector[i] = fs_number_in(record, first + i);
}

/* The id or words of a text column, kept in `buffer`; "" if not given. */
const char *fs_id_in(const fs_record *record, fs_column_id column, fs_id_text *buffer);
/* The same, of any length and not tidied: for fs_next_id. */
const char *fs_list_in(const fs_record *record, fs_column_id column, fs_id_text *buffer);
/* The leftmost of the columns from `first` to `last` that has a value, or FS_NO_COLUMN. */
fs_column_id fs_first_given(const fs_record *record, fs_column_id first, fs_column_id last);

/* The value's cell; if it is not given, the empty cell, or without such a column the row's first value. */
fs_place fs_record_place(const fs_record *record, fs_column_id column);
/* The column's name in the record's space. */
const char *fs_record_name(const fs_record *record, fs_column_id column);

/* "global, local, projected" */
fs_id_text fs_choices_in_words(fs_column_id column);

/* Log at that column's place. An error makes the record faulty. */
void fs_record_error_at(fs_record *record, fs_place place, const char *format, ...) FS_PRINTF(3, 4);
#define fs_record_error(record, column, ...)                                                                 \
    fs_record_error_at(record, fs_record_place(record, column), __VA_ARGS__)
void fs_record_tell(const fs_record *record, fs_severity severity, fs_column_id column, const char *format,
                    ...) FS_PRINTF(4, 5);
#define fs_record_warning(record, ...) fs_record_tell(record, FS_WARNING, __VA_ARGS__)
#define fs_record_note(record, ...) fs_record_tell(record, FS_NOTE, __VA_ARGS__)

#endif
