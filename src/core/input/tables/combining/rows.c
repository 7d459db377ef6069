/* The rows of Combinations: one for each formula, one for each term, or a matrix of factors whose columns are
 * headed by the cases (or by the combinations, with a row for each case). */
#include "base/text.h"
#include "input/parse/combination_columns.h"
#include "input/parse/heading.h"
#include "input/tables/combining/combining.h"

#include <string.h>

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

static name name_at(const fs_input_table *table, const fs_cell *cell)
{
    name read = {.place = fs_input_table_place(table, cell)};
    fs_read_id(cell->value, &read.id);
    return read;
}

static const char *kept(fs_combining *c, const name *typed)
{
    return fs_arena_text(&c->input->arena, typed->id.text, strlen(typed->id.text));
}

/* Its draft, which may be new. -1 when out of memory. */
static int combination_called(fs_combining *c, fs_record *record, const name *called)
{
    fs_input *input = c->input;
    int index = fs_ids_gather(&c->ids, called->id.text, record, FS_COL_COMBINATION, &input->arena);
    if (index < c->count)
        return index;
    if (fs_ids_exact(&input->cases, called->id.text) >= 0)
        fs_record_error_at(record, called->place,
                           "'%s' is also the name of a load case; give the combination another",
                           called->id.text);
    bool has_sets = fs_input_table_find(record->table, FS_COL_SET);
    fs_draft draft = {c->ids.items[index].id, called->place, record->table,
                      .set_place = has_sets ? fs_record_place(record, FS_COL_SET) : called->place};
    return fs_add_draft(c, draft) ? index : -1;
}

static void refuse_second_definition(fs_combining *c, fs_record *record, int index)
{
    const fs_draft *draft = &c->drafts[index];
    fs_record_error(
        record, FS_COL_COMBINATION,
        "combination '%s' is already defined in row %d; give it one formula or else its factors, and "
        "each combination a name of its own",
        draft->id, draft->place.row + 1);
}

static bool names_a_limit_state(const char *set)
{
    fs_key key = fs_key_of(set);
    return fs_key_mentions(&key, "uls|sls|ultimate|service|strength|lrfd|asd|msú|msp|sgn|sgu");
}

/* Words that differ within a combination, and name no limit state, are remarks on its terms. */
static void give_up_sets(fs_combining *c, const fs_input_table *table)
{
    fs_input_column *column = fs_column_typed(table, FS_COL_SET);
    if (column)
        fs_give_up_column(column, "it differs between the rows of one combination");
    for (fs_draft *draft = c->drafts; draft < c->drafts + c->count; draft++)
        if (draft->table == table)
            draft->set = NULL;
}

static void put_in_set(fs_combining *c, fs_record *record, int index, const name *set)
{
    fs_draft *draft = &c->drafts[index];
    if (!draft->set) {
        draft->set = kept(c, set);
        draft->set_place = set->place;
    } else if (fs_same_name(draft->set, set->id.text)) {
        return;
    } else if (names_a_limit_state(draft->set) || names_a_limit_state(set->id.text)) {
        fs_record_error_at(
            record, set->place,
            "combination '%s' is in the set '%s' by %s, and cannot be in '%s' too; keep one set, or "
            "give these rows a name of their own",
            draft->id, draft->set, fs_address_of(draft->set_place.row, draft->set_place.column).text,
            set->id.text);
    } else {
        give_up_sets(c, record->table);
    }
}

/* What a row says of its combination besides the terms, which begin at `first_typed`. */
static void read_rest_of_row(fs_combining *c, fs_record *record, int index, int first_typed)
{
    name set = name_in(record, FS_COL_SET);
    if (fs_given(record, FS_COL_SET))
        put_in_set(c, record, index, &set);
    const fs_cell *formula = record->entries[FS_COL_FORMULA].cell;
    if (!formula || formula == c->drafts[index].formula)
        return;
    if (FS_RESERVE(c->remarks, c->remark_capacity, c->remark_count + 1))
        c->remarks[c->remark_count++] = (fs_remark){index, record->table, formula, first_typed};
    else
        c->input->arena.failed = true;
}

static bool require(fs_record *record, fs_column_id column)
{
    if (!fs_given(record, column))
        fs_record_error(record, column, "%s is empty; fill it in, or clear the row",
                        fs_record_name(record, column));
    return fs_given(record, column);
}

/* Returns the combination's draft, or -1. */
static int add_term(fs_combining *c, fs_record *record, const name *combination, const name *part,
                    fs_column_id factor)
{
    int index = combination_called(c, record, combination);
    if (index >= 0 && c->drafts[index].formula) {
        refuse_second_definition(c, record, index);
        return -1;
    }
    fs_typed_term term = {index,
                          -1,
                          fs_number_in(record, factor),
                          kept(c, part),
                          part->place,
                          fs_record_place(record, factor),
                          .has_own_cell = true};
    return index >= 0 && term.name && fs_add_typed_term(c, term) ? index : -1;
}

