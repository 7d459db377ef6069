/* Outputs that would replace an input, or one another. */
#ifndef CLI_RUN_CLASHES_H
#define CLI_RUN_CLASHES_H

#include "run/plan.h"

/* Gives such tasks a refusal. A clash of `summary`, which may be NULL, fails the whole plan. */
fs_status refuse_clashes(cli_plan *plan, const char *summary, fs_log *log);

#endif
