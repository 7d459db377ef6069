/* Influence and Trains. */
#include "base/buckets.h"
#include "base/text.h"
#include "input/parse/space.h"
#include "input/schema/names.h"
#include "input/tables/reader.h"
#include "model/names.h"

#include <math.h>
#include <string.h>

static void share_out_axles(fs_input *input, const fs_axle *read, const int *owners, int count)
{
    fs_model *model = &input->model;
    fs_axle *axles;
    int *first;
    if (!FS_NEW(&input->arena, model->trains, input->trains.count) || !FS_NEW(&input->arena, axles, count) ||
        !FS_NEW(&input->arena, first, FS_BUCKET_SLOTS(input->trains.count)))
        return;
    model->train_count = input->trains.count;
    for (int i = 0; i < count; i++)
        fs_bucket_count(first, owners[i]);
    fs_buckets_lay_out(first, model->train_count);
    for (int i = 0; i < count; i++)
        axles[fs_bucket_place(first, owners[i])] = read[i];
    for (int t = 0; t < model->train_count; t++)
        model->trains[t] = (fs_train){input->trains.items[t].id, axles + first[t], first[t + 1] - first[t]};
}

void fs_read_trains(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_TRAINS];
    fs_axle *axles;
    int *owners, count = 0;
    if (!FS_NEW(&input->arena, axles, fs_count_rows(table)) ||
        !FS_NEW(&input->arena, owners, fs_count_rows(table)))
        return;
    fs_record record;
    for (fs_record_start(&record, table, input->log); fs_record_next(&record);) {
        fs_id_text id;
        if (!fs_given(&record, FS_COL_TRAIN))
            continue;
        owners[count] = fs_ids_gather(&input->trains, fs_id_in(&record, FS_COL_TRAIN, &id), &record,
                                      FS_COL_TRAIN, &input->arena);
        if (owners[count] < 0)
            return;
        axles[count++] =
            (fs_axle){fs_number_in(&record, FS_COL_OFFSET), fs_number_in(&record, FS_COL_AXLE_LOAD)};
    }
    share_out_axles(input, axles, owners, count);
}

static bool touches(const fs_member *member, int node)
{
    return member->node[0] == node || member->node[1] == node;
}

static void follow_path(const fs_model *model, fs_record *record, const int *path, int length, bool *backward)
{
    const fs_member *first = &model->members[path[0]];
    bool enters_at_end = length > 1 && !touches(&model->members[path[1]], first->node[1]) &&
                         touches(&model->members[path[1]], first->node[0]);
    int node = first->node[enters_at_end];
    for (int i = 0; i < length; i++) {
        const fs_member *member = &model->members[path[i]];
        if (i > 0 && (!touches(member, node) || path[i] == path[i - 1])) {
            fs_record_error(record, FS_COL_PATH,
                            "the path breaks at node '%s': member '%s' does not go on from there; list a "
                            "chain of members in order",
                            model->nodes[node].id, member->id);
            return;
        }
        backward[i] = member->node[1] == node;
        node = member->node[!backward[i]];
    }
}

static void read_path(fs_input *input, fs_record *record, fs_influence *line)
{
    fs_id_text buffer, id;
    for (const char *list = fs_list_in(record, FS_COL_PATH, &buffer); fs_next_id(&list, &id);)
        line->path_length++;
    int *path, count = 0;
    bool *backward;
    if (!FS_NEW(&input->arena, path, line->path_length) ||
        !FS_NEW(&input->arena, backward, line->path_length))
        return;
    for (const char *list = fs_list_in(record, FS_COL_PATH, &buffer); fs_next_id(&list, &id);)
        path[count++] = fs_ids_resolve(&input->members, id.text, record, FS_COL_PATH);
    if (count == 0)
        fs_record_error(record, FS_COL_PATH, "the path names no member; list their ids with spaces between");
    if (!record->faulty)
        follow_path(&input->model, record, path, count, backward);
    line->path = path;
    line->backward = backward;
}

