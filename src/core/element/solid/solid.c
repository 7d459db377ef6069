/* Displacement elements of linear elasticity. With the nodes' displacements r, the shape functions N and the
 * matrix E of Hooke's law:
 *
 *     u = N r       ε = B r       σ = E (ε - ε0)       k = ∫ Bᵀ E B dV
 *
 * where B holds the derivatives of N, and ε0 is the thermal strain. A load becomes the nodal forces that do
 * the same work. The integrals are sums over the Gauss points of isoparametric.c, with full integration.
 *
 * Source: the textbook's "Finite elements" (docs/method.md): strains (1.20), the stiffness in section 2.5,
 * loads in section 2.8, and axisymmetry in chapter 4. */
#include "element/solid/solid.h"

#include "element/axes.h"
#include "element/solid/isoparametric.h"

#include <assert.h>

/* The mapping at every Gauss point, with `volume` the share that the point stands for. */
typedef struct {
    int count;
    fs_mapping at[FS_MAX_GAUSS_POINTS];
} gauss_points;

static void map_gauss_points(const fs_solid *solid, gauss_points *points)
{
    fs_solid_quadrature rule;
    fs_solid_rule(solid, &rule);
    points->count = rule.count;
    for (int p = 0; p < rule.count; p++) {
        fs_solid_map(solid, rule.xi[p], &points->at[p]);
        points->at[p].volume *= rule.weight[p];
    }
}

/* The block of k that joins nodes a and b: ∫ Baᵀ E Bb dV. For an isotropic E it is λ G + μ Gᵀ + μ tr(G) I,
 * with G = ∫ ∇Na ∇Nbᵀ dV, which saves multiplying out B's zeros. */
static void stiffness_block(const gauss_points *points, fs_lame lame, int a, int b, double block[3][3])
{
    double G[3][3] = {{0}};
    for (const fs_mapping *at = points->at; at < points->at + points->count; at++) {
#pragma GCC unroll 3
        for (int i = 0; i < 3; i++) {
            double weighted = at->volume * at->dN[a][i];
            G[i][0] += weighted * at->dN[b][0];
            G[i][1] += weighted * at->dN[b][1];
            G[i][2] += weighted * at->dN[b][2];
        }
    }
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++)
            block[i][j] = lame.lambda * G[i][j] + lame.mu * G[j][i];
        block[i][i] += lame.mu * (G[0][0] + G[1][1] + G[2][2]);
    }
}

/* What the hoop strain u / x (4.2) adds. */
static void add_hoop_terms(const gauss_points *points, fs_lame lame, int a, int b, double block[3][3])
{
    for (const fs_mapping *at = points->at; at < points->at + points->count; at++) {
        double hoop_a = at->N[a] / at->radius, hoop_b = at->N[b] / at->radius;
        block[0][0] += at->volume * (lame.lambda + 2 * lame.mu) * hoop_a * hoop_b;
        for (int i = 0; i < 2; i++) {
            block[0][i] += at->volume * lame.lambda * hoop_a * at->dN[b][i];
            block[i][0] += at->volume * lame.lambda * at->dN[a][i] * hoop_b;
        }
    }
}

void fs_solid_stiffness(const fs_solid *solid, double *k)
{
    int dimension = fs_solid_dimension(solid->type), nodes = fs_solid_node_count(solid->type);
    int size = dimension * nodes;
    assert((dimension == 3) == (solid->state == FS_THREE_DIMENSIONAL));
    fs_lame lame = fs_lame_constants(solid->state, solid->E, solid->nu);
    gauss_points points;
    map_gauss_points(solid, &points);
    for (int a = 0; a < nodes; a++) {
        for (int b = a; b < nodes; b++) {
            double block[3][3];
            stiffness_block(&points, lame, a, b, block);
            if (solid->state == FS_AXISYMMETRIC)
                add_hoop_terms(&points, lame, a, b, block);
            for (int i = 0; i < dimension; i++) {
                for (int j = 0; j < dimension; j++) {
                    int row = a * dimension + i, column = b * dimension + j;
                    k[row * size + column] = k[column * size + row] = block[i][j];
                }
            }
        }
    }
}

/* F = ∫ Nᵀ ρ g dV */
void fs_solid_add_weight(const fs_solid *solid, const double g[3], double *F)
{
    int dimension = fs_solid_dimension(solid->type), nodes = fs_solid_node_count(solid->type);
    gauss_points points;
    map_gauss_points(solid, &points);
    for (const fs_mapping *at = points.at; at < points.at + points.count; at++)
        for (int a = 0; a < nodes; a++)
            for (int i = 0; i < dimension; i++)
                F[a * dimension + i] += at->N[a] * solid->density * g[i] * at->volume;
}

/* F = ∫ Bᵀ E ε0 dV, where E ε0 is the same normal stress β α ΔT in every direction. */
void fs_solid_add_heat(const fs_solid *solid, double dT, double *F)
{
    int dimension = fs_solid_dimension(solid->type), nodes = fs_solid_node_count(solid->type);
    double stress = fs_lame_constants(solid->state, solid->E, solid->nu).beta * solid->alpha * dT;
    gauss_points points;
    map_gauss_points(solid, &points);
    for (const fs_mapping *at = points.at; at < points.at + points.count; at++) {
        for (int a = 0; a < nodes; a++) {
            for (int i = 0; i < dimension; i++)
                F[a * dimension + i] += at->dN[a][i] * stress * at->volume;
            if (solid->state == FS_AXISYMMETRIC)
                F[a * dimension] += at->N[a] / at->radius * stress * at->volume;
        }
    }
}

