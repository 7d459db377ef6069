/* Stress contours on the visible faces: filled bands, or isolines where nothing can be filled. */
#ifndef FS_DIAGRAM_CONTOURS_H
#define FS_DIAGRAM_CONTOURS_H

#include "diagram/canvas/canvas.h"
#include "report/stresses.h"

/* `index` is among the FS_SHOWN_STRESSES. */
void fs_draw_stress(fs_canvas *canvas, const fs_stresses *stresses, int index);

#endif
