#include "diagram/frame/deflection.h"

#include <stdlib.h>

#include "diagram/frame/links.h"
#include "diagram/frame/ordinates.h"
#include "diagram/frame/structure.h"
#include "diagram/mesh/surface.h"
#include "diagram/paper/glyph.h"

static const double AMPLITUDE = 30; /* the most that the largest displacement takes on the paper */
enum { SEARCH_STEPS = 16 };

/* One of `forces` and `mode` is NULL. */
typedef struct {
    fs_canvas *canvas;
    const fs_forces *forces;
    const fs_mode *mode;
    const fs_response *response;
    double magnification;
    double largest, largest_at[3], largest_move[3];
} shape;

static bool fill_field(const shape *of, int member)
{
    fs_canvas *canvas = of->canvas;
    if (!(of->mode ? fs_mode_field(canvas->solution, of->mode, member, &canvas->field)
                   : fs_member_field(of->forces, member, &canvas->field)))
        canvas->figure.arena.failed = true;
    return !canvas->figure.arena.failed;
}

/* A point of a member, and its displacement in global axes. */
typedef struct {
    double x[3], move[3];
} moved_point;

static moved_point point_of(const shape *of, const fs_member *member, const fs_piece *piece, double t)
{
    moved_point point;
    double local[3] = {piece->from + t * (piece->to - piece->from), member->eccentricity[1],
                       member->eccentricity[2]};
    fs_to_global(&member->axes, local, point.x, 3);
    for (int i = 0; i < 3; i++) {
        point.x[i] += of->canvas->model->nodes[member->node[0]].x[i];
        point.move[i] = fs_polynomial_at(&piece->of[FS_MOVE(i)], t);
    }
    fs_to_global(&member->axes, point.move, point.move, 3);
    return point;
}

static fs_xy on_paper(const shape *of, const double x[3], const double move[3])
{
    const fs_view *view = &of->canvas->view;
    return fs_xy_step(fs_view_point(view, x), of->magnification * view->scale, fs_view_vector(view, move));
}

static fs_xy moved_node(const shape *of, int n)
{
    return on_paper(of, of->canvas->model->nodes[n].x, of->response->displacement[n]);
}

static void consider(shape *of, const double x[3], const double move[3])
{
    double size = fs_norm(move);
    if (size <= of->largest * (1 + 1e-9))
        return;
    of->largest = size;
    for (int i = 0; i < 3; i++) {
        of->largest_at[i] = x[i];
        of->largest_move[i] = move[i];
    }
}

static double size_at(const shape *of, const fs_member *member, const fs_piece *piece, double t)
{
    moved_point point = point_of(of, member, piece, t);
    return fs_norm(point.move);
}

/* The best of a few samples, refined by halving if it may be the largest so far. */
static void search_piece(shape *of, const fs_member *member, const fs_piece *piece)
{
    double best = 0, best_size = 0;
    for (int i = 0; i <= SEARCH_STEPS; i++) {
        double t = (double)i / SEARCH_STEPS, size = size_at(of, member, piece, t);
        if (size > best_size) {
            best = t;
            best_size = size;
        }
    }
    for (int halvings = 1; halvings <= 14 && best_size > 0.9 * of->largest; halvings++) {
        double step = ldexp(1.0 / SEARCH_STEPS, -halvings);
        double tries[] = {fmax(best - step, 0), fmin(best + step, 1)};
        for (int i = 0; i < 2; i++) {
            double size = size_at(of, member, piece, tries[i]);
            if (size > best_size) {
                best = tries[i];
                best_size = size;
            }
        }
    }
    moved_point point = point_of(of, member, piece, best);
    consider(of, point.x, point.move);
}

static void find_largest(shape *of)
{
    const fs_model *model = of->canvas->model;
    const fs_field *field = &of->canvas->field;
    for (int n = 0; n < model->node_count; n++)
        consider(of, model->nodes[n].x, of->response->displacement[n]);
    for (int m = 0; m < model->member_count && fill_field(of, m); m++)
        for (int i = 0; i < field->count; i++)
            search_piece(of, &model->members[m], &field->pieces[i]);
}

