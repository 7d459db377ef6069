/* The direct stiffness method's equations: K r = F = S - R̄, where S are the loads on the nodes and R̄ the
 * primary (fixed-end) forces of the loads on the members. An imposed movement r̄ adds K r̄ to R̄.
 *
 * Members that keep their length raise two more questions, and one truss answers both. It is made of those
 * members with their real EA, and its unknowns are the directions that they settle. Heat and settlements
 * deform that truss, which gives r̄. The forces that the rest of the structure leaves unbalanced load it,
 * which gives their axial forces. Where statics leaves those open, this is the limit as all the EA grow in
 * proportion. */
#include "solve/system/system.h"

#include "element/member/bed.h"
#include "solve/system/constraints.h"
#include "solve/system/links.h"

#include <assert.h>
#include <string.h>

/* Once it has its structure and its unknowns. */
static fs_status plan_equations(fs_system *system, fs_solver solver)
{
    const fs_model *model = system->structure.model;
    fs_status status = fs_graph_build(model, &system->unknowns, &system->arena, &system->graph);
    if (status == FS_OK)
        status = fs_factor_plan(&system->factor, &system->graph, model->node_count, solver, &system->matrix);
    if (status == FS_OK && !FS_NEW(&system->arena, system->nodal, model->node_count))
        status = FS_NO_MEMORY;
    return status;
}

static fs_status factor_lengths(fs_system *system, const fs_unknowns *unknowns, fs_solver solver)
{
    if (!FS_NEW(&system->arena, system->lengths, 1) || !FS_NEW(&system->arena, system->r, unknowns->count))
        return FS_NO_MEMORY;
    fs_system *truss = system->lengths;
    truss->structure = (fs_structure){
        .model = system->structure.model, .flexibility = system->structure.flexibility, .only_lengths = true};
    truss->unknowns = *unknowns;
    fs_status status = plan_equations(truss, solver);
    if (status != FS_OK || unknowns->count == 0)
        return status;
    fs_system_assemble(truss);
    status = fs_factor_compute(&truss->factor, &truss->matrix);
    return status == FS_UNSTABLE ? FS_BAD_INPUT : status;
}

fs_status fs_system_plan(fs_system *system, fs_structure structure, fs_solver solver)
{
    const fs_model *model = structure.model;
    fs_system_clear(system);
    system->structure = structure;
    fs_unknowns of_lengths;
    fs_status status =
        fs_find_unknowns(model, structure.states, &system->arena, &system->unknowns, &of_lengths);
    if (status == FS_OK)
        status = plan_equations(system, solver);
    if (status == FS_OK && !FS_NEW(&system->arena, system->imposed, model->node_count))
        status = FS_NO_MEMORY;
    if (status == FS_OK && fs_has_kept_lengths(model))
        status = factor_lengths(system, &of_lengths, solver);
    return status;
}

void fs_system_assemble(fs_system *system)
{
    assert(system->matrix.size == system->unknowns.count);
    fs_matrix_assemble(&system->matrix, &system->graph, &system->unknowns, &system->structure);
}

void fs_system_clear(fs_system *system)
{
    if (system->lengths) {
        fs_factor_clear(&system->lengths->factor);
        fs_arena_clear(&system->lengths->arena);
    }
    fs_factor_clear(&system->factor);
    fs_arena_clear(&system->arena);
    *system = (fs_system){0};
}

static size_t nodal_size(const fs_system *system)
{
    return sizeof *system->nodal * (size_t)system->unknowns.node_count;
}

