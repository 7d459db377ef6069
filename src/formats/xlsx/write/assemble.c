#include "formats/xlsx/write/assemble.h"

#include "formats/xlsx/write/sheet.h"
#include "formats/xlsx/write/workarounds.h"
#include "formats/xlsx/write/zip_output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static void write_outline(xlsx_writer *writer)
{
    errno = 0;
    lxw_error error = workbook_close(writer->looks.book);
    int reason = errno ? errno : EIO;
    writer->looks.book = NULL;
    if (error == LXW_ERROR_MEMORY_MALLOC_FAILED)
        writer_fail(writer, FS_NO_MEMORY);
    else if (error == LXW_ERROR_CREATING_TMPFILE || error == LXW_ERROR_READING_TMPFILE)
        writer_fail_in_temporary_folder(writer, reason);
    else if (error != LXW_NO_ERROR)
        writer_fail_in_output(writer, reason);
}

/* The library reported success, so an outline that cannot be read has most likely met a full disk. */
static void fail_in_outline(xlsx_writer *writer, const zip_error_t *error)
{
    writer_fail_in_output(writer, errno_for_zip(error, ENOSPC));
}

/* NULL after a failure. */
static const char *read_part(xlsx_writer *writer, zip_t *outline, const zip_stat_t *part)
{
    zip_file_t *file = zip_fopen_index(outline, part->index, 0);
    if (!file) {
        fail_in_outline(writer, zip_get_error(outline));
        return NULL;
    }
    char *xml = fs_arena_alloc(&writer->arena, part->size + 1, 1);
    if (!xml)
        writer_fail(writer, FS_NO_MEMORY);
    else if (zip_fread(file, xml, part->size + 1) != (zip_int64_t)part->size)
        fail_in_outline(writer, zip_file_get_error(file));
    zip_fclose(file);
    fs_status whole = writer->status == FS_OK ? check_whole(xml, part->size) : writer->status;
    if (whole != FS_OK)
        writer_fail_in_temporary_folder(writer, whole == FS_NO_MEMORY ? ENOMEM : ENOSPC);
    return whole == FS_OK ? xml : NULL;
}

/* 7 for "xl/charts/chart7.xml" with that stem; 0 for a name with another. */
static long number_after(const char *name, const char *stem)
{
    return strncmp(name, stem, strlen(stem)) == 0 ? strtol(name + strlen(stem), NULL, 10) : 0;
}

static xlsx_sheet *sheet_of_part(const xlsx_writer *writer, const char *name)
{
    long number = number_after(name, "xl/worksheets/sheet");
    xlsx_sheet *sheet = writer->sheets;
    while (sheet && sheet->number != number)
        sheet = sheet->next;
    return sheet;
}

/* Its head is NULL if that cannot be done. */
static zip_member complete_part(xlsx_writer *writer, const char *name, const char *xml)
{
    xlsx_sheet *sheet = sheet_of_part(writer, name);
    if (sheet) {
        sheet_frame frame = frame_for_rows(&writer->arena, xml, sheet_used_range(sheet).text);
        return (zip_member){name, frame.head, frame.tail, &sheet->rows};
    }
    if (number_after(name, "xl/charts/chart") > 0)
        xml = with_exact_layout(&writer->arena, xml);
    return (zip_member){name, xml, "", NULL};
}

static void complete_parts(xlsx_writer *writer, zip_t *outline, zip_member *members, int count)
{
    int sheets_filled = 0;
    bool understood = true;
    for (int i = 0; i < count; i++) {
        zip_stat_t part;
        if (zip_stat_index(outline, (zip_uint64_t)i, 0, &part) != 0) {
            fail_in_outline(writer, zip_get_error(outline));
            return;
        }
        const char *xml = read_part(writer, outline, &part);
        if (!xml)
            return;
        members[i] = complete_part(writer, part.name, xml);
        understood &= members[i].head != NULL;
        sheets_filled += members[i].body != NULL;
    }
    if (writer->arena.failed) {
        writer_fail(writer, FS_NO_MEMORY);
    } else if (!understood || sheets_filled < writer->sheet_count) {
        fs_error(
            writer->output.log, FS_NOWHERE,
            "cannot write workbooks with libxlsxwriter %s; build with version 1.1 or 1.2, or use --print",
            lxw_version());
        writer_fail(writer, FS_CANNOT_WRITE);
    }
}

static void pack(xlsx_writer *writer, const zip_member *members, int count)
{
    int error = write_zip(writer->output.stream, members, count);
    for (xlsx_sheet *sheet = writer->sheets; sheet; sheet = sheet->next)
        sheet_check_rows(sheet);
    if (error)
        writer_fail_in_output(writer, error);
}

static zip_t *open_outline(xlsx_writer *writer)
{
    int code = 0;
    zip_t *outline = zip_open(writer->outline.draft, ZIP_RDONLY, &code);
    if (!outline) {
        zip_error_t error;
        zip_error_init_with_code(&error, code);
        fail_in_outline(writer, &error);
        zip_error_fini(&error);
    }
    return outline;
}

void assemble_workbook(xlsx_writer *writer)
{
    for (xlsx_sheet *sheet = writer->sheets; sheet; sheet = sheet->next)
        sheet_end_row(sheet);
    if (may_call_library(writer))
        write_outline(writer);
    zip_t *outline = writer->status == FS_OK ? open_outline(writer) : NULL;
    if (!outline)
        return;
    int count = (int)zip_get_num_entries(outline, 0);
    zip_member *members;
    if (FS_NEW(&writer->arena, members, count))
        complete_parts(writer, outline, members, count);
    else
        writer_fail(writer, FS_NO_MEMORY);
    if (writer->status == FS_OK)
        pack(writer, members, count);
    zip_discard(outline);
}
