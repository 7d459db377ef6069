/* One case solved whole, where results do not add up. Three iterations lie one within the other:
 *
 * - one_way.c finds the slack members, for given axial forces and joints.
 * - A slack member passes no moment, so it is hinged. A support that pulls is let go, and one that is let go
 * but bears is held. Then the case is solved again.
 * - In second order the axial forces N are taken from the last displacements, and (K + K_G(N)) r = F is
 *   solved again, until they stop changing. It starts from first order, and so follows the structure from
 *   where small loads would put it.
 *
 * A taut wire or a hanger has no first-order solution. Its first N come from a structure in which every
 * member is lent a tension T, which stiffens it against sway by T/l. Nothing of T is left in the result. */
#include "base/numeric.h"
#include "solve/analysis/admissible.h"
#include "solve/analysis/bracing.h"
#include "solve/analysis/doubts.h"
#include "solve/analysis/lift_off.h"
#include "solve/analysis/one_way.h"
#include "solve/system/links.h"
#include "solve/system/motion_text.h"

#include <float.h>
#include <string.h>

#define CONVERGED 1e-11 /* change of the axial forces, against the largest */
/* The members' divisions follow their forces in steps, which can keep up a tiny flutter. After half of the
 * iterations this much of it is let pass. */
#define FLUTTER 1e-6
#define FORCE_ERROR (64 * DBL_EPSILON) /* of the terms that make up an axial force */
#define PRELOAD 1e-5                   /* a strain that vibration is taken not to undo: 2 MPa in steel */
enum {
    MOST_AXIAL_ITERATIONS = 100,
    MOST_REJOININGS = 2 /* a member that goes slack whenever it has its joints back stays hinged */
};

typedef struct {
    fs_solver_run *run;
    int load_case;
    fs_one_way_search search;
    /* By member: */
    bool *hinged, *chosen;
    int *rejoinings;
    double *gaps; /* by part, as search.slack is */
    double *link_tension;
    fs_lift_off supports;
    /* Second order only: */
    double *axial, *next_axial; /* as in fs_response */
    fs_beam_column_terms *geometric;
    bool held_by_tension; /* in first order it is a mechanism */
} iteration;

static fs_member_states states_of(const iteration *it)
{
    return (fs_member_states){it->search.slack, it->hinged, it->supports.let_go};
}

static fs_loaded_beam loaded_member(const iteration *it, int m)
{
    const fs_solver_run *run = it->run;
    fs_loaded_beam loaded = {.beam = fs_acting_beam(run->model, states_of(it), m),
                             .flexibility = &run->solution->flexibility[m]};
    fs_load_beam(&run->loading, run->model, m, it->axial[m], &loaded);
    return loaded;
}

/* Hinges the slack members, and gives taut ones their joints back. True if that has changed any. */
static bool update_hinges(iteration *it)
{
    const fs_model *model = it->run->model;
    bool changed = false;
    fs_find_gaps(&it->search, it->gaps);
    for (int m = 0; m < model->member_count; m++) {
        if (!fs_is_jointed_one_way(model, m))
            continue;
        if (it->search.slack[m] && !it->hinged[m]) {
            it->hinged[m] = true;
            changed = true;
        } else if (it->hinged[m] && it->gaps[m] < 0 && it->rejoinings[m] < MOST_REJOININGS) {
            it->hinged[m] = false;
            it->rejoinings[m]++;
            changed = true;
        }
    }
    return changed;
}

static double *kept_axial(const iteration *it)
{
    return it->run->solution->responses[it->load_case].kept_axial;
}

/* One search, and the forces in the constraints that it ends with. *replan: the system must change. */
static fs_status settle(iteration *it, bool *replan)
{
    fs_solver_run *run = it->run;
    fs_status status = fs_settle(&it->search);
    if (status == FS_OK && (run->system.unknowns.shares || it->supports.any))
        status = fs_system_constraint_forces(&run->system, &run->loading, it->search.u, kept_axial(it));
    if (status != FS_OK)
        return status;
    fs_carry_through_links(run->model, run->system.nodal, it->link_tension, NULL);
    *replan = update_hinges(it);
    return it->supports.any ? fs_update_supports(&it->supports, &it->search, replan) : FS_OK;
}

static fs_status settle_in_first_order(iteration *it, bool hinge_all, double lent_tension)
{
    const fs_model *model = it->run->model;
    it->search.placed = false;
    memset(it->search.slack, 0, (size_t)fs_state_count(model));
    memset(it->search.leaned_on, 0, (size_t)fs_state_count(model));
    fs_start_supports(&it->supports, model);
    for (int m = 0; m < model->member_count; m++) {
        it->hinged[m] = hinge_all && fs_is_jointed_one_way(model, m);
        it->rejoinings[m] = hinge_all ? MOST_REJOININGS : 0;
    }
    fs_status status;
    bool replan = false;
    do {
        status = fs_plan_system(it->run, states_of(it));
        it->run->system.structure.lent_tension = lent_tension;
        if (status == FS_OK)
            status = settle(it, &replan);
    } while (status == FS_OK && replan);
    it->run->system.structure.lent_tension = 0;
    if (status == FS_OK)
        fs_note_digits(it->run, it->search.digits);
    return status;
}

