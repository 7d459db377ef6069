/* Plane and solid elements, stresses and strains. */
#include "element/solid/solid.h"
#include "base/text.h"
#include "element/hand/strain_fit.h"
#include "functions/routines.h"

#include <math.h>

static bool read_state(cell_call *call, fs_stress_state *state)
{
    const char *text = given(call, "state") ? word(call, "state") : "";
    const fs_choice *choice = fs_schema_find_choice(FS_COL_STRESS_STATE, text);
    *state = choice ? (fs_stress_state)choice->value : FS_THREE_DIMENSIONAL;
    return choice || !*text || fs_same_name(text, "solid") || fs_same_name(text, "3D") ||
           refuse(call, "state must be one of plane stress, plane strain, axisymmetric, solid");
}

static bool check_material(cell_call *call, fs_stress_state state)
{
    const char *fault = fs_hooke_fault(state, number(call, "E"), number(call, "nu"));
    return !fault || refuse(call, "%s", fault);
}

static bool read_rows(cell_call *call, const char *name, int rows, int columns, matrix *m)
{
    if (!read_matrix(call, name, argument_named(call, name)->array, m))
        return false;
    return (m->rows == rows && m->columns == columns) ||
           refuse(call, "%s must be %d rows of %d numbers, not %d of %d", name, rows, columns, m->rows,
                  m->columns);
}

static bool read_kind(cell_call *call, fs_solid *solid)
{
    int type;
    if (!read_choice(call, "type", FS_COL_ELEMENT_TYPE, &type) || !read_state(call, &solid->state))
        return false;
    solid->type = (fs_solid_type)type;
    bool plane = fs_solid_dimension(solid->type) == 2;
    if (plane && solid->state == FS_THREE_DIMENSIONAL)
        return refuse(call, "a plane element needs a state: plane stress, plane strain or axisymmetric");
    if (!plane && solid->state != FS_THREE_DIMENSIONAL)
        return refuse(call, "a solid element has no plane state: leave state out");
    if (given(call, "thickness") && solid->thickness != 1 && (!plane || solid->state == FS_AXISYMMETRIC))
        return refuse(call, "thickness counts only in plane stress and plane strain: leave it out");
    return check_material(call, solid->state);
}

static bool read_solid(cell_call *call, fs_solid *solid)
{
    *solid = (fs_solid){.E = number(call, "E"),
                        .nu = number(call, "nu"),
                        .thickness = given(call, "thickness") ? number(call, "thickness") : 1};
    matrix x;
    if (!read_kind(call, solid) || !read_rows(call, "coordinates", fs_solid_node_count(solid->type),
                                              fs_solid_dimension(solid->type), &x))
        return false;
    for (int i = 0; i < x.rows * x.columns; i++)
        solid->x[i / x.columns][i % x.columns] = x.values[i];
    const char *fault = fs_solid_fault(solid);
    return !fault || refuse(call, "the element %s", fault);
}

void hooke_matrix(cell_call *call)
{
    fs_stress_state state;
    if (!read_state(call, &state) || !check_material(call, state))
        return;
    double values[FS_COMPONENTS * FS_COMPONENTS];
    int size = fs_hooke_matrix(state, number(call, "E"), number(call, "nu"), values);
    give_matrix(call, values, size, size);
}

void element_stiffness(cell_call *call)
{
    fs_solid solid;
    double *k;
    if (!read_solid(call, &solid) || !FS_NEW(&call->arena, k, FS_MAX_SOLID_SIZE * FS_MAX_SOLID_SIZE))
        return;
    int size = fs_solid_node_count(solid.type) * fs_solid_dimension(solid.type);
    fs_solid_stiffness(&solid, k);
    give_matrix(call, k, size, size);
}

static bool work_element(cell_call *call, double strain[FS_COMPONENTS], double stress[FS_COMPONENTS])
{
    fs_solid solid;
    if (!read_solid(call, &solid))
        return false;
    int nodes = fs_solid_node_count(solid.type), dimension = fs_solid_dimension(solid.type);
    bool in_a_column = grid_columns(argument_named(call, "displacements")->array) == 1;
    matrix r;
    if (!read_rows(call, "displacements", in_a_column ? nodes * dimension : nodes,
                   in_a_column ? 1 : dimension, &r))
        return false;
    double node = number(call, "node");
    if (node != floor(node) || node > nodes)
        return refuse(call, "node must be a whole number from 1 to %d", nodes);
    fs_solid_stress(&solid, r.values, 0, node > 0 ? (int)node - 1 : FS_CENTROID, strain, stress);
    return true;
}

void element_strain(cell_call *call)
{
    double strain[FS_COMPONENTS], stress[FS_COMPONENTS];
    if (work_element(call, strain, stress))
        give_column(call, strain, FS_COMPONENTS);
}

void element_stress(cell_call *call)
{
    double strain[FS_COMPONENTS], stress[FS_COMPONENTS];
    if (work_element(call, strain, stress))
        give_column(call, stress, FS_COMPONENTS);
}

void von_mises(cell_call *call)
{
    const grid *array = argument_named(call, "stresses")->array;
    double count = (double)grid_rows(array) * grid_columns(array), stress[FS_COMPONENTS] = {0};
    if (count != 3 && count != 4 && count != 6) {
        refuse(call, "stresses must be 3 (σx, σy, τxy), 4 (σx, σy, σz, τxy) or 6 numbers");
        return;
    }
    if (!read_vector(call, "stresses", stress, (int)count))
        return;
    if (count == 3) {
        stress[FS_XY] = stress[FS_ZZ];
        stress[FS_ZZ] = 0;
    }
    call->value = fs_number(fs_von_mises(stress));
}

void fitted_strain(cell_call *call)
{
    int count = grid_rows(argument_named(call, "coordinates")->array);
    matrix x, u;
    fs_measured_point *points;
    if (!read_rows(call, "coordinates", count, 2, &x) || !read_rows(call, "displacements", count, 2, &u) ||
        !FS_NEW(&call->arena, points, count))
        return;
    for (int i = 0; i < count; i++)
        points[i] =
            (fs_measured_point){x.values[2 * i], x.values[2 * i + 1], u.values[2 * i], u.values[2 * i + 1]};

    fs_strain_fit fit;
    const char *fault;
    fs_status status = fs_fit_strains(points, count, &fit, &fault);
    if (status == FS_BAD_INPUT) {
        refuse(call, "%s", fault);
    } else if (status != FS_OK) {
        fail_for_memory(call);
    } else {
        double strain[FS_COMPONENTS];
        fs_fitted_strain(&fit, number(call, "x"), number(call, "y"), strain);
        give_column(call, (double[]){strain[FS_XX], strain[FS_YY], strain[FS_XY]}, 3);
    }
}
