#include "input/parse/column_units.h"

#include <stdlib.h>
#include <string.h>

/* "density [kN/m3]" is a unit weight, and "w [kN/m]" no settlement. */
static void follow_unit(const fs_input_table *table, fs_input_column *column, const char *text)
{
    static const struct {
        const char *headings;
        fs_column_id meant;
    } other_meanings[] = {
        {"density|rho|gamma|weight|self weight", FS_COL_UNIT_WEIGHT},
        {"w|load|p", FS_COL_Q},
        {"fy", FS_COL_STRENGTH},
        {"w", FS_COL_MODULUS_W},
        {"wx", FS_COL_MODULUS_WX},
        {"wy", FS_COL_MODULUS_WY},
        {"wz", FS_COL_MODULUS_WZ},
        {"px", FS_COL_FX},
        {"py", FS_COL_FY},
        {"pz", FS_COL_FZ},
    };
    fs_unit unit;
    if (column->typed != FS_NO_COLUMN && fs_read_unit(text, fs_content_of(column), &unit) == FS_RIGHT_UNIT)
        return;
    if (column->typed == FS_COL_P && fs_read_unit(text, FS_IS_FORCE, &unit) == FS_RIGHT_UNIT)
        fs_give_up_column(column, "a force needs its direction");
    fs_key key = fs_key_of_column(column);
    for (int i = 0; i < FS_COUNT(other_meanings); i++) {
        fs_column_id meant = other_meanings[i].meant;
        if (fs_key_among(&key, other_meanings[i].headings) && fs_schema_holds(table->kind, meant) &&
            fs_read_unit(text, fs_schema_column(meant)->content, &unit) == FS_RIGHT_UNIT) {
            column->typed = meant;
            column->certainty = FS_BY_RULE;
            column->is_tentative = true;
        }
    }
}

static void refuse_unit(fs_input_table *table, const fs_cell *cell, const char *text, fs_unit_fit fit,
                        fs_log *log)
{
    fs_input_column *column = fs_input_table_column_at(table, cell);
    fs_content content = fs_content_of(column);
    const char *name = fs_schema_column(column->typed)->name;
    const fs_dimension *dimension = fs_dimension_of(content);
    fs_id_text typed = fs_quote(fs_text(text));
    fs_place place = fs_input_table_place(table, cell);
    if (fit == FS_RIGHT_UNIT)
        fs_error(log, place, "the heading gives %s a unit other than '%s'; keep one of the two", name,
                 typed.text);
    else if (content == FS_IS_NUMBER)
        fs_error(log, place, "%s is a pure number; remove '%s'", name, typed.text);
    else
        fs_error(log, place, "'%s' is not a %sunit of %s, which %s needs; use one such as %s", typed.text,
                 fit == FS_UNKNOWN_UNIT ? "known " : "", dimension->name, name, dimension->examples);
    column->refused = true;
}

static bool is_percent_sign(const char *text)
{
    fs_key key = fs_key_of(text);
    return fs_key_among(&key, "%|[%]|(%)|[%L]|(%L)");
}

void fs_read_column_unit(fs_input_table *table, const fs_cell *cell, const char *text, fs_log *log)
{
    fs_input_column *column = fs_input_table_column_at(table, cell);
    follow_unit(table, column, text);
    fs_content content = fs_content_of(column);
    if (content < FS_IS_NUMBER)
        return;
    if ((fs_schema_column(column->typed)->rules & FS_MAY_BE_SHARE) && !column->has_unit &&
        is_percent_sign(text)) {
        column->in_percent = true;
        return;
    }
    fs_unit unit;
    fs_unit_fit fit = fs_read_unit(text, content, &unit);
    if (fit == FS_NO_UNIT)
        return;
    if (fit == FS_RIGHT_UNIT && (!column->has_unit || column->unit.size == unit.size)) {
        if (!column->has_unit)
            column->unit_is_tentative = column->is_tentative || cell->row < column->heading->row;
        column->has_unit = true;
        column->unit = unit;
    } else if (fit != FS_RIGHT_UNIT && column->is_tentative &&
               !(fs_schema_column(column->typed)->rules & FS_REQUIRED)) {
        column->is_subgrade_modulus = column->typed == FS_COL_FOUNDATION &&
                                      fs_read_unit(text, FS_IS_UNIT_WEIGHT, &unit) == FS_RIGHT_UNIT;
        fs_give_up_column(column, "its unit is not one that this name takes");
    } else {
        refuse_unit(table, cell, text, fit, log);
    }
}

