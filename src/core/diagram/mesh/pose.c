/* A mesh on the paper, with its hidden lines removed by a depth raster. */
#include <stdlib.h>

#include "diagram/mesh/surface.h"

static const double RASTER = 900;       /* pixels along the longer side */
static const double DENSEST_MESH = 2.5; /* elements smaller than this on the paper get no edges */

fs_vertex fs_vertex_between(fs_vertex a, fs_vertex b, double t)
{
    return (fs_vertex){fs_xy_between(a.at, b.at, t), a.depth + t * (b.depth - a.depth),
                       a.value + t * (b.value - a.value)};
}

void fs_facet_vertices(const fs_canvas *canvas, const fs_pose *pose, const fs_facet *facet,
                       const double *values, fs_vertex vertices[FS_MAX_FACE_NODES + 1])
{
    /* The shape functions at the centre, of corners and of mid-side nodes, by the number of nodes. */
    static const double WEIGHTS[FS_MAX_FACE_NODES + 1][2] = {
        [3] = {1.0 / 3, 1.0 / 3}, [4] = {0.25, 0.25}, [6] = {-1.0 / 9, 4.0 / 9}, [8] = {-0.25, 0.5}};
    const int *nodes = canvas->model->elements[facet->element].nodes;
    fs_vertex centre = {{0, 0}, 0, 0};
    for (int i = 0; i < facet->count; i++) {
        double weight = WEIGHTS[facet->count][i % 2];
        vertices[i] = pose->vertices[nodes[facet->ring[i]]];
        vertices[i].value = values ? values[facet->ring[i]] : 0;
        centre.at = fs_xy_step(centre.at, weight, vertices[i].at);
        centre.depth += weight * vertices[i].depth;
        centre.value += weight * vertices[i].value;
    }
    vertices[facet->count] = centre;
}

static fs_xy in_pixels(const fs_pose *pose, fs_xy at)
{
    return fs_xy_times(1 / pose->pixel, fs_xy_span(pose->origin, at));
}

static int clamped(double value, int count)
{
    return (int)fmin(fmax(value, 0), count - 1);
}

static void raster_triangle(fs_pose *pose, fs_vertex a, fs_vertex b, fs_vertex c)
{
    fs_xy corners[] = {in_pixels(pose, a.at), in_pixels(pose, b.at), in_pixels(pose, c.at)};
    fs_xy ab = fs_xy_span(corners[0], corners[1]), ac = fs_xy_span(corners[0], corners[2]);
    double area = fs_xy_cross(ab, ac);
    if (fabs(area) < 1e-9)
        return;
    fs_box box = FS_EMPTY_BOX;
    for (int i = 0; i < 3; i++)
        fs_box_include(&box, corners[i]);
    int left = clamped(box.low.x, pose->columns), right = clamped(box.high.x, pose->columns);
    for (int row = clamped(box.low.y, pose->rows), last = clamped(box.high.y, pose->rows); row <= last; row++)
        for (int column = left; column <= right; column++) {
            fs_xy offset = fs_xy_span(corners[0], (fs_xy){column + 0.5, row + 0.5});
            double s = fs_xy_cross(offset, ac) / area, t = fs_xy_cross(ab, offset) / area;
            float depth = (float)(a.depth + s * (b.depth - a.depth) + t * (c.depth - a.depth));
            float *nearest = &pose->nearest[row * pose->columns + column];
            if (s >= -1e-9 && t >= -1e-9 && s + t <= 1 + 1e-9 && depth > *nearest)
                *nearest = depth;
        }
}

