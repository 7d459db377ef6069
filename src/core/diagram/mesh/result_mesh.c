#include "diagram/mesh/result_mesh.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "report/quantity.h"
#include "solve/recover/forces.h"

static double station(const fs_model *model, const fs_member *member, int index)
{
    return index == model->stations ? member->beam.length : member->beam.length * index / model->stations;
}

static void add_cell(fs_result_mesh *grid, int type, int owner, const int *points, int count)
{
    memcpy(&grid->links[grid->link_count], points, (size_t)count * sizeof *points);
    grid->link_count += count;
    grid->types[grid->cell_count] = type;
    grid->numbers[grid->cell_count] = owner + 1;
    grid->ends[grid->cell_count++] = grid->link_count;
}

/* From the model's own axes to the user's. */
static void copy_as_named(const fs_model *model, const double vector[3], double out[3])
{
    for (int axis = 0; axis < 3; axis++)
        out[fs_named_direction(model, axis)] = vector[axis];
}

static int add_point(fs_result_mesh *grid, const double x[3])
{
    copy_as_named(grid->solution->model, x, grid->points[grid->point_count]);
    return grid->point_count++;
}

static void add_elements(fs_result_mesh *grid, const fs_model *model)
{
    const fs_stresses *stresses = &grid->stresses;
    for (int i = 0; i < stresses->nodal_count; i++) {
        int node = stresses->nodal[i].node;
        bool again = i > 0 && stresses->nodal[i - 1].node == node;
        grid->point_of[i] = again ? add_point(grid, model->nodes[node].x) : node;
    }
    for (int e = 0; e < model->element_count; e++) {
        const fs_element *element = &model->elements[e];
        int points[FS_MAX_SOLID_NODES], count = fs_solid_node_count(element->type);
        for (int a = 0; a < count; a++)
            points[a] = stresses->nodal_count ? grid->point_of[stresses->nodal_of[e][a]] : element->nodes[a];
        add_cell(grid, element->type, e, points, count);
    }
}

static void add_members(fs_result_mesh *grid, const fs_model *model)
{
    grid->first_station = grid->point_count;
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        const double *a = model->nodes[member->node[0]].x, *b = model->nodes[member->node[1]].x;
        double arm[3];
        fs_to_global(&member->axes, member->eccentricity, arm, 3);
        for (int i = 0; i <= model->stations; i++) {
            double t = (double)i / model->stations, x[3];
            for (int k = 0; k < 3; k++)
                x[k] = arm[k] + (t == 1 ? b[k] : a[k] + t * (b[k] - a[k]));
            int point = add_point(grid, x);
            if (i > 0)
                add_cell(grid, FS_LINE_CELL, m, (int[]){point - 1, point}, 2);
        }
    }
}

static bool make_room(fs_result_mesh *grid, const fs_model *model)
{
    long long intervals = (long long)model->member_count * model->stations;
    long long cells = model->element_count + intervals + model->spring_count;
    long long points = model->node_count + grid->stresses.nodal_count + intervals + model->member_count;
    long long links = 2 * (intervals + model->spring_count);
    for (int e = 0; e < model->element_count; e++)
        links += fs_solid_node_count(model->elements[e].type);
    if (links > INT_MAX || points > INT_MAX / FS_COMPONENTS)
        return false;
    FS_NEW(&grid->arena, grid->points, points);
    FS_NEW(&grid->arena, grid->types, cells);
    FS_NEW(&grid->arena, grid->ends, cells);
    FS_NEW(&grid->arena, grid->numbers, cells);
    FS_NEW(&grid->arena, grid->links, links);
    FS_NEW(&grid->arena, grid->point_of, grid->stresses.nodal_count);
    return !grid->arena.failed;
}

fs_status fs_result_mesh_fill(fs_result_mesh *grid, const fs_solution *solution)
{
    const fs_model *model = solution->model;
    grid->solution = solution;
    int standing = 0; /* any case tells which materials meet at each node */
    while (standing < model->case_count && !solution->responses[standing].is_stable)
        standing++;
    if (model->element_count > 0 && standing < model->case_count) {
        fs_status status = fs_stresses_fill(&grid->stresses, solution, standing);
        if (status != FS_OK)
            return status;
    }
    if (!make_room(grid, model))
        return FS_NO_MEMORY;
    for (int n = 0; n < model->node_count; n++)
        add_point(grid, model->nodes[n].x);
    add_elements(grid, model);
    add_members(grid, model);
    for (int s = 0; s < model->spring_count; s++)
        if (model->springs[s].node[1] >= 0)
            add_cell(grid, FS_LINE_CELL, s, model->springs[s].node, 2);
    return FS_OK;
}

void fs_result_mesh_clear(fs_result_mesh *grid)
{
    fs_stresses_clear(&grid->stresses);
    fs_arena_clear(&grid->arena);
    *grid = (fs_result_mesh){0};
}

typedef struct {
    fs_result_mesh *grid;
    const fs_model *model;
    const fs_result_mesh_sink *sink;
    double (*moves)[3];
    double *values; /* FS_COMPONENTS numbers for each point */
    fs_quantity quantities[FS_QUANTITIES];
    int force_count;
    fs_forces forces;
    fs_field field;
    fs_status status;
} sender;

