/* Columns of rigid ends, eccentricities and beds. They change the structure, and people head other things so
 * too; where that is likely the column is warned of and not read. */
#include "input/parse/space.h"
#include "input/tables/reader.h"

#include <string.h>

static bool holds_only_flags(const fs_input_table *table, const fs_input_column *column)
{
    bool yes, any = false;
    for (const fs_cell *cell = column->first; cell; cell = fs_next_below(table->sheet, cell)) {
        if (!fs_read_yes_or_no(cell->value, &yes))
            return false;
        any |= yes;
    }
    return any;
}

static const char *doubt_of_rigid_end(const fs_input_table *table, const fs_input_column *column)
{
    fs_key key = fs_key_of_column(column);
    bool has_start = false;
    for (int i = 0; i < table->width; i++)
        has_start |= table->columns[i].typed == FS_COL_RIGID_START;
    if (!has_start && column->certainty != FS_BY_NAME && fs_key_mentions(&key, "end"))
        return "it may mean one end or both";
    bool is_spelled = strchr(fs_quote(column->heading->value).text, '_') && column->certainty == FS_BY_NAME;
    return !is_spelled && !column->has_unit && holds_only_flags(table, column)
               ? "its 1 may mean yes, and not a length"
               : NULL;
}

static const char *doubt_of_eccentricity(const fs_input_table *table, const fs_input_column *column)
{
    if (table->kind != FS_TABLE_MEMBERS)
        return "outside Members it may say where the centroid is";
    bool may_be_modulus = column->certainty == FS_BY_NAME && !column->has_unit &&
                          fs_quote(column->heading->value).text[0] == 'E';
    return may_be_modulus ? "with a capital it may be a modulus" : NULL;
}

static bool has_ground_springs(const fs_input *input)
{
    for (fs_column_id column = FS_COL_KU; column <= FS_COL_KW; column++)
        if (fs_has_nonzero(&input->tables[FS_TABLE_NODES], column) ||
            fs_has_nonzero(&input->tables[FS_TABLE_SUPPORTS], column))
            return true;
    return input->tables[FS_TABLE_SPRINGS].row_count > 0;
}

static const char *doubt_of_foundation(const fs_input *input, const fs_input_column *column)
{
    fs_key key = fs_key_of_column(column);
    if (column->certainty == FS_BY_NAME)
        return NULL;
    if (!column->has_unit && fs_key_mentions(&key, "subgrade|soil|mod|coef"))
        return "without a unit it may be per area, and not per length";
    return has_ground_springs(input) ? "the model has springs, which may stand for it already" : NULL;
}

static const char *doubt_of(const fs_input *input, const fs_input_table *table, const fs_input_column *column)
{
    switch (column->typed) {
    case FS_COL_RIGID_START:
    case FS_COL_RIGID_END:
        return doubt_of_rigid_end(table, column);
    case FS_COL_EY:
    case FS_COL_EZ:
        return doubt_of_eccentricity(table, column);
    case FS_COL_FOUNDATION:
        return doubt_of_foundation(input, column);
    default:
        return NULL;
    }
}

/* Beside springs it is the user's own working for them. */
static void refuse_subgrade_modulus(fs_input *input, const fs_input_table *table, fs_input_column *column)
{
    if (has_ground_springs(input) || fs_has_values(table, FS_COL_FOUNDATION))
        return;
    fs_error(input->log, fs_input_table_place(table, column->heading),
             "this is a modulus of subgrade reaction, per area of contact; multiply it by the width that "
             "rests on the soil, and head the column foundation, with a unit such as [kN/m2]");
    column->refused = true;
}

void fs_settle_joint_columns(fs_input *input)
{
    FS_FOR_EACH_TABLE (table, input) {
        for (int i = 0; i < table->width; i++) {
            fs_input_column *column = &table->columns[i];
            const char *doubt = column->first ? doubt_of(input, table, column) : NULL;
            if (doubt)
                fs_give_up_column(column, doubt);
            if (column->first && column->is_subgrade_modulus)
                refuse_subgrade_modulus(input, table, column);
        }
    }
}
