#include "diagram/paper/placement.h"

#include <stdlib.h>
#include <string.h>

#include "diagram/paper/lettering.h"

/* The paper as a grid of cells, each holding the cost of covering it. */
typedef struct {
    fs_xy origin;
    int columns, rows;
    unsigned char *cost;
} paper;

enum { FAINT = 1, INKED = 6, WALL = 12, TAKEN = 255 };
enum { TURNS = 16, CROWD = 40, MAX_LABELS = 3000 };

static const double CELL = 1.5, BORDER = 40, SAME_ANCHOR = 8;
static const double LEADING = 1;                 /* of a text's box, this much above and below holds no ink */
static const double GAPS[] = {3.5, 6.5, 11, 18}; /* from the anchor to the label's edge */
static const double LEADER_GAP = 10;             /* from here on a line leads to the anchor */
static const double COST_OF_GAP = 2.2, COST_OF_TURN = 4, COST_OF_SLIDE = 10, COST_OF_CROSSING = 120;
static const double COST_OF_SQUEEZING = 36;

static int column_of(const paper *sheet, double x)
{
    return (int)fmin(fmax((x - sheet->origin.x) / CELL, 0), sheet->columns - 1);
}

static int row_of(const paper *sheet, double y)
{
    return (int)fmin(fmax((y - sheet->origin.y) / CELL, 0), sheet->rows - 1);
}

static void mark(paper *sheet, fs_box box, unsigned char cost)
{
    int left = column_of(sheet, box.low.x), right = column_of(sheet, box.high.x);
    for (int row = row_of(sheet, box.low.y), last = row_of(sheet, box.high.y); row <= last; row++)
        for (int column = left; column <= right; column++)
            if (sheet->cost[row * sheet->columns + column] < cost)
                sheet->cost[row * sheet->columns + column] = cost;
}

static void mark_label(paper *sheet, fs_box box)
{
    fs_xy margin = {1, LEADING};
    mark(sheet, (fs_box){fs_xy_step(box.low, -1, margin), fs_xy_step(box.high, 1, margin)}, TAKEN);
}

static void mark_line(paper *sheet, fs_xy a, fs_xy b, double width, unsigned char cost)
{
    fs_xy half = {width / 2, width / 2};
    int steps = 1 + (int)(fs_xy_distance(a, b) / CELL);
    for (int i = 0; i <= steps; i++) {
        fs_xy point = fs_xy_between(a, b, (double)i / steps);
        mark(sheet, (fs_box){fs_xy_step(point, -1, half), fs_xy_step(point, 1, half)}, cost);
    }
}

static void mark_path(paper *sheet, const fs_figure *figure, const fs_path *path)
{
    const fs_pen_style *style = fs_pen_style_of(path->pen);
    const fs_xy *points = &figure->points[path->first];
    if (style->dot > 0) {
        fs_xy radius = {style->dot / 2, style->dot / 2};
        mark(sheet, (fs_box){fs_xy_step(points[0], -1, radius), fs_xy_step(points[0], 1, radius)}, 2 * WALL);
    }
    unsigned char cost = style->width < 0.5 ? FAINT : style->width < 0.75 ? 2 * FAINT : INKED;
    if (path->pen == FS_PEN_MEMBER || path->pen == FS_PEN_OUTLINE)
        cost = WALL;
    for (int i = 1; i < path->count; i++)
        mark_line(sheet, points[i - 1], points[i], style->width, cost);
}

static double cost_of_covering(const paper *sheet, fs_box box)
{
    int sum = 0;
    int left = column_of(sheet, box.low.x), right = column_of(sheet, box.high.x);
    for (int row = row_of(sheet, box.low.y), last = row_of(sheet, box.high.y); row <= last; row++)
        for (int column = left; column <= right; column++) {
            int cost = sheet->cost[row * sheet->columns + column];
            if (cost == TAKEN)
                return INFINITY;
            sum += cost;
        }
    return sum;
}

typedef struct {
    fs_xy anchor, centre;
    double gap, cost;
} spot;

/* Behind a member or another label, seen from its anchor, a label would be read as something else's. */
static double cost_of_crossing(const paper *sheet, fs_xy anchor, fs_xy centre)
{
    int steps = 1 + (int)(fs_xy_distance(anchor, centre) / CELL);
    bool left_anchor = false; /* the anchor may itself lie on a member */
    for (int i = 0; i <= steps; i++) {
        fs_xy point = fs_xy_between(anchor, centre, (double)i / steps);
        bool barred =
            sheet->cost[row_of(sheet, point.y) * sheet->columns + column_of(sheet, point.x)] >= WALL;
        if (barred && left_anchor)
            return COST_OF_CROSSING;
        left_anchor = left_anchor || !barred;
    }
    return 0;
}

/* How far from its centre a box of that half size ends, in that direction. */
static double reach(fs_xy half, fs_xy direction)
{
    return fmin(half.x / fmax(fabs(direction.x), 1e-9), half.y / fmax(fabs(direction.y), 1e-9));
}

