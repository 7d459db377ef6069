#include "diagram/canvas/canvas.h"

#include <string.h>

enum { SECTORS = 16 };
static const double PADDING = 6, LINE_HEIGHT = 10.5;
static const double FAR_AWAY = 1e5; /* no sound figure reaches this far */

unsigned fs_direction_bit(fs_xy direction)
{
    long sector = lround(atan2(direction.y, direction.x) * SECTORS / (2 * M_PI));
    return 1U << (unsigned)(sector + SECTORS) % SECTORS;
}

bool fs_joint_is_free(const fs_joint *joint, fs_xy direction)
{
    unsigned bit = fs_direction_bit(direction);
    unsigned near = bit | bit << 1 | bit >> 1 | bit << (SECTORS - 1) | bit >> (SECTORS - 1);
    return !(joint->taken & near);
}

bool fs_is_hinge(const fs_canvas *canvas, int node)
{
    const fs_joint *joint = &canvas->joints[node];
    return canvas->labelled && joint->members > 0 && joint->hinges == joint->members;
}

fs_stroke fs_stroke_of(const fs_canvas *canvas, const fs_member *member)
{
    fs_xy start = canvas->nodes[member->node[0]], end = canvas->nodes[member->node[1]];
    double arm[3];
    fs_to_global(&member->axes, member->eccentricity, arm, 3);
    fs_xy seen = fs_view_vector(&canvas->view, arm);
    return (fs_stroke){fs_xy_step(start, canvas->view.scale, seen), fs_xy_step(end, canvas->view.scale, seen),
                       fs_xy_unit(fs_xy_span(start, end)), fs_xy_distance(start, end)};
}

fs_xy fs_stroke_side(const fs_canvas *canvas, const fs_stroke *stroke, const double vector[3])
{
    fs_xy seen = fs_view_vector(&canvas->view, vector), across = fs_xy_across(stroke->along);
    double clearance = fs_xy_dot(fs_xy_unit(seen), across);
    if (fabs(clearance) > 0.3 && fs_xy_length(seen) > 0.1)
        return fs_xy_unit(seen);
    return fs_xy_times(clearance < 0 ? -1 : 1, across);
}

fs_label_request *fs_canvas_label(fs_canvas *canvas, fs_pen pen, double rank, fs_xy anchor, fs_xy side,
                                  const char *format, ...)
{
    if (!canvas->labelled && rank < FS_RANK_EXTREME)
        return NULL;
    if (!FS_RESERVE(canvas->wishes, canvas->wish_capacity, canvas->wish_count + 1)) {
        canvas->figure.arena.failed = true;
        return NULL;
    }
    fs_label_request *wish = &canvas->wishes[canvas->wish_count++];
    *wish = (fs_label_request){.pen = pen, .anchor = anchor, .side = side, .rank = rank};
    va_list arguments;
    va_start(arguments, format);
    wish->text = fs_figure_vtext(&canvas->figure, format, arguments);
    va_end(arguments);
    return wish;
}

void fs_let_slide(fs_label_request *label, fs_xy slide)
{
    if (label)
        label->slide = slide;
}

void fs_canvas_caption(fs_canvas *canvas, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = fs_figure_vtext(&canvas->figure, format, arguments);
    va_end(arguments);
    if (canvas->caption_count < FS_MAX_CAPTIONS)
        canvas->captions[canvas->caption_count++] = text;
}

void fs_canvas_title(fs_canvas *canvas, const char *name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    canvas->figure.name = name;
    canvas->figure.title = fs_figure_vtext(&canvas->figure, format, arguments);
    va_end(arguments);
}

static fs_unit_text unit_between(const char *before, const char *unit, const char *after)
{
    fs_unit_text out = {""};
    if (unit[0])
        fs_append(out.text, sizeof out.text, "%s%s%s", before, unit, after);
    return out;
}

fs_unit_text fs_unit_in_brackets(const fs_model *model, fs_measure measure)
{
    return unit_between(" [", fs_unit_name(model, measure), "]");
}

