/* Files -> cells. */
#ifndef FORMATS_READ_H
#define FORMATS_READ_H

#include "base/cells.h"
#include "base/log.h"

/* Reads an XLSX, XLSM or ODS file, or a folder of CSV files, known by its content. The sheets for which
 * `wanted` is true (all, if it is NULL) must be sound. The others are read if they can be, but results are
 * only listed: see fs_sheet_extent. The caller clears the book, also on failure. */
fs_status read_book(const char *path, bool (*wanted)(const char *sheet), fs_book *book, fs_log *log);

#endif
