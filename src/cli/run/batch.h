/* Runs a command's job on each of its inputs. One input is a batch of one. */
#ifndef CLI_RUN_BATCH_H
#define CLI_RUN_BATCH_H

#include "call/call.h"

/* Returns the highest exit status of the jobs. */
cli_exit run_jobs(const cli_call *call);

#endif
