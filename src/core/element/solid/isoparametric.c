#include "element/solid/isoparametric.h"

#include "element/axes.h"

#include <math.h>

/* Gauss-Legendre with 2 or 3 points along each axis. */
static void box_rule(int dimension, int n, fs_solid_quadrature *rule)
{
    double outer = n == 2 ? sqrt(1 / 3.0) : sqrt(3 / 5.0);
    const double xi[3] = {-outer, outer, 0};
    const double weight[2][3] = {{1, 1}, {5 / 9.0, 5 / 9.0, 8 / 9.0}};
    rule->count = dimension == 1 ? n : dimension == 2 ? n * n : n * n * n;
    for (int p = 0; p < rule->count; p++) {
        rule->weight[p] = 1;
        for (int i = 0, rest = p; i < dimension; i++, rest /= n) {
            rule->xi[p][i] = xi[rest % n];
            rule->weight[p] *= weight[n - 2][rest % n];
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

void fs_shape_rule(const fs_solid_shape *shape, bool fine, fs_solid_quadrature *rule)
{
    int dimension = shape->outline->dimension;
    bool quadratic = fs_shape_is_quadratic(shape);
    *rule = (fs_solid_quadrature){0};
    if (!shape->outline->simplex) {
        box_rule(dimension, quadratic ? 3 : 2, rule);
    } else if (dimension == 2 && fine) {
        add_centroid(shape, 9 / 80.0, rule);
        add_orbit(2, (6 - sqrt(15)) / 21, (155 - sqrt(15)) / 2400, rule);
        add_orbit(2, (6 + sqrt(15)) / 21, (155 + sqrt(15)) / 2400, rule);
    } else if (!quadratic) {
        add_centroid(shape, dimension == 2 ? 1 / 2.0 : 1 / 6.0, rule);
    } else if (dimension == 2) {
        add_orbit(2, 1 / 6.0, 1 / 6.0, rule);
    } else {
        add_orbit(3, (5 - sqrt(5)) / 20, 1 / 24.0, rule);
    }
}

void fs_solid_rule(const fs_solid *solid, fs_solid_quadrature *rule)
{
    fs_shape_rule(fs_solid_shape_of(solid->type), solid->state == FS_AXISYMMETRIC, rule);
}

void fs_solid_map(const fs_solid *solid, const double xi[3], fs_mapping *at)
{
    const fs_solid_shape *shape = fs_solid_shape_of(solid->type);
    int dimension = shape->outline->dimension;
    double dN[FS_MAX_SOLID_NODES][3];
    fs_shape_functions(shape, xi, at->N, dN);

    /* J[i] = ∂x/∂ξi, measured from the first node so that a distant origin costs no digits. */
    double J[3][3] = {[2][2] = dimension == 2};
    for (int j = 0; j < dimension; j++) {
        double along[3] = {0};
        for (int a = 1; a < shape->node_count; a++) {
            double x = solid->x[a][j] - solid->x[0][j];
            along[0] += dN[a][0] * x;
            along[1] += dN[a][1] * x;
            along[2] += dN[a][2] * x;
        }
        for (int i = 0; i < 3; i++)
            J[i][j] = along[i];
    }
    double radius = 0;
    for (int a = 0; solid->state == FS_AXISYMMETRIC && a < shape->node_count; a++)
        radius += at->N[a] * solid->x[a][0];
    at->radius = radius;

    double cofactor[3][3];
    for (int i = 0; i < 3; i++)
        fs_cross(J[(i + 1) % 3], J[(i + 2) % 3], cofactor[i]);
    at->det_J = fs_dot(J[0], cofactor[0]);
    at->volume = fabs(at->det_J) * fs_solid_breadth(solid, at->radius);

    double scale = at->det_J == 0 ? 0 : 1 / at->det_J;
    for (int j = 0; j < 3; j++)
        for (int a = 0; a < shape->node_count; a++)
            at->dN[a][j] =
                scale * (dN[a][0] * cofactor[0][j] + dN[a][1] * cofactor[1][j] + dN[a][2] * cofactor[2][j]);
}

double fs_solid_breadth(const fs_solid *solid, double radius)
{
    if (solid->state == FS_AXISYMMETRIC)
        return 2 * M_PI * radius;
    return solid->state == FS_THREE_DIMENSIONAL ? 1 : solid->thickness;
}

double fs_solid_extent(const fs_solid *solid)
{
    double extent = 0;
    for (int i = 0; i < fs_solid_dimension(solid->type); i++) {
        double low = solid->x[0][i], high = low;
        for (int a = 1; a < fs_solid_node_count(solid->type); a++) {
            low = fmin(low, solid->x[a][i]);
            high = fmax(high, solid->x[a][i]);
        }
        extent = fmax(extent, high - low);
    }
    return extent;
}

bool fs_solid_is_on_axis(const fs_solid *solid, double radius)
{
    return fabs(radius) <= 1e-6 * fs_solid_extent(solid);
}
