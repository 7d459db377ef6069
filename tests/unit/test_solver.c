/* The solver, called on models built in C, against closed forms. EA = 1e6 and EI = 1e4, in the x-y plane. */
#include "check.h"

#include "solve/analysis/eigen.h"
#include "solve/analysis/line_search.h"
#include "solve/recover/forces.h"
#include "solve/system/system.h"

#include <string.h>

#define EA 1e6
#define EI 1e4
enum { ROOM = 8, PINNED = FS_BIT(FS_U) | FS_BIT(FS_V), FIXED = PINNED | FS_BIT(FS_PHI_Z) };

typedef struct {
    fs_model model;
    fs_node nodes[ROOM];
    fs_member members[ROOM];
    fs_load loads[ROOM];
    fs_case load_case;
    fs_term term;
    fs_solution *solution;
    fs_forces forces;
    fs_log log;
} frame;

static const char *const ids[ROOM] = {"0", "1", "2", "3", "4", "5", "6", "7"};

static void start(frame *f, fs_analysis analysis)
{
    *f = (frame){.term = {.factor = 1}};
    f->load_case = (fs_case){.id = "1", .terms = &f->term, .term_count = 1};
    f->model = (fs_model){.space = FS_PLANE_XY,
                          .analysis = analysis,
                          .stations = 4,
                          .modes = 2,
                          .nodes = f->nodes,
                          .members = f->members,
                          .loads = f->loads,
                          .cases = &f->load_case,
                          .case_count = 1};
}

static void add_node(frame *f, double x, double y, unsigned held)
{
    int n = f->model.node_count++;
    f->nodes[n] = (fs_node){.id = ids[n], .x = {x, y}, .held = held};
}

static fs_member *add_beam(frame *f, int from, int to)
{
    int m = f->model.member_count++;
    double dx = f->nodes[to].x[0] - f->nodes[from].x[0], dy = f->nodes[to].x[1] - f->nodes[from].x[1];
    double l = hypot(dx, dy);
    f->members[m] = (fs_member){.id = ids[m],
                                .node = {from, to},
                                .axes = fs_plane_axes(FS_PLANE_XY, dx / l, dy / l),
                                .beam = {.length = l,
                                         .E = 1,
                                         .section = {.A = EA, .Iz = EI},
                                         .directions = fs_space_directions(FS_PLANE_XY)}};
    return &f->members[m];
}

static fs_member *add_bar(frame *f, int from, int to, fs_one_way only)
{
    fs_member *bar = add_beam(f, from, to);
    bar->beam.section.Iz = 0;
    bar->only = only;
    fs_beam_hinge(&bar->beam, true, true);
    return bar;
}

static void add_force(frame *f, int node, double Fx, double Fy)
{
    f->loads[f->model.load_count++] = (fs_load){.kind = FS_NODE_FORCE, .target = node, .value = {Fx, Fy}};
    f->load_case.load_count++;
}

static void solve(frame *f, fs_solver solver)
{
    assert_int_equal(fs_solve(&f->model, &(fs_solve_options){.solver = solver}, &f->solution, &f->log),
                     FS_OK);
    assert_int_equal(fs_forces_fill(&f->forces, f->solution, 0), FS_OK);
}

static double moved(const frame *f, int node, int direction)
{
    return f->solution->responses[0].displacement[node][direction];
}

static void finish(frame *f)
{
    fs_forces_clear(&f->forces);
    fs_solution_free(f->solution);
    fs_log_clear(&f->log);
}

/* 5 long, along x. */
static void cantilever(frame *f, fs_analysis analysis, double Fx, double Fy)
{
    start(f, analysis);
    add_node(f, 0, 0, FIXED);
    add_node(f, 5, 0, 0);
    add_beam(f, 0, 1);
    add_force(f, 1, Fx, Fy);
}

/* Pin-jointed, 4 wide and 3 high, with crossed rods 3 (rising) and 4. */
static void braced_bay(frame *f, fs_analysis analysis, double wind, double weight)
{
    start(f, analysis);
    add_node(f, 0, 0, PINNED);
    add_node(f, 0, 3, 0);
    add_node(f, 4, 3, 0);
    add_node(f, 4, 0, PINNED);
    for (int m = 0; m < 3; m++)
        add_bar(f, m, m + 1, FS_BOTH_WAYS);
    add_bar(f, 0, 2, FS_TENSION_ONLY)->beam.section.A = EA / 1e4;
    add_bar(f, 3, 1, FS_TENSION_ONLY)->beam.section.A = EA / 1e4;
    add_force(f, 1, wind, -weight / 2);
    add_force(f, 2, 0, -weight / 2);
}

