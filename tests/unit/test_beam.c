/* The member's stiffness, primary forces and field against closed forms. The closed forms are written for the
 * x-y plane, where dv/dx = φ; in the x-z plane every rotation and moment takes the plane's sign. */
#include "check.h"
#include "element/gauss.h"
#include "element/member/field.h"

#include <float.h>

static const double l = 5, E = 2e8, G = 8e7, A = 6e-3, INERTIA = 9e-5, J = 4e-5, ALPHA = 1.2e-5, DEPTH = 0.3;
#define EI (E * INERTIA)

/* To round-off, or for a taper to the accuracy of its integration. */
#define assert_close(actual, expected) assert_near(actual, expected, 1e-11 * fabs((double)(expected)))

static fs_beam prismatic(void)
{
    return (fs_beam){.length = l,
                     .E = E,
                     .G = G,
                     .alpha = ALPHA,
                     .directions = FS_ALL_DIRECTIONS,
                     .section = {.A = A, .Iy = INERTIA, .Iz = INERTIA, .J = J, .hy = DEPTH, .hz = DEPTH}};
}

static fs_beam_load line_load(int direction, double from, double to, double q, double q2)
{
    fs_beam_load load = {.kind = FS_LINE, .from = from, .to = to};
    load.q[direction] = q;
    load.q2[direction] = q2;
    return load;
}

static fs_beam_load point_load(int direction, double at, double value)
{
    fs_beam_load load = {.kind = FS_POINT, .from = at};
    load.q[direction] = value;
    return load;
}

static void stiffness_of(const fs_beam *beam, double k[12][12])
{
    fs_flexibility flexibility = fs_beam_flexibility(beam);
    fs_beam_stiffness(beam, &flexibility, k);
}

static void primary_of(const fs_beam *beam, fs_beam_load load, double R[12])
{
    fs_flexibility flexibility = fs_beam_flexibility(beam);
    fs_beam_primary(beam, &flexibility, &load, 1, R);
}

/* The field of a member whose nodes are held. */
static fs_field held_field(const fs_beam *beam, fs_beam_load load)
{
    double r[12] = {0}, R[12];
    primary_of(beam, load, R);
    fs_field field = {0};
    assert_true(fs_field_fill(&field, beam, &load, 1, r, R));
    return field;
}

static double value_at(const fs_field *field, int quantity, double x, fs_side side)
{
    double values[FS_QUANTITIES];
    fs_field_at(field, x, side, values);
    return values[quantity];
}

static void assert_bending_forces(const double R[12], fs_bending b, double Va, double Ma, double Vb,
                                  double Mb)
{
    assert_close(R[b.w], Va);
    assert_close(R[b.phi], b.sign * Ma);
    assert_close(R[FS_AT_END(b.w)], Vb);
    assert_close(R[FS_AT_END(b.phi)], b.sign * Mb);
}

static void stiffness_is_timoshenkos(void **state)
{
    (void)state;
    for (int with_shear = 0; with_shear < 2; with_shear++) {
        fs_beam beam = prismatic();
        beam.section.Asy = beam.section.Asz = with_shear ? A / 3 : 0;
        double Phi = with_shear ? 12 * EI / (G * A / 3 * l * l) : 0, c = EI / (1 + Phi), k[12][12];
        stiffness_of(&beam, k);
        assert_close(k[FS_U][FS_AT_END(FS_U)], -E * A / l);
        assert_close(k[FS_PHI_X][FS_PHI_X], G * J / l);
        for (int plane = 0; plane < 2; plane++) {
            fs_bending b = fs_bending_about(plane);
            assert_bending_forces(k[b.w], b, 12 * c / (l * l * l), 6 * c / (l * l), -12 * c / (l * l * l),
                                  6 * c / (l * l));
            assert_close(k[b.phi][b.phi], (4 + Phi) * c / l);
            assert_close(k[b.phi][FS_AT_END(b.phi)], (2 - Phi) * c / l);
        }
    }
}

static void releases_and_joints_soften_the_start(void **state)
{
    (void)state;
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        fs_beam hinged = prismatic(), sliding = prismatic(), sprung = prismatic();
        double k[12][12];
        fs_beam_hinge(&hinged, false, true);
        stiffness_of(&hinged, k);
        assert_bending_forces(k[b.w], b, 3 * EI / (l * l * l), 3 * EI / (l * l), -3 * EI / (l * l * l), 0);

        sliding.released[1] = FS_BIT(b.w);
        stiffness_of(&sliding, k);
        assert_close(k[b.phi][b.phi], EI / l);
        assert_close(k[b.w][b.w], 0);

        sprung.joint[0][plane] = 5000; /* in series with 4EI/l */
        stiffness_of(&sprung, k);
        assert_close(k[b.phi][b.phi], 1 / (l / (4 * EI) + 1 / 5000.0));
    }
}

