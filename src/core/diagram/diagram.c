/* Which figures a solution has, in which order, and where the limits stop them. */
#include "diagram/diagram.h"

#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "diagram/contours.h"
#include "diagram/frame/actions.h"
#include "diagram/frame/beds.h"
#include "diagram/frame/deflection.h"
#include "diagram/frame/influence.h"
#include "diagram/frame/internal_forces.h"
#include "diagram/frame/links.h"
#include "diagram/frame/loads.h"
#include "diagram/frame/structure.h"
#include "diagram/mesh/surface.h"
#include "diagram/scene.h"

enum { MOST_REACTIONS = 60, MOST_CLOSE_REACTIONS = 10, LONGEST_CASE_NAME = 48 };

typedef struct {
    const fs_diagram_request *request;
    fs_drawing *drawing;
    fs_canvas canvas;
    fs_forces forces;
    fs_stresses stresses;
    fs_status status;
    int load_case; /* of the figures being drawn, or -1 */
    bool new_row;
    long points;
    int wiped; /* figures left blank for their size */
} drawing_state;

/* The first half of the quantities are the forces. */
static int list_forces(const fs_model *model, fs_quantity list[FS_QUANTITIES])
{
    return model->member_count > 0 ? fs_quantities(model, list) / 2 : 0;
}

int fs_figure_names(const fs_model *model, const char *names[FS_MAX_FIGURE_NAMES])
{
    fs_quantity forces[FS_QUANTITIES];
    int count = 0;
    names[count++] = "model";
    names[count++] = "loads";
    names[count++] = "reactions";
    for (int i = 0, force_count = list_forces(model, forces); i < force_count; i++)
        names[count++] = forces[i].name;
    if (fs_has_beds(model))
        names[count++] = "pressure";
    names[count++] = "deflection";
    for (int i = 0; i < FS_SHOWN_STRESSES && model->element_count > 0; i++)
        names[count++] = fs_stress_name(i);
    if (fs_analysis_has_modes(model->analysis))
        names[count++] = "modes";
    if (model->influence_count > 0)
        names[count++] = "influence";
    return count;
}

/* `usual` decides where the request names no figures. */
static bool wants(const drawing_state *work, const char *name, bool usual)
{
    const fs_diagram_request *request = work->request;
    if (work->status != FS_OK)
        return false;
    for (int i = 0; i < request->name_count; i++)
        if (strcmp(request->names[i], name) == 0)
            return true;
    return request->name_count == 0 && usual;
}

static void finish(drawing_state *work)
{
    fs_figure *figure = &work->canvas.figure;
    const fs_model *model = work->canvas.model;
    if (work->load_case >= 0) {
        const fs_case *load_case = &model->cases[work->load_case];
        figure->load_case = fs_figure_text(figure, "%s", load_case->id);
        const char *id = load_case->id;
        int bytes = (int)fs_utf8_prefix(id, LONGEST_CASE_NAME);
        bool is_formula = load_case->is_combination && strstr(id, " + "); /* which says what it is */
        if (model->case_count > 1)
            figure->title = fs_figure_text(figure, "%s, %s%s%.*s%s", figure->title,
                                           is_formula ? "" : fs_case_kind(load_case), is_formula ? "" : " ",
                                           bytes, id, id[bytes] ? "…" : "");
    }
    figure->starts_row = work->new_row;
    work->new_row = false;
    if (work->points + figure->point_count > 3L * work->request->max_points) {
        fs_canvas_wipe(&work->canvas);
        fs_canvas_caption(&work->canvas, "left out: it has too many points");
        work->wiped++;
    }
    work->points += figure->point_count;
    work->status = fs_canvas_finish(&work->canvas, work->drawing);
}

/* " [kN, m]" */
static fs_unit_text force_unit_and(const fs_model *model, const char *other)
{
    fs_unit_text units = {""};
    if (model->force_unit)
        fs_append(units.text, sizeof units.text, " [%s, %s]", model->force_unit, other);
    return units;
}

