/* Tells the formats apart by their content, and says what a file is if it is none of them. */
#include "formats/read.h"

#include "formats/csv/csv_folder.h"
#include "formats/ods/ods.h"
#include "formats/xlsx/read/xlsx.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

/* Excel keeps an encrypted XLSX in the container of the old binary format, under this name. Directory
 * entries are aligned, so none straddles two blocks. */
static bool holds_encrypted_package(int file)
{
    static const char name[] = "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e";
    char block[16384];
    ssize_t size;
    for (off_t offset = 0; (size = pread(file, block, sizeof block, offset)) > 0; offset += size)
        if (memmem(block, (size_t)size, name, sizeof name))
            return true;
    return false;
}

static const char *what_else(int file, const char *start, ssize_t size)
{
    if (size == 0)
        return "the file is empty; save the workbook again";
    if (memcmp(start, "\xD0\xCF\x11\xE0", 4) == 0)
        return holds_encrypted_package(file) ? PASSWORD_REFUSAL
                                             : "this is an old binary workbook (.xls); save it as .xlsx";
    if (start[0] == '<' || memcmp(start, "\xEF\xBB\xBF<", 4) == 0)
        return "this is an XML or HTML file, not a workbook; open it in a spreadsheet program and save it as "
               ".xlsx or .ods";
    return "this is not a workbook; name an .xlsx, .xlsm or .ods file or, for CSV files, the folder that "
           "holds nodes.csv";
}

static void read_archive(book_reader *reader, const char *path)
{
    archive package;
    if (archive_open(&package, reader, path)) {
        if (archive_has(&package, "_rels/.rels"))
            read_xlsx(&package);
        else if (archive_has(&package, "content.xml") || archive_has(&package, "meta-inf/manifest.xml"))
            read_ods(&package);
        else
            reader_refuse(reader, FS_NOWHERE,
                          "this is a ZIP archive, but not a workbook; unpack it and name the model in it");
    }
    archive_close(&package);
}

static void read_file(book_reader *reader, const char *path)
{
    char start[4] = "";
    int file = open(path, O_RDONLY | O_CLOEXEC);
    ssize_t size = file < 0 ? -1 : read(file, start, sizeof start);
    if (size < 0)
        reader_system_error(reader, FS_NOWHERE, errno);
    else if (memcmp(start, "PK", 2) == 0)
        read_archive(reader, path);
    else
        reader_refuse(reader, FS_NOWHERE, "%s", what_else(file, start, size));
    if (file >= 0)
        close(file);
}

fs_status read_book(const char *path, bool (*wanted)(const char *sheet), fs_book *book, fs_log *log)
{
    book_reader reader = {.book = book, .log = log, .wanted = wanted};
    struct stat info;
    if (stat(path, &info) != 0) {
        reader_system_error(&reader, FS_NOWHERE, errno);
    } else if (S_ISDIR(info.st_mode)) {
        read_csv_folder(&reader, path);
    } else if (S_ISREG(info.st_mode)) {
        reader_set_limits(&reader, info.st_size);
        read_file(&reader, path);
    } else {
        reader_refuse(&reader, FS_NOWHERE, "this is a pipe or a device; save the workbook to a file first");
    }
    return log->arena.failed ? FS_NO_MEMORY : reader.status;
}