static void primary_forces_are_the_fixed_end_forces(void **state)
{
    (void)state;
    double q = 7, P = 11, a = 2, c = l - a, R[12];
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        fs_beam beam = prismatic();
        primary_of(&beam, line_load(b.w, 0, l, q, q), R);
        assert_bending_forces(R, b, -q * l / 2, -q * l * l / 12, -q * l / 2, q * l * l / 12);
        primary_of(&beam, line_load(b.w, 0, l, 0, q), R);
        assert_bending_forces(R, b, -3 * q * l / 20, -q * l * l / 30, -7 * q * l / 20, q * l * l / 20);
        primary_of(&beam, point_load(b.w, a, P), R);
        assert_bending_forces(R, b, -P * c * c * (l + 2 * a) / (l * l * l), -P * a * c * c / (l * l),
                              -P * a * a * (l + 2 * c) / (l * l * l), P * a * a * c / (l * l));
        primary_of(&beam, line_load(b.w, 0, l / 2, q, q), R);
        assert_bending_forces(R, b, -13 * q * l / 32, -11 * q * l * l / 192, -3 * q * l / 32,
                              5 * q * l * l / 192);

        beam.released[1] = FS_BIT(b.w); /* half of a fixed span of 2l */
        primary_of(&beam, line_load(b.w, 0, l, q, q), R);
        assert_bending_forces(R, b, -q * l, -q * l * l / 3, 0, -q * l * l / 6);
    }
}

static void a_held_member_resists_heat_without_moving(void **state)
{
    (void)state;
    fs_beam beam = prismatic();
    fs_field field = held_field(&beam, (fs_beam_load){.kind = FS_HEAT, .q = {[FS_U] = 20, [FS_W] = 8}});
    assert_close(value_at(&field, FS_FORCE(FS_U), 1, FS_AFTER), -E * A * ALPHA * 20);
    assert_close(value_at(&field, FS_FORCE(FS_PHI_Y), 1, FS_AFTER), -EI * ALPHA * 8 / DEPTH);
    assert_near(value_at(&field, FS_MOVE(FS_W), 2, FS_AFTER), 0, 1e-16);
    fs_field_clear(&field);
}

static void a_propped_cantilever_has_its_extremes_between_stations(void **state)
{
    (void)state;
    double q = 7;
    fs_beam beam = prismatic();
    fs_beam_hinge(&beam, false, true);
    fs_field field = held_field(&beam, line_load(FS_W, 0, l, q, q));
    fs_extremes M = fs_field_extremes(&field, FS_FORCE(FS_PHI_Y), 0);
    assert_close(M.min, -q * l * l / 8);
    assert_close(M.max, 9 * q * l * l / 128);
    assert_close(M.max_at, 5 * l / 8);
    fs_extremes w = fs_field_extremes(&field, FS_MOVE(FS_W), 0);
    assert_close(w.max, (39 + 55 * sqrt(33)) / 65536 * q * pow(l, 4) / EI);
    assert_close(w.max_at, (15 - sqrt(33)) / 16 * l);
    /* The hinged end turns, though its node does not. */
    assert_close(value_at(&field, FS_MOVE(FS_PHI_Y), l, FS_BEFORE), q * l * l * l / (48 * EI));
    fs_field_clear(&field);
}

static void shear_jumps_under_a_point_load(void **state)
{
    (void)state;
    double P = 11, a = 2, c = l - a, As = A / 3;
    fs_beam beam = prismatic();
    beam.section.Asz = As;
    fs_beam_hinge(&beam, true, true);
    fs_field field = held_field(&beam, point_load(FS_W, a, P));
    assert_true(fs_field_piece(&field, a, FS_AFTER)->jump);
    assert_close(value_at(&field, FS_FORCE(FS_W), a, FS_BEFORE), P * c / l);
    assert_close(value_at(&field, FS_FORCE(FS_W), a, FS_AFTER), -P * a / l);
    assert_close(value_at(&field, FS_MOVE(FS_W), a, FS_AFTER),
                 P * a * a * c * c / (3 * EI * l) + P * a * c / (G * As * l));
    fs_field_clear(&field);
}

/* Either end may be the free one. The joint at the other adds a rigid turn. */
static void a_cantilever_on_a_semi_rigid_joint_deflects(void **state)
{
    (void)state;
    double q = 7, joint = 5000;
    for (int plane = 0; plane < 2; plane++) {
        for (int free_end = 0; free_end < 2; free_end++) {
            fs_bending b = fs_bending_about(plane);
            fs_beam beam = prismatic();
            beam.released[free_end] = FS_BIT(b.w) | FS_BIT(b.phi);
            beam.joint[1 - free_end][plane] = joint;
            fs_field field = held_field(&beam, line_load(b.w, 0, l, q, q));
            assert_close(value_at(&field, FS_MOVE(b.w), free_end * l, FS_AFTER),
                         q * pow(l, 4) / (8 * EI) + q * l * l / 2 / joint * l);
            fs_field_clear(&field);
        }
    }
}

