/* For each result that is linear in the loads, the pattern that makes it least and the one that makes it
 * greatest are found exactly, and entered like any other case. The length of a displacement is not linear,
 * but its part along any direction is, and farthest_point.c needs no more. */
#include "report/governing_patterns.h"

#include "element/farthest_point.h"
#include "element/member/movement.h"
#include "element/member/stress.h"
#include "report/quantity.h"
#include "solve/recover/member_patterns.h"
#include "solve/recover/vector_patterns.h"

static const double SLIGHT = 0.05; /* of a length: a component that adds only 0.1 % to it */

typedef struct {
    fs_governing_search *search;
    const fs_noise *noises;
    fs_vector_patterns displacements, reactions, drifts;
    fs_member_patterns along;
    fs_bounds *by_set;
    double *ceilings; /* by set: no displacement of the member in hand is longer */
    bool *acts;
    fs_field field;
    fs_status status;
} pattern_search;

static void enter_length(fs_governing_search *search, fs_governing_kind kind,
                         const fs_vector_patterns *patterns, int node, const double full[FS_DIRECTIONS])
{
    double floor = fs_size_to_pass(search, search->model->cases[search->load_case].set, kind, -1);
    fs_enter_node(search, kind, node, fs_worst_length(patterns, node, search->load_case, full, floor));
}

static void enter_vectors(const pattern_search *p, const fs_forces *forces)
{
    fs_governing_search *search = p->search;
    for (int n = 0; n < search->model->node_count; n++) {
        enter_length(search, FS_LARGEST_DISPLACEMENT, &p->displacements, n,
                     forces->response->displacement[n]);
        enter_length(search, FS_LARGEST_REACTION, &p->reactions, n, forces->reaction[n]);
    }
    for (int column = 0; column < search->storeys.count; column++)
        for (int which = FS_LEAST; which <= FS_GREATEST; which++) {
            double full[FS_DIRECTIONS], worst[FS_DIRECTIONS];
            fs_column_drift(&search->storeys.columns[column], forces->response, full);
            fs_worst_components(&p->drifts, column, search->load_case, which, full, worst);
            fs_enter_drift(search, column, worst);
        }
}

static void enter_nodes(pattern_search *p)
{
    fs_governing_search *search = p->search;
    fs_forces forces = {0};
    for (int c = 0; c < search->model->case_count && p->status == FS_OK; c++) {
        if (!fs_case_governs(search->model, c))
            continue;
        search->load_case = c;
        search->noise = p->noises[c];
        p->status = fs_reactions_fill(&forces, search->solution, c);
        if (p->status == FS_OK)
            enter_vectors(p, &forces);
    }
    fs_forces_clear(&forces);
}

/* What lies between these two is of no interest, which spares most of a search. */
static fs_bounds beyond(double least, double greatest, double tie)
{
    return (fs_bounds){.of = {{.is_found = true, .value = least, .load_case = -1},
                              {.is_found = true, .value = greatest, .load_case = -1}},
                       .noise = tie};
}

/* Makes the combination and pattern that give a bound the ones being entered, and fills their field. */
static bool take_up(pattern_search *p, const fs_member_result *result, const fs_bounds *bounds, int which)
{
    if (bounds->of[which].load_case < 0 || p->status != FS_OK)
        return false;
    p->search->load_case = bounds->of[which].load_case;
    p->search->noise = p->noises[p->search->load_case];
    fs_pattern_of_bound(&p->along, result, bounds, which, p->acts);
    if (!fs_field_of_pattern(&p->along.fields, p->search->load_case, p->acts, &p->field))
        p->status = FS_NO_MEMORY;
    return p->status == FS_OK;
}

static void enter_force(pattern_search *p, int direction, double tie)
{
    fs_governing_search *search = p->search;
    fs_member_result result = fs_result_of_quantity(FS_FORCE(direction));
    for (int set = 0; set < fs_set_count(search->model); set++)
        p->by_set[set] = beyond(-fs_size_to_pass(search, set, fs_kind_of_force(direction, -1), -1),
                                fs_size_to_pass(search, set, fs_kind_of_force(direction, 1), -1), tie);
    fs_widen_along(&p->along, &result, p->by_set, 1);
    for (int set = 0; set < fs_set_count(search->model); set++)
        for (int which = FS_LEAST; which <= FS_GREATEST; which++)
            if (take_up(p, &result, &p->by_set[set], which))
                fs_enter_forces(search, p->along.fields.member, &p->field);
}

