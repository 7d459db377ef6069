#include "base/log.h"

#include "base/cells.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

void fs_log_vadd(fs_log *log, fs_severity severity, fs_place place, const char *format, va_list arguments)
{
    if (++log->total[severity] > FS_LOG_LIMIT)
        return;
    if (place.sheet)
        place.sheet = fs_arena_text(&log->arena, place.sheet, strlen(place.sheet));
    const char *text = fs_arena_vprint(&log->arena, format, arguments);
    if (text && FS_RESERVE(log->messages, log->capacity, log->count + 1))
        log->messages[log->count++] = (fs_message){severity, place, text, .last_row = place.row};
    else
        log->arena.failed = true;
}

void fs_log_add(fs_log *log, fs_severity severity, fs_place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fs_log_vadd(log, severity, place, format, arguments);
    va_end(arguments);
}

void fs_log_once(fs_log *log, fs_severity severity, fs_place place, const char *text)
{
    for (int i = 0; i < log->count; i++) {
        fs_message *told = &log->messages[i];
        if (told->place.column != place.column || !told->place.sheet || !place.sheet ||
            strcmp(told->text, text) != 0 || strcmp(told->place.sheet, place.sheet) != 0)
            continue;
        if (place.row > told->last_row) {
            told->more_rows++;
            told->last_row = place.row;
        }
        return;
    }
    fs_log_add(log, severity, place, "%s", text);
}

void fs_message_format(const fs_message *message, char *out, size_t size)
{
    fs_place place = message->place;
    out[0] = '\0';
    if (place.sheet && place.row >= 0 && place.column >= 0)
        fs_append(out, size, "%s!%s: ", place.sheet, fs_address_of(place.row, place.column).text);
    else if (place.sheet)
        fs_append(out, size, "%s: ", place.sheet);
    fs_append(out, size, "%s", message->text);
    if (message->more_rows == 1)
        fs_append(out, size, " (also in row %d)", message->last_row + 1);
    else if (message->more_rows > 1)
        fs_append(out, size, " (also in %d more rows, down to row %d)", message->more_rows,
                  message->last_row + 1);
}

void fs_log_clear(fs_log *log)
{
    free(log->messages);
    fs_arena_clear(&log->arena);
    *log = (fs_log){0};
}
