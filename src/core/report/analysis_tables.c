/* The tables of buckling, vibration and influence lines. */
#include "report/quantity.h"
#include "report/writers.h"
#include "solve/analysis/train.h"

#define SHAPE_NOISE 1e-9 /* of a mode's largest movement */

static bool want_mode(const fs_rows *rows, const fs_mode *mode)
{
    return mode->kind == FS_VIBRATION_MODE || fs_rows_want_case(rows, mode->load_case);
}

static void start_mode_row(fs_rows *rows, const fs_mode *mode)
{
    if (mode->kind == FS_BUCKLING_MODE)
        fs_rows_put_id(rows, rows->model->cases[mode->load_case].id);
    fs_rows_put(rows, fs_number(mode->number));
}

fs_status fs_write_buckling(fs_rows *rows)
{
    fs_rows_column(rows, "case", FS_LABEL);
    fs_rows_column(rows, "mode", FS_LABEL);
    fs_rows_column(rows, "factor", FS_PURE_NUMBER);
    fs_rows_end_header(rows);
    for (int i = 0; i < rows->solution->mode_count; i++) {
        const fs_mode *mode = &rows->solution->modes[i];
        if (mode->kind == FS_VIBRATION_MODE || !want_mode(rows, mode))
            continue;
        start_mode_row(rows, mode);
        fs_rows_put(rows, fs_number(mode->value));
        fs_rows_end_row(rows);
    }
    return rows->status;
}

fs_status fs_write_modes(fs_rows *rows)
{
    static const char *const names[2][3] = {{"mass x", "mass y", "mass z"}, {"sum x", "sum y", "sum z"}};
    unsigned axes = fs_space_directions(rows->model->space);
    fs_rows_column(rows, "mode", FS_LABEL);
    fs_rows_column(rows, "frequency", FS_FREQUENCY);
    fs_rows_column(rows, "period", FS_PERIOD);
    for (int i = 0; i < 6; i++)
        if (FS_HAS(axes, i % 3))
            fs_rows_column(rows, names[i / 3][fs_named_direction(rows->model, i % 3)], FS_PURE_NUMBER);
    fs_rows_end_header(rows);
    double sum[3] = {0};
    for (int m = 0; m < rows->solution->mode_count && fs_analysis_of(rows->model->analysis)->vibrates; m++) {
        const fs_mode *mode = &rows->solution->modes[m];
        start_mode_row(rows, mode);
        fs_rows_put(rows, fs_number(mode->value));
        fs_rows_put(rows, fs_number(1 / mode->value));
        for (int axis = 0; axis < 3; axis++)
            sum[axis] += mode->mass_share[axis];
        for (int i = 0; i < 6; i++)
            if (FS_HAS(axes, i % 3))
                fs_rows_put_number(rows, i < 3 ? mode->mass_share[i] : sum[i - 3], SHAPE_NOISE);
        fs_rows_end_row(rows);
    }
    return rows->status;
}

fs_status fs_write_mode_shapes(fs_rows *rows)
{
    const fs_model *model = rows->model;
    if (fs_analysis_of(model->analysis)->buckles)
        fs_rows_column(rows, "case", FS_LABEL);
    fs_rows_column(rows, "mode", FS_LABEL);
    fs_rows_column(rows, "node", FS_LABEL);
    fs_rows_direction_columns(rows, fs_displacement_name, FS_PURE_NUMBER, FS_PURE_NUMBER);
    fs_rows_end_header(rows);
    double rotation_noise = SHAPE_NOISE / fs_model_size(model);
    for (int i = 0; i < rows->solution->mode_count; i++) {
        const fs_mode *mode = &rows->solution->modes[i];
        for (int n = 0; n < model->node_count && want_mode(rows, mode); n++) {
            if (!fs_rows_want_item(rows, n))
                continue;
            start_mode_row(rows, mode);
            fs_rows_put_id(rows, model->nodes[n].id);
            fs_rows_put_vector(rows, mode->shape.displacement[n], mode->shape.undefined[n], SHAPE_NOISE,
                               rotation_noise);
            fs_rows_end_row(rows);
        }
    }
    return rows->status;
}

static double sign_of(const fs_model *model, const fs_influence *influence)
{
    fs_quantity list[FS_QUANTITIES];
    int count = fs_quantities(model, list);
    for (int i = 0; i < count && influence->member >= 0; i++)
        if (list[i].index == influence->direction)
            return list[i].sign;
    return 1;
}

