/* Columns of properties whose meaning shows only beside the other tables. */
#include "input/catalogue/lookup.h"
#include "input/tables/reader.h"

#include <string.h>

enum { MOST_SAMPLED = 50 }; /* values of a column, in search of one from the catalogue */

static void give_up_tentative(fs_input_table *table, fs_column_id typed, const char *why)
{
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        if (column->typed == typed && column->is_tentative)
            fs_give_up_column(column, why);
    }
}

static bool holds_listed_names(const fs_input_table *table, const fs_input_column *column, bool of_sections)
{
    const fs_cell *cell = column ? column->first : NULL;
    fs_listed_section section;
    for (int i = 0; cell && i < MOST_SAMPLED; i++, cell = fs_next_below(table->sheet, cell))
        if (cell->value.kind == FS_TEXT && (of_sections ? fs_find_section(cell->value.text, &section)
                                                        : fs_find_material(cell->value.text) != NULL))
            return true;
    return false;
}

static bool is_in_every_row(const fs_input_table *table, fs_column_id id)
{
    const fs_input_column *column = fs_input_table_find(table, id);
    int filled = 0;
    for (const fs_cell *cell = column ? column->first : NULL; cell; cell = fs_next_below(table->sheet, cell))
        filled++;
    return filled > 0 && filled == table->row_count;
}

/* Beside properties that are typed throughout, a name is a mere label. */
static bool types_throughout(const fs_input *input, const fs_input_table *table, bool of_sections)
{
    const fs_input_table *own = &input->tables[of_sections ? FS_TABLE_SECTIONS : FS_TABLE_MATERIALS];
    const fs_input_table *tables[] = {table, &input->tables[FS_TABLE_MEMBERS],
                                      &input->tables[FS_TABLE_SECTIONS], own};
    for (int i = 0; i < FS_COUNT(tables); i++)
        if (of_sections ? is_in_every_row(tables[i], FS_COL_A) || is_in_every_row(tables[i], FS_COL_DEPTH)
                        : is_in_every_row(tables[i], FS_COL_E))
            return true;
    return false;
}

static void read_as(fs_input_column *column, fs_column_id id)
{
    column->typed = column->column = id;
    column->certainty = FS_BY_RULE;
    column->why_unread = NULL;
}

static fs_input_column *unread_column(const fs_input_table *table, const char *headings)
{
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        fs_key key = fs_key_of_column(column);
        if (column->typed == FS_NO_COLUMN && column->first && !column->refused &&
            fs_key_among(&key, headings))
            return column;
    }
    return NULL;
}

/* A column that is otherwise not read, such as "grade" or a second "section", may hold the catalogue's names.
 */
static void adopt_names(fs_input_table *table, bool of_sections, fs_column_id as)
{
    const char *headings =
        of_sections ? "section|profile|size|designation|name|type|section name|section size|section type"
                    : "material|grade|class|steel|steel grade|strength class|name|type";
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        fs_key key = fs_key_of_column(column);
        if (column->typed == FS_NO_COLUMN && !column->refused && !fs_input_table_find(table, as) &&
            fs_key_among(&key, headings) && holds_listed_names(table, column, of_sections))
            read_as(column, as);
    }
}

/* Of "name" and "section" the second is taken for the id, unless the members go by the first. */
static void find_own_ids(const fs_input *input, fs_input_table *table, bool of_sections)
{
    fs_input_column *name = unread_column(table, "name|label");
    fs_input_column *id = fs_column_typed(table, of_sections ? FS_COL_SECTION_ID : FS_COL_MATERIAL_ID);
    const fs_input_column *used =
        fs_input_table_find(&input->tables[FS_TABLE_MEMBERS], of_sections ? FS_COL_SECTION : FS_COL_MATERIAL);
    if (!name || !used || !used->first || !holds_listed_names(table, id, of_sections) ||
        holds_listed_names(table, name, of_sections))
        return;
    for (const fs_cell *cell = name->first; cell; cell = fs_next_below(table->sheet, cell))
        if (strcmp(fs_quote(cell->value).text, fs_quote(used->first->value).text) == 0) {
            read_as(name, id->typed);
            read_as(id, of_sections ? FS_COL_LISTED_SECTION : FS_COL_LISTED_MATERIAL);
            return;
        }
}