static void enter_bed(pattern_search *p, int bed, double noise)
{
    fs_governing_search *search = p->search;
    int member = p->along.fields.member;
    fs_quantity pressure = fs_bed_pressure(search->model, &search->model->members[member], bed);
    if (pressure.sign == 0)
        return;
    fs_member_result result = {{0}};
    result.weight[pressure.index] = pressure.sign;
    for (int set = 0; set < fs_set_count(search->model); set++)
        p->by_set[set] = beyond(-fs_size_to_pass(search, set, FS_LARGEST_BED_PULL, member),
                                fs_size_to_pass(search, set, FS_LARGEST_BED_PRESSURE, member),
                                fabs(pressure.sign) * noise);
    fs_widen_along(&p->along, &result, p->by_set, 1);
    for (int set = 0; set < fs_set_count(search->model); set++)
        for (int which = FS_LEAST; which <= FS_GREATEST; which++)
            if (take_up(p, &result, &p->by_set[set], which))
                fs_enter_beds(search, member, &p->field, noise);
}

static void enter_corner(pattern_search *p, const fs_stress_law *law, int corner, fs_noise noise)
{
    fs_governing_search *search = p->search;
    int member = p->along.fields.member;
    double fy = search->model->members[member].fy;
    fs_member_result result = {{[FS_FORCE(FS_U)] = law->per_N}};
    double tie = law->per_N * noise.force;
    for (int plane = 0; plane < 2; plane++) {
        result.weight[FS_FORCE(fs_bending_about(plane).phi)] = law->per_M[corner][plane];
        tie += fabs(law->per_M[corner][plane]) * noise.moment;
    }
    for (int set = 0; set < fs_set_count(search->model); set++) {
        double floor = fs_size_to_pass(search, set, FS_LARGEST_STRESS, member);
        if (fy > 0)
            floor = fmin(floor, fy * fs_size_to_pass(search, set, FS_LARGEST_UTILISATION, member));
        floor =
            search->model->members[member].beam.profile ? 0 : floor; /* the law holds at one section only */
        p->by_set[set] = beyond(-floor, floor, tie);
    }
    fs_widen_along(&p->along, &result, p->by_set, 1);
    for (int set = 0; set < fs_set_count(search->model); set++)
        for (int which = FS_LEAST; which <= FS_GREATEST; which++)
            if (take_up(p, &result, &p->by_set[set], which))
                fs_enter_stresses(search, member, &p->field, search->noise);
}

/* The stress in a corner is linear in the loads. A taper is tried with the sections at its ends and middle.
 */
static void enter_stresses(pattern_search *p, fs_noise noise)
{
    const fs_beam *beam = &p->search->model->members[p->along.fields.member].beam;
    for (int section = 0; section < (beam->profile ? 3 : 1); section++) {
        fs_stress_law law = fs_stress_law_at(beam, beam->length * section / 2);
        for (int corner = 0; corner < law.count; corner++)
            enter_corner(p, &law, corner, noise);
    }
}

/* The largest displacement of the member in hand, or its largest deflection, in one set. */
typedef struct {
    pattern_search *p;
    fs_governing_kind kind;
    int set;
    double tie;
} length_search;

static int first_direction(fs_governing_kind kind)
{
    return kind == FS_LOWEST_SPAN_RATIO ? FS_V : FS_U;
}

/* Enters each pattern that it comes upon. */
static double reach_of(void *context, const double along[3], double *longest)
{
    const length_search *l = context;
    pattern_search *p = l->p;
    fs_member_result result = {{0}};
    for (int d = first_direction(l->kind); d < 3; d++)
        result.weight[FS_MOVE(d)] = along[d];
    for (int set = 0; set < fs_set_count(p->search->model); set++)
        p->by_set[set] = beyond(-INFINITY, set == l->set ? -INFINITY : INFINITY, l->tie);
    fs_widen_along(&p->along, &result, p->by_set, 1);
    if (!take_up(p, &result, &p->by_set[l->set], FS_GREATEST))
        return 0;
    if (l->kind == FS_LOWEST_SPAN_RATIO)
        fs_enter_deflection(p->search, p->along.fields.member, &p->field, l->tie);
    else
        fs_enter_movement(p->search, p->along.fields.member, &p->field, l->tie);
    *longest = fmax(*longest, fs_largest_movement(&p->field, first_direction(l->kind), *longest, 0).size);
    return p->by_set[l->set].of[FS_GREATEST].value;
}

