/* What figures show. Each function draws one figure on a blank canvas, with its captions but not its
 * title. Running out of memory is recorded in the canvas's figure. */
#ifndef FS_DIAGRAM_SUBJECTS_H
#define FS_DIAGRAM_SUBJECTS_H

#include "diagram/canvas.h"
#include "report/stresses.h"
#include "solve/recover/forces.h"

/* Adds to a figure of the structure. */
void fs_draw_loads(fs_canvas *canvas, int load_case);
/* On the structure freed from its supports. */
void fs_draw_reactions(fs_canvas *canvas, const fs_forces *forces, unsigned directions);
bool fs_has_reaction_moments(const fs_forces *forces);

typedef struct {
    double min, max; /* min <= 0 <= max */
} fs_range;

/* Over all members, for each of `count` quantities. */
void fs_find_force_ranges(fs_canvas *canvas, const fs_forces *forces, const fs_quantity *quantities,
                          int count, fs_range *ranges);
void fs_draw_internal_force(fs_canvas *canvas, const fs_forces *forces, const fs_quantity *quantity,
                            fs_range range);

void fs_draw_deflection(fs_canvas *canvas, const fs_forces *forces);
void fs_draw_mode(fs_canvas *canvas, const fs_mode *mode);

/* `index` is among the FS_SHOWN_STRESSES. */
void fs_draw_stress(fs_canvas *canvas, const fs_stresses *stresses, int index);

/* Sets the title too. */
void fs_draw_influence_line(fs_canvas *canvas, const fs_influence_line *line);

#endif
