/* Setting up what all figures of one model share. */
#ifndef FS_DIAGRAM_SCENE_H
#define FS_DIAGRAM_SCENE_H

#include "diagram/canvas/canvas.h"

/* Nothing may be drawn if the model is too large for the request. Close the canvas, also on failure. */
fs_status fs_canvas_open(fs_canvas *canvas, const fs_solution *solution, const fs_diagram_request *request,
                         bool *too_large);
void fs_canvas_close(fs_canvas *canvas);

#endif
