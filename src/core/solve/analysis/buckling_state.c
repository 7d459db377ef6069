/* A member that the case leaves firmly taut acts in every mode, and a slack one that opposes it acts in none.
 * The others are loose: slack, or taut by a trace. Their gaps are taken as closed, and each acts if the mode
 * tightens it. So the buckling factor is the least value over all shapes φ of Rayleigh's quotient
 *
 *     R(φ) = (φᵀ K₀ φ + Σ k e²) / (-φᵀ K_G φ),
 *
 * with the sum over the loose members that φ tightens, each by e.
 *
 * With a given set of them acting this is a plain eigenproblem. Each of its modes, taken with either sign,
 * gives a value of R, which the factor cannot exceed, and another set to try: the members that it tightens.
 * The search starts from the weakest set and from a sway to either side, and follows the sets with the lowest
 * R. At the least R, the lowest mode of a set tightens just that set. */
#include "solve/analysis/buckling_state.h"

#include "solve/analysis/bracing.h"

#include <assert.h>
#include <string.h>

#define TRACE 5e-3   /* of the largest compression at its nodes: less than a lean of 1/200 would give */
#define LIGHTLY 0.05 /* likewise: a lean the other way could well undo that much */
#define FAR_STIFFER 1.5
#define LENT_SHARE 1e-6 /* of their stiffness, which slack members keep in a set that is a mechanism */
#define UNSTRAINED 1e-7 /* of a mode's strain energy: a member with less keeps its state */
#define SAME_SET 1e-5   /* likewise in all the members that would switch */
#define PROMISING 1.02  /* times the least R: the set's own eigenvalue may well be lower */
#define SAME_FACTOR 1e-6
#define DOUBTFUL 0.05 /* difference between the factor and the least R */
enum {
    STARTS = 3,
    MODES_OF_A_SET = 4,
    SWAPS_OF_A_SET = 4,
    MOST_SOLVED = 32,
    MOST_SETS = STARTS + 2 * (MODES_OF_A_SET + SWAPS_OF_A_SET) * MOST_SOLVED
};

typedef struct {
    bool *slack;     /* by member */
    double quotient; /* R of the shape that proposed it; 0 for a start */
    bool follows_lowest_mode;
    bool solved;
    double factor;     /* its lowest; infinite if it has none */
    bool is_mechanism; /* only the lent share resists its lowest mode */
} member_set;

typedef struct {
    fs_mode_search *modes;
    fs_solver_run *run;
    /* By member: */
    bool *slack; /* what the system has */
    bool *firm, *loose, *light;
    double *lean, *tightening;

    member_set sets[MOST_SETS];
    int set_count;
    double least_quotient;
    fs_eigenpairs pairs;
    double (*u)[FS_DIRECTIONS];
    fs_arena arena;
} state_search;

static size_t member_count(const state_search *s)
{
    return (size_t)s->run->model->member_count;
}

/* Factorises K with s->slack. The system's slack_share tells whether that is a mechanism. */
static fs_status factor_state(state_search *s)
{
    fs_system *system = &s->run->system;
    int digits;
    fs_fault ignored;
    system->structure.slack_share = 0;
    fs_system_assemble(system);
    fs_status status = fs_factor_if_stable(system, &digits, &ignored);
    if (status != FS_UNSTABLE)
        return status;
    system->structure.slack_share = LENT_SHARE;
    fs_system_assemble(system);
    status = fs_factor_compute(&system->factor, &system->matrix);
    if (status == FS_UNSTABLE)
        s->run->fault = ignored;
    return status;
}

static fs_status find_firm_members(state_search *s)
{
    const fs_model *model = s->run->model;
    const fs_extremes *axial = s->modes->axial;
    double *compression; /* by node: the largest in any member there */
    if (!FS_NEW(&s->arena, compression, model->node_count))
        return FS_NO_MEMORY;
    for (int m = 0; m < model->member_count; m++)
        for (int end = 0; end < 2; end++) {
            int node = model->members[m].node[end];
            compression[node] = fmax(compression[node], -axial[m].min);
        }
    for (int m = 0; m < model->member_count; m++) {
        const int *nodes = model->members[m].node;
        double force = fabs(axial[m].min + axial[m].max) / 2;
        double nearby = fmax(compression[nodes[0]], compression[nodes[1]]);
        s->firm[m] = fs_is_one_way(model, m) && force > TRACE * nearby;
        s->light[m] = force < LIGHTLY * nearby;
    }
    return FS_OK;
}

