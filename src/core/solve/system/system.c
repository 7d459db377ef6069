/* The direct stiffness method's equations: K r = F = S - R̄, where S are the loads on the nodes and R̄ the
 * primary (fixed-end) forces of the loads on the members. A settlement r̄ adds K r̄ to R̄. */
#include "solve/system/system.h"

#include <assert.h>

fs_status fs_system_plan(fs_system *system, fs_structure structure, fs_solver solver)
{
    const fs_model *model = structure.model;
    fs_system_clear(system);
    system->structure = structure;
    fs_status status = fs_number_unknowns(model, structure.states, &system->arena, &system->unknowns);
    if (status == FS_OK)
        status = fs_graph_build(model, &system->unknowns, &system->arena, &system->graph);
    if (status == FS_OK)
        status = fs_factor_plan(&system->factor, &system->graph, model->node_count, solver, &system->matrix);
    if (status == FS_OK && !FS_NEW(&system->arena, system->nodal, model->node_count))
        status = FS_NO_MEMORY;
    return status;
}

void fs_system_assemble(fs_system *system)
{
    assert(system->matrix.size == system->unknowns.count);
    fs_matrix_assemble(&system->matrix, &system->graph, &system->unknowns, &system->structure);
}

void fs_system_clear(fs_system *system)
{
    fs_factor_clear(&system->factor);
    fs_arena_clear(&system->arena);
    *system = (fs_system){0};
}

static void subtract_primary(const fs_structure *structure, const fs_loading *loading, int m,
                             double (*nodal)[FS_DIRECTIONS])
{
    int count;
    const fs_beam_load *loads = fs_member_loads(loading, m, &count);
    if (count == 0)
        return;
    fs_beam beam = fs_acting_beam(structure->model, structure->states, m);
    double R[12];
    fs_beam_primary(&beam, &structure->flexibility[m], loads, count, R);
    for (int i = 0; structure->geometric && i < 12; i++)
        R[i] += structure->geometric[m].primary[i];
    fs_member_scatter(&structure->model->members[m], R, -1, nodal);
}

static void subtract_settlement_forces(const fs_structure *structure, const fs_loading *loading,
                                       double (*nodal)[FS_DIRECTIONS])
{
    fs_part part;
    for (int p = 0; p < fs_ground_part(structure->model, 0); p++) {
        fs_part_nodes(structure->model, p, &part);
        if (fs_part_touches(&part, loading->settlement)) {
            fs_part_stiffness(structure, p, &part);
            fs_part_add_forces(&part, loading->settlement, -1, nodal);
        }
    }
}

void fs_system_load(fs_system *system, const fs_loading *loading, double *F)
{
    const fs_model *model = system->structure.model;
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            system->nodal[n][d] = loading->nodal[n][d] + loading->equivalent[n][d];
    for (int m = 0; m < model->member_count; m++)
        subtract_primary(&system->structure, loading, m, system->nodal);
    if (loading->settles)
        subtract_settlement_forces(&system->structure, loading, system->nodal);
    fs_gather_unknowns(&system->unknowns, system->nodal, F);
}

void fs_system_displacements(const fs_system *system, const fs_loading *loading, const double *r,
                             double (*displacement)[FS_DIRECTIONS])
{
    fs_scatter_unknowns(&system->unknowns, r, displacement);
    for (int n = 0; loading->settles && n < system->unknowns.node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            displacement[n][d] += loading->settlement[n][d];
}

fs_status fs_system_solve(fs_system *system, const fs_loading *loading, double *r,
                          double (*displacement)[FS_DIRECTIONS])
{
    fs_system_load(system, loading, r);
    fs_status status = fs_factor_solve(&system->factor, FS_BOTH, r, 1);
    fs_system_displacements(system, loading, r, displacement);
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
