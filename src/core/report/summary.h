/* The Summary sheet. */
#ifndef FS_REPORT_SUMMARY_H
#define FS_REPORT_SUMMARY_H

#include "report/governing.h"
#include "report/page.h"

/* Lists the log's warnings and notes too, and `advice` as the last note. The caller clears the page, also on
 * failure. */
fs_status fs_summary_page(const fs_solution *solution, const fs_governing_values *values, const fs_log *log,
                          const char *advice, fs_page *page);

#endif
