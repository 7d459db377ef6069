/* Solution -> figures: the one geometry behind the Diagrams sheet and SVG. */
#ifndef FS_DIAGRAM_H
#define FS_DIAGRAM_H

#include "diagram/paper/drawing.h"
#include "solve/solution.h"

/* The caller clears the drawing, also on failure. */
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