/* sum += factor u */
static void add_nodal(const fs_system *system, double factor, double (*u)[FS_DIRECTIONS],
                      double (*sum)[FS_DIRECTIONS])
{
    for (int n = 0; n < system->unknowns.node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            sum[n][d] += factor * u[n][d];
}

double fs_length_misfit(const fs_system *system, const fs_loading *loading, int member)
{
    const fs_member *kept = &system->structure.model->members[member];
    int count;
    const fs_beam_load *loads = fs_member_loads(loading, member, &count);
    return fs_free_elongation(&kept->beam, loads, count) - fs_chord_elongation(kept, system->imposed);
}

static fs_status fit_lengths(fs_system *system, const fs_loading *loading)
{
    const fs_model *model = system->structure.model;
    double(*forces)[FS_DIRECTIONS] = system->lengths->nodal;
    bool fits = true;
    memset(forces, 0, nodal_size(system));
    for (int m = 0; m < model->member_count; m++) {
        double misfit = model->members[m].beam.keeps_length ? fs_length_misfit(system, loading, m) : 0;
        if (misfit != 0)
            fs_pull_nodes(&model->members[m], -misfit / system->structure.flexibility[m].delta1, forces);
        fits &= misfit == 0;
    }
    if (fits)
        return FS_OK;
    fs_status status = fs_system_respond(system->lengths, forces, system->r, forces);
    add_nodal(system, 1, forces, system->imposed);
    system->is_moved = true;
    return status;
}

fs_status fs_system_impose(fs_system *system, const fs_loading *loading)
{
    if (system->is_moved || loading->settles)
        memcpy(system->imposed, loading->settlement, nodal_size(system));
    system->is_moved = loading->settles;
    if (loading->settles)
        fs_follow_links(system->structure.model, system->imposed);
    return system->lengths ? fit_lengths(system, loading) : FS_OK;
}

void fs_local_primary(const fs_structure *structure, const fs_loading *loading, int member, double R[12])
{
    int count;
    const fs_beam_load *loads = fs_member_loads(loading, member, &count);
    fs_beam beam = fs_acting_beam(structure->model, structure->states, member);
    fs_beam_primary(&beam, &structure->flexibility[member], loads, count, R);
    for (int i = 0; structure->geometric && i < 12; i++)
        R[i] += structure->geometric[member].primary[i];
}

/* Sets `nodal` to S - R̄. */
static void sum_loads(fs_system *system, const fs_loading *loading)
{
    const fs_model *model = system->structure.model;
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            system->nodal[n][d] = loading->nodal[n][d] + loading->equivalent[n][d];
    for (int m = 0; m < model->member_count; m++) {
        if (loading->first[m] == loading->first[m + 1])
            continue;
        double R[12];
        fs_local_primary(&system->structure, loading, m, R);
        fs_member_scatter(&model->members[m], R, -1, system->nodal);
    }
}

/* Where a stiff member moves as a whole on a soft bed, the round-off of k* would hide the bed's forces. */
static void subtract_bedded_forces(fs_system *system, int m, double (*u)[FS_DIRECTIONS])
{
    const fs_member *member = &system->structure.model->members[m];
    double k[12][12], r[12], R[12] = {0};
    fs_local_stiffness(&system->structure, m, k);
    fs_member_gather(member, u, r);
    fs_add_secondary(k, r, R);
    fs_beds_end_forces(&member->beam, NULL, 0, r, R);
    fs_member_scatter(member, R, -1, system->nodal);
}

/* nodal -= K u. A node's ground springs stand on its support, and settle with it. */
static void subtract_elastic_forces(fs_system *system, const fs_loading *loading, double (*u)[FS_DIRECTIONS])
{
    const fs_model *model = system->structure.model;
    fs_part part;
    for (int p = 0; p < fs_ground_part(model, 0); p++) {
        fs_part_nodes(model, p, &part);
        if (!fs_part_touches(&part, u))
            continue;
        if (p < model->member_count && fs_beam_has_bed(&model->members[p].beam) &&
            !system->structure.geometric) {
            subtract_bedded_forces(system, p, u);
        } else {
            fs_part_stiffness(&system->structure, p, &part);
            fs_part_add_forces(&part, u, -1, system->nodal);
        }
    }
    for (int n = 0; n < model->node_count; n++)
        fs_add_ground_forces(&system->structure, n, u[n], loading->settlement[n], -1, system->nodal[n]);
}

void fs_system_applied_load(fs_system *system, const fs_loading *loading, double *F)
{
    sum_loads(system, loading);
    fs_gather_unknowns(&system->unknowns, system->nodal, F);
}

void fs_system_load(fs_system *system, const fs_loading *loading, double *F)
{
    sum_loads(system, loading);
    if (system->is_moved)
        subtract_elastic_forces(system, loading, system->imposed);
    fs_gather_unknowns(&system->unknowns, system->nodal, F);
}

void fs_system_displacements(const fs_system *system, const double *r, double (*displacement)[FS_DIRECTIONS])
{
    fs_scatter_unknowns(&system->unknowns, r, displacement);
    if (system->is_moved)
        add_nodal(system, 1, system->imposed, displacement);
}

void fs_system_unknowns(fs_system *system, double (*displacement)[FS_DIRECTIONS], double *r)
{
    memcpy(system->nodal, displacement, nodal_size(system));
    add_nodal(system, -1, system->imposed, system->nodal);
    fs_pick_unknowns(&system->unknowns, system->nodal, r);
}

fs_status fs_system_refine(fs_system *system, const fs_loading *loading, double *r,
                           double (*displacement)[FS_DIRECTIONS])
{
    sum_loads(system, loading);
    subtract_elastic_forces(system, loading, displacement);
    fs_status status = fs_system_respond(system, system->nodal, r, system->nodal);
    add_nodal(system, 1, system->nodal, displacement);
    return status;
}

static fs_status find_kept_axial(fs_system *system, double *kept_axial)
{
    const fs_model *model = system->structure.model;
    double(*u)[FS_DIRECTIONS] = system->lengths->nodal;
    fs_status status = fs_system_respond(system->lengths, system->nodal, system->r, u);
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        if (!member->beam.keeps_length)
            continue;
        kept_axial[m] = fs_chord_elongation(member, u) / system->structure.flexibility[m].delta1;
        fs_pull_nodes(member, kept_axial[m], system->nodal);
    }
    return status;
}

fs_status fs_system_constraint_forces(fs_system *system, const fs_loading *loading,
                                      double (*displacement)[FS_DIRECTIONS], double *kept_axial)
{
    sum_loads(system, loading);
    subtract_elastic_forces(system, loading, displacement);
    fs_status status = system->lengths ? find_kept_axial(system, kept_axial) : FS_OK;
    add_nodal(system, -2, system->nodal, system->nodal); /* from what is left over to what is needed */
    return status;
}

fs_status fs_system_solve(fs_system *system, const fs_loading *loading, double *r,
                          double (*displacement)[FS_DIRECTIONS])
{
    fs_system_load(system, loading, r);
    fs_status status = fs_factor_solve(&system->factor, FS_BOTH, r, 1);
    fs_system_displacements(system, r, displacement);
    return status;
}

fs_status fs_system_respond(fs_system *system, double (*forces)[FS_DIRECTIONS], double *r,
                            double (*displacement)[FS_DIRECTIONS])
{
    fs_gather_unknowns(&system->unknowns, forces, r);
    fs_status status = fs_factor_solve(&system->factor, FS_BOTH, r, 1);
    fs_scatter_unknowns(&system->unknowns, r, displacement);
    return status;
}
