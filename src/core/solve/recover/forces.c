/* A member's end forces are R* = R̄* + k* T r, with the terms of beam_column.h added in second order. A
 * reaction is what the parts at its node need, less the node's own load, and with what links bring to it.
 *
 * The rest of the file judges round-off. A force is a sum of terms that may be far larger than itself, so its
 * noise is a few ε of the largest term. The tables show what lies below that noise as zero. */
#include "solve/recover/forces.h"

#include "base/numeric.h"
#include "element/member/bed.h"
#include "element/member/compliance.h"
#include "solve/system/links.h"
#include "solve/system/parts.h"

#include <assert.h>
#include <float.h>
#include <string.h>

#define SUM_ERROR (16 * DBL_EPSILON) /* of the sizes of a sum's terms */
#define SOLVE_ERROR 1e-12            /* of the largest displacement */
#define MOST_NOISE 1e-10             /* of the largest force: more is never called zero */
#define LEAST_NOISE 1e-13            /* of the largest force: less always is */
#define WELL_ABOVE 1e3               /* times its noise: a value that is surely real */

/* What the round-off levels are judged from; forces and moments, or translations and rotations. */
typedef struct {
    double terms[2], results[2];
    double applied[2];          /* loads, and the forces of springs, which no difference has spoilt */
    double least_free_movement; /* of a loaded member's ends, were they let go */
    double kept_movement;       /* the most that a force which keeps a length could bend its member */
    double longest;
} sizes;

static void note_sizes(double largest[2], const double vector[FS_DIRECTIONS])
{
    for (int half = 0; half < 2; half++)
        largest[half] = fmax(largest[half], fs_max_magnitude(vector + 3 * half, 3));
}

void fs_member_displacements(const fs_member *member, const fs_response *response, double r[12])
{
    for (int end = 0; end < 2; end++)
        memcpy(r + 6 * end, response->displacement[member->node[end]], sizeof(double[FS_DIRECTIONS]));
}

fs_loaded_beam fs_loaded_member(const fs_forces *forces, int member)
{
    const fs_response *response = forces->response;
    const fs_model *model = forces->solution->model;
    fs_loaded_beam loaded = {.beam = fs_acting_beam(model, fs_states_of(response), member),
                             .flexibility = &forces->solution->flexibility[member]};
    double X = response->axial ? response->axial[member] : forces->end[member][FS_U];
    fs_load_beam(&forces->loading, model, member, X, &loaded);
    return loaded;
}

static bool has_only_weight_and_heat(const fs_forces *forces, int member)
{
    const fs_model *model = forces->solution->model;
    int count;
    const fs_beam_load *loads = fs_member_loads(&forces->loading, member, &count);
    for (int i = 0; i < count; i++)
        if (fs_load_kind_of(model->loads[loads[i].source].kind)->has_position)
            return false;
    return true;
}

bool fs_is_plain_rod(const fs_forces *forces, int member)
{
    return forces->solution->model->members[member].only == FS_TENSION_ONLY &&
           has_only_weight_and_heat(forces, member);
}

fs_noise fs_noise_for_stress(const fs_forces *forces, int member)
{
    fs_noise noise = forces->noise;
    const fs_beam *beam = &forces->solution->model->members[member].beam;
    bool lacks_I = !beam->profile && beam->section.Iy == 0 && beam->section.Iz == 0 &&
                   beam->fibres.W[0] + beam->fibres.W[1] == 0;
    if (fs_is_plain_rod(forces, member) || (lacks_I && has_only_weight_and_heat(forces, member)))
        noise.moment = DBL_MAX;
    return noise;
}

/* About how far the end forces R alone would deform the member. */
static double movement_under(const fs_loaded_beam *member, const double R[12])
{
    const fs_flexibility *f = member->flexibility;
    double l = member->beam.length;
    double movement = (fabs(R[FS_U]) + fabs(R[FS_U + 6])) * f->delta1 + fabs(R[FS_PHI_X]) * f->twist * l;
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        double bent = member->beam.bed[plane] > 0 ? fmin(l, 1 / fs_bed_wave_number(&member->beam, 0)) : l;
        movement += (fabs(R[b.phi]) + fabs(R[b.w]) * bent) * f->bending[plane].alpha_ab * (bent / l) * bent;
    }
    return movement;
}

