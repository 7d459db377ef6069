#include "input/parse/input_table.h"

#include "base/text.h"
#include "input/parse/header.h"
#include "input/schema/names.h"

#include <string.h>

bool fs_cell_is_filled(const fs_cell *cell)
{
    return cell->value.kind != FS_TEXT || !fs_is_blank(cell->value.text);
}

int fs_end_of_row(const fs_sheet *sheet, int index)
{
    int row = sheet->cells[index].row;
    while (index < sheet->count && sheet->cells[index].row == row)
        index++;
    return index;
}

fs_place fs_input_table_place(const fs_input_table *table, const fs_cell *cell)
{
    return (fs_place){table->sheet->name, cell->row, cell->column};
}

fs_input_column *fs_input_table_column_at(const fs_input_table *table, const fs_cell *cell)
{
    return &table->columns[cell->column - table->left];
}

const fs_input_column *fs_input_table_find(const fs_input_table *table, fs_column_id column)
{
    const fs_input_column *found = NULL;
    for (int i = 0; i < table->width; i++)
        if (table->columns[i].column == column && (!found || (!found->first && table->columns[i].first)))
            found = &table->columns[i];
    return found;
}

static fs_content content_of(const fs_input_column *column)
{
    return column->typed == FS_NO_COLUMN ? FS_IS_ANY : fs_schema_column(column->typed)->content;
}

/* The index of the first filled cell from `index` on, or the number of cells. */
static int next_filled(const fs_sheet *sheet, int index)
{
    while (index < sheet->count && !fs_cell_is_filled(&sheet->cells[index]))
        index++;
    return index;
}

static bool lay_out(fs_input_table *table, fs_arena *arena)
{
    int left = FS_SHEET_COLUMNS, right = 0;
    for (const fs_cell *cell = table->sheet->cells; cell < table->sheet->cells + table->sheet->count;
         cell++) {
        left = cell->column < left ? cell->column : left;
        right = cell->column > right ? cell->column : right;
    }
    if (!FS_NEW(arena, table->columns, right - left + 1))
        return false;
    table->left = left;
    table->width = right - left + 1;
    for (int i = 0; i < table->width; i++)
        table->columns[i] = (fs_input_column){.typed = FS_NO_COLUMN, .column = FS_NO_COLUMN, .factor = 1};
    return true;
}

