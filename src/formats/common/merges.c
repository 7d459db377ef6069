#include "formats/common/merges.h"

#include "base/merges.h"

#include <stdlib.h>

void merges_add(book_reader *reader, merge_list *merges, fs_cell_range range)
{
    bool is_sound = range.bottom >= range.top && range.right >= range.left;
    if (is_sound && (range.bottom > range.top || range.right > range.left) && reader_spend_cell(reader) &&
        reader_allocated(reader, FS_RESERVE(merges->ranges, merges->capacity, merges->count + 1)))
        merges->ranges[merges->count++] = range;
}

void merges_apply(book_reader *reader, merge_list *merges, fs_sheet *sheet)
{
    if (reader->status == FS_OK && merges->count > 0) {
        int64_t room = reader->cell_limit - reader->cells, budget = room;
        reader_allocated(reader, fs_merge_cells(sheet, merges->ranges, merges->count, &budget));
        if (reader_has_room(reader, room - budget))
            reader->cells += room - budget;
        reader_finish_sheet(reader, sheet);
    }
    free(merges->ranges);
    *merges = (merge_list){0};
}
