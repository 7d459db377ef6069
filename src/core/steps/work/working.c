/* The order of the calculation, which is the textbook's. */
#include "steps/work/working.h"

#include "base/numeric.h"
#include "steps/values/scope.h"
#include "steps/work/tools.h"

#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_SUFFIX = 16, MOST_CHOSEN_MEMBERS = 200 };

/* The member's id where a spreadsheet allows it in a name, and no other member's differs only in case. */
static const char *name_suffix(fs_working *w, const fs_worked_part *p)
{
    const char *id = p->part.id;
    size_t plain = strspn(id, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789");
    bool usable = id[plain] == '\0' && plain <= LONGEST_SUFFIX;
    for (const fs_worked_part *earlier = w->parts; usable && earlier < p; earlier++)
        usable = !fs_same_name(earlier->part.id, id);
    return usable ? id : fs_expr_text(&w->graph, "_%d", (int)(p - w->parts) + 1);
}

static bool is_truss_bar(const fs_model *model, int m)
{
    const fs_beam *beam = &model->members[m].beam;
    if (fs_beam_has_rigid_zones(beam) || fs_is_eccentric(&model->members[m]))
        return false;
    for (int d = FS_PHI_X; d < FS_DIRECTIONS; d++)
        if (fs_beam_needs(beam, d))
            return false;
    /* A torque on the bar must leave through its ends. */
    for (const fs_load *load = model->loads;
         model->space == FS_SPACE && load < model->loads + model->load_count; load++)
        if (fs_load_kind_of(load->kind)->has_position && load->target == m &&
            fs_max_magnitude(load->value + FS_PHI_X, 3) > 0)
            return false;
    return true;
}

static void begin_part(fs_working *w, fs_worked_part *p, int index)
{
    p->part = fs_step_part_at(w->model, index);
    if (p->part.kind == FS_FOR_MEMBER) {
        p->suffix = name_suffix(w, p);
        p->is_truss = is_truss_bar(w->model, index);
    }
    fs_step_values codes = fs_solver_values(w, fs_about(FS_STEP_CODE_NUMBERS, index, -1));
    FS_TAKE(&w->graph, p->code, p->part.size);
    for (int i = 0; i < p->part.size; i++)
        p->code[i] = (int)codes.values[i];
    for (int i = 0; i < w->other_code_count; i++)
        if (w->other_codes[i].part == index)
            p->code[w->other_codes[i].entry] = w->other_codes[i].code;
}

static void begin(fs_working *w)
{
    const fs_model *model = w->model;
    fs_expr_begin(&w->graph);
    fs_layout_begin(&w->layout, &w->graph, model->space);
    w->direction_count = fs_space_direction_list(model->space, w->directions);
    w->whole = fs_is_small(model);
    int chosen =
        model->step_member_count < MOST_CHOSEN_MEMBERS ? model->step_member_count : MOST_CHOSEN_MEMBERS;
    w->part_count = w->whole ? fs_step_part_count(model) : chosen;
    w->case_count = model->case_count < FS_MOST_WORKED_CASES ? model->case_count : FS_MOST_WORKED_CASES;
    FS_TAKE(&w->graph, w->nodes, w->whole ? model->node_count : 0);
    FS_TAKE(&w->graph, w->parts, w->part_count);
    for (int i = 0; i < w->part_count; i++)
        begin_part(w, &w->parts[i], w->whole ? i : model->step_members[i]);
}

static void introduce(fs_working *w)
{
    const fs_model *model = w->model;
    const char *units = model->force_unit ? fs_expr_text(&w->graph, "%s, %s and radians", model->force_unit,
                                                         model->length_unit)
                                          : "those of the input";
    fs_say(&w->layout, FS_STYLE_REMARK, "Axes: %s%s. Units: %s.", fs_axes_in_words(model),
           model->space == FS_SPACE ? "" : ", φ counter-clockwise", units);
    fs_say(&w->layout, FS_STYLE_REMARK,
           "* marks local axes. Shaded entries belong to unknowns; code numbers are in brackets.");
    if (!w->whole)
        fs_say(&w->layout, FS_STYLE_REMARK,
               "The model is too large to work whole. These are the members of the setting "
               "'steps', and their end displacements r are the solver's values.");
    if (!w->whole && w->part_count < model->step_member_count)
        fs_say(&w->layout, FS_STYLE_REMARK, "The first %d of those members are worked.", w->part_count);
    if (!fs_analysis_of(model->analysis)->is_plain_static)
        fs_say(&w->layout, FS_STYLE_REMARK,
               "This is the first-order, static calculation. It holds nothing of the "
               "geometric stiffness or the mass that the chosen analysis adds.");
    if (w->case_count < model->case_count)
        fs_say(&w->layout, FS_STYLE_REMARK, "The first %d of the %d cases and combinations are worked.",
               w->case_count, model->case_count);
    w->layout.row++;
}

static const char *member_type(const fs_working *w, const fs_beam *beam)
{
    int type = fs_hinge_type(beam, w->model->space == FS_PLANE_XY ? FS_ABOUT_Z : FS_ABOUT_Y);
    fs_beam plain = {.directions = beam->directions};
    fs_beam_hinge(&plain, type & 1, type & 2);
    return plain.released[0] == beam->released[0] && plain.released[1] == beam->released[1]
               ? fs_hinge_type_name(type)
               : "with releases";
}

static void work_stiffness(fs_working *w, fs_worked_part *p)
{
    const fs_node *nodes = w->model->nodes;
    const int *at = p->part.nodes;
    if (p->part.kind == FS_FOR_MEMBER) {
        fs_say(&w->layout, FS_STYLE_LABEL, "Member %s, from node %s to node %s, %s", p->part.id,
               nodes[at[0]].id, nodes[at[1]].id, member_type(w, &fs_member_of(w, p)->beam));
        fs_work_geometry(w, p);
        if (w->whole && fs_keeps_length(w, p))
            fs_require_same_direction(w, p);
        fs_work_properties(w, p);
        fs_work_member_stiffness(w, p);
    } else if (p->part.kind == FS_FOR_ELEMENT) {
        fs_say(&w->layout, FS_STYLE_LABEL, "Element %s, with nodes i, j, k = %s, %s, %s", p->part.id,
               nodes[at[0]].id, nodes[at[1]].id, nodes[at[2]].id);
        fs_work_triangle(w, p);
    } else {
        fs_say(&w->layout, FS_STYLE_LABEL, "Spring %s, from node %s to %s%s", p->part.id, nodes[at[0]].id,
               at[1] < 0 ? "the ground" : "node ", at[1] < 0 ? "" : nodes[at[1]].id);
        fs_work_spring(w, p);
    }
}

static void work_loads(fs_working *w, fs_worked_part *p, int load_case)
{
    p->in[load_case].resultant = fs_new_array(&w->graph, FS_DIRECTIONS, 1);
    if (w->model->cases[load_case].is_combination) {
        fs_combine_primary(w, p, load_case);
        return;
    }
    if (p->part.kind == FS_FOR_MEMBER)
        fs_work_member_loads(w, p, load_case);
    else
        fs_work_triangle_loads(w, p, load_case);
    fs_sum_primary(w, p, load_case);
}

static double force_size(const fs_working *w)
{
    double size = 0;
    for (int m = 0; m < w->model->member_count; m++)
        size = fmax(size, fs_max_magnitude(w->exact.forces.end[m], 12));
    for (int n = 0; n < w->model->node_count; n++) {
        size = fmax(size, fs_max_magnitude(w->exact.forces.reaction[n], FS_DIRECTIONS));
        size = fmax(size, fs_max_magnitude(w->exact.forces.loading.nodal[n], FS_DIRECTIONS));
    }
    return size;
}

static void begin_section(fs_working *w, const char *title, int load_case)
{
    const fs_case *c = &w->model->cases[load_case];
    fs_say(&w->layout, FS_STYLE_SECTION, "%s, %s %s", title, fs_case_kind(c), c->id);
}

static void work_solution(fs_working *w, int load_case)
{
    w->force_size = force_size(w);
    fs_array r = {0};
    if (w->whole && w->solution->unknowns.count > 0) {
        begin_section(w, "5. Load vector and displacements", load_case);
        r = fs_work_displacements(w, load_case);
    }
    begin_section(w, "6. End forces", load_case);
    fs_work_end_forces(w, load_case, r);
    begin_section(w, w->whole ? "7. Equilibrium and reactions" : "7. Equilibrium", load_case);
    fs_work_member_equilibrium(w, load_case);
    if (w->whole && w->model->link_count > 0)
        fs_work_link_forces(w, load_case, r);
    if (w->whole)
        fs_work_reactions(w, load_case);
}

static void work_case(fs_working *w, int load_case)
{
    if (!fs_exact_choose_case(&w->exact, load_case))
        fs_expr_need(&w->graph, NULL);
    begin_section(w, "4. Loads and primary vectors", load_case);
    for (fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++)
        if (p->part.kind != FS_FOR_SPRING)
            work_loads(w, p, load_case);
    if (w->whole)
        fs_work_node_loads(w, load_case);
    const char *obstacle = fs_case_obstacle(w->solution, load_case);
    if (obstacle) {
        fs_say(&w->layout, FS_STYLE_ALERT, "The calculation stops here: %s.", obstacle);
        w->layout.row++;
    } else {
        work_solution(w, load_case);
    }
}

static void work(fs_working *w)
{
    begin(w);
    introduce(w);
    fs_say(&w->layout, FS_STYLE_SECTION, "1. Unknowns and code numbers");
    fs_work_unknowns(w);
    fs_say(&w->layout, FS_STYLE_SECTION, "2. Stiffness of each %s",
           w->model->member_count ? "member" : "element");
    for (int i = 0; i < w->part_count; i++)
        work_stiffness(w, &w->parts[i]);
    if (w->whole && w->solution->unknowns.count > 0) {
        fs_say(&w->layout, FS_STYLE_SECTION, "3. System stiffness");
        fs_work_system_stiffness(w);
    }
    for (int c = 0; c < w->case_count; c++)
        work_case(w, c);
}

fs_status fs_working_build(fs_working *w, const fs_input *input, const fs_solution *solution,
                           const fs_other_code *other_codes, int other_code_count)
{
    *w = (fs_working){.input = input,
                      .solution = solution,
                      .model = solution->model,
                      .other_codes = other_codes,
                      .other_code_count = other_code_count,
                      .exact = fs_exact_of(solution)};
    if (setjmp(w->graph.escape))
        return FS_NO_MEMORY;
    work(w);
    return w->layout.page.arena.failed ? FS_NO_MEMORY : FS_OK;
}

void fs_working_clear(fs_working *w)
{
    free(w->limits.at);
    fs_exact_clear(&w->exact);
    fs_layout_clear(&w->layout);
    fs_expr_clear(&w->graph);
    *w = (fs_working){0};
}

const fs_block *fs_find_block(const fs_working *w, fs_topic topic)
{
    const fs_block *block = w->blocks;
    while (block && (block->topic.step != topic.step || block->topic.of != topic.of ||
                     block->topic.load_case != topic.load_case))
        block = block->next;
    return block;
}
