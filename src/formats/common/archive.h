/* The ZIP archive that holds a workbook's parts. Failures are recorded in the reader. */
#ifndef FORMATS_COMMON_ARCHIVE_H
#define FORMATS_COMMON_ARCHIVE_H

#include "formats/common/lookup.h"
#include "formats/common/reading.h"

#define PASSWORD_REFUSAL "the file is protected by a password; save a copy without one"

typedef struct {
    book_reader *reader;
    struct zip *zip;
    lookup parts; /* by normal name: the entry's index */
} archive;

/* Close it, also on failure. */
bool archive_open(archive *package, book_reader *reader, const char *path);
void archive_close(archive *package);

typedef struct {
    char text[512];
} part_name;

/* The normal name of `target` as seen from the part `base`: from the archive's root, which it cannot leave,
 * in lower case and with forward slashes. Empty if it is too long. */
part_name resolve_part(const char *base, const char *target);

bool archive_has(const archive *package, const char *name);

typedef struct {
    book_reader *reader;
    struct zip_file *file;
    uint64_t remaining; /* of the size that the archive declares */
} part_stream;

/* `name` is a normal name. Close the stream, also on failure. */
bool part_open(part_stream *stream, const archive *package, const char *name);
/* The number of bytes read: 0 at the end, and on failure. */
size_t part_read(part_stream *stream, void *buffer, size_t size);
void part_close(part_stream *stream);

#endif
