#include "commands/commands.h"

fs_status plot_job(cli_job *job)
{
    fs_error(&job->log, FS_NOWHERE, "plot is not available in this build");
    return FS_BAD_INPUT;
}
