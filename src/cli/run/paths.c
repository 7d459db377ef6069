#include "run/paths.h"

#include "call/platform.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool ends_with(const char *path, const char *ending)
{
    size_t length = strlen(path), tail = strlen(ending);
    if (length < tail)
        return false;
    for (path += length - tail; *path; path++, ending++)
        if (tolower((unsigned char)*path) != tolower((unsigned char)*ending))
            return false;
    return true;
}

bool has_extension(const char *path)
{
    const char *name = base_name(path);
    return name[0] && strchr(name + 1, '.');
}

char *path_inside(fs_arena *arena, const char *folder, const char *name, const char *suffix)
{
    const char *slash = !folder || ends_with(folder, "/") ? "" : "/";
    return fs_arena_print(arena, "%s%s%s%s", folder ? folder : "", slash, name, suffix);
}

char *path_stem(fs_arena *arena, const char *path)
{
    size_t length = strlen(path);
    if (!is_folder(path))
        return fs_arena_text(arena, path, has_extension(path) ? (size_t)(strrchr(path, '.') - path) : length);
    while (length > 1 && path[length - 1] == '/')
        length--;
    char whole[FILENAME_MAX];
    if (path[length - 1] == '.' && find_full_path(path, whole))
        return fs_arena_text(arena, whole, strlen(whole));
    return fs_arena_text(arena, path, length);
}

char *file_identity(fs_arena *arena, const char *path)
{
    file_number file;
    const char *name = "";
    if (!find_file_number(path, &file)) {
        name = base_name(path);
        char folder[FILENAME_MAX];
        snprintf(folder, sizeof folder, "%.*s.", (int)(name - path), path);
        if (!find_file_number(folder, &file))
            return fs_arena_print(arena, "/%s", path);
    }
    return fs_arena_print(arena, "%jx:%jx/%s", file.device, file.index, name);
}

int make_folder(const char *path)
{
    char part[FILENAME_MAX];
    for (size_t length = 0; path[length];) {
        length += 1 + strcspn(path + length + 1, "/");
        snprintf(part, sizeof part, "%.*s", (int)length, path);
        if (!is_folder(part) && !make_one_folder(part) && errno != EEXIST)
            return errno;
    }
    return is_folder(path) ? 0 : ENOTDIR;
}
