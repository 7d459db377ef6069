/* Modes by the Rayleigh-Ritz method, over the nodes' unknowns and the members' inner shapes.
 *
 * Each member is divided just as finely as the highest mode asked for needs, but that mode is not known
 * beforehand. Ritz's eigenvalues err on the stiff side, so a coarse answer shows safely how much finer the
 * next try must be. The tries end when the divisions in hand serve the modes that they gave, or the members
 * are as fine as they get: then only the modes that they serve are kept. */
#include "solve/analysis/modes.h"

#define EVEN_PULL 0.98 /* least N over largest: a hinged tie bows by too little to matter */
#define BLIND_STEP 16  /* on the eigenvalue: twice the waves in vibration, four times in buckling */
/* Lanczos's work is about shapes × modes². This much of it takes a minute, and a search may need several
 * tries. */
#define MOST_WORK 4e9
#define SPAN 1e24     /* wider than that of the eigenvalues that can be told from zero */
#define HEADROOM 1.05 /* on the eigenvalue, so that round-off does not ask for another try */
enum {
    FEW_MODES = 100,      /* for these the work is only in proportion to the model, and has no limit */
    SHAPES_PER_MODE = 10, /* about what the last try has */
    FIRST_DIVISIONS = 10,
    MOST_BLIND_TRIES = 8,
    PRODUCTS_PER_MODE = 5, /* about what a search takes */
    LEAST_PRODUCTS = 200,
    BISECTIONS = 16 /* of the logarithm of an eigenvalue, from a range of SPAN to within 0.1 % */
};

static bool vibrates(const fs_mode_search *s)
{
    return s->kind == FS_VIBRATION_MODE;
}

static fs_loaded_beam member_of(const fs_mode_search *s, int m)
{
    if (!vibrates(s))
        return fs_loaded_member(s->forces, m);
    const fs_system *system = &s->run->system;
    fs_loaded_beam unloaded = {.beam = fs_acting_beam(s->run->model, system->structure.states, m),
                               .flexibility = &s->run->solution->flexibility[m],
                               .carried = s->run->model->members[m].carried};
    if (fs_spins_freely(&s->run->model->members[m], system->unknowns.undefined))
        unloaded.beam.idle |= FS_BIT(FS_PHI_X);
    return unloaded;
}

static bool takes_part(const fs_mode_search *s, int m)
{
    if (vibrates(s))
        return s->run->model->members[m].beam.density > 0 || s->run->model->members[m].carried.count > 0;
    return s->axial[m].min != 0 || s->axial[m].max != 0;
}

/* A rod's own vibration depends on a tension that is not known here. In buckling, the inner shapes of a
 * hinged tie would only add huge negative eigenvalues, which slow the search. */
static bool stays_straight(const fs_mode_search *s, int m, const fs_beam *beam)
{
    bool rod = s->run->model->members[m].only == FS_TENSION_ONLY;
    if (vibrates(s))
        return rod;
    bool hinged = !fs_beam_needs(beam, FS_PHI_Y) && !fs_beam_needs(beam, FS_PHI_Z);
    return hinged && (rod || s->axial[m].min > EVEN_PULL * s->axial[m].max);
}

static void divide(const fs_mode_search *s, int m, const fs_loaded_beam *member, double eigenvalue,
                   fs_divisions *out)
{
    if (stays_straight(s, m, &member->beam))
        *out = (fs_divisions){.resolved = true};
    else
        fs_divide_member(member, s->pencil.purpose, eigenvalue, s->most_divisions, out);
}

/* How long the search takes is not known, so each product with B moves the bar on by a share of what is left.
 */
static void report_product(void *context)
{
    fs_solver_run *run = context;
    run->done += (run->step_ends_at - run->done) / (PRODUCTS_PER_MODE * run->model->modes + LEAST_PRODUCTS);
    fs_report_progress(run->options, "solving", run->done);
}

