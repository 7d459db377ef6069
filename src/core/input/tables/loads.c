/* One row of loads. Sheets are often padded with zeros, so a 0 is never at fault where it has no effect. */
#include "input/tables/reader.h"

#include <math.h>

/* Above these a value was probably meant in another unit. */
#define LARGE_STRAIN 0.02
#define LARGE_SWAY 0.05

typedef enum { FORCE, LINE, HEAT, GRADIENT, SETTLEMENT, GRAVITY, TRACTION, STRAIN, SWAY, FAMILIES } family;

static const struct {
    fs_column_id first, last;
    unsigned targets; /* a set of fs_target_kind */
    const char *needs;
} families[FAMILIES] = {
    [FORCE] = {FS_COL_FX, FS_COL_MZ, FS_BIT(FS_A_NODE) | FS_BIT(FS_A_MEMBER), "a node or a member"},
    [LINE] = {FS_COL_QX, FS_COL_QZ2, FS_BIT(FS_A_MEMBER), "a member"},
    [HEAT] = {FS_COL_DT, FS_COL_DT, FS_BIT(FS_A_MEMBER) | FS_BIT(FS_AN_ELEMENT), "a member or an element"},
    [GRADIENT] = {FS_COL_DTY, FS_COL_DTZ, FS_BIT(FS_A_MEMBER), "a member"},
    [SETTLEMENT] = {FS_COL_U, FS_COL_PHI_Z, FS_BIT(FS_A_NODE), "a supported node"},
    [GRAVITY] = {FS_COL_GX, FS_COL_GZ, FS_BIT(FS_A_MEMBER) | FS_BIT(FS_AN_ELEMENT) | FS_BIT(FS_NOTHING),
                 "a member or an element, or with none named on everything,"},
    [TRACTION] = {FS_COL_PX, FS_COL_P, FS_BIT(FS_AN_ELEMENT),
                  "the face of an element, or in space on a panel,"},
    [STRAIN] = {FS_COL_STRAIN, FS_COL_PRESTRESS, FS_BIT(FS_A_MEMBER), "a member"},
    [SWAY] = {FS_COL_SWAY_X, FS_COL_SWAY_Z, FS_BIT(FS_NOTHING), "the whole structure"},
};

typedef struct {
    fs_input *input;
    fs_record *record;
    fs_target_kind kind;
    fs_column_id target_column;
    /* For each family: its leftmost value and its leftmost that is not zero; or FS_NO_COLUMN. */
    fs_column_id given[FAMILIES], active[FAMILIES];
} load_row;

static bool has(const load_row *row, family f)
{
    return row->given[f] != FS_NO_COLUMN;
}

static bool acts(const load_row *row, family f)
{
    return row->active[f] != FS_NO_COLUMN;
}

static void survey_values(load_row *row)
{
    for (family f = 0; f < FAMILIES; f++) {
        row->given[f] = row->active[f] = FS_NO_COLUMN;
        for (int i = row->record->given_count - 1; i >= 0; i--) {
            fs_column_id column = row->record->given[i];
            if (column < families[f].first || column > families[f].last)
                continue;
            row->given[f] = column;
            if (fs_number_in(row->record, column) != 0)
                row->active[f] = column;
        }
    }
}

static void find_target_column(load_row *row)
{
    fs_table_id table = row->record->table->kind;
    if (table != FS_TABLE_LOADS) {
        row->kind = table == FS_TABLE_NODES ? FS_A_NODE : FS_A_MEMBER;
        row->target_column = table == FS_TABLE_NODES ? FS_COL_NODE_ID : FS_COL_MEMBER_ID;
        return;
    }
    row->kind = FS_NOTHING;
    for (fs_target_kind kind = FS_A_NODE; kind < FS_NOTHING; kind++) {
        fs_column_id column = FS_COL_NODE + kind;
        if (!fs_given(row->record, column))
            continue;
        if (row->kind != FS_NOTHING)
            fs_record_error(row->record, column,
                            "this row names both a %s and %s; give each load a row of its own",
                            fs_record_name(row->record, row->target_column),
                            kind == FS_A_MEMBER ? "a member" : "an element");
        row->kind = kind;
        row->target_column = column;
    }
    /* Some call their members elements. */
    if (row->kind == FS_AN_ELEMENT && row->input->elements.count == 0 && !row->input->elements.unreadable)
        row->kind = FS_A_MEMBER;
}

