#include "diagram/frame/panels.h"

#include "base/numeric.h"
#include "base/text.h"
#include "diagram/frame/member_loads.h"
#include "diagram/paper/glyph.h"

#include <stdlib.h>
#include <string.h>

static const double INSET = 4, ARROW = 20, HEAD = 4, HALF_SPAN = 22; /* in points */
static const double ROUND_OFF = 1e-12;
enum { MOST_LABELLED = 12, MOST_LISTED = 4 };

/* Zero if the two are one panel, loaded in one way. */
static int compare_panels(const void *left, const void *right)
{
    const fs_panel *a = left, *b = right;
    if (a->corner_count != b->corner_count || a->is_projected != b->is_projected)
        return 2 * (a->corner_count - b->corner_count) + a->is_projected - b->is_projected;
    for (int c = 0; c < a->corner_count; c++)
        if (a->corners[c] != b->corners[c])
            return a->corners[c] - b->corners[c];
    for (int i = 0; i < 3; i++)
        if (a->span[i] != b->span[i])
            return a->span[i] < b->span[i] ? -1 : 1;
    return 0;
}

/* `panels` has room for all of the model's. Returns how many act. */
static int factored_panels(const fs_model *model, int load_case, fs_panel *panels)
{
    int count = 0, kept = 0;
    for (const fs_panel *panel = model->panels; panel < model->panels + model->panel_count; panel++) {
        double factor = fs_factor_on(model, load_case, panel->load_case);
        panels[count] = *panel;
        for (int i = 0; i < 3; i++)
            panels[count].p[i] *= factor;
        count += factor != 0;
    }
    qsort(panels, (size_t)count, sizeof *panels, compare_panels);
    for (const fs_panel *panel = panels; panel < panels + count; panel++) {
        if (kept == 0 || compare_panels(&panels[kept - 1], panel) != 0) {
            panels[kept++] = *panel;
            continue;
        }
        double *sum = panels[kept - 1].p;
        for (int i = 0; i < 3; i++)
            sum[i] = fs_without_noise(sum[i] + panel->p[i], ROUND_OFF * fabs(panel->p[i]));
    }
    return kept;
}

static const double *corner_of(const fs_canvas *canvas, const fs_panel *panel, int corner)
{
    return canvas->model->nodes[panel->corners[corner % panel->corner_count]].x;
}

/* The unit vector from an edge into the panel. */
static void inward_from(const fs_canvas *canvas, const fs_panel *panel, int edge, double inward[3])
{
    const double *a = corner_of(canvas, panel, edge), *b = corner_of(canvas, panel, edge + 1);
    double line[3] = {b[0] - a[0], b[1] - a[1], b[2] - a[2]};
    fs_cross(panel->normal, line, inward);
    for (int i = 0; i < 3; i++)
        inward[i] /= fs_norm(line);
}

/* A little inside the edges, where the members do not hide it. */
static void draw_outline(fs_canvas *canvas, const fs_panel *panel, double inset)
{
    fs_figure_begin(&canvas->figure, FS_PEN_PANEL, true);
    for (int c = 1; c <= panel->corner_count + 1; c++) {
        double before[3], after[3], x[3];
        inward_from(canvas, panel, c - 1, before);
        inward_from(canvas, panel, c, after);
        double mitre = inset / canvas->view.scale / fmax(1 + fs_dot(before, after), 0.1);
        for (int i = 0; i < 3; i++)
            x[i] = corner_of(canvas, panel, c)[i] + mitre * (before[i] + after[i]);
        fs_figure_point(&canvas->figure, fs_view_point(&canvas->view, x));
    }
}

/* The draughtsman's sign: a line with half an arrowhead at either end. */
static void draw_span(fs_canvas *canvas, const fs_panel *panel, double half)
{
    double across[3];
    fs_cross(panel->normal, panel->span, across);
    fs_xy middle = fs_view_point(&canvas->view, panel->middle);
    fs_xy along = fs_view_vector(&canvas->view, panel->span), aside = fs_view_vector(&canvas->view, across);
    const fs_xy stations[] = {{-0.6, -0.25}, {-1, 0}, {1, 0}, {0.6, 0.25}};
    fs_figure_begin(&canvas->figure, FS_PEN_LOAD, false);
    for (int i = 0; i < FS_COUNT(stations); i++)
        fs_figure_point(&canvas->figure, fs_xy_step(fs_xy_step(middle, half * stations[i].x, along),
                                                    half * stations[i].y, aside));
}

