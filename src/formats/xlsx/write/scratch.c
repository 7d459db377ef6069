#include "formats/xlsx/write/scratch.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xlsxwriter.h> /* and its <sys/queue.h> */

enum { HELD_IN_MEMORY = 256 * 1024 };

/* The first bytes are in `head`, the rest in `file`. */
typedef struct scratch {
    LIST_ENTRY(scratch) link;
    FILE *stream;
    char *head;
    int capacity;
    int file;
    off64_t size, position;
} scratch;

static _Thread_local LIST_HEAD(, scratch) still_open;
static _Thread_local int first_error;

static void note_failure(int error)
{
    if (!first_error)
        first_error = error;
}

static const char *temporary_folder(void)
{
    const char *folder = getenv("TMPDIR");
    struct stat found;
    return folder && stat(folder, &found) == 0 && S_ISDIR(found.st_mode) ? folder : "/tmp";
}

static int open_unlinked_file(void)
{
    char name[PATH_MAX];
    snprintf(name, sizeof name, "%s/framesheet-XXXXXX", temporary_folder());
    int file = mkostemp(name, O_CLOEXEC);
    if (file >= 0)
        unlink(name);
    return file;
}

static size_t at_most(size_t size, off64_t limit)
{
    return (off64_t)size < limit ? size : (size_t)limit;
}

static ssize_t append_some(scratch *s, const char *bytes, size_t size)
{
    if (s->size >= HELD_IN_MEMORY) {
        if (s->file < 0)
            s->file = open_unlinked_file();
        return s->file < 0 ? -1 : write(s->file, bytes, size);
    }
    size = at_most(size, HELD_IN_MEMORY - s->size);
    if (!FS_RESERVE(s->head, s->capacity, (int)(s->size + size))) {
        errno = ENOMEM;
        return -1;
    }
    memcpy(s->head + s->size, bytes, size);
    return (ssize_t)size;
}

static ssize_t write_scratch(void *cookie, const char *bytes, size_t size)
{
    scratch *s = cookie;
    for (size_t done = 0; done < size;) {
        ssize_t written = append_some(s, bytes + done, size - done);
        if (written <= 0) {
            note_failure(written < 0 ? errno : ENOSPC);
            return 0;
        }
        done += written;
        s->size += written;
    }
    s->position = s->size;
    return (ssize_t)size;
}

static ssize_t read_scratch(void *cookie, char *bytes, size_t size)
{
    scratch *s = cookie;
    ssize_t count = (ssize_t)at_most(size, s->size - s->position);
    if (count <= 0)
        return 0;
    if (s->position < HELD_IN_MEMORY) {
        count = (ssize_t)at_most(count, HELD_IN_MEMORY - s->position);
        memcpy(bytes, s->head + s->position, count);
    } else if ((count = pread(s->file, bytes, count, s->position - HELD_IN_MEMORY)) <= 0) {
        note_failure(EIO);
        return -1;
    }
    s->position += count;
    return count;
}

static int seek_scratch(void *cookie, off64_t *offset, int whence)
{
    scratch *s = cookie;
    *offset += whence == SEEK_CUR ? s->position : whence == SEEK_END ? s->size : 0;
    s->position = *offset;
    return 0;
}

static int close_scratch(void *cookie)
{
    scratch *s = cookie;
    LIST_REMOVE(s, link);
    if (s->file >= 0)
        close(s->file);
    free(s->head);
    free(s);
    return 0;
}

FILE *scratch_open(void)
{
    static const cookie_io_functions_t calls = {read_scratch, write_scratch, seek_scratch, close_scratch};
    scratch *s = calloc(1, sizeof *s);
    FILE *stream = s ? fopencookie(s, "w+", calls) : NULL;
    if (!stream) {
        free(s);
        note_failure(ENOMEM);
        return NULL;
    }
    s->stream = stream;
    s->file = -1;
    LIST_INSERT_HEAD(&still_open, s, link);
    __fsetlocking(stream, FSETLOCKING_BYCALLER);
    return stream;
}

/* The dynamic linker gives libxlsxwriter this in place of its own function. */
__attribute__((visibility("default"))) FILE *lxw_tmpfile(char *tmpdir) // NOLINT(*-non-const-parameter)
{
    (void)tmpdir;
    return scratch_open();
}

bool scratch_failed(void)
{
    return first_error != 0;
}

fs_status scratch_finish(fs_log *log)
{
    while (!LIST_EMPTY(&still_open))
        fclose(LIST_FIRST(&still_open)->stream);
    int error = first_error;
    first_error = 0;
    if (error == 0 || error == ENOMEM)
        return error ? FS_NO_MEMORY : FS_OK;
    char buffer[128];
    fs_error(
        log, FS_NOWHERE,
        "cannot write temporary files in %s (%s); free some space there, or set TMPDIR to another folder",
        temporary_folder(), strerror_r(error, buffer, sizeof buffer));
    return FS_CANNOT_WRITE;
}
