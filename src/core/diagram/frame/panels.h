/* Floor loads: each panel's outline, the way it spans, and its pressure. */
#ifndef FS_DIAGRAM_FRAME_PANELS_H
#define FS_DIAGRAM_FRAME_PANELS_H

#include "diagram/canvas/canvas.h"

/* Those of a case or combination, factored and added up. */
void fs_draw_panels(fs_canvas *canvas, int load_case);

#endif
