/* Shape functions: Na is 1 at node a and 0 at every other node. All are built from the outline's corners and
 * edges by three rules:
 *
 *     triangle, tetrahedron    La at corner a, its area or volume coordinate; 4 La Lb midway along ab
 *     square, cube             a product over the axes, of (1 ± ξ)/2 or, along a node's edge, 1 - ξ²
 *     quadratic elements       each corner then gives up half of the function of each mid-side node beside it
 *
 * This gives the complete linear and quadratic polynomials on triangles and tetrahedra, as in
 * sections 2.3, 3.1 and 3.2 of the textbook's "Finite elements", and the serendipity family on squares and
 * cubes. The textbook's own basis for the 20-node brick, (3.17), is singular; see docs/method.md. */
#include "element/solid/shape_functions.h"

#include <assert.h>
#include <stddef.h>

static const fs_outline line = {
    .dimension = 1,
    .corner_count = 2,
    .edge_count = 1,
    .corners = {{-1}, {1}},
    .edges = {{0, 1}},
};

static const fs_outline triangle = {
    .dimension = 2,
    .simplex = true,
    .corner_count = 3,
    .edge_count = 3,
    .face_count = 3,
    .corners = {{0, 0}, {1, 0}, {0, 1}},
    .edges = {{0, 1}, {1, 2}, {2, 0}},
    .faces = {{0, 1}, {1, 2}, {2, 0}},
};

static const fs_outline quadrilateral = {
    .dimension = 2,
    .corner_count = 4,
    .edge_count = 4,
    .face_count = 4,
    .corners = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}},
    .edges = {{0, 1}, {1, 2}, {2, 3}, {3, 0}},
    .faces = {{0, 1}, {1, 2}, {2, 3}, {3, 0}},
};

static const fs_outline tetrahedron = {
    .dimension = 3,
    .simplex = true,
    .corner_count = 4,
    .edge_count = 6,
    .face_count = 4,
    .corners = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    .edges = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}},
    .faces = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}},
};

static const fs_outline hexahedron = {
    .dimension = 3,
    .corner_count = 8,
    .edge_count = 12,
    .face_count = 6,
    .corners =
        {{-1, -1, -1}, {1, -1, -1}, {1, 1, -1}, {-1, 1, -1}, {-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}},
    .edges = {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}},
    .faces = {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}},
};

static const fs_solid_shape straight_edge = {"L2", &line, 2, NULL};
static const fs_solid_shape curved_edge = {"L3", &line, 3, NULL};

static const fs_solid_shape shapes[FS_SOLID_TYPES] = {
    [FS_T3] = {"T3", &triangle, 3, &straight_edge},
    [FS_T6] = {"T6", &triangle, 6, &curved_edge},
    [FS_Q4] = {"Q4", &quadrilateral, 4, &straight_edge},
    [FS_Q8] = {"Q8", &quadrilateral, 8, &curved_edge},
    [FS_TET4] = {"TET4", &tetrahedron, 4, &shapes[FS_T3]},
    [FS_TET10] = {"TET10", &tetrahedron, 10, &shapes[FS_T6]},
    [FS_HEX8] = {"HEX8", &hexahedron, 8, &shapes[FS_Q4]},
    [FS_HEX20] = {"HEX20", &hexahedron, 20, &shapes[FS_Q8]},
};

const fs_solid_shape *fs_solid_shape_of(fs_solid_type type)
{
    return &shapes[type];
}

bool fs_shape_is_quadratic(const fs_solid_shape *shape)
{
    return shape->node_count > shape->outline->corner_count;
}

const char *fs_solid_type_name(fs_solid_type type)
{
    return shapes[type].name;
}

int fs_solid_node_count(fs_solid_type type)
{
    return shapes[type].node_count;
}

int fs_solid_corner_count(fs_solid_type type)
{
    return shapes[type].outline->corner_count;
}

int fs_solid_dimension(fs_solid_type type)
{
    return shapes[type].outline->dimension;
}

int fs_solid_face_count(fs_solid_type type)
{
    return shapes[type].outline->face_count;
}

int fs_solid_face_corner_count(fs_solid_type type)
{
    return shapes[type].face->outline->corner_count;
}

static bool edge_joins(const unsigned char ends[2], int a, int b)
{
    return (ends[0] == a && ends[1] == b) || (ends[0] == b && ends[1] == a);
}

/* The mid-side node between two neighbouring corners. */
static int node_between(const fs_outline *outline, int a, int b)
{
    int edge = 0;
    while (!edge_joins(outline->edges[edge], a, b)) {
        edge++;
        assert(edge < outline->edge_count);
    }
    return outline->corner_count + edge;
}

int fs_solid_face_nodes(fs_solid_type type, int face, int nodes[FS_MAX_FACE_NODES])
{
    const fs_outline *outline = shapes[type].outline;
    const fs_solid_shape *side = shapes[type].face;
    assert(face >= 0 && face < outline->face_count);
    const unsigned char *corners = outline->faces[face];
    int corner_count = side->outline->corner_count;
    for (int a = 0; a < corner_count; a++)
        nodes[a] = corners[a];
    for (int a = corner_count; a < side->node_count; a++) {
        const unsigned char *ends = side->outline->edges[a - corner_count];
        nodes[a] = node_between(outline, corners[ends[0]], corners[ends[1]]);
    }
    return side->node_count;
}

