#include "run/paths.h"

#include <errno.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool ends_with(const char *path, const char *ending)
{
    size_t length = strlen(path), tail = strlen(ending);
    return length >= tail && strcasecmp(path + length - tail, ending) == 0;
}

bool has_extension(const char *path)
{
    const char *name = base_name(path);
    return name[0] && strchr(name + 1, '.');
}

bool is_folder(const char *path)
{
    struct stat found;
    return stat(path, &found) == 0 && S_ISDIR(found.st_mode);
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
    char whole[PATH_MAX];
    if (path[length - 1] == '.' && realpath(path, whole))
        return fs_arena_text(arena, whole, strlen(whole));
    return fs_arena_text(arena, path, length);
}

char *file_identity(fs_arena *arena, const char *path)
{
    struct stat found;
    const char *name = "";
    if (stat(path, &found) != 0) {
        name = base_name(path);
        char folder[PATH_MAX];
        snprintf(folder, sizeof folder, "%.*s.", (int)(name - path), path);
        if (stat(folder, &found) != 0)
            return fs_arena_print(arena, "/%s", path);
    }
    return fs_arena_print(arena, "%jx:%jx/%s", (uintmax_t)found.st_dev, (uintmax_t)found.st_ino, name);
}

int make_folder(const char *path)
{
    char part[PATH_MAX];
    for (size_t length = 0; path[length];) {
        length += 1 + strcspn(path + length + 1, "/");
        snprintf(part, sizeof part, "%.*s", (int)length, path);
        if (!is_folder(part) && mkdir(part, 0777) != 0 && errno != EEXIST)
            return errno;
    }
    return is_folder(path) ? 0 : ENOTDIR;
}
