/* The Steps layout, solved, blank or checked, as a sheet of a workbook. */
#ifndef CLI_STEPS_SHEET_H
#define CLI_STEPS_SHEET_H

#include "report/steps/steps.h"
#include "write/writer.h"

/* NULL after a failure of the writer. */
cli_sheet *write_steps_sheet(cli_writer *writer, const fs_steps_sheet *steps);

#endif
