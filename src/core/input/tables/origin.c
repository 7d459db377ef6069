/* From the model back to the cells that it was read from. */
#include "input/tables/reader.h"

#include <string.h>

int fs_input_sheet_count(const fs_input *input)
{
    return input->sheets_read_count;
}

fs_input_sheet fs_input_sheet_at(const fs_input *input, int index)
{
    const fs_sheet_use *use = input->sheets_read[index];
    const fs_input_table *first = use->tables[0];
    fs_input_sheet read = {use->sheet, fs_schema_table(first->kind)->name, first->header_row, first->top_row,
                           use->table_count > 1};
    if (read.holds_several)
        read.table = use->sheet->name;
    for (int i = 1; i < use->table_count; i++)
        read.top_row = use->tables[i]->top_row < read.top_row ? use->tables[i]->top_row : read.top_row;
    return read;
}

/* The table whose header or rows that place of the sheet lies in, or NULL. */
static const fs_input_table *table_around(const fs_sheet_use *use, int row, int column)
{
    for (int i = 0; i < use->table_count; i++) {
        const fs_input_table *table = use->tables[i];
        if (table->width > 0 && row >= table->header_row &&
            row <= table->sheet->cells[table->sheet->count - 1].row && column >= table->left &&
            column < table->left + table->width)
            return table;
    }
    return NULL;
}

static bool is_below_header(const fs_input_table *table, int row)
{
    return table->first_cell < table->sheet->count && row >= table->sheet->cells[table->first_cell].row;
}

fs_cell_role fs_input_role_of(const fs_input *input, int index, int row, int column)
{
    const fs_input_table *table = table_around(input->sheets_read[index], row, column);
    if (!table)
        return FS_IN_TITLE;
    if (row == table->header_row)
        return FS_IN_HEADER;
    fs_column_id typed = table->columns[column - table->left].typed;
    bool is_load_size = (typed >= FS_COL_FX && typed <= FS_COL_M) ||
                        (typed >= FS_COL_QX && typed <= FS_COL_QM) || typed == FS_COL_Q;
    return is_load_size ? FS_IN_LOAD_SIZE : FS_IN_OTHER_VALUE;
}

fs_value fs_input_understood(const fs_input *input, int index, const fs_cell *cell)
{
    const fs_input_table *table = table_around(input->sheets_read[index], cell->row, cell->column);
    if (!table || !is_below_header(table, cell->row))
        return cell->value;
    fs_column_id column = fs_input_table_column_at(table, cell)->typed;
    bool yes;
    if (column == FS_COL_SELF_WEIGHT && fs_read_yes_or_no(cell->value, &yes))
        return fs_number(yes);
    if (column == FS_NO_COLUMN || cell->value.kind != FS_TEXT)
        return cell->value;
    if (fs_is_blank(cell->value.text))
        return fs_empty();
    if (fs_schema_column(column)->content < FS_IS_NUMBER)
        return fs_id_value(cell->value.text);
    fs_value number = fs_number(0);
    if (fs_read_number(cell->value.text, table->decimal_mark, &number.number) == FS_READ_NUMBER)
        return number;
    number.percent = fs_read_percentage(cell->value.text, table->decimal_mark, &number.number);
    return number.percent ? number : cell->value;
}

/* Tables on one sheet share its name, but each has its own copy of it. */
static const fs_input_table *table_of(const fs_input *input, fs_place place)
{
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++)
        for (const fs_input_table *table = &input->tables[kind]; table && table->sheet; table = table->next)
            if (table->sheet->name == place.sheet)
                return table;
    return NULL;
}

static fs_column_id column_named(const fs_input_table *table, const char *name)
{
    for (fs_column_id column = 0; column < FS_INPUT_COLUMNS; column++)
        if (fs_schema_holds(table->kind, column) && strcmp(fs_schema_column(column)->name, name) == 0)
            return fs_schema_column_in(column, table->space);
    return FS_NO_COLUMN;
}

/* Reads the row once more, as the model's reader did. That has looked up every id already, so the indexes of
 * ids have nothing left to add, and the input does not change. */
static bool read_again(const fs_input *finished, const fs_input_table *table, int row, fs_record *record)
{
    fs_input *input = (fs_input *)finished;
    fs_record_start(record, table, NULL);
    int first_cell = fs_sheet_row_start(table->sheet, row);
    record->next_cell = first_cell > table->first_cell ? first_cell : table->first_cell;
    if (!fs_record_next(record) || record->table != table || record->row != row)
        return false;
    if (table->kind == FS_TABLE_MEMBERS)
        fs_borrow_hinges(input, record, fs_ids_refer(&input->members, record, FS_COL_MEMBER_ID));
    if (table->kind == FS_TABLE_MEMBERS || table->kind == FS_TABLE_ELEMENTS)
        fs_borrow_properties(input, record);
    if (table->kind == FS_TABLE_MEMBERS)
        fs_settle_second_moments(&input->model, record);
    fs_settle_downward_loads(input, record);
    return true;
}

/* In a matrix of factors, the place is that of the factor itself. */
static fs_column_id factor_at(fs_record *record, fs_place place)
{
    const fs_sheet *sheet = record->table->sheet;
    for (int i = record->first_cell; i < record->next_cell; i++)
        if (sheet->cells[i].column == place.column)
            fs_record_read(record, FS_COL_MATRIX_FACTOR, &sheet->cells[i]);
    return FS_COL_MATRIX_FACTOR;
}

fs_origin fs_input_origin(const fs_input *input, fs_place row, const char *name)
{
    fs_origin origin = {.place = FS_NOWHERE, .factor = 1};
    const fs_input_table *table = table_of(input, row);
    fs_column_id column = table ? column_named(table, name) : FS_NO_COLUMN;
    fs_record record;
    if (column == FS_NO_COLUMN || !read_again(input, table, row.row, &record))
        return origin;
    if (column == FS_COL_FACTOR && fs_input_table_find(table, FS_COL_MATRIX_FACTOR))
        column = factor_at(&record, row);

    const fs_entry *entry = &record.entries[column];
    if (entry->is_listed)
        return (fs_origin){.place = FS_NOWHERE, .value = entry->number, .factor = 1, .is_listed = true};
    const fs_input_column *empty = entry->cell ? NULL : fs_input_table_find(table, column);
    if (!entry->cell && !empty)
        return origin;
    origin.place = fs_record_place(&record, column);
    origin.given = entry->cell != NULL;
    origin.value = entry->number;
    origin.factor = empty ? empty->factor : entry->factor;
    origin.is_share = entry->is_share;
    if (column == FS_COL_POINT && origin.given) {
        fs_ids nodes = input->nodes;
        origin.value = fs_ids_refer(&nodes, &record, column);
    }
    return origin;
}