/* Struts that share the gravity load, or prestressed rods, are that stiff only until a sway frees one. K must
 * be factorised with the firm members. */
static fs_status warn_of_firm_pairs(state_search *s)
{
    const fs_model *model = s->run->model;
    const fs_case *load_case = &model->cases[s->modes->load_case];
    bool *paired;
    fs_status status = FS_NEW(&s->arena, paired, model->member_count) ? FS_OK : FS_NO_MEMORY;
    for (int m = 0; m < model->member_count && status == FS_OK; m++) {
        if (s->firm[m] && s->run->crossing[m] >= 0)
            paired[m] = s->firm[s->run->crossing[m]];
        else if (s->firm[m])
            status = fs_is_opposed(s->run, m, s->firm, &paired[m]);
    }
    if (status != FS_OK)
        return status;
    fs_member_names names = fs_name_members(model, paired);
    if (names.count > 0)
        fs_warn_of_case(
            s->run, names.place,
            "%s %s: the buckling factor counts member%s %s on both sides of a sway, as the loads leave both "
            "sides taut; a sway that slackens one may halve it or worse, so check the load in second order",
            fs_case_kind(load_case), load_case->id, names.s, names.text);
    return FS_OK;
}

static void warn_of_softer_partners(state_search *s)
{
    const fs_model *model = s->run->model;
    const fs_case *load_case = &model->cases[s->modes->load_case];
    bool *stiffer = s->slack;
    for (int m = 0; m < model->member_count; m++) {
        int other = s->run->crossing[m];
        stiffer[m] = s->firm[m] && s->light[m] && other >= 0 && !s->firm[other] &&
                     fs_one_way_stiffness(s->run, m) > FAR_STIFFER * fs_one_way_stiffness(s->run, other);
    }
    fs_member_names names = fs_name_members(model, stiffer);
    if (names.count > 0)
        fs_warn_of_case(
            s->run, names.place,
            "%s %s: the buckling factor counts lightly loaded member%s %s, crossed by a far softer one; if "
            "the frame leans the other way it buckles sooner, so check it without the sideways load too",
            fs_case_kind(load_case), load_case->id, names.s, names.text);
}

/* A slack member is opposed only where the firm ones hold it by themselves. */
static fs_status find_loose_members(state_search *s, bool *any)
{
    const fs_model *model = s->run->model;
    for (int m = 0; m < model->member_count; m++)
        s->slack[m] = fs_is_one_way(model, m) && !s->firm[m];
    fs_status status = factor_state(s);
    *any = false;
    for (int m = 0; m < model->member_count && status == FS_OK; m++) {
        int crossing = s->run->crossing[m];
        bool opposed = crossing >= 0 && s->firm[crossing];
        bool unsure = fs_is_one_way(model, m) && !s->firm[m];
        if (unsure && crossing < 0 && s->modes->forces->response->slack[m])
            status = fs_is_opposed(s->run, m, s->firm, &opposed);
        s->loose[m] = unsure && !opposed;
        *any |= s->loose[m];
    }
    return status;
}

/* Adds the set in s->slack to those to try, unless it is among them. */
static fs_status propose(state_search *s, double quotient, bool follows_lowest_mode)
{
    for (member_set *set = s->sets; set < s->sets + s->set_count; set++)
        if (memcmp(set->slack, s->slack, member_count(s)) == 0) {
            set->quotient = fmin(set->quotient, quotient);
            set->follows_lowest_mode |= follows_lowest_mode;
            return FS_OK;
        }
    member_set set = {.quotient = quotient, .follows_lowest_mode = follows_lowest_mode};
    if (!FS_NEW(&s->arena, set.slack, member_count(s)))
        return FS_NO_MEMORY;
    memcpy(set.slack, s->slack, member_count(s));
    assert(s->set_count < MOST_SETS);
    s->sets[s->set_count++] = set;
    return FS_OK;
}