static void a_cantilever_on_either_solver(void **state)
{
    (void)state;
    for (fs_solver solver = FS_SOLVER_BAND; solver <= FS_SOLVER_SPARSE; solver++) {
        frame f;
        cantilever(&f, FS_LINEAR, 20, -6);
        solve(&f, solver);
        assert_near(moved(&f, 1, FS_U), 20 * 5 / EA, 1e-16);
        assert_near(moved(&f, 1, FS_V), -6 * 125 / (3 * EI), 1e-14);
        assert_near(f.forces.reaction[0][FS_PHI_Z], 30, 1e-11);
        finish(&f);
    }
}

static void a_cantilever_in_second_order(void **state)
{
    (void)state;
    frame f;
    cantilever(&f, FS_SECOND_ORDER, -400, 1);
    solve(&f, FS_SOLVER_AUTOMATIC);
    double k = sqrt(400 / EI);
    assert_near(moved(&f, 1, FS_V), (tan(5 * k) - 5 * k) / (400 * k), 1e-8);
    assert_near(f.forces.reaction[0][FS_PHI_Z], -tan(5 * k) / k, 1e-5);
    finish(&f);
}

static void eulers_loads(void **state)
{
    (void)state;
    frame f;
    cantilever(&f, FS_BUCKLING, -1, 0);
    solve(&f, FS_SOLVER_AUTOMATIC);
    double euler = M_PI * M_PI * EI / 100;
    assert_int_equal(f.solution->mode_count, 2);
    assert_int_equal(f.solution->modes[0].kind, FS_BUCKLING_MODE);
    assert_near(f.solution->modes[0].value / euler, 1, 1e-5);
    assert_near(f.solution->modes[1].value / euler, 9, 1e-4);
    finish(&f);
}

static void a_mass_on_a_cantilever(void **state)
{
    (void)state;
    frame f;
    cantilever(&f, FS_MODAL, 0, 0);
    f.nodes[1].mass = 2;
    solve(&f, FS_SOLVER_AUTOMATIC);
    const fs_mode *modes = f.solution->modes;
    assert_int_equal(modes[0].kind, FS_VIBRATION_MODE);
    assert_near(2 * M_PI * modes[0].value, sqrt(3 * EI / 125 / 2), 1e-10);
    assert_near(2 * M_PI * modes[1].value, sqrt(EA / 5 / 2), 1e-8);
    assert_near(modes[0].mass_share[FS_V], 1, 1e-12);
    finish(&f);
}

static void a_mechanism_is_refused(void **state)
{
    (void)state;
    frame f;
    cantilever(&f, FS_LINEAR, 1, 0);
    f.nodes[0].held = PINNED;
    assert_int_equal(fs_solve(&f.model, NULL, &f.solution, &f.log), FS_UNSTABLE);
    assert_null(f.solution);
    assert_non_null(strstr(f.log.messages[0].text, "mechanism: node 1"));
    finish(&f);
}

static void tension_holds_that_mechanism_in_second_order(void **state)
{
    (void)state;
    frame f;
    cantilever(&f, FS_SECOND_ORDER, 100, 1);
    f.nodes[0].held = PINNED;
    solve(&f, FS_SOLVER_AUTOMATIC);
    assert_near(moved(&f, 1, FS_V), 1.0 * 5 / 100, 1e-10);
    finish(&f);
}

static void one_of_two_crossed_rods_takes_the_wind(void **state)
{
    (void)state;
    frame f;
    braced_bay(&f, FS_LINEAR, 0.04, 10);
    solve(&f, FS_SOLVER_AUTOMATIC);
    assert_near(f.forces.end[3][FS_U + 6], 0.05, 1e-12);
    assert_true(f.solution->responses[0].slack[4]);
    finish(&f);
}

static void a_bay_with_both_rods_slack_buckles_against_one(void **state)
{
    (void)state;
    frame f;
    braced_bay(&f, FS_BUCKLING, 0, 10);
    solve(&f, FS_SOLVER_AUTOMATIC);
    double sway_stiffness = EA / 1e4 / 5 * 0.8 * 0.8;
    assert_near(f.solution->modes[0].value, sway_stiffness * 3 / 10, 1e-3);
    finish(&f);
}

