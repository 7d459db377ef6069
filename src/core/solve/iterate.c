/* One case solved whole: the slack members and the axial forces are iterated until they agree with the
 * displacements that they give. */
#include "solve/admissible.h"
#include "solve/analysis.h"

#include "base/text.h"

#include <float.h>
#include <stdint.h>
#include <string.h>

#define CONVERGED 1e-11  /* change of the axial forces, against the largest */
#define NO_GAP 1e-10     /* a one-way member's change of length, against the largest movement */
#define SLACK_SHARE 1e-6 /* stiffness lent to slack members, to see which way a mechanism falls */
enum { MOST_ITERATIONS = 400, MOST_AXIAL_ITERATIONS = 100 };

typedef struct {
    fs_solver_run *run;
    int load_case;
    fs_response *response;
    bool *slack;
    double *axial, *r;
    fs_tangent *tangent;
    bool deflected;     /* the axial forces are in use */
    bool one_at_a_time; /* since the slack members first came round again */
    uint64_t states[MOST_ITERATIONS];
    int state_count, axial_iterations;
    fs_arena scratch;
} iteration;

static fs_loaded_bar loaded_member(const iteration *it, int m)
{
    fs_loaded_bar loaded = {.bar = fs_acting_bar(it->run->model, it->slack, m),
                            .flexibility = &it->run->solution->flexibility[m],
                            .X = it->axial ? it->axial[m] : 0};
    loaded.loads = fs_member_loads(&it->run->loading, m, &loaded.load_count);
    return loaded;
}

static fs_status solve_system(iteration *it)
{
    fs_system *system = &it->run->system;
    fs_system_load(system, &it->run->loading, it->r);
    fs_status status = fs_factor_solve(&system->factor, FS_BOTH, it->r, 1);
    fs_system_displacements(system, &it->run->loading, it->r, it->response->displacement);
    return status;
}

