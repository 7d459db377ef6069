/* The global stiffness matrix of each kind of part:
 *
 *     member          Tᵀ (k* + k*_G) T, where k*_G is what its axial force adds in second order
 *     spring          k a aᵀ along its direction a, N/l (I - a aᵀ) across it, and kφ b bᵀ about b
 *     element         its own matrix, set into the three translations of space
 *     link            none: it is a constraint. In second order, what its tension adds to its master
 *     ground springs  Rᵀ diag(h) R, with R the support's axes */
#include "solve/system/parts.h"

#include "element/spring.h"

#include <assert.h>
#include <math.h>
#include <string.h>

int fs_ground_part(const fs_model *model, int node)
{
    return model->member_count + model->spring_count + model->element_count + model->link_count + node;
}

int fs_part_count(const fs_model *model)
{
    return fs_ground_part(model, model->node_count);
}

static void set_nodes(fs_part *part, const int *nodes, int count, int stride)
{
    assert(count <= FS_MAX_SOLID_NODES && count * stride <= FS_MAX_SOLID_SIZE);
    part->node_count = count;
    part->stride = stride;
    part->size = count * stride;
    for (int i = 0; i < count; i++)
        part->nodes[i] = nodes[i];
}

void fs_part_nodes(const fs_model *model, int index, fs_part *part)
{
    int spring = index - model->member_count, element = spring - model->spring_count;
    int link = element - model->element_count, node = link - model->link_count;
    if (spring < 0) {
        set_nodes(part, model->members[index].node, 2, FS_DIRECTIONS);
    } else if (element < 0) {
        const int *nodes = model->springs[spring].node;
        set_nodes(part, nodes, nodes[1] < 0 ? 1 : 2, FS_DIRECTIONS);
    } else if (link < 0) {
        const fs_element *solid = &model->elements[element];
        set_nodes(part, solid->nodes, fs_solid_node_count(solid->type), 3);
    } else if (node < 0) {
        set_nodes(part, &model->links[link].master, 1, FS_DIRECTIONS);
    } else {
        bool sprung = model->nodes[node].lift_sign != 0;
        for (int d = 0; d < FS_DIRECTIONS; d++)
            sprung |= model->nodes[node].spring[d] != 0;
        set_nodes(part, &node, sprung, FS_DIRECTIONS);
    }
}

/* The flexibility of EA/l = G As/l = 1 and EI/l = GJ/l = unit_length². */
static fs_flexibility unit_flexibility(double length, double unit_length)
{
    double bending = 1 / (unit_length * unit_length), shear = 1 / (length * length);
    double alpha = bending / 3 + shear, beta = bending / 6 - shear;
    return (fs_flexibility){1, bending, {{alpha, alpha, beta}, {alpha, alpha, beta}}};
}

/* A spring between the member's two ends, along one of its own axes. */
static void join_ends(int direction, double stiffness, double k[12][12])
{
    int start = direction, end = direction + FS_DIRECTIONS;
    k[start][start] += stiffness;
    k[end][end] += stiffness;
    k[start][end] -= stiffness;
    k[end][start] -= stiffness;
}

/* The same stiffness for every member, and on a bed as much again. */
static void unit_stiffness(fs_beam beam, double unit_length, double k[12][12])
{
    double l = fs_beam_clear_length(&beam);
    fs_flexibility unit = unit_flexibility(l, unit_length);
    memset(beam.joint, 0, sizeof beam.joint);
    beam.profile = NULL;
    beam.E = 1;
    beam.section = (fs_section){.Iy = l * l * l, .Iz = l * l * l};
    for (int plane = 0; plane < 2; plane++)
        beam.bed[plane] = beam.bed[plane] > 0 ? 1 / l : 0;
    fs_beam_stiffness(&beam, &unit, k);
}

