/* Whether an element's shape is sound, and how slender it is.
 *
 * The mapping from natural coordinates is one to one only while det J keeps its sign. So det J is sampled
 * over the element: a change of sign is a fold, and a zero is a flat spot. A plane element may run either way
 * round.
 *
 * Slenderness is area / perimeter², (2.17) of the textbook's "Finite elements" (docs/method.md). It is given
 * there for triangles, and applied here to every outline and face. */
#include "base/numeric.h"
#include "element/axes.h"
#include "element/solid/isoparametric.h"
#include "element/solid/solid.h"

#include <float.h>
#include <math.h>
#include <stddef.h>

typedef struct {
    double least, greatest; /* of det J */
    bool crosses_axis;
} jacobian_range;

static void sample_point(const fs_solid *solid, const double xi[3], bool inside, jacobian_range *found)
{
    fs_mapping at;
    fs_solid_map(solid, xi, &at);
    found->least = fmin(found->least, at.det_J);
    found->greatest = fmax(found->greatest, at.det_J);
    /* A node may lie on the axis. A point inside may not, as the hoop strain divides by its radius. */
    if (solid->state == FS_AXISYMMETRIC && at.radius <= 0)
        found->crosses_axis |= inside || !fs_solid_is_on_axis(solid, at.radius);
}

/* Every point where anything is evaluated. The Gauss points alone would miss a re-entrant corner. */
static jacobian_range sample_element(const fs_solid *solid)
{
    const fs_solid_shape *shape = fs_solid_shape_of(solid->type);
    jacobian_range found = {INFINITY, -INFINITY, false};
    fs_solid_quadrature rule;
    fs_solid_rule(solid, &rule);
    for (int p = 0; p < rule.count; p++)
        sample_point(solid, rule.xi[p], true, &found);
    for (int node = FS_CENTROID; node < shape->node_count; node++) {
        double xi[3];
        fs_shape_point(shape, node, xi);
        sample_point(solid, xi, node == FS_CENTROID, &found);
    }
    return found;
}

/* The det J that cannot be told from zero, given the rounding of the coordinates. */
static double zero_determinant(const fs_solid *solid)
{
    int dimension = fs_solid_dimension(solid->type);
    double extent = fs_solid_extent(solid);
    double distance = fs_max_magnitude(solid->x[0], dimension); /* from the origin */
    /* A height is nothing if it is this small beside the element, or within a few roundings of a coordinate.
     */
    double no_height = 1e-11 * extent + 16 * DBL_EPSILON * distance;
    return no_height * pow(extent, dimension - 1);
}

static const char *fold_message(const fs_solid_shape *shape)
{
    if (fs_shape_is_quadratic(shape))
        return "is folded: list its corners in order, then its mid-side nodes in VTK's order, each near the "
               "middle of its edge";
    return "is folded: list its corners in order around it, and keep every angle below 180°";
}

const char *fs_solid_fault(const fs_solid *solid)
{
    bool plane = fs_solid_dimension(solid->type) == 2;
    jacobian_range found = sample_element(solid);
    double zero = zero_determinant(solid);
    if (!isfinite(zero) || !isfinite(found.greatest - found.least))
        return "is too large to compute: check its nodes' coordinates";
    if (found.least < -zero && found.greatest > zero)
        return fold_message(fs_solid_shape_of(solid->type));
    if (found.least >= -zero && found.greatest <= zero)
        return plane ? "is flat: its nodes lie on one line; check their ids and coordinates"
                     : "is flat: its nodes lie in one plane; check their ids and coordinates";
    if (found.least <= zero && found.greatest >= -zero)
        return "is flat at a node: two nodes coincide, an angle is 180°, or a mid-side node is a quarter of "
               "the way along its edge; move the node or mesh again";
    if (!plane && found.greatest < 0)
        return "is inside out: its first face must run counter-clockwise seen from the other nodes; list "
               "the nodes the other way round";
    if (found.crosses_axis)
        return "reaches a negative radius: in an axisymmetric model x is the radius, so keep x >= 0";
    return NULL;
}

typedef struct {
    int count;
    double x[4][3];
} polygon;

/* Area / perimeter². The area is half the cross product of the diagonals; a triangle's fourth corner is its
 * first. */
static double polygon_ratio(const polygon *p)
{
    double diagonal[2][3], twice_area[3], perimeter = 0;
    for (int i = 0; i < 3; i++) {
        diagonal[0][i] = p->x[2][i] - p->x[0][i];
        diagonal[1][i] = p->x[3 % p->count][i] - p->x[1][i];
    }
    fs_cross(diagonal[0], diagonal[1], twice_area);
    for (int a = 0; a < p->count; a++) {
        const double *from = p->x[a], *to = p->x[(a + 1) % p->count];
        perimeter += fs_norm((double[3]){to[0] - from[0], to[1] - from[1], to[2] - from[2]});
    }
    return fs_norm(twice_area) / (2 * perimeter * perimeter);
}

static polygon polygon_of(const fs_solid *solid, const unsigned char *corners, int count)
{
    polygon p = {.count = count};
    for (int a = 0; a < count; a++)
        for (int i = 0; i < fs_solid_dimension(solid->type); i++)
            p.x[a][i] = solid->x[corners[a]][i] - solid->x[0][i];
    return p;
}

/* The triangle that a tetrahedron shows along an edge. A sliver has four good faces, but not these. */
static polygon view_along(const fs_solid *solid, const unsigned char edge[2])
{
    unsigned char seen[4];
    int count = 0;
    for (unsigned char corner = 0; corner < 4; corner++)
        if (corner != edge[1])
            seen[count++] = corner;
    polygon p = polygon_of(solid, seen, 3);
    double along[3];
    for (int i = 0; i < 3; i++)
        along[i] = solid->x[edge[1]][i] - solid->x[edge[0]][i];
    for (int a = 0; a < 3; a++) { /* project onto the plane square to the edge */
        double share = fs_dot(p.x[a], along) / fs_dot(along, along);
        for (int i = 0; i < 3; i++)
            p.x[a][i] -= share * along[i];
    }
    return p;
}

double fs_solid_shape_ratio(const fs_solid *solid)
{
    const fs_outline *outline = fs_solid_shape_of(solid->type)->outline;
    if (outline->dimension == 2) {
        polygon whole = polygon_of(solid, (const unsigned char[]){0, 1, 2, 3}, outline->corner_count);
        return polygon_ratio(&whole);
    }
    double least = INFINITY;
    for (int f = 0; f < outline->face_count; f++) {
        polygon face = polygon_of(solid, outline->faces[f], fs_solid_face_corner_count(solid->type));
        least = fmin(least, polygon_ratio(&face));
    }
    for (int e = 0; outline->simplex && e < outline->edge_count; e++) {
        polygon view = view_along(solid, outline->edges[e]);
        least = fmin(least, polygon_ratio(&view));
    }
    return least;
}
