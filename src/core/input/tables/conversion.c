/* The factor that takes each column into the units of the results. */
#include "input/tables/reader.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    double force, length; /* of the results, in newtons and metres */
    bool force_is_set, length_is_set;
    const fs_input_table *tentative_table; /* the first column with a tentative unit of force or length */
    const fs_input_column *tentative;
    bool in_headings;  /* some other heading has such a unit */
    bool some_without; /* a column that needs one has none */
    bool fahrenheit;
} system_of_units;

static const fs_dimension *dimension_of(const fs_input_column *column)
{
    fs_content content =
        column->typed == FS_NO_COLUMN ? FS_IS_TEXT : fs_schema_column(column->typed)->content;
    return fs_dimension_of(content < FS_IS_NUMBER ? FS_IS_NUMBER : content);
}

static bool has_dimension(const fs_input_column *column)
{
    return dimension_of(column)->force || dimension_of(column)->length;
}

/* Shares of a member's length need no unit, nor does the word rigid. */
static bool needs_unit(const fs_input_table *table, const fs_input_column *column)
{
    if (column->column == FS_NO_COLUMN || column->has_unit || column->in_percent || !column->first)
        return false;
    bool may_be_share = fs_schema_column(column->typed)->rules & FS_MAY_BE_SHARE;
    for (const fs_cell *cell = column->first; cell; cell = fs_next_below(table->sheet, cell)) {
        double share;
        bool is_share = cell->value.kind == FS_TEXT
                            ? fs_read_percentage(cell->value.text, table->decimal_mark, &share)
                            : cell->value.percent;
        if (!(may_be_share && is_share) && !fs_says_rigid(column->typed, cell->value))
            return true;
    }
    return false;
}

static void survey_column(const fs_input_table *table, const fs_input_column *column, system_of_units *system)
{
    system->fahrenheit |= column->has_unit && column->unit.fahrenheit && column->first;
    if (!has_dimension(column))
        return;
    system->some_without |= needs_unit(table, column);
    system->in_headings |= column->has_unit && !column->unit_is_tentative;
    if (column->has_unit && column->unit_is_tentative && !system->tentative) {
        system->tentative_table = table;
        system->tentative = column;
    }
}

static bool units_belong_to(fs_input *input, fs_unit_system system)
{
    FS_FOR_EACH_TABLE (table, input) {
        for (const fs_input_column *column = table->columns; column < table->columns + table->width; column++)
            if (column->has_unit && has_dimension(column) &&
                fabs(column->unit.size / fs_size_in_system(system, fs_content_of(column)) - 1) > 1e-9)
                return false;
    }
    return true;
}

static bool units_are_consistent(fs_input *input)
{
    for (const fs_choice *force = fs_schema_column(FS_COL_FORCE_UNIT)->choices; force->name; force++)
        for (const fs_choice *length = fs_schema_column(FS_COL_LENGTH_UNIT)->choices; length->name;
             length++) {
            fs_unit_system system;
            fs_plain_unit(force->name, FS_IS_FORCE, &system.force);
            fs_plain_unit(length->name, FS_IS_LENGTH, &system.length);
            if (units_belong_to(input, system))
                return true;
        }
    return false;
}

/* Units over a few columns may only be reminders, in a model that is typed in one consistent system. */
static void pass_over_units(fs_input *input, const system_of_units *system)
{
    fs_warning(input->log, fs_input_table_place(system->tentative_table, system->tentative->heading),
               "this column has a unit and others have none, so nothing is converted: all numbers are taken "
               "as one consistent "
               "system; give every column its unit, or set force and length in Settings");
    FS_FOR_EACH_TABLE (table, input) {
        for (int i = 0; i < table->width; i++)
            table->columns[i].has_unit &= !has_dimension(&table->columns[i]);
    }
}