static fs_status build_pencil(fs_mode_search *s)
{
    fs_arena_clear(&s->pencil.arena);
    fs_status status = fs_pencil_start(&s->pencil, &s->run->system, vibrates(s) ? FS_MASS : FS_GEOMETRIC);
    s->pencil.tensions = s->tensions;
    s->pencil.on_product = report_product;
    s->pencil.context = s->run;
    s->resolved = true;
    for (int m = 0; m < s->run->model->member_count && status == FS_OK; m++) {
        if (!takes_part(s, m))
            continue;
        fs_loaded_beam member = member_of(s, m);
        fs_divisions divisions;
        divide(s, m, &member, s->eigenvalue, &divisions);
        s->resolved &= divisions.resolved;
        status = fs_pencil_add_member(&s->pencil, m, &member, &divisions);
    }
    return status;
}

/* The first tries are coarse, so the shapes that the last will need are foreseen: a refusal should not take
 * long. */
static fs_status check_work(fs_mode_search *s, int shapes)
{
    const fs_model *model = s->run->model;
    int actions = (model->space == FS_SPACE ? 2 : 1) * (vibrates(s) ? 2 : 1);
    double most_inner = 0;
    for (int m = 0; m < model->member_count; m++)
        if (takes_part(s, m) && model->members[m].only != FS_TENSION_ONLY)
            most_inner += actions * FS_MAX_DIVISIONS;
    double foreseen = s->run->system.unknowns.count + fmin(most_inner, SHAPES_PER_MODE * model->modes);
    double bearable = fmax(sqrt(MOST_WORK / fmax(fmax(shapes, foreseen), 1)), FEW_MODES);
    if (model->modes <= bearable)
        return FS_OK;
    return fs_set_fault(&s->run->fault, FS_BAD_INPUT, model->analysis_place,
                        "%d modes of a model of this size would take too long to find; lower the setting "
                        "`modes` to %.0f or fewer",
                        model->modes, fmax(FEW_MODES * floor(bearable / 2 / FEW_MODES), FEW_MODES));
}

static fs_status try_divisions(fs_mode_search *s)
{
    const fs_model *model = s->run->model;
    fs_status status = build_pencil(s);
    if (status != FS_OK)
        return status;
    fs_operator A = fs_pencil_operator(&s->pencil);
    status = check_work(s, A.size);
    if (status != FS_OK)
        return status;
    if (!FS_NEW(&s->pencil.arena, s->pairs.values, model->modes) ||
        !FS_NEW(&s->pencil.arena, s->pairs.vectors, (size_t)model->modes * (size_t)A.size))
        return FS_NO_MEMORY;
    status = fs_largest_eigenpairs(&A, &s->pairs);
    if (status != FS_UNSTABLE)
        return status;
    return fs_set_fault(&s->run->fault, FS_BAD_INPUT, model->analysis_place,
                        "the search for modes does not converge; ask for fewer modes, and leave I empty for "
                        "cables and rods rather than making it tiny");
}

/* True if a trial load stands at each of the places. Both run from the member's start to its end. */
static bool covers(const fs_trial_loads *have, const fs_divisions *need)
{
    int j = 0;
    for (int i = 0; i < need->count; i++) {
        while (j < have->triangles && have->x[j] < need->x[i])
            j++;
        if (!need->resolved || j == have->triangles || have->x[j] != need->x[i])
            return false;
    }
    return true;
}

/* True if the members' divisions in hand serve modes up to that eigenvalue. */
static bool divisions_serve(const fs_mode_search *s, double eigenvalue)
{
    if (s->resolved && eigenvalue <= s->eigenvalue)
        return true;
    for (int m = 0; m < s->run->model->member_count; m++) {
        if (!takes_part(s, m))
            continue;
        fs_loaded_beam member = member_of(s, m);
        fs_divisions need;
        divide(s, m, &member, eigenvalue, &need);
        if (!covers(&s->pencil.members[m].trial, &need))
            return false;
    }
    return true;
}

/* The order of the lowest eigenvalue of any member by itself: 1 / (mass × flexibility), or EI / (N l²).
 * Infinite if no member has one. */
