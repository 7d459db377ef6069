/* With gᵢ the result under portion i alone, and f the combination's factor on its case,
 *
 *     greatest = fully loaded - Σ f gᵢ over the portions with f gᵢ < 0
 *
 * and the least likewise. The two sums of each patterned case serve every combination.
 *
 * A length is not linear, so farthest_point.c searches for it, with the worst pattern along each direction.
 */
#include "solve/recover/vector_patterns.h"

#include "element/farthest_point.h"
#include "solve/recover/deflections.h"

#include <string.h>

static bool start(fs_vector_patterns *patterns, const fs_solution *solution, int results, fs_arena *arena)
{
    *patterns = (fs_vector_patterns){.solution = solution};
    return !solution->portions ||
           (FS_NEW(arena, patterns->sums, (size_t)results * (size_t)solution->portions->pattern_count) &&
            FS_NEW(arena, patterns->vectors, results));
}

static bool keep_vectors(const fs_vector_patterns *patterns, int result, fs_arena *arena)
{
    const fs_portions *portions = patterns->solution->portions;
    return !portions || FS_NEW(arena, patterns->vectors[result].of_portion, portions->model.case_count);
}

static size_t index_of(const fs_vector_patterns *patterns, int result, int pattern)
{
    return (size_t)result * (size_t)patterns->solution->portions->pattern_count + (size_t)pattern;
}

static void add(const fs_vector_patterns *patterns, int result, int portion, const double g[FS_DIRECTIONS])
{
    size_t index = index_of(patterns, result, patterns->solution->portions->of[portion].pattern);
    for (int d = 0; d < FS_DIRECTIONS; d++)
        patterns->sums[index][d][g[d] < 0 ? FS_LEAST : FS_GREATEST] += g[d];
    if (patterns->vectors[result].of_portion)
        memcpy(patterns->vectors[result].of_portion[portion], g, sizeof(double[3]));
}

bool fs_pattern_reactions(fs_vector_patterns *patterns, const fs_solution *solution, fs_arena *arena)
{
    const fs_model *model = solution->model;
    const fs_portions *portions = solution->portions;
    fs_forces forces = {0};
    bool done = start(patterns, solution, model->node_count, arena);
    for (int n = 0; done && n < model->node_count; n++)
        done = !fs_node_is_supported(&model->nodes[n]) || keep_vectors(patterns, n, arena);
    for (int i = 0; done && portions && i < portions->model.case_count; i++) {
        done = fs_reactions_fill(&forces, &portions->solution, i) == FS_OK;
        for (int n = 0; done && n < model->node_count; n++)
            add(patterns, n, i, forces.reaction[n]);
    }
    fs_forces_clear(&forces);
    return done;
}

bool fs_pattern_displacements(fs_vector_patterns *patterns, const fs_solution *solution, fs_arena *arena)
{
    const fs_portions *portions = solution->portions;
    const fs_model *model = solution->model;
    bool *moves_with_a_member;
    if (!start(patterns, solution, model->node_count, arena) ||
        !FS_NEW(arena, moves_with_a_member, model->node_count))
        return false;
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++)
        for (int end = 0; end < 2; end++)
            moves_with_a_member[member->node[end]] |= !(member->beam.released[end] & FS_TRANSLATIONS);
    for (int n = 0; n < model->node_count; n++)
        if (!moves_with_a_member[n] && !keep_vectors(patterns, n, arena))
            return false;
    for (int i = 0; portions && i < portions->model.case_count; i++)
        for (int n = 0; n < model->node_count; n++)
            add(patterns, n, i, portions->solution.responses[i].displacement[n]);
    return true;
}

bool fs_pattern_drifts(fs_vector_patterns *patterns, const fs_solution *solution, fs_storeys storeys,
                       fs_arena *arena)
{
    const fs_portions *portions = solution->portions;
    if (!start(patterns, solution, storeys.count, arena))
        return false;
    for (int i = 0; portions && i < portions->model.case_count; i++)
        for (int c = 0; c < storeys.count; c++) {
            double drift[FS_DIRECTIONS];
            fs_column_drift(&storeys.columns[c], &portions->solution.responses[i], drift);
            add(patterns, c, i, drift);
        }
    return true;
}

void fs_worst_components(const fs_vector_patterns *patterns, int result, int load_case, int which,
                         const double full[FS_DIRECTIONS], double worst[FS_DIRECTIONS])
{
    const fs_portions *portions = patterns->solution->portions;
    memcpy(worst, full, sizeof(double[FS_DIRECTIONS]));
    for (int p = 0; portions && p < portions->pattern_count; p++) {
        double f = fs_factor_on(patterns->solution->model, load_case, portions->patterns[p].load_case);
        int relieving = f * fs_sense_of(which) > 0 ? FS_LEAST : FS_GREATEST;
        for (int d = 0; d < FS_DIRECTIONS; d++)
            worst[d] -= f * patterns->sums[index_of(patterns, result, p)][d][relieving];
    }
}

typedef struct {
    const fs_vector_patterns *patterns;
    int result, load_case;
    const double *full;
} patterned_vector;

static double reach_of(void *context, const double along[3], double *longest)
{
    const patterned_vector *v = context;
    const fs_portions *portions = v->patterns->solution->portions;
    double sum[3] = {v->full[0], v->full[1], v->full[2]};
    for (int p = 0; p < portions->pattern_count; p++) {
        double f = fs_factor_on(v->patterns->solution->model, v->load_case, portions->patterns[p].load_case);
        for (int i = portions->patterns[p].first; i < portions->patterns[p].end; i++) {
            const double *g = v->patterns->vectors[v->result].of_portion[i];
            double left_out = f * fs_dot(g, along) < 0 ? f : 0;
            for (int d = 0; d < 3; d++)
                sum[d] -= left_out * g[d];
        }
    }
    *longest = fmax(*longest, fs_norm(sum));
    return fs_dot(sum, along);
}

double fs_worst_length(const fs_vector_patterns *patterns, int result, int load_case,
                       const double full[FS_DIRECTIONS], double floor)
{
    if (!patterns->vectors || !patterns->vectors[result].of_portion)
        return floor;
    double least[FS_DIRECTIONS], ceiling[FS_DIRECTIONS];
    fs_worst_components(patterns, result, load_case, FS_LEAST, full, least);
    fs_worst_components(patterns, result, load_case, FS_GREATEST, full, ceiling);
    for (int d = 0; d < 3; d++)
        ceiling[d] = fmax(ceiling[d], -least[d]);
    if (fs_norm(ceiling) <= floor)
        return floor;
    return fs_farthest(reach_of, &(patterned_vector){patterns, result, load_case, full}, floor, 0);
}
