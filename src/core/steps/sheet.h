/* The Steps sheet or the worksheet, ready for a front end to write. */
#ifndef FS_STEPS_SHEET_H
#define FS_STEPS_SHEET_H

#include "report/page.h"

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

#endif
