#include "commands/commands.h"

fs_status check_job(cli_job *job)
{
    fs_error(&job->log, FS_NOWHERE, "check is not available in this build");
    return FS_BAD_INPUT;
}
