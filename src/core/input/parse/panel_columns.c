#include "input/parse/panel_columns.h"

#include "input/parse/heading.h"
#include "input/schema/phrases.h"

#include <ctype.h>
#include <string.h>

/* Three or more ids, of which none is a word: "1 2 6 5" or "A1-B1-B2", but not "Bay A-1". */
static bool looks_like_corners(const fs_cell *cell)
{
    static const char between[] = " ,;-–";
    if (cell->value.kind != FS_TEXT)
        return false;
    int ids = 0;
    for (const char *rest = cell->value.text; *(rest += strspn(rest, between)); ids++) {
        size_t length = strcspn(rest, between), letters = 0;
        while (letters < length && isalpha((unsigned char)rest[letters]))
            letters++;
        if (letters == length && length > 2)
            return false;
        rest += length;
    }
    return ids >= 3;
}

bool fs_heads_corners(const fs_sheet *sheet, const fs_cell *heading)
{
    for (const fs_cell *cell = fs_next_below(sheet, heading); cell; cell = fs_next_below(sheet, cell))
        if (looks_like_corners(cell))
            return true;
    return false;
}

bool fs_is_sheet_of_panels(const fs_sheet *sheet)
{
    enum { CELLS_SEARCHED = 400 };
    fs_key name = fs_key_of(sheet->name);
    if (sheet->extent != FS_WHOLE_SHEET ||
        !fs_key_fits(&name, "floor|floors|area|panel|panels|slab|slabs|roof|surface load|loads|loading"))
        return false;
    for (int i = 0; i < sheet->count && i < CELLS_SEARCHED; i++) {
        const fs_cell *cell = &sheet->cells[i];
        if (cell->value.kind == FS_TEXT &&
            fs_read_heading(FS_TABLE_LOADS, cell->value.text).column == FS_COL_PANEL &&
            fs_heads_corners(sheet, cell))
            return true;
    }
    return false;
}

/* True for a downward load per area. Sets its unit, which may stand under the heading, if it has one. */
static bool is_area_load(const fs_input_table *table, fs_input_column *column)
{
    if (column->typed != FS_NO_COLUMN || column->refused || !column->heading)
        return false;
    fs_key key = fs_key_of_column(column);
    bool says_so = fs_key_among(&key, "area load|floor load|slab load|surface load|panel load");
    if (!says_so && !fs_key_among(&key, "q|qk|gk|udl|load"))
        return false;
    fs_id_text text = fs_quote(column->heading->value);
    const char *unit = strpbrk(text.text, "[(");
    if (!unit && column->first && table->sheet->cells[table->first_cell].row > table->header_row + 1) {
        fs_value below = fs_sheet_at(table->sheet, table->header_row + 1, column->heading->column);
        unit = below.kind == FS_TEXT ? below.text : NULL;
    }
    column->has_unit = unit && fs_read_unit(unit, FS_IS_STRESS, &column->unit) == FS_RIGHT_UNIT;
    return unit ? column->has_unit : says_so;
}

/* Whether the row of that cell can only be meant as a floor load. */
static bool loads_a_panel(const fs_input_table *table, const fs_cell *panel)
{
    const fs_sheet *sheet = table->sheet;
    bool has_target = false, has_load = false, has_pressure = false;
    int first = fs_sheet_row_start(sheet, panel->row), end = fs_end_of_row(sheet, first);
    for (const fs_cell *cell = &sheet->cells[first]; cell < &sheet->cells[end]; cell++) {
        fs_input_column column = *fs_input_table_column_at(table, cell);
        fs_column_id typed = column.typed;
        if (!fs_cell_is_filled(cell))
            continue;
        if (typed == FS_COL_ELEMENT)
            return false;
        bool is_weight = typed == FS_COL_SELF_WEIGHT || (typed >= FS_COL_GX && typed <= FS_COL_GZ);
        bool is_zero = cell->value.kind == FS_NUMBER && cell->value.number == 0;
        bool is_pressure = typed >= FS_COL_PX && typed <= FS_COL_P;
        has_target |= typed == FS_COL_NODE || typed == FS_COL_MEMBER;
        has_load |= fs_schema_is_load_value(typed) && !is_weight && !is_zero;
        has_pressure |= is_pressure || (!has_target && is_area_load(table, &column));
    }
    return (has_load && !has_target) || (has_pressure && looks_like_corners(panel));
}

static bool holds_panels(const fs_input_table *table, const fs_input_column *column)
{
    for (const fs_cell *cell = column->first; cell; cell = fs_next_below(table->sheet, cell))
        if (fs_cell_is_filled(cell) && loads_a_panel(table, cell))
            return true;
    return false;
}

/* Of "Panel" and "Corners", the first may hold names. NULL if the table has no floor loads. */
static const fs_input_column *column_of_corners(const fs_input_table *table)
{
    const fs_input_column *found = NULL;
    for (const fs_input_column *column = table->columns; column < table->columns + table->width; column++)
        if (column->typed == FS_COL_PANEL && holds_panels(table, column) &&
            (!found || !fs_heads_corners(table->sheet, found->heading)))
            found = column;
    return found;
}

void fs_settle_panel_columns(fs_input_table *table)
{
    const fs_input_column *corners = column_of_corners(table);
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        if (!column->first || column == corners)
            continue;
        if (column->typed == FS_COL_PANEL) {
            fs_give_up_column(column, corners ? "another column lists the corners"
                                              : "a floor load needs a row of its own, with the corner nodes "
                                                "here and px, py or pz");
        } else if (column->typed == FS_COL_SPAN && !corners) {
            fs_give_up_column(column, "it is the direction in which a panel spans, and no row loads a panel");
        } else if (corners && is_area_load(table, column)) {
            column->typed = FS_COL_P;
            column->certainty = FS_BY_NAME;
            column->is_tentative = column->unit_is_tentative = false;
        }
    }
}