/* Without a column of panels, pz is read as a force. */
static bool is_headed_as_pressure(const fs_record *record, fs_column_id column)
{
    fs_key heading = fs_key_of_column(fs_input_table_column_at(record->table, record->entries[column].cell));
    return fs_key_among(&heading, "px|py|pz");
}

static const char *advice_for(const load_row *row, family f)
{
    fs_target_kind kind = row->kind;
    if (f == SETTLEMENT && kind == FS_A_MEMBER)
        return "for a distributed load, rename the column to q";
    if (f == SWAY)
        return "give it a row of its own, which names only the case";
    if (f == TRACTION && kind != FS_NOTHING)
        return "for a force, rename the column to Fx, Fy or Fz";
    if (f == TRACTION || (kind == FS_NOTHING && is_headed_as_pressure(row->record, row->active[f])))
        return "name it, or for a floor load list the corner nodes in a column panel";
    return "mend that, or give it a row of its own";
}

static void check_families(const load_row *row)
{
    fs_record *record = row->record;
    fs_column_id given = FS_NO_COLUMN;
    bool any_acts = false;
    for (family f = 0; f < FAMILIES; f++) {
        given = has(row, f) ? row->given[f] : given;
        any_acts |= acts(row, f);
        if (acts(row, f) && !FS_HAS(families[f].targets, row->kind))
            fs_record_error(record, row->active[f], "%s acts on %s and this row names %s; %s",
                            fs_record_name(record, row->active[f]), families[f].needs,
                            (const char *[]){"a node", "a member", "an element", "none"}[row->kind],
                            advice_for(row, f));
    }
    if (given == FS_NO_COLUMN)
        fs_record_error(record, row->kind == FS_NOTHING ? FS_COL_CASE : row->target_column,
                        "this row loads nothing; give it a value in a column such as Fx or qx, or clear it");
    else if (!any_acts)
        fs_record_note(record, given, "this row loads nothing, as its values are 0");
}

/* A heading such as "Location" may have been meant otherwise. */
static void refuse_stray(const load_row *row, fs_column_id column, bool has_meaning, const char *meaning)
{
    fs_record *record = row->record;
    if (has_meaning || fs_number_in(record, column) == 0)
        return;
    const fs_entry *entry = &record->entries[column];
    if (fs_input_table_column_at(entry->table, entry->cell)->is_tentative) {
        fs_record_warning(record, column, "this is not read: %s %s; clear it, or complete the row",
                          fs_record_name(record, column), meaning);
        fs_record_drop(record, column);
    } else {
        fs_record_error(record, column, "%s %s; clear it, or complete the row",
                        fs_record_name(record, column), meaning);
    }
}

/* Even beside a load that they do place, they may have been meant for the strain. */
static void refuse_positions(const load_row *row)
{
    const fs_column_id positions[] = {FS_COL_AT, FS_COL_FROM, FS_COL_TO};
    for (int i = 0; i < FS_COUNT(positions) && !row->record->faulty; i++)
        if (fs_number_in(row->record, positions[i]) != 0)
            fs_record_error(
                row->record, positions[i],
                "%s acts on the whole member, so its row cannot have %s; clear this, or divide the "
                "member, and give any other load a row of its own",
                fs_record_name(row->record, row->active[STRAIN]), fs_record_name(row->record, positions[i]));
}

/* The columns that say where and how a load acts. */
static void check_qualifiers(const load_row *row)
{
    fs_record *record = row->record;
    bool on_member = row->kind == FS_A_MEMBER;
    bool is_line = on_member && (acts(row, LINE) || (has(row, LINE) && !acts(row, HEAT) &&
                                                     !acts(row, GRADIENT) && !acts(row, GRAVITY)));
    if (acts(row, STRAIN))
        refuse_positions(row);
    if (record->faulty)
        return;
    bool is_point = on_member && (acts(row, FORCE) || (has(row, FORCE) && !acts(row, LINE)));
    refuse_stray(row, FS_COL_AT, is_point, "places a force or a moment on a member, and this row has none");
    refuse_stray(row, FS_COL_FROM, is_line, "bounds a distributed load on a member, and this row has none");
    refuse_stray(row, FS_COL_TO, is_line, "bounds a distributed load on a member, and this row has none");
    refuse_stray(row, FS_COL_AXES, on_member && !acts(row, GRAVITY),
                 "can only be global, except for forces and moments on a member");
    if (on_member && acts(row, FORCE) && !fs_given(record, FS_COL_AT))
        fs_record_error(record, FS_COL_AT,
                        "%s on a member needs at, its distance from the start; give it, or for a "
                        "distributed load use the q columns",
                        fs_record_name(record, row->active[FORCE]));
    if (fs_given(record, FS_COL_FACE) && (row->kind != FS_AN_ELEMENT || !has(row, TRACTION)))
        fs_record_error(record, FS_COL_FACE,
                        "face places p, px, py or pz on an element, and this row has none; clear it, "
                        "or complete the row");
    if (fs_given(record, FS_COL_SPAN) && !fs_cell_is_number(record->entries[FS_COL_SPAN].cell))
        fs_record_error(record, FS_COL_SPAN,
                        "span is the direction in which a panel spans, and this row has none; clear it, or "
                        "list the corner nodes in panel");
    else if (fs_given(record, FS_COL_SPAN) && record->entries[FS_COL_SPAN].cell->value.number != 0)
        fs_record_warning(record, FS_COL_SPAN,
                          "this is not read: span is the direction in which a panel spans, and this row has "
                          "none; clear it");
}

