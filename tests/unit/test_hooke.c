/* Hooke's law, the invariants of stress, the hand-worked triangle and the fit to measured displacements. */
#include "check.h"

#include "element/hand/strain_fit.h"
#include "element/hand/triangle.h"
#include "element/solid/solid.h"

#include <stdlib.h>
#include <string.h>

static void assert_all_near(const double *actual, const double *expected, int count, double tolerance)
{
    for (int i = 0; i < count; i++)
        assert_near(actual[i], expected[i], tolerance);
}

/* E = 2.5 and nu = 0.25 make λ = μ = 1. */
static void test_hookes_matrix_in_each_state(void **state)
{
    (void)state;
    double E[36];
    assert_int_equal(fs_hooke_matrix(FS_PLANE_STRESS, 2.5, 0.25, E), 3);
    assert_all_near(E, (double[]){8 / 3.0, 2 / 3.0, 0, 2 / 3.0, 8 / 3.0, 0, 0, 0, 1}, 9, 1e-15);
    assert_int_equal(fs_hooke_matrix(FS_PLANE_STRAIN, 2.5, 0.25, E), 3);
    assert_all_near(E, (double[]){3, 1, 0, 1, 3, 0, 0, 0, 1}, 9, 1e-15);
    assert_int_equal(fs_hooke_matrix(FS_AXISYMMETRIC, 2.5, 0.25, E), 4);
    assert_all_near(E, (double[]){3, 1, 1, 0, 1, 3, 1, 0, 1, 1, 3, 0, 0, 0, 0, 1}, 16, 1e-15);
    assert_int_equal(fs_hooke_matrix(FS_THREE_DIMENSIONAL, 2.5, 0.25, E), 6);
    double in_space[6][6] = {{3, 1, 1}, {1, 3, 1}, {1, 1, 3}, {[3] = 1}, {[4] = 1}, {[5] = 1}};
    for (int i = 0; i < 6; i++)
        assert_all_near(&E[6 * i], in_space[i], 6, 1e-15);
}

static void test_only_plane_stress_allows_an_incompressible_material(void **state)
{
    (void)state;
    assert_null(fs_hooke_fault(FS_PLANE_STRESS, 1, 0.5));
    assert_non_null(fs_hooke_fault(FS_PLANE_STRAIN, 1, 0.5));
    assert_non_null(fs_hooke_fault(FS_PLANE_STRESS, 1, -1));
    assert_non_null(fs_hooke_fault(FS_THREE_DIMENSIONAL, 0, 0.3));
}

/* Tension of 9 along (1, 2, 2) / 3, whose two zero principal stresses must come out to full precision. */
static void test_the_invariants_of_a_skew_tension(void **state)
{
    (void)state;
    double stress[] = {1, 4, 4, 2, 4, 2}, principal[3];
    fs_principal_stresses(stress, principal);
    assert_all_near(principal, (double[]){9, 0, 0}, 3, 1e-14);
    assert_near(fs_von_mises(stress), 9, 1e-14);
    assert_near(fs_energy_density(200, 0.3, stress), 81 / 400.0, 1e-15);
}

static fs_solid plate_element_8(fs_stress_state state)
{
    return (fs_solid){FS_T3,     state,     {{3.75, 1}, {2.5, 1}, {3.75, 0}},
                      .E = 2e11, .nu = 0.3, .thickness = 0.035};
}

static void test_the_textbooks_element_8(void **state)
{
    (void)state;
    static const double first_row[2][6] = {
        [FS_PLANE_STRESS] = {4.759615e9, 2.5e9, -3.076923e9, -1.346154e9, -1.682692e9, -1.153846e9},
        [FS_PLANE_STRAIN] = {5.451923e9, 3.365385e9, -3.769231e9, -1.346154e9, -1.682692e9, -2.019231e9},
    };
    for (fs_stress_state plane = FS_PLANE_STRESS; plane <= FS_PLANE_STRAIN; plane++) {
        fs_solid solid = plate_element_8(plane);
        double k[36];
        fs_solid_stiffness(&solid, k);
        assert_all_near(k, first_row[plane], 6, 500);
    }
    fs_solid solid = plate_element_8(FS_PLANE_STRESS);
    fs_triangle triangle = fs_triangle_of(&solid);
    assert_near(triangle.volume, 0.021875, 1e-17);
    assert_all_near(triangle.S[3], (double[]){0, 0, 0, 1, 2.5, 1}, 6, 0);
    assert_all_near(triangle.S_inverse[0], (double[]){-3, 0, 3, 0, 1, 0}, 6, 1e-15);
    assert_all_near(triangle.S_inverse[1], (double[]){0.8, 0, -0.8, 0, 0, 0}, 6, 1e-15);
    assert_all_near(triangle.S_inverse[5], (double[]){0, 1, 0, 0, 0, -1}, 6, 1e-15);
}

static void test_the_textbooks_loads_on_element_3(void **state)
{
    (void)state;
    fs_solid solid = {
        FS_T3, FS_PLANE_STRESS, {{0, 0.5}, {1.25, 1}, {0, 1}}, .density = 7800, .thickness = 0.035};
    double F[6] = {0};
    fs_solid_add_weight(&solid, (double[3]){0, -9.81}, F);
    fs_solid_add_face_load(&solid, 1, (double[3]){100 / 0.035, -800 / 0.035}, 0, F);
    assert_all_near(F, (double[]){0, -278.97, 62.5, -778.97, 62.5, -778.97}, 6, 0.005);
}

