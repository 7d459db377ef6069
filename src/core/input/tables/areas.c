/* Members that do without an area: those that keep their length, and those of a straight beam that nothing
 * stretches. Whether one needs it after all shows only when the loads are read. */
#include "base/text.h"
#include "input/tables/reader.h"

#include <math.h>

/* Of a unit vector: a smaller component is rounding. */
static const double NEGLIGIBLE = 1e-9;

bool fs_nodes_are_in_line(const fs_input *input)
{
    const fs_model *model = &input->model;
    double axis[3] = {0}, line[3], across[3];
    for (int n = 1; n < model->node_count; n++)
        if (fs_line_between(input, 0, n, line) && fs_norm(line) > fs_norm(axis))
            for (int i = 0; i < 3; i++)
                axis[i] = line[i];
    for (int n = 1; n < model->node_count; n++) {
        fs_line_between(input, 0, n, line);
        fs_cross(axis, line, across);
        if (fs_norm(across) > NEGLIGIBLE * fs_dot(axis, axis))
            return false;
    }
    return true;
}

static bool has_part_along(const double axis[3], const double vector[3])
{
    return fabs(fs_dot(axis, vector)) > NEGLIGIBLE * fs_norm(vector);
}

/* Such a direction turns a force across the beam into one along it. */
static bool is_oblique(const double axis[3], const double direction[3])
{
    double across[3];
    fs_cross(axis, direction, across);
    return has_part_along(axis, direction) && fs_norm(across) > NEGLIGIBLE;
}

static bool has_oblique_support(const fs_model *model, const fs_node *node, const double axis[3])
{
    unsigned translations = fs_space_directions(model->space) & FS_TRANSLATIONS;
    if ((node->held & translations) == translations && !node->lift_sign)
        return false;
    fs_axes axes = node->support_axes ? *node->support_axes : fs_global_axes();
    for (int d = 0; d < 3; d++)
        if ((FS_HAS(node->held, d) || node->spring[d] > 0) && is_oblique(axis, axes.R[d]))
            return true;
    return false;
}

static bool load_stretches(const fs_model *model, const fs_load *load, const double axis[3])
{
    const fs_load_kind_info *kind = fs_load_kind_of(load->kind);
    if (load->kind == FS_SETTLEMENT) {
        const fs_axes *axes = model->nodes[load->target].support_axes;
        double moved[3] = {load->value[0], load->value[1], load->value[2]};
        if (axes)
            fs_to_global(axes, moved, moved, 3);
        return has_part_along(axis, moved);
    }
    if (kind->imposes_movement)
        return load->value[0] != 0;
    if (kind->has_position && load->axes == FS_LOCAL_AXES)
        return load->value[0] != 0 || load->value2[0] != 0;
    return has_part_along(axis, load->value) || has_part_along(axis, load->value2);
}

/* What may put an axial force into a straight beam, or NULL. */
static const char *cause_of_stretching(const fs_model *model)
{
    const double *axis = model->members[0].axes.R[0];
    for (int i = 0; i < model->load_count; i++)
        if (load_stretches(model, &model->loads[i], axis))
            return "a load acts along the beam";
    for (int i = 0; i < model->influence_count; i++)
        if (has_part_along(axis, model->influences[i].unit_load))
            return "the load of an influence line acts along the beam";
    for (int i = 0; i < model->node_count; i++)
        if (has_oblique_support(model, &model->nodes[i], axis))
            return "a support is at an angle to the beam";
    for (int i = 0; i < model->spring_count; i++)
        if (model->springs[i].k > 0 && is_oblique(axis, model->springs[i].along))
            return "a spring is at an angle to the beam";
    for (int i = 0; i < model->member_count; i++)
        if (fs_is_eccentric(&model->members[i]))
            return "a member lies off the line of the nodes";
    for (int i = 0; i < model->link_count; i++)
        if (model->links[i].type != FS_RIGID_LINK && is_oblique(axis, (double[]){1, 0, 0}))
            return "a link is at an angle to the beam";
    return model->element_count > 0 ? "the beam is not alone in the model" : NULL;
}

static void ask_for_area(fs_input *input, int index, const char *cause, bool for_mass)
{
    const fs_member *member = &input->model.members[index];
    char text[256] = "";
    if (!member->lacks_E)
        fs_append(text, sizeof text, "A is needed, as %s; give it, or width and depth", cause);
    else if (for_mass)
        fs_append(text, sizeof text, "A and E are needed, as %s; give both", cause);
    else
        fs_append(text, sizeof text, "EA is needed, as %s; give it, as a number or as rigid", cause);
    fs_log_once(input->log, FS_ERROR, input->areas[index].place, text);
}

static void refuse_mass_without_area(fs_input *input)
{
    fs_model *model = &input->model;
    bool all_have_mass = fs_analysis_of(model->analysis)->vibrates;
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++) {
        all_have_mass |= load->kind == FS_ALL_WEIGHT;
        if (load->kind == FS_MEMBER_WEIGHT)
            input->areas[load->target].is_weighed = true;
    }
    for (int m = 0; m < model->member_count; m++) {
        fs_member *member = &model->members[m];
        if (member->beam.density == 0 || fs_has_true_area(member))
            continue;
        if (all_have_mass || input->areas[m].is_weighed)
            ask_for_area(input, m, "the member's density gives it mass", true);
        member->beam.density = 0;
    }
}

/* Only its ratio to the others counts, but a realistic size keeps the arithmetic sound. */
static void assume_axial_stiffness(fs_model *model)
{
    double largest = 0, realistic = 0;
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++) {
        const fs_beam *beam = &member->beam;
        fs_section section = fs_beam_section_at(beam, 0);
        if (beam->keeps_length)
            largest = fmax(largest, beam->E * section.A);
        realistic = fmax(realistic, beam->E * section.A);
        realistic = fmax(realistic, 1000 * beam->E * fmax(section.Iy, section.Iz) / pow(beam->length, 2));
    }
    double EA = largest > 0 ? largest : realistic > 0 ? realistic : 1;
    for (fs_member *member = model->members; member < model->members + model->member_count; member++)
        if (member->beam.keeps_length && fs_beam_section_at(&member->beam, 0).A == 0)
            member->beam.assumed_EA = EA;
}

void fs_settle_areas(fs_input *input)
{
    fs_model *model = &input->model;
    if (model->member_count == 0 || input->log->total[FS_ERROR] > input->earlier_errors)
        return;
    const char *cause = input->is_straight ? cause_of_stretching(model) : NULL;
    for (int m = 0; m < model->member_count && cause; m++)
        if (input->areas[m].is_left_out)
            ask_for_area(input, m, cause, false);
    if (input->log->total[FS_ERROR] == input->earlier_errors)
        refuse_mass_without_area(input);
    assume_axial_stiffness(model);
}
