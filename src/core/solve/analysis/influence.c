/* Influence lines by reciprocity (Müller-Breslau's principle). A reaction or an internal force is e·R, a
 * fixed mix of end forces. Its line is the deflection along the unit load when the structure is given the
 * misfit e: u = K⁻¹ (k e) - e. That is one solution with the factor in hand, and exact between the nodes. On
 * the member that holds the section, a load before the section adds its own statics. */
#include "base/numeric.h"
#include "solve/analysis/admissible.h"
#include "solve/analysis/analysis.h"
#include "solve/analysis/train.h"

#include <stdlib.h>
#include <string.h>

#define NOISE 1e-12     /* of the largest ordinate that a unit force could cause */
#define SAME_PLACE 1e-9 /* of a member's length */

typedef struct {
    fs_solver_run *run;
    const fs_influence *influence;
    double at;
    double misfit[12];                /* e on the section's member, in local axes */
    double (*imposed)[FS_DIRECTIONS]; /* e by node, global */
    double (*u)[FS_DIRECTIONS];       /* the deflection that is the line */
    double *r, noise;
    fs_field field; /* that deflection along the member in hand */
    fs_stretch *stretches;
    fs_ordinate *ordinates;
    int stretch_count, stretch_capacity, ordinate_count, ordinate_capacity;
} line;

/* The internal force at the section, from a load before it. */
static double section_force(const line *l, const fs_beam_load *load)
{
    double S[FS_DIRECTIONS];
    fs_beam_load_resultant(load, l->at, S);
    return -S[l->influence->direction];
}

/* u = K⁻¹ (k e), less e at a support. */
static fs_status displace(line *l)
{
    const fs_model *model = l->run->model;
    fs_system *system = &l->run->system;
    const fs_influence *influence = l->influence;
    memset(l->u, 0, sizeof *l->u * (size_t)model->node_count);
    memset(l->imposed, 0, sizeof *l->imposed * (size_t)model->node_count);
    fs_part part;
    if (influence->member >= 0) {
        const fs_member *member = &model->members[influence->member];
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            fs_beam_load end_force = {.kind = FS_POINT};
            end_force.q[d] = 1;
            l->misfit[d] = section_force(l, &end_force);
        }
        fs_member_scatter(member, l->misfit, 1, l->imposed);
    } else {
        l->imposed[influence->node][influence->direction] = 1;
    }
    for (int p = 0; p < fs_ground_part(model, 0); p++) {
        fs_part_nodes(model, p, &part);
        if (influence->member >= 0 ? p == influence->member : fs_part_touches(&part, l->imposed)) {
            fs_part_stiffness(&system->structure, p, &part);
            fs_part_add_forces(&part, l->imposed, 1, l->u);
        }
    }
    fs_status status = fs_system_respond(system, l->u, l->r, l->u);
    if (influence->member < 0)
        l->u[influence->node][influence->direction] -= 1;
    return status;
}

/* Sets the field to member m's part of the deflection. */
static bool deflect_member(line *l, int m)
{
    const fs_member *member = &l->run->model->members[m];
    bool cut = m == l->influence->member;
    double r[12], R[12] = {0}, k[12][12];
    fs_member_gather(member, l->u, r);
    fs_beam_stiffness(&member->beam, &l->run->solution->flexibility[m], k);
    for (int j = 0; j < 12; j++) {
        r[j] -= cut ? l->misfit[j] : 0;
        for (int i = 0; i < 12; i++)
            R[i] += k[i][j] * r[j];
    }
    fs_beam_load no_load = {.kind = FS_POINT, .from = l->at}; /* it only ends a piece at the section */
    return fs_field_fill(&l->field, &member->beam, &no_load, cut, r, R);
}

/* The line over one piece of member m's field. */
static fs_polynomial line_over(const line *l, int m, const fs_piece *piece)
{
    fs_beam_load load = {.kind = FS_POINT};
    fs_to_local(&l->run->model->members[m].axes, l->influence->unit_load, load.q, 3);
    fs_polynomial value;
    value.terms = 0;
    for (int d = 0; d < 3; d++)
        fs_polynomial_add(&value, load.q[d], &piece->of[FS_MOVE(d)]);
    if (m == l->influence->member && piece->to <= l->at) {
        load.from = piece->from;
        double first = section_force(l, &load);
        load.from = piece->to;
        fs_polynomial_add_term(&value, 0, first);
        fs_polynomial_add_term(&value, 1, section_force(l, &load) - first);
    }
    return value;
}

static bool add_ordinate(line *l, int m, double x, double distance, fs_side side)
{
    const fs_piece *piece = fs_field_piece(&l->field, x, side);
    fs_polynomial over_piece = line_over(l, m, piece);
    double value = fs_polynomial_at(&over_piece, (x - piece->from) / (piece->to - piece->from));
    fs_ordinate next = {m, x, distance, fs_without_noise(value, l->noise)};
    const fs_ordinate *last = l->ordinate_count ? &l->ordinates[l->ordinate_count - 1] : NULL;
    if (last && last->member == m && last->position == x && fabs(last->value - next.value) <= l->noise)
        return true;
    if (!FS_RESERVE(l->ordinates, l->ordinate_capacity, l->ordinate_count + 1))
        return false;
    l->ordinates[l->ordinate_count++] = next;
    return true;
}

