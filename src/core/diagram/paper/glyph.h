/* The symbols of a statics drawing. Directions are unit vectors; `size` 1 is the usual size. */
#ifndef FS_DIAGRAM_GLYPH_H
#define FS_DIAGRAM_GLYPH_H

#include "diagram/paper/figure.h"

/* `head` is the length of the arrowhead. */
void fs_draw_arrow(fs_figure *figure, fs_pen pen, fs_xy tail, fs_xy tip, double head);
/* A moment as a vector: with two heads. */
void fs_draw_double_arrow(fs_figure *figure, fs_pen pen, fs_xy tail, fs_xy tip, double head);
/* A moment in the plane: an arc whose middle lies toward `side`. */
void fs_draw_turn(fs_figure *figure, fs_pen pen, fs_xy centre, double radius, fs_xy side, bool anticlockwise);
void fs_draw_ring(fs_figure *figure, fs_pen pen, fs_xy centre, double radius);

/* Supports reach from the node toward the ground. */
void fs_draw_ground(fs_figure *figure, fs_xy at, fs_xy toward, double size);
void fs_draw_pin(fs_figure *figure, fs_xy node, fs_xy toward, double size, bool rolls);
void fs_draw_clamp(fs_figure *figure, fs_xy node, fs_xy toward, double size, bool slides);
/* Holds the rotation alone. */
void fs_draw_rotation_lock(fs_figure *figure, fs_xy node, double size);

void fs_draw_zigzag(fs_figure *figure, fs_pen pen, fs_xy a, fs_xy b, double size);
/* Winds out from the centre. Returns its outer end, which lies toward `side`. */
fs_xy fs_draw_spiral(fs_figure *figure, fs_xy centre, fs_xy side, double radius);

#endif
