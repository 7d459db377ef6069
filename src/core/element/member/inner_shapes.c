/* Ritz shapes for one member. Its exact shapes under end displacements are joined by inner ones: its
 * deflections between fixed nodes under a row of triangular trial loads. They come from the same flexibility
 * as everything else, so they honour tapers, shear, releases, joints, rigid zones and a bed.
 *
 * By Betti's theorem an inner shape does no work against an end shape, as it does not move the nodes. Among
 * themselves they are made orthonormal in strain energy, ∫ (M M'/EI + V V'/G As + k w w') dx, by Gram-Schmidt
 * run twice (Golub and Van Loan, Matrix Computations). So the stiffness over all the shapes is k* beside a
 * unit matrix.
 *
 * Each shape is kept as its samples at Gauss points, from which the mass ∫ m w w dx or the geometric
 * stiffness ∫ N w' w' dx is a weighted sum, and as its recipe: the trial loads that give it. */
#include "element/member/inner_shapes.h"

#include "base/numeric.h"
#include "element/member/compliance.h"

#include <assert.h>
#include <cblas.h>
#include <stdlib.h>
#include <string.h>

#define DEPENDENT 1e-9         /* what is left of a shape that the earlier ones already make */
enum { PRISMATIC_POINTS = 6 }; /* a shape is a quintic, and six points are exact for the product of two */

#define HAIR 1e-6      /* of the length */
#define MASS_JUMP 0.01 /* of the masses on its two sides: a smaller one needs no shape of its own */

enum { STRAINS = 3 }; /* at each point: of a force, of a moment, and of the bed */

static bool is_bending(int action)
{
    return action == FS_V || action == FS_W;
}

static int plane_of(int action)
{
    return action == FS_W ? FS_ABOUT_Y : FS_ABOUT_Z;
}

void fs_action_entries(int action, int entries[FS_END_SHAPES])
{
    int phi = fs_bending_about(plane_of(action)).phi;
    entries[0] = action;
    entries[1] = action + 6;
    entries[2] = is_bending(action) ? phi : -1;
    entries[3] = is_bending(action) ? phi + 6 : -1;
}

static bool elastic_field(const fs_loaded_beam *member, const fs_beam_load *loads, int count,
                          const double r[12], fs_field *field)
{
    double k[12][12], R[12];
    fs_beam_stiffness(&member->beam, member->flexibility, k);
    fs_beam_primary(&member->beam, member->flexibility, loads, count, R);
    fs_add_secondary(k, r, R);
    return fs_field_fill(field, &member->beam, loads, count, r, R);
}

/* The trial loads as member loads: a line load from each peak to the next, then the single forces. With
 * `sparing`, only those that are not zero. Returns how many. */
static int trial_loads(const fs_inner_shape *inner, bool sparing, fs_beam_load *loads)
{
    const fs_trial_loads *trial = &inner->trial;
    int count = 0;
    for (int i = 0; i < trial->triangles + trial->points; i++) {
        fs_beam_load load = {.kind = FS_POINT, .from = trial->x[i], .to = trial->x[i]};
        memcpy(load.q, inner->size[i], sizeof inner->size[i]);
        if (i < trial->triangles) {
            if (i == trial->triangles - 1 || trial->x[i] == trial->x[i + 1])
                continue;
            load.kind = FS_LINE;
            load.to = trial->x[i + 1];
            memcpy(load.q2, inner->size[i + 1], sizeof inner->size[i]);
        }
        if (!sparing || fs_max_magnitude(load.q, FS_ACTIONS) > 0 || fs_max_magnitude(load.q2, FS_ACTIONS) > 0)
            loads[count++] = load;
    }
    return count;
}

bool fs_inner_shapes_field(const fs_loaded_beam *member, const fs_inner_shape *inner, const double r[12],
                           fs_field *field)
{
    int count = member->load_count;
    fs_beam_load *loads =
        malloc(sizeof *loads * (size_t)(count + inner->trial.triangles + inner->trial.points + 1));
    if (!loads)
        return false;
    for (int i = 0; i < count; i++)
        loads[i] = member->loads[i];
    count += trial_loads(inner, false, loads + count);
    bool filled = elastic_field(member, loads, count, r, field);
    field->unknown = fs_field_unknown(&member->beam, member->loads, member->load_count);
    free(loads);
    return filled;
}

