#include "steps/values/constraint_values.h"

#include "solve/system/system.h"

#include <math.h>

static const double ROUND_OFF = 1e-12;

double fs_tidy_factor(double factor)
{
    return fabs(factor - round(factor)) <= ROUND_OFF ? round(factor) : factor;
}

bool fs_is_combined(const fs_unknowns *unknowns, int node, int direction)
{
    if (fs_code_number(unknowns, node, direction) != FS_DEPENDENT)
        return false;
    fs_shares shares = fs_direction_shares(unknowns, node, direction);
    return shares.count > 1 || (shares.count == 1 && fs_tidy_factor(shares.of[0].factor) != 1);
}

int fs_written_code(const fs_unknowns *unknowns, int node, int direction)
{
    int code = fs_code_number(unknowns, node, direction);
    if (code != FS_DEPENDENT)
        return code < 0 ? 0 : code + 1;
    if (!fs_is_combined(unknowns, node, direction)) {
        fs_shares shares = fs_direction_shares(unknowns, node, direction);
        return shares.count == 0 ? 0 : shares.of[0].unknown + 1;
    }
    code = unknowns->count;
    for (int i = 0; i <= node * FS_DIRECTIONS + direction; i++)
        code += fs_is_combined(unknowns, i / FS_DIRECTIONS, i % FS_DIRECTIONS);
    return code;
}

static bool find_factors(fs_system *system, int member, fs_nodal_factors u)
{
    const fs_model *model = system->structure.model;
    fs_pull_nodes(&model->members[member], -1 / system->structure.flexibility[member].delta1, u);
    if (fs_system_respond(system->lengths, u, system->r, u) != FS_OK)
        return false;
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            u[n][d] = fs_tidy_factor(u[n][d]);
    return true;
}

fs_nodal_factors *fs_tension_factors(const fs_solution *solution, fs_arena *arena)
{
    const fs_model *model = solution->model;
    fs_structure structure = {.model = model, .flexibility = solution->flexibility};
    fs_system system = {0};
    fs_nodal_factors *factors = fs_arena_alloc(arena, (size_t)model->member_count, sizeof(fs_nodal_factors));
    bool done = factors && fs_system_plan(&system, structure, FS_SOLVER_AUTOMATIC) == FS_OK;
    for (int m = 0; done && m < model->member_count; m++)
        if (model->members[m].beam.keeps_length)
            done = FS_NEW(arena, factors[m], model->node_count) && find_factors(&system, m, factors[m]);
    fs_system_clear(&system);
    return done ? factors : NULL;
}
