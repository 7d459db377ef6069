/* Nodes and Supports. */
#include "input/parse/space.h"
#include "input/parse/unread.h"
#include "input/tables/reader.h"

#include <math.h>

/* What one row says of a node's support. */
typedef struct {
    unsigned held;
    double spring[FS_DIRECTIONS];
    const fs_axes *axes;
    fs_place lift_off; /* no sheet unless it says so */
    bool says_only_lift_off;
} support;

static unsigned held_by(const fs_model *model, fs_record *record, const char *words)
{
    const fs_choice *word = fs_schema_find_choice(FS_COL_SUPPORT, words);
    if (!word)
        return fs_directions_among(record, FS_COL_SUPPORT, words);
    if (word->value == FS_BIT(FS_W))
        return FS_BIT(fs_roller_direction(model));
    return (unsigned)word->value & fs_space_directions(model->space);
}

static void read_words(const fs_model *model, fs_record *record, support *read)
{
    fs_id_text typed, rest;
    bool lifts = fs_take_lift_off(fs_id_in(record, FS_COL_SUPPORT, &typed), &rest);
    read->held = held_by(model, record, lifts ? rest.text : typed.text);
    if (lifts)
        read->lift_off = fs_record_place(record, FS_COL_SUPPORT);
    read->says_only_lift_off = lifts && !rest.text[0];
}

/* False if the support has the global axes, or after an error. */
static bool axes_in_space(fs_record *record, bool y_is_up, fs_axes *axes)
{
    double x[3], y[3];
    fs_vector_in(record, FS_COL_SUPPORT_XX, x);
    fs_vector_in(record, FS_COL_SUPPORT_YX, y);
    if (fs_norm(x) == 0 && fs_norm(y) == 0)
        return false;
    if (fs_norm(y) == 0) {
        /* With y up, a quarter turn makes the support's y the upright one, as a roller needs. */
        *axes = fs_default_axes(x, y_is_up ? 90 : 0, y_is_up);
        return true;
    }
    if (fs_first_given(record, FS_COL_SUPPORT_XX, FS_COL_SUPPORT_XZ) == FS_NO_COLUMN)
        x[0] = 1;
    if (fs_axes_from_vectors(x, y, axes))
        return true;
    fs_record_error(
        record, fs_first_given(record, FS_COL_SUPPORT_YX, FS_COL_SUPPORT_YZ),
        "the vectors xx, xy, xz and yx, yy, yz do not span a plane; give the support's x axis, and a "
        "vector across it");
    return false;
}

static const fs_axes *axes_in(fs_input *input, fs_record *record)
{
    fs_axes axes, *kept;
    if (fs_number_in(record, FS_COL_ANGLE) != 0) {
        double c, s;
        fs_cos_sin(fs_number_in(record, FS_COL_ANGLE), &c, &s);
        axes = fs_plane_axes(input->model.space, c, s);
    } else if (record->faulty || !axes_in_space(record, input->model.y_is_up, &axes)) {
        return NULL;
    }
    if (FS_NEW(&input->arena, kept, 1))
        *kept = axes;
    return kept;
}

static support support_in(fs_input *input, fs_record *record)
{
    support read = {.axes = axes_in(input, record)};
    if (fs_given(record, FS_COL_SUPPORT))
        read_words(&input->model, record, &read);
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        read.spring[d] = fs_number_in(record, FS_COL_KU + d);
        if (fs_number_in(record, FS_COL_FIX_X + d) != 0)
            read.held |= FS_BIT(d);
    }
    return read;
}

static void note_lift_off(fs_lift_rows *rows, const support *added)
{
    unsigned directions = added->held;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        directions |= added->spring[d] > 0 ? FS_BIT(d) : 0;
    *(added->lift_off.sheet ? &rows->lifting : &rows->others) |= directions;
    rows->may_be_roller |= added->says_only_lift_off;
    if (!rows->place.sheet)
        rows->place = added->lift_off;
}

static void add_support(fs_input *input, int index, const support *added)
{
    fs_node *node = &input->model.nodes[index];
    note_lift_off(&input->lift_rows[index], added);
    node->held |= added->held;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        node->spring[d] += added->spring[d];
    if (added->axes)
        node->support_axes = added->axes;
}

static void read_coordinates(fs_record *record, const bool required[3], double x[3])
{
    bool readable = !record->faulty;
    fs_vector_in(record, FS_COL_X, x);
    for (int i = 1; i < 3 && readable; i++)
        if (required[i] && !fs_given(record, FS_COL_X + i))
            fs_record_error(record, FS_COL_X + i,
                            "%s is empty, while other nodes have one; type it, even if it is 0",
                            fs_record_name(record, FS_COL_X + i));
}