typedef struct {
    const fs_loaded_beam *member;
    fs_inner_shapes_purpose purpose;
    fs_inner_shapes *shapes;
    fs_arena *arena;
    fs_field field;
    double *x, *dx;
    fs_compliance *compliance;
    /* By action, [inner shape][strain_size]: the strain energy is half the sum of their squares. */
    double *strain[FS_ACTIONS];
    int strain_size;
    double *lost; /* workspace, by inner shape */
} builder;

static bool mass_jumps_at(const fs_loaded_beam *member, double x)
{
    double hair = HAIR * member->beam.length;
    double before = fs_carried_per_length(member->carried, x - hair),
           after = fs_carried_per_length(member->carried, x + hair);
    return fabs(after - before) > MASS_JUMP * (after + before);
}

/* A single mass gives a single force. At a face that does nothing unless the face slides, and then it stands
 * a hair inside, so that it also strains the actions that are held there. Returns how many. */
static int place_inertia_forces(const fs_loaded_beam *member, const double faces[2], double *x)
{
    double hair = HAIR * (faces[1] - faces[0]);
    int count = 0;
    for (int i = 0; i < member->carried.count; i++) {
        double at = member->carried.items[i].from, inside = fmin(fmax(at, faces[0] + hair), faces[1] - hair);
        bool slides = member->beam.released[at > inside] & FS_TRANSLATIONS;
        if (fs_is_single_mass(&member->carried.items[i]) && at >= faces[0] && at <= faces[1] &&
            (at == inside || slides))
            x[count++] = inside;
    }
    return count;
}

/* The geometric load (N w')' jumps where the real loads do, which two half triangles at one place follow.
 * It has single forces where N or w' jumps, and at an end that slides. The inertia m ω² w jumps with m. */
static bool place_trial_loads(builder *b, const fs_divisions *divisions)
{
    const fs_loaded_beam *member = b->member;
    fs_trial_loads *trial = &b->shapes->trial;
    double faces[2] = {fs_beam_face(&member->beam, 0), fs_beam_face(&member->beam, 1)}, *x;
    int n = divisions->count;
    int most_triangles = 2 * n + 1, most_points = member->load_count + member->carried.count + 2;
    if (!FS_NEW(b->arena, x, most_triangles + most_points))
        return false;
    *trial = (fs_trial_loads){.x = x};
    for (int i = 0; i <= n && n > 0; i++) {
        x[trial->triangles++] = divisions->x[i];
        if (i < n && divisions->edge[i] &&
            (b->purpose == FS_GEOMETRIC || mass_jumps_at(member, divisions->x[i])))
            x[trial->triangles++] = divisions->x[i];
    }
    if (n > 0 && b->purpose == FS_MASS)
        trial->points = place_inertia_forces(member, faces, x + trial->triangles);
    if (n == 0 || b->purpose == FS_MASS)
        return true;
    for (int i = 0; i < member->load_count; i++) {
        const fs_beam_load *load = &member->loads[i];
        if (load->kind == FS_POINT && load->from > faces[0] && load->from < faces[1])
            x[trial->triangles + trial->points++] = load->from;
    }
    for (int end = 0; end < 2; end++)
        if (member->beam.released[end] & (FS_BIT(FS_V) | FS_BIT(FS_W)))
            x[trial->triangles + trial->points++] = faces[end];
    return true;
}

static bool takes_part(const builder *b, int action)
{
    const fs_beam *beam = &b->member->beam;
    if (!FS_HAS(beam->directions, action))
        return false;
    if (b->purpose == FS_GEOMETRIC)
        return is_bending(action);
    return action != FS_PHI_X || !FS_HAS(beam->idle, action);
}

static void add_point(builder *b, int p, double x, double dx)
{
    b->x[p] = x;
    b->dx[p] = dx;
    b->compliance[p] = fs_beam_compliance_at(&b->member->beam, x);
}

/* Gauss points on the pieces of the field in hand, cut where a carried mass begins or ends. Returns how many;
 * until b->x is there it only counts them. */
static int place_gauss_points(builder *b, fs_gauss_rule rule)
{
    int count = 0;
    for (const fs_piece *piece = b->field.pieces; piece < b->field.pieces + b->field.count; piece++)
        for (double from = piece->from, to; from < piece->to; from = to) {
            to = fs_carried_next_edge(b->member->carried, from, piece->to);
            for (int i = 0; b->x && i < rule.count; i++)
                add_point(b, count + i, from + rule.t[i] * (to - from), rule.weight[i] * (to - from));
            count += rule.count;
        }
    return count;
}

