#include "diagram/mesh/face_loads.h"

#include "diagram/mesh/surface.h"
#include "diagram/paper/glyph.h"

static const double SPACING = 13, LENGTH = 15, HEAD = 4;
static const double GRAZING = 0.2; /* a load with a smaller share along the normal is drawn as a shear */

/* Outside the body: pushing on the point, pulling from it, or passing beside it. */
static void draw_traction(fs_canvas *canvas, fs_xy at, const double traction[3], const double normal[3])
{
    fs_xy direction = fs_xy_unit(fs_view_vector(&canvas->view, traction));
    double size = fmax(canvas->symbol, 0.7), length = LENGTH * size;
    double outward = fs_dot(traction, normal) / fs_norm(traction);
    if (fabs(outward) < GRAZING) {
        length *= 0.6;
        at = fs_xy_step(fs_xy_step(at, 4, fs_view_vector(&canvas->view, normal)), length / 2, direction);
    } else if (outward > 0) {
        at = fs_xy_step(at, length, direction);
    }
    fs_draw_arrow(&canvas->figure, FS_PEN_LOAD, fs_xy_step(at, -length, direction), at, HEAD * size);
}

/* A row of arrows along an edge; one in the middle of a solid's face, if any of its corners can be seen. */
void fs_draw_face_load(fs_canvas *canvas, const fs_load *load)
{
    const fs_element *element = &canvas->model->elements[load->target];
    double normal[3], traction[3];
    fs_face_normal(canvas->model, element, load->face, normal);
    for (int i = 0; i < 3; i++)
        traction[i] = load->value[i] - load->value[3] * normal[i];
    if (fs_xy_length(fs_view_vector(&canvas->view, traction)) <= 0.05 * fs_norm(traction))
        return;

    int local[FS_MAX_FACE_NODES], corners = fs_solid_face_corner_count(element->type);
    fs_solid_face_nodes(element->type, load->face, local);
    if (corners == 2) {
        fs_xy a = canvas->nodes[element->nodes[local[0]]], b = canvas->nodes[element->nodes[local[1]]];
        for (int i = 0, count = (int)ceil(fs_xy_distance(a, b) / SPACING); i < count; i++)
            draw_traction(canvas, fs_xy_between(a, b, (i + 0.5) / count), traction, normal);
        return;
    }
    fs_xy centre = {0, 0};
    bool seen = false;
    for (int i = 0; i < corners; i++) {
        centre = fs_xy_step(centre, 1.0 / corners, canvas->nodes[element->nodes[local[i]]]);
        seen = seen || fs_node_is_visible(canvas, element->nodes[local[i]]);
    }
    if (seen)
        draw_traction(canvas, centre, traction, normal);
}
