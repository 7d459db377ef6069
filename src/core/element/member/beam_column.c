/* The beam-column EI w'''' - (N w')' = q (Timoshenko and Gere, Theory of Elastic Stability), by Ritz's
 * method over the shapes of inner_shapes.h, with the inner ones condensed out.
 *
 * Let G = ∫ N w' w' dx over two shapes, and g the same over a shape and the loads' own deflection. With r
 * the end displacements and b the inner amplitudes, whose elastic stiffness is a unit matrix,
 *
 *     (I + G_bb) b = -(G_br r + g_b),
 *     R* = R̄* + k* r + G_rr r + G_rb b + g_r.
 *
 * The member buckles between held nodes when I + G_bb is no longer positive definite. */
#include "element/member/beam_column.h"

#include <assert.h>
#include <lapacke.h>
#include <string.h>

#define MARGIN 2.0 /* on N, in dividing the member: V and φ need more shapes than an eigenvalue does */

enum { LOADS = FS_END_SHAPES, CAUSES }; /* what bends the member: each end displacement, and its loads */

typedef struct {
    fs_inner_shapes shapes;
    double *coupling[FS_ACTIONS]; /* [cause][inner shape]: G_br, then g_b */
    double *inner[FS_ACTIONS];    /* likewise: b for a unit of each cause */
    fs_arena arena;
} condensed;

static int shape_of(const condensed *c, int action, int cause)
{
    return cause == LOADS ? FS_END_SHAPES + c->shapes.action[action].count : cause;
}

static fs_status condense_action(condensed *c, int a)
{
    int n = c->shapes.action[a].count;
    double *stiffness;
    if (!FS_NEW(&c->arena, stiffness, n * n) || !FS_NEW(&c->arena, c->coupling[a], CAUSES * n) ||
        !FS_NEW(&c->arena, c->inner[a], CAUSES * n))
        return FS_NO_MEMORY;
    for (int i = 0; i < n; i++) {
        int shape = FS_END_SHAPES + i;
        for (int j = 0; j <= i; j++)
            stiffness[j * n + i] = fs_inner_shapes_product(&c->shapes, a, shape, FS_END_SHAPES + j);
        stiffness[i * n + i] += 1;
        for (int cause = 0; cause < CAUSES; cause++) {
            c->coupling[a][cause * n + i] =
                fs_inner_shapes_product(&c->shapes, a, shape, shape_of(c, a, cause));
            c->inner[a][cause * n + i] = -c->coupling[a][cause * n + i];
        }
    }
    if (n > 0 && LAPACKE_dposv_work(LAPACK_COL_MAJOR, 'L', n, CAUSES, stiffness, n, c->inner[a], n) != 0)
        return FS_UNSTABLE;
    return FS_OK;
}

static fs_status condense(const fs_loaded_beam *member, condensed *c)
{
    fs_divisions divisions;
    fs_divide_member(member, FS_GEOMETRIC, MARGIN, FS_MAX_DIVISIONS, &divisions);
    if (!fs_inner_shapes_build(member, FS_GEOMETRIC, &divisions, &c->arena, &c->shapes))
        return FS_NO_MEMORY;
    fs_status status = FS_OK;
    for (int a = 0; a < FS_ACTIONS && status == FS_OK; a++)
        if (c->shapes.action[a].samples)
            status = condense_action(c, a);
    return status == FS_OK && !divisions.resolved ? FS_BAD_INPUT : status;
}

static void add_action(const condensed *c, int a, fs_beam_column_terms *terms)
{
    int entries[FS_END_SHAPES], n = c->shapes.action[a].count;
    fs_action_entries(a, entries);
    assert(entries[FS_END_SHAPES - 1] >= 0); /* only bending takes part */
    for (int i = 0; i < FS_END_SHAPES; i++)
        for (int cause = 0; cause < CAUSES; cause++) {
            double force = fs_inner_shapes_product(&c->shapes, a, i, shape_of(c, a, cause));
            for (int b = 0; b < n; b++)
                force += c->coupling[a][i * n + b] * c->inner[a][cause * n + b];
            if (cause == LOADS)
                terms->primary[entries[i]] += force;
            else
                terms->k[entries[i]][entries[cause]] += force;
        }
}

fs_status fs_beam_column_find_terms(const fs_loaded_beam *member, fs_beam_column_terms *terms)
{
    memset(terms, 0, sizeof *terms);
    condensed c = {0};
    fs_status status = condense(member, &c);
    for (int a = 0; a < FS_ACTIONS && status == FS_OK; a++)
        if (c.shapes.action[a].samples)
            add_action(&c, a, terms);
    fs_arena_clear(&c.arena);
    return status;
}

static bool deflect(condensed *c, const fs_loaded_beam *member, const double r[12], fs_field *field)
{
    fs_inner_shape inner = {.trial = c->shapes.trial};
    if (!FS_NEW(&c->arena, inner.size, inner.trial.triangles + inner.trial.points))
        return false;
    for (int a = 0; a < FS_ACTIONS; a++) {
        if (!c->shapes.action[a].samples)
            continue;
        int entries[FS_END_SHAPES], n = c->shapes.action[a].count;
        fs_action_entries(a, entries);
        double *amplitude = c->inner[a] + LOADS * n;
        for (int cause = 0; cause < FS_END_SHAPES; cause++)
            for (int b = 0; b < n; b++)
                amplitude[b] += c->inner[a][cause * n + b] * r[entries[cause]];
        fs_inner_shapes_combine(&c->shapes.action[a], a, amplitude, &inner);
    }
    return fs_inner_shapes_field(member, &inner, r, field);
}

/* The moments must follow the evened N that the member was solved with, or they would not close at a hinge.
 * So they are balanced with its loads along the axis lessened to match; N itself stays the real one. */
static bool balance_evened(const fs_loaded_beam *member, const double R[12], fs_arena *arena, fs_field *field)
{
    fs_beam_load *loads;
    fs_polynomial *N;
    if (!FS_NEW(arena, loads, member->load_count) || !FS_NEW(arena, N, field->count))
        return false;
    double kept = 1 - member->evening, evened[12];
    for (int i = 0; i < member->load_count; i++) {
        loads[i] = member->loads[i];
        loads[i].q[FS_U] *= kept;
        loads[i].q2[FS_U] *= kept;
        loads[i].bow[FS_U] *= kept;
    }
    memcpy(evened, R, sizeof evened);
    evened[FS_U] = kept * R[FS_U] - member->evening * member->mean_N;

    fs_field_balance_deflected(field, &member->beam, member->loads, member->load_count, R);
    for (int i = 0; i < field->count; i++)
        N[i] = field->pieces[i].of[FS_FORCE(FS_U)];
    fs_field_balance_deflected(field, &member->beam, loads, member->load_count, evened);
    for (int i = 0; i < field->count; i++)
        field->pieces[i].of[FS_FORCE(FS_U)] = N[i];
    return true;
}

fs_status fs_beam_column_field(const fs_loaded_beam *member, const double r[12], const double R[12],
                               fs_field *field)
{
    condensed c = {0};
    fs_status status = condense(member, &c);
    if (status == FS_OK && !deflect(&c, member, r, field))
        status = FS_NO_MEMORY;
    if (status == FS_OK && member->evening == 0)
        fs_field_balance_deflected(field, &member->beam, member->loads, member->load_count, R);
    else if (status == FS_OK && !balance_evened(member, R, &c.arena, field))
        status = FS_NO_MEMORY;
    fs_arena_clear(&c.arena);
    return status;
}
