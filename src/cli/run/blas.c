#include "run/blas.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

/* OpenBLAS has these in no header that is sure to be installed. */
int openblas_get_num_threads(void);
void openblas_set_num_threads(int count);
void *blas_memory_alloc(int position);
void blas_memory_free(void *buffer);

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

void fit_blas_to_memory(char **arguments)
{
    int threads = openblas_get_num_threads();
    if (threads == 1 || !memory_is_limited() || has_room((size_t)(threads + 1) * BUFFER_BYTES))
        return;
    /* Its threads started before main and may be trying already; only the environment can prevent them. */
    const char *asked = getenv("OPENBLAS_NUM_THREADS");
    if (!(asked && strcmp(asked, "1") == 0) && setenv("OPENBLAS_NUM_THREADS", "1", true) == 0)
        execv("/proc/self/exe", arguments);
}

int prepare_blas(const cli_call *call, int wanted)
{
    int jobs = memory_is_limited() ? reserve_buffers(wanted) : wanted;
    int threads = jobs > 1 ? 1 : call->threads;
    if (threads < openblas_get_num_threads())
        openblas_set_num_threads(threads);
    return jobs;
}