int fs_solid_find_face(fs_solid_type type, const int *corners, int count)
{
    const fs_outline *outline = shapes[type].outline;
    if (count != fs_solid_face_corner_count(type))
        return -1;
    unsigned wanted = 0; /* the corners as a set, so that their order does not matter */
    for (int a = 0; a < count; a++) {
        if (corners[a] < 0 || corners[a] >= outline->corner_count)
            return -1;
        wanted |= 1u << corners[a];
    }
    for (int face = 0; face < outline->face_count; face++) {
        unsigned found = 0;
        for (int a = 0; a < count; a++)
            found |= 1u << outline->faces[face][a];
        if (found == wanted)
            return face;
    }
    return -1;
}

/* Twice a node's natural coordinate, which is a whole number. */
static inline int doubled_coordinate(const fs_outline *outline, int node, int i)
{
    if (node < outline->corner_count)
        return 2 * outline->corners[node][i];
    const unsigned char *ends = outline->edges[node - outline->corner_count];
    return outline->corners[ends[0]][i] + outline->corners[ends[1]][i];
}

void fs_shape_point(const fs_solid_shape *shape, int node, double xi[3])
{
    const fs_outline *outline = shape->outline;
    for (int i = 0; i < 3; i++) {
        if (node == FS_CENTROID)
            xi[i] = outline->simplex && i < outline->dimension ? 1.0 / outline->corner_count : 0;
        else
            xi[i] = doubled_coordinate(outline, node, i) / 2.0;
    }
}

/* The area or volume coordinates L. */
static void simplex_corners(const fs_outline *outline, const double xi[3], double *N, double (*dN)[3])
{
    N[0] = 1;
    for (int a = 0; a < outline->corner_count; a++)
        dN[a][0] = dN[a][1] = dN[a][2] = 0;
    for (int i = 0; i < outline->dimension; i++) {
        N[0] -= xi[i];
        N[i + 1] = xi[i];
        dN[0][i] = -1;
        dN[i + 1][i] = 1;
    }
}

/* N = 4 La Lb */
static void simplex_middles(const fs_outline *outline, double *N, double (*dN)[3])
{
    for (int edge = 0; edge < outline->edge_count; edge++) {
        int a = outline->edges[edge][0], b = outline->edges[edge][1], m = outline->corner_count + edge;
        N[m] = 4 * N[a] * N[b];
        for (int i = 0; i < 3; i++)
            dN[m][i] = 4 * (dN[a][i] * N[b] + N[a] * dN[b][i]);
    }
}

typedef struct {
    double value, slope;
} factor;

/* A product over the axes: (1 ± ξ) / 2 where the node lies at ±1, and 1 − ξ² where it lies at 0. */
static void box_nodes(const fs_solid_shape *shape, const double xi[3], double *N, double (*dN)[3])
{
    const fs_outline *outline = shape->outline;
    factor factors[3][3]; /* [axis][1 + the node's coordinate]. An axis that the shape lacks gives 1 - 0². */
    for (int i = 0; i < 3; i++) {
        double t = i < outline->dimension ? xi[i] : 0;
        factors[i][0] = (factor){(1 - t) / 2, -0.5};
        factors[i][1] = (factor){1 - t * t, -2 * t};
        factors[i][2] = (factor){(1 + t) / 2, 0.5};
    }
    for (int a = 0; a < shape->node_count; a++) {
        factor x = factors[0][1 + doubled_coordinate(outline, a, 0) / 2];
        factor y = factors[1][1 + doubled_coordinate(outline, a, 1) / 2];
        factor z = factors[2][1 + doubled_coordinate(outline, a, 2) / 2];
        N[a] = x.value * y.value * z.value;
        dN[a][0] = x.slope * y.value * z.value;
        dN[a][1] = x.value * y.slope * z.value;
        dN[a][2] = x.value * y.value * z.slope;
    }
}

/* A corner's linear function is 1/2 at the mid-side nodes beside it; half of each of theirs takes that
 * away. On a box this gives the serendipity basis. */
static void correct_corners(const fs_outline *outline, double *N, double (*dN)[3])
{
    for (int edge = 0; edge < outline->edge_count; edge++) {
        int m = outline->corner_count + edge;
        const double half_N = N[m] / 2;
        const double half_dN[3] = {dN[m][0] / 2, dN[m][1] / 2, dN[m][2] / 2};
        for (int end = 0; end < 2; end++) {
            int a = outline->edges[edge][end];
            N[a] -= half_N;
            dN[a][0] -= half_dN[0];
            dN[a][1] -= half_dN[1];
            dN[a][2] -= half_dN[2];
        }
    }
}

void fs_shape_functions(const fs_solid_shape *shape, const double xi[3], double *N, double (*dN)[3])
{
    const fs_outline *outline = shape->outline;
    bool quadratic = fs_shape_is_quadratic(shape);
    if (outline->simplex) {
        simplex_corners(outline, xi, N, dN);
        if (quadratic)
            simplex_middles(outline, N, dN);
    } else {
        box_nodes(shape, xi, N, dN);
    }
    if (quadratic)
        correct_corners(outline, N, dN);
}
