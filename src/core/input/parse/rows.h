/* Walking the rows and columns of a sheet. */
#ifndef FS_INPUT_ROWS_H
#define FS_INPUT_ROWS_H

#include "base/cells.h"

/* False for an empty text or a lone dash. */
bool fs_cell_is_filled(const fs_cell *cell);
/* True for a number, also one that is stored as text. */
bool fs_cell_is_number(const fs_cell *cell);

/* The index of the first filled cell from `index` on, or the number of cells. */
int fs_next_filled(const fs_sheet *sheet, int index);
/* The index of the first cell after the row of the cell at `index`. */
int fs_end_of_row(const fs_sheet *sheet, int index);
/* True if one of the cells from `first` to before `end` is a number. */
bool fs_any_number(const fs_sheet *sheet, int first, int end);

/* The next filled cell down the column, or NULL. */
const fs_cell *fs_next_below(const fs_sheet *sheet, const fs_cell *cell);
/* The least range that holds the filled cells from `first` on; its bottom is -1 if there are none. */
fs_cell_range fs_filled_range(const fs_sheet *sheet, int first);

#endif
