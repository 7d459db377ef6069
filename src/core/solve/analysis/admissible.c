/* A direction that nothing resists is no unknown, so a load along it would vanish without a trace. Each load
 * is resolved along those directions, and refused if it has a part there. The size of the influence lines is
 * known from the model, as is the length of a bed, and is checked before any work is done. */
#include "solve/analysis/admissible.h"

#include "element/member/compliance.h"
#include "solve/analysis/train.h"
#include "solve/analysis/worst_section.h"
#include "solve/system/loading.h"

#include <math.h>
#include <string.h>

#define NEGLIGIBLE 1e-6         /* of a vector's length: what rounding of its direction leaves */
#define LONGEST_BED 2e4         /* s l: the field then has 40,000 pieces, and takes 80 MB */
#define LONGEST_DIVIDED_BED 200 /* the same where it needs inner shapes, of which it has FS_MAX_DIVISIONS */
#define MOST_ORDINATES 1e7      /* of all influence lines: 320 MB, or ten full sheets */
#define MOST_AXLE_STEPS 4e8     /* each an axle's effect at one place of its train: about a minute */
#define STEPS_OF_STRETCH 10     /* finding one stretch of a line takes as long as that many */

static bool twists(const double q[FS_DIRECTIONS])
{
    return fabs(q[FS_PHI_X]) > NEGLIGIBLE * fs_norm(q + FS_PHI_X);
}

static const char *torque_fault(const fs_model *model, const fs_unknowns *unknowns, fs_member_states states,
                                const fs_load *load)
{
    const fs_member *member = &model->members[load->target];
    fs_beam beam = fs_acting_beam(model, states, load->target);
    if (fs_beam_needs(&beam, FS_PHI_X))
        return NULL;
    fs_beam_load local = fs_local_load(model, load, 1);
    if (!twists(local.q) && !twists(local.q2))
        return NULL;
    double torque[FS_DIRECTIONS] = {0};
    memcpy(torque + FS_PHI_X, member->axes.R[0], sizeof member->axes.R[0]);
    int joined = member->node[FS_HAS(beam.released[0], FS_PHI_X)];
    if (!FS_HAS(beam.idle, FS_PHI_X) && !fs_unresisted_part(unknowns, joined, torque))
        return NULL;
    return "this moment twists a member that is free to spin; join one of its ends in torsion, or remove the "
           "moment";
}

static bool is_only_linked(const fs_model *model, int node)
{
    for (int m = 0; m < model->member_count; m++)
        if (model->members[m].node[0] == node || model->members[m].node[1] == node)
            return false;
    for (int l = 0; l < model->link_count; l++)
        if (model->links[l].node == node || model->links[l].master == node)
            return true;
    return false;
}

const char *fs_load_fault(const fs_model *model, const fs_unknowns *unknowns, fs_member_states states,
                          const fs_load *load)
{
    if (load->kind == FS_NODE_FORCE) {
        unsigned part = fs_unresisted_part(unknowns, load->target, load->value);
        if (part && model->link_count > 0 && is_only_linked(model, load->target))
            return "only links hold this node, and not in the direction of this load; move the load to a "
                   "node "
                   "that a member is joined to, or if it stands for a floor's mass, type that in the column "
                   "mass of Nodes";
        if (part & FS_TRANSLATIONS)
            return "this force acts on a node that nothing is joined to; join the node, or move the load";
        if (part)
            return "this moment acts on a node whose rotation nothing resists (no member is rigidly joined "
                   "there); put it on a member's end with `member` and `at`, or remove a hinge";
    }
    if (model->space == FS_SPACE && fs_load_kind_of(load->kind)->has_position)
        return torque_fault(model, unknowns, states, load);
    return NULL;
}

static const char *one_way_parts(const fs_model *model)
{
    return fs_has_one_way_members(model) ? "one-way members" : "one-way springs or supports that lift off";
}

static void check_beds(const fs_model *model, fs_log *log)
{
    const fs_analysis_info *analysis = fs_analysis_of(model->analysis);
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++) {
        const fs_beam *beam = &member->beam;
        double s = fmax(fs_bed_wave_number(beam, 0), fs_bed_wave_number(beam, beam->length));
        if (!(s * beam->length <= LONGEST_BED))
            fs_error(log, member->place,
                     "member %s is so long, or its foundation so stiff, that its deflection dies away within "
                     "%.2g of its "
                     "length; check the foundation, E and I and their units, or divide the member",
                     member->id, 1 / (s * beam->length));
        else if (s * beam->length > LONGEST_DIVIDED_BED && !analysis->is_plain_static)
            fs_error(log, member->place,
                     "member %s is too long on its foundation for %s analysis; divide it into members of up "
                     "to %.3g",
                     member->id, analysis->name, 0.99 * LONGEST_DIVIDED_BED / s);
    }
}

static void check_analysis(const fs_model *model, fs_log *log)
{
    const fs_analysis_info *analysis = fs_analysis_of(model->analysis);
    bool one_way = fs_has_one_way_parts(model);
    if (!analysis->takes_elements && model->element_count > 0)
        fs_error(
            log, model->analysis_place,
            "%s analysis is for members and springs, and this model has Elements; set analysis to linear",
            analysis->name);
    if (model->influence_count > 0 && (one_way || analysis->is_second_order))
        fs_error(log, model->influences[0].place,
                 "influence lines need loads that add up, which they do not with %s; remove one or the other",
                 one_way ? one_way_parts(model) : "a second order analysis");
}