/* `cell` is the heading, or the cell under it in a row of units. */
static void read_unit(fs_input_table *table, const fs_cell *cell, const char *text, fs_log *log)
{
    fs_input_column *column = fs_input_table_column_at(table, cell);
    fs_content content = content_of(column);
    fs_unit unit;
    fs_unit_fit fit = content >= FS_IS_NUMBER && *text ? fs_read_unit(text, content, &unit) : FS_NO_UNIT;
    if (fit == FS_NO_UNIT)
        return;
    if (fit == FS_RIGHT_UNIT && (!column->has_unit || column->unit.size == unit.size)) {
        column->has_unit = true;
        column->unit = unit;
        return;
    }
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

/* A near miss is read as the column that it resembles, so that its rows raise no further errors. */
static void read_heading(fs_input_table *table, const fs_cell *cell, fs_log *log)
{
    fs_input_column *column = fs_input_table_column_at(table, cell);
    fs_place place = fs_input_table_place(table, cell);
    column->heading = cell;
    if (cell->value.kind == FS_UNCOMPUTED || cell->value.kind == FS_ERROR_VALUE) {
        fs_error(log, place, "this heading is a formula without a usable value; type the heading as text");
        column->refused = true;
    }
    if (cell->value.kind != FS_TEXT)
        return;
    const char *unit;
    column->typed = fs_read_heading(table->kind, cell->value.text, &unit);
    fs_key key = fs_heading_key(cell->value.text);
    if (column->typed == FS_NO_COLUMN && !fs_is_note(&key)) {
        column->typed = fs_nearest_column(table->kind, cell->value.text);
        if (column->typed != FS_NO_COLUMN)
            fs_error(
                log, place,
                "unknown column '%s'; did you mean '%s'? If it is not input, begin its heading with 'note'",
                fs_quote(cell->value).text, fs_schema_column(column->typed)->name);
        return;
    }
    read_unit(table, cell, unit, log);
}

static void read_headings(fs_input_table *table, const fs_header *header, fs_log *log)
{
    for (int i = header->first; i < header->end; i++)
        if (fs_cell_is_filled(&table->sheet->cells[i]))
            read_heading(table, &table->sheet->cells[i], log);
    fs_column_id start = table->kind == FS_TABLE_MEMBERS ? FS_COL_START : FS_COL_SPRING_START;
    for (int end = 0; end < 2 && header->ends[end] >= 0; end++)
        fs_input_table_column_at(table, &table->sheet->cells[header->ends[end]])->typed = start + end;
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
    return heading && cell->row == heading->row + 1 && heading->value.kind == FS_TEXT &&
           cell->value.kind == FS_TEXT && strcmp(cell->value.text, heading->value.text) == 0;
}

/* Judged strictly, so that a load typed as a letter (N, g) is refused and not taken for a unit. */
static bool is_row_of_units(const fs_input_table *table, int first, int end)
{
    bool found = false;
    for (const fs_cell *cell = &table->sheet->cells[first]; cell < &table->sheet->cells[end]; cell++) {
        fs_content content = content_of(fs_input_table_column_at(table, cell));
        if (fs_input_table_column_at(table, cell)->typed == FS_NO_COLUMN || !fs_cell_is_filled(cell))
            continue;
        if (cell->value.kind != FS_TEXT)
            return false;
        const char *text = cell->value.text;
        fs_key key = fs_key_of(text);
        double number;
        fs_unit unit;
        if (repeats_heading(table, cell)) {
            found = true;
        } else if (content < FS_IS_NUMBER) {
            if (!is_bracketed(text) &&
                !fs_key_among(&key, "unit|units|jednotka|jednotky|jednostka|jednostki"))
                return false;
        } else if (fs_read_number(text, 0, &number) != FS_NOT_A_NUMBER) {
            return false;
        } else if (strcmp(key.text, "g") != 0) {
            found |= is_bracketed(text) || fs_read_unit(text, content, &unit) != FS_UNKNOWN_UNIT;
        }
    }
    return found;
}

static void read_row_of_units(fs_input_table *table, fs_log *log)
{
    const fs_sheet *sheet = table->sheet;
    int first = next_filled(sheet, table->first_cell);
    if (first == sheet->count || !is_row_of_units(table, first, fs_end_of_row(sheet, first)))
        return;
    table->first_cell = fs_end_of_row(sheet, first);
    for (int i = first; i < table->first_cell; i++)
        if (sheet->cells[i].value.kind == FS_TEXT && !repeats_heading(table, &sheet->cells[i]))
            read_unit(table, &sheet->cells[i], sheet->cells[i].value.text, log);
}

/* A decimal comma anywhere in the table puts 1.500 in doubt. */
static bool has_decimal_comma(const fs_cell *cell)
{
    double number;
    const char *comma = cell->value.kind == FS_TEXT ? strchr(cell->value.text, ',') : NULL;
    return comma && comma == strrchr(comma, ',') && !strchr(comma, '.') &&
           fs_read_number(cell->value.text, 0, &number) == FS_READ_NUMBER;
}

static void survey_rows(fs_input_table *table)
{
    const fs_sheet *sheet = table->sheet;
    int last_row = -1;
    for (const fs_cell *cell = &sheet->cells[table->first_cell]; cell < sheet->cells + sheet->count; cell++) {
        fs_input_column *column = fs_input_table_column_at(table, cell);
        if (!fs_cell_is_filled(cell))
            continue;
        if (!column->first)
            column->first = cell;
        if (column->typed == FS_NO_COLUMN)
            continue;
        table->row_count += cell->row != last_row;
        last_row = cell->row;
        if (!table->decimal_mark && content_of(column) >= FS_IS_NUMBER && has_decimal_comma(cell))
            table->decimal_mark = FS_EITHER_MARK;
    }
}

/* In Members a column headed "type" may hold the textbook's V-K, or only a label such as "beam". */
static void find_member_types(fs_input_table *table)
{
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        if (!column->heading || column->heading->value.kind != FS_TEXT || !column->first)
            continue;
        fs_key key = fs_heading_key(column->heading->value.text);
        if (fs_key_among(&key, "type|member type|typ") &&
            fs_schema_find_choice(FS_COL_HINGE, fs_quote(column->first->value).text))
            column->typed = FS_COL_HINGE;
    }
}

static bool is_spelled_exactly(const fs_input_column *column)
{
    const char *name = fs_schema_column(column->typed)->name;
    return strncmp(fs_quote(column->heading->value).text, name, strlen(name)) == 0;
}

/* Two columns with values may not mean the same, but a catalogue's iy is not its Iy. */
static void settle_twins(fs_input_table *table, fs_input_column *earlier, fs_input_column *later, fs_log *log)
{
    bool is_property = later->typed >= FS_COL_E && later->typed <= FS_COL_TF;
    bool is_id = fs_schema_table(table->kind)->runs[0].first == later->typed && table->kind != FS_TABLE_LOADS;
    if ((is_property || is_id) && is_spelled_exactly(earlier) != is_spelled_exactly(later)) {
        (is_spelled_exactly(earlier) ? later : earlier)->typed = FS_NO_COLUMN;
        return;
    }
    fs_error(log, fs_input_table_place(table, later->heading),
             "'%s' is the same column as '%s' in %s; keep one of them", fs_quote(later->heading->value).text,
             fs_quote(earlier->heading->value).text,
             fs_address_of(earlier->heading->row, earlier->heading->column).text);
    later->refused = true;
}

