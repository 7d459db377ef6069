/* What the readers of all formats share: the book being filled, the first failure, and the limits. */
#ifndef FORMATS_COMMON_READING_H
#define FORMATS_COMMON_READING_H

#include "base/cells.h"
#include "base/log.h"

#include <stdint.h>

enum { MAX_SHEETS = 10000, MAX_CELL_BYTES = 1 << 20 };

typedef struct {
    fs_book *book;
    fs_log *log;
    bool (*wanted)(const char *sheet);
    fs_status status; /* the first failure; it ends the reading */
    int64_t byte_limit, cell_limit;
    int64_t bytes, cells; /* used so far */
    /* A sheet that is not `wanted` may still hold input. It is read from an allowance of its own, and a fault
     * in it costs only its cells. */
    fs_sheet *spare; /* while one is being read */
    int64_t other_bytes, other_cells;
} book_reader;

/* The limits follow the size on disk, so that a small file cannot ask for much time or memory. */
void reader_set_limits(book_reader *reader, int64_t size_on_disk);

/* These record a failure, unless there was an earlier one. */
void reader_refuse(book_reader *reader, fs_place place, const char *format, ...) FS_PRINTF(3, 4);
void reader_damaged(book_reader *reader, fs_place place, const char *fault);
void reader_system_error(book_reader *reader, fs_place place, int error_number);

/* Returns `succeeded`; false is recorded as being out of memory. */
static inline bool reader_allocated(book_reader *reader, bool succeeded)
{
    if (!succeeded && reader->status == FS_OK)
        reader->status = FS_NO_MEMORY;
    return succeeded;
}

/* False, and a refusal, past the limit. */
bool reader_spend_bytes(book_reader *reader, uint64_t count);
bool reader_has_room(book_reader *reader, int64_t cells);
bool reader_spend_cell(book_reader *reader);

/* Lists the sheet. Returns it if its cells are to be read; for results, and on failure, NULL. */
fs_sheet *reader_add_sheet(book_reader *reader, const char *name);
/* These go around the work on a sheet, or on any part of it. The second is false once a spare sheet has been
 * given up. */
void reader_enter_sheet(book_reader *reader, fs_sheet *sheet);
bool reader_leave_sheet(book_reader *reader);
bool reader_is_spare(const book_reader *reader, const fs_sheet *sheet);
/* A warning about the sheet. `text` must last. */
void reader_caution(book_reader *reader, fs_place place, const char *text);

void reader_add_cell(book_reader *reader, fs_sheet *sheet, int64_t row, int64_t column, fs_value value);
/* Sorts the cells and refuses a sheet that has one twice. */
void reader_finish_sheet(book_reader *reader, fs_sheet *sheet);

/* A copy in the book's arena. Empty if there is no text, and on failure. */
fs_value reader_keep_text(book_reader *reader, const char *text, size_t length);

/* The text of one cell as it is put together. Start from {0}; free `text`. */
typedef struct {
    char *text;
    int length, capacity;
} text_buffer;

void buffer_append(book_reader *reader, text_buffer *buffer, const char *text, size_t length);
/* Terminated, and never NULL. */
const char *buffer_text(text_buffer *buffer);

static inline fs_place sheet_place(const fs_sheet *sheet)
{
    return (fs_place){sheet->name, -1, -1};
}

#endif
