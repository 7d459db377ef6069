#include "input/parse/space.h"
#include "input/tables/reader.h"

#include <math.h>
#include <string.h>

/* False if the row gives no direction and its nodes none either. */
static bool direction_in(const fs_input *input, fs_record *record, const fs_spring *spring,
                         double direction[3])
{
    double line[3] = {0};
    bool apart = spring->node[1] >= 0 && fs_line_between(input, spring->node[0], spring->node[1], line);
    fs_vector_in(record, FS_COL_DX, direction);
    if (fs_norm(direction) == 0 && apart)
        memcpy(direction, line, sizeof line);
    double size = fs_norm(direction), across[3];
    if (size == 0)
        return false;
    for (int i = 0; i < 3; i++)
        direction[i] /= size;
    fs_cross(direction, line, across);
    if (apart && spring->k > 0 && fs_norm(across) > 1e-6 * fs_norm(line))
        fs_record_warning(
            record, fs_first_given(record, FS_COL_DX, FS_COL_DZ),
            "spring '%s' acts off the line between its nodes, so its two forces make a couple that "
            "nothing carries; put the nodes at one place, or use a member",
            spring->id);
    return true;
}

static void read_directions(const fs_input *input, fs_record *record, fs_spring *spring)
{
    fs_space space = input->model.space;
    if (!direction_in(input, record, spring, spring->along)) {
        if (spring->k > 0 || (space == FS_SPACE && spring->k_phi > 0))
            fs_record_error(record, FS_COL_DX, "spring '%s' needs a direction, as %s; give %s", spring->id,
                            spring->node[1] < 0 ? "it goes to the ground" : "its nodes are at one place",
                            space == FS_SPACE                ? "dx, dy, dz"
                            : fs_is_called_xy(record->table) ? "dx, dy"
                                                             : "dx, dz");
        spring->along[0] = 1;
    }
    if (space == FS_SPACE)
        memcpy(spring->about, spring->along, sizeof spring->about);
    else
        spring->about[space == FS_PLANE_XZ ? 1 : 2] = 1;
}

/* The direction runs from the start to the end, so the spring is compressed when the start moves along it.
 * Where the nodes do not show which way that is, the user may have the other one in mind. */
static void settle_one_way(const fs_input *input, fs_record *record, fs_spring *spring)
{
    if (spring->k_phi > 0 || spring->k == 0) {
        fs_record_error(record, FS_COL_ONLY,
                        "only applies to a spring's force; give k, and put any kφ in a row of its own");
        return;
    }
    double line[3] = {0}, down[3];
    if (spring->node[1] >= 0 && fs_line_between(input, spring->node[0], spring->node[1], line) &&
        fabs(fs_dot(line, spring->along)) > 1e-6 * fs_norm(line)) {
        double sign = copysign(1, fs_dot(line, spring->along));
        for (int i = 0; i < 3; i++)
            spring->along[i] *= sign;
        return;
    }
    fs_model_down(&input->model, down);
    double fall = fs_dot(down, spring->along);
    const char *node = input->model.nodes[spring->node[0]].id;
    if (spring->node[1] < 0 && spring->only == FS_COMPRESSION_ONLY && fall < -0.5)
        fs_record_warning(record, FS_COL_ONLY,
                          "the direction points from the node to the ground, so spring '%s' lies above node "
                          "'%s' and only pushes it down; for one below the node, reverse the direction",
                          spring->id, node);
    else
        fs_record_note(record, FS_COL_ONLY, "spring '%s' acts only when node '%s' moves %s its direction%s",
                       spring->id, node, spring->only == FS_COMPRESSION_ONLY ? "along" : "against",
                       spring->node[1] < 0 ? ", which points from the node to the ground"
                                           : ", relative to its end");
}

static void read_spring(fs_input *input, fs_record *record)
{
    if (!record->faulty && !fs_given(record, FS_COL_SPRING_K) && !fs_given(record, FS_COL_SPRING_KPHI))
        fs_record_error(record, FS_COL_SPRING_K, "this spring has no stiffness; give k or kφ");
    int index = fs_ids_define(&input->springs, record, FS_COL_SPRING_ID, &input->arena);
    if (index < 0)
        return;
    fs_spring *spring = &input->model.springs[input->model.spring_count++];
    *spring = (fs_spring){.id = input->springs.items[index].id,
                          .place = fs_record_place(record, FS_COL_SPRING_ID),
                          .k = fs_number_in(record, FS_COL_SPRING_K),
                          .k_phi = fs_number_in(record, FS_COL_SPRING_KPHI),
                          .only = (fs_one_way)fs_choice_in(record, FS_COL_ONLY)};
    for (int end = 0; end < 2; end++)
        spring->node[end] = fs_ids_refer(&input->nodes, record, FS_COL_SPRING_START + end);
    if (record->faulty)
        return;
    if (spring->node[0] == spring->node[1])
        fs_record_error(
            record, FS_COL_SPRING_END,
            "spring '%s' starts and ends at one node; name another, or leave end empty for the ground",
            spring->id);
    else
        read_directions(input, record, spring);
    if (!record->faulty && spring->only != FS_BOTH_WAYS)
        settle_one_way(input, record, spring);
}

void fs_read_springs(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_SPRINGS];
    if (!FS_NEW(&input->arena, input->model.springs, fs_count_rows(table)))
        return;
    fs_record record;
    for (fs_record_start(&record, table, input->log); fs_record_next(&record);)
        if (record.is_bare)
            fs_skip_bare_row(input, &record, &input->springs);
        else
            read_spring(input, &record);
}
