#include "diagram/frame/links.h"

#include <stdlib.h>
#include <string.h>

#include "diagram/paper/glyph.h"

static const double CLEARANCE = 6;  /* of an outline from its nodes, so that no member hides it */
static const double APART = 4;      /* nodes that are closer on the paper show no line */
static const double IN_LINE = 0.01; /* a corner that stands out by fewer points is none */
enum { MOST_LINES = 6, MOST_TINTS = 6 };

static int compare_links(const void *left, const void *right)
{
    const fs_link *a = left, *b = right;
    if (a->master != b->master)
        return a->master - b->master;
    return a->type != b->type ? (int)a->type - (int)b->type : (int)a->directions - (int)b->directions;
}

typedef struct {
    fs_xy at;
    int node;
} spot;

static int compare_spots(const void *left, const void *right)
{
    fs_xy a = ((const spot *)left)->at, b = ((const spot *)right)->at;
    return a.x != b.x ? (a.x > b.x) - (a.x < b.x) : (a.y > b.y) - (a.y < b.y);
}

static bool stands_out(fs_xy before, fs_xy corner, fs_xy after)
{
    return fs_xy_cross(fs_xy_span(before, corner), fs_xy_span(before, after)) >
           IN_LINE * fs_xy_distance(before, after);
}

/* The convex hull on the paper, clockwise as seen, by Andrew's monotone chain. */
static bool find_outline(fs_canvas *canvas, fs_link_group *group)
{
    int count = group->count + 1, *hull, corners = 0;
    spot *spots;
    if (!FS_NEW(&canvas->arena, spots, count) || !FS_NEW(&canvas->arena, hull, 2 * (size_t)count))
        return false;
    for (int i = 0; i < count; i++) {
        int node = i < group->count ? group->links[i].node : group->links->master;
        fs_xy at = canvas->nodes[node];
        spots[i] =
            (spot){{round(at.x / IN_LINE), at.y}, node}; /* round-off must not shuffle an upright row */
    }
    qsort(spots, (size_t)count, sizeof *spots, compare_spots);
    for (int back = 0; back < 2; back++) {
        int first = corners;
        for (int i = 0; i < count; i++) {
            int node = spots[back ? count - 1 - i : i].node;
            while (corners >= first + 2 && !stands_out(canvas->nodes[hull[corners - 2]],
                                                       canvas->nodes[hull[corners - 1]], canvas->nodes[node]))
                corners--;
            hull[corners++] = node;
        }
        corners--; /* it begins the other half */
    }
    group->outline = hull;
    group->corners = corners;
    return true;
}

bool fs_group_links(fs_canvas *canvas)
{
    const fs_model *model = canvas->model;
    fs_link *links;
    if (model->link_count == 0)
        return true;
    if (!FS_NEW(&canvas->arena, links, model->link_count) ||
        !FS_NEW(&canvas->arena, canvas->link_groups, model->link_count))
        return false;
    memcpy(links, model->links, sizeof *links * (size_t)model->link_count);
    qsort(links, (size_t)model->link_count, sizeof *links, compare_links);
    for (int first = 0, end; first < model->link_count; first = end) {
        for (end = first; end < model->link_count && compare_links(&links[first], &links[end]) == 0;)
            end++;
        fs_link_group *group = &canvas->link_groups[canvas->link_group_count++];
        *group = (fs_link_group){.links = &links[first], .count = end - first};
        if ((group->links->type == FS_DIAPHRAGM || group->count > MOST_LINES) && !find_outline(canvas, group))
            return false;
    }
    return true;
}

static void draw_lines(fs_canvas *canvas, const fs_xy *places, bool faint)
{
    for (int g = 0; g < canvas->link_group_count; g++) {
        const fs_link_group *group = &canvas->link_groups[g];
        bool is_rigid = group->links->type == FS_RIGID_LINK;
        if (group->outline || (faint && !is_rigid))
            continue;
        fs_pen pen = faint              ? FS_PEN_UNDEFORMED
                     : !is_rigid        ? FS_PEN_EQUAL_LINK
                     : canvas->labelled ? FS_PEN_RIGID_LINK
                                        : FS_PEN_LINK;
        for (const fs_link *link = group->links; link < group->links + group->count; link++)
            fs_figure_line(&canvas->figure, pen, places[link->master], places[link->node]);
    }
}

void fs_draw_link_lines(fs_canvas *canvas, bool faint)
{
    draw_lines(canvas, canvas->nodes, faint);
}

static double clearance_of(const fs_canvas *canvas)
{
    return CLEARANCE * fmax(canvas->symbol, 0.4);
}

/* Each corner is an arc about its node, which makes a capsule of a row of nodes. The arcs are those of the
 * structure at rest. */
