/* The trial load of model/spans.h is solved as the one case of a model that is otherwise the same. */
#include "solve/analysis/analysis.h"
#include "solve/recover/forces.h"

static fs_status keep_trial(const fs_solution *solved, const double down[3], fs_solution *solution)
{
    const fs_model *model = solved->model;
    fs_trial_load *trial;
    if (!FS_NEW(&solution->arena, trial, 1) ||
        !FS_NEW(&solution->arena, trial->on_end, model->member_count) ||
        !FS_NEW(&solution->arena, trial->drop, model->node_count))
        return FS_NO_MEMORY;
    fs_forces forces = {0};
    fs_status status = fs_forces_fill(&forces, solved, 0);
    for (int m = 0; m < model->member_count && status == FS_OK; m++)
        for (int end = 0; end < 2; end++)
            fs_to_global(&model->members[m].axes, forces.end[m] + FS_DIRECTIONS * end, trial->on_end[m][end],
                         3);
    for (int n = 0; n < model->node_count; n++)
        trial->drop[n] = fs_dot(solved->responses[0].displacement[n], down);
    fs_forces_clear(&forces);
    solution->trial = trial;
    return status;
}

static fs_status solve_trial(fs_solver_run *run, fs_arena *scratch)
{
    fs_model model = *run->model;
    fs_term itself = {0, 1, FS_NOWHERE};
    fs_case only = {.terms = &itself, .term_count = 1, .load_count = model.member_count};
    model.cases = &only;
    model.case_count = 1;
    model.load_count = model.member_count;
    fs_solution solved = {
        .model = &model, .flexibility = run->solution->flexibility, .unknowns = run->solution->unknowns};
    if (!FS_NEW(scratch, model.loads, model.member_count) || !fs_start_responses(&solved, scratch))
        return FS_NO_MEMORY;
    double down[3];
    fs_model_down(&model, down);
    for (int m = 0; m < model.member_count; m++)
        model.loads[m] = (fs_load){.kind = FS_MEMBER_LINE,
                                   .target = m,
                                   .to = model.members[m].beam.length,
                                   .value = {down[0], down[1], down[2]},
                                   .value2 = {down[0], down[1], down[2]}};
    fs_status status = fs_solve_linear_cases(run, &solved);
    return status == FS_OK ? keep_trial(&solved, down, run->solution) : status;
}

fs_status fs_solve_trial_load(fs_solver_run *run)
{
    fs_arena scratch = {0};
    fs_status status = FS_OK;
    if (run->model->case_count > 0 && fs_spans_need_trial(run->model, &scratch))
        status = solve_trial(run, &scratch);
    status = scratch.failed ? FS_NO_MEMORY : status;
    fs_arena_clear(&scratch);
    return status;
}
