/* The Steps layout, solved, blank or checked, as a sheet of a workbook. */
#ifndef CLI_COMMANDS_STEPS_SHEET_H
#define CLI_COMMANDS_STEPS_SHEET_H

#include "formats/xlsx/write/writer.h"
#include "steps/steps.h"

/* NULL after a failure of the writer. */
xlsx_sheet *write_steps_sheet(xlsx_writer *writer, const fs_steps_sheet *steps);

#endif
