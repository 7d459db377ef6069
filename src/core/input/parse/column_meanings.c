#include "input/parse/column_meanings.h"

#include "input/parse/combination_columns.h"
#include "input/parse/heading.h"
#include "input/parse/panel_columns.h"
#include "input/parse/stress_columns.h"

#include <string.h>

static bool is_choice_of(fs_column_id column, const fs_cell *cell)
{
    return cell->value.kind == FS_TEXT && fs_schema_find_choice(column, cell->value.text);
}

/* True if the cell could be a value of its column. An error in a formula might be anything. */
static bool suits(const fs_input_column *column, const fs_cell *cell)
{
    const fs_column *described = fs_schema_column(column->typed);
    bool yes;
    double share;
    if (cell->value.kind == FS_ERROR_VALUE || cell->value.kind == FS_UNCOMPUTED)
        return column->certainty != FS_BY_VAGUE_RULE;
    if (described->content == FS_IS_FLAG)
        return fs_read_flag(column->typed, cell->value, &yes);
    if (column->typed == FS_COL_SELF_WEIGHT && fs_read_yes_or_no(cell->value, &yes))
        return true;
    if (described->content == FS_IS_RATIO &&
        (cell->value.kind == FS_DATE ||
         (cell->value.kind == FS_TEXT && fs_read_ratio(cell->value.text, 0, &share))))
        return true;
    if (described->content >= FS_IS_NUMBER)
        return fs_cell_is_number(cell) || fs_says_rigid(column->typed, cell->value) ||
               fs_is_relative_stiffness(column->typed, cell->value) ||
               (cell->value.kind == FS_TEXT && fs_read_percentage(cell->value.text, 0, &share));
    if (column->typed == FS_COL_MEMBER_TYPE)
        return is_choice_of(FS_COL_MEMBER_TYPE, cell) || is_choice_of(FS_COL_HINGE, cell);
    if (described->content == FS_IS_CHOICE || (described->choices && column->certainty == FS_BY_VAGUE_RULE))
        return is_choice_of(column->typed, cell);
    return true;
}

/* One value that fits shows that the heading is meant, and the others are then faults. A vague heading over
 * words needs them all to fit. */
static bool values_fit(const fs_input_table *table, const fs_input_column *column)
{
    bool needs_all = column->certainty == FS_BY_VAGUE_RULE && fs_content_of(column) == FS_IS_CHOICE;
    for (const fs_cell *cell = column->first; cell; cell = fs_next_below(table->sheet, cell))
        if (suits(column, cell) != needs_all)
            return !needs_all;
    return needs_all;
}

static void give_up_misfits(fs_input_table *table)
{
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        if (column->typed == FS_NO_COLUMN || !column->is_tentative || !column->first || column->refused)
            continue;
        /* The flags of a support are judged together, once the space is known. */
        bool is_support_flag = column->typed >= FS_COL_FIX_X && column->typed <= FS_COL_FIX_R;
        bool is_required = fs_schema_column(column->typed)->rules & FS_REQUIRED;
        if (!is_support_flag && !is_required && !values_fit(table, column))
            fs_give_up_column(column, "its values are not those that this name takes");
    }
}

/* A column `type` that begins with the textbook's V-K holds nothing else, so a slip in it is a fault. In
 * Hinges, `end` may say which end. */
static void find_hinge_column(fs_input_table *table)
{
    fs_input_column *type = fs_column_typed(table, FS_COL_MEMBER_TYPE),
                    *end = fs_column_typed(table, FS_COL_HINGE_END);
    if (type && is_choice_of(FS_COL_HINGE, type->first) && strchr(fs_quote(type->first->value).text, '-')) {
        type->typed = FS_COL_HINGE;
        type->is_tentative = false;
    }
    if (end && end->certainty == FS_BY_VAGUE_RULE && !suits(end, end->first) &&
        is_choice_of(FS_COL_HINGE, end->first)) {
        end->typed = FS_COL_HINGE;
        end->certainty = FS_BY_RULE;
    }
}

/* In Hinges, i and j are a member's ends and no properties. */
static void find_hinged_ends(fs_input_table *table)
{
    fs_input_column *ends[2] = {fs_column_typed(table, FS_COL_I), fs_column_typed(table, FS_COL_J)};
    for (int end = 0; end < 2; end++)
        if (ends[end] && strlen(fs_key_of_column(ends[end]).text) == 1)
            ends[end]->typed = FS_COL_HINGE_START + end;
}

