/* Solution -> figures: the one geometry behind the Diagrams sheet and SVG. */
#ifndef FS_DIAGRAM_H
#define FS_DIAGRAM_H

#include "diagram/paper/figure.h"
#include "solve/solution.h"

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

/* FS_BAD_INPUT, with nothing logged, means that a value overflowed. The caller clears the drawing, also on
 * failure. */
fs_status fs_draw(const fs_solution *solution, const fs_diagram_request *request, fs_drawing *drawing);
void fs_drawing_clear(fs_drawing *drawing);

/* The kinds of figure that the model has. Returns how many. */
int fs_figure_names(const fs_model *model, const char *names[FS_MAX_FIGURE_NAMES]);

/* The figures that stand side by side, from `first` on, in a row no wider than `width`; at least one. */
typedef struct {
    int first, count;
    double top; /* the highest of their boxes' tops */
    fs_xy size;
} fs_figure_row;

fs_figure_row fs_drawing_row(const fs_drawing *drawing, int first, double width);
/* The figure's box at the row's height, so that the structure stands level from one figure to the next. */
fs_box fs_box_in_row(const fs_figure *figure, const fs_figure_row *row);

#endif
