#include "commands/help.h"

#include "base/text.h"
#include "call/listing.h"
#include "commands/commands.h"
#include "commands/table.h"
#include "commands/templates.h"

const char cli_purpose[] = "structural analysis by the direct stiffness method, for spreadsheets";

const char *const cli_exit_meanings[] = {
    [CLI_DONE] = "done",
    [CLI_DIFFERENCES] = "check found differences",
    [CLI_BAD_CALL] = "bad call or bad input",
    [CLI_UNSTABLE] = "the structure is unstable",
    [CLI_CANNOT_WRITE] = "a file could not be written, or memory ran out",
};

cli_option_text option_synopsis(const cli_option *option)
{
    cli_option_text out = {""};
    if (option->letter)
        fs_append(out.text, sizeof out.text, "-%c, ", option->letter);
    fs_append(out.text, sizeof out.text, "--%s", option->name);
    if (option->value)
        fs_append(out.text, sizeof out.text, " %s", option->value);
    return out;
}

bool command_lists(const cli_command *command, cli_option_id option)
{
    return command_takes(command, option) && !command_takes(NULL, option);
}

static void print_overview(void)
{
    printf("framesheet: %s\n\nUsage: framesheet COMMAND ... [OPTIONS]\n\nCommands:\n", cli_purpose);
    for (int i = 0; i < cli_command_count; i++) {
        char term[64];
        snprintf(term, sizeof term, "%s %s", cli_commands[i].name, cli_commands[i].operands);
        print_entry(stdout, term, cli_commands[i].brief);
    }
    puts("\nTo begin:\n"
         "  framesheet new frame\n"
         "  framesheet solve frame.xlsx\n"
         "  framesheet solve frame.xlsx --print reactions\n"
         "\nFor more: framesheet COMMAND --help, framesheet --version\n"
         "\nExit status:");
    for (int i = 0; i < FS_COUNT(cli_exit_meanings); i++)
        printf("  %d  %s\n", i, cli_exit_meanings[i]);
}

void print_help(const cli_command *command)
{
    if (!command) {
        print_overview();
        return;
    }
    printf("Usage: framesheet %s %s%s\n\n", command->name, command->operands,
           command->options ? " [OPTIONS]" : "");
    print_wrapped(stdout, command->help, 0);
    if (command->options)
        puts("\nOptions:");
    for (int i = 0; i < OPTIONS; i++)
        if (command_lists(command, i))
            print_entry(stdout, option_synopsis(&cli_options[i]).text, cli_options[i].help);
    if (command->run == run_new)
        print_templates(stdout);
    if (command->job == solve_job) {
        puts("\nTables:");
        for (int i = 0; i < fs_table_count(); i++)
            print_entry(stdout, fs_table_at(i)->name, fs_table_at(i)->help);
    }
}
