#include "commands/commands.h"
#include "formats/gmsh/gmsh.h"

fs_status import_job(cli_job *job)
{
    gmsh_totals totals;
    job_stage(job, "reading", 0);
    fs_status status = read_gmsh(job->input, &job->core.book, &totals, &job->core.log);
    if (status != FS_OK)
        return status;

    /* An earlier import holds the supports and loads typed into it since, so only -o replaces a file. */
    output_mode mode = job->call->option[OPTION_OUTPUT] ? OUTPUT_REPLACE : OUTPUT_NEW_ONLY;
    xlsx_writer *writer;
    job_stage(job, "writing", 0.2);
    status = writer_open(&writer, job->output, mode, &job->core.log);
    if (status != FS_OK)
        return status;
    write_model_book(writer, &job->core.book);
    job_say(job, "nodes: %d, elements: %d, groups: %d (listed on the sheet Mesh)", totals.node_count,
            totals.element_count, totals.group_count);
    job_say(job, "fill in %sMaterials, Supports and Loads, then solve it",
            totals.dimension == 2 ? "the type in Settings, " : "");
    return writer_close(writer, FS_OK);
}