static fs_load_text in_words(const fs_model *model, const fs_panel *panel)
{
    const double value[FS_DIRECTIONS] = {panel->p[0], panel->p[1], panel->p[2]};
    fs_load_text words = fs_load_in_words(model, FS_ELEMENT_FACE, value);
    fs_append(words.text, sizeof words.text, "%s", panel->is_projected ? " (projected)" : "");
    return words;
}

static void draw_panel(fs_canvas *canvas, const fs_panel *panel, bool labelled)
{
    double side = sqrt(panel->area) * canvas->view.scale, size = fmin(side / (5 * ARROW), 1);
    draw_outline(canvas, panel, INSET * size);
    if (fs_norm(panel->span) > 0)
        draw_span(canvas, panel, HALF_SPAN * size);
    fs_xy tip = fs_view_point(&canvas->view, panel->middle), seen = fs_view_vector(&canvas->view, panel->p);
    fs_xy back = FS_UP, tail = tip;
    if (fs_xy_length(seen) >= 0.05 * fs_norm(panel->p)) {
        back = fs_xy_times(-1, fs_xy_unit(seen));
        tail = fs_xy_step(tip, ARROW * size, back);
        fs_draw_arrow(&canvas->figure, FS_PEN_LOAD, tail, tip, HEAD * sqrt(size));
    }
    if (labelled)
        fs_canvas_label(canvas, FS_PEN_LOAD, FS_RANK_EXTREME, tail, back, "%s",
                        in_words(canvas->model, panel).text);
}

/* Each different pressure once, and the total, which a reader checks first. */
static void describe(fs_canvas *canvas, const fs_panel *panels, int count)
{
    fs_load_text listed[MOST_LISTED];
    char text[MOST_LISTED * (sizeof listed[0] + 2) + 16] = "";
    double total[FS_DIRECTIONS] = {0}, size = 0;
    int listed_count = 0;
    bool more = false;
    for (const fs_panel *panel = panels; panel < panels + count; panel++) {
        for (int i = 0; i < 3; i++)
            total[i] += panel->p[i] * fs_panel_exposure(panel, i) * panel->area;
        size += fs_norm(panel->p) * panel->area;
        fs_load_text words = in_words(canvas->model, panel);
        bool is_new = fs_norm(panel->p) > 0;
        for (int i = 0; i < listed_count; i++)
            is_new &= strcmp(listed[i].text, words.text) != 0;
        more |= is_new && listed_count == MOST_LISTED;
        if (is_new && listed_count < MOST_LISTED) {
            fs_append(text, sizeof text, "%s%s", listed_count > 0 ? "; " : "", words.text);
            listed[listed_count++] = words;
        }
    }
    for (int i = 0; i < 3; i++)
        total[i] = fs_without_noise(total[i], ROUND_OFF * size);
    fs_load_text sum = fs_load_in_words(canvas->model, FS_NODE_FORCE, total);
    if (listed_count > 0)
        fs_canvas_caption(canvas, "on panels: %s%s; in all %s", text, more ? "; and others" : "",
                          sum.text[0] ? sum.text : "0");
}

void fs_draw_panels(fs_canvas *canvas, int load_case)
{
    if (canvas->model->panel_count == 0)
        return;
    fs_panel *panels = malloc((size_t)canvas->model->panel_count * sizeof *panels);
    if (!panels) {
        canvas->figure.arena.failed = true;
        return;
    }
    int count = factored_panels(canvas->model, load_case, panels);
    for (int i = 0; i < count; i++)
        if (fs_norm(panels[i].p) > 0)
            draw_panel(canvas, &panels[i], count <= MOST_LABELLED);
    describe(canvas, panels, count);
    free(panels);
}
