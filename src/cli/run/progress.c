#include "run/progress.h"

#include "call/platform.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CLEAR_LINE "\r\033[K"

void progress_start(cli_progress *progress, int jobs, bool wanted)
{
    const char *terminal = getenv("TERM");
    *progress = (cli_progress){.lock = PTHREAD_MUTEX_INITIALIZER, .jobs = jobs, .began = seconds_now()};
    progress->enabled = wanted && is_terminal(stderr) && !(terminal && strcmp(terminal, "dumb") == 0);
}

static void draw(cli_progress *progress, const char *stage)
{
    static const char full[] = "########################";
    enum { LENGTH = sizeof full - 1 };
    double share = progress->done / progress->jobs;
    progress->drawn = seconds_now();
    progress->visible = true;
    fprintf(stderr, CLEAR_LINE "[%-*.*s] %3.0f%%  ", LENGTH, (int)(share * LENGTH), full, 100 * share);
    if (progress->jobs == 1)
        fputs(stage ? stage : "", stderr);
    else
        fprintf(stderr, "%d of %d models", progress->finished, progress->jobs);
    if (progress->jobs > 1 && progress->finished > 0)
        fprintf(stderr, ", about %.0f s left", (progress->drawn - progress->began) * (1 - share) / share);
    fflush(stderr);
}

void progress_advance(cli_progress *progress, double gain, const char *stage)
{
    static const double seconds_between_frames = 0.1;
    if (!progress->enabled)
        return;
    pthread_mutex_lock(&progress->lock);
    progress->done += gain;
    if (progress->jobs == 1 || !progress->visible || seconds_now() > progress->drawn + seconds_between_frames)
        draw(progress, stage);
    pthread_mutex_unlock(&progress->lock);
}

void progress_pause(cli_progress *progress)
{
    pthread_mutex_lock(&progress->lock);
    if (progress->visible) {
        fputs(CLEAR_LINE, stderr);
        fflush(stderr);
    }
    progress->visible = false;
}

void progress_resume(cli_progress *progress)
{
    if (++progress->finished < progress->jobs && progress->enabled)
        draw(progress, NULL);
    pthread_mutex_unlock(&progress->lock);
}