/* The field in hand is the real loads' with fixed ends. The last points are one for each carried mass,
 * without length, which only a single mass needs. */
static bool place_points(builder *b)
{
    const fs_beam *beam = &b->member->beam;
    fs_inner_shapes *shapes = b->shapes;
    fs_gauss_rule rule =
        fs_gauss(beam->profile || fs_beam_has_bed(beam) ? FS_TAPER_POINTS : PRISMATIC_POINTS);
    int points = shapes->points = place_gauss_points(b, rule) + b->member->carried.count;
    int trials = shapes->trial.triangles + shapes->trial.points;
    b->strain_size = STRAINS * points + 2; /* and the two joints */
    FS_NEW(b->arena, b->lost, trials);
    FS_NEW(b->arena, b->x, points);
    FS_NEW(b->arena, b->dx, points);
    FS_NEW(b->arena, b->compliance, points);
    for (int a = 0; a < FS_ACTIONS; a++) {
        if (!takes_part(b, a))
            continue;
        FS_NEW(b->arena, shapes->weight[a], points);
        FS_NEW(b->arena, shapes->action[a].samples, (size_t)(FS_END_SHAPES + trials + 1) * (size_t)points);
        FS_NEW(b->arena, shapes->action[a].recipe, (size_t)trials * (size_t)trials);
        FS_NEW(b->arena, b->strain[a], (size_t)trials * (size_t)b->strain_size);
    }
    if (b->arena->failed)
        return false;
    int first = place_gauss_points(b, rule);
    for (int i = 0; i < b->member->carried.count; i++)
        add_point(b, first + i, b->member->carried.items[i].from, 0);
    return true;
}

static void weigh_points(builder *b)
{
    const fs_loaded_beam *member = b->member;
    b->shapes->floor_action = member->carried.floor_action;
    int first_single = b->shapes->points - member->carried.count;
    for (int p = 0; p < b->shapes->points; p++) {
        double carried = b->dx[p] * fs_carried_per_length(member->carried, b->x[p]);
        if (p >= first_single && fs_is_single_mass(&member->carried.items[p - first_single]))
            carried = member->carried.items[p - first_single].m;
        double chord[2] = {1 - b->x[p] / member->beam.length, b->x[p] / member->beam.length};
        for (int i = 0; i < 4; i++)
            b->shapes->floor_mass[i / 2][i % 2] += carried * chord[i / 2] * chord[i % 2];
        double N = fs_axial_force_at(member, b->x[p]);
        fs_section section = fs_beam_section_at(&member->beam, b->x[p]);
        for (int a = 0; a < FS_ACTIONS; a++) {
            double mass = member->beam.density * (a == FS_PHI_X ? section.Iy + section.Iz : section.A);
            bool carries = a != FS_PHI_X && (a == FS_U || a != member->carried.floor_action);
            if (b->shapes->weight[a])
                b->shapes->weight[a][p] =
                    b->dx[p] * (b->purpose == FS_MASS ? mass : N) + (carries ? carried : 0);
        }
    }
}

/* Samples one action of the field in hand as that shape. */
static void sample(builder *b, int action, int shape)
{
    double *samples = b->shapes->action[action].samples + (size_t)shape * (size_t)b->shapes->points;
    for (int p = 0; p < b->shapes->points; p++) {
        const fs_piece *piece = fs_field_piece(&b->field, b->x[p], FS_AFTER);
        double h = piece->to - piece->from, t = (b->x[p] - piece->from) / h;
        if (b->purpose == FS_MASS) {
            samples[p] = fs_polynomial_at(&piece->of[FS_MOVE(action)], t);
        } else {
            fs_polynomial slope;
            fs_polynomial_derivative(&piece->of[FS_MOVE(action)], &slope);
            samples[p] = fs_polynomial_at(&slope, t) / h;
        }
    }
}

/* Each internal force times the root of its compliance, so that the squares sum to twice the strain energy.
 */
