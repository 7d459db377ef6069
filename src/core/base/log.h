/* Errors, warnings and notes for the user, each with the cell it is about. */
#ifndef FS_BASE_LOG_H
#define FS_BASE_LOG_H

#include "base/memory.h"
#include "base/status.h"

/* Rows and columns count from 0. A negative row means the whole sheet; no sheet, the whole model. */
typedef struct {
    const char *sheet;
    int row, column;
} fs_place;

#define FS_NOWHERE ((fs_place){NULL, -1, -1})

/* A note explains a result and stands only in Summary; a warning casts doubt on one. */
typedef enum { FS_NOTE, FS_WARNING, FS_ERROR } fs_severity;

typedef struct {
    fs_severity severity;
    fs_place place;
    const char *text;        /* what is wrong, and what to do; lower case, no full stop */
    int more_rows, last_row; /* further down its column, of which the same is true */
} fs_message;

enum { FS_LOG_LIMIT = 200 }; /* messages kept of each severity; the rest are only counted */

/* Start from {0}. The log owns copies of its texts and sheet names. `arena.failed` means that a message
 * was lost for want of memory. */
typedef struct {
    fs_message *messages;
    int count, capacity;
    int total[FS_ERROR + 1];
    fs_arena arena;
} fs_log;

void fs_log_add(fs_log *log, fs_severity severity, fs_place place, const char *format, ...) FS_PRINTF(4, 5);
void fs_log_vadd(fs_log *log, fs_severity severity, fs_place place, const char *format, va_list arguments)
    FS_PRINTF(4, 0);
/* One cause gives one message: this adds none if the same has been said of a cell in that column. */
void fs_log_once(fs_log *log, fs_severity severity, fs_place place, const char *text);
#define fs_note(log, ...) fs_log_add(log, FS_NOTE, __VA_ARGS__)
#define fs_warning(log, ...) fs_log_add(log, FS_WARNING, __VA_ARGS__)
#define fs_error(log, ...) fs_log_add(log, FS_ERROR, __VA_ARGS__)

/* "Loads!C7: text", "Loads: text" or "text", cut at a whole character to fit. */
void fs_message_format(const fs_message *message, char *out, size_t size);

void fs_log_clear(fs_log *log);

#endif
