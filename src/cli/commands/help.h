/* The words about the program as a whole, and --help. */
#ifndef CLI_COMMANDS_HELP_H
#define CLI_COMMANDS_HELP_H

#include "call/call.h"

extern const char cli_purpose[];
extern const char *const cli_exit_meanings[CLI_CANNOT_WRITE + 1];

typedef struct {
    char text[48];
} cli_option_text;

/* "-o, --output PATH" */
cli_option_text option_synopsis(const cli_option *option);
/* An option that the command's own help lists. */
bool command_lists(const cli_command *command, cli_option_id option);

/* Of the command, or of the whole program if it is NULL. */
void print_help(const cli_command *command);

#endif
