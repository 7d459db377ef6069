/* Runs the readers of Cases and Combinations, and puts the combinations and their sets into the model. */
#include "base/text.h"
#include "input/tables/combining/combining.h"

#include <stdlib.h>
#include <string.h>

fs_draft *fs_add_draft(fs_combining *c, fs_draft draft)
{
    if (!FS_RESERVE(c->drafts, c->capacity, c->count + 1)) {
        c->input->arena.failed = true;
        return NULL;
    }
    c->drafts[c->count] = draft;
    return &c->drafts[c->count++];
}

bool fs_add_typed_term(fs_combining *c, fs_typed_term term)
{
    if (!FS_RESERVE(c->typed, c->typed_capacity, c->typed_count + 1)) {
        c->input->arena.failed = true;
        return false;
    }
    c->typed[c->typed_count++] = term;
    return true;
}

/* A set that is typed once above several rows does not carry down to them. */
static void warn_of_missing_sets(fs_combining *c)
{
    enum { NAMED = 6 };
    char text[512] = "";
    fs_name_list names = {.text = text, .size = sizeof text, .most = NAMED};
    fs_place first = FS_NOWHERE;
    bool has_sets = false;
    for (const fs_draft *draft = c->drafts; draft < c->drafts + c->count; draft++) {
        has_sets |= draft->set && !draft->is_skipped;
        if (draft->set || draft->is_part || draft->is_skipped)
            continue;
        first = names.count == 0 ? draft->set_place : first;
        fs_name_list_add(&names, draft->id);
    }
    bool one = names.count == 1;
    if (has_sets && names.count > 0)
        fs_warning(
            c->input->log, first,
            "%s %s %s no set, so the envelopes and governing values of the sets leave %s out; give each "
            "combination its set",
            one ? "combination" : "combinations", fs_name_list_finish(&names), one ? "has" : "have",
            one ? "it" : "them");
}

static int set_called(const char **sets, int *count, const char *name)
{
    int set = 0;
    while (set < *count && !fs_same_name(sets[set], name))
        set++;
    if (set == *count)
        sets[(*count)++] = name;
    return set;
}

static void put_into_model(fs_combining *c)
{
    fs_model *model = &c->input->model;
    fs_case *cases;
    const char **sets;
    if (c->count == 0 || !FS_NEW(&c->input->arena, cases, model->case_count + c->count) ||
        !FS_NEW(&c->input->arena, sets, c->count))
        return;
    model->cases = memcpy(cases, model->cases, (size_t)model->case_count * sizeof *cases);
    int set_count = 0;
    for (const fs_draft *draft = c->drafts; draft < c->drafts + c->count; draft++)
        if (!draft->is_skipped)
            cases[model->case_count++] =
                (fs_case){.id = draft->id,
                          .place = draft->place,
                          .is_combination = true,
                          .terms = draft->terms,
                          .term_count = draft->term_count,
                          .set = set_called(sets, &set_count, draft->set ? draft->set : "")};
    model->sets = sets;
    model->set_count = set_count == 1 && !sets[0][0] ? 0 : set_count;
}

void fs_read_combinations(fs_input *input)
{
    static void (*const stages[])(fs_combining *) = {
        fs_read_combination_rule, fs_draft_combinations, fs_read_case_rows,        fs_look_up_terms,
        fs_flatten_combinations,  fs_check_remarks,      fs_generate_combinations, warn_of_missing_sets,
        put_into_model,           fs_settle_sway};
    fs_combining c = {.input = input};
    for (int i = 0; i < FS_COUNT(stages) && !input->arena.failed; i++)
        stages[i](&c);
    free(c.drafts);
    free(c.typed);
    free(c.remarks);
}
