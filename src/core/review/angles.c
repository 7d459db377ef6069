#include "review/angles.h"

#include "element/member/rolled.h"
#include "model/doubt.h"

#include <math.h>

static bool is_angle(const fs_member *member)
{
    return member->beam.fibres.shape.shape == FS_ANGLE;
}

/* A bar that only its own weight bends is left in peace. */
static const fs_member *first_bent_angle(const fs_model *model)
{
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++)
        if (is_angle(member) &&
            (fs_beam_needs(&member->beam, FS_PHI_Y) || fs_beam_needs(&member->beam, FS_PHI_Z)))
            return member;
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++) {
        const fs_load_kind_info *kind = fs_load_kind_of(load->kind);
        if (kind->acts_on == FS_ON_MEMBER && !kind->is_weight && !kind->is_heat &&
            is_angle(&model->members[load->target]))
            return &model->members[load->target];
    }
    return NULL;
}

fs_status fs_review_angles(const fs_input *input, fs_log *log)
{
    const fs_model *model = fs_input_model(input);
    const fs_member *member = first_bent_angle(model);
    if (member && model->space == FS_SPACE)
        fs_warn_of_doubt(
            log, model->silenced, FS_DOUBT_ANGLE, member->place,
            "member %s is an angle that bends: y* and z* are its principal axes, so its legs lie "
            "askew, and a roll of %.1f stands its long leg upright",
            member->id, fs_principal_angle(&member->beam.fibres.shape) * 180 / M_PI);
    else if (member)
        fs_warn_of_doubt(log, model->silenced, FS_DOUBT_ANGLE, member->place,
                         "member %s is an angle that bends: it is taken as held in the plane, with a leg in "
                         "it, and one that is free to move sideways deflects and is stressed more",
                         member->id);
    return FS_OK;
}
