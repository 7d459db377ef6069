/* One input of a call, and its output. */
#ifndef CLI_RUN_TASK_H
#define CLI_RUN_TASK_H

#include <stdbool.h>

typedef struct {
    const char *input;
    const char *output;  /* NULL if there is none */
    const char *refusal; /* why it must not run, or NULL */
    bool up_to_date;     /* and so to be skipped */
} cli_task;

#endif
