/* The units in which displacements, moments and stresses are shown. */
#include "input/tables/reader.h"

#include <string.h>

enum { LONGEST_NAME = 24 };

/* A column without a unit is in force and length, whatever the results are in. */
static void warn_of_bare_columns(fs_input *input, fs_column_id setting, fs_column_id first, fs_column_id last,
                                 const char *read_in)
{
    fs_content content = fs_schema_column(first)->content;
    FS_FOR_EACH_TABLE (table, input) {
        for (const fs_input_column *column = table->columns; column < table->columns + table->width; column++)
            if (column->column >= first && column->column <= last && fs_content_of(column) == content &&
                column->first && !column->has_unit && !column->refused)
                fs_warning(
                    input->log, fs_input_table_place(table, column->heading),
                    "%s has no unit and is read in %s, as the setting %s is only for the results; put the "
                    "unit in its heading",
                    fs_schema_column(column->typed)->name, read_in, fs_schema_column(setting)->name);
    }
}

/* False after a message. A number, a sentence or a limit such as L/250 is rather the user's own remark than a
 * slip. */
static bool read_unit(fs_input *input, fs_column_id setting, fs_content content, const char *typed,
                      fs_unit *unit)
{
    fs_record *settings = &input->settings;
    const char *name = fs_schema_column(setting)->name;
    bool is_unit = fs_read_unit(typed, content, unit) == FS_RIGHT_UNIT && strlen(typed) <= LONGEST_NAME;
    bool is_remark = fs_cell_is_number(settings->entries[setting].cell) || strpbrk(typed, " 0123456789");
    if (!is_unit) {
        fs_record_tell(settings, is_remark ? FS_WARNING : FS_ERROR, setting,
                       "'%s' is not a unit of %s%s; type one such as %s", typed,
                       fs_dimension_of(content)->name, is_remark ? ", and is not read" : "",
                       fs_choices_in_words(setting).text);
    } else if (!input->model.force_unit) {
        fs_record_warning(
            settings, setting,
            "the model has no units, so %s is not read and nothing is converted; set force and length", name);
    }
    return is_unit && input->model.force_unit;
}

/* As it was typed, but without brackets. */
static const char *name_of(fs_input *input, const char *typed, fs_content content)
{
    double size;
    if (content == FS_IS_LENGTH && fs_plain_unit(typed, content, &size))
        return fs_plain_unit(typed, content, &size);
    typed += strspn(typed, "[(");
    return fs_arena_text(&input->arena, typed, strcspn(typed, "])"));
}

/* `unit` comes as force and length imply it. The columns from `first` to `last` may be taken to follow it. */
static void choose(fs_input *input, fs_column_id setting, fs_column_id first, fs_column_id last,
                   fs_result_unit *unit)
{
    fs_content content = fs_schema_column(first)->content;
    fs_id_text typed;
    fs_unit read;
    if (!fs_given(&input->settings, setting) ||
        !read_unit(input, setting, content, fs_id_in(&input->settings, setting, &typed), &read))
        return;
    double scale = fs_without_round_off(fs_size_in_system(input->units, content) / read.size);
    if (scale != 1 && unit->name)
        warn_of_bare_columns(input, setting, first, last, unit->name);
    *unit = (fs_result_unit){name_of(input, typed.text, content), scale};
}

static bool is_all_typed_in_us_units(fs_input *input)
{
    bool any = false;
    FS_FOR_EACH_TABLE (table, input) {
        for (const fs_input_column *column = table->columns; column < table->columns + table->width;
             column++) {
            if (!column->has_unit || !column->first || column->column == FS_NO_COLUMN)
                continue;
            const fs_dimension *dimension = fs_dimension_of(fs_content_of(column));
            if (column->unit.metric && (dimension->force || dimension->length))
                return false;
            any |= dimension->force || dimension->length;
        }
    }
    return any;
}

void fs_choose_result_units(fs_input *input)
{
    fs_model *model = &input->model;
    const char *force = model->force_unit, *length = model->length_unit;
    if (force) {
        model->displacement_unit = (fs_result_unit){length, 1};
        model->moment_unit = (fs_result_unit){fs_arena_print(&input->arena, "%s·%s", force, length), 1};
        model->stress_unit = (fs_result_unit){fs_arena_print(&input->arena, "%s/%s²", force, length), 1};
        model->line_force_unit = fs_arena_print(&input->arena, "%s/%s", force, length);
    }
    choose(input, FS_COL_DISPLACEMENT_UNIT, FS_COL_U, FS_COL_W, &model->displacement_unit);
    choose(input, FS_COL_MOMENT_UNIT, FS_COL_MX, FS_COL_M, &model->moment_unit);
    choose(input, FS_COL_STRESS_UNIT, FS_COL_E, FS_COL_P, &model->stress_unit);
    bool is_set =
        fs_given(&input->settings, FS_COL_FORCE_UNIT) || fs_given(&input->settings, FS_COL_LENGTH_UNIT);
    if (force && !is_set && is_all_typed_in_us_units(input))
        model->advice_on_units =
            "the model is typed in US units, but its results are in kN and m; to have them in US units, "
            "add a "
            "sheet Settings with the rows force kip, length ft, displacement in and stress ksi";
    if (model->advice_on_units)
        fs_note(input->log, FS_NOWHERE, "%s", model->advice_on_units);
}
