/* The factor that takes each column into the units of the results. */
#include "input/tables/reader.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    double force, length; /* of the results, in newtons and metres */
    bool force_is_set, length_is_set;
    bool in_headings; /* some heading has a unit made of force or length */
    bool fahrenheit;
} system_of_units;

static const fs_dimension *dimension_of(const fs_input_column *column)
{
    fs_content content =
        column->typed == FS_NO_COLUMN ? FS_IS_TEXT : fs_schema_column(column->typed)->content;
    return fs_dimension_of(content < FS_IS_NUMBER ? FS_IS_NUMBER : content);
}

static void survey_units(const fs_input *input, system_of_units *system)
{
    for (const fs_input_table *table = input->tables; table < &input->tables[FS_TABLE_CHECK]; table++)
        for (int i = 0; i < table->width; i++) {
            const fs_input_column *column = &table->columns[i];
            if (!column->has_unit)
                continue;
            system->fahrenheit |= column->unit.fahrenheit && column->first;
            system->in_headings |= dimension_of(column)->force || dimension_of(column)->length;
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

/* So that cm⁴ to m⁴ is 1e-8 to the last bit. */
static double without_round_off(double factor)
{
    char digits[32];
    snprintf(digits, sizeof digits, "%.11e", factor);
    double rounded = strtod(digits, NULL);
    return fabs(rounded - factor) <= 8 * DBL_EPSILON * factor ? rounded : factor;
}

static double factor_of(const fs_input_column *column, const system_of_units *system)
{
    const fs_dimension *dimension = dimension_of(column);
    bool in_degrees = fs_schema_column(column->typed)->content == FS_IS_DEGREES;
    double result = in_degrees
                        ? M_PI / 180
                        : pow(system->force, dimension->force) * pow(system->length, dimension->length);
    return without_round_off(column->unit.size / result);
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

/* 7850 without a unit, in kN and m, is 7850 t/m³. */
static void warn_of_heavy_density(fs_input *input, const fs_input_table *table, const fs_input_column *column,
                                  const system_of_units *system)
{
    enum { DENSEST = 50000 }; /* kg/m³, twice that of any element */
    double typed = column->first->value.kind == FS_NUMBER ? column->first->value.number : 0;
    if (column->first->value.kind == FS_TEXT &&
        fs_read_number(column->first->value.text, table->decimal_mark, &typed) != FS_READ_NUMBER)
        return;
    double density = typed * system->force / pow(system->length, 4);
    if (density > DENSEST)
        fs_warning(
            input->log, fs_input_table_place(table, column->first),
            "without a unit this density is in %s·s²/%s⁴, which makes it %.3g kg/m³; if that is not meant, "
            "give the heading a unit, such as [kg/m3]",
            input->model.force_unit, input->model.length_unit, density);
}

static void convert_column(fs_input *input, const fs_input_table *table, fs_input_column *column,
                           const system_of_units *system)
{
    if (column->column == FS_NO_COLUMN || column->refused)
        return;
    if (column->has_unit)
        column->factor = factor_of(column, system);
    else if (column->first)
        refuse_without_unit(input, table, column, system);
    bool is_bare_density = column->column == FS_COL_DENSITY && !column->has_unit && column->first;
    if (is_bare_density && !column->refused && input->model.force_unit)
        warn_of_heavy_density(input, table, column, system);
}

void fs_convert_units(fs_input *input)
{
    fs_record *settings = &input->settings;
    system_of_units system = {.force_is_set = fs_given(settings, FS_COL_FORCE_UNIT),
                              .length_is_set = fs_given(settings, FS_COL_LENGTH_UNIT)};
    const char *force = unit_in(settings, FS_COL_FORCE_UNIT, FS_IS_FORCE, "kN", &system.force);
    const char *length = unit_in(settings, FS_COL_LENGTH_UNIT, FS_IS_LENGTH, "m", &system.length);
    survey_units(input, &system);
    if (system.in_headings || system.force_is_set || system.length_is_set) {
        input->model.force_unit = force;
        input->model.length_unit = length;
    }
    for (fs_input_table *table = input->tables; table < &input->tables[FS_TABLE_CHECK]; table++)
        for (int i = 0; i < table->width; i++)
            convert_column(input, table, &table->columns[i], &system);
}
