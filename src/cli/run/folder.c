#include "run/folder.h"

#include "run/paths.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>

static int is_visible(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

char **list_folder(fs_arena *arena, const char *folder)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, is_visible, versionsort);
    if (count < 0)
        return NULL;
    char **paths = fs_arena_alloc(arena, (size_t)count + 1, sizeof(char *));
    for (int i = 0; i < count; i++) {
        if (paths)
            paths[i] = path_inside(arena, folder, entries[i]->d_name, "");
        free(entries[i]);
    }
    free(entries);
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
