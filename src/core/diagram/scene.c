#include "diagram/scene.h"

#include <stdlib.h>

#include "diagram/frame/links.h"
#include "diagram/frame/structure.h"
#include "diagram/mesh/surface.h"

static const double ROOMY = 64; /* a run of this length on the paper has symbols of full size */
static const double DENSE = 26; /* a shorter one has no room for labels */
enum { ELEMENTS_PER_FACE = 10, MOST_RUNS_IN_SPACE = 120 };

static void set_density(fs_canvas *canvas)
{
    const fs_model *model = canvas->model;
    double shortening = model->space == FS_SPACE ? 0.7 : 1, room = shortening * canvas->view.run;
    bool tangled = model->space == FS_SPACE && canvas->topology.run_count > MOST_RUNS_IN_SPACE;
    canvas->labelled = room >= DENSE && !tangled;
    canvas->numbered = canvas->labelled && shortening * canvas->view.pitch >= DENSE;
    if (model->element_count > 0)
        canvas->symbol = fmin(fmax(1.5 * fmin(room, canvas->view.mesh_pitch) / ROOMY, 0.3), 1);
    else
        canvas->symbol = fmin(fmax(room / ROOMY, 0.15), 1);
}

static bool lay_out(fs_canvas *canvas, const fs_diagram_request *request)
{
    const fs_model *model = canvas->model;
    FS_NEW(&canvas->arena, canvas->nodes, model->node_count);
    FS_NEW(&canvas->arena, canvas->joints, model->node_count);
    if (!fs_topology_fill(&canvas->topology, model, &canvas->arena) || canvas->arena.failed)
        return false;
    canvas->view = fs_view_of(model, &canvas->topology, request);
    for (int n = 0; n < model->node_count; n++)
        canvas->nodes[n] = fs_view_point(&canvas->view, model->nodes[n].x);
    if (!fs_group_links(canvas))
        return false;
    fs_find_joints(canvas, canvas->joints);
    set_density(canvas);
    return fs_pose_fill(canvas->pose, canvas, NULL, 0);
}

fs_status fs_canvas_open(fs_canvas *canvas, const fs_solution *solution, const fs_diagram_request *request,
                         bool *too_large)
{
    const fs_model *model = solution->model;
    *canvas = (fs_canvas){.solution = solution, .model = model, .medium = request->medium};
    int room = request->max_items - model->member_count - model->spring_count;
    /* A guess first, which spares a huge mesh the search for its surface. */
    *too_large = model->element_count / (model->space == FS_SPACE ? ELEMENTS_PER_FACE : 1) > room;
    if (*too_large)
        return FS_OK;
    if (!FS_NEW(&canvas->arena, canvas->surface, 1) || !FS_NEW(&canvas->arena, canvas->pose, 1) ||
        !fs_surface_fill(canvas->surface, model, &canvas->arena))
        return FS_NO_MEMORY;
    *too_large = canvas->surface->facet_count > room;
    return *too_large || lay_out(canvas, request) ? FS_OK : FS_NO_MEMORY;
}

void fs_canvas_close(fs_canvas *canvas)
{
    fs_figure_clear(&canvas->figure);
    free(canvas->wishes);
    fs_field_clear(&canvas->field);
    if (canvas->pose)
        fs_pose_clear(canvas->pose);
    fs_arena_clear(&canvas->arena);
}
