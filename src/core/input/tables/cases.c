/* Load cases and their combinations. */
#include "input/tables/reader.h"

#include <stdlib.h>

#define DEFAULT_CASE "1"

static void add_case(fs_input *input, const fs_ids *ids, int index, fs_place place)
{
    fs_case *added = &input->model.cases[input->model.case_count++];
    *added = (fs_case){.id = ids->items[index].id, .place = place, .is_combination = ids != &input->cases};
}

/* A name typed once above several rows does not carry down to them. */
static void warn_of_unnamed_case(const fs_input *input, const fs_record *record)
{
    fs_record_warning(record, FS_COL_CASE,
                      "case is empty, so this row is in case " DEFAULT_CASE
                      " and not in '%s'; name the case in every row",
                      input->model.cases[input->model.case_count - 1].id);
}

static int case_in(fs_input *input, fs_record *record)
{
    fs_id_text buffer;
    bool is_named = fs_given(record, FS_COL_CASE);
    const char *id = is_named ? fs_id_in(record, FS_COL_CASE, &buffer) : DEFAULT_CASE;
    int index = fs_ids_gather(&input->cases, id, record, FS_COL_CASE, &input->arena);
    if (index < input->model.case_count)
        return index;
    if (!is_named && index > 0 && !record->faulty)
        warn_of_unnamed_case(input, record);
    add_case(input, &input->cases, index, fs_record_place(record, FS_COL_CASE));
    return index;
}

/* The loads of one case that lie together, in the order of the rows. */
typedef struct {
    int load_case, count;
} run_of_loads;

/* Brings each case's loads together, in their order. */
static void sort_loads(fs_input *input, const run_of_loads *runs, int run_count)
{
    fs_model *model = &input->model;
    int *destination = malloc(((size_t)model->load_count + 1) * sizeof *destination), load = 0;
    if (!destination) {
        input->arena.failed = true;
        return;
    }
    for (const run_of_loads *run = runs; run < runs + run_count; run++) {
        fs_case *owner = &model->cases[run->load_case];
        for (int i = 0; i < run->count; i++)
            destination[load++] = owner->first_load + owner->load_count++;
    }
    for (int i = 0; i < load; i++)
        while (destination[i] != i) {
            int to = destination[i];
            fs_load displaced = model->loads[to];
            model->loads[to] = model->loads[i];
            model->loads[i] = displaced;
            destination[i] = destination[to];
            destination[to] = to;
        }
    free(destination);
}

static void finish_cases(fs_input *input, const run_of_loads *runs, int run_count)
{
    fs_model *model = &input->model;
    fs_term *terms;
    if (!FS_NEW(&input->arena, terms, model->case_count))
        return;
    for (int i = 0; i < run_count; i++)
        model->cases[runs[i].load_case].load_count += runs[i].count;
    for (int c = 0, first = 0; c < model->case_count; c++) {
        fs_case *plain = &model->cases[c];
        terms[c] = (fs_term){c, 1, FS_NOWHERE};
        plain->terms = &terms[c];
        plain->term_count = 1;
        plain->first_load = first;
        first += plain->load_count;
        plain->load_count = 0;
    }
    sort_loads(input, runs, run_count);
}

/* An unloaded structure is still solved, so that a mechanism is found. */
static void add_empty_case(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_LOADS];
    if (table->unreadable || input->model.analysis == FS_MODAL ||
        input->tables[FS_TABLE_INFLUENCE].row_count > 0)
        return;
    fs_place place = {table->sheet ? table->sheet->name : NULL, -1, -1};
    if (fs_ids_add(&input->cases, DEFAULT_CASE, NULL, &input->arena) == 0)
        add_case(input, &input->cases, 0, place);
    fs_warning(input->log, place, "there are no loads, so every result is 0; add %s",
               table->sheet ? "a row for each" : "a sheet Loads");
}

