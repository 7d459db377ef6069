/* The steps of one member, element or spring. */
#include "steps/values/solver_values.h"

#include "element/hand/triangle.h"
#include "solve/system/parts.h"
#include "steps/values/constraint_values.h"

#include <string.h>

static void pick_vector(const fs_step_part *part, const double full[12], double *out)
{
    for (int i = 0; i < part->size; i++)
        out[i] = full[fs_beam_entry(part, i)];
}

/* Row i of T is what a unit end force i does to the nodes. */
static void transformation(const fs_member *member, double T[12][12])
{
    for (int i = 0; i < 12; i++) {
        double unit[12] = {0};
        unit[i] = 1;
        fs_forces_at_nodes(member, unit, T[i]);
    }
}

static void local_matrix(const fs_solution *solution, fs_step step, const fs_step_part *part, double *out)
{
    const fs_member *member = &solution->model->members[part->index];
    double full[12][12];
    if (step == FS_STEP_TRANSFORMATION)
        transformation(member, full);
    else
        fs_beam_stiffness(&member->beam, &solution->flexibility[part->index], full);
    for (int i = 0; i < part->size; i++)
        pick_vector(part, full[fs_beam_entry(part, i)], out + i * part->size);
}

static void global_stiffness(const fs_solution *solution, const fs_step_part *part, double *k)
{
    fs_part full;
    fs_part_nodes(solution->model, part->number, &full);
    fs_part_stiffness(&(fs_structure){.model = solution->model, .flexibility = solution->flexibility},
                      part->number, &full);
    int at[FS_MAX_SOLID_SIZE];
    for (int i = 0; i < part->size; i++)
        at[i] = i / part->direction_count * full.stride + fs_entry_direction(part, i);
    for (int i = 0; i < part->size; i++)
        for (int j = 0; j < part->size; j++)
            k[i * part->size + j] = full.k[at[i] * full.size + at[j]];
}

static void member_forces(const fs_exact *exact, fs_step step, const fs_step_part *part, double *out)
{
    int m = part->index;
    const fs_member *member = &exact->solution->model->members[m];
    int count;
    const fs_beam_load *loads = fs_member_loads(&exact->forces.loading, m, &count);
    double R[12];
    if (fs_step_kind_of(step)->needs == FS_NEEDS_SOLUTION)
        memcpy(R, exact->forces.end[m], sizeof R);
    else
        fs_beam_primary(&member->beam, &exact->solution->flexibility[m], loads, count, R);
    if (step == FS_STEP_GLOBAL_PRIMARY || step == FS_STEP_GLOBAL_END_FORCES)
        fs_forces_at_nodes(member, R, R);
    pick_vector(part, R, out);
}

bool fs_loads_element(const fs_load *load, int element)
{
    fs_load_target acts_on = fs_load_kind_of(load->kind)->acts_on;
    return acts_on == FS_ON_EVERYTHING || (acts_on == FS_ON_ELEMENT && load->target == element);
}

void fs_add_element_load(const fs_model *model, const fs_load *load, int element, double factor, double *f)
{
    if (!fs_loads_element(load, element))
        return;
    fs_solid solid;
    fs_element_solid(model, &model->elements[element], &solid);
    int axes[3];
    fs_element_axes(model->space, axes);
    double vector[3];
    for (int i = 0; i < 3; i++)
        vector[i] = factor * load->value[axes[i]];
    if (load->kind == FS_ELEMENT_FACE)
        fs_solid_add_face_load(&solid, load->face, vector, factor * load->value[3], f);
    else if (load->kind == FS_ELEMENT_HEAT)
        fs_solid_add_heat(&solid, factor * load->value[0], f);
    else
        fs_solid_add_weight(&solid, vector, f);
}

/* Adds R̄, which is the opposite of the equivalent nodal forces. */
static void add_element_primary(const fs_exact *exact, const fs_step_part *part, double *R)
{
    const fs_model *model = exact->solution->model;
    const fs_case *whole = &model->cases[exact->load_case];
    for (int t = 0; t < whole->term_count; t++) {
        const fs_case *plain = &model->cases[whole->terms[t].load_case];
        for (int i = 0; i < plain->load_count; i++)
            fs_add_element_load(model, &model->loads[plain->first_load + i], part->index,
                                -whole->terms[t].factor, R);
    }
}

