/* The banner of the Steps sheet, which says when the input has been edited. */
#ifndef FS_STEPS_BANNER_H
#define FS_STEPS_BANNER_H

#include "steps/formula/print.h"
#include "steps/work/working.h"

/* False where any edit may spoil the sheet: it moves a large model's displacements, which are values, or
 * slackens a one-way member, or changes a load that sways. */
bool fs_follows_edits(const fs_working *w);

/* Adds the banner, and from `row` down the comparisons of the input with what was solved. Everything that
 * plain values depend on must be frozen by now. Running out of memory fails the page. */
void fs_add_banner(const fs_working *w, const fs_printer *printer, int row, fs_page *page);

#endif