static double lowest_member_eigenvalue(const fs_mode_search *s)
{
    double lowest = INFINITY;
    for (int m = 0; m < s->run->model->member_count; m++) {
        const fs_member *member = &s->run->model->members[m];
        const fs_flexibility *f = &s->run->solution->flexibility[m];
        double l = member->beam.length;
        double sag = fmax(f->bending[0].alpha_ab, f->bending[1].alpha_ab) * l * l; /* under a unit force */
        double inverse;
        if (vibrates(s))
            inverse = (member->beam.density * fs_beam_section_at(&member->beam, 0).A * l +
                       fs_carried_spread(member->carried)) *
                      fmax(sag, f->delta1);
        else
            inverse = -s->axial[m].min * sag / l;
        if (inverse > 0 && member->only != FS_TENSION_ONLY)
            lowest = fmin(lowest, 1 / inverse);
    }
    return lowest;
}

bool fs_members_have_modes(const fs_mode_search *search)
{
    return isfinite(lowest_member_eigenvalue(search));
}

static double highest_eigenvalue(const fs_mode_search *s)
{
    return s->pairs.count > 0 ? 1 / s->pairs.values[s->pairs.count - 1] : 0;
}

static bool can_resolve(const fs_mode_search *s, double eigenvalue)
{
    for (int m = 0; m < s->run->model->member_count; m++) {
        if (!takes_part(s, m))
            continue;
        fs_loaded_beam member = member_of(s, m);
        fs_divisions divisions;
        divide(s, m, &member, eigenvalue, &divisions);
        if (!divisions.resolved)
            return false;
    }
    return true;
}

/* The highest eigenvalue that the finest divisions serve, given one that they do not. */
static double highest_resolvable(const fs_mode_search *s, double too_high)
{
    double low = too_high / SPAN, high = too_high;
    for (int i = 0; i < BISECTIONS; i++) {
        double middle = sqrt(low) * sqrt(high);
        if (can_resolve(s, middle))
            low = middle;
        else
            high = middle;
    }
    return low;
}

static void divide_for(fs_mode_search *s, double eigenvalue)
{
    if (!s->resolved)
        s->most_divisions = (int)fmin(2 * s->most_divisions, FS_MAX_DIVISIONS);
    s->at_finest = s->most_divisions == FS_MAX_DIVISIONS && !can_resolve(s, eigenvalue);
    s->eigenvalue = s->at_finest ? highest_resolvable(s, eigenvalue) : eigenvalue;
}

/* Sets up another try, unless the modes in hand are all that can be had accurately. */
static bool refine(fs_mode_search *s, int *blind_tries)
{
    if (s->at_finest) {
        while (s->pairs.count > 0 && !divisions_serve(s, highest_eigenvalue(s)))
            s->pairs.count--;
        return false;
    }
    double highest = highest_eigenvalue(s);
    /* With too few shapes for the modes, nothing tells yet how high they go. */
    if (s->pairs.count < s->pairs.wanted && *blind_tries < MOST_BLIND_TRIES && fs_members_have_modes(s)) {
        ++*blind_tries;
        divide_for(s, BLIND_STEP * fmax(fmax(highest, s->eigenvalue), lowest_member_eigenvalue(s)));
        return true;
    }
    if (s->pairs.count == 0 || divisions_serve(s, highest))
        return false;
    divide_for(s, HEADROOM * highest);
    return true;
}

fs_status fs_search_modes(fs_mode_search *search)
{
    search->pairs.wanted = search->run->model->modes;
    search->most_divisions = FIRST_DIVISIONS;
    search->eigenvalue = 0;
    search->at_finest = false;
    int blind_tries = 0;
    fs_status status;
    do
        status = try_divisions(search);
    while (status == FS_OK && refine(search, &blind_tries));
    return status;
}

void fs_report_shortfall(const fs_mode_search *search, const char *whose)
{
    const fs_model *model = search->run->model;
    int count = search->pairs.count;
    if (count == model->modes)
        return;
    if (fs_members_have_modes(search))
        fs_warn_of_case(
            search->run, model->analysis_place,
            "only %d of the %d modes of %s can be found accurately; ask for fewer, or divide the members",
            count, model->modes, whose);
    else
        fs_note(search->run->log, model->analysis_place, "%s has only %d of the %d modes asked for", whose,
                count, model->modes);
}
