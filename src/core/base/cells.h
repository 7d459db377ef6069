/* A workbook as plain cells: what a front end hands to the core. Only filled cells are stored. */
#ifndef FS_BASE_CELLS_H
#define FS_BASE_CELLS_H

#include "base/memory.h"

enum { FS_SHEET_ROWS = 1048576, FS_SHEET_COLUMNS = 16384 };

typedef enum {
    FS_EMPTY,
    FS_NUMBER,
    FS_TEXT,
    FS_BOOLEAN,     /* number: 0 or 1 */
    FS_DATE,        /* number: days since 1899-12-30; a number that the sheet shows as a date or time */
    FS_ERROR_VALUE, /* text: "#DIV/0!" and the like */
    FS_UNCOMPUTED   /* a formula whose value the file does not hold */
} fs_value_kind;

typedef struct {
    fs_value_kind kind;
    bool percent; /* a number that the sheet shows as a percentage: 0.5 as 50% */
    union {
        double number;
        const char *text; /* UTF-8 */
    };
} fs_value;

static inline fs_value fs_empty(void)
{
    return (fs_value){.kind = FS_EMPTY};
}

static inline fs_value fs_number(double number)
{
    return (fs_value){.kind = FS_NUMBER, .number = number};
}

static inline fs_value fs_text(const char *text)
{
    return (fs_value){.kind = FS_TEXT, .text = text};
}

/* An id is kept as text; one that is exactly how a number prints goes back to a sheet as that number. */
fs_value fs_id_value(const char *id);

typedef struct {
    int row, column; /* from 0 */
    fs_value value;
} fs_cell;

/* Rows and columns from 0, both ends included. */
typedef struct {
    int top, left, bottom, right;
} fs_cell_range;

#define FS_NO_RANGE ((fs_cell_range){FS_SHEET_ROWS, FS_SHEET_COLUMNS, -1, -1})

bool fs_range_holds(fs_cell_range range, const fs_cell *cell);
/* Stretches the range to hold the cell. */
void fs_range_include(fs_cell_range *range, const fs_cell *cell);

/* How much of a sheet its file reader has stored. */
typedef enum {
    FS_WHOLE_SHEET,
    FS_FIRST_CELLS, /* of a sheet that has the name of a result: enough to tell whether it is one */
    FS_UNREADABLE   /* nothing, as it is damaged or too large; this is no fault unless it is input */
} fs_sheet_extent;

typedef struct {
    const char *name; /* as messages name it */
    /* Which input table the cells hold. NULL: the name says so. FS_ROLE_BY_HEADINGS: the headings do.
     * Otherwise the table's name, for a range that lies on a sheet called something else. */
    const char *role;
    char decimal_mark; /* of numbers stored as text, where the file tells: '.' or ','; otherwise 0 */
    fs_sheet_extent extent;
    /* What the file reader has to warn of, should the sheet turn out to be input; or NULL. */
    const char *caution;
    int caution_row, caution_column;
    fs_cell *cells; /* by row, then by column, once fs_sheet_sort has run */
    int count, capacity;
} fs_sheet;

#define FS_ROLE_BY_HEADINGS "?"

/* Start from {0}. The arena holds the sheets and every text. */
typedef struct {
    fs_sheet **sheets;
    int count, capacity;
    fs_arena arena;
} fs_book;

/* Copies the name. NULL when out of memory. */
fs_sheet *fs_book_add_sheet(fs_book *book, const char *name);
/* By fs_same_name; NULL if there is none. */
const fs_sheet *fs_book_find(const fs_book *book, const char *name);
void fs_book_clear(fs_book *book);

/* A value's text is not copied: put it in the book's arena. Empty values are skipped. */
bool fs_sheet_add(fs_sheet *sheet, int row, int column, fs_value value);
/* Needed only if cells were added out of order. */
void fs_sheet_sort(fs_sheet *sheet);
/* The index of the first cell in that row or below it. */
int fs_sheet_row_start(const fs_sheet *sheet, int row);
fs_value fs_sheet_at(const fs_sheet *sheet, int row, int column);

typedef struct {
    char text[24];
} fs_address;

typedef struct {
    char text[48];
} fs_range_address;

/* "A1:C7", or "C7" for one cell. */
fs_range_address fs_address_of_range(fs_cell_range range);
/* (6, 2) is "C7". */
fs_address fs_address_of(int row, int column);

#endif
