/* What a folder holds. */
#ifndef CLI_RUN_FOLDER_H
#define CLI_RUN_FOLDER_H

#include "base/log.h"

/* The paths of its entries but hidden ones, with numbers in their natural order, and then NULL. A folder that
 * cannot be read gives NULL and errno. */
char **list_folder(fs_arena *arena, const char *folder);

/* The paths, then NULL, of the files that a model is read from: itself and any CSV files in it. NULL when out
 * of memory. */
const char **model_files(fs_arena *arena, const char *model);

#endif
