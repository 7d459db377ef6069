#include "steps/check/check.h"
#include "base/text.h"
#include "commands/commands.h"
#include "commands/steps_sheet.h"
#include "formats/csv/csv_output.h"

#include <string.h>

bool check_accepts(const cli_call *call)
{
    const char *print = call->option[OPTION_PRINT];
    if (!print || fs_same_name(print, FS_CHECK_RESULTS))
        return true;
    refuse_call("check has no table '%s'; use --print check-results", print);
    return false;
}

static fs_status write_marked_input(const cli_job *job, const fs_check *check, xlsx_writer *writer)
{
    fs_page marked = {0};
    fs_status status = fs_marked_check_sheet(check, &marked);
    for (int i = 0; i < fs_input_sheet_count(job->core.input) && status == FS_OK; i++) {
        fs_input_sheet input = fs_input_sheet_at(job->core.input, i);
        if (strcmp(input.table, "Check") == 0) {
            xlsx_sheet *sheet = writer_add_sheet(writer, input.sheet->name);
            write_page(sheet, &marked);
            if (marked.count > 0)
                writer_show_first(sheet);
        } else {
            write_input_sheet(writer, job->core.input, i);
        }
    }
    fs_page_clear(&marked);
    return status;
}

static fs_status write_marked_worksheet(const fs_check *check, xlsx_writer *writer)
{
    fs_steps_sheet marked = {0};
    fs_status status = fs_marked_worksheet(check, &marked);
    if (status == FS_OK && marked.page.count > 0)
        writer_show_first(write_steps_sheet(writer, &marked));
    fs_page_clear(&marked.page);
    return status;
}

static fs_status write_checked_copy(cli_job *job, const fs_check *check)
{
    xlsx_writer *writer;
    fs_status status = writer_open(&writer, job->output, OUTPUT_REPLACE, &job->core.log);
    if (status != FS_OK)
        return status;
    status = write_marked_input(job, check, writer);
    if (status == FS_OK)
        status = write_marked_worksheet(check, writer);
    if (status == FS_OK) {
        fs_sink sink = writer_begin_table(writer, FS_CHECK_RESULTS);
        status = fs_write_check_results(check, &sink);
        writer_end_table(writer);
    }
    return writer_close(writer, status);
}

static fs_status report(cli_job *job, const fs_check *check)
{
    fs_status status = job->output ? write_checked_copy(job, check) : FS_OK;
    if (status == FS_OK && job->call->option[OPTION_PRINT]) {
        fs_sink sink = csv_sink(job->print);
        status = fs_write_check_results(check, &sink);
    }
    const fs_check_outcome *outcome = fs_check_outcome_of(check);
    job->differs = outcome->count[FS_VERDICT_WRONG] + outcome->count[FS_VERDICT_FOLLOWS] > 0;
    if (outcome->first_wrong[0])
        job_say(job, "%s", outcome->first_wrong);
    job_say(job, "%s", outcome->tally);
    return status;
}

fs_status check_job(cli_job *job)
{
    fs_status status = job_read(job, fs_is_checked_sheet);
    if (status == FS_OK)
        status = job_solve(job);
    fs_check *check = NULL;
    if (status == FS_OK) {
        job_stage(job, "checking", 0.5);
        double tolerance = job->call->option[OPTION_TOLERANCE] ? job->call->tolerance : FS_DEFAULT_TOLERANCE;
        status = fs_check_run(&job->core.book, job->core.input, job->core.solution, tolerance, &check,
                              &job->core.log);
    }
    if (status == FS_OK)
        status = report(job, check);
    fs_check_free(check);
    return status;
}
