#include "input/parse/stress_columns.h"

#include <math.h>
#include <string.h>

static const double INCH = 0.0254;

static char initial_of(const fs_input_column *column)
{
    return fs_quote(column->heading->value).text[0];
}

/* In Members these are first read as loads. Without a unit to go by, the capital decides: fy and W are
 * properties, and Fy and w are loads. */
static void tell_from_loads(fs_input_table *table, fs_input_column *column, fs_log *log)
{
    fs_key key = fs_key_of_column(column);
    if (!column->heading || !column->first || column->has_unit || column->why_unread ||
        strpbrk(fs_quote(column->heading->value).text, "[("))
        return;
    bool is_strength = fs_key_among(&key, "fy") && initial_of(column) == 'f';
    if (is_strength && fs_column_typed(table, FS_COL_AT)) {
        fs_warning(log, fs_input_table_place(table, column->heading),
                   "beside a column at, fy is read as the force Fy; head it Fy if that is meant, or else "
                   "'yield strength'");
    } else if (is_strength || (fs_key_among(&key, "w|wx|wy|wz") && initial_of(column) == 'W')) {
        column->typed = fs_schema_find_column(FS_TABLE_SECTIONS, key.text);
        column->certainty = FS_BY_NAME;
        column->is_tentative = true;
    }
}

static bool is_called_S(const fs_input_column *column)
{
    fs_key key = fs_key_of_column(column);
    return column->typed != FS_NO_COLUMN && fs_key_among(&key, "Sx|Sy|Sxx|Syy");
}

static double first_number(const fs_input_column *column)
{
    return column->first && column->first->value.kind == FS_NUMBER ? column->first->value.number : NAN;
}

/* S is the elastic modulus in America, the plastic one in Britain, and the first moment of area elsewhere. A
 * plastic modulus is the larger, and only the last goes without an axis x. */
static void settle_S(fs_input_table *table, fs_log *log)
{
    const fs_input_column *Sx = NULL, *Zx = NULL;
    bool has_W = false;
    for (const fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        fs_key key = fs_key_of_column(column);
        Sx = is_called_S(column) && column->typed != FS_COL_MODULUS_WY ? column : Sx;
        Zx = fs_key_among(&key, "Zx|Zxx") ? column : Zx;
        has_W |= column->typed >= FS_COL_MODULUS_W && column->typed <= FS_COL_MODULUS_WZ && column->first &&
                 !is_called_S(column);
    }
    bool is_american = Sx && !has_W && !(Zx && first_number(Sx) > first_number(Zx));
    bool is_sure = is_american && ((Zx && first_number(Sx) < first_number(Zx)) || !Sx->first ||
                                   (Sx->has_unit && fabs(cbrt(Sx->unit.size) / INCH - 1) < 1e-9));
    if (is_american && !is_sure)
        fs_warning(
            log, fs_input_table_place(table, Sx->heading),
            "S is read as the elastic section modulus, as in American tables, though in British ones it "
            "is the plastic one; head the elastic one W instead, or give its unit as [in3]");
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++)
        if (!is_american && is_called_S(column))
            fs_give_up_column(column,
                              "it may be a plastic modulus or a first moment, and the elastic modulus is W");
}

void fs_settle_stress_columns(fs_input_table *table, fs_log *log)
{
    for (int i = 0; table->kind == FS_TABLE_MEMBERS && i < table->width; i++)
        tell_from_loads(table, &table->columns[i], log);
    if (fs_schema_holds(table->kind, FS_COL_MODULUS_W))
        settle_S(table, log);
}
