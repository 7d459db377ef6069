#include "call/call.h"
#include "commands/help.h"
#include "commands/table.h"
#include "formats/common/output.h"

static cli_exit run(const cli_call *call)
{
    if (call->option[OPTION_VERSION])
        puts("framesheet " FRAMESHEET_VERSION);
    else if (call->option[OPTION_HELP])
        print_help(call->command);
    else
        return call->command->run(call);
    return CLI_DONE;
}

int main(int count, char **arguments)
{
    static char line[BUFSIZ];
    setvbuf(stderr, line, _IOLBF, sizeof line); /* whole lines, also where many runs share a log */
    cli_call call;
    if (!parse_call(count, arguments, cli_commands, cli_command_count, &call))
        return CLI_BAD_CALL;
    output_guard_against_signals();
    cli_exit status = run(&call);
    if (fflush(stdout) == 0 && !ferror(stdout))
        return status;
    fputs("framesheet: cannot write to standard output; is its disk full?\n", stderr);
    return CLI_CANNOT_WRITE;
}
