/* Branch and bound over directions. A vector in the cone of three directions dᵢ is x = Σ λᵢ dᵢ with λᵢ >= 0.
 * Let hᵢ be the reach along each, and p the point where the three planes dᵢ · p = hᵢ meet. Then
 *
 *     |x|² = Σ λᵢ dᵢ · x <= Σ λᵢ hᵢ = x · p,   so   |x| <= |p|
 *
 * The search starts from the eight octants, and halves each cone whose |p| passes the longest vector in hand.
 * Where one vector reaches farthest along all three directions, p is that vector, and the cone is done. */
#include "element/farthest_point.h"

#include "element/axes.h"

#include <math.h>

static const double NARROWEST = 1e-5; /* rad: within so narrow a cone, reach and length differ by 1e-10 */
static const double AGREEMENT = 1e-10;

typedef struct {
    double d[3], h;
} edge;

typedef struct {
    fs_reach *reach;
    void *context;
    double longest, tie;
} search;

static edge edge_along(search *s, const double direction[3])
{
    edge e;
    for (int i = 0; i < 3; i++)
        e.d[i] = direction[i] / fs_norm(direction);
    e.h = s->reach(s->context, e.d, &s->longest);
    return e;
}

/* |p|, by Cramer's rule. */
static double bound_of(const edge cone[3])
{
    double p[3] = {0}, normal[3];
    for (int i = 0; i < 3; i++) {
        fs_cross(cone[(i + 1) % 3].d, cone[(i + 2) % 3].d, normal);
        for (int k = 0; k < 3; k++)
            p[k] += cone[i].h * normal[k];
    }
    return fs_norm(p) / fabs(fs_dot(cone[2].d, normal));
}

static void search_cone(search *s, const edge cone[3])
{
    int opposite = 0; /* the widest side */
    double cosine[3], highest = fmax(cone[0].h, fmax(cone[1].h, cone[2].h));
    for (int i = 0; i < 3; i++) {
        cosine[i] = fs_dot(cone[(i + 1) % 3].d, cone[(i + 2) % 3].d);
        opposite = cosine[i] < cosine[opposite] ? i : opposite;
    }
    /* A p far outside the cone is a poor bound; the cone's width gives another. */
    double bound = fmin(bound_of(cone), highest / sqrt((1 + 2 * cosine[opposite]) / 3));
    if (!(bound > s->longest * (1 + AGREEMENT) + s->tie) || cosine[opposite] > cos(NARROWEST))
        return;
    const edge *a = &cone[(opposite + 1) % 3], *b = &cone[(opposite + 2) % 3];
    edge middle = edge_along(s, (double[]){a->d[0] + b->d[0], a->d[1] + b->d[1], a->d[2] + b->d[2]});
    search_cone(s, (edge[]){cone[opposite], *a, middle});
    search_cone(s, (edge[]){cone[opposite], middle, *b});
}

double fs_farthest(fs_reach *reach, void *context, double floor, double tie)
{
    search s = {reach, context, floor, tie};
    edge axes[3][2];
    for (int axis = 0; axis < 3; axis++)
        for (int way = 0; way < 2; way++) {
            double direction[3] = {0};
            direction[axis] = way ? -1 : 1;
            axes[axis][way] = edge_along(&s, direction);
        }
    for (int octant = 0; octant < 8; octant++)
        search_cone(&s, (edge[]){axes[0][octant & 1], axes[1][octant >> 1 & 1], axes[2][octant >> 2]});
    return s.longest;
}