/* Without faces to act on, Px is a force; without nodes, w is a distributed load and a or x a position. */
static void read_loads_by_targets(fs_input_table *table)
{
    bool has_faces = fs_column_typed(table, FS_COL_ELEMENT) || fs_column_typed(table, FS_COL_FACE) ||
                     fs_column_typed(table, FS_COL_PANEL);
    for (int i = 0; i < 3 && !has_faces; i++) {
        fs_input_column *traction = fs_column_typed(table, FS_COL_PX + i);
        if (traction && !traction->has_unit && !fs_column_typed(table, FS_COL_FX + i))
            traction->typed = FS_COL_FX + i;
    }
    fs_input_column *at = fs_column_typed(table, FS_COL_AT);
    if (at && at->certainty == FS_BY_VAGUE_RULE && fs_column_typed(table, FS_COL_NODE))
        fs_give_up_column(at, NULL);
    fs_input_column *w = fs_column_typed(table, FS_COL_W);
    if (w && !w->has_unit && !fs_column_typed(table, FS_COL_NODE) && !fs_column_typed(table, FS_COL_Q)) {
        fs_key key = fs_key_of_column(w);
        if (fs_key_among(&key, "w"))
            w->typed = FS_COL_Q;
    }
}

/* A steel table gives its sections' mass as w [kg/m] or W [lb/ft]. */
static bool may_be_own_weight(const fs_input_table *table, const fs_input_column *column)
{
    fs_id_text heading = fs_quote(column->heading->value);
    fs_key key = fs_key_of_column(column);
    return table->kind == FS_TABLE_MEMBERS && fs_key_among(&key, "w") &&
           (heading.text[0] == 'W' || strstr(heading.text, "kg"));
}

/* After a gap, a column of nodes or members begins a table of loads with rows of its own. */
static void give_up_loads_beside(fs_input_table *table)
{
    bool has_begun = false, after_gap = false, is_other_table = false;
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        after_gap |= has_begun && !column->heading && !column->first;
        has_begun |= column->typed != FS_NO_COLUMN;
        if (!after_gap || !column->heading)
            continue;
        fs_column_id in_loads = fs_read_heading(FS_TABLE_LOADS, fs_quote(column->heading->value).text).column;
        is_other_table |= in_loads == FS_COL_NODE || in_loads == FS_COL_MEMBER;
        if (is_other_table && fs_is_visitor(table->kind, column->typed))
            fs_give_up_column(column, "it belongs to a second table, which needs a sheet of its own");
    }
}

/* In Members, Fy may be a yield strength, Wy a section modulus and M a result; in Nodes, m may be a mass. */
static void give_up_stray_load_columns(fs_input_table *table)
{
    bool has_loads = false,
         places_forces = table->kind == FS_TABLE_NODES || fs_column_typed(table, FS_COL_AT);
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        bool is_force = column->typed >= FS_COL_FX && column->typed <= FS_COL_M;
        if (column->typed == FS_COL_FY && !places_forces && !column->has_unit)
            fs_give_up_column(
                column, "a force or moment on a member needs a column at, and the yield strength is fy");
        else if (is_force && !places_forces)
            fs_give_up_column(column, "a force or moment on a member needs a column at");
        else if (column->typed == FS_COL_M && fs_quote(column->heading->value).text[0] == 'm' &&
                 strlen(fs_key_of_column(column).text) == 1 && !column->has_unit)
            fs_give_up_column(column, "it may be a moment (M) or a mass (mass)");
        else if (column->typed == FS_COL_Q && may_be_own_weight(table, column))
            fs_give_up_column(column, "it may be the section's own weight");
        else if (fs_is_visitor(table->kind, column->typed) &&
                 fs_quote(column->heading->value).text[0] == 'W' && !column->has_unit)
            fs_give_up_column(column, NULL);
        has_loads |= column->first && fs_schema_is_load_value(column->typed);
    }
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++)
        if (!has_loads && column->typed != FS_NO_COLUMN && fs_is_visitor(table->kind, column->typed))
            fs_give_up_column(column, NULL);
}

