/* Inside the writer: the workbook being written, and its first failure. */
#ifndef FORMATS_XLSX_BOOK_H
#define FORMATS_XLSX_BOOK_H

#include "formats/common/output.h"
#include "formats/xlsx/write/looks.h"

typedef struct xlsx_writer {
    output_file output;
    output_file outline; /* where libxlsxwriter writes all but the cells; never put in place */
    fs_status status;
    xlsx_looks looks;
    struct xlsx_sheet *sheets; /* the newest first */
    int sheet_count;
    struct table_stream *table;
    fs_arena arena;
} xlsx_writer;

void writer_fail(xlsx_writer *writer, fs_status status);
/* These log why, given an errno value. */
void writer_fail_in_output(xlsx_writer *writer, int error);
void writer_fail_in_temporary_folder(xlsx_writer *writer, int error);

/* For a call to the library that can fail only for want of memory. */
void writer_expect(xlsx_writer *writer, lxw_error error);

#endif
