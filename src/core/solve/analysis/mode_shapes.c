#include "solve/analysis/mode_shapes.h"

#include "solve/recover/forces.h"

#include <cblas.h>

#define REPEATED 1e-8 /* eigenvalues this close are one */

typedef struct {
    fs_solution *solution;
    int load_case;
    fs_pencil *pencil;
    fs_eigenpairs *pairs;
    fs_field field;
    fs_arena arena;
} mode_builder;

bool fs_mode_field(const fs_solution *solution, const fs_mode *mode, int member, fs_field *field)
{
    const fs_member *whole = &solution->model->members[member];
    fs_loaded_beam unloaded = {.beam = fs_acting_beam(solution->model, mode->shape.slack, member),
                               .flexibility = &solution->flexibility[member]};
    double r[12];
    fs_member_displacements(whole, &mode->shape, r);
    fs_to_local(&whole->axes, r, r, 12);
    return fs_inner_shapes_field(&unloaded, &mode->inner[member], r, field);
}

/* Of equal peaks the first stands, so that round-off does not choose a mode's sign. */
static void note_peak(double *peak, double value)
{
    if (fabs(value) > fabs(*peak) * (1 + 1e-7))
        *peak = value;
}

/* The largest global translation and rotation anywhere, with their signs. */
static bool find_peaks(mode_builder *s, const fs_mode *mode, double peak[2])
{
    const fs_model *model = s->solution->model;
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            note_peak(&peak[d / 3], mode->shape.displacement[n][d]);
    for (int m = 0; m < model->member_count; m++) {
        if (!fs_mode_field(s->solution, mode, m, &s->field))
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

static fs_status normalise(mode_builder *s, fs_mode *mode)
{
    const fs_model *model = s->solution->model;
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
static fs_status find_mass_shares(mode_builder *s, fs_mode *modes)
{
    int n = s->pencil->size;
    double *y, mass[3];
    bool *claimed;
    if (!FS_NEW(&s->arena, y, 3 * (size_t)n) || !FS_NEW(&s->arena, claimed, s->pairs->count))
        return FS_NO_MEMORY;
    for (int axis = 0; axis < 3; axis++) {
        fs_status status = fs_pencil_inertia(s->pencil, axis, y + (size_t)axis * n, &mass[axis]);
        if (status != FS_OK)
            return status;
        align_repeated(s->pairs, n, y + (size_t)axis * n, mass[axis], claimed);
    }
    for (int i = 0; i < s->pairs->count; i++)
        for (int axis = 0; axis < 3; axis++) {
            double inertia = cblas_ddot(n, s->pairs->vectors + (size_t)i * n, 1, y + (size_t)axis * n, 1);
            modes[i].mass_share[axis] =
                mass[axis] > 0 ? inertia * inertia / (s->pairs->values[i] * mass[axis]) : 0;
        }
    return FS_OK;
}

static fs_status keep_modes(mode_builder *s)
{
    fs_solution *solution = s->solution;
    bool vibrates = s->load_case < 0;
    int searches = vibrates ? 1 : s->solution->model->case_count;
    if (!solution->modes &&
        !FS_NEW(&solution->arena, solution->modes, (size_t)searches * s->solution->model->modes))
        return FS_NO_MEMORY;
    fs_mode *modes = solution->modes + solution->mode_count;
    fs_status status = vibrates ? find_mass_shares(s, modes) : FS_OK;
    for (int i = 0; i < s->pairs->count && status == FS_OK; i++) {
        fs_mode *mode = &modes[i];
        double eigenvalue = 1 / s->pairs->values[i];
        mode->load_case = s->load_case;
        mode->number = i + 1;
        mode->value = vibrates ? sqrt(eigenvalue) / (2 * M_PI) : eigenvalue;
        mode->shape.is_stable = true;
        mode->shape.undefined =
            vibrates ? solution->unknowns.undefined : solution->responses[s->load_case].undefined;
        mode->shape.slack = vibrates ? NULL : solution->responses[s->load_case].slack;
        status = fs_pencil_shape(s->pencil, s->pairs->vectors + (size_t)i * s->pencil->size, &solution->arena,
                                 mode);
        if (status == FS_OK)
            status = normalise(s, mode);
        solution->mode_count++;
    }
    return status;
}

fs_status fs_keep_modes(fs_solution *solution, int load_case, fs_pencil *pencil, fs_eigenpairs *pairs)
{
    mode_builder s = {.solution = solution, .load_case = load_case, .pencil = pencil, .pairs = pairs};
    fs_status status = keep_modes(&s);
    fs_field_clear(&s.field);
    fs_arena_clear(&s.arena);
    return status;
}
