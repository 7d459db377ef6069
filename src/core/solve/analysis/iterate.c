/* One case solved whole: the slack members and the axial forces are iterated until they agree with the
 * displacements that they give. */
#include "solve/analysis/one_way.h"

#include <float.h>
#include <string.h>

#define CONVERGED 1e-11 /* change of the axial forces, against the largest */
enum { MOST_AXIAL_ITERATIONS = 100 };

typedef struct {
    fs_solver_run *run;
    fs_one_way_search search;   /* its `slack` is NULL without one-way members */
    double *axial, *next_axial; /* second order only */
    fs_tangent *tangent;
    int axial_iterations;
} iteration;

static fs_loaded_beam loaded_member(const iteration *it, int m)
{
    fs_loaded_beam loaded = {.beam = fs_acting_beam(it->run->model, it->search.slack, m),
                             .flexibility = &it->run->solution->flexibility[m],
                             .X = it->axial[m]};
    loaded.loads = fs_member_loads(&it->run->loading, m, &loaded.load_count);
    return loaded;
}

static fs_status find_tangent(iteration *it, int m)
{
    const fs_member *member = &it->run->model->members[m];
    fs_loaded_beam loaded = loaded_member(it, m);
    fs_status status = fs_beam_column_tangent(&loaded, &it->tangent[m]);
    if (status == FS_UNSTABLE)
        fs_set_fault(
            &it->run->fault, status, member->place,
            "the load is past buckling: member %s buckles between its ends; stiffen it or lessen the "
            "load",
            member->id);
    if (status == FS_BAD_INPUT)
        fs_set_fault(&it->run->fault, status, member->place,
                     "member %s has too many loads along it for an accurate second order analysis; divide it "
                     "into shorter members",
                     member->id);
    return status;
}

static fs_status factor_deflected(iteration *it)
{
    fs_solver_run *run = it->run;
    for (int m = 0; m < run->model->member_count; m++) {
        fs_status status = find_tangent(it, m);
        if (status != FS_OK)
            return status;
    }
    run->system.structure.tangent = it->tangent;
    run->system.structure.axial = it->axial;
    fs_system_assemble(&run->system);
    fs_status status = fs_factor_compute(&run->system.factor, &run->system.matrix);
    if (status == FS_UNSTABLE)
        fs_set_fault(&run->fault, status, FS_NOWHERE,
                     "the load is past buckling, so the structure is unstable; set analysis to buckling to "
                     "see the factor and the shape");
    return status;
}

static double start_force(const iteration *it, int m, double *round_off)
{
    const fs_member *member = &it->run->model->members[m];
    fs_loaded_beam loaded = loaded_member(it, m);
    double k[12][12], R[12];
    fs_beam_stiffness(&loaded.beam, loaded.flexibility, k);
    fs_beam_primary(&loaded.beam, loaded.flexibility, loaded.loads, loaded.load_count, R);
    double terms = fabs(R[FS_U]) + k[FS_U][FS_U] * fs_norm(it->search.u[member->node[0]]);
    *round_off = fmax(*round_off, 64 * DBL_EPSILON * terms);
    return R[FS_U] - k[FS_U][FS_U] * fs_chord_elongation(member, it->search.u);
}

/* Takes the axial forces from the displacements, unless they have stopped changing: then it returns true. */
static bool update_axial_forces(iteration *it)
{
    const fs_model *model = it->run->model;
    int count = model->member_count + model->spring_count;
    double largest = 0, change = 0, round_off = 0, *next = it->next_axial;
    for (int i = 0; i < count; i++) {
        double spring[2];
        if (i >= model->member_count)
            fs_spring_forces(&model->springs[i - model->member_count], it->search.u, spring);
        next[i] = i < model->member_count ? start_force(it, i, &round_off) : spring[0];
        largest = fmax(largest, fabs(next[i]));
        change = fmax(change, fabs(next[i] - it->axial[i]));
    }
    /* The members' divisions follow their forces in steps, which can keep up a tiny flutter. */
    double tolerance = it->axial_iterations < MOST_AXIAL_ITERATIONS / 2 ? CONVERGED : 1e-6;
    tolerance = fmax(tolerance, pow(10, -it->run->solution->digits));
    if (it->axial_iterations++ > 0 && change <= fmax(tolerance * largest, round_off))
        return true;
    memcpy(it->axial, next, sizeof(double) * (size_t)count);
    return false;
}

/* Solves once. *new_state says whether the slack members have changed, before and after. */
static fs_status step(iteration *it, bool *new_state)
{
    fs_solver_run *run = it->run;
    fs_status status = *new_state ? fs_prepare_system(run, it->search.slack) : FS_OK;
    if (status == FS_UNSTABLE && it->search.slack)
        return fs_catch_mechanism(&it->search);
    if (status == FS_OK && it->axial && it->axial_iterations > 0)
        status = factor_deflected(it);
    if (status == FS_OK)
        status = fs_system_solve(&run->system, &run->loading, it->search.r, it->search.u);
    *new_state = false;
    return status == FS_OK && it->search.slack ? fs_switch_members(&it->search, new_state) : status;
}

static fs_status iterate(iteration *it)
{
    const fs_model *model = it->run->model;
    const fs_structure *left = &it->run->system.structure;
    for (bool new_state = left->slack || left->tangent; it->axial_iterations <= MOST_AXIAL_ITERATIONS;) {
        fs_status status = step(it, &new_state);
        if (status != FS_OK || (!new_state && (!it->axial || update_axial_forces(it))))
            return status;
        for (int m = 0; new_state && it->axial && m < model->member_count; m++)
            it->axial[m] = it->search.slack[m] ? 0 : it->axial[m];
    }
    return fs_set_fault(&it->run->fault, FS_UNSTABLE, FS_NOWHERE,
                        "the second order iteration does not settle, as the load is at or past buckling; "
                        "stiffen the structure or lessen the load");
}

fs_status fs_iterate_case(fs_solver_run *run, int load_case)
{
    const fs_model *model = run->model;
    fs_response *response = &run->solution->responses[load_case];
    fs_arena *kept = &run->solution->arena, scratch = {0};
    iteration it = {.run = run, .search = {.run = run, .u = response->displacement, .just_taut = -1}};
    unsigned char *undefined;
    FS_NEW(kept, undefined, model->node_count);
    FS_NEW(&scratch, it.search.r, run->solution->unknowns.count);
    if (fs_has_one_way_members(model)) {
        FS_NEW(kept, it.search.slack, model->member_count);
        FS_NEW(&scratch, it.search.motion, model->node_count);
    }
    if (model->analysis == FS_SECOND_ORDER) {
        FS_NEW(kept, it.axial, model->member_count + model->spring_count);
        FS_NEW(&scratch, it.next_axial, model->member_count + model->spring_count);
        FS_NEW(&scratch, it.tangent, model->member_count);
    }
    fs_status status = kept->failed || scratch.failed ? FS_NO_MEMORY : FS_OK;
    if (status == FS_OK)
        status = fs_loading_fill(&run->loading, model, load_case);
    if (status == FS_OK)
        status = iterate(&it);
    if (status == FS_OK && it.search.slack)
        status = fs_conclude_one_way(&it.search, load_case);
    if (status == FS_OK) {
        memcpy(undefined, run->system.unknowns.undefined, (size_t)model->node_count);
        *response = (fs_response){true, response->displacement, undefined, it.search.slack, it.axial};
        run->fault.text[0] = '\0';
    }
    fs_arena_clear(&scratch);
    return status;
}
