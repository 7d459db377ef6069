#include "commands/commands.h"

fs_status import_job(cli_job *job)
{
    fs_error(&job->log, FS_NOWHERE, "import is not available in this build");
    return FS_BAD_INPUT;
}