/* Improves on `best` with the spots around one anchor, which itself costs `base`. */
static void try_anchor(const paper *sheet, const fs_label_request *wish, fs_xy anchor, double base,
                       spot *best)
{
    fs_xy half = fs_text_box(wish->text, (fs_xy){0, 0}).high;
    half.y -= LEADING;
    for (int ring = 0; ring < FS_COUNT(GAPS); ring++)
        for (int i = 0; i < TURNS; i++) {
            int turn = i % 2 ? (i + 1) / 2 : -i / 2; /* 0, 1, -1, 2, ... */
            spot here = {anchor, anchor, GAPS[ring],
                         base + COST_OF_GAP * GAPS[ring] + COST_OF_TURN * abs(turn)};
            if (here.cost >= best->cost)
                break;
            fs_xy direction = fs_xy_turned(fs_xy_unit(wish->side), 2 * M_PI * turn / TURNS);
            /* Toward a corner as soon as the direction leaves an axis, so a long text clears a slope. */
            fs_xy lean = {half.x * fmax(-1, fmin(1, 2 * direction.x)),
                          half.y * fmax(-1, fmin(1, 2 * direction.y))};
            here.centre = fs_xy_step(fs_xy_step(anchor, here.gap, direction), 1, lean);
            fs_box box = {fs_xy_step(here.centre, -1, half), fs_xy_step(here.centre, 1, half)};
            here.cost += cost_of_covering(sheet, box);
            if (here.cost < best->cost)
                here.cost += cost_of_crossing(sheet, anchor, here.centre);
            if (here.cost < best->cost)
                *best = here;
        }
}

static spot best_spot(const paper *sheet, const fs_label_request *wish)
{
    static const double SLIDES[] = {0, 0.5, -0.5, 1, -1};
    spot best = {.cost = INFINITY};
    for (int i = 0; i < (fs_xy_length(wish->slide) > 0 ? FS_COUNT(SLIDES) : 1); i++)
        try_anchor(sheet, wish, fs_xy_step(wish->anchor, SLIDES[i], wish->slide),
                   COST_OF_SLIDE * fabs(SLIDES[i]), &best);
    return best;
}

static bool place(paper *sheet, fs_figure *figure, const fs_label_request *wish, bool crowded)
{
    spot found = best_spot(sheet, wish);
    if (isinf(found.cost) || (crowded && wish->minor && found.cost > COST_OF_SQUEEZING))
        return false;
    fs_box box = fs_text_box(wish->text, found.centre);
    if (found.gap >= LEADER_GAP) {
        fs_xy back = fs_xy_unit(fs_xy_span(found.centre, found.anchor));
        fs_xy edge = fs_xy_step(found.centre, reach(fs_xy_times(0.5, fs_box_size(box)), back) + 1, back);
        fs_figure_line(figure, FS_PEN_GUIDE, edge, found.anchor);
        mark_line(sheet, edge, found.anchor, 0, INKED);
    }
    mark_label(sheet, box);
    fs_figure_label(figure, wish->pen, found.centre, wish->text);
    return true;
}

static bool repeats(const fs_label_request *wishes, int index)
{
    const fs_label_request *wish = &wishes[index];
    for (const fs_label_request *earlier = wishes; earlier < wish; earlier++)
        if (earlier->pen == wish->pen && fs_xy_distance(earlier->anchor, wish->anchor) < SAME_ANCHOR &&
            strcmp(earlier->text, wish->text) == 0)
            return true;
    return false;
}

static int compare_wishes(const void *left, const void *right)
{
    const fs_label_request *a = left, *b = right;
    if (a->rank != b->rank)
        return a->rank > b->rank ? -1 : 1;
    return a->order - b->order;
}

int fs_place_labels(fs_figure *figure, fs_label_request *wishes, int count)
{
    if (count == 0 || figure->arena.failed)
        return 0;
    fs_box extent = fs_figure_extent(figure);
    fs_xy size = fs_box_size(extent);
    paper sheet = {.origin = {extent.low.x - BORDER, extent.low.y - BORDER},
                   .columns = (int)((size.x + 2 * BORDER) / CELL),
                   .rows = (int)((size.y + 2 * BORDER) / CELL)};
    sheet.cost = calloc((size_t)sheet.columns, (size_t)sheet.rows);
    if (!sheet.cost) {
        figure->arena.failed = true;
        return 0;
    }
    for (int i = 0; i < figure->path_count; i++)
        mark_path(&sheet, figure, &figure->paths[i]);
    for (int i = 0; i < figure->label_count; i++)
        mark_label(&sheet, fs_text_box(figure->labels[i].text, figure->labels[i].centre));

    for (int i = 0; i < count; i++)
        wishes[i].order = i;
    qsort(wishes, (size_t)count, sizeof *wishes, compare_wishes);
    int left_out = 0;
    for (int i = 0; i < count; i++)
        if (i >= MAX_LABELS || (!repeats(wishes, i) && !place(&sheet, figure, &wishes[i], count > CROWD)))
            left_out++;
    free(sheet.cost);
    return left_out;
}
