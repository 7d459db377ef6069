/* What the sheets that are read hold and the model does not: columns, titles, stray values and bare rows. */
#include "input/parse/above_header.h"
#include "input/parse/unread.h"
#include "input/tables/reader.h"

void fs_skip_bare_row(fs_input *input, const fs_record *record, fs_ids *ids)
{
    if (ids)
        fs_ids_set_aside(ids, record, &input->arena);
    if (input->bare_rows++ == 0)
        input->first_bare_row = fs_record_place(record, record->given[0]);
}

bool fs_lists_targets_in_advance(const fs_input *input, const fs_input_table *table)
{
    bool names_members = fs_input_table_find(table, FS_COL_MEMBER) != NULL;
    bool names_nodes = fs_input_table_find(table, FS_COL_NODE) || table->kind == FS_TABLE_SUPPORTS;
    if (names_members != names_nodes &&
        table->row_count == (names_nodes ? input->model.node_count : input->model.member_count))
        return table->row_count > 1;
    int bare = 0;
    fs_record row;
    for (fs_record_start(&row, table, NULL); bare < 2 && fs_record_next(&row) && row.table == table;)
        bare += row.given_count - fs_given(&row, FS_COL_CASE) == 1 &&
                fs_schema_column(row.given[row.given_count - 1])->content == FS_IS_TEXT &&
                fs_schema_column(row.given[0])->content == FS_IS_TEXT;
    return bare == 2;
}

static bool is_in_a_table(const fs_sheet_use *use, const fs_cell *cell)
{
    for (int i = 0; i < use->table_count; i++) {
        const fs_input_table *table = use->tables[i];
        if (cell->row >= table->top_row &&
            fs_sheet_at(table->sheet, cell->row, cell->column).kind != FS_EMPTY)
            return true;
    }
    return false;
}

/* Two cells of a row such as "b, 10", "a, fixed" or "force, kN"; not "Job no, 2231". */
static bool look_like_input(const fs_cell *cell, const fs_cell *next)
{

    fs_key label = fs_key_of(fs_quote(cell->value).text);
    if (fs_cell_is_number(cell) || fs_cell_is_number(next))
        return !fs_key_mentions(&label, "job|project|date|sheet|page|revision");
    fs_id_text word = fs_quote(next->value);
    fs_column_id setting = fs_setting_shown_by(fs_quote(cell->value).text, word.text);
    return (setting != FS_NO_COLUMN && setting != FS_COL_TITLE) ||
           fs_schema_find_choice(FS_COL_SUPPORT, word.text) || fs_schema_find_choice(FS_COL_HINGE, word.text);
}

fs_cell_range fs_stray_cells(const fs_sheet_use *use)
{
    const fs_sheet *sheet = use->sheet;
    fs_cell_range stray = FS_NO_RANGE;
    for (int first = 0, end; use->is_cut && first < sheet->count; first = end) {
        end = fs_end_of_row(sheet, first);
        for (const fs_cell *cell = &sheet->cells[first]; cell + 1 < &sheet->cells[end]; cell++) {
            const fs_cell *next = cell + 1;
            if (is_in_a_table(use, cell) || is_in_a_table(use, next) || !look_like_input(cell, next))
                continue;
            fs_range_include(&stray, cell);
            fs_range_include(&stray, next);
        }
    }
    return stray;
}

static void find_unread_supports(fs_input *input, const fs_input_table *table)
{
    for (const fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        if (input->model.unread_supports.sheet || !fs_is_unread(table, column))
            continue;
        if (fs_suggests_supports(table, column) || table->kind == FS_TABLE_SUPPORTS)
            input->model.unread_supports =
                fs_input_table_place(table, column->heading ? column->heading : column->first);
    }
}

void fs_tell_of_unread_cells(fs_input *input)
{
    FS_FOR_EACH_TABLE (table, input) {
        fs_warn_of_unread_columns(table, input->log);
        fs_warn_of_text_above(table, input->units, input->log);
        find_unread_supports(input, table);
    }
    for (const fs_sheet_use *use = input->uses; use < input->uses + input->use_count; use++) {
        fs_cell_range stray = fs_stray_cells(use);
        if (stray.bottom >= 0)
            fs_warning(input->log, (fs_place){use->sheet->name, stray.top, stray.left},
                       "values in %s belong to no input table and are not read; if they are input, give them "
                       "a title such as Loads, and a header with that table's columns",
                       fs_address_of_range(stray).text);
    }
    if (input->bare_rows == 1)
        fs_note(input->log, input->first_bare_row, "this row holds only its id, and is skipped");
    else if (input->bare_rows > 1)
        fs_note(input->log, input->first_bare_row,
                "this row and %d more hold only their ids, and are skipped", input->bare_rows - 1);
}