/* Sways to either side come first. They brace every bay, and of sets with one factor the first is kept, so
 * the higher modes are those of a braced structure. */
static fs_status propose_starts(state_search *s)
{
    fs_status status = FS_OK;
    for (int start = 0; start < STARTS && status == FS_OK; start++) {
        bool weakest = start == STARTS - 1;
        double way = start == 0 ? 1 : -1;
        memcpy(s->slack, s->modes->forces->response->slack, member_count(s));
        for (int m = 0; m < s->run->model->member_count; m++) {
            int crossing = s->run->crossing[m];
            if (!s->loose[m])
                continue;
            if (weakest)
                s->slack[m] = crossing < 0 || fs_softer_of_pair(s->run, s->lean, m) != m;
            else
                s->slack[m] = way * s->lean[m] > (crossing < 0 ? 0 : way * s->lean[crossing]);
        }
        status = propose(s, 0, true);
    }
    return status;
}

/* k e² of a loose member in the mode in hand, whose whole φᵀ K φ is 1. */
static double energy_of(const state_search *s, int m)
{
    return s->loose[m] ? fs_one_way_stiffness(s->run, m) * s->tightening[m] * s->tightening[m] : 0;
}

/* Sets s->slack as the mode in hand, times `way`, leaves the set. Returns the energy that this adds to the
 * mode; *switched is the sum of the gains and the losses. */
static double follow_mode(state_search *s, const member_set *set, double way, double *switched)
{
    int count = s->run->model->member_count;
    double largest = 1, added = 0;
    for (int m = 0; m < count; m++)
        largest = fmax(largest, energy_of(s, m));
    for (int m = 0; m < count; m++)
        s->slack[m] = energy_of(s, m) > UNSTRAINED * largest ? way * s->tightening[m] < 0 : set->slack[m];
    /* A bay in which both of a pair went slack would sway, at no cost, until one caught it. */
    for (int m = 0; m < count; m++) {
        int crossing = s->run->crossing[m];
        if (s->loose[m] && crossing >= 0 && s->slack[m] && s->slack[crossing])
            s->slack[way * s->tightening[m] >= way * s->tightening[crossing] ? m : crossing] = false;
    }
    *switched = 0;
    for (int m = 0; m < count; m++)
        if (s->slack[m] != set->slack[m]) {
            added += s->slack[m] ? -energy_of(s, m) : energy_of(s, m);
            *switched += energy_of(s, m);
        }
    return added;
}

/* A set that fits its own mode may have a neighbour that does too, with a storey swaying the other way and a
 * slightly lower factor. Proposes the set with one pair swapped, for the pairs that the mode strains most. */
static fs_status propose_swaps(state_search *s, const member_set *set)
{
    fs_status status = FS_OK;
    double below = INFINITY;
    for (int swap = 0; swap < SWAPS_OF_A_SET && status == FS_OK; swap++) {
        int next = -1;
        double most = SAME_SET;
        for (int m = 0; m < s->run->model->member_count; m++) {
            int crossing = s->run->crossing[m];
            double energy = crossing >= 0 && !set->slack[m] && set->slack[crossing] ? energy_of(s, m) : 0;
            if (energy > most && energy < below) {
                next = m;
                most = energy;
            }
        }
        if (next < 0)
            break;
        below = most;
        memcpy(s->slack, set->slack, member_count(s));
        s->slack[next] = true;
        s->slack[s->run->crossing[next]] = false;
        status = propose(s, set->factor * (1 + PROMISING) / 2, false);
    }
    return status;
}

