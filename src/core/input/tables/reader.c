/* Runs the readers of the tables, each after those whose ids it refers to. */
#include "input/tables/reader.h"

#include "model/validate.h"

#include <stdlib.h>

static void start_ids(fs_input *input)
{
    const struct {
        fs_ids *ids;
        fs_table_id kind;
        const char *noun;
    } kinds[] = {
        {&input->nodes, FS_TABLE_NODES, "node"},          {&input->materials, FS_TABLE_MATERIALS, "material"},
        {&input->sections, FS_TABLE_SECTIONS, "section"}, {&input->members, FS_TABLE_MEMBERS, "member"},
        {&input->springs, FS_TABLE_SPRINGS, "spring"},    {&input->elements, FS_TABLE_ELEMENTS, "element"},
        {&input->groups, FS_TABLE_GROUPS, "group"},       {&input->cases, FS_TABLE_LOADS, "case"},
        {&input->trains, FS_TABLE_TRAINS, "train"},
    };
    for (int i = 0; i < FS_COUNT(kinds); i++) {
        const fs_input_table *table = &input->tables[kinds[i].kind];
        int most = fs_count_rows(table);
        if (kinds[i].ids == &input->cases) /* Nodes and Members may hold loads too */
            for (fs_table_id kind = FS_TABLE_NODES; kind <= FS_TABLE_MEMBERS; kind++)
                most += fs_has_values(&input->tables[kind], FS_COL_CASE) ? fs_count_rows(&input->tables[kind])
                                                                         : 0;
        fs_ids_start(kinds[i].ids, table, most, kinds[i].noun, &input->arena);
    }
}

/* Every row may have been bare. */
static void require_parts(fs_input *input)
{
    const fs_model *model = &input->model;
    if (input->log->total[FS_ERROR] == 0 &&
        model->member_count + model->element_count + model->spring_count == 0)
        fs_error(input->log, input->first_bare_row,
                 "there are no members, as the rows hold only their ids; fill them in");
}

static void read_tables(fs_input *input)
{
    static void (*const stages[])(fs_input *) = {
        fs_read_settings,
        fs_settle_joint_columns,
        fs_choose_axes,
        fs_settle_support_flags,
        fs_settle_property_columns,
        fs_convert_units,
        start_ids,
        fs_read_nodes,
        fs_read_own_properties,
        fs_read_hinges,
        fs_read_members,
        fs_read_springs,
        fs_read_elements,
        fs_read_groups,
        fs_read_supports,
        fs_settle_lift_off,
        fs_read_links,
        fs_read_trains,
        fs_read_influences,
        fs_read_loads,
        fs_read_combinations,
        fs_settle_areas,
        fs_read_step_members,
        require_parts,
        fs_point_to_flat_space,
    };
    for (int i = 0; i < FS_COUNT(stages) && !input->arena.failed; i++)
        stages[i](input);
}

static fs_status read_model(fs_input *input, const fs_book *book)
{
    fs_log *log = input->log;
    int earlier_errors = input->earlier_errors = log->total[FS_ERROR];
    fs_read_sheets(input, book);
    if (!input->arena.failed)
        fs_tell_of_unread_sheets(input);
    /* Without nodes the space is unknown, and the other tables cannot be judged. */
    if (!input->arena.failed && input->tables[FS_TABLE_NODES].row_count > 0)
        read_tables(input);
    if (!input->arena.failed)
        fs_tell_of_unread_cells(input);
    /* In a model with errors, these would tell only of the rows that were left out. */
    if (!input->arena.failed && log->total[FS_ERROR] == earlier_errors) {
        fs_check_masses(input);
        fs_check_support_flags(input);
        fs_check_hinged_supports(input);
        fs_list_sources(input);
        if (fs_model_validate(&input->model, input->orients, log) == FS_NO_MEMORY)
            return FS_NO_MEMORY;
    }
    if (input->arena.failed || log->arena.failed)
        return FS_NO_MEMORY;
    return log->total[FS_ERROR] == earlier_errors ? FS_OK : FS_BAD_INPUT;
}

fs_status fs_input_read(const fs_book *book, fs_input **out, fs_log *log)
{
    *out = NULL;
    fs_input *input = calloc(1, sizeof *input);
    if (!input)
        return FS_NO_MEMORY;
    input->log = log;
    fs_status status = read_model(input, book);
    input->log = input->settings.log = NULL;
    if (status == FS_OK)
        *out = input;
    else
        fs_input_free(input);
    return status;
}

void fs_input_free(fs_input *input)
{
    if (!input)
        return;
    free(input->model.loads);
    fs_arena_clear(&input->arena);
    free(input);
}

const fs_model *fs_input_model(const fs_input *input)
{
    return &input->model;
}