static void unknowns_follow_a_skew_support(void **state)
{
    (void)state;
    frame f;
    cantilever(&f, FS_LINEAR, 0, 0);
    fs_axes slope = fs_plane_axes(FS_PLANE_XY, 0.6, 0.8);
    f.nodes[1].support_axes = &slope;
    f.nodes[1].held = FS_BIT(FS_V);
    fs_arena arena = {0};
    fs_unknowns unknowns;
    assert_int_equal(fs_number_unknowns(&f.model, FS_AS_TYPED, &arena, &unknowns), FS_OK);
    assert_int_equal(unknowns.count, 2);
    assert_int_equal(fs_code_number(&unknowns, 1, FS_V), FS_HELD);
    double nodal[2][FS_DIRECTIONS] = {{0}, {10, 5}}, x[2];
    fs_gather_unknowns(&unknowns, nodal, x);
    assert_near(x[0], 10, 1e-14);
    fs_scatter_unknowns(&unknowns, x, nodal);
    assert_near(nodal[1][FS_U], 6, 1e-14);
    assert_near(nodal[1][FS_V], 8, 1e-14);
    fs_arena_clear(&arena);
}

static void the_assembled_matrix_is_the_textbooks(void **state)
{
    (void)state;
    frame f;
    cantilever(&f, FS_LINEAR, 0, 0);
    fs_flexibility flexibility = fs_beam_flexibility(&f.members[0].beam);
    fs_system system = {0};
    fs_structure structure = {.model = &f.model, .flexibility = &flexibility};
    assert_int_equal(fs_system_plan(&system, structure, FS_SOLVER_BAND), FS_OK);
    fs_system_assemble(&system);
    double forces[3], work[6];
    fs_matrix_multiply(&system.matrix, (double[]){1, 1, 0}, forces, work);
    assert_near(forces[0], EA / 5, 1e-9);
    assert_near(forces[1], 12 * EI / 125, 1e-9);
    assert_near(forces[2], -6 * EI / 25, 1e-9);
    fs_system_clear(&system);
}

static void the_line_search_stops_in_the_first_hollow(void **state)
{
    (void)state;
    fs_switch_point switches[] = {{5, -9}, {2, 3}};
    /* From a crest: the slope is -2 at t = 2, and then rises by 2 for each unit. */
    assert_near(fs_first_minimum((fs_energy_path){0, -1, 0, switches, 2}), 3, 1e-15);
    assert_near(fs_first_minimum((fs_energy_path){-1, 2, 0, switches, 2}), 0.5, 1e-15);
    assert_true(isinf(fs_first_minimum((fs_energy_path){-20, 1, 0, switches, 2})));
}

/* diag(1, 1, 1/2, 1/2, 1/3, ...) */
static fs_status apply_pairs(void *context, const double *x, double *y)
{
    for (int i = 0; i < *(const int *)context; i++)
        y[i] = x[i] / floor(i / 2.0 + 1);
    return FS_OK;
}

static void repeated_eigenvalues_are_all_found(void **state)
{
    (void)state;
    enum { LARGE = 600, WANTED = 4 };
    static double vectors[WANTED * LARGE];
    for (int size = 20; size <= LARGE; size += LARGE - 20) { /* by LAPACK, then by ARPACK */
        double values[WANTED];
        fs_eigenpairs pairs = {.wanted = WANTED, .values = values, .vectors = vectors};
        assert_int_equal(fs_largest_eigenpairs(&(fs_operator){size, apply_pairs, &size}, &pairs), FS_OK);
        assert_int_equal(pairs.count, WANTED);
        for (int i = 0; i < WANTED; i++)
            assert_near(values[i], i < 2 ? 1 : 0.5, 1e-10);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cantilever_on_either_solver),
        cmocka_unit_test(a_cantilever_in_second_order),
        cmocka_unit_test(eulers_loads),
        cmocka_unit_test(a_mass_on_a_cantilever),
        cmocka_unit_test(a_mechanism_is_refused),
        cmocka_unit_test(tension_holds_that_mechanism_in_second_order),
        cmocka_unit_test(one_of_two_crossed_rods_takes_the_wind),
        cmocka_unit_test(a_bay_with_both_rods_slack_buckles_against_one),
        cmocka_unit_test(unknowns_follow_a_skew_support),
        cmocka_unit_test(the_assembled_matrix_is_the_textbooks),
        cmocka_unit_test(the_line_search_stops_in_the_first_hollow),
        cmocka_unit_test(repeated_eigenvalues_are_all_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
