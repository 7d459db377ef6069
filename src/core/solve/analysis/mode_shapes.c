/* An eigenvalue μ is 1/factor in buckling and 1/ω² in vibration. Its shape φ is scaled so that the largest
 * translation anywhere is +1. With ι a unit translation of the whole structure along an axis, the mode's
 * participating mass is (φᵀ M ι)² / φᵀ M φ (Clough and Penzien, Dynamics of Structures). */
#include "solve/analysis/mode_shapes.h"

#include "base/numeric.h"

#include <assert.h>
#include <cblas.h>
#include <string.h>

#define REPEATED 1e-8 /* eigenvalues this close are one */
#define SAME_PEAK 1e-7
#define NO_TRANSLATION 1e-7 /* against what the largest rotation gives across the model */
#define NO_INERTIA 1e-12    /* share of the mass */

typedef struct {
    fs_solution *solution;
    fs_pencil *pencil;
    fs_eigenpairs *pairs;
    fs_field field;
    fs_arena arena;
} mode_builder;

bool fs_mode_field(const fs_solution *solution, const fs_mode *mode, int member, fs_field *field)
{
    fs_loaded_beam unloaded = {.beam = fs_acting_beam(solution->model, fs_states_of(&mode->shape), member),
                               .flexibility = &solution->flexibility[member]};
    double r[12];
    fs_member_gather(&solution->model->members[member], mode->shape.displacement, r);
    return fs_inner_shapes_field(&unloaded, &mode->inner[member], r, field);
}

/* Of equal peaks the first stands, so that round-off does not choose a mode's sign. */
static void note_peak(double *peak, double value)
{
    if (fabs(value) > fabs(*peak) * (1 + SAME_PEAK))
        *peak = value;
}

/* `first` is FS_U for the piece's translations, FS_PHI_X for its rotations. */
static void note_piece_peak(const fs_axes *axes, const fs_piece *piece, int first, double *peak)
{
    for (int axis = 0; axis < 3; axis++) {
        fs_polynomial global = {0};
        for (int i = 0; i < 3; i++)
            fs_polynomial_add(&global, axes->R[i][axis], &piece->of[FS_MOVE(first + i)]);
        if (fs_max_magnitude(global.c, global.terms) * global.terms <= fabs(*peak))
            continue; /* it cannot reach the peak */
        fs_extremes range = FS_NO_EXTREMES;
        fs_extremes_add_polynomial(&range, &global, 0, 1, 0);
        note_peak(peak, range.max);
        note_peak(peak, range.min);
    }
}

/* The largest global translation and rotation anywhere, with their signs. */
static bool find_peaks(mode_builder *s, const fs_mode *mode, double *translation, double *rotation)
{
    const fs_model *model = s->solution->model;
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            note_peak(d < FS_PHI_X ? translation : rotation, mode->shape.displacement[n][d]);
    for (int m = 0; m < model->member_count; m++) {
        if (!fs_mode_field(s->solution, mode, m, &s->field))
            return false;
        for (const fs_piece *piece = s->field.pieces; piece < s->field.pieces + s->field.count; piece++) {
            note_piece_peak(&model->members[m].axes, piece, FS_U, translation);
            note_piece_peak(&model->members[m].axes, piece, FS_PHI_X, rotation);
        }
    }
    return true;
}

static fs_status normalise(mode_builder *s, fs_mode *mode)
{
    const fs_model *model = s->solution->model;
    double translation = 0, rotation = 0;
    if (!find_peaks(s, mode, &translation, &rotation))
        return FS_NO_MEMORY;
    bool only_twists = fabs(translation) < NO_TRANSLATION * fabs(rotation) * fs_model_size(model);
    double divisor = only_twists ? rotation : translation;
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
            if (both * both > NO_INERTIA * mass * pairs->values[i]) {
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

static fs_status keep_modes(mode_builder *s, fs_mode_kind kind, int load_case)
{
    fs_solution *solution = s->solution;
    const fs_model *model = solution->model;
    const fs_system *system = s->pencil->system;
    bool vibrates = kind == FS_VIBRATION_MODE;
    size_t room = (size_t)(vibrates ? 1 : model->case_count) * (size_t)model->modes;
    unsigned char *undefined;
    if ((!solution->modes && !FS_NEW(&solution->arena, solution->modes, room)) ||
        !FS_NEW(&solution->arena, undefined, model->node_count))
        return FS_NO_MEMORY;
    assert((size_t)solution->mode_count + (size_t)s->pairs->count <= room);
    memcpy(undefined, system->unknowns.undefined, (size_t)model->node_count);

    fs_mode *modes = solution->modes + solution->mode_count;
    fs_status status = vibrates ? find_mass_shares(s, modes) : FS_OK;
    for (int i = 0; i < s->pairs->count && status == FS_OK; i++) {
        fs_mode *mode = &modes[i];
        double eigenvalue = 1 / s->pairs->values[i];
        mode->kind = kind;
        mode->load_case = load_case;
        mode->number = i + 1;
        mode->value = vibrates ? sqrt(eigenvalue) / (2 * M_PI) : eigenvalue;
        mode->shape = (fs_response){.is_stable = true,
                                    .undefined = undefined,
                                    .slack = system->structure.states.slack,
                                    .hinged = system->structure.states.hinged};
        status = fs_pencil_shape(s->pencil, s->pairs->vectors + (size_t)i * s->pencil->size, &solution->arena,
                                 mode);
        if (status == FS_OK)
            status = normalise(s, mode);
        solution->mode_count++;
    }
    return status;
}

fs_status fs_keep_modes(fs_mode_search *search)
{
    mode_builder s = {.solution = search->run->solution, .pencil = &search->pencil, .pairs = &search->pairs};
    fs_status status = keep_modes(&s, search->kind, search->load_case);
    fs_field_clear(&s.field);
    fs_arena_clear(&s.arena);
    return status;
}
