#include "review/leaning.h"

#include "base/numeric.h"
#include "base/text.h"
#include "model/doubt.h"
#include "review/readings.h"

#include <math.h>
#include <stdlib.h>

static const double MOST_LEAN = 0.0875; /* the sine of 5°; whoever leans a member further means it */
static const double PLUMB = 1e-6;
static const double LEAST_TURN = 10; /* degrees */
static const double SAME = 0.01;     /* two properties within this share of each other */

static bool differ(double a, double b)
{
    return fabs(a - b) > SAME * fmax(a, b);
}

static bool is_released_unequally(unsigned released)
{
    return FS_HAS(released, FS_V) != FS_HAS(released, FS_W) ||
           FS_HAS(released, FS_PHI_Y) != FS_HAS(released, FS_PHI_Z);
}

/* True if the member acts otherwise in its two planes of bending. */
static bool has_two_ways(const fs_beam *beam)
{
    if (is_released_unequally(beam->released[0]) || is_released_unequally(beam->released[1]))
        return true;
    if (!fs_beam_needs(beam, FS_PHI_Y) && !fs_beam_needs(beam, FS_PHI_Z))
        return false;
    for (int end = 0; end < 2; end++) {
        fs_section section = fs_beam_section_at(beam, end * beam->length);
        if (differ(section.Iy, section.Iz) || differ(section.Asy, section.Asz))
            return true;
    }
    return false;
}

static bool follows_local_axes(const fs_load *load)
{
    const fs_load_kind_info *kind = fs_load_kind_of(load->kind);
    if (kind->acts_on != FS_ON_MEMBER ||
        !(kind->is_heat || (kind->has_position && load->axes == FS_LOCAL_AXES)))
        return false;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (d != FS_U && d != FS_PHI_X && (load->value[d] != 0 || load->value2[d] != 0))
            return true;
    return false;
}

static bool has_own_y_axis(const fs_input *input, const fs_member *member)
{
    static const char *const columns[] = {"point", "yx", "yy", "yz"};
    for (int i = 0; i < FS_COUNT(columns); i++)
        if (fs_input_origin(input, member->place, columns[i]).given)
            return true;
    return false;
}

static double roll_of(const fs_input *input, const fs_member *member)
{
    fs_origin roll = fs_input_origin(input, member->place, "roll");
    return roll.given ? roll.value : 0;
}

/* The sine of the member's angle from the vertical. */
static double lean_of(const fs_member *member, const double down[3])
{
    double across[3];
    fs_cross(member->axes.R[0], down, across);
    return fs_norm(across);
}

/* From a plumb member's y* to this one's: 0 to 180 degrees. */
static double turn_of(const fs_member *member, const fs_axes *plumb)
{
    double cosine = fs_dot(member->axes.R[1], plumb->R[1]), sine = fs_dot(member->axes.R[1], plumb->R[2]);
    return fabs(atan2(sine, cosine)) * 180 / M_PI;
}

/* A roll may have been typed to undo the turn; but not if plumb members have it too. */
static bool plumb_members_are_rolled(const fs_input *input, const double down[3])
{
    const fs_model *model = fs_input_model(input);
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++)
        if (lean_of(member, down) < PLUMB && roll_of(input, member) != 0)
            return true;
    return false;
}

/* The axes that the member would have if it were plumb. */
static fs_axes plumb_axes(const fs_model *model, const fs_member *member, double roll, const double down[3])
{
    double way = copysign(1, fs_dot(member->axes.R[0], down));
    return fs_default_axes((double[]){way * down[0], way * down[1], way * down[2]}, roll, model->y_is_up);
}

/* The first of the members whose section is turned, and how many they are. */
typedef struct {
    const fs_member *first;
    fs_axes plumb;
    int count;
} finding;

static void tell_of(const fs_model *model, const finding *found, bool is_sure, const double down[3],
                    fs_log *log)
{
    if (found->count == 0)
        return;
    const fs_member *first = found->first;
    double y[3];
    for (int i = 0; i < 3; i++)
        y[i] = fs_without_noise(found->plumb.R[1][i], 1e-9);
    char text[768] = "";
    fs_append(text, sizeof text,
              "member %s is nearly vertical (1 in %.0f off), so its default axes follow its lean and turn "
              "its section by %.0f° from a plumb member's%s; to keep a plumb member's axes, type %.3g, %.3g, "
              "%.3g in the columns yx, yy, yz, and no roll",
              first->id, 1 / lean_of(first, down), turn_of(first, &found->plumb),
              fs_others_alike(found->count, "member").text, y[0], y[1], y[2]);
    if (is_sure)
        fs_warn_of_doubt(log, model->silenced, FS_DOUBT_LEANING, first->place, "%s", text);
    else
        fs_note(log, first->place, "%s", text);
}

static void warn_of_leaning(const fs_input *input, const bool *has_local_load, fs_log *log)
{
    const fs_model *model = fs_input_model(input);
    double down[3];
    fs_model_down(model, down);
    finding plain = {0}, rolled = {0};
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        if (lean_of(member, down) > MOST_LEAN || lean_of(member, down) == 0)
            continue;
        double roll = roll_of(input, member);
        fs_axes plumb = plumb_axes(model, member, roll, down);
        /* Half a turn leaves a section as it was, but reverses a local load or an eccentricity. */
        double turn = turn_of(member, &plumb);
        bool has_sides = has_local_load[m] || fs_is_eccentric(member);
        bool has_planes = has_two_ways(&member->beam) || fs_beam_has_bed(&member->beam);
        bool matters = turn > LEAST_TURN && (has_sides || (turn < 180 - LEAST_TURN && has_planes));
        finding *found = roll == 0 ? &plain : &rolled;
        if (matters && !has_own_y_axis(input, member) && found->count++ == 0)
            *found = (finding){member, plumb, 1};
    }
    tell_of(model, &plain, true, down, log);
    tell_of(model, &rolled, rolled.count > 0 && plumb_members_are_rolled(input, down), down, log);
}

fs_status fs_review_leaning(const fs_input *input, fs_log *log)
{
    const fs_model *model = fs_input_model(input);
    if (model->space != FS_SPACE || model->member_count == 0)
        return FS_OK;
    bool *has_local_load = calloc((size_t)model->member_count, sizeof *has_local_load);
    if (!has_local_load)
        return FS_NO_MEMORY;
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++)
        if (follows_local_axes(load))
            has_local_load[load->target] = true;
    warn_of_leaning(input, has_local_load, log);
    free(has_local_load);
    return FS_OK;
}
