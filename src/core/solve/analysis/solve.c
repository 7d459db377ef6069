/* The order of the work: check that the model can be solved, factorise K, solve the cases, find what the
 * analysis asks for beyond them, and warn of what is in doubt. */
#include "solve/analysis/admissible.h"
#include "solve/analysis/bracing.h"
#include "solve/analysis/contact.h"
#include "solve/analysis/doubts.h"
#include "solve/system/constraints.h"

#include <float.h>
#include <stdlib.h>

/* Rough shares of the work that is done when each stage begins. */
#define ORDERING_AT 0.05
#define ASSEMBLING_AT 0.15
#define FACTORISING_AT 0.2
#define SOLVING_AT 0.8
#define SOLVED_AT 0.9
#define ITERATING_AT 0.25 /* where the cases, or the modes, take longer than the factorisation */

static fs_status start_solution(fs_solver_run *run)
{
    const fs_model *model = run->model;
    fs_solution *solution = run->solution;
    fs_flexibility *flexibility;
    solution->model = model;
    solution->digits = DBL_DIG;
    if (!FS_NEW(&solution->arena, flexibility, model->member_count) ||
        !FS_NEW(&run->arena, run->straight_strut, model->member_count) ||
        !FS_NEW(&run->arena, run->lacks_preload, model->member_count))
        return FS_NO_MEMORY;
    fs_status status = fs_find_unknowns(model, FS_AS_TYPED, &solution->arena, &solution->unknowns, NULL);
    if (status != FS_OK)
        return status == FS_BAD_INPUT ? fs_refuse_kept_lengths(run) : status;
    if (!fs_start_responses(solution, &solution->arena))
        return FS_NO_MEMORY;
    for (int m = 0; m < model->member_count; m++)
        flexibility[m] = fs_beam_flexibility(&model->members[m].beam);
    solution->flexibility = flexibility;
    return fs_check_admissible(model, &solution->unknowns, run->log);
}

static fs_status factor_as_typed(fs_solver_run *run)
{
    fs_system *system = &run->system;
    fs_report_progress(run->options, "ordering", ORDERING_AT);
    fs_status status = fs_plan_system(run, FS_AS_TYPED);
    if (status != FS_OK)
        return status;
    run->solution->solver = system->factor.sparse ? "sparse Cholesky (CHOLMOD)" : "band Cholesky (LAPACK)";
    run->solution->half_bandwidth_before = system->factor.half_bandwidth_before;
    run->solution->half_bandwidth_after = system->factor.half_bandwidth;
    fs_report_progress(run->options, "assembling", ASSEMBLING_AT);
    fs_system_assemble(system);
    run->contact = fs_contact_stiffness(system);
    fs_report_progress(run->options, "factorising", FACTORISING_AT);
    int digits;
    status = fs_factor_if_stable(system, &digits, &run->fault);
    if (status == FS_OK)
        fs_note_digits(run, digits);
    return status;
}

/* A mechanism as typed may yet stand under tension, or with its one-way members hinged. */
static bool may_yet_stand(const fs_model *model)
{
    for (int m = 0; m < model->member_count; m++)
        if (fs_is_jointed_one_way(model, m))
            return model->case_count > 0 || fs_analysis_of(model->analysis)->vibrates;
    return fs_analysis_of(model->analysis)->is_second_order && model->case_count > 0;
}

/* The cases share the bar evenly, with one more share for any vibration or influence lines. */
static void start_step(fs_solver_run *run, int step)
{
    const fs_model *model = run->model;
    const fs_analysis_info *analysis = fs_analysis_of(model->analysis);
    bool one_by_one = analysis->buckles || analysis->is_second_order || fs_has_one_way_parts(model);
    int cases = one_by_one ? model->case_count : 0;
    double share =
        (SOLVED_AT - ITERATING_AT) / fmax(cases + (analysis->vibrates || model->influence_count > 0), 1);
    run->done = ITERATING_AT + share * fmin(step, cases);
    run->step_ends_at = run->done + share;
    fs_report_progress(run->options, "solving", run->done);
}

/* A plain case need not stand alone if the combinations, which are what the structure carries, all do. */
static fs_status report_fallen_cases(fs_solver_run *run, const fs_message *faults)
{
    const fs_model *model = run->model;
    fs_status outcome = FS_OK;
    for (int c = 0; c < model->case_count; c++) {
        const fs_case *load_case = &model->cases[c];
        if (run->solution->responses[c].is_stable || load_case->is_sway)
            continue;
        fs_place place = faults[c].place.sheet ? faults[c].place : load_case->place;
        if (fs_case_governs(model, c)) {
            fs_error(run->log, place, "%s %s: %s", fs_case_kind(load_case), load_case->id, faults[c].text);
            outcome = FS_UNSTABLE;
        } else {
            fs_warning(run->log, place, "case %s cannot stand alone and has no results of its own: %s",
                       load_case->id, faults[c].text);
        }
    }
    run->fault.text[0] = '\0';
    return outcome;
}