/* The face's shape functions at a point, and its normal there, as long as the area per unit of natural
 * area. The normal points outward, unless a plane element runs clockwise. */
static void map_face(const fs_solid *solid, const int *nodes, const double xi[3], double *N, double normal[3])
{
    const fs_solid_shape *face = fs_solid_shape_of(solid->type)->face;
    int dimension = fs_solid_dimension(solid->type);
    /* normal = ∂x/∂ξ × ∂x/∂η. The edge of a plane element has no η, and takes the direction out of the plane.
     */
    double tangent[2][3] = {{0}};
    if (dimension == 2)
        tangent[1][2] = 1;
    double dN[FS_MAX_FACE_NODES][3], radius = 0;
    fs_shape_functions(face, xi, N, dN);
    for (int a = 0; a < face->node_count; a++) {
        const double *x = solid->x[nodes[a]];
        radius += N[a] * x[0];
        for (int t = 0; t < 2; t++)
            for (int i = 0; i < dimension; i++)
                tangent[t][i] += dN[a][t] * (x[i] - solid->x[nodes[0]][i]);
    }
    fs_cross(tangent[0], tangent[1], normal);
    for (int i = 0; i < 3; i++)
        normal[i] *= fs_solid_breadth(solid, radius);
}

static void map_node(const fs_solid *solid, int node, fs_mapping *at)
{
    double xi[3];
    fs_shape_point(fs_solid_shape_of(solid->type), node, xi);
    fs_solid_map(solid, xi, at);
}

/* F = ∫ Nᵀ (traction − pressure n) dA */
void fs_solid_add_face_load(const fs_solid *solid, int face, const double traction[3], double pressure,
                            double *F)
{
    int dimension = fs_solid_dimension(solid->type), nodes[FS_MAX_FACE_NODES];
    int count = fs_solid_face_nodes(solid->type, face, nodes);
    fs_mapping centroid;
    map_node(solid, FS_CENTROID, &centroid);
    bool normal_points_outward = centroid.det_J > 0;
    double along_normal = normal_points_outward ? -pressure : pressure;
    fs_solid_quadrature rule;
    fs_shape_rule(fs_solid_shape_of(solid->type)->face, false, &rule);
    for (int p = 0; p < rule.count; p++) {
        double N[FS_MAX_FACE_NODES], normal[3];
        map_face(solid, nodes, rule.xi[p], N, normal);
        for (int i = 0; i < dimension; i++) {
            double force = rule.weight[p] * (traction[i] * fs_norm(normal) + along_normal * normal[i]);
            for (int a = 0; a < count; a++)
                F[nodes[a] * dimension + i] += N[a] * force;
        }
    }
}

/* εx = ∂u/∂x, γxy = ∂u/∂y + ∂v/∂x and so on. Displacements are taken from the first node's, so a translation
 * gives none. */
static void strain_at(const fs_solid *solid, const fs_mapping *at, const double *r,
                      double strain[FS_COMPONENTS])
{
    int dimension = fs_solid_dimension(solid->type), nodes = fs_solid_node_count(solid->type);
    double gradient[3][3] = {{0}}; /* [i][j] = ∂ui/∂xj */
    double u = 0;                  /* along x: radial, in axisymmetry */
    for (int a = 0; a < nodes; a++) {
        u += at->N[a] * r[a * dimension];
        for (int i = 0; i < dimension; i++)
            for (int j = 0; j < 3; j++)
                gradient[i][j] += (r[a * dimension + i] - r[i]) * at->dN[a][j];
    }
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3; /* xy, yz, zx */
        strain[FS_XX + i] = gradient[i][i];
        strain[FS_XY + i] = gradient[i][j] + gradient[j][i];
    }
    /* On the axis u / x tends to ∂u/∂x. */
    if (solid->state == FS_AXISYMMETRIC)
        strain[FS_ZZ] = fs_solid_is_on_axis(solid, at->radius) ? strain[FS_XX] : u / at->radius;
}

void fs_solid_stress(const fs_solid *solid, const double *r, double dT, int node,
                     double strain[FS_COMPONENTS], double stress[FS_COMPONENTS])
{
    fs_mapping at;
    map_node(solid, node, &at);
    strain_at(solid, &at, r, strain);
    fs_hooke_stress(solid->state, solid->E, solid->nu, solid->alpha * dT, strain, stress);
}

double fs_solid_energy(const fs_solid *solid, double (*stresses)[FS_COMPONENTS])
{
    int nodes = fs_solid_node_count(solid->type);
    /* The integrand is N², which a TET4's single point would miss. */
    fs_solid_quadrature rule;
    fs_solid_type rule_of = solid->type == FS_TET4 ? FS_TET10 : solid->type;
    fs_shape_rule(fs_solid_shape_of(rule_of), true, &rule);
    double energy = 0;
    for (int p = 0; p < rule.count; p++) {
        fs_mapping at;
        fs_solid_map(solid, rule.xi[p], &at);
        double stress[FS_COMPONENTS] = {0};
        for (int a = 0; a < nodes; a++)
            for (int i = 0; i < FS_COMPONENTS; i++)
                stress[i] += at.N[a] * stresses[a][i];
        energy += fs_energy_density(solid->E, solid->nu, stress) * at.volume * rule.weight[p];
    }
    return energy;
}
