/* One element of each type in each of its states, distorted, against what mechanics demands of it. */
#include "check.h"

#include "base/memory.h"
#include "element/solid/solid.h"

#include <lapacke.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = FS_MAX_SOLID_SIZE };

static int size_of(const fs_solid *solid)
{
    return fs_solid_node_count(solid->type) * fs_solid_dimension(solid->type);
}

/* The unit simplex, or the box from -1 to 1, moved to x = 3. */
static fs_solid regular(fs_solid_type type, fs_stress_state state)
{
    fs_solid solid = {type, state, .E = 1000, .nu = 0.3, .alpha = 1e-3, .density = 2, .thickness = 0.5};
    for (int a = 0; a < fs_solid_node_count(type); a++) {
        fs_shape_point(fs_solid_shape_of(type), a, solid.x[a]);
        solid.x[a][0] += 3;
    }
    return solid;
}

static fs_solid solid_of(fs_solid_type type)
{
    return regular(type, fs_solid_dimension(type) == 3 ? FS_THREE_DIMENSIONAL : FS_PLANE_STRESS);
}

/* Every node is moved, so edges are curved; but a TET10's four points are exact only with straight ones. */
static void distort(fs_solid *solid, unsigned short seed[3])
{
    const fs_outline *outline = fs_solid_shape_of(solid->type)->outline;
    for (int a = 0; a < fs_solid_node_count(solid->type); a++) {
        for (int i = 0; i < outline->dimension; i++) {
            solid->x[a][i] += (erand48(seed) - 0.5) * (outline->simplex ? 0.08 : 0.2);
            if (solid->type == FS_TET10 && a >= 4)
                solid->x[a][i] =
                    (solid->x[outline->edges[a - 4][0]][i] + solid->x[outline->edges[a - 4][1]][i]) / 2;
        }
    }
}

static void mirror(fs_solid *solid)
{
    for (int a = 0; a < fs_solid_node_count(solid->type); a++)
        solid->x[a][1] = -solid->x[a][1];
}

/* Plane elements run both ways round. */
static void for_every_element(void (*check)(const fs_solid *))
{
    unsigned short seed[3] = {1, 2, 3};
    for (fs_solid_type type = 0; type < FS_SOLID_TYPES; type++) {
        bool plane = fs_solid_dimension(type) == 2;
        for (int variant = 0; variant < 12; variant++) {
            fs_solid solid = regular(type, plane ? (fs_stress_state)(variant % 3) : FS_THREE_DIMENSIONAL);
            distort(&solid, seed);
            if (plane && variant % 2)
                mirror(&solid);
            assert_null(fs_solid_fault(&solid));
            check(&solid);
        }
    }
}

static void check_zero_modes(const fs_solid *solid)
{
    int size = size_of(solid), zeros = 0;
    double k[MOST * MOST], eigenvalues[MOST];
    fs_solid_stiffness(solid, k);
    for (int i = 0; i < size; i++)
        for (int j = 0; j < i; j++)
            assert_true(k[i * size + j] == k[j * size + i]);
    assert_int_equal(LAPACKE_dsyev(LAPACK_COL_MAJOR, 'N', 'L', size, k, size, eigenvalues), 0);
    while (fabs(eigenvalues[zeros]) < 1e-13 * eigenvalues[size - 1])
        zeros++;
    assert_int_equal(zeros, solid->state == FS_THREE_DIMENSIONAL ? 6
                            : solid->state == FS_AXISYMMETRIC    ? 1
                                                                 : 3);
    assert_true(eigenvalues[zeros] > 1e-6 * eigenvalues[size - 1]);
}

static void test_only_rigid_motions_cost_no_energy(void **state)
{
    (void)state;
    for_every_element(check_zero_modes);
}

/* r = shift + gradient x */
static void displace(const fs_solid *solid, const double shift[3], double gradient[3][3], double *r)
{
    int dimension = fs_solid_dimension(solid->type);
    for (int n = 0; n < size_of(solid); n++) {
        r[n] = shift[n % dimension];
        for (int j = 0; j < dimension; j++)
            r[n] += gradient[n % dimension][j] * solid->x[n / dimension][j];
    }
}