/* `is_mechanism`: as typed, in first order. If then no case stands, that is said once and not for each. */
static fs_status solve_whole_cases(fs_solver_run *run, bool is_mechanism)
{
    const fs_model *model = run->model;
    fs_message *faults;
    if (!FS_NEW(&run->arena, faults, model->case_count))
        return FS_NO_MEMORY;
    fs_fault as_typed = run->fault;
    int standing = 0;
    for (int c = 0; c < model->case_count; c++) {
        if (model->cases[c].is_sway)
            continue;
        start_step(run, c);
        fs_status status = fs_iterate_case(run, c);
        if (status == FS_OK && fs_analysis_of(model->analysis)->buckles)
            status = fs_find_buckling_modes(run, c);
        if (status != FS_OK && status != FS_UNSTABLE)
            return status;
        standing += status == FS_OK;
        run->solution->responses[c].is_stable = status == FS_OK;
        faults[c].place = run->fault.place;
        faults[c].text = fs_arena_print(&run->arena, "%s", run->fault.text);
        if (!faults[c].text)
            return FS_NO_MEMORY;
    }
    if (is_mechanism && standing == 0 && model->case_count > 1) {
        run->fault = as_typed;
        return FS_UNSTABLE;
    }
    return report_fallen_cases(run, faults);
}

static fs_status solve_by_superposition(fs_solver_run *run)
{
    const fs_model *model = run->model;
    bool goes_on = fs_analysis_has_modes(model->analysis) || model->influence_count > 0;
    fs_report_progress(run->options, "solving", goes_on ? ITERATING_AT : SOLVING_AT);
    fs_status status = fs_solve_linear_cases(run, run->solution);
    if (status == FS_OK)
        status = fs_solve_portions(run);
    for (int c = 0; c < model->case_count && status == FS_OK && fs_analysis_of(model->analysis)->buckles;
         c++) {
        start_step(run, c);
        status = model->cases[c].is_sway ? FS_OK : fs_find_buckling_modes(run, c);
    }
    for (int c = 0; c < model->case_count; c++)
        run->solution->responses[c].is_stable &= !model->cases[c].is_sway;
    return status;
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

static fs_status analyse(fs_solver_run *run)
{
    const fs_model *model = run->model;
    const fs_analysis_info *analysis = fs_analysis_of(model->analysis);
    fs_status status = start_solution(run);
    if (status == FS_OK)
        status = factor_as_typed(run);
    if (status == FS_OK)
        status = fs_solve_trial_load(run);
    bool is_mechanism = status == FS_UNSTABLE;
    if (status != FS_OK && !(is_mechanism && may_yet_stand(model)))
        return status;

    if (analysis->is_second_order || fs_has_one_way_parts(model))
        status = solve_whole_cases(run, is_mechanism);
    else
        status = solve_by_superposition(run);
    if (status == FS_OK)
        status = check_range(run);
    if (status == FS_OK && (analysis->vibrates || model->influence_count > 0))
        start_step(run, model->case_count);
    if (status == FS_OK && analysis->vibrates)
        status = fs_find_vibration_modes(run);
    if (status == FS_OK && model->influence_count > 0)
        status = fs_find_influence_lines(run);
    if (status != FS_OK)
        return status;
    fs_warn_of_straight_struts(run);
    return fs_warn_of_round_off(run);
}

fs_status fs_solve(const fs_model *model, const fs_solve_options *options, fs_solution **out, fs_log *log)
{
    const fs_solve_options defaults = {0};
    fs_solver_run run = {.model = model, .options = options ? options : &defaults, .log = log};
    run.solution = calloc(1, sizeof *run.solution);
    fs_status status = run.solution ? analyse(&run) : FS_NO_MEMORY;
    fs_warn_of_further_cases(&run);
    if (status == FS_OK)
        fs_warn_of_kinked_lengths(&run);
    if ((status == FS_OK || status == FS_UNSTABLE) && fs_warn_of_kinked_hinges(&run) != FS_OK)
        status = FS_NO_MEMORY;
    if ((status == FS_UNSTABLE || status == FS_BAD_INPUT) && run.fault.text[0])
        fs_error(log, run.fault.place, "%s", run.fault.text);
    if (log->arena.failed)
        status = FS_NO_MEMORY;
    fs_system_clear(&run.system);
    fs_loading_clear(&run.loading);
    fs_arena_clear(&run.arena);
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
