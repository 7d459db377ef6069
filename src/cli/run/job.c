#include "run/job.h"

#include "base/text.h"
#include "call/platform.h"
#include "formats/read.h"
#include "model/names.h"
#include "run/blas.h"
#include "run/progress.h"

#include <string.h>

enum { NODES_WORTH_THREADS = 500 };

void job_stage(cli_job *job, const char *stage, double done)
{
    double now = seconds_now();
    if (job->stage_count > 0)
        job->stages[job->stage].seconds += now - job->stage_began;
    job->stage_began = now;
    if (stage) {
        int i = 0;
        while (i < job->stage_count && strcmp(job->stages[i].name, stage) != 0)
            i++;
        if (i == job->stage_count && i < CLI_STAGES)
            job->stages[job->stage_count++].name = stage;
        job->stage = i < CLI_STAGES ? i : CLI_STAGES - 1;
    }
    double gain = done > job->done ? done - job->done : 0;
    job->done += gain;
    progress_advance(job->progress, gain, stage);
}

fs_status job_read(cli_job *job, bool (*wanted)(const char *sheet))
{
    job_stage(job, "reading", 0);
    fs_status status = read_book(job->input, wanted, &job->core.book, &job->core.log);
    if (status != FS_OK)
        return status;
    job_stage(job, "checking the model", 0.08);
    return fs_job_read(&job->core);
}

static void follow_solver(void *context, const char *stage, double done)
{
    cli_job *job = context;
    job_stage(job, stage, 0.1 + done * (job->output ? 0.3 : 0.8));
}

fs_status job_solve(cli_job *job)
{
    fs_solve_options options = {.solver = job->call->solver, .progress = follow_solver, .context = job};
    if (job->core.model->node_count >= NODES_WORTH_THREADS)
        use_blas_threads(job->threads);
    return fs_job_solve(&job->core, &options);
}

fs_status job_find_governing(cli_job *job)
{
    if (!job->core.has_governing)
        job_stage(job, "finding governing values", job->done);
    fs_status status = fs_job_find_governing(&job->core);
    job->has_governing = status == FS_OK;
    return status;
}

fs_status job_chosen_case(cli_job *job, int *load_case)
{
    const char *id = job->call->option[OPTION_CASE];
    *load_case = id ? fs_case_index(job->core.model, id) : -1;
    if (!id || *load_case >= 0)
        return FS_OK;
    fs_error(&job->core.log, FS_NOWHERE,
             "--case names '%s', which the model does not have; its cases are: %s", id,
             fs_case_ids(job->core.model).text);
    return FS_BAD_INPUT;
}

void job_say(cli_job *job, const char *format, ...)
{
    char line[sizeof job->said];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    fs_append(job->said, sizeof job->said, "%s\n", line);
}
