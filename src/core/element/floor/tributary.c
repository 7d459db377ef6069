/* Both ways of sharing keep the centroid by themselves. Half a strip at either end has the strip's centroid.
 * And if d(x) is the distance to the nearest member, the load at x moves by -d ∇d = -∇(d² / 2), whose
 * integral over the panel is -∮ n d² / 2 ds = 0, as every edge has a member on it.
 *
 * Where the width is a parabola, a few straight pieces stand for it, each with the area and the first moment
 * of its stretch.
 *
 * Rounded coordinates leave members a little off the edges that they were laid on, and the shares a at x then
 * miss the area A and the centroid c by as little. The least change that restores both, in squares weighted
 * by each piece's mean share w, is
 *
 *     Δa = w (A / W - 1 + (x - m)ᵀ C⁻¹ r),    W = Σ w,  m = Σ w x / W,  C = Σ w (x - m)(x - m)ᵀ,
 *     r = A (c - m) - Σ a (x - m) */
#include "element/floor/tributary.h"

#include "base/box_tree.h"
#include "base/numeric.h"
#include "element/floor/reach.h"

static const double ROUND_OFF = 1e-13, MOST_CORRECTION = 0.02;
static const double CHORD_ERROR = 0.01; /* of the width, where straight pieces stand for a parabola */

typedef struct {
    const fs_polygon *outline;
    const fs_uv *span;
    fs_tributaries *shares;
    fs_box_tree tree;
    fs_neighbourhood around;
    fs_lowest widths[2], work;
    int sides;
    double end_area[2];
    bool failed;
} sharing;

static fs_extent extent_of(const fs_bearer *bearer, double margin)
{
    const fs_uv *end = bearer->end;
    return fs_extent_between((double[]){end[0].u, end[0].v, 0}, (double[]){end[1].u, end[1].v, 0}, margin);
}

static double length_of(const fs_bearer *bearer)
{
    return fs_uv_distance(bearer->end[0], bearer->end[1]);
}

/* Looks ever further around the bearer, until its neighbours bound all that it carries. */
static void find_reach(sharing *s, const fs_bearer *own)
{
    fs_neighbourhood *around = &s->around;
    around->own = own;
    around->radius = sqrt(s->outline->area / around->all->count);
    s->sides = own->edge == FS_INSIDE ? 2 : 1;
    bool is_bounded;
    do {
        around->radius *= 2;
        around->near_count = fs_box_tree_search(&s->tree, extent_of(own, around->radius));
        is_bounded = true;
        for (int side = 0; side < s->sides; side++)
            is_bounded &= fs_find_widths(around, s->span, side ? -1 : 1, &s->widths[side]);
        for (int end = 0; end < 2 && !s->span; end++)
            is_bounded &= fs_find_area_at_end(around, end, &s->work, &s->end_area[end]);
    } while (!is_bounded && around->radius < 2 * s->outline->size);
    s->failed |= s->widths[0].failed || s->widths[1].failed || s->work.failed;
}

/* How many bearers lie on one another at that distance along this one. Lowers `until` to where that changes.
 */
static int layers_at(const sharing *s, double at, double *until)
{
    const fs_uv *own = s->around.own->end;
    fs_uv along = fs_uv_direction(own[0], own[1]);
    int layers = 1;
    for (int i = 0; i < s->around.near_count; i++) {
        const fs_bearer *other = &s->around.all->items[s->around.near[i]];
        fs_uv p = fs_uv_along(along, fs_uv_span(own[0], other->end[0]));
        fs_uv q = fs_uv_along(along, fs_uv_span(own[0], other->end[1]));
        double from = fmin(p.u, q.u), to = fmax(p.u, q.u);
        if (other == s->around.own || fmax(fabs(p.v), fabs(q.v)) > s->outline->noise || to <= at)
            continue;
        layers += from <= at;
        *until = fmin(*until, from <= at ? to : from);
    }
    return layers;
}

static void append(sharing *s, fs_tributary share)
{
    if (FS_RESERVE(s->shares->items, s->shares->capacity, s->shares->count + 1))
        s->shares->items[s->shares->count++] = share;
    else
        s->failed = true;
}

