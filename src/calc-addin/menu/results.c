#include "menu/results.h"

#include "base/text.h"
#include "job/result_sheets.h"

#include <string.h>

#define MARK "framesheet_result"

enum { ROWS_PER_WRITE = 8192, COLUMN_WIDTH = 14, ALIGN_LEFT = 1, ALIGN_RIGHT = 3 };
/* Bits of UNO's sheet.CellFlags. */
enum { CONTENTS = 1 | 2 | 4 | 16, FORMATS = 32 };

typedef struct {
    char text[80];
} sheet_name;

/* As the command line names them. The second choice is for when the user has a sheet of the first name. */
static sheet_name name_for(const char *table, int part, bool second_choice)
{
    sheet_name name = {""};
    fs_append(name.text, sizeof name.text, part > 1 ? "%s %d" : "%s", table, part);
    fs_append(name.text, sizeof name.text, "%s", second_choice ? FS_SECOND_CHOICE : "");
    return name;
}

static uno_Interface *find_mark(workbook *book, uno_Interface *sheet)
{
    uno_Interface *names = uno_get(&book->scope, sheet, "NamedRanges").object;
    if (!uno_call(&book->scope, names, "container.XNameAccess::hasByName", MARK).integer)
        return NULL;
    return uno_call(&book->scope, names, "container.XNameAccess::getByName", MARK).object;
}

/* The mark also says which columns were filled, so that the user's own columns beside them are kept. */
static void mark(workbook *book, uno_Interface *sheet, int last_column)
{
    char columns[32] = "";
    fs_append(columns, sizeof columns, "$A$1:$%.*s$1", last_column < 26 ? 1 : 2,
              fs_address_of(0, last_column).text);
    cell_address origin = {.sheet = address_of(&book->scope, sheet).sheet};
    uno_Interface *old = find_mark(book, sheet);
    if (old)
        uno_call(&book->scope, old, "sheet.XNamedRange::setContent", columns);
    else
        uno_call(&book->scope, uno_get(&book->scope, sheet, "NamedRanges").object,
                 "sheet.XNamedRanges::addNewByName", MARK, columns, &origin, 0);
}

static uno_Interface *find_own_sheet(workbook *book, const char *table, int part)
{
    for (int choice = 0; choice < 2; choice++) {
        uno_Interface *sheet = find_sheet(book, name_for(table, part, choice).text);
        if (sheet && find_mark(book, sheet))
            return sheet;
    }
    return NULL;
}

static void wipe(workbook *book, uno_Interface *sheet, int flags)
{
    uno_scope *scope = &book->scope;
    /* Calc would pass over a protected sheet in silence. */
    scope->failed |= uno_call(scope, sheet, "util.XProtectable::isProtected").integer;
    uno_Interface *marked =
        uno_call(scope, find_mark(book, sheet), "sheet.XCellRangeReferrer::getReferredCells").object;
    range_address area = used_area(scope, sheet);
    int last_column = marked ? address_of(scope, marked).right : 0;
    area.right = last_column > 0 ? last_column : area.right;
    uno_call(scope, range_at(scope, sheet, area), "sheet.XSheetOperation::clearContents", flags);
    book->changed |= !scope->failed;
}

static uno_Interface *open_sheet(workbook *book, const char *table, int part, int flags)
{
    uno_Interface *sheet = find_own_sheet(book, table, part);
    if (sheet) {
        wipe(book, sheet, flags);
        return sheet;
    }
    bool taken = find_sheet(book, name_for(table, part, false).text) != NULL;
    return add_sheet(book, name_for(table, part, taken).text);
}

static bool is_bold(fs_style style)
{
    return style == FS_STYLE_TITLE || style == FS_STYLE_SECTION || style == FS_STYLE_HEADING ||
           style == FS_STYLE_ALERT;
}

