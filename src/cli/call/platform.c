#include "call/platform.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

int usable_cores(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

bool is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

bool is_ordinary_file(FILE *stream)
{
    struct stat found;
    return fstat(fileno(stream), &found) == 0 && S_ISREG(found.st_mode);
}

FILE *open_memory_stream(char **text, size_t *size)
{
    return open_memstream(text, size);
}

bool path_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool is_folder(const char *path)
{
    struct stat found;
    return stat(path, &found) == 0 && S_ISDIR(found.st_mode);
}

bool find_full_path(const char *path, char full[FILENAME_MAX])
{
    _Static_assert(FILENAME_MAX >= PATH_MAX, "realpath may write PATH_MAX bytes");
    return realpath(path, full) != NULL;
}

static bool is_newer(struct timespec a, struct timespec b)
{
    return a.tv_sec != b.tv_sec ? a.tv_sec > b.tv_sec : a.tv_nsec > b.tv_nsec;
}

/* The time of change counts too, as an old model that is moved into place keeps its time of modification. */
bool was_written_after(const char *result, const char *source)
{
    struct stat later, earlier;
    return stat(result, &later) == 0 && S_ISREG(later.st_mode) && stat(source, &earlier) == 0 &&
           is_newer(later.st_mtim, earlier.st_mtim) && is_newer(later.st_mtim, earlier.st_ctim);
}

bool find_file_number(const char *path, file_number *number)
{
    struct stat found;
    if (stat(path, &found) != 0)
        return false;
    *number = (file_number){found.st_dev, found.st_ino};
    return true;
}

bool make_one_folder(const char *path)
{
    return mkdir(path, 0777) == 0;
}

static int is_visible(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

char **names_in_folder(fs_arena *arena, const char *folder)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, is_visible, versionsort);
    if (count < 0)
        return NULL;
    char **names = fs_arena_alloc(arena, (size_t)count + 1, sizeof(char *));
    for (int i = 0; i < count; i++) {
        if (names)
            names[i] = fs_arena_text(arena, entries[i]->d_name, strlen(entries[i]->d_name));
        free(entries[i]);
    }
    free(entries);
    errno = ENOMEM;
    return arena->failed ? NULL : names;
}
