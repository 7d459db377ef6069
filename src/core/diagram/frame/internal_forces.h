/* N, V and M on the structure, their six relatives in space, and a bed's pressure. */
#ifndef FS_DIAGRAM_FRAME_INTERNAL_FORCES_H
#define FS_DIAGRAM_FRAME_INTERNAL_FORCES_H

#include "diagram/canvas/canvas.h"
#include "solve/recover/forces.h"

typedef struct {
    double min, max; /* min <= 0 <= max */
} fs_range;

/* Over all members, for each of `count` quantities. */
void fs_find_force_ranges(fs_canvas *canvas, const fs_forces *forces, const fs_quantity *quantities,
                          int count, fs_range *ranges);
void fs_draw_internal_force(fs_canvas *canvas, const fs_forces *forces, const fs_quantity *quantity,
                            fs_range range);
void fs_draw_bed_pressure(fs_canvas *canvas, const fs_forces *forces);

#endif
