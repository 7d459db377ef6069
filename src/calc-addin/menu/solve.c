/* Solve: from the document's input sheets to its result sheets. */
#include "base/text.h"
#include "job/result_sheets.h"
#include "menu/results.h"
#include "office/appearance.h"
#include "solving/analysis.h"

#define SUMMARY "Summary"

static bool read_sheet(uno_Interface *document, uno_Interface *sheet, fs_book *book)
{
    snapshot content = {0};
    appearance shown = {0};
    fs_sheet *cells = snapshot_read(&content, sheet) ? snapshot_to_sheet(&content, NULL, book) : NULL;
    bool read = cells && mark_dates(cells, sheet) >= 0 &&
                appearance_read(&shown, document, sheet, fs_may_hold_shares(cells)) &&
                appearance_apply(&shown, cells);
    appearance_clear(&shown);
    snapshot_clear(&content);
    return read;
}

static bool read_input_sheets(workbook *book, fs_book *cells)
{
    uno_scope *scope = &book->scope;
    uno_call(scope, book->document, "sheet.XCalculatable::calculate"); /* AutoCalculate may be off */
    int count = uno_call(scope, book->sheets, "container.XIndexAccess::getCount").integer;
    for (int i = 0; i < count; i++) {
        uno_Interface *sheet = uno_call(scope, book->sheets, "container.XIndexAccess::getByIndex", i).object;
        if (!fs_is_result_sheet(uno_call(scope, sheet, "container.XNamed::getName").text) &&
            !read_sheet(book->document, sheet, cells))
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

/* Such a document gets no sheet Summary. Returns the message that lists its sheets, or NULL. */
static const char *why_no_model(const fs_job *a)
{
    for (int i = 0; i < a->book.count; i++)
        if (fs_is_input_sheet(a->book.sheets[i]->name))
            return NULL;
    bool is_of_no_sheet =
        a->status == FS_BAD_INPUT && !a->input && a->log.count == 1 && !a->log.messages[0].place.sheet;
    return is_of_no_sheet ? a->log.messages[0].text : NULL;
}

static void solve_document(workbook *book)
{
    fs_job a = {.status = FS_NO_MEMORY};
    if (read_input_sheets(book, &a.book))
        analysis_run(&a);
    if (why_no_model(&a)) {
        fs_append(book->notice, sizeof book->notice, "%s; or insert them with New model", why_no_model(&a));
    } else {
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