static void sample_strain(const builder *b, int action, double *strain)
{
    const fs_beam *beam = &b->member->beam;
    int plane = plane_of(action), phi = fs_bending_about(plane).phi;
    memset(strain, 0, sizeof(double) * (size_t)b->strain_size);
    for (int p = 0; p < b->shapes->points; p++) {
        const fs_piece *piece = fs_field_piece(&b->field, b->x[p], FS_AFTER);
        double t = (b->x[p] - piece->from) / (piece->to - piece->from);
        const double *c = b->compliance[p].per_force;
        double *here = strain + STRAINS * p, dx = b->dx[p];
        if (fs_piece_is_rigid(beam, piece->from))
            continue;
        here[0] = fs_polynomial_at(&piece->of[FS_FORCE(action)], t) * sqrt(c[action] * dx);
        if (is_bending(action))
            here[1] = fs_polynomial_at(&piece->of[FS_FORCE(phi)], t) * sqrt(c[phi] * dx);
        if (is_bending(action) && beam->bed[plane] > 0)
            here[2] = fs_polynomial_at(&piece->of[FS_MOVE(action)], t) * sqrt(beam->bed[plane] * dx);
    }
    for (int end = 0; end < 2 && is_bending(action); end++) {
        const fs_piece *piece =
            fs_field_piece(&b->field, fs_beam_face(beam, end), end ? FS_BEFORE : FS_AFTER);
        double joint = beam->joint[end][plane];
        if (joint > 0)
            strain[STRAINS * b->shapes->points + end] =
                fs_polynomial_at(&piece->of[FS_FORCE(phi)], end) / sqrt(joint);
    }
}

/* A row of numbers for each inner shape. */
typedef struct {
    double *rows;
    int width;
} table;

static double *row_of(table t, int shape)
{
    return t.rows + (size_t)shape * (size_t)t.width;
}

/* Row n -= Σ amounts[i] × row i, over the rows before it. */
static void subtract_earlier(table t, int n, const double *amounts)
{
    for (int i = 0; i < n; i++)
        cblas_daxpy(t.width, -amounts[i], row_of(t, i), 1, row_of(t, n), 1);
}

/* Makes row n of the strains orthogonal to those before it, and sets how much of each it has lost. The second
 * pass removes what round-off left of them. */
static void orthogonalise(table strains, int n, double *lost)
{
    memset(lost, 0, sizeof(double) * (size_t)n);
    for (int pass = 0; pass < 2; pass++)
        for (int i = 0; i < n; i++) {
            double overlap = cblas_ddot(strains.width, row_of(strains, n), 1, row_of(strains, i), 1);
            cblas_daxpy(strains.width, -overlap, row_of(strains, i), 1, row_of(strains, n), 1);
            lost[i] += overlap;
        }
}

/* Takes the field in hand as the action's next inner shape, less what the earlier ones hold of it. */
static void add_inner_shape(builder *b, int a, int trial_load)
{
    fs_action_shapes *action = &b->shapes->action[a];
    int stiffness = is_bending(a) ? fs_bending_about(plane_of(a)).phi : a;
    const fs_beam *beam = &b->member->beam;
    if (b->compliance[0].per_force[stiffness] == 0 || FS_HAS(beam->idle, a) ||
        (a == FS_U && beam->keeps_length))
        return;
    int n = action->count;
    table strains = {b->strain[a], b->strain_size};
    table samples = {action->samples + FS_END_SHAPES * b->shapes->points, b->shapes->points};
    table recipes = {action->recipe, b->shapes->trial.triangles + b->shapes->trial.points};
    assert(n <= trial_load && trial_load < recipes.width);
    sample(b, a, FS_END_SHAPES + n);
    sample_strain(b, a, row_of(strains, n));
    memset(row_of(recipes, n), 0, sizeof(double) * (size_t)recipes.width);
    row_of(recipes, n)[trial_load] = 1;

    double before = cblas_dnrm2(strains.width, row_of(strains, n), 1);
    orthogonalise(strains, n, b->lost);
    double after = cblas_dnrm2(strains.width, row_of(strains, n), 1);
    if (!(after > DEPENDENT * before))
        return;
    subtract_earlier(samples, n, b->lost);
    subtract_earlier(recipes, n, b->lost);
    cblas_dscal(strains.width, 1 / after, row_of(strains, n), 1);
    cblas_dscal(samples.width, 1 / after, row_of(samples, n), 1);
    cblas_dscal(recipes.width, 1 / after, row_of(recipes, n), 1);
    action->count++;
}

