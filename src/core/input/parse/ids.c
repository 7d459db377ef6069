#include "input/parse/ids.h"

#include <string.h>

bool fs_ids_start(fs_ids *ids, const fs_input_table *table, int most, const char *noun, fs_arena *arena)
{
    unsigned slots = 4;
    while (slots < 2 * (unsigned)most + 4)
        slots *= 2;
    *ids = (fs_ids){.table = table, .noun = noun, .unreadable = table->unreadable, .mask = slots - 1};
    return FS_NEW(arena, ids->items, most + 1) && FS_NEW(arena, ids->exact, slots) &&
           FS_NEW(arena, ids->any_case, slots);
}

static unsigned char folded(char c, bool any_case)
{
    return (unsigned char)(any_case && c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

/* FNV-1a. */
static unsigned hash_of(const char *id, bool any_case)
{
    unsigned hash = 2166136261u;
    for (; *id; id++)
        hash = (hash ^ folded(*id, any_case)) * 16777619u;
    return hash ^ hash >> 15;
}

static bool same(const char *a, const char *b, bool any_case)
{
    for (; *a && folded(*a, any_case) == folded(*b, any_case); a++)
        b++;
    return *a == *b;
}

/* The slot that holds the id, or the free one where it belongs. In `any_case` a negative item stands for
 * several ids. */
static fs_id_slot *slot_of(const fs_ids *ids, const char *id, unsigned hash, bool any_case)
{
    fs_id_slot *slots = any_case ? ids->any_case : ids->exact;
    for (unsigned i = hash;; i++) {
        fs_id_slot *slot = &slots[i & ids->mask];
        int item = slot->item < 0 ? -slot->item : slot->item;
        if (item == 0 || (slot->hash == hash && same(ids->items[item - 1].id, id, any_case)))
            return slot;
    }
}

int fs_ids_exact(const fs_ids *ids, const char *id)
{
    return slot_of(ids, id, hash_of(id, false), false)->item - 1;
}

static int find_in_any_case(fs_ids *ids, const char *id)
{
    while (ids->any_case_count < ids->count) {
        const char *defined = ids->items[ids->any_case_count++].id;
        unsigned hash = hash_of(defined, true);
        fs_id_slot *slot = slot_of(ids, defined, hash, true);
        *slot = (fs_id_slot){hash, slot->item ? -ids->any_case_count : ids->any_case_count};
    }
    int item = slot_of(ids, id, hash_of(id, true), true)->item;
    return item > 0 ? item - 1 : -1;
}

int fs_ids_find(fs_ids *ids, const char *id)
{
    int index = fs_ids_exact(ids, id);
    return index >= 0 ? index : find_in_any_case(ids, id);
}

int fs_ids_add(fs_ids *ids, const char *id, const fs_record *record, fs_arena *arena)
{
    fs_defined_id item = {.id = fs_arena_text(arena, id, strlen(id))};
    if (!item.id)
        return -1;
    if (record) {
        item.table = record->table;
        item.row = record->row;
        item.first_cell = record->first_cell;
    }
    unsigned hash = hash_of(id, false);
    *slot_of(ids, id, hash, false) = (fs_id_slot){hash, ids->count + 1};
    ids->items[ids->count] = item;
    return ids->count++;
}

int fs_ids_define(fs_ids *ids, fs_record *record, fs_column_id column, fs_arena *arena)
{
    fs_id_text id;
    if (!fs_given(record, column))
        return -1;
    int taken = fs_ids_exact(ids, fs_id_in(record, column, &id));
    if (taken < 0)
        return fs_ids_add(ids, id.text, record, arena);
    const fs_defined_id *first = &ids->items[taken];
    bool elsewhere = first->table != record->table;
    fs_record_error(record, column, "%s '%s' is already defined in row %d%s%s; give each %s an id of its own",
                    ids->noun, id.text, first->row + 1, elsewhere ? " of " : "",
                    elsewhere ? first->table->sheet->name : "", ids->noun);
    return -1;
}

void fs_ids_set_aside(fs_ids *ids, const fs_record *record, fs_arena *arena)
{
    if (!ids->bare) {
        fs_ids *bare;
        if (!FS_NEW(arena, bare, 1) ||
            !fs_ids_start(bare, ids->table, fs_count_rows(ids->table), ids->noun, arena))
            return;
        ids->bare = bare;
    }
    fs_id_text id;
    if (fs_ids_exact(ids->bare, fs_id_in(record, record->given[0], &id)) < 0)
        fs_ids_add(ids->bare, id.text, record, arena);
}

static bool is_word(const char *id)
{
    int letters = 0;
    for (; *id; id++)
        letters += folded(*id, true) >= 'a' && folded(*id, true) <= 'z';
    return letters >= 3;
}

/* "Wind" and "wind" are one thing; the symbols G and g may well be two. */
int fs_ids_gather(fs_ids *ids, const char *id, fs_record *record, fs_column_id column, fs_arena *arena)
{
    int index = fs_ids_exact(ids, id);
    if (index >= 0)
        return index;
    index = find_in_any_case(ids, id);
    if (index >= 0 && is_word(id))
        return index;
    if (index >= 0)
        fs_record_warning(record, column,
                          "%s '%s' is taken to be another than '%s'; if they are one, spell them alike",
                          ids->noun, id, ids->items[index].id);
    return fs_ids_add(ids, id, record, arena);
}

int fs_ids_resolve(fs_ids *ids, const char *id, fs_record *record, fs_column_id column)
{
    int index = fs_ids_find(ids, id);
    if (index >= 0 && !ids->items[index].faulty)
        return index;
    record->faulty = true;
    if (index >= 0 || ids->unreadable)
        return -1;
    const char *name = fs_schema_table(ids->table->kind)->name;
    int bare = ids->bare ? fs_ids_find(ids->bare, id) : -1;
    if (bare >= 0) {
        const fs_defined_id *item = &ids->bare->items[bare];
        fs_record_error_at(
            record, fs_input_table_place(item->table, &item->table->sheet->cells[item->first_cell]),
            "%s '%s' is in use, but its row holds only its id; fill in the rest", ids->noun, item->id);
    } else if (ids->table->sheet) {
        fs_record_error(record, column, "there is no %s '%s' in %s; check the id, or add it there", ids->noun,
                        id, name);
    } else {
        fs_record_error(record, column, "there is no %s '%s', as there is no table %s; add it", ids->noun, id,
                        name);
        ids->unreadable = true; /* once is enough */
    }
    return -1;
}

int fs_ids_refer(fs_ids *ids, fs_record *record, fs_column_id column)
{
    fs_id_text id;
    return fs_given(record, column) ? fs_ids_resolve(ids, fs_id_in(record, column, &id), record, column) : -1;
}
