/* The steps that every analysis takes: planning and factorising K, taking up a case, and naming members in
 * its messages. */
#include "solve/analysis/analysis.h"

#include "base/text.h"
#include "solve/system/constraints.h"
#include "solve/system/motion_text.h"

#define FITS 1e-8 /* of the imposed movement: a misfit that is round-off */
enum { NAMED_MEMBERS = 8, WARNED_CASES = 6 };

fs_status fs_plan_system(fs_solver_run *run, fs_member_states states)
{
    fs_structure structure = {.model = run->model,
                              .flexibility = run->solution->flexibility,
                              .states = states,
                              .contact = run->contact};
    fs_status status = fs_system_plan(&run->system, structure, run->options->solver);
    return status == FS_BAD_INPUT ? fs_refuse_kept_lengths(run) : status;
}

fs_status fs_refuse_kept_lengths(fs_solver_run *run)
{
    const fs_member *first = run->model->members;
    while (!first->beam.keeps_length)
        first++;
    return fs_set_fault(
        &run->fault, FS_BAD_INPUT, first->place,
        "the members that keep their length tie too many nodes to one another to be solved, as "
        "a finely divided arch does; give them areas, and allow axial deformation");
}

/* The member whose length the imposed movement misses by most; or -1 if all fit. Members that were taken as
 * in line miss by their kink's share of that movement. */
static int worst_misfit(const fs_solver_run *run)
{
    const fs_model *model = run->model;
    double movement = 0, kink = 0, most = 0;
    int worst = -1;
    for (int n = 0; n < model->node_count; n++)
        movement = fmax(movement, fmax(fs_norm(run->system.imposed[n]), fs_norm(run->loading.settlement[n])));
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        if (!member->beam.keeps_length)
            continue;
        double r[12], misfit = fabs(fs_length_misfit(&run->system, &run->loading, m));
        fs_member_gather(member, run->system.imposed, r);
        movement = fmax(movement, fmax(fs_norm(r), fs_norm(r + FS_AT_END(FS_U))));
        if (run->system.unknowns.length_kink[m] <= FS_IN_LINE)
            kink = fmax(kink, run->system.unknowns.length_kink[m]);
        worst = misfit > most * (1 + FITS) ? m : worst;
        most = fmax(most, misfit);
    }
    return most > (FITS + 2 * kink) * movement ? worst : -1;
}

fs_status fs_take_case(fs_solver_run *run, const fs_model *model, int load_case)
{
    fs_status status = fs_loading_fill(&run->loading, model, load_case);
    if (status == FS_OK)
        status = fs_system_impose(&run->system, &run->loading);
    int m = status == FS_OK && run->system.lengths && run->system.is_moved ? worst_misfit(run) : -1;
    if (m < 0)
        return status;
    fs_place place = model->members[m].place;
    for (fs_case_loads each = fs_loads_of(model, load_case); fs_next_load(&each);) {
        const fs_load_kind_info *kind = fs_load_kind_of(each.load->kind);
        if (kind->imposes_movement)
            place = each.load->place;
        if (kind->imposes_movement && kind->acts_on == FS_ON_MEMBER && each.load->target == m)
            break;
    }
    return fs_set_fault(
        &run->fault, FS_BAD_INPUT, place,
        "member %s keeps its length, but its ends are so held that this case's heat, strain or "
        "settlement would need an infinite force in it; give it an area, and allow axial deformation",
        model->members[m].id);
}

void fs_note_digits(fs_solver_run *run, int digits)
{
    if (digits < run->solution->digits)
        run->solution->digits = digits;
}

fs_status fs_factor_system(fs_solver_run *run)
{
    int digits;
    fs_system_assemble(&run->system);
    fs_status status = fs_factor_if_stable(&run->system, &digits, &run->fault);
    if (status == FS_OK)
        fs_note_digits(run, digits);
    return status;
}

bool fs_start_responses(fs_solution *solution, fs_arena *arena)
{
    if (!FS_NEW(arena, solution->responses, solution->model->case_count))
        return false;
    bool keeps_lengths = fs_has_kept_lengths(solution->model);
    for (int c = 0; c < solution->model->case_count; c++) {
        if (keeps_lengths && !FS_NEW(arena, solution->responses[c].kept_axial, solution->model->member_count))
            return false;
        solution->responses[c].undefined = solution->unknowns.undefined;
        if (!FS_NEW(arena, solution->responses[c].displacement, solution->model->node_count))
            return false;
    }
    return true;
}

void fs_warn_of_case(fs_solver_run *run, fs_place place, const char *format, ...)
{
    fs_case_warning *kind = run->case_warnings;
    while (kind->format && kind->format != format &&
           kind + 1 < run->case_warnings + FS_COUNT(run->case_warnings))
        kind++;
    *kind = (fs_case_warning){format, kind->count + 1, place, ""};
    va_list arguments;
    va_start(arguments, format);
    fs_vappend(kind->text, sizeof kind->text, format, arguments);
    va_end(arguments);
    if (kind->count <= WARNED_CASES)
        fs_warning(run->log, place, "%s", kind->text);
}

void fs_warn_of_further_cases(const fs_solver_run *run)
{
    for (int i = 0; i < FS_COUNT(run->case_warnings); i++) {
        const fs_case_warning *kind = &run->case_warnings[i];
        if (kind->count == WARNED_CASES + 1)
            fs_warning(run->log, kind->place, "%s", kind->text);
        else if (kind->count > WARNED_CASES)
            fs_warning(run->log, kind->place, "%s (%d cases and combinations in all have such a warning)",
                       kind->text, kind->count);
    }
}

/* The chosen member whose id comes next after `last`, which may be NULL. */
static const fs_member *next_by_id(const fs_model *model, const bool *chosen, const fs_member *last)
{
    const fs_member *next = NULL;
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        if (!chosen[m] || (last && fs_compare_ids(member->id, last->id) <= 0))
            continue;
        if (!next || fs_compare_ids(member->id, next->id) < 0)
            next = member;
    }
    return next;
}

fs_member_names fs_name_members(const fs_model *model, const bool *chosen)
{
    fs_member_names names = {.place = FS_NOWHERE};
    for (int m = 0; m < model->member_count; m++)
        names.count += chosen[m];
    names.s = names.count > 1 ? "s" : "";

    const fs_member *member = next_by_id(model, chosen, NULL);
    if (member)
        names.place = member->place;
    for (int i = 0; member && i < NAMED_MEMBERS; i++) {
        fs_append_item(names.text, sizeof names.text, "%s", member->id);
        member = next_by_id(model, chosen, member);
    }
    if (names.count > NAMED_MEMBERS)
        fs_append(names.text, sizeof names.text, " and %d more", names.count - NAMED_MEMBERS);
    return names;
}
