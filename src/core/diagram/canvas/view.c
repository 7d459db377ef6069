#include "diagram/canvas/view.h"

#include <string.h>

#include "diagram/paper/lettering.h"

static const double ISOMETRIC_AZIMUTH = -45, ISOMETRIC_ELEVATION = 35.264389682754654; /* atan(1/√2) */
/* Tried in turn where the isometric view puts one part of a frame behind another, as on a square plan. */
static const double OTHER_VIEWS[][2] = {{-60, 25}, {-66, 20}, {-33, 22}, {-72, 30}};
static const double MARGIN = 52; /* for ordinates, loads and labels */
static const double SMALL_HEIGHT = 190, PAGE_HEIGHT = 290, ROOMY_MEMBER = 68, ROOMY_EDGE = 9;
static const double ROOMY_AREA = 5000; /* for each run in space, where they stand behind each other */
enum { SAMPLE = 200 };

fs_xy fs_view_vector(const fs_view *view, const double vector[3])
{
    return (fs_xy){fs_dot(view->right, vector), fs_dot(view->down, vector)};
}

fs_xy fs_view_point(const fs_view *view, const double x[3])
{
    double offset[3] = {x[0] - view->centre[0], x[1] - view->centre[1], x[2] - view->centre[2]};
    return fs_xy_times(view->scale, fs_view_vector(view, offset));
}

double fs_view_depth(const fs_view *view, const double x[3])
{
    double offset[3] = {x[0] - view->centre[0], x[1] - view->centre[1], x[2] - view->centre[2]};
    return view->scale * fs_dot(view->toward, offset);
}

/* (x, y, z) -> (x, z, -y) */
static void turn_z_to_y(double vector[3])
{
    double y = vector[1];
    vector[1] = vector[2];
    vector[2] = -y;
}

/* The azimuth runs from +x counter-clockwise as seen from above, and the elevation up from the horizontal. */
static fs_view seen_from(const fs_model *model, double azimuth, double elevation)
{
    double ca, sa, ce, se;
    fs_cos_sin(azimuth, &ca, &sa);
    fs_cos_sin(elevation, &ce, &se);
    fs_view view = {.right = {-sa, ca, 0}, .toward = {ce * ca, ce * sa, se}, .scale = 1};
    if (model->y_is_up) {
        turn_z_to_y(view.right);
        turn_z_to_y(view.toward);
    }
    fs_cross(view.right, view.toward, view.down);
    fs_append(view.name, sizeof view.name, "seen from azimuth %s°, elevation %s°",
              fs_format_rounded(azimuth).text, fs_format_rounded(elevation).text);
    return view;
}

/* True if the node only seems to lie on the member. */
static bool hides(const fs_view *view, const fs_model *model, const fs_member *member, const fs_node *node)
{
    const double *start = model->nodes[member->node[0]].x;
    double offset[3] = {node->x[0] - start[0], node->x[1] - start[1], node->x[2] - start[2]}, local[3];
    fs_to_local(&member->axes, offset, local, 3);
    double length = member->beam.length, near = 0.04 * length;
    fs_xy seen = fs_view_vector(view, offset), along = fs_view_vector(view, member->axes.R[0]);
    if (fs_xy_length(along) < 0.2)
        return true;
    double t = fmin(fmax(fs_xy_dot(seen, along) / fs_xy_dot(along, along), 0), length);
    return fs_xy_distance(seen, fs_xy_times(t, along)) < near && hypot(local[1], local[2]) > 4 * near;
}

static int count_overlaps(const fs_view *view, const fs_model *model)
{
    int overlaps = 0;
    for (int m = 0; m < model->member_count && m < SAMPLE; m++)
        for (int n = 0; n < model->node_count && n < SAMPLE; n++)
            overlaps += hides(view, model, &model->members[m], &model->nodes[n]);
    return overlaps;
}

static fs_view clearest_view(const fs_model *model)
{
    fs_view best = seen_from(model, ISOMETRIC_AZIMUTH, ISOMETRIC_ELEVATION);
    strcpy(best.name, "isometric view");
    int fewest = model->element_count > 0 ? 0 : count_overlaps(&best, model);
    for (int i = 0; i < FS_COUNT(OTHER_VIEWS) && fewest > 0; i++) {
        fs_view other = seen_from(model, OTHER_VIEWS[i][0], OTHER_VIEWS[i][1]);
        int overlaps = count_overlaps(&other, model);
        if (overlaps < fewest) {
            best = other;
            fewest = overlaps;
        }
    }
    return best;
}

