/* Temporary files that live in memory while small, and whose failures are never lost. libxlsxwriter's own
 * come from here too: it ignores their write errors, and would zip up truncated sheets. */
#ifndef FORMATS_XLSX_SCRATCH_H
#define FORMATS_XLSX_SCRATCH_H

#include "base/log.h"

#include <stdio.h>

/* For writing, then rewinding and reading. NULL when out of memory. */
FILE *scratch_open(void);

/* Whether any scratch file of this thread has failed since scratch_finish. */
bool scratch_failed(void);
/* Closes those of this thread that are still open, then logs any failure and forgets it. */
fs_status scratch_finish(fs_log *log);

#endif
