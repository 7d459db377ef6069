/* One case solved whole, where results do not add up. Three iterations lie one within the other:
 *
 * - one_way.c finds the slack members, for given axial forces and joints.
 * - A slack member passes no moment, so it is hinged, and the case is solved again.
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
#include "solve/analysis/one_way.h"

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
    double *gaps;
    /* Second order only: */
    double *axial, *next_axial; /* as in fs_response */
    fs_beam_column_terms *geometric;
    bool held_by_tension; /* in first order it is a mechanism */
} iteration;

static fs_member_states states_of(const iteration *it)
{
    return (fs_member_states){it->search.slack, it->hinged};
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

static fs_status settle_in_first_order(iteration *it, bool hinge_all, double lent_tension)
{
    const fs_model *model = it->run->model;
    it->search.placed = false;
    for (int m = 0; m < model->member_count; m++) {
        it->search.slack[m] = it->search.leaned_on[m] = false;
        it->hinged[m] = hinge_all && fs_is_jointed_one_way(model, m);
        it->rejoinings[m] = hinge_all ? MOST_REJOININGS : 0;
    }
    fs_status status;
    do {
        status = fs_plan_system(it->run, states_of(it));
        it->run->system.structure.lent_tension = lent_tension;
        if (status == FS_OK)
            status = fs_settle(&it->search);
    } while (status == FS_OK && update_hinges(it));
    it->run->system.structure.lent_tension = 0;
    if (status == FS_OK)
        fs_note_digits(it->run, it->search.digits);
    return status;
}

static fs_status blame_slack_members(const iteration *it)
{
    fs_member_names slack = fs_name_members(it->run->model, it->search.slack);
    fs_fault cause = it->run->fault;
    if (slack.count == 0)
        return FS_UNSTABLE;
    return fs_set_fault(&it->run->fault, FS_UNSTABLE, cause.place, "with the slack members (%s) gone, %s",
                        slack.text, cause.text);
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
        double pulled = fs_one_way_stiffness(run, m) * fs_chord_elongation(member, run->loading.settlement);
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
    double k = it->search.slack[m] ? 0 : fs_axial_stiffness(&loaded.beam, loaded.flexibility), R[12];
    fs_beam_primary(&loaded.beam, loaded.flexibility, loaded.loads, loaded.load_count, R);
    double terms = fabs(R[FS_U]) + k * fs_norm(it->search.u[member->node[0]]);
    *round_off = fmax(*round_off, FORCE_ERROR * terms);
    return R[FS_U] - k * fs_chord_elongation(member, it->search.u);
}

/* Sets next_axial from the displacements. True if those are the forces that gave them. */
static bool axial_forces_agree(iteration *it, int iterations)
{
    const fs_model *model = it->run->model;
    int count = model->member_count + model->spring_count;
    double round_off = 0, change = 0;
    for (int m = 0; m < model->member_count; m++)
        it->next_axial[m] = start_force(it, m, &round_off);
    for (int s = 0; s < model->spring_count; s++) {
        double force_and_moment[2];
        fs_spring_forces(&model->springs[s], it->search.u, force_and_moment);
        it->next_axial[model->member_count + s] = force_and_moment[0];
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
            return fs_set_fault(
                &it->run->fault, status, model->members[m].place,
                "member %s has too many loads along it for an accurate second order analysis; "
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
    size_t count = (size_t)run->model->member_count + (size_t)run->model->spring_count;
    for (int iterations = 0; iterations <= MOST_AXIAL_ITERATIONS; iterations++) {
        bool rehinged = update_hinges(it);
        if (axial_forces_agree(it, iterations) && !rehinged && iterations > 0)
            return FS_OK;
        memcpy(it->axial, it->next_axial, sizeof(double) * count);
        fs_status status = rehinged ? fs_plan_system(run, states_of(it)) : FS_OK;
        if (status == FS_OK)
            status = find_geometric_terms(it);
        run->system.structure.geometric = it->geometric;
        run->system.structure.axial = it->axial;
        if (status == FS_OK)
            status = fs_settle(&it->search);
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
    return status;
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
    if (fs_has_one_way_members(model)) {
        response->slack = it->search.slack;
        response->hinged = it->hinged;
    }
    run->fault.text[0] = '\0';

    fs_find_gaps(&it->search, it->gaps);
    for (int m = 0; m < model->member_count && fs_case_governs(model, it->load_case); m++)
        run->lacks_preload[m] |= -it->gaps[m] < PRELOAD * model->members[m].beam.length;
    warn_of_play(it);
    warn_of_hinges(it);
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
    FS_NEW(kept, it.search.slack, model->member_count);
    FS_NEW(kept, it.hinged, model->member_count);
    FS_NEW(&scratch, it.chosen, model->member_count);
    FS_NEW(&scratch, it.rejoinings, model->member_count);
    FS_NEW(&scratch, it.gaps, model->member_count);
    if (fs_analysis_of(model->analysis)->is_second_order) {
        FS_NEW(kept, it.axial, model->member_count + model->spring_count);
        FS_NEW(&scratch, it.next_axial, model->member_count + model->spring_count);
        FS_NEW(&scratch, it.geometric, model->member_count);
    }
    fs_status status = fs_one_way_reserve(&it.search, &scratch) && !kept->failed ? FS_OK : FS_NO_MEMORY;
    if (status == FS_OK)
        status = fs_loading_fill(&run->loading, model, load_case);
    if (status == FS_OK)
        status = iterate(&it);
    if (status == FS_OK)
        status = conclude(&it, undefined);
    run->system.structure.geometric = NULL;
    run->system.structure.axial = NULL;
    fs_arena_clear(&scratch);
    return status;
}
