/* Checks a hand calculation: the values on a Check sheet or on a filled-in worksheet. */
#ifndef FS_STEPS_CHECK_H
#define FS_STEPS_CHECK_H

#include "report/table.h"
#include "steps/check/verdict.h"
#include "steps/steps.h"

#define FS_CHECK_RESULTS "Check results"

typedef struct fs_check fs_check;

/* True for the sheets that checking reads: the input tables and the worksheet. */
bool fs_is_checked_sheet(const char *name);

/* `input` was read from `book`; all three must outlive *out. FS_BAD_INPUT, with the cells in the log, if the
 * hand values cannot be read or there are none. On failure *out is NULL. */
fs_status fs_check_run(const fs_book *book, const fs_input *input, const fs_solution *solution,
                       double tolerance, fs_check **out, fs_log *log);
void fs_check_free(fs_check *check);

const fs_check_outcome *fs_check_outcome_of(const fs_check *check);

fs_status fs_write_check_results(const fs_check *check, const fs_sink *sink);

/* Copies of the person's sheets, with each value coloured and annotated. A page stays empty if there was no
 * such sheet. The caller clears it, also on failure. */
fs_status fs_marked_check_sheet(const fs_check *check, fs_page *page);
fs_status fs_marked_worksheet(const fs_check *check, fs_steps_sheet *sheet);

#endif
