/* libzip reads and writes through "sources", which are functions that answer its commands. */
#include "formats/xlsx/write/zip_output.h"

#include "formats/common/output.h"

#include <errno.h>
#include <string.h>

/* zlib's quickest level takes a third of the usual time, for files that are about a fifth larger. */
enum { COMPRESSION_LEVEL = 1 };
/* 1 January 1980, as Excel dates the parts; the same model then gives the same bytes. */
enum { DOS_TIME = 0, DOS_DATE = 1 << 5 | 1 };

typedef struct {
    FILE *stream;
    zip_error_t error;
} destination;

/* What remains to be read of a member. */
typedef struct {
    const char *head, *tail;
    size_t head_length, tail_length;
    scratch *body;
    zip_uint64_t size;
    zip_error_t error;
} member_reader;

static zip_int64_t fail(zip_error_t *error, int code, int system_error)
{
    zip_error_set(error, code, system_error);
    return -1;
}

static zip_int64_t tell_size(void *data, zip_uint64_t size)
{
    zip_stat_t *facts = data;
    zip_stat_init(facts);
    facts->size = size;
    facts->valid = ZIP_STAT_SIZE;
    return sizeof *facts;
}

/* An archive that is empty to read, and is written to the stream. */
static zip_int64_t serve_destination(void *context, void *data, zip_uint64_t length, zip_source_cmd_t command)
{
    destination *to = context;
    const zip_source_args_seek_t *seek = data;
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_WRITABLE;
    case ZIP_SOURCE_STAT:
        return tell_size(data, 0);
    case ZIP_SOURCE_WRITE:
        if (fwrite(data, 1, length, to->stream) != length)
            return fail(&to->error, ZIP_ER_WRITE, errno);
        return (zip_int64_t)length;
    case ZIP_SOURCE_SEEK_WRITE:
        if (!output_seek(to->stream, seek->offset, seek->whence))
            return fail(&to->error, ZIP_ER_WRITE, errno);
        return 0;
    case ZIP_SOURCE_TELL_WRITE:
        return output_position(to->stream);
    case ZIP_SOURCE_ERROR:
        return zip_error_to_data(&to->error, data, length);
    default:
        return 0;
    }
}

static zip_int64_t take_text(const char **text, size_t *remaining, void *data, size_t room)
{
    size_t count = room < *remaining ? room : *remaining;
    memcpy(data, *text, count);
    *text += count;
    *remaining -= count;
    return (zip_int64_t)count;
}

static zip_int64_t read_member(member_reader *from, void *data, size_t room)
{
    if (from->head_length > 0)
        return take_text(&from->head, &from->head_length, data, room);
    size_t count = from->body ? scratch_read(from->body, data, room) : 0;
    if (from->body && from->body->error)
        return fail(&from->error, ZIP_ER_READ, from->body->error);
    return count > 0 ? (zip_int64_t)count : take_text(&from->tail, &from->tail_length, data, room);
}

static zip_int64_t serve_member(void *context, void *data, zip_uint64_t length, zip_source_cmd_t command)
{
    member_reader *from = context;
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_READABLE;
    case ZIP_SOURCE_STAT:
        return tell_size(data, from->size);
    case ZIP_SOURCE_READ:
        return read_member(from, data, length);
    case ZIP_SOURCE_ERROR:
        return zip_error_to_data(&from->error, data, length);
    default:
        return 0;
    }
}

static bool add_member(zip_t *archive, const zip_member *member, member_reader *reader)
{
    *reader = (member_reader){.head = member->head,
                              .tail = member->tail,
                              .head_length = strlen(member->head),
                              .tail_length = strlen(member->tail),
                              .body = member->body};
    reader->size = reader->head_length + reader->tail_length + (member->body ? member->body->size : 0);
    zip_error_init(&reader->error);
    zip_source_t *source = zip_source_function(archive, serve_member, reader);
    zip_int64_t index = source ? zip_file_add(archive, member->name, source, 0) : -1;
    if (index < 0) {
        zip_source_free(source);
        return false;
    }
    return zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_DEFLATE, COMPRESSION_LEVEL) == 0 &&
           zip_file_set_dostime(archive, (zip_uint64_t)index, DOS_TIME, DOS_DATE, 0) == 0;
}

int errno_for_zip(const zip_error_t *error, int otherwise)
{
    enum { ZLIB_OUT_OF_MEMORY = -4 };
    int code = zip_error_code_zip(error), detail = zip_error_code_system(error);
    if (code == ZIP_ER_MEMORY || (code == ZIP_ER_ZLIB && detail == ZLIB_OUT_OF_MEMORY))
        return ENOMEM;
    return zip_error_system_type(error) == ZIP_ET_SYS && detail ? detail : otherwise;
}

/* Frees the archive. */
static int fill_and_close(zip_t *archive, const zip_member *members, int count)
{
    fs_arena arena = {0};
    member_reader *readers;
    bool added = FS_NEW(&arena, readers, count) != NULL;
    for (int i = 0; added && i < count; i++)
        added = add_member(archive, &members[i], &readers[i]);
    int error = 0;
    if (!added || zip_close(archive) != 0) {
        error = errno_for_zip(zip_get_error(archive), added ? EIO : ENOMEM);
        zip_discard(archive);
    }
    fs_arena_clear(&arena);
    return error;
}

int write_zip(FILE *stream, const zip_member *members, int count)
{
    destination to = {.stream = stream};
    zip_error_init(&to.error);
    zip_source_t *source = zip_source_function_create(serve_destination, &to, NULL);
    zip_t *archive = source ? zip_open_from_source(source, ZIP_TRUNCATE, NULL) : NULL;
    if (!archive) {
        zip_source_free(source);
        return ENOMEM;
    }
    return fill_and_close(archive, members, count);
}
