/* Linear statics: r = K⁻¹ F for each plain case, all on one factorisation. A combination is the sum of its
 * cases' displacements, each times its factor. */
#include "solve/analysis/analysis.h"

enum { CASES_AT_ONCE = 32 }; /* a factor is read from memory once for all of them */

enum { ENOUGH_DIGITS = 12 }; /* each refinement wins about as many as the first solution had */

static void add_displacements(const fs_model *model, double factor, double (*u)[FS_DIRECTIONS],
                              double (*sum)[FS_DIRECTIONS])
{
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            sum[n][d] += factor * u[n][d];
}

/* What needs the case's loads once more. `r` is room for the unknowns. */
static fs_status finish_case(fs_solver_run *run, const fs_solution *solution, int load_case, double *r)
{
    fs_response *response = &solution->responses[load_case];
    int digits = run->solution->digits;
    bool refines = digits < ENOUGH_DIGITS && fs_has_beds(run->model);
    if (!refines && !run->system.lengths)
        return FS_OK;
    fs_status status = fs_loading_fill(&run->loading, solution->model, load_case);
    for (int won = digits; refines && won < ENOUGH_DIGITS && status == FS_OK; won += digits > 1 ? digits : 1)
        status = fs_system_refine(&run->system, &run->loading, r, response->displacement);
    if (status == FS_OK && run->system.lengths)
        status = fs_system_constraint_forces(&run->system, &run->loading, response->displacement,
                                             response->kept_axial);
    return status;
}

/* `r` has room for the unknowns of `count` cases, and `u` for the displacements of one. */
static fs_status solve_plain_cases(fs_solver_run *run, const fs_solution *solution, int first, int count,
                                   double *r, double (*u)[FS_DIRECTIONS])
{
    const fs_model *model = solution->model;
    fs_response *responses = solution->responses + first;
    size_t n = (size_t)run->system.unknowns.count;
    for (int i = 0; i < count; i++) {
        fs_status status = fs_take_case(run, model, first + i);
        if (status != FS_OK)
            return status;
        fs_system_load(&run->system, &run->loading, r + i * n);
        if (run->system.is_moved)
            add_displacements(model, 1, run->system.imposed, responses[i].displacement);
    }
    fs_status status = fs_factor_solve(&run->system.factor, FS_BOTH, r, count);
    for (int i = 0; i < count && status == FS_OK; i++) {
        fs_scatter_unknowns(&run->system.unknowns, r + i * n, u);
        add_displacements(model, 1, u, responses[i].displacement);
        status = finish_case(run, solution, first + i, r + i * n);
    }
    return status;
}

static void superpose(const fs_model *model, fs_response *responses, int c)
{
    const fs_case *combination = &model->cases[c];
    for (const fs_term *term = combination->terms; term < combination->terms + combination->term_count;
         term++) {
        const fs_response *part = &responses[term->load_case];
        add_displacements(model, term->factor, part->displacement, responses[c].displacement);
        for (int m = 0; m < model->member_count && part->kept_axial; m++)
            responses[c].kept_axial[m] += term->factor * part->kept_axial[m];
    }
}

fs_status fs_solve_linear_cases(fs_solver_run *run, const fs_solution *solution)
{
    const fs_model *model = solution->model;
    int plain = 0;
    while (plain < model->case_count && !model->cases[plain].is_combination)
        plain++;

    fs_arena scratch = {0};
    double *r, (*u)[FS_DIRECTIONS];
    int at_once = plain < CASES_AT_ONCE ? plain : CASES_AT_ONCE;
    FS_NEW(&scratch, r, (size_t)at_once * (size_t)run->system.unknowns.count);
    FS_NEW(&scratch, u, model->node_count);
    fs_status status = scratch.failed ? FS_NO_MEMORY : FS_OK;
    for (int first = 0; first < plain && status == FS_OK; first += at_once)
        status =
            solve_plain_cases(run, solution, first, plain - first < at_once ? plain - first : at_once, r, u);
    fs_arena_clear(&scratch);

    for (int c = 0; c < model->case_count && status == FS_OK; c++) {
        if (c >= plain)
            superpose(model, solution->responses, c);
        solution->responses[c].is_stable = true;
    }
    return status;
}