/* The largest of 1, 2, 3, 5, 10, 20, ... times a power of ten that does not exceed it. */
static double round_down(double value)
{
    double power = pow(10, floor(log10(value))), digit = value / power;
    return power * (digit >= 5 ? 5 : digit >= 3 ? 3 : digit >= 2 ? 2 : 1);
}

static fs_xy point_along(const shape *of, const fs_member *member, double x)
{
    const fs_field *field = &of->canvas->field;
    const fs_piece *piece = field->pieces;
    while (piece < field->pieces + field->count - 1 && piece->to < x)
        piece++;
    moved_point point = point_of(of, member, piece, (x - piece->from) / (piece->to - piece->from));
    return on_paper(of, point.x, point.move);
}

static void draw_member(const shape *of, const fs_member *member, fs_pen pen)
{
    fs_canvas *canvas = of->canvas;
    double scale = of->magnification * canvas->view.scale;
    fs_figure_begin(&canvas->figure, pen, false);
    for (const fs_piece *piece = canvas->field.pieces; piece < canvas->field.pieces + canvas->field.count;
         piece++) {
        int segments = fs_segments_for(&piece->of[FS_MOVE(FS_V)], scale) +
                       fs_segments_for(&piece->of[FS_MOVE(FS_W)], scale) - 1;
        for (int i = 0; i <= segments; i++) {
            moved_point point = point_of(of, member, piece, (double)i / segments);
            fs_figure_point(&canvas->figure, on_paper(of, point.x, point.move));
        }
    }
}

/* The arms from a member's nodes to its axis, and its rigid zones. */
static void draw_rigid_parts(const shape *of, const fs_member *member)
{
    fs_canvas *canvas = of->canvas;
    const fs_beam *beam = &member->beam;
    fs_pen pen = canvas->labelled ? FS_PEN_RIGID_SHAPE : FS_PEN_SHAPE;
    for (int end = 0; end < 2 && fs_is_eccentric(member); end++)
        fs_figure_line(&canvas->figure, pen, moved_node(of, member->node[end]),
                       point_along(of, member, end * beam->length));
    for (const fs_piece *piece = canvas->field.pieces; piece < canvas->field.pieces + canvas->field.count;
         piece++) {
        if (!fs_piece_is_rigid(beam, piece->from))
            continue;
        moved_point from = point_of(of, member, piece, 0), to = point_of(of, member, piece, 1);
        fs_figure_line(&canvas->figure, pen, on_paper(of, from.x, from.move), on_paper(of, to.x, to.move));
    }
}

static void draw_links(const shape *of)
{
    fs_canvas *canvas = of->canvas;
    if (canvas->model->link_count == 0)
        return;
    fs_xy *places = malloc(sizeof *places * (size_t)canvas->model->node_count);
    if (!places) {
        canvas->figure.arena.failed = true;
        return;
    }
    for (int n = 0; n < canvas->model->node_count; n++)
        places[n] = moved_node(of, n);
    fs_draw_moved_links(canvas, places);
    free(places);
}

static void draw_members(const shape *of)
{
    fs_canvas *canvas = of->canvas;
    const fs_model *model = canvas->model;
    const bool *slack = of->response->slack;
    for (int m = 0; m < model->member_count && fill_field(of, m); m++) {
        draw_member(of, &model->members[m],
                    slack && slack[m]  ? FS_PEN_SLACK
                    : canvas->labelled ? FS_PEN_SHAPE
                                       : FS_PEN_POSITIVE);
        draw_rigid_parts(of, &model->members[m]);
    }
    for (int m = 0; m < model->member_count; m++)
        for (int end = 0; end < 2; end++) {
            const fs_member *member = &model->members[m];
            double t = fs_hinge_place(canvas, member, end);
            if (t > 0 && fill_field(of, m))
                fs_figure_dot(&canvas->figure, FS_PEN_HINGE,
                              point_along(of, member, (end ? 1 - t : t) * member->beam.length));
        }
    for (int n = 0; n < model->node_count; n++)
        if (fs_is_hinge(canvas, n))
            fs_figure_dot(&canvas->figure, FS_PEN_HINGE, moved_node(of, n));
}

