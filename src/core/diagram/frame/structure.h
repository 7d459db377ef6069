/* The structure itself: members, hinges, supports, springs, ids and axes. */
#ifndef FS_DIAGRAM_STRUCTURE_H
#define FS_DIAGRAM_STRUCTURE_H

#include "diagram/canvas/canvas.h"

/* Fills one for each node. Needs the canvas's view, nodes and link groups. */
void fs_find_joints(const fs_canvas *canvas, fs_joint *joints);

/* Where a function takes a `state`, which may be NULL, what is slack or lifted in it is dashed or pale. */

/* The members in that pen, with their rigid parts and the links that are drawn as lines. */
void fs_draw_members(fs_canvas *canvas, fs_pen pen, const fs_response *state);
/* The members with their hinges, supports and springs. */
void fs_draw_frame(fs_canvas *canvas, const fs_response *state);
/* The mesh in outline, as a background. */
void fs_draw_body(fs_canvas *canvas);

/* True if both bending moments are free at that end. */
bool fs_is_hinged(const fs_member *member, int end);
/* Where a member's own hinge is drawn, as a share of its length from that end; 0 if it has none. */
double fs_hinge_place(const fs_canvas *canvas, const fs_member *member, int end);

void fs_draw_hinges(fs_canvas *canvas);

/* Supports and springs. */
void fs_draw_supports(fs_canvas *canvas, const fs_response *state);
/* Those of the sheet Springs alone. */
void fs_draw_springs(fs_canvas *canvas, const fs_response *state);
bool fs_spring_is_slack(const fs_canvas *canvas, const fs_response *state, int spring);
/* Writes "lifted" at each support that has let go. */
void fs_label_lifted_supports(fs_canvas *canvas, const fs_response *state);
/* Says in words what their symbols cannot. */
void fs_describe_supports(fs_canvas *canvas);
/* True if the node's support or spring lies in that direction. */
bool fs_support_lies_toward(const fs_canvas *canvas, int node, fs_xy direction);

/* What only the figure of the model shows: ids, releases, tapers, local axes. */
void fs_draw_details(fs_canvas *canvas);
/* The global axes, beside what has been drawn so far. */
void fs_draw_global_axes(fs_canvas *canvas);

#endif