/* Where no other column holds a node in place, the R of Rx is for restraint or reaction, not for rotation. */
static void find_restraints(fs_input_table *table)
{
    for (fs_column_id along = FS_COL_FIX_X; along <= FS_COL_FIX_Z; along++)
        if (fs_column_typed(table, along))
            return;
    if (!fs_column_typed(table, FS_COL_FIX_RX))
        return;
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        fs_key key = fs_key_of_column(column);
        if (column->typed >= FS_COL_FIX_RX && column->typed <= FS_COL_FIX_RZ &&
            fs_key_among(&key, "rx|ry|rz"))
            column->typed += FS_COL_FIX_X - FS_COL_FIX_RX;
    }
}

static bool is_spelled_exactly(const fs_input_column *column)
{
    const char *name = fs_schema_column(column->typed)->name;
    return strncmp(fs_quote(column->heading->value).text, name, strlen(name)) == 0;
}

static bool is_general_word(const fs_input_column *column)
{
    fs_key key = fs_key_of_column(column);
    return fs_is_row_counter(&key) || fs_key_among(&key, "name|label");
}

/* Positive if `a` is read and `b` is not, negative for the reverse, and 0 if the user must choose. */
static int compare_twins(const fs_input_table *table, const fs_input_column *a, const fs_input_column *b)
{
    bool is_id = fs_schema_table(table->kind)->runs[0].first == a->typed && table->kind != FS_TABLE_LOADS;
    bool is_property = (a->typed >= FS_COL_E && a->typed <= FS_COL_TF) || a->typed == FS_COL_IX;
    /* A catalogue's iy is not its Iy. */
    if ((is_property || is_id) && is_spelled_exactly(a) != is_spelled_exactly(b) &&
        a->certainty == b->certainty)
        return is_spelled_exactly(a) ? 1 : -1;
    /* "No." beside "Node" only counts the rows. */
    if (is_id && !is_spelled_exactly(a) && !is_spelled_exactly(b) && is_general_word(a) != is_general_word(b))
        return is_general_word(a) ? -1 : 1;
    if (a->certainty != b->certainty)
        return (int)a->certainty - (int)b->certainty;
    return a->is_tentative && !fs_schema_is_load_value(a->typed);
}

static void settle_twins(const fs_input_table *table, fs_input_column *earlier, fs_input_column *later,
                         fs_log *log)
{
    int order = compare_twins(table, earlier, later);
    if (order != 0) {
        fs_give_up_column(order > 0 ? later : earlier, "another column of the table has that meaning");
        return;
    }
    fs_error(log, fs_input_table_place(table, later->heading),
             "'%s' is the same column as '%s' in %s; keep one of them%s",
             fs_quote(later->heading->value).text, fs_quote(earlier->heading->value).text,
             fs_address_of(earlier->heading->row, earlier->heading->column).text,
             fs_schema_is_load_value(later->typed)
                 ? ", and give each load case rows of its own, named in a column case"
                 : "");
    later->refused = true;
}

static void find_twins(fs_input_table *table, fs_log *log)
{
    fs_input_column *seen[FS_INPUT_COLUMNS] = {NULL};
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        fs_column_id typed = column->typed;
        if (typed == FS_NO_COLUMN || typed == FS_COL_MATRIX_FACTOR || !column->first)
            continue;
        if (seen[typed])
            settle_twins(table, seen[typed], column, log);
        if (!seen[typed] || seen[typed]->typed == FS_NO_COLUMN)
            seen[typed] = column;
    }
}

void fs_settle_columns(fs_input_table *table, fs_log *log)
{
    if (table->kind == FS_TABLE_LOADS) {
        fs_settle_panel_columns(table);
        read_loads_by_targets(table);
    }
    if (table->kind == FS_TABLE_COMBINATIONS)
        fs_settle_combination_columns(table);
    if (table->kind == FS_TABLE_HINGES)
        find_hinged_ends(table);
    fs_settle_stress_columns(table, log);
    find_restraints(table);
    find_hinge_column(table);
    give_up_misfits(table);
    if (table->kind == FS_TABLE_NODES || table->kind == FS_TABLE_MEMBERS) {
        give_up_loads_beside(table);
        give_up_stray_load_columns(table);
    }
    find_twins(table, log);
    for (int i = 0; i < table->width; i++)
        table->columns[i].column = table->columns[i].typed;
}
