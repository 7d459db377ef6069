/* What a call is to do: its inputs, and the output of each. */
#ifndef CLI_RUN_PLAN_H
#define CLI_RUN_PLAN_H

#include "call/call.h"

typedef struct {
    const char *input;
    const char *output;  /* NULL if there is none */
    const char *refusal; /* why it must not run, or NULL */
    bool up_to_date;     /* and so to be skipped */
} cli_task;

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
