#include "steps/values/vocabulary.h"

#include "base/text.h"
#include "model/names.h"

#include <string.h>

enum { MOST_DENSE_UNKNOWNS = 4096 };

const fs_step_kind *fs_step_kind_of(fs_step step)
{
    static const fs_step_kind kinds[FS_STEPS] = {
        [FS_STEP_CODE_NUMBERS] = {"code numbers", FS_FOR_PART, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_LOCAL_STIFFNESS] = {"local stiffness", FS_FOR_MEMBER, FS_NEEDS_STRUCTURE, true},
        [FS_STEP_TRANSFORMATION] = {"transformation", FS_FOR_MEMBER, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_GLOBAL_STIFFNESS] = {"global stiffness", FS_FOR_PART, FS_NEEDS_STRUCTURE, true},
        [FS_STEP_SYSTEM_STIFFNESS] = {"system stiffness", FS_FOR_SYSTEM, FS_NEEDS_STRUCTURE, true},
        [FS_STEP_LOCAL_PRIMARY] = {"local primary", FS_FOR_MEMBER, FS_NEEDS_LOADS, false},
        [FS_STEP_GLOBAL_PRIMARY] = {"global primary", FS_FOR_MEMBER | FS_FOR_ELEMENT, FS_NEEDS_LOADS, false},
        [FS_STEP_NODAL_LOAD] = {"nodal load", FS_FOR_SYSTEM, FS_NEEDS_LOADS, false},
        [FS_STEP_SYSTEM_PRIMARY] = {"system primary", FS_FOR_SYSTEM, FS_NEEDS_SOLUTION, false},
        [FS_STEP_LOAD] = {"load", FS_FOR_SYSTEM, FS_NEEDS_SOLUTION, false},
        [FS_STEP_DISPLACEMENT] = {"displacement", FS_FOR_SYSTEM, FS_NEEDS_SOLUTION, false},
        [FS_STEP_END_DISPLACEMENT] = {"end displacement", FS_FOR_PART, FS_NEEDS_SOLUTION, false},
        [FS_STEP_SECONDARY] = {"secondary", FS_FOR_PART, FS_NEEDS_SOLUTION, false},
        [FS_STEP_GLOBAL_END_FORCES] = {"global end forces", FS_FOR_PART, FS_NEEDS_SOLUTION, false},
        [FS_STEP_LOCAL_END_FORCES] = {"local end forces", FS_FOR_MEMBER, FS_NEEDS_SOLUTION, false},
        [FS_STEP_REACTION] = {"reaction", FS_FOR_NODE, FS_NEEDS_SOLUTION, false},
        [FS_STEP_COORDINATE_MATRIX] = {"coordinate matrix", FS_FOR_ELEMENT, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_INVERSE_COORDINATE_MATRIX] = {"inverse coordinate matrix", FS_FOR_ELEMENT,
                                               FS_NEEDS_STRUCTURE, false},
        [FS_STEP_DERIVATIVE_MATRIX] = {"derivative matrix", FS_FOR_ELEMENT, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_STRAIN_MATRIX] = {"strain matrix", FS_FOR_ELEMENT, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_HOOKE_MATRIX] = {"hooke matrix", FS_FOR_ELEMENT, FS_NEEDS_STRUCTURE, true},
        [FS_STEP_STRAIN] = {"strain", FS_FOR_ELEMENT, FS_NEEDS_SOLUTION, false},
        [FS_STEP_STRESS] = {"stress", FS_FOR_ELEMENT, FS_NEEDS_SOLUTION, false},
        [FS_STEP_UNKNOWNS] = {"unknowns", FS_FOR_NODE, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_COMBINED_DIRECTIONS] = {"factors", FS_FOR_SYSTEM, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_SUPPORT_AXES] = {"support axes", FS_FOR_NODE, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_GROUND_SPRINGS] = {"ground springs", FS_FOR_NODE, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_GEOMETRY] = {"geometry", FS_FOR_PART, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_PROPERTIES] = {"properties", FS_FOR_PART, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_FLEXIBILITY] = {"flexibility", FS_FOR_MEMBER, FS_NEEDS_STRUCTURE, false},
        [FS_STEP_APPLIED_LOAD] = {"applied load", FS_FOR_NODE, FS_NEEDS_LOADS, false},
        [FS_STEP_SETTLEMENT] = {"settlement", FS_FOR_NODE, FS_NEEDS_LOADS, false},
        [FS_STEP_LOAD_DATA] = {"load data", FS_FOR_PART, FS_NEEDS_LOADS, false},
        [FS_STEP_LOAD_VECTORS] = {"load vectors", FS_FOR_PART, FS_NEEDS_LOADS, false},
        [FS_STEP_LENGTH_MISFIT] = {"excess length", FS_FOR_MEMBER, FS_NEEDS_LOADS, false},
        [FS_STEP_IMPOSED_MOVEMENT] = {"imposed movement", FS_FOR_NODE, FS_NEEDS_LOADS, false},
        [FS_STEP_SETTLEMENT_FORCES] = {"settlement forces", FS_FOR_PART, FS_NEEDS_SOLUTION, false},
        [FS_STEP_LEFT_OVER] = {"force left over", FS_FOR_NODE, FS_NEEDS_SOLUTION, false},
        [FS_STEP_KEPT_TENSION] = {"tension", FS_FOR_MEMBER, FS_NEEDS_SOLUTION, false},
        [FS_STEP_LINK_FORCES] = {"link forces", FS_FOR_NODE, FS_NEEDS_SOLUTION, false},
        [FS_STEP_MEMBER_EQUILIBRIUM] = {"member equilibrium", FS_FOR_MEMBER, FS_NEEDS_SOLUTION, false},
        [FS_STEP_NODE_EQUILIBRIUM] = {"node equilibrium", FS_FOR_NODE, FS_NEEDS_SOLUTION, false},
    };
    return &kinds[step];
}