static void enter_lengths(pattern_search *p, fs_governing_kind kind, double tie)
{
    int sets = fs_set_count(p->search->model);
    for (int set = 0; set < sets; set++)
        p->ceilings[set] = 0;
    for (int d = first_direction(kind); d < 3; d++) {
        fs_member_result result = fs_result_of_quantity(FS_MOVE(d));
        for (int set = 0; set < sets; set++) {
            double slight = SLIGHT * fs_size_to_pass(p->search, set, kind, p->along.fields.member);
            p->by_set[set] = beyond(-slight, slight, tie);
        }
        fs_widen_along(&p->along, &result, p->by_set, 1);
        for (int set = 0; set < sets; set++) {
            const fs_bound *of = p->by_set[set].of;
            p->ceilings[set] = hypot(p->ceilings[set], fmax(-of[FS_LEAST].value, of[FS_GREATEST].value));
        }
    }
    for (int set = 0; set < sets; set++) {
        double floor = fs_size_to_pass(p->search, set, kind, p->along.fields.member);
        if (p->ceilings[set] > floor + tie)
            fs_farthest(reach_of, &(length_search){p, kind, set, tie}, floor, tie);
    }
}

static bool fill(pattern_search *p, int member, const fs_span *span)
{
    if (p->status == FS_OK && !fs_portion_fields_fill(&p->along.fields, member, span))
        p->status = FS_NO_MEMORY;
    return p->status == FS_OK;
}

/* `noise` is the largest of any case. */
static void enter_member(pattern_search *p, int member, fs_noise noise)
{
    unsigned directions = fs_space_directions(p->search->model->space);
    if (!fill(p, member, NULL))
        return;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (FS_HAS(directions, d))
            enter_force(p, d, d < FS_PHI_X ? noise.force : noise.moment);
    enter_stresses(p, noise);
    for (int bed = 0; bed < FS_BEDS; bed++)
        enter_bed(p, bed, noise.translation);
    enter_lengths(p, FS_LARGEST_DISPLACEMENT, noise.translation);
    if (fill(p, member, &p->search->spans[member]))
        enter_lengths(p, FS_LOWEST_SPAN_RATIO, noise.translation);
}

static fs_noise largest_noise(const fs_model *model, const fs_noise *noises)
{
    fs_noise largest = {0};
    for (int c = 0; c < model->case_count; c++) {
        largest.force = fmax(largest.force, noises[c].force);
        largest.moment = fmax(largest.moment, noises[c].moment);
        largest.translation = fmax(largest.translation, noises[c].translation);
    }
    return largest;
}

fs_status fs_enter_patterns(fs_governing_search *search, const fs_noise *noises)
{
    const fs_solution *solution = search->solution;
    fs_arena arena = {0};
    pattern_search p = {.search = search, .noises = noises};
    bool started = FS_NEW(&arena, p.by_set, fs_set_count(search->model)) &&
                   FS_NEW(&arena, p.ceilings, fs_set_count(search->model)) &&
                   FS_NEW(&arena, p.acts, solution->portions->model.case_count) &&
                   fs_pattern_displacements(&p.displacements, solution, &arena) &&
                   fs_pattern_reactions(&p.reactions, solution, &arena) &&
                   fs_pattern_drifts(&p.drifts, solution, search->storeys, &arena) &&
                   fs_member_patterns_start(&p.along, solution);
    p.status = started ? FS_OK : FS_NO_MEMORY;
    fs_noise noise = largest_noise(search->model, noises);
    search->acts = p.acts;
    for (int m = 0; m < search->model->member_count && started; m++)
        enter_member(&p, m, noise);
    search->acts = NULL;
    if (started)
        enter_nodes(&p);
    fs_portion_fields_clear(&p.along.fields);
    fs_field_clear(&p.field);
    fs_arena_clear(&arena);
    return p.status;
}
