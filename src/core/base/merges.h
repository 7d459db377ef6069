/* Merged cells. What the sheet shows counts: a value that is hidden under a merged cell is dropped, and a
 * load case or a section written once beside several rows is meant for them all. */
#ifndef FS_BASE_MERGES_H
#define FS_BASE_MERGES_H

#include "base/cells.h"

#include <stdint.h>

/* Clears each range but for its first cell, whose value it repeats down those rows that hold anything else.
 * The sheet must be sorted, and stays so. Each row that it visits costs one of `*budget`, and it stops once
 * that is negative. False when out of memory. */
bool fs_merge_cells(fs_sheet *sheet, const fs_cell_range *ranges, int count, int64_t *budget);

#endif
