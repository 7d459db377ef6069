#include "run/batch.h"

#include "call/platform.h"
#include "formats/common/output.h"
#include "formats/common/words.h"
#include "run/blas.h"
#include "run/joined.h"
#include "run/messages.h"
#include "run/outcome.h"
#include "run/plan.h"
#include "run/progress.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const cli_call *call;
    cli_plan plan;
    cli_outcome *outcomes; /* by task */
    cli_joined tables;
    cli_progress progress;
    int workers;
    atomic_int next;
} batch;

static bool shows_table(const batch *b)
{
    return b->plan.is_batch && !b->call->option[OPTION_PRINT] && !b->call->option[OPTION_QUIET];
}

/* A table that may appear at any moment, by itself or through a pipe, leaves no room for a progress bar. */
static bool streams_to_screen(const batch *b)
{
    return b->call->option[OPTION_PRINT] && !b->plan.is_batch && !is_ordinary_file(stdout);
}

static fs_status do_job(cli_job *job, const cli_task *task)
{
    if (task->refusal) {
        fs_error(&job->core.log, FS_NOWHERE, "%s", task->refusal);
        return FS_BAD_INPUT;
    }
    if (task->up_to_date)
        return FS_OK;
    /* A missing input is the reader's to report; its output would only seem to lack a folder. */
    bool checks_output = job->output && path_exists(job->input);
    fs_status status = checks_output ? output_check(job->output, &job->core.log) : FS_OK;
    if (status == FS_OK)
        status = job->call->command->job(job);
    if (status == FS_OVERFLOW)
        fs_error(&job->core.log, FS_NOWHERE, FS_OVERFLOW_MESSAGE);
    return status;
}

/* Gives what the job printed in *csv, or NULL. */
static fs_status do_job_into_memory(cli_job *job, const cli_task *task, char **csv)
{
    size_t size = 0;
    job->print = open_memory_stream(csv, &size);
    if (!job->print)
        return FS_NO_MEMORY;
    fs_status status = do_job(job, task);
    bool whole = !ferror(job->print);
    if (fclose(job->print) != 0 || !whole || !*csv)
        status = FS_NO_MEMORY;
    if (status != FS_OK || size == 0) {
        free(*csv);
        *csv = NULL;
    }
    return status;
}

static void print_timing(const cli_job *job)
{
    double total = 0;
    for (int i = 0; i < job->stage_count; i++) {
        fprintf(stderr, "%s: %9.4f s  %s\n", job->input, job->stages[i].seconds, job->stages[i].name);
        total += job->stages[i].seconds;
    }
    fprintf(stderr, "%s: %9.4f s  total\n", job->input, total);
}

static void print_closing_words(const cli_job *job, const cli_task *task)
{
    if (job->said[0])
        printf("%s: ", job->input);
    for (const char *line = job->said; *line;) {
        size_t length = strcspn(line, "\n");
        print_plainly(stdout, line, length);
        putchar('\n');
        line += length + (line[length] == '\n');
    }
    printf(task->up_to_date ? "%s is up to date\n" : "wrote %s\n", job->output);
}

static void run_task(batch *b, int index)
{
    const cli_call *call = b->call;
    const cli_task *task = &b->plan.tasks[index];
    cli_job job = {.call = call,
                   .input = task->input,
                   .output = task->output,
                   .print = stdout,
                   .threads = b->workers > 1 ? 1 : call->threads,
                   .in_table = shows_table(b) || call->option[OPTION_SUMMARY],
                   .progress = &b->progress};
    char *csv = NULL;
    fs_status status = b->tables.parts ? do_job_into_memory(&job, task, &csv) : do_job(&job, task);
    if (job.core.log.arena.failed)
        status = FS_NO_MEMORY;
    job_stage(&job, NULL, 1);
    record_outcome(&b->outcomes[index], &job, status);
    if (task->up_to_date)
        b->outcomes[index].status = "up to date";

    progress_pause(&b->progress);
    print_messages(job.input, &job.core.log, status);
    if (call->option[OPTION_TIMING])
        print_timing(&job);
    if (b->tables.parts)
        joined_add(&b->tables, index, (cli_part){job.input, csv});
    if (status == FS_OK && !b->plan.is_batch && !call->option[OPTION_PRINT] && !call->option[OPTION_QUIET])
        print_closing_words(&job, task);
    progress_resume(&b->progress);
    fs_job_clear(&job.core);
}

static void *work(void *context)
{
    batch *b = context;
    for (int index; (index = b->next++) < b->plan.count;)
        run_task(b, index);
    return NULL;
}

/* This thread works too, so the batch ends even if no other can be started. */
static void work_on_all_threads(batch *b)
{
    pthread_t *threads = fs_arena_alloc(&b->plan.arena, (size_t)b->workers, sizeof(pthread_t));
    int started = 0;
    while (threads && started + 1 < b->workers && pthread_create(&threads[started], NULL, work, b) == 0)
        started++;
    work(b);
    while (started > 0)
        pthread_join(threads[--started], NULL);
}

static fs_status prepare(batch *b, fs_log *log)
{
    const cli_call *call = b->call;
    fs_status status = plan_make(&b->plan, call, log);
    if (status != FS_OK)
        return status;
    FS_NEW(&b->plan.arena, b->outcomes, b->plan.count);
    b->tables.count = b->plan.count;
    if (b->plan.is_batch && call->option[OPTION_PRINT])
        FS_NEW(&b->plan.arena, b->tables.parts, b->plan.count);
    progress_start(&b->progress, b->plan.count, !call->option[OPTION_QUIET] && !streams_to_screen(b));
    b->workers = prepare_blas(call->threads < b->plan.count ? call->threads : b->plan.count);
    return b->plan.arena.failed || b->workers == 0 ? FS_NO_MEMORY : FS_OK;
}

cli_exit run_jobs(const cli_call *call)
{
    batch b = {.call = call};
    fs_log log = {0};
    cli_exit highest = CLI_DONE;
    fs_status status = prepare(&b, &log);
    if (status == FS_OK) {
        work_on_all_threads(&b);
        for (int i = 0; i < b.plan.count; i++)
            highest = b.outcomes[i].exit > highest ? b.outcomes[i].exit : highest;
        if (shows_table(&b))
            print_outcomes(stdout, b.outcomes, b.plan.count);
        if (call->option[OPTION_SUMMARY])
            status = write_outcomes(call->option[OPTION_SUMMARY], b.outcomes, b.plan.count, &log);
    }
    if (log.arena.failed)
        status = FS_NO_MEMORY;
    print_messages("framesheet", &log, status);
    fs_log_clear(&log);
    plan_clear(&b.plan);
    return exit_for(status) > highest ? exit_for(status) : highest;
}
