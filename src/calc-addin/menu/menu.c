#include "menu/menu.h"

#include "base/text.h"

#include <stdint.h>

#define INFOBAR "framesheet"
enum { INFOBAR_WARNING = 2, HUNDREDTHS_OF_MM_PER_CHARACTER = 200 };

/* UNO's beans.NamedValue. */
typedef struct {
    rtl_uString *name;
    uno_Any value;
} named_value;

static uno_value value_named(uno_scope *scope, const uno_Sequence *list, const char *name)
{
    for (int i = 0; i < list->nElements; i++)
        if (uno_string_is(UNO_ITEMS(named_value, list)[i].name, name))
            return uno_unpack(scope, &UNO_ITEMS(named_value, list)[i].value, UNO_TYPE(ANY));
    return uno_no_value();
}

/* A value that is still being typed is not in its cell yet. */
static void finish_typing(uno_scope *scope, uno_Interface *context, uno_Interface *frame)
{
    uno_Interface *services = uno_call(scope, context, "uno.XComponentContext::getServiceManager").object;
    uno_Interface *helper =
        uno_call(scope, services, "lang.XMultiComponentFactory::createInstanceWithContext",
                 UNO_API "frame.DispatchHelper", context)
            .object;
    uno_call(scope, helper, "frame.XDispatchHelper::executeDispatch", frame, ".uno:AcceptFormula", "_self", 0,
             NULL);
}

/* A bar above the sheet, since a dialog would block a script. */
static void show_notice(workbook *book, const char *title)
{
    uno_scope scope = {0};
    if (uno_call(&scope, book->view, "frame.XInfobarProvider::hasInfobar", INFOBAR).integer)
        uno_call(&scope, book->view, "frame.XInfobarProvider::removeInfobar", INFOBAR);
    if (*book->notice)
        uno_call(&scope, book->view, "frame.XInfobarProvider::appendInfobar", INFOBAR, title, book->notice,
                 INFOBAR_WARNING, NULL, true);
    uno_scope_clear(&scope);
}

static void run_as_one_step(const menu_entry *entry, workbook *book)
{
    uno_scope step = {0};
    uno_Interface *undo =
        uno_call(&step, book->document, "document.XUndoManagerSupplier::getUndoManager").object;
    uno_call(&step, undo, "document.XUndoManager::enterUndoContext", entry->title);
    uno_call(&step, book->document, "frame.XModel::lockControllers");
    book->scope.failed |= step.failed;
    entry->run(book);
    uno_call(&step, book->document, "frame.XModel::unlockControllers");
    uno_call(&step, undo, "document.XUndoManager::leaveUndoContext");
    if (book->scope.failed && book->changed)
        uno_call(&step, undo, "document.XUndoManager::undo");
    uno_scope_clear(&step);
}

/* A script that used the menu waits for this answer. */
static void answer(bool succeeded, uno_Any *result)
{
    struct {
        uno_Interface *source;
        sal_Int16 state;
        uno_Any value;
    } event = {.state = succeeded}; /* UNO's frame.DispatchResultEvent */
    uno_type *event_type = uno_type_named(UNO_CLASS(STRUCT), UNO_API "frame.DispatchResultEvent");
    uno_type *list_type = uno_type_named(UNO_CLASS(SEQUENCE), "[]" UNO_API "beans.NamedValue");
    named_value item = {.name = uno_string("SendDispatchResult")};
    uno_any_construct(&event.value, NULL, NULL, NULL);
    uno_type_any_construct(&item.value, &event, event_type, NULL);
    uno_Sequence *list = NULL;
    bool made = uno_type_sequence_construct(&list, list_type, &item, 1, NULL);
    uno_type_any_construct(result, made ? &list : NULL, list_type, NULL);
    if (made)
        uno_type_destructData(&list, list_type, NULL);
    uno_any_destruct(&item.value, NULL);
    uno_any_destruct(&event.value, NULL);
    rtl_uString_release(item.name);
    typelib_typedescriptionreference_release(list_type);
    typelib_typedescriptionreference_release(event_type);
}

void run_menu_entry(const menu_entry *entry, uno_Interface *context, const uno_Sequence *arguments,
                    uno_Any *result)
{
    workbook book = {0};
    uno_scope *scope = &book.scope;
    uno_Interface *frame =
        value_named(scope, value_named(scope, arguments, "Environment").sequence, "Frame").object;
    book.view = uno_call(scope, frame, "frame.XFrame::getController").object;
    book.document = uno_call(scope, book.view, "frame.XController::getModel").object;
    book.sheets = uno_call(scope, book.document, "sheet.XSpreadsheetDocument::getSheets").object;
    finish_typing(scope, context, frame);
    if (!scope->failed)
        run_as_one_step(entry, &book);
    if (scope->failed) {
        book.notice[0] = '\0';
        fs_append(book.notice, sizeof book.notice,
                  "could not write the sheets, so nothing has changed and any results are old: is the "
                  "document or a "
                  "sheet protected or read-only?");
    } else if (book.sheet_to_show) {
        uno_call(scope, book.view, "sheet.XSpreadsheetView::setActiveSheet", book.sheet_to_show);
    }
    show_notice(&book, entry->title);
    answer(book.changed && !scope->failed, result);
    uno_scope_clear(scope);
}

uno_Interface *find_sheet(workbook *book, const char *name)
{
    if (!uno_call(&book->scope, book->sheets, "container.XNameAccess::hasByName", name).integer)
        return NULL;
    return uno_call(&book->scope, book->sheets, "container.XNameAccess::getByName", name).object;
}

uno_Interface *add_sheet(workbook *book, const char *name)
{
    uno_call(&book->scope, book->sheets, "sheet.XSpreadsheets::insertNewByName", name, INT16_MAX);
    book->changed |= !book->scope.failed;
    return find_sheet(book, name);
}

static void put_cells(uno_scope *scope, uno_Interface *sheet, range_address where, grid *cells)
{
    /* Undoing setDataArray does not empty the cells that were empty. Undoing a copy does, so the range is
     * first copied onto itself. */
    where.sheet = address_of(scope, sheet).sheet;
    cell_address corner = {where.sheet, where.left, where.top};
    uno_call(scope, sheet, "sheet.XCellRangeMovement::copyRange", &corner, &where);
    uno_call(scope, range_at(scope, sheet, where), "sheet.XCellRangeData::setDataArray", cells);
}

range_address put_rows(workbook *book, uno_Interface *sheet, int top, grid_builder *rows)
{
    range_address filled = {.top = top};
    grid *cells = grid_finish(rows);
    book->scope.failed |= !cells;
    if (cells && grid_rows(cells) > 0) {
        filled.right = grid_columns(cells) - 1;
        filled.bottom = top + grid_rows(cells) - 1;
        put_cells(&book->scope, sheet, filled, cells);
    }
    grid_release(cells);
    return filled;
}

void make_bold(workbook *book, uno_Interface *range)
{
    uno_set(&book->scope, range, "CharWeight", UNO_TYPE(FLOAT), &(float){150});
}

void set_column_width(workbook *book, uno_Interface *sheet, int column, double characters)
{
    uno_Interface *columns = uno_call(&book->scope, sheet, "table.XColumnRowRange::getColumns").object;
    uno_set_integer(&book->scope,
                    uno_call(&book->scope, columns, "container.XIndexAccess::getByIndex", column).object,
                    "Width", (int)(characters * HUNDREDTHS_OF_MM_PER_CHARACTER));
}
