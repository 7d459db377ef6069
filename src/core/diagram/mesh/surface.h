/* What can be seen of a mesh: its plane elements, or the outer faces of its solids. */
#ifndef FS_DIAGRAM_SURFACE_H
#define FS_DIAGRAM_SURFACE_H

#include "diagram/canvas/canvas.h"

typedef struct {
    int element;
    int count;                             /* of its nodes */
    unsigned char ring[FS_MAX_FACE_NODES]; /* the element's own numbers of them, in order around the face */
    double normal[3];                      /* outward; toward the viewer in a plane */
} fs_facet;

typedef struct {
    int node[2], middle; /* the middle node is -1 in a linear element */
    int facet[2];        /* the same one twice at a free edge */
    bool sharp;          /* free, or a crease, or between two materials */
} fs_edge;

struct fs_surface {
    fs_facet *facets;
    fs_edge *edges;
    int facet_count, edge_count;
};

/* False when out of memory. */
bool fs_surface_fill(fs_surface *surface, const fs_model *model, fs_arena *arena);
/* The outward unit normal of an element's edge or face. */
void fs_face_normal(const fs_model *model, const fs_element *element, int face, double normal[3]);

/* A point of the surface on the paper. */
typedef struct {
    fs_xy at;
    double depth; /* toward the viewer */
    double value; /* for contours */
} fs_vertex;

/* The surface as seen, at rest or deflected, and which parts of it hide others. */
struct fs_pose {
    fs_vertex *vertices; /* by node */
    bool *facing;        /* by facet: true if it is turned to the viewer */
    int *order;          /* those facets, the farthest first */
    int order_count;
    float *nearest; /* solids only: a raster of the depth of the nearest face */
    int columns, rows;
    fs_xy origin;
    double pixel;
    fs_arena arena;
};

/* `response` is NULL for the surface at rest. False when out of memory; clear the pose in either case. */
bool fs_pose_fill(fs_pose *pose, const fs_canvas *canvas, const fs_response *response, double magnification);
void fs_pose_clear(fs_pose *pose);
bool fs_pose_shows(const fs_pose *pose, fs_vertex vertex);
bool fs_node_is_visible(const fs_canvas *canvas, int node);

/* The facet's nodes around it, and then its centre. Of `values`, by the element's nodes, may be NULL. */
void fs_facet_vertices(const fs_canvas *canvas, const fs_pose *pose, const fs_facet *facet,
                       const double *values, fs_vertex vertices[FS_MAX_FACE_NODES + 1]);
fs_vertex fs_vertex_between(fs_vertex a, fs_vertex b, double t);

/* The parts of a line that are not hidden. */
void fs_draw_visible(fs_canvas *canvas, const fs_pose *pose, fs_pen pen, fs_vertex a, fs_vertex b);
/* Plain faces; those of elements whose `heat` (by element, or NULL) is not zero are tinted. */
void fs_draw_faces(fs_canvas *canvas, const fs_pose *pose, const double *heat);
/* The outline in that pen; and the other edges, if asked for and not too dense to tell apart. */
void fs_draw_edges(fs_canvas *canvas, const fs_pose *pose, fs_pen outline, bool mesh);

#endif
