/* Outputs that would replace an input, or one another. */
#ifndef CLI_RUN_CLASHES_H
#define CLI_RUN_CLASHES_H

#include "base/log.h"
#include "run/task.h"

/* Gives such tasks a refusal. A clash of `summary`, which may be NULL, fails the whole plan. */
fs_status refuse_clashes(cli_task *tasks, int count, const char *summary, fs_arena *arena, fs_log *log);

#endif
