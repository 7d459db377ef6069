/* What a command and an option are, and the call that the typed words make of them. */
#ifndef CLI_CALL_H
#define CLI_CALL_H

#include "solve/solution.h"

typedef enum {
    CLI_DONE,
    CLI_DIFFERENCES,
    CLI_BAD_CALL, /* or bad input */
    CLI_UNSTABLE,
    CLI_CANNOT_WRITE /* for want of a place, of disk space or of memory */
} cli_exit;

typedef enum {
    OPTION_OUTPUT,
    OPTION_PRINT,
    OPTION_TABLES,
    OPTION_TOLERANCE,
    OPTION_CASE,
    OPTION_FIGURES,
    OPTION_VIEW,
    OPTION_JOBS,
    OPTION_UPDATE,
    OPTION_SUMMARY,
    OPTION_SOLVER,
    OPTION_TIMING,
    OPTION_QUIET,
    OPTION_HELP,
    OPTION_VERSION,
    OPTIONS
} cli_option_id;

typedef struct {
    const char *name;
    char letter;         /* or 0 */
    const char *value;   /* what help calls its value; NULL for a flag */
    const char *choices; /* the only values allowed, with spaces between; or NULL */
    const char *help;
} cli_option;

typedef struct cli_call cli_call;
typedef struct cli_job cli_job; /* run/job.h */

typedef struct {
    const char *name, *operands;
    const char *brief, *help;
    unsigned options; /* a bit for each cli_option_id; with OPTION_JOBS it takes many models */
    bool (*accepts)(const cli_call *call); /* further checks, which say what is wrong; may be NULL */
    cli_exit (*run)(const cli_call *call);
    /* Where `run` is run_jobs: the work on one input, and what replaces that input's extension in the name
     * of the default output. */
    fs_status (*job)(cli_job *job);
    const char *suffix;
} cli_command;

struct cli_call {
    const cli_command *command; /* NULL with --help or --version alone */
    char *const *operands;
    int operand_count;
    const char *option[OPTIONS]; /* as typed; "" for a flag; NULL if not given */
    int threads;
    fs_solver solver;
    double tolerance; /* 0 if not given */
};

extern const cli_option cli_options[OPTIONS];

bool command_takes(const cli_command *command, cli_option_id option);

/* False after saying what is wrong. The call points into `arguments`, which it reorders. */
bool parse_call(int count, char **arguments, const cli_command *commands, int command_count, cli_call *call);

typedef struct {
    char text[64];
} cli_name;

/* Takes the next name from a list with commas. False at its end. */
bool next_name(const char **list, cli_name *name);

/* Prints "framesheet: ..." on standard error. Returns CLI_BAD_CALL. */
cli_exit refuse_call(const char *format, ...) FS_PRINTF(1, 2);

cli_exit exit_for(fs_status status);

#endif
