/* The sheets that hold results, which are never input. */
#ifndef FS_JOB_RESULT_SHEETS_H
#define FS_JOB_RESULT_SHEETS_H

#include "base/cells.h"

/* Follows a result's name where the user has a sheet of that name. */
#define FS_SECOND_CHOICE " (framesheet)"

/* Also true for "Internal forces 2", where a long table goes on. False for Properties, which is a name that
 * people give to their sections too. */
bool fs_is_result_sheet(const char *name);

/* Empties a sheet Properties that has the header of the result. */
void fs_empty_result_sheets(fs_book *book);

#endif
