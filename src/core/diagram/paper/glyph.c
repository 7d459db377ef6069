#include "diagram/paper/glyph.h"

static const double HEAD_SLIMNESS = 0.24; /* half its width over its length */
static const double GROUND = 8, PIN_HEIGHT = 9.5, PIN_WIDTH = 5.5, PLAY = 2.5, HATCH = 3.2;
static const double SMALLEST_HATCHED = 0.6;

static fs_xy offset(fs_xy origin, fs_xy direction, double forward, double sideways)
{
    return fs_xy_step(fs_xy_step(origin, forward, direction), sideways, fs_xy_across(direction));
}

/* Goes on from the tip, so that a line which ends there becomes an arrow. */
static void add_head(fs_figure *figure, fs_xy tip, fs_xy direction, double head)
{
    fs_figure_point(figure, tip);
    fs_figure_point(figure, offset(tip, direction, -head, HEAD_SLIMNESS * head));
    fs_figure_point(figure, offset(tip, direction, -head, -HEAD_SLIMNESS * head));
    fs_figure_point(figure, tip);
}

void fs_draw_arrow(fs_figure *figure, fs_pen pen, fs_xy tail, fs_xy tip, double head)
{
    fs_figure_begin(figure, pen, true);
    fs_figure_point(figure, tail);
    add_head(figure, tip, fs_xy_unit(fs_xy_span(tail, tip)), head);
}

void fs_draw_double_arrow(fs_figure *figure, fs_pen pen, fs_xy tail, fs_xy tip, double head)
{
    fs_xy direction = fs_xy_unit(fs_xy_span(tail, tip));
    fs_draw_arrow(figure, pen, tail, fs_xy_step(tip, -head, direction), head);
    add_head(figure, tip, direction, head);
}

void fs_draw_turn(fs_figure *figure, fs_pen pen, fs_xy centre, double radius, fs_xy side, bool anticlockwise)
{
    enum { STEPS = 12, HEAD_STEPS = 2 };
    double sweep = (anticlockwise ? 1.2 : -1.2) * M_PI;
    fs_xy arc[STEPS + 1];
    for (int i = 0; i <= STEPS; i++)
        arc[i] = fs_xy_step(centre, radius, fs_xy_turned(side, sweep * ((double)i / STEPS - 0.5)));
    for (int i = 0; i < STEPS - HEAD_STEPS; i++)
        fs_figure_line(figure, pen, arc[i], arc[i + 1]);
    fs_draw_arrow(figure, pen, arc[STEPS - HEAD_STEPS], arc[STEPS], fmin(5.5, 0.6 * radius));
}

void fs_draw_ring(fs_figure *figure, fs_pen pen, fs_xy centre, double radius)
{
    enum { STEPS = 12 };
    fs_figure_begin(figure, pen, false);
    for (int i = 0; i <= STEPS; i++)
        fs_figure_point(figure, fs_xy_step(centre, radius, fs_xy_turned(FS_DOWN, 2 * M_PI * i / STEPS)));
}

static void draw_bar(fs_figure *figure, fs_xy at, fs_xy toward, double half)
{
    fs_figure_line(figure, FS_PEN_SUPPORT, offset(at, toward, 0, -half), offset(at, toward, 0, half));
}

void fs_draw_ground(fs_figure *figure, fs_xy at, fs_xy toward, double size)
{
    enum { STROKES = 5 };
    double half = GROUND * size, hatch = HATCH * size;
    draw_bar(figure, at, toward, half);
    for (int i = 0; i < STROKES && size >= SMALLEST_HATCHED; i++) {
        double along = half - 2 * half * i / STROKES;
        fs_figure_line(figure, FS_PEN_SUPPORT, offset(at, toward, 0, along),
                       offset(at, toward, hatch, along - hatch));
    }
}

void fs_draw_pin(fs_figure *figure, fs_xy node, fs_xy toward, double size, bool rolls)
{
    fs_figure_begin(figure, FS_PEN_SUPPORT, false);
    fs_figure_point(figure, node);
    fs_figure_point(figure, offset(node, toward, PIN_HEIGHT * size, PIN_WIDTH * size));
    fs_figure_point(figure, offset(node, toward, PIN_HEIGHT * size, -PIN_WIDTH * size));
    fs_figure_point(figure, node);
    fs_draw_ground(figure, fs_xy_step(node, (PIN_HEIGHT + (rolls ? PLAY : 0)) * size, toward), toward, size);
}

void fs_draw_clamp(fs_figure *figure, fs_xy node, fs_xy toward, double size, bool slides)
{
    if (slides)
        draw_bar(figure, node, toward, 0.75 * GROUND * size);
    fs_draw_ground(figure, fs_xy_step(node, slides ? PLAY * size : 0, toward), toward, size);
}

void fs_draw_rotation_lock(fs_figure *figure, fs_xy node, double size)
{
    fs_figure_begin(figure, FS_PEN_SUPPORT, false);
    for (int corner = 0; corner <= 4; corner++)
        fs_figure_point(figure, fs_xy_step(node, 3.5 * size, fs_xy_turned((fs_xy){1, 1}, corner * M_PI_2)));
}

void fs_draw_zigzag(fs_figure *figure, fs_pen pen, fs_xy a, fs_xy b, double size)
{
    enum { PEAKS = 6 };
    fs_xy direction = fs_xy_unit(fs_xy_span(a, b));
    double length = fs_xy_distance(a, b), coil = fmin(0.7 * length, 24 * size), lead = (length - coil) / 2;
    fs_figure_begin(figure, pen, false);
    fs_figure_point(figure, a);
    fs_figure_point(figure, offset(a, direction, lead, 0));
    for (int i = 0; i < PEAKS; i++)
        fs_figure_point(figure,
                        offset(a, direction, lead + coil * (i + 0.5) / PEAKS, (i % 2 ? -3 : 3) * size));
    fs_figure_point(figure, offset(a, direction, lead + coil, 0));
    fs_figure_point(figure, b);
}

fs_xy fs_draw_spiral(fs_figure *figure, fs_xy centre, fs_xy side, double radius)
{
    enum { STEPS = 26 };
    fs_figure_begin(figure, FS_PEN_SUPPORT, false);
    for (int i = 0; i <= STEPS; i++) {
        double t = (double)i / STEPS;
        fs_figure_point(figure, fs_xy_step(centre, radius * t, fs_xy_turned(side, 4 * M_PI * (t - 1))));
    }
    return fs_xy_step(centre, radius, side);
}