/* The four actions do not couple, so one field serves them all at once. */
static bool sample_end_shapes(builder *b)
{
    for (int shape = 0; shape < FS_END_SHAPES; shape++) {
        double r[12] = {0};
        for (int a = 0; a < FS_ACTIONS; a++) {
            int entries[FS_END_SHAPES];
            fs_action_entries(a, entries);
            if (takes_part(b, a) && entries[shape] >= 0)
                r[entries[shape]] = 1;
        }
        if (!elastic_field(b->member, NULL, 0, r, &b->field))
            return false;
        for (int a = 0; a < FS_ACTIONS; a++)
            if (takes_part(b, a))
                sample(b, a, shape);
    }
    return true;
}

static bool sample_inner_shapes(builder *b, fs_inner_shape *inner)
{
    for (int i = 0; i < inner->trial.triangles + inner->trial.points; i++) {
        fs_beam_load loads[3];
        for (int a = 0; a < FS_ACTIONS; a++)
            inner->size[i][a] = takes_part(b, a);
        if (!elastic_field(b->member, loads, trial_loads(inner, true, loads), (double[12]){0}, &b->field))
            return false;
        for (int a = 0; a < FS_ACTIONS; a++) {
            if (takes_part(b, a))
                add_inner_shape(b, a, i);
            inner->size[i][a] = 0;
        }
    }
    return true;
}

/* A unit translation is its end shapes, and the deflection between held nodes under the load k. That has
 * ∫ k ψ dx of an inner shape ψ. */
static bool complete_translation(builder *b, int plane)
{
    fs_action_shapes *action = &b->shapes->action[fs_bending_about(plane).w];
    table samples = {action->samples + FS_END_SHAPES * b->shapes->points, b->shapes->points};
    if (!FS_NEW(b->arena, action->in_translation, action->count))
        return false;
    for (int i = 0; i < action->count; i++)
        action->in_translation[i] =
            b->member->beam.bed[plane] * cblas_ddot(samples.width, row_of(samples, i), 1, b->dx, 1);
    return true;
}

static bool build(builder *b, const fs_divisions *divisions)
{
    const double at_rest[12] = {0};
    if (!place_trial_loads(b, divisions))
        return false;
    fs_inner_shape inner = {.trial = b->shapes->trial};
    if (!FS_NEW(b->arena, inner.size, inner.trial.triangles + inner.trial.points) ||
        !fs_inner_shapes_field(b->member, &inner, at_rest, &b->field) || !place_points(b))
        return false;
    weigh_points(b);
    if (!sample_end_shapes(b) || !sample_inner_shapes(b, &inner) ||
        !elastic_field(b->member, b->member->loads, b->member->load_count, at_rest, &b->field))
        return false;
    for (int a = 0; a < FS_ACTIONS; a++)
        if (takes_part(b, a))
            sample(b, a, FS_END_SHAPES + b->shapes->action[a].count);
    for (int plane = 0; plane < 2 && b->purpose == FS_MASS; plane++)
        if (b->member->beam.bed[plane] > 0 && !complete_translation(b, plane))
            return false;
    return true;
}

bool fs_inner_shapes_build(const fs_loaded_beam *member, fs_inner_shapes_purpose purpose,
                           const fs_divisions *divisions, fs_arena *arena, fs_inner_shapes *shapes)
{
    *shapes = (fs_inner_shapes){0};
    builder b = {.member = member, .purpose = purpose, .shapes = shapes, .arena = arena};
    bool built = build(&b, divisions);
    fs_field_clear(&b.field);
    return built;
}

double fs_inner_shapes_product(const fs_inner_shapes *shapes, int action, int i, int j)
{
    const double *samples = shapes->action[action].samples;
    const double *first = samples + (size_t)i * shapes->points;
    const double *second = samples + (size_t)j * shapes->points;
    bool is_of_floor = action != FS_U && action == shapes->floor_action && i < 2 && j < 2;
    double sum = is_of_floor ? shapes->floor_mass[i][j] : 0;
    for (int p = 0; p < shapes->points; p++)
        sum += shapes->weight[action][p] * first[p] * second[p];
    return sum;
}

void fs_inner_shapes_combine(const fs_action_shapes *shapes, int action, const double *amplitude,
                             fs_inner_shape *inner)
{
    int trials = inner->trial.triangles + inner->trial.points;
    for (int t = 0; t < trials; t++) {
        inner->size[t][action] = 0;
        for (int i = 0; i < shapes->count; i++)
            inner->size[t][action] += amplitude[i] * shapes->recipe[i * trials + t];
    }
}
