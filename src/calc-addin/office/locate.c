#include "office/locate.h"

#include "base/text.h"

#include <math.h>
#include <stdlib.h>

/* Larger sheets hold results, and would take long to search. */
enum { LARGEST_SEARCHED_SHEET = 500000 };

static const rtl_uString nothing_typed = {.refCount = 1};

/* Cells as they were typed. Unlike their values, these can be read without calculating a formula, which
 * might be the very one that is running. */
static grid *read_typed(uno_scope *scope, uno_Interface *sheet, range_address address)
{
    return uno_call(scope, range_at(scope, sheet, address), "sheet.XCellRangeFormula::getFormulaArray")
        .sequence;
}

static const rtl_uString *typed_at(const grid *typed, int row, int column)
{
    if (row >= grid_rows(typed) || column >= grid_columns(typed))
        return &nothing_typed;
    return UNO_ITEMS(rtl_uString *, UNO_ITEMS(uno_Sequence *, typed)[row])[column];
}

static bool is_formula(const rtl_uString *typed)
{
    return typed->buffer[0] == '=' || (typed->buffer[0] == '{' && typed->buffer[1] == '=');
}

static bool gives(const rtl_uString *typed, const uno_Any *value)
{
    if (value->pType->eTypeClass == UNO_CLASS(DOUBLE)) {
        double number = *(double *)value->pData;
        return typed->length > 0 && fabs(rtl_ustr_toDouble(typed->buffer) - number) <= 1e-13 * fabs(number);
    }
    if (value->pType->eTypeClass != UNO_CLASS(STRING))
        return false;
    const rtl_uString *text = *(rtl_uString **)value->pData;
    int quote = typed->buffer[0] == '\'';
    return rtl_ustr_compare_WithLength(typed->buffer + quote, typed->length - quote, text->buffer,
                                       text->length) == 0;
}

/* A formula might give anything, so it matches any cell below the header. */
static bool lies_at(const grid *cells, const grid *typed, int top, int left)
{
    for (int row = 0; row < grid_rows(cells); row++)
        for (int column = 0; column < grid_columns(cells); column++) {
            const rtl_uString *entry = typed_at(typed, top + row, left + column);
            if (!gives(entry, grid_at(cells, row, column)) && (row == 0 || !is_formula(entry)))
                return false;
        }
    return true;
}

static bool starts_blank(const grid *cells)
{
    for (int column = 0; column < grid_columns(cells); column++)
        if (!gives(&nothing_typed, grid_at(cells, 0, column)))
            return false;
    return true;
}

/* Returns how many places it found, stopping at two. */
static int search_sheet(uno_scope *scope, uno_Interface *sheet, block *found)
{
    range_address used = used_area(scope, sheet);
    if (cell_count(used) > LARGEST_SEARCHED_SHEET)
        return 0;
    const grid *typed = read_typed(scope, sheet, used);
    int count = 0;
    for (int top = 0; top < grid_rows(typed); top++)
        for (int left = 0; left < grid_columns(typed) && count < 2; left++)
            if (lies_at(found->cells, typed, top, left)) {
                *found = (block){top, left, found->cells};
                count++;
            }
    return count;
}

bool locate(uno_Interface *document, snapshot *content)
{
    block found = content->blocks[0];
    if (starts_blank(found.cells))
        return false;
    uno_scope scope = {0};
    uno_Interface *sheets = uno_call(&scope, document, "sheet.XSpreadsheetDocument::getSheets").object;
    int sheet_count = uno_call(&scope, sheets, "container.XIndexAccess::getCount").integer, places = 0;
    const char *name = "";
    for (int i = 0; i < sheet_count && places < 2; i++) {
        uno_Interface *sheet = uno_call(&scope, sheets, "container.XIndexAccess::getByIndex", i).object;
        int here = search_sheet(&scope, sheet, &found);
        if (here > 0)
            name = uno_call(&scope, sheet, "container.XNamed::getName").text;
        places += here;
    }
    bool located = places == 1 && !scope.failed;
    if (located) {
        content->sheet[0] = '\0';
        fs_append(content->sheet, sizeof content->sheet, "%s", name);
        content->blocks[0] = found;
    }
    uno_scope_clear(&scope);
    return located;
}

static uno_Interface *sheet_of(uno_scope *scope, uno_Interface *document, const snapshot *content)
{
    uno_Interface *sheets = uno_call(scope, document, "sheet.XSpreadsheetDocument::getSheets").object;
    return uno_call(scope, sheets, "container.XNameAccess::getByName", content->sheet).object;
}

uno_Interface *located_range(uno_scope *scope, uno_Interface *document, const snapshot *content)
{
    const block *place = &content->blocks[0];
    range_address address = {0, place->left, place->top, place->left + grid_columns(place->cells) - 1,
                             place->top + grid_rows(place->cells) - 1};
    return range_at(scope, sheet_of(scope, document, content), address);
}

bool is_still_there(uno_Interface *document, const snapshot *content)
{
    const block *place = &content->blocks[0];
    uno_scope scope = {0};
    uno_Interface *sheet = sheet_of(&scope, document, content);
    range_address address = used_area(&scope, sheet);
    address.left = place->left;
    address.top = place->top;
    address.right = (int)fmin(address.right, place->left + grid_columns(place->cells) - 1);
    address.bottom = (int)fmin(address.bottom, place->top + grid_rows(place->cells) - 1);
    const grid *typed = read_typed(&scope, sheet, address);
    bool there = !scope.failed && lies_at(place->cells, typed, 0, 0);
    uno_scope_clear(&scope);
    return there;
}
