/* Inside the writer: sheets whose cells are streamed in order, in constant memory. Their rows are written
 * here, with numbers that read back exactly; libxlsxwriter makes the rest (see assemble.h). */
#ifndef FORMATS_XLSX_SHEET_H
#define FORMATS_XLSX_SHEET_H

#include "formats/xlsx/write/book.h"
#include "formats/xlsx/write/scratch.h"

enum { FITTED_COLUMNS = 96 };

typedef struct xlsx_sheet {
    xlsx_writer *writer;
    struct xlsx_sheet *next;
    const char *name;
    int number; /* in the workbook, from 1 */
    lxw_worksheet *library;
    scratch rows; /* their XML */
    int row;      /* the one being written, or -1 */
    bool has_cells;
    int first_row, last_row, first_column, last_column; /* of its cells */
    int widths[FITTED_COLUMNS];                         /* of the widest value, for sheet_fit_columns */
} xlsx_sheet;

/* Rows begin by themselves; this begins one with a height, in points. */
void sheet_begin_row(xlsx_sheet *sheet, int row, double height);
/* Cells come by row, then by column. `formula` may be NULL. A percentage shows as one, whatever the look. */
void sheet_put(xlsx_sheet *sheet, int row, int column, fs_value value, const char *formula, xlsx_look look);
/* Puts a value, and widens its column for it. */
void sheet_put_fitted(xlsx_sheet *sheet, int row, int column, fs_value value, xlsx_look look);
void sheet_comment(xlsx_sheet *sheet, int row, int column, const char *text);
/* Sets the columns' widths, with `margin` characters to spare, and the page to suit. `format` may be NULL. */
void sheet_fit_columns(xlsx_sheet *sheet, int margin, lxw_format *format);
/* A4, one page wide, with the sheet's name and the page number at the foot. */
void set_up_printing(lxw_worksheet *sheet, bool landscape);

/* Ends the row being written, if any. */
void sheet_end_row(xlsx_sheet *sheet);
/* Makes the writer fail if the rows could not be stored, or read back. */
void sheet_check_rows(xlsx_sheet *sheet);

typedef struct {
    char text[2 * sizeof(fs_address)];
} sheet_range;

/* Such as A1:C7. */
sheet_range sheet_used_range(const xlsx_sheet *sheet);

/* The width of an upright A4 page, in characters, at a scale that still reads well. */
enum { PORTRAIT_WIDTH = 125 };
enum { HEADER_HEIGHT = 20 };

#endif
