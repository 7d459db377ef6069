#include "describe/describe.h"

static void print_command(const cli_command *command)
{
    printf("\n## %s\n\n`framesheet %s %s`\n\n%s\n", command->name, command->name, command->operands,
           command->help);
    if (!command->options)
        return;
    fputs("\nOptions:", stdout);
    for (int i = 0, listed = 0; i < OPTIONS; i++)
        if (command_lists(command, i))
            printf("%s `--%s`", listed++ ? "," : "", cli_options[i].name);
    puts(".");
}

static void print_topic(const cli_topic *topic)
{
    printf("\n## %s\n", topic->title);
    for (const char *const *paragraph = topic->paragraphs; *paragraph; paragraph++)
        printf("\n%s\n", *paragraph);
}

void print_markdown(void)
{
    puts("<!-- Made from the tables in src/cli by: cmake --build build -t "
         "command_docs -->\n"
         "# Commands\n\n```sh");
    for (const char *const *example = cli_examples; *example; example++)
        puts(*example);
    puts("```\n\n`framesheet solve --help` lists the result tables, and `framesheet new --help` the "
         "templates.");
    for (int i = 0; i < cli_command_count; i++)
        print_command(&cli_commands[i]);
    puts("\n## Options\n\n| option | meaning |\n|---|---|");
    for (int i = 0; i < OPTIONS; i++)
        printf("| `%s` | %s |\n", option_synopsis(&cli_options[i]).text, cli_options[i].help);
    puts("\n## Exit status\n\n| status | meaning |\n|---|---|");
    for (int i = 0; i < FS_COUNT(cli_exit_meanings); i++)
        printf("| %d | %s |\n", i, cli_exit_meanings[i]);
    for (int i = 0; i < cli_topic_count; i++)
        print_topic(&cli_topics[i]);
}
