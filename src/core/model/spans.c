/* Spans do not depend on the loads, so they are the same in every case.
 *
 * 1. A member with a free end is a cantilever; so is one that carries only cantilevers at an end.
 * 2. Members in one line continue each other, but not through a hinge or a prop. A support is a prop, and so
 * is a column underneath. Other members are one if they push the line up under the trial load.
 * 3. A line that is clamped at one end and sinks unpropped at the other is a cantilever too, as under an edge
 * beam or a drop-in span.
 *
 * Members that lie side by side, as in a composite beam, make lines side by side. A link to another part of
 * the structure props a line as another member would. A member on a bed is no cantilever, and its span ends
 * where the bed does.
 *
 * An "end" below is 2 × member + 0 or 1. */
#include "model/spans.h"

#include "base/buckets.h"

static const double IN_LINE = 0.9986; /* the cosine of 3°, which allows for a camber or a fall */
static const double SQUARE = 0.05;    /* the sine of 3° */
static const double STRAIGHT = 0.99;  /* a span's chord over its members' lengths; less is an arc */
/* Of a member's own trial load. A rigid prop takes about 0.5 at an end, and twice that between two members.
 */
static const double LEAST_LIFT = 0.2;
enum { MOST_AT_A_NODE = 32 }; /* more are a hub, which props them all */

typedef struct {
    const fs_model *model;
    const fs_trial_load *trial;
    int *first, *ends; /* the ends at each node, in buckets */
    bool *is_tied;     /* by node: a spring or an element is joined to it */
    unsigned *linked;  /* by node: the directions in which links join it to another part */
    bool *is_tip;      /* by end: the outer one of a cantilever */
    int *next;         /* by end: the one that continues it, or -1 */
} layout;

static int node_of(const layout *l, int end)
{
    return l->model->members[end / 2].node[end % 2];
}

static const double *axis_of(const layout *l, int end)
{
    return l->model->members[end / 2].axes.R[0];
}

static bool is_cantilever(const layout *l, int end)
{
    return l->is_tip[end] || l->is_tip[end ^ 1];
}

static void list_joints(layout *l)
{
    const fs_model *model = l->model;
    for (int end = 0; end < 2 * model->member_count; end++)
        fs_bucket_count(l->first, node_of(l, end));
    fs_buckets_lay_out(l->first, model->node_count);
    for (int end = 0; end < 2 * model->member_count; end++)
        l->ends[fs_bucket_place(l->first, node_of(l, end))] = end;
    for (const fs_spring *spring = model->springs; spring < model->springs + model->spring_count; spring++)
        for (int i = 0; i < 2 && spring->node[i] >= 0; i++)
            l->is_tied[spring->node[i]] = true;
    for (const fs_element *e = model->elements; e < model->elements + model->element_count; e++)
        for (int i = 0; i < fs_solid_node_count(e->type); i++)
            l->is_tied[e->nodes[i]] = true;
}

static bool is_part_of_structure(const layout *l, int n)
{
    return l->first[n + 1] > l->first[n] || l->is_tied[n] || fs_node_is_supported(&l->model->nodes[n]);
}

/* A link to a node that only bears a load or a mass holds nothing. `head` and `parts` are room for each node.
 */
static void find_linked(layout *l, int *head, int *parts)
{
    const fs_model *model = l->model;
    for (int n = 0; n < model->node_count; n++)
        head[n] = n;
    for (int i = 0; i < model->link_count; i++)
        head[model->links[i].node] = head[model->links[i].master];
    for (int n = 0; n < model->node_count; n++)
        parts[head[n]] += is_part_of_structure(l, n);
    for (int i = 0; i < model->link_count; i++) {
        const fs_link *link = &model->links[i];
        if (parts[head[link->master]] < 2 && head[link->node] == head[link->master])
            continue;
        l->linked[link->node] |= link->directions;
        l->linked[link->master] |= link->directions;
    }
}

static bool is_bedded(const layout *l, int end)
{
    return fs_beam_has_bed(&l->model->members[end / 2].beam);
}

