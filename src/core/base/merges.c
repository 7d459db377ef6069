#include "base/merges.h"

#include <stdlib.h>

/* The index of the first cell at that place or after it. */
static int first_from(const fs_sheet *sheet, int row, int column)
{
    int low = 0, high = sheet->count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        const fs_cell *cell = &sheet->cells[middle];
        if (cell->row < row || (cell->row == row && cell->column < column))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The next row from that one on that has cells; past the sheet's end if there is none. */
static int next_row(const fs_sheet *sheet, int row)
{
    int first = fs_sheet_row_start(sheet, row);
    return first < sheet->count ? sheet->cells[first].row : INT32_MAX;
}

static void hide_covered(fs_sheet *sheet, fs_cell_range range, int64_t *budget)
{
    for (int row = next_row(sheet, range.top); row <= range.bottom && --*budget >= 0;
         row = next_row(sheet, row + 1))
        for (int i = first_from(sheet, row, range.left + (row == range.top));
             i < sheet->count && sheet->cells[i].row == row && sheet->cells[i].column <= range.right &&
             --*budget >= 0;
             i++)
            sheet->cells[i].value = fs_empty();
}

static void drop_empty_cells(fs_sheet *sheet)
{
    int kept = 0;
    for (int i = 0; i < sheet->count; i++)
        if (sheet->cells[i].value.kind != FS_EMPTY)
            sheet->cells[kept++] = sheet->cells[i];
    sheet->count = kept;
}

static bool repeat_down(const fs_sheet *sheet, fs_cell_range range, fs_sheet *added)
{
    fs_value shown = fs_sheet_at(sheet, range.top, range.left);
    for (int row = next_row(sheet, range.top + 1); row <= range.bottom; row = next_row(sheet, row + 1))
        if (!fs_sheet_add(added, row, range.left, shown))
            return false;
    return true;
}

bool fs_merge_cells(fs_sheet *sheet, const fs_cell_range *ranges, int count, int64_t *budget)
{
    if (count == 0)
        return true;
    for (int i = 0; i < count; i++)
        hide_covered(sheet, ranges[i], budget);
    drop_empty_cells(sheet);
    fs_sheet added = {0};
    bool done = true;
    for (int i = 0; i < count && done && *budget >= 0; i++) /* over rows that have been paid for */
        done = repeat_down(sheet, ranges[i], &added);
    for (int i = 0; i < added.count && done; i++)
        done = fs_sheet_add(sheet, added.cells[i].row, added.cells[i].column, added.cells[i].value);
    free(added.cells);
    fs_sheet_sort(sheet);
    return done;
}
