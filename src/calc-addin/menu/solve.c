/* Solve: from the document's input sheets to its result sheets. */
#include "analysis.h"
#include "base/text.h"
#include "menu/results.h"

#define SUMMARY "Summary"

static bool read_sheet(uno_Interface *sheet, fs_book *book)
{
    snapshot content = {0};
    fs_sheet *cells = snapshot_read(&content, sheet) ? snapshot_to_sheet(&content, NULL, book) : NULL;
    snapshot_clear(&content);
    return cells && mark_dates(cells, sheet) >= 0;
}

static bool read_input_sheets(workbook *book, fs_book *cells)
{
    uno_scope *scope = &book->scope;
    uno_call(scope, book->document, "sheet.XCalculatable::calculate"); /* AutoCalculate may be off */
    int count = uno_call(scope, book->sheets, "container.XIndexAccess::getCount").integer;
    for (int i = 0; i < count; i++) {
        uno_Interface *sheet = uno_call(scope, book->sheets, "container.XIndexAccess::getByIndex", i).object;
        if (fs_is_input_sheet(uno_call(scope, sheet, "container.XNamed::getName").text) &&
            !read_sheet(sheet, cells))
            return false;
    }
    return !scope->failed;
}

static fs_status write_results(workbook *book, const fs_job *a)
{
    fs_page page = {0};
    fs_status status = analysis_summary(a, &page);
    if (status == FS_OK)
        book->sheet_to_show = write_page_sheet(book, SUMMARY, &page);
    fs_page_clear(&page);
    for (int i = 0; i < fs_table_count() && status == FS_OK; i++) {
        const fs_table *table = fs_table_at(i);
        if (table->applies(a->solution->model))
            status = write_table_sheets(book, table, a->solution);
        else
            withdraw_table(book, table, "The model no longer has this table.");
    }
    return status;
}

static void list_errors(const fs_log *log, fs_page *page)
{
    int row = 0;
    fs_page_put(page, row++, 0, FS_STYLE_TITLE, fs_text("The model could not be solved"));
    for (int i = 0; i < log->count; i++)
        if (log->messages[i].severity == FS_ERROR) {
            char line[1024];
            fs_message_format(&log->messages[i], line, sizeof line);
            fs_page_put(page, ++row, 0, FS_STYLE_PLAIN, fs_text(line));
        }
    if (log->total[FS_ERROR] > FS_LOG_LIMIT)
        fs_page_print(page, ++row, 0, FS_STYLE_PLAIN, "and %d more", log->total[FS_ERROR] - FS_LOG_LIMIT);
}

/* Old results must not stand beside a model that they no longer belong to. */
static void write_failure(workbook *book, fs_log *log, fs_status status)
{
    if (status == FS_NO_MEMORY)
        fs_error(log, FS_NOWHERE, "out of memory");
    else if (status == FS_OVERFLOW)
        fs_error(log, FS_NOWHERE, FS_OVERFLOW_MESSAGE);
    fs_page page = {0};
    list_errors(log, &page);
    book->scope.failed |= !fs_page_finish(&page);
    book->sheet_to_show = write_page_sheet(book, SUMMARY, &page);
    fs_page_clear(&page);
    for (int i = 0; i < fs_table_count(); i++)
        withdraw_table(book, fs_table_at(i), "No results: see " SUMMARY ".");
}

static void solve_document(workbook *book)
{
    fs_job a = {.status = FS_NO_MEMORY};
    bool read = read_input_sheets(book, &a.book);
    if (read && a.book.count == 0) {
        fs_append(book->notice, sizeof book->notice,
                  "this document has no sheets Nodes, Members and Loads: insert them with New model");
    } else {
        if (read)
            analysis_run(&a);
        fs_status status = a.status == FS_OK ? write_results(book, &a) : a.status;
        if (status != FS_OK)
            write_failure(book, &a.log, status);
        if (find_sheet(book, "Diagrams"))
            fs_append(book->notice, sizeof book->notice,
                      "the sheet Diagrams may be out of date: only the command line draws it");
    }
    fs_job_clear(&a);
}

const menu_entry solve_entry = {"Solve", solve_document};
