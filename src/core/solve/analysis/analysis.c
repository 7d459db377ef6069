/* The steps that every analysis takes: planning and factorising K, and naming members in its messages. */
#include "solve/analysis/analysis.h"

#include "base/text.h"
#include "solve/system/motion_text.h"

enum { NAMED_MEMBERS = 8, WARNED_CASES = 6 };

fs_status fs_plan_system(fs_solver_run *run, fs_member_states states)
{
    fs_structure structure = {
        .model = run->model, .flexibility = run->solution->flexibility, .states = states};
    return fs_system_plan(&run->system, structure, run->options->solver);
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
    for (int c = 0; c < solution->model->case_count; c++) {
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
