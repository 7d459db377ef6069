#include "run/clashes.h"

#include "run/folder.h"
#include "run/paths.h"

#include <stdlib.h>
#include <string.h>

typedef enum { READ, WRITTEN, SUMMARY } purpose;

typedef struct {
    const char *identity, *path;
    purpose purpose;
    cli_task *task;
} use;

typedef struct {
    use *items;
    int count, capacity;
} use_list;

static void add_use(use_list *uses, fs_arena *arena, const char *path, purpose why, cli_task *task)
{
    if (!path)
        return;
    if (FS_RESERVE(uses->items, uses->capacity, uses->count + 1))
        uses->items[uses->count++] = (use){file_identity(arena, path), path, why, task};
    else
        arena->failed = true;
}

static int compare_uses(const void *left, const void *right)
{
    const use *a = left, *b = right;
    int order = strcmp(a->identity, b->identity);
    return order ? order : (int)a->purpose - (int)b->purpose;
}

/* `other` uses the file that `writing` would write. */
static void refuse(const use *writing, const use *other, fs_arena *arena, fs_log *log)
{
    if (writing->purpose == SUMMARY)
        fs_error(log, FS_NOWHERE, "--summary would overwrite %s; choose another name", other->path);
    else if (other->purpose == READ)
        writing->task->refusal = fs_arena_print(
            arena, "the output would overwrite the input %s; choose another name with -o", other->path);
    else if (other->purpose == WRITTEN)
        writing->task->refusal =
            fs_arena_print(arena, "this and %s would both be written to %s; rename one, or run them apart",
                           other->task->input, writing->path);
}

/* Once sorted, the uses of one file stand together, those that read it first. */
static void find_clashes(use_list *uses, fs_arena *arena, fs_log *log)
{
    if (uses->count < 2)
        return;
    qsort(uses->items, (size_t)uses->count, sizeof *uses->items, compare_uses);
    const use *first = uses->items;
    for (const use *next = first + 1; next < uses->items + uses->count; next++) {
        if (strcmp(next->identity, first->identity) != 0) {
            first = next;
            continue;
        }
        if (next->purpose != READ)
            refuse(next, first, arena, log);
        if (first->purpose != READ)
            refuse(first, next, arena, log);
    }
}

fs_status refuse_clashes(cli_task *tasks, int count, const char *summary, fs_arena *arena, fs_log *log)
{
    use_list uses = {0};
    for (cli_task *task = tasks; task < tasks + count; task++) {
        for (const char **file = model_files(arena, task->input); file && *file; file++)
            add_use(&uses, arena, *file, READ, task);
        add_use(&uses, arena, task->output, WRITTEN, task);
    }
    add_use(&uses, arena, summary, SUMMARY, NULL);
    if (!arena->failed)
        find_clashes(&uses, arena, log);
    free(uses.items);
    return arena->failed ? FS_NO_MEMORY : log->total[FS_ERROR] ? FS_BAD_INPUT : FS_OK;
}
