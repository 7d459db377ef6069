/* What the command line needs of the operating system, beyond standard C, POSIX threads and getopt_long.
 * Only run/blas.c knows more of it. */
#ifndef CLI_CALL_PLATFORM_H
#define CLI_CALL_PLATFORM_H

#include "base/memory.h"

#include <stdint.h>
#include <stdio.h>

int usable_cores(void);
/* By a clock that is never set back. */
double seconds_now(void);

bool is_terminal(FILE *stream);
bool is_ordinary_file(FILE *stream);
/* Once it is closed, *text holds what was written, for the caller to free. NULL when out of memory. */
FILE *open_memory_stream(char **text, size_t *size);

bool path_exists(const char *path);
bool is_folder(const char *path);
/* From the root, with links followed. False if there is no such file. */
bool find_full_path(const char *path, char full[FILENAME_MAX]);
/* True if `result` is an ordinary file, written since `source` was last changed or moved. */
bool was_written_after(const char *result, const char *source);

/* The same for every path to one file. */
typedef struct {
    uintmax_t device, index;
} file_number;

bool find_file_number(const char *path, file_number *number);

/* On failure these two set errno. */
bool make_one_folder(const char *path);
/* All but hidden ones, with numbers in their natural order, and then NULL. */
char **names_in_folder(fs_arena *arena, const char *folder);

#endif
