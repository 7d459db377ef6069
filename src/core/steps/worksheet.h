/* The blank worksheet, as checking needs to know it. */
#ifndef FS_STEPS_WORKSHEET_H
#define FS_STEPS_WORKSHEET_H

#include "steps/sheet.h"
#include "steps/work/working.h"

#define FS_WORKSHEET_TITLE "Worksheet"
#define FS_MULTIPLIER_LABEL "multiplier"

/* The worksheet's labels, data and blank cells. The page is not finished. */
void fs_fill_worksheet(const fs_working *w, fs_steps_sheet *sheet);

#endif
