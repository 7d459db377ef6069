#include "solve/system/unknowns.h"

#include <lapacke.h>
#include <math.h>
#include <string.h>

/* A rotation is unresisted if it is within 1e-6 rad of square to every axis about which the node is
 * joined. That is geometry alone, so no stiffness or unit can change the verdict. */
#define NEGLIGIBLE_COSINE 1e-6
#define NEGLIGIBLE (NEGLIGIBLE_COSINE * NEGLIGIBLE_COSINE)

typedef struct {
    bool used;
    double restraint[3][3]; /* Σ a aᵀ over those axes a, in the support's axes */
} joint;

static void add_grip(const fs_model *model, joint *joints, int node, const double axis[3])
{
    double a[3] = {axis[0], axis[1], axis[2]};
    if (model->nodes[node].support_axes)
        fs_to_local(model->nodes[node].support_axes, a, a, 3);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            joints[node].restraint[i][j] += a[i] * a[j];
}

static void survey_members(const fs_model *model, const bool *slack, joint *joints)
{
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        fs_beam beam = fs_acting_beam(model, slack, m);
        unsigned twistless = fs_beam_needs(&beam, FS_PHI_X) ? 0 : FS_BIT(FS_PHI_X);
        for (int end = 0; end < 2; end++) {
            joints[member->node[end]].used = true;
            for (int d = FS_PHI_X; d <= FS_PHI_Z; d++)
                if (FS_HAS(beam.directions & ~beam.released[end] & ~twistless, d))
                    add_grip(model, joints, member->node[end], member->axes.R[d - FS_PHI_X]);
        }
    }
}

static void survey_others(const fs_model *model, joint *joints)
{
    for (const fs_spring *spring = model->springs; spring < model->springs + model->spring_count; spring++)
        for (int end = 0; end < 2 && spring->node[end] >= 0; end++) {
            joints[spring->node[end]].used |= spring->k > 0;
            if (spring->k_phi > 0)
                add_grip(model, joints, spring->node[end], spring->about);
        }
    for (int e = 0; e < model->element_count; e++)
        for (int i = 0; i < fs_solid_node_count(model->elements[e].type); i++)
            joints[model->elements[e].nodes[i]].used = true;
    for (int n = 0; n < model->node_count; n++)
        for (int i = 0; i < 3; i++) {
            joints[n].used |= model->nodes[n].spring[i] > 0;
            joints[n].restraint[i][i] += model->nodes[n].spring[FS_PHI_X + i] > 0;
        }
}

/* True if the grip is plainly regular over those axes, as at nearly every node: no Cholesky pivot is small.
 */
static bool is_firm(double restraint[3][3], int count)
{
    double a[3][3];
    memcpy(a, restraint, sizeof a);
    for (int k = 0; k < count; k++) {
        if (a[k][k] < 1e-3)
            return false;
        for (int i = k + 1; i < count; i++)
            for (int j = k + 1; j < count; j++)
                a[i][j] -= a[i][k] * a[k][j] / a[k][k];
    }
    return true;
}

/* Removes the unresisted rotations from `free`. Where one is skew, turns the free axes of `axes` into the
 * grip's principal axes and returns true. */
static bool find_resisted(const joint *at, unsigned *free, fs_axes *axes)
{
    int index[3], count = 0;
    for (int i = 0; i < 3; i++) {
        if (at->restraint[i][i] < NEGLIGIBLE)
            *free &= ~FS_BIT(FS_PHI_X + i);
        if (FS_HAS(*free, FS_PHI_X + i))
            index[count++] = i;
    }
    double a[3][3] = {{0}}, strength[3], work[16];
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++)
            a[i][j] = at->restraint[index[i]][index[j]];
    if (is_firm(a, count) ||
        LAPACKE_dsyev_work(LAPACK_COL_MAJOR, 'V', 'L', count, &a[0][0], 3, strength, work, 16) != 0 ||
        strength[0] >= NEGLIGIBLE)
        return false;

    fs_axes before = *axes;
    for (int i = 0; i < count; i++) {
        for (int c = 0; c < 3; c++) {
            axes->R[index[i]][c] = 0;
            for (int j = 0; j < count; j++)
                axes->R[index[i]][c] += a[i][j] * before.R[index[j]][c];
        }
        if (strength[i] < NEGLIGIBLE)
            *free &= ~FS_BIT(FS_PHI_X + index[i]);
    }
    return true;
}

