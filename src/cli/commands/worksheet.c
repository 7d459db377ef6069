#include "commands/commands.h"
#include "commands/steps_sheet.h"

static fs_status write_worksheet(cli_job *job, const fs_steps_sheet *blank)
{
    /* A worksheet at the default name may have been filled in since. */
    output_mode mode = job->call->option[OPTION_OUTPUT] ? OUTPUT_REPLACE : OUTPUT_NEW_ONLY;
    xlsx_writer *writer;
    fs_status status = writer_open(&writer, job->output, mode, &job->core.log);
    if (status != FS_OK)
        return status;
    write_input_sheets(writer, job->core.input);
    writer_show_first(write_steps_sheet(writer, blank));
    return writer_close(writer, FS_OK);
}

fs_status worksheet_job(cli_job *job)
{
    fs_status status = job_read(job, fs_is_input_sheet);
    if (status == FS_OK && !fs_has_steps(job->core.model)) {
        fs_error(&job->core.log, FS_NOWHERE, "there is no worksheet without Steps. %s",
                 fs_steps_advice(job->core.model));
        return FS_BAD_INPUT;
    }
    if (status == FS_OK)
        status = job_solve(job);
    fs_steps_sheet blank = {0};
    if (status == FS_OK)
        status = fs_worksheet_page(job->core.input, job->core.solution, &blank);
    if (status == FS_OK)
        status = write_worksheet(job, &blank);
    fs_page_clear(&blank.page);
    if (status == FS_OK)
        job_say(job,
                "fill in as much of the sheet Steps as you like, then give the file to framesheet check");
    return status;
}
