/* Spans follow from the layout alone, so that they are the same in every case.
 *
 * 1. A member with a free end is a cantilever; so is one that carries only cantilevers at an end.
 * 2. Members in one line continue each other, unless the node between them is propped: held against sagging
 * by a support or by a member that is no cantilever. A level beam that joins from the side is no prop, and
 * nor is a column that stands on the node.
 * 3. A line with an end that is not propped rests on such beams itself, so it is cut wherever one joins it.
 * 4. A hinge in a line ends a span too. What lies between it and a joint that holds its moment is a
 * cantilever.
 *
 * An "end" below is 2 × member + 0 or 1. */
#include "model/spans.h"

#include "base/buckets.h"

static const double IN_LINE = 0.9986; /* the cosine of 3°, which allows for a camber or a fall */
static const double SQUARE = 0.05;    /* the sine of 3° */
static const double STRAIGHT = 0.99;  /* a span's chord over its members' lengths; less is an arc */
enum { MOST_AT_A_NODE = 32 };         /* more are a hub, which props them all */

typedef struct {
    const fs_model *model;
    int *first, *ends; /* the ends at each node, in buckets */
    bool *is_tied;     /* by node: a spring or an element is joined to it */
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
            l->is_tip[*tip] = true;
            left[n]--;
            n = node_of(l, *tip ^ 1);
            left[n]--;
        }
}

static bool are_in_line(const layout *l, int end, int other)
{
    double cosine = fs_dot(axis_of(l, end), axis_of(l, other));
    return (end % 2 == other % 2 ? -cosine : cosine) > IN_LINE;
}

/* True if something along `direction` holds a member with that axis against sagging; if the member is
 * upright, against any movement across it. */
static bool holds_up(const fs_model *model, const double axis[3], const double direction[3])
{
    double down[3], sag[3], across[3];
    fs_model_down(model, down);
    for (int i = 0; i < 3; i++)
        sag[i] = down[i] - fs_dot(down, axis) * axis[i];
    if (fs_norm(sag) > SQUARE)
        return fabs(fs_dot(direction, sag)) > SQUARE * fs_norm(sag);
    fs_cross(axis, direction, across);
    return fs_norm(across) > SQUARE;
}

static bool is_propped_by_ground(const layout *l, int end)
{
    const fs_node *node = &l->model->nodes[node_of(l, end)];
    fs_axes axes = node->support_axes ? *node->support_axes : fs_global_axes();
    for (int d = FS_U; d <= FS_W; d++)
        if ((FS_HAS(node->held, d) || node->spring[d] > 0) && holds_up(l->model, axis_of(l, end), axes.R[d]))
            return true;
    return l->is_tied[node_of(l, end)];
}

/* A hanger from a support, and a rod, hold up what they end at. */
static bool stands_on_its_end(const layout *l, int end)
{
    double down[3];
    fs_model_down(l->model, down);
    double rise = (end % 2 ? 1 : -1) * fs_dot(axis_of(l, end), down);
    return rise > IN_LINE && l->model->members[end / 2].only != FS_TENSION_ONLY &&
           !fs_node_is_supported(&l->model->nodes[node_of(l, end ^ 1)]);
}

static bool is_hinged(const layout *l, int end)
{
    int sagging = l->model->space == FS_PLANE_XY ? FS_PHI_Z : FS_PHI_Y;
    return FS_HAS(l->model->members[end / 2].beam.released[end % 2], sagging);
}

/* What a member's end meets at its node. */
typedef struct {
    int next; /* the end that is in line with it, or -1 */
    bool is_propped;
    bool meets_a_beam; /* from the side, which could carry it */
} meeting;

static meeting meeting_at(const layout *l, int end)
{
    int n = node_of(l, end);
    meeting found = {.next = -1, .is_propped = is_propped_by_ground(l, end)};
    if (l->first[n + 1] - l->first[n] > MOST_AT_A_NODE)
        return (meeting){.next = -1, .is_propped = true};
    for (const int *other = &l->ends[l->first[n]]; other < &l->ends[l->first[n + 1]]; other++) {
        if (*other == end || is_cantilever(l, *other) != is_cantilever(l, end))
            continue;
        if (is_cantilever(l, end)) {
            if (l->is_tip[end] != l->is_tip[*other] && are_in_line(l, end, *other))
                found.next = *other;
        } else if (found.next < 0 && are_in_line(l, end, *other)) {
            found.next = *other;
        } else {
            found.is_propped |=
                holds_up(l->model, axis_of(l, end), axis_of(l, *other)) && !stands_on_its_end(l, *other);
            found.meets_a_beam |=
                !stands_on_its_end(l, *other) && fs_beam_needs(&l->model->members[*other / 2].beam, FS_PHI_Y);
        }
    }
    return found;
}

/* Step 2. */
static void join_lines(layout *l)
{
    int count = 2 * l->model->member_count;
    for (int end = 0; end < count; end++) {
        meeting found = meeting_at(l, end);
        l->next[end] = found.is_propped ? -1 : found.next;
    }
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

/* Step 3. */
static void cut_carried_lines(layout *l)
{
    for (int start = 0; start < 2 * l->model->member_count; start++) {
        if (l->next[start] >= 0 || is_cantilever(l, start) || meeting_at(l, start).is_propped)
            continue;
        for (int end = start ^ 1, next; (next = l->next[end]) >= 0; end = next ^ 1)
            if (meeting_at(l, end).meets_a_beam)
                l->next[end] = l->next[next] = -1;
    }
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

/* Step 4. `is_at_hinge` is by end, and starts as false. */
static void cut_at_hinges(layout *l, bool *is_at_hinge)
{
    int count = 2 * l->model->member_count;
    for (int end = 0; end < count; end++)
        if (l->next[end] >= 0 && is_hinged(l, end)) {
            is_at_hinge[end] = is_at_hinge[l->next[end]] = true;
            l->next[l->next[end]] = -1;
            l->next[end] = -1;
        }
    for (int end = 0; end < count; end++) /* of those, keep the tips of cantilevers */
        is_at_hinge[end] = is_at_hinge[end] && !is_cantilever(l, end) && is_clamped(l, last_end(l, end));
    for (int tip = 0; tip < count; tip++)
        for (int end = tip; is_at_hinge[tip] && end >= 0; end = l->next[end ^ 1])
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

const fs_span *fs_find_spans(const fs_model *model, fs_arena *arena)
{
    int ends = 2 * model->member_count, *left;
    layout l = {.model = model};
    fs_span *spans;
    bool *is_at_hinge;
    FS_NEW(arena, is_at_hinge, ends);
    FS_NEW(arena, l.first, FS_BUCKET_SLOTS(model->node_count));
    FS_NEW(arena, l.ends, ends);
    FS_NEW(arena, l.is_tied, model->node_count);
    FS_NEW(arena, l.is_tip, ends);
    FS_NEW(arena, l.next, ends);
    FS_NEW(arena, left, model->node_count);
    FS_NEW(arena, spans, model->member_count);
    if (arena->failed)
        return NULL;
    list_joints(&l);
    find_cantilevers(&l, left);
    join_lines(&l);
    cut_carried_lines(&l);
    cut_at_hinges(&l, is_at_hinge);
    for (int m = 0; m < model->member_count; m++) { /* which stays for the members of an arc */
        int root = 2 * m + l.is_tip[2 * m];
        spans[m] = span_from(&l, root, root ^ 1);
    }
    for (int start = 0; start < ends; start++)
        if (l.next[start] < 0 && !l.is_tip[start])
            share_span(&l, start, spans);
    return spans;
}
