/* What each command does. The table in commands/table.c names these. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "formats/xlsx/write/writer.h"
#include "run/job.h"

bool solve_accepts(const cli_call *call);
bool check_accepts(const cli_call *call);
fs_status solve_job(cli_job *job);
fs_status check_job(cli_job *job);
fs_status worksheet_job(cli_job *job);
bool plot_accepts(const cli_call *call);
fs_status plot_job(cli_job *job);
fs_status import_job(cli_job *job);
cli_exit run_new(const cli_call *call);
cli_exit run_sections(const cli_call *call);

/* The last sheets of a solved job's result workbook. Either may add none, and say why in a note to the job's
 * log: Summary is filled after them. */
fs_status add_steps_sheet(cli_job *job, xlsx_writer *writer);
fs_status add_diagrams_sheet(cli_job *job, xlsx_writer *writer);

#endif
