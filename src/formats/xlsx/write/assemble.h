/* libxlsxwriter writes the workbook's outline: all of it but the cells. Here each part of that is checked,
 * the sheets get their rows and the charts their layout, and the whole is packed into the output. */
#ifndef FORMATS_XLSX_ASSEMBLE_H
#define FORMATS_XLSX_ASSEMBLE_H

#include "formats/xlsx/write/book.h"

/* Closes the library's workbook. A failure is kept in the writer. */
void assemble_workbook(xlsx_writer *writer);

#endif
