#include "input/parse/open_table.h"

#include "input/parse/column_meanings.h"
#include "input/parse/column_units.h"
#include "input/parse/combination_columns.h"
#include "input/parse/header.h"
#include "input/parse/heading.h"

#include <string.h>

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

/* A near miss is read as the column that it resembles, so that its rows raise no further errors. */
static void refuse_near_miss(fs_input_table *table, fs_input_column *column, fs_log *log)
{
    const fs_cell *cell = column->heading;
    fs_key key = fs_key_of_column(column);
    column->typed = fs_is_note(&key) ? FS_NO_COLUMN : fs_nearest_column(table->kind, cell->value.text);
    column->certainty = FS_BY_NAME;
    if (column->typed != FS_NO_COLUMN)
        fs_error(log, fs_input_table_place(table, cell),
                 "unknown column '%s'; did you mean '%s'? If it is not input, begin its heading with 'note'",
                 fs_quote(cell->value).text, fs_schema_column(column->typed)->name);
}

static void read_heading(fs_input_table *table, const fs_cell *cell, bool may_name_a_case, fs_log *log)
{
    fs_input_column *column = fs_input_table_column_at(table, cell);
    column->heading = cell;
    if (cell->value.kind == FS_UNCOMPUTED || cell->value.kind == FS_ERROR_VALUE) {
        fs_error(log, fs_input_table_place(table, cell),
                 "this heading is a formula without a usable value; type the heading as text");
        column->refused = true;
    }
    if (cell->value.kind != FS_TEXT)
        return;
    fs_heading_meaning meaning = fs_read_heading(table->kind, cell->value.text);
    column->typed = meaning.column;
    column->certainty = meaning.certainty;
    bool is_known = meaning.column != FS_NO_COLUMN;
    if (is_known) /* a sheet called Cases may be the user's own notes */
        column->is_tentative = meaning.certainty != FS_BY_NAME || table->kind == FS_TABLE_CASES ||
                               fs_is_visitor(table->kind, meaning.column) ||
                               (fs_schema_column(meaning.column)->rules & FS_TENTATIVE);
    fs_read_column_unit(table, cell, meaning.unit, log);
    if (!is_known && column->typed == FS_NO_COLUMN && !may_name_a_case && table->kind != FS_TABLE_CASES)
        refuse_near_miss(table, column, log);
}

static void read_headings(fs_input_table *table, const fs_header *header, fs_log *log)
{
    bool may_name_cases = table->kind == FS_TABLE_COMBINATIONS && header->known == 1;
    for (int i = header->first; i < header->end; i++)
        if (fs_cell_is_filled(&table->sheet->cells[i]))
            read_heading(table, &table->sheet->cells[i], may_name_cases, log);
    fs_column_id start = table->kind == FS_TABLE_MEMBERS ? FS_COL_START : FS_COL_SPRING_START;
    for (int end = 0; end < 2 && header->ends[end] >= 0; end++)
        fs_input_table_column_at(table, &table->sheet->cells[header->ends[end]])->typed = start + end;
    for (int i = 0; i < table->width; i++) {
        const fs_cell *above = table->columns[i].heading
                                   ? NULL
                                   : fs_heading_above(table->sheet, header, table->kind, table->left + i);
        if (above)
            read_heading(table, above, false, log);
    }
}

/* A decimal comma anywhere in the table puts 1.500 in doubt. */
static bool has_decimal_comma(const fs_cell *cell)
{
    double number;
    const char *comma = cell->value.kind == FS_TEXT ? strchr(cell->value.text, ',') : NULL;
    return comma && comma == strrchr(comma, ',') && !strchr(comma, '.') &&
           fs_read_number(cell->value.text, 0, &number) == FS_READ_NUMBER;
}

static void find_first_values(fs_input_table *table)
{
    const fs_sheet *sheet = table->sheet;
    for (int i = table->first_cell; i < sheet->count; i++) {
        fs_input_column *column = fs_input_table_column_at(table, &sheet->cells[i]);
        if (!column->first && fs_cell_is_filled(&sheet->cells[i]))
            column->first = &sheet->cells[i];
    }
}