static fs_view oriented(const fs_model *model, const fs_diagram_request *request)
{
    if (model->space == FS_PLANE_XZ)
        return (fs_view){.right = {1, 0, 0}, .down = {0, 0, 1}, .toward = {0, 1, 0}, .scale = 1};
    if (model->space == FS_PLANE_XY)
        return (fs_view){.right = {1, 0, 0}, .down = {0, -1, 0}, .toward = {0, 0, 1}, .scale = 1};
    return request->has_view ? seen_from(model, request->azimuth, request->elevation) : clearest_view(model);
}

static fs_box box_of_nodes(const fs_view *view, const fs_model *model, const bool *used)
{
    fs_box box = FS_EMPTY_BOX;
    for (int n = 0; n < model->node_count; n++)
        if (used[n])
            fs_box_include(&box, fs_view_point(view, model->nodes[n].x));
    return box;
}

/* The geometric mean of the elements' first edges; the model's size if it has none. */
static double typical_edge(const fs_model *model)
{
    double sum = 0;
    for (int e = 0; e < model->element_count; e++) {
        const int *nodes = model->elements[e].nodes;
        const double *a = model->nodes[nodes[0]].x, *b = model->nodes[nodes[1]].x;
        sum += log(hypot(hypot(b[0] - a[0], b[1] - a[1]), b[2] - a[2]));
    }
    return model->element_count > 0 ? exp(sum / model->element_count) : fs_model_size(model);
}

/* The geometric mean of the members' lengths, if there are any. */
static double typical_length(const fs_model *model)
{
    double sum = 0;
    for (int m = 0; m < model->member_count; m++)
        sum += log(model->members[m].beam.length);
    return model->member_count > 0 ? exp(sum / model->member_count) : typical_edge(model);
}

static double pieces_per_run(const fs_model *model, int runs)
{
    return runs > 0 ? (double)model->member_count / runs : 1;
}

static double scale_to_fit(fs_xy size, double width, double height)
{
    return fmin((width - 2 * MARGIN) / size.x, height / size.y);
}

/* Half a page's width if the members then have room for their labels; else all of it; and more, if there is
 * more, only where even whole runs have no room. */
static double choose_scale(const fs_model *model, fs_xy size, double member, int runs, fs_xy largest)
{
    double room = model->member_count > 0 || model->element_count == 0 ? ROOMY_MEMBER : ROOMY_EDGE;
    if (model->space == FS_SPACE)
        room *= 1.7; /* members are foreshortened, and their diagrams cross */
    double small = scale_to_fit(size, FS_PAGE_WIDTH / 2.0, SMALL_HEIGHT);
    double page = scale_to_fit(size, FS_PAGE_WIDTH, PAGE_HEIGHT);
    double most = scale_to_fit(size, largest.x, largest.y - 3 * MARGIN);
    bool flat = size.y < 0.3 * size.x;
    double spread = model->space == FS_SPACE ? sqrt(ROOMY_AREA * runs / (size.x * size.y)) : 0;
    if (small >= fmax(room / member, spread) && !flat && model->element_count == 0)
        return small;
    double run = member * pieces_per_run(model, runs);
    return fmax(page, fmin(fmax(room / run, spread), most));
}

fs_view fs_view_of(const fs_model *model, const fs_topology *topology, const fs_diagram_request *request)
{
    fs_view view = oriented(model, request);
    int first = 0;
    while (first < model->node_count - 1 && !topology->used[first])
        first++;
    memcpy(view.centre, model->nodes[first].x, sizeof view.centre);
    double member = typical_length(model);
    fs_xy size = fs_box_size(box_of_nodes(&view, model, topology->used));
    double least = 0.1 * fmax(member, fmax(size.x, size.y));
    size = (fs_xy){fmax(size.x, least), fmax(size.y, least)};

    view.scale = choose_scale(model, size, member, topology->run_count, request->largest);
    view.width = fmax(FS_PAGE_WIDTH / 2.0, round(view.scale * size.x + 2 * MARGIN));
    view.box = box_of_nodes(&view, model, topology->used);
    view.pitch = view.scale * member;
    view.run = view.pitch * pieces_per_run(model, topology->run_count);
    view.mesh_pitch = view.scale * typical_edge(model);
    return view;
}