void fs_read_nodes(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_NODES];
    fs_model *model = &input->model;
    if (!FS_NEW(&input->arena, model->nodes, fs_count_rows(table)) ||
        !FS_NEW(&input->arena, input->lift_rows, fs_count_rows(table)) ||
        !FS_NEW(&input->arena, input->orients, fs_count_rows(table)))
        return;
    bool required[3];
    for (int i = 0; i < 3; i++)
        required[i] = fs_has_values(table, FS_COL_X + i);
    fs_record record;
    for (fs_record_start(&record, table, input->log); fs_record_next(&record);) {
        if (record.is_bare) {
            fs_skip_bare_row(input, &record, &input->nodes);
            continue;
        }
        fs_node node = {.place = fs_record_place(&record, FS_COL_NODE_ID),
                        .mass = fs_number_in(&record, FS_COL_MASS)};
        read_coordinates(&record, required, node.x);
        support read = support_in(input, &record);
        int index = fs_ids_define(&input->nodes, &record, FS_COL_NODE_ID, &input->arena);
        if (index < 0)
            continue;
        input->nodes.items[index].faulty = record.faulty;
        node.id = input->nodes.items[index].id;
        model->nodes[model->node_count++] = node;
        add_support(input, index, &read);
    }
    input->size = fs_model_size(model);
    input->is_straight = fs_nodes_are_in_line(input);
}

static bool same_axes(const fs_axes *a, const fs_axes *b)
{
    fs_axes global = fs_global_axes();
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            if (fabs((a ? a : &global)->R[i][j] - (b ? b : &global)->R[i][j]) > 1e-12)
                return false;
    return true;
}

static void read_support_row(fs_input *input, fs_record *record)
{
    if (record->is_bare && !fs_unread_value_in(record)) {
        if (fs_lists_targets_in_advance(input, record->table)) {
            fs_skip_bare_row(input, record, NULL);
            return;
        }
        fs_record_warning(record, FS_COL_SUPPORT, "this row holds nothing; give its support, or clear it");
    }
    support read = support_in(input, record);
    fs_target single;
    fs_targets nodes = fs_targets_in(input, record, FS_COL_SUPPORTED_NODE, FS_A_NODE, &single);
    for (int i = 0; i < nodes.count; i++) {
        int index = nodes.targets[i].index;
        fs_node *node = &input->model.nodes[index];
        bool only_adds_lift_off = read.says_only_lift_off && record->given_count == 2;
        if (!record->faulty && !only_adds_lift_off && fs_node_is_supported(node) &&
            !same_axes(node->support_axes, read.axes))
            fs_record_error(record, FS_COL_SUPPORTED_NODE,
                            "node '%s' already has a support in other axes; give all its rows the same axes",
                            node->id);
        add_support(input, index, &read);
        input->nodes.items[index].faulty |= record->faulty;
    }
}

void fs_read_supports(fs_input *input)
{
    fs_record record;
    for (fs_record_start(&record, &input->tables[FS_TABLE_SUPPORTS], input->log); fs_record_next(&record);)
        read_support_row(input, &record);
}

void fs_check_hinged_supports(fs_input *input)
{
    const fs_model *model = &input->model;
    const fs_input_table *table = &input->tables[FS_TABLE_NODES];
    int *rigid_ends;
    if (!fs_has_values(table, FS_COL_SUPPORT) || !FS_NEW(&input->arena, rigid_ends, model->node_count))
        return;
    bool any_meet = false;
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++)
        for (int end = 0; end < 2; end++)
            if (!(member->beam.released[end] & FS_ROTATIONS))
                any_meet |= ++rigid_ends[member->node[end]] > 1 && model->nodes[member->node[end]].held;
    fs_record record;
    for (fs_record_start(&record, table, NULL); any_meet && fs_record_next(&record);) {
        fs_id_text word, id;
        fs_key key = fs_key_of(fs_id_in(&record, FS_COL_SUPPORT, &word));
        if (!fs_key_among(&key, "hinge|kloub|przegub"))
            continue;
        int node = fs_ids_exact(&input->nodes, fs_id_in(&record, FS_COL_NODE_ID, &id));
        if (node >= 0 && rigid_ends[node] > 1)
            fs_log_once(input->log, FS_WARNING, fs_record_place(&record, FS_COL_SUPPORT),
                        "this is read as a pinned support, with the members rigidly joined over it; if so "
                        "type pinned, and for a hinge between members use the column hinge of Members");
    }
}
