#include "run/blas.h"

#include <lapacke.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

/* OpenBLAS's public calls, which stand in no header that is sure to be installed. */
void openblas_set_num_threads(int count);
char *openblas_get_config(void);

/* A workaround. No public call makes OpenBLAS hold several buffers at once, so a batch under a memory limit
 * asks its private allocator, in the series with which that has been tried. With any other, such a batch
 * solves one model at a time. */
__attribute__((weak)) void *blas_memory_alloc(int position);
__attribute__((weak)) void blas_memory_free(void *buffer);

static bool knows_the_allocator(void)
{
    static const char SERIES[] = "OpenBLAS 0.3.";
    return blas_memory_alloc && blas_memory_free &&
           strncmp(openblas_get_config(), SERIES, strlen(SERIES)) == 0;
}

enum { BUFFER_BYTES = 129 << 20, MOST_BUFFERS = 64 };

static bool memory_is_limited(void)
{
    struct rlimit space, data;
    return getrlimit(RLIMIT_AS, &space) == 0 && getrlimit(RLIMIT_DATA, &data) == 0 &&
           (space.rlim_cur != RLIM_INFINITY || data.rlim_cur != RLIM_INFINITY);
}

static bool has_room(size_t bytes)
{
    void *room = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return room != MAP_FAILED && munmap(room, bytes) == 0;
}

/* Any factorisation takes a buffer, which OpenBLAS then keeps. */
static int reserve_one_buffer(void)
{
    double one = 1;
    return has_room(BUFFER_BYTES) && LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, 'L', 1, &one, 1) == 0;
}

/* Each job after the first must leave as much again for its model. */
static int reserve_buffers(int wanted)
{
    void *buffers[MOST_BUFFERS];
    int count = 0;
    while (count < wanted && count < MOST_BUFFERS && has_room((size_t)(count + 1) * BUFFER_BYTES))
        buffers[count++] = blas_memory_alloc(0);
    for (int i = 0; i < count; i++)
        blas_memory_free(buffers[i]);
    return count;
}

/* Where OpenBLAS is linked into the program, this runs before its own constructor reads the variable. */
__attribute__((constructor(101))) static void start_with_one_thread(void)
{
    setenv("OPENBLAS_NUM_THREADS", "1", true);
}

int prepare_blas(int wanted)
{
    openblas_set_num_threads(1);
    if (!memory_is_limited())
        return wanted;
    return wanted > 1 && knows_the_allocator() ? reserve_buffers(wanted) : reserve_one_buffer();
}

void use_blas_threads(int threads)
{
    if (threads > 1 && !memory_is_limited())
        openblas_set_num_threads(threads);
}