/* At the stations and at the section, in the order in which the load meets them. */
static bool add_ordinates(line *l, int m, bool backward, double start)
{
    double length = l->run->model->members[m].beam.length, near = SAME_PLACE * length;
    int stations = l->run->model->stations;
    double section = backward ? length - l->at : l->at;
    bool pending = m == l->influence->member, ok = true;
    for (int i = 0; i <= stations && ok; i++) {
        double gone = i == stations ? length : length * i / stations;
        if (pending && section <= gone + near) {
            pending = false;
            ok = add_ordinate(l, m, l->at, start + section, backward ? FS_AFTER : FS_BEFORE) &&
                 add_ordinate(l, m, l->at, start + section, backward ? FS_BEFORE : FS_AFTER);
            if (section >= gone - near)
                continue;
        }
        ok = ok && add_ordinate(l, m, backward ? length - gone : gone, start + gone, FS_AFTER);
    }
    return ok;
}

static bool add_stretches(line *l, int m, bool backward, double start)
{
    double length = l->run->model->members[m].beam.length;
    if (!FS_RESERVE(l->stretches, l->stretch_capacity, l->stretch_count + l->field.count))
        return false;
    for (int i = 0; i < l->field.count; i++) {
        const fs_piece *piece = &l->field.pieces[backward ? l->field.count - 1 - i : i];
        l->stretches[l->stretch_count++] =
            (fs_stretch){start + (backward ? length - piece->from : piece->from),
                         start + (backward ? length - piece->to : piece->to), line_over(l, m, piece)};
    }
    return true;
}

static fs_status find_line(line *l, fs_influence_line *out)
{
    const fs_model *model = l->run->model;
    const fs_influence *influence = l->influence;
    l->noise = NOISE * (influence->direction >= FS_PHI_X ? fs_model_size(model) : 1);
    l->stretch_count = l->ordinate_count = 0;
    fs_status status = displace(l);
    double start = 0;
    for (int i = 0; i < influence->path_length && status == FS_OK; i++) {
        int m = influence->path[i];
        double length = model->members[m].beam.length;
        if (!deflect_member(l, m) || !add_ordinates(l, m, influence->backward[i], start) ||
            !add_stretches(l, m, influence->backward[i], start))
            return FS_NO_MEMORY;
        start += length;
    }
    fs_ordinate *kept;
    if (status != FS_OK || !FS_NEW(&l->run->solution->arena, kept, l->ordinate_count))
        return FS_NO_MEMORY;
    for (int i = 0; i < l->ordinate_count; i++)
        kept[i] = l->ordinates[i];
    *out = (fs_influence_line){.influence = (int)(influence - model->influences),
                               .at = l->at,
                               .ordinates = kept,
                               .count = l->ordinate_count};
    fs_curve curve = {l->stretches, l->stretch_count, start, l->noise};
    bool ran = influence->train < 0 || fs_run_train(&curve, &model->trains[influence->train], &out->train);
    return ran ? FS_OK : FS_NO_MEMORY;
}

/* Where line s of a row has its section. */
static double section_at(const fs_model *model, const fs_influence *influence, int s)
{
    if (fs_influence_line_count(model, influence) == 1)
        return influence->at;
    double length = model->members[influence->member].beam.length;
    return s == model->stations ? length : length * s / model->stations;
}

fs_status fs_find_influence_lines(fs_solver_run *run)
{
    const fs_model *model = run->model;
    fs_solution *solution = run->solution;
    size_t count = 0;
    for (int i = 0; i < model->influence_count; i++)
        count += (size_t)fs_influence_line_count(model, &model->influences[i]);
    line l = {.run = run};
    fs_arena scratch = {0};
    bool ready = FS_NEW(&solution->arena, solution->influence_lines, count) &&
                 FS_NEW(&scratch, l.imposed, model->node_count) && FS_NEW(&scratch, l.u, model->node_count) &&
                 FS_NEW(&scratch, l.r, run->system.unknowns.count);
    fs_status status = ready ? FS_OK : FS_NO_MEMORY;
    for (int i = 0; i < model->influence_count && status == FS_OK; i++) {
        l.influence = &model->influences[i];
        int sections = fs_influence_line_count(model, l.influence);
        for (int s = 0; s < sections && status == FS_OK; s++) {
            double share = (double)solution->influence_line_count / (double)count;
            fs_report_progress(run->options, "solving", run->done + (run->step_ends_at - run->done) * share);
            l.at = section_at(model, l.influence, s);
            status = find_line(&l, &solution->influence_lines[solution->influence_line_count++]);
        }
    }
    free(l.stretches);
    free(l.ordinates);
    fs_field_clear(&l.field);
    fs_arena_clear(&scratch);
    return status;
}
