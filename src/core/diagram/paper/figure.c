#include "diagram/paper/figure.h"

#include <stdlib.h>

#include "diagram/paper/lettering.h"

static const double SAME_POINT = 1e-6;

void fs_figure_begin(fs_figure *figure, fs_pen pen, bool filled)
{
    if (!figure->arena.failed && FS_RESERVE(figure->paths, figure->path_capacity, figure->path_count + 1))
        figure->paths[figure->path_count++] = (fs_path){pen, filled, figure->point_count, 0};
    else
        figure->arena.failed = true;
}

static bool prolongs(fs_xy a, fs_xy b, fs_xy c)
{
    fs_xy first = fs_xy_span(a, b), second = fs_xy_span(b, c);
    return fabs(fs_xy_cross(first, second)) < SAME_POINT * fs_xy_dot(first, second);
}

void fs_figure_point(fs_figure *figure, fs_xy point)
{
    if (figure->arena.failed ||
        !FS_RESERVE(figure->points, figure->point_capacity, figure->point_count + 1)) {
        figure->arena.failed = true;
        return;
    }
    fs_path *path = &figure->paths[figure->path_count - 1];
    fs_xy *next = &figure->points[figure->point_count];
    if (path->count >= 1 && fs_xy_distance(next[-1], point) < SAME_POINT)
        return;
    if (path->count >= 2 && prolongs(next[-2], next[-1], point)) {
        next[-1] = point;
        return;
    }
    *next = point;
    figure->point_count++;
    path->count++;
}

static bool ends_at(const fs_figure *figure, fs_pen pen, fs_xy point)
{
    if (figure->path_count == 0)
        return false;
    const fs_path *last = &figure->paths[figure->path_count - 1];
    return last->pen == pen && !last->filled && last->count > 0 &&
           fs_xy_distance(figure->points[figure->point_count - 1], point) < SAME_POINT;
}

void fs_figure_line(fs_figure *figure, fs_pen pen, fs_xy a, fs_xy b)
{
    if (!ends_at(figure, pen, a)) {
        fs_figure_begin(figure, pen, false);
        fs_figure_point(figure, a);
    }
    fs_figure_point(figure, b);
}

void fs_figure_dot(fs_figure *figure, fs_pen pen, fs_xy centre)
{
    fs_figure_begin(figure, pen, true);
    fs_figure_point(figure, centre);
}

void fs_figure_change_pen(fs_figure *figure, int first, fs_pen pen)
{
    for (int i = first; i < figure->path_count; i++)
        figure->paths[i].pen = pen;
}

void fs_figure_label(fs_figure *figure, fs_pen pen, fs_xy centre, const char *text)
{
    if (FS_RESERVE(figure->labels, figure->label_capacity, figure->label_count + 1))
        figure->labels[figure->label_count++] = (fs_label){pen, centre, text};
    else
        figure->arena.failed = true;
}

const char *fs_figure_vtext(fs_figure *figure, const char *format, va_list arguments)
{
    char *text = fs_arena_vprint(&figure->arena, format, arguments);
    if (!text)
        return "";
    fs_make_printable(text);
    return text;
}

const char *fs_figure_text(fs_figure *figure, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = fs_figure_vtext(figure, format, arguments);
    va_end(arguments);
    return text;
}

fs_box fs_figure_extent(const fs_figure *figure)
{
    fs_box box = FS_EMPTY_BOX;
    if (figure->point_count == 0)
        fs_box_include(&box, (fs_xy){0, 0});
    for (int i = 0; i < figure->point_count; i++)
        fs_box_include(&box, figure->points[i]);
    for (int i = 0; i < figure->label_count; i++) {
        fs_box label = fs_text_box(figure->labels[i].text, figure->labels[i].centre);
        fs_box_include(&box, label.low);
        fs_box_include(&box, label.high);
    }
    return box;
}

void fs_figure_clear(fs_figure *figure)
{
    free(figure->paths);
    free(figure->points);
    free(figure->labels);
    fs_arena_clear(&figure->arena);
    *figure = (fs_figure){0};
}
