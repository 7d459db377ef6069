/* The space member's stiffness against the textbook's route through the cantilever's flexibility. */
#include "check.h"
#include "element/hand/cantilever.h"

#include <lapacke.h>

static const double span[3] = {1, -2, 2};
static const fs_beam plain = {.length = 3,
                              .E = 2e8,
                              .G = 8e7,
                              .section = {.A = 6e-3, .Iy = 9e-5, .Iz = 2e-5, .J = 4e-5},
                              .directions = FS_ALL_DIRECTIONS};

/* k = [I, -T]ᵀ B⁻¹ [I, -T]: the start's movement less its share of the end's rigid motion strains the bar. */
static void compare_with_flexibility(const fs_beam *beam)
{
    fs_axes axes = fs_rolled_axes(span, 25);
    double B[6][6], T[6][6], strain[6][12], force[6][12], k[12][12];
    fs_cantilever_B(beam, &axes, B);
    fs_transfer_matrix(span, T);
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < 12; j++)
            force[i][j] = strain[i][j] = j < 6 ? i == j : -T[i][j - 6];
    assert_int_equal(LAPACKE_dposv(LAPACK_ROW_MAJOR, 'U', 6, 12, &B[0][0], 6, &force[0][0], 12), 0);

    fs_flexibility flexibility = fs_beam_flexibility(beam);
    fs_beam_stiffness(beam, &flexibility, k);
    fs_matrix_to_global(&axes, k);
    for (int i = 0; i < 12; i++)
        for (int j = 0; j < 12; j++) {
            double expected = 0;
            for (int m = 0; m < 6; m++)
                expected += strain[m][i] * force[m][j];
            assert_near(k[i][j], expected, 1e-11 * sqrt(k[i][i] * k[j][j]));
        }
}

static void stiffness_is_the_inverse_of_B_carried_to_both_ends(void **state)
{
    (void)state;
    compare_with_flexibility(&plain);
}

static void and_so_it_is_with_shear_deformation(void **state)
{
    (void)state;
    fs_beam beam = plain;
    beam.section.Asy = 1e-3;
    beam.section.Asz = 3e-3;
    compare_with_flexibility(&beam);
}

static void B_and_C_hold_the_cantilevers_closed_forms(void **state)
{
    (void)state;
    fs_axes axes = fs_global_axes();
    double B[6][6], C[6][6];
    fs_cantilever_B(&plain, &axes, B);
    fs_cantilever_C(&plain, &axes, C);
    double l = plain.length, EA = plain.E * plain.section.A, GJ = plain.G * plain.section.J;
    double EIy = plain.E * plain.section.Iy, EIz = plain.E * plain.section.Iz;

    assert_near(B[FS_U][FS_U], l / EA, 1e-15);
    assert_near(B[FS_PHI_X][FS_PHI_X], l / GJ, 1e-15);
    assert_near(B[FS_W][FS_W], l * l * l / (3 * EIy), 1e-15);
    assert_near(B[FS_W][FS_PHI_Y], l * l / (2 * EIy), 1e-15);
    assert_near(B[FS_V][FS_PHI_Z], -l * l / (2 * EIz), 1e-15);

    assert_near(C[FS_U][FS_U], l * l / (2 * EA), 1e-15);
    assert_near(C[FS_PHI_X][FS_PHI_X], l * l / (2 * GJ), 1e-15);
    assert_near(C[FS_V][FS_V], l * l * l * l / (8 * EIz), 1e-15);
    assert_near(C[FS_W][FS_PHI_Y], l * l * l / (3 * EIy), 1e-15);
    assert_near(C[FS_PHI_Y][FS_W], l * l * l / (6 * EIy), 1e-15);
    assert_near(C[FS_PHI_Z][FS_PHI_Z], l * l / (2 * EIz), 1e-15);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stiffness_is_the_inverse_of_B_carried_to_both_ends),
        cmocka_unit_test(and_so_it_is_with_shear_deformation),
        cmocka_unit_test(B_and_C_hold_the_cantilevers_closed_forms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
