#include "steps/values/scope.h"

enum { MOST_PARTS = 36, MOST_LOADS = 2000 };

static bool has_only_plane_triangles(const fs_model *model)
{
    for (int e = 0; e < model->element_count; e++)
        if (model->elements[e].type != FS_T3 || model->state == FS_AXISYMMETRIC)
            return false;
    return true;
}

bool fs_is_small(const fs_model *model)
{
    return model->member_count + model->element_count <= MOST_PARTS && model->spring_count <= MOST_PARTS &&
           model->node_count <= 2 * MOST_PARTS && model->load_count <= MOST_LOADS &&
           has_only_plane_triangles(model);
}

bool fs_has_steps(const fs_model *model)
{
    return fs_is_small(model) || model->step_member_count > 0;
}

const char *fs_steps_advice(const fs_model *model)
{
    if (fs_is_small(model))
        return "The sheet Steps works this model as a hand calculation, in live formulas.";
    if (model->step_member_count > 0)
        return "The sheet Steps works the members named by the setting 'steps'.";
    if (model->member_count > 0)
        return "This model is too large for Steps. To see chosen members worked, list their ids in the "
               "setting 'steps' on the sheet Settings.";
    return "Steps is written only for a mesh of up to 36 T3 elements in plane stress or plane strain.";
}
