#include "review/upright.h"

#include "base/text.h"
#include "model/doubt.h"
#include "model/names.h"
#include "review/floors.h"
#include "review/weight.h"

#include <math.h>
#include <stdlib.h>

static const double SAME_LEVEL = 1e-3;            /* of the structure's size */
static const double SLOPING = 0.17, STEEP = 0.87; /* the sines of 10° and 60° */
static const double PLUMB = 0.9999;
static const double EARTHQUAKE[2] = {0.02,
                                     0.75}; /* the accelerations, in g, that are not taken for gravity */

typedef struct {
    const fs_input *input;
    const fs_model *model;
    double down[3];
    int vertical;     /* the axis */
    double tolerance; /* of a level */
    fs_log *log;
} survey;

/* The greatest weight that acts mainly along an axis, in the sense of `sign`; NULL if there is none. */
static const fs_load *weight_along(const fs_model *model, int axis, double sign)
{
    const fs_load *greatest = NULL;
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++) {
        if (!fs_is_weight(load) || fs_main_axis(load->value) != axis || load->value[axis] * sign < 0)
            continue;
        if (!greatest || fabs(load->value[axis]) > fabs(greatest->value[axis]))
            greatest = load;
    }
    return greatest;
}

static bool may_be_earthquake(const fs_model *model, const fs_load *load)
{
    double gravities = fs_in_gravities(model, fs_norm(load->value));
    return model->force_unit && gravities > EARTHQUAKE[0] && gravities < EARTHQUAKE[1];
}

/* The setting that would turn a plane over. */
static const char *other_up(const fs_model *model)
{
    if (fs_named_space(model) == FS_PLANE_XZ)
        return model->swaps_y_and_z ? "-z" : "z";
    return model->swaps_y_and_z ? "y" : "-y";
}

static const char *sense_of_vertical(const survey *s)
{
    return s->down[s->vertical] > 0 ? "down" : "up";
}

static bool warn_of_upward_weight(const survey *s)
{
    const fs_model *model = s->model;
    const fs_load *up = weight_along(model, s->vertical, -s->down[s->vertical]);
    const fs_load *down = weight_along(model, s->vertical, s->down[s->vertical]);
    if (!up || may_be_earthquake(model, up) || (down && fs_norm(up->value) < 0.9 * fs_norm(down->value)))
        return false;
    fs_weight_origin origin = fs_origin_of_weight(s->input, up);
    char letter = fs_axis_letter(model, s->vertical), remedy[96] = "";
    if (origin.is_factor) {
        fs_warn_of_doubt(s->log, model->silenced, FS_DOUBT_UP, origin.place,
                         "this self weight acts upward; a positive factor acts down, whichever axis is up");
        return true;
    }
    if (model->space != FS_SPACE)
        fs_append(remedy, sizeof remedy, ", or set up to '%s' in Settings if your %c points %s",
                  other_up(model), letter, s->down[s->vertical] > 0 ? "up" : "down");
    fs_warn_of_doubt(s->log, model->silenced, FS_DOUBT_UP, origin.place,
                     "this self weight acts upward, as %c points %s in this model; change its sign%s", letter,
                     sense_of_vertical(s), remedy);
    return true;
}

/* The resultant of a force on a node or a member, roughly and in global axes. False for other loads. */
static bool force_of(const fs_model *model, const fs_load *load, double force[3])
{
    bool on_member = fs_load_kind_of(load->kind)->has_position;
    if (load->kind != FS_NODE_FORCE && !on_member)
        return false;
    for (int i = 0; i < 3; i++) {
        force[i] = load->value[i];
        if (load->kind == FS_MEMBER_LINE)
            force[i] = (load->value[i] + load->value2[i]) / 2 * (load->to - load->from);
    }
    if (on_member && load->axes == FS_LOCAL_AXES)
        fs_to_global(&model->members[load->target].axes, force, force, 3);
    return true;
}

static double depth_of(const survey *s, int node)
{
    return fs_dot(s->down, s->model->nodes[node].x);
}

static double depth_of_load(const survey *s, const fs_load *load)
{
    if (load->kind == FS_NODE_FORCE)
        return depth_of(s, load->target);
    const int *ends = s->model->members[load->target].node;
    return fmax(depth_of(s, ends[0]), depth_of(s, ends[1]));
}

/* The sizes of the forces of all cases, added up by the way they act. */
typedef struct {
    double down, up, sideways;
    double down_below; /* the part of `down` that acts below the level given */
} force_sums;

