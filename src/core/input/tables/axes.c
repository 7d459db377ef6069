/* The model's space and its upward axis, from the coordinate columns of Nodes and the setting `up`. */
#include "input/parse/space.h"
#include "input/tables/reader.h"

/* The space as the user names it. A column without values does not count, so that one header serves every
 * space. */
static fs_space space_of_nodes(const fs_input_table *nodes)
{
    if (fs_has_values(nodes, FS_COL_Y))
        return fs_has_values(nodes, FS_COL_Z) ? FS_SPACE : FS_PLANE_XY;
    return fs_input_table_find(nodes, FS_COL_Y) && !fs_input_table_find(nodes, FS_COL_Z) ? FS_PLANE_XY
                                                                                         : FS_PLANE_XZ;
}

static void turn_upright(fs_input *input, bool is_straight)
{
    fs_model *model = &input->model;
    fs_id_text typed;
    int axis, sign;
    bool is_axis = fs_read_axis(fs_id_in(&input->settings, FS_COL_UP, &typed), &axis, &sign) && axis != FS_U;
    if (is_axis && is_straight)
        model->space = axis == FS_V ? FS_PLANE_XY : FS_PLANE_XZ;
    if (is_axis && model->space == FS_SPACE && sign > 0) {
        model->y_is_up = axis == FS_V;
    } else if (is_axis && model->space != FS_SPACE && FS_HAS(fs_space_directions(model->space), axis)) {
        fs_space upright = sign > 0 ? FS_PLANE_XY : FS_PLANE_XZ;
        model->swaps_y_and_z = upright != model->space;
        model->space = upright;
    } else {
        static const char *const choices[] = {[FS_PLANE_XZ] = "z or -z, as the nodes have x and z",
                                              [FS_PLANE_XY] = "y or -y, as the nodes have x and y",
                                              [FS_SPACE] = "z or y"};
        fs_record_error(&input->settings, FS_COL_UP, "up cannot be '%s'; type %s", typed.text,
                        choices[model->space]);
    }
    model->up_place = fs_record_place(&input->settings, FS_COL_UP);
}

static bool has_loads_along(const fs_input *input, int axis)
{
    static const fs_table_id kinds[] = {FS_TABLE_LOADS, FS_TABLE_NODES, FS_TABLE_MEMBERS};
    static const fs_column_id along_x[] = {FS_COL_FX, FS_COL_QX, FS_COL_QX2, FS_COL_GX, FS_COL_U};
    for (int k = 0; k < FS_COUNT(kinds); k++)
        for (int i = 0; i < FS_COUNT(along_x); i++)
            if (fs_has_nonzero(&input->tables[kinds[k]], along_x[i] + axis))
                return true;
    return false;
}

void fs_choose_axes(fs_input *input)
{
    fs_model *model = &input->model;
    const fs_input_table *nodes = &input->tables[FS_TABLE_NODES];
    model->space = space_of_nodes(nodes);
    model->up_place = FS_NOWHERE;
    bool is_straight = !fs_has_values(nodes, FS_COL_Y) && !fs_has_values(nodes, FS_COL_Z);
    if (fs_given(&input->settings, FS_COL_UP))
        turn_upright(input, is_straight);
    else if (is_straight && has_loads_along(input, FS_V) && !has_loads_along(input, FS_W))
        model->space = FS_PLANE_XY;
    if (model->space == FS_SPACE)
        model->state = FS_THREE_DIMENSIONAL;
    FS_FOR_EACH_TABLE (table, input) {
        fs_input_table_set_space(table, model->space, model->swaps_y_and_z, input->log);
    }
}

/* Other programs write three coordinates for a plane frame too, which then lacks what space needs. */
void fs_point_to_flat_space(fs_input *input)
{
    const fs_input_table *nodes = &input->tables[FS_TABLE_NODES];
    if (input->model.space != FS_SPACE || input->log->total[FS_ERROR] == 0 || input->model.member_count == 0)
        return;
    for (fs_table_id kind = FS_TABLE_MATERIALS; kind <= FS_TABLE_MEMBERS; kind++)
        if (fs_has_values(&input->tables[kind], FS_COL_J))
            return;
    bool has_y = fs_has_nonzero(nodes, FS_COL_Y), has_z = fs_has_nonzero(nodes, FS_COL_Z);
    const fs_input_column *flat = fs_input_table_find(nodes, has_y ? FS_COL_Z : FS_COL_Y);
    if (has_y != has_z && flat)
        fs_warning(input->log, fs_input_table_place(nodes, flat->heading),
                   "this coordinate is 0 throughout, but makes the model a space frame; for a plane one, "
                   "delete the column");
}
