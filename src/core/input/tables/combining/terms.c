/* What the names in typed terms and in formulas stand for: plain cases, or other combinations. */
#include "base/text.h"
#include "input/tables/combining/combining.h"

#include <string.h>

/* One that is called by its formula would give every formula that holds the same words a second reading. */
static bool may_be_named(const fs_combining *c, int draft, bool is_quoted)
{
    return draft >= 0 && draft != c->reader && !c->drafts[draft].is_skipped &&
           (is_quoted || !c->drafts[draft].is_named_by_formula);
}

static int find_name(void *context, const char *name, bool is_quoted)
{
    fs_combining *c = context;
    fs_ids *cases = &c->input->cases;
    int plain = fs_ids_find(cases, name), draft = fs_ids_find(&c->ids, name);
    if (!may_be_named(c, draft, is_quoted))
        return plain;
    bool is_closer = plain < 0 || (fs_ids_exact(cases, name) < 0 && fs_ids_exact(&c->ids, name) >= 0);
    return is_closer ? cases->count + draft : plain;
}

bool fs_read_combination_formula(fs_combining *c, const char *text, char decimal_mark, int reader,
                                 fs_load_formula *formula)
{
    c->reader = reader;
    return fs_read_load_formula(text, &(fs_load_formula_names){find_name, c, c->longest_name, decimal_mark},
                                formula);
}

void fs_forget_formula(fs_combining *c, fs_load_formula *formula)
{
    c->input->arena.failed |= formula->arena.failed;
    fs_arena_clear(&formula->arena);
}

static const char *nearest_among(const fs_ids *ids, const char *name)
{
    fs_key typed = fs_key_of(name);
    for (int exact = 1; exact >= 0; exact--)
        for (int i = 0; i < ids->count; i++) {
            fs_key known = fs_key_of(ids->items[i].id);
            if (known.text[0] && strcmp(ids->items[i].id, name) != 0 &&
                (exact ? strcmp(typed.text, known.text) == 0 : fs_is_near_miss(&typed, &known)))
                return ids->items[i].id;
        }
    return NULL;
}

const char *fs_nearest_case(const fs_combining *c, const char *name)
{
    return nearest_among(&c->input->cases, name);
}

static void tell_of_unknown_name(const fs_combining *c, const char *name, char *text, size_t size)
{
    const char *nearest = fs_nearest_case(c, name);
    if (!nearest && c->input->log->total[FS_ERROR] < FS_LOG_LIMIT)
        nearest = nearest_among(&c->ids, name);
    fs_append(text, size, "there is no case '%s' in Loads; ", name);
    if (nearest)
        fs_append(text, size, "did you mean '%s'?", nearest);
    else
        fs_append(text, size, "check the id, or add it there");
}

static void look_up_term(fs_combining *c, fs_typed_term *term)
{
    fs_input *input = c->input;
    int plain = fs_ids_find(&input->cases, term->name), draft = fs_ids_find(&c->ids, term->name);
    char text[1024] = "";
    if (plain >= 0 && draft >= 0 && draft != term->owner && fs_ids_exact(&input->cases, term->name) < 0) {
        fs_append(text, sizeof text,
                  "'%s' is taken for case '%s', and not for combination '%s'; rename one of them", term->name,
                  input->cases.items[plain].id, c->drafts[draft].id);
        fs_log_once(input->log, FS_WARNING, term->name_place, text);
    }
    if (plain >= 0 || draft >= 0) {
        term->target = plain >= 0 ? plain : input->cases.count + draft;
    } else if (!input->cases.unreadable) {
        tell_of_unknown_name(c, term->name, text, sizeof text);
        fs_log_once(input->log, FS_ERROR, term->name_place, text);
    }
}

/* For a formula that has failed as it stands, `reader` is -1: it may name itself, which is a circle. */
static bool read_formula(fs_combining *c, int index, int reader, fs_load_formula *formula)
{
    const fs_draft *draft = &c->drafts[index];
    fs_id_text number = fs_quote(draft->formula->value);
    const char *text = draft->formula->value.kind == FS_TEXT ? draft->formula->value.text : number.text;
    if (!fs_read_combination_formula(c, text, draft->table->decimal_mark, reader, formula))
        return false;
    fs_place place = fs_input_table_place(draft->table, draft->formula);
    for (const fs_load_formula_term *term = formula->terms; term < formula->terms + formula->count; term++) {
        fs_add_typed_term(
            c, (fs_typed_term){index, term->name, term->factor, .name_place = place, .place = place});
        if (term->name >= c->input->cases.count)
            c->drafts[term->name - c->input->cases.count].is_part = true;
    }
    return true;
}

/* In a matrix, a text that names no case may be anything. So it may on a sheet of another name, unless other
 * formulas show what the table is. */
static bool may_be_remark(const fs_draft *draft, const fs_load_formula *formula, bool others_are_read)
{
    const fs_input_table *table = draft->table;
    bool is_surely_input = others_are_read || table->sheet->role || fs_is_input_sheet(table->source->name);
    return !formula->has_a_name && !draft->is_part &&
           (fs_input_table_find(table, FS_COL_MATRIX_FACTOR) || !is_surely_input);
}

static void refuse_formula(fs_combining *c, const fs_draft *draft, const fs_load_formula *formula)
{
    char text[1280] = "";
    if (draft->is_skipped)
        fs_append(text, sizeof text, "this row is not read: ");
    if (formula->unknown.text[0])
        tell_of_unknown_name(c, formula->unknown.text, text, sizeof text);
    else
        fs_append(text, sizeof text, "the formula '%s' %s", fs_quote(draft->formula->value).text,
                  formula->fault);
    if (!c->input->cases.unreadable)
        fs_log_once(c->input->log, draft->is_skipped ? FS_WARNING : FS_ERROR,
                    fs_input_table_place(draft->table, draft->formula), text);
}

static void read_formulas(fs_combining *c)
{
    fs_arena *arena = &c->input->arena;
    fs_load_formula formula;
    bool *has_failed;
    if (!FS_NEW(arena, has_failed, c->count))
        return;
    for (int i = 0; i < c->count && !arena->failed; i++)
        if (c->drafts[i].formula) {
            has_failed[i] = !read_formula(c, i, i, &formula);
            fs_forget_formula(c, &formula);
        }
    for (int i = 0; i < c->count && !arena->failed; i++) {
        if (!c->drafts[i].formula || !has_failed[i])
            continue;
        if (!read_formula(c, i, -1, &formula) && !formula.arena.failed) {
            c->drafts[i].is_skipped = may_be_remark(&c->drafts[i], &formula, c->typed_count > 0);
            refuse_formula(c, &c->drafts[i], &formula);
        }
        fs_forget_formula(c, &formula);
    }
}

static void note_length(fs_combining *c, const char *name)
{
    c->longest_name = strlen(name) > c->longest_name ? strlen(name) : c->longest_name;
}

void fs_look_up_terms(fs_combining *c)
{
    const fs_ids *cases = &c->input->cases;
    for (int i = 0; i < cases->count; i++)
        note_length(c, cases->items[i].id);
    for (int i = 0; i < c->count; i++)
        if (!c->drafts[i].is_named_by_formula)
            note_length(c, c->drafts[i].id);
    for (int i = 0; i < c->typed_count; i++) {
        look_up_term(c, &c->typed[i]);
        if (c->typed[i].target >= cases->count)
            c->drafts[c->typed[i].target - cases->count].is_part = true;
    }
    read_formulas(c);
}
