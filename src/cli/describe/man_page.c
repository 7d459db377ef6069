#include "commands/templates.h"
#include "describe/describe.h"
#include "report/table.h"

static void print_line(const char *text)
{
    bool in_code = false;
    fputs("\\&", stdout);
    for (; *text; text++) {
        if (*text == '`') {
            in_code = !in_code;
            fputs(in_code ? "\\fB" : "\\fR", stdout);
        } else if (*text == '-' || *text == '\\') {
            fputs(*text == '-' ? "\\-" : "\\e", stdout);
        } else {
            putchar(*text);
        }
    }
    putchar('\n');
}

static void print_entry(const char *term, const char *meaning)
{
    fputs(".TP\n.B ", stdout);
    print_line(term);
    print_line(meaning);
}

static void print_command(const cli_command *command)
{
    printf(".SS %s %s\n", command->name, command->operands);
    print_line(command->help);
    for (int i = 0; i < OPTIONS; i++)
        if (command_lists(command, i))
            print_entry(option_synopsis(&cli_options[i]).text, cli_options[i].help);
}

static void print_topic(const cli_topic *topic)
{
    printf(".SS %s\n", topic->title);
    for (const char *const *paragraph = topic->paragraphs; *paragraph; paragraph++) {
        puts(".PP");
        print_line(*paragraph);
    }
}

void print_man_page(void)
{
    puts(".\\\" -*- coding: UTF-8 -*-\n"
         ".TH FRAMESHEET 1 \"\" \"framesheet " FRAMESHEET_VERSION "\" \"User Commands\"");
    printf(".SH NAME\nframesheet \\- %s\n.SH SYNOPSIS\n", cli_purpose);
    for (int i = 0; i < cli_command_count; i++)
        printf(".B framesheet %s\n.I %s\n[options]\n.br\n", cli_commands[i].name, cli_commands[i].operands);
    puts(".B framesheet\n[command]\n.B \\-\\-help\n.br\n.B framesheet \\-\\-version\n.SH COMMANDS");
    for (int i = 0; i < cli_command_count; i++)
        print_command(&cli_commands[i]);
    puts(".SH TABLES");
    for (int i = 0; i < fs_table_count(); i++)
        print_entry(fs_table_at(i)->name, fs_table_at(i)->help);
    puts(".SH TEMPLATES");
    for (int i = 0; i < cli_template_count; i++)
        print_entry(cli_templates[i].name, template_description(&cli_templates[i]).text);
    puts(".SH NOTES");
    for (int i = 0; i < cli_topic_count; i++)
        print_topic(&cli_topics[i]);
    puts(".SH EXIT STATUS");
    for (int i = 0; i < FS_COUNT(cli_exit_meanings); i++)
        printf(".TP\n.B %d\n%s\n", i, cli_exit_meanings[i]);
    puts(".SH EXAMPLES\n.nf");
    for (const char *const *example = cli_examples; *example; example++)
        print_line(*example);
    puts(".fi");
}
