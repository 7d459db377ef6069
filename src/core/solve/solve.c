/* The order of the analyses, and linear cases on one factorisation. */
#include "solve/analysis/admissible.h"
#include "solve/analysis/analysis.h"
#include "solve/recover/forces.h"

#include <float.h>
#include <stdlib.h>

enum { CASES_AT_ONCE = 32, FEWEST_GOOD_DIGITS = 8 };

fs_status fs_prepare_system(fs_solver_run *run, const bool *slack)
{
    fs_solution *solution = run->solution;
    fs_system *system = &run->system;
    bool first = !solution->solver;
    fs_structure structure = {.model = run->model, .flexibility = solution->flexibility, .slack = slack};
    if (first)
        fs_report_progress(run->options, "ordering", 0.05);
    fs_status status = fs_system_plan(system, structure, run->options);
    if (status != FS_OK)
        return status;
    if (first)
        fs_report_progress(run->options, "assembling", 0.15);
    fs_system_assemble(system);
    if (first) {
        fs_report_progress(run->options, "factorising", 0.2);
        solution->solver = system->factor.sparse ? "sparse Cholesky (CHOLMOD)" : "band Cholesky (LAPACK)";
        solution->half_bandwidth_before = system->factor.half_bandwidth_before;
        solution->half_bandwidth_after = system->factor.half_bandwidth;
    }
    int digits;
    status = fs_factor_if_stable(system, &digits, &run->fault);
    if (status == FS_OK && digits < solution->digits)
        solution->digits = digits;
    return status;
}

/* Solves `count` plain cases together, since a factor is read once for all of them. */
static fs_status solve_plain_cases(fs_solver_run *run, int first, int count, double *r)
{
    const fs_model *model = run->model;
    fs_response *responses = run->solution->responses + first;
    size_t n = (size_t)run->system.unknowns.count;
    for (int i = 0; i < count; i++) {
        fs_status status = fs_loading_fill(&run->loading, model, first + i);
        if (status != FS_OK)
            return status;
        fs_system_load(&run->system, &run->loading, r + i * n);
        for (int node = 0; run->loading.settles && node < model->node_count; node++)
            for (int d = 0; d < FS_DIRECTIONS; d++)
                responses[i].displacement[node][d] = run->loading.settlement[node][d];
    }
    fs_status status = fs_factor_solve(&run->system.factor, FS_BOTH, r, count);
    for (int i = 0; i < count && status == FS_OK; i++) {
        fs_system_displacements(&run->system, NULL, r + i * n, run->system.nodal);
        for (int node = 0; node < model->node_count; node++)
            for (int d = 0; d < FS_DIRECTIONS; d++)
                responses[i].displacement[node][d] += run->system.nodal[node][d];
    }
    return status;
}

static void superpose(const fs_model *model, fs_response *responses, int combination)
{
    const fs_case *whole = &model->cases[combination];
    for (const fs_term *term = whole->terms; term < whole->terms + whole->term_count; term++)
        for (int n = 0; n < model->node_count; n++)
            for (int d = 0; d < FS_DIRECTIONS; d++)
                responses[combination].displacement[n][d] +=
                    term->factor * responses[term->load_case].displacement[n][d];
}

static fs_status solve_linear_cases(fs_solver_run *run)
{
    const fs_model *model = run->model;
    int plain = 0;
    while (plain < model->case_count && !model->cases[plain].is_combination)
        plain++;
    size_t columns = (size_t)(plain < CASES_AT_ONCE ? plain : CASES_AT_ONCE);
    double *r = malloc(sizeof(double) * (columns * (size_t)run->system.unknowns.count + 1));
    fs_status status = r ? FS_OK : FS_NO_MEMORY;
    for (int first = 0; first < plain && status == FS_OK; first += CASES_AT_ONCE)
        status =
            solve_plain_cases(run, first, plain - first < CASES_AT_ONCE ? plain - first : CASES_AT_ONCE, r);
    free(r);
    for (int c = 0; c < model->case_count && status == FS_OK; c++) {
        if (c >= plain)
            superpose(model, run->solution->responses, c);
        run->solution->responses[c].is_stable = true;
        if (model->analysis == FS_BUCKLING)
            status = fs_find_buckling_modes(run, c);
    }
    return status;
}

/* A plain case need not stand alone if the combinations, which are what the structure carries, all do. */
static fs_status solve_whole_cases(fs_solver_run *run)
{
    const fs_model *model = run->model;
    bool combined = model->case_count > 0 && model->cases[model->case_count - 1].is_combination;
    fs_status outcome = FS_OK;
    for (int c = 0; c < model->case_count; c++) {
        const fs_case *load_case = &model->cases[c];
        fs_status status = fs_iterate_case(run, c);
        if (status == FS_OK && model->analysis == FS_BUCKLING)
            status = fs_find_buckling_modes(run, c);
        if (status == FS_OK)
            continue;
        if (status != FS_UNSTABLE)
            return status;
        fs_place place = run->fault.place.sheet ? run->fault.place : load_case->place;
        if (combined && !load_case->is_combination) {
            fs_warning(run->log, place, "case %s cannot stand alone and has no results of its own: %s",
                       load_case->id, run->fault.text);
        } else {
            fs_error(run->log, place, "%s %s: %s", fs_case_kind(load_case), load_case->id, run->fault.text);
            outcome = FS_UNSTABLE;
        }
        run->fault.text[0] = '\0';
    }
    return outcome;
}

