/* Members: their nodes, axes and ends. */
#include "base/text.h"
#include "input/parse/space.h"
#include "input/tables/reader.h"

#include <math.h>

bool fs_line_between(const fs_input *input, int from, int to, double line[3])
{
    for (int i = 0; i < 3; i++)
        line[i] = input->model.nodes[to].x[i] - input->model.nodes[from].x[i];
    return fs_norm(line) > 1e-12 * input->size;
}

/* The vector or the point that orients the member. Returns its column, or FS_NO_COLUMN if there is none. */
static fs_column_id side_in(fs_input *input, fs_record *record, int start, double side[3])
{
    fs_vector_in(record, FS_COL_YX, side);
    fs_column_id vector = fs_norm(side) > 0 ? fs_first_given(record, FS_COL_YX, FS_COL_YZ) : FS_NO_COLUMN;
    bool has_point = fs_given(record, FS_COL_POINT);
    fs_column_id column = has_point ? FS_COL_POINT : vector;
    if ((fs_number_in(record, FS_COL_ROLL) != 0) + (vector != FS_NO_COLUMN) + has_point > 1) {
        fs_record_error(record, column,
                        "the member is oriented in two ways; keep one of roll, yx yy yz and point");
        return FS_NO_COLUMN;
    }
    /* Zeros beside a roll are padding; alone they are a vector that cannot orient anything. */
    if (!has_point && fs_given(record, FS_COL_ROLL))
        return vector;
    if (!has_point)
        return fs_first_given(record, FS_COL_YX, FS_COL_YZ);
    int point = fs_ids_refer(&input->nodes, record, FS_COL_POINT);
    if (point < 0)
        return FS_NO_COLUMN;
    input->orients[point] = true;
    fs_line_between(input, start, point, side);
    return FS_COL_POINT;
}

static void orient(fs_input *input, fs_record *record, const double along[3], fs_member *member)
{
    fs_space space = input->model.space;
    double length = member->beam.length, side[3];
    if (space != FS_SPACE) {
        member->axes = fs_plane_axes(space, along[0] / length, along[space == FS_PLANE_XY ? 1 : 2] / length);
        return;
    }
    fs_column_id column = side_in(input, record, member->node[0], side);
    if (column == FS_NO_COLUMN)
        member->axes = fs_default_axes(along, fs_number_in(record, FS_COL_ROLL), input->model.y_is_up);
    else if (!fs_axes_from_vectors(along, side, &member->axes))
        fs_record_error(record, column, "%s, so it cannot orient member '%s'; give one to its side",
                        column == FS_COL_POINT ? "the point lies on the member's line"
                                               : "the vector yx, yy, yz is zero or lies along the member",
                        member->id);
}

static void read_geometry(fs_input *input, fs_record *record, fs_member *member)
{
    member->node[0] = fs_ids_refer(&input->nodes, record, FS_COL_START);
    member->node[1] = fs_ids_refer(&input->nodes, record, FS_COL_END);
    double along[3];
    if (member->node[0] < 0 || member->node[1] < 0)
        return;
    if (fs_line_between(input, member->node[0], member->node[1], along)) {
        member->beam.length = fs_norm(along);
        orient(input, record, along, member);
        return;
    }
    const char *start = input->model.nodes[member->node[0]].id, *end = input->model.nodes[member->node[1]].id;
    if (start == end)
        fs_record_error(record, FS_COL_END,
                        "member '%s' has zero length: it starts and ends at node '%s'; name two nodes",
                        member->id, start);
    else
        fs_record_error(
            record, FS_COL_END,
            "member '%s' has zero length: nodes '%s' and '%s' are at the same place; check their coordinates",
            member->id, start, end);
}

static void read_joint(fs_record *record, int end, fs_beam *beam)
{
    fs_column_id column = FS_COL_JOINT_START + end;
    int plane = record->table->space == FS_PLANE_XY ? FS_ABOUT_Z : FS_ABOUT_Y;
    unsigned rotation = FS_BIT(fs_bending_about(plane).phi);
    beam->joint[end][plane] = fs_number_in(record, column);
    if (fs_given(record, column) && beam->joint[end][plane] == 0)
        beam->released[end] |= rotation;
    else if (fs_given(record, column) && (beam->released[end] & rotation))
        fs_record_error(record, column,
                        "this end is both hinged and semi-rigid; clear its hinge or release, or %s",
                        fs_record_name(record, column));
}