static bool are_in_line(const layout *l, int end, int other)
{
    double cosine = fs_dot(axis_of(l, end), axis_of(l, other));
    return (end % 2 == other % 2 ? -cosine : cosine) > IN_LINE;
}

/* The part of the trial load that lies across a member. Returns its size, which is next to 0 if it is
 * upright. */
static double sag_of(const fs_model *model, const double axis[3], double sag[3])
{
    double down[3];
    fs_model_down(model, down);
    for (int i = 0; i < 3; i++)
        sag[i] = down[i] - fs_dot(down, axis) * axis[i];
    return fs_norm(sag);
}

static bool is_upright(const layout *l, int end)
{
    double sag[3];
    return sag_of(l->model, axis_of(l, end), sag) <= SQUARE;
}

/* True if something along `direction` could hold the member against sagging; if that is upright, against any
 * movement across it. */
static bool could_hold(const layout *l, int end, const double direction[3])
{
    double sag[3], across[3], size = sag_of(l->model, axis_of(l, end), sag);
    if (size > SQUARE)
        return fabs(fs_dot(direction, sag)) > SQUARE * size;
    fs_cross(axis_of(l, end), direction, across);
    return fs_norm(across) > SQUARE;
}

static bool is_propped_by_link(const layout *l, int end)
{
    fs_axes global = fs_global_axes();
    for (int d = FS_U; d <= FS_W; d++)
        if (FS_HAS(l->linked[node_of(l, end)], d) && could_hold(l, end, global.R[d]))
            return true;
    return false;
}

/* Step 1. `left` counts, by node, the members that are not yet known as cantilevers. */
static void find_cantilevers(layout *l, int *left)
{
    const fs_model *model = l->model;
    for (int n = 0; n < model->node_count; n++)
        left[n] = l->first[n + 1] - l->first[n];
    for (int start = 0; start < model->node_count; start++)
        for (int n = start; left[n] == 1 && !l->is_tied[n] && !fs_node_is_supported(&model->nodes[n]);) {
            const int *tip = &l->ends[l->first[n]];
            while (is_cantilever(l, *tip))
                tip++;
            if (is_bedded(l, *tip) || is_propped_by_link(l, *tip))
                break;
            l->is_tip[*tip] = true;
            left[n]--;
            n = node_of(l, *tip ^ 1);
            left[n]--;
        }
}

static bool is_propped_by_ground(const layout *l, int end)
{
    const fs_node *node = &l->model->nodes[node_of(l, end)];
    fs_axes axes = node->support_axes ? *node->support_axes : fs_global_axes();
    for (int d = FS_U; d <= FS_W; d++)
        if ((FS_HAS(node->held, d) || node->spring[d] > 0) && could_hold(l, end, axes.R[d]))
            return true;
    return l->is_tied[node_of(l, end)];
}

static bool is_head_of_column(const fs_model *model, int end)
{
    double down[3];
    fs_model_down(model, down);
    return (end % 2 ? -1 : 1) * fs_dot(model->members[end / 2].axes.R[0], down) > IN_LINE;
}

static bool is_hinged(const layout *l, int end)
{
    int sagging = l->model->space == FS_PLANE_XY ? FS_PHI_Z : FS_PHI_Y;
    return FS_HAS(l->model->members[end / 2].beam.released[end % 2], sagging);
}

/* How far the push upward on that end, under the trial load, exceeds the least that makes a prop. */
static double spare_lift(const layout *l, int end)
{
    double sag[3], size = sag_of(l->model, axis_of(l, end), sag);
    return -fs_dot(l->trial->on_end[end / 2][end % 2], sag) / size -
           LEAST_LIFT * size * l->model->members[end / 2].beam.length;
}

/* What a member's end meets at its node. */
typedef struct {
    int in_line;        /* the end that continues it, or -1 */
    bool is_propped;    /* for certain */
    bool meets_others;  /* which are no cantilevers */
    bool meets_a_strut; /* one of those slopes against it */
} meeting;