static bool fill_raster(fs_pose *pose, const fs_canvas *canvas)
{
    fs_box box = FS_EMPTY_BOX;
    for (int n = 0; n < canvas->model->node_count; n++)
        if (canvas->topology.used[n])
            fs_box_include(&box, pose->vertices[n].at);
    fs_xy size = fs_box_size(box);
    pose->pixel = fmax(fmax(size.x, size.y), 1) / RASTER;
    pose->origin = fs_xy_step(box.low, -2 * pose->pixel, (fs_xy){1, 1});
    pose->columns = 5 + (int)fmin(size.x / pose->pixel, RASTER);
    pose->rows = 5 + (int)fmin(size.y / pose->pixel, RASTER);
    if (!FS_NEW(&pose->arena, pose->nearest, pose->columns * pose->rows))
        return false;
    for (int i = 0; i < pose->columns * pose->rows; i++)
        pose->nearest[i] = -INFINITY;
    for (int i = 0; i < pose->order_count; i++) {
        const fs_facet *facet = &canvas->surface->facets[pose->order[i]];
        fs_vertex ring[FS_MAX_FACE_NODES + 1];
        fs_facet_vertices(canvas, pose, facet, NULL, ring);
        for (int k = 0; k < facet->count; k++)
            raster_triangle(pose, ring[k], ring[(k + 1) % facet->count], ring[facet->count]);
    }
    return true;
}

typedef struct {
    double depth;
    int facet;
} ranked_facet;

static int compare_depths(const void *left, const void *right)
{
    const ranked_facet *a = left, *b = right;
    return a->depth != b->depth ? (a->depth < b->depth ? -1 : 1) : a->facet - b->facet;
}

/* Twice the area that the ring encloses on the paper, with a sign for its sense. */
static double signed_area(const fs_vertex *ring, int count)
{
    double area = 0;
    for (int i = 1; i + 1 < count; i++)
        area += fs_xy_cross(fs_xy_span(ring[0].at, ring[i].at), fs_xy_span(ring[0].at, ring[i + 1].at));
    return area;
}

/* A face that the deflection turns over on the paper changes from facing the viewer to facing away. */
static bool is_facing(const fs_canvas *canvas, const fs_pose *pose, const fs_facet *facet,
                      const fs_vertex *ring)
{
    if (canvas->model->space != FS_SPACE)
        return true;
    bool at_rest = fs_dot(facet->normal, canvas->view.toward) > 1e-9;
    if (pose == canvas->pose)
        return at_rest;
    fs_vertex resting[FS_MAX_FACE_NODES + 1];
    fs_facet_vertices(canvas, canvas->pose, facet, NULL, resting);
    return at_rest == (signed_area(resting, facet->count) * signed_area(ring, facet->count) >= 0);
}

static bool order_facets(fs_pose *pose, const fs_canvas *canvas)
{
    const fs_surface *surface = canvas->surface;
    ranked_facet *ranked;
    FS_NEW(&pose->arena, ranked, surface->facet_count);
    FS_NEW(&pose->arena, pose->order, surface->facet_count);
    if (!FS_NEW(&pose->arena, pose->facing, surface->facet_count) || pose->arena.failed)
        return false;
    for (int f = 0; f < surface->facet_count; f++) {
        fs_vertex ring[FS_MAX_FACE_NODES + 1];
        fs_facet_vertices(canvas, pose, &surface->facets[f], NULL, ring);
        pose->facing[f] = is_facing(canvas, pose, &surface->facets[f], ring);
        if (pose->facing[f])
            ranked[pose->order_count++] = (ranked_facet){ring[surface->facets[f].count].depth, f};
    }
    qsort(ranked, (size_t)pose->order_count, sizeof *ranked, compare_depths);
    for (int i = 0; i < pose->order_count; i++)
        pose->order[i] = ranked[i].facet;
    return true;
}

bool fs_pose_fill(fs_pose *pose, const fs_canvas *canvas, const fs_response *response, double magnification)
{
    const fs_model *model = canvas->model;
    *pose = (fs_pose){0};
    if (model->element_count == 0)
        return true;
    if (!FS_NEW(&pose->arena, pose->vertices, model->node_count))
        return false;
    for (int n = 0; n < model->node_count; n++) {
        double x[3];
        for (int i = 0; i < 3; i++)
            x[i] = model->nodes[n].x[i] + (response ? magnification * response->displacement[n][i] : 0);
        pose->vertices[n] = (fs_vertex){fs_view_point(&canvas->view, x), fs_view_depth(&canvas->view, x), 0};
    }
    return order_facets(pose, canvas) && (model->space != FS_SPACE || fill_raster(pose, canvas));
}