static fs_status learn_from_mode(state_search *s, member_set *set, int index)
{
    const fs_model *model = s->run->model;
    fs_pencil *pencil = &s->modes->pencil;
    fs_status status = fs_pencil_displacements(pencil, s->pairs.vectors + (size_t)index * pencil->size, s->u);
    double lent = 0, along_nudge = 0;
    for (int m = 0; m < model->member_count; m++) {
        s->tightening[m] = fs_is_one_way(model, m) ? -fs_slackening(&model->members[m], s->u) : 0;
        along_nudge -= s->tightening[m] * s->lean[m];
        if (set->slack[m])
            lent += s->run->system.structure.slack_share * fs_one_way_stiffness(s->run, m) *
                    pow(s->tightening[m], 2);
    }
    if (index == 0)
        set->is_mechanism = lent > 0.5;

    /* An eigenvector's sign is an accident, so the nudge says which of the two comes first. */
    double ways[2] = {copysign(1, along_nudge), -copysign(1, along_nudge)}, quotient[2], switched;
    for (int i = 0; i < 2; i++)
        quotient[i] = fmax(1 + follow_mode(s, set, ways[i], &switched), 0) / s->pairs.values[index];
    int lower = quotient[1] < quotient[0] * (1 - SAME_FACTOR);
    for (int i = 0; i < 2 && status == FS_OK; i++) {
        s->least_quotient = fmin(s->least_quotient, quotient[i]);
        follow_mode(s, set, ways[i], &switched);
        if (switched > SAME_SET)
            status = propose(s, quotient[i], index == 0 && i == lower);
        else if (index == 0 && quotient[i] < s->least_quotient * (1 + SAME_SET))
            status = propose_swaps(s, set);
    }
    return status;
}

static fs_status solve_set(state_search *s, member_set *set)
{
    set->solved = true;
    set->factor = INFINITY;
    memcpy(s->slack, set->slack, member_count(s));
    fs_operator A = fs_pencil_operator(&s->modes->pencil);
    fs_status status = factor_state(s);
    if (status == FS_OK)
        status = fs_largest_eigenpairs(&A, &s->pairs);
    if (status != FS_OK)
        return status == FS_UNSTABLE ? FS_OK : status; /* other sets may do */
    if (s->pairs.count > 0)
        set->factor = 1 / s->pairs.values[0];
    for (int i = 0; i < s->pairs.count && status == FS_OK; i++)
        status = learn_from_mode(s, set, i);
    return status;
}

static member_set *most_promising(state_search *s)
{
    member_set *best = NULL;
    for (member_set *set = s->sets; set < s->sets + s->set_count; set++) {
        if (set->solved || !(set->follows_lowest_mode || set->quotient < PROMISING * s->least_quotient))
            continue;
        if (!best || set->quotient < best->quotient * (1 - SAME_FACTOR))
            best = set;
    }
    return best;
}

static double misfit(const state_search *s, const member_set *set)
{
    return set->solved && isfinite(set->factor) ? fabs(1 - s->least_quotient / set->factor) : INFINITY;
}

/* *found is the set whose factor is nearest to the least R. */
static fs_status search_sets(state_search *s, const member_set **found)
{
    s->set_count = 0;
    s->least_quotient = INFINITY;
    fs_status status = propose_starts(s);
    for (int solved = 0; solved < MOST_SOLVED && status == FS_OK; solved++) {
        member_set *set = most_promising(s);
        if (!set)
            break;
        status = solve_set(s, set);
    }
    *found = s->sets;
    for (const member_set *set = s->sets; set < s->sets + s->set_count; set++)
        if (set->is_mechanism && s->least_quotient < PROMISING * set->factor) {
            *found = set;
            break;
        } else if (misfit(s, set) < misfit(s, *found) - SAME_FACTOR) {
            *found = set;
        }
    return status;
}

