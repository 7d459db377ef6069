#include "element/member/inner_shapes.h"

#include "element/member/compliance.h"

#include <cblas.h>
#include <stdlib.h>
#include <string.h>

#define DEPENDENT 1e-9 /* what is left of a shape that the earlier ones already make */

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
    for (int i = 0; i < 12; i++)
        for (int j = 0; j < 12; j++)
            R[i] += k[i][j] * r[j];
    return fs_field_fill(field, &member->beam, loads, count, r, R);
}

/* The trial loads as member loads; with `sparing`, only those that are not zero. Returns how many. */
static int trial_loads(const fs_inner_shape *inner, bool sparing, fs_beam_load *loads)
{
    const fs_trial_loads *trial = &inner->trial;
    int count = 0;
    for (int i = 0; i < trial->triangles + trial->points; i++) {
        bool line = i < trial->triangles, zero = true;
        if (line && (i == trial->triangles - 1 || trial->x[i] == trial->x[i + 1]))
            continue;
        fs_beam_load *load = &loads[count];
        *load =
            (fs_beam_load){.kind = line ? FS_LINE : FS_POINT, .from = trial->x[i], .to = trial->x[i + line]};
        for (int a = 0; a < FS_ACTIONS; a++) {
            load->q[a] = inner->size[i][a];
            load->q2[a] = line ? inner->size[i + 1][a] : 0;
            zero &= load->q[a] == 0 && load->q2[a] == 0;
        }
        count += !(sparing && zero);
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
} builder;

/* The geometric load (N w')' jumps where the real loads do, which two half triangles at one place follow.
 * It has single forces where N or w' jumps, and at an end that slides. */
static bool place_trial_loads(builder *b, const fs_divisions *divisions)
{
    const fs_loaded_beam *member = b->member;
    fs_trial_loads *trial = &b->shapes->trial;
    double l = member->beam.length, *x;
    int n = divisions->count;
    if (!FS_NEW(b->arena, x, 2 * n + member->load_count + 3))
        return false;
    *trial = (fs_trial_loads){.x = x};
    for (int i = 0; i <= n && n > 0; i++) {
        x[trial->triangles++] = divisions->x[i];
        if (i < n && divisions->edge[i] && b->purpose == FS_GEOMETRIC)
            x[trial->triangles++] = divisions->x[i];
    }
    if (n == 0 || b->purpose == FS_MASS)
        return true;
    for (int i = 0; i < member->load_count; i++) {
        const fs_beam_load *load = &member->loads[i];
        if (load->kind == FS_POINT && load->from > 0 && load->from < l)
            x[trial->triangles + trial->points++] = load->from;
    }
    for (int end = 0; end < 2; end++)
        if (member->beam.released[end] & (FS_BIT(FS_V) | FS_BIT(FS_W)))
            x[trial->triangles + trial->points++] = end * l;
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

/* Gauss points on the pieces of the field in hand, which is the real loads' with fixed ends. */
static bool place_points(builder *b)
{
    const fs_beam *beam = &b->member->beam;
    fs_inner_shapes *shapes = b->shapes;
    fs_gauss_rule rule = fs_gauss(beam->profile ? FS_TAPER_POINTS : 6);
    int points = shapes->points = b->field.count * rule.count;
    int trials = shapes->trial.triangles + shapes->trial.points;
    b->strain_size = 2 * points + 2;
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
    for (int p = 0; p < points; p++) {
        const fs_piece *piece = &b->field.pieces[p / rule.count];
        b->x[p] = piece->from + rule.t[p % rule.count] * (piece->to - piece->from);
        b->dx[p] = rule.weight[p % rule.count] * (piece->to - piece->from);
        b->compliance[p] = fs_beam_compliance_at(beam, b->x[p]);
    }
    return true;
}

static void weigh_points(builder *b)
{
    const fs_loaded_beam *member = b->member;
    for (int p = 0; p < b->shapes->points; p++) {
        double N = fs_axial_force_at(member, b->x[p]);
        fs_section section = fs_beam_section_at(&member->beam, b->x[p]);
        for (int a = 0; a < FS_ACTIONS; a++) {
            double mass = member->beam.density * (a == FS_PHI_X ? section.Iy + section.Iz : section.A);
            if (b->shapes->weight[a])
                b->shapes->weight[a][p] = b->dx[p] * (b->purpose == FS_MASS ? mass : N);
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

static void sample_strain(const builder *b, int action, double *strain)
{
    int plane = plane_of(action), phi = fs_bending_about(plane).phi;
    for (int p = 0; p < b->shapes->points; p++) {
        const fs_piece *piece = fs_field_piece(&b->field, b->x[p], FS_AFTER);
        double t = (b->x[p] - piece->from) / (piece->to - piece->from);
        const double *c = b->compliance[p].per_force;
        *strain++ = fs_polynomial_at(&piece->of[FS_FORCE(action)], t) * sqrt(c[action] * b->dx[p]);
        *strain++ =
            is_bending(action) ? fs_polynomial_at(&piece->of[FS_FORCE(phi)], t) * sqrt(c[phi] * b->dx[p]) : 0;
    }
    for (int end = 0; end < 2; end++) {
        const fs_piece *piece = &b->field.pieces[end ? b->field.count - 1 : 0];
        double joint = is_bending(action) ? b->member->beam.joint[end][plane] : 0;
        *strain++ = joint > 0 ? fs_polynomial_at(&piece->of[FS_FORCE(phi)], end) / sqrt(joint) : 0;
    }
}

/* Takes the field in hand as the action's next inner shape, less what the earlier ones hold of it. */
static void add_inner_shape(builder *b, int a, int trial_load)
{
    fs_action_shapes *action = &b->shapes->action[a];
    int stiffness = is_bending(a) ? fs_bending_about(plane_of(a)).phi : a;
    if (b->compliance[0].per_force[stiffness] == 0 || FS_HAS(b->member->beam.idle, a))
        return;
    int n = action->count, trials = b->shapes->trial.triangles + b->shapes->trial.points;
    struct {
        double *rows;
        size_t size;
    } tables[3] = {{b->strain[a], (size_t)b->strain_size},
                   {action->samples + FS_END_SHAPES * b->shapes->points, (size_t)b->shapes->points},
                   {action->recipe, (size_t)trials}};
    double *strain = tables[0].rows + n * tables[0].size, *recipe = tables[2].rows + n * tables[2].size;
    sample(b, a, FS_END_SHAPES + n);
    sample_strain(b, a, strain);
    memset(recipe, 0, sizeof(double) * (size_t)trials);
    recipe[trial_load] = 1;

    double before = cblas_dnrm2(b->strain_size, strain, 1);
    for (int i = 0; i < 2 * n; i++) { /* Gram-Schmidt, twice over */
        double overlap = cblas_ddot(b->strain_size, strain, 1, tables[0].rows + i % n * tables[0].size, 1);
        for (int t = 0; t < 3; t++)
            cblas_daxpy((int)tables[t].size, -overlap, tables[t].rows + i % n * tables[t].size, 1,
                        tables[t].rows + n * tables[t].size, 1);
    }
    double after = cblas_dnrm2(b->strain_size, strain, 1);
    if (!(after > DEPENDENT * before))
        return;
    for (int t = 0; t < 3; t++)
        cblas_dscal((int)tables[t].size, 1 / after, tables[t].rows + n * tables[t].size, 1);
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
    const double *first = samples + (size_t)i * shapes->points,
                 *second = samples + (size_t)j * shapes->points;
    double sum = 0;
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