uno_Interface *write_page_sheet(workbook *book, const char *name, const fs_page *page)
{
    uno_Interface *sheet = open_sheet(book, name, 1, CONTENTS | FORMATS);
    grid_builder rows = {0};
    grid_add_page(&rows, page);
    range_address filled = put_rows(book, sheet, 0, &rows);
    mark(book, sheet, filled.right);
    uno_set_integer(&book->scope, range_at(&book->scope, sheet, filled), "HoriJustify", ALIGN_LEFT);
    for (int column = 0; column <= filled.right && column < FS_PAGE_WIDTHS; column++)
        if (page->widths[column] > 0)
            set_column_width(book, sheet, column, page->widths[column]);
    for (const fs_page_cell *cell = page->cells; cell < page->cells + page->count; cell++)
        if (is_bold(cell->style))
            make_bold(book, range_at(&book->scope, sheet,
                                     (range_address){0, cell->column, cell->row, cell->column, cell->row}));
    return sheet;
}

typedef struct {
    workbook *book;
    const char *name;
    char headings[FS_MAX_COLUMNS][sizeof(fs_heading){0}.text];
    int columns, part;
    uno_Interface *sheet;
    bool continued; /* whether the old results went on after that sheet */
    int written;    /* rows of that sheet */
    grid_builder pending;
} table_writer;

/* A sheet continues another only if that one is full: otherwise "Reactions 2" is the user's copy. */
static bool is_full(workbook *book, uno_Interface *sheet)
{
    return used_area(&book->scope, sheet).bottom == FS_SHEET_ROWS - 1;
}

static void flush(table_writer *w)
{
    int count = w->pending.count;
    put_rows(w->book, w->sheet, w->written, &w->pending);
    w->written += count;
}

static void start_part(table_writer *w)
{
    uno_Interface *old = find_own_sheet(w->book, w->name, ++w->part);
    w->continued = old && is_full(w->book, old);
    w->sheet = open_sheet(w->book, w->name, w->part, CONTENTS);
    mark(w->book, w->sheet, w->columns - 1);
    fs_value header[FS_MAX_COLUMNS];
    for (int i = 0; i < w->columns; i++) {
        header[i] = fs_text(w->headings[i]);
        if (!old)
            set_column_width(w->book, w->sheet, i, COLUMN_WIDTH);
    }
    if (!old) {
        range_address columns = {.right = w->columns - 1, .bottom = FS_SHEET_ROWS - 1};
        uno_set_integer(&w->book->scope, range_at(&w->book->scope, w->sheet, columns), "HoriJustify",
                        ALIGN_RIGHT);
    }
    grid_add_row(&w->pending, header, w->columns);
    make_bold(w->book, range_at(&w->book->scope, w->sheet, put_rows(w->book, w->sheet, 0, &w->pending)));
    w->written = 1;
}

static fs_status take_header(void *context, const fs_heading *headings, int count)
{
    table_writer *w = context;
    w->columns = count;
    for (int i = 0; i < count; i++)
        memcpy(w->headings[i], headings[i].text, sizeof headings[i].text);
    start_part(w);
    return w->book->scope.failed ? FS_CANNOT_WRITE : FS_OK;
}

static fs_status take_row(void *context, const fs_value *values, int count)
{
    table_writer *w = context;
    if (w->written == FS_SHEET_ROWS)
        start_part(w);
    grid_add_row(&w->pending, values, count);
    if (w->pending.count == ROWS_PER_WRITE || w->written + w->pending.count == FS_SHEET_ROWS)
        flush(w);
    return w->book->scope.failed ? FS_CANNOT_WRITE : FS_OK;
}

static void withdraw_parts(workbook *book, const char *table, int part, bool exists, const char *remark)
{
    for (uno_Interface *sheet; exists && (sheet = find_own_sheet(book, table, part)); part++) {
        exists = is_full(book, sheet);
        wipe(book, sheet, CONTENTS);
        grid_builder rows = {0};
        grid_add_row(&rows, (fs_value[]){fs_text(remark)}, 1);
        put_rows(book, sheet, 0, &rows);
    }
}

fs_status write_table_sheets(workbook *book, const fs_table *table, const fs_solution *solution)
{
    table_writer writer = {.book = book, .name = table->name};
    fs_status status =
        fs_table_write(table, solution, FS_EVERYTHING, &(fs_sink){take_header, take_row, &writer});
    flush(&writer);
    withdraw_parts(book, table->name, writer.part + 1, writer.continued,
                   "The table no longer reaches this sheet.");
    return status;
}

void withdraw_table(workbook *book, const fs_table *table, const char *remark)
{
    withdraw_parts(book, table->name, 1, true, remark);
}