static void end_displacements(const fs_exact *exact, const fs_step_part *part, double *r)
{
    const fs_response *response = &exact->solution->responses[exact->load_case];
    for (int i = 0; i < part->size; i++)
        r[i] = response->displacement[fs_entry_node(part, i)][fs_entry_direction(part, i)];
}

static void add_secondary(const fs_exact *exact, const fs_step_part *part, double *R)
{
    double k[FS_MAX_SOLID_SIZE * FS_MAX_SOLID_SIZE], r[FS_MAX_SOLID_SIZE];
    global_stiffness(exact->solution, part, k);
    end_displacements(exact, part, r);
    for (int i = 0; i < part->size; i++)
        for (int j = 0; j < part->size; j++)
            R[i] += k[i * part->size + j] * r[j];
}

static void part_vector(const fs_exact *exact, fs_step step, const fs_step_part *part, double *out)
{
    if (step == FS_STEP_CODE_NUMBERS) {
        for (int i = 0; i < part->size; i++)
            out[i] = fs_written_code(&exact->solution->unknowns, fs_entry_node(part, i),
                                     fs_entry_direction(part, i));
    } else if (step == FS_STEP_END_DISPLACEMENT) {
        end_displacements(exact, part, out);
    } else if (part->kind == FS_FOR_MEMBER && step != FS_STEP_SECONDARY) {
        member_forces(exact, step, part, out);
    } else {
        memset(out, 0, (size_t)part->size * sizeof *out);
        if (step != FS_STEP_GLOBAL_PRIMARY)
            add_secondary(exact, part, out);
        if (step != FS_STEP_SECONDARY && part->kind == FS_FOR_ELEMENT)
            add_element_primary(exact, part, out);
    }
}

static void triangle_result(const fs_exact *exact, fs_step step, const fs_step_part *part,
                            const fs_solid *solid, double out[3])
{
    double r[FS_MAX_SOLID_SIZE], strain[FS_COMPONENTS], stress[FS_COMPONENTS];
    end_displacements(exact, part, r);
    fs_solid_stress(solid, r, exact->forces.loading.element_heat[part->index], FS_CENTROID, strain, stress);
    const double *all = step == FS_STEP_STRAIN ? strain : stress;
    out[0] = all[FS_XX];
    out[1] = all[FS_YY];
    out[2] = all[FS_XY];
}

static void triangle_step(const fs_exact *exact, fs_step step, const fs_step_part *part, fs_step_values *out)
{
    const fs_model *model = exact->solution->model;
    fs_solid solid;
    fs_element_solid(model, &model->elements[part->index], &solid);
    fs_triangle t = fs_triangle_of(&solid);
    double own[36];
    const void *values = own;
    out->rows = step <= FS_STEP_INVERSE_COORDINATE_MATRIX ? 6 : 3;
    out->columns = step <= FS_STEP_STRAIN_MATRIX ? 6 : step == FS_STEP_HOOKE_MATRIX ? 3 : 1;
    if (step <= FS_STEP_INVERSE_COORDINATE_MATRIX)
        values = step == FS_STEP_COORDINATE_MATRIX ? t.S : t.S_inverse;
    else if (step <= FS_STEP_STRAIN_MATRIX)
        values = step == FS_STEP_DERIVATIVE_MATRIX ? t.B : t.BS;
    else if (step == FS_STEP_HOOKE_MATRIX)
        fs_hooke_matrix(solid.state, solid.E, solid.nu, own);
    else
        triangle_result(exact, step, part, &solid, own);
    memcpy(out->values, values, (size_t)(out->rows * out->columns) * sizeof(double));
}

void fs_exact_of_part(const fs_exact *exact, fs_topic topic, fs_step_values *out)
{
    fs_step_part part = fs_step_part_at(exact->solution->model, topic.of);
    out->rows = out->columns = part.size;
    if (fs_step_kind_of(topic.step)->of == FS_FOR_ELEMENT) {
        triangle_step(exact, topic.step, &part, out);
    } else if (topic.step == FS_STEP_GLOBAL_STIFFNESS) {
        global_stiffness(exact->solution, &part, out->values);
    } else if (topic.step == FS_STEP_LOCAL_STIFFNESS || topic.step == FS_STEP_TRANSFORMATION) {
        local_matrix(exact->solution, topic.step, &part, out->values);
    } else {
        out->columns = 1;
        part_vector(exact, topic.step, &part, out->values);
    }
}
