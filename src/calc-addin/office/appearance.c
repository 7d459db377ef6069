#include "office/appearance.h"

#include "base/merges.h"

#include <stdlib.h>
#include <string.h>

enum { PERCENT_FORMAT = 128 }; /* a bit of UNO's util.NumberFormat */

static void add_range(uno_scope *scope, range_list *list, range_address address)
{
    if (FS_RESERVE(list->ranges, list->capacity, list->count + 1))
        list->ranges[list->count++] =
            (fs_cell_range){address.top, address.left, address.bottom, address.right};
    else
        scope->failed = true;
}

/* True if the first cell of a merged area lies in the range. */
static bool is_merged(uno_scope *scope, uno_Interface *range)
{
    return uno_call(scope, range, "util.XMergeable::getIsMerged").integer;
}

/* Each cell of `firsts` begins a merged area. */
static void add_merged_areas(uno_scope *scope, uno_Interface *sheet, range_address firsts, range_list *merged)
{
    for (int row = firsts.top; row <= firsts.bottom && !scope->failed; row++)
        for (int column = firsts.left; column <= firsts.right; column++) {
            uno_Interface *cell =
                range_at(scope, sheet, (range_address){firsts.sheet, column, row, column, row});
            uno_Interface *cursor =
                uno_call(scope, sheet, "sheet.XSpreadsheet::createCursorByRange", cell).object;
            uno_call(scope, cursor, "sheet.XSheetCellCursor::collapseToMergedArea");
            add_range(scope, merged, address_of(scope, cursor));
        }
}

static bool shows_percentage(uno_scope *scope, uno_Interface *document, uno_Interface *cells)
{
    uno_Interface *formats =
        uno_call(scope, document, "util.XNumberFormatsSupplier::getNumberFormats").object;
    int key = uno_get(scope, cells, "NumberFormat").integer;
    uno_Interface *format = uno_call(scope, formats, "util.XNumberFormats::getByKey", key).object;
    return uno_get(scope, format, "Type").integer & PERCENT_FORMAT;
}

/* Calc sorts the cells into groups of one format, of which being merged is a part. */
bool appearance_read(appearance *shown, uno_Interface *document, uno_Interface *range, bool with_percentages)
{
    uno_scope scope = {0};
    bool any_merged = is_merged(&scope, range);
    if (any_merged || with_percentages) {
        uno_Interface *sheet = uno_call(&scope, range, "sheet.XSheetCellRange::getSpreadsheet").object;
        uno_Interface *groups =
            uno_call(&scope, range, "sheet.XUniqueCellFormatRangesSupplier::getUniqueCellFormatRanges")
                .object;
        int count = uno_call(&scope, groups, "container.XIndexAccess::getCount").integer;
        for (int g = 0; g < count; g++) {
            uno_Interface *group = uno_call(&scope, groups, "container.XIndexAccess::getByIndex", g).object;
            uno_Sequence *parts =
                uno_call(&scope, group, "sheet.XSheetCellRanges::getRangeAddresses").sequence;
            const range_address *part = UNO_ITEMS(range_address, parts);
            bool merged =
                any_merged && parts->nElements > 0 && is_merged(&scope, range_at(&scope, sheet, part[0]));
            bool percentage = with_percentages && shows_percentage(&scope, document, group);
            for (int i = 0; i < parts->nElements; i++) {
                if (merged)
                    add_merged_areas(&scope, sheet, part[i], &shown->merged);
                if (percentage)
                    add_range(&scope, &shown->percentages, part[i]);
            }
        }
    }
    bool done = !scope.failed;
    uno_scope_clear(&scope);
    return done;
}

static bool same_ranges(const range_list *a, const range_list *b)
{
    return a->count == b->count &&
           (a->count == 0 || memcmp(a->ranges, b->ranges, (size_t)a->count * sizeof *a->ranges) == 0);
}

bool appearance_equal(const appearance *a, const appearance *b)
{
    return same_ranges(&a->merged, &b->merged) && same_ranges(&a->percentages, &b->percentages);
}

bool appearance_apply(const appearance *shown, fs_sheet *sheet)
{
    for (int i = 0; i < shown->percentages.count; i++) {
        fs_cell_range range = shown->percentages.ranges[i];
        for (int j = fs_sheet_row_start(sheet, range.top);
             j < sheet->count && sheet->cells[j].row <= range.bottom; j++)
            if (sheet->cells[j].value.kind == FS_NUMBER && fs_range_holds(range, &sheet->cells[j]))
                sheet->cells[j].value.percent = true;
    }
    int64_t budget = INT64_MAX; /* Calc lets no merged areas overlap */
    return fs_merge_cells(sheet, shown->merged.ranges, shown->merged.count, &budget);
}

void appearance_clear(appearance *shown)
{
    free(shown->merged.ranges);
    free(shown->percentages.ranges);
    *shown = (appearance){0};
}

bool has_merged_cells(uno_Interface *document)
{
    uno_scope scope = {0};
    uno_Interface *sheets = uno_call(&scope, document, "sheet.XSpreadsheetDocument::getSheets").object;
    int count = uno_call(&scope, sheets, "container.XIndexAccess::getCount").integer;
    bool found = false;
    for (int i = 0; i < count && !found; i++)
        found = is_merged(&scope, uno_call(&scope, sheets, "container.XIndexAccess::getByIndex", i).object);
    uno_scope_clear(&scope);
    return found;
}
