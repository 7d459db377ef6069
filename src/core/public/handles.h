/* What the parts of the public interface share. */
#ifndef FS_PUBLIC_HANDLES_H
#define FS_PUBLIC_HANDLES_H

#include "framesheet.h"
#include "report/table.h"

#include <locale.h>

framesheet_status fs_public_status(fs_status status);

/* The core reads and writes numbers in the "C" locale. Switches this thread to it and returns the caller's,
 * or zero when out of memory. */
locale_t fs_enter_c_locale(void);
void fs_leave_c_locale(locale_t callers);

/* Copies the model's cells. The caller clears the book, also on failure. */
fs_status fs_model_cells(const framesheet_model *model, fs_book *book);

/* On success the caller owns *out. */
fs_status fs_table_collect(const fs_table *source, const fs_solution *solution, framesheet_table **out);

#endif
