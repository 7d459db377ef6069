/* Inside the writer: sheets whose cells are streamed in order, in constant memory. libxlsxwriter makes all of
 * the workbook but their rows, because it would cut each number to 16 digits, which changes half of them. */
#ifndef FORMATS_XLSX_SHEET_H
#define FORMATS_XLSX_SHEET_H

#include "formats/xlsx/write/looks.h"
#include "formats/xlsx/write/writer.h"

enum { FITTED_COLUMNS = 96 };

struct xlsx_sheet {
    xlsx_writer *writer;
    xlsx_sheet *next;
    lxw_worksheet *library;
    FILE *rows;                 /* their XML */
    int row;                    /* the one being written, or -1 */
    int widths[FITTED_COLUMNS]; /* of the widest value, for sheet_fit_columns */
};

typedef struct table_stream table_stream;

struct xlsx_writer {
    output_file output;
    fs_status status;
    xlsx_looks looks;
    xlsx_sheet *sheets;
    table_stream *table;
    fs_arena arena;
};

void writer_fail(xlsx_writer *writer, fs_status status);
/* The library does not check all of its allocations, so it is called only with memory to spare. */
bool may_call_library(xlsx_writer *writer);
/* For a call to the library that can fail only for want of memory. */
void writer_expect(xlsx_writer *writer, lxw_error error);

/* Rows begin by themselves; this begins one with a height, in points. */
void sheet_begin_row(xlsx_sheet *sheet, int row, double height);
/* Cells come by row, then by column. `formula` may be NULL. */
void sheet_put(xlsx_sheet *sheet, int row, int column, fs_value value, const char *formula, xlsx_look look);
/* Puts a value, and widens its column for it. */
void sheet_put_fitted(xlsx_sheet *sheet, int row, int column, fs_value value, xlsx_look look);
void sheet_comment(xlsx_sheet *sheet, int row, int column, const char *text);
/* Sets the columns' widths, with `margin` characters to spare, and the page to suit. `format` may be NULL. */
void sheet_fit_columns(xlsx_sheet *sheet, int margin, lxw_format *format);
/* Gives the rows to the library, just before it closes the workbook. */
void sheet_hand_over(xlsx_sheet *sheet);

/* The width of an upright A4 page, in characters, at a scale that still reads well. */
enum { PORTRAIT_WIDTH = 125 };
enum { HEADER_HEIGHT = 20 };

#endif
