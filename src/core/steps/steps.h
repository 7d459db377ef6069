/* The Steps sheet: the hand calculation as live formulas over the input sheets. */
#ifndef FS_STEPS_H
#define FS_STEPS_H

#include "input/input.h"
#include "report/page.h"
#include "solve/solution.h"

#define FS_STEPS_SHEET "Steps"

/* True if the model has a Steps sheet: it is small enough to work by hand, or members were chosen. */
bool fs_has_steps(const fs_model *model);
/* For Summary: a sentence on what Steps holds or, if there is none, how to ask for it. */
const char *fs_steps_advice(const fs_model *model);

/* A name that formulas use for a cell of the sheet, such as E_ab. */
typedef struct {
    const char *name;
    int row, column;
} fs_cell_name;

/* Start from {0}. Everything lives in the page's arena. */
typedef struct {
    fs_page page;
    fs_cell_name *names; /* the front end must define them */
    int *breaks;         /* the rows that start a new A4 page */
    int name_count, break_count;
    int printed_rows, printed_columns; /* what lies below is machinery */
    bool landscape;
} fs_steps_sheet;

/* For a model that has Steps. With `named`, formulas read 12*E_ab*I_ab/l_ab^3; without, they hold addresses
 * alone and need no names. The caller clears the page, also on failure. */
fs_status fs_steps_page(const fs_input *input, const fs_solution *solution, bool named,
                        fs_steps_sheet *sheet);
/* The same layout with the cells blank, to fill in and check. */
fs_status fs_worksheet_page(const fs_input *input, const fs_solution *solution, fs_steps_sheet *sheet);

#endif