/* K = (B S⁻¹)ᵀ E B S⁻¹ V, for triangles that run either way round. */
static void test_the_hand_calculation_gives_the_isoparametric_stiffness(void **state)
{
    (void)state;
    unsigned short seed[3] = {4, 5, 6};
    for (int trial = 0; trial < 20; trial++) {
        fs_solid solid = {FS_T3, FS_PLANE_STRAIN, .E = 3, .nu = 0.2, .thickness = 2};
        for (int n = 0; n < 6; n++)
            solid.x[n / 2][n % 2] = 10 * erand48(seed);
        fs_triangle t = fs_triangle_of(&solid);
        double E[36], k[36];
        fs_hooke_matrix(solid.state, solid.E, solid.nu, E);
        fs_solid_stiffness(&solid, k);
        for (int n = 0; n < 36; n++) {
            double by_hand = 0;
            for (int m = 0; m < 9; m++)
                by_hand += t.BS[m / 3][n / 6] * E[m] * t.BS[m % 3][n % 6] * t.volume;
            assert_near(k[n], by_hand, 1e-11 * k[0]);
        }
    }
}

static const fs_measured_point measured[] = {
    {11.3502, -6.2011, 0.0196922, -0.00372062}, {11.3703, -6.0596, 0.0196944, -0.00372568},
    {11.3781, -5.9511, 0.0197015, -0.00373158}, {11.2985, -5.9808, 0.0197015, -0.00373719},
    {11.2001, -6.0015, 0.0197098, -0.00373861}, {11.2832, -6.1143, 0.0197029, -0.00373217},
};

static void fitted_strain(const fs_measured_point *points, int count, double x, double y, double *strain)
{
    fs_strain_fit fit;
    const char *fault;
    assert_int_equal(fs_fit_strains(points, count, &fit, &fault), FS_OK);
    fs_fitted_strain(&fit, x, y, strain);
}

static void test_the_textbooks_measured_plate(void **state)
{
    (void)state;
    double strain[FS_COMPONENTS], stress[FS_COMPONENTS];
    fitted_strain(measured, 6, measured[0].x, measured[0].y, strain);
    assert_all_near(strain, (double[]){-176.99525e-6, -51.376198e-6, 0, 160.907589e-6, 0, 0}, 6, 1e-12);
    fs_hooke_stress(FS_PLANE_STRESS, 2.1e5, 0.3, 0, strain, stress);
    assert_all_near(stress, (double[]){-44.401871, -24.109563, 0, 12.996382, 0, 0}, 6, 1e-6);
    assert_near(strain[FS_ZZ], 0.3 / 2.1e5 * (44.401871 + 24.109563), 1e-11);
}

/* On a 3 by 3 grid the added (3ξ² − 2)(3η² − 2) is orthogonal to every quadratic, so least squares drops it.
 */
static void test_more_points_are_fitted_by_least_squares_far_from_the_origin(void **state)
{
    (void)state;
    fs_measured_point points[9];
    for (int p = 0; p < 9; p++) {
        int xi = p % 3 - 1, eta = p / 3 - 1;
        double noise = (3 * xi * xi - 2) * (3 * eta * eta - 2);
        points[p] =
            (fs_measured_point){1e6 + xi, -1e7 + eta, 2 * xi + xi * eta + noise, 3 * eta * eta - noise};
    }
    double strain[FS_COMPONENTS];
    fitted_strain(points, 9, 1e6 + 0.5, -1e7 + 0.25, strain);
    assert_all_near(strain, (double[]){2.25, 1.5, 0, 0.5}, 4, 1e-13);
}

static void assert_refused(const fs_measured_point *points, int count, const char *words)
{
    fs_strain_fit fit;
    const char *fault = "";
    assert_int_equal(fs_fit_strains(points, count, &fit, &fault), FS_BAD_INPUT);
    assert_non_null(strstr(fault, words));
}

static void test_points_that_fix_no_quadratic_are_refused(void **state)
{
    (void)state;
    fs_measured_point circle[8], two_lines[8], line[8], one_place[8] = {{0}};
    for (int p = 0; p < 8; p++) {
        circle[p] = (fs_measured_point){5 + cos(p), sin(p), p, 0};
        two_lines[p] = (fs_measured_point){p, p % 2, p, 0};
        line[p] = (fs_measured_point){p, 3, p, 0};
    }
    assert_refused(measured, 5, "six points");
    assert_refused(circle, 8, "conic");
    assert_refused(two_lines, 8, "conic");
    assert_refused(line, 8, "conic");
    assert_refused(one_place, 8, "conic");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_hookes_matrix_in_each_state),
        cmocka_unit_test(test_only_plane_stress_allows_an_incompressible_material),
        cmocka_unit_test(test_the_invariants_of_a_skew_tension),
        cmocka_unit_test(test_the_textbooks_element_8),
        cmocka_unit_test(test_the_textbooks_loads_on_element_3),
        cmocka_unit_test(test_the_hand_calculation_gives_the_isoparametric_stiffness),
        cmocka_unit_test(test_the_textbooks_measured_plate),
        cmocka_unit_test(test_more_points_are_fitted_by_least_squares_far_from_the_origin),
        cmocka_unit_test(test_points_that_fix_no_quadratic_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