static force_sums sum_forces(const survey *s, double level)
{
    force_sums sums = {0};
    const fs_model *model = s->model;
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++) {
        double force[3];
        if (!force_of(model, load, force))
            continue;
        double down = fs_dot(force, s->down);
        force[s->vertical] = 0;
        sums.sideways += fs_norm(force);
        sums.up += fmax(-down, 0);
        sums.down += fmax(down, 0);
        if (depth_of_load(s, load) > level + s->tolerance)
            sums.down_below += fmax(down, 0);
    }
    return sums;
}

static bool holds_along(const fs_node *node, int axis)
{
    if (node->support_axes)
        return fs_node_is_supported(node);
    return FS_HAS(node->held, axis) || node->spring[axis] > 0;
}

/* How the members leave the supports that carry weight. */
typedef struct {
    int supports, first_support;
    double top;        /* the depth of the highest of them */
    bool hangs;        /* members run down from each, and nothing lies above them */
    bool only_on_rods; /* every member at a support runs down, and cannot bend there */
    bool is_plumb;     /* every member is vertical */
} suspension;

static bool is_rod_at(const fs_member *member, int end)
{
    unsigned bending = member->beam.directions & (FS_BIT(FS_PHI_Y) | FS_BIT(FS_PHI_Z));
    return member->only == FS_TENSION_ONLY || (member->beam.released[end] & bending) == bending;
}

/* `steepest` has a zero for each node. */
static suspension find_suspension(const survey *s, double *steepest)
{
    const fs_model *model = s->model;
    suspension found = {.top = INFINITY, .hangs = true, .only_on_rods = true, .is_plumb = true};
    double highest = INFINITY;
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++) {
        double fall = fs_dot(member->axes.R[0], s->down);
        found.hangs &= !fs_beam_has_bed(&member->beam); /* a pile */
        found.is_plumb &= fabs(fall) > PLUMB;
        for (int end = 0; end < 2; end++) {
            int n = member->node[end];
            double leaving = end ? -fall : fall;
            highest = fmin(highest, depth_of(s, n));
            if (!holds_along(&model->nodes[n], s->vertical))
                continue;
            steepest[n] = fmax(steepest[n], leaving);
            found.hangs &= leaving > -SLOPING;
            found.only_on_rods &= leaving > SLOPING && is_rod_at(member, end);
        }
    }
    for (int n = 0; n < model->node_count; n++) {
        if (!holds_along(&model->nodes[n], s->vertical))
            continue;
        if (found.supports++ == 0)
            found.first_support = n;
        found.top = fmin(found.top, depth_of(s, n));
        found.hangs &= steepest[n] > SLOPING;
    }
    bool is_bracket = found.supports == 1 && steepest[found.first_support] < STEEP;
    found.hangs &= found.supports > 0 && !is_bracket && highest > found.top - s->tolerance;
    return found;
}

/* Whoever typed the structure upside down has mostly typed its other loads so too. */
static bool is_meant_to_hang(const suspension *found, force_sums forces)
{
    if (forces.up > forces.down)
        return false;
    if (found->only_on_rods || (found->is_plumb && forces.sideways == 0))
        return true;
    return forces.down > 0 && forces.down_below == 0; /* a deck, with its truss underneath */
}

/* Under its self weight; or if `weight` is NULL, under q. */
static void warn_of_hanging(const survey *s, const fs_load *weight, double *steepest)
{
    const fs_model *model = s->model;
    suspension found = find_suspension(s, steepest);
    if (!found.hangs || is_meant_to_hang(&found, sum_forces(s, found.top)))
        return;
    fs_weight_origin origin = {.place = model->first_q, .is_factor = true};
    if (weight)
        origin = fs_origin_of_weight(s->input, weight);
    char letter = fs_axis_letter(model, s->vertical), remedy[128] = "";
    if (model->space == FS_SPACE)
        fs_append(remedy, sizeof remedy, "change the sign of the coordinates %c", letter);
    else
        fs_append(remedy, sizeof remedy, "set up to '%s' in Settings%s", other_up(model),
                  origin.is_factor ? "" : " and change the sign of this cell");
    fs_warn_of_doubt(s->log, model->silenced, FS_DOUBT_UP, origin.place,
                     "under this %s the structure hangs from all its supports, as %c points %s in this "
                     "model; if it should stand on them, %s",
                     weight ? "self weight" : "load", letter, sense_of_vertical(s), remedy);
}

/* How many supports the structure stands on if that axis is up: all must lie at its foot. Otherwise 0. */
static int feet_along(const survey *s, int axis)
{
    const fs_model *model = s->model;
    double low = INFINITY, high = -INFINITY, highest_foot = -INFINITY;
    int feet = 0;
    for (int m = 0; m < model->member_count; m++) {
        for (int end = 0; end < 2; end++) {
            double height = model->nodes[model->members[m].node[end]].x[axis];
            low = fmin(low, height);
            high = fmax(high, height);
        }
    }
    for (int n = 0; n < model->node_count; n++) {
        if (holds_along(&model->nodes[n], axis)) {
            highest_foot = fmax(highest_foot, model->nodes[n].x[axis]);
            feet++;
        }
    }
    return high > low + s->tolerance && highest_foot < low + s->tolerance ? feet : 0;
}

