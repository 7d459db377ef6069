/* Ranges of an open document: reading them, and handing them to the core as sheets. */
#ifndef ADDIN_OFFICE_RANGE_H
#define ADDIN_OFFICE_RANGE_H

#include "office/uno_array.h"

/* UNO's table.CellAddress. */
typedef struct {
    sal_Int16 sheet;
    sal_Int32 column, row;
} cell_address;

/* UNO's table.CellRangeAddress. */
typedef struct {
    sal_Int16 sheet;
    sal_Int32 left, top, right, bottom;
} range_address;

double cell_count(range_address address);
range_address address_of(uno_scope *scope, uno_Interface *range);
uno_Interface *range_at(uno_scope *scope, uno_Interface *sheet, range_address address);
/* From A1 to the last cell in use. */
range_address used_area(uno_scope *scope, uno_Interface *sheet);

typedef struct {
    int top, left;
    grid *cells;
} block;

enum { SHEET_NAME_SIZE = 256 };

/* What a range held when it was read. Start from {0}. */
typedef struct {
    char sheet[SHEET_NAME_SIZE];
    block *blocks; /* one, unless the range is vast and nearly empty */
    int count, capacity;
} snapshot;

/* Each is false if Calc refused or memory ran out. Reading costs only the range's used part. It may
 * calculate formulas there, and so call the add-in again. */
bool snapshot_read(snapshot *content, uno_Interface *range);
bool snapshot_add(snapshot *content, int top, int left, grid *cells);
bool snapshot_equal(const snapshot *a, const snapshot *b);
void snapshot_clear(snapshot *content);

/* Adds the cells to the book as a new sheet, which is returned; NULL when out of memory. */
fs_sheet *snapshot_to_sheet(const snapshot *content, const char *role, fs_book *book);
/* Marks the numbers that the range shows as dates: Calc makes one of 1.5 typed in a German locale. Returns
 * how many there are, or -1 if Calc refused. */
int mark_dates(fs_sheet *sheet, uno_Interface *range);

#endif
