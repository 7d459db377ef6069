#include "report/diagram/ordinates.h"

static const double HAIR = 0.08;   /* how far a chord may stray from its curve, in points */
static const double HATCHING = 7;  /* between its lines */
static const double SAME = 1e-9;   /* as a share of the largest value */
static const double FAINT = 0.004; /* a smaller share gets no label */
static const double SHORTEST = 14; /* a shorter member has labels for the figure's extremes only */
static const double NUDGE = 2.5;   /* keeps a label on its own side of a joint or jump */
static const double MINOR = 0.6; /* a smaller share gives way in a crowd */
enum { MOST_SEGMENTS = 32 };

void fs_samples_add(fs_canvas *canvas, fs_samples *samples, fs_sample sample)
{
    if (FS_RESERVE(samples->items, samples->capacity, samples->count + 1))
        samples->items[samples->count++] = sample;
    else
        canvas->figure.arena.failed = true;
}

/* A chord of length h strays by h² |p''| / 8. */
int fs_segments_for(const fs_polynomial *polynomial, double scale)
{
    fs_polynomial slope, bend;
    fs_polynomial_derivative(polynomial, &slope);
    fs_polynomial_derivative(&slope, &bend);
    double most = 0;
    for (int i = 0; i <= 4; i++)
        most = fmax(most, fabs(fs_polynomial_at(&bend, i / 4.0)));
    return (int)fmin(fmax(ceil(sqrt(most * scale / (8 * HAIR))), 1), MOST_SEGMENTS);
}

static double largest(const fs_plot *plot)
{
    return fmax(-plot->min, plot->max);
}

double fs_plot_scale(const fs_plot *plot)
{
    return largest(plot) > 0 ? plot->height / largest(plot) : 0;
}

static fs_xy point_at(const fs_plot *plot, double t, double value)
{
    fs_xy foot = fs_xy_between(plot->base.start, plot->base.end, t);
    return fs_xy_step(foot, value * fs_plot_scale(plot), plot->side);
}

static fs_pen pen_for(double value)
{
    return value < 0 ? FS_PEN_NEGATIVE : FS_PEN_POSITIVE;
}

/* Where the line between two samples, which differ in value, is zero. */
static double zero_between(const fs_sample *a, const fs_sample *b)
{
    return a->t + (b->t - a->t) * a->value / (a->value - b->value);
}

/* One outline, from the member back to the member, for each stretch of one sign. */
static void draw_areas(fs_figure *figure, const fs_plot *plot, const fs_sample *samples, int count)
{
    for (int first = 0, last; first < count; first = last + 1) {
        last = first;
        if (samples[first].value == 0)
            continue;
        while (last + 1 < count && samples[last + 1].value != 0 &&
               pen_for(samples[last + 1].value) == pen_for(samples[first].value))
            last++;
        double from = first > 0 ? zero_between(&samples[first - 1], &samples[first]) : samples[first].t;
        double to = last + 1 < count ? zero_between(&samples[last], &samples[last + 1]) : samples[last].t;
        fs_figure_begin(figure, pen_for(samples[first].value), true);
        fs_figure_point(figure, point_at(plot, from, 0));
        for (int i = first; i <= last; i++)
            fs_figure_point(figure, point_at(plot, samples[i].t, samples[i].value));
        fs_figure_point(figure, point_at(plot, to, 0));
    }
}

static void draw_hatching(fs_figure *figure, const fs_plot *plot, const fs_sample *samples, int count)
{
    int strips = (int)lround(plot->base.length / HATCHING);
    const fs_sample *after = samples + 1;
    for (int i = 1; i < strips; i++) {
        double t = (double)i / strips;
        while (after < samples + count - 1 && after->t < t)
            after++;
        const fs_sample *before = after - 1;
        if (t <= before->t || t > after->t)
            continue;
        double value =
            before->value + (after->value - before->value) * (t - before->t) / (after->t - before->t);
        if (fabs(value) * fs_plot_scale(plot) > 1)
            fs_figure_line(figure, value < 0 ? FS_PEN_NEGATIVE_HATCH : FS_PEN_POSITIVE_HATCH,
                           point_at(plot, t, 0), point_at(plot, t, value));
    }
}

/* For the stretch from..to of the member, or a point. `lean` is 1 or -1 if the value belongs to the stretch
 * after or before that point. */
static void label(fs_canvas *canvas, fs_plot *plot, double from, double to, double value, double lean)
{
    double share = fabs(value) / largest(plot), rank = FS_RANK_VALUE + share;
    bool *shown = &plot->shown[value > 0];
    if (!*shown && fabs(value - (value > 0 ? plot->max : plot->min)) <= SAME * largest(plot)) {
        rank = FS_RANK_EXTREME + share;
        *shown = true;
    } else if (share < FAINT || plot->base.length < SHORTEST) {
        return;
    }
    fs_xy side = fs_xy_step(fs_xy_times(value < 0 ? -1 : 1, plot->side), 0.2 * lean, plot->base.along);
    fs_xy anchor = fs_xy_step(point_at(plot, (from + to) / 2, value), NUDGE * lean, plot->base.along);
    fs_wish *wish = fs_canvas_label(canvas, pen_for(value), rank, anchor, side, "%s", fs_rounded(value).text);
    if (wish) {
        wish->slide = fs_xy_times(0.25 * (to - from) * plot->base.length, plot->base.along);
        wish->minor = rank < FS_RANK_EXTREME && share < MINOR;
    }
}

/* Labels the ends, both sides of each jump, the kinks and the peaks; a level stretch once, in its middle. */
static void draw_labels(fs_canvas *canvas, fs_plot *plot, const fs_sample *samples, int count)
{
    double same = SAME * largest(plot);
    for (int first = 0, last; first < count; first = last + 1) {
        double value = samples[first].value;
        bool marked = samples[first].marked, kink = samples[first].kink;
        for (last = first; last + 1 < count && fabs(samples[last + 1].value - value) <= same; last++) {
            marked = marked || samples[last + 1].marked;
            kink = kink || samples[last + 1].kink;
        }
        if (value == 0 || !marked)
            continue;
        bool opens = first == 0 || samples[first - 1].t == samples[first].t;
        bool closes = last == count - 1 || samples[last + 1].t == samples[last].t;
        bool level = samples[last].t > samples[first].t;
        if (opens || closes || kink ||
            (samples[first - 1].value < value) == (samples[last + 1].value < value))
            label(canvas, plot, samples[first].t, samples[last].t, value, level ? 0 : opens - closes);
    }
}

void fs_draw_ordinates(fs_canvas *canvas, fs_plot *plot, const fs_samples *samples)
{
    if (samples->count < 2 || largest(plot) == 0)
        return;
    if (canvas->labelled)
        draw_hatching(&canvas->figure, plot, samples->items, samples->count);
    draw_areas(&canvas->figure, plot, samples->items, samples->count);
    draw_labels(canvas, plot, samples->items, samples->count);
}
