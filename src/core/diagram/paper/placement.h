/* Finding room for labels: each goes near its anchor, off the lines if it can, and never on another. */
#ifndef FS_DIAGRAM_PLACEMENT_H
#define FS_DIAGRAM_PLACEMENT_H

#include "diagram/paper/figure.h"

typedef struct {
    fs_pen pen;
    const char *text; /* from fs_figure_text */
    fs_xy anchor;
    fs_xy side;  /* where it would rather stand, seen from the anchor */
    double rank; /* the higher, the earlier its pick */
    fs_xy slide; /* the anchor may move by this much either way */
    bool minor;  /* in a crowded figure, better left out than squeezed in */
    int order;   /* set by fs_place_labels */
} fs_label_request;

/* Adds the labels to the figure, and reorders the wishes. A label that repeats one at the same anchor is
 * merged with it. Returns how many found no room. */
int fs_place_labels(fs_figure *figure, fs_label_request *wishes, int count);

#endif
