/* Which directions of each node are unknowns: those of the model's space that no support holds and that
 * something resists.
 *
 * A hinged joint has rotations that nothing resists, and in space they need not lie along an axis. With a
 * the unit axes about which members and springs hold the node, the resisted rotations are the range of
 * Σ a aᵀ, and its eigenvectors become the node's axes. That is geometry alone, so no stiffness or unit can
 * change the verdict.
 *
 * Two axes at a small angle θ leave an eigenvalue of θ²/2. Were that rotation an unknown, a hinge typed on
 * both of two members would pass their torque if they were exactly in line, and none of it if a coordinate
 * were rounded. So up to FS_STRAIGHT_ENOUGH it counts as unresisted. */
#include "solve/system/unknowns.h"

#include "solve/system/links.h"

#include <assert.h>
#include <lapacke.h>
#include <math.h>
#include <string.h>

#define NEGLIGIBLE_COSINE 1e-6 /* what the rounding of a double's digits can leave of a direction */
#define NEGLIGIBLE (NEGLIGIBLE_COSINE * NEGLIGIBLE_COSINE)
#define SLIGHT_KINK 0.105 /* 6 degrees: a larger one is plainly meant */
#define FIRM_PIVOT 0.1    /* pivots above this leave no eigenvalue as small as a slight kink's */

typedef struct {
    unsigned used;          /* the translations that something acts in */
    unsigned shared;        /* the global rotations that are resisted through the nodes that follow it */
    double restraint[3][3]; /* Σ a aᵀ over those axes a, in the support's axes */
} joint;

static void add_restraint(const fs_model *model, joint *joints, int node, const double axis[3])
{
    double a[3] = {axis[0], axis[1], axis[2]};
    if (model->nodes[node].support_axes)
        fs_to_local(model->nodes[node].support_axes, a, a, 3);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            joints[node].restraint[i][j] += a[i] * a[j];
}

/* A rigid zone or an arm makes a moment of the member's end forces, even behind a hinge: about any axis
 * across the lever from the node to the face. */
static void add_lever(const fs_model *model, joint *joints, const fs_member *member, int end)
{
    double lever[3] = {end == 0 ? member->beam.rigid[0] : -member->beam.rigid[1], member->eccentricity[FS_V],
                       member->eccentricity[FS_W]};
    double length = fs_norm(lever);
    for (int d = FS_U; d <= FS_W && length > 0; d++) {
        double force[3] = {0}, moment[3];
        force[d] = FS_HAS(member->beam.directions, d) / length;
        fs_cross(lever, force, moment);
        fs_to_global(&member->axes, moment, moment, 3);
        add_restraint(model, joints, member->node[end], moment);
    }
}

static void survey_members(const fs_model *model, fs_member_states states, joint *joints)
{
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        fs_beam beam = fs_acting_beam(model, states, m);
        unsigned twistless = fs_beam_needs(&beam, FS_PHI_X) ? 0 : FS_BIT(FS_PHI_X);
        for (int end = 0; end < 2; end++) {
            joints[member->node[end]].used = FS_TRANSLATIONS;
            add_lever(model, joints, member, end);
            for (int d = FS_PHI_X; d <= FS_PHI_Z; d++)
                if (FS_HAS(beam.directions & ~beam.released[end] & ~twistless, d))
                    add_restraint(model, joints, member->node[end], member->axes.R[d - FS_PHI_X]);
        }
    }
}

static void survey_others(const fs_model *model, joint *joints)
{
    for (const fs_spring *spring = model->springs; spring < model->springs + model->spring_count; spring++)
        for (int end = 0; end < 2 && spring->node[end] >= 0; end++) {
            joints[spring->node[end]].used |= spring->k > 0 ? FS_TRANSLATIONS : 0;
            if (spring->k_phi > 0)
                add_restraint(model, joints, spring->node[end], spring->about);
        }
    for (int e = 0; e < model->element_count; e++)
        for (int i = 0; i < fs_solid_node_count(model->elements[e].type); i++)
            joints[model->elements[e].nodes[i]].used = FS_TRANSLATIONS;
    for (int n = 0; n < model->node_count; n++)
        for (int i = 0; i < 3; i++) {
            joints[n].used |= model->nodes[n].spring[i] > 0 ? FS_TRANSLATIONS : 0;
            joints[n].restraint[i][i] += model->nodes[n].spring[FS_PHI_X + i] > 0;
        }
}

