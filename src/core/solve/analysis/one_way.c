/* Stable equilibrium is a hollow of the potential energy
 *
 *     Π = ½ rᵀ K₀ r - Fᵀ r + Σ ½ k min(gap, 0)²,
 *
 * where K₀ holds all but the one-way members' axial stiffness k = EA/l, and in second order the effect of the
 * axial forces. Π is followed downhill in straight steps, each to its first minimum. With K the stiffness of
 * the members that act at the moment, a step is one of three:
 *
 * - K is stable: Newton's step, toward K⁻¹ F.
 * - K is not, and forces are unbalanced: the structure slides. The steps are conjugate gradients (Nocedal and
 *   Wright, Numerical Optimization), guided by the stable K_s in which slack members keep a share of k.
 * - K is not, and forces balance: the structure has play, or stands on a crest. It moves the way that a nudge
 *   sends it, provided that members would stop it on either side.
 *
 * One-way springs and supports count as members here (contact.h). It collapses if Π falls without end. In
 * first order Π is convex, so the forces are the only possible ones.
 */
#include "solve/analysis/one_way.h"

#include "base/numeric.h"
#include "solve/analysis/bracing.h"
#include "solve/analysis/contact.h"

#include <string.h>

#define NO_GAP 1e-10       /* of the largest movement */
#define WIDEST_NO_GAP 1e-6 /* the same where K is badly conditioned */
#define FLAT 1e-14         /* pᵀ K p against the sum of its diagonal terms: what round-off leaves of zero */
#define BALANCED 1e-18     /* likewise the energy that unbalanced forces could release, against xᵀ K x */
enum {
    MOST_GRADIENT_STEPS = 300,
    FEWEST_PURIFYING_STEPS = 3,
    MOST_PURIFYING_STEPS = 300,
    SPARE_STEPS = 100,
    STEPS_PER_MEMBER = 10 /* a step switches a member, and few members switch more than twice */
};

bool fs_one_way_reserve(fs_one_way_search *search, fs_arena *arena)
{
    const fs_model *model = search->run->model;
    size_t most_unknowns = (size_t)model->node_count * FS_DIRECTIONS;
    FS_NEW(arena, search->x, most_unknowns);
    FS_NEW(arena, search->p, most_unknowns);
    FS_NEW(arena, search->Kp, most_unknowns);
    FS_NEW(arena, search->unbalanced, most_unknowns);
    FS_NEW(arena, search->correction, most_unknowns);
    FS_NEW(arena, search->work, 2 * most_unknowns);
    FS_NEW(arena, search->motion, model->node_count);
    FS_NEW(arena, search->leaned_on, fs_state_count(model));
    FS_NEW(arena, search->gaps, fs_state_count(model));
    FS_NEW(arena, search->was_slack, fs_state_count(model));
    FS_NEW(arena, search->switches, fs_state_count(model));
    return !arena->failed;
}

static void find_gaps_at(const fs_one_way_search *s, double (*u)[FS_DIRECTIONS], double *gaps)
{
    const fs_model *model = s->run->model;
    double largest = 0;
    for (int n = 0; n < model->node_count; n++)
        largest = fmax(largest, fs_norm(u[n]));
    double noise = largest * fmin(fmax(NO_GAP, pow(10, -s->digits)), WIDEST_NO_GAP);
    for (int m = 0; m < fs_state_count(model); m++) {
        gaps[m] = 0;
        if (fs_may_slacken(s->run, m))
            gaps[m] = fs_without_noise(fs_opening(model, m, u) + fs_free_opening(s->run, m), noise);
    }
}

void fs_find_gaps(const fs_one_way_search *search, double *gaps)
{
    find_gaps_at(search, search->u, gaps);
}

static int size_of(const fs_one_way_search *s)
{
    return s->run->system.unknowns.count;
}

static double dot(const fs_one_way_search *s, const double *a, const double *b)
{
    double sum = 0;
    for (int i = 0; i < size_of(s); i++)
        sum += a[i] * b[i];
    return sum;
}

