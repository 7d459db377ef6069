#include "job/job.h"

#include "job/result_sheets.h"
#include "review/movement.h"
#include "review/review.h"

#include <assert.h>

/* A result must not be shown if one of its warnings may have been lost. */
static fs_status record(fs_job *job, fs_status status)
{
    job->status = job->log.arena.failed ? FS_NO_MEMORY : status;
    if (job->status != FS_OK) {
        fs_solution_free(job->solution);
        job->solution = NULL;
    }
    return job->status;
}

fs_status fs_job_read(fs_job *job)
{
    assert(!job->input);
    fs_empty_result_sheets(&job->book);
    fs_status status = fs_input_read(&job->book, &job->input, &job->log);
    if (status != FS_OK)
        return record(job, status);
    job->model = fs_input_model(job->input);
    return record(job, fs_review_model(job->input, &job->log));
}

static fs_status review_results(fs_job *job)
{
    bool may_move_far;
    fs_status status = fs_may_move_far(job->solution, &may_move_far);
    if (status != FS_OK || !may_move_far)
        return status;
    status = fs_job_find_governing(job);
    if (status == FS_NO_MEMORY)
        return status;
    /* An overflow is left to the table that holds it. */
    fs_review_movement(job->model, &job->governing.overall[FS_LARGEST_DISPLACEMENT], &job->log);
    return FS_OK;
}

/* In the message itself, since a cell function shows only the first. */
static void point_to_unread_supports(fs_job *job)
{
    char where[512];
    fs_message_format(&(fs_message){.place = job->model->unread_supports,
                                    .text = "this is not read, and may hold the supports that are lacking"},
                      where, sizeof where);
    for (int i = 0; i < job->log.count; i++) {
        fs_message *message = &job->log.messages[i];
        const char *text = message->severity == FS_ERROR
                               ? fs_arena_print(&job->log.arena, "%s; see first %s", message->text, where)
                               : NULL;
        if (text) {
            message->text = text;
            return;
        }
    }
}

fs_status fs_job_solve(fs_job *job, const fs_solve_options *options)
{
    assert(job->model && !job->solution);
    fs_status status = fs_solve(job->model, options, &job->solution, &job->log);
    if (status == FS_UNSTABLE && job->model->unread_supports.sheet)
        point_to_unread_supports(job);
    return record(job, status == FS_OK ? review_results(job) : status);
}

fs_status fs_job_find_governing(fs_job *job)
{
    assert(job->solution);
    if (job->has_governing)
        return FS_OK;
    fs_status status = fs_find_governing(job->solution, &job->governing);
    job->has_governing = status == FS_OK;
    if (!job->has_governing)
        fs_governing_clear(&job->governing);
    return status;
}

fs_status fs_job_summary(const fs_job *job, const char *advice, fs_page *page)
{
    assert(job->solution);
    if (job->has_governing)
        return fs_summary_page(job->solution, &job->governing, &job->log, advice, page);
    fs_governing_values governing = {0};
    fs_status status = fs_find_governing(job->solution, &governing);
    if (status == FS_OK)
        status = fs_summary_page(job->solution, &governing, &job->log, advice, page);
    fs_governing_clear(&governing);
    return status;
}

void fs_job_clear(fs_job *job)
{
    fs_solution_free(job->solution);
    fs_governing_clear(&job->governing);
    fs_input_free(job->input);
    fs_book_clear(&job->book);
    fs_log_clear(&job->log);
    *job = (fs_job){0};
}