static bool is_bracketed(const char *text)
{
    text += strspn(text, " ");
    return *text == '[' || *text == '(';
}

/* A heading merged down over the row of units comes twice. */
static bool repeats_heading(const fs_input_table *table, const fs_cell *cell)
{
    const fs_cell *heading = fs_input_table_column_at(table, cell)->heading;
    return heading && abs(cell->row - heading->row) == 1 && heading->value.kind == FS_TEXT &&
           cell->value.kind == FS_TEXT && strcmp(cell->value.text, heading->value.text) == 0;
}

typedef enum { NOT_IN_UNITS, MAY_BE_IN_UNITS, SHOWS_UNITS } evidence;

/* Judged strictly, so that a load typed as a letter (N, g) is refused and not taken for a unit. Above the
 * header, a caption in brackets or one that happens to spell a unit is no unit either. */
static evidence evidence_of(const fs_input_table *table, const fs_cell *cell)
{
    const fs_input_column *column = fs_input_table_column_at(table, cell);
    if (column->typed == FS_NO_COLUMN || !fs_cell_is_filled(cell) || cell == column->heading)
        return MAY_BE_IN_UNITS;
    if (cell->value.kind != FS_TEXT || fs_cell_is_number(cell))
        return NOT_IN_UNITS;
    bool is_above = cell->row < table->header_row;
    if (repeats_heading(table, cell))
        return is_above ? MAY_BE_IN_UNITS : SHOWS_UNITS;
    const char *text = cell->value.text;
    fs_key key = fs_key_of(text);
    if (fs_content_of(column) < FS_IS_NUMBER) {
        if (fs_key_among(&key, "text|string"))
            return SHOWS_UNITS;
        bool is_label =
            fs_key_among(&key, "unit|units|jednotka|jednotky|jednostka|jednostki|integer|yes/no|1/0");
        return is_above || is_label || is_bracketed(text) ? MAY_BE_IN_UNITS : NOT_IN_UNITS;
    }
    fs_unit unit;
    fs_unit_fit fit = fs_read_unit(text, fs_content_of(column), &unit);
    if (is_above)
        return fit == FS_RIGHT_UNIT ? SHOWS_UNITS : MAY_BE_IN_UNITS;
    if (strcmp(key.text, "g") == 0)
        return MAY_BE_IN_UNITS;
    return is_bracketed(text) || is_percent_sign(text) || fit != FS_UNKNOWN_UNIT ? SHOWS_UNITS
                                                                                 : MAY_BE_IN_UNITS;
}

static bool is_row_of_units(const fs_input_table *table, int first, int end)
{
    bool found = false;
    for (int i = first; i < end; i++) {
        evidence seen = evidence_of(table, &table->sheet->cells[i]);
        if (seen == NOT_IN_UNITS)
            return false;
        found |= seen == SHOWS_UNITS;
    }
    return found;
}

static bool read_row_of_units(fs_input_table *table, int first, fs_log *log)
{
    int end = fs_end_of_row(table->sheet, first);
    if (!is_row_of_units(table, first, end))
        return false;
    for (const fs_cell *cell = &table->sheet->cells[first]; cell < &table->sheet->cells[end]; cell++) {
        const fs_input_column *column = fs_input_table_column_at(table, cell);
        if (cell->value.kind != FS_TEXT || !column->heading || cell == column->heading ||
            repeats_heading(table, cell))
            continue;
        fs_key key = fs_key_of(cell->value.text);
        if (!fs_key_among(&key, "text|number|unitless|none|unit|units"))
            fs_read_column_unit(table, cell, cell->value.text, log);
    }
    return true;
}

void fs_read_rows_of_units(fs_input_table *table, fs_log *log)
{
    const fs_sheet *sheet = table->sheet;
    int below = fs_next_filled(sheet, table->first_cell);
    if (below < sheet->count && read_row_of_units(table, below, log))
        table->first_cell = fs_end_of_row(sheet, below);
    int above = fs_sheet_row_start(sheet, table->header_row - 1);
    if (sheet->cells[above].row < table->header_row && read_row_of_units(table, above, log))
        table->top_row = table->header_row - 1;
}
