#include "formats/common/merges.h"

#include <stdlib.h>

void merges_add(book_reader *reader, merge_list *merges, merged_range range)
{
    if (range.last_row > range.first_row && reader_spend_cell(reader) &&
        reader_allocated(reader, FS_RESERVE(merges->ranges, merges->capacity, merges->count + 1)))
        merges->ranges[merges->count++] = range;
}

/* The index of the first cell below `row`. */
static int first_below(const fs_sheet *sheet, int row)
{
    int low = 0, high = sheet->count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (sheet->cells[middle].row <= row)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void repeat_down(book_reader *reader, const fs_sheet *sheet, merged_range range, fs_sheet *added)
{
    fs_value value = fs_sheet_at(sheet, range.first_row, range.column);
    if (value.kind == FS_EMPTY)
        return;
    for (int i = first_below(sheet, range.first_row); i < sheet->count && reader->status == FS_OK;) {
        int row = sheet->cells[i].row;
        if (row > range.last_row)
            break;
        /* A value hidden under the merged cell is still what formulas see, so it stays. */
        if (fs_sheet_at(sheet, row, range.column).kind == FS_EMPTY)
            reader_add_cell(reader, added, row, range.column, value);
        else
            reader_spend_cell(reader);
        i = first_below(sheet, row);
    }
}

void merges_apply(book_reader *reader, merge_list *merges, fs_sheet *sheet)
{
    fs_sheet added = {.name = sheet->name};
    for (int i = 0; i < merges->count && reader->status == FS_OK; i++)
        repeat_down(reader, sheet, merges->ranges[i], &added);
    for (int i = 0; i < added.count && reader->status == FS_OK; i++) {
        const fs_cell *cell = &added.cells[i];
        reader_allocated(reader, fs_sheet_add(sheet, cell->row, cell->column, cell->value));
    }
    if (added.count > 0)
        reader_finish_sheet(reader, sheet);
    free(added.cells);
    free(merges->ranges);
    *merges = (merge_list){0};
}
