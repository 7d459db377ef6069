/* q, self weight and p on a panel act downward, whichever axis that is. */
#include "base/numeric.h"
#include "input/tables/reader.h"
#include "model/doubt.h"

#include <math.h>

#define UPRIGHT 0.9999 /* the cosine of about 1° */
#define ROUND_OFF 1e-12

/* `along_x` is the first of the three components that `column` stands for. */
static void turn_downward(const fs_model *model, fs_record *record, fs_column_id column, fs_column_id along_x,
                          double size)
{
    if (!fs_given(record, column))
        return;
    double down[3];
    fs_model_down(model, down);
    int axis = down[FS_V] != 0 ? FS_V : FS_W;
    fs_column_id component = along_x + axis;
    if (fs_number_in(record, component) == 0) {
        fs_record_move(record, column, component, size * down[axis]);
        return;
    }
    if (fs_number_in(record, column) != 0)
        fs_record_warning(
            record, column,
            "%s is not read, as this row gives %s, which is used instead; give each load a row of its own",
            fs_record_name(record, column), fs_record_name(record, component));
    fs_record_drop(record, column);
}

void fs_settle_downward_loads(const fs_input *input, fs_record *record)
{
    if (fs_given(record, FS_COL_PANEL)) {
        turn_downward(&input->model, record, FS_COL_Q, FS_COL_PX, 1);
        turn_downward(&input->model, record, FS_COL_P, FS_COL_PX, 1);
        return;
    }
    bool has_q = fs_number_in(record, FS_COL_Q) != 0 || fs_number_in(record, FS_COL_Q2) != 0;
    if (has_q && fs_choice_in(record, FS_COL_AXES) == FS_LOCAL_AXES)
        fs_record_error(record, FS_COL_AXES,
                        "q acts downward, and cannot be local; for a load across the member, use %s",
                        fs_record_name(record, input->model.space == FS_PLANE_XY ? FS_COL_QY : FS_COL_QZ));
    if (fs_number_in(record, FS_COL_SELF_WEIGHT) != 0 && fs_gravity(input) == 0)
        fs_record_error(record, FS_COL_SELF_WEIGHT,
                        "self weight needs units; set force and length in Settings");
    turn_downward(&input->model, record, FS_COL_Q, FS_COL_QX, 1);
    turn_downward(&input->model, record, FS_COL_Q2, FS_COL_QX2, 1);
    turn_downward(&input->model, record, FS_COL_SELF_WEIGHT, FS_COL_GX,
                  fs_gravity(input) > 0 ? fs_gravity(input) : 1);
}

double fs_downward_part(const fs_model *model, const fs_load *load, const double value[3])
{
    double down[3];
    fs_model_down(model, down);
    if (!fs_load_kind_of(load->kind)->has_position || load->axes == FS_GLOBAL_AXES)
        return fs_dot(value, down);
    const fs_axes *axes = &model->members[load->target].axes;
    fs_to_local(axes, down, down, 3);
    if (load->axes == FS_LOCAL_AXES)
        return fs_without_noise(fs_dot(value, down), ROUND_OFF * fs_norm(value));
    double in_plan = hypot(down[FS_V], down[FS_W]);
    fs_model_down(model, down);
    return fs_dot(value, down) * fs_without_noise(in_plan, ROUND_OFF);
}

void fs_survey_q(fs_q_survey *survey, fs_input *input, double q, fs_place place, int first_load)
{
    fs_model *model = &input->model;
    if (q > 0 && !model->first_q.sheet)
        model->first_q = place;
    if (q < 0 && !survey->negative.sheet)
        survey->negative = place;
    double down[3];
    fs_model_down(model, down);
    int members = 0, upright = 0;
    for (const fs_load *load = model->loads + first_load; load < model->loads + model->load_count; load++) {
        if (load->kind != FS_MEMBER_LINE)
            continue;
        members++;
        upright += fabs(fs_dot(model->members[load->target].axes.R[0], down)) > UPRIGHT;
    }
    survey->members += members;
    if (members > 0 && upright == members && !survey->on_upright.sheet)
        survey->on_upright = place;
}

void fs_warn_of_q(const fs_q_survey *survey, const fs_input *input)
{
    const fs_model *model = &input->model;
    if (survey->negative.sheet && !model->first_q.sheet)
        fs_warn_of_doubt(input->log, model->silenced, FS_DOUBT_UP, survey->negative,
                         "q is positive downward, and every q here is negative, so they all act upward; drop "
                         "the minus signs");
    else if (survey->on_upright.sheet &&
             survey->members < model->member_count) /* on all, it is their weight */
        fs_warn_of_doubt(input->log, model->silenced, FS_DOUBT_UP, survey->on_upright,
                         "q acts downward, and so along this upright member; for a load across it, use qx");
}
