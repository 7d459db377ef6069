/* The loads of a case or combination, factored and added up. */
#ifndef FS_DIAGRAM_FRAME_LOADS_H
#define FS_DIAGRAM_FRAME_LOADS_H

#include "diagram/canvas/canvas.h"

/* Adds to a figure of the structure. */
void fs_draw_loads(fs_canvas *canvas, int load_case);

#endif
