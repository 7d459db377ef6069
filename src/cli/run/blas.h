/* OpenBLAS's threads and buffers. It starts with one thread, since idle ones spin and so fight a batch's.
 * Each thread needs a buffer of 128 MiB, and tries for ever if a limit such as ulimit -v denies it one; so
 * under a limit the buffers are secured first, and it keeps to one thread a job. */
#ifndef CLI_RUN_BLAS_H
#define CLI_RUN_BLAS_H

/* Returns how many jobs may run at once: `wanted`, or as many as there is memory for. */
int prepare_blas(int wanted);

/* For one large model at a time. */
void use_blas_threads(int threads);

#endif
