/* Self weight and vibration must not leave out a mass in silence. An explicit density of 0 is taken as meant.
 */
#include "input/tables/reader.h"

typedef struct {
    int with, without;
    const char *noun, *id; /* of the first without */
} densities;

static densities count_densities(const fs_input *input)
{
    densities count = {0};
    const fs_ids *kinds[] = {&input->members, &input->elements};
    for (int k = 0; k < FS_COUNT(kinds); k++)
        for (const fs_defined_id *item = kinds[k]->items; item < kinds[k]->items + kinds[k]->count; item++) {
            count.with += item->has_density;
            if (!item->has_density && count.without++ == 0) {
                count.noun = kinds[k]->noun;
                count.id = item->id;
            }
        }
    return count;
}

static void warn_of_missing(fs_log *log, fs_place place, const densities *count, const char *lacking)
{
    if (count->without == 1)
        fs_warning(log, place, "%s '%s' has no density, and so no %s; give it one, or 0 if that is meant",
                   count->noun, count->id, lacking);
    else if (count->without > 1)
        fs_warning(log, place,
                   "%s '%s' and %d more have no density, and so no %s; give them one, or 0 if that is meant",
                   count->noun, count->id, count->without - 1, lacking);
}

static const fs_node *first_nodal_mass(const fs_model *model)
{
    for (const fs_node *node = model->nodes; node < model->nodes + model->node_count; node++)
        if (node->mass > 0)
            return node;
    return NULL;
}

static const fs_load *first_self_weight(const fs_model *model)
{
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++)
        if (load->kind == FS_ALL_WEIGHT && fs_norm(load->value) > 0)
            return load;
    return NULL;
}

static void check_self_weight(fs_log *log, const fs_load *weight, const densities *count, const fs_node *mass)
{
    if (count->with == 0)
        fs_error(log, weight->place,
                 "gravity loads by density, and nothing has one; give density or unit weight in Materials or "
                 "Members");
    else
        warn_of_missing(log, weight->place, count, "weight");
    if (mass)
        fs_warning(log, weight->place,
                   "gravity loads by density only, and not the mass at node '%s' or any other; "
                   "add such weights as forces",
                   mass->id);
}

void fs_check_masses(fs_input *input)
{
    const fs_model *model = &input->model;
    const fs_load *weight = first_self_weight(model);
    const fs_node *mass = first_nodal_mass(model);
    densities count = count_densities(input);
    if (weight)
        check_self_weight(input->log, weight, &count, mass);
    if (!fs_analysis_of(model->analysis)->vibrates)
        return;
    if (!fs_add_masses_of_loads(input) && count.with == 0 && !mass)
        fs_error(input->log, model->analysis_place,
                 "modal analysis needs mass; give density to members, or mass to nodes, or in Cases the "
                 "share of a case's loads that is mass");
    else
        warn_of_missing(input->log, model->analysis_place, &count, "mass");
}