static void send(sender *from, const char *name, int load_case, int components, const double *values)
{
    for (int i = 0; i < components * from->grid->point_count && from->status == FS_OK; i++)
        if (!isfinite(values[i]))
            from->status = FS_OVERFLOW;
    if (from->status == FS_OK)
        from->sink->array(from->sink->context, &(fs_result_mesh_array){name, load_case, components, values});
}

static void move_nodes(sender *from, const fs_response *response)
{
    const fs_result_mesh *grid = from->grid;
    for (int n = 0; n < from->model->node_count; n++)
        copy_as_named(from->model, response->displacement[n], from->moves[n]);
    for (int i = 0; i < grid->stresses.nodal_count; i++)
        copy_as_named(from->model, response->displacement[grid->stresses.nodal[i].node],
                      from->moves[grid->point_of[i]]);
}

/* Sets the stations' displacements, and their forces in `values`, one quantity after another. */
static void walk_members(sender *from, const fs_mode *mode)
{
    const fs_model *model = from->model;
    int point = from->grid->first_station, point_count = from->grid->point_count;
    memset(from->values, 0, (size_t)point_count * FS_COMPONENTS * sizeof *from->values);
    for (int m = 0; m < model->member_count && from->status == FS_OK; m++) {
        if (!(mode ? fs_mode_field(from->grid->solution, mode, m, &from->field)
                   : fs_member_field(&from->forces, m, &from->field)))
            from->status = FS_NO_MEMORY;
        for (int i = 0; i <= model->stations && from->status == FS_OK; i++, point++) {
            double at[FS_QUANTITIES], move[3];
            fs_field_at(&from->field, station(model, &model->members[m], i), FS_AFTER, at);
            fs_to_global(&model->members[m].axes, &at[FS_MOVE(FS_U)], move, 3);
            copy_as_named(model, move, from->moves[point]);
            for (int q = 0; q < from->force_count && !mode; q++) {
                const fs_quantity *quantity = &from->quantities[q];
                if (fabs(at[quantity->index]) > fs_member_noise(&from->forces, m, quantity->index))
                    from->values[q * point_count + point] = quantity->sign * at[quantity->index];
            }
        }
    }
}

static void send_stresses(sender *from, int load_case)
{
    static const struct {
        const char *name;
        int first, count;
    } arrays[] = {{"stress", FS_XX, FS_COMPONENTS}, {"mises", FS_MISES, 1}, {"principal", FS_SIGMA_1, 3}};
    fs_result_mesh *grid = from->grid;
    from->status = fs_stresses_fill(&grid->stresses, grid->solution, load_case);
    for (int a = 0; a < FS_COUNT(arrays) && from->status == FS_OK; a++) {
        size_t bytes = (size_t)arrays[a].count * sizeof *from->values;
        memset(from->values, 0, (size_t)grid->point_count * bytes);
        for (int i = 0; i < grid->stresses.nodal_count; i++) {
            double shown[FS_SHOWN_STRESSES];
            fs_shown_stresses(grid->stresses.nodal[i].stress, grid->stresses.nodal[i].noise, shown);
            memcpy(&from->values[grid->point_of[i] * arrays[a].count], &shown[arrays[a].first], bytes);
        }
        send(from, arrays[a].name, load_case, arrays[a].count, from->values);
    }
}

static void send_case(sender *from, int load_case)
{
    from->status = fs_forces_fill(&from->forces, from->grid->solution, load_case);
    move_nodes(from, &from->grid->solution->responses[load_case]);
    walk_members(from, NULL);
    send(from, "displacement", load_case, 3, *from->moves);
    for (int q = 0; q < from->force_count; q++)
        send(from, from->quantities[q].name, load_case, 1, &from->values[q * from->grid->point_count]);
    if (from->model->element_count > 0 && from->status == FS_OK)
        send_stresses(from, load_case);
}

static void send_mode(sender *from, const fs_mode *mode)
{
    char name[32];
    snprintf(name, sizeof name, "mode %d", mode->number);
    move_nodes(from, &mode->shape);
    walk_members(from, mode);
    send(from, name, mode->load_case, 3, *from->moves);
}

fs_status fs_result_mesh_send(fs_result_mesh *grid, int load_case, const fs_result_mesh_sink *sink)
{
    const fs_solution *solution = grid->solution;
    const fs_model *model = solution->model;
    sender from = {.grid = grid, .model = model, .sink = sink};
    if (model->member_count > 0)
        from.force_count = fs_quantities(model, from.quantities) / 2;
    if (!FS_NEW(&grid->arena, from.moves, grid->point_count) ||
        !FS_NEW(&grid->arena, from.values, grid->point_count * FS_COMPONENTS))
        return FS_NO_MEMORY;
    for (int c = 0; c < model->case_count && from.status == FS_OK; c++)
        if (solution->responses[c].is_stable && (load_case < 0 || load_case == c))
            send_case(&from, c);
    for (int i = 0; i < solution->mode_count && from.status == FS_OK; i++)
        if (load_case < 0 || solution->modes[i].kind == FS_VIBRATION_MODE ||
            solution->modes[i].load_case == load_case)
            send_mode(&from, &solution->modes[i]);
    fs_forces_clear(&from.forces);
    fs_field_clear(&from.field);
    return from.status;
}
