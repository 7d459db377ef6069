/* Which of its layouts a table of Combinations has. */
#ifndef FS_INPUT_COMBINATION_COLUMNS_H
#define FS_INPUT_COMBINATION_COLUMNS_H

#include "input/parse/input_table.h"

void fs_settle_combination_columns(fs_input_table *table);
/* True if the table's layout cannot do without that column. */
bool fs_layout_needs(const fs_input_table *table, fs_column_id column);
/* True if the table has a column `factor` or a matrix of factors, beside which a formula may be a remark. */
bool fs_has_factors(const fs_input_table *table);

/* Rather than like a name. */
bool fs_looks_like_formula(const fs_cell *cell);
/* True if one of the first few values under the heading does. */
bool fs_heads_formulas(const fs_sheet *sheet, const fs_cell *heading);
/* True for the heading `set`, or another name of it. */
bool fs_says_set(const fs_cell *cell);

#endif