static void refuse_loose(fs_record *record, const fs_member *member, unsigned loose)
{
    char directions[40] = "";
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (FS_HAS(loose, d))
            fs_append(directions, sizeof directions, " %s", fs_record_name(record, FS_COL_U + d));
    fs_record_error(record, fs_given(record, FS_COL_RELEASE_END) ? FS_COL_RELEASE_END : FS_COL_RELEASE_START,
                    "the releases leave member '%s' loose, free to move between its nodes in%s; release less",
                    member->id, directions);
}

static int hinges_of_type(fs_record *record)
{
    fs_id_text typed;
    if (!fs_given(record, FS_COL_MEMBER_TYPE))
        return 0;
    fs_id_in(record, FS_COL_MEMBER_TYPE, &typed);
    const fs_choice *type = fs_schema_find_choice(FS_COL_MEMBER_TYPE, typed.text);
    if (!type)
        type = fs_schema_find_choice(FS_COL_HINGE, typed.text);
    if (!type && fs_first_given(record, FS_COL_HINGE, FS_COL_RELEASE_END) == FS_NO_COLUMN)
        fs_record_warning(
            record, FS_COL_MEMBER_TYPE,
            "'%s' is not a type of member, so it is taken as frame, with rigid joints; type frame or truss",
            typed.text);
    return type ? type->value : 0;
}

/* A column of releases may say yes or no instead of listing directions, among which x and y are. */
static bool says_yes_or_no(const fs_record *record, fs_column_id column, bool *yes)
{
    fs_value value = record->entries[column].cell->value;
    fs_key key = fs_key_of(fs_quote(value).text);
    return !fs_key_among(&key, "x|y|v") && fs_read_flag(FS_COL_HINGE_START, value, yes);
}

/* A tension-only member with nothing but an area can only be a rod, though it is not marked as hinged. */
static bool is_bare_rod(const fs_record *record, const fs_member *member)
{
    static const fs_column_id bending[] = {FS_COL_I,       FS_COL_IX,      FS_COL_IY,    FS_COL_IZ,
                                           FS_COL_I_MAJOR, FS_COL_I_MINOR, FS_COL_WIDTH, FS_COL_DEPTH,
                                           FS_COL_EIY,     FS_COL_EIZ};
    if (member->only != FS_TENSION_ONLY)
        return false;
    for (int i = 0; i < FS_COUNT(bending); i++)
        if (fs_number_in(record, bending[i]) > 0)
            return false;
    return fs_beam_needs(&member->beam, FS_PHI_Y) || fs_beam_needs(&member->beam, FS_PHI_Z);
}

static void read_ends(fs_record *record, fs_member *member)
{
    fs_beam *beam = &member->beam;
    int hinge = fs_choice_in(record, FS_COL_HINGE) | hinges_of_type(record);
    bool hinged[2] = {hinge & FS_HINGE_AT_START, hinge & FS_HINGE_AT_END};
    unsigned released[2] = {0, 0};
    for (int end = 0; end < 2; end++) {
        fs_column_id release = FS_COL_RELEASE_START + end;
        bool yes = false;
        if (fs_given(record, release) && !says_yes_or_no(record, release, &yes))
            released[end] = fs_directions_in(record, release);
        hinged[end] |= yes || fs_number_in(record, FS_COL_HINGE_START + end) != 0;
    }
    fs_beam_hinge(beam, hinged[0], hinged[1]);
    for (int end = 0; end < 2; end++) {
        beam->released[end] |= released[end];
        read_joint(record, end, beam);
    }
    if (is_bare_rod(record, member))
        fs_beam_hinge(beam, true, true);
    if (fs_beam_loose(beam))
        refuse_loose(record, member, fs_beam_loose(beam));
}

static void read_offsets(fs_record *record, fs_member *member)
{
    fs_beam *beam = &member->beam;
    for (int end = 0; end < 2; end++) {
        const fs_entry *entry = &record->entries[FS_COL_RIGID_START + end];
        beam->rigid[end] = entry->number * (entry->is_share ? beam->length : 1);
    }
    double both = beam->rigid[0] + beam->rigid[1];
    if (beam->length > 0 && both >= beam->length * (1 - 1e-9))
        fs_record_error(record, beam->rigid[1] > beam->rigid[0] ? FS_COL_RIGID_END : FS_COL_RIGID_START,
                        "the rigid ends take %g of member '%s', which is %g long; shorten them, or for a "
                        "member that is rigid throughout use a row of Links",
                        both, member->id, beam->length);
    member->eccentricity[1] = fs_number_in(record, FS_COL_EY);
    member->eccentricity[2] = fs_number_in(record, FS_COL_EZ);
}