/* Prolongs the last share, if that is the bearer's own and the two make one straight line. */
static void append_straight(sharing *s, fs_tributary next)
{
    fs_tributary *last = s->shares->count > 0 ? &s->shares->items[s->shares->count - 1] : NULL;
    if (last && last->on == next.on) {
        double t = (last->to - last->from) / (next.to - last->from);
        double joint = last->size[0] + t * (next.size[1] - last->size[0]);
        if (fmax(fabs(joint - last->size[1]), fabs(joint - next.size[0])) <= s->outline->noise) {
            last->to = next.to;
            last->size[1] = next.size[1];
            return;
        }
    }
    append(s, next);
}

static double width_at(const sharing *s, const fs_arc *const arcs[2], double at)
{
    return fs_arc_at(arcs[0], at) + (s->sides == 2 ? fs_arc_at(arcs[1], at) : 0);
}

/* Over a stretch on which each side has one arc. */
static void append_stretch(sharing *s, const fs_arc *const arcs[2], double from, double to, int layers)
{
    double curvature = arcs[0]->c[2] + (s->sides == 2 ? arcs[1]->c[2] : 0);
    double sag = curvature * (to - from) * (to - from) / 6;
    double widest = fmax(width_at(s, arcs, from), width_at(s, arcs, to));
    int pieces = sag > s->outline->noise ? (int)ceil(sqrt(sag / fmax(widest, sag) / CHORD_ERROR)) : 1;
    for (int i = 0; i < pieces; i++) {
        fs_tributary share = {.on = &s->around.own->of, .from = from + (to - from) * i / pieces};
        share.to = i + 1 < pieces ? from + (to - from) * (i + 1) / pieces : to;
        for (int end = 0; end < 2; end++)
            share.size[end] =
                (width_at(s, arcs, end ? share.to : share.from) - sag / (pieces * pieces)) / layers;
        append_straight(s, share);
    }
}

/* The shares' positions are along the bearer. What changes within the shortest stretch is passed over. */
static void append_widths(sharing *s)
{
    double length = length_of(s->around.own), shortest = s->outline->shortest, from = 0;
    const fs_arc *arcs[2] = {s->widths[0].arcs, s->widths[1].arcs};
    while (from < length) {
        double at = fmin(from + shortest, (from + length) / 2), to = length;
        int layers = layers_at(s, at, &to);
        for (int side = 0; side < s->sides; side++) {
            while (arcs[side]->to <= at)
                arcs[side]++;
            to = fmin(to, arcs[side]->to);
        }
        if (to > length - shortest)
            to = length;
        append_stretch(s, arcs, from, to, layers);
        from = to;
    }
}

static double along_member(const sharing *s, double along_bearer)
{
    const fs_bearer *own = s->around.own;
    double share = own->share[0] + (own->share[1] - own->share[0]) * along_bearer / length_of(own);
    double x = share * own->of.length, noise = s->outline->noise;
    return x <= noise ? 0 : x >= own->of.length - noise ? own->of.length : x;
}

/* Measures the shares from `first` on along the member, and puts them in its order. */
static void move_to_member(sharing *s, int first)
{
    const fs_bearer *own = s->around.own;
    fs_tributary *items = s->shares->items;
    int count = s->shares->count, backward = own->share[1] < own->share[0];
    double stretch = length_of(own) / (fabs(own->share[1] - own->share[0]) * own->of.length);
    for (int i = first; i < count; i++) {
        fs_tributary old = items[i];
        items[i].from = along_member(s, backward ? old.to : old.from);
        items[i].to = along_member(s, backward ? old.from : old.to);
        if (fabs(old.size[0] - old.size[1]) <= ROUND_OFF * s->outline->size)
            old.size[1] = old.size[0];
        for (int end = 0; end < 2; end++)
            items[i].size[end] =
                stretch * fs_without_noise(old.size[end ^ backward], ROUND_OFF * s->outline->size);
    }
    for (int i = first, j = count - 1; backward && i < j; i++, j--) {
        fs_tributary kept = items[i];
        items[i] = items[j];
        items[j] = kept;
    }
}

