#include "formats/gmsh/gmsh.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* A mesh that fills the sheets takes about 300 MB. */
enum { LARGEST_FILE = 1 << 30 };

void gmsh_sort(void *items, int count, size_t size, int (*compare)(const void *, const void *))
{
    if (count > 1)
        qsort(items, (size_t)count, size, compare);
}

fs_status read_gmsh_bytes(const char *bytes, size_t size, fs_book *book, gmsh_totals *totals, fs_log *log)
{
    book_reader reader = {.book = book, .log = log};
    gmsh_mesh mesh = {.reader = &reader};
    reader_set_limits(&reader, (int64_t)size);
    gmsh_parse(&mesh, bytes, size);
    gmsh_link_cells(&mesh);
    gmsh_link_groups(&mesh);
    gmsh_write_sheets(&mesh, totals);
    free(mesh.nodes);
    free(mesh.cells);
    free(mesh.members);
    free(mesh.groups);
    fs_arena_clear(&mesh.arena);
    return log->arena.failed ? FS_NO_MEMORY : reader.status;
}

static void read_open_file(book_reader *reader, int file, size_t size, gmsh_totals *totals)
{
    char *bytes = malloc(size + 1);
    size_t filled = 0;
    ssize_t count = 0;
    while (bytes && (count = read(file, bytes + filled, size - filled)) > 0)
        filled += (size_t)count;
    if (!bytes || count < 0)
        reader_system_error(reader, FS_NOWHERE, bytes ? errno : ENOMEM);
    else
        reader->status = read_gmsh_bytes(bytes, filled, reader->book, totals, reader->log);
    free(bytes);
}

fs_status read_gmsh(const char *path, fs_book *book, gmsh_totals *totals, fs_log *log)
{
    book_reader reader = {.book = book, .log = log};
    struct stat info;
    int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0 || fstat(file, &info) != 0)
        reader_system_error(&reader, FS_NOWHERE, errno);
    else if (!S_ISREG(info.st_mode))
        reader_refuse(&reader, FS_NOWHERE, "this is a folder, pipe or device; name a .msh file");
    else if (info.st_size > LARGEST_FILE)
        reader_refuse(&reader, FS_NOWHERE, "the file is larger than 1 GiB, the limit; make a coarser mesh");
    else
        read_open_file(&reader, file, (size_t)info.st_size, totals);
    if (file >= 0)
        close(file);
    return log->arena.failed ? FS_NO_MEMORY : reader.status;
}
