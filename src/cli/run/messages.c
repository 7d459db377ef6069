#include "run/messages.h"

#include "formats/common/words.h"

#include <string.h>

enum { LONGEST_MESSAGE = 4096 };

static const char no_memory[] =
    "out of memory; close other programs, raise any ulimit, or solve fewer models at once with -j";

static void format_message(fs_message message, char *out, size_t size)
{
    char text[LONGEST_MESSAGE] = "";
    fs_append(text, sizeof text, "%s%s", message.severity == FS_WARNING ? "warning: " : "", message.text);
    message.text = text;
    fs_message_format(&message, out, size);
}

static void print_line(const char *file, const char *text)
{
    print_plainly(stderr, file, strlen(file));
    fputs(": ", stderr);
    print_plainly(stderr, text, strlen(text));
    putc('\n', stderr);
}

static void print_severity(const char *file, const fs_log *log, fs_severity severity)
{
    char line[LONGEST_MESSAGE];
    for (int i = 0; i < log->count; i++)
        if (log->messages[i].severity == severity) {
            format_message(log->messages[i], line, sizeof line);
            print_line(file, line);
        }
    if (log->total[severity] > FS_LOG_LIMIT) {
        snprintf(line, sizeof line, "and %d more %s", log->total[severity] - FS_LOG_LIMIT,
                 severity == FS_ERROR ? "errors" : "warnings");
        print_line(file, line);
    }
}

void print_messages(const char *file, const fs_log *log, fs_status status)
{
    print_severity(file, log, FS_WARNING);
    print_severity(file, log, FS_ERROR);
    if (status == FS_NO_MEMORY)
        print_line(file, no_memory);
}

void chief_message(const fs_log *log, fs_status status, char *out, size_t size)
{
    fs_severity severity = log->total[FS_ERROR] ? FS_ERROR : FS_WARNING;
    snprintf(out, size, "%s", status == FS_NO_MEMORY ? no_memory : "");
    for (int i = 0; i < log->count && !out[0]; i++)
        if (log->messages[i].severity == severity) {
            format_message(log->messages[i], out, size);
            if (log->total[severity] > 1)
                fs_append(out, size, " (and %d more)", log->total[severity] - 1);
        }
}
