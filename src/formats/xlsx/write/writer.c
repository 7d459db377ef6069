#include "formats/xlsx/write/writer.h"

#include "formats/common/escape.h"
#include "formats/xlsx/write/assemble.h"
#include "formats/xlsx/write/sheet.h"
#include "formats/xlsx/write/workarounds.h"

#include <stdlib.h>
#include <string.h>

fs_status writer_status(const xlsx_writer *writer)
{
    return writer->status;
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
    writer_fail(writer, output_open(&writer->outline, path, mode, log));
    lxw_workbook_options options = {.tmpdir = (char *)temporary_folder()};
    if (may_call_library(writer))
        writer->looks.book = workbook_new_opt(writer->outline.draft, &options);
    if (!writer->looks.book)
        return writer_close(writer, FS_NO_MEMORY);
    set_properties(writer);
    *out = writer;
    return FS_OK;
}

fs_status writer_close(xlsx_writer *writer, fs_status status)
{
    writer_fail(writer, status);
    if (writer->status == FS_OK)
        assemble_workbook(writer);
    drop_library_book(writer->looks.book);
    for (xlsx_sheet *sheet = writer->sheets; sheet; sheet = sheet->next)
        scratch_clear(&sheet->rows);
    output_discard(&writer->outline);
    status = output_close(&writer->output, writer->status);
    fs_arena_clear(&writer->arena);
    free(writer);
    return status;
}

lxw_workbook *writer_library_book(xlsx_writer *writer)
{
    return writer->looks.book;
}

/* The library writes a sheet's name as it is, so it must hold nothing that XML bars. */
static bool is_printable(const char *name)
{
    while (*name) {
        const char *character = name;
        escaped_character written = escape_next(&name, ESCAPE_COMMENT);
        if (*character != '_' && strncmp(character, written.text, written.length) != 0)
            return false;
    }
    return true;
}

static lxw_worksheet *add_library_sheet(xlsx_writer *writer, const char *name)
{
    if (!may_call_library(writer))
        return NULL;
    if (!is_printable(name) || workbook_validate_sheet_name(writer->looks.book, name) != LXW_NO_ERROR) {
        fs_error(writer->output.log, ((fs_place){name, -1, -1}),
                 "a workbook cannot hold this sheet: its name is taken, is longer than 31 characters, or has "
                 "a control character or one of []:*?/\\ in it; rename it");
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
    const char *own_name = sheet ? fs_arena_text(&writer->arena, name, strlen(name)) : NULL;
    if (!own_name) {
        writer_fail(writer, FS_NO_MEMORY);
        return NULL;
    }
    *sheet = (xlsx_sheet){.writer = writer,
                          .next = writer->sheets,
                          .name = own_name,
                          .number = ++writer->sheet_count,
                          .library = library,
                          .row = -1};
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
    const char *quote = strchr(sheet->name, ' ') ? "'" : ""; /* our own names need no more */
    snprintf(name, sizeof name, "%s%s%s!framesheet_result", quote, sheet->name, quote);
    snprintf(cell, sizeof cell, "=%s%s%s!$A$1", quote, sheet->name, quote);
    writer_expect(sheet->writer, workbook_define_name(sheet->writer->looks.book, name, cell));
}

lxw_worksheet *writer_library_sheet(xlsx_sheet *sheet)
{
    return sheet && sheet->writer->status == FS_OK ? sheet->library : NULL;
}