static fs_status check_range(fs_solver_run *run)
{
    const fs_model *model = run->model;
    for (int c = 0; c < model->case_count; c++) {
        const fs_response *response = &run->solution->responses[c];
        for (int n = 0; response->is_stable && n < model->node_count; n++)
            for (int d = 0; d < FS_DIRECTIONS; d++)
                if (!isfinite(response->displacement[n][d]))
                    return fs_set_fault(&run->fault, FS_BAD_INPUT, model->cases[c].place,
                                        "the displacements of case %s are too large to compute with; check "
                                        "its loads and their units",
                                        model->cases[c].id);
    }
    return FS_OK;
}

static bool imposes_movement(const fs_model *model, const fs_case *whole)
{
    for (const fs_term *term = whole->terms; term < whole->terms + whole->term_count; term++) {
        const fs_case *part = &model->cases[term->load_case];
        for (int i = part->first_load; i < part->first_load + part->load_count; i++) {
            fs_load_kind kind = model->loads[i].kind;
            if (kind == FS_SETTLEMENT || kind == FS_MEMBER_HEAT || kind == FS_ELEMENT_HEAT)
                return true;
        }
    }
    return false;
}

/* Heat and settlements move a very stiff member without straining it much, which costs digits that K's
 * conditioning does not show. */
static fs_status warn_of_round_off(fs_solver_run *run)
{
    fs_solution *solution = run->solution;
    fs_forces forces = {0};
    fs_status status = FS_OK;
    for (int c = 0; c < run->model->case_count && status == FS_OK; c++) {
        if (!solution->responses[c].is_stable || !imposes_movement(run->model, &run->model->cases[c]))
            continue;
        status = fs_forces_fill(&forces, solution, c);
        if (status == FS_OK && forces.digits < solution->digits)
            solution->digits = forces.digits;
    }
    fs_forces_clear(&forces);
    if (solution->digits < FEWEST_GOOD_DIGITS)
        fs_warning(run->log, FS_NOWHERE,
                   "the structure is badly conditioned: trust only about %d significant digit%s of the "
                   "results; for more, make the stiffest members and springs less stiff, or join very short "
                   "members",
                   solution->digits, solution->digits == 1 ? "" : "s");
    return status;
}

static fs_status start_solution(fs_solver_run *run)
{
    const fs_model *model = run->model;
    fs_solution *solution = run->solution;
    fs_flexibility *flexibility;
    solution->model = model;
    solution->digits = DBL_DIG;
    if (!FS_NEW(&solution->arena, flexibility, model->member_count) ||
        !FS_NEW(&solution->arena, solution->responses, model->case_count) ||
        fs_number_unknowns(model, NULL, &solution->arena, &solution->unknowns) != FS_OK)
        return FS_NO_MEMORY;
    for (int m = 0; m < model->member_count; m++)
        flexibility[m] = fs_beam_flexibility(&model->members[m].beam);
    solution->flexibility = flexibility;
    for (int c = 0; c < model->case_count; c++) {
        solution->responses[c].undefined = solution->unknowns.undefined;
        if (!FS_NEW(&solution->arena, solution->responses[c].displacement, model->node_count))
            return FS_NO_MEMORY;
    }
    return fs_check_admissible(model, &solution->unknowns, run->log);
}

static fs_status analyse(fs_solver_run *run)
{
    const fs_model *model = run->model;
    fs_status status = start_solution(run);
    if (status == FS_OK)
        status = fs_prepare_system(run, NULL);
    if (status != FS_OK)
        return status;
    fs_report_progress(run->options, "solving", 0.8);
    bool linear = model->analysis != FS_SECOND_ORDER && !fs_has_one_way_members(model);
    status = linear ? solve_linear_cases(run) : solve_whole_cases(run);
    if (status == FS_OK)
        status = check_range(run);
    if (status == FS_OK && model->analysis == FS_MODAL)
        status = fs_find_vibration_modes(run);
    if (status == FS_OK && model->influence_count > 0)
        status = fs_find_influence_lines(run);
    return status == FS_OK ? warn_of_round_off(run) : status;
}

fs_status fs_solve(const fs_model *model, const fs_solve_options *options, fs_solution **out, fs_log *log)
{
    const fs_solve_options defaults = {0};
    fs_solver_run run = {.model = model, .options = options ? options : &defaults, .log = log};
    run.solution = calloc(1, sizeof *run.solution);
    fs_status status = run.solution ? analyse(&run) : FS_NO_MEMORY;
    if ((status == FS_UNSTABLE || status == FS_BAD_INPUT) && run.fault.text[0])
        fs_error(log, run.fault.place, "%s", run.fault.text);
    if (log->arena.failed)
        status = FS_NO_MEMORY;
    fs_system_clear(&run.system);
    fs_loading_clear(&run.loading);
    if (status != FS_OK)
        fs_solution_free(run.solution);
    *out = status == FS_OK ? run.solution : NULL;
    return status;
}

void fs_solution_free(fs_solution *solution)
{
    if (!solution)
        return;
    fs_arena_clear(&solution->arena);
    free(solution);
}
