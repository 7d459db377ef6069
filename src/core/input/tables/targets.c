/* What a cell of Loads, Supports or Hinges names: one thing, a group, a list of either, or all. */
#include "input/tables/reader.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    fs_input *input;
    fs_record *record;
    fs_column_id column;
    fs_target_kind kind;
} naming;

static bool is_defined(const naming *n, const char *id)
{
    fs_ids *ids = fs_ids_of(n->input, n->kind);
    return fs_ids_find(ids, id) >= 0 || (ids->bare && fs_ids_find(ids->bare, id) >= 0) ||
           (n->input->groups.count > 0 && fs_ids_find(&n->input->groups, id) >= 0);
}

static fs_targets targets_called(const naming *n, const char *id, fs_target *single)
{
    fs_input *input = n->input;
    fs_ids *ids = fs_ids_of(input, n->kind);
    int group = input->groups.count > 0 ? fs_ids_find(&input->groups, id) : -1;
    if (group >= 0 && fs_ids_exact(ids, id) < 0)
        return fs_targets_of_group(input, n->record, n->column, group, n->kind);
    if (group >= 0 && fs_ids_exact(&input->groups, id) >= 0) {
        fs_record_error(n->record, n->column, "'%s' is both a group and the id of one %s; rename the group",
                        id, ids->noun);
        return (fs_targets){0};
    }
    if (input->groups.unreadable && fs_ids_find(ids, id) < 0) {
        n->record->faulty = true;
        return (fs_targets){0};
    }
    *single = (fs_target){-1, n->kind, fs_ids_resolve(ids, id, n->record, n->column), -1};
    return (fs_targets){single, single->index >= 0};
}

static fs_targets all_targets(const naming *n)
{
    const fs_ids *ids = fs_ids_of(n->input, n->kind);
    fs_targets *all = &n->input->everything[n->kind];
    for (int i = 0; i < ids->count; i++)
        n->record->faulty |= ids->items[i].faulty;
    fs_target *listed;
    if (!all->targets && FS_NEW(&n->input->arena, listed, ids->count)) {
        for (int i = 0; i < ids->count; i++)
            listed[i] = (fs_target){-1, n->kind, i, -1};
        *all = (fs_targets){listed, ids->count};
    }
    if (ids->count == 0 && !ids->unreadable)
        fs_record_error(n->record, n->column,
                        "there is no %s for 'all' to stand for; name them in another column", ids->noun);
    return *all;
}

typedef struct {
    fs_target *targets;
    int count, capacity;
} target_list;

static void append(const naming *n, const char *id, target_list *list)
{
    fs_target single;
    fs_targets more = targets_called(n, id, &single);
    if (!FS_RESERVE(list->targets, list->capacity, list->count + more.count)) {
        n->input->arena.failed = true;
        return;
    }
    for (int i = 0; i < more.count; i++)
        list->targets[list->count++] = more.targets[i];
}

static int compare_targets(const void *left, const void *right)
{
    const fs_target *a = left, *b = right;
    return a->index != b->index ? a->index - b->index : a->face - b->face;
}

/* Spaces divide only where the words together are no id. As in a group, a thing listed twice counts once. */
static fs_targets listed_targets(const naming *n, const char *text)
{
    target_list list = {0};
    fs_id_text name, word;
    for (const char *rest = text, *start = text; fs_next_name(&rest, &name); start = rest) {
        bool is_long = (size_t)(rest - start) >= sizeof name.text;
        if (!is_long && is_defined(n, name.text)) {
            append(n, name.text, &list);
            continue;
        }
        while (start < rest && fs_next_id(&start, &word) && start <= rest)
            append(n, word.text, &list);
    }
    fs_target *kept;
    int count = 0;
    if (FS_NEW(&n->input->arena, kept, list.count) && list.count > 0) {
        qsort(list.targets, (size_t)list.count, sizeof *kept, compare_targets);
        for (int i = 0; i < list.count; i++)
            if (count == 0 || compare_targets(&kept[count - 1], &list.targets[i]) != 0)
                kept[count++] = list.targets[i];
    }
    if (count < list.count && !n->input->arena.failed)
        fs_record_warning(n->record, n->column, "a %s is listed twice here, and counts once; check the list",
                          fs_ids_of(n->input, n->kind)->noun);
    free(list.targets);
    return (fs_targets){kept, count};
}

/* "Roof beam", which is not defined, is better refused whole than word by word. */
static bool is_list(const naming *n, const char *text)
{
    fs_id_text word;
    int words = 0, defined = 0;
    for (const char *rest = text; fs_next_id(&rest, &word); words++)
        defined += is_defined(n, word.text);
    return words > 0 && (defined > 0 || strpbrk(text, ",;"));
}

fs_targets fs_targets_in(fs_input *input, fs_record *record, fs_column_id column, fs_target_kind kind,
                         fs_target *single)
{
    naming n = {input, record, column, kind};
    fs_id_text id, buffer;
    if (!fs_given(record, column))
        return (fs_targets){0};
    if (is_defined(&n, fs_id_in(record, column, &id)))
        return targets_called(&n, id.text, single);
    fs_key key = fs_key_of(id.text);
    if (fs_key_among(&key, "all|vše|wszystkie"))
        return all_targets(&n);
    const char *text = fs_list_in(record, column, &buffer);
    return is_list(&n, text) ? listed_targets(&n, text) : targets_called(&n, id.text, single);
}