/* The set is a mechanism for want of members that the case leaves barely taut. They are made to act. */
static void rely_on_taut_members(state_search *s, const member_set *mechanism)
{
    const fs_model *model = s->run->model;
    const fs_case *load_case = &model->cases[s->modes->load_case];
    bool *relied_on = s->slack;
    for (int m = 0; m < model->member_count; m++) {
        relied_on[m] =
            mechanism->slack[m] && !s->modes->forces->response->slack[m] && s->run->crossing[m] < 0;
        s->loose[m] &= !relied_on[m];
    }
    fs_member_names names = fs_name_members(model, relied_on);
    if (names.count > 0)
        fs_warn_of_case(
            s->run, names.place,
            "%s %s: the buckling factor relies on one-way member%s %s, which the loads leave barely taut; "
            "a slight push the other way would bring the structure down. Brace it in both directions",
            fs_case_kind(load_case), load_case->id, names.s, names.text);
}

/* Leaves in s->slack the set of the lowest mode. The pencil must be divided for a stiffer one. */
static fs_status choose_set(state_search *s)
{
    const fs_case *load_case = &s->run->model->cases[s->modes->load_case];
    s->pairs.wanted = MODES_OF_A_SET;
    if (!FS_NEW(&s->arena, s->pairs.values, MODES_OF_A_SET) ||
        !FS_NEW(&s->arena, s->pairs.vectors, MODES_OF_A_SET * (size_t)s->modes->pencil.size))
        return FS_NO_MEMORY;
    const member_set *found;
    fs_status status = search_sets(s, &found);
    if (status == FS_OK && found->is_mechanism) {
        rely_on_taut_members(s, found);
        status = search_sets(s, &found);
    }
    if (status != FS_OK)
        return status;
    if (misfit(s, found) > DOUBTFUL || found->is_mechanism)
        fs_warn_of_case(
            s->run, load_case->place,
            "%s %s: the buckling factor is uncertain, as no set of one-way members fits its own mode; "
            "check the load with a second order analysis",
            fs_case_kind(load_case), load_case->id);
    memcpy(s->slack, found->slack, member_count(s));
    return FS_OK;
}

static fs_status search_states(state_search *s)
{
    const bool *slack_in_case = s->modes->forces->response->slack;
    bool any_loose = false;
    s->run->system.structure.states.slack = s->slack; /* none yet */
    fs_status status = factor_state(s);
    if (status == FS_OK)
        status = fs_find_crossings(s->run);
    if (status == FS_OK)
        status = fs_find_lean(s->run, s->lean);
    if (status == FS_OK)
        status = find_firm_members(s);
    if (status == FS_OK)
        status = find_loose_members(s, &any_loose);
    if (status == FS_OK)
        status = warn_of_firm_pairs(s);
    if (status == FS_OK)
        warn_of_softer_partners(s);

    /* First with all the loose members acting: no set is stiffer, so none needs finer divisions. */
    for (int m = 0; m < s->run->model->member_count; m++)
        s->slack[m] = slack_in_case[m] && !s->loose[m];
    if (status == FS_OK)
        status = factor_state(s);
    if (status == FS_OK)
        status = fs_search_modes(s->modes);
    if (status != FS_OK || !any_loose || s->modes->pairs.count == 0)
        return status;

    status = choose_set(s);
    if (status == FS_OK)
        status = factor_state(s);
    return status == FS_OK ? fs_search_modes(s->modes) : status;
}

fs_status fs_search_one_way_buckling(fs_mode_search *search)
{
    state_search s = {.modes = search, .run = search->run};
    fs_arena *kept = &s.run->solution->arena;
    int states = fs_state_count(s.run->model);
    if (FS_NEW(kept, s.slack, states)) /* springs and supports stay as the case left them */
        memcpy(s.slack + member_count(&s), search->forces->response->slack + member_count(&s),
               (size_t)states - member_count(&s));
    FS_NEW(&s.arena, s.firm, member_count(&s));
    FS_NEW(&s.arena, s.loose, member_count(&s));
    FS_NEW(&s.arena, s.light, member_count(&s));
    FS_NEW(&s.arena, s.lean, member_count(&s));
    FS_NEW(&s.arena, s.tightening, member_count(&s));
    FS_NEW(&s.arena, s.u, s.run->model->node_count);
    fs_status status = kept->failed || s.arena.failed ? FS_NO_MEMORY : search_states(&s);
    fs_arena_clear(&s.arena);
    return status;
}
