#include "input/parse/combination_columns.h"

/* With a column for each case, or for each combination, the headings are the user's own names. */
void fs_settle_combination_columns(fs_input_table *table)
{
    bool has_both_ids =
        fs_column_typed(table, FS_COL_COMBINATION) && fs_column_typed(table, FS_COL_TERM_CASE);
    if (has_both_ids || fs_column_typed(table, FS_COL_FACTOR))
        return;
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        fs_key key = fs_key_of_column(column);
        if (column->typed != FS_NO_COLUMN || !column->heading || !column->first || fs_is_note(&key) ||
            fs_is_row_counter(&key))
            continue;
        column->typed = FS_COL_MATRIX_FACTOR;
        column->certainty = FS_BY_RULE;
        column->is_tentative = true;
    }
}
