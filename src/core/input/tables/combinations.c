/* Combinations of load cases: a row for each term, or a matrix of factors whose columns are headed by the
 * cases (or by the combinations, with a row for each case). */
#include "base/buckets.h"
#include "base/text.h"
#include "input/tables/reader.h"

#include <string.h>

typedef struct {
    fs_input *input;
    fs_ids combinations;
    fs_term *terms; /* in the order of reading */
    int *owners;    /* the combination of each */
    int count;
    const char **set_names; /* of each combination; NULL if it names none */
} term_list;

/* An id, and the cell that it stands in. */
typedef struct {
    fs_id_text id;
    fs_place place;
} name;

static name name_in(const fs_record *record, fs_column_id column)
{
    name read = {.place = fs_record_place(record, column)};
    fs_id_in(record, column, &read.id);
    return read;
}

static int combination_called(term_list *list, fs_record *record, const name *called)
{
    fs_input *input = list->input;
    int known = list->combinations.count;
    int index =
        fs_ids_gather(&list->combinations, called->id.text, record, FS_COL_COMBINATION, &input->arena);
    fs_id_text set;
    if (index >= 0 && fs_given(record, FS_COL_SET) && *fs_id_in(record, FS_COL_SET, &set))
        list->set_names[index] = fs_arena_text(&input->arena, set.text, strlen(set.text));
    if (index < known)
        return index;
    input->model.cases[input->model.case_count++] =
        (fs_case){.id = list->combinations.items[index].id, .place = called->place, .is_combination = true};
    if (fs_ids_exact(&input->cases, called->id.text) >= 0)
        fs_record_error_at(record, called->place,
                           "'%s' is also the name of a load case; give the combination another",
                           called->id.text);
    return index;
}

static int case_called(term_list *list, fs_record *record, const name *called)
{
    fs_ids *cases = &list->input->cases;
    const char *id = called->id.text;
    int index = fs_ids_find(cases, id);
    if (index >= 0)
        return index;
    record->faulty = true;
    if (fs_ids_find(&list->combinations, id) >= 0)
        fs_record_error_at(record, called->place,
                           "'%s' is a combination, which cannot be part of one; list its load cases", id);
    else if (!cases->unreadable)
        fs_record_error_at(record, called->place,
                           "there is no case '%s' in Loads; check the id, or add it there", id);
    return -1;
}

static void add_term(term_list *list, int combination, fs_term term)
{
    list->terms[list->count] = term;
    list->owners[list->count++] = combination;
}

static void read_term(term_list *list, fs_record *record)
{
    name combination = name_in(record, FS_COL_COMBINATION), load_case = name_in(record, FS_COL_TERM_CASE);
    int index = fs_given(record, FS_COL_COMBINATION) ? combination_called(list, record, &combination) : -1;
    int case_index = fs_given(record, FS_COL_TERM_CASE) ? case_called(list, record, &load_case) : -1;
    if (index >= 0 && !record->faulty)
        add_term(list, index,
                 (fs_term){case_index, fs_number_in(record, FS_COL_FACTOR),
                           fs_record_place(record, FS_COL_FACTOR)});
}

/* An empty cell and a 0 both leave the case out. */
static void read_matrix_row(term_list *list, fs_record *record)
{
    const fs_input_table *table = record->table;
    bool is_combination = fs_given(record, FS_COL_COMBINATION);
    if (!is_combination && !fs_given(record, FS_COL_TERM_CASE))
        return;
    name own = name_in(record, is_combination ? FS_COL_COMBINATION : FS_COL_TERM_CASE);
    int before = list->count;
    for (const fs_cell *cell = &table->sheet->cells[record->first_cell];
         cell < &table->sheet->cells[record->next_cell]; cell++) {
        const fs_input_column *column = fs_input_table_column_at(table, cell);
        if (column->column != FS_COL_MATRIX_FACTOR || !fs_cell_is_filled(cell))
            continue;
        fs_record_drop(record, FS_COL_MATRIX_FACTOR);
        fs_record_read(record, FS_COL_MATRIX_FACTOR, cell);
        double factor = fs_number_in(record, FS_COL_MATRIX_FACTOR);
        if (factor == 0)
            continue;
        name heading = {.place = fs_input_table_place(table, column->heading)};
        fs_read_id(column->heading->value, &heading.id);
        int index = combination_called(list, record, is_combination ? &own : &heading);
        int load_case = case_called(list, record, is_combination ? &heading : &own);
        if (index >= 0 && load_case >= 0)
            add_term(list, index, (fs_term){load_case, factor, fs_input_table_place(table, cell)});
    }
    if (list->count == before && !record->faulty)
        fs_skip_bare_row(list->input, record, NULL);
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

static void share_out_terms(const term_list *list)
{
    fs_input *input = list->input;
    fs_term *terms;
    int *used_in, *first;
    if (!FS_NEW(&input->arena, terms, list->count) || !FS_NEW(&input->arena, used_in, input->cases.count) ||
        !FS_NEW(&input->arena, first, FS_BUCKET_SLOTS(list->combinations.count)))
        return;
    for (int i = 0; i < list->count; i++)
        fs_bucket_count(first, list->owners[i]);
    fs_buckets_lay_out(first, list->combinations.count);
    for (int i = 0; i < list->count; i++)
        terms[fs_bucket_place(first, list->owners[i])] = list->terms[i];
    for (int k = 0; k < list->combinations.count; k++) {
        int index = input->cases.count + k;
        input->model.cases[index].terms = terms + first[k];
        input->model.cases[index].term_count = first[k + 1] - first[k];
        warn_of_repeated_terms(input, index, used_in);
    }
}

static void sort_into_sets(const term_list *list)
{
    fs_model *model = &list->input->model;
    const char **sets;
    if (!FS_NEW(&list->input->arena, sets, list->combinations.count))
        return;
    int count = 0;
    for (int k = 0; k < list->combinations.count; k++) {
        const char *own = list->set_names[k] ? list->set_names[k] : "";
        int set = 0;
        while (set < count && !fs_same_name(sets[set], own))
            set++;
        if (set == count)
            sets[count++] = own;
        model->cases[list->input->cases.count + k].set = set;
    }
    model->sets = sets;
    model->set_count = count == 1 && !sets[0][0] ? 0 : count;
}

int fs_most_combinations(const fs_input *input)
{
    int most = 0;
    for (const fs_input_table *table = &input->tables[FS_TABLE_COMBINATIONS]; table; table = table->next)
        most += table->row_count + table->width;
    return most;
}

void fs_read_combinations(fs_input *input)
{
    const fs_input_table *first = &input->tables[FS_TABLE_COMBINATIONS];
    if (!first->sheet)
        return;
    int most_terms = first->sheet->count;
    for (const fs_input_table *table = first->next; table; table = table->next)
        most_terms += table->sheet->count;
    term_list list = {.input = input};
    if (!fs_ids_start(&list.combinations, first, fs_most_combinations(input), "combination", &input->arena) ||
        !FS_NEW(&input->arena, list.set_names, fs_most_combinations(input)) ||
        !FS_NEW(&input->arena, list.terms, most_terms) || !FS_NEW(&input->arena, list.owners, most_terms))
        return;
    fs_record record;
    for (fs_record_start(&record, first, input->log); !input->arena.failed && fs_record_next(&record);)
        if (fs_input_table_find(record.table, FS_COL_MATRIX_FACTOR))
            read_matrix_row(&list, &record);
        else
            read_term(&list, &record);
    share_out_terms(&list);
    sort_into_sets(&list);
}