static fs_status factor_deflected(iteration *it)
{
    fs_solver_run *run = it->run;
    for (int m = 0; m < run->model->member_count; m++) {
        const fs_member *member = &run->model->members[m];
        fs_loaded_bar loaded = loaded_member(it, m);
        fs_status status = fs_beam_column_tangent(&loaded, &it->tangent[m]);
        if (status == FS_UNSTABLE)
            return fs_set_fault(&run->fault, status, member->place,
                                "the load is past buckling: member %s buckles between its ends; stiffen it "
                                "or lessen the load",
                                member->id);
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

static fs_status solve_with_soft_members(iteration *it)
{
    fs_solver_run *run = it->run;
    fs_structure structure = {.model = run->model,
                              .flexibility = run->solution->flexibility,
                              .slack = it->slack,
                              .slack_share = SLACK_SHARE};
    fs_status status = fs_system_plan(&run->system, structure, run->options);
    if (status == FS_OK) {
        fs_system_assemble(&run->system);
        status = fs_factor_compute(&run->system.factor, &run->system.matrix);
    }
    return status == FS_OK ? solve_system(it) : status;
}

/* How much longer the member's chord has become than the member itself. */
static double elongation(const iteration *it, int m, bool less_heat)
{
    const fs_member *member = &it->run->model->members[m];
    double(*u)[FS_DIRECTIONS] = it->response->displacement;
    double change =
        fs_dot(member->axes.R[0], u[member->node[1]]) - fs_dot(member->axes.R[0], u[member->node[0]]);
    int count;
    const fs_bar_load *loads = fs_member_loads(&it->run->loading, m, &count);
    for (int i = 0; i < count && less_heat; i++)
        change -= loads[i].kind == FS_HEAT ? member->bar.alpha * member->bar.length * loads[i].q[FS_U] : 0;
    return change;
}

static double largest_movement(const iteration *it)
{
    double largest = 0;
    for (int n = 0; n < it->run->model->node_count; n++)
        largest = fmax(largest, fs_norm(it->response->displacement[n]));
    return largest;
}

/* Switches the members that are in the wrong state. Returns the first of them, or -1. Switching all is
 * quick but may cycle; switching only the first (Murty's rule) cannot, where the members are plain bars. */
static int switch_members(iteration *it)
{
    const fs_model *model = it->run->model;
    double no_gap = NO_GAP * largest_movement(it);
    int first = -1;
    for (int m = 0; it->slack && m < model->member_count && !(first >= 0 && it->one_at_a_time); m++) {
        fs_one_way only = model->members[m].only;
        if (only == FS_BOTH_WAYS)
            continue;
        bool slack = elongation(it, m, true) * (only == FS_TENSION_ONLY ? -1 : 1) > no_gap;
        if (slack != it->slack[m] && first < 0)
            first = m;
        it->slack[m] = slack;
    }
    return first;
}

/* True once the slack members come round again although they are switched one at a time. */
static bool cycles(iteration *it)
{
    uint64_t state = 14695981039346656037u; /* FNV-1a */
    for (int m = 0; m < it->run->model->member_count; m++)
        state = (state ^ (it->slack[m] ? 0x9Du : 0x35u)) * 1099511628211u;
    for (int i = 0; i < it->state_count; i++)
        if (it->states[i] == state) {
            if (it->one_at_a_time)
                return true;
            it->one_at_a_time = true;
            it->state_count = 0;
        }
    it->states[it->state_count++] = state;
    return it->state_count == MOST_ITERATIONS || it->response->iterations > 4 * MOST_ITERATIONS;
}

static double start_force(const iteration *it, int m, double *round_off)
{
    fs_loaded_bar loaded = loaded_member(it, m);
    double k[12][12], R[12];
    fs_bar_stiffness(&loaded.bar, loaded.flexibility, k);
    fs_bar_primary(&loaded.bar, loaded.flexibility, loaded.loads, loaded.load_count, R);
    const double *u = it->response->displacement[it->run->model->members[m].node[0]];
    *round_off = fmax(*round_off, 64 * DBL_EPSILON * (fabs(R[FS_U]) + k[FS_U][FS_U] * fs_norm(u)));
    return R[FS_U] - k[FS_U][FS_U] * elongation(it, m, false);
}

/* Takes the axial forces from the displacements, unless they have stopped changing: then it returns true. */
static bool update_axial_forces(iteration *it, double *next)
{
    const fs_model *model = it->run->model;
    int count = model->member_count + model->spring_count;
    double largest = 0, change = 0, round_off = 0;
    for (int i = 0; i < count; i++) {
        double spring[2];
        if (i >= model->member_count)
            fs_spring_forces(&model->springs[i - model->member_count], it->response->displacement, spring);
        next[i] = i < model->member_count ? start_force(it, i, &round_off) : spring[0];
        largest = fmax(largest, fabs(next[i]));
        change = fmax(change, fabs(next[i] - it->axial[i]));
    }
    /* The members' divisions follow their forces in steps, which can keep up a tiny flutter. */
    double tolerance = it->axial_iterations++ < MOST_AXIAL_ITERATIONS / 2 ? CONVERGED : 1e-6;
    tolerance = fmax(tolerance, pow(10, -it->run->solution->digits));
    if (it->deflected && change <= fmax(tolerance * largest, round_off))
        return true;
    memcpy(it->axial, next, sizeof(double) * (size_t)count);
    it->deflected = true;
    return false;
}

static fs_status blame_slack_members(iteration *it)
{
    const fs_model *model = it->run->model;
    fs_fault cause = it->run->fault;
    char names[200] = "";
    for (int m = 0, count = 0; m < model->member_count; m++)
        if (it->slack[m] && count++ <= 8)
            fs_append(names, sizeof names, "%s%s", count > 1 ? ", " : "",
                      count > 8 ? "..." : model->members[m].id);
    return fs_set_fault(&it->run->fault, FS_UNSTABLE, cause.place, "with the slack members (%s) gone, %s",
                        names, cause.text);
}

/* A node may lose its hold on a moment when its members go slack. */
static fs_status check_loads(iteration *it)
{
    const fs_model *model = it->run->model;
    const fs_case *whole = &model->cases[it->load_case];
    for (const fs_term *term = whole->terms; term < whole->terms + whole->term_count; term++) {
        const fs_case *part = &model->cases[term->load_case];
        for (int i = part->first_load; i < part->first_load + part->load_count; i++) {
            const char *fault = fs_load_fault(model, &it->run->system.unknowns, it->slack, &model->loads[i]);
            if (fault) {
                fs_set_fault(&it->run->fault, FS_UNSTABLE, model->loads[i].place, "%s", fault);
                return blame_slack_members(it);
            }
        }
    }
    return FS_OK;
}

/* Solves once in the present state. If that is a mechanism, the displacements show which way it falls. */
static fs_status solve_state(iteration *it, bool new_state, bool *mechanism)
{
    fs_status status = new_state ? fs_prepare_system(it->run, it->slack) : FS_OK;
    *mechanism = status == FS_UNSTABLE;
    it->response->iterations++;
    if (*mechanism)
        return solve_with_soft_members(it);
    if (status == FS_OK && it->deflected)
        status = factor_deflected(it);
    return status == FS_OK ? solve_system(it) : status;
}

static fs_status iterate(iteration *it, double *next_axial)
{
    const fs_model *model = it->run->model;
    const fs_structure *left = &it->run->system.structure;
    for (bool new_state = left->slack || left->tangent, mechanism;;) {
        fs_status status = solve_state(it, new_state, &mechanism);
        if (status != FS_OK)
            return status;
        int switched = switch_members(it);
        new_state = switched >= 0;
        if (new_state && cycles(it))
            return fs_set_fault(&it->run->fault, FS_UNSTABLE, model->members[switched].place,
                                "the one-way members cycle without settling: member %s goes slack and "
                                "comes back; hinge it at both ends, or let it act both ways",
                                model->members[switched].id);
        if (new_state) {
            for (int m = 0; it->axial && m < model->member_count; m++)
                it->axial[m] = it->slack[m] ? 0 : it->axial[m];
        } else if (mechanism) {
            return blame_slack_members(it);
        } else if (!next_axial || update_axial_forces(it, next_axial)) {
            return it->slack ? check_loads(it) : FS_OK;
        } else if (it->axial_iterations > MOST_AXIAL_ITERATIONS) {
            return fs_set_fault(&it->run->fault, FS_UNSTABLE, FS_NOWHERE,
                                "the second order iteration does not settle, as the load is at or past "
                                "buckling; stiffen the structure or lessen the load");
        }
    }
}

fs_status fs_iterate_case(fs_solver_run *run, int load_case)
{
    const fs_model *model = run->model;
    fs_arena *kept = &run->solution->arena;
    iteration it = {.run = run, .load_case = load_case, .response = &run->solution->responses[load_case]};
    double *next_axial = NULL;
    unsigned char *undefined;
    FS_NEW(kept, undefined, model->node_count);
    FS_NEW(&it.scratch, it.r, run->solution->unknowns.count);
    if (fs_has_one_way_members(model))
        FS_NEW(kept, it.slack, model->member_count);
    if (model->analysis == FS_SECOND_ORDER) {
        FS_NEW(kept, it.axial, model->member_count + model->spring_count);
        FS_NEW(&it.scratch, next_axial, model->member_count + model->spring_count);
        FS_NEW(&it.scratch, it.tangent, model->member_count);
    }
    fs_status status = kept->failed || it.scratch.failed ? FS_NO_MEMORY : FS_OK;
    if (status == FS_OK)
        status = fs_loading_fill(&run->loading, model, load_case);
    if (status == FS_OK)
        status = iterate(&it, next_axial);
    if (status == FS_OK) {
        memcpy(undefined, run->system.unknowns.undefined, (size_t)model->node_count);
        it.response->stands = true;
        it.response->undefined = undefined;
        it.response->slack = it.slack;
        it.response->axial = it.axial;
        run->fault.text[0] = '\0';
    }
    fs_arena_clear(&it.scratch);
    return status;
}
