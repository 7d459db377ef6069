#include "diagram/frame/ordinates.h"

#include <stdlib.h>

static const double HAIR = 0.08;   /* how far a chord may stray from its curve, in points */
static const double HATCHING = 7;  /* between its lines */
static const double SAME = 1e-9;   /* as a share of the largest value */
static const double FAINT = 0.004; /* a smaller share gets no label */
static const double PIECE = 40;    /* a shorter member within a run is labelled as part of that */
static const double NUDGE = 2.5;   /* keeps a label on its own side of a joint or jump */
static const double MINOR = 0.6;   /* a smaller share gives way in a crowd */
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

/* Samples of one value, and whether the plot begins or ends there, be it only at a jump. */
typedef struct {
    const fs_sample *first, *last;
    bool opens, closes;
} level;

static void label(fs_canvas *canvas, fs_plot *plot, level at, bool wanted)
{
    double value = at.first->value, share = fabs(value) / largest(plot), rank = FS_RANK_VALUE + share;
    bool *shown = &plot->shown[value > 0];
    if (!*shown && fabs(value - (value > 0 ? plot->max : plot->min)) <= SAME * largest(plot)) {
        rank = FS_RANK_EXTREME + share;
        *shown = true;
    } else if (share < FAINT || !wanted) {
        return;
    }
    double stretch = at.last->t - at.first->t, lean = stretch > 0 ? 0 : at.opens - at.closes;
    fs_xy side = fs_xy_step(fs_xy_times(value < 0 ? -1 : 1, plot->side), 0.2 * lean, plot->base.along);
    fs_xy anchor =
        fs_xy_step(point_at(plot, at.first->t + stretch / 2, value), NUDGE * lean, plot->base.along);
    fs_label_request *wish =
        fs_canvas_label(canvas, pen_for(value), rank, anchor, side, "%s", fs_format_rounded(value).text);
    if (wish) {
        wish->slide = fs_xy_times(0.25 * stretch * plot->base.length, plot->base.along);
        wish->minor = rank < FS_RANK_EXTREME && share < MINOR;
    }
}

/* Whether the value at that end is worth a label. Between two short members of a run only a peak is, which
 * shows when the plot falls away along both. `next` is the nearest other value along this one. */
static bool end_counts(const fs_canvas *canvas, fs_plot *plot, int end, double value, double next)
{
    int node = plot->member->node[end];
    if (!canvas->topology.inside[node] || plot->base.length >= PIECE)
        return true;
    bool falls = (next < value) == (value > 0) && next != value, peak = falls && plot->falling[node];
    plot->falling[node] = plot->falling[node] || falls;
    return peak;
}

/* Labels the ends, both sides of each jump, the kinks and the peaks; a level stretch once, in its middle. */
static void draw_labels(fs_canvas *canvas, fs_plot *plot, const fs_sample *begin, const fs_sample *end)
{
    for (const fs_sample *first = begin, *last; first < end; first = last + 1) {
        double value = first->value;
        bool marked = first->marked, kink = first->kink;
        for (last = first; last + 1 < end && fabs(last[1].value - value) <= SAME * largest(plot); last++) {
            marked = marked || last[1].marked;
            kink = kink || last[1].kink;
        }
        if (value == 0 || !marked)
            continue;
        bool starts = first == begin, ends = last + 1 == end;
        double before = starts ? value : first[-1].value, after = ends ? value : last[1].value;
        level at = {first, last, starts || first[-1].t == first->t, ends || last[1].t == last->t};
        bool wanted = at.opens || at.closes || kink || (before < value) == (after < value);
        if (starts || ends)
            wanted = (starts && end_counts(canvas, plot, 0, value, after)) ||
                     (ends && end_counts(canvas, plot, 1, value, before));
        label(canvas, plot, at, wanted);
    }
}

void fs_draw_ordinates(fs_canvas *canvas, fs_plot *plot, const fs_member *member, fs_xy side,
                       const fs_samples *samples)
{
    if (!plot->falling)
        plot->falling = calloc((size_t)canvas->model->node_count, sizeof *plot->falling);
    if (!plot->falling)
        canvas->figure.arena.failed = true;
    if (canvas->figure.arena.failed || samples->count < 2 || largest(plot) == 0)
        return;
    plot->member = member;
    plot->base = fs_stroke_of(canvas, member);
    plot->side = side;
    if (canvas->labelled)
        draw_hatching(&canvas->figure, plot, samples->items, samples->count);
    draw_areas(&canvas->figure, plot, samples->items, samples->count);
    draw_labels(canvas, plot, samples->items, samples->items + samples->count);
}