static void assert_forces(const fs_solid *solid, const double *r, const double *F)
{
    int size = size_of(solid);
    double k[MOST * MOST];
    fs_solid_stiffness(solid, k);
    for (int i = 0; i < size; i++) {
        double force = 0;
        for (int j = 0; j < size; j++)
            force += k[i * size + j] * r[j];
        assert_near(force, F[i], 1e-11);
    }
}

static void assert_stress(const fs_solid *solid, const double *r, double dT, const double *expected)
{
    for (int node = FS_CENTROID; node < fs_solid_node_count(solid->type); node++) {
        double strain[FS_COMPONENTS], stress[FS_COMPONENTS];
        fs_solid_stress(solid, r, dT, node, strain, stress);
        for (int i = 0; i < FS_COMPONENTS; i++)
            assert_near(stress[i], expected[i], 1e-12);
    }
}

static void check_rigid_motion(const fs_solid *solid)
{
    double in_plane = solid->state == FS_AXISYMMETRIC ? 0 : 0.01, r[MOST];
    double turn[3][3] = {{0, -in_plane, 0.02}, {in_plane, 0, -0.03}, {-0.02, 0.03, 0}};
    displace(solid, (double[]){in_plane, 0.02, 0.03}, turn, r);
    assert_forces(solid, r, (double[MOST]){0});
    assert_stress(solid, r, 0, (double[FS_COMPONENTS]){0});
}

static void test_a_rigid_motion_gives_no_force_or_stress(void **state)
{
    (void)state;
    for_every_element(check_rigid_motion);
}

/* The strain under the same pressure p on every face is -p / E times this. */
static double squeeze(const fs_solid *solid)
{
    double nu = solid->nu;
    return solid->state == FS_PLANE_STRESS   ? 1 - nu
           : solid->state == FS_PLANE_STRAIN ? (1 + nu) * (1 - 2 * nu)
                                             : 1 - 2 * nu;
}

static void swell(const fs_solid *solid, double strain, double *r)
{
    displace(solid, (double[3]){0}, (double[3][3]){{strain}, {0, strain}, {0, 0, strain}}, r);
}

static void check_pressure(const fs_solid *solid)
{
    double p = 7, r[MOST], F[MOST] = {0};
    for (int face = 0; face < fs_solid_face_count(solid->type); face++)
        fs_solid_add_face_load(solid, face, (double[3]){0}, p, F);
    swell(solid, -p / solid->E * squeeze(solid), r);
    assert_forces(solid, r, F);
    double across = solid->state == FS_PLANE_STRESS ? 0 : solid->state == FS_PLANE_STRAIN ? 2 * solid->nu : 1;
    assert_stress(solid, r, 0, (double[FS_COMPONENTS]){-p, -p, -p * across});
}

static void test_pressure_all_round_gives_a_uniform_stress(void **state)
{
    (void)state;
    for_every_element(check_pressure);
}

static void check_heat(const fs_solid *solid)
{
    bool restrained = solid->state == FS_PLANE_STRAIN;
    double dT = 5, r[MOST], F[MOST] = {0};
    fs_solid_add_heat(solid, dT, F);
    swell(solid, solid->alpha * dT * (restrained ? 1 + solid->nu : 1), r);
    assert_forces(solid, r, F);
    assert_stress(solid, r, dT,
                  (double[FS_COMPONENTS]){0, 0, restrained ? -solid->E * solid->alpha * dT : 0});
}

static void test_heat_expands_a_free_element_without_stress(void **state)
{
    (void)state;
    for_every_element(check_heat);
}

