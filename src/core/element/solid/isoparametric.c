/* The isoparametric mapping: the shape functions N that spread the nodes' displacements also spread their
 * coordinates, from the natural coordinates ξ of a standard triangle, square, tetrahedron or cube.
 *
 *     x = Σ Na(ξ) xa       J = ∂x/∂ξ       ∂N/∂x = J⁻¹ ∂N/∂ξ       dV = |det J| dξ
 *
 * Integrals over the element are sums over Gauss points in ξ. The textbook works with polynomials in x and y
 * instead (hand/triangle.c), which gives the same triangles and tetrahedra while their edges are straight. */
#include "element/solid/isoparametric.h"

#include "element/axes.h"
#include "element/gauss.h"

#include <assert.h>
#include <math.h>

/* The product of Gauss-Legendre rules with n = 2 or 3 points along each axis, on -1 <= ξ <= 1. */
static void box_rule(int dimension, int n, fs_solid_quadrature *rule)
{
    assert(n == 2 || n == 3);
    fs_gauss_rule line = fs_gauss_exactly(n);
    /* Along an axis: the two outer points, exactly opposite, and then the middle one if there are three. */
    double outer = 1 - 2 * line.t[0];
    const double xi[3] = {-outer, outer, 0};
    const double weight[3] = {2 * line.weight[0], 2 * line.weight[0], 2 * line.weight[1]};
    rule->count = 1;
    for (int i = 0; i < dimension; i++)
        rule->count *= n;
    for (int p = 0; p < rule->count; p++) {
        rule->weight[p] = 1;
        int digits = p; /* in base n, they pick a point along each axis */
        for (int i = 0; i < dimension; i++) {
            rule->xi[p][i] = xi[digits % n];
            rule->weight[p] *= weight[digits % n];
            digits /= n;
        }
    }
}

static void add_centroid(const fs_solid_shape *shape, double weight, fs_solid_quadrature *rule)
{
    fs_shape_point(shape, FS_CENTROID, rule->xi[rule->count]);
    rule->weight[rule->count++] = weight;
}

/* One point toward each corner of a simplex, with the other corners' coordinates all equal to L. */
static void add_orbit(int dimension, double L, double weight, fs_solid_quadrature *rule)
{
    for (int corner = 0; corner <= dimension; corner++) {
        for (int i = 0; i < dimension; i++)
            rule->xi[rule->count][i] = i + 1 == corner ? 1 - dimension * L : L;
        rule->weight[rule->count++] = weight;
    }
}

/* A simplex's weights add up to its natural size: 1/2 for the triangle, 1/6 for the tetrahedron. */
void fs_shape_rule(const fs_solid_shape *shape, bool fine, fs_solid_quadrature *rule)
{
    int dimension = shape->outline->dimension;
    bool quadratic = fs_shape_is_quadratic(shape);
    *rule = (fs_solid_quadrature){0};
    if (!shape->outline->simplex) {
        box_rule(dimension, quadratic ? 3 : 2, rule);
    } else if (dimension == 2 && fine) { /* seven points, exact to degree 5 */
        add_centroid(shape, 9 / 80.0, rule);
        add_orbit(2, (6 - sqrt(15)) / 21, (155 - sqrt(15)) / 2400, rule);
        add_orbit(2, (6 + sqrt(15)) / 21, (155 + sqrt(15)) / 2400, rule);
    } else if (!quadratic) { /* degree 1 */
        add_centroid(shape, dimension == 2 ? 1 / 2.0 : 1 / 6.0, rule);
    } else if (dimension == 2) { /* three points, degree 2 */
        add_orbit(2, 1 / 6.0, 1 / 6.0, rule);
    } else { /* four points, degree 2 */
        add_orbit(3, (5 - sqrt(5)) / 20, 1 / 24.0, rule);
    }
}

void fs_solid_rule(const fs_solid *solid, fs_solid_quadrature *rule)
{
    fs_shape_rule(fs_solid_shape_of(solid->type), solid->state == FS_AXISYMMETRIC, rule);
}

/* J[i][j] = ∂xj/∂ξi, with x measured from the first node so that a distant origin costs no digits. A plane
 * element gets a third row and column of the identity, so that the same inverse serves. */
static void find_jacobian(const fs_solid *solid, const fs_solid_shape *shape, double (*dN_dxi)[3],
                          double J[3][3])
{
    int dimension = shape->outline->dimension;
    for (int j = 0; j < dimension; j++) {
        double column[3] = {0};
        for (int a = 1; a < shape->node_count; a++) {
            double x = solid->x[a][j] - solid->x[0][j];
            column[0] += dN_dxi[a][0] * x;
            column[1] += dN_dxi[a][1] * x;
            column[2] += dN_dxi[a][2] * x;
        }
        for (int i = 0; i < 3; i++)
            J[i][j] = column[i];
    }
    if (dimension == 2) {
        J[0][2] = J[1][2] = 0;
        J[2][2] = 1;
    }
}

void fs_solid_map(const fs_solid *solid, const double xi[3], fs_mapping *at)
{
    const fs_solid_shape *shape = fs_solid_shape_of(solid->type);
    double dN_dxi[FS_MAX_SOLID_NODES][3];
    fs_shape_functions(shape, xi, at->N, dN_dxi);

    double radius = 0;
    if (solid->state == FS_AXISYMMETRIC)
        for (int a = 0; a < shape->node_count; a++)
            radius += at->N[a] * solid->x[a][0];
    at->radius = radius;

    /* J⁻¹ = cofactorᵀ / det J. Each row of cofactors is the cross product of J's other two rows. */
    double J[3][3], cofactor[3][3];
    find_jacobian(solid, shape, dN_dxi, J);
    for (int i = 0; i < 3; i++)
        fs_cross(J[(i + 1) % 3], J[(i + 2) % 3], cofactor[i]);
    at->det_J = fs_dot(J[0], cofactor[0]);
    at->volume = fabs(at->det_J) * fs_solid_breadth(solid, at->radius);

    double per_det_J = at->det_J == 0 ? 0 : 1 / at->det_J;
    for (int j = 0; j < 3; j++)
        for (int a = 0; a < shape->node_count; a++)
            at->dN[a][j] = per_det_J * (dN_dxi[a][0] * cofactor[0][j] + dN_dxi[a][1] * cofactor[1][j] +
                                        dN_dxi[a][2] * cofactor[2][j]);
}
