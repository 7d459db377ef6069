#include "report/governing.h"

#include "base/text.h"
#include "report/governing_patterns.h"
#include "report/stresses.h"

#include <assert.h>
#include <stdlib.h>

static void enter_mises(fs_governing_search *search, double mises, const char *kind, const char *id)
{
    fs_governing *entry = fs_enter(search, FS_LARGEST_MISES, mises, 0);
    if (entry)
        fs_append(entry->where, sizeof entry->where, "%s %s", kind, id);
}

/* Over both the elements and the nodes. */
static fs_status enter_elements(fs_governing_search *search)
{
    const fs_model *model = search->model;
    fs_stresses stresses = {0};
    fs_status status = fs_stresses_fill(&stresses, search->solution, search->load_case);
    for (int i = 0; status == FS_OK && i < stresses.nodal_count; i++)
        enter_mises(search, stresses.nodal[i].mises, "node", model->nodes[stresses.nodal[i].node].id);
    for (int e = 0; status == FS_OK && e < model->element_count; e++)
        enter_mises(search, stresses.elements[e].mises, "element", model->elements[e].id);
    fs_stresses_clear(&stresses);
    return status;
}

static fs_status enter_case(fs_governing_search *search, const fs_forces *forces, fs_field *field)
{
    const fs_model *model = search->model;
    for (int n = 0; n < model->node_count; n++) {
        fs_enter_node(search, FS_LARGEST_DISPLACEMENT, n, fs_norm(forces->response->displacement[n]));
        if (fs_node_is_supported(&model->nodes[n]))
            fs_enter_node(search, FS_LARGEST_REACTION, n, fs_norm(forces->reaction[n]));
    }
    for (int column = 0; column < search->storeys.count; column++) {
        double drift[FS_DIRECTIONS];
        fs_column_drift(&search->storeys.columns[column], forces->response, drift);
        fs_enter_drift(search, column, drift);
    }
    for (int m = 0; m < model->member_count; m++) {
        if (!fs_member_field(forces, m, field))
            return FS_NO_MEMORY;
        double noise = fs_member_noise(forces, m, FS_MOVE(FS_U));
        fs_enter_forces(search, m, field);
        fs_enter_stresses(search, m, field, fs_noise_for_stress(forces, m));
        fs_enter_beds(search, m, field, noise);
        if (!fs_is_plain_rod(forces, m))
            fs_enter_movement(search, m, field, noise);
        fs_measure_from_chord(forces, &search->spans[m], m, field);
        fs_enter_deflection(search, m, field, noise);
    }
    return model->element_count > 0 ? enter_elements(search) : FS_OK;
}

static fs_status enter_cases(fs_governing_search *search, fs_noise *noises)
{
    fs_forces forces = {0};
    fs_field field = {0};
    fs_status status = FS_OK;
    for (int c = 0; c < search->model->case_count && status == FS_OK; c++) {
        if (!fs_case_governs(search->model, c))
            continue;
        status = fs_forces_fill(&forces, search->solution, c);
        search->load_case = c;
        search->noise = noises[c] = forces.noise;
        if (status == FS_OK)
            status = enter_case(search, &forces, &field);
    }
    fs_forces_clear(&forces);
    fs_field_clear(&field);
    return status;
}

static void enter_modes(fs_governing_search *search)
{
    const fs_solution *solution = search->solution;
    for (const fs_mode *mode = solution->modes; mode < solution->modes + solution->mode_count; mode++) {
        bool buckles = mode->kind == FS_BUCKLING_MODE;
        if (buckles && !fs_case_governs(search->model, mode->load_case))
            continue;
        search->load_case = mode->load_case;
        fs_governing *entry =
            fs_enter(search, buckles ? FS_LOWEST_BUCKLING_FACTOR : FS_LOWEST_FREQUENCY, mode->value, 0);
        if (entry)
            fs_append(entry->where, sizeof entry->where, "mode 1");
    }
}

/* Or the largest of some members' values would pass for the largest of all. */
static void mark_as_partial(const fs_model *model, fs_governing_values *values, fs_governing_kind kind,
                            int left_out)
{
    for (int set = 0; set <= model->set_count && left_out >= 0; set++) {
        fs_governing *value = &values->of_set[set][kind];
        fs_append(value->where, sizeof value->where, "; not known in %s", model->members[left_out].id);
    }
}

static void take_overall(const fs_model *model, fs_governing_values *values)
{
    for (fs_governing_kind kind = 0; kind < FS_GOVERNING_VALUES; kind++) {
        values->overall[kind] = (fs_governing){.load_case = -1};
        for (int set = 0; set <= model->set_count; set++) {
            const fs_governing *own = &values->of_set[set][kind];
            if (own->label && fs_governs_over(kind, own->value, &values->overall[kind], 0))
                values->overall[kind] = *own;
        }
    }
}

fs_status fs_find_governing(const fs_solution *solution, fs_governing_values *values)
{
    const fs_model *model = solution->model;
    assert(!values->of_set);
    values->of_set = calloc((size_t)model->set_count + 1, sizeof *values->of_set);
    fs_arena arena = {0};
    fs_governing_search search = {.solution = solution,
                                  .model = model,
                                  .values = values,
                                  .without_stress = -1,
                                  .spans = fs_find_spans(model, solution->trial, &arena)};
    fs_noise *noises;
    fs_status status = FS_NO_MEMORY;
    if (values->of_set && search.spans && fs_find_storeys(model, &arena, &search.storeys) &&
        FS_NEW(&arena, noises, model->case_count)) {
        status = enter_cases(&search, noises);
        if (status == FS_OK && solution->portions)
            status = fs_enter_patterns(&search, noises);
        enter_modes(&search);
        mark_as_partial(model, values, FS_LARGEST_STRESS, search.without_stress);
        mark_as_partial(model, values, FS_LARGEST_UTILISATION, search.without_stress);
        take_overall(model, values);
    }
    fs_arena_clear(&arena);
    return status == FS_OK && search.overflowed ? FS_OVERFLOW : status;
}

void fs_governing_clear(fs_governing_values *values)
{
    free(values->of_set);
    values->of_set = NULL;
}

fs_title fs_governing_title(const fs_model *model, int set)
{
    fs_title title = {"Governing values"};
    if (set < model->set_count)
        fs_append(title.text, sizeof title.text, " of %s",
                  model->sets[set][0] ? model->sets[set] : "the combinations in no set");
    return title;
}