static void read_term(fs_combining *c, fs_record *record)
{
    name combination = name_in(record, FS_COL_COMBINATION), part = name_in(record, FS_COL_TERM_CASE);
    bool was_faulty = record->faulty;
    for (fs_column_id column = FS_COL_COMBINATION; column <= FS_COL_FACTOR && !was_faulty; column++)
        require(record, column);
    int index = -1;
    if (fs_given(record, FS_COL_COMBINATION))
        index = fs_given(record, FS_COL_TERM_CASE) ? add_term(c, record, &combination, &part, FS_COL_FACTOR)
                                                   : combination_called(c, record, &combination);
    if (index >= 0 && !record->faulty)
        read_rest_of_row(c, record, index, c->typed_count - 1);
}

static bool is_taken(const fs_combining *c, const char *id)
{
    return fs_ids_exact(&c->input->cases, id) >= 0 || fs_ids_exact(&c->ids, id) >= 0;
}

/* "G" alone is called 1.0 G, and a formula that comes again, as in another set, gets brackets. */
static bool name_by_formula(const fs_combining *c, const fs_record *record, name *called)
{
    *called = (name){.place = fs_record_place(record, FS_COL_FORMULA)};
    bool fits = fs_read_id(record->entries[FS_COL_FORMULA].cell->value, &called->id);
    while (fits && is_taken(c, called->id.text)) {
        fs_id_text plain = called->id;
        fits = strlen(plain.text) + sizeof "1.0 " <= sizeof plain;
        called->id.text[0] = '\0';
        fs_append(called->id.text, sizeof called->id, strpbrk(plain.text, " +-*") ? "(%s)" : "1.0 %s",
                  plain.text);
    }
    return fits;
}

static bool same_but_for_spaces(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, " *");
        b += strspn(b, " *");
        if (*a != *b || !*a)
            return *a == *b;
    }
}

static void read_formula_row(fs_combining *c, fs_record *record)
{
    name called = name_in(record, FS_COL_COMBINATION);
    bool is_named = fs_given(record, FS_COL_COMBINATION);
    if (!is_named && fs_has_factors(record->table)) {
        fs_record_warning(
            record, FS_COL_FORMULA,
            "in a table with factors, a formula without a name is taken for a remark and is not "
            "read; name the combination");
        return;
    }
    if (!is_named && !name_by_formula(c, record, &called)) {
        fs_record_error(record, FS_COL_FORMULA,
                        "this formula is too long to be a name; name it in a column 'combination'");
        return;
    }
    int known = c->count, index = combination_called(c, record, &called);
    if (index >= 0 && index < known)
        refuse_second_definition(c, record, index);
    if (index < known)
        return;
    fs_id_text formula;
    c->drafts[index].formula = record->entries[FS_COL_FORMULA].cell;
    c->drafts[index].is_named_by_formula =
        !is_named || same_but_for_spaces(called.id.text, fs_id_in(record, FS_COL_FORMULA, &formula));
    read_rest_of_row(c, record, index, c->typed_count);
}

/* An empty cell and a 0 both leave the case out. Returns the last draft that got a term, or -1. */
static int read_factors(fs_combining *c, fs_record *record, fs_column_id own_column)
{
    const fs_input_table *table = record->table;
    name own = name_in(record, own_column);
    int index = -1;
    for (const fs_cell *cell = &table->sheet->cells[record->first_cell];
         cell < &table->sheet->cells[record->next_cell] && !c->input->arena.failed; cell++) {
        const fs_input_column *column = fs_input_table_column_at(table, cell);
        if (column->column != FS_COL_MATRIX_FACTOR || !fs_cell_is_filled(cell))
            continue;
        if (!fs_given(record, own_column)) {
            require(record, own_column);
            break;
        }
        fs_record_read(record, FS_COL_MATRIX_FACTOR, cell);
        name heading = name_at(table, column->heading);
        if (fs_number_in(record, FS_COL_MATRIX_FACTOR) != 0)
            index = own_column == FS_COL_COMBINATION
                        ? add_term(c, record, &own, &heading, FS_COL_MATRIX_FACTOR)
                        : add_term(c, record, &heading, &own, FS_COL_MATRIX_FACTOR);
        fs_record_drop(record, FS_COL_MATRIX_FACTOR);
    }
    return index;
}

static bool heads_sets(fs_combining *c, const fs_input_table *table, const fs_cell *cell)
{
    return fs_input_table_column_at(table, cell)->column == FS_COL_TERM_CASE && fs_says_set(cell) &&
           fs_ids_find(&c->input->cases, name_at(table, cell).id.text) < 0;
}