/* k* and R̄* of the member as it acts in the case. */
static fs_status end_force_terms(const fs_forces *forces, const fs_loaded_beam *loaded, double k[12][12],
                                 double primary[12])
{
    fs_beam_stiffness(&loaded->beam, loaded->flexibility, k);
    fs_beam_primary(&loaded->beam, loaded->flexibility, loaded->loads, loaded->load_count, primary);
    if (!forces->response->axial)
        return FS_OK;
    fs_beam_column_terms geometric;
    fs_status status = fs_beam_column_find_terms(loaded, &geometric);
    for (int i = 0; i < 12; i++) {
        primary[i] += geometric.primary[i];
        for (int j = 0; j < 12; j++)
            k[i][j] += geometric.k[i][j];
    }
    return status;
}

/* |T| |r|: how large each local displacement would be if its global parts did not cancel. */
static void find_reach(const fs_member *member, const fs_response *response, double reach[12])
{
    double r[12];
    fs_member_displacements(member, response, r);
    for (int first = 0; first < 12; first += 3)
        for (int i = 0; i < 3; i++) {
            reach[first + i] = 0;
            for (int j = 0; j < 3; j++)
                reach[first + i] += fabs(member->axes.R[i][j] * r[first + j]);
        }
}

static fs_status recover_member(fs_forces *forces, int m, sizes *size)
{
    const fs_member *member = &forces->solution->model->members[m];
    fs_loaded_beam loaded = fs_loaded_member(forces, m);
    double k[12][12], primary[12], r[12], reach[12];
    fs_status status = end_force_terms(forces, &loaded, k, primary);
    if (status != FS_OK)
        return status;
    double kept = member->beam.keeps_length ? forces->response->kept_axial[m] : 0;
    primary[FS_U] -= kept;
    primary[FS_AT_END(FS_U)] += kept;
    fs_member_gather(member, forces->response->displacement, r);
    find_reach(member, forces->response, reach);
    for (int i = 0; i < 12; i++) {
        double force = primary[i], terms = fabs(force);
        for (int j = 0; j < 12; j++) {
            force += k[i][j] * r[j];
            terms += fabs(k[i][j]) * reach[j];
        }
        forces->end[m][i] = force;
        bool is_moment = i % FS_DIRECTIONS >= FS_PHI_X;
        size->terms[is_moment] = fmax(size->terms[is_moment], terms);
        size->results[is_moment] = fmax(size->results[is_moment], fabs(force));
    }
    if (!forces->response->axial) /* more exact than through k* */
        fs_beds_end_forces(&loaded.beam, loaded.loads, loaded.load_count, r, forces->end[m]);
    double movement = movement_under(&loaded, primary);
    if (kept != 0) /* its round-off acts across other members */
        size->kept_movement =
            fmax(size->kept_movement, movement_under(&loaded, (double[12]){kept, kept, kept}));
    if (movement > 0 && (size->least_free_movement == 0 || movement < size->least_free_movement))
        size->least_free_movement = movement;
    for (int i = 0; i < loaded.load_count; i++) {
        double S[FS_DIRECTIONS];
        fs_beam_load_resultant(&loaded.loads[i], member->beam.length, S);
        note_sizes(size->applied, S);
    }
    size->longest = fmax(size->longest, member->beam.length);
    return FS_OK;
}

static void measure_part(const fs_part *part, double (*u)[FS_DIRECTIONS], sizes *size)
{
    for (int i = 0; i < part->size; i++) {
        double terms = 0, *largest = &size->terms[i % part->stride / 3];
        for (int j = 0; j < part->size; j++)
            terms += fabs(part->k[i * part->size + j] * u[part->nodes[j / part->stride]][j % part->stride]);
        *largest = fmax(*largest, terms);
    }
}

static fs_structure structure_of(const fs_forces *forces)
{
    return (fs_structure){.model = forces->solution->model,
                          .states = fs_states_of(forces->response),
                          .axial = forces->response->axial};
}

/* Starts each reaction as what the members, springs and elements need of its node. With links, any node may
 * pass that on to a support. */