/* The classical shares of a corner and of a mid-side node. */
static void test_weight_and_traction_are_shared_as_in_the_tables(void **state)
{
    (void)state;
    static const struct {
        double volume, weight[2], area, traction[2];
    } expected[FS_SOLID_TYPES] = {
        [FS_T3] = {0.25, {1 / 3.0}, 0.5, {1 / 2.0}},
        [FS_T6] = {0.25, {0, 1 / 3.0}, 0.5, {1 / 6.0, 2 / 3.0}},
        [FS_Q4] = {2, {1 / 4.0}, 1, {1 / 2.0}},
        [FS_Q8] = {2, {-1 / 12.0, 1 / 3.0}, 1, {1 / 6.0, 2 / 3.0}},
        [FS_TET4] = {1 / 6.0, {1 / 4.0}, 0.5, {1 / 3.0}},
        [FS_TET10] = {1 / 6.0, {-1 / 20.0, 1 / 5.0}, 0.5, {0, 1 / 3.0}},
        [FS_HEX8] = {8, {1 / 8.0}, 4, {1 / 4.0}},
        [FS_HEX20] = {8, {-1 / 8.0, 1 / 6.0}, 4, {-1 / 12.0, 1 / 3.0}},
    };
    for (fs_solid_type type = 0; type < FS_SOLID_TYPES; type++) {
        fs_solid solid = solid_of(type);
        int dimension = fs_solid_dimension(type), corners = fs_solid_corner_count(type);
        double weight[MOST] = {0}, traction[MOST] = {0}, up[3] = {0, 1, 0};
        fs_solid_add_weight(&solid, up, weight);
        fs_solid_add_face_load(&solid, 0, up, 0, traction);
        for (int a = 0; a < fs_solid_node_count(type); a++) {
            bool on_face = solid.x[a][dimension - 1] == solid.x[0][dimension - 1];
            double share = on_face ? expected[type].traction[a >= corners] : 0;
            assert_near(traction[a * dimension + 1], expected[type].area * share, 1e-14);
            assert_near(weight[a * dimension + 1],
                        solid.density * expected[type].volume * expected[type].weight[a >= corners], 1e-14);
        }
    }
}

static double volume_by_weight(const fs_solid *solid)
{
    double F[MOST] = {0}, mass = 0;
    fs_solid_add_weight(solid, (double[3]){0, 1}, F);
    for (int n = 0; n < size_of(solid); n++)
        mass += F[n];
    return mass / solid->density;
}

/* Pappus: the area times the path of its centroid. */
static void test_an_axisymmetric_element_is_the_whole_ring(void **state)
{
    (void)state;
    fs_solid triangle = regular(FS_T3, FS_AXISYMMETRIC), square = regular(FS_Q8, FS_AXISYMMETRIC);
    assert_near(volume_by_weight(&triangle), 0.5 * 2 * M_PI * (3 + 1 / 3.0), 1e-13);
    assert_near(volume_by_weight(&square), 4 * 2 * M_PI * 3, 1e-13);
}

static void test_a_face_is_found_by_its_corners_in_any_order(void **state)
{
    (void)state;
    int nodes[FS_MAX_FACE_NODES];
    int top = fs_solid_find_face(FS_HEX20, (int[]){6, 4, 7, 5}, 4);
    assert_int_equal(fs_solid_face_nodes(FS_HEX20, top, nodes), 8);
    assert_memory_equal(nodes, ((int[]){4, 5, 6, 7, 12, 13, 14, 15}), sizeof nodes);
    assert_int_equal(fs_solid_find_face(FS_Q4, (int[]){0, 3}, 2), 3);
    assert_int_equal(fs_solid_find_face(FS_Q4, (int[]){0, 2}, 2), -1);
    assert_int_equal(fs_solid_find_face(FS_Q8, (int[]){0, 4}, 2), -1);
    assert_int_equal(fs_solid_find_face(FS_TET4, (int[]){0, 1, 1}, 3), -1);
    assert_int_equal(fs_solid_find_face(FS_HEX8, (int[]){0, 1, 2}, 3), -1);
}

static void assert_fault(fs_solid solid, const char *words)
{
    const char *fault = fs_solid_fault(&solid);
    assert_non_null(fault);
    if (!strstr(fault, words))
        fail_msg("\"%s\" does not say \"%s\"", fault, words);
}

