#include "report/table.h"

#include "base/text.h"
#include "model/storeys.h"
#include "report/writers.h"

static bool is_loaded(const fs_model *model)
{
    return model->case_count > 0;
}

static bool has_loaded_members(const fs_model *model)
{
    return is_loaded(model) && model->member_count > 0;
}

static bool has_loaded_columns(const fs_model *model)
{
    if (!has_loaded_members(model))
        return false;
    fs_arena arena = {0};
    fs_storeys storeys;
    /* For want of memory, leave it to the table to fail. */
    bool has_columns = !fs_find_storeys(model, &arena, &storeys) || storeys.count > 0;
    fs_arena_clear(&arena);
    return has_columns;
}

static bool has_loaded_springs(const fs_model *model)
{
    return is_loaded(model) && model->spring_count > 0;
}

static bool has_loaded_elements(const fs_model *model)
{
    return is_loaded(model) && model->element_count > 0;
}

static bool has_members(const fs_model *model)
{
    return model->member_count > 0;
}

static bool buckles(const fs_model *model)
{
    return fs_analysis_of(model->analysis)->buckles;
}

static bool vibrates(const fs_model *model)
{
    return fs_analysis_of(model->analysis)->vibrates;
}

static bool has_modes(const fs_model *model)
{
    return fs_analysis_has_modes(model->analysis);
}

static bool has_influence_lines(const fs_model *model)
{
    return model->influence_count > 0;
}

static bool has_moving_loads(const fs_model *model)
{
    for (int i = 0; i < model->influence_count; i++)
        if (fs_has_moving_load(&model->influences[i]))
            return true;
    return false;
}

static const fs_table tables[] = {
    {"Displacements", "how each node moves, in global axes", FS_OF_NODES, is_loaded, fs_write_displacements},
    {"Reactions", "what supports and ground springs do to the structure", FS_OF_NODES, is_loaded,
     fs_write_reactions},
    {"End forces", "what the nodes do to each member, in local and global axes", FS_OF_MEMBERS,
     has_loaded_members, fs_write_end_forces},
    {"Internal forces", "forces and displacements along each member", FS_OF_MEMBERS, has_loaded_members,
     fs_write_internal_forces},
    {"Extremes", "their exact least and greatest values, and where they are", FS_OF_MEMBERS,
     has_loaded_members, fs_write_extremes},
    {"Envelope", "the extremes over all combinations", FS_OF_MEMBERS, has_loaded_members, fs_write_envelope},
    {"Reaction envelope", "the least and greatest reactions over all combinations", FS_OF_NODES, is_loaded,
     fs_write_reaction_envelope},
    {"Force envelope", "the least and greatest internal forces at each station", FS_OF_MEMBERS,
     has_loaded_members, fs_write_force_envelope},
    {"Deflections", "how far each member lies from its span's chord, and span / deflection", FS_OF_MEMBERS,
     has_loaded_members, fs_write_deflections},
    {"Drifts", "how far each storey sways, and height / drift", FS_OF_NOTHING, has_loaded_columns,
     fs_write_drifts},
    {"Spring forces", "each spring's force and moment", FS_OF_SPRINGS, has_loaded_springs,
     fs_write_spring_forces},
    {"Slack members", "the one-way members that carry nothing", FS_OF_MEMBERS, fs_has_one_way_members,
     fs_write_slack_members},
    {"Stresses", "stresses and strains at each element's centroid", FS_OF_ELEMENTS, has_loaded_elements,
     fs_write_stresses},
    {"Nodal stresses", "stresses averaged at the nodes", FS_OF_NODES, has_loaded_elements,
     fs_write_nodal_stresses},
    {"Buckling", "the factors on each case at which the structure buckles", FS_OF_NOTHING, buckles,
     fs_write_buckling},
    {"Modes", "natural frequencies and participating mass", FS_OF_NOTHING, vibrates, fs_write_modes},
    {"Mode shapes", "how the nodes move in each mode", FS_OF_NODES, has_modes, fs_write_mode_shapes},
    {"Influence lines", "the effect of a unit load at each point of its path", FS_OF_NOTHING,
     has_influence_lines, fs_write_influence_lines},
    {"Moving loads", "the extreme effects of a train of loads", FS_OF_NOTHING, has_moving_loads,
     fs_write_moving_loads},
    {"Local axes", "each member's length and axes", FS_OF_MEMBERS, has_members, fs_write_local_axes},
    {"Properties", "each member's material, section and mass, as solved", FS_OF_MEMBERS, has_members,
     fs_write_properties},
    {"Member stresses", "elastic stresses N/A ± M/W, which are no code check", FS_OF_MEMBERS,
     has_loaded_members, fs_write_member_stresses},
};

int fs_table_count(void)
{
    return FS_COUNT(tables);
}

const fs_table *fs_table_at(int index)
{
    return &tables[index];
}

const fs_table *fs_table_find(const char *name)
{
    for (int i = 0; i < FS_COUNT(tables); i++)
        if (fs_same_name(tables[i].name, name))
            return &tables[i];
    return NULL;
}

fs_status fs_table_write(const fs_table *table, const fs_solution *solution, fs_selection selection,
                         const fs_sink *sink)
{
    fs_rows rows = {.solution = solution, .model = solution->model, .selection = selection, .sink = sink};
    return table->write(&rows);
}
