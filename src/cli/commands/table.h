/* The table of commands, which drives parsing, help, the manual and shell completion. */
#ifndef CLI_COMMANDS_TABLE_H
#define CLI_COMMANDS_TABLE_H

#include "call/call.h"

extern const cli_command cli_commands[];
extern const int cli_command_count;

#endif