/* Σ K_ii x_i², with each node's K_ii summed over its three axes: what sets the round-off in xᵀ K x. */
static double diagonal_terms(const fs_one_way_search *s, const double *x)
{
    double sum = 0, *diagonal = s->work;
    fs_matrix_scales(&s->run->system.matrix, &s->run->system.unknowns, diagonal);
    for (int i = 0; i < size_of(s); i++)
        sum += fabs(diagonal[i]) * x[i] * x[i];
    return sum;
}

/* Sets K p, and returns pᵀ K p. */
static double curvature_along_p(fs_one_way_search *s)
{
    fs_matrix_multiply(&s->run->system.matrix, s->p, s->Kp, s->work);
    return dot(s, s->p, s->Kp);
}

static fs_status solve(fs_one_way_search *s, const double *forces, double *displacements)
{
    memcpy(displacements, forces, sizeof(double) * (size_t)size_of(s));
    return fs_factor_solve(&s->run->system.factor, FS_BOTH, displacements, 1);
}

/* How many times `way` p the structure moves until Π rises; infinite if it never does. */
static double travel(fs_one_way_search *s, double way, double slope, double curvature)
{
    const fs_model *model = s->run->model;
    fs_energy_path path = {slope, curvature, FLAT * diagonal_terms(s, s->p), s->switches, 0};
    fs_scatter_unknowns(&s->run->system.unknowns, s->p, s->motion);
    fs_find_gaps(s, s->gaps);
    double stiffest = 0;
    for (int m = 0; m < fs_state_count(model); m++) {
        if (!fs_may_slacken(s->run, m))
            continue;
        double opening = way * fs_opening(model, m, s->motion);
        if (s->slack[m] ? opening >= 0 : opening <= 0)
            continue;
        double energy = fs_closed_stiffness(s->run, m) * opening * opening;
        s->switches[path.switch_count++] =
            (fs_switch_point){fmax(-s->gaps[m] / opening, 0), s->slack[m] ? energy : -energy};
        stiffest = fmax(stiffest, energy);
    }
    path.flat += FLAT * stiffest;
    return fs_first_minimum(path);
}

/* Sets the members' states from the displacements at x. True if any has changed. */
static bool take_states_from_x(fs_one_way_search *s)
{
    fs_system_displacements(&s->run->system, s->x, s->u);
    fs_find_gaps(s, s->gaps);
    bool switched = false;
    for (int m = 0; m < fs_state_count(s->run->model); m++) {
        switched |= s->slack[m] != (s->gaps[m] > 0);
        s->slack[m] = s->gaps[m] > 0;
    }
    return switched;
}

/* x += t p. True if a member has switched. */
static bool move(fs_one_way_search *s, double t)
{
    for (int i = 0; i < size_of(s); i++)
        s->x[i] += t * s->p[i];
    return take_states_from_x(s);
}

static fs_status factor_acting(fs_one_way_search *s)
{
    int digits;
    fs_system_assemble(&s->run->system);
    fs_status status = fs_factor_if_stable(&s->run->system, &digits, &s->run->fault);
    if (status == FS_OK)
        s->digits = digits;
    return status;
}

/* Factorises K_s, with about the least share that makes it stable, and leaves K as the system's matrix. */
static fs_status factor_softened(fs_one_way_search *s)
{
    static const double shares[] = {1e-6, 1e-4, 1e-3, 1e-2, 0.03, 0.1, 0.3, 1};
    fs_system *system = &s->run->system;
    fs_status status = FS_UNSTABLE;
    for (int i = 0; i < FS_COUNT(shares) && status == FS_UNSTABLE; i++) {
        system->structure.slack_share = shares[i];
        fs_system_assemble(system);
        status = fs_factor_compute(&system->factor, &system->matrix);
    }
    system->structure.slack_share = 0;
    fs_system_assemble(system);
    return status;
}

/* Sets p to the part of the nudge's motion that K does not resist. Each p ← p - K_s⁻¹ K p shrinks what K
 * resists, keeps what it does not, and magnifies what it drives. *curvature is pᵀ K p, without round-off. */