/* The global rotations that may be resisted or held at the node itself. */
static unsigned own_rotations(const fs_node *node, const joint *at)
{
    unsigned rotations = node->held & FS_ROTATIONS;
    for (int i = 0; i < 3; i++)
        if (at->restraint[i][i] >= NEGLIGIBLE)
            rotations |= FS_BIT(FS_PHI_X + i);
    return rotations && node->support_axes ? FS_ROTATIONS : rotations;
}

/* Those of a master's rotations that swing the link's node. */
static unsigned swinging_rotations(const fs_model *model, const fs_link *link)
{
    double arm[3];
    unsigned rotations = 0;
    fs_link_arm(model, link, arm);
    for (int i = 0; i < 3; i++)
        if (arm[(i + 1) % 3] != 0 || arm[(i + 2) % 3] != 0)
            rotations |= FS_BIT(FS_PHI_X + i);
    return rotations;
}

/* A linked rotation is resisted at all the nodes that share it, if at any. */
static void survey_links(const fs_model *model, joint *joints)
{
    for (int l = model->link_count - 1; l >= 0; l--) {
        const fs_link *link = &model->links[l];
        joint *at = &joints[link->node];
        unsigned resisted =
            at->shared | own_rotations(&model->nodes[link->node], at) | swinging_rotations(model, link);
        joints[link->master].shared |= resisted & link->directions;
    }
    const fs_axes global = fs_global_axes();
    for (int l = 0; l < model->link_count; l++) {
        const fs_link *link = &model->links[l];
        joint *master = &joints[link->master];
        unsigned resisted =
            (master->shared | own_rotations(&model->nodes[link->master], master)) & link->directions;
        for (int end = 0; end < 2; end++) {
            int node = end == 0 ? link->node : link->master;
            joints[node].used |= model->nodes[node].support_axes ? FS_TRANSLATIONS : link->directions;
            for (int i = 0; i < 3; i++)
                if (FS_HAS(resisted, FS_PHI_X + i))
                    add_restraint(model, joints, node, global.R[i]);
        }
    }
}

/* True if the restraint is plainly regular, as at nearly every node: no Cholesky pivot is small. */
static bool is_firm(double restraint[3][3], int count)
{
    double a[3][3];
    memcpy(a, restraint, sizeof a);
    for (int k = 0; k < count; k++) {
        if (a[k][k] < FIRM_PIVOT)
            return false;
        for (int i = k + 1; i < count; i++)
            for (int j = k + 1; j < count; j++)
                a[i][j] -= a[i][k] * a[k][j] / a[k][k];
    }
    return true;
}

/* The angle between two axes that leave that eigenvalue. */
static double kink_of(double eigenvalue)
{
    return eigenvalue < NEGLIGIBLE ? 0 : sqrt(2 * eigenvalue);
}

/* Removes the unresisted rotations from `free`. Where one is skew, turns the free axes of `axes` into the
 * restraint's principal axes and returns true. */
