/* Rigid links, diaphragms, and nodes that move alike. */
#ifndef FS_DIAGRAM_FRAME_LINKS_H
#define FS_DIAGRAM_FRAME_LINKS_H

#include "diagram/canvas/canvas.h"

/* The nodes that follow one master in one way. A few are drawn with a line to each; a diaphragm, or a
 * crowd, as one outline. */
struct fs_link_group {
    const fs_link *links;
    int count;
    const int *outline; /* the nodes at its corners, or NULL */
    int corners;
};

/* Sets the canvas's groups. Needs its nodes. False when out of memory. */
bool fs_group_links(fs_canvas *canvas);

/* The lines alone, which hold the structure together to the eye. */
void fs_draw_link_lines(fs_canvas *canvas, bool faint);
/* The outlines and the masters. */
void fs_draw_link_outlines(fs_canvas *canvas);
/* Lines and outlines with the nodes in those places. */
void fs_draw_moved_links(fs_canvas *canvas, const fs_xy *places);
/* Marks the nodes that follow a master, and says in words what the symbols cannot. */
void fs_describe_links(fs_canvas *canvas);

#endif
