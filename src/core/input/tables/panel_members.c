/* Finds the members that lie in a panel, and gives them their shares of its load. */
#include "base/text.h"
#include "element/floor/tributary.h"
#include "input/tables/floors.h"
#include "model/doubt.h"

#include <stdlib.h>

static const double MOST_TILT = 0.1; /* the sine of the angle between a panel and a member in it */
static const double NEAR_MISS = 10;  /* in tolerances */

typedef enum { BEARS, IS_ROD, LACKS_I, IS_JUST_OFF, IS_ELSEWHERE } member_role;

typedef struct {
    fs_input *input;
    fs_record *record;
    const fs_panel *panel;
    const fs_polygon *outline;
    const int *near; /* members */
    int near_count;
} floor_work;

/* False if the members cannot be judged, as some are at fault. */
static bool index_members(fs_input *input)
{
    const fs_model *model = &input->model;
    if (input->member_boxes.nodes)
        return true;
    if (input->members.unreadable || input->members.count != model->member_count)
        return false;
    for (int m = 0; m < model->member_count; m++)
        if (input->members.items[m].faulty)
            return false;
    fs_extent *boxes = malloc(((size_t)model->member_count + 1) * sizeof *boxes);
    for (int m = 0; boxes && m < model->member_count; m++) {
        const int *node = model->members[m].node;
        boxes[m] = fs_extent_between(model->nodes[node[0]].x, model->nodes[node[1]].x, 0);
    }
    input->arena.failed |=
        !boxes || !fs_box_tree_build(&input->member_boxes, boxes, model->member_count, &input->arena);
    free(boxes);
    return !input->arena.failed;
}

static void find_near_members(floor_work *f)
{
    const fs_node *nodes = f->input->model.nodes;
    const double *first = nodes[f->panel->corners[0]].x;
    fs_extent box = fs_extent_between(first, first, 0);
    for (int c = 0; c < f->panel->corner_count; c++)
        box = fs_extent_union(
            box, fs_extent_between(first, nodes[f->panel->corners[c]].x, NEAR_MISS * f->outline->tolerance));
    f->near_count = fs_box_tree_search(&f->input->member_boxes, box);
    f->near = f->input->member_boxes.found;
}

/* A brace is hinged at both ends, and askew to every edge. */
static bool looks_like_a_brace(const floor_work *f, const fs_floor_member *in_plan)
{
    const fs_beam *beam = &f->input->model.members[in_plan->member].beam;
    if (fs_beam_needs(beam, FS_PHI_Y) || fs_beam_needs(beam, FS_PHI_Z))
        return false;
    fs_uv along = fs_uv_direction(in_plan->end[0], in_plan->end[1]);
    for (int edge = 0; edge < f->outline->count; edge++) {
        fs_uv side = fs_uv_direction(f->outline->corners[edge], fs_edge_end(f->outline, edge));
        if (fmin(fabs(fs_uv_dot(along, side)), fabs(fs_uv_cross(along, side))) < MOST_TILT)
            return false;
    }
    return true;
}

static member_role role_of(const floor_work *f, int m, fs_floor_member *in_plan)
{
    const fs_member *member = &f->input->model.members[m];
    double height[2], length = member->beam.length;
    *in_plan = (fs_floor_member){.member = m, .length = length};
    for (int end = 0; end < 2; end++)
        in_plan->end[end] =
            fs_polygon_place(f->outline, f->input->model.nodes[member->node[end]].x, &height[end]);
    /* Far beyond the panel, a long member shows the rounding of the corners magnified. */
    double off = 0;
    for (int end = 0; end < 2; end++)
        off = fmax(off, fabs(height[end]) / fmax(2 * fs_uv_length(in_plan->end[end]) / f->outline->size, 1));
    if (off > NEAR_MISS * f->outline->tolerance || fabs(height[1] - height[0]) > MOST_TILT * length)
        return IS_ELSEWHERE;
    fs_section section = fs_beam_section_at(&member->beam, 0);
    if (member->only == FS_TENSION_ONLY)
        return IS_ROD;
    if (section.Iy == 0 && section.Iz == 0)
        return LACKS_I;
    if (f->input->members.items[m].is_typed_as_bar && looks_like_a_brace(f, in_plan))
        return IS_ELSEWHERE;
    return off > f->outline->tolerance ? IS_JUST_OFF : BEARS;
}

static void gather(const floor_work *f, member_role role, fs_bearers *bearers)
{
    for (int i = 0; i < f->near_count; i++) {
        fs_floor_member in_plan;
        if (role_of(f, f->near[i], &in_plan) == role)
            fs_bearers_add(bearers, &in_plan);
    }
}

/* The id of a member of that role which lies in the panel, and in the gap if one is given; or NULL. */
static const char *member_left_out(const floor_work *f, member_role role, const fs_bearer *gap)
{
    fs_bearers others = {.outline = f->outline};
    gather(f, role, &others);
    const char *id = NULL;
    for (int i = 0; i < others.count && !id; i++) {
        const fs_bearer *other = &others.items[i];
        fs_uv middle = fs_uv_between(other->end[0], other->end[1], 0.5);
        if (gap ? other->edge == gap->edge &&
                      fs_uv_distance_to(middle, gap->end[0], gap->end[1]) <= f->outline->tolerance
                : other->edge == FS_INSIDE)
            id = f->input->model.members[other->of.member].id;
    }
    f->input->arena.failed |= others.failed;
    fs_bearers_clear(&others);
    return id;
}

