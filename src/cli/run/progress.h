/* The progress bar, drawn on standard error if that is a terminal. */
#ifndef CLI_RUN_PROGRESS_H
#define CLI_RUN_PROGRESS_H

#include <pthread.h>
#include <stdbool.h>

typedef struct cli_progress {
    pthread_mutex_t lock; /* of the terminal, and so of all printing */
    bool enabled, visible;
    int jobs, finished;
    double done; /* in jobs */
    double began, drawn;
} cli_progress;

void progress_start(cli_progress *progress, int jobs, bool wanted);
/* `gain` is a share of one job. `stage` may be NULL. */
void progress_advance(cli_progress *progress, double gain, const char *stage);

/* Between these two the bar is gone and no other thread prints. The second counts a job as finished. */
void progress_pause(cli_progress *progress);
void progress_resume(cli_progress *progress);

#endif
