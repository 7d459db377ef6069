#include "report/stresses.h"

#include "base/numeric.h"
#include "model/names.h"

#include <math.h>
#include <string.h>

/* A stress is a difference of displacements, so its round-off follows E |r| / size, whatever the strain. But
 * where there are real stresses, none above MOST_NOISE of the largest is hidden. */
static const double ROUND_OFF = 1e-12, MOST_NOISE = 1e-8;

struct fs_stress_range {
    double low[FS_COMPONENTS], high[FS_COMPONENTS];
};

static bool same_material(const fs_element *a, const fs_element *b)
{
    bool same_name =
        a->material && b->material ? !strcmp(a->material, b->material) : a->material == b->material;
    return same_name && a->E == b->E && a->nu == b->nu && a->alpha == b->alpha &&
           a->thickness == b->thickness;
}

/* The materials met so far at one node. */
typedef struct material_list {
    const fs_element *first;
    struct material_list *next;
} material_list;

/* The place of the element's material in the list, which it joins if it is new. */
static int material_rank(material_list **list, const fs_element *element, fs_arena *arena)
{
    int rank = 0;
    for (; *list && !same_material((*list)->first, element); list = &(*list)->next)
        rank++;
    if (!*list && FS_NEW(arena, *list, 1))
        (*list)->first = element;
    return rank;
}

/* Gives each node one nodal value for each material around it. */
static bool lay_out_with(fs_stresses *stresses, const fs_model *model, fs_arena *scratch)
{
    material_list **materials = fs_arena_alloc(scratch, model->node_count, sizeof(void *));
    int *start;
    if (!materials || !FS_NEW(scratch, start, model->node_count) ||
        !FS_NEW(&stresses->arena, stresses->nodal_of, model->element_count))
        return false;
    for (int e = 0; e < model->element_count; e++) {
        const fs_element *element = &model->elements[e];
        int count = fs_solid_node_count(element->type);
        if (!FS_NEW(&stresses->arena, stresses->nodal_of[e], count))
            return false;
        for (int a = 0; a < count; a++)
            stresses->nodal_of[e][a] = material_rank(&materials[element->nodes[a]], element, scratch);
    }
    stresses->nodal_count = 0;
    for (int n = 0; n < model->node_count; n++) {
        start[n] = stresses->nodal_count;
        for (const material_list *item = materials[n]; item; item = item->next)
            stresses->nodal_count++;
    }
    for (int e = 0; e < model->element_count; e++)
        for (int a = 0; a < fs_solid_node_count(model->elements[e].type); a++)
            stresses->nodal_of[e][a] += start[model->elements[e].nodes[a]];
    return !scratch->failed;
}

static bool lay_out(fs_stresses *stresses, const fs_model *model)
{
    fs_arena scratch = {0};
    bool done = lay_out_with(stresses, model, &scratch) &&
                FS_NEW(&stresses->arena, stresses->nodal, stresses->nodal_count) &&
                FS_NEW(&stresses->arena, stresses->ranges, stresses->nodal_count) &&
                FS_NEW(&stresses->arena, stresses->elements, model->element_count);
    fs_arena_clear(&scratch);
    return done;
}

/* One element in one case. */
typedef struct {
    fs_space space;
    fs_solid solid;
    double r[FS_MAX_SOLID_SIZE], dT, noise;
} element_state;

static void gather(const fs_stresses *stresses, const fs_solution *solution, int load_case, int e,
                   element_state *state)
{
    const fs_model *model = solution->model;
    const fs_element *element = &model->elements[e];
    int axes[3], dimension = fs_element_axes(model->space, axes);
    fs_element_solid(model, element, &state->solid);
    state->space = fs_named_space(model);
    state->dT = stresses->loading.element_heat[e];
    double largest = 0;
    for (int a = 0; a < fs_solid_node_count(element->type); a++) {
        for (int i = 0; i < dimension; i++) {
            double u = solution->responses[load_case].displacement[element->nodes[a]][axes[i]];
            state->r[a * dimension + i] = u;
            largest = fmax(largest, fabs(u));
        }
    }
    state->noise = ROUND_OFF * element->E *
                   (largest / fs_solid_extent(&state->solid) + fabs(element->alpha * state->dT));
}

static void swap(double *values, int i, int j)
{
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
}

/* In the x-z plane an element's y is the global z. */
static void to_global_components(fs_space space, double values[FS_COMPONENTS])
{
    if (space == FS_PLANE_XZ) {
        swap(values, FS_YY, FS_ZZ);
        swap(values, FS_XY, FS_ZX);
    }
}

static void evaluate(const element_state *state, int node, double *strain, double *stress)
{
    fs_solid_stress(&state->solid, state->r, state->dT, node, strain, stress);
    to_global_components(state->space, strain);
    to_global_components(state->space, stress);
}

static void add_to_node(fs_nodal_stress *nodal, struct fs_stress_range *range, const double *stress)
{
    for (int i = 0; i < FS_COMPONENTS; i++) {
        nodal->stress[i] += stress[i];
        range->low[i] = nodal->count ? fmin(range->low[i], stress[i]) : stress[i];
        range->high[i] = nodal->count ? fmax(range->high[i], stress[i]) : stress[i];
    }
    nodal->count++;
}

static void add_element(fs_stresses *stresses, const fs_element *element, int e, const element_state *state)
{
    fs_element_stress *centroid = &stresses->elements[e];
    evaluate(state, FS_CENTROID, centroid->strain, centroid->stress);
    for (int a = 0; a < fs_solid_node_count(element->type); a++) {
        int index = stresses->nodal_of[e][a];
        fs_nodal_stress *nodal = &stresses->nodal[index];
        if (nodal->count == 0)
            *nodal = (fs_nodal_stress){.node = element->nodes[a], .element = e};
        double strain[FS_COMPONENTS], stress[FS_COMPONENTS];
        evaluate(state, a, strain, stress);
        add_to_node(nodal, &stresses->ranges[index], stress);
    }
}