/* With the ids if `details`; with the loads of the present case if there is one. */
static void draw_model(drawing_state *work, bool details)
{
    fs_canvas *canvas = &work->canvas;
    bool loaded = work->load_case >= 0;
    fs_canvas_title(canvas, details ? "model" : "loads", "%s%s",
                    !loaded   ? "Model"
                    : details ? "Model and loads"
                              : "Loads",
                    loaded ? force_unit_and(canvas->model, canvas->model->length_unit).text : "");
    fs_draw_faces(canvas, canvas->pose, loaded ? work->forces.loading.element_heat : NULL);
    fs_draw_edges(canvas, canvas->pose, FS_PEN_OUTLINE, true);
    fs_draw_link_outlines(canvas);
    fs_draw_beds(canvas);
    fs_draw_frame(canvas, NULL);
    if (loaded)
        fs_draw_loads(canvas, work->load_case);
    if (details) {
        fs_draw_details(canvas);
        fs_draw_global_axes(canvas);
        if (canvas->view.name[0])
            fs_canvas_caption(canvas, "%s", canvas->view.name);
    }
    finish(work);
}

static void draw_reactions(drawing_state *work)
{
    const fs_model *model = work->canvas.model;
    int supports = 0;
    for (int n = 0; n < model->node_count; n++)
        supports += fs_node_is_supported(&model->nodes[n]);
    bool few = supports <=
               (model->space != FS_SPACE && work->canvas.numbered ? MOST_REACTIONS : MOST_CLOSE_REACTIONS);
    if (!wants(work, "reactions", supports > 0 && few && model->element_count == 0))
        return;
    bool apart =
        model->space == FS_SPACE && fs_has_reaction_moments(&work->forces); /* six arrows are a tangle */
    const char *second = model->moment_unit.scale == 1 ? model->length_unit : model->moment_unit.name;
    fs_canvas_title(
        &work->canvas, "reactions", "%s%s", apart ? "Reaction forces" : "Reactions",
        (apart ? fs_unit_in_brackets(model, FS_FORCE_VALUE) : force_unit_and(model, second)).text);
    fs_draw_reactions(&work->canvas, &work->forces, apart ? FS_TRANSLATIONS : FS_ALL_DIRECTIONS);
    finish(work);
    if (!apart || work->status != FS_OK)
        return;
    fs_canvas_title(&work->canvas, "reactions", "Reaction moments%s",
                    fs_unit_in_brackets(model, FS_MOMENT_VALUE).text);
    fs_draw_reactions(&work->canvas, &work->forces, FS_ROTATIONS);
    finish(work);
}

/* A force that is zero everywhere gets no figure, but a word under the first that is drawn. */
static void draw_internal_forces(drawing_state *work)
{
    static const char *const WORDS[FS_DIRECTIONS] = {"Normal force", "Shear force",    "Shear force",
                                                     "Torque",       "Bending moment", "Bending moment"};
    fs_canvas *canvas = &work->canvas;
    fs_quantity forces[FS_QUANTITIES];
    fs_range ranges[FS_DIRECTIONS];
    int count = list_forces(canvas->model, forces), zero_count = 0;
    fs_find_force_ranges(canvas, &work->forces, forces, count, ranges);
    char zeros[48] = "";
    for (int i = 0; i < count; i++)
        if (ranges[i].min == ranges[i].max) {
            fs_append_item(zeros, sizeof zeros, "%s", forces[i].name);
            zero_count++;
        }
    for (int i = 0; i < count; i++) {
        if (!wants(work, forces[i].name, ranges[i].min < ranges[i].max || (zero_count == count && i == 0)))
            continue;
        fs_canvas_title(canvas, forces[i].name, "%s %s%s", WORDS[forces[i].index], forces[i].name,
                        fs_unit_in_brackets(canvas->model, forces[i].measure).text);
        fs_draw_internal_force(canvas, &work->forces, &forces[i], ranges[i]);
        if (zeros[0] && work->request->name_count == 0)
            fs_canvas_caption(canvas, "zero everywhere: %s", zeros);
        else if (ranges[i].min == ranges[i].max)
            fs_canvas_caption(canvas, "zero everywhere");
        zeros[0] = '\0';
        finish(work);
    }
}

