/* The eigenproblem B φ = μ K φ of buckling (B = -K_G, μ = 1/factor) and of vibration (B = M, μ = 1/ω²), over
 * the system's unknowns followed by the members' inner shapes. K is the system's factor L Lᵀ beside a unit
 * matrix, so with x = Lᵀ φ the problem is the symmetric L⁻¹ B L⁻ᵀ x = μ x, whose largest eigenvalues are the
 * lowest modes (Bathe, Finite Element Procedures). B is never assembled: it is applied member by member. */
#include "solve/analysis/pencil.h"

#include <string.h>

fs_status fs_pencil_start(fs_pencil *pencil, fs_system *system, fs_inner_shapes_purpose purpose)
{
    const fs_model *model = system->structure.model;
    *pencil = (fs_pencil){.system = system, .purpose = purpose, .size = system->unknowns.count};
    FS_NEW(&pencil->arena, pencil->members, model->member_count);
    FS_NEW(&pencil->arena, pencil->u, model->node_count);
    FS_NEW(&pencil->arena, pencil->f, model->node_count);
    return pencil->arena.failed ? FS_NO_MEMORY : FS_OK;
}

static double *kept_copy(fs_arena *arena, const double *values, int count)
{
    double *copy;
    if (FS_NEW(arena, copy, count) && count > 0)
        memcpy(copy, values, sizeof(double) * (size_t)count);
    return copy;
}

static void keep_action(fs_pencil *pencil, const fs_inner_shapes *shapes, int a, fs_pencil_member *member)
{
    int count = shapes->action[a].count, n = FS_END_SHAPES + count;
    int trials = shapes->trial.triangles + shapes->trial.points;
    member->action[a].count = count;
    member->action[a].recipe = kept_copy(&pencil->arena, shapes->action[a].recipe, count * trials);
    if (shapes->action[a].in_translation)
        member->action[a].in_translation = kept_copy(&pencil->arena, shapes->action[a].in_translation, count);
    member->first[a] = pencil->size;
    pencil->size += count;
    double sign = pencil->purpose == FS_MASS ? 1 : -1;
    double *B = FS_NEW(&pencil->arena, member->B[a], n * n);
    for (int i = 0; B && i < n; i++)
        for (int j = 0; j <= i; j++)
            B[i * n + j] = B[j * n + i] = sign * fs_inner_shapes_product(shapes, a, i, j);
}

fs_status fs_pencil_add_member(fs_pencil *pencil, int m, const fs_loaded_beam *member,
                               const fs_divisions *divisions)
{
    fs_arena scratch = {0};
    fs_inner_shapes shapes;
    bool built = fs_inner_shapes_build(member, pencil->purpose, divisions, &scratch, &shapes);
    if (built) {
        fs_pencil_member *kept = &pencil->members[m];
        kept->trial = shapes.trial;
        kept->trial.x =
            kept_copy(&pencil->arena, shapes.trial.x, shapes.trial.triangles + shapes.trial.points);
        for (int a = 0; a < FS_ACTIONS; a++)
            if (shapes.action[a].samples)
                keep_action(pencil, &shapes, a, kept);
    }
    fs_arena_clear(&scratch);
    return built && !pencil->arena.failed ? FS_OK : FS_NO_MEMORY;
}

/* One action's rows of B φ: those of its end shapes go to R, those of its inner shapes to y. */
static void multiply_action(const fs_pencil_member *member, int a, const double r[12], const double *x,
                            double R[12], double *y)
{
    int entries[FS_END_SHAPES], n = FS_END_SHAPES + member->action[a].count;
    int inner = member->first[a] - FS_END_SHAPES;
    fs_action_entries(a, entries);
    for (int i = 0; i < n; i++) {
        const double *row = member->B[a] + i * n;
        double sum = 0;
        for (int j = 0; j < FS_END_SHAPES && entries[j] >= 0; j++)
            sum += row[j] * r[entries[j]];
        for (int j = FS_END_SHAPES; j < n; j++)
            sum += row[j] * x[inner + j];
        if (i >= FS_END_SHAPES)
            y[inner + i] = sum;
        else if (entries[i] >= 0)
            R[entries[i]] = sum;
    }
}

static void multiply_spring(fs_pencil *pencil, int s)
{
    const fs_model *model = pencil->system->structure.model;
    const fs_spring *spring = &model->springs[s];
    double sway = fs_spring_sway_stiffness(model, spring, pencil->tensions[fs_spring_axial(model, s)]),
           offset[3];
    if (sway == 0)
        return;
    for (int i = 0; i < 3; i++)
        offset[i] = pencil->u[spring->node[1]][i] - pencil->u[spring->node[0]][i];
    double stretch = fs_dot(offset, spring->along);
    for (int i = 0; i < 3; i++) {
        double force = sway * (offset[i] - stretch * spring->along[i]);
        pencil->f[spring->node[0]][i] += force;
        pencil->f[spring->node[1]][i] -= force;
    }
}

