#include "formats/common/archive.h"

#include "base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>

static void report(book_reader *reader, int code)
{
    switch (code) {
    case ZIP_ER_MEMORY:
        reader_allocated(reader, false);
        break;
    case ZIP_ER_NOZIP:
        reader_refuse(reader, FS_NOWHERE,
                      "the file is cut short, as by an unfinished copy or download; copy or save it again");
        break;
    case ZIP_ER_NOPASSWD:
    case ZIP_ER_ENCRNOTSUPP:
        reader_refuse(reader, FS_NOWHERE, PASSWORD_REFUSAL);
        break;
    default:
        reader_damaged(reader, FS_NOWHERE, "its contents cannot be unpacked");
    }
}

/* zlib's want of memory reaches us as a zlib error, with Z_MEM_ERROR as the detail. */
static void report_error(book_reader *reader, const zip_error_t *error)
{
    enum { ZLIB_OUT_OF_MEMORY = -4 };
    int code = zip_error_code_zip(error);
    bool no_memory = code == ZIP_ER_ZLIB && zip_error_code_system(error) == ZLIB_OUT_OF_MEMORY;
    report(reader, no_memory ? ZIP_ER_MEMORY : code);
}

bool archive_open(archive *package, book_reader *reader, const char *path)
{
    int code = 0;
    *package = (archive){.reader = reader, .zip = zip_open(path, ZIP_RDONLY, &code)};
    if (!package->zip) {
        report(reader, code);
        return false;
    }
    zip_int64_t count = zip_get_num_entries(package->zip, 0);
    for (int i = 0; i < count && reader->status == FS_OK; i++) {
        const char *name = zip_get_name(package->zip, (zip_uint64_t)i, ZIP_FL_ENC_RAW);
        if (name)
            reader_allocated(reader, lookup_add(&package->parts, resolve_part("", name).text, NULL, i));
    }
    lookup_sort(&package->parts);
    return reader->status == FS_OK;
}

void archive_close(archive *package)
{
    if (package->zip)
        zip_discard(package->zip);
    lookup_clear(&package->parts);
}

static void drop_last_segment(char *path)
{
    char *slash = strrchr(path, '/');
    *(slash ? slash : path) = '\0';
}

/* Names are URIs, so %20 stands for a space. */
static void append_segment(char *path, const char *segment, size_t length)
{
    char *out = path + strlen(path);
    if (out > path)
        *out++ = '/';
    for (size_t i = 0; i < length; i++) {
        int c = (unsigned char)segment[i];
        if (c == '%' && isxdigit((unsigned char)segment[i + 1]) && isxdigit((unsigned char)segment[i + 2])) {
            c = (int)strtol((char[]){segment[i + 1], segment[i + 2], '\0'}, NULL, 16);
            i += 2;
        }
        *out++ = (char)tolower(c);
    }
    *out = '\0';
}

part_name resolve_part(const char *base, const char *target)
{
    part_name name = {""};
    if (strlen(base) + strlen(target) + 2 > sizeof name.text)
        return name;
    if (*target != '/' && *target != '\\') {
        fs_append(name.text, sizeof name.text, "%s", base);
        drop_last_segment(name.text);
    }
    while (*target) {
        size_t length = strcspn(target, "/\\");
        if (length == 2 && strncmp(target, "..", 2) == 0)
            drop_last_segment(name.text);
        else if (length > 1 || (length == 1 && *target != '.'))
            append_segment(name.text, target, length);
        target += length + (target[length] != '\0');
    }
    return name;
}

bool archive_has(const archive *package, const char *name)
{
    return lookup_find(&package->parts, name) != NULL;
}

bool part_open(part_stream *stream, const archive *package, const char *name)
{
    book_reader *reader = package->reader;
    *stream = (part_stream){.reader = reader};
    const lookup_entry *part = lookup_find(&package->parts, name);
    zip_stat_t entry;
    if (!part || zip_stat_index(package->zip, (zip_uint64_t)part->number, ZIP_FL_ENC_RAW, &entry) != 0) {
        char fault[200] = "";
        fs_append(fault, sizeof fault, "it lacks its part %s", name);
        reader_damaged(reader, FS_NOWHERE, fault);
        return false;
    }
    if (reader->status != FS_OK || !reader_spend_bytes(reader, entry.size))
        return false;
    stream->remaining = entry.size;
    stream->file = zip_fopen_index(package->zip, entry.index, 0);
    if (!stream->file)
        report_error(reader, zip_get_error(package->zip));
    return stream->file != NULL;
}

size_t part_read(part_stream *stream, void *buffer, size_t size)
{
    zip_int64_t count = zip_fread(stream->file, buffer, size);
    if (count < 0) {
        report_error(stream->reader, zip_file_get_error(stream->file));
        return 0;
    }
    if ((uint64_t)count > stream->remaining) {
        reader_damaged(stream->reader, FS_NOWHERE, "a part unpacks to more than its declared size");
        return 0;
    }
    stream->remaining -= (uint64_t)count;
    return (size_t)count;
}

void part_close(part_stream *stream)
{
    if (stream->file)
        zip_fclose(stream->file);
}
