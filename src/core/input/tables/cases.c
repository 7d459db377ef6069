/* Load cases, from the rows of Loads and from load columns in Nodes and Members. */
#include "input/parse/unread.h"
#include "input/tables/floors.h"

#include <stdlib.h>

#define DEFAULT_CASE "1"

static void add_case(fs_input *input, int index, fs_place place)
{
    input->model.cases[input->model.case_count++] =
        (fs_case){.id = input->cases.items[index].id, .place = place};
}

/* A name typed once above several rows does not carry down to them. */
static void warn_of_unnamed_case(const fs_input *input, const fs_record *record)
{
    const char *named = input->model.cases[input->model.case_count - 1].id;
    if (fs_input_table_find(record->table, FS_COL_CASE))
        fs_record_warning(record, FS_COL_CASE,
                          "case is empty, so this row is in case " DEFAULT_CASE
                          " and not in '%s'; name the case in every row",
                          named);
    else
        fs_record_warning(record, FS_COL_CASE,
                          "this table has no column case, so its loads are in case " DEFAULT_CASE
                          " and not in '%s'; add the column",
                          named);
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
    add_case(input, index, fs_record_place(record, FS_COL_CASE));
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
    if (input->log->total[FS_ERROR] > 0 || fs_analysis_of(input->model.analysis)->vibrates ||
        input->tables[FS_TABLE_INFLUENCE].row_count > 0)
        return;
    fs_place place = {table->sheet ? table->sheet->name : NULL, -1, -1};
    if (fs_ids_add(&input->cases, DEFAULT_CASE, NULL, &input->arena) == 0)
        add_case(input, 0, place);
    fs_warning(input->log, place, "there are no loads, so every result is 0; add %s",
               table->sheet ? "a row for each" : "a sheet Loads");
}

typedef struct {
    fs_input *input;
    run_of_loads *runs;
    int run_count;
    const fs_input_table *judged; /* the last table for which `lists_in_advance` was worked out */
    bool lists_in_advance;
    const fs_cell *band; /* words alone in a row of the table `judged`, which name no node or member */
    fs_q_survey q;
} load_reading;

static bool gives_a_load(const fs_record *record, bool zero_counts)
{
    for (int i = 0; i < record->given_count; i++)
        if (fs_schema_is_load_value(record->given[i]) &&
            (zero_counts || fs_number_in(record, record->given[i]) != 0))
            return true;
    return false;
}

/* For a row that holds only its target. NULL if that is a number, or names something. */
static const fs_cell *unknown_words_in(fs_input *input, const fs_record *record)
{
    for (fs_target_kind kind = FS_A_NODE; kind < FS_NOTHING; kind++) {
        const fs_cell *cell = record->entries[FS_COL_NODE + kind].cell;
        fs_id_text id;
        if (cell && !fs_cell_is_number(cell) &&
            fs_ids_find(fs_ids_of(input, kind), fs_id_in(record, FS_COL_NODE + kind, &id)) < 0)
            return cell;
    }
    return NULL;
}

/* "Dead load" over its rows would be lost, and the cases added up. */
static void refuse_band(load_reading *reading, fs_record *record)
{
    if (reading->band && reading->judged == record->table && !fs_given(record, FS_COL_CASE))
        fs_error(record->log, fs_input_table_place(record->table, reading->band),
                 "'%s' is no node or member, and a row of its own does not name a load case; name each row's "
                 "case in a column 'case', or clear this",
                 fs_quote(reading->band->value).text);
    reading->band = NULL;
}

/* For a row of Loads without a load. True if it has been dealt with. */
static bool pass_over(load_reading *reading, fs_record *record)
{
    const fs_input_table *table = record->table;
    const fs_cell *unread = fs_unread_value_in(record);
    if (unread && fs_cell_is_number(unread)) {
        fs_input_column *column = fs_input_table_column_at(table, unread);
        fs_tell_of_unread(table, column, FS_ERROR, record->log);
        column->refused = true;
        return true;
    }
    if (record->is_bare) {
        fs_record_warning(record, FS_COL_CASE, "this row loads nothing; give it a load, or clear it");
        return true;
    }
    if (reading->judged != table)
        reading->lists_in_advance = fs_lists_targets_in_advance(reading->input, table);
    reading->judged = table;
    bool is_bare = reading->lists_in_advance && !fs_given(record, FS_COL_PANEL) &&
                   record->given_count - fs_given(record, FS_COL_CASE) == 1;
    if (is_bare) {
        fs_skip_bare_row(reading->input, record, NULL);
        reading->band = unknown_words_in(reading->input, record);
    }
    return is_bare;
}

static void read_row(load_reading *reading, fs_record *record)
{
    fs_input *input = reading->input;
    if (record->table->kind != FS_TABLE_LOADS
            ? !gives_a_load(record, false)
            : !record->faulty && !gives_a_load(record, true) && pass_over(reading, record))
        return;
    refuse_band(reading, record);
    double q = fs_number_in(record, FS_COL_Q);
    fs_place q_place = q != 0 ? fs_record_place(record, FS_COL_Q) : FS_NOWHERE;
    int load_case = case_in(input, record), before = input->model.load_count;
    if (input->arena.failed)
        return;
    bool is_panel = fs_given(record, FS_COL_PANEL);
    if (is_panel)
        fs_read_panel_row(input, record, load_case);
    else
        fs_read_load_row(input, record, load_case);
    if (q != 0 && !is_panel)
        fs_survey_q(&reading->q, input, q, q_place, before);
    if (reading->run_count == 0 || reading->runs[reading->run_count - 1].load_case != load_case)
        reading->runs[reading->run_count++].load_case = load_case;
    reading->runs[reading->run_count - 1].count += input->model.load_count - before;
}

static bool holds_loads(const fs_input_table *table)
{
    for (fs_column_id column = FS_COL_FX; column <= FS_COL_SELF_WEIGHT; column++)
        if (fs_has_values(table, column))
            return true;
    return table->kind == FS_TABLE_LOADS;
}

void fs_read_loads(fs_input *input)
{
    static const fs_table_id kinds[] = {FS_TABLE_LOADS, FS_TABLE_NODES, FS_TABLE_MEMBERS};
    fs_model *model = &input->model;
    int rows = 0;
    for (int k = 0; k < FS_COUNT(kinds); k++)
        rows += holds_loads(&input->tables[kinds[k]]) ? fs_count_rows(&input->tables[kinds[k]]) : 0;
    load_reading reading = {.input = input};
    if (!FS_NEW(&input->arena, reading.runs, rows) || !FS_NEW(&input->arena, model->cases, rows + 1))
        return;
    if (!FS_RESERVE(model->loads, input->load_capacity, rows + 1)) {
        input->arena.failed = true;
        return;
    }
    for (int k = 0; k < FS_COUNT(kinds); k++) {
        if (!holds_loads(&input->tables[kinds[k]]))
            continue;
        fs_record record;
        for (fs_record_start(&record, &input->tables[kinds[k]], input->log);
             !input->arena.failed && fs_record_next(&record);)
            read_row(&reading, &record);
    }
    if (input->arena.failed)
        return;
    fs_warn_of_q(&reading.q, input);
    if (model->case_count == 0)
        add_empty_case(input);
    finish_cases(input, reading.runs, reading.run_count);
}