/* Its values come from the `count` columns from `first` on. */
static fs_load load_of(const load_row *row, family f, fs_load_kind kind, int target, fs_column_id first,
                       int count)
{
    fs_load load = {.kind = kind,
                    .place = fs_record_place(row->record, acts(row, f) ? row->active[f] : row->given[f]),
                    .target = target};
    for (int i = 0; i < count; i++)
        load.value[i] = fs_number_in(row->record, first + i);
    return load;
}

static void add(const load_row *row, fs_load load)
{
    fs_model *model = &row->input->model;
    if (FS_RESERVE(model->loads, row->input->load_capacity, model->load_count + 1))
        model->loads[model->load_count++] = load;
    else
        row->input->arena.failed = true;
}

static void add_settlement(const load_row *row, int index)
{
    const fs_node *node = &row->input->model.nodes[index];
    bool moves_held = false;
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        const char *name = fs_record_name(row->record, FS_COL_U + d);
        moves_held |= FS_HAS(node->held, d) && fs_given(row->record, FS_COL_U + d);
        if (!FS_HAS(node->held, d) && fs_number_in(row->record, FS_COL_U + d) != 0)
            fs_record_error(row->record, FS_COL_U + d,
                            "node '%s' is not held in %s, so %s cannot be prescribed; add %s to its support",
                            node->id, name, name, name);
    }
    if (moves_held)
        add(row, load_of(row, SETTLEMENT, FS_SETTLEMENT, index, FS_COL_U, FS_DIRECTIONS));
}

static void load_node(const load_row *row, int index)
{
    if (has(row, FORCE))
        add(row, load_of(row, FORCE, FS_NODE_FORCE, index, FS_COL_FX, FS_DIRECTIONS));
    if (has(row, SETTLEMENT))
        add_settlement(row, index);
}

static void add_point_load(const load_row *row, int member)
{
    fs_load load = load_of(row, FORCE, FS_MEMBER_POINT, member, FS_COL_FX, FS_DIRECTIONS);
    load.from = load.to = fs_position_in(row->input, row->record, FS_COL_AT, member);
    load.axes = fs_choice_in(row->record, FS_COL_AXES) == FS_LOCAL_AXES ? FS_LOCAL_AXES : FS_GLOBAL_AXES;
    add(row, load);
}

static void add_line_load(const load_row *row, int member)
{
    fs_record *record = row->record;
    fs_load load = load_of(row, LINE, FS_MEMBER_LINE, member, FS_COL_QX, FS_DIRECTIONS);
    for (int d = 0; d < FS_DIRECTIONS; d++)
        load.value2[d] = d < 3 ? fs_number_or(record, FS_COL_QX2 + d, load.value[d]) : load.value[d];
    load.axes = (fs_load_axes)fs_choice_in(record, FS_COL_AXES);
    load.from = fs_position_in(row->input, record, FS_COL_FROM, member);
    load.to = fs_given(record, FS_COL_TO) ? fs_position_in(row->input, record, FS_COL_TO, member)
                                          : row->input->model.members[member].beam.length;
    if (load.from < load.to)
        add(row, load);
    else if (acts(row, LINE) && !record->faulty)
        fs_record_error(
            record, fs_given(record, FS_COL_TO) ? FS_COL_TO : FS_COL_FROM,
            "the load runs from %g to %g; make to greater than from, both measured from the member's start",
            load.from, load.to);
}

