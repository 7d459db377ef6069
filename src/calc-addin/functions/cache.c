/* Calc never runs two calls at once, but reading a range may run another call inside this one. So the cache
 * is touched only after every range has been read. */
#include "functions/cache.h"

#include "base/text.h"
#include "office/appearance.h"
#include "office/locate.h"

#include <stdlib.h>
#include <string.h>

/* Older models go once the newer ones have KEPT_CELLS between them. */
enum { KEPT_MODELS = 16, KEPT_CELLS = 200000 };

enum { MAIN_TABLES = 3 };
static const char *const roles[MAIN_TABLES] = {"Nodes", "Members", "Loads"};
static const char *const range_names[MAIN_TABLES] = {"nodes", "members", "loads"};

typedef struct {
    snapshot content;
    appearance shown;
    bool may_hold_shares;
    bool located; /* a further table that was found in the document, for a message or for its appearance */
} table;

typedef struct entry {
    struct entry *older;
    fs_job analysis;
    bool reusable; /* not if it depends on a date's format or on free memory, which are no part of the key */
    int table_count;
    table tables[];
} entry;

static entry *newest;

static void free_entry(entry *e)
{
    for (int i = 0; i < e->table_count; i++) {
        snapshot_clear(&e->tables[i].content);
        appearance_clear(&e->tables[i].shown);
    }
    fs_job_clear(&e->analysis);
    free(e);
}

static uno_Interface *main_range(const cell_call *call, int index)
{
    return argument_named(call, range_names[index])->range;
}

static bool read_further_table(cell_call *call, const uno_Any *any, int position, entry *e)
{
    fs_value single = cell_value(any, &call->arena);
    bool is_array = any->pType->eTypeClass == UNO_CLASS(SEQUENCE);
    if (!is_array && (single.kind == FS_TEXT || (single.kind == FS_NUMBER && single.number != 0)))
        return refuse(call, "argument %d must be a table with its header", position);
    if (!is_array)
        return true;
    snapshot *content = &e->tables[e->table_count++].content;
    fs_append(content->sheet, sizeof content->sheet, "argument %d", position);
    return snapshot_add(content, 0, 0, *(grid **)any->pData) || fail_for_memory(call);
}

static entry *read_tables(cell_call *call)
{
    entry *e = calloc(1, sizeof *e + (size_t)(MAIN_TABLES + call->more_count) * sizeof(table));
    if (!e) {
        fail_for_memory(call);
        return NULL;
    }
    e->table_count = MAIN_TABLES;
    for (int i = 0; i < MAIN_TABLES && !call->error; i++)
        if (main_range(call, i) && !snapshot_read(&e->tables[i].content, main_range(call, i)))
            refuse(call, "Calc could not read the range of %s", range_names[i]);
    for (int i = 0; i < call->more_count && !call->error; i++)
        read_further_table(call, call->more[i], parameter_count(call->function) + i, e);
    if (!call->error)
        return e;
    free_entry(e);
    return NULL;
}

static bool is_mentioned(const fs_log *log, const char *sheet)
{
    for (int i = 0; i < log->count; i++)
        if (log->messages[i].place.sheet && strcmp(log->messages[i].place.sheet, sheet) == 0)
            return true;
    return false;
}

/* Where a further table lies matters only to the messages about it. */
static bool same_further_table(const cell_call *call, const entry *kept, const table *old, const table *new)
{
    if (!grid_equal(old->content.blocks[0].cells, new->content.blocks[0].cells))
        return false;
    if (old->located)
        return is_still_there(call->document, &old->content);
    return !is_mentioned(&kept->analysis.log, old->content.sheet) ||
           strcmp(old->content.sheet, new->content.sheet) == 0;
}

/* Of table `index`, as the document shows it now. A further table comes as bare values, unless it was
 * located. */
static bool read_appearance(const cell_call *call, const table *t, int index, appearance *shown)
{
    uno_scope scope = {0};
    uno_Interface *range = index < MAIN_TABLES ? main_range(call, index) : NULL;
    if (t->located)
        range = located_range(&scope, call->document, &t->content);
    bool read = !range || appearance_read(shown, call->document, range, t->may_hold_shares);
    read &= !scope.failed;
    uno_scope_clear(&scope);
    return read;
}

