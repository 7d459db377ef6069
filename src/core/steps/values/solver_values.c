/* The steps of the whole system, and the removal of round-off. */
#include "steps/values/solver_values.h"

#include "base/numeric.h"
#include "solve/system/system.h"

#include <math.h>

static const double ROUND_OFF = 1e-13;

bool fs_exact_choose_case(fs_exact *exact, int load_case)
{
    if (load_case < 0 || load_case == exact->load_case)
        return true;
    exact->load_case = -1;
    fs_status status = fs_case_obstacle(exact->solution, load_case)
                           ? fs_loading_fill(&exact->forces.loading, exact->solution->model, load_case)
                           : fs_forces_fill(&exact->forces, exact->solution, load_case);
    if (status == FS_OK)
        exact->load_case = load_case;
    return status == FS_OK;
}

void fs_exact_clear(fs_exact *exact)
{
    fs_forces_clear(&exact->forces);
}

static bool system_stiffness(fs_system *system, double *K)
{
    const fs_model *model = system->structure.model;
    fs_matrix *lower = &system->matrix;
    int *position;
    if (!FS_NEW(&system->arena, position, system->unknowns.count))
        return false;
    for (int i = 0; i < system->unknowns.count; i++)
        position[i] = i;
    if (fs_graph_build(model, &system->unknowns, &system->arena, &system->graph) != FS_OK ||
        fs_matrix_plan(&system->graph, position, model->node_count, &system->arena, lower) != FS_OK)
        return false;
    fs_system_assemble(system);
    for (int j = 0; j < lower->size; j++)
        for (int at = lower->first[j]; at < lower->first[j + 1]; at++)
            K[lower->row[at] * lower->size + j] = K[j * lower->size + lower->row[at]] = lower->value[at];
    return true;
}

/* Readies the system for the loading's imposed movement, which takes a plan only if lengths are kept. */
static bool impose(fs_system *system, const fs_loading *loading)
{
    int nodes = system->structure.model->node_count;
    bool ready =
        fs_has_kept_lengths(system->structure.model)
            ? fs_system_plan(system, system->structure, FS_SOLVER_AUTOMATIC) == FS_OK
            : FS_NEW(&system->arena, system->nodal, nodes) && FS_NEW(&system->arena, system->imposed, nodes);
    return ready && fs_system_impose(system, loading) == FS_OK;
}

/* R̄ is the opposite of what F would be without nodal loads. */
static bool system_vector(fs_system *system, const fs_exact *exact, fs_step step, double *out)
{
    fs_loading loading = exact->forces.loading;
    bool primary = step == FS_STEP_SYSTEM_PRIMARY;
    if (!impose(system, &loading) ||
        (primary && !FS_NEW(&system->arena, loading.nodal, system->unknowns.node_count)))
        return false;
    if (step == FS_STEP_DISPLACEMENT)
        fs_system_unknowns(system, exact->solution->responses[exact->load_case].displacement, out);
    else
        fs_system_load(system, &loading, out);
    for (int i = 0; primary && i < system->unknowns.count; i++)
        out[i] = 0 - out[i];
    return true;
}

static bool system_step(const fs_exact *exact, fs_step step, double *out)
{
    const fs_solution *solution = exact->solution;
    if (step == FS_STEP_NODAL_LOAD) {
        fs_gather_unknowns(&solution->unknowns, exact->forces.loading.nodal, out);
        return true;
    }
    fs_system system = {.structure = {.model = solution->model, .flexibility = solution->flexibility},
                        .unknowns = solution->unknowns};
    bool done = step == FS_STEP_SYSTEM_STIFFNESS ? system_stiffness(&system, out)
                                                 : system_vector(&system, exact, step, out);
    fs_system_clear(&system);
    return done;
}

static void drop_below(double *value, double noise)
{
    if (fabs(*value) <= noise)
        *value = 0;
}

static void drop_stiffness_round_off(fs_step_values k)
{
    int n = k.rows;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            drop_below(&k.values[i * n + j],
                       ROUND_OFF * sqrt(fabs(k.values[i * n + i])) * sqrt(fabs(k.values[j * n + j])));
}

static double noise_in(const fs_exact *exact, fs_step step, int direction)
{
    const fs_noise *noise = &exact->forces.noise;
    if (step == FS_STEP_DISPLACEMENT || step == FS_STEP_END_DISPLACEMENT)
        return direction < FS_PHI_X ? noise->translation : noise->rotation;
    return direction < FS_PHI_X ? noise->force : noise->moment;
}

/* The same round-off as in the result tables. */
static void drop_solution_round_off(const fs_exact *exact, fs_topic topic, double *values)
{
    const fs_model *model = exact->solution->model;
    if (topic.of < 0) {
        for (int n = 0; n < model->node_count; n++)
            for (int d = 0; d < FS_DIRECTIONS; d++)
                if (fs_code_number(&exact->solution->unknowns, n, d) >= 0)
                    drop_below(&values[fs_code_number(&exact->solution->unknowns, n, d)],
                               noise_in(exact, topic.step, d));
    } else if (topic.step <= FS_STEP_LOCAL_END_FORCES) {
        fs_step_part part = fs_step_part_at(model, topic.of);
        for (int i = 0; i < part.size; i++)
            drop_below(&values[i], noise_in(exact, topic.step, fs_entry_direction(&part, i)));
    }
}

static void drop_round_off(const fs_exact *exact, fs_topic topic, fs_step_values matrix)
{
    if (fs_step_kind_of(topic.step)->symmetric) {
        drop_stiffness_round_off(matrix);
        return;
    }
    int count = matrix.rows * matrix.columns;
    double noise = ROUND_OFF * fs_max_magnitude(matrix.values, count);
    for (int i = 0; i < count; i++)
        drop_below(&matrix.values[i], noise);
    if (fs_step_kind_of(topic.step)->needs == FS_NEEDS_SOLUTION)
        drop_solution_round_off(exact, topic, matrix.values);
}

static void reaction(const fs_exact *exact, int node, fs_step_values *out)
{
    int directions[FS_DIRECTIONS];
    out->rows = fs_space_direction_list(exact->solution->model->space, directions);
    for (int i = 0; i < out->rows; i++) {
        out->values[i] = exact->forces.reaction[node][directions[i]];
        drop_below(&out->values[i], noise_in(exact, FS_STEP_REACTION, directions[i]));
    }
}

fs_step_values fs_exact_values(fs_exact *exact, fs_topic topic, fs_arena *arena)
{
    int n = exact->solution->unknowns.count;
    fs_step_values out = {n, topic.step == FS_STEP_SYSTEM_STIFFNESS ? n : 1, NULL};
    if (!fs_exact_choose_case(exact, topic.load_case))
        return out;
    if (topic.step == FS_STEP_REACTION) {
        if (FS_NEW(arena, out.values, FS_DIRECTIONS))
            reaction(exact, topic.of, &out);
    } else if (topic.of >= 0) {
        fs_step_part part = fs_step_part_at(exact->solution->model, topic.of);
        if (FS_NEW(arena, out.values, part.size * part.size))
            fs_exact_of_part(exact, topic, &out);
    } else if (FS_NEW(arena, out.values, out.rows * out.columns) &&
               !system_step(exact, topic.step, out.values)) {
        out.values = NULL;
    }
    if (out.values)
        drop_round_off(exact, topic, out);
    return out;
}
