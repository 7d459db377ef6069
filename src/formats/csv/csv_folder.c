#include "formats/csv/csv_folder.h"

#include "base/text.h"
#include "formats/common/encoding.h"
#include "formats/common/lookup.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define EXTENSION ".csv"

enum { MAX_FILE_BYTES = 1 << 29 };

/* Hidden files and lock files are no tables. */
static bool is_csv_name(const char *name)
{
    const char *extension = strrchr(name, '.');
    return extension && strcasecmp(extension, EXTENSION) == 0 && name[0] != '.' && name[0] != '~';
}

bool is_csv_model(const char *path)
{
    DIR *folder = opendir(path);
    if (!folder)
        return false;
    const struct dirent *entry = readdir(folder);
    while (entry && strcasecmp(entry->d_name, "nodes" EXTENSION) != 0)
        entry = readdir(folder);
    bool found = entry != NULL;
    closedir(folder);
    return found;
}

/* Key: the file's name; text: its sheet's. Returns their total size. */
static int64_t list_files(book_reader *reader, DIR *folder, lookup *files)
{
    int64_t total = 0;
    for (const struct dirent *entry; reader->status == FS_OK && (entry = readdir(folder));) {
        if (!is_csv_name(entry->d_name))
            continue;
        char stem[sizeof entry->d_name] = "";
        fs_append(stem, sizeof stem, "%.*s", (int)(strlen(entry->d_name) - strlen(EXTENSION)), entry->d_name);
        reader_allocated(reader, lookup_add(files, entry->d_name, stem, 0));
        struct stat info;
        if (fstatat(dirfd(folder), entry->d_name, &info, 0) == 0 && info.st_size <= MAX_FILE_BYTES)
            total += info.st_size;
    }
    lookup_sort(files);
    return total;
}

static void read_bytes(book_reader *reader, fs_place place, int file, file_content *content, size_t size)
{
    content->bytes = malloc(size + 1);
    if (!content->bytes) {
        reader_system_error(reader, place, ENOMEM);
        return;
    }
    for (ssize_t count = 1; count > 0 && content->size < size;) {
        count = read(file, content->bytes + content->size, size - content->size);
        if (count < 0)
            reader_system_error(reader, place, errno);
        else
            content->size += (size_t)count;
    }
    content->bytes[content->size] = '\0';
}

static file_content load_file(book_reader *reader, fs_place place, DIR *folder, const char *name)
{
    file_content content = {0};
    struct stat info;
    int file = openat(dirfd(folder), name, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0 || fstat(file, &info) != 0)
        reader_system_error(reader, place, errno);
    else if (!S_ISREG(info.st_mode))
        reader_refuse(reader, place, "this is a folder, a pipe or a device; put a CSV file in its place");
    else if (info.st_size > MAX_FILE_BYTES)
        reader_refuse(reader, place,
                      "the file is larger than the limit of %d MiB; remove what is no part "
                      "of the model",
                      MAX_FILE_BYTES >> 20);
    else if (reader_spend_bytes(reader, (uint64_t)info.st_size))
        read_bytes(reader, place, file, &content, (size_t)info.st_size);
    if (file >= 0)
        close(file);
    return content;
}

typedef struct {
    fs_sheet *sheet;
    const char *file;
    file_content content;
    bool in_code_page;
    char separator;
    mark_evidence marks;
} csv_table;

/* Returns how many files are to be read. */
static int list_tables(book_reader *reader, const lookup *files, csv_table *tables)
{
    int count = 0;
    for (int i = 0; i < files->count; i++) {
        fs_sheet *sheet = reader_add_sheet(reader, files->entries[i].text);
        if (sheet)
            tables[count++] = (csv_table){.sheet = sheet, .file = files->entries[i].key};
    }
    return count;
}

/* What the files that have been read show of the others. */
typedef struct {
    byte_counts bytes;
    int certain_marks;
} folder_habits;

/* One guess serves all the files, so that an id is spelt the same in each. */
static void decode_tables(book_reader *reader, csv_table *tables, int count, byte_counts *counts)
{
    for (csv_table *table = tables; table < tables + count && reader->status == FS_OK; table++) {
        table->in_code_page = !decode_unicode(reader, sheet_place(table->sheet), &table->content);
        if (table->in_code_page)
            count_bytes(counts, &table->content);
    }
    const char *code_page = guess_code_page(reader, counts);
    for (csv_table *table = tables; table < tables + count && reader->status == FS_OK; table++)
        if (table->in_code_page)
            decode_code_page(reader, sheet_place(table->sheet), &table->content, code_page);
}

/* Frees each table's content. */
static void parse_tables(book_reader *reader, csv_table *tables, int count, int *certain_marks)
{
    for (csv_table *table = tables; table < tables + count; table++) {
        if (reader->status == FS_OK)
            table->separator = csv_read_fields(reader, table->content.bytes, table->sheet);
        free(table->content.bytes);
        table->marks = csv_find_marks(table->sheet);
        *certain_marks |= table->marks.certain;
    }
    for (csv_table *table = tables; table < tables + count; table++)
        csv_settle_decimals(table->sheet, table->separator, table->marks, *certain_marks);
}

static void read_together(book_reader *reader, DIR *folder, csv_table *tables, int count,
                          folder_habits *habits)
{
    for (csv_table *table = tables; table < tables + count && reader->status == FS_OK; table++)
        table->content = load_file(reader, sheet_place(table->sheet), folder, table->file);
    decode_tables(reader, tables, count, &habits->bytes);
    parse_tables(reader, tables, count, &habits->certain_marks);
}

/* A spare file learns from the input files, but they and the other spare ones learn nothing from it. */
static void read_tables(book_reader *reader, DIR *folder, csv_table *tables, int count)
{
    int wanted = 0;
    for (int i = 0; i < count; i++)
        if (!reader_is_spare(reader, tables[i].sheet)) {
            csv_table table = tables[i];
            tables[i] = tables[wanted];
            tables[wanted++] = table;
        }
    folder_habits habits = {0};
    read_together(reader, folder, tables, wanted, &habits);
    for (int i = wanted; i < count && reader->status == FS_OK; i++) {
        folder_habits own = habits;
        reader_enter_sheet(reader, tables[i].sheet);
        read_together(reader, folder, &tables[i], 1, &own);
        reader_leave_sheet(reader);
    }
}

void read_csv_folder(book_reader *reader, const char *path)
{
    DIR *folder = opendir(path);
    if (!folder) {
        reader_system_error(reader, FS_NOWHERE, errno);
        return;
    }
    lookup files = {0};
    reader_set_limits(reader, list_files(reader, folder, &files));
    if (files.count == 0)
        reader_refuse(reader, FS_NOWHERE, "the folder holds no CSV files; a model needs nodes.csv");
    csv_table *tables;
    if (reader_allocated(reader, FS_NEW(&files.arena, tables, files.count) != NULL))
        read_tables(reader, folder, tables, list_tables(reader, &files, tables));
    lookup_clear(&files);
    closedir(folder);
}
