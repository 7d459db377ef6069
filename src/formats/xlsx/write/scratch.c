#include "formats/xlsx/write/scratch.h"

#include "formats/common/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { HELD_IN_MEMORY = 256 * 1024 };

static void move_to_file(scratch *s)
{
    if (!s->file)
        s->file = open_temporary_file();
    if (!s->file || fwrite(s->held, (size_t)s->held_count, 1, s->file) != 1 || fflush(s->file) != 0)
        s->error = errno ? errno : EIO;
    s->held_count = 0;
}

void scratch_write(scratch *s, const char *bytes, size_t count)
{
    if (!s->error && s->held_count + count > HELD_IN_MEMORY)
        move_to_file(s);
    int needed = s->held_count + (int)count;
    if (!s->error && needed > s->capacity && !FS_RESERVE(s->held, s->capacity, needed))
        s->error = ENOMEM;
    if (s->error || count == 0)
        return;
    memcpy(s->held + s->held_count, bytes, count);
    s->held_count = needed;
    s->size += count;
}

static size_t at_most(size_t count, uint64_t limit)
{
    return count < limit ? count : (size_t)limit;
}

size_t scratch_read(scratch *s, char *bytes, size_t room)
{
    uint64_t in_file = s->size - (uint64_t)s->held_count;
    size_t count = at_most(room, s->size - s->read);
    if (s->error || count == 0)
        return 0;
    if (s->read < in_file) {
        count = at_most(count, in_file - s->read);
        if (s->read == 0)
            rewind(s->file);
        if (fread(bytes, count, 1, s->file) != 1) {
            s->error = EIO;
            return 0;
        }
    } else {
        memcpy(bytes, s->held + (s->read - in_file), count);
    }
    s->read += count;
    return count;
}

void scratch_clear(scratch *s)
{
    if (s->file)
        fclose(s->file);
    free(s->held);
    *s = (scratch){0};
}