static void check_pattern(const fs_model *model, int load_case, fs_log *log)
{
    const fs_case *patterned = &model->cases[load_case];
    const fs_analysis_info *analysis = fs_analysis_of(model->analysis);
    const char *obstacle = analysis->is_second_order     ? "a second order analysis"
                           : analysis->buckles           ? "a buckling analysis"
                           : fs_has_one_way_parts(model) ? fs_has_one_way_members(model)
                                                               ? "a model with one-way members"
                                                               : "a model with one-way springs or lift-off"
                                                         : NULL;
    if (obstacle) {
        fs_error(
            log, patterned->pattern_place,
            "pattern loading needs a linear analysis, whose results add up, and those of %s do not; clear "
            "this, and type the patterns that matter as cases of their own",
            obstacle);
        return;
    }
    for (fs_case_loads each = fs_loads_of(model, load_case); fs_next_load(&each);) {
        fs_load_target target = fs_load_kind_of(each.load->kind)->acts_on;
        if (target == FS_ON_ELEMENT || (target == FS_ON_EVERYTHING && model->element_count > 0)) {
            fs_error(
                log, each.load->place,
                "this loads elements, but case %s is patterned, and only loads on members and nodes can be; "
                "move it to another case",
                patterned->id);
            return;
        }
    }
}

int fs_influence_line_count(const fs_model *model, const fs_influence *influence)
{
    if (influence->seeks_worst)
        return 2;
    return influence->member >= 0 && influence->at < 0 ? model->stations + 1 : 1;
}

/* A sum of work over the rows of Influence, and the row that has most of it. */
typedef struct {
    double total, most;
    fs_place place;
} workload;

static void add_work(workload *sum, double work, fs_place place)
{
    sum->total += work;
    if (work > sum->most) {
        sum->most = work;
        sum->place = place;
    }
}

/* Of running the row's train and lane load over one line. */
static double axle_steps_of(const fs_model *model, const fs_influence *influence)
{
    const fs_train *train = fs_train_of(model, influence);
    double stretches = 0, axles = train ? train->axle_count : 0;
    for (int i = 0; i < influence->path_length; i++)
        stretches += fs_bed_stretches(&model->members[influence->path[i]].beam);
    return stretches * (axles * axles + (influence->seeks_worst ? STEPS_OF_STRETCH : 0));
}

static void check_influence_size(const fs_model *model, fs_log *log)
{
    workload ordinates = {0}, axle_steps = {0}, search_steps = {0};
    for (int i = 0; i < model->influence_count; i++) {
        const fs_influence *influence = &model->influences[i];
        double lines = fs_influence_line_count(model, influence), steps = axle_steps_of(model, influence);
        add_work(&ordinates, lines * influence->path_length * (model->stations + 1), influence->place);
        if (influence->seeks_worst) {
            double enough = (MOST_AXLE_STEPS - search_steps.total) / steps;
            add_work(&search_steps, fs_sections_to_try(model, influence, enough) * steps, influence->place);
        } else {
            add_work(&axle_steps, lines * steps, influence->place);
        }
    }
    if (ordinates.total > MOST_ORDINATES)
        fs_error(
            log, ordinates.place,
            "the influence lines would have %.0f million ordinates, and the limit is %.0f million; lower the "
            "setting `stations`, now %d, or give `at`, as without it there is a line for every station",
            ceil(ordinates.total / 1e6), MOST_ORDINATES / 1e6, model->stations);
    else if (axle_steps.total > MOST_AXLE_STEPS)
        fs_error(log, axle_steps.place,
                 "running this train over every line would take too long; give it fewer axles, give `at`, or "
                 "lower the setting `stations`, now %d",
                 model->stations);
    else if (search_steps.total > MOST_AXLE_STEPS)
        fs_error(log, search_steps.place,
                 "finding the worst sections would take too long; give the train fewer axles, shorten the "
                 "path, or type a distance for `at`");
}

fs_status fs_check_admissible(const fs_model *model, const fs_unknowns *unknowns, fs_log *log)
{
    int errors = log->total[FS_ERROR];
    check_analysis(model, log);
    check_beds(model, log);
    check_influence_size(model, log);
    for (int c = 0; c < model->case_count; c++)
        if (model->cases[c].is_pattern)
            check_pattern(model, c, log);
    for (int i = 0; i < model->load_count; i++) {
        const fs_load *load = &model->loads[i];
        const char *fault = fs_load_fault(model, unknowns, FS_AS_TYPED, load);
        bool on_node = fs_load_kind_of(load->kind)->acts_on == FS_ON_NODE;
        if (fault)
            fs_error(log, load->place, "%s %s: %s", on_node ? "node" : "member",
                     on_node ? model->nodes[load->target].id : model->members[load->target].id, fault);
    }
    return log->total[FS_ERROR] > errors ? FS_BAD_INPUT : FS_OK;
}