void fs_local_stiffness(const fs_structure *structure, int member, double k[12][12])
{
    fs_beam beam = fs_acting_beam(structure->model, structure->states, member);
    const fs_flexibility *flexibility = &structure->flexibility[member];
    if (structure->unit_length > 0) {
        unit_stiffness(beam, structure->unit_length, k);
        return;
    }
    fs_beam_stiffness(&beam, flexibility, k);
    for (int i = 0; structure->geometric && i < 12; i++)
        for (int j = 0; j < 12; j++)
            k[i][j] += structure->geometric[member].k[i][j];
    if (structure->slack_share > 0 && FS_HAS(beam.idle, FS_U))
        join_ends(FS_U, structure->slack_share * fs_axial_stiffness(&beam, flexibility), k);
    if (structure->lent_tension > 0) {
        join_ends(FS_V, structure->lent_tension / beam.length, k);
        join_ends(FS_W, structure->lent_tension / beam.length, k);
    }
}

/* The tension at that place in the axial forces, as far as it counts in this structure. */
static double arm_tension(const fs_structure *structure, int index)
{
    if (structure->unit_length > 0)
        return 0;
    return structure->axial ? structure->axial[index] : structure->lent_tension;
}

static void add_to_rotations(double turning[3][3], int node, fs_part *part)
{
    int first = FS_DIRECTIONS * node + FS_PHI_X;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            part->k[(first + i) * part->size + first + j] += turning[i][j];
}

static void member_stiffness(const fs_structure *structure, int m, fs_part *part)
{
    const fs_member *member = &structure->model->members[m];
    fs_local_stiffness(structure, m, (double(*)[12])part->k);
    fs_stiffness_at_nodes(member, (double(*)[12])part->k);
    for (int end = 0; end < 2 && fs_is_eccentric(member); end++) {
        double turning[3][3];
        fs_arm_turning_stiffness(member, arm_tension(structure, fs_arm_axial(structure->model, m, end)),
                                 turning);
        add_to_rotations(turning, end, part);
    }
}

static void clear_stiffness(fs_part *part)
{
    memset(part->k, 0, sizeof(double) * part->size * part->size);
}

static void link_stiffness(const fs_structure *structure, int l, fs_part *part)
{
    const fs_model *model = structure->model;
    double turning[3][3];
    fs_link_turning_stiffness(model, &model->links[l], arm_tension(structure, fs_link_axial(model, l)),
                              turning);
    clear_stiffness(part);
    add_to_rotations(turning, 0, part);
}

static void length_stiffness(const fs_structure *structure, int index, fs_part *part)
{
    const fs_model *model = structure->model;
    clear_stiffness(part);
    if (index >= model->member_count || !model->members[index].beam.keeps_length)
        return;
    join_ends(FS_U, 1 / structure->flexibility[index].delta1, (double(*)[12])part->k);
    fs_stiffness_at_nodes(&model->members[index], (double(*)[12])part->k);
}

/* Of its stiffness, what the spring or the support at that place in the states has now. */
static double acting_share(const fs_structure *structure, int state)
{
    if (!fs_is_slack(structure->states, state))
        return 1;
    return structure->unit_length > 0 ? 0 : structure->slack_share;
}

static double spring_constant(const fs_structure *structure, double k, bool rotation)
{
    double l = structure->unit_length;
    if (l == 0 || k == 0)
        return k;
    return rotation ? l * l : 1;
}

static double sway_stiffness(const fs_structure *structure, int s)
{
    const fs_model *model = structure->model;
    if (structure->unit_length > 0)
        return 0;
    if (structure->axial)
        return fs_spring_sway_stiffness(model, &model->springs[s],
                                        structure->axial[fs_spring_axial(model, s)]);
    return fabs(fs_spring_sway_stiffness(model, &model->springs[s], structure->lent_tension));
}

