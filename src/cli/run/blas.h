/* OpenBLAS's threads and buffers. Each thread needs a buffer of 128 MiB, and tries for ever if a limit such
 * as ulimit -v denies it one; so under a limit the buffers are secured first. */
#ifndef CLI_BLAS_H
#define CLI_BLAS_H

#include "call/call.h"

/* Restarts the program with one thread if there is no room for all. */
void fit_blas_to_memory(char **arguments);

/* Returns how many jobs may run at once: `wanted`, or as many as there is memory for. */
int prepare_blas(const cli_call *call, int wanted);

#endif
