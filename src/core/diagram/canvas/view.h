/* From the model to the paper: a parallel projection with one scale for both axes. */
#ifndef FS_DIAGRAM_VIEW_H
#define FS_DIAGRAM_VIEW_H

#include "diagram/canvas/topology.h"
#include "diagram/paper/drawing.h"
#include "model/model.h"

typedef struct {
    double right[3], down[3], toward[3]; /* the paper's axes, and the way to the viewer */
    double centre[3];                    /* what lies at the paper's origin */
    double scale;                        /* points per unit of length */
    double width;                        /* of a figure */
    fs_box box;                          /* around the nodes */
    double pitch;                        /* a typical member's or element edge's length, in points */
    double run;                          /* a typical run's */
    double mesh_pitch;                   /* a typical element edge's */
    char name[64];                       /* "isometric view"; "" in a plane */
} fs_view;

fs_view fs_view_of(const fs_model *model, const fs_topology *topology, const fs_diagram_request *request);

fs_xy fs_view_point(const fs_view *view, const double x[3]);
/* A vector as seen, not scaled: a unit vector comes out no longer than 1. */
fs_xy fs_view_vector(const fs_view *view, const double vector[3]);
/* In points toward the viewer. */
double fs_view_depth(const fs_view *view, const double x[3]);

#endif