static void spring_stiffness(const fs_structure *structure, int s, fs_part *part)
{
    const fs_spring *spring = &structure->model->springs[s];
    double k = spring_constant(structure, spring->k, false) *
               acting_share(structure, fs_spring_state(structure->model, s));
    double k_phi = spring_constant(structure, spring->k_phi, true);
    double sway = sway_stiffness(structure, s);

    double block[FS_DIRECTIONS][FS_DIRECTIONS] = {{0}}; /* of one node, with the other held */
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            block[i][j] = (k - sway) * spring->along[i] * spring->along[j];
            block[FS_PHI_X + i][FS_PHI_X + j] = k_phi * spring->about[i] * spring->about[j];
        }
        block[i][i] += sway;
    }
    for (int i = 0; i < part->size; i++)
        for (int j = 0; j < part->size; j++) {
            bool same_node = i / FS_DIRECTIONS == j / FS_DIRECTIONS;
            double entry = block[i % FS_DIRECTIONS][j % FS_DIRECTIONS];
            part->k[i * part->size + j] = same_node ? entry : -entry;
        }
}

/* A plane element has two directions at a node, which are these two axes of space. */
static void plane_element_stiffness(const fs_solid *solid, const int axes[3], fs_part *part)
{
    enum { MOST_ENTRIES = 16 }; /* of an element with eight nodes */
    double plane[MOST_ENTRIES * MOST_ENTRIES];
    int size = 2 * part->node_count, in_space[MOST_ENTRIES];
    assert(size <= MOST_ENTRIES);
    for (int i = 0; i < size; i++)
        in_space[i] = 3 * (i / 2) + axes[i % 2];
    fs_solid_stiffness(solid, plane);
    clear_stiffness(part);
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++)
            part->k[in_space[i] * part->size + in_space[j]] = plane[i * size + j];
}

static void scale_to_unit_diagonal(fs_part *part)
{
    double trace = 0;
    for (int i = 0; i < part->size; i++)
        trace += part->k[i * part->size + i];
    for (int i = 0; i < part->size * part->size; i++)
        part->k[i] *= part->size / trace;
}

static void element_stiffness(const fs_structure *structure, int e, fs_part *part)
{
    fs_solid solid;
    fs_element_solid(structure->model, &structure->model->elements[e], &solid);
    int axes[3], dimension = fs_element_axes(structure->model->space, axes);
    if (structure->unit_length > 0)
        solid.nu = 0; /* near 0.5 it would make the element stiff in one way and soft in the others */
    if (dimension == 3)
        fs_solid_stiffness(&solid, part->k);
    else
        plane_element_stiffness(&solid, axes, part);
    if (structure->unit_length > 0)
        scale_to_unit_diagonal(part);
}

void fs_ground_springs(const fs_structure *structure, int node, double h[FS_DIRECTIONS])
{
    const fs_node *support = &structure->model->nodes[node];
    for (int d = 0; d < FS_DIRECTIONS; d++)
        h[d] = structure->only_lengths ? 0 : spring_constant(structure, support->spring[d], d >= FS_PHI_X);
    if (support->lift_sign == 0)
        return;
    if (structure->states.let_go && structure->states.let_go[node])
        h[support->lift_direction] = spring_constant(structure, structure->contact, false);
    h[support->lift_direction] *= acting_share(structure, fs_support_state(structure->model, node));
}

void fs_add_ground_forces(const fs_structure *structure, int node, const double u[FS_DIRECTIONS],
                          const double settled[FS_DIRECTIONS], double factor, double force[FS_DIRECTIONS])
{
    const fs_axes *axes = structure->model->nodes[node].support_axes;
    double h[FS_DIRECTIONS], f[FS_DIRECTIONS];
    fs_ground_springs(structure, node, h);
    for (int d = 0; d < FS_DIRECTIONS; d++)
        f[d] = u[d] - settled[d];
    if (axes)
        fs_to_local(axes, f, f, FS_DIRECTIONS);
    for (int d = 0; d < FS_DIRECTIONS; d++)
        f[d] *= h[d];
    if (axes)
        fs_to_global(axes, f, f, FS_DIRECTIONS);
    for (int d = 0; d < FS_DIRECTIONS; d++)
        force[d] += factor * f[d];
}