static void draw_bed_pressure(drawing_state *work)
{
    const fs_model *model = work->canvas.model;
    if (!wants(work, "pressure", fs_has_beds(model)))
        return;
    const char *unit = fs_unit_name(model, FS_LINE_FORCE);
    fs_canvas_title(&work->canvas, "pressure", unit[0] ? "Foundation pressure [%s]" : "Foundation pressure%s",
                    unit);
    fs_draw_bed_pressure(&work->canvas, &work->forces);
    finish(work);
}

/* Von Mises; and in an SVG of a plane mesh the stresses in its plane, and a ring's hoop stress. */
static bool is_usual_stress(const drawing_state *work, int index)
{
    const fs_model *model = work->canvas.model;
    if (index == FS_MISES || model->space == FS_SPACE || work->request->medium != FS_FILLS)
        return index == FS_MISES;
    bool xz = fs_named_space(model) == FS_PLANE_XZ;
    return index == FS_XX || index == (xz ? FS_ZZ : FS_YY) || index == (xz ? FS_ZX : FS_XY) ||
           (model->state == FS_AXISYMMETRIC && index <= FS_ZZ);
}

static void title_stress(fs_canvas *canvas, int index)
{
    const fs_model *model = canvas->model;
    const char *name = fs_stress_name(index);
    fs_unit_text unit = fs_unit_in_brackets(model, FS_STRESS);
    bool hoop =
        model->state == FS_AXISYMMETRIC && index == (fs_named_space(model) == FS_PLANE_XZ ? FS_YY : FS_ZZ);
    if (index == FS_MISES)
        fs_canvas_title(canvas, name, "Von Mises stress%s", unit.text);
    else
        fs_canvas_title(canvas, name, "%s %s%s", hoop ? "Hoop stress" : "Stress", name, unit.text);
}

static void draw_stresses(drawing_state *work)
{
    fs_canvas *canvas = &work->canvas;
    bool filled = false;
    for (int i = 0; i < FS_SHOWN_STRESSES && canvas->model->element_count > 0; i++) {
        if (!wants(work, fs_stress_name(i), is_usual_stress(work, i)))
            continue;
        if (!filled)
            work->status = fs_stresses_fill(&work->stresses, canvas->solution, work->load_case);
        if (work->status != FS_OK)
            return;
        filled = true;
        title_stress(canvas, i);
        fs_draw_stress(canvas, &work->stresses, i);
        finish(work);
    }
}

static void draw_case(drawing_state *work, bool with_model)
{
    work->status = fs_forces_fill(&work->forces, work->canvas.solution, work->load_case);
    if (wants(work, "loads", true))
        draw_model(work, with_model);
    draw_reactions(work);
    if (work->status == FS_OK)
        draw_internal_forces(work);
    draw_bed_pressure(work);
    if (wants(work, "deflection", true)) {
        fs_canvas_title(&work->canvas, "deflection", "Deflected shape");
        fs_draw_deflection(&work->canvas, &work->forces);
        finish(work);
    }
    draw_stresses(work);
}

/* If the limits are reached, counts one more as left out. */
static bool is_full(const drawing_state *work, int *left_out)
{
    bool full =
        work->drawing->count >= work->request->max_figures || work->points >= work->request->max_points;
    *left_out += full;
    return full;
}

static bool is_chosen(const drawing_state *work, int load_case)
{
    int chosen = work->request->load_case;
    return work->canvas.solution->responses[load_case].is_stable && (chosen < 0 || chosen == load_case);
}