static bool find_resisted(const joint *at, unsigned *free, fs_axes *axes, double *kink)
{
    int index[3], count = 0;
    for (int i = 0; i < 3; i++) {
        if (at->restraint[i][i] < NEGLIGIBLE)
            *free &= ~FS_BIT(FS_PHI_X + i);
        if (FS_HAS(*free, FS_PHI_X + i))
            index[count++] = i;
    }
    double a[3][3] = {{0}}, eigenvalue[3], work[16];
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++)
            a[i][j] = at->restraint[index[i]][index[j]];
    if (is_firm(a, count) ||
        LAPACKE_dsyev_work(LAPACK_COL_MAJOR, 'V', 'L', count, &a[0][0], 3, eigenvalue, work, 16) != 0)
        return false;
    for (int i = 0; i < count; i++) /* they rise */
        if (kink_of(eigenvalue[i]) <= SLIGHT_KINK)
            *kink = kink_of(eigenvalue[i]);
    if (kink_of(eigenvalue[0]) > FS_STRAIGHT_ENOUGH)
        return false;

    fs_axes before = *axes; /* the rows of `a` are now the eigenvectors */
    for (int i = 0; i < count; i++) {
        for (int c = 0; c < 3; c++) {
            axes->R[index[i]][c] = 0;
            for (int j = 0; j < count; j++)
                axes->R[index[i]][c] += a[i][j] * before.R[index[j]][c];
        }
        if (kink_of(eigenvalue[i]) <= FS_STRAIGHT_ENOUGH)
            *free &= ~FS_BIT(FS_PHI_X + index[i]);
    }
    return true;
}

void fs_to_node_axes(const fs_unknowns *unknowns, int node, double vector[FS_DIRECTIONS])
{
    for (int half = 0; half < 2; half++)
        if (unknowns->axes[node][half])
            fs_to_local(unknowns->axes[node][half], vector + 3 * half, vector + 3 * half, 3);
}

static void from_node_axes(const fs_unknowns *unknowns, int node, double vector[FS_DIRECTIONS])
{
    for (int half = 0; half < 2; half++)
        if (unknowns->axes[node][half])
            fs_to_global(unknowns->axes[node][half], vector + 3 * half, vector + 3 * half, 3);
}

/* Up to this cosine, two directions at the node are square to each other. */
static double negligible_cosine(const fs_unknowns *unknowns, int node)
{
    double kink = unknowns->kink[node];
    return kink > 0 && kink <= FS_STRAIGHT_ENOUGH ? FS_STRAIGHT_ENOUGH : NEGLIGIBLE_COSINE;
}

static unsigned char global_directions(const fs_unknowns *unknowns, int node, unsigned own)
{
    unsigned global = 0;
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (!FS_HAS(own, d))
            continue;
        double vector[FS_DIRECTIONS] = {0};
        vector[d] = 1;
        from_node_axes(unknowns, node, vector);
        for (int g = 0; g < FS_DIRECTIONS; g++)
            if (fabs(vector[g]) > negligible_cosine(unknowns, node))
                global |= FS_BIT(g);
    }
    return (unsigned char)global;
}

static void number_node(const fs_model *model, const joint *at, int n, unsigned held, fs_arena *arena,
                        fs_unknowns *unknowns)
{
    const fs_node *node = &model->nodes[n];
    unsigned unheld = fs_space_directions(model->space) & ~held;
    unsigned free = unheld & (at->used | FS_ROTATIONS);
    fs_axes axes = node->support_axes ? *node->support_axes : fs_global_axes(), *turned;
    unknowns->axes[n][0] = unknowns->axes[n][1] = node->support_axes;
    if (find_resisted(at, &free, &axes, &unknowns->kink[n]) && FS_NEW(arena, turned, 1)) {
        *turned = axes;
        unknowns->axes[n][1] = turned;
    }
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (FS_HAS(free, d))
            unknowns->code[n][d] = unknowns->count++;
        else
            unknowns->code[n][d] = FS_HAS(held, d) ? FS_HELD : FS_UNRESISTED;
    }
    unknowns->undefined[n] = global_directions(unknowns, n, unheld & ~free);
}

