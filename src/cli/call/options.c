/* The table of options. */
#include "call/call.h"

const cli_option cli_options[OPTIONS] = {
    [OPTION_OUTPUT] =
        {"output", 'o', "PATH", NULL,
         "The file to write, or a folder to write in. For a batch it is always a folder, made if need be."},
    [OPTION_PRINT] = {"print", 0, "TABLE", NULL,
                      "Write that table as CSV on standard output, and no workbook unless -o asks for one. "
                      "Letter case is free and - stands for a space. A batch adds a first column, file."},
    [OPTION_TABLES] = {"tables", 0, "A,B", NULL,
                       "Write only those sheets: any result table, Summary, Steps, Diagrams, and input for "
                       "the model's own sheets. Steps brings those with it."},
    [OPTION_TOLERANCE] =
        {"tolerance", 0, "REL", NULL,
         "The relative difference that still counts as right, such as 0.001 or 0.1%. Default: 0.05%."},
    [OPTION_CASE] = {"case", 0, "ID", NULL, "Only that load case or combination."},
    [OPTION_FIGURES] = {"figures", 0, "A,B", NULL,
                        "Draw only those figures, such as model,loads,M,deflection or σx."},
    [OPTION_VIEW] =
        {"view", 0, "AZ,EL", NULL,
         "Look at a model in space from that azimuth and elevation, in degrees. Default: isometric."},
    [OPTION_JOBS] =
        {"jobs", 'j', "N", NULL,
         "Use N cores: one for each model of a batch, or all N for a single model. Default: all."},
    [OPTION_UPDATE] = {"update", 'u', NULL, NULL, "Skip a model whose result is newer than it is."},
    [OPTION_SUMMARY] = {"summary", 0, "FILE", NULL,
                        "Also write the batch's table, with the governing values, to a .csv or .xlsx file."},
    [OPTION_SOLVER] = {"solver", 0, "NAME", "band sparse",
                       "Force a factorisation: band or sparse. Default: the faster for the model."},
    [OPTION_TIMING] = {"timing", 0, NULL, NULL, "Print the seconds that each stage took."},
    [OPTION_QUIET] = {"quiet", 'q', NULL, NULL, "Print only warnings and errors."},
    [OPTION_HELP] = {"help", 'h', NULL, NULL, "Show the help."},
    [OPTION_VERSION] = {"version", 0, NULL, NULL, "Show the version."},
};

bool command_takes(const cli_command *command, cli_option_id option)
{
    return option == OPTION_HELP || option == OPTION_VERSION || (command && (command->options >> option & 1));
}
