/* Names of files and folders. Those that are made live in the arena, and are NULL when out of memory. */
#ifndef CLI_RUN_PATHS_H
#define CLI_RUN_PATHS_H

#include "base/memory.h"

const char *base_name(const char *path);
/* In any letter case. */
bool ends_with(const char *path, const char *ending);
bool has_extension(const char *path);

/* "folder/name" and the suffix. `folder` may be NULL. */
char *path_inside(fs_arena *arena, const char *folder, const char *name, const char *suffix);
/* A file's path without its extension, or a folder's that ends in the folder's own name. */
char *path_stem(fs_arena *arena, const char *path);
/* A text that is equal for all paths to one file, whether or not that exists yet. */
char *file_identity(fs_arena *arena, const char *path);

/* Like mkdir -p. Returns 0 or an errno value. */
int make_folder(const char *path);

#endif