/* In a matrix with a column for each combination. The row may lie above the header. */
static void read_row_of_sets(fs_combining *c, const fs_input_table *table)
{
    const fs_sheet *sheet = table->sheet;
    fs_record record;
    fs_record_start(&record, table, c->input->log);
    int row = -1;
    for (const fs_cell *cell = sheet->cells; cell < sheet->cells + sheet->count; cell++) {
        const fs_input_column *column = fs_input_table_column_at(table, cell);
        row = heads_sets(c, table, cell) ? cell->row : row;
        if (cell->row != row || column->column != FS_COL_MATRIX_FACTOR || !fs_cell_is_filled(cell))
            continue;
        int index = fs_ids_find(&c->ids, name_at(table, column->heading).id.text);
        name set = name_at(table, cell);
        if (index >= 0 && set.id.text[0])
            put_in_set(c, &record, index, &set);
    }
}

static bool has_row_for_each_case(const fs_input_table *table)
{
    return fs_input_table_find(table, FS_COL_MATRIX_FACTOR) && !fs_column_typed(table, FS_COL_COMBINATION) &&
           fs_column_typed(table, FS_COL_TERM_CASE);
}

static void read_row(fs_combining *c, fs_record *record)
{
    const fs_input_table *table = record->table;
    bool is_matrix = fs_input_table_find(table, FS_COL_MATRIX_FACTOR);
    fs_column_id own = has_row_for_each_case(table) ? FS_COL_TERM_CASE : FS_COL_COMBINATION;
    if (own == FS_COL_TERM_CASE && fs_given(record, own) && heads_sets(c, table, record->entries[own].cell))
        return;
    int first_typed = c->typed_count, index = is_matrix ? read_factors(c, record, own) : -1;
    bool has_term = fs_given(record, FS_COL_TERM_CASE) || fs_given(record, FS_COL_FACTOR) ||
                    (fs_given(record, own) && !fs_input_table_find(table, FS_COL_FORMULA));
    if (index >= 0)
        read_rest_of_row(c, record, index, first_typed);
    else if (!is_matrix && has_term)
        read_term(c, record);
    else if (record->faulty)
        return;
    else if (fs_given(record, FS_COL_FORMULA))
        read_formula_row(c, record);
    else if (!fs_given(record, own))
        fs_record_warning(record, FS_COL_SET,
                          "a set in a row of its own is not read; type it in the row of each combination");
    else if (is_matrix)
        fs_skip_bare_row(c->input, record, NULL);
    else
        require(record, FS_COL_FORMULA);
}

/* Over numbers, `set` and `formula` were taken for the names of cases. */
static void restore_headings(fs_combining *c, fs_input_table *table)
{
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        if (column->column != FS_COL_MATRIX_FACTOR || has_row_for_each_case(table))
            continue;
        name heading = name_at(table, column->heading);
        fs_column_id meant = fs_read_heading(FS_TABLE_COMBINATIONS, heading.id.text).column;
        if ((meant == FS_COL_FORMULA || meant == FS_COL_SET) && !fs_column_typed(table, meant) &&
            fs_ids_find(&c->input->cases, heading.id.text) < 0)
            column->typed = column->column = meant;
    }
}

/* Under the name of a case, words are faulty factors and no remarks. */
static void restore_factors(fs_combining *c, fs_input_table *table)
{
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++)
        if (column->typed == FS_NO_COLUMN && column->why_unread && column->heading &&
            fs_ids_exact(&c->input->cases, name_at(table, column->heading).id.text) >= 0)
            column->typed = column->column = FS_COL_MATRIX_FACTOR;
}

/* Beside formulas, columns of numbers are a matrix only if a case heads one. */
static void give_up_other_numbers(fs_combining *c, fs_input_table *table)
{
    fs_input_column *first = table->columns, *end = first + table->width;
    for (const fs_input_column *column = first; column < end; column++)
        if (column->column == FS_COL_MATRIX_FACTOR &&
            fs_ids_find(&c->input->cases, name_at(table, column->heading).id.text) >= 0)
            return;
    for (fs_input_column *column = first; column < end; column++)
        if (column->column == FS_COL_MATRIX_FACTOR)
            fs_give_up_column(column, "no case of Loads has that name");
}

void fs_draft_combinations(fs_combining *c)
{
    fs_input *input = c->input;
    fs_input_table *first = &input->tables[FS_TABLE_COMBINATIONS];
    int most = 0;
    for (fs_input_table *table = first->sheet ? first : NULL; table; table = table->next) {
        restore_headings(c, table);
        if (fs_column_typed(table, FS_COL_MATRIX_FACTOR))
            restore_factors(c, table);
        if (fs_column_typed(table, FS_COL_FORMULA))
            give_up_other_numbers(c, table);
        most += table->row_count + table->width;
    }
    if (!fs_ids_start(&c->ids, first, most, "combination", &input->arena))
        return;
    fs_record record;
    for (fs_record_start(&record, first, input->log); !input->arena.failed && fs_record_next(&record);)
        read_row(c, &record);
    for (const fs_input_table *table = first; table && table->sheet && !input->arena.failed;
         table = table->next)
        if (has_row_for_each_case(table))
            read_row_of_sets(c, table);
}
