/* Free vibration: the ω at which (K - ω² M) φ = 0 has a solution, with the consistent mass matrix M (Clough
 * and Penzien, Dynamics of Structures).
 *
 * Of one-way members that oppose each other, one acts in each half of a swing. So one of them is left out,
 * and the structure is linear again. Members that every case leaves preloaded act throughout. */
#include "solve/analysis/bracing.h"
#include "solve/analysis/mode_shapes.h"
#include "solve/system/motion_text.h"

#define EQUAL_LEAN 1e-9

/* By member. */
typedef struct {
    bool *slack, *hinged;
    bool *uncrossed; /* one-way, of no pair, and still acting */
    bool *undecided;
    double *lean;
} bracing_choice;

static bool is_preloaded(const fs_solver_run *run, int m)
{
    return run->model->case_count > 0 && !run->lacks_preload[m];
}

static void leave_out_one_of_each_pair(const fs_solver_run *run, bracing_choice *choice)
{
    for (int m = 0; m < run->model->member_count; m++) {
        int crossing = run->crossing[m];
        if (crossing >= 0 && !(is_preloaded(run, m) && is_preloaded(run, crossing)))
            choice->slack[m] = fs_softer_of_pair(run, choice->lean, m) != m;
        choice->uncrossed[m] = crossing < 0 && fs_is_one_way(run->model, m);
        choice->undecided[m] = choice->uncrossed[m] && !is_preloaded(run, m);
    }
}

/* The undecided member that the nudge slackens most; or -1. */
static int next_undecided(const fs_model *model, const bracing_choice *choice)
{
    int next = -1;
    for (int m = 0; m < model->member_count; m++) {
        if (!choice->undecided[m])
            continue;
        double more = next < 0 ? INFINITY : choice->lean[m] - choice->lean[next];
        bool equal = fabs(more) <= EQUAL_LEAN * fabs(choice->lean[m]);
        if (equal ? fs_compare_ids(model->members[m].id, model->members[next].id) < 0 : more > 0)
            next = m;
    }
    return next;
}

static fs_status leave_out_opposed_members(fs_solver_run *run, bracing_choice *choice)
{
    fs_status status = fs_factor_system(run);
    while (status == FS_OK) {
        int m = next_undecided(run->model, choice);
        if (m < 0)
            break;
        choice->undecided[m] = false;
        status = fs_is_opposed(run, m, choice->uncrossed, &choice->slack[m]);
        if (status == FS_OK && choice->slack[m]) {
            choice->uncrossed[m] = false;
            status = fs_factor_system(run);
        }
    }
    return status;
}

static fs_status plan_and_factor(fs_solver_run *run, const bracing_choice *choice)
{
    fs_status status =
        fs_plan_system(run, (fs_member_states){.slack = choice->slack, .hinged = choice->hinged});
    return status == FS_OK ? fs_factor_system(run) : status;
}

/* Rods stay straight here, so they are hinged, unless the structure needs their joints. */
static fs_status hinge_rods(fs_solver_run *run, bracing_choice *choice)
{
    const fs_model *model = run->model;
    for (int m = 0; m < model->member_count; m++)
        choice->hinged[m] = model->members[m].only == FS_TENSION_ONLY;
    fs_status status = plan_and_factor(run, choice);
    if (status != FS_UNSTABLE)
        return status;
    for (int m = 0; m < model->member_count; m++)
        choice->hinged[m] = false;
    return plan_and_factor(run, choice);
}

static void say_how_members_act(const fs_solver_run *run, const bracing_choice *choice)
{
    fs_member_names names = fs_name_members(run->model, choice->slack);
    if (names.count > 0)
        fs_warning(
            run->log, names.place,
            "the modes take one-way members as acting both ways, but of a crossed or opposed pair only "
            "one acts; member%s %s add%s only mass. If both are preloaded, empty `only` for them",
            names.s, names.text, names.count > 1 ? "" : "s");
    else
        fs_warning(
            run->log, run->model->analysis_place,
            "the modes take every one-way member as acting both ways, which holds while it stays taut");
}

/* Leaves the system factorised with the members that act. */
static fs_status choose_bracing(fs_solver_run *run)
{
    int count = run->model->member_count;
    bracing_choice choice;
    if (!FS_NEW(&run->solution->arena, choice.slack, fs_state_count(run->model)) ||
        !FS_NEW(&run->solution->arena, choice.hinged, count) ||
        !FS_NEW(&run->arena, choice.uncrossed, count) || !FS_NEW(&run->arena, choice.undecided, count) ||
        !FS_NEW(&run->arena, choice.lean, count))
        return FS_NO_MEMORY;
    fs_status status = hinge_rods(run, &choice);
    if (status == FS_OK)
        status = fs_find_crossings(run);
    if (status == FS_OK)
        status = fs_find_lean(run, choice.lean);
    if (status != FS_OK)
        return status;
    leave_out_one_of_each_pair(run, &choice);
    status = leave_out_opposed_members(run, &choice);
    for (int m = 0; m < count; m++)
        choice.hinged[m] |= choice.slack[m];
    if (status == FS_OK)
        status = plan_and_factor(run, &choice);
    if (status == FS_OK)
        say_how_members_act(run, &choice);
    return status;
}

static fs_status choose_what_acts(fs_solver_run *run)
{
    bool has_supports = fs_has_one_way_supports(run->model);
    if (has_supports)
        fs_warning(
            run->log, run->model->analysis_place,
            "the modes take every one-way spring, and every support that lifts off, as acting both ways, "
            "which holds while the load keeps it in contact");
    if (fs_has_one_way_members(run->model))
        return choose_bracing(run);
    return has_supports ? plan_and_factor(run, &(bracing_choice){0}) : FS_OK;
}

fs_status fs_find_vibration_modes(fs_solver_run *run)
{
    fs_mode_search search = {.run = run, .kind = FS_VIBRATION_MODE, .load_case = -1};
    fs_status status = choose_what_acts(run);
    if (status == FS_OK)
        status = fs_search_modes(&search);
    if (status == FS_OK && search.pairs.count == 0)
        status =
            fs_set_fault(&run->fault, FS_BAD_INPUT, run->model->analysis_place,
                         "nothing that can move has mass; give the members a density or the nodes a mass");
    if (status == FS_OK)
        status = fs_keep_modes(&search);
    if (status == FS_OK)
        fs_report_shortfall(&search, "the structure");
    fs_arena_clear(&search.pencil.arena);
    return status;
}
