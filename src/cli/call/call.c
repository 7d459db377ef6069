/* The words typed -> a call. */
#include "call/call.h"

#include "base/text.h"
#include "call/platform.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_LONG_CODE = 256, MOST_THREADS = 1024 };

bool next_name(const char **list, cli_name *name)
{
    *list += strspn(*list, ", ");
    int length = (int)strcspn(*list, ",");
    int kept = length;
    while (kept > 0 && (*list)[kept - 1] == ' ')
        kept--;
    name->text[0] = '\0';
    fs_append(name->text, sizeof name->text, "%.*s", kept, *list);
    *list += length;
    return length > 0;
}

cli_exit refuse_call(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("framesheet: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    return CLI_BAD_CALL;
}

cli_exit exit_for(fs_status status)
{
    static const cli_exit exits[] = {[FS_OK] = CLI_DONE,
                                     [FS_BAD_INPUT] = CLI_BAD_CALL,
                                     [FS_UNSTABLE] = CLI_UNSTABLE,
                                     [FS_OVERFLOW] = CLI_BAD_CALL,
                                     [FS_CANNOT_WRITE] = CLI_CANNOT_WRITE,
                                     [FS_NO_MEMORY] = CLI_CANNOT_WRITE};
    return exits[status];
}

static int option_of(int code)
{
    for (int i = 0; i < OPTIONS; i++)
        if (code == FIRST_LONG_CODE + i || (code && code == cli_options[i].letter))
            return i;
    return -1;
}

static bool take_option(cli_call *call, int code, const char *word)
{
    int id = option_of(code == ':' ? optopt : code);
    if (id < 0 && optopt > 0 && optopt < FIRST_LONG_CODE)
        refuse_call("there is no option -%c; see framesheet --help", optopt);
    else if (id < 0)
        refuse_call("there is no option %s; see framesheet --help", word);
    else if (code == ':' || (cli_options[id].value && !optarg[0]))
        refuse_call("--%s needs a value: --%s %s", cli_options[id].name, cli_options[id].name,
                    cli_options[id].value);
    else if (call->option[id] && cli_options[id].value)
        refuse_call("--%s is given twice; keep one", cli_options[id].name);
    else {
        call->option[id] = cli_options[id].value ? optarg : "";
        return true;
    }
    return false;
}

static bool read_options(int count, char **arguments, cli_call *call)
{
    struct option names[OPTIONS + 1] = {0};
    char letters[2 * OPTIONS + 2] = ":", *end = letters + 1;
    for (int i = 0; i < OPTIONS; i++) {
        const cli_option *option = &cli_options[i];
        names[i] = (struct option){option->name, option->value ? required_argument : no_argument, NULL,
                                   FIRST_LONG_CODE + i};
        if (option->letter)
            *end++ = option->letter;
        if (option->letter && option->value)
            *end++ = ':';
    }
    for (int code; (code = getopt_long(count, arguments, letters, names, NULL)) != -1;)
        if (!take_option(call, code, arguments[optind - 1]))
            return false;
    call->operands = arguments + optind;
    call->operand_count = count - optind;
    return true;
}

static const char *take_operand(cli_call *call)
{
    if (call->operand_count == 0)
        return NULL;
    call->operand_count--;
    return *call->operands++;
}

static bool read_command(const cli_command *commands, int command_count, cli_call *call)
{
    const char *name = take_operand(call);
    if (name && strcmp(name, "help") == 0) {
        call->option[OPTION_HELP] = "";
        name = take_operand(call);
    }
    if (!name && (call->option[OPTION_HELP] || call->option[OPTION_VERSION]))
        return true;
    for (int i = 0; name && i < command_count; i++)
        if (strcmp(name, commands[i].name) == 0) {
            call->command = &commands[i];
            return true;
        }
    if (!name)
        refuse_call("name a command, as in: framesheet solve MODEL.xlsx; see framesheet --help");
    else if (strpbrk(name, "./"))
        refuse_call("a command comes first, as in: framesheet solve %s", name);
    else
        refuse_call("there is no command '%s'; see framesheet --help", name);
    return false;
}

static bool is_choice(const char *word, const char *choices)
{
    for (size_t length; (length = strcspn(choices, " ")); choices += length + (choices[length] == ' '))
        if (length == strlen(word) && strncmp(word, choices, length) == 0)
            return true;
    return false;
}

static bool options_fit_command(const cli_call *call)
{
    for (int i = 0; i < OPTIONS; i++) {
        const cli_option *option = &cli_options[i];
        if (call->option[i] && !command_takes(call->command, i)) {
            refuse_call("%s takes no --%s; see framesheet %s --help", call->command->name, option->name,
                        call->command->name);
            return false;
        }
        if (call->option[i] && option->choices && !is_choice(call->option[i], option->choices)) {
            refuse_call("--%s cannot be '%s'; use one of: %s", option->name, call->option[i],
                        option->choices);
            return false;
        }
    }
    return true;
}

static bool read_threads(const char *text, int *threads)
{
    if (!text) {
        *threads = usable_cores();
        return true;
    }
    char *end;
    long number = strtol(text, &end, 10);
    *threads = (int)number;
    if (!*end && number >= 1 && number <= MOST_THREADS)
        return true;
    refuse_call("-j cannot be '%s'; give a whole number from 1 to %d", text, MOST_THREADS);
    return false;
}

static bool read_tolerance(const char *text, double *tolerance)
{
    if (!text)
        return true;
    char *end;
    *tolerance = strtod(text, &end);
    bool percent = strcmp(end, "%") == 0;
    if (percent)
        *tolerance /= 100;
    if ((percent || !*end) && *tolerance > 0 && *tolerance < 1)
        return true;
    refuse_call("--tolerance cannot be '%s'; give a share between 0 and 1, such as 0.001 or 0.1%%", text);
    return false;
}

bool parse_call(int count, char **arguments, const cli_command *commands, int command_count, cli_call *call)
{
    *call = (cli_call){0};
    if (!read_options(count, arguments, call) || !read_command(commands, command_count, call))
        return false;
    if (call->option[OPTION_HELP] || call->option[OPTION_VERSION])
        return true;
    const char *solver = call->option[OPTION_SOLVER];
    if (solver)
        call->solver = strcmp(solver, "band") == 0 ? FS_SOLVER_BAND : FS_SOLVER_SPARSE;
    return options_fit_command(call) && read_threads(call->option[OPTION_JOBS], &call->threads) &&
           read_tolerance(call->option[OPTION_TOLERANCE], &call->tolerance) &&
           (!call->command->accepts || call->command->accepts(call));
}