/* The first force that presses against that axis, if such forces are a large part of the load; or NULL. */
static const fs_load *pressing_force(const survey *s, int axis)
{
    const fs_model *model = s->model;
    const fs_load *first = NULL;
    double pressing = 0, vertical = 0;
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++) {
        double force[3];
        if (!force_of(model, load, force))
            continue;
        pressing -= force[axis];
        vertical += fabs(force[s->vertical]);
        if (!first && force[axis] < 0)
            first = load;
    }
    return pressing > vertical / 2 ? first : NULL;
}

/* A support, if the structure has only columns along that axis at its supports, and those lie at several
 * levels: it would stick out of a wall like a table on its side. Otherwise -1. */
static int foot_of_sideways_column(const survey *s, int axis)
{
    const fs_model *model = s->model;
    int foot = -1;
    bool has_levels = false;
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++)
        for (int end = 0; end < 2; end++) {
            int n = member->node[end];
            if (!holds_along(&model->nodes[n], axis))
                continue;
            if (fabs(member->axes.R[0][axis]) < PLUMB)
                return -1;
            foot = foot < 0 ? n : foot;
            has_levels |= fabs(depth_of(s, n) - depth_of(s, foot)) > s->tolerance;
        }
    return has_levels ? foot : -1;
}

/* In space: the model was typed with y up while z is, or the other way round. */
static bool warn_of_other_axis(const survey *s)
{
    const fs_model *model = s->model;
    int other = s->vertical == FS_W ? FS_V : FS_W;
    if (feet_along(s, s->vertical) > 0 && feet_along(s, other) == 0)
        return false;
    char up = fs_axis_letter(model, s->vertical), meant = fs_axis_letter(model, other), sign[96] = "";
    const fs_load *weight = weight_along(model, other, -1), *force = pressing_force(s, other);
    fs_place place;
    if (weight && !may_be_earthquake(model, weight) && !weight_along(model, s->vertical, -1)) {
        place = fs_origin_of_weight(s->input, weight).place;
        fs_append(sign, sizeof sign, "this self weight acts along -%c", meant);
    } else if (force && feet_along(s, other) > 1 && feet_along(s, s->vertical) == 0) {
        place = force->place;
        fs_append(sign, sizeof sign, "the supports lie at the least %c and the loads act along -%c", meant,
                  meant);
    } else if (!model->up_place.sheet && feet_along(s, other) > 2 && foot_of_sideways_column(s, other) >= 0) {
        place = model->nodes[foot_of_sideways_column(s, other)].place;
        fs_append(sign, sizeof sign, "the supports lie at the least %c, under columns along %c", meant,
                  meant);
    } else {
        return false;
    }
    fs_warn_of_doubt(
        s->log, model->silenced, FS_DOUBT_UP, place,
        "%s, as if %c were up; but %c is, and rollers, self weight and the members' default axes "
        "follow it; set up to '%c' in Settings",
        sign, meant, up, meant);
    return true;
}

fs_status fs_review_up(const fs_input *input, fs_log *log)
{
    const fs_model *model = fs_input_model(input);
    survey s = {.input = input, .model = model, .tolerance = SAME_LEVEL * fs_model_size(model), .log = log};
    fs_model_down(model, s.down);
    s.vertical = fs_main_axis(s.down);
    if (warn_of_upward_weight(&s))
        return FS_OK;
    if (model->member_count == 0) /* a mesh has no axes that follow `up`, and may well hang */
        return FS_OK;
    if (model->space == FS_SPACE && warn_of_other_axis(&s))
        return FS_OK;
    const fs_load *weight = weight_along(model, s.vertical, s.down[s.vertical]);
    if (model->panel_count > 0 && fs_warn_of_upward_floors(model, weight || sum_forces(&s, 0).down > 0, log))
        return FS_OK;
    /* Whoever sets `up` to what it would be anyway knows which way the structure stands. */
    bool is_confirmed = model->up_place.sheet && !model->swaps_y_and_z && !model->y_is_up;
    if ((!weight && !model->first_q.sheet) || is_confirmed)
        return FS_OK;
    double *steepest = calloc((size_t)model->node_count, sizeof *steepest);
    if (!steepest)
        return FS_NO_MEMORY;
    warn_of_hanging(&s, weight, steepest);
    free(steepest);
    return FS_OK;
}
