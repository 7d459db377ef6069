/* What a front end asks to have drawn, and the figures that it gets. */
#ifndef FS_DIAGRAM_PAPER_DRAWING_H
#define FS_DIAGRAM_PAPER_DRAWING_H

#include "diagram/paper/figure.h"

/* The usual width of a figure: that of an A4 page between its margins. Small models take half of it. */
enum { FS_PAGE_WIDTH = 510 };
enum { FS_MAX_FIGURE_NAMES = 32 };

typedef struct {
    int load_case;                          /* or -1 for all */
    const char *names[FS_MAX_FIGURE_NAMES]; /* the kinds of figure wanted; none for the usual ones */
    int name_count;
    bool has_view; /* in space: look from these angles (degrees) instead of isometrically */
    double azimuth, elevation;

    fs_medium medium;
    fs_xy largest; /* the room for one figure, which only a dense model uses up */
    int max_items; /* a model with more members and outer faces than this is not drawn */
    /* Drawing stops after the case, mode or influence line that reaches either. A figure that would
     * take the points past three times their limit is left blank. */
    int max_figures, max_points;
} fs_diagram_request;

/* Start from {0}. */
typedef struct {
    fs_figure *figures;
    int count, capacity;
    char omitted[320]; /* what the limits left out, as a sentence without its full stop; or "" */
} fs_drawing;

#endif