/* "Section name" may be a mere label, or the only thing that says what the section is. */
static void settle_names(const fs_input *input, fs_input_table *table, bool of_sections)
{
    fs_table_id own = of_sections ? FS_TABLE_SECTIONS : FS_TABLE_MATERIALS;
    fs_column_id reference = of_sections ? FS_COL_SECTION : FS_COL_MATERIAL;
    bool refers = fs_schema_holds(table->kind, reference);
    if (!refers && table->kind != own)
        return;
    bool is_wanted = !types_throughout(input, table, of_sections);
    if (is_wanted && !refers)
        find_own_ids(input, table, of_sections);
    if (is_wanted)
        adopt_names(table, of_sections,
                    refers        ? reference
                    : of_sections ? FS_COL_LISTED_SECTION
                                  : FS_COL_LISTED_MATERIAL);
    if (!input->tables[own].sheet &&
        !(is_wanted && holds_listed_names(table, fs_column_typed(table, reference), of_sections)))
        give_up_tentative(table, reference,
                          of_sections ? "there is no table Sections" : "there is no table Materials");
}

static bool names_a_modulus(const fs_input *input)
{
    for (fs_table_id kind = FS_TABLE_MATERIALS; kind <= FS_TABLE_MEMBERS; kind++)
        if (fs_has_values(&input->tables[kind], FS_COL_E) ||
            fs_has_values(&input->tables[kind], FS_COL_MATERIAL))
            return true;
    return false;
}

/* The root radius, the section moduli and the strength; and beside E, the user's own working of EI and EA. No
 * model is refused for the sake of these. */
static bool is_optional(const fs_input *input, fs_column_id column)
{
    if (column >= FS_COL_EI && column <= FS_COL_EA)
        return names_a_modulus(input);
    return column >= FS_COL_ROOT_RADIUS && column <= FS_COL_STRENGTH;
}

static bool others_have_units(fs_input *input)
{
    FS_FOR_EACH_TABLE (table, input) {
        for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
            if (!column->has_unit || column->typed == FS_NO_COLUMN || is_optional(input, column->typed))
                continue;
            const fs_dimension *dimension = fs_dimension_of(fs_content_of(column));
            if (dimension->force || dimension->length)
                return true;
        }
    }
    return false;
}

static bool says_rigid_anywhere(const fs_input_table *table, const fs_input_column *column)
{
    for (const fs_cell *cell = column->first; cell; cell = fs_next_below(table->sheet, cell))
        if (fs_says_rigid(column->typed, cell->value))
            return true;
    return false;
}

static bool holds_only_sizes(const fs_input_table *table, const fs_input_column *column)
{
    for (const fs_cell *cell = column->first; cell; cell = fs_next_below(table->sheet, cell)) {
        double number = cell->value.kind == FS_NUMBER ? cell->value.number : -1;
        if (cell->value.kind == FS_TEXT &&
            fs_read_number(cell->value.text, table->decimal_mark, &number) != FS_READ_NUMBER)
            return false;
        if (!(number >= 0))
            return false;
    }
    return true;
}

static void settle_optional(const fs_record *settings, const fs_input_table *table, fs_input_column *column,
                            bool has_units)
{
    bool is_set = fs_given(settings, FS_COL_LENGTH_UNIT) &&
                  (!fs_dimension_of(fs_content_of(column))->force || fs_given(settings, FS_COL_FORCE_UNIT));
    if (!holds_only_sizes(table, column))
        fs_give_up_column(column, "one of its values is not a number of 0 or more");
    else if (column->has_unit && !has_units)
        fs_give_up_column(column, "it has a unit and the model has none: set force and length in Settings");
    else if (!column->has_unit && has_units && !is_set)
        fs_give_up_column(column, "it has no unit while the model has units: add one to its heading");
}

/* A section's "Elastic modulus" may be its W. */
void fs_settle_property_columns(fs_input *input)
{
    const fs_input_table *tables = input->tables;
    const fs_record *settings = &input->settings;
    bool has_units = fs_given(settings, FS_COL_FORCE_UNIT) || fs_given(settings, FS_COL_LENGTH_UNIT) ||
                     others_have_units(input);
    const fs_input_table *members = &tables[FS_TABLE_MEMBERS];
    const fs_input_column *material = fs_input_table_find(members, FS_COL_MATERIAL);
    bool has_E = fs_has_values(&tables[FS_TABLE_MATERIALS], FS_COL_E) || fs_has_values(members, FS_COL_E) ||
                 (!tables[FS_TABLE_MATERIALS].sheet && holds_listed_names(members, material, false) &&
                  !material->is_tentative);
    FS_FOR_EACH_TABLE (table, input) {
        if (table->width == 0)
            continue;
        if (table->kind == FS_TABLE_SECTIONS && has_E)
            give_up_tentative(table, FS_COL_E, "E is given elsewhere, and this may be a section modulus");
        settle_names(input, table, true);
        settle_names(input, table, false);
        for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
            if (is_optional(input, column->typed) && !says_rigid_anywhere(table, column))
                settle_optional(settings, table, column, has_units);
        }
    }
}
