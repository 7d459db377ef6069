/* What the fuzz targets share. A broken promise aborts. */
#ifndef FUZZ_SUPPORT_H
#define FUZZ_SUPPORT_H

#include "base/cells.h"
#include "base/log.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) require(condition, #condition)
void require(bool holds, const char *condition);

/* A call is refused if, and only if, it says why. */
void require_explained(fs_status status, const fs_log *log);

/* The path of a file with that content, in a folder of its own that goes when the program ends. There is one
 * such file, so every call gives the same name. */
const char *scratch_file(const char *name, const void *data, size_t size);

/* Cells are in order, on the sheet, finite, and valid UTF-8. */
void check_cells(const fs_book *book);
void read_and_check(const char *path);

/* Packs the input as a ZIP archive and reads that, so that mutations reach the XML instead of breaking a
 * checksum. Parts are separated by form feeds, and each starts with a line that names it. An input that is
 * an archive already is read as it is. */
void read_as_package(const uint8_t *data, size_t size);

#endif
