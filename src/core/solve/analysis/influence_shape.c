/* Influence lines by reciprocity (Müller-Breslau's principle). A reaction or an internal force is e·R, a
 * fixed mix of end forces. Its line is the deflection along the unit load when the structure is given the
 * misfit e: u = K⁻¹ (k e) - e. That is one solution with the factor in hand, and exact between the nodes. On
 * the member that holds the section, a load before the section adds its own statics.
 *
 * A length that is kept takes its part of e as a free strain. On a bed statics does not carry a force to the
 * section, so there the member itself is cut, and given a unit step. A reaction's e is a movement of the
 * ground. */
#include "solve/analysis/influence_shape.h"

#include <string.h>

bool fs_influence_shape_start(fs_influence_shape *shape, fs_solver_run *run)
{
    *shape = (fs_influence_shape){.run = run};
    fs_loading *loading = &shape->loading;
    return FS_NEW(&shape->arena, loading->nodal, run->model->node_count) &&
           FS_NEW(&shape->arena, loading->equivalent, run->model->node_count) &&
           FS_NEW(&shape->arena, loading->settlement, run->model->node_count) &&
           FS_NEW(&shape->arena, loading->first, run->model->member_count + 1) &&
           FS_NEW(&shape->arena, shape->u, run->model->node_count) &&
           FS_NEW(&shape->arena, shape->r, run->system.unknowns.count);
}

void fs_influence_shape_clear(fs_influence_shape *shape)
{
    fs_field_clear(&shape->field);
    fs_arena_clear(&shape->arena);
}

/* The internal force at the section, from a load before it. */
static double section_force(const fs_influence_shape *shape, const fs_beam_load *load)
{
    double S[FS_DIRECTIONS];
    fs_beam_load_resultant(load, shape->at, S);
    return -S[shape->influence->direction];
}

/* True for a shear force or a moment in a plane that has a bed. */
static bool is_on_bed(const fs_influence_shape *shape)
{
    const fs_influence *influence = shape->influence;
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        if (influence->direction == b.w || influence->direction == b.phi)
            return shape->run->model->members[influence->member].beam.bed[plane] > 0;
    }
    return false;
}

/* Loads the structure with k e. Returns the one load that the member itself gets. */
static fs_beam_load *cut_member(fs_influence_shape *shape)
{
    int m = shape->influence->member;
    const fs_member *member = &shape->run->model->members[m];
    shape->dislocation = (fs_beam_load){.kind = FS_DISLOCATION, .from = shape->at, .to = shape->at};
    memset(shape->misfit, 0, sizeof shape->misfit);
    if (is_on_bed(shape)) {
        shape->dislocation.q[shape->influence->direction] = 1;
        return &shape->dislocation;
    }
    double k[12][12], R[12] = {0};
    fs_local_stiffness(&shape->run->system.structure, m, k);
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        fs_beam_load end_force = {.kind = FS_POINT};
        end_force.q[d] = 1;
        shape->misfit[d] = section_force(shape, &end_force);
    }
    fs_add_secondary(k, shape->misfit, R);
    fs_member_scatter(member, R, 1, shape->loading.nodal);
    double elongation = member->beam.keeps_length ? -shape->misfit[FS_U] : 0;
    shape->strain =
        (fs_beam_load){.kind = FS_HEAT, .strain = elongation / fs_beam_clear_length(&member->beam)};
    return &shape->strain;
}

/* By -e: a settlement where the node is held, and a pull of its springs elsewhere. */
static void move_ground(fs_influence_shape *shape)
{
    int n = shape->influence->node;
    const fs_node *node = &shape->run->model->nodes[n];
    double ground[FS_DIRECTIONS] = {0}, *settlement = shape->loading.settlement[n];
    ground[shape->influence->direction] = -1;
    fs_axes axes = node->support_axes ? *node->support_axes : fs_global_axes();
    fs_to_local(&axes, ground, settlement, FS_DIRECTIONS);
    for (int d = 0; d < FS_DIRECTIONS; d++)
        settlement[d] = FS_HAS(node->held, d) ? settlement[d] : 0;
    fs_to_global(&axes, settlement, settlement, FS_DIRECTIONS);
    fs_add_ground_forces(&shape->run->system.structure, n, ground, settlement, 1, shape->loading.nodal[n]);
}

fs_status fs_influence_shape_find(fs_influence_shape *shape, const fs_influence *influence, double at)
{
    const fs_model *model = shape->run->model;
    fs_loading *loading = &shape->loading;
    shape->influence = influence;
    shape->at = at;
    memset(loading->nodal, 0, sizeof *loading->nodal * (size_t)model->node_count);
    memset(loading->settlement, 0, sizeof *loading->settlement * (size_t)model->node_count);
    loading->settles = influence->member < 0;
    loading->beam_loads = loading->settles ? &shape->strain : cut_member(shape);
    if (loading->settles)
        move_ground(shape);
    for (int m = 0; m <= model->member_count; m++)
        loading->first[m] = !loading->settles && m > influence->member;
    fs_status status = fs_system_impose(&shape->run->system, loading);
    return status == FS_OK ? fs_system_solve(&shape->run->system, loading, shape->r, shape->u) : status;
}

bool fs_influence_shape_take_member(fs_influence_shape *shape, int m)
{
    const fs_member *member = &shape->run->model->members[m];
    bool cut = m == shape->influence->member;
    fs_beam beam = member->beam;
    beam.keeps_length = false; /* a redundant one shares out a load along it as if it stretched */
    double r[12], R[12] = {0}, k[12][12];
    fs_member_gather(member, shape->u, r);
    fs_beam_stiffness(&beam, &shape->run->solution->flexibility[m], k);
    for (int j = 0; j < 12 && cut; j++)
        r[j] -= shape->misfit[j];
    fs_add_secondary(k, r, R);
    return fs_field_fill(&shape->field, &beam, &shape->dislocation, cut, r, R);
}

fs_polynomial fs_influence_shape_over(const fs_influence_shape *shape, int m, const fs_piece *piece)
{
    fs_beam_load load = {.kind = FS_POINT};
    fs_to_local(&shape->run->model->members[m].axes, shape->influence->unit_load, load.q, 3);
    fs_polynomial value;
    value.terms = 0;
    for (int d = 0; d < 3; d++)
        fs_polynomial_add(&value, load.q[d], &piece->of[FS_MOVE(d)]);
    if (m == shape->influence->member && piece->to <= shape->at && !is_on_bed(shape)) {
        load.from = piece->from;
        double first = section_force(shape, &load);
        load.from = piece->to;
        fs_polynomial_add_term(&value, 0, first);
        fs_polynomial_add_term(&value, 1, section_force(shape, &load) - first);
    }
    return value;
}