static void survey_rows(fs_input_table *table)
{
    const fs_sheet *sheet = table->sheet;
    int last_row = -1;
    for (const fs_cell *cell = &sheet->cells[table->first_cell]; cell < sheet->cells + sheet->count; cell++) {
        const fs_input_column *column = fs_input_table_column_at(table, cell);
        if (column->typed == FS_NO_COLUMN || !fs_cell_is_filled(cell))
            continue;
        table->row_count += cell->row != last_row;
        last_row = cell->row;
        if (!table->decimal_mark && fs_content_of(column) >= FS_IS_NUMBER && has_decimal_comma(cell))
            table->decimal_mark = FS_EITHER_MARK;
    }
}

static const fs_input_column *first_unknown_column(const fs_input_table *table)
{
    for (const fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        fs_key key = fs_key_of_column(column);
        if (column->typed == FS_NO_COLUMN && column->heading && column->first && !fs_is_note(&key))
            return column;
    }
    return NULL;
}

static void refuse_without_column(const fs_input_table *table, const fs_header *header, fs_column_id missing,
                                  fs_log *log)
{
    const char *kind = fs_schema_table(table->kind)->name, *name = fs_schema_column(missing)->name;
    fs_place place = fs_input_table_place(table, &table->sheet->cells[header->first]);
    if (first_unknown_column(table))
        fs_error(log, place,
                 "the header of %s has no column '%s'; rename the column that holds it to '%s', or add it",
                 kind, name, name);
    else
        fs_error(log, place, "the header of %s has no column '%s'; add it", kind, name);
}

static bool has_required_columns(const fs_input_table *table, const fs_header *header, fs_log *log)
{
    fs_column_id usual[FS_INPUT_COLUMNS];
    int count = fs_schema_columns(table->kind, usual);
    bool complete = true;
    for (int i = 0; i < count; i++) {
        bool is_required = table->kind == FS_TABLE_COMBINATIONS
                               ? fs_layout_needs(table, usual[i])
                               : fs_schema_column(usual[i])->rules & FS_REQUIRED;
        if (is_required && !fs_input_table_find(table, usual[i])) {
            refuse_without_column(table, header, usual[i], log);
            complete = false;
        }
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

/* Settings names its rows, so it can do without a header. */
static bool open_headless_settings(fs_input_table *table, int first, fs_arena *arena)
{
    const fs_cell *name = &table->sheet->cells[first];
    fs_cell *headings;
    if (!lay_out(table, arena) || !FS_NEW(arena, headings, 2))
        return false;
    for (int i = 0; i < 2; i++) {
        fs_column_id id = FS_COL_SETTING + i;
        headings[i] = (fs_cell){name->row, name[i].column, fs_text(fs_schema_column(id)->name)};
        *fs_input_table_column_at(table, &headings[i]) =
            (fs_input_column){.heading = &headings[i], .typed = id, .column = id, .factor = 1};
    }
    table->top_row = table->header_row = name->row;
    table->first_cell = first;
    find_first_values(table);
    survey_rows(table);
    return true;
}

static bool begins_with_setting(const fs_sheet *sheet, int first)
{
    return fs_end_of_row(sheet, first) - first >= 2 &&
           fs_schema_find_setting(fs_quote(sheet->cells[first].value).text) != FS_NO_COLUMN;
}

bool fs_input_table_open(fs_input_table *table, const fs_sheet *sheet, fs_table_id kind, fs_arena *arena,
                         fs_log *log)
{
    *table = (fs_input_table){.sheet = sheet,
                              .source = sheet,
                              .kind = kind,
                              .space = FS_SPACE,
                              .first_cell = sheet->count,
                              .decimal_mark = sheet->decimal_mark};
    int first = fs_next_filled(sheet, 0);
    if (first == sheet->count)
        return true;
    fs_header header = fs_find_header(sheet, kind);
    if (header.known == 0 && kind == FS_TABLE_SETTINGS && begins_with_setting(sheet, first))
        return open_headless_settings(table, first, arena);
    if (header.known == 0) {
        refuse_without_header(table, &sheet->cells[first], log);
        return false;
    }
    if (!lay_out(table, arena))
        return false;
    table->top_row = table->header_row = sheet->cells[header.first].row;
    table->first_cell = header.end;
    read_headings(table, &header, log);
    fs_read_rows_of_units(table, log);
    find_first_values(table);
    fs_settle_columns(table, log);
    survey_rows(table);
    /* A sheet with one known word and nothing under it may hold anything: its header was not found. */
    bool is_blank = table->row_count == 0 && (header.known > 1 || header.end == sheet->count);
    if (is_blank || has_required_columns(table, &header, log))
        return true;
    table->first_cell = sheet->count;
    table->row_count = 0;
    return false;
}