static void ground_stiffness(const fs_structure *structure, int n, double k[6][6])
{
    const fs_node *node = &structure->model->nodes[n];
    double h[FS_DIRECTIONS];
    fs_ground_springs(structure, n, h);
    fs_axes axes = node->support_axes ? *node->support_axes : fs_global_axes();
    fs_skew_spring(&axes, h, k);
}

void fs_part_stiffness(const fs_structure *structure, int index, fs_part *part)
{
    const fs_model *model = structure->model;
    int spring = index - model->member_count, element = spring - model->spring_count;
    int link = element - model->element_count;
    if (structure->only_lengths)
        length_stiffness(structure, index, part);
    else if (spring < 0)
        member_stiffness(structure, index, part);
    else if (element < 0)
        spring_stiffness(structure, spring, part);
    else if (link < 0)
        element_stiffness(structure, element, part);
    else if (link < model->link_count)
        link_stiffness(structure, link, part);
    else if (part->node_count > 0)
        ground_stiffness(structure, part->nodes[0], (double(*)[6])part->k);
}

bool fs_part_touches(const fs_part *part, double (*nodal)[FS_DIRECTIONS])
{
    for (int n = 0; n < part->node_count; n++)
        for (int d = 0; d < part->stride; d++)
            if (nodal[part->nodes[n]][d] != 0)
                return true;
    return false;
}

void fs_part_forces(const fs_part *part, double (*u)[FS_DIRECTIONS], double f[FS_MAX_SOLID_SIZE])
{
    for (int i = 0; i < part->size; i++) {
        const double *row = &part->k[i * part->size];
        f[i] = 0;
        for (int n = 0; n < part->node_count; n++)
            for (int d = 0; d < part->stride; d++)
                f[i] += *row++ * u[part->nodes[n]][d];
    }
}

void fs_part_add_forces(const fs_part *part, double (*u)[FS_DIRECTIONS], double factor,
                        double (*nodal)[FS_DIRECTIONS])
{
    double f[FS_MAX_SOLID_SIZE];
    fs_part_forces(part, u, f);
    for (int i = 0; i < part->size; i++)
        nodal[part->nodes[i / part->stride]][i % part->stride] += factor * f[i];
}

void fs_spring_stretch(const fs_spring *spring, double (*u)[FS_DIRECTIONS], double stretch[2])
{
    double apart[FS_DIRECTIONS];
    for (int d = 0; d < FS_DIRECTIONS; d++)
        apart[d] = (spring->node[1] < 0 ? 0 : u[spring->node[1]][d]) - u[spring->node[0]][d];
    stretch[0] = fs_dot(apart, spring->along);
    stretch[1] = fs_dot(apart + FS_PHI_X, spring->about);
}

void fs_spring_forces(const fs_model *model, fs_member_states states, int spring, double (*u)[FS_DIRECTIONS],
                      double forces[2])
{
    fs_spring_stretch(&model->springs[spring], u, forces);
    forces[0] *= fs_is_slack(states, fs_spring_state(model, spring)) ? 0 : model->springs[spring].k;
    forces[1] *= model->springs[spring].k_phi;
}

double fs_spring_sway_stiffness(const fs_model *model, const fs_spring *spring, double force)
{
    if (spring->node[1] < 0)
        return 0;
    double span[3];
    for (int i = 0; i < 3; i++)
        span[i] = model->nodes[spring->node[1]].x[i] - model->nodes[spring->node[0]].x[i];
    double length = fs_dot(span, spring->along); /* negative if `along` points back, like the force's sign */
    return fabs(length) > (1 - 1e-9) * fs_norm(span) ? force / length : 0;
}
