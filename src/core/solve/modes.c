/* Buckling and vibration. Each member is divided just as finely as the highest mode asked for needs; a
 * coarse answer errs on the stiff side, so it shows safely how much finer the next try must be. */
#include "solve/analysis.h"

#include "element/fineness.h"
#include "solve/forces.h"
#include "solve/pencil.h"

#include <cblas.h>

#define REPEATED 1e-8 /* eigenvalues this close are one */

typedef struct {
    fs_solver_run *run;
    int load_case;    /* -1 for vibration */
    fs_forces forces; /* of that case */
    fs_extremes *axial;
    fs_fineness *fineness;
    fs_pencil pencil;
    fs_eigenpairs pairs;
    fs_field field;
    fs_arena arena;
} search;

static bool vibrates(const search *s)
{
    return s->load_case < 0;
}

static fs_status try_fineness(search *s)
{
    const fs_model *model = s->run->model;
    fs_arena_clear(&s->pencil.arena);
    fs_status status = fs_pencil_start(&s->pencil, &s->run->system, vibrates(s) ? FS_MASS : FS_GEOMETRIC);
    s->pencil.spring_forces = (const double(*)[2])s->forces.spring;
    for (int m = 0; m < model->member_count && status == FS_OK; m++) {
        fs_loaded_bar member = {.bar = model->members[m].bar,
                                .flexibility = &s->run->solution->flexibility[m]};
        if (!vibrates(s))
            member = fs_loaded_member(&s->forces, m);
        if (vibrates(s) || s->axial[m].min != 0 || s->axial[m].max != 0)
            status = fs_pencil_add_member(&s->pencil, m, &member, s->fineness[m]);
    }
    if (status != FS_OK)
        return status;
    fs_operator A = fs_pencil_operator(&s->pencil);
    s->pairs.wanted = model->modes;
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

/* For modes up to that eigenvalue, which is ω² or the buckling factor. */
static fs_fineness needed(const search *s, int m, double eigenvalue)
{
    const fs_bar *bar = &s->run->model->members[m].bar;
    return vibrates(s) ? fs_fineness_at(bar, sqrt(eigenvalue))
                       : fs_fineness_under(bar, s->axial[m], eigenvalue);
}

/* Divides the members further where the modes in hand call for it. */
static fs_status refine(search *s, bool *refined)
{
    const fs_model *model = s->run->model;
    int count = s->pairs.count, too_wavy = -1;
    *refined = false;
    for (int m = 0; m < model->member_count; m++) {
        fs_fineness *have = &s->fineness[m];
        fs_fineness need = count > 0 ? needed(s, m, 1 / s->pairs.values[count - 1]) : *have;
        bool has_modes = vibrates(s) || s->axial[m].min < 0;
        if (count < model->modes && has_modes && need.divisions <= have->divisions)
            need.divisions = have->divisions < 2 * model->modes + 16 ? 2 * have->divisions : 0;
        if (need.divisions <= have->divisions)
            continue;
        if (have->divisions >= FS_MAX_DIVISIONS) {
            too_wavy = m;
            continue;
        }
        int most = (int)fmin(2 * have->divisions + 8, FS_MAX_DIVISIONS);
        *have = (fs_fineness){need.divisions < most ? need.divisions : most, need.graded};
        *refined = true;
    }
    if (*refined || too_wavy < 0)
        return FS_OK;
    return fs_set_fault(&s->run->fault, FS_BAD_INPUT, model->members[too_wavy].place,
                        "the highest mode has too many waves along member %s to be accurate; ask for fewer "
                        "modes, or divide the member",
                        model->members[too_wavy].id);
}

bool fs_mode_field(const fs_solution *solution, const fs_mode *mode, int member, fs_field *field)
{
    const fs_member *whole = &solution->model->members[member];
    fs_loaded_bar unloaded = {.bar = fs_acting_bar(solution->model, mode->shape.slack, member),
                              .flexibility = &solution->flexibility[member]};
    double r[12];
    fs_member_displacements(whole, &mode->shape, r);
    fs_to_local(&whole->axes, r, r, 12);
    return fs_shapes_field(&unloaded, &mode->inner[member], r, field);
}

/* Of equal peaks the first stands, so that round-off does not choose a mode's sign. */
static void note_peak(double *peak, double value)
{
    if (fabs(value) > fabs(*peak) * (1 + 1e-7))
        *peak = value;
}

/* The largest global translation and rotation anywhere, with their signs. */
static bool find_peaks(search *s, const fs_mode *mode, double peak[2])
{
    const fs_model *model = s->run->model;
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            note_peak(&peak[d / 3], mode->shape.displacement[n][d]);
    for (int m = 0; m < model->member_count; m++) {
        if (!fs_mode_field(s->run->solution, mode, m, &s->field))
            return false;
        for (const fs_piece *piece = s->field.pieces; piece < s->field.pieces + s->field.count; piece++)
            for (int d = 0; d < FS_DIRECTIONS; d++) {
                fs_polynomial global = {0};
                for (int i = 0; i < 3; i++)
                    fs_polynomial_add(&global, model->members[m].axes.R[i][d % 3],
                                      &piece->of[FS_MOVE(d / 3 * 3 + i)]);
                fs_extremes range = FS_NO_EXTREMES;
                fs_extremes_add_polynomial(&range, &global, 0, 1, 0);
                note_peak(&peak[d / 3], range.max);
                note_peak(&peak[d / 3], range.min);
            }
    }
    return true;
}

static fs_status normalise(search *s, fs_mode *mode)
{
    const fs_model *model = s->run->model;
    double peak[2] = {0, 0};
    if (!find_peaks(s, mode, peak))
        return FS_NO_MEMORY;
    bool only_twists = fabs(peak[0]) < 1e-7 * fabs(peak[1]) * fs_model_size(model);
    double divisor = peak[only_twists];
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            mode->shape.displacement[n][d] /= divisor;
    for (fs_inner_shape *inner = mode->inner; inner < mode->inner + model->member_count; inner++)
        for (int t = 0; t < inner->trial.triangles + inner->trial.points; t++)
            for (int a = 0; a < FS_ACTIONS; a++)
                inner->size[t][a] /= divisor;
    return FS_OK;
}

/* Any mix of a repeated frequency's modes is a mode. Turns them so that the first one not yet `claimed` takes
 * all their inertia y, which makes a square tower sway along x in one mode and along y in the next. */
static void align_repeated(fs_eigenpairs *pairs, int n, const double *y, double mass, bool *claimed)
{
    for (int i = 0, last; i < pairs->count; i = last) {
        for (last = i; last < pairs->count && pairs->values[last] > pairs->values[i] * (1 - REPEATED);)
            last++;
        while (i < last && claimed[i])
            i++;
        double *first = pairs->vectors + (size_t)i * n;
        for (int j = i + 1; j < last; j++) {
            double *other = pairs->vectors + (size_t)j * n;
            double a = cblas_ddot(n, first, 1, y, 1), b = cblas_ddot(n, other, 1, y, 1), both = hypot(a, b);
            if (both * both > 1e-12 * mass * pairs->values[i]) {
                cblas_drot(n, first, 1, other, 1, a / both, b / both);
                claimed[i] = true;
            }
        }
    }
}

/* With φᵀ K φ = 1 the modal mass is μ, so the share is (φᵀ M ι)² / (μ × total mass). */
static fs_status find_mass_shares(search *s, fs_mode *modes)
{
    int n = s->pencil.size;
    double *y, mass[3];
    bool *claimed;
    if (!FS_NEW(&s->arena, y, 3 * (size_t)n) || !FS_NEW(&s->arena, claimed, s->pairs.count))
        return FS_NO_MEMORY;
    for (int axis = 0; axis < 3; axis++) {
        fs_status status = fs_pencil_inertia(&s->pencil, axis, y + (size_t)axis * n, &mass[axis]);
        if (status != FS_OK)
            return status;
        align_repeated(&s->pairs, n, y + (size_t)axis * n, mass[axis], claimed);
    }
    for (int i = 0; i < s->pairs.count; i++)
        for (int axis = 0; axis < 3; axis++) {
            double inertia = cblas_ddot(n, s->pairs.vectors + (size_t)i * n, 1, y + (size_t)axis * n, 1);
            modes[i].mass_share[axis] =
                mass[axis] > 0 ? inertia * inertia / (s->pairs.values[i] * mass[axis]) : 0;
        }
    return FS_OK;
}

static fs_status keep_modes(search *s)
{
    fs_solution *solution = s->run->solution;
    int searches = vibrates(s) ? 1 : s->run->model->case_count;
    if (!solution->modes &&
        !FS_NEW(&solution->arena, solution->modes, (size_t)searches * s->run->model->modes))
        return FS_NO_MEMORY;
    fs_mode *modes = solution->modes + solution->mode_count;
    fs_status status = vibrates(s) ? find_mass_shares(s, modes) : FS_OK;
    for (int i = 0; i < s->pairs.count && status == FS_OK; i++) {
        fs_mode *mode = &modes[i];
        double eigenvalue = 1 / s->pairs.values[i];
        mode->load_case = s->load_case;
        mode->number = i + 1;
        mode->value = vibrates(s) ? sqrt(eigenvalue) / (2 * M_PI) : eigenvalue;
        mode->shape.stands = true;
        mode->shape.undefined = vibrates(s) ? solution->unknowns.undefined : s->forces.response->undefined;
        mode->shape.slack = vibrates(s) ? NULL : s->forces.response->slack;
        status = fs_pencil_shape(&s->pencil, s->pairs.vectors + (size_t)i * s->pencil.size, &solution->arena,
                                 mode);
        if (status == FS_OK)
            status = normalise(s, mode);
        solution->mode_count++;
    }
    return status;
}

static fs_status find_modes(search *s)
{
    const fs_model *model = s->run->model;
    if (!FS_NEW(&s->arena, s->fineness, model->member_count))
        return FS_NO_MEMORY;
    for (int m = 0; m < model->member_count; m++)
        s->fineness[m] = needed(s, m, 0);
    fs_status status = FS_OK;
    for (bool refined = true; refined && status == FS_OK;) {
        status = try_fineness(s);
        if (status == FS_OK)
            status = refine(s, &refined);
    }
    return status == FS_OK ? keep_modes(s) : status;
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
        fs_loaded_bar member = fs_loaded_member(&s->forces, m);
        fs_extremes *N = &s->axial[m];
        if (!fs_axial_range(&member, &s->field, N))
            return FS_NO_MEMORY;
        bool slack = FS_HAS(member.bar.idle, FS_U);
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
        fs_section section = fs_bar_section_at(&model->members[m].bar, 0);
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
    const fs_case *whole = &run->model->cases[load_case];
    if (status == FS_OK && s.pairs.count == 0)
        fs_warning(run->log, whole->place, "%s %s has no buckling factor: %s",
                   whole->is_combination ? "combination" : "case", whole->id,
                   compressed ? "nothing that it compresses can sway" : "it compresses nothing");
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
    else if (status == FS_OK && s.pairs.count < run->model->modes)
        fs_note(run->log, run->model->analysis_place, "the masses allow only %d of the %d modes asked for",
                s.pairs.count, run->model->modes);
    clear_search(&s);
    return status;
}
