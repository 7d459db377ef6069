#include "diagram/frame/loads.h"

#include <stdlib.h>
#include <string.h>

#include "base/numeric.h"
#include "diagram/frame/actions.h"
#include "diagram/frame/member_loads.h"
#include "diagram/frame/panels.h"
#include "diagram/mesh/face_loads.h"
#include "diagram/paper/glyph.h"

static const double ROUND_OFF = 1e-12;
enum { MOST_LABELLED_NODES = 60, MOST_LABELLED_IN_MESH = 12, MOST_REMARKS = 3, MOST_SHARES = 24 };

static bool is_on_node(const fs_load *load)
{
    return fs_load_kind_of(load->kind)->acts_on == FS_ON_NODE;
}

static bool is_on_member(const fs_load *load)
{
    return fs_load_kind_of(load->kind)->acts_on == FS_ON_MEMBER;
}

/* Zero if the two act in the same way on the same place, and so add up. */
static int compare_loads(const void *left, const void *right)
{
    const fs_load *a = left, *b = right;
    double keys[][2] = {{is_on_member(a), is_on_member(b)},
                        {a->target, b->target},
                        {a->kind, b->kind},
                        {!a->panel, !b->panel},
                        {a->axes, b->axes},
                        {a->face, b->face},
                        {a->from, b->from},
                        {b->to, a->to}};
    for (int i = 0; i < FS_COUNT(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

static void add_scaled(double *sum, double factor, const double *value)
{
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        double term = factor * value[d];
        sum[d] = fs_without_noise(sum[d] + term, ROUND_OFF * fabs(term));
    }
}

static int add_up(fs_load *loads, int count)
{
    qsort(loads, (size_t)count, sizeof *loads, compare_loads);
    int kept = 0;
    for (int i = 0; i < count; i++) {
        if (kept > 0 && compare_loads(&loads[kept - 1], &loads[i]) == 0) {
            add_scaled(loads[kept - 1].value, 1, loads[i].value);
            add_scaled(loads[kept - 1].value2, 1, loads[i].value2);
        } else {
            loads[kept++] = loads[i];
        }
    }
    return kept;
}

/* What the members get from panels is drawn only where it leaves the picture readable. */
static int without_many_shares(const fs_canvas *canvas, fs_load *loads, int count)
{
    int shares = 0, kept = 0;
    for (int i = 0; i < count; i++)
        shares += loads[i].panel != NULL;
    for (int i = 0; i < count; i++)
        if (!loads[i].panel || (shares <= MOST_SHARES && canvas->numbered))
            loads[kept++] = loads[i];
    return kept;
}

/* The members at a re-entrant corner each have a part of one force, whose arrows would hide one another. */
static void move_share_to_node(const fs_model *model, fs_load *load)
{
    if (!load->panel || load->kind != FS_MEMBER_POINT)
        return;
    const fs_member *member = &model->members[load->target];
    if (load->from > 0 && load->from < member->beam.length)
        return;
    load->kind = FS_NODE_FORCE;
    load->target = member->node[load->from > 0];
    load->from = load->to = 0;
}

/* The caller frees them. NULL when out of memory. */
static fs_load *factored_loads(const fs_model *model, const fs_case *load_case, int *count)
{
    size_t total = 1;
    for (int t = 0; t < load_case->term_count; t++)
        total += (size_t)model->cases[load_case->terms[t].load_case].load_count;
    fs_load *loads = calloc(total, sizeof *loads);
    *count = 0;
    for (int t = 0; t < load_case->term_count && loads; t++) {
        const fs_case *part = &model->cases[load_case->terms[t].load_case];
        for (int i = 0; i < part->load_count; i++) {
            fs_load *load = &loads[(*count)++];
            *load = model->loads[part->first_load + i];
            move_share_to_node(model, load);
            for (int d = 0; d < FS_DIRECTIONS; d++) {
                load->value[d] *= load_case->terms[t].factor;
                load->value2[d] *= load_case->terms[t].factor;
            }
        }
    }
    if (loads)
        *count = add_up(loads, *count);
    return loads;
}

/* An arrow with a bar for its tail, where the support moves along its own axes. */
static void draw_settlement(fs_canvas *canvas, const fs_load *load, bool labelled)
{
    const fs_node *node = &canvas->model->nodes[load->target];
    fs_axes axes = node->support_axes ? *node->support_axes : fs_global_axes();
    fs_xy at = canvas->nodes[load->target], beside = fs_xy_step(at, 13 * canvas->symbol, (fs_xy){1, 0.4});
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        fs_xy seen = fs_xy_times(load->value[d] < 0 ? -1 : 1, fs_view_vector(&canvas->view, axes.R[d % 3]));
        fs_xy tip = fs_xy_step(beside, 15 * canvas->symbol, fs_xy_unit(seen));
        if (load->value[d] != 0 && fs_xy_length(seen) > 0.05)
            (d < FS_PHI_X ? fs_draw_arrow : fs_draw_double_arrow)(&canvas->figure, FS_PEN_SHAPE, beside, tip,
                                                                  4 * canvas->symbol);
        else if (load->value[d] != 0)
            fs_draw_turn(&canvas->figure, FS_PEN_SHAPE, at, 13 * canvas->symbol, FS_UP,
                         fs_turns_anticlockwise(canvas, axes.R[d % 3], load->value[d]));
    }
    fs_load_text values = fs_load_in_words(canvas->model, load->kind, load->value);
    if (labelled && values.text[0])
        fs_canvas_label(canvas, FS_PEN_SHAPE, FS_RANK_EXTREME, fs_xy_step(beside, 15, FS_DOWN), FS_DOWN, "%s",
                        values.text);
}

/* What is said under the figure of loads too many to label: each different one once. */
typedef struct {
    char text[MOST_REMARKS][200];
    int count;
    bool more;
} remarks;

static const char *place_of(fs_space space, const fs_load *load)
{
    switch (fs_load_kind_of(load->kind)->acts_on) {
    case FS_ON_NODE:
        return "at nodes";
    case FS_ON_MEMBER:
        if (load->axes == FS_GLOBAL_AXES)
            return "on members";
        return load->axes == FS_LOCAL_AXES ? "on members, local" : "on members, projected";
    case FS_ON_ELEMENT:
        if (load->kind != FS_ELEMENT_FACE)
            return "in elements";
        return space == FS_SPACE ? "on faces" : "on edges";
    case FS_ON_EVERYTHING:
        break;
    }
    return fs_load_kind_of(load->kind)->name;
}

static void remark(remarks *said, const fs_model *model, const fs_load *load)
{
    fs_load_text near = fs_load_in_words(model, load->kind, load->value), far = near;
    if (load->kind == FS_MEMBER_LINE)
        far = fs_load_in_words(model, load->kind, load->value2);
    if (!near.text[0] && !far.text[0])
        return;
    char text[sizeof said->text[0]] = "";
    fs_append(text, sizeof text, "%s: %s", place_of(model->space, load), near.text[0] ? near.text : "0");
    if (strcmp(near.text, far.text) != 0)
        fs_append(text, sizeof text, " to %s", far.text[0] ? far.text : "0");
    for (int i = 0; i < said->count; i++)
        if (strcmp(said->text[i], text) == 0)
            return;
    if (said->count < MOST_REMARKS)
        memcpy(said->text[said->count++], text, sizeof text);
    else
        said->more = true;
}

/* An arrow beside the structure. */
static void draw_gravity(fs_canvas *canvas, const double g[3])
{
    fs_xy seen = fs_view_vector(&canvas->view, g);
    if (fs_xy_length(seen) <= 0.05 * fs_norm(g))
        return;
    fs_xy middle = {canvas->view.box.high.x + 30, canvas->view.box.low.y - 10}, direction = fs_xy_unit(seen);
    fs_draw_arrow(&canvas->figure, FS_PEN_LOAD, fs_xy_step(middle, -9, direction),
                  fs_xy_step(middle, 9, direction), 5);
    fs_canvas_label(canvas, FS_PEN_LOAD, FS_RANK_EXTREME, middle, fs_xy_across(direction), "g");
}

static void draw_node_force(fs_canvas *canvas, const fs_load *load, bool labelled)
{
    fs_site site = {
        .pen = FS_PEN_LOAD, .at = canvas->nodes[load->target], .node = load->target, .labelled = labelled};
    fs_axes global = fs_global_axes();
    fs_draw_action(canvas, &site, &global, load->value);
}

static void draw_single(fs_canvas *canvas, const fs_load *load, bool labelled)
{
    switch (load->kind) {
    case FS_NODE_FORCE:
        draw_node_force(canvas, load, labelled);
        break;
    case FS_SETTLEMENT:
        draw_settlement(canvas, load, labelled);
        break;
    case FS_ELEMENT_FACE:
        fs_draw_face_load(canvas, load);
        break;
    case FS_ALL_WEIGHT:
        draw_gravity(canvas, load->value);
        break;
    case FS_ELEMENT_HEAT: /* these two have only their words */
    case FS_ELEMENT_WEIGHT:
    case FS_MEMBER_POINT: /* and these are stacked member by member */
    case FS_MEMBER_LINE:
    case FS_MEMBER_HEAT:
    case FS_MEMBER_STRAIN:
    case FS_MEMBER_MISFIT:
    case FS_MEMBER_PRESTRESS:
    case FS_MEMBER_WEIGHT:
        break;
    }
}

static double largest_line_force(const fs_load *loads, int count)
{
    double largest = 0;
    for (const fs_load *load = loads; load < loads + count; load++)
        for (int axis = 0; axis < 3 && load->kind == FS_MEMBER_LINE; axis++)
            largest = fmax(largest, fmax(fabs(load->value[axis]), fabs(load->value2[axis])));
    return largest;
}

/* Those without a label of their own. */
static void describe(fs_canvas *canvas, const fs_load *loads, int count, bool nodes_labelled)
{
    remarks said = {0};
    for (const fs_load *load = loads; load < loads + count; load++) {
        bool on_member = load->kind == FS_MEMBER_POINT ? canvas->labelled : canvas->numbered;
        if (!(is_on_node(load) ? nodes_labelled : is_on_member(load) && on_member))
            remark(&said, canvas->model, load);
    }
    for (int i = 0; i < said.count; i++)
        fs_canvas_caption(canvas, "%s%s", said.text[i],
                          said.more && i == said.count - 1 ? "; and others" : "");
}

/* The members' loads come last, member by member. */
static void draw_all(fs_canvas *canvas, const fs_load *loads, int count)
{
    int on_nodes = 0, first = 0;
    for (int i = 0; i < count; i++)
        on_nodes += is_on_node(&loads[i]);
    bool labelled =
        on_nodes <= (canvas->model->element_count > 0 ? MOST_LABELLED_IN_MESH : MOST_LABELLED_NODES);
    double largest = largest_line_force(loads, count);
    for (; first < count && !is_on_member(&loads[first]); first++)
        draw_single(canvas, &loads[first], labelled);
    for (int end; first < count; first = end) {
        for (end = first; end < count && loads[end].target == loads[first].target;)
            end++;
        fs_draw_member_loads(canvas, &loads[first], end - first, largest);
    }
    describe(canvas, loads, count, labelled);
}

/* Its arrows are small, and those of floors may be left out. */
static void caption_sway(fs_canvas *canvas, const double sway[3])
{
    char text[100] = "";
    for (int axis = 0; axis < 3; axis++)
        if (sway[axis] != 0)
            fs_append_item(text, sizeof text, "sway_%c = %s1/%s", "xyz"[axis], sway[axis] < 0 ? "-" : "",
                           fs_format_rounded(1 / fabs(sway[axis])).text);
    if (text[0])
        fs_canvas_caption(canvas, "%s", text);
}

void fs_draw_loads(fs_canvas *canvas, int load_case)
{
    int count;
    fs_load *loads = factored_loads(canvas->model, &canvas->model->cases[load_case], &count);
    fs_draw_panels(canvas, load_case);
    caption_sway(canvas, canvas->model->cases[load_case].sway);
    if (loads)
        draw_all(canvas, loads, without_many_shares(canvas, loads, count));
    else
        canvas->figure.arena.failed = true;
    free(loads);
}
