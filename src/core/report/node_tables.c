/* Displacements, Reactions and Spring forces. */
#include "report/quantity.h"
#include "report/writers.h"

static void start_header(fs_rows *rows, const char *item)
{
    fs_rows_column(rows, "case", FS_LABEL);
    fs_rows_column(rows, item, FS_LABEL);
}

static void put_displacement(fs_rows *rows, const fs_item *node)
{
    const fs_response *response = node->forces->response;
    fs_noise noise = node->forces->noise;
    fs_rows_put(rows, node->case_id);
    fs_rows_put_id(rows, rows->model->nodes[node->index].id);
    fs_rows_put_vector(rows, response->displacement[node->index], response->undefined[node->index],
                       noise.translation, noise.rotation);
    fs_rows_end_row(rows);
}

fs_status fs_write_displacements(fs_rows *rows)
{
    start_header(rows, "node");
    fs_rows_direction_columns(rows, fs_displacement_name, FS_TRANSLATION, FS_ROTATION);
    return fs_rows_each_item(rows, rows->model->node_count, put_displacement, NULL);
}

static void put_reaction(fs_rows *rows, const fs_item *node)
{
    if (!fs_node_is_supported(&rows->model->nodes[node->index]))
        return;
    fs_noise noise = node->forces->noise;
    fs_rows_put(rows, node->case_id);
    fs_rows_put_id(rows, rows->model->nodes[node->index].id);
    fs_rows_put_vector(rows, node->forces->reaction[node->index], 0, noise.force, noise.moment);
    fs_rows_end_row(rows);
}

fs_status fs_write_reactions(fs_rows *rows)
{
    start_header(rows, "node");
    fs_rows_direction_columns(rows, fs_reaction_name, FS_FORCE_VALUE, FS_MOMENT_VALUE);
    return fs_rows_each_item(rows, rows->model->node_count, put_reaction, NULL);
}

static void put_spring(fs_rows *rows, const fs_item *spring)
{
    const fs_forces *forces = spring->forces;
    fs_rows_put(rows, spring->case_id);
    fs_rows_put_id(rows, rows->model->springs[spring->index].id);
    fs_rows_put_number(rows, forces->spring[spring->index][0], forces->noise.force);
    fs_rows_put_number(rows, forces->spring[spring->index][1], forces->noise.moment);
    fs_rows_end_row(rows);
}

fs_status fs_write_spring_forces(fs_rows *rows)
{
    start_header(rows, "spring");
    fs_rows_column(rows, "force", FS_FORCE_VALUE);
    fs_rows_column(rows, "moment", FS_MOMENT_VALUE);
    return fs_rows_each_item(rows, rows->model->spring_count, put_spring, NULL);
}