fs_status fs_number_unknowns(const fs_model *model, fs_member_states states, fs_arena *arena,
                             fs_unknowns *unknowns)
{
    fs_arena scratch = {0};
    joint *joints;
    *unknowns = (fs_unknowns){.node_count = model->node_count};
    bool ready = FS_NEW(&scratch, joints, model->node_count) &&
                 FS_NEW(arena, unknowns->code, model->node_count) &&
                 FS_NEW(arena, unknowns->axes, model->node_count) &&
                 FS_NEW(arena, unknowns->undefined, model->node_count) &&
                 FS_NEW(arena, unknowns->kink, model->node_count);
    if (ready) {
        survey_members(model, states, joints);
        survey_others(model, joints);
        survey_links(model, joints);
        for (int n = 0; n < model->node_count; n++)
            number_node(model, &joints[n], n, fs_held_directions(model, states, n), arena, unknowns);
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

unsigned fs_unresisted_part(const fs_unknowns *unknowns, int node, const double vector[FS_DIRECTIONS])
{
    if (!unknowns->undefined[node])
        return 0;
    double own[FS_DIRECTIONS];
    memcpy(own, vector, sizeof own);
    fs_to_node_axes(unknowns, node, own);
    unsigned part = 0;
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        double length = fs_norm(d < FS_PHI_X ? own : own + FS_PHI_X);
        if (unknowns->code[node][d] == FS_UNRESISTED &&
            fabs(own[d]) > negligible_cosine(unknowns, node) * length)
            part |= FS_BIT(d);
    }
    return part;
}

int fs_code_number(const fs_unknowns *unknowns, int node, int direction)
{
    assert(node >= 0 && node < unknowns->node_count && direction >= 0 && direction < FS_DIRECTIONS);
    return unknowns->code[node][direction];
}

int fs_unknowns_at_node(const fs_unknowns *unknowns, int node)
{
    int count = 0;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        count += unknowns->code[node][d] >= 0;
    return count;
}

bool fs_is_dependent(const fs_unknowns *unknowns, int node)
{
    for (int d = 0; d < FS_DIRECTIONS && unknowns->shares; d++)
        if (unknowns->code[node][d] == FS_DEPENDENT)
            return true;
    return false;
}

void fs_pick_unknowns(const fs_unknowns *unknowns, double (*nodal)[FS_DIRECTIONS], double *x)
{
    for (int n = 0; n < unknowns->node_count; n++) {
        double own[FS_DIRECTIONS];
        memcpy(own, nodal[n], sizeof own);
        fs_to_node_axes(unknowns, n, own);
        for (int d = 0; d < FS_DIRECTIONS; d++)
            if (unknowns->code[n][d] >= 0)
                x[unknowns->code[n][d]] = own[d];
    }
}

void fs_gather_unknowns(const fs_unknowns *unknowns, double (*nodal)[FS_DIRECTIONS], double *x)
{
    fs_pick_unknowns(unknowns, nodal, x);
    for (int n = 0; n < unknowns->node_count && unknowns->shares; n++) {
        double own[FS_DIRECTIONS];
        memcpy(own, nodal[n], sizeof own);
        fs_to_node_axes(unknowns, n, own);
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            fs_shares shares = fs_direction_shares(unknowns, n, d);
            for (int i = 0; i < shares.count && unknowns->code[n][d] == FS_DEPENDENT; i++)
                x[shares.of[i].unknown] += shares.of[i].factor * own[d];
        }
    }
}

static double value_of(const fs_unknowns *unknowns, int node, int direction, const double *x)
{
    int code = unknowns->code[node][direction];
    if (code != FS_DEPENDENT)
        return code >= 0 ? x[code] : 0;
    fs_shares shares = fs_direction_shares(unknowns, node, direction);
    double sum = 0;
    for (int i = 0; i < shares.count; i++)
        sum += shares.of[i].factor * x[shares.of[i].unknown];
    return sum;
}

void fs_scatter_unknowns(const fs_unknowns *unknowns, const double *x, double (*nodal)[FS_DIRECTIONS])
{
    for (int n = 0; n < unknowns->node_count; n++) {
        for (int d = 0; d < FS_DIRECTIONS; d++)
            nodal[n][d] = value_of(unknowns, n, d, x);
        from_node_axes(unknowns, n, nodal[n]);
    }
}

void fs_gather_scales(const fs_unknowns *unknowns, double (*scales)[2], double *x)
{
    for (int n = 0; n < unknowns->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            if (unknowns->code[n][d] >= 0)
                x[unknowns->code[n][d]] = scales[n][d >= FS_PHI_X];
}