static fs_status blame_lifted_supports(const iteration *it)
{
    fs_fault cause = it->run->fault;
    char lifted[440];
    fs_name_slack_supports(it->run->model, it->search.slack, lifted, sizeof lifted);
    if (!lifted[0])
        return FS_UNSTABLE;
    return fs_set_fault(&it->run->fault, FS_UNSTABLE, cause.place,
                        "the structure lifts off (%s), and then %s", lifted, cause.text);
}

static fs_status blame_slack_members(const iteration *it)
{
    fs_member_names slack = fs_name_members(it->run->model, it->search.slack);
    fs_fault cause = it->run->fault;
    if (slack.count > 0)
        fs_set_fault(&it->run->fault, FS_UNSTABLE, cause.place, "with the slack members (%s) gone, %s",
                     slack.text, cause.text);
    return blame_lifted_supports(it);
}

/* About the largest force that the case applies; 0 if it applies none. */
static double largest_force(const iteration *it)
{
    const fs_solver_run *run = it->run;
    const fs_model *model = run->model;
    double largest = 0;
    for (int n = 0; n < model->node_count; n++)
        largest = fmax(largest, fs_norm(run->loading.nodal[n]));
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        int count;
        const fs_beam_load *loads = fs_member_loads(&run->loading, m, &count);
        double R[12];
        fs_beam_primary(&member->beam, &run->solution->flexibility[m], loads, count, R);
        double pulled = member->beam.keeps_length
                            ? 0
                            : fs_one_way_stiffness(run, m) * fs_chord_elongation(member, run->system.imposed);
        largest = fmax(largest, fmax(fmax(fs_norm(R), fs_norm(R + 6)), fabs(pulled)));
    }
    return largest;
}

/* If the structure does not stand as typed, it may with lent tension, or with its one-way members hinged: a
 * rod that is rigidly joined to two pins spins with them. *as_typed says why it did not. */
static fs_status find_first_position(iteration *it, fs_fault *as_typed)
{
    const fs_model *model = it->run->model;
    fs_status status = settle_in_first_order(it, false, 0);
    if (status != FS_UNSTABLE)
        return status;
    blame_slack_members(it);
    *as_typed = it->run->fault;

    bool any_jointed = false;
    for (int m = 0; m < model->member_count; m++)
        any_jointed |= fs_is_jointed_one_way(model, m);
    if (any_jointed)
        status = settle_in_first_order(it, true, 0);

    double tension = it->axial ? largest_force(it) : 0;
    if (status == FS_UNSTABLE && tension > 0) {
        it->held_by_tension = true;
        status = settle_in_first_order(it, false, tension);
        if (status == FS_UNSTABLE && any_jointed)
            status = settle_in_first_order(it, true, tension);
    }
    if (status == FS_UNSTABLE)
        it->run->fault = *as_typed;
    return status;
}

/* X* at the member's start under the displacements in hand. Raises *round_off to its error. */
static double start_force(const iteration *it, int m, double *round_off)
{
    const fs_member *member = &it->run->model->members[m];
    fs_loaded_beam loaded = loaded_member(it, m);
    bool keeps_length = member->beam.keeps_length;
    double k = it->search.slack[m] || keeps_length ? 0 : fs_axial_stiffness(&loaded.beam, loaded.flexibility),
           R[12];
    fs_beam_primary(&loaded.beam, loaded.flexibility, loaded.loads, loaded.load_count, R);
    double terms = fabs(R[FS_U]) + k * fs_norm(it->search.u[member->node[0]]);
    *round_off = fmax(*round_off, FORCE_ERROR * terms);
    return R[FS_U] - (keeps_length ? kept_axial(it)[m] : k * fs_chord_elongation(member, it->search.u));
}

static void find_arm_tensions(const iteration *it, int m, double tension[2])
{
    const fs_member *member = &it->run->model->members[m];
    double k[12][12], r[12], R[12];
    fs_local_stiffness(&it->run->system.structure, m, k);
    fs_local_primary(&it->run->system.structure, &it->run->loading, m, R);
    fs_member_gather(member, it->search.u, r);
    fs_add_secondary(k, r, R);
    fs_arm_tensions(member, R, tension);
}

