#include "model/model.h"

#include <math.h>

void fs_model_down(const fs_model *model, double down[3])
{
    bool along_y = model->space == FS_PLANE_XY || model->y_is_up;
    down[0] = down[1] = down[2] = 0;
    down[along_y ? FS_V : FS_W] = model->space == FS_PLANE_XZ ? 1 : -1;
}

int fs_element_axes(fs_space space, int axes[3])
{
    axes[0] = FS_U;
    axes[1] = space == FS_PLANE_XZ ? FS_W : FS_V;
    axes[2] = space == FS_PLANE_XZ ? FS_V : FS_W;
    return space == FS_SPACE ? 3 : 2;
}

void fs_element_solid(const fs_model *model, const fs_element *element, fs_solid *solid)
{
    int axes[3], dimension = fs_element_axes(model->space, axes);
    *solid = (fs_solid){.type = element->type,
                        .state = dimension == 3 ? FS_THREE_DIMENSIONAL : model->state,
                        .E = element->E,
                        .nu = element->nu,
                        .alpha = element->alpha,
                        .density = element->density,
                        .thickness = element->thickness};
    for (int n = 0; n < fs_solid_node_count(element->type); n++)
        for (int i = 0; i < dimension; i++)
            solid->x[n][i] = model->nodes[element->nodes[n]].x[axes[i]];
}

double fs_panel_exposure(const fs_panel *panel, int axis)
{
    return panel->is_projected ? fabs(panel->normal[axis]) : 1;
}

bool fs_has_true_area(const fs_member *member)
{
    return !member->lacks_E && (member->beam.section.A > 0 || member->beam.profile);
}

bool fs_has_springs_or_beds(const fs_model *model)
{
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            if (model->nodes[n].spring[d] > 0)
                return true;
    return model->spring_count > 0 || fs_has_beds(model);
}

bool fs_has_one_way_members(const fs_model *model)
{
    for (int m = 0; m < model->member_count; m++)
        if (model->members[m].only != FS_BOTH_WAYS)
            return true;
    return false;
}

bool fs_has_one_way_supports(const fs_model *model)
{
    for (int s = 0; s < model->spring_count; s++)
        if (model->springs[s].only != FS_BOTH_WAYS)
            return true;
    for (int n = 0; n < model->node_count; n++)
        if (model->nodes[n].lift_sign != 0)
            return true;
    return false;
}

bool fs_has_one_way_parts(const fs_model *model)
{
    return fs_has_one_way_members(model) || fs_has_one_way_supports(model);
}

bool fs_has_kept_lengths(const fs_model *model)
{
    for (int m = 0; m < model->member_count; m++)
        if (model->members[m].beam.keeps_length)
            return true;
    return false;
}

bool fs_has_beds(const fs_model *model)
{
    for (int m = 0; m < model->member_count; m++)
        if (fs_beam_has_bed(&model->members[m].beam))
            return true;
    return false;
}

bool fs_case_governs(const fs_model *model, int load_case)
{
    return model->cases[load_case].is_combination == model->cases[model->case_count - 1].is_combination;
}

int fs_set_count(const fs_model *model)
{
    return model->set_count > 0 ? model->set_count : 1;
}

double fs_factor_on(const fs_model *model, int load_case, int plain_case)
{
    const fs_case *whole = &model->cases[load_case];
    double factor = 0;
    for (const fs_term *term = whole->terms; term < whole->terms + whole->term_count; term++)
        if (term->load_case == plain_case)
            factor += term->factor;
    return factor;
}

const char *fs_case_kind(const fs_case *load_case)
{
    return load_case->is_combination ? "combination" : "case";
}

bool fs_node_is_supported(const fs_node *node)
{
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (node->spring[d] != 0)
            return true;
    return node->held != 0;
}

double fs_model_size(const fs_model *model)
{
    double box[3];
    for (int i = 0; i < 3; i++) {
        double low = INFINITY, high = -INFINITY;
        for (int n = 0; n < model->node_count; n++) {
            low = fmin(low, model->nodes[n].x[i]);
            high = fmax(high, model->nodes[n].x[i]);
        }
        box[i] = fmax(high - low, 0);
    }
    return fs_norm(box) > 0 ? fs_norm(box) : 1;
}
