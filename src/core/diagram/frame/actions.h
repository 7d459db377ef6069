/* Single forces, moments and settlements, as labelled arrows. */
#ifndef FS_DIAGRAM_ACTIONS_H
#define FS_DIAGRAM_ACTIONS_H

#include "diagram/canvas/canvas.h"
#include "solve/recover/forces.h"

typedef struct {
    fs_pen pen;
    fs_xy at;
    int node;         /* or -1 within a member */
    fs_xy along;      /* within a member: its direction */
    double clearance; /* how far the distributed loads there reach from the member */
    bool labelled;
} fs_site;

/* Draws each component of `value`, which is along `axes`, unless it is zero. */
void fs_draw_action(fs_canvas *canvas, const fs_site *site, const fs_axes *axes,
                    const double value[FS_DIRECTIONS]);

/* True if a moment about that axis turns anticlockwise as seen. */
bool fs_turns_anticlockwise(const fs_canvas *canvas, const double axis[3], double moment);

/* On the structure freed from its supports. */
void fs_draw_reactions(fs_canvas *canvas, const fs_forces *forces, unsigned directions);
bool fs_has_reaction_moments(const fs_forces *forces);

#endif