static void require_property(const load_row *row, family f, const fs_ids *ids, int index)
{
    const fs_defined_id *item = &ids->items[index];
    if (acts(row, f) && !(f == GRAVITY ? item->has_density : item->has_alpha))
        fs_record_error(row->record, row->active[f], "%s '%s' has no %s, which %s needs; give it one",
                        ids->noun, item->id, f == GRAVITY ? "density" : "alpha",
                        fs_record_name(row->record, row->active[f]));
}

static void require_depth(const load_row *row, int index)
{
    const fs_member *member = &row->input->model.members[index];
    fs_section section = fs_beam_section_at(&member->beam, 0);
    for (fs_column_id column = FS_COL_DTY; column <= FS_COL_DTZ; column++)
        if (fs_number_in(row->record, column) != 0 && (column == FS_COL_DTY ? section.hy : section.hz) == 0)
            fs_record_error(row->record, column, "member '%s' has no %s, over which %s acts; give it one",
                            member->id,
                            column == FS_COL_DTY && row->input->model.space == FS_SPACE ? "width" : "depth",
                            fs_record_name(row->record, column));
}

static void check_free_strains(fs_record *record, const fs_member *member)
{
    double strain = fs_number_in(record, FS_COL_STRAIN), misfit = fs_number_in(record, FS_COL_MISFIT);
    const char *advice = "or put its unit in the heading, as in";
    if (fabs(strain) >= 1)
        fs_record_error(
            record, FS_COL_STRAIN,
            "a strain of %g is the member's whole length or more; type it as a pure number, such as "
            "-0.0003, %s 'strain [‰]' or 'strain [µε]'",
            strain, advice);
    else if (fabs(strain) > LARGE_STRAIN)
        fs_record_warning(record, FS_COL_STRAIN,
                          "this strain is %g%% of the length, which is very large; check it, %s 'strain [‰]'",
                          100 * strain, advice);
    if (fabs(misfit) > LARGE_STRAIN * member->beam.length && member->beam.length > 0)
        fs_record_warning(record, FS_COL_MISFIT,
                          "this misfit is more than %g%% of the member's length; check it, %s 'misfit [mm]'",
                          100 * LARGE_STRAIN, advice);
    if (fs_number_in(record, FS_COL_PRESTRESS) == 0)
        return;
    if (member->beam.keeps_length)
        fs_record_error(record, FS_COL_PRESTRESS,
                        "member '%s' keeps its length, so no tension stretches it; let it deform axially, or "
                        "type how much too short it is as a negative misfit",
                        member->id);
    else if (fs_beam_release_count(&member->beam, FS_U) > 0)
        fs_record_error(record, FS_COL_PRESTRESS,
                        "member '%s' is released in u, so it cannot hold a prestress; remove the release, or "
                        "clear this",
                        member->id);
}

static void add_free_strains(const load_row *row, int index)
{
    static const fs_load_kind kinds[] = {FS_MEMBER_STRAIN, FS_MEMBER_MISFIT, FS_MEMBER_PRESTRESS};
    check_free_strains(row->record, &row->input->model.members[index]);
    for (int i = 0; i < FS_COUNT(kinds); i++)
        if (fs_number_in(row->record, FS_COL_STRAIN + i) != 0)
            add(row, (fs_load){.kind = kinds[i],
                               .place = fs_record_place(row->record, FS_COL_STRAIN + i),
                               .target = index,
                               .value = {fs_number_in(row->record, FS_COL_STRAIN + i)}});
}

static void load_member(const load_row *row, int index)
{
    const fs_ids *members = &row->input->members;
    if (has(row, FORCE) && fs_given(row->record, FS_COL_AT))
        add_point_load(row, index);
    if (has(row, LINE))
        add_line_load(row, index);
    if (has(row, HEAT) || has(row, GRADIENT)) {
        family f = acts(row, HEAT) || !has(row, GRADIENT) ? HEAT : GRADIENT;
        require_property(row, f, members, index);
        require_depth(row, index);
        add(row, load_of(row, f, FS_MEMBER_HEAT, index, FS_COL_DT, 3));
    }
    if (acts(row, STRAIN))
        add_free_strains(row, index);
    if (has(row, GRAVITY)) {
        require_property(row, GRAVITY, members, index);
        add(row, load_of(row, GRAVITY, FS_MEMBER_WEIGHT, index, FS_COL_GX, 3));
    }
}

