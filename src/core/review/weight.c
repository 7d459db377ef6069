#include "review/weight.h"

#include "base/text.h"
#include "model/doubt.h"
#include "review/readings.h"

#include <math.h>

/* In multiples of g. Sideways, a notional load may be a two-hundredth of the weight. */
static const double LEAST_VERTICAL = 0.02, LEAST_SIDEWAYS = 0.002, MOST = 50;
static const double LEAST_USUAL = 0.8, MOST_USUAL = 2; /* gravity with a load factor */

bool fs_is_weight(const fs_load *load)
{
    return fs_load_kind_of(load->kind)->is_weight && !load->is_sway && fs_norm(load->value) > 0;
}

int fs_main_axis(const double vector[3])
{
    int largest = 0;
    for (int axis = 1; axis < 3; axis++)
        if (fabs(vector[axis]) >= fabs(vector[largest]))
            largest = axis;
    return largest;
}

double fs_largest_weight(const fs_model *model)
{
    double largest = 0;
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++)
        if (fs_is_weight(load))
            largest = fmax(largest, fs_norm(load->value));
    return largest;
}

double fs_in_gravities(const fs_model *model, double acceleration)
{
    return acceleration * fs_unit_sizes_of(model).length / FS_GRAVITY_IN_SI;
}

fs_weight_origin fs_origin_of_weight(const fs_input *input, const fs_load *load)
{
    const fs_model *model = fs_input_model(input);
    int axis = fs_main_axis(load->value);
    fs_origin origin =
        fs_input_origin(input, load->place, fs_load_value_name(load->kind, model->space, axis));
    /* The reader has moved a self weight into its component, and left its own column as if empty. */
    fs_place factor = fs_input_origin(input, load->place, "self weight").place;
    bool is_factor = origin.given && factor.sheet && factor.column == origin.place.column;
    return (fs_weight_origin){origin.given ? origin.place : load->place, fs_as_typed(origin), is_factor};
}

static bool is_usual(double gravities)
{
    return gravities >= LEAST_USUAL && gravities <= MOST_USUAL;
}

static bool is_vertical(const fs_model *model, const fs_load *load)
{
    double down[3];
    fs_model_down(model, down);
    return down[fs_main_axis(load->value)] != 0;
}

/* `has_usual`: some other load is plain gravity, beside which 1 m/s² is an earthquake's and not a factor. */
static bool is_doubtful(const fs_input *input, const fs_load *load, double gravities, bool has_usual)
{
    const fs_model *model = fs_input_model(input);
    if (is_usual(gravities))
        return false;
    if (gravities < LEAST_SIDEWAYS || gravities > MOST)
        return true;
    if (!is_vertical(model, load))
        return false;
    if (gravities < LEAST_VERTICAL)
        return true;
    double typed = fabs(fs_origin_of_weight(input, load).typed);
    if (typed < MOST_USUAL)
        return fabs(typed - 1) < 1e-9 && !has_usual;
    return fs_likely_readings(model, FS_GRAVITY, typed).text[0] != '\0';
}

static void warn_of_gravity(const fs_input *input, const fs_load *load, fs_others others, fs_log *log)
{
    const fs_model *model = fs_input_model(input);
    fs_weight_origin origin = fs_origin_of_weight(input, load);
    double gravities = fs_in_gravities(model, fs_norm(load->value));
    fs_unit_advice advice = {"self weight is a factor on 9.81 m/s², so 1 is the structure's own weight"};
    if (!origin.is_factor)
        advice = fs_advise_on_unit(model, FS_GRAVITY, origin.typed);
    fs_warn_of_doubt(log, model->silenced, FS_DOUBT_GRAVITY, origin.place,
                     "this acceleration is %s %s/s², which is %.3g times gravity%s; %s",
                     fs_format_rounded(fs_norm(load->value)).text, model->length_unit, gravities, others.text,
                     advice.text);
}

void fs_review_gravity(const fs_input *input, fs_log *log)
{
    const fs_model *model = fs_input_model(input);
    const fs_load *end = model->loads + model->load_count, *first = NULL;
    double per_unit = fs_in_gravities(model, 1);
    bool has_usual = false;
    for (const fs_load *load = model->loads; load < end; load++)
        has_usual |= fs_is_weight(load) && is_usual(per_unit * fs_norm(load->value));
    int rows = 0, last_row = -1;
    for (const fs_load *load = model->loads; load < end; load++) {
        if (!fs_is_weight(load) || load->place.row == last_row ||
            !is_doubtful(input, load, per_unit * fs_norm(load->value), has_usual))
            continue;
        last_row = load->place.row; /* a row that names a group gives many loads */
        if (rows++ == 0)
            first = load;
    }
    if (first)
        warn_of_gravity(input, first, fs_others_alike(rows, "row"), log);
}
