/* What a call is to do: its inputs, and the output of each. */
#ifndef CLI_RUN_PLAN_H
#define CLI_RUN_PLAN_H

#include "call/call.h"
#include "run/task.h"

/* Start from {0}. */
typedef struct {
    cli_task *tasks;
    int count, capacity;
    bool is_batch; /* many models or a folder were named, even if that came to one task */
    fs_arena arena;
} cli_plan;

/* Makes the output folder too. The caller clears the plan, also on failure. */
fs_status plan_make(cli_plan *plan, const cli_call *call, fs_log *log);
void plan_clear(cli_plan *plan);

#endif
