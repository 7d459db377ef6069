#include "run/folder.h"

#include "call/platform.h"
#include "run/paths.h"

#include <errno.h>

char **list_folder(fs_arena *arena, const char *folder)
{
    char **paths = names_in_folder(arena, folder);
    if (!paths)
        return NULL;
    for (char **path = paths; *path; path++)
        *path = path_inside(arena, folder, *path, "");
    errno = ENOMEM;
    return arena->failed ? NULL : paths;
}

const char **model_files(fs_arena *arena, const char *model)
{
    char **entries = list_folder(arena, model);
    if (!entries && errno == ENOMEM) {
        arena->failed = true;
        return NULL;
    }
    size_t count = 0;
    while (entries && entries[count])
        count++;
    const char **files = fs_arena_alloc(arena, count + 2, sizeof(char *));
    if (!files)
        return NULL;
    files[0] = model;
    for (size_t i = 0, kept = 1; i < count; i++)
        if (ends_with(entries[i], ".csv"))
            files[kept++] = entries[i];
    return files;
}
