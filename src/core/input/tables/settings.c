#include "base/text.h"
#include "input/schema/names.h"
#include "input/tables/reader.h"
#include "model/doubt.h"

#include <math.h>
#include <string.h>

enum { DEFAULT_STATIONS = 10, MOST_STATIONS = 10000, DEFAULT_MODES = 6, MOST_MODES = 1000 };

static void refuse_setting(fs_record *row, const char *name)
{
    fs_key key = fs_key_of(name);
    if (fs_is_note(&key))
        return;
    for (fs_column_id setting = FS_COL_TITLE; setting <= FS_COL_STEPS; setting++) {
        fs_key known = fs_key_of(fs_schema_column(setting)->name);
        if (fs_is_near_miss(&key, &known)) {
            fs_record_error(row, FS_COL_SETTING, "unknown setting '%s'; did you mean '%s'?", name,
                            fs_schema_column(setting)->name);
            return;
        }
    }
    if (fs_key_mentions(&key, "weight|gravity"))
        fs_record_warning(row, FS_COL_SETTING,
                          "'%s' is not a setting and is not read, so it adds no weight; in Loads, give a row "
                          "1 in a column 'self weight'",
                          name);
    else if (fs_key_mentions(&key, "unit"))
        fs_record_warning(row, FS_COL_SETTING,
                          "'%s' is not a setting and is not read, so it converts nothing; give the settings "
                          "force and length",
                          name);
    else
        fs_record_warning(row, FS_COL_SETTING, "'%s' is not a setting and is not read; the settings are: %s",
                          name, fs_choices_in_words(FS_COL_SETTING).text);
}

static void gather_settings(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_SETTINGS];
    fs_record_start(&input->settings, table, input->log);
    input->settings.faulty = table->unreadable;
    fs_record row;
    for (fs_record_start(&row, table, input->log); fs_record_next(&row);) {
        fs_id_text name;
        fs_column_id setting = fs_schema_find_setting(fs_id_in(&row, FS_COL_SETTING, &name));
        if (fs_given(&row, FS_COL_SETTING) && fs_given(&row, FS_COL_SETTING_VALUE)) {
            input->settings.table = row.table;
            if (setting == FS_NO_COLUMN)
                refuse_setting(&row, name.text);
            else if (setting != FS_COL_SHEETS && !fs_is_rule_setting(setting)) /* read with their subjects */
                fs_record_read(&input->settings, setting, row.entries[FS_COL_SETTING_VALUE].cell);
        }
        input->settings.faulty |= row.faulty;
    }
}

static int count_in(fs_record *settings, fs_column_id column, int otherwise, int most)
{
    double count = fs_number_or(settings, column, otherwise);
    if (count >= 1 && count <= most && count == floor(count))
        return (int)count;
    fs_record_error(settings, column, "%s must be a whole number from 1 to %d, not %.15g",
                    fs_record_name(settings, column), most, count);
    return otherwise;
}

static const char *title_in(const fs_record *settings, fs_arena *arena)
{
    fs_id_text buffer;
    const char *typed = fs_list_in(settings, FS_COL_TITLE, &buffer);
    return fs_arena_text(arena, typed, strlen(typed));
}

static fs_doubt doubt_called(const char *name)
{
    fs_key key = fs_key_of(name);
    fs_doubt doubt = 0;
    while (doubt < FS_DOUBTS && !fs_key_among(&key, fs_doubt_name(doubt)))
        doubt++;
    return doubt;
}

static unsigned silenced_in(fs_record *settings)
{
    fs_id_text buffer, name, known = {""};
    for (fs_doubt doubt = 0; doubt < FS_DOUBTS; doubt++)
        fs_append_item(known.text, sizeof known.text, "%s", fs_doubt_name(doubt));
    unsigned silenced = 0;
    for (const char *list = fs_list_in(settings, FS_COL_SILENCE, &buffer); fs_next_name(&list, &name);) {
        fs_doubt doubt = doubt_called(name.text);
        if (doubt < FS_DOUBTS)
            silenced |= FS_BIT(doubt);
        else
            fs_record_warning(settings, FS_COL_SILENCE,
                              "'%s' names no warning and silences none; type any of: %s", name.text,
                              known.text);
    }
    return silenced;
}

void fs_read_settings(fs_input *input)
{
    gather_settings(input);
    fs_record *settings = &input->settings;
    fs_model *model = &input->model;
    model->title = title_in(settings, &input->arena);
    model->stations = count_in(settings, FS_COL_STATIONS, DEFAULT_STATIONS, MOST_STATIONS);
    model->modes = count_in(settings, FS_COL_MODES, DEFAULT_MODES, MOST_MODES);
    model->analysis = (fs_analysis)fs_number_or(settings, FS_COL_ANALYSIS, FS_LINEAR);
    model->analysis_place =
        fs_given(settings, FS_COL_ANALYSIS) ? fs_record_place(settings, FS_COL_ANALYSIS) : FS_NOWHERE;
    model->state = (fs_stress_state)fs_number_or(settings, FS_COL_STRESS_STATE, FS_PLANE_STRESS);
    model->silenced = silenced_in(settings);
}

void fs_read_step_members(fs_input *input)
{
    fs_model *model = &input->model;
    int *members;
    bool *chosen;
    if (!fs_given(&input->settings, FS_COL_STEPS) || !FS_NEW(&input->arena, members, model->member_count) ||
        !FS_NEW(&input->arena, chosen, model->member_count))
        return;
    model->step_members = members;
    fs_id_text buffer, id;
    for (const char *list = fs_list_in(&input->settings, FS_COL_STEPS, &buffer); fs_next_id(&list, &id);) {
        int member = fs_ids_resolve(&input->members, id.text, &input->settings, FS_COL_STEPS);
        if (member >= 0 && !chosen[member]) {
            chosen[member] = true;
            members[model->step_member_count++] = member;
        }
    }
}
