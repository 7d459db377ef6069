/* Influence lines by reciprocity (Müller-Breslau's principle). A reaction or an internal force is e·R, a
 * fixed mix of end forces. Its line is the deflection along the unit load when the structure is given the
 * misfit e: u = K⁻¹ (k e) - e. That is one solution with the factor in hand, and exact between the nodes. On
 * the member that holds the section, a load before the section adds its own statics. */
#include "solve/analysis/influence_shape.h"

#include <string.h>

bool fs_influence_shape_start(fs_influence_shape *shape, fs_solver_run *run)
{
    *shape = (fs_influence_shape){.run = run};
    return FS_NEW(&shape->arena, shape->imposed, run->model->node_count) &&
           FS_NEW(&shape->arena, shape->u, run->model->node_count) &&
           FS_NEW(&shape->arena, shape->r, run->system.unknowns.count);
}

void fs_influence_shape_clear(fs_influence_shape *shape)
{
    fs_field_clear(&shape->field);
    fs_arena_clear(&shape->arena);
}

/* The internal force at the section, from a load before it. */
static double section_force(const fs_influence_shape *shape, const fs_beam_load *load)
{
    double S[FS_DIRECTIONS];
    fs_beam_load_resultant(load, shape->at, S);
    return -S[shape->influence->direction];
}

/* u = K⁻¹ (k e), less e at a support. */
static fs_status displace(fs_influence_shape *shape)
{
    const fs_model *model = shape->run->model;
    fs_system *system = &shape->run->system;
    const fs_influence *influence = shape->influence;
    memset(shape->u, 0, sizeof *shape->u * (size_t)model->node_count);
    memset(shape->imposed, 0, sizeof *shape->imposed * (size_t)model->node_count);
    fs_part part;
    if (influence->member >= 0) {
        const fs_member *member = &model->members[influence->member];
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            fs_beam_load end_force = {.kind = FS_POINT};
            end_force.q[d] = 1;
            shape->misfit[d] = section_force(shape, &end_force);
        }
        fs_member_scatter(member, shape->misfit, 1, shape->imposed);
    } else {
        shape->imposed[influence->node][influence->direction] = 1;
    }
    for (int p = 0; p < fs_ground_part(model, 0); p++) {
        fs_part_nodes(model, p, &part);
        if (influence->member >= 0 ? p == influence->member : fs_part_touches(&part, shape->imposed)) {
            fs_part_stiffness(&system->structure, p, &part);
            fs_part_add_forces(&part, shape->imposed, 1, shape->u);
        }
    }
    fs_status status = fs_system_respond(system, shape->u, shape->r, shape->u);
    if (influence->member < 0)
        shape->u[influence->node][influence->direction] -= 1;
    return status;
}

fs_status fs_influence_shape_find(fs_influence_shape *shape, const fs_influence *influence, double at)
{
    shape->influence = influence;
    shape->at = at;
    return displace(shape);
}

bool fs_influence_shape_take_member(fs_influence_shape *shape, int m)
{
    const fs_member *member = &shape->run->model->members[m];
    bool cut = m == shape->influence->member;
    double r[12], R[12] = {0}, k[12][12];
    fs_member_gather(member, shape->u, r);
    fs_beam_stiffness(&member->beam, &shape->run->solution->flexibility[m], k);
    for (int j = 0; j < 12; j++) {
        r[j] -= cut ? shape->misfit[j] : 0;
        for (int i = 0; i < 12; i++)
            R[i] += k[i][j] * r[j];
    }
    fs_beam_load no_load = {.kind = FS_POINT, .from = shape->at}; /* it only ends a piece at the section */
    return fs_field_fill(&shape->field, &member->beam, &no_load, cut, r, R);
}

fs_polynomial fs_influence_shape_over(const fs_influence_shape *shape, int m, const fs_piece *piece)
{
    fs_beam_load load = {.kind = FS_POINT};
    fs_to_local(&shape->run->model->members[m].axes, shape->influence->unit_load, load.q, 3);
    fs_polynomial value;
    value.terms = 0;
    for (int d = 0; d < 3; d++)
        fs_polynomial_add(&value, load.q[d], &piece->of[FS_MOVE(d)]);
    if (m == shape->influence->member && piece->to <= shape->at) {
        load.from = piece->from;
        double first = section_force(shape, &load);
        load.from = piece->to;
        fs_polynomial_add_term(&value, 0, first);
        fs_polynomial_add_term(&value, 1, section_force(shape, &load) - first);
    }
    return value;
}
