#include "commands/table.h"

#include "commands/commands.h"
#include "run/batch.h"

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
    {.name = "sections",
     .operands = "[PATTERN]",
     .brief = "list the catalogue of sections and materials",
     .help =
         "Lists the sections and materials whose names begin with PATTERN, or fit it where a star stands for "
         "any text. A section's whole name, in any spelling, gives that one alone. The units are US ones if "
         "all that match are American, and otherwise metric. Iy and Wy are about the strong axis. The list "
         "is "
         "CSV unless it goes to a terminal.",
     .run = run_sections},
};

const int cli_command_count = FS_COUNT(cli_commands);
