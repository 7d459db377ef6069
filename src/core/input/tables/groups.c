/* Groups of nodes, members, elements and faces. */
#include "input/tables/reader.h"

#include <stdlib.h>

fs_ids *fs_ids_of(fs_input *input, fs_target_kind kind)
{
    return kind == FS_A_NODE ? &input->nodes : kind == FS_A_MEMBER ? &input->members : &input->elements;
}

/* Returns how many targets the row adds: up to one of each kind. */
static int read_group_row(fs_input *input, fs_record *record, fs_target *targets)
{
    fs_id_text name;
    if (!fs_given(record, FS_COL_GROUP))
        return 0;
    int group = fs_ids_gather(&input->groups, fs_id_in(record, FS_COL_GROUP, &name), record, FS_COL_GROUP,
                              &input->arena);
    if (group < 0)
        return 0;
    if (!record->faulty && fs_given(record, FS_COL_GROUP_FACE) && !fs_given(record, FS_COL_GROUP_ELEMENT))
        fs_record_error(record, FS_COL_GROUP_FACE, "a face needs its element; name it in the same row");
    else if (!record->faulty && record->given_count == 1)
        fs_record_error(record, FS_COL_GROUP,
                        "this row adds nothing to group '%s'; name a node, member or element", name.text);
    int count = 0;
    for (fs_target_kind kind = FS_A_NODE; kind < FS_NOTHING; kind++) {
        fs_target target = {group, kind,
                            fs_ids_refer(fs_ids_of(input, kind), record, FS_COL_GROUP_NODE + kind), -1};
        if (target.index >= 0 && kind == FS_AN_ELEMENT && fs_given(record, FS_COL_GROUP_FACE))
            target.face = fs_face_in(input, record, FS_COL_GROUP_FACE, target.index);
        if (target.index >= 0)
            targets[count++] = target;
    }
    input->groups.items[group].faulty |= record->faulty;
    return count;
}

static int compare_targets(const void *left, const void *right)
{
    const fs_target *a = left, *b = right;
    if (a->group != b->group)
        return a->group - b->group;
    if (a->kind != b->kind)
        return (int)a->kind - (int)b->kind;
    return a->index != b->index ? a->index - b->index : a->face - b->face;
}

/* A thing listed twice is in its group once, and so is loaded once. */
static void sort_into_groups(fs_input *input, fs_target *targets, int count)
{
    qsort(targets, (size_t)count, sizeof *targets, compare_targets);
    for (int i = 0, kept = 0; i < count; i++) {
        if (kept > 0 && compare_targets(&targets[kept - 1], &targets[i]) == 0)
            continue;
        targets[kept] = targets[i];
        fs_targets *run = &input->group_list[targets[kept].group].of_kind[targets[kept].kind];
        if (run->count++ == 0)
            run->targets = &targets[kept];
        kept++;
    }
}

void fs_read_groups(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_GROUPS];
    fs_target *targets;
    if (table->row_count == 0 || !FS_NEW(&input->arena, targets, FS_NOTHING * fs_count_rows(table)))
        return;
    int count = 0;
    fs_record record;
    for (fs_record_start(&record, table, input->log); fs_record_next(&record);)
        count += read_group_row(input, &record, targets + count);
    if (FS_NEW(&input->arena, input->group_list, input->groups.count) &&
        FS_NEW(&input->arena, input->listed_in, input->model.node_count))
        sort_into_groups(input, targets, count);
}

static int nodes_of(const fs_model *model, const fs_target *target, int nodes[FS_MAX_SOLID_NODES])
{
    if (target->kind == FS_A_NODE) {
        nodes[0] = target->index;
        return 1;
    }
    if (target->kind == FS_A_MEMBER) {
        nodes[0] = model->members[target->index].node[0];
        nodes[1] = model->members[target->index].node[1];
        return 2;
    }
    const fs_element *element = &model->elements[target->index];
    int count = target->face < 0 ? fs_solid_node_count(element->type)
                                 : fs_solid_face_nodes(element->type, target->face, nodes);
    for (int n = 0; n < count; n++)
        nodes[n] = element->nodes[target->face < 0 ? n : nodes[n]];
    return count;
}

static void list_all_nodes(fs_input *input, int index)
{
    fs_group *group = &input->group_list[index];
    int most = group->of_kind[FS_A_NODE].count + 2 * group->of_kind[FS_A_MEMBER].count +
               FS_MAX_SOLID_NODES * group->of_kind[FS_AN_ELEMENT].count;
    fs_target *listed;
    if (!FS_NEW(&input->arena, listed, most < input->model.node_count ? most : input->model.node_count))
        return;
    group->all_nodes.targets = listed;
    for (fs_target_kind kind = FS_A_NODE; kind < FS_NOTHING; kind++)
        for (int i = 0; i < group->of_kind[kind].count; i++) {
            int nodes[FS_MAX_SOLID_NODES],
                count = nodes_of(&input->model, &group->of_kind[kind].targets[i], nodes);
            for (int n = 0; n < count; n++)
                if (input->listed_in[nodes[n]] != index + 1) {
                    input->listed_in[nodes[n]] = index + 1;
                    listed[group->all_nodes.count++] = (fs_target){index, FS_A_NODE, nodes[n], -1};
                }
        }
}

fs_targets fs_targets_of_group(fs_input *input, fs_record *record, fs_column_id column, int index,
                               fs_target_kind kind)
{
    fs_group *group = &input->group_list[index];
    if (input->groups.items[index].faulty) {
        record->faulty = true;
        return (fs_targets){0};
    }
    if (kind == FS_A_NODE && !group->all_nodes.targets)
        list_all_nodes(input, index);
    if (kind != FS_A_NODE && group->of_kind[kind].count == 0)
        fs_record_error(record, column,
                        "group '%s' holds no %s; name it in another column, or add to it in Groups",
                        input->groups.items[index].id, fs_ids_of(input, kind)->noun);
    return kind == FS_A_NODE ? group->all_nodes : group->of_kind[kind];
}
