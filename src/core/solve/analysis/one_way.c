#include "solve/analysis/one_way.h"

#include "base/text.h"
#include "solve/analysis/admissible.h"

#include <string.h>

#define NO_GAP 1e-10     /* a change of length, against the largest movement */
#define NO_STROKE 1e-6   /* likewise in a mechanism's motion, which is known less well */
#define SLACK_SHARE 1e-6 /* stiffness lent to slack members, to see which way a mechanism falls */

static double largest_movement(const fs_model *model, double (*u)[FS_DIRECTIONS])
{
    double largest = 0;
    for (int n = 0; n < model->node_count; n++)
        largest = fmax(largest, fs_norm(u[n]));
    return largest;
}

static double slackening(const fs_member *member, double elongation)
{
    return member->only == FS_TENSION_ONLY ? -elongation : elongation;
}

/* How far the member is from carrying anything; negative if it is strained the way it resists. */
static double gap(const fs_one_way_search *search, int m)
{
    const fs_member *member = &search->run->model->members[m];
    double elongation = fs_chord_elongation(member, search->u);
    int count;
    const fs_beam_load *loads = fs_member_loads(&search->run->loading, m, &count);
    for (int i = 0; i < count; i++)
        elongation -=
            loads[i].kind == FS_HEAT ? member->beam.alpha * member->beam.length * loads[i].q[FS_U] : 0;
    return slackening(member, elongation);
}

/* True once a state comes round again although the members are switched one at a time. */
static bool cycles(fs_one_way_search *search)
{
    uint64_t state = 14695981039346656037u; /* FNV-1a */
    for (int m = 0; m < search->run->model->member_count; m++)
        state = (state ^ (search->slack[m] ? 0x9Du : 0x35u)) * 1099511628211u;
    for (int i = 0; i < search->state_count; i++)
        if (search->states[i] == state) {
            if (search->one_at_a_time)
                return true;
            search->one_at_a_time = true;
            search->state_count = 0;
        }
    search->states[search->state_count++] = state;
    return search->state_count == FS_REMEMBERED_STATES;
}

/* Switching all is quick but may cycle; switching only the first (Murty's rule) cannot, for plain bars. */
fs_status fs_switch_members(fs_one_way_search *search, bool *switched)
{
    const fs_model *model = search->run->model;
    double no_gap = NO_GAP * largest_movement(model, search->u);
    const fs_member *first = NULL;
    search->taking_up_play = false;
    for (int m = 0; m < model->member_count && !(first && search->one_at_a_time); m++) {
        if (model->members[m].only == FS_BOTH_WAYS)
            continue;
        bool slack = gap(search, m) > no_gap;
        if (slack != search->slack[m] && !first)
            first = &model->members[m];
        search->slack[m] = slack;
    }
    *switched = first != NULL;
    if (!first || !cycles(search))
        return FS_OK;
    return fs_set_fault(&search->run->fault, FS_UNSTABLE, first->place,
                        "the one-way members cycle without settling: member %s goes slack and comes back; "
                        "hinge it at both ends, or let it act both ways",
                        first->id);
}

static fs_status blame_slack_members(const fs_one_way_search *search)
{
    enum { NAMED = 8 };
    const fs_model *model = search->run->model;
    fs_fault cause = search->run->fault;
    char names[200] = "";
    for (int m = 0, count = 0; m < model->member_count; m++)
        if (search->slack[m] && count++ <= NAMED)
            fs_append(names, sizeof names, "%s%s", count > 1 ? ", " : "",
                      count > NAMED ? "..." : model->members[m].id);
    return fs_set_fault(&search->run->fault, FS_UNSTABLE, cause.place, "with the slack members (%s) gone, %s",
                        names, cause.text);
}

static fs_status solve_with_soft_members(fs_one_way_search *search)
{
    fs_solver_run *run = search->run;
    fs_structure structure = {.model = run->model,
                              .flexibility = run->solution->flexibility,
                              .slack = search->slack,
                              .slack_share = SLACK_SHARE};
    fs_status status = fs_system_plan(&run->system, structure, run->options);
    if (status == FS_OK) {
        fs_system_assemble(&run->system);
        status = fs_factor_compute(&run->system.factor, &run->system.matrix);
    }
    return status == FS_OK ? fs_system_solve(&run->system, &run->loading, search->r, search->u) : status;
}

/* The slack member whose gap closes first as the mechanism moves that way, and how far that is. */
static int first_to_close(const fs_one_way_search *search, double way, double *travel)
{
    const fs_model *model = search->run->model;
    double no_stroke = NO_STROKE * largest_movement(model, search->motion);
    int first = -1;
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        double stroke = -way * slackening(member, fs_chord_elongation(member, search->motion));
        if (search->slack[m] && stroke > no_stroke && (first < 0 || gap(search, m) / stroke < *travel)) {
            first = m;
            *travel = gap(search, m) / stroke;
        }
    }
    return first;
}

/* Crossed rods under gravity alone are both slack, yet the frame can move only by their tiny gaps. Such
 * play, closed on both sides, is taken up the way that the loads lean, until a member is just taut. */
static fs_status take_up_play(fs_one_way_search *search, double work)
{
    const fs_model *model = search->run->model;
    double way = work < 0 ? -1 : 1, travel = 0, back = 0;
    int m = first_to_close(search, way, &travel);
    if (m < 0 || first_to_close(search, -way, &back) < 0)
        return blame_slack_members(search);
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            search->u[n][d] += way * travel * search->motion[n][d];
    search->slack[m] = false;
    search->just_taut = m;
    search->taking_up_play = true;
    return FS_OK;
}

fs_status fs_catch_mechanism(fs_one_way_search *search)
{
    fs_system *system = &search->run->system;
    int node_count = search->run->model->node_count;
    memcpy(search->motion, system->nodal, sizeof *search->motion * (size_t)node_count);
    fs_system_load(system, &search->run->loading, search->r);
    double work = 0;
    for (int n = 0; n < node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            work += system->nodal[n][d] * search->motion[n][d];
    if (search->taking_up_play)
        return take_up_play(search, work);

    bool switched = false;
    fs_status status = solve_with_soft_members(search);
    if (status == FS_UNSTABLE)
        return blame_slack_members(search);
    if (status == FS_OK)
        status = fs_switch_members(search, &switched);
    return status != FS_OK || switched ? status : take_up_play(search, work);
}

fs_status fs_conclude_one_way(fs_one_way_search *search, int load_case)
{
    fs_solver_run *run = search->run;
    const fs_model *model = run->model;
    const fs_case *whole = &model->cases[load_case];
    for (const fs_term *term = whole->terms; term < whole->terms + whole->term_count; term++) {
        const fs_case *part = &model->cases[term->load_case];
        for (int i = part->first_load; i < part->first_load + part->load_count; i++) {
            const char *fault = fs_load_fault(model, &run->system.unknowns, search->slack, &model->loads[i]);
            if (fault) {
                fs_set_fault(&run->fault, FS_UNSTABLE, model->loads[i].place, "%s", fault);
                return blame_slack_members(search);
            }
        }
    }
    if (search->just_taut >= 0)
        fs_warning(run->log, model->members[search->just_taut].place,
                   "%s %s: with its slack members the structure cannot stand in one position alone, but has "
                   "play; it is shown where member %s is just taut, and may as well lean the other way",
                   fs_case_kind(whole), whole->id, model->members[search->just_taut].id);
    return FS_OK;
}
