#include "formats/common/output.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Where the file system allows, a draft has no name until it is whole, so that even a kill leaves nothing.
 * Elsewhere it is a hidden file, listed here for the signal handler. */
enum { LISTED_DRAFTS = 1024 };
static _Atomic(const char *) named_drafts[LISTED_DRAFTS];

static void relist_draft(const char *from, const char *to)
{
    for (int i = 0; i < LISTED_DRAFTS; i++) {
        const char *expected = from;
        if (atomic_compare_exchange_strong(&named_drafts[i], &expected, to))
            return;
    }
}

static void remove_drafts_and_die(int number)
{
    for (int i = 0; i < LISTED_DRAFTS; i++) {
        const char *draft = atomic_load(&named_drafts[i]);
        if (draft)
            unlink(draft);
    }
    raise(number);
}

void output_guard_against_signals(void)
{
    static const int fatal[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    struct sigaction handler = {.sa_handler = remove_drafts_and_die, .sa_flags = SA_RESETHAND}, before;
    for (int i = 0; i < FS_COUNT(fatal); i++)
        if (sigaction(fatal[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(fatal[i], &handler, NULL);
    signal(SIGXFSZ, SIG_IGN); /* a limit on file size is then an ordinary failed write */
}

static const char *advice(int error)
{
    switch (error) {
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
        return "free some space, or choose another place";
    case ENOENT:
        return "make its folder first, or choose another place";
    default:
        return "choose another place";
    }
}

fs_status output_failure(const char *path, int error, fs_log *log)
{
    if (error == ENOMEM)
        return FS_NO_MEMORY;
    if (error == EEXIST) {
        fs_error(log, FS_NOWHERE, "%s already exists and is left as it is; choose another name", path);
        return FS_BAD_INPUT;
    }
    char buffer[128];
    fs_error(log, FS_NOWHERE, "cannot write %s (%s); %s", path, strerror_r(error, buffer, sizeof buffer),
             advice(error));
    return FS_CANNOT_WRITE;
}

static void folder_of(const char *path, char folder[PATH_MAX])
{
    const char *slash = strrchr(path, '/');
    snprintf(folder, PATH_MAX, "%.*s", slash ? (int)(slash - path) + 1 : 2, slash ? path : "./");
}

fs_status output_check(const char *path, fs_log *log)
{
    struct stat existing;
    if (stat(path, &existing) == 0) {
        if (S_ISREG(existing.st_mode))
            return access(path, W_OK) == 0 ? FS_OK : output_failure(path, errno, log);
        fs_error(log, FS_NOWHERE, "cannot write %s, as it is not an ordinary file; choose another name",
                 path);
        return FS_CANNOT_WRITE;
    }
    if (errno != ENOENT)
        return output_failure(path, errno, log);
    char folder[PATH_MAX];
    folder_of(path, folder);
    return access(folder, W_OK) == 0 ? FS_OK : output_failure(path, errno, log);
}

static void choose_hidden_name(const char *place, char name[PATH_MAX])
{
    static atomic_uint count;
    folder_of(place, name);
    size_t used = strlen(name);
    snprintf(name + used, PATH_MAX - used, ".framesheet-%d-%u.part", getpid(), count++);
}

static int open_nameless(output_file *output)
{
    char folder[PATH_MAX];
    folder_of(output->place, folder);
    int file = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    if (file < 0)
        return -1;
    snprintf(output->draft, PATH_MAX, "/proc/self/fd/%d", file);
    output->nameless = access(output->draft, W_OK) == 0;
    if (output->nameless)
        return file;
    close(file);
    return -1;
}

static int open_hidden(output_file *output)
{
    int file;
    do {
        choose_hidden_name(output->place, output->draft);
        file = open(output->draft, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
    } while (file < 0 && errno == EEXIST);
    if (file >= 0)
        relist_draft(NULL, output->draft);
    return file;
}

static void drop_draft(output_file *output)
{
    if (output->nameless)
        return;
    unlink(output->draft);
    relist_draft(output->draft, NULL);
}

fs_status output_open(output_file *output, const char *path, output_mode mode, fs_log *log)
{
    *output = (output_file){.path = path, .mode = mode, .log = log};
    struct stat existing;
    if (mode == OUTPUT_NEW_ONLY && lstat(path, &existing) == 0)
        return output_failure(path, EEXIST, log);
    fs_status status = output_check(path, log);
    if (status != FS_OK)
        return status;
    if (!realpath(path, output->place))
        snprintf(output->place, PATH_MAX, "%s", path);

    int file = open_nameless(output);
    if (file < 0)
        file = open_hidden(output);
    if (file < 0)
        return output_failure(path, errno, log);
    if (stat(output->place, &existing) == 0)
        fchmod(file, (existing.st_mode & 0777) | S_IRUSR | S_IWUSR);
    output->stream = fdopen(file, "w");
    if (output->stream)
        return FS_OK;
    close(file);
    drop_draft(output);
    return FS_NO_MEMORY;
}

/* These return 0 or an errno value. */
static int give_hidden_name(output_file *output)
{
    char name[PATH_MAX];
    for (;;) {
        choose_hidden_name(output->place, name);
        if (linkat(AT_FDCWD, output->draft, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0)
            break;
        if (errno != EEXIST)
            return errno;
    }
    memcpy(output->draft, name, PATH_MAX);
    output->nameless = false;
    relist_draft(NULL, output->draft);
    return 0;
}

static int put_in_place(const output_file *output)
{
    if (output->mode == OUTPUT_NEW_ONLY) {
        if (link(output->draft, output->place) == 0)
            return 0;
        if (errno == EEXIST) /* any other failure is a file system without links */
            return EEXIST;
    }
    return rename(output->draft, output->place) == 0 ? 0 : errno;
}

fs_status output_close(output_file *output, fs_status status)
{
    int error = 0;
    if (fflush(output->stream) != 0)
        error = errno;
    else if (ferror(output->stream))
        error = ENOSPC; /* stdio keeps no reason, and this is the usual one */
    if (status == FS_OK && !error && output->nameless)
        error = give_hidden_name(output);
    if (fclose(output->stream) != 0 && !error)
        error = errno;
    if (status == FS_OK && !error)
        error = put_in_place(output);
    drop_draft(output);
    bool unexplained = status == FS_OK || (status == FS_CANNOT_WRITE && !output->log->total[FS_ERROR]);
    return error && unexplained ? output_failure(output->path, error, output->log) : status;
}

void output_discard(output_file *output)
{
    if (!output->stream)
        return;
    fclose(output->stream);
    drop_draft(output);
}

bool output_seek(FILE *stream, int64_t offset, int whence)
{
    return fseeko(stream, offset, whence) == 0;
}

int64_t output_position(FILE *stream)
{
    return ftello(stream);
}

const char *temporary_folder(void)
{
    const char *folder = getenv("TMPDIR");
    struct stat found;
    return folder && stat(folder, &found) == 0 && S_ISDIR(found.st_mode) ? folder : "/tmp";
}

FILE *open_temporary_file(void)
{
    char name[PATH_MAX];
    snprintf(name, sizeof name, "%s/framesheet-XXXXXX", temporary_folder());
    int file = mkostemp(name, O_CLOEXEC);
    if (file < 0)
        return NULL;
    unlink(name);
    FILE *stream = fdopen(file, "w+");
    if (!stream) {
        close(file);
        errno = ENOMEM;
    }
    return stream;
}

fs_status temporary_failure(int error, fs_log *log)
{
    if (error == ENOMEM)
        return FS_NO_MEMORY;
    char buffer[128];
    fs_error(
        log, FS_NOWHERE,
        "cannot write temporary files in %s (%s); free some space there, or set TMPDIR to another folder",
        temporary_folder(), strerror_r(error, buffer, sizeof buffer));
    return FS_CANNOT_WRITE;
}
