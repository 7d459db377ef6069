/* From the model back to the cells that it was read from. */
#include "input/schema/names.h"
#include "input/tables/reader.h"

#include <string.h>

static const fs_input_table *table_at(const fs_input *input, int index)
{
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++)
        if (input->tables[kind].sheet && index-- == 0)
            return &input->tables[kind];
    return NULL;
}

int fs_input_sheet_count(const fs_input *input)
{
    int count = 0;
    while (table_at(input, count))
        count++;
    return count;
}

fs_input_sheet fs_input_sheet_at(const fs_input *input, int index)
{
    const fs_input_table *table = table_at(input, index);
    return (fs_input_sheet){table->sheet, fs_schema_table(table->kind)->name, table->header_row};
}

fs_value fs_input_understood(const fs_input *input, int index, const fs_cell *cell)
{
    const fs_input_table *table = table_at(input, index);
    if (cell->value.kind != FS_TEXT || table->first_cell == table->sheet->count ||
        cell->row < table->sheet->cells[table->first_cell].row)
        return cell->value;
    fs_column_id column = fs_input_table_column_at(table, cell)->typed;
    if (column == FS_NO_COLUMN)
        return cell->value;
    if (fs_is_blank(cell->value.text))
        return fs_empty();
    double number;
    if (fs_schema_column(column)->content < FS_IS_NUMBER)
        return fs_id_value(cell->value.text);
    return fs_read_number(cell->value.text, table->decimal_mark, &number) == FS_READ_NUMBER
               ? fs_number(number)
               : cell->value;
}

/* Ranges of one sheet share its name, but each has its own copy of it. */
static const fs_input_table *table_of(const fs_input *input, fs_place place)
{
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++)
        if (input->tables[kind].sheet && input->tables[kind].sheet->name == place.sheet)
            return &input->tables[kind];
    return NULL;
}

static fs_column_id column_named(const fs_input_table *table, const char *name)
{
    for (fs_column_id column = 0; column < FS_INPUT_COLUMNS; column++)
        if (fs_schema_holds(table->kind, column) && strcmp(fs_schema_column(column)->name, name) == 0)
            return fs_schema_column_in(column, table->space);
    return FS_NO_COLUMN;
}

/* Reading has found every id already, so a copy of the index has nothing left to add to the original. */
static int index_named(const fs_ids *ids, fs_record *record, fs_column_id column)
{
    fs_ids copy = *ids;
    return fs_ids_refer(&copy, record, column);
}

static void borrow(const fs_ids *lender, fs_record *record, fs_column_id column)
{
    int index = index_named(lender, record, column);
    if (index >= 0)
        fs_record_borrow(record, lender->table, lender->items[index].first_cell);
}

fs_origin fs_input_origin(const fs_input *input, fs_place row, const char *name)
{
    fs_origin origin = {.place = FS_NOWHERE, .factor = 1};
    const fs_input_table *table = table_of(input, row);
    fs_column_id column = table ? column_named(table, name) : FS_NO_COLUMN;
    if (column == FS_NO_COLUMN)
        return origin;
    fs_record record;
    fs_record_start(&record, table, NULL);
    int first_cell = fs_sheet_row_start(table->sheet, row.row);
    record.next_cell = first_cell > table->first_cell ? first_cell : table->first_cell;
    if (!fs_record_next(&record) || record.row != row.row)
        return origin;
    borrow(&input->sections, &record, FS_COL_SECTION);
    borrow(&input->materials, &record, FS_COL_MATERIAL);

    const fs_entry *entry = &record.entries[column];
    const fs_input_column *source = entry->cell ? fs_input_table_column_at(entry->table, entry->cell)
                                                : fs_input_table_find(table, column);
    if (!source)
        return origin;
    origin.place = fs_record_place(&record, column);
    origin.given = entry->cell != NULL;
    origin.value =
        column == FS_COL_POINT && origin.given ? index_named(&input->nodes, &record, column) : entry->number;
    origin.factor = source->factor;
    return origin;
}
