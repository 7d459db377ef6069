/* Buckling and vibration. Each member is divided just as finely as the highest mode asked for needs; a
 * coarse answer errs on the stiff side, so it shows safely how much finer the next try must be. */
#include "solve/analysis/analysis.h"

#include "base/text.h"
#include "solve/analysis/mode_shapes.h"
#include "solve/recover/forces.h"

enum { FIRST_DIVISIONS = 10, MOST_BLIND_TRIES = 8 };

typedef struct {
    fs_solver_run *run;
    int load_case;    /* -1 for vibration */
    fs_forces forces; /* of that case */
    fs_extremes *axial;
    double eigenvalue; /* the ω² or factor for which the members are divided */
    int most_divisions;
    bool resolved; /* that was enough for every member */
    fs_pencil pencil;
    fs_eigenpairs pairs;
    fs_field field;
    fs_arena arena;
} search;

static bool vibrates(const search *s)
{
    return s->load_case < 0;
}

static fs_loaded_beam member_of(const search *s, int m)
{
    if (!vibrates(s))
        return fs_loaded_member(&s->forces, m);
    const fs_member *member = &s->run->model->members[m];
    fs_loaded_beam unloaded = {.beam = member->beam, .flexibility = &s->run->solution->flexibility[m]};
    if (fs_spins_freely(member, s->run->solution->unknowns.undefined))
        unloaded.beam.idle |= FS_BIT(FS_PHI_X);
    return unloaded;
}

static bool takes_part(const search *s, int m)
{
    return vibrates(s) ? s->run->model->members[m].beam.density > 0
                       : s->axial[m].min != 0 || s->axial[m].max != 0;
}

/* A hinged tie under an even pull stays straight. Its inner shapes would only add huge negative eigenvalues,
 * which slow the search. */
static void divide(const search *s, int m, const fs_loaded_beam *member, double eigenvalue, fs_divisions *out)
{
    bool hinged = !fs_beam_needs(&member->beam, FS_PHI_Y) && !fs_beam_needs(&member->beam, FS_PHI_Z);
    if (!vibrates(s) && hinged && s->axial[m].min > 0.98 * s->axial[m].max)
        *out = (fs_divisions){.resolved = true};
    else
        fs_divide_member(member, s->pencil.purpose, eigenvalue, s->most_divisions, out);
}