static fs_status find_free_motion(fs_one_way_search *s, double *curvature)
{
    fs_fill_nudge(s->run->model, s->motion);
    fs_status status = fs_system_respond(&s->run->system, s->motion, s->p, s->motion);
    for (int step = 0; status == FS_OK; step++) {
        *curvature = fs_without_noise(curvature_along_p(s), FLAT * diagonal_terms(s, s->p));
        if ((*curvature <= 0 && step >= FEWEST_PURIFYING_STEPS) || step == MOST_PURIFYING_STEPS)
            break;
        status = solve(s, s->Kp, s->correction);
        for (int i = 0; i < size_of(s); i++)
            s->p[i] -= s->correction[i];
        double largest = fs_max_magnitude(s->p, size_of(s));
        for (int i = 0; i < size_of(s) && largest > 0; i++)
            s->p[i] /= largest;
    }
    return status;
}

/* Moves along p or against it, where no force drives the structure. *moved is false if it is held on both
 * sides already.
 */
static fs_status lean(fs_one_way_search *s, double curvature, bool *moved)
{
    int part_count = fs_state_count(s->run->model);
    double forward = travel(s, 1, 0, curvature), backward = travel(s, -1, 0, curvature);
    if (isinf(forward) || isinf(backward))
        return FS_UNSTABLE;
    *moved = forward > 0 || backward > 0;
    if (!*moved)
        return FS_OK;
    memcpy(s->was_slack, s->slack, (size_t)part_count);
    move(s, forward > 0 ? forward : -backward);
    for (int m = 0; m < part_count; m++)
        s->leaned_on[m] |= s->was_slack[m] && !s->slack[m];
    return FS_OK;
}

/* Traces of tension can centre the structure in its play, too weakly for K to count as stable. It is in
 * equilibrium there, and has *arrived. */
static fs_status take_up_play(fs_one_way_search *s, bool *arrived)
{
    double curvature = 0;
    bool moved = false;
    fs_status status = find_free_motion(s, &curvature);
    if (status != FS_OK)
        return status;
    if (curvature <= 0)
        status = lean(s, curvature, &moved);
    else if (s->run->system.structure.geometric)
        *arrived = isfinite(travel(s, 1, 0, 0)) && isfinite(travel(s, -1, 0, 0));
    return status == FS_OK && !moved && !*arrived ? FS_UNSTABLE : status;
}

/* With K unstable, which has set the fault: moves until a member switches. */
static fs_status slide(fs_one_way_search *s, bool *arrived)
{
    fs_system *system = &s->run->system;
    fs_status status = factor_softened(s);
    if (status != FS_OK)
        return status;
    fs_system_load(system, &s->run->loading, s->unbalanced);
    fs_matrix_multiply(&system->matrix, s->x, s->Kp, s->work);
    for (int i = 0; i < size_of(s); i++)
        s->unbalanced[i] -= s->Kp[i];

    double last_release = 0;
    for (int step = 0; step < MOST_GRADIENT_STEPS; step++) {
        status = solve(s, s->unbalanced, s->correction);
        if (status != FS_OK)
            return status;
        double release = dot(s, s->unbalanced, s->correction);
        if (release <= BALANCED * diagonal_terms(s, s->x))
            break;
        for (int i = 0; i < size_of(s); i++)
            s->p[i] = s->correction[i] + (step > 0 ? release / last_release * s->p[i] : 0);
        last_release = release;

        double t = travel(s, 1, -release, curvature_along_p(s));
        if (!isfinite(t))
            return FS_UNSTABLE;
        if (move(s, t))
            return FS_OK;
        for (int i = 0; i < size_of(s); i++)
            s->unbalanced[i] -= t * s->Kp[i];
    }
    return take_up_play(s, arrived);
}

/* The structure runs away along p. Leaves slack the members that are so in the end, and says what is left. */
static fs_status blame_runaway(fs_one_way_search *s)
{
    const fs_model *model = s->run->model;
    for (int m = 0; m < fs_state_count(model); m++)
        s->slack[m] = fs_may_slacken(s->run, m) && fs_opening(model, m, s->motion) > 0;
    fs_status status = factor_acting(s);
    return status == FS_OK ? fs_fault_past_buckling(&s->run->fault) : status;
}

