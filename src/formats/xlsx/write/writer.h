/* Writes a workbook through libxlsxwriter. Sheets stand in the order in which they were added. The first
 * failure is kept and later calls do nothing, so it is enough to check writer_close. */
#ifndef FORMATS_XLSX_WRITER_H
#define FORMATS_XLSX_WRITER_H

#include "formats/common/output.h"
#include "input/input.h"
#include "report/page.h"
#include "report/table.h"

#include <xlsxwriter.h>

typedef struct xlsx_writer xlsx_writer;
typedef struct xlsx_sheet xlsx_sheet;

/* On success, writer_close must follow. */
fs_status writer_open(xlsx_writer **out, const char *path, output_mode mode, fs_log *log);
/* Puts the workbook in its place if `status` is FS_OK and nothing failed; otherwise drops it. Frees the
 * writer and returns the first failure. */
fs_status writer_close(xlsx_writer *writer, fs_status status);
fs_status writer_status(const xlsx_writer *writer);

/* A sheet to fill with write_page, now or later. NULL after a failure. */
xlsx_sheet *writer_add_sheet(xlsx_writer *writer, const char *name);
/* Makes it the sheet that the workbook opens on. */
void writer_show_first(xlsx_sheet *sheet);
/* Lets the Solve command of the Calc add-in know that it may refresh the sheet. */
void writer_mark_as_result(xlsx_sheet *sheet);
/* For all but cells: page breaks, conditional formats. NULL after a failure. */
lxw_worksheet *writer_library_sheet(xlsx_sheet *sheet);
lxw_workbook *writer_library_book(xlsx_writer *writer);

/* The page must be finished. */
void write_page(xlsx_sheet *sheet, const fs_page *page);

/* Adds the model's sheets under their own names, each cell at its own address and as it was understood. */
void write_input_sheets(xlsx_writer *writer, const fs_input *input);
void write_input_sheet(xlsx_writer *writer, const fs_input *input, int index);
/* Adds a model to be edited, with help and drop-downs under the headings in each sheet's first row. */
void write_model_book(xlsx_writer *writer, const fs_book *book);

/* Adds a table: send the sink a header and rows, then call writer_end_table. Texts must last until then. A
 * table longer than a sheet continues on "NAME 2". */
fs_sink writer_begin_table(xlsx_writer *writer, const char *name);
void writer_end_table(xlsx_writer *writer);

#endif