static void share_to(sharing *s, const fs_bearer *own)
{
    fs_uv line = fs_uv_span(own->end[0], own->end[1]);
    double breadth = s->span ? fabs(fs_uv_cross(*s->span, line)) : fs_uv_length(line);
    if (own->of.member == FS_FREE_EDGE || breadth <= s->outline->shortest)
        return;
    find_reach(s, own);
    if (s->failed)
        return;
    int first = s->shares->count;
    append_widths(s);
    move_to_member(s, first);
    for (int end = 0; end < 2; end++) {
        double at = along_member(s, end * length_of(own)), area = s->end_area[end];
        if (area > s->outline->shortest * s->outline->shortest)
            append(s, (fs_tributary){&own->of, at, at, {area, area}});
    }
}

/* A share is two triangles, one for the size at either end. */
typedef struct {
    fs_uv centroid;
    double area, mean_area; /* its own, and the mean of the two */
} triangle;

static triangle triangle_of(const fs_tributaries *shares, int index)
{
    const fs_tributary *share = &shares->items[index / 2];
    double length = share->to - share->from, at = share->from + length * (1 + index % 2) / 3;
    double half = length > 0 ? length / 2 : 0.5;
    return (triangle){fs_uv_between(share->on->end[0], share->on->end[1], at / share->on->length),
                      half * share->size[index % 2], half * (share->size[0] + share->size[1]) / 2};
}

/* False if that takes more than rounding can explain. */
static bool restore_centroid(const fs_polygon *outline, fs_tributaries *shares)
{
    double W = 0, Cuu = 0, Cuv = 0, Cvv = 0;
    fs_uv m = {0, 0};
    for (int i = 0; i < 2 * shares->count; i++) {
        triangle t = triangle_of(shares, i);
        W += t.mean_area;
        m = fs_uv_step(m, t.mean_area, t.centroid);
    }
    if (!(W > 0))
        return false;
    m = fs_uv_times(1 / W, m);
    fs_uv r = fs_uv_times(outline->area, fs_uv_span(m, outline->centroid));
    for (int i = 0; i < 2 * shares->count; i++) {
        triangle t = triangle_of(shares, i);
        fs_uv x = fs_uv_span(m, t.centroid);
        r = fs_uv_step(r, -t.area, x);
        Cuu += t.mean_area * x.u * x.u;
        Cuv += t.mean_area * x.u * x.v;
        Cvv += t.mean_area * x.v * x.v;
    }
    double lack = outline->area / W - 1;
    if (fabs(lack) <= ROUND_OFF && fs_uv_length(r) <= ROUND_OFF * W * outline->size)
        return true;
    fs_uv gradient =
        fs_uv_times(1 / (Cuu * Cvv - Cuv * Cuv), (fs_uv){Cvv * r.u - Cuv * r.v, Cuu * r.v - Cuv * r.u});
    for (int i = 0; i < shares->count; i++) {
        double *size = shares->items[i].size, mean = (size[0] + size[1]) / 2;
        for (int end = 0; end < 2; end++) {
            double change =
                lack + fs_uv_dot(gradient, fs_uv_span(m, triangle_of(shares, 2 * i + end).centroid));
            if (!(fabs(change) <= MOST_CORRECTION))
                return false;
            size[end] += change * mean;
        }
    }
    return true;
}

fs_status fs_share_panel(const fs_bearers *bearers, const fs_uv *span, fs_tributaries *shares)
{
    sharing s = {.outline = bearers->outline, .span = span, .shares = shares, .around.all = bearers};
    fs_arena arena = {0};
    fs_extent *boxes;
    if (FS_NEW(&arena, boxes, bearers->count)) {
        for (int i = 0; i < bearers->count; i++)
            boxes[i] = extent_of(&bearers->items[i], 0);
        fs_box_tree_build(&s.tree, boxes, bearers->count, &arena);
    }
    s.failed = arena.failed;
    s.around.near = s.tree.found;
    for (int i = 0; i < bearers->count && !s.failed; i++)
        share_to(&s, &bearers->items[i]);
    fs_lowest_clear(&s.widths[0]);
    fs_lowest_clear(&s.widths[1]);
    fs_lowest_clear(&s.work);
    fs_arena_clear(&arena);
    if (s.failed)
        return FS_NO_MEMORY;
    return restore_centroid(bearers->outline, shares) ? FS_OK : FS_BAD_INPUT;
}
