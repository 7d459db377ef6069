#include "office/range.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

/* Bits of UNO's sheet.CellFlags. */
enum { CELLS_WITH_DATES = 2, CELLS_WITH_CONTENT = 1 | CELLS_WITH_DATES | 4 | 16 };

/* Up to FEW_CELLS, asking for the used area costs more than it saves. Past MANY_CELLS, a stray cell has
 * probably stretched that area. */
enum { FEW_CELLS = 256, MANY_CELLS = 2000000 };

range_address address_of(uno_scope *scope, uno_Interface *range)
{
    const range_address *address =
        uno_call(scope, range, "sheet.XCellRangeAddressable::getRangeAddress").structure;
    return address ? *address : (range_address){0};
}

double cell_count(range_address address)
{
    return (address.right - address.left + 1.0) * (address.bottom - address.top + 1.0);
}

uno_Interface *range_at(uno_scope *scope, uno_Interface *sheet, range_address address)
{
    return uno_call(scope, sheet, "table.XCellRange::getCellRangeByPosition", address.left, address.top,
                    address.right, address.bottom)
        .object;
}

range_address used_area(uno_scope *scope, uno_Interface *sheet)
{
    uno_Interface *cursor = uno_call(scope, sheet, "sheet.XSpreadsheet::createCursor").object;
    uno_call(scope, cursor, "sheet.XUsedAreaCursor::gotoEndOfUsedArea", false);
    range_address area = address_of(scope, cursor);
    area.left = area.top = 0;
    return area;
}

/* A sequence of range_address. */
static uno_Sequence *find_cells(uno_scope *scope, uno_Interface *range, int flags)
{
    uno_Interface *found = uno_call(scope, range, "sheet.XCellRangesQuery::queryContentCells", flags).object;
    return uno_call(scope, found, "sheet.XSheetCellRanges::getRangeAddresses").sequence;
}

bool snapshot_add(snapshot *content, int top, int left, grid *cells)
{
    if (!FS_RESERVE(content->blocks, content->capacity, content->count + 1))
        return false;
    content->blocks[content->count++] = (block){top, left, grid_share(cells)};
    return true;
}

static void read_block(uno_scope *scope, snapshot *content, uno_Interface *range, range_address address)
{
    grid *cells = uno_call(scope, range, "sheet.XCellRangeData::getDataArray").sequence;
    scope->failed = scope->failed || !snapshot_add(content, address.top, address.left, cells);
}

static void read_used_part(uno_scope *scope, snapshot *content, uno_Interface *sheet, range_address address)
{
    range_address used = used_area(scope, sheet);
    address.right = address.right < used.right ? address.right : used.right;
    address.bottom = address.bottom < used.bottom ? address.bottom : used.bottom;
    if (address.right < address.left || address.bottom < address.top)
        return;
    uno_Interface *range = range_at(scope, sheet, address);
    if (cell_count(address) <= MANY_CELLS) {
        read_block(scope, content, range, address);
        return;
    }
    uno_Sequence *filled = find_cells(scope, range, CELLS_WITH_CONTENT);
    for (int i = 0; i < filled->nElements; i++) {
        range_address part = UNO_ITEMS(range_address, filled)[i];
        read_block(scope, content, range_at(scope, sheet, part), part);
    }
}

bool snapshot_read(snapshot *content, uno_Interface *range)
{
    uno_scope scope = {0};
    range_address address = address_of(&scope, range);
    uno_Interface *sheet = uno_call(&scope, range, "sheet.XSheetCellRange::getSpreadsheet").object;
    fs_append(content->sheet, sizeof content->sheet, "%s",
              uno_call(&scope, sheet, "container.XNamed::getName").text);
    if (cell_count(address) <= FEW_CELLS)
        read_block(&scope, content, range, address);
    else
        read_used_part(&scope, content, sheet, address);
    bool done = !scope.failed;
    uno_scope_clear(&scope);
    return done;
}

bool snapshot_equal(const snapshot *a, const snapshot *b)
{
    if (a->count != b->count || strcmp(a->sheet, b->sheet) != 0)
        return false;
    for (int i = 0; i < a->count; i++) {
        const block *x = &a->blocks[i], *y = &b->blocks[i];
        if (x->top != y->top || x->left != y->left || !grid_equal(x->cells, y->cells))
            return false;
    }
    return true;
}

void snapshot_clear(snapshot *content)
{
    for (int i = 0; i < content->count; i++)
        grid_release(content->blocks[i].cells);
    free(content->blocks);
    *content = (snapshot){0};
}

static bool add_block(fs_sheet *sheet, const block *part, fs_arena *arena)
{
    int rows = grid_rows(part->cells), columns = grid_columns(part->cells);
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < columns; column++) {
            fs_value value = cell_value(grid_at(part->cells, row, column), arena);
            if (!fs_sheet_add(sheet, part->top + row, part->left + column, value))
                return false;
        }
    return !arena->failed;
}

fs_sheet *snapshot_to_sheet(const snapshot *content, const char *role, fs_book *book)
{
    fs_sheet *sheet = fs_book_add_sheet(book, content->sheet);
    if (!sheet)
        return NULL;
    sheet->role = role;
    for (int i = 0; i < content->count; i++)
        if (!add_block(sheet, &content->blocks[i], &book->arena))
            return NULL;
    fs_sheet_sort(sheet);
    return sheet;
}

int mark_dates(fs_sheet *sheet, uno_Interface *range)
{
    uno_scope scope = {0};
    uno_Sequence *dates = find_cells(&scope, range, CELLS_WITH_DATES);
    int count = 0;
    for (int i = 0; i < dates->nElements; i++) {
        range_address a = UNO_ITEMS(range_address, dates)[i];
        for (int j = fs_sheet_row_start(sheet, a.top); j < sheet->count && sheet->cells[j].row <= a.bottom;
             j++) {
            fs_cell *cell = &sheet->cells[j];
            if (cell->column >= a.left && cell->column <= a.right && cell->value.kind == FS_NUMBER) {
                cell->value.kind = FS_DATE;
                count++;
            }
        }
    }
    count = scope.failed ? -1 : count;
    uno_scope_clear(&scope);
    return count;
}