/* True if the two leave their node the same way. */
static bool are_side_by_side(const layout *l, int end, int other)
{
    return are_in_line(l, end, other ^ 1);
}

/* How many ends that lie beside this one come before it at its node. */
static int rank_of(const layout *l, int end)
{
    int rank = 0;
    for (const int *other = &l->ends[l->first[node_of(l, end)]]; *other != end; other++)
        rank += are_side_by_side(l, end, *other) && !is_cantilever(l, *other);
    return rank;
}

static meeting meeting_at(const layout *l, int end)
{
    int n = node_of(l, end);
    meeting found = {.in_line = -1, .is_propped = is_propped_by_ground(l, end)};
    if (l->first[n + 1] - l->first[n] > MOST_AT_A_NODE)
        return (meeting){.in_line = -1, .is_propped = true};
    found.meets_others = is_propped_by_link(l, end);
    found.is_propped |= found.meets_others && (!l->trial || is_upright(l, end));
    for (const int *other = &l->ends[l->first[n]]; other < &l->ends[l->first[n + 1]]; other++) {
        if (*other == end || is_cantilever(l, *other) != is_cantilever(l, end))
            continue;
        if (is_cantilever(l, end)) {
            if (l->is_tip[end] != l->is_tip[*other] && are_in_line(l, end, *other))
                found.in_line = *other;
        } else if (are_in_line(l, end, *other)) {
            found.in_line = rank_of(l, *other) == rank_of(l, end) ? *other : found.in_line;
        } else if (!are_side_by_side(l, end, *other)) {
            bool holds = could_hold(l, end, axis_of(l, *other));
            bool is_pin_ended = is_hinged(l, *other) && is_hinged(l, *other ^ 1);
            found.meets_others = true;
            found.meets_a_strut |= holds && !is_upright(l, *other) && !is_pin_ended;
            found.is_propped |=
                holds && (!l->trial || is_upright(l, end) || is_head_of_column(l->model, *other));
        }
    }
    return found;
}

/* Step 2. */
static int continuation_of(const layout *l, int end)
{
    meeting found = meeting_at(l, end);
    int other = found.in_line;
    if (other < 0 || found.is_propped || is_bedded(l, end) != is_bedded(l, other))
        return -1;
    if (is_upright(l, end) || is_upright(l, other))
        return other;
    bool is_lifted = l->trial && found.meets_others && spare_lift(l, end) + spare_lift(l, other) > 0;
    return is_lifted || is_hinged(l, end) || is_hinged(l, other) ? -1 : other;
}

static void join_lines(layout *l)
{
    int count = 2 * l->model->member_count;
    for (int end = 0; end < count; end++)
        l->next[end] = continuation_of(l, end);
    for (int end = 0; end < count; end++)
        if (l->next[end] >= 0 && l->next[l->next[end]] != end)
            l->next[end] = -1;
}

/* The end at which the line that begins with `start` stops. */
static int last_end(const layout *l, int start)
{
    int end = start ^ 1;
    while (l->next[end] >= 0)
        end = l->next[end] ^ 1;
    return end;
}

/* True if the end passes a moment to a support or to another member. */
static bool is_clamped(const layout *l, int end)
{
    int n = node_of(l, end);
    const fs_node *node = &l->model->nodes[n];
    bool is_held = (node->held & FS_ROTATIONS) || fs_norm(node->spring + FS_PHI_X) > 0;
    for (const int *other = &l->ends[l->first[n]]; other < &l->ends[l->first[n + 1]] && !is_held; other++)
        is_held = *other != end && !is_hinged(l, *other) && !is_cantilever(l, *other);
    return is_held && !is_hinged(l, end);
}

