#include "formats/xlsx/write/scratch.h"
#include "formats/xlsx/write/sheet.h"

#include <errno.h>
#include <stdlib.h>

void writer_fail(xlsx_writer *writer, fs_status status)
{
    if (writer->status == FS_OK)
        writer->status = status;
}

void writer_expect(xlsx_writer *writer, lxw_error error)
{
    if (error != LXW_NO_ERROR)
        writer_fail(writer, FS_NO_MEMORY);
}

fs_status writer_status(const xlsx_writer *writer)
{
    return writer->status;
}

bool may_call_library(xlsx_writer *writer)
{
    enum { SPARE_BYTES = 8 << 20 };
    void *volatile spare = malloc(SPARE_BYTES);
    if (!spare)
        writer_fail(writer, FS_NO_MEMORY);
    free(spare);
    return writer->status == FS_OK;
}

/* With SOURCE_DATE_EPOCH set, the same model gives the same bytes. */
static void set_properties(xlsx_writer *writer)
{
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    lxw_doc_properties properties = {.author = "framesheet", .created = epoch ? strtoll(epoch, NULL, 10) : 0};
    writer_expect(writer, workbook_set_properties(writer->looks.book, &properties));
}

fs_status writer_open(xlsx_writer **out, const char *path, output_mode mode, fs_log *log)
{
    *out = NULL;
    xlsx_writer *writer = calloc(1, sizeof *writer);
    if (!writer)
        return FS_NO_MEMORY;
    fs_status status = output_open(&writer->output, path, mode, log);
    if (status != FS_OK) {
        free(writer);
        return status;
    }
    if (may_call_library(writer))
        writer->looks.book = workbook_new(writer->output.draft);
    if (!writer->looks.book)
        return writer_close(writer, FS_NO_MEMORY);
    set_properties(writer);
    *out = writer;
    return FS_OK;
}

static void assemble(xlsx_writer *writer)
{
    for (xlsx_sheet *sheet = writer->sheets; sheet; sheet = sheet->next)
        sheet_hand_over(sheet);
    errno = 0;
    lxw_error error = workbook_close(writer->looks.book);
    writer->looks.book = NULL;
    if (scratch_failed())
        writer_fail(writer, FS_CANNOT_WRITE);
    else if (error != LXW_NO_ERROR)
        writer_fail(writer, output_failure(writer->output.path, errno ? errno : EIO, writer->output.log));
}

fs_status writer_close(xlsx_writer *writer, fs_status status)
{
    writer_fail(writer, status);
    if (may_call_library(writer))
        assemble(writer);
    lxw_workbook_free(writer->looks.book);
    status = scratch_finish(writer->output.log);
    status = output_close(&writer->output, status != FS_OK ? status : writer->status);
    fs_arena_clear(&writer->arena);
    free(writer);
    return status;
}

lxw_workbook *writer_library_book(xlsx_writer *writer)
{
    return writer->looks.book;
}

static lxw_worksheet *add_library_sheet(xlsx_writer *writer, const char *name)
{
    if (!may_call_library(writer))
        return NULL;
    if (workbook_validate_sheet_name(writer->looks.book, name) != LXW_NO_ERROR) {
        fs_error(writer->output.log, ((fs_place){name, -1, -1}),
                 "a workbook cannot hold this sheet: its name is taken, is longer than 31 characters, or has "
                 "one of []:*?/\\ in it; rename it");
        writer_fail(writer, FS_BAD_INPUT);
        return NULL;
    }
    lxw_worksheet *sheet = workbook_add_worksheet(writer->looks.book, name);
    if (!sheet)
        writer_fail(writer, FS_NO_MEMORY);
    return sheet;
}

xlsx_sheet *writer_add_sheet(xlsx_writer *writer, const char *name)
{
    lxw_worksheet *library = add_library_sheet(writer, name);
    xlsx_sheet *sheet = library ? fs_arena_alloc(&writer->arena, 1, sizeof *sheet) : NULL;
    FILE *rows = sheet ? scratch_open() : NULL;
    if (!rows) {
        writer_fail(writer, FS_NO_MEMORY);
        return NULL;
    }
    *sheet =
        (xlsx_sheet){.writer = writer, .next = writer->sheets, .library = library, .rows = rows, .row = -1};
    writer->sheets = sheet;
    return sheet;
}

void writer_show_first(xlsx_sheet *sheet)
{
    if (sheet)
        worksheet_activate(sheet->library);
}

void writer_mark_as_result(xlsx_sheet *sheet)
{
    if (!sheet)
        return;
    char name[256], cell[256];
    snprintf(name, sizeof name, "%s!framesheet_result", sheet->library->quoted_name);
    snprintf(cell, sizeof cell, "=%s!$A$1", sheet->library->quoted_name);
    writer_expect(sheet->writer, workbook_define_name(sheet->writer->looks.book, name, cell));
}

lxw_worksheet *writer_library_sheet(xlsx_sheet *sheet)
{
    return sheet && sheet->writer->status == FS_OK ? sheet->library : NULL;
}

void set_up_printing(lxw_worksheet *sheet, bool landscape)
{
    enum { A4 = 9 };
    worksheet_set_paper(sheet, A4);
    if (landscape)
        worksheet_set_landscape(sheet);
    worksheet_set_margins(sheet, 0.6, 0.5, 0.6, 0.7);
    worksheet_fit_to_pages(sheet, 1, 0);
    worksheet_set_footer(sheet, "&L&8&A&R&8&P / &N");
}