/* Sets next_axial from the displacements. True if those are the forces that gave them. */
static bool axial_forces_agree(iteration *it, int iterations)
{
    const fs_model *model = it->run->model;
    int count = fs_axial_count(model);
    double round_off = 0, change = 0;
    for (int m = 0; m < model->member_count; m++) {
        it->next_axial[m] = start_force(it, m, &round_off);
        if (fs_is_eccentric(&model->members[m]))
            find_arm_tensions(it, m, it->next_axial + fs_arm_axial(model, m, 0));
    }
    for (int l = 0; l < model->link_count; l++)
        it->next_axial[fs_link_axial(model, l)] = it->link_tension[l];
    for (int s = 0; s < model->spring_count; s++) {
        double force_and_moment[2];
        fs_spring_forces(model, states_of(it), s, it->search.u, force_and_moment);
        it->next_axial[fs_spring_axial(model, s)] = force_and_moment[0];
    }
    for (int i = 0; i < count; i++)
        change = fmax(change, fabs(it->next_axial[i] - it->axial[i]));

    double tolerance = iterations < MOST_AXIAL_ITERATIONS / 2 ? CONVERGED : FLUTTER;
    tolerance = fmax(tolerance, pow(10, -it->run->solution->digits));
    return change <= fmax(tolerance * fs_max_magnitude(it->next_axial, count), round_off);
}

static fs_status find_geometric_terms(iteration *it)
{
    const fs_model *model = it->run->model;
    fs_status worst = FS_OK;
    for (int m = 0; m < model->member_count; m++) {
        fs_loaded_beam loaded = loaded_member(it, m);
        fs_status status = fs_beam_column_find_terms(&loaded, &it->geometric[m]);
        if (status == FS_NO_MEMORY)
            return status;
        if (status == FS_BAD_INPUT)
            return fs_set_fault(&it->run->fault, status, model->members[m].place,
                                "member %s has too many loads along it, or too long a bed, for an accurate "
                                "second order analysis; "
                                "divide it into shorter members",
                                model->members[m].id);
        it->chosen[m] = status == FS_UNSTABLE;
        if (it->chosen[m])
            worst = status;
    }
    if (worst == FS_OK)
        return FS_OK;
    fs_member_names buckled = fs_name_members(model, it->chosen);
    return fs_set_fault(&it->run->fault, worst, buckled.place,
                        buckled.count > 1
                            ? "the load is past buckling: members %s buckle between their ends; "
                              "stiffen them or lessen the load"
                            : "the load is past buckling: member %s buckles between its ends; "
                              "stiffen it or lessen the load",
                        buckled.text);
}

static fs_status settle_in_second_order(iteration *it)
{
    fs_solver_run *run = it->run;
    size_t count = (size_t)fs_axial_count(run->model);
    bool replan = false;
    for (int iterations = 0; iterations <= MOST_AXIAL_ITERATIONS; iterations++) {
        if (axial_forces_agree(it, iterations) && !replan && iterations > 0)
            return FS_OK;
        memcpy(it->axial, it->next_axial, sizeof(double) * count);
        fs_status status = replan ? fs_plan_system(run, states_of(it)) : FS_OK;
        if (status == FS_OK)
            status = find_geometric_terms(it);
        run->system.structure.geometric = it->geometric;
        run->system.structure.axial = it->axial;
        if (status == FS_OK)
            status = settle(it, &replan);
        if (status != FS_OK)
            return status;
    }
    return fs_set_fault(&run->fault, FS_UNSTABLE, FS_NOWHERE,
                        "the second order iteration does not settle, as the load is at or past buckling; "
                        "stiffen the structure or lessen the load");
}

static fs_status iterate(iteration *it)
{
    fs_solver_run *run = it->run;
    fs_fault as_typed = {.place = FS_NOWHERE};
    fs_status status = find_first_position(it, &as_typed);
    if (status != FS_OK || !it->axial)
        return status;
    status = settle_in_second_order(it);
    if (status == FS_UNSTABLE && it->held_by_tension)
        return fs_set_fault(&run->fault, status, as_typed.place,
                            "%s. Second order would let tension hold it, but these loads give too little",
                            as_typed.text);
    if (status == FS_OK && it->held_by_tension)
        fs_note_digits(run, it->search.digits);
    return status == FS_UNSTABLE ? blame_lifted_supports(it) : status;
}

/* Kept lengths that do not fit between the supports may yet do so once some have lifted. */
static fs_status take_and_iterate(iteration *it)
{
    fs_solver_run *run = it->run;
    fs_status status = run->system.lengths ? fs_plan_system(run, FS_AS_TYPED) : FS_OK;
    if (status != FS_OK)
        return status;
    status = fs_take_case(run, run->model, it->load_case);
    if (status != FS_BAD_INPUT || !fs_has_one_way_supports(run->model))
        return status == FS_OK ? iterate(it) : status;

    fs_fault misfit = run->fault;
    it->supports.start_let_go = true;
    status = iterate(it);
    if (status != FS_UNSTABLE)
        return status == FS_OK ? fs_take_case(run, run->model, it->load_case) : status;
    run->fault = misfit;
    return FS_BAD_INPUT;
}