static int quantity_in(const fs_model *model, fs_record *record, bool is_reaction)
{
    fs_id_text typed, choices = {""};
    fs_key key = fs_heading_key(fs_id_in(record, FS_COL_QUANTITY, &typed));
    int directions[FS_DIRECTIONS], count = fs_space_direction_list(model->space, directions);
    for (int i = 0; i < count; i++) {
        const char *name = is_reaction ? fs_reaction_name(model, directions[i])
                                       : fs_internal_force_name(model, directions[i]);
        if (fs_key_among(&key, name))
            return directions[i];
        fs_append_item(choices.text, sizeof choices.text, "%s", name);
    }
    fs_record_error(record, FS_COL_QUANTITY, "'%s' is not %s of %s; type one of: %s", typed.text,
                    is_reaction ? "a reaction" : "an internal force", fs_space_words(record->table),
                    choices.text);
    return 0;
}

static void read_quantity(fs_input *input, fs_record *record, fs_influence *line)
{
    bool is_reaction = fs_given(record, FS_COL_INFLUENCE_NODE);
    if (is_reaction == fs_given(record, FS_COL_INFLUENCE_MEMBER)) {
        fs_record_error(record, FS_COL_QUANTITY,
                        "name either a node, for a reaction, or a member, for an internal force");
        return;
    }
    line->direction = quantity_in(&input->model, record, is_reaction);
    line->node = fs_ids_refer(&input->nodes, record, FS_COL_INFLUENCE_NODE);
    line->member = fs_ids_refer(&input->members, record, FS_COL_INFLUENCE_MEMBER);
    if (line->node >= 0 && !fs_node_is_supported(&input->model.nodes[line->node]))
        fs_record_error(record, FS_COL_INFLUENCE_NODE,
                        "node '%s' has no support, and so no reaction; name one that has",
                        input->model.nodes[line->node].id);
    if (is_reaction && fs_number_in(record, FS_COL_INFLUENCE_AT) != 0)
        fs_record_error(record, FS_COL_INFLUENCE_AT,
                        "at is a place on a member, and this row names a node; clear it");
    line->seeks_worst = isinf(fs_number_in(record, FS_COL_INFLUENCE_AT)); /* the word max */
    if (line->member >= 0 && fs_given(record, FS_COL_INFLUENCE_AT) && !line->seeks_worst)
        line->at = fs_position_in(input, record, FS_COL_INFLUENCE_AT, line->member);
}

static void read_unit_load(const fs_model *model, fs_record *record, double unit_load[3])
{
    if (!fs_given(record, FS_COL_DIRECTION)) {
        fs_model_down(model, unit_load);
        return;
    }
    fs_id_text typed;
    int axis, sign;
    bool is_axis = fs_read_axis(fs_id_in(record, FS_COL_DIRECTION, &typed), &axis, &sign);
    if (is_axis)
        axis = fs_named_direction(model, axis);
    if (is_axis && FS_HAS(fs_space_directions(model->space), axis))
        unit_load[axis] = sign;
    else
        fs_record_error(record, FS_COL_DIRECTION,
                        "'%s' is not a direction of %s; type a sign and an axis, such as %s", typed.text,
                        fs_space_words(record->table), fs_is_called_xy(record->table) ? "-y" : "-z");
}

void fs_read_influences(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_INFLUENCE];
    fs_model *model = &input->model;
    fs_ids lines;
    if (!fs_ids_start(&lines, table, fs_count_rows(table), "influence line", &input->arena) ||
        !FS_NEW(&input->arena, model->influences, fs_count_rows(table)))
        return;
    fs_record record;
    for (fs_record_start(&record, table, input->log); fs_record_next(&record);) {
        if (record.is_bare) {
            fs_skip_bare_row(input, &record, NULL);
            continue;
        }
        int index = fs_ids_define(&lines, &record, FS_COL_INFLUENCE_ID, &input->arena);
        if (index < 0 || record.faulty)
            continue;
        fs_influence *line = &model->influences[model->influence_count++];
        *line = (fs_influence){
            .id = lines.items[index].id, .place = fs_record_place(&record, FS_COL_INFLUENCE_ID), .at = -1};
        read_path(input, &record, line);
        read_quantity(input, &record, line);
        read_unit_load(model, &record, line->unit_load);
        line->train = fs_ids_refer(&input->trains, &record, FS_COL_INFLUENCE_TRAIN);
        line->has_lane = fs_given(&record, FS_COL_LANE);
        line->lane = fs_number_in(&record, FS_COL_LANE);
    }
}