/* The name of the unit that the setting gives, or `otherwise`. */
static const char *unit_in(fs_record *settings, fs_column_id column, fs_content content,
                           const char *otherwise, double *size)
{
    fs_id_text typed;
    if (fs_given(settings, column)) {
        const char *name = fs_plain_unit(fs_id_in(settings, column, &typed), content, size);
        if (name)
            return name;
        fs_record_error(settings, column, "'%s' is not a unit of %s; type one such as %s", typed.text,
                        fs_dimension_of(content)->name, fs_choices_in_words(column).text);
    }
    return fs_plain_unit(otherwise, content, size);
}

double fs_without_round_off(double factor)
{
    char digits[32];
    snprintf(digits, sizeof digits, "%.11e", factor);
    double rounded = strtod(digits, NULL);
    return fabs(rounded - factor) <= 8 * DBL_EPSILON * factor ? rounded : factor;
}

static double factor_of(const fs_input_column *column, const system_of_units *system)
{
    bool in_degrees = fs_schema_column(column->typed)->content == FS_IS_DEGREES;
    double result = in_degrees ? M_PI / 180
                               : fs_size_in_system((fs_unit_system){system->force, system->length},
                                                   fs_content_of(column));
    return fs_without_round_off(column->unit.size / result);
}

static void refuse_without_unit(fs_input *input, const fs_input_table *table, fs_input_column *column,
                                const system_of_units *system)
{
    const fs_dimension *dimension = dimension_of(column);
    const char *name = fs_schema_column(column->typed)->name;
    fs_place place = fs_input_table_place(table, column->heading);
    if (dimension->temperature && system->fahrenheit) {
        fs_error(input->log, place,
                 "%s has no unit, while another column is in °F; add one to its heading (%s)", name,
                 dimension->examples);
        column->refused = true;
    }
    bool needs_force = dimension->force && !system->force_is_set;
    bool needs_length = dimension->length && !system->length_is_set;
    if (!input->model.force_unit || !(needs_force || needs_length))
        return;
    column->refused = true;
    if (input->settings.faulty) /* the setting may be there, and at fault */
        return;
    const char *missing = !needs_length ? "force" : needs_force ? "force and length" : "length";
    fs_error(input->log, place,
             "%s has no unit, while the model has units; add one to its heading (%s), or set %s in Settings",
             name, dimension->examples, missing);
}

static void convert_column(fs_input *input, const fs_input_table *table, fs_input_column *column,
                           const system_of_units *system)
{
    if (column->column == FS_NO_COLUMN || column->refused)
        return;
    if (column->column == FS_COL_UNIT_WEIGHT && !input->model.force_unit)
        fs_give_up_column(column, "a unit weight needs units: set force and length in Settings");
    else if (column->has_unit)
        column->factor = factor_of(column, system);
    else if (needs_unit(table, column))
        refuse_without_unit(input, table, column, system);
}

void fs_convert_units(fs_input *input)
{
    fs_record *settings = &input->settings;
    system_of_units system = {.force_is_set = fs_given(settings, FS_COL_FORCE_UNIT),
                              .length_is_set = fs_given(settings, FS_COL_LENGTH_UNIT)};
    const char *force = unit_in(settings, FS_COL_FORCE_UNIT, FS_IS_FORCE, "kN", &system.force);
    const char *length = unit_in(settings, FS_COL_LENGTH_UNIT, FS_IS_LENGTH, "m", &system.length);
    FS_FOR_EACH_TABLE (table, input) {
        for (int i = 0; i < table->width; i++)
            survey_column(table, &table->columns[i], &system);
    }
    bool has_units = system.in_headings || system.force_is_set || system.length_is_set;
    if (!has_units && system.tentative && system.some_without && units_are_consistent(input))
        pass_over_units(input, &system);
    else
        has_units |= system.tentative != NULL;
    if (has_units) {
        input->model.force_unit = force;
        input->model.length_unit = length;
        input->units = (fs_unit_system){system.force, system.length};
    }
    FS_FOR_EACH_TABLE (table, input) {
        for (int i = 0; i < table->width; i++)
            convert_column(input, table, &table->columns[i], &system);
    }
    fs_choose_result_units(input);
}

double fs_gravity(const fs_input *input)
{
    return input->model.force_unit ? 9.81 / input->units.length : 0;
}
