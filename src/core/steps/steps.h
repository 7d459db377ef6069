/* The Steps sheet: the hand calculation as live formulas over the input sheets. */
#ifndef FS_STEPS_H
#define FS_STEPS_H

#include "input/input.h"
#include "solve/solution.h"
#include "steps/sheet.h"
#include "steps/values/scope.h"

#define FS_STEPS_SHEET "Steps"

/* For a model that has Steps. With `named`, formulas read 12*E_ab*I_ab/l_ab^3; without, they hold addresses
 * alone and need no names. The caller clears the page, also on failure. */
fs_status fs_steps_page(const fs_input *input, const fs_solution *solution, bool named,
                        fs_steps_sheet *sheet);
/* The same layout with the cells blank, to fill in and check. */
fs_status fs_worksheet_page(const fs_input *input, const fs_solution *solution, fs_steps_sheet *sheet);

#endif