static bool looks_the_same(const cell_call *call, const entry *kept)
{
    bool same = true;
    for (int i = 0; i < kept->table_count && same; i++) {
        appearance now = {0};
        same = read_appearance(call, &kept->tables[i], i, &now) &&
               appearance_equal(&now, &kept->tables[i].shown);
        appearance_clear(&now);
    }
    return same;
}

static bool serves(const cell_call *call, const entry *kept, const entry *wanted)
{
    if (!kept->reusable || kept->table_count != wanted->table_count)
        return false;
    for (int i = 0; i < kept->table_count; i++)
        if (!(i < MAIN_TABLES ? snapshot_equal(&kept->tables[i].content, &wanted->tables[i].content)
                              : same_further_table(call, kept, &kept->tables[i], &wanted->tables[i])))
            return false;
    return looks_the_same(call, kept);
}

static bool apply_appearance(const cell_call *call, table *t, int index, fs_sheet *sheet)
{
    t->may_hold_shares = fs_may_hold_shares(sheet);
    appearance_clear(&t->shown);
    return read_appearance(call, t, index, &t->shown) && appearance_apply(&t->shown, sheet);
}

static void analyse_entry(const cell_call *call, entry *e)
{
    fs_job_clear(&e->analysis);
    bool has_dates = false;
    for (int i = 0; i < e->table_count; i++) {
        uno_Interface *range = i < MAIN_TABLES ? main_range(call, i) : NULL;
        if (i < MAIN_TABLES && !range)
            continue;
        const char *role = range ? roles[i] : FS_ROLE_BY_HEADINGS;
        fs_sheet *sheet = snapshot_to_sheet(&e->tables[i].content, role, &e->analysis.book);
        int dates = !sheet ? -1 : range ? mark_dates(sheet, range) : 0;
        if (dates < 0 || !apply_appearance(call, &e->tables[i], i, sheet)) {
            e->analysis.status = FS_NO_MEMORY;
            e->reusable = false;
            return;
        }
        has_dates |= dates > 0;
    }
    analysis_run(&e->analysis);
    e->reusable = e->analysis.status != FS_NO_MEMORY && !(has_dates && e->analysis.status == FS_BAD_INPUT);
}

/* True if the model must be read again. */
static bool locate_further_tables(const cell_call *call, entry *e)
{
    bool again = false, may_be_merged = e->table_count > MAIN_TABLES && has_merged_cells(call->document);
    for (int i = MAIN_TABLES; i < e->table_count; i++) {
        table *t = &e->tables[i];
        bool mentioned = is_mentioned(&e->analysis.log, t->content.sheet);
        t->located =
            (mentioned || may_be_merged || t->may_hold_shares) && locate(call->document, &t->content);
        if (t->located && !mentioned)
            again |= !read_appearance(call, t, i, &t->shown) ||
                     t->shown.merged.count + t->shown.percentages.count > 0;
        again |= t->located && mentioned;
    }
    return again;
}

static entry *take_match(const cell_call *call, const entry *wanted)
{
    for (entry **link = &newest; *link; link = &(*link)->older)
        if (serves(call, *link, wanted)) {
            entry *match = *link;
            *link = match->older;
            return match;
        }
    return NULL;
}

static double size_of(const entry *e)
{
    double cells = 0;
    for (int i = 0; i < e->table_count; i++)
        for (int j = 0; j < e->tables[i].content.count; j++) {
            const grid *part = e->tables[i].content.blocks[j].cells;
            cells += (double)grid_rows(part) * grid_columns(part);
        }
    return cells;
}

static void keep(entry *e)
{
    e->older = newest;
    newest = e;
    double cells = 0;
    entry **link = &newest;
    for (int kept = 0; *link && kept < KEPT_MODELS && (kept < 2 || cells < KEPT_CELLS); kept++) {
        cells += size_of(*link);
        link = &(*link)->older;
    }
    while (*link) {
        entry *old = *link;
        *link = old->older;
        free_entry(old);
    }
}

const fs_job *analyse_ranges(cell_call *call)
{
    entry *wanted = read_tables(call);
    if (!wanted)
        return NULL;
    entry *match = take_match(call, wanted);
    if (match) {
        free_entry(wanted);
    } else {
        match = wanted;
        analyse_entry(call, match);
        if (locate_further_tables(call, match))
            analyse_entry(call, match);
    }
    keep(match);
    return &match->analysis;
}
