/* Inside the writer: sheets whose cells are streamed in order, in constant memory. libxlsxwriter makes all of
 * the workbook but their rows, because it would cut each number to 16 digits, which changes half of them. */
#ifndef CLI_SHEET_H
#define CLI_SHEET_H

#include "write/looks.h"
#include "write/writer.h"

enum { FITTED_COLUMNS = 96 };

struct cli_sheet {
    cli_writer *writer;
    cli_sheet *next;
    lxw_worksheet *library;
    FILE *rows;                 /* their XML */
    int row;                    /* the one being written, or -1 */
    int widths[FITTED_COLUMNS]; /* of the widest value, for sheet_fit_columns */
};

typedef struct table_stream table_stream;

struct cli_writer {
    cli_output output;
    fs_status status;
    cli_looks looks;
    cli_sheet *sheets;
    table_stream *table;
    fs_arena arena;
};

void writer_fail(cli_writer *writer, fs_status status);
/* The library does not check all of its allocations, so it is called only with memory to spare. */
bool may_call_library(cli_writer *writer);
/* For a call to the library that can fail only for want of memory. */
void writer_expect(cli_writer *writer, lxw_error error);

/* Rows begin by themselves; this begins one with a height, in points. */
void sheet_begin_row(cli_sheet *sheet, int row, double height);
/* Cells come by row, then by column. `formula` may be NULL. */
void sheet_put(cli_sheet *sheet, int row, int column, fs_value value, const char *formula, cli_look look);
/* Puts a value, and widens its column for it. */
void sheet_put_fitted(cli_sheet *sheet, int row, int column, fs_value value, cli_look look);
void sheet_comment(cli_sheet *sheet, int row, int column, const char *text);
/* Sets the columns' widths, with `margin` characters to spare, and the page to suit. `format` may be NULL. */
void sheet_fit_columns(cli_sheet *sheet, int margin, lxw_format *format);
/* Gives the rows to the library, just before it closes the workbook. */
void sheet_hand_over(cli_sheet *sheet);

/* The width of an upright A4 page, in characters, at a scale that still reads well. */
enum { PORTRAIT_WIDTH = 125 };
enum { HEADER_HEIGHT = 20 };

#endif
