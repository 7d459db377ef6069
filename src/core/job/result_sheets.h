/* The names of the sheets that hold results, which are never input. */
#ifndef FS_JOB_RESULT_SHEETS_H
#define FS_JOB_RESULT_SHEETS_H

#include <stdbool.h>

/* Also true for "Internal forces 2", where a long table goes on. */
bool fs_is_result_sheet(const char *name);

#endif