int fs_step_part_count(const fs_model *model)
{
    return model->member_count + model->element_count + model->spring_count;
}

fs_step_part fs_step_part_at(const fs_model *model, int part)
{
    int s = part - model->member_count, e = s - model->spring_count;
    fs_step_part p;
    if (s < 0) {
        const fs_member *member = &model->members[part];
        p = (fs_step_part){FS_FOR_MEMBER, part, part, "member", member->id, member->node, .node_count = 2};
    } else if (e < 0) {
        const fs_spring *spring = &model->springs[s];
        p = (fs_step_part){FS_FOR_SPRING,
                           part,
                           s,
                           "spring",
                           spring->id,
                           spring->node,
                           .node_count = spring->node[1] < 0 ? 1 : 2};
    } else {
        const fs_element *element = &model->elements[e];
        p = (fs_step_part){FS_FOR_ELEMENT,
                           part,
                           e,
                           "element",
                           element->id,
                           element->nodes,
                           .node_count = fs_solid_node_count(element->type)};
    }
    p.direction_count = p.kind == FS_FOR_ELEMENT ? fs_element_axes(model->space, p.directions)
                                                 : fs_space_direction_list(model->space, p.directions);
    p.size = p.node_count * p.direction_count;
    return p;
}

const char *fs_topic_id(const fs_model *model, fs_topic topic)
{
    if (topic.of < 0)
        return "";
    return fs_step_kind_of(topic.step)->of == FS_FOR_NODE ? model->nodes[topic.of].id
                                                          : fs_step_part_at(model, topic.of).id;
}

const char *fs_case_obstacle(const fs_solution *solution, int load_case)
{
    const fs_response *response = &solution->responses[load_case];
    if (fs_analysis_of(solution->model->analysis)->is_second_order)
        return "a second-order analysis iterates, so its results are not those of K r = F; set the analysis "
               "to linear to see the first-order calculation";
    if (solution->model->cases[load_case].is_sway)
        return "these loads act only in combinations";
    if (!response->is_stable)
        return "this case does not stand alone, so it has no displacements";
    for (int m = 0; response->slack && m < solution->model->member_count; m++)
        if (response->slack[m])
            return "one-way members are slack in this case, so K is not the matrix that was solved; remove "
                   "those listed in Slack members to work it by hand";
    for (int i = solution->model->member_count; response->slack && i < fs_state_count(solution->model); i++)
        if (response->slack[i])
            return "a support lifts off or a one-way spring is slack in this case, so K is not the matrix "
                   "that was solved; remove those that carry nothing to work it by hand";
    for (int m = 0; response->hinged && m < solution->model->member_count; m++)
        if (response->hinged[m])
            return "one-way members act as hinged in this case, so K is not the matrix that was solved; set "
                   "their hinge to both to work it by hand";
    return NULL;
}

static bool is_given(fs_word word)
{
    return word.text && word.text[0];
}

