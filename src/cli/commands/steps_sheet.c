#include "commands/commands.h"

fs_status add_steps_sheet(cli_job *job, cli_writer *writer)
{
    (void)job;
    return writer_status(writer);
}
