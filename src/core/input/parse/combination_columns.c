#include "input/parse/combination_columns.h"

#include "input/parse/heading.h"

#include <string.h>

#define FOR_EACH_COLUMN(column, table)                                                                       \
    for (fs_input_column * (column) = (table)->columns; (column) < (table)->columns + (table)->width;        \
         (column)++)

bool fs_looks_like_formula(const fs_cell *cell)
{
    if (cell->value.kind != FS_TEXT || fs_cell_is_number(cell))
        return false;
    fs_id_text typed = fs_quote(cell->value);
    size_t digits = strspn(typed.text, "0123456789");
    bool begins_with_factor = digits > 0 && (typed.text[digits] == '.' || typed.text[digits] == ',');
    return begins_with_factor || strpbrk(typed.text, "+*") || strstr(typed.text, "×");
}

bool fs_heads_formulas(const fs_sheet *sheet, const fs_cell *heading)
{
    enum { ROWS_SEARCHED = 8 };
    const fs_cell *cell = heading;
    for (int rows = 0; rows < ROWS_SEARCHED && (cell = fs_next_below(sheet, cell)); rows++)
        if (fs_looks_like_formula(cell))
            return true;
    return false;
}

bool fs_says_set(const fs_cell *cell)
{
    return cell->value.kind == FS_TEXT &&
           fs_read_heading(FS_TABLE_COMBINATIONS, cell->value.text).column == FS_COL_SET;
}

static bool may_hold_a_factor(const fs_input_table *table, const fs_input_column *column)
{
    double share;
    for (const fs_cell *cell = column->first; cell; cell = fs_next_below(table->sheet, cell))
        if (fs_cell_is_number(cell) || cell->value.kind == FS_ERROR_VALUE ||
            cell->value.kind == FS_UNCOMPUTED ||
            (cell->value.kind == FS_TEXT && fs_read_percentage(cell->value.text, 0, &share)))
            return true;
    return false;
}

static bool is_formula_or_set(const fs_input_column *column)
{
    return column->typed == FS_COL_FORMULA || column->typed == FS_COL_SET;
}

/* With a column for each case, or for each combination, the headings are the user's own names. Whether `set`
 * or `formula` over numbers is one of them shows only once the cases are known. True if there are factors. */
static bool find_matrix_of_factors(fs_input_table *table)
{
    bool has_names = fs_column_typed(table, FS_COL_COMBINATION),
         has_cases = fs_column_typed(table, FS_COL_TERM_CASE);
    if (has_names ? has_cases : !has_cases && fs_column_typed(table, FS_COL_FORMULA))
        return false;
    bool has_factors = false;
    FOR_EACH_COLUMN (column, table) {
        fs_key key = fs_key_of_column(column);
        bool is_free = column->typed == FS_NO_COLUMN && column->heading && column->first &&
                       !fs_is_note(&key) && !fs_is_row_counter(&key);
        bool fits = (is_free || is_formula_or_set(column)) && may_hold_a_factor(table, column);
        if (!is_free && !fits)
            continue;
        column->typed = FS_COL_MATRIX_FACTOR;
        column->certainty = FS_BY_RULE;
        column->is_tentative = true;
        has_factors |= fits;
    }
    return has_factors;
}

/* Beside formulas, "id" and "case" hold the names only if no other column does. */
static void choose_names(fs_input_table *table)
{
    fs_input_column *names = NULL, *cases = fs_column_typed(table, FS_COL_TERM_CASE);
    FOR_EACH_COLUMN (column, table) {
        if (column->typed != FS_COL_COMBINATION || !column->first)
            continue;
        fs_key key = fs_key_of_column(names ? names : column);
        if (names && fs_is_row_counter(&key))
            fs_give_up_column(names, "another column of the table has that meaning");
        names = column;
    }
    if (cases && !names)
        cases->typed = FS_COL_COMBINATION;
    else if (cases && !fs_has_typed(table, FS_COL_FACTOR, FS_COL_FACTOR))
        fs_give_up_column(cases, "the table has formulas, and no column factor");
}

/* In "name, combination", or under "combination" alone, that is the formula. */
static void find_formulas(fs_input_table *table)
{
    fs_input_column *formulas = NULL;
    FOR_EACH_COLUMN (column, table) {
        if (column->typed == FS_COL_MATRIX_FACTOR)
            fs_give_up_column(column, NULL);
        if (column->typed == FS_COL_COMBINATION && fs_heads_formulas(table->sheet, column->heading))
            formulas = column;
    }
    if (formulas && !fs_has_typed(table, FS_COL_FORMULA, FS_COL_FORMULA))
        formulas->typed = FS_COL_FORMULA;
    if (fs_column_typed(table, FS_COL_FORMULA))
        choose_names(table);
}

static bool holds_only_words(const fs_input_table *table, const fs_input_column *column)
{
    fs_id_text id;
    for (const fs_cell *cell = column->first; cell; cell = fs_next_below(table->sheet, cell)) {
        bool may_be_long = column->typed == FS_COL_FORMULA && cell->value.kind == FS_TEXT;
        if (!may_be_long && (!fs_read_id(cell->value, &id) ||
                             (cell->value.kind == FS_TEXT && strlen(cell->value.text) >= sizeof id)))
            return false;
    }
    return true;
}

/* Beside factors, these columns may be remarks, and those may hold anything. */
static void give_up_remarks(fs_input_table *table)
{
    bool has_row_for_each_case = !fs_column_typed(table, FS_COL_COMBINATION);
    FOR_EACH_COLUMN (column, table)
        if (is_formula_or_set(column) && has_row_for_each_case && !fs_column_typed(table, FS_COL_FACTOR))
            fs_give_up_column(column, "the rows are cases, and not combinations");
        else if (is_formula_or_set(column) && !holds_only_words(table, column))
            fs_give_up_column(column, "its values are not those that this name takes");
}

void fs_settle_combination_columns(fs_input_table *table)
{
    if (fs_column_typed(table, FS_COL_FACTOR) || find_matrix_of_factors(table))
        give_up_remarks(table);
    else
        find_formulas(table);
}

bool fs_has_factors(const fs_input_table *table)
{
    return fs_column_typed(table, FS_COL_FACTOR) || fs_column_typed(table, FS_COL_MATRIX_FACTOR);
}

bool fs_layout_needs(const fs_input_table *table, fs_column_id column)
{
    if (fs_input_table_find(table, FS_COL_MATRIX_FACTOR) || fs_input_table_find(table, FS_COL_FORMULA))
        return false;
    bool has_terms = fs_has_typed(table, FS_COL_TERM_CASE, FS_COL_FACTOR);
    return has_terms ? column >= FS_COL_COMBINATION && column <= FS_COL_FACTOR : column == FS_COL_FORMULA;
}
