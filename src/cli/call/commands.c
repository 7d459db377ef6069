#include "commands/commands.h"
#include "run/batch.h"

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
                        "Also write the batch's table, with every governing value, to a .csv or .xlsx file."},
    [OPTION_SOLVER] = {"solver", 0, "NAME", "band sparse",
                       "Force a factorisation: band or sparse. Default: the faster for the model."},
    [OPTION_TIMING] = {"timing", 0, NULL, NULL, "Print the seconds that each stage took."},
    [OPTION_QUIET] = {"quiet", 'q', NULL, NULL, "Print only warnings and errors."},
    [OPTION_HELP] = {"help", 'h', NULL, NULL, "Show the help."},
    [OPTION_VERSION] = {"version", 0, NULL, NULL, "Show the version."},
};

#define TAKES(name) (1U << OPTION_##name)
#define ANY_JOB (TAKES(OUTPUT) | TAKES(TIMING) | TAKES(QUIET))
#define BATCHES (TAKES(JOBS) | TAKES(SUMMARY))

const cli_command cli_commands[] = {
    {.name = "solve",
     .operands = "MODEL...",
     .brief = "analyse models and write their results",
     .help = "Analyses each model and writes MODEL.results.xlsx: the input sheets, Summary, the result "
             "tables, Steps and Diagrams. A model is an .xlsx, .xlsm or .ods workbook, or a folder of CSV "
             "files that holds nodes.csv. Any other folder stands for the models in it.",
     .options = ANY_JOB | BATCHES | TAKES(PRINT) | TAKES(TABLES) | TAKES(UPDATE) | TAKES(SOLVER),
     .accepts = solve_accepts,
     .run = run_jobs,
     .job = solve_job,
     .suffix = ".results.xlsx"},
    {.name = "check",
     .operands = "MODEL...",
     .brief = "find the first wrong cell of a hand calculation",
     .help = "Compares the values in a filled-in worksheet, or in a sheet called Check, with the exact ones. "
             "Writes MODEL.checked.xlsx, with each value marked ok, wrong, or follows (right, given the "
             "earlier values), and names the first wrong cell.",
     .options = ANY_JOB | BATCHES | TAKES(PRINT) | TAKES(TOLERANCE),
     .run = run_jobs,
     .accepts = check_accepts,
     .job = check_job,
     .suffix = ".checked.xlsx"},
    {.name = "worksheet",
     .operands = "MODEL",
     .brief = "write a blank hand calculation to fill in",
     .help = "Writes MODEL.worksheet.xlsx: the model, and the layout of Steps with its cells blank. Fill in "
             "as many as you like, then give the file to check. An existing worksheet is replaced only if -o "
             "names it.",
     .options = ANY_JOB,
     .run = run_jobs,
     .job = worksheet_job,
     .suffix = ".worksheet.xlsx"},
    {.name = "plot",
     .operands = "MODEL",
     .brief = "draw the model and its results",
     .help = "Draws the model in MODEL.svg, with the loads, reactions, internal forces, deflected shape and "
             "stress contours of every case and combination, and any mode shapes and influence lines. With "
             "-o FILE.vtu it writes the results for ParaView instead.",
     .options = ANY_JOB | TAKES(CASE) | TAKES(FIGURES) | TAKES(VIEW) | TAKES(SOLVER),
     .accepts = plot_accepts,
     .run = run_jobs,
     .job = plot_job,
     .suffix = ".svg"},
    {.name = "import",
     .operands = "MESH",
     .brief = "turn a Gmsh mesh into a model workbook",
     .help = "Turns a Gmsh mesh (MSH 2.2 or 4.1, ASCII or binary) into MESH.xlsx. Physical groups name the "
             "materials, and Supports and Loads can use them. Fill in Settings, Materials, Supports and "
             "Loads, then solve. An existing workbook is replaced only if -o names it.",
     .options = ANY_JOB,
     .run = run_jobs,
     .job = import_job,
     .suffix = ".xlsx"},
    {.name = "new",
     .operands = "TEMPLATE [FILE]",
     .brief = "start a model from a template",
     .help = "Writes the template to FILE, or to TEMPLATE.xlsx. It never replaces a file.",
     .options = TAKES(QUIET),
     .run = run_new},
};

const int cli_command_count = FS_COUNT(cli_commands);

bool command_takes(const cli_command *command, cli_option_id option)
{
    return option == OPTION_HELP || option == OPTION_VERSION || (command && (command->options >> option & 1));
}