static void draw_outline(fs_canvas *canvas, const fs_link_group *group, const fs_xy *places, bool filled)
{
    double clearance = clearance_of(canvas);
    int corners = group->corners;
    fs_xy start = {0, 0};
    fs_figure_begin(&canvas->figure, FS_PEN_LINK_OUTLINE, filled);
    for (int i = 0; i < corners; i++) {
        fs_xy here = canvas->nodes[group->outline[i]];
        fs_xy in = fs_xy_unit(fs_xy_span(canvas->nodes[group->outline[(i + corners - 1) % corners]], here));
        fs_xy out = fs_xy_unit(fs_xy_span(here, canvas->nodes[group->outline[(i + 1) % corners]]));
        double turn = fabs(atan2(fs_xy_cross(in, out), fs_xy_dot(in, out)));
        int steps = (int)fmax(ceil(turn / 0.55), 1);
        for (int k = 0; k <= steps; k++) {
            fs_xy outward = fs_xy_turned(fs_xy_across(in), -turn * k / steps);
            fs_xy point = fs_xy_step(places[group->outline[i]], clearance, outward);
            start = i + k == 0 ? point : start;
            fs_figure_point(&canvas->figure, point);
        }
    }
    fs_figure_point(&canvas->figure, start);
}

static void draw_master(fs_canvas *canvas, fs_xy at)
{
    double radius = 0.7 * clearance_of(canvas);
    fs_draw_ring(&canvas->figure, FS_PEN_LINK, at, radius);
    for (int i = 0; i < 2; i++) {
        fs_xy arm = {radius * M_SQRT1_2, (i ? radius : -radius) * M_SQRT1_2};
        fs_figure_line(&canvas->figure, FS_PEN_LINK, fs_xy_step(at, -1, arm), fs_xy_step(at, 1, arm));
    }
}

static void draw_outlines(fs_canvas *canvas, const fs_xy *places, bool filled)
{
    for (int g = 0; g < canvas->link_group_count; g++) {
        const fs_link_group *group = &canvas->link_groups[g];
        if (!group->outline)
            continue;
        draw_outline(canvas, group, places, filled);
        draw_master(canvas, places[group->links->master]);
    }
}

void fs_draw_link_outlines(fs_canvas *canvas)
{
    /* The tints of a tall building's floors would add up to a blot. */
    draw_outlines(canvas, canvas->nodes,
                  canvas->model->space != FS_SPACE || canvas->link_group_count <= MOST_TINTS);
}

void fs_draw_moved_links(fs_canvas *canvas, const fs_xy *places)
{
    draw_outlines(canvas, places, false);
    draw_lines(canvas, places, false);
}

/* Beside the first line, or the master of an outline. A rigid link that shows as a bar needs no word. */
static void name_group(fs_canvas *canvas, const fs_link_group *group)
{
    const fs_link *link = group->links;
    fs_xy master = canvas->nodes[link->master], node = canvas->nodes[link->node];
    bool has_line = !group->outline && fs_xy_distance(master, node) > APART;
    if (link->type == FS_RIGID_LINK && has_line)
        return;
    char text[64] = "";
    fs_append(text, sizeof text,
              link->type == FS_RIGID_LINK  ? "rigid"
              : link->type == FS_DIAPHRAGM ? "diaphragm"
                                           : "same");
    for (int d = 0; d < FS_DIRECTIONS && link->type == FS_EQUAL_MOVEMENT; d++)
        if (FS_HAS(link->directions, d))
            fs_append(text, sizeof text, " %s", fs_displacement_name(canvas->model, d));
    fs_xy span = fs_xy_span(master, node), side = has_line ? fs_xy_across(fs_xy_unit(span)) : (fs_xy){1, -1};
    fs_xy anchor = has_line ? fs_xy_step(master, 0.5, span) : fs_xy_step(master, clearance_of(canvas), side);
    fs_let_slide(fs_canvas_label(canvas, FS_PEN_LINK, FS_RANK_ID, anchor, side, "%s", text),
                 fs_xy_times(has_line ? 0.3 : 0, span));
}

static void mark_follower(fs_canvas *canvas, int node)
{
    if (fs_is_hinge(canvas, node)) /* which a dot would hide */
        fs_draw_ring(&canvas->figure, FS_PEN_LINK, canvas->nodes[node], 3.5);
    else
        fs_figure_dot(&canvas->figure, FS_PEN_LINKED_NODE, canvas->nodes[node]);
}

void fs_describe_links(fs_canvas *canvas)
{
    bool has_type[FS_EQUAL_MOVEMENT + 1] = {false}, has_outline = false;
    for (int g = 0; g < canvas->link_group_count; g++) {
        const fs_link_group *group = &canvas->link_groups[g];
        has_type[group->links->type] = true;
        has_outline = has_outline || group->outline;
        name_group(canvas, group);
        for (int i = 0; i < group->count && canvas->numbered; i++)
            mark_follower(canvas, group->links[i].node);
    }
    static const char *const KINDS[] = {[FS_RIGID_LINK] = "rigid links",
                                        [FS_DIAPHRAGM] = "diaphragms",
                                        [FS_EQUAL_MOVEMENT] = "nodes that move alike"};
    char kinds[64] = "";
    for (int i = 0; i < FS_COUNT(KINDS); i++)
        if (has_type[i])
            fs_append_item(kinds, sizeof kinds, "%s", KINDS[i]);
    if (kinds[0])
        fs_canvas_caption(canvas, "purple: %s%s", kinds, has_outline ? "; a crossed ring is a master" : "");
}