/* Equilibrium carries the worst element's round-off through the body, and soft parts take less of it.
 * Returns it per unit of E. */
static double strain_noise(const fs_stresses *stresses, const fs_model *model, double noise)
{
    double largest = 0, stiffest = 0;
    for (int i = 0; i < stresses->nodal_count; i++) {
        const struct fs_stress_range *range = &stresses->ranges[i];
        for (int c = 0; c < FS_COMPONENTS; c++)
            largest = fmax(largest, fmax(-range->low[c], range->high[c]));
        stiffest = fmax(stiffest, model->elements[stresses->nodal[i].element].E);
    }
    if (largest > noise)
        noise = fmin(fmax(noise, 10 * ROUND_OFF * largest), MOST_NOISE * largest);
    return noise / stiffest;
}

static void finish_element(fs_element_stress *centroid, double E, double noise)
{
    centroid->noise = E * noise;
    for (int i = 0; i < FS_COMPONENTS; i++) {
        centroid->stress[i] = fs_without_noise(centroid->stress[i], centroid->noise);
        centroid->strain[i] = fs_without_noise(centroid->strain[i], noise);
    }
    centroid->mises = fs_without_noise(fs_von_mises(centroid->stress), centroid->noise);
}

static void finish_node(fs_nodal_stress *nodal, const struct fs_stress_range *range, double E, double noise)
{
    nodal->noise = E * noise;
    for (int i = 0; i < FS_COMPONENTS; i++) {
        nodal->stress[i] = fs_without_noise(nodal->stress[i] / nodal->count, nodal->noise);
        nodal->spread =
            fmax(nodal->spread, fs_without_noise(range->high[i] - range->low[i], 2 * nodal->noise));
    }
    nodal->mises = fs_without_noise(fs_von_mises(nodal->stress), nodal->noise);
}

fs_status fs_stresses_fill(fs_stresses *stresses, const fs_solution *solution, int load_case)
{
    const fs_model *model = solution->model;
    if (!stresses->elements && !lay_out(stresses, model))
        return FS_NO_MEMORY;
    fs_status status = fs_loading_fill(&stresses->loading, model, load_case);
    if (status != FS_OK)
        return status;
    for (int i = 0; i < stresses->nodal_count; i++)
        stresses->nodal[i].count = 0;
    double worst = 0;
    for (int e = 0; e < model->element_count; e++) {
        element_state state;
        gather(stresses, solution, load_case, e, &state);
        add_element(stresses, &model->elements[e], e, &state);
        worst = fmax(worst, state.noise);
    }
    double noise = strain_noise(stresses, model, worst);
    for (int e = 0; e < model->element_count; e++)
        finish_element(&stresses->elements[e], model->elements[e].E, noise);
    for (int i = 0; i < stresses->nodal_count; i++) {
        fs_nodal_stress *nodal = &stresses->nodal[i];
        finish_node(nodal, &stresses->ranges[i], model->elements[nodal->element].E, noise);
    }
    return FS_OK;
}

void fs_stresses_clear(fs_stresses *stresses)
{
    fs_loading_clear(&stresses->loading);
    fs_arena_clear(&stresses->arena);
    *stresses = (fs_stresses){0};
}

/* Zienkiewicz and Zhu's estimate, with the nodal solution standing in for the true stress. */
fs_mesh_error fs_estimate_error(const fs_stresses *stresses, const fs_solution *solution, int load_case)
{
    const fs_model *model = solution->model;
    fs_mesh_error error = {0, -1};
    double energy = 0, error_energy = 0, worst = 0;
    for (int e = 0; e < model->element_count; e++) {
        element_state state;
        gather(stresses, solution, load_case, e, &state);
        double own[FS_MAX_SOLID_NODES][FS_COMPONENTS], difference[FS_MAX_SOLID_NODES][FS_COMPONENTS];
        for (int a = 0; a < fs_solid_node_count(state.solid.type); a++) {
            const fs_nodal_stress *nodal = &stresses->nodal[stresses->nodal_of[e][a]];
            double strain[FS_COMPONENTS];
            evaluate(&state, a, strain, own[a]);
            for (int i = 0; i < FS_COMPONENTS; i++)
                difference[a][i] = fs_without_noise(own[a][i] - nodal->stress[i], 2 * nodal->noise);
        }
        double share = fs_solid_energy(&state.solid, difference);
        energy += fs_solid_energy(&state.solid, own);
        error_energy += share;
        if (share > worst) {
            worst = share;
            error.element = e;
        }
    }
    if (error_energy > 0)
        error.share = sqrt(error_energy / (energy + error_energy));
    return error;
}

const char *fs_stress_name(int shown)
{
    static const char *const names[FS_SHOWN_STRESSES] = {"σx",  "σy",    "σz", "τxy", "τyz",
                                                         "τzx", "mises", "σ1", "σ2",  "σ3"};
    return names[shown];
}

void fs_shown_stresses(const double stress[FS_COMPONENTS], double noise, double shown[FS_SHOWN_STRESSES])
{
    for (int i = 0; i < FS_COMPONENTS; i++)
        shown[i] = stress[i];
    shown[FS_MISES] = fs_von_mises(stress);
    fs_principal_stresses(stress, &shown[FS_SIGMA_1]);
    for (int i = FS_MISES; i < FS_SHOWN_STRESSES; i++)
        shown[i] = fs_without_noise(shown[i], noise);
}