static unsigned char global_directions(const fs_unknowns *unknowns, int node, unsigned own)
{
    unsigned global = 0;
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (!FS_HAS(own, d))
            continue;
        double vector[FS_DIRECTIONS] = {0};
        vector[d] = 1;
        fs_from_node_axes(unknowns, node, vector);
        for (int g = 0; g < FS_DIRECTIONS; g++)
            global |= fabs(vector[g]) > NEGLIGIBLE_COSINE ? FS_BIT(g) : 0;
    }
    return (unsigned char)global;
}

static void number_node(const fs_model *model, const joint *at, int n, fs_arena *arena, fs_unknowns *unknowns)
{
    const fs_node *node = &model->nodes[n];
    unsigned unheld = fs_space_directions(model->space) & ~node->held;
    unsigned free = at->used ? unheld : unheld & FS_ROTATIONS;
    fs_axes axes = node->support_axes ? *node->support_axes : fs_global_axes(), *turned;
    unknowns->axes[n][0] = unknowns->axes[n][1] = node->support_axes;
    if (find_resisted(at, &free, &axes) && FS_NEW(arena, turned, 1)) {
        *turned = axes;
        unknowns->axes[n][1] = turned;
    }
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (FS_HAS(free, d))
            unknowns->code[n][d] = unknowns->count++;
        else
            unknowns->code[n][d] = FS_HAS(node->held, d) ? FS_HELD : FS_UNRESISTED;
    }
    unknowns->undefined[n] = global_directions(unknowns, n, unheld & ~free);
}

fs_status fs_number_unknowns(const fs_model *model, const bool *slack, fs_arena *arena, fs_unknowns *unknowns)
{
    fs_arena scratch = {0};
    joint *joints;
    *unknowns = (fs_unknowns){0};
    bool ready = FS_NEW(&scratch, joints, model->node_count) &&
                 FS_NEW(arena, unknowns->code, model->node_count) &&
                 FS_NEW(arena, unknowns->axes, model->node_count) &&
                 FS_NEW(arena, unknowns->undefined, model->node_count);
    if (ready) {
        survey_members(model, slack, joints);
        survey_others(model, joints);
        for (int n = 0; n < model->node_count; n++)
            number_node(model, &joints[n], n, arena, unknowns);
    }
    fs_arena_clear(&scratch);
    return ready && !arena->failed ? FS_OK : FS_NO_MEMORY;
}

bool fs_spins_freely(const fs_member *member, const unsigned char *undefined)
{
    if (!FS_HAS(member->beam.released[0] | member->beam.released[1], FS_PHI_X))
        return false;
    int joined = member->node[FS_HAS(member->beam.released[0], FS_PHI_X)];
    for (int i = 0; i < 3; i++)
        if (FS_HAS(undefined[joined], FS_PHI_X + i) && fabs(member->axes.R[0][i]) > NEGLIGIBLE_COSINE)
            return true;
    return false;
}

void fs_to_node_axes(const fs_unknowns *unknowns, int node, double vector[FS_DIRECTIONS])
{
    for (int half = 0; half < 2; half++)
        if (unknowns->axes[node][half])
            fs_to_local(unknowns->axes[node][half], vector + 3 * half, vector + 3 * half, 3);
}

void fs_from_node_axes(const fs_unknowns *unknowns, int node, double vector[FS_DIRECTIONS])
{
    for (int half = 0; half < 2; half++)
        if (unknowns->axes[node][half])
            fs_to_global(unknowns->axes[node][half], vector + 3 * half, vector + 3 * half, 3);
}

void fs_gather_unknowns(const fs_unknowns *unknowns, int node_count, double (*nodal)[FS_DIRECTIONS],
                        double *x)
{
    for (int n = 0; n < node_count; n++) {
        double own[FS_DIRECTIONS];
        memcpy(own, nodal[n], sizeof own);
        fs_to_node_axes(unknowns, n, own);
        for (int d = 0; d < FS_DIRECTIONS; d++)
            if (unknowns->code[n][d] >= 0)
                x[unknowns->code[n][d]] = own[d];
    }
}

void fs_scatter_unknowns(const fs_unknowns *unknowns, int node_count, const double *x,
                         double (*nodal)[FS_DIRECTIONS])
{
    for (int n = 0; n < node_count; n++) {
        for (int d = 0; d < FS_DIRECTIONS; d++)
            nodal[n][d] = unknowns->code[n][d] >= 0 ? x[unknowns->code[n][d]] : 0;
        fs_from_node_axes(unknowns, n, nodal[n]);
    }
}
