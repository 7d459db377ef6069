#include "diagram/contours.h"

#include "diagram/frame/structure.h"
#include "diagram/mesh/surface.h"

static const double LEGEND_STEP = 13, LEGEND_WIDTH = 10, LEGEND_GAP = 14;

typedef struct {
    fs_canvas *canvas;
    const fs_stresses *stresses;
    int index;
    double min, max;
    int min_node, max_node;
} contours;

static double value_of(const contours *of, const fs_nodal_stress *nodal)
{
    double values[FS_SHOWN_STRESSES];
    fs_shown_stresses(nodal->stress, nodal->noise, values);
    return fs_shown(of->canvas->model, FS_STRESS, values[of->index]);
}

/* False if the stress is the same everywhere. */
static bool find_range(contours *of)
{
    double noise = 0;
    of->min = INFINITY;
    of->max = -INFINITY;
    for (int i = 0; i < of->stresses->nodal_count; i++) {
        const fs_nodal_stress *nodal = &of->stresses->nodal[i];
        double value = value_of(of, nodal);
        noise = fmax(noise, fs_shown(of->canvas->model, FS_STRESS, nodal->noise));
        if (value < of->min) {
            of->min = value;
            of->min_node = nodal->node;
        }
        if (value > of->max) {
            of->max = value;
            of->max_node = nodal->node;
        }
    }
    return of->max - of->min > fmax(2 * noise, 1e-8 * fmax(of->max, -of->min));
}

/* Below here a vertex's value counts bands: band i runs from i to i + 1. */
static int band_of(double value)
{
    return (int)fmin(fmax(value, 0), FS_BANDS - 1);
}

static void bands_of(const fs_vertex *vertices, int count, int *first, int *last)
{
    *first = *last = band_of(vertices[0].value);
    for (int i = 1; i < count; i++) {
        int band = band_of(vertices[i].value);
        *first = band < *first ? band : *first;
        *last = band > *last ? band : *last;
    }
}

static fs_vertex crossing(fs_vertex a, fs_vertex b, double level)
{
    return fs_vertex_between(a, b, (level - a.value) / (b.value - a.value));
}

/* The part of a triangle within one band: along each side, its start if inside and where it enters or
 * leaves. */
static void fill_band(fs_figure *figure, const fs_vertex triangle[3], int band)
{
    fs_figure_begin(figure, FS_PEN_BAND + band, true);
    for (int i = 0; i < 3; i++) {
        fs_vertex a = triangle[i], b = triangle[(i + 1) % 3];
        int from = band_of(a.value), to = band_of(b.value);
        if (from == band)
            fs_figure_point(figure, a.at);
        for (int k = 0; k < 2; k++) {
            int level = band + (from < to ? k : 1 - k);
            if ((from < level) != (to < level))
                fs_figure_point(figure, crossing(a, b, level).at);
        }
    }
}

static void draw_isoline(fs_canvas *canvas, const fs_vertex triangle[3], int level)
{
    fs_vertex ends[2] = {triangle[0], triangle[0]};
    for (int i = 0; i < 3; i++) {
        fs_vertex a = triangle[i], b = triangle[(i + 1) % 3];
        if ((a.value < level) != (b.value < level))
            ends[a.value < level] = crossing(a, b, level);
    }
    fs_draw_visible(canvas, canvas->pose, FS_PEN_ISOLINE + level - 1, ends[0], ends[1]);
}

static void draw_triangle(fs_canvas *canvas, const fs_vertex triangle[3])
{
    int first, last;
    bands_of(triangle, 3, &first, &last);
    for (int band = first; band <= last; band++)
        if (canvas->medium == FS_FILLS)
            fill_band(&canvas->figure, triangle, band);
        else if (band > first)
            draw_isoline(canvas, triangle, band);
}

static void draw_facet(const contours *of, const fs_facet *facet)
{
    fs_canvas *canvas = of->canvas;
    double values[FS_MAX_SOLID_NODES];
    for (int i = 0; i < facet->count; i++) {
        int local = facet->ring[i];
        double value = value_of(of, &of->stresses->nodal[of->stresses->nodal_of[facet->element][local]]);
        values[local] = FS_BANDS * (value - of->min) / (of->max - of->min);
    }
    fs_vertex ring[FS_MAX_FACE_NODES + 1];
    fs_facet_vertices(canvas, canvas->pose, facet, values, ring);
    int first, last;
    bands_of(ring, facet->count + 1, &first, &last);
    if (first == last && canvas->medium == FS_FILLS) {
        fs_figure_begin(&canvas->figure, FS_PEN_BAND + first, true);
        for (int i = 0; i < facet->count; i++)
            fs_figure_point(&canvas->figure, ring[i].at);
    } else if (facet->count == 3) {
        draw_triangle(canvas, ring);
    } else {
        for (int i = 0; i < facet->count; i++)
            draw_triangle(canvas, (fs_vertex[]){ring[i], ring[(i + 1) % facet->count], ring[facet->count]});
    }
}