/* y = L⁻¹ B φ, where φ is pencil->u at the nodes and the tail of x within the members. */
static fs_status multiply(fs_pencil *pencil, const double *x, double *y)
{
    const fs_model *model = pencil->system->structure.model;
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            pencil->f[n][d] =
                pencil->purpose == FS_MASS && d < FS_PHI_X ? model->nodes[n].mass * pencil->u[n][d] : 0;
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        double r[12], R[12] = {0};
        fs_member_gather(member, pencil->u, r);
        for (int a = 0; a < FS_ACTIONS; a++)
            if (pencil->members[m].B[a])
                multiply_action(&pencil->members[m], a, r, x, R, y);
        fs_member_scatter(member, R, 1, pencil->f);
    }
    for (int s = 0; pencil->tensions && s < model->spring_count; s++)
        multiply_spring(pencil, s);
    if (pencil->tensions)
        fs_add_arm_moments(model, pencil->tensions, pencil->u, -1, pencil->f);
    fs_gather_unknowns(&pencil->system->unknowns, pencil->f, y);
    return fs_factor_solve(&pencil->system->factor, FS_FORWARD, y, 1);
}

fs_status fs_pencil_displacements(fs_pencil *pencil, double *x, double (*u)[FS_DIRECTIONS])
{
    fs_status status = fs_factor_solve(&pencil->system->factor, FS_BACKWARD, x, 1);
    fs_scatter_unknowns(&pencil->system->unknowns, x, u);
    return status;
}

static fs_status apply(void *context, const double *x, double *y)
{
    fs_pencil *pencil = context;
    if (pencil->on_product)
        pencil->on_product(pencil->context);
    memcpy(y, x, sizeof(double) * (size_t)pencil->system->unknowns.count);
    fs_status status = fs_pencil_displacements(pencil, y, pencil->u);
    return status == FS_OK ? multiply(pencil, x, y) : status;
}

fs_operator fs_pencil_operator(fs_pencil *pencil)
{
    return (fs_operator){pencil->size, apply, pencil};
}

/* Sets the inner shapes' part of a unit translation along that axis in x, which starts as 0. */
static void translate_inner_shapes(const fs_pencil *pencil, int axis, double *x)
{
    const fs_model *model = pencil->system->structure.model;
    for (int m = 0; m < model->member_count; m++)
        for (int a = FS_V; a <= FS_W; a++) {
            const fs_action_shapes *action = &pencil->members[m].action[a];
            for (int i = 0; action->in_translation && i < action->count; i++)
                x[pencil->members[m].first[a] + i] =
                    model->members[m].axes.R[a][axis] * action->in_translation[i];
        }
}

fs_status fs_pencil_inertia(fs_pencil *pencil, int axis, double *y, double *mass)
{
    int node_count = pencil->system->structure.model->node_count;
    for (int n = 0; n < node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            pencil->u[n][d] = d == axis;
    double *x;
    if (!FS_NEW(&pencil->arena, x, pencil->size))
        return FS_NO_MEMORY;
    translate_inner_shapes(pencil, axis, x);
    fs_status status = multiply(pencil, x, y);
    *mass = 0;
    for (int i = pencil->system->unknowns.count; i < pencil->size; i++)
        *mass += x[i] * y[i];
    for (int n = 0; n < node_count; n++)
        *mass += pencil->f[n][axis];
    return status;
}

fs_status fs_pencil_shape(fs_pencil *pencil, double *x, fs_arena *arena, fs_mode *mode)
{
    const fs_model *model = pencil->system->structure.model;
    if (!FS_NEW(arena, mode->shape.displacement, model->node_count) ||
        !FS_NEW(arena, mode->inner, model->member_count))
        return FS_NO_MEMORY;
    for (int m = 0; m < model->member_count; m++) {
        const fs_pencil_member *member = &pencil->members[m];
        fs_inner_shape *inner = &mode->inner[m];
        int trials = member->trial.triangles + member->trial.points;
        inner->trial = member->trial;
        inner->trial.x = kept_copy(arena, member->trial.x, trials);
        if (!FS_NEW(arena, inner->size, trials) || !inner->trial.x)
            return FS_NO_MEMORY;
        for (int a = 0; a < FS_ACTIONS; a++)
            fs_inner_shapes_combine(&member->action[a], a, x + member->first[a], inner);
    }
    return fs_pencil_displacements(pencil, x, mode->shape.displacement);
}
