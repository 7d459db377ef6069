/* The deflected shape, and the shapes of buckling and vibration. */
#ifndef FS_DIAGRAM_FRAME_DEFLECTION_H
#define FS_DIAGRAM_FRAME_DEFLECTION_H

#include "diagram/canvas/canvas.h"
#include "solve/recover/forces.h"

void fs_draw_deflection(fs_canvas *canvas, const fs_forces *forces);
void fs_draw_mode(fs_canvas *canvas, const fs_mode *mode);

#endif