/* The model, then case by case. A lone case of a plane frame shares the model's figure. */
static int draw_cases(drawing_state *work)
{
    const fs_model *model = work->canvas.model;
    int chosen = 0, left_out = 0;
    for (int c = 0; c < model->case_count; c++)
        chosen += is_chosen(work, c);
    bool shared = chosen == 1 && (model->space != FS_SPACE || model->member_count == 0) &&
                  wants(work, "model", true) && wants(work, "loads", true);
    if (!shared && wants(work, "model", true))
        draw_model(work, true);
    for (int c = 0; c < model->case_count && work->status == FS_OK; c++) {
        if (!is_chosen(work, c) || is_full(work, &left_out))
            continue;
        work->load_case = c;
        work->new_row = chosen > 1 && work->request->name_count == 0;
        draw_case(work, shared);
    }
    return left_out;
}

static int draw_modes(drawing_state *work)
{
    fs_canvas *canvas = &work->canvas;
    int left_out = 0;
    for (int i = 0; i < canvas->solution->mode_count && wants(work, "modes", true); i++) {
        const fs_mode *mode = &canvas->solution->modes[i];
        if ((mode->kind == FS_BUCKLING_MODE && !is_chosen(work, mode->load_case)) || is_full(work, &left_out))
            continue;
        work->load_case = mode->load_case;
        work->new_row = mode->number == 1 && canvas->model->case_count > 1;
        if (mode->kind == FS_BUCKLING_MODE)
            fs_canvas_title(canvas, "modes", "Buckling mode %d: factor %s", mode->number,
                            fs_format_rounded(mode->value).text);
        else
            fs_canvas_title(canvas, "modes", "Mode %d: %s Hz", mode->number,
                            fs_format_rounded(mode->value).text);
        fs_draw_mode(canvas, mode);
        finish(work);
    }
    return left_out;
}

static int draw_influence_lines(drawing_state *work)
{
    const fs_solution *solution = work->canvas.solution;
    int left_out = 0;
    work->load_case = -1;
    for (int i = 0; i < solution->influence_line_count && wants(work, "influence", true); i++) {
        if (is_full(work, &left_out))
            continue;
        fs_draw_influence_line(&work->canvas, &solution->influence_lines[i]);
        finish(work);
    }
    return left_out;
}

static void draw_all(drawing_state *work)
{
    static const char *const KINDS[] = {"cases and combinations", "mode shapes", "influence lines"};
    int left_out[FS_COUNT(KINDS)];
    left_out[0] = draw_cases(work);
    left_out[1] = draw_modes(work);
    left_out[2] = draw_influence_lines(work);
    char *omitted = work->drawing->omitted;
    for (int i = 0; i < FS_COUNT(KINDS); i++)
        if (left_out[i] > 0)
            fs_append(omitted, sizeof work->drawing->omitted, "%s the last %d of the %s",
                      omitted[0] ? "," : "there was no room for", left_out[i], KINDS[i]);
    if (work->wiped > 0)
        fs_append(omitted, sizeof work->drawing->omitted, "%s %d of the most detailed figures",
                  omitted[0] ? "," : "there was no room for", work->wiped);
}

fs_status fs_draw(const fs_solution *solution, const fs_diagram_request *request, fs_drawing *drawing)
{
    drawing_state work = {.request = request, .drawing = drawing, .load_case = -1};
    bool too_large;
    work.status = fs_canvas_open(&work.canvas, solution, request, &too_large);
    if (too_large)
        fs_append(drawing->omitted, sizeof drawing->omitted,
                  "the model is too large to draw, with more than %d members and faces", request->max_items);
    else if (work.status == FS_OK)
        draw_all(&work);
    if (work.canvas.figure.arena.failed)
        work.status = FS_NO_MEMORY;
    fs_canvas_close(&work.canvas);
    fs_forces_clear(&work.forces);
    fs_stresses_clear(&work.stresses);
    return work.status;
}

void fs_drawing_clear(fs_drawing *drawing)
{
    for (int i = 0; i < drawing->count; i++)
        fs_figure_clear(&drawing->figures[i]);
    free(drawing->figures);
    *drawing = (fs_drawing){0};
}
