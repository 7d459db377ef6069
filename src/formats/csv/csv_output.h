/* Tables as CSV: UTF-8, commas, numbers that read back exactly. */
#ifndef FORMATS_CSV_OUTPUT_H
#define FORMATS_CSV_OUTPUT_H

#include "report/page.h"
#include "report/table.h"

#include <stdio.h>

/* A text that a spreadsheet would run as a formula gets an apostrophe before it. */
void csv_write_value(FILE *stream, fs_value value);
fs_sink csv_sink(FILE *stream);
/* For a file, which it begins with a byte-order mark: without one, Excel misreads all beyond ASCII. */
fs_sink csv_file_sink(FILE *stream);
/* The values of a finished page. */
void csv_write_page(FILE *stream, const fs_page *page);

#endif
