#include "solve/system/system.h"

fs_status fs_system_plan(fs_system *system, fs_structure structure, const fs_solve_options *options)
{
    const fs_model *model = structure.model;
    fs_system_clear(system);
    system->structure = structure;
    system->options = options;
    const bool *slack = structure.slack_share > 0 ? NULL : structure.slack;
    fs_status status = fs_number_unknowns(model, slack, &system->arena, &system->unknowns);
    if (status == FS_OK)
        status = fs_graph_build(model, &system->unknowns, &system->arena, &system->graph);
    if (status == FS_OK)
        status = fs_factor_plan(&system->factor, &system->graph, model->node_count, options->solver,
                                &system->matrix);
    if (status == FS_OK && !FS_NEW(&system->arena, system->nodal, model->node_count))
        status = FS_NO_MEMORY;
    return status;
}

void fs_system_assemble(fs_system *system)
{
    fs_matrix_assemble(&system->matrix, &system->graph, &system->unknowns, &system->structure);
}

void fs_system_clear(fs_system *system)
{
    fs_factor_clear(&system->factor);
    fs_arena_clear(&system->arena);
    *system = (fs_system){0};
}

static void subtract_primary(fs_system *system, const fs_loading *loading, int m)
{
    const fs_structure *structure = &system->structure;
    int count;
    const fs_beam_load *loads = fs_member_loads(loading, m, &count);
    if (count == 0)
        return;
    const fs_member *member = &structure->model->members[m];
    double R[12];
    if (structure->tangent) {
        fs_to_global(&member->axes, structure->tangent[m].primary, R, 12);
    } else {
        fs_beam beam = fs_acting_beam(structure->model, structure->slack, m);
        fs_beam_primary(&beam, &structure->flexibility[m], loads, count, R);
        fs_to_global(&member->axes, R, R, 12);
    }
    for (int end = 0; end < 2; end++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            system->nodal[member->node[end]][d] -= R[6 * end + d];
}

void fs_system_load(fs_system *system, const fs_loading *loading, double *F)
{
    const fs_model *model = system->structure.model;
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            system->nodal[n][d] = loading->nodal[n][d] + loading->equivalent[n][d];
    for (int m = 0; m < model->member_count; m++)
        subtract_primary(system, loading, m);

    fs_part part;
    for (int p = 0; loading->settles && p < fs_ground_part(model, 0); p++) {
        fs_part_nodes(model, p, &part);
        if (fs_part_touches(&part, loading->settlement)) {
            fs_part_stiffness(&system->structure, p, &part);
            fs_part_add_forces(&part, loading->settlement, -1, system->nodal);
        }
    }
    fs_gather_unknowns(&system->unknowns, model->node_count, system->nodal, F);
}

void fs_system_displacements(const fs_system *system, const fs_loading *loading, const double *r,
                             double (*displacement)[FS_DIRECTIONS])
{
    int node_count = system->structure.model->node_count;
    fs_scatter_unknowns(&system->unknowns, node_count, r, displacement);
    for (int n = 0; loading && loading->settles && n < node_count; n++)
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

void fs_report_progress(const fs_solve_options *options, const char *stage, double done)
{
    if (options->progress)
        options->progress(options->context, stage, done);
}