static void read_bed(fs_record *record, fs_member *member)
{
    double bed = fs_number_in(record, FS_COL_FOUNDATION);
    member->beam.bed[record->table->space == FS_PLANE_XY ? FS_ABOUT_Z : FS_ABOUT_Y] = bed;
    if (record->table->space == FS_SPACE)
        member->beam.bed[FS_ABOUT_Z] = fs_number_in(record, FS_COL_FOUNDATION_Y);
    if (fs_beam_has_bed(&member->beam) && member->only != FS_BOTH_WAYS)
        fs_record_error(record, FS_COL_ONLY,
                        "only is about the axial force, and a member on a foundation cannot go slack; clear "
                        "it, and for soil that cannot pull use supports with a spring and lift-off");
}

static void warn_of_sideways_bed(const fs_model *model, const fs_record *record, const fs_member *member)
{
    double down[3];
    fs_model_down(model, down);
    bool is_sideways = fabs(fs_dot(member->axes.R[FS_W], down)) < 0.5;
    if (model->space == FS_SPACE && !record->faulty && member->beam.bed[FS_ABOUT_Y] > 0 && is_sideways &&
        !fs_given(record, FS_COL_FOUNDATION_Y))
        fs_log_once(
            record->log, FS_WARNING, fs_record_place(record, FS_COL_FOUNDATION),
            "this bed acts along the member's z* alone, which points sideways; for the soil along its y*, as "
            "around a pile, add a column foundation_y, with 0 if there is none");
}

static bool is_hinged_at_both_ends(const fs_beam *beam)
{
    unsigned bending = beam->directions & (FS_BIT(FS_PHI_Y) | FS_BIT(FS_PHI_Z));
    return (beam->released[0] & beam->released[1] & bending) == bending;
}

static void read_axial_rigidity(fs_input *input, fs_record *record, fs_member *member)
{
    fs_beam *beam = &member->beam;
    bool can_be_rigid = member->only == FS_BOTH_WAYS && fs_beam_release_count(beam, FS_U) == 0;
    bool is_typed = isinf(fs_number_in(record, FS_COL_EA));
    bool is_set = fs_number_or(&input->settings, FS_COL_AXIAL_DEFORMATION, true) == 0;
    if (is_typed && !can_be_rigid)
        fs_record_error(record, FS_COL_EA, "a member %s cannot keep its length; give it a number here",
                        member->only != FS_BOTH_WAYS ? "that goes slack" : "with a release along its axis");
    beam->keeps_length = is_typed || (is_set && can_be_rigid && !is_hinged_at_both_ends(beam));
    /* fs_read_beam_properties takes this back if the member has an area. */
    if (!beam->keeps_length && can_be_rigid && input->is_straight)
        beam->keeps_length = input->areas[member - input->model.members].is_left_out = true;
}

static void read_member(fs_input *input, fs_record *record)
{
    fs_model *model = &input->model;
    if (record->is_bare) {
        fs_skip_bare_row(input, record, &input->members);
        return;
    }
    fs_borrow_hinges(input, record, model->member_count);
    fs_lenders lenders = fs_borrow_properties(input, record);
    bool readable = !record->faulty;
    int index = fs_ids_define(&input->members, record, FS_COL_MEMBER_ID, &input->arena);
    if (index < 0)
        return;
    fs_defined_id *item = &input->members.items[index];
    fs_member *member = &model->members[model->member_count++];
    *member = (fs_member){.id = item->id,
                          .place = fs_record_place(record, FS_COL_MEMBER_ID),
                          .beam.directions = fs_space_directions(model->space),
                          .only = (fs_one_way)fs_choice_in(record, FS_COL_ONLY)};
    read_ends(record, member);
    read_bed(record, member);
    read_axial_rigidity(input, record, member);

    readable &= !record->faulty;
    read_geometry(input, record, member);
    read_offsets(record, member);
    warn_of_sideways_bed(model, record, member);
    if (readable)
        fs_read_beam_properties(input, record, &lenders, member);
    item->faulty = record->faulty;
    fs_id_text type;
    const fs_choice *choice =
        fs_given(record, FS_COL_MEMBER_TYPE)
            ? fs_schema_find_choice(FS_COL_MEMBER_TYPE, fs_id_in(record, FS_COL_MEMBER_TYPE, &type))
            : NULL;
    item->is_typed_as_bar = choice && choice->value != 0;
    item->has_alpha = fs_given(record, FS_COL_ALPHA);
    item->has_density = fs_given(record, FS_COL_DENSITY);
}

void fs_read_members(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_MEMBERS];
    if (!FS_NEW(&input->arena, input->model.members, fs_count_rows(table)) ||
        !FS_NEW(&input->arena, input->areas, fs_count_rows(table)))
        return;
    fs_record record;
    for (fs_record_start(&record, table, input->log); fs_record_next(&record);)
        read_member(input, &record);
}