static fs_solid moved(fs_solid solid, int node, double x, double y, double z)
{
    memcpy(solid.x[node], (double[]){x, y, z}, sizeof solid.x[node]);
    return solid;
}

static void test_unsound_shapes_are_named(void **state)
{
    (void)state;
    assert_fault(moved(moved(solid_of(FS_Q4), 2, 2, 1, 0), 3, 4, 1, 0), "is folded");
    /* So slightly re-entrant that det J is positive at every Gauss point. */
    assert_fault(moved(solid_of(FS_Q4), 2, 2.95, -0.05, 0), "is folded");
    assert_fault(moved(solid_of(FS_T6), 3, 3.2, 0, 0), "mid-side");
    assert_fault(moved(solid_of(FS_Q4), 2, 3, 0, 0), "is flat at a node");
    assert_fault(moved(solid_of(FS_HEX8), 6, 4, -1, 1), "is flat at a node");
    assert_fault(moved(moved(solid_of(FS_T3), 1, 3.1, 0.3, 0), 2, 3.2, 0.6, 0), "one line");
    assert_fault(moved(solid_of(FS_TET4), 3, 4, 1, 0), "one plane");
    assert_fault((fs_solid){.type = FS_T3}, "is flat");
    assert_fault(moved(solid_of(FS_T3), 1, 1e200, 0, 0), "too large");
    assert_fault(moved(regular(FS_T3, FS_AXISYMMETRIC), 0, -0.01, 0, 0), "negative radius");
    for (fs_solid_type type = FS_TET4; type < FS_SOLID_TYPES; type++) {
        fs_solid solid = solid_of(type);
        mirror(&solid);
        assert_fault(solid, "is inside out");
    }
}

static void test_soundness_depends_on_neither_units_nor_origin(void **state)
{
    (void)state;
    static const double scales[] = {1e-9, 1, 1e9};
    for (fs_solid_type type = 0; type < FS_SOLID_TYPES; type++) {
        for (int s = 0; s < FS_COUNT(scales); s++) {
            fs_solid solid = solid_of(type);
            for (int a = 0; a < FS_MAX_SOLID_NODES; a++)
                for (int i = 0; i < 3; i++)
                    solid.x[a][i] = scales[s] * (1e6 + solid.x[a][i] * (i == 1 ? 1e-4 : 1));
            assert_null(fs_solid_fault(&solid));
        }
    }
}

static double ratio_of(fs_solid solid)
{
    return fs_solid_shape_ratio(&solid);
}

static void test_the_shape_ratio_is_area_over_perimeter_squared(void **state)
{
    (void)state;
    assert_near(ratio_of(moved(solid_of(FS_T3), 2, 3.5, sqrt(0.75), 0)), sqrt(3) / 36, 1e-15);
    assert_near(ratio_of(solid_of(FS_Q8)), 1 / 16.0, 1e-15);
    assert_near(ratio_of(solid_of(FS_HEX20)), 1 / 16.0, 1e-15);
    /* A sliver, whose four faces are all well shaped. */
    assert_true(ratio_of(moved(solid_of(FS_TET4), 3, 4, 1, 0.01)) < 0.002);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_only_rigid_motions_cost_no_energy),
        cmocka_unit_test(test_a_rigid_motion_gives_no_force_or_stress),
        cmocka_unit_test(test_pressure_all_round_gives_a_uniform_stress),
        cmocka_unit_test(test_heat_expands_a_free_element_without_stress),
        cmocka_unit_test(test_weight_and_traction_are_shared_as_in_the_tables),
        cmocka_unit_test(test_an_axisymmetric_element_is_the_whole_ring),
        cmocka_unit_test(test_a_face_is_found_by_its_corners_in_any_order),
        cmocka_unit_test(test_unsound_shapes_are_named),
        cmocka_unit_test(test_soundness_depends_on_neither_units_nor_origin),
        cmocka_unit_test(test_the_shape_ratio_is_area_over_perimeter_squared),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