static void refuse_open(const floor_work *f, fs_bearer gap, bool is_one_way)
{
    static const char *const reasons[] = {
        [IS_ROD] = "takes tension only, and such a rod carries no floor",
        [LACKS_I] = "has no I, and such a bar carries no floor",
        [IS_JUST_OFF] = "lies off the panel's plane",
    };
    const fs_node *nodes = f->input->model.nodes;
    const int *corners = f->panel->corners;
    char why[256] = "";
    for (member_role role = IS_ROD; role <= IS_JUST_OFF && !why[0]; role++) {
        const char *id = member_left_out(f, role, &gap);
        if (id)
            fs_append(why, sizeof why, " (member '%s' %s)", id, reasons[role]);
    }
    double edge = fs_uv_distance(f->outline->corners[gap.edge], fs_edge_end(f->outline, gap.edge));
    bool is_part = fs_uv_distance(gap.end[0], gap.end[1]) < edge - f->outline->tolerance;
    fs_record_error(f->record, FS_COL_PANEL,
                    "this panel is open: no member carries %sits edge from node '%s' to node '%s'%s%s; add a "
                    "beam there, list the corners where the beams are, or %s",
                    is_part ? "a part of " : "", nodes[corners[gap.edge]].id,
                    nodes[corners[(gap.edge + 1) % f->panel->corner_count]].id, why,
                    is_one_way ? ", where its strips end" : "",
                    is_one_way ? "change span" : "give a span that runs along that edge");
}

static void add_loads(const floor_work *f, const fs_tributaries *shares)
{
    fs_model *model = &f->input->model;
    if (!FS_RESERVE(model->loads, f->input->load_capacity, model->load_count + shares->count)) {
        f->input->arena.failed = true;
        return;
    }
    for (const fs_tributary *share = shares->items; share < shares->items + shares->count; share++) {
        fs_load load = {.kind = share->from < share->to ? FS_MEMBER_LINE : FS_MEMBER_POINT,
                        .place = f->panel->place,
                        .target = share->on->member,
                        .from = share->from,
                        .to = share->to,
                        .panel = f->panel};
        for (int i = 0; i < 3; i++) {
            double p = f->panel->p[i] * fs_panel_exposure(f->panel, i);
            load.value[i] = p * share->size[0];
            load.value2[i] = load.kind == FS_MEMBER_LINE ? p * share->size[1] : 0;
        }
        model->loads[model->load_count++] = load;
    }
}

static void share_out(const floor_work *f, const fs_bearers *bearers, const fs_uv *span)
{
    fs_tributaries shares = {0};
    fs_status status = fs_share_panel(bearers, span, &shares);
    if (status == FS_OK)
        add_loads(f, &shares);
    else if (status == FS_BAD_INPUT)
        fs_record_error(f->record, FS_COL_PANEL,
                        "members of this panel lie too close together to share its load; check its corners "
                        "and look for members that overlap, or put the load on the members as q");
    else
        f->input->arena.failed = true;
    free(shares.items);
    const char *missed = member_left_out(f, IS_JUST_OFF, NULL);
    if (missed)
        fs_record_warning(
            f->record, FS_COL_PANEL,
            "member '%s' lies just off this panel's plane, by more than the %.3g that passes as "
            "rounding, and takes none of its load; if it should, mend its nodes' coordinates",
            missed, f->outline->tolerance);
}

static void warn_of_braces(const floor_work *f, const fs_bearers *bearers)
{
    const fs_model *model = &f->input->model;
    for (const fs_bearer *bearer = bearers->items; bearer < bearers->items + bearers->count; bearer++)
        if (bearer->edge == FS_INSIDE && looks_like_a_brace(f, &bearer->of)) {
            fs_warn_of_doubt(
                f->input->log, model->silenced, FS_DOUBT_BRACE, model->members[bearer->of.member].place,
                "this member looks like a brace, but it has an I, so it takes a share of a panel's load "
                "from the beams; to keep it free of that, give it the type truss");
            return;
        }
}

void fs_spread_panel(fs_input *input, fs_record *record, const fs_panel *panel, const fs_polygon *outline)
{
    if (!index_members(input))
        return;
    floor_work f = {.input = input, .record = record, .panel = panel, .outline = outline};
    find_near_members(&f);
    fs_uv direction = {fs_dot(panel->span, outline->axes.R[0]), fs_dot(panel->span, outline->axes.R[1])};
    const fs_uv *span = fs_norm(panel->span) > 0 ? &direction : NULL;
    fs_bearers bearers = {.outline = outline};
    gather(&f, BEARS, &bearers);
    int gap = fs_bearers_close(&bearers, span);
    if (bearers.failed)
        input->arena.failed = true;
    else if (gap >= 0)
        refuse_open(&f, bearers.items[gap], span != NULL);
    else
        share_out(&f, &bearers, span);
    if (!record->faulty)
        warn_of_braces(&f, &bearers);
    fs_bearers_clear(&bearers);
}
