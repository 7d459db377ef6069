/* One finished picture, as lines and texts on paper. A front end only has to copy it. */
#ifndef FS_DIAGRAM_FIGURE_H
#define FS_DIAGRAM_FIGURE_H

#include "base/memory.h"
#include "diagram/paper/pen.h"
#include "diagram/paper/point.h"

/* A polyline. A filled one is closed for its fill, but not for its line. */
typedef struct {
    fs_pen pen;
    bool filled;
    int first, count; /* among the figure's points */
} fs_path;

typedef struct {
    fs_pen pen;
    fs_xy centre;
    const char *text; /* one line, without control characters */
} fs_label;

/* Start from {0}. */
typedef struct {
    const char *name;      /* its kind: "model", "M", "mises" */
    const char *title;     /* goes in the middle of the box's top FS_TITLE_HEIGHT, which is kept free */
    const char *load_case; /* its id, or NULL */
    bool starts_row;
    fs_box box; /* holds everything */
    fs_path *paths;
    fs_xy *points;
    fs_label *labels;
    int path_count, point_count, label_count;
    int path_capacity, point_capacity, label_capacity;
    fs_arena arena; /* texts; `failed` once anything was lost for want of memory */
} fs_figure;

enum { FS_TITLE_HEIGHT = 24 };

/* Starts a path. */
void fs_figure_begin(fs_figure *figure, fs_pen pen, bool filled);
/* Adds to the last path. A point that only prolongs a straight line replaces the one before. */
void fs_figure_point(fs_figure *figure, fs_xy point);
/* Continues the last path if that ends at `a` with the same pen. */
void fs_figure_line(fs_figure *figure, fs_pen pen, fs_xy a, fs_xy b);
void fs_figure_dot(fs_figure *figure, fs_pen pen, fs_xy centre);
/* Gives that pen to the paths from `first` on. */
void fs_figure_change_pen(fs_figure *figure, int first, fs_pen pen);
/* `text` must come from fs_figure_text. */
void fs_figure_label(fs_figure *figure, fs_pen pen, fs_xy centre, const char *text);

/* A text that the figure owns, made fit for a label; "" when out of memory. */
const char *fs_figure_text(fs_figure *figure, const char *format, ...) FS_PRINTF(2, 3);
const char *fs_figure_vtext(fs_figure *figure, const char *format, va_list arguments) FS_PRINTF(2, 0);

/* Around the paths and labels so far; around the origin if there are none. */
fs_box fs_figure_extent(const fs_figure *figure);
void fs_figure_clear(fs_figure *figure);

#endif
