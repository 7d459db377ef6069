#include "support.h"

#include "formats/read.h"

#include <iconv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

void require(bool holds, const char *condition)
{
    if (holds)
        return;
    fprintf(stderr, "broken promise: %s\n", condition);
    abort();
}

void require_explained(fs_status status, const fs_log *log)
{
    REQUIRE(status != FS_NO_MEMORY);
    REQUIRE((status != FS_OK) == (log->total[FS_ERROR] > 0));
}

static char scratch_folder[] = "/tmp/framesheet-fuzz-XXXXXX";
static char scratch_path[sizeof scratch_folder + 32];

static void remove_scratch(void)
{
    unlink(scratch_path);
    rmdir(scratch_folder);
}

const char *scratch_file(const char *name, const void *data, size_t size)
{
    if (!*scratch_path) {
        REQUIRE(mkdtemp(scratch_folder) != NULL);
        snprintf(scratch_path, sizeof scratch_path, "%s/%s", scratch_folder, name);
        atexit(remove_scratch);
    }
    unlink(scratch_path); /* truncating would make the file system flush */
    FILE *file = fopen(scratch_path, "wb");
    REQUIRE(file && fwrite(data, 1, size, file) == size && fclose(file) == 0);
    return scratch_path;
}

static bool is_utf8(const char *text)
{
    static iconv_t converter;
    if (!converter)
        converter = iconv_open("UTF-32LE", "UTF-8");
    char *in = (char *)text, block[4096];
    for (size_t left = strlen(text); left > 0;) {
        char *out = block;
        size_t room = sizeof block;
        iconv(converter, &in, &left, &out, &room);
        if (out == block)
            return false;
    }
    return true;
}

static void check_sheet(const fs_sheet *sheet)
{
    const char *checked = NULL;
    for (int i = 0; i < sheet->count; i++) {
        const fs_cell *cell = &sheet->cells[i];
        REQUIRE(cell->row >= 0 && cell->row < FS_SHEET_ROWS);
        REQUIRE(cell->column >= 0 && cell->column < FS_SHEET_COLUMNS);
        REQUIRE(i == 0 || cell[-1].row < cell->row ||
                (cell[-1].row == cell->row && cell[-1].column < cell->column));
        if (cell->value.kind != FS_TEXT && cell->value.kind != FS_ERROR_VALUE) {
            REQUIRE(cell->value.kind != FS_EMPTY && isfinite(cell->value.number));
        } else if (cell->value.text != checked) {
            checked = cell->value.text;
            REQUIRE(*checked && is_utf8(checked));
        }
    }
}

void check_cells(const fs_book *book)
{
    for (int i = 0; i < book->count; i++)
        check_sheet(book->sheets[i]);
}

void read_and_check(const char *path)
{
    fs_book book = {0};
    fs_log log = {0};
    fs_status status = read_book(path, NULL, &book, &log);
    require_explained(status, &log);
    if (status == FS_OK)
        check_cells(&book);
    fs_book_clear(&book);
    fs_log_clear(&log);
}

static void add_part(zip_t *zip, const char *start, const char *end)
{
    const char *line_end = memchr(start, '\n', (size_t)(end - start));
    if (!line_end)
        return;
    char *name = strndup(start, (size_t)(line_end - start));
    zip_source_t *content = zip_source_buffer(zip, line_end + 1, (zip_uint64_t)(end - line_end - 1), 0);
    zip_int64_t index = zip_file_add(zip, name, content, 0);
    if (index < 0)
        zip_source_free(content);
    else
        zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0);
    free(name);
}

static const char *pack(const char *parts, size_t size)
{
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    zip_source_keep(memory);
    for (size_t start = 0, end = 0; start < size; start = end + 1) {
        const char *feed = memchr(parts + start, '\f', size - start);
        end = feed ? (size_t)(feed - parts) : size;
        add_part(zip, parts + start, parts + end);
    }
    REQUIRE(zip_close(zip) == 0);

    static char packed[1 << 22];
    zip_int64_t length = zip_source_open(memory) == 0 ? zip_source_read(memory, packed, sizeof packed) : 0;
    zip_source_free(memory);
    return scratch_file("model", packed, length > 0 ? (size_t)length : 0);
}

void read_as_package(const uint8_t *data, size_t size)
{
    bool is_packed = size >= 2 && memcmp(data, "PK", 2) == 0;
    read_and_check(is_packed ? scratch_file("model", data, size) : pack((const char *)data, size));
}