void fs_pose_clear(fs_pose *pose)
{
    fs_arena_clear(&pose->arena);
    *pose = (fs_pose){0};
}

/* Against the farthest of nine pixels, so that a sloping face does not hide its own edges. */
bool fs_pose_shows(const fs_pose *pose, fs_vertex vertex)
{
    if (!pose->nearest)
        return true;
    fs_xy at = in_pixels(pose, vertex.at);
    for (int i = 0; i < 9; i++) {
        int down = i / 3 - 1, right = i % 3 - 1;
        int pixel = clamped(at.y + down, pose->rows) * pose->columns + clamped(at.x + right, pose->columns);
        if (vertex.depth + pose->pixel >= pose->nearest[pixel])
            return true;
    }
    return false;
}

bool fs_node_is_visible(const fs_canvas *canvas, int node)
{
    return !canvas->pose->nearest || fs_pose_shows(canvas->pose, canvas->pose->vertices[node]);
}

void fs_draw_visible(fs_canvas *canvas, const fs_pose *pose, fs_pen pen, fs_vertex a, fs_vertex b)
{
    int steps = pose->nearest ? 1 + (int)fmin(fs_xy_distance(a.at, b.at) / pose->pixel, 2 * RASTER) : 1;
    for (int first = 0, end; first < steps; first = end + 1) {
        for (end = first; end < steps && fs_pose_shows(pose, fs_vertex_between(a, b, (end + 0.5) / steps));)
            end++;
        bool stub = end - first <= 3 && end - first < steps; /* where a hidden line meets a visible one */
        if (!stub)
            fs_figure_line(&canvas->figure, pen, fs_xy_between(a.at, b.at, (double)first / steps),
                           fs_xy_between(a.at, b.at, (double)end / steps));
    }
}

void fs_draw_faces(fs_canvas *canvas, const fs_pose *pose, const double *heat)
{
    for (int i = 0; i < pose->order_count && canvas->medium == FS_FILLS; i++) {
        const fs_facet *facet = &canvas->surface->facets[pose->order[i]];
        fs_vertex ring[FS_MAX_FACE_NODES + 1];
        fs_facet_vertices(canvas, pose, facet, NULL, ring);
        bool warm = heat && heat[facet->element] != 0;
        fs_figure_begin(&canvas->figure, warm ? FS_PEN_WARM_BODY : FS_PEN_BODY, true);
        for (int k = 0; k < facet->count; k++)
            fs_figure_point(&canvas->figure, ring[k].at);
    }
}

static void draw_edges(fs_canvas *canvas, const fs_pose *pose, fs_pen pen, bool outline)
{
    const fs_surface *surface = canvas->surface;
    for (const fs_edge *edge = surface->edges; edge < surface->edges + surface->edge_count; edge++) {
        int facing = pose->facing[edge->facet[0]] + pose->facing[edge->facet[1]];
        if (facing == 0 || outline != (edge->sharp || facing == 1))
            continue;
        fs_vertex from = pose->vertices[edge->node[0]];
        if (edge->middle >= 0) {
            fs_draw_visible(canvas, pose, pen, from, pose->vertices[edge->middle]);
            from = pose->vertices[edge->middle];
        }
        fs_draw_visible(canvas, pose, pen, from, pose->vertices[edge->node[1]]);
    }
}

void fs_draw_edges(fs_canvas *canvas, const fs_pose *pose, fs_pen outline, bool mesh)
{
    if (canvas->surface->edge_count == 0)
        return;
    if (mesh && canvas->view.mesh_pitch >= DENSEST_MESH)
        draw_edges(canvas, pose, FS_PEN_MESH, false);
    draw_edges(canvas, pose, outline, true);
}
