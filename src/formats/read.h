/* Files -> cells. */
#ifndef FORMATS_READ_H
#define FORMATS_READ_H

#include "base/cells.h"
#include "base/log.h"

/* Reads an XLSX, XLSM or ODS file, or a folder of CSV files, known by its content. Only the sheets for
 * which `wanted` is true get their cells (all, if it is NULL); the others are listed empty. The caller
 * clears the book, also on failure. */
fs_status read_book(const char *path, bool (*wanted)(const char *sheet), fs_book *book, fs_log *log);

#endif