/* A moment may act where only a member that is now hinged held it. */
static fs_status check_loads_are_carried(const iteration *it)
{
    fs_solver_run *run = it->run;
    for (fs_case_loads each = fs_loads_of(run->model, it->load_case); fs_next_load(&each);) {
        const char *fault = fs_load_fault(run->model, &run->system.unknowns, states_of(it), each.load);
        if (fault) {
            fs_set_fault(&run->fault, FS_UNSTABLE, each.load->place, "%s", fault);
            return blame_slack_members(it);
        }
    }
    return FS_OK;
}

static void warn_of_play(iteration *it)
{
    const fs_model *model = it->run->model;
    const fs_case *load_case = &model->cases[it->load_case];
    for (int m = 0; m < model->member_count; m++)
        it->chosen[m] = it->search.leaned_on[m] && !it->search.slack[m];
    fs_member_names names = fs_name_members(model, it->chosen);
    if (names.count > 0)
        fs_warn_of_case(
            it->run, names.place,
            "%s %s: the structure has play between its slack members, and no load pushes it either way; "
            "it is shown leaning on member%s %s, and may as well lean the other way",
            fs_case_kind(load_case), load_case->id, names.s, names.text);
}

static void warn_of_hinges(iteration *it)
{
    const fs_model *model = it->run->model;
    const fs_case *load_case = &model->cases[it->load_case];
    for (int m = 0; m < model->member_count; m++)
        it->chosen[m] = it->hinged[m] && it->gaps[m] < 0;
    fs_member_names names = fs_name_members(model, it->chosen);
    if (names.count > 0)
        fs_warn_of_case(
            it->run, names.place,
            "%s %s: solved with one-way member%s %s hinged at both ends, as with rigid joints the "
            "structure has no steady state; set hinge to both there, or empty `only`",
            fs_case_kind(load_case), load_case->id, names.s, names.text);
}

static fs_status conclude(iteration *it, unsigned char *undefined)
{
    fs_solver_run *run = it->run;
    const fs_model *model = run->model;
    fs_status status = check_loads_are_carried(it);
    if (status != FS_OK)
        return status;
    fs_response *response = &run->solution->responses[it->load_case];
    memcpy(undefined, run->system.unknowns.undefined, (size_t)model->node_count);
    response->is_stable = true;
    response->undefined = undefined;
    response->axial = it->axial;
    if (fs_has_one_way_parts(model)) {
        response->slack = it->search.slack;
        response->hinged = it->hinged;
    }
    run->fault.text[0] = '\0';

    fs_find_gaps(&it->search, it->gaps);
    for (int m = 0; m < model->member_count && fs_case_governs(model, it->load_case); m++)
        run->lacks_preload[m] |= -it->gaps[m] < PRELOAD * model->members[m].beam.length;
    warn_of_play(it);
    warn_of_hinges(it);
    fs_warn_of_idle_supports(&it->supports, &it->search, it->load_case);
    return it->axial ? fs_warn_of_large_movement(run, it->load_case) : FS_OK;
}

fs_status fs_iterate_case(fs_solver_run *run, int load_case)
{
    const fs_model *model = run->model;
    fs_arena *kept = &run->solution->arena, scratch = {0};
    iteration it = {.run = run, .load_case = load_case};
    it.search = (fs_one_way_search){.run = run, .u = run->solution->responses[load_case].displacement};
    unsigned char *undefined;
    FS_NEW(kept, undefined, model->node_count);
    FS_NEW(kept, it.search.slack, fs_state_count(model));
    FS_NEW(kept, it.supports.let_go, model->node_count);
    FS_NEW(&scratch, it.supports.idle, fs_state_count(model));
    FS_NEW(&scratch, it.link_tension, model->link_count);
    FS_NEW(kept, it.hinged, model->member_count);
    FS_NEW(&scratch, it.chosen, model->member_count);
    FS_NEW(&scratch, it.rejoinings, model->member_count);
    FS_NEW(&scratch, it.gaps, fs_state_count(model));
    if (fs_analysis_of(model->analysis)->is_second_order) {
        FS_NEW(kept, it.axial, fs_axial_count(model));
        FS_NEW(&scratch, it.next_axial, fs_axial_count(model));
        FS_NEW(&scratch, it.geometric, model->member_count);
    }
    fs_status status = fs_one_way_reserve(&it.search, &scratch) && !kept->failed ? FS_OK : FS_NO_MEMORY;
    if (status == FS_OK)
        status = take_and_iterate(&it);
    if (status == FS_OK)
        status = conclude(&it, undefined);
    run->system.structure.geometric = NULL;
    run->system.structure.axial = NULL;
    fs_arena_clear(&scratch);
    return status;
}
