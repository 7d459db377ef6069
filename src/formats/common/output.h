/* A file that is whole or absent: written beside its place, then renamed. And temporary files. What the
 * writers need of the operating system stands here alone. */
#ifndef FORMATS_COMMON_OUTPUT_H
#define FORMATS_COMMON_OUTPUT_H

#include "base/log.h"

#include <limits.h>
#include <stdint.h>
#include <stdio.h>

typedef enum { OUTPUT_REPLACE, OUTPUT_NEW_ONLY } output_mode;

typedef struct {
    FILE *stream;         /* write here, with no need to check each write */
    char draft[PATH_MAX]; /* or let a library open this path */
    char place[PATH_MAX]; /* `path`, with links followed */
    const char *path;
    output_mode mode;
    bool nameless;
    fs_log *log;
} output_file;

/* On success, output_close must follow; `path` must last until then. */
fs_status output_open(output_file *output, const char *path, output_mode mode, fs_log *log);
/* Puts the file in its place if `status` is FS_OK and every write succeeded; otherwise drops it. Returns the
 * first failure. */
fs_status output_close(output_file *output, fs_status status);
/* Drops a file that was only needed for a while. Does nothing if output_open failed. */
void output_discard(output_file *output);

/* Finds out early what output_open would refuse. */
fs_status output_check(const char *path, fs_log *log);
/* Logs that `path` cannot be written, for the reason that the errno value gives. Returns the status. */
fs_status output_failure(const char *path, int error, fs_log *log);

/* TMPDIR, or else /tmp. */
const char *temporary_folder(void);
/* A file there without a name, to write and read. NULL on failure, with errno set. */
FILE *open_temporary_file(void);
/* As output_failure, for a file there. */
fs_status temporary_failure(int error, fs_log *log);

/* fseek and ftell, also beyond 2 GB. */
bool output_seek(FILE *stream, int64_t offset, int whence);
int64_t output_position(FILE *stream);

/* Makes Ctrl-C and its like remove the drafts. Call once, before any thread starts. */
void output_guard_against_signals(void);

#endif
