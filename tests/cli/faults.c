/* Faults on demand, put between the program and the C library by the linker's --wrap.
 *
 * FAIL_ALLOCATION=n   the nth allocation fails
 * LIST_ALLOCATIONS=1  prints "allocation n" for the first allocation from each chain of callers
 * NO_NAMELESS_FILES=1 O_TMPFILE is refused, as on NFS
 * SIGNAL_AT_RENAME=n  raises that signal when a finished draft is about to take its place */
#include <errno.h>
#include <execinfo.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static long setting(const char *name)
{
    const char *text = getenv(name);
    return text ? strtol(text, NULL, 10) : 0;
}

static bool callers_are_new(void)
{
    enum { DEPTH = 9, SLOTS = 1000003 };
    static atomic_bool seen[SLOTS];
    void *callers[DEPTH];
    uintptr_t hash = 0;
    for (int i = backtrace(callers, DEPTH) - 1; i >= 0; i--)
        hash = hash * 31 + (uintptr_t)callers[i];
    return !atomic_exchange(&seen[hash % SLOTS], true);
}

static bool must_fail(void)
{
    static atomic_long count;
    long number = ++count;
    if (setting("LIST_ALLOCATIONS") && callers_are_new())
        fprintf(stderr, "allocation %ld\n", number);
    if (number != setting("FAIL_ALLOCATION"))
        return false;
    errno = ENOMEM;
    return true;
}

#define DECLARE(type, name, parameters)                                                                      \
    type __real_##name parameters;                                                                           \
    type __wrap_##name parameters

#define ALLOCATES(type, failure, name, parameters, arguments)                                                \
    DECLARE(type, name, parameters);                                                                         \
    type __wrap_##name parameters                                                                            \
    {                                                                                                        \
        return must_fail() ? (failure) : __real_##name arguments;                                            \
    }

ALLOCATES(void *, NULL, malloc, (size_t size), (size))
ALLOCATES(void *, NULL, calloc, (size_t count, size_t size), (count, size))
ALLOCATES(void *, NULL, realloc, (void *old, size_t size), (old, size))
ALLOCATES(char *, NULL, strdup, (const char *text), (text))
ALLOCATES(int, -1, vasprintf, (char **out, const char *format, va_list list), (out, format, list))
ALLOCATES(FILE *, NULL, fdopen, (int file, const char *mode), (file, mode))
ALLOCATES(FILE *, NULL, open_memstream, (char **text, size_t *size), (text, size))

DECLARE(int, open, (const char *path, int flags, mode_t mode));
int __wrap_open(const char *path, int flags, mode_t mode)
{
    if ((flags & O_TMPFILE) != O_TMPFILE || !setting("NO_NAMELESS_FILES"))
        return __real_open(path, flags, mode);
    errno = EOPNOTSUPP;
    return -1;
}

DECLARE(int, rename, (const char *from, const char *to));
int __wrap_rename(const char *from, const char *to)
{
    if (setting("SIGNAL_AT_RENAME"))
        raise((int)setting("SIGNAL_AT_RENAME"));
    return __real_rename(from, to);
}
