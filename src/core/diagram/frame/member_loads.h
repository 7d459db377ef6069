/* Loads on a member: bands of arrows, stacked on either side of it, then the single forces. */
#ifndef FS_DIAGRAM_FRAME_MEMBER_LOADS_H
#define FS_DIAGRAM_FRAME_MEMBER_LOADS_H

#include "diagram/canvas/canvas.h"

/* All the loads on one member. `largest` is the figure's largest distributed force. */
void fs_draw_member_loads(fs_canvas *canvas, const fs_load *loads, int count, double largest);

typedef struct {
    char text[200];
} fs_load_text;

/* "qx = 2, qz = 5": the values of a load of any kind that are not zero. */
fs_load_text fs_load_in_words(const fs_model *model, fs_load_kind kind, const double value[FS_DIRECTIONS]);

#endif
