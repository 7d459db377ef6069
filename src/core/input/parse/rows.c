#include "input/parse/rows.h"

#include "input/parse/numbers.h"
#include "input/schema/names.h"

bool fs_cell_is_filled(const fs_cell *cell)
{
    return cell->value.kind != FS_TEXT || !fs_is_blank(cell->value.text);
}

bool fs_cell_is_number(const fs_cell *cell)
{
    double number;
    if (cell->value.kind == FS_TEXT)
        return fs_read_number(cell->value.text, 0, &number) != FS_NOT_A_NUMBER;
    return cell->value.kind == FS_NUMBER;
}

int fs_next_filled(const fs_sheet *sheet, int index)
{
    while (index < sheet->count && !fs_cell_is_filled(&sheet->cells[index]))
        index++;
    return index;
}

int fs_end_of_row(const fs_sheet *sheet, int index)
{
    int row = sheet->cells[index].row;
    while (index < sheet->count && sheet->cells[index].row == row)
        index++;
    return index;
}

bool fs_any_number(const fs_sheet *sheet, int first, int end)
{
    for (int i = first; i < end; i++)
        if (fs_cell_is_number(&sheet->cells[i]))
            return true;
    return false;
}

const fs_cell *fs_next_below(const fs_sheet *sheet, const fs_cell *cell)
{
    for (const fs_cell *next = cell + 1; next < sheet->cells + sheet->count; next++)
        if (next->column == cell->column && fs_cell_is_filled(next))
            return next;
    return NULL;
}

fs_cell_range fs_filled_range(const fs_sheet *sheet, int first)
{
    fs_cell_range range = FS_NO_RANGE;
    for (int i = first; i < sheet->count; i++)
        if (fs_cell_is_filled(&sheet->cells[i]))
            fs_range_include(&range, &sheet->cells[i]);
    return range;
}
