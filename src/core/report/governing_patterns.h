/* The governing values under pattern loading. */
#ifndef FS_REPORT_GOVERNING_PATTERNS_H
#define FS_REPORT_GOVERNING_PATTERNS_H

#include "report/governing_entries.h"

/* For a solution with portions. `noises` are by case, as they were found fully loaded. */
fs_status fs_enter_patterns(fs_governing_search *search, const fs_noise *noises);

#endif
