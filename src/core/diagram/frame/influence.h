/* Influence lines, drawn on the members that the unit load crosses. */
#ifndef FS_DIAGRAM_FRAME_INFLUENCE_H
#define FS_DIAGRAM_FRAME_INFLUENCE_H

#include "diagram/canvas/canvas.h"

/* Sets the title too. */
void fs_draw_influence_line(fs_canvas *canvas, const fs_influence_line *line);

#endif
