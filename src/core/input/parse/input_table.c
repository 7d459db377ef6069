#include "input/parse/input_table.h"

#include <string.h>

fs_place fs_input_table_place(const fs_input_table *table, const fs_cell *cell)
{
    return (fs_place){table->sheet->name, cell->row, cell->column};
}

fs_input_column *fs_input_table_column_at(const fs_input_table *table, const fs_cell *cell)
{
    return &table->columns[cell->column - table->left];
}

fs_input_column *fs_column_typed(const fs_input_table *table, fs_column_id typed)
{
    for (int i = 0; i < table->width; i++)
        if (table->columns[i].typed == typed && table->columns[i].first)
            return &table->columns[i];
    return NULL;
}

const fs_input_column *fs_input_table_find(const fs_input_table *table, fs_column_id column)
{
    const fs_input_column *found = NULL;
    for (int i = 0; i < table->width; i++)
        if (table->columns[i].column == column && (!found || (!found->first && table->columns[i].first)))
            found = &table->columns[i];
    return found;
}

int fs_count_rows(const fs_input_table *table)
{
    int count = 0;
    for (; table; table = table->next)
        count += table->row_count;
    return count;
}

bool fs_has_values(const fs_input_table *table, fs_column_id column)
{
    for (; table; table = table->next) {
        const fs_input_column *found = fs_input_table_find(table, column);
        if (found && found->first)
            return true;
    }
    return false;
}

bool fs_has_typed(const fs_input_table *table, fs_column_id first, fs_column_id last)
{
    for (int i = 0; i < table->width; i++)
        if (table->columns[i].typed >= first && table->columns[i].typed <= last)
            return true;
    return false;
}

fs_content fs_content_of(const fs_input_column *column)
{
    return column->typed == FS_NO_COLUMN ? FS_IS_ANY : fs_schema_column(column->typed)->content;
}

fs_key fs_key_of_column(const fs_input_column *column)
{
    return fs_heading_key(column->heading ? fs_quote(column->heading->value).text : "");
}

void fs_give_up_column(fs_input_column *column, const char *why)
{
    column->typed = column->column = FS_NO_COLUMN;
    column->has_unit = false;
    column->why_unread = why;
}

bool fs_read_flag(fs_column_id column, fs_value value, bool *yes)
{
    const fs_choice *choice = value.kind == FS_TEXT ? fs_schema_find_choice(column, value.text) : NULL;
    if (!choice)
        return fs_read_yes_or_no(value, yes);
    *yes = choice->value;
    return true;
}

bool fs_is_word_for_rigid(fs_value value)
{
    if (value.kind != FS_TEXT)
        return false;
    fs_id_text word = fs_quote(value);
    fs_key key = fs_key_of(word.text);
    return strcmp(word.text, "∞") == 0 ||
           (word.text[0] != '-' && fs_key_among(&key, "rigid|inf|infinite|infinity|inextensible"));
}

bool fs_says_rigid(fs_column_id column, fs_value value)
{
    return (column == FS_COL_A || column == FS_COL_EA) && fs_is_word_for_rigid(value);
}

bool fs_is_relative_stiffness(fs_column_id column, fs_value value)
{
    if (column < FS_COL_EI || column > FS_COL_EA || value.kind != FS_TEXT)
        return false;
    fs_key key = fs_key_of(value.text + strspn(value.text, "0123456789.,* "));
    return fs_key_among(&key, "EI|EA|AE|GJ");
}