static void find_twins(fs_input_table *table, fs_log *log)
{
    fs_input_column *seen[FS_INPUT_COLUMNS] = {NULL};
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        fs_column_id typed = column->typed;
        if (typed == FS_NO_COLUMN || !column->first)
            continue;
        if (seen[typed])
            settle_twins(table, seen[typed], column, log);
        if (!seen[typed] || seen[typed]->typed == FS_NO_COLUMN)
            seen[typed] = column;
    }
}

static void warn_if_unread(const fs_input_table *table, const fs_input_column *column, fs_log *log)
{
    if (column->typed != FS_NO_COLUMN || !column->first || column->refused)
        return;
    if (!column->heading) {
        fs_warning(
            log, fs_input_table_place(table, column->first),
            "this column has no heading and is not read; give it one, or head it 'note' (in a CSV file, "
            "look for a decimal comma outside quotes)");
        return;
    }
    fs_id_text heading = fs_quote(column->heading->value);
    fs_key key = fs_key_of(heading.text);
    if (!fs_is_note(&key))
        fs_warning(
            log, fs_input_table_place(table, column->heading),
            "the column '%s' is not one of %s and is not read; if that is meant, begin its heading with "
            "'note'",
            heading.text, fs_schema_table(table->kind)->name);
}

/* Sorting a sheet with its header can leave rows above it. */
static void warn_of_row_above(const fs_input_table *table, const fs_header *header, fs_log *log)
{
    int numbers = 0, first = header->first;
    for (; first > 0 && table->sheet->cells[first - 1].row == table->header_row - 1; first--) {
        const fs_cell *cell = &table->sheet->cells[first - 1];
        if (content_of(fs_input_table_column_at(table, cell)) < FS_IS_NUMBER)
            continue;
        if (cell->value.kind != FS_NUMBER)
            return;
        numbers++;
    }
    if (numbers > 0 && header->first - first >= 2)
        fs_warning(
            log, fs_input_table_place(table, &table->sheet->cells[first]),
            "this row lies above the header and is not read; move it below, or leave a blank row between");
}

static bool has_required_columns(const fs_input_table *table, const fs_header *header, fs_log *log)
{
    fs_column_id usual[FS_INPUT_COLUMNS];
    int count = fs_schema_columns(table->kind, usual);
    bool complete = true;
    for (int i = 0; i < count; i++)
        if ((fs_schema_column(usual[i])->rules & FS_REQUIRED) && !fs_input_table_find(table, usual[i])) {
            fs_error(log, fs_input_table_place(table, &table->sheet->cells[header->first]),
                     "the header of %s has no column '%s'; add it", fs_schema_table(table->kind)->name,
                     fs_schema_column(usual[i])->name);
            complete = false;
        }
    return complete;
}

static void refuse_without_header(const fs_input_table *table, const fs_cell *first, fs_log *log)
{
    fs_column_id usual[FS_INPUT_COLUMNS];
    fs_schema_columns(table->kind, usual);
    fs_error(
        log, fs_input_table_place(table, first),
        "no header of the table %s was found; put one above the values ('%s', '%s' and so on), or rename "
        "the sheet if it is not input",
        fs_schema_table(table->kind)->name, fs_schema_column(usual[0])->name,
        fs_schema_column(usual[1])->name);
}

bool fs_input_table_open(fs_input_table *table, const fs_sheet *sheet, fs_table_id kind, fs_arena *arena,
                         fs_log *log)
{
    *table = (fs_input_table){.sheet = sheet,
                              .kind = kind,
                              .space = FS_SPACE,
                              .first_cell = sheet->count,
                              .decimal_mark = sheet->decimal_mark};
    int first = next_filled(sheet, 0);
    if (first == sheet->count)
        return true;
    fs_header header = fs_find_header(sheet, kind);
    if (header.known == 0) {
        refuse_without_header(table, &sheet->cells[first], log);
        return false;
    }
    if (!lay_out(table, arena))
        return false;
    table->header_row = sheet->cells[header.first].row;
    table->first_cell = header.end;
    read_headings(table, &header, log);
    read_row_of_units(table, log);
    survey_rows(table);
    if (kind == FS_TABLE_MEMBERS)
        find_member_types(table);
    find_twins(table, log);
    for (int i = 0; i < table->width; i++) {
        table->columns[i].column = table->columns[i].typed;
        warn_if_unread(table, &table->columns[i], log);
    }
    warn_of_row_above(table, &header, log);
    /* A sheet with one known word and nothing under it may hold anything: its header was not found. */
    bool is_blank = table->row_count == 0 && (header.known > 1 || header.end == sheet->count);
    if (is_blank || has_required_columns(table, &header, log))
        return true;
    table->first_cell = sheet->count;
    table->row_count = 0;
    return false;
}