static void sum_at_supports(fs_forces *forces, sizes *size)
{
    const fs_model *model = forces->solution->model;
    fs_structure structure = structure_of(forces);
    memset(forces->reaction, 0, sizeof *forces->reaction * (size_t)model->node_count);
    fs_part part;
    for (int p = 0; p < fs_ground_part(model, 0); p++) {
        fs_part_nodes(model, p, &part);
        bool held = model->link_count > 0;
        for (int i = 0; i < part.node_count; i++)
            held |= fs_node_is_supported(&model->nodes[part.nodes[i]]);
        if (held && p < model->member_count) {
            fs_member_scatter(&model->members[p], forces->end[p], 1, forces->reaction);
        } else if (held) {
            fs_part_stiffness(&structure, p, &part);
            fs_part_add_forces(&part, forces->response->displacement, 1, forces->reaction);
            measure_part(&part, forces->response->displacement, size);
        }
    }
    for (int m = 0; m < model->member_count && structure.axial; m++)
        fs_add_eccentric_moments(model, structure.axial, m, forces->response->displacement, 1,
                                 forces->reaction);
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            forces->reaction[n][d] -= forces->loading.nodal[n][d] + forces->loading.equivalent[n][d];
}

static void add_ground_forces(fs_forces *forces, double factor)
{
    fs_structure structure = structure_of(forces);
    for (int n = 0; n < structure.model->node_count; n++)
        fs_add_ground_forces(&structure, n, forces->response->displacement[n], forces->loading.settlement[n],
                             factor, forces->reaction[n]);
}

/* A link carries what a node's ground springs leave. */
static void pass_to_masters(fs_forces *forces)
{
    memset(forces->link_couple, 0, sizeof forces->link_couple);
    add_ground_forces(forces, 1);
    fs_carry_through_links(forces->solution->model, forces->reaction, forces->link_tension,
                           forces->link_couple);
    add_ground_forces(forces, -1);
}

/* A ground spring's force is -k u, unless it is so stiff that u drowns in the node's other movement. */
static void finish_reaction(fs_forces *forces, int n, sizes *size)
{
    const fs_node *node = &forces->solution->model->nodes[n];
    double *R = forces->reaction[n], u[FS_DIRECTIONS];
    note_sizes(size->applied, forces->loading.nodal[n]);
    note_sizes(size->terms, forces->loading.equivalent[n]);
    memcpy(u, forces->response->displacement[n], sizeof u);
    bool has_lifted =
        fs_is_slack(fs_states_of(forces->response), fs_support_state(forces->solution->model, n));
    if (node->support_axes) {
        fs_to_local(node->support_axes, R, R, FS_DIRECTIONS);
        fs_to_local(node->support_axes, u, u, FS_DIRECTIONS);
    }
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (has_lifted && d == node->lift_direction) {
            R[d] = 0;
            continue;
        }
        double k = node->spring[d];
        bool drowned = k > 0 && node->support_axes && k * fs_norm(u + d / 3 * 3) > size->terms[d / 3];
        if (FS_HAS(node->held, d) || drowned)
            continue;
        R[d] = 0 - k * u[d];
        if (fabs(u[d]) > WELL_ABOVE * (d < FS_PHI_X ? forces->noise.translation : forces->noise.rotation))
            size->applied[d / 3] = fmax(size->applied[d / 3], fabs(R[d]));
    }
    note_sizes(size->results, R);
    if (node->support_axes)
        fs_to_global(node->support_axes, R, R, FS_DIRECTIONS);
}

static void recover_spring(fs_forces *forces, int s, sizes *size)
{
    const fs_spring *spring = &forces->solution->model->springs[s];
    double level[2] = {spring->k * forces->noise.translation, spring->k_phi * forces->noise.rotation};
    fs_spring_forces(forces->solution->model, fs_states_of(forces->response), s,
                     forces->response->displacement, forces->spring[s]);
    for (int i = 0; i < 2; i++) {
        double force = fabs(forces->spring[s][i]);
        size->results[i] = fmax(size->results[i], force);
        size->applied[i] = fmax(size->applied[i], force > WELL_ABOVE * level[i] ? force : 0);
    }
}

static void judge_displacements(fs_forces *forces, const sizes *size)
{
    double movement[2] = {0, 0};
    for (int n = 0; n < forces->solution->model->node_count; n++)
        note_sizes(movement, forces->response->displacement[n]);
    forces->noise.translation = fmax(SOLVE_ERROR * fmax(movement[0], size->longest * movement[1]),
                                     SUM_ERROR * fmax(size->least_free_movement, size->kept_movement));
    forces->noise.rotation = forces->noise.translation / size->longest;
}

static void judge_forces(fs_forces *forces, const sizes *size, double span)
{
    double terms = fmax(size->terms[0], size->terms[1] / size->longest), noise = 4 * SUM_ERROR * terms;
    double results = fmax(size->results[0], size->results[1] / span);
    /* Where nothing is applied, every force may be round-off, as in a determinate structure that is heated.
     */
    double largest = fmax(results > noise ? results : 0, fmax(size->applied[0], size->applied[1] / span));
    forces->digits = DBL_DIG;
    if (largest > 0) {
        noise = fmin(fmax(noise, LEAST_NOISE * largest), MOST_NOISE * largest);
        forces->digits = (int)fmax(fmin(log10(largest / (DBL_EPSILON * terms)), DBL_DIG), 0);
    }
    forces->noise.force = noise;
    forces->noise.moment = noise * span;
}

