/* Figures side by side. */
#include "diagram/diagram.h"

fs_figure_row fs_drawing_row(const fs_drawing *drawing, int first, double width)
{
    fs_figure_row row = {.first = first, .top = INFINITY};
    double bottom = -INFINITY;
    for (const fs_figure *figure = &drawing->figures[first]; first + row.count < drawing->count; figure++) {
        double wider = row.size.x + fs_box_size(figure->box).x;
        if (row.count > 0 && (figure->starts_row || wider > width))
            break;
        row.top = fmin(row.top, figure->box.low.y);
        bottom = fmax(bottom, figure->box.high.y);
        row.size = (fs_xy){wider, bottom - row.top};
        row.count++;
    }
    return row;
}

fs_box fs_box_in_row(const fs_figure *figure, const fs_figure_row *row)
{
    return (fs_box){{figure->box.low.x, row->top}, {figure->box.high.x, row->top + row->size.y}};
}
