#include "base/cells.h"

#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

fs_value fs_id_value(const char *id)
{
    size_t digits = strspn(id, "0123456789");
    if (digits > 0 && digits <= 15 && id[digits] == '\0' && id[0] != '0')
        return fs_number((double)strtoll(id, NULL, 10));
    if (digits == 0 && id[0] != '-')
        return fs_text(id);
    char *end;
    double number = strtod(id, &end);
    bool exact = *end == '\0' && strlen(id) <= 15 && isfinite(number);
    return exact && strcmp(fs_format_number(number).text, id) == 0 ? fs_number(number) : fs_text(id);
}

bool fs_range_holds(fs_cell_range range, const fs_cell *cell)
{
    return cell->row >= range.top && cell->row <= range.bottom && cell->column >= range.left &&
           cell->column <= range.right;
}

void fs_range_include(fs_cell_range *range, const fs_cell *cell)
{
    range->top = cell->row < range->top ? cell->row : range->top;
    range->bottom = cell->row > range->bottom ? cell->row : range->bottom;
    range->left = cell->column < range->left ? cell->column : range->left;
    range->right = cell->column > range->right ? cell->column : range->right;
}

fs_sheet *fs_book_add_sheet(fs_book *book, const char *name)
{
    fs_sheet *sheet;
    if (!fs_reserve(&book->sheets, &book->capacity, book->count + 1, sizeof(fs_sheet *)) ||
        !FS_NEW(&book->arena, sheet, 1))
        return NULL;
    sheet->name = fs_arena_text(&book->arena, name, strlen(name));
    if (!sheet->name)
        return NULL;
    book->sheets[book->count++] = sheet;
    return sheet;
}

const fs_sheet *fs_book_find(const fs_book *book, const char *name)
{
    for (int i = 0; i < book->count; i++)
        if (fs_same_name(book->sheets[i]->name, name))
            return book->sheets[i];
    return NULL;
}

void fs_book_clear(fs_book *book)
{
    for (int i = 0; i < book->count; i++)
        free(book->sheets[i]->cells);
    free(book->sheets);
    fs_arena_clear(&book->arena);
    *book = (fs_book){0};
}

bool fs_sheet_add(fs_sheet *sheet, int row, int column, fs_value value)
{
    if (value.kind == FS_EMPTY)
        return true;
    if (!FS_RESERVE(sheet->cells, sheet->capacity, sheet->count + 1))
        return false;
    sheet->cells[sheet->count++] = (fs_cell){row, column, value};
    return true;
}

static int compare_cells(const void *left, const void *right)
{
    const fs_cell *a = left, *b = right;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

void fs_sheet_sort(fs_sheet *sheet)
{
    for (int i = 1; i < sheet->count; i++)
        if (compare_cells(&sheet->cells[i - 1], &sheet->cells[i]) > 0) {
            qsort(sheet->cells, (size_t)sheet->count, sizeof *sheet->cells, compare_cells);
            return;
        }
}

int fs_sheet_row_start(const fs_sheet *sheet, int row)
{
    int low = 0, high = sheet->count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (sheet->cells[middle].row < row)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

fs_value fs_sheet_at(const fs_sheet *sheet, int row, int column)
{
    if (sheet->count == 0)
        return fs_empty();
    fs_cell key = {.row = row, .column = column};
    const fs_cell *cell = bsearch(&key, sheet->cells, (size_t)sheet->count, sizeof key, compare_cells);
    return cell ? cell->value : fs_empty();
}

fs_address fs_address_of(int row, int column)
{
    char letters[8] = "";
    int first = 7;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        letters[--first] = (char)('A' + (rest - 1) % 26);
    fs_address address;
    memcpy(address.text, letters + first, (size_t)(7 - first));
    fs_put_digits((unsigned)row + 1, address.text + 7 - first);
    return address;
}

fs_range_address fs_address_of_range(fs_cell_range range)
{
    fs_range_address address = {""};
    fs_append(address.text, sizeof address.text, "%s", fs_address_of(range.top, range.left).text);
    if (range.bottom > range.top || range.right > range.left)
        fs_append(address.text, sizeof address.text, ":%s", fs_address_of(range.bottom, range.right).text);
    return address;
}
