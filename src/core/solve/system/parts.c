#include "solve/system/parts.h"

#include "element/spring.h"

#include <math.h>
#include <string.h>

int fs_ground_part(const fs_model *model, int node)
{
    return model->member_count + model->spring_count + model->element_count + node;
}

int fs_part_count(const fs_model *model)
{
    return fs_ground_part(model, model->node_count);
}

static void set_nodes(fs_part *part, const int *nodes, int count, int stride)
{
    part->node_count = count;
    part->stride = stride;
    part->size = count * stride;
    for (int i = 0; i < count; i++)
        part->nodes[i] = nodes[i];
}

void fs_part_nodes(const fs_model *model, int index, fs_part *part)
{
    int spring = index - model->member_count, element = spring - model->spring_count;
    int node = element - model->element_count;
    if (spring < 0) {
        set_nodes(part, model->members[index].node, 2, FS_DIRECTIONS);
    } else if (element < 0) {
        const int *nodes = model->springs[spring].node;
        set_nodes(part, nodes, nodes[1] < 0 ? 1 : 2, FS_DIRECTIONS);
    } else if (node < 0) {
        const fs_element *solid = &model->elements[element];
        set_nodes(part, solid->nodes, fs_solid_node_count(solid->type), 3);
    } else {
        bool sprung = false;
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

static void member_stiffness(const fs_structure *structure, int m, double k[12][12])
{
    const fs_member *member = &structure->model->members[m];
    bool softened = structure->slack_share > 0 && structure->slack[m];
    fs_beam beam = fs_acting_beam(structure->model, softened ? NULL : structure->slack, m);
    if (structure->unit_length > 0) {
        fs_flexibility unit = unit_flexibility(beam.length, structure->unit_length);
        memset(beam.joint, 0, sizeof beam.joint);
        fs_beam_stiffness(&beam, &unit, k);
    } else if (structure->tangent) {
        memcpy(k, structure->tangent[m].k, sizeof structure->tangent[m].k);
    } else {
        fs_beam_stiffness(&beam, &structure->flexibility[m], k);
    }
    for (int i = 0; i < 12 && softened; i++)
        for (int j = 0; j < 12; j++)
            k[i][j] *= structure->slack_share;
    fs_matrix_to_global(&member->axes, k);
}

static double spring_constant(const fs_structure *structure, double k, bool rotation)
{
    double l = structure->unit_length;
    return l == 0 || k == 0 ? k : rotation ? l * l : 1;
}

static void spring_stiffness(const fs_structure *structure, int s, fs_part *part)
{
    const fs_model *model = structure->model;
    const fs_spring *spring = &model->springs[s];
    double k = spring_constant(structure, spring->k, false);
    double k_phi = spring_constant(structure, spring->k_phi, true);
    double sway = 0;
    if (structure->axial)
        sway = fs_spring_sway_stiffness(model, spring, structure->axial[model->member_count + s]);

    double block[FS_DIRECTIONS][FS_DIRECTIONS] = {{0}};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            block[i][j] = (k - sway) * spring->along[i] * spring->along[j] + (i == j ? sway : 0);
            block[3 + i][3 + j] = k_phi * spring->about[i] * spring->about[j];
        }
    for (int i = 0; i < part->size; i++)
        for (int j = 0; j < part->size; j++)
            part->k[i * part->size + j] = (i / 6 == j / 6 ? 1 : -1) * block[i % 6][j % 6];
}

static void element_stiffness(const fs_structure *structure, int e, fs_part *part)
{
    fs_solid solid;
    fs_element_solid(structure->model, &structure->model->elements[e], &solid);
    int axes[3], dimension = fs_element_axes(structure->model->space, axes);
    if (structure->unit_length > 0)
        solid.nu = 0;
    if (dimension == 3) {
        fs_solid_stiffness(&solid, part->k);
    } else {
        double plane[16 * 16];
        int size = 2 * part->node_count;
        fs_solid_stiffness(&solid, plane);
        memset(part->k, 0, sizeof(double) * part->size * part->size);
        for (int i = 0; i < size; i++)
            for (int j = 0; j < size; j++)
                part->k[(i / 2 * 3 + axes[i % 2]) * part->size + j / 2 * 3 + axes[j % 2]] =
                    plane[i * size + j];
    }
    if (structure->unit_length > 0) {
        double trace = 0;
        for (int i = 0; i < part->size; i++)
            trace += part->k[i * part->size + i];
        for (int i = 0; i < part->size * part->size; i++)
            part->k[i] *= part->size / trace;
    }
}

void fs_ground_springs(const fs_structure *structure, int node, double h[FS_DIRECTIONS])
{
    for (int d = 0; d < FS_DIRECTIONS; d++)
        h[d] = spring_constant(structure, structure->model->nodes[node].spring[d], d >= FS_PHI_X);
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
    if (spring < 0)
        member_stiffness(structure, index, (double(*)[12])part->k);
    else if (element < 0)
        spring_stiffness(structure, spring, part);
    else if (element < model->element_count)
        element_stiffness(structure, element, part);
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

double fs_chord_elongation(const fs_member *member, double (*u)[FS_DIRECTIONS])
{
    return fs_dot(member->axes.R[0], u[member->node[1]]) - fs_dot(member->axes.R[0], u[member->node[0]]);
}

void fs_spring_forces(const fs_spring *spring, double (*u)[FS_DIRECTIONS], double forces[2])
{
    double stretch[FS_DIRECTIONS];
    for (int d = 0; d < FS_DIRECTIONS; d++)
        stretch[d] = (spring->node[1] < 0 ? 0 : u[spring->node[1]][d]) - u[spring->node[0]][d];
    forces[0] = spring->k * fs_dot(stretch, spring->along);
    forces[1] = spring->k_phi * fs_dot(stretch + FS_PHI_X, spring->about);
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
