/* Pattern loading rests on superposition: each portion of a patterned case is solved once, on the factor in
 * hand. solve/recover/ then adds the portions wherever they make a result worse. */
#include "base/buckets.h"
#include "solve/analysis/analysis.h"

#include <string.h>

#define MOST_DISPLACED_NODES 2e7 /* portions × nodes: 1 GB of displacements, and about a minute */

/* One pass counts a case's loads by member and by node; a second puts them in their places. */
typedef struct {
    const fs_model *model;
    int *first;      /* buckets: the members, then the nodes */
    fs_load *sorted; /* NULL while counting */
} sorting;

static void put(const sorting *s, const fs_load *load)
{
    bool on_node = fs_load_kind_of(load->kind)->acts_on == FS_ON_NODE;
    int bucket = on_node ? s->model->member_count + load->target : load->target;
    if (s->sorted)
        s->sorted[fs_bucket_place(s->first, bucket)] = *load;
    else
        fs_bucket_count(s->first, bucket);
}

static void put_all(const sorting *s, int load_case)
{
    for (fs_case_loads each = fs_loads_of(s->model, load_case); fs_next_load(&each);) {
        fs_load load = *each.load;
        if (load.kind != FS_ALL_WEIGHT) {
            put(s, &load);
            continue;
        }
        load.kind = FS_MEMBER_WEIGHT;
        for (load.target = 0; load.target < s->model->member_count; load.target++)
            put(s, &load);
    }
}

/* No less than the loads of all portions, and so than the portions. */
static size_t most_loads(const fs_model *model)
{
    size_t count = 0;
    for (int c = 0; c < model->case_count; c++)
        for (fs_case_loads each = fs_loads_of(model, c); model->cases[c].is_pattern && fs_next_load(&each);)
            count += each.load->kind == FS_ALL_WEIGHT ? (size_t)model->member_count : 1;
    return count;
}

static void add_portions(const fs_model *whole, int load_case, int *buckets, fs_portions *portions,
                         fs_term *terms)
{
    fs_model *model = &portions->model;
    int targets = whole->member_count + whole->node_count;
    memset(buckets, 0, FS_BUCKET_SLOTS((size_t)targets) * sizeof *buckets);
    put_all(&(sorting){whole, buckets, NULL}, load_case);
    int count = fs_buckets_lay_out(buckets, targets), first = model->case_count;
    put_all(&(sorting){whole, buckets, model->loads + model->load_count}, load_case);
    for (int target = 0; target < targets; target++) {
        if (buckets[target + 1] == buckets[target])
            continue;
        int i = model->case_count++;
        bool on_member = target < whole->member_count;
        portions->of[i] = (struct fs_portion){portions->pattern_count, on_member ? target : -1};
        terms[i] = (fs_term){i, 1, FS_NOWHERE};
        model->cases[i] = (fs_case){.id = on_member ? whole->members[target].id
                                                    : whole->nodes[target - whole->member_count].id,
                                    .terms = &terms[i],
                                    .term_count = 1,
                                    .first_load = model->load_count + buckets[target],
                                    .load_count = buckets[target + 1] - buckets[target]};
    }
    model->load_count += count;
    portions->patterns[portions->pattern_count++] = (struct fs_pattern){load_case, first, model->case_count};
}

static fs_portions *divide_into_portions(fs_solver_run *run, size_t most)
{
    const fs_model *whole = run->model;
    fs_arena *arena = &run->solution->arena;
    fs_portions *portions;
    int *buckets;
    fs_term *terms;
    if (most > INT_MAX || !FS_NEW(arena, portions, 1))
        return NULL;
    portions->model = *whole;
    portions->model.load_count = portions->model.case_count = portions->model.set_count = 0;
    FS_NEW(arena, portions->model.loads, most);
    FS_NEW(arena, portions->model.cases, most);
    FS_NEW(arena, portions->patterns, whole->case_count);
    FS_NEW(arena, terms, most);
    FS_NEW(arena, portions->of, most);
    if (arena->failed ||
        !FS_NEW(&run->arena, buckets, FS_BUCKET_SLOTS(whole->member_count + whole->node_count)))
        return NULL;
    for (int c = 0; c < whole->case_count; c++)
        if (whole->cases[c].is_pattern)
            add_portions(whole, c, buckets, portions, terms);
    return portions;
}

fs_status fs_solve_portions(fs_solver_run *run)
{
    size_t most = most_loads(run->model);
    if (most == 0)
        return FS_OK;
    fs_portions *portions = divide_into_portions(run, most);
    if (!portions)
        return FS_NO_MEMORY;
    const fs_model *model = &portions->model;
    if ((double)model->case_count * model->node_count > MOST_DISPLACED_NODES)
        return fs_set_fault(
            &run->fault, FS_BAD_INPUT, run->model->cases[portions->patterns[0].load_case].pattern_place,
            "the patterned cases load %d members and nodes, and in a model of this size the limit is "
            "%.0f; pattern the loads of one floor or one frame, in a case of their own",
            model->case_count, MOST_DISPLACED_NODES / model->node_count);
    fs_solution *solution = &portions->solution;
    *solution = (fs_solution){
        .model = model, .flexibility = run->solution->flexibility, .unknowns = run->solution->unknowns};
    if (!fs_start_responses(solution, &run->solution->arena))
        return FS_NO_MEMORY;
    run->solution->portions = portions;
    return fs_solve_linear_cases(run, solution);
}