/* With K stable and factorised. *arrived: K⁻¹ F leaves every member in its state. */
static fs_status newton_step(fs_one_way_search *s, bool *arrived)
{
    const fs_model *model = s->run->model;
    double *target = s->correction;
    fs_status status = fs_system_solve(&s->run->system, &s->run->loading, target, s->motion);
    if (status != FS_OK)
        return status;
    find_gaps_at(s, s->motion, s->gaps);
    *arrived = true;
    for (int m = 0; m < fs_state_count(model); m++)
        if (s->slack[m] ? s->gaps[m] < 0 : s->gaps[m] > 0)
            *arrived = false;

    if (*arrived || !s->placed) {
        s->placed = true;
        memcpy(s->x, target, sizeof(double) * (size_t)size_of(s));
        memcpy(s->u, s->motion, sizeof *s->u * (size_t)model->node_count);
        if (!*arrived)
            take_states_from_x(s);
        return FS_OK;
    }
    for (int i = 0; i < size_of(s); i++)
        s->p[i] = target[i] - s->x[i];
    double curvature = fabs(curvature_along_p(s));
    double t = travel(s, 1, -curvature, curvature);
    if (!isfinite(t))
        return blame_runaway(s);
    move(s, t);
    return FS_OK;
}

/* K counts a member that is just taut as if it held both ways. Under compression the structure may still fall
 * the way that it does not hold. *stays is false if the structure has moved. */
static fs_status test_idle_members(fs_one_way_search *s, bool *stays)
{
    const fs_model *model = s->run->model;
    bool any = false, moved = false;
    fs_find_gaps(s, s->gaps);
    for (int m = 0; m < fs_state_count(model); m++)
        if (fs_may_slacken(s->run, m) && !s->slack[m] && s->gaps[m] == 0)
            any = s->slack[m] = true;
    if (!any)
        return FS_OK;

    double curvature = 0;
    fs_system_assemble(&s->run->system);
    fs_status status = fs_factor_compute(&s->run->system.factor, &s->run->system.matrix);
    if (status == FS_UNSTABLE) {
        status = factor_softened(s);
        if (status == FS_OK)
            status = find_free_motion(s, &curvature);
    }
    if (status == FS_OK && curvature < 0)
        status = lean(s, curvature, &moved);
    if (status != FS_OK)
        return status == FS_UNSTABLE ? fs_fault_past_buckling(&s->run->fault) : status;
    *stays = !moved;
    take_states_from_x(s);
    return moved ? FS_OK : factor_acting(s);
}

static int count_slack(const fs_one_way_search *s)
{
    int count = 0;
    for (int m = 0; m < fs_state_count(s->run->model); m++)
        count += s->slack[m];
    return count;
}

fs_status fs_settle(fs_one_way_search *s)
{
    const fs_model *model = s->run->model;
    int most_steps = SPARE_STEPS;
    for (int m = 0; m < fs_state_count(model); m++)
        most_steps += fs_may_slacken(s->run, m) ? STEPS_PER_MEMBER : 0;
    fs_status imposed = fs_system_impose(&s->run->system, &s->run->loading);
    if (imposed != FS_OK)
        return imposed;
    fs_system_unknowns(&s->run->system, s->u, s->x);
    if (s->placed) /* a support may be held that was not */
        fs_system_displacements(&s->run->system, s->x, s->u);

    for (int step = 0; step < most_steps; step++) {
        bool arrived = false;
        fs_status status = factor_acting(s);
        if (status == FS_OK) {
            status = newton_step(s, &arrived);
            if (status == FS_OK && arrived && s->run->system.structure.geometric)
                status = test_idle_members(s, &arrived);
        } else if (status == FS_UNSTABLE && count_slack(s) > 0) {
            status = slide(s, &arrived);
        }
        if (status != FS_OK || arrived)
            return status;
    }
    return fs_set_fault(
        &s->run->fault, FS_UNSTABLE, FS_NOWHERE,
        "the one-way members do not settle, as the structure is all but unstable; add bracing, "
        "or make the stiffest members less stiff");
}