static void draw_springs(const shape *of)
{
    fs_canvas *canvas = of->canvas;
    for (int s = 0; s < canvas->model->spring_count; s++) {
        const int *ends = canvas->model->springs[s].node;
        for (int end = 0; end < 2 && ends[end] >= 0; end++)
            if (canvas->joints[ends[end]].members == 0)
                fs_figure_dot(&canvas->figure, FS_PEN_NODE, moved_node(of, ends[end]));
        if (ends[1] >= 0 && canvas->model->springs[s].k > 0)
            fs_draw_zigzag(&canvas->figure,
                           fs_spring_is_slack(canvas, of->response, s) ? FS_PEN_LET_GO : FS_PEN_POSITIVE,
                           moved_node(of, ends[0]), moved_node(of, ends[1]), canvas->symbol);
    }
}

static void draw_mesh(const shape *of)
{
    fs_canvas *canvas = of->canvas;
    if (canvas->model->element_count == 0)
        return;
    fs_pose pose;
    if (fs_pose_fill(&pose, canvas, of->response, of->magnification)) {
        fs_draw_faces(canvas, &pose, NULL);
        fs_draw_edges(canvas, &pose, FS_PEN_POSITIVE, true);
    } else {
        canvas->figure.arena.failed = true;
    }
    fs_pose_clear(&pose);
    fs_draw_edges(canvas, canvas->pose, FS_PEN_UNDEFORMED, false);
}

static void draw_shape(shape *of, double noise)
{
    fs_canvas *canvas = of->canvas;
    find_largest(of);
    double amplitude = AMPLITUDE;
    if (canvas->model->element_count == 0)
        amplitude = fmin(amplitude, fmax(0.33 * canvas->view.run, 0.04 * canvas->view.width));
    if (of->largest > noise)
        of->magnification = amplitude / canvas->view.scale / of->largest;
    if (of->magnification > 0)
        of->magnification = of->mode ? 0.8 * of->magnification : round_down(of->magnification);
    draw_mesh(of);
    fs_draw_members(canvas, FS_PEN_UNDEFORMED, NULL);
    if (canvas->model->element_count == 0 || canvas->model->member_count > 0)
        fs_draw_supports(canvas, of->response);
    draw_springs(of);
    draw_links(of);
    draw_members(of);
}

void fs_draw_deflection(fs_canvas *canvas, const fs_forces *forces)
{
    shape of = {.canvas = canvas, .forces = forces, .response = forces->response};
    draw_shape(&of, forces->noise.translation);
    if (of.magnification == 0) {
        fs_canvas_caption(canvas, "nothing moves");
        return;
    }
    fs_unit_text unit = fs_unit_after_number(canvas->model, FS_TRANSLATION);
    fs_canvas_label(canvas, FS_PEN_SHAPE, FS_RANK_EXTREME, on_paper(&of, of.largest_at, of.largest_move),
                    fs_view_vector(&canvas->view, of.largest_move), "%s%s",
                    fs_format_rounded(fs_shown(canvas->model, FS_TRANSLATION, of.largest)).text, unit.text);
    fs_canvas_caption(canvas, "displacements × %s; the largest is labelled",
                      fs_format_rounded(of.magnification).text);
}

void fs_draw_mode(fs_canvas *canvas, const fs_mode *mode)
{
    shape of = {.canvas = canvas, .mode = mode, .response = &mode->shape};
    draw_shape(&of, 1e-9 * fmin(1, fs_model_size(canvas->model)));
    if (of.magnification == 0)
        fs_canvas_caption(canvas, "the members only twist");
}