static void draw_rectangle(fs_figure *figure, fs_pen pen, fs_xy foot, int steps)
{
    fs_xy top = fs_xy_step(foot, steps * LEGEND_STEP, FS_UP);
    fs_xy corners[] = {foot, fs_xy_step(foot, LEGEND_WIDTH, FS_RIGHT),
                       fs_xy_step(top, LEGEND_WIDTH, FS_RIGHT), top, foot};
    fs_figure_begin(figure, pen, pen != FS_PEN_OUTLINE);
    for (int i = 0; i < FS_COUNT(corners); i++)
        fs_figure_point(figure, corners[i]);
}

static double value_of_level(const contours *of, int level)
{
    if (level == 0 || level == FS_BANDS)
        return level == 0 ? of->min : of->max;
    double value = of->min + (of->max - of->min) * level / FS_BANDS;
    return fabs(value) < 1e-9 * (of->max - of->min) ? 0 : value;
}

static void draw_legend(const contours *of)
{
    fs_figure *figure = &of->canvas->figure;
    bool fills = of->canvas->medium == FS_FILLS;
    fs_box box = of->canvas->view.box;
    fs_xy foot = {box.high.x + LEGEND_GAP, (box.low.y + box.high.y + FS_BANDS * LEGEND_STEP) / 2};
    for (int level = 0; level <= FS_BANDS; level++) {
        fs_xy left = fs_xy_step(foot, level * LEGEND_STEP, FS_UP);
        fs_xy right = fs_xy_step(left, LEGEND_WIDTH, FS_RIGHT);
        if (fills && level < FS_BANDS)
            draw_rectangle(figure, FS_PEN_BAND + level, left, 1);
        else if (level > 0 && level < FS_BANDS)
            fs_figure_line(figure, FS_PEN_ISOLINE + level - 1, left, right);
        const char *text = fs_figure_text(figure, "%s", fs_format_rounded(value_of_level(of, level)).text);
        double half = FS_FONT_SIZE * fs_text_width(text) / 2;
        fs_figure_label(figure, FS_PEN_OUTLINE, fs_xy_step(right, 2 + half, FS_RIGHT), text);
    }
    draw_rectangle(figure, FS_PEN_OUTLINE, foot, FS_BANDS);
}

static void label_extreme(fs_canvas *canvas, const char *which, int node, double value)
{
    if (!fs_node_is_visible(canvas, node)) {
        fs_canvas_caption(canvas, "%s %s is out of sight, at node %s", which, fs_format_rounded(value).text,
                          fs_shortened(canvas->model->nodes[node].id).text);
        return;
    }
    fs_figure_dot(&canvas->figure, FS_PEN_NODE, canvas->nodes[node]);
    fs_canvas_label(canvas, FS_PEN_NODE, FS_RANK_EXTREME, canvas->nodes[node],
                    fs_xy_times(-1, canvas->joints[node].inward), "%s %s", which,
                    fs_format_rounded(value).text);
}

void fs_draw_stress(fs_canvas *canvas, const fs_stresses *stresses, int index)
{
    contours of = {.canvas = canvas, .stresses = stresses, .index = index};
    bool varies = find_range(&of);
    for (int i = 0; i < canvas->pose->order_count && varies; i++)
        draw_facet(&of, &canvas->surface->facets[canvas->pose->order[i]]);
    if (!varies)
        fs_draw_faces(canvas, canvas->pose, NULL);
    fs_draw_edges(canvas, canvas->pose, FS_PEN_OUTLINE, canvas->medium == FS_FILLS);
    fs_draw_members(canvas, FS_PEN_MEMBER, NULL);
    if (!varies) {
        fs_canvas_caption(canvas, "%s everywhere", fs_format_rounded(of.max).text);
        return;
    }
    draw_legend(&of);
    fs_canvas_caption(canvas, "averaged at the nodes, within each material");
    label_extreme(canvas, "max", of.max_node, of.max);
    label_extreme(canvas, "min", of.min_node, of.min);
}