static bool find_step(fs_word word, fs_step *step, fs_log *log)
{
    char names[512] = "";
    for (*step = 0; *step < FS_NAMED_STEPS; ++*step) {
        const char *name = fs_step_kind_of(*step)->name;
        if (is_given(word) && fs_same_name(word.text, name))
            return true;
        fs_append_item(names, sizeof names, "%s", name);
    }
    fs_error(log, word.place, "'%s' is not a step; use one of: %s", is_given(word) ? word.text : "", names);
    return false;
}

/* Ids of different kinds may be the same: a member's is tried first. */
static int find_owner(const fs_model *model, unsigned kinds, const char *id)
{
    for (int n = 0; kinds == FS_FOR_NODE && n < model->node_count; n++)
        if (strcmp(model->nodes[n].id, id) == 0)
            return n;
    for (int p = 0; (kinds & FS_FOR_PART) && p < fs_step_part_count(model); p++) {
        fs_step_part part = fs_step_part_at(model, p);
        if ((kinds & part.kind) && strcmp(part.id, id) == 0)
            return p;
    }
    return -1;
}

static bool find_of(const fs_model *model, fs_word word, fs_topic *topic, fs_log *log)
{
    const fs_step_kind *kind = fs_step_kind_of(topic->step);
    if (kind->of == FS_FOR_SYSTEM) {
        if (!is_given(word) || fs_same_name(word.text, "system"))
            return true;
        fs_error(log, word.place, "the step '%s' is of the whole system, not of '%s'; leave 'of' empty",
                 kind->name, word.text);
        return false;
    }
    bool of_elements = kind->of == FS_FOR_ELEMENT || (kind->of & FS_FOR_ELEMENT && model->member_count == 0);
    const char *what = kind->of == FS_FOR_NODE ? "node" : of_elements ? "element" : "member";
    if (!is_given(word)) {
        fs_error(log, word.place, "the step '%s' is of one %s; give its id in 'of'", kind->name, what);
        return false;
    }
    topic->of = find_owner(model, kind->of, word.text);
    if (topic->of < 0)
        fs_error(log, word.place, "there is no %s '%s'; give an id of the model", what, word.text);
    return topic->of >= 0;
}

static bool find_case(const fs_model *model, fs_word word, fs_topic *topic, fs_log *log)
{
    bool needed = fs_step_kind_of(topic->step)->needs != FS_NEEDS_STRUCTURE;
    int index = is_given(word) ? fs_case_index(model, word.text) : 0;
    if (index >= 0 && index < model->case_count) {
        topic->load_case = needed ? index : -1;
        return true;
    }
    if (is_given(word))
        fs_error(log, word.place, "there is no case or combination '%s'; name one of the model's", word.text);
    else if (needed)
        fs_error(log, word.place, "this step needs a load case, and the model has no loads");
    return !is_given(word) && !needed;
}

/* NULL if the topic has values. */
static const char *topic_obstacle(const fs_solution *solution, fs_topic topic)
{
    const fs_model *model = solution->model;
    const fs_step_kind *kind = fs_step_kind_of(topic.step);
    if (kind->of == FS_FOR_ELEMENT &&
        (model->elements[fs_step_part_at(model, topic.of).index].type != FS_T3 ||
         model->state == FS_AXISYMMETRIC))
        return "only a T3 element in plane stress or plane strain has this step";
    if (kind->of == FS_FOR_SYSTEM && solution->unknowns.count == 0)
        return "every direction is held, so there are no unknowns";
    if (topic.step == FS_STEP_SYSTEM_STIFFNESS && solution->unknowns.count > MOST_DENSE_UNKNOWNS)
        return "K is too large to be written out in full; ask for the members' matrices instead";
    return kind->needs == FS_NEEDS_SOLUTION ? fs_case_obstacle(solution, topic.load_case) : NULL;
}

bool fs_find_topic(const fs_solution *solution, fs_word step, fs_word of, fs_word load_case, fs_topic *topic,
                   fs_log *log)
{
    *topic = (fs_topic){.of = -1, .load_case = -1};
    if (!find_step(step, &topic->step, log))
        return false;
    bool found = find_of(solution->model, of, topic, log);
    if (!find_case(solution->model, load_case, topic, log) || !found)
        return false;
    const char *obstacle = topic_obstacle(solution, *topic);
    if (obstacle)
        fs_error(log, step.place, "there is no '%s' here: %s", fs_step_kind_of(topic->step)->name, obstacle);
    return !obstacle;
}
