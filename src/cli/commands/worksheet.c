#include "commands/commands.h"

fs_status worksheet_job(cli_job *job)
{
    fs_error(&job->log, FS_NOWHERE, "worksheet is not available in this build");
    return FS_BAD_INPUT;
}