void fs_read_loads(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_LOADS];
    fs_model *model = &input->model;
    run_of_loads *runs;
    if (!FS_NEW(&input->arena, runs, table->row_count) ||
        !FS_NEW(&input->arena, model->cases,
                table->row_count + input->tables[FS_TABLE_COMBINATIONS].row_count + 1))
        return;
    if (!FS_RESERVE(model->loads, input->load_capacity, table->row_count + 1)) {
        input->arena.failed = true;
        return;
    }
    int run_count = 0;
    fs_record record;
    for (fs_record_start(&record, table, input->log); fs_record_next(&record);) {
        if (!record.faulty && record.given_count == 1 && fs_given(&record, FS_COL_CASE)) {
            fs_record_warning(&record, FS_COL_CASE, "this row loads nothing; give it a load, or clear it");
            continue;
        }
        int load_case = case_in(input, &record), before = model->load_count;
        if (input->arena.failed)
            return;
        fs_read_load_row(input, &record);
        if (run_count == 0 || runs[run_count - 1].load_case != load_case)
            runs[run_count++].load_case = load_case;
        runs[run_count - 1].count += model->load_count - before;
    }
    if (model->case_count == 0)
        add_empty_case(input);
    finish_cases(input, runs, run_count);
}

static int combination_in(fs_input *input, fs_ids *combinations, fs_record *record)
{
    fs_id_text id;
    int known = combinations->count;
    int index = fs_ids_gather(combinations, fs_id_in(record, FS_COL_COMBINATION, &id), record,
                              FS_COL_COMBINATION, &input->arena);
    if (index < known)
        return index;
    add_case(input, combinations, index, fs_record_place(record, FS_COL_COMBINATION));
    if (fs_ids_exact(&input->cases, id.text) >= 0)
        fs_record_error(record, FS_COL_COMBINATION,
                        "'%s' is also the name of a load case; give the combination another", id.text);
    return index;
}

static fs_term term_in(fs_input *input, fs_ids *combinations, fs_record *record)
{
    fs_term term = {-1, fs_number_in(record, FS_COL_FACTOR), fs_record_place(record, FS_COL_FACTOR)};
    fs_id_text id;
    fs_id_in(record, FS_COL_TERM_CASE, &id);
    if (fs_ids_find(&input->cases, id.text) < 0 && fs_ids_find(combinations, id.text) >= 0)
        fs_record_error(record, FS_COL_TERM_CASE,
                        "'%s' is a combination, which cannot be part of one; list its load cases", id.text);
    else
        term.load_case = fs_ids_refer(&input->cases, record, FS_COL_TERM_CASE);
    return term;
}

/* `used_in` holds for each case the last combination that had it, + 1. */
static void warn_of_repeated_terms(const fs_input *input, int index, int *used_in)
{
    const fs_case *combination = &input->model.cases[index];
    for (const fs_term *term = combination->terms; term < combination->terms + combination->term_count;
         term++) {
        if (used_in[term->load_case] == index + 1)
            fs_warning(input->log, term->place, "combination '%s' has case '%s' twice, so the factors add up",
                       combination->id, input->model.cases[term->load_case].id);
        used_in[term->load_case] = index + 1;
    }
}

static void share_out_terms(fs_input *input, const fs_ids *combinations, const fs_term *read,
                            const int *owners, int count)
{
    fs_term *terms;
    int *used_in, *places, *starts;
    if (!FS_NEW(&input->arena, terms, count) || !FS_NEW(&input->arena, used_in, input->cases.count) ||
        !fs_ids_sort_rows(combinations, owners, count, &places, &starts, &input->arena))
        return;
    for (int i = 0; i < count; i++)
        terms[places[i]] = read[i];
    for (int k = 0; k < combinations->count; k++) {
        int index = input->cases.count + k;
        input->model.cases[index].terms = terms + starts[k];
        input->model.cases[index].term_count = starts[k + 1] - starts[k];
        warn_of_repeated_terms(input, index, used_in);
    }
}

void fs_read_combinations(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_COMBINATIONS];
    fs_ids combinations;
    fs_term *terms;
    int *owners, count = 0;
    if (!fs_ids_start(&combinations, table, "combination", &input->arena) ||
        !FS_NEW(&input->arena, terms, table->row_count) || !FS_NEW(&input->arena, owners, table->row_count))
        return;
    fs_record record;
    for (fs_record_start(&record, table, input->log); fs_record_next(&record);) {
        int index =
            fs_given(&record, FS_COL_COMBINATION) ? combination_in(input, &combinations, &record) : -1;
        terms[count] = term_in(input, &combinations, &record);
        if (index >= 0 && !record.faulty)
            owners[count++] = index;
    }
    share_out_terms(input, &combinations, terms, owners, count);
}
