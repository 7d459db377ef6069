#include "formats/common/reading.h"

#include "base/text.h"
#include "job/result_sheets.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

#define MEBIBYTE (INT64_C(1) << 20)

enum { FIRST_CELLS = 100 };

static int64_t at_most(int64_t value, int64_t limit)
{
    return value < limit ? value : limit;
}

/* Real workbooks unpack to under 100 times their size, and have under 3 cells to a byte. */
void reader_set_limits(book_reader *reader, int64_t size_on_disk)
{
    const int64_t most_bytes = 4096 * MEBIBYTE, most_cells = 50000000;
    int64_t size = at_most(size_on_disk, most_bytes);
    reader->byte_limit = at_most(32 * MEBIBYTE + 300 * size, most_bytes);
    reader->cell_limit = at_most(2000000 + 10 * size, most_cells);
}

void reader_refuse(book_reader *reader, fs_place place, const char *format, ...)
{
    if (reader->status != FS_OK)
        return;
    va_list arguments;
    va_start(arguments, format);
    if (!reader->spare)
        fs_log_vadd(reader->log, FS_ERROR, place, format, arguments);
    va_end(arguments);
    reader->status = FS_BAD_INPUT;
}

void reader_damaged(book_reader *reader, fs_place place, const char *fault)
{
    reader_refuse(reader, place,
                  "the file is damaged (%s); open it in a spreadsheet program and save it again", fault);
}

void reader_system_error(book_reader *reader, fs_place place, int error_number)
{
    char words[128];
    if (reader_allocated(reader, error_number != ENOMEM))
        reader_refuse(reader, place, "cannot be read: %s", strerror_r(error_number, words, sizeof words));
}

bool reader_spend_bytes(book_reader *reader, uint64_t count)
{
    if (count <= (uint64_t)(reader->byte_limit - reader->bytes)) {
        reader->bytes += (int64_t)count;
        return true;
    }
    reader_refuse(reader, FS_NOWHERE,
                  "the file unpacks to more than %" PRId64
                  " MiB, the limit for a file of its size; copy the model's tables to a new workbook",
                  reader->byte_limit / MEBIBYTE);
    return false;
}

bool reader_has_room(book_reader *reader, int64_t cells)
{
    if (reader->cells + cells <= reader->cell_limit)
        return true;
    reader_refuse(reader, FS_NOWHERE,
                  "the file has more than %" PRId64 " filled cells, the limit for a file of its size; "
                  "clear the cells that are no part of the model",
                  reader->cell_limit);
    return false;
}

bool reader_spend_cell(book_reader *reader)
{
    bool room = reader_has_room(reader, 1);
    reader->cells += room;
    return room;
}

fs_sheet *reader_add_sheet(book_reader *reader, const char *name)
{
    if (reader->book->count == MAX_SHEETS)
        reader_refuse(reader, FS_NOWHERE,
                      "there are more than %d sheets, the limit; copy the model's tables to a new workbook",
                      MAX_SHEETS);
    if (reader->status != FS_OK)
        return NULL;
    fs_sheet *sheet = fs_book_add_sheet(reader->book, name);
    if (!reader_allocated(reader, sheet != NULL))
        return NULL;
    if (!reader_is_spare(reader, sheet) || !fs_is_result_sheet(name))
        return sheet;
    /* Of the results, only this one has a name that input might have too. */
    sheet->extent = FS_FIRST_CELLS;
    return fs_same_name(name, "Displacements") ? sheet : NULL;
}

bool reader_is_spare(const book_reader *reader, const fs_sheet *sheet)
{
    return reader->wanted && !reader->wanted(sheet->name);
}

static void exchange_allowances(book_reader *reader)
{
    int64_t bytes = reader->bytes, cells = reader->cells;
    reader->bytes = reader->other_bytes;
    reader->cells = reader->other_cells;
    reader->other_bytes = bytes;
    reader->other_cells = cells;
}

void reader_enter_sheet(book_reader *reader, fs_sheet *sheet)
{
    if (reader->status != FS_OK || !reader_is_spare(reader, sheet))
        return;
    reader->spare = sheet;
    exchange_allowances(reader);
}

bool reader_leave_sheet(book_reader *reader)
{
    fs_sheet *sheet = reader->spare;
    if (!sheet)
        return true;
    reader->spare = NULL;
    exchange_allowances(reader);
    if (reader->status != FS_BAD_INPUT)
        return true;
    reader->status = FS_OK;
    if (sheet->extent == FS_WHOLE_SHEET) {
        sheet->extent = FS_UNREADABLE;
        sheet->count = 0;
    }
    fs_sheet_sort(sheet);
    return false;
}

void reader_caution(book_reader *reader, fs_place place, const char *text)
{
    if (!reader->spare) {
        fs_warning(reader->log, place, "%s", text);
        return;
    }
    reader->spare->caution = text;
    reader->spare->caution_row = place.row;
    reader->spare->caution_column = place.column;
}

void reader_add_cell(book_reader *reader, fs_sheet *sheet, int64_t row, int64_t column, fs_value value)
{
    if (value.kind == FS_EMPTY)
        return;
    if (sheet->extent == FS_FIRST_CELLS && sheet->count == FIRST_CELLS)
        reader_refuse(reader, FS_NOWHERE, "enough has been read");
    else if (row >= FS_SHEET_ROWS || column >= FS_SHEET_COLUMNS)
        reader_refuse(reader, sheet_place(sheet),
                      "a cell lies beyond the limit of %d rows and %d columns; remove it", FS_SHEET_ROWS,
                      FS_SHEET_COLUMNS);
    else if (reader_spend_cell(reader))
        reader_allocated(reader, fs_sheet_add(sheet, (int)row, (int)column, value));
}

void reader_finish_sheet(book_reader *reader, fs_sheet *sheet)
{
    if (reader->status != FS_OK)
        return;
    fs_sheet_sort(sheet);
    for (int i = 1; i < sheet->count; i++) {
        const fs_cell *cell = &sheet->cells[i], *before = cell - 1;
        if (cell->row == before->row && cell->column == before->column)
            reader_damaged(reader, (fs_place){sheet->name, cell->row, cell->column},
                           "it holds this cell twice");
    }
}

fs_value reader_keep_text(book_reader *reader, const char *text, size_t length)
{
    if (length == 0)
        return fs_empty();
    const char *copy = fs_arena_text(&reader->book->arena, text, length);
    return reader_allocated(reader, copy != NULL) ? fs_text(copy) : fs_empty();
}

void buffer_append(book_reader *reader, text_buffer *buffer, const char *text, size_t length)
{
    if (length > (size_t)(MAX_CELL_BYTES - buffer->length)) {
        reader_refuse(reader, FS_NOWHERE, "a cell holds more than %d MiB of text, the limit; shorten it",
                      MAX_CELL_BYTES >> 20);
        return;
    }
    int total = buffer->length + (int)length;
    if (!reader_allocated(reader, FS_RESERVE(buffer->text, buffer->capacity, total + 1)))
        return;
    memcpy(buffer->text + buffer->length, text, length);
    buffer->length = total;
}

const char *buffer_text(text_buffer *buffer)
{
    if (!buffer->text)
        return "";
    buffer->text[buffer->length] = '\0';
    return buffer->text;
}