static void add_face_load(const load_row *row, const fs_target *target)
{
    fs_record *record = row->record;
    fs_load load = load_of(row, TRACTION, FS_ELEMENT_FACE, target->index, FS_COL_PX, 4);
    load.face = target->face;
    if (fs_given(record, FS_COL_FACE) && target->group >= 0)
        fs_record_error(record, FS_COL_FACE,
                        "a group has its faces in Groups; clear face, or name one element");
    else if (fs_given(record, FS_COL_FACE))
        load.face = fs_face_in(row->input, record, FS_COL_FACE, target->index);
    else if (load.face < 0 && acts(row, TRACTION))
        fs_record_error(
            record, FS_COL_FACE, "%s needs a face of element '%s'; list its corner nodes in face%s",
            fs_record_name(record, row->active[TRACTION]), row->input->model.elements[target->index].id,
            target->group >= 0 ? ", in Groups" : "");
    if (load.face >= 0)
        add(row, load);
}

static void load_element(const load_row *row, const fs_target *target)
{
    if (has(row, TRACTION))
        add_face_load(row, target);
    const family of_volume[] = {HEAT, GRAVITY};
    for (int i = 0; i < FS_COUNT(of_volume); i++) {
        family f = of_volume[i];
        if (target->face >= 0 && acts(row, f))
            fs_record_error(row->record, row->active[f],
                            "%s acts on whole elements, and this group holds faces; name "
                            "a group of elements",
                            fs_record_name(row->record, row->active[f]));
        if (target->face >= 0 || !has(row, f))
            continue;
        require_property(row, f, &row->input->elements, target->index);
        add(row, f == HEAT ? load_of(row, f, FS_ELEMENT_HEAT, target->index, FS_COL_DT, 1)
                           : load_of(row, f, FS_ELEMENT_WEIGHT, target->index, FS_COL_GX, 3));
    }
}

static void read_sway(const fs_model *model, fs_record *record, int axis, fs_case *load_case)
{
    fs_column_id column = FS_COL_SWAY_X + axis;
    const char *name = fs_record_name(record, column);
    double share = fs_number_in(record, column), down[3];
    fs_model_down(model, down);
    if (share == 0)
        return;
    if (down[axis] != 0)
        fs_record_error(record, column, "%c is the vertical in this model; use sway_x or sway_%c",
                        "xyz"[axis], axis == FS_V ? 'z' : 'y');
    else if (model->element_count > 0 && model->space != FS_SPACE && model->state == FS_AXISYMMETRIC)
        fs_record_error(record, column, "an axisymmetric model cannot sway; clear this");
    else if (fabs(share) >= 1)
        fs_record_error(
            record, column,
            "%s is a share of the downward loads, and %g is all of them or more; for a lean of 1 in "
            "200 type =1/200, 0.005 or 0.5%%",
            name, share);
    else if (fabs(share) > LARGE_SWAY)
        fs_record_warning(record, column,
                          "this makes %g%% of every downward load act sideways, where a lean of 1/200 makes "
                          "0.5%%; check it",
                          100 * fabs(share));
    if (!load_case->sway_place.sheet)
        load_case->sway_place = fs_record_place(record, column);
    load_case->sway[axis] += share;
}

void fs_read_load_row(fs_input *input, fs_record *record, int load_case)
{
    load_row row = {.input = input, .record = record, .target_column = FS_COL_NODE};
    fs_settle_downward_loads(input, record);
    survey_values(&row);
    find_target_column(&row);
    if (!record->faulty)
        check_families(&row);
    if (!record->faulty)
        check_qualifiers(&row);
    if (row.kind == FS_NOTHING) {
        for (int axis = 0; axis < 3 && !record->faulty; axis++)
            read_sway(&input->model, record, axis, &input->model.cases[load_case]);
        if (has(&row, GRAVITY))
            add(&row, load_of(&row, GRAVITY, FS_ALL_WEIGHT, -1, FS_COL_GX, 3));
        return;
    }
    fs_target single = {-1, row.kind, -1, -1};
    fs_targets all = {&single, 0};
    if (record->table->kind == FS_TABLE_LOADS) {
        all = fs_targets_in(input, record, row.target_column, row.kind, &single);
    } else {
        single.index = fs_ids_refer(fs_ids_of(input, row.kind), record, row.target_column);
        all.count = single.index >= 0;
    }
    for (int i = 0; i < all.count && !record->faulty && !input->arena.failed; i++) {
        if (row.kind == FS_A_NODE)
            load_node(&row, all.targets[i].index);
        else if (row.kind == FS_A_MEMBER)
            load_member(&row, all.targets[i].index);
        else
            load_element(&row, &all.targets[i]);
    }
}