static bool is_laden_tip(const layout *l, int end)
{
    if (l->next[end] >= 0 || is_cantilever(l, end) || is_upright(l, end) || is_bedded(l, end))
        return false;
    meeting found = meeting_at(l, end);
    if (found.is_propped || found.meets_a_strut || spare_lift(l, end) > 0)
        return false;
    int root = last_end(l, end);
    return is_clamped(l, root) && l->trial->drop[node_of(l, end)] > l->trial->drop[node_of(l, root)];
}

/* Step 3. `is_laden` is room for each end. */
static void find_laden_cantilevers(layout *l, bool *is_laden)
{
    int count = 2 * l->model->member_count;
    for (int end = 0; end < count; end++)
        is_laden[end] = is_laden_tip(l, end);
    for (int tip = 0; tip < count; tip++)
        for (int end = tip; is_laden[tip] && end >= 0; end = l->next[end ^ 1])
            l->is_tip[end] = true;
}

static fs_span span_from(const layout *l, int start, int last)
{
    fs_span span = {.node = {node_of(l, start), node_of(l, last)},
                    .is_cantilever = is_cantilever(l, start),
                    .first_member = start / 2};
    double chord[3];
    for (int i = 0; i < 3; i++)
        chord[i] = l->model->nodes[span.node[1]].x[i] - l->model->nodes[span.node[0]].x[i];
    span.length = fs_norm(chord);
    return span;
}

static void share_span(const layout *l, int start, fs_span *spans)
{
    fs_span span = span_from(l, start, last_end(l, start));
    double length = 0;
    for (int end = start; end >= 0; end = l->next[end ^ 1])
        length += l->model->members[end / 2].beam.length;
    for (int end = start; end >= 0 && span.length >= STRAIGHT * length; end = l->next[end ^ 1])
        spans[end / 2] = span;
}

bool fs_spans_need_trial(const fs_model *model, fs_arena *arena)
{
    for (int l = 0; l < model->link_count; l++)
        if (model->links[l].type != FS_DIAPHRAGM)
            return true;
    int *meeting_there; /* by node: members, or -1 above a column */
    if (!FS_NEW(arena, meeting_there, model->node_count))
        return false;
    for (int end = 0; end < 2 * model->member_count; end++) {
        int *count = &meeting_there[model->members[end / 2].node[end % 2]];
        *count = *count < 0 || is_head_of_column(model, end) ? -1 : *count + 1;
    }
    for (int n = 0; n < model->node_count; n++)
        if (meeting_there[n] > 1 &&
            (model->nodes[n].held & FS_TRANSLATIONS) != (fs_space_directions(model->space) & FS_TRANSLATIONS))
            return true;
    return false;
}

const fs_span *fs_find_spans(const fs_model *model, const fs_trial_load *trial, fs_arena *arena)
{
    int ends = 2 * model->member_count, *left, *head, *parts;
    layout l = {.model = model, .trial = trial};
    fs_span *spans;
    bool *is_laden;
    FS_NEW(arena, is_laden, ends);
    FS_NEW(arena, l.first, FS_BUCKET_SLOTS(model->node_count));
    FS_NEW(arena, l.ends, ends);
    FS_NEW(arena, l.is_tied, model->node_count);
    FS_NEW(arena, l.is_tip, ends);
    FS_NEW(arena, l.next, ends);
    FS_NEW(arena, left, model->node_count);
    FS_NEW(arena, l.linked, model->node_count);
    FS_NEW(arena, head, model->node_count);
    FS_NEW(arena, parts, model->node_count);
    FS_NEW(arena, spans, model->member_count);
    if (arena->failed)
        return NULL;
    list_joints(&l);
    find_linked(&l, head, parts);
    find_cantilevers(&l, left);
    join_lines(&l);
    if (trial)
        find_laden_cantilevers(&l, is_laden);
    for (int m = 0; m < model->member_count; m++) { /* which stays for the members of an arc */
        int root = 2 * m + l.is_tip[2 * m];
        spans[m] = span_from(&l, root, root ^ 1);
    }
    for (int start = 0; start < ends; start++)
        if (l.next[start] < 0 && !l.is_tip[start])
            share_span(&l, start, spans);
    return spans;
}
