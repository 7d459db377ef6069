/* The elastic beds under members. */
#ifndef FS_DIAGRAM_FRAME_BEDS_H
#define FS_DIAGRAM_FRAME_BEDS_H

#include "diagram/canvas/canvas.h"

typedef struct {
    double stiffness; /* 0 if the member has no bed */
    fs_xy side;       /* of the ground: below the member, if it can be */
    double depth;     /* of its symbol */
} fs_bed_view;

/* One of a member's FS_BEDS; and the first that it has, which is the one drawn. */
fs_bed_view fs_view_of_bed(const fs_canvas *canvas, const fs_member *member, int bed);
fs_bed_view fs_main_bed_of(const fs_canvas *canvas, const fs_member *member);

/* Each as a row of springs on the ground. */
void fs_draw_beds(fs_canvas *canvas);
/* Their stiffness in a caption, and beside each if they differ. */
void fs_describe_beds(fs_canvas *canvas);

#endif