static bool meets_a_support(const fs_model *model, const fs_member *member)
{
    return fs_node_is_supported(&model->nodes[member->node[0]]) ||
           fs_node_is_supported(&model->nodes[member->node[1]]);
}

static fs_status fill(fs_forces *forces, const fs_solution *solution, int load_case, bool of_every_member)
{
    const fs_model *model = solution->model;
    forces->solution = solution;
    forces->response = &solution->responses[load_case];
    assert(forces->response->is_stable);
    if (!forces->end) {
        FS_NEW(&forces->arena, forces->reaction, model->node_count);
        FS_NEW(&forces->arena, forces->spring, model->spring_count);
        FS_NEW(&forces->arena, forces->link_tension, model->link_count);
        FS_NEW(&forces->arena, forces->end, model->member_count);
    }
    if (forces->arena.failed || !forces->end)
        return FS_NO_MEMORY;
    fs_status status = fs_loading_fill(&forces->loading, model, load_case);
    sizes size = {0};
    for (int m = 0; m < model->member_count && status == FS_OK; m++)
        if (of_every_member || model->link_count > 0 || meets_a_support(model, &model->members[m]))
            status = recover_member(forces, m, &size);
    if (status != FS_OK)
        return status;

    double span = fs_model_size(model);
    size.longest = size.longest > 0 ? size.longest : span;
    judge_displacements(forces, &size);
    for (int s = 0; s < model->spring_count; s++)
        recover_spring(forces, s, &size);
    sum_at_supports(forces, &size);
    if (model->link_count > 0)
        pass_to_masters(forces);
    for (int n = 0; n < model->node_count; n++)
        finish_reaction(forces, n, &size);
    judge_forces(forces, &size, span);
    return FS_OK;
}

fs_status fs_forces_fill(fs_forces *forces, const fs_solution *solution, int load_case)
{
    return fill(forces, solution, load_case, true);
}

fs_status fs_reactions_fill(fs_forces *forces, const fs_solution *solution, int load_case)
{
    return fill(forces, solution, load_case, false);
}

void fs_forces_clear(fs_forces *forces)
{
    fs_loading_clear(&forces->loading);
    fs_arena_clear(&forces->arena);
    *forces = (fs_forces){0};
}

bool fs_member_field(const fs_forces *forces, int member, fs_field *field)
{
    const fs_member *typed = &forces->solution->model->members[member];
    fs_loaded_beam loaded = fs_loaded_member(forces, member);
    const double *R = forces->end[member];
    double r[12];
    fs_member_gather(typed, forces->response->displacement, r);
    bool filled;
    if (forces->response->axial)
        filled = fs_beam_column_field(&loaded, r, R, field) == FS_OK;
    else
        filled = fs_field_fill(field, &loaded.beam, loaded.loads, loaded.load_count, r, R);
    if (fs_spins_freely(typed, forces->response->undefined))
        field->unknown |= FS_BIT(FS_MOVE(FS_PHI_X));
    return filled;
}

double fs_member_noise(const fs_forces *forces, int member, int quantity)
{
    if (quantity < FS_MOVE(0))
        return quantity < FS_FORCE(FS_PHI_X) ? forces->noise.force : forces->noise.moment;
    fs_loaded_beam loaded = fs_loaded_member(forces, member);
    double own = 4 * SUM_ERROR * movement_under(&loaded, forces->end[member]);
    for (int i = 0; i < loaded.load_count; i++) {
        const fs_beam_load *load = &loaded.loads[i];
        double depth = fmax(loaded.beam.section.hy, loaded.beam.section.hz), l = loaded.beam.length;
        double gradient = depth > 0 ? fs_max_magnitude(load->q + 1, 2) * l / depth : 0;
        if (load->kind == FS_HEAT)
            own += SUM_ERROR * fabs(loaded.beam.alpha) * l * (fabs(load->q[FS_U]) + gradient);
    }
    if (quantity < FS_MOVE(FS_PHI_X))
        return fmax(forces->noise.translation, own);
    return fmax(forces->noise.rotation, own / loaded.beam.length);
}
