/* Tractions and pressure on the edges and faces of elements. */
#ifndef FS_DIAGRAM_MESH_FACE_LOADS_H
#define FS_DIAGRAM_MESH_FACE_LOADS_H

#include "diagram/canvas/canvas.h"

void fs_draw_face_load(fs_canvas *canvas, const fs_load *load);

#endif