/* The depth doubles from the free start: I = I0 (1 + ξ)³, and ∫ ξ²/(1 + ξ)³ dξ = ln 2 - 5/8. */
static void a_tapered_cantilever_follows_its_integrals(void **state)
{
    (void)state;
    double width = 0.2, P = 11, I0 = width * pow(DEPTH, 3) / 12;
    fs_profile profile = {.start = {.shape = FS_RECTANGLE, .width = width, .depth = DEPTH},
                          .width2 = width,
                          .depth2 = 2 * DEPTH};
    fs_beam beam = {.length = l, .E = E, .G = G, .profile = &profile, .directions = FS_ALL_DIRECTIONS};
    fs_flexibility flexibility = fs_beam_flexibility(&beam);
    assert_close(flexibility.delta1, l * log(2) / (E * width * DEPTH));
    assert_close(flexibility.bending[FS_ABOUT_Y].alpha_ba, l * (log(2) - 5.0 / 8) / (E * I0));

    beam.released[0] = FS_BIT(FS_W) | FS_BIT(FS_PHI_Y);
    fs_field field = held_field(&beam, point_load(FS_W, 0, P));
    assert_close(value_at(&field, FS_MOVE(FS_W), 0, FS_AFTER), P * l * l * l * (log(2) - 5.0 / 8) / (E * I0));
    fs_field_clear(&field);
}

/* From -1 to 1, by a linear congruential generator. */
static double next_random(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005u + 1442695040888963407u;
    return (double)(*seed >> 11) * 0x1p-52 - 1;
}

/* The stiffness and the field are two derivations. With R* = R̄* + k* r* from the first, the second must
 * arrive at the end node in every joined direction, and carry no force through a release. */
static void the_field_meets_its_nodes_under_every_release(void **state)
{
    (void)state;
    uint64_t seed = 1;
    int sound = 0;
    for (unsigned releases = 0; releases < 1u << 12; releases++) {
        fs_beam beam = prismatic();
        beam.section.Asy = A / 2;
        beam.released[0] = releases & FS_ALL_DIRECTIONS;
        beam.released[1] = releases >> FS_DIRECTIONS;
        if (fs_beam_loose(&beam))
            continue;
        sound++;
        fs_beam_load loads[] = {
            {.kind = FS_LINE, .from = 1, .to = 4}, {.kind = FS_POINT, .from = 2.5}, {.kind = FS_HEAT}};
        for (int i = 0; i < 3; i++)
            for (int d = 0; d < FS_DIRECTIONS; d++) {
                loads[i].q[d] = 10 * next_random(&seed);
                loads[i].q2[d] = 10 * next_random(&seed);
            }
        double r[12], R[12], k[12][12];
        fs_flexibility flexibility = fs_beam_flexibility(&beam);
        fs_beam_primary(&beam, &flexibility, loads, 3, R);
        fs_beam_stiffness(&beam, &flexibility, k);
        for (int j = 0; j < 12; j++) {
            r[j] = 1e-3 * next_random(&seed);
            for (int i = 0; i < 12; i++)
                R[i] += k[i][j] * r[j];
        }
        fs_field field = {0};
        assert_true(fs_field_fill(&field, &beam, loads, 3, r, R));
        for (int end = 0; end < 2; end++)
            for (int d = 0; d < FS_DIRECTIONS; d++) {
                int index = end ? FS_AT_END(d) : d;
                double force = value_at(&field, FS_FORCE(d), end * l, FS_AFTER);
                assert_near(force, end ? R[index] : -R[index], 1e-11);
                if (FS_HAS(beam.released[end], d))
                    assert_near(force, 0, 1e-11);
                else
                    assert_near(value_at(&field, FS_MOVE(d), end * l, FS_AFTER), r[index], 1e-14);
            }
        fs_field_clear(&field);
    }
    assert_int_equal(sound, 3 * 3 * 10 * 10); /* stretching, twisting, and each plane of bending */
}

static void gauss_rules_are_exact_to_their_degree(void **state)
{
    (void)state;
    static const int counts[] = {2, 3, 6, 10};
    for (int i = 0; i < 4; i++) {
        fs_gauss_rule rule = fs_gauss_exactly(counts[i]);
        for (int power = 0; power < 2 * counts[i]; power++) {
            double sum = 0;
            for (int p = 0; p < rule.count; p++)
                sum += rule.weight[p] * pow(rule.t[p], power);
            assert_near(sum, 1.0 / (power + 1), 2 * DBL_EPSILON);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stiffness_is_timoshenkos),
        cmocka_unit_test(releases_and_joints_soften_the_start),
        cmocka_unit_test(primary_forces_are_the_fixed_end_forces),
        cmocka_unit_test(a_held_member_resists_heat_without_moving),
        cmocka_unit_test(a_propped_cantilever_has_its_extremes_between_stations),
        cmocka_unit_test(shear_jumps_under_a_point_load),
        cmocka_unit_test(a_cantilever_on_a_semi_rigid_joint_deflects),
        cmocka_unit_test(a_tapered_cantilever_follows_its_integrals),
        cmocka_unit_test(the_field_meets_its_nodes_under_every_release),
        cmocka_unit_test(gauss_rules_are_exact_to_their_degree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