fs_unit_text fs_unit_after_number(const fs_model *model, fs_measure measure)
{
    return unit_between(" ", fs_unit_name(model, measure), "");
}

static bool is_near(fs_xy point)
{
    return fabs(point.x) < FAR_AWAY && fabs(point.y) < FAR_AWAY;
}

static bool is_sound(const fs_canvas *canvas)
{
    for (int i = 0; i < canvas->figure.point_count; i++)
        if (!is_near(canvas->figure.points[i]))
            return false;
    for (int i = 0; i < canvas->wish_count; i++)
        if (!is_near(canvas->wishes[i].anchor))
            return false;
    return true;
}

/* The usual width around the structure, shifted and then widened as far as the contents need. */
static void set_sides(fs_canvas *canvas, fs_box extent)
{
    fs_figure *figure = &canvas->figure;
    double width = fmax(canvas->view.width, fs_box_size(extent).x + PADDING);
    width = fmax(width, 1.08 * FS_TITLE_SIZE * fs_text_width(figure->title)); /* bold is wider */
    double left = (canvas->view.box.low.x + canvas->view.box.high.x - width) / 2;
    left = fmin(fmax(left, extent.high.x + PADDING / 2 - width), extent.low.x - PADDING / 2);
    figure->box.low.x = round(left);
    figure->box.high.x = round(left) + ceil(width);
}

/* Writes a caption from `top` down, broken at spaces to fit. Returns where it ends. */
static double write_caption(fs_figure *figure, const char *text, double top)
{
    double room = (fs_box_size(figure->box).x - PADDING) / FS_FONT_SIZE;
    double middle = (figure->box.low.x + figure->box.high.x) / 2;
    while (*text) {
        char *line = fs_arena_text(&figure->arena, text, strlen(text)), *space;
        if (!line)
            break;
        while (fs_text_width(line) > room && (space = strrchr(line, ' ')))
            *space = '\0';
        fs_figure_label(figure, FS_PEN_CAPTION, (fs_xy){middle, top + LINE_HEIGHT / 2}, line);
        top += LINE_HEIGHT;
        text += strlen(line);
        text += strspn(text, " ");
    }
    return top;
}

static void lay_out(fs_canvas *canvas)
{
    fs_figure *figure = &canvas->figure;
    int left_out = fs_place_labels(figure, canvas->wishes, canvas->wish_count);
    if (left_out > 0)
        fs_canvas_caption(canvas, "no room for %d more label%s", left_out, left_out > 1 ? "s" : "");
    fs_box extent = fs_figure_extent(figure);
    set_sides(canvas, extent);
    double bottom = extent.high.y + PADDING;
    for (int i = 0; i < canvas->caption_count; i++)
        bottom = write_caption(figure, canvas->captions[i], bottom);
    figure->box.low.y = floor(extent.low.y - PADDING / 2 - FS_TITLE_HEIGHT);
    figure->box.high.y = ceil(bottom + PADDING);
}

void fs_canvas_wipe(fs_canvas *canvas)
{
    canvas->figure.path_count = canvas->figure.point_count = canvas->figure.label_count = 0;
    canvas->wish_count = canvas->caption_count = 0;
}

fs_status fs_canvas_finish(fs_canvas *canvas, fs_drawing *drawing)
{
    fs_status status = is_sound(canvas) ? FS_OK : FS_OVERFLOW;
    if (status == FS_OK)
        lay_out(canvas);
    if (canvas->figure.arena.failed || !FS_RESERVE(drawing->figures, drawing->capacity, drawing->count + 1))
        status = FS_NO_MEMORY;
    if (status == FS_OK)
        drawing->figures[drawing->count++] = canvas->figure;
    else
        fs_figure_clear(&canvas->figure);
    canvas->figure = (fs_figure){0};
    canvas->wish_count = canvas->caption_count = 0;
    return status;
}
