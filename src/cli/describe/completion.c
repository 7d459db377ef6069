#include "commands/commands.h"
#include "commands/templates.h"
#include "describe/describe.h"

#include <ctype.h>

static void print_table_names(void)
{
    for (int i = 0; i < fs_table_count(); i++) {
        for (const char *c = fs_table_at(i)->name; *c; c++)
            putchar(*c == ' ' ? '-' : tolower((unsigned char)*c));
        putchar(' ');
    }
}

static void print_commands(void)
{
    for (const cli_command *command = cli_commands; command < cli_commands + cli_command_count; command++) {
        printf("    %s) options='", command->name);
        for (int i = 0; i < OPTIONS; i++)
            if (command_takes(command, i))
                printf("--%s ", cli_options[i].name);
        puts("' ;;");
    }
}

/* The value of any other option that takes one completes as a file. */
static void print_values(void)
{
    for (int i = 0; i < OPTIONS; i++)
        if (cli_options[i].choices)
            printf("    */--%s) words='%s' ;;\n", cli_options[i].name, cli_options[i].choices);
    puts("    solve/--print) words=\"$tables summary\" ;;\n"
         "    check/--print) words=check-results ;;\n"
         "    solve/--tables)\n"
         "        words=\"$tables summary steps diagrams input\"\n"
         "        before=${word%\"${word##*,}\"}\n"
         "        ;;");
    fputs("    new/new) words='", stdout);
    for (int i = 0; i < cli_template_count; i++)
        printf("%s ", cli_templates[i].name);
    puts("' ;;");
}

void print_completion(void)
{
    fputs("# bash completion for framesheet\n"
          "_framesheet() {\n"
          "    local word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} words= before=\n"
          "    local options='--help --version' tables='",
          stdout);
    print_table_names();
    puts("'\n    case $command in");
    print_commands();
    puts("    esac\n    case $command/${COMP_WORDS[COMP_CWORD - 1]} in");
    print_values();
    fputs("    esac\n    [[ $COMP_CWORD == 1 ]] && words='", stdout);
    for (int i = 0; i < cli_command_count; i++)
        printf("%s ", cli_commands[i].name);
    puts("'\n"
         "    [[ $word == -* ]] && words=$options\n"
         "    mapfile -t COMPREPLY < <(compgen -P \"$before\" -W \"$words\" -- \"${word#\"$before\"}\")\n"
         "}\n"
         "complete -o default -F _framesheet framesheet");
}