static fs_measure measure_of(const fs_influence *influence)
{
    return influence->direction < FS_PHI_X ? FS_FORCE_VALUE : FS_MOMENT_VALUE;
}

static void start_line_header(fs_rows *rows)
{
    fs_rows_column(rows, "line", FS_LABEL);
    fs_rows_column(rows, "at", FS_POSITION);
}

static void start_line_row(fs_rows *rows, const fs_influence_line *line)
{
    const fs_influence *influence = &rows->model->influences[line->influence];
    fs_rows_put_id(rows, influence->id);
    fs_rows_put(rows, influence->member >= 0 ? fs_number(line->at) : fs_empty());
}

fs_status fs_write_influence_lines(fs_rows *rows)
{
    start_line_header(rows);
    fs_rows_column(rows, "member", FS_LABEL);
    fs_rows_column(rows, "position", FS_POSITION);
    fs_rows_column(rows, "distance", FS_POSITION);
    fs_rows_column(rows, "value", FS_MIXED);
    fs_rows_end_header(rows);
    for (int i = 0; i < rows->solution->influence_line_count; i++) {
        const fs_influence_line *line = &rows->solution->influence_lines[i];
        const fs_influence *influence = &rows->model->influences[line->influence];
        double scale = fs_shown(rows->model, measure_of(influence), sign_of(rows->model, influence));
        for (const fs_ordinate *point = line->ordinates; point < line->ordinates + line->count; point++) {
            start_line_row(rows, line);
            fs_rows_put_id(rows, rows->model->members[point->member].id);
            fs_rows_put(rows, fs_number(point->position));
            fs_rows_put(rows, fs_number(point->distance));
            fs_rows_put_number(rows, scale * point->value, 0);
            fs_rows_end_row(rows);
        }
    }
    return rows->status;
}

static void put_extreme(fs_rows *rows, const fs_influence *influence, double value, double head)
{
    fs_rows_put(rows, fs_number(fs_shown(rows->model, measure_of(influence), value)));
    fs_rows_put_if(rows, fs_train_of(rows->model, influence) != NULL, fs_number(head));
}

/* Which of the row's two extremes is the worst of the whole member. */
static fs_value worst_of(const fs_influence_line *line, double sign)
{
    bool min = line->is_worst[sign < 0], max = line->is_worst[sign > 0];
    return min || max ? fs_text(min && max ? "min and max" : min ? "min" : "max") : fs_empty();
}

fs_status fs_write_moving_loads(fs_rows *rows)
{
    const fs_model *model = rows->model;
    bool has_lanes = false, seeks_worst = false;
    for (int i = 0; i < model->influence_count; i++) {
        has_lanes |= model->influences[i].has_lane;
        seeks_worst |= model->influences[i].seeks_worst;
    }
    start_line_header(rows);
    fs_rows_column(rows, "train", FS_LABEL);
    fs_rows_column(rows, "min", FS_MIXED);
    fs_rows_column(rows, "min at", FS_POSITION);
    fs_rows_column(rows, "max", FS_MIXED);
    fs_rows_column(rows, "max at", FS_POSITION);
    if (has_lanes)
        fs_rows_column(rows, "lane", FS_MIXED);
    if (seeks_worst)
        fs_rows_column(rows, "worst", FS_LABEL);
    fs_rows_end_header(rows);
    for (int i = 0; i < rows->solution->influence_line_count; i++) {
        const fs_influence_line *line = &rows->solution->influence_lines[i];
        const fs_influence *influence = &model->influences[line->influence];
        if (!fs_has_moving_load(influence))
            continue;
        const fs_train *train = fs_train_of(model, influence);
        fs_extremes e = fs_signed_extremes(line->moving, sign_of(model, influence), 0);
        start_line_row(rows, line);
        if (train)
            fs_rows_put_id(rows, train->id);
        else
            fs_rows_put(rows, fs_empty());
        put_extreme(rows, influence, e.min, e.min_at);
        put_extreme(rows, influence, e.max, e.max_at);
        if (has_lanes)
            fs_rows_put_if(rows, influence->has_lane, fs_number(influence->lane));
        if (seeks_worst)
            fs_rows_put(rows, worst_of(line, sign_of(model, influence)));
        fs_rows_end_row(rows);
    }
    return rows->status;
}