static fs_status try_divisions(search *s)
{
    const fs_model *model = s->run->model;
    fs_arena_clear(&s->pencil.arena);
    fs_status status = fs_pencil_start(&s->pencil, &s->run->system, vibrates(s) ? FS_MASS : FS_GEOMETRIC);
    s->pencil.spring_forces = (const double(*)[2])s->forces.spring;
    s->resolved = true;
    for (int m = 0; m < model->member_count && status == FS_OK; m++) {
        if (!takes_part(s, m))
            continue;
        fs_loaded_beam member = member_of(s, m);
        fs_divisions divisions;
        divide(s, m, &member, s->eigenvalue, &divisions);
        s->resolved &= divisions.resolved;
        status = fs_pencil_add_member(&s->pencil, m, &member, &divisions);
    }
    if (status != FS_OK)
        return status;
    fs_operator A = fs_pencil_operator(&s->pencil);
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

/* True if the members' divisions in hand serve modes up to that eigenvalue. */
static bool divisions_serve(const search *s, double eigenvalue)
{
    if (s->resolved && eigenvalue <= s->eigenvalue)
        return true;
    for (int m = 0; m < s->run->model->member_count; m++) {
        if (!takes_part(s, m))
            continue;
        fs_loaded_beam member = member_of(s, m);
        fs_divisions need;
        divide(s, m, &member, eigenvalue, &need);
        const fs_trial_loads *have = &s->pencil.members[m].trial;
        for (int i = 0, j = 0; i < need.count; i++) {
            while (j < have->triangles && have->x[j] < need.x[i])
                j++;
            if (!need.resolved || j == have->triangles || have->x[j] != need.x[i])
                return false;
        }
    }
    return true;
}

/* The order of the lowest eigenvalue of any member by itself; infinite if finer members bring no modes. */
static double lowest_member_eigenvalue(const search *s)
{
    double lowest = INFINITY;
    for (int m = 0; m < s->run->model->member_count; m++) {
        const fs_beam *beam = &s->run->model->members[m].beam;
        const fs_flexibility *f = &s->run->solution->flexibility[m];
        double l = beam->length, sag = fmax(f->bending[0].alpha_ab, f->bending[1].alpha_ab) * l * l;
        double load = vibrates(s) ? beam->density * fs_beam_section_at(beam, 0).A * l * fmax(sag, f->delta1)
                                  : -s->axial[m].min * sag / l;
        lowest = load > 0 ? fmin(lowest, 1 / load) : lowest;
    }
    return lowest;
}

/* Sets up a finer try, unless the modes in hand are all that can be had accurately. */
static bool refine(search *s, int *blind_tries)
{
    int count = s->pairs.count;
    double highest = count > 0 ? 1 / s->pairs.values[count - 1] : 0;
    bool too_few = count < s->pairs.wanted && *blind_tries < MOST_BLIND_TRIES &&
                   s->most_divisions < FS_MAX_DIVISIONS && isfinite(lowest_member_eigenvalue(s));
    if (too_few) {
        ++*blind_tries;
        s->eigenvalue = 16 * fmax(fmax(highest, s->eigenvalue), lowest_member_eigenvalue(s));
    } else if (count == 0 || divisions_serve(s, highest)) {
        return false;
    } else if (s->resolved || s->most_divisions < FS_MAX_DIVISIONS || highest < s->eigenvalue / 2) {
        s->eigenvalue = 1.05 * highest;
    } else {
        s->pairs.count = s->pairs.wanted = count * 2 / 3;
        return s->pairs.wanted > 0;
    }
    if (!s->resolved)
        s->most_divisions = (int)fmin(2 * s->most_divisions, FS_MAX_DIVISIONS);
    return true;
}

static fs_status find_modes(search *s)
{
    s->pairs.wanted = s->run->model->modes;
    s->most_divisions = FIRST_DIVISIONS;
    int blind_tries = 0;
    fs_status status;
    do
        status = try_divisions(s);
    while (status == FS_OK && refine(s, &blind_tries));
    return status == FS_OK ? fs_keep_modes(s->run->solution, s->load_case, &s->pencil, &s->pairs) : status;
}

/* A structure without inner shapes simply has no more modes; otherwise the higher ones are out of reach. */
static void report_shortfall(const search *s, const char *whose)
{
    const fs_model *model = s->run->model;
    if (s->pairs.count == model->modes)
        return;
    if (!isfinite(lowest_member_eigenvalue(s)))
        fs_note(s->run->log, model->analysis_place, "%s has only %d of the %d modes asked for", whose,
                s->pairs.count, model->modes);
    else
        fs_warning(
            s->run->log, model->analysis_place,
            "only %d of the %d modes of %s can be found accurately; ask for fewer, or divide the members",
            s->pairs.count, model->modes, whose);
}

static void clear_search(search *s)
{
    fs_forces_clear(&s->forces);
    fs_field_clear(&s->field);
    fs_arena_clear(&s->pencil.arena);
    fs_arena_clear(&s->arena);
}

/* Round-off in the axial forces would buckle at some huge factor, so it is dropped. */
static fs_status find_axial_forces(search *s, bool *compressed)
{
    const fs_model *model = s->run->model;
    fs_status status = fs_forces_fill(&s->forces, s->run->solution, s->load_case);
    if (status != FS_OK || !FS_NEW(&s->arena, s->axial, model->member_count))
        return FS_NO_MEMORY;
    double noise = 100 * s->forces.noise.force;
    for (int m = 0; m < model->member_count; m++) {
        fs_loaded_beam member = fs_loaded_member(&s->forces, m);
        fs_extremes *N = &s->axial[m];
        if (!fs_axial_range(&member, &s->field, N))
            return FS_NO_MEMORY;
        bool slack = FS_HAS(member.beam.idle, FS_U);
        N->min = fabs(N->min) > noise && !slack ? N->min : 0;
        N->max = fabs(N->max) > noise && !slack ? N->max : 0;
        *compressed |= N->min < 0;
    }
    for (int i = 0; i < model->spring_count; i++)
        *compressed |= fabs(s->forces.spring[i][0]) > noise &&
                       fs_spring_sway_stiffness(model, &model->springs[i], s->forces.spring[i][0]) < 0;
    return FS_OK;
}

static void warn_of_straight_bars(const search *s)
{
    const fs_model *model = s->run->model;
    for (int m = 0; m < model->member_count && s->run->solution->mode_count == 0; m++) {
        fs_section section = fs_beam_section_at(&model->members[m].beam, 0);
        bool about_y = model->space == FS_PLANE_XY || section.Iy > 0;
        bool about_z = model->space == FS_PLANE_XZ || section.Iz > 0;
        if (s->axial[m].min < 0 && !(about_y && about_z)) {
            fs_warning(s->run->log, model->members[m].place,
                       "member %s is in compression but has no I, so its own buckling between its ends is "
                       "not found; give I to every member that may buckle",
                       model->members[m].id);
            return;
        }
    }
}

fs_status fs_find_buckling_modes(fs_solver_run *run, int load_case)
{
    search s = {.run = run, .load_case = load_case};
    bool compressed = false;
    fs_status status = find_axial_forces(&s, &compressed);
    if (status == FS_OK && compressed) {
        warn_of_straight_bars(&s);
        status = find_modes(&s);
    }
    char whose[160] = "";
    const fs_case *whole = &run->model->cases[load_case];
    fs_append(whose, sizeof whose, "%s %s", fs_case_kind(whole), whole->id);
    if (status == FS_OK && s.pairs.count == 0 && !isfinite(lowest_member_eigenvalue(&s)))
        fs_warning(run->log, whole->place, "%s has no buckling factor: %s", whose,
                   compressed ? "nothing that it compresses can sway" : "it compresses nothing");
    else if (status == FS_OK)
        report_shortfall(&s, whose);
    clear_search(&s);
    return status;
}

fs_status fs_find_vibration_modes(fs_solver_run *run)
{
    search s = {.run = run, .load_case = -1};
    fs_status status = find_modes(&s);
    if (status == FS_OK && s.pairs.count == 0)
        status =
            fs_set_fault(&run->fault, FS_BAD_INPUT, run->model->analysis_place,
                         "nothing that can move has mass; give the members a density or the nodes a mass");
    else if (status == FS_OK)
        report_shortfall(&s, "the structure");
    clear_search(&s);
    return status;
}
