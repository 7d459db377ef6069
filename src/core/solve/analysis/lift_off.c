/* Block pivoting on the supports (Júdice and Pires): all that are in the wrong state change at once. Should
 * that go round in circles, only the first of them changes, which is Murty's rule and always ends. */
#include "solve/analysis/lift_off.h"

#include "solve/analysis/contact.h"
#include "solve/system/motion_text.h"

#define NO_PULL 1e-10   /* of the largest reaction */
#define ROUND_OFF 1e-14 /* of the terms that make up a reaction */
enum { ROUNDS_AT_ONCE = 20, MOST_ROUNDS = 400 };

void fs_start_supports(fs_lift_off *supports, const fs_model *model)
{
    supports->rounds = 0;
    for (int n = 0; n < model->node_count; n++) {
        supports->let_go[n] = supports->start_let_go && fs_lifts_from_hold(&model->nodes[n]);
        supports->any |= fs_lifts_from_hold(&model->nodes[n]);
    }
}

static double reaction_noise(const fs_one_way_search *search)
{
    const fs_system *system = &search->run->system;
    double reaction = 0, stiffness = 0, movement = 0;
    for (int n = 0; n < system->unknowns.node_count; n++) {
        reaction = fmax(reaction, fs_norm(system->nodal[n]));
        movement = fmax(movement, fs_norm(search->u[n]));
        if (!system->structure.states.let_go[n])
            stiffness = fmax(stiffness, system->matrix.trace[n][0]);
    }
    return NO_PULL * reaction + ROUND_OFF * stiffness * movement;
}

fs_status fs_update_supports(fs_lift_off *supports, fs_one_way_search *search, bool *changed)
{
    fs_solver_run *run = search->run;
    const fs_model *model = run->model;
    double noise = reaction_noise(search);
    int switched = 0;
    for (int n = 0; n < model->node_count; n++) {
        if (!fs_lifts_from_hold(&model->nodes[n]))
            continue;
        int part = fs_support_state(model, n);
        double push = fs_upward_part(&model->nodes[n], run->system.nodal[n]);
        bool is_wrong = supports->let_go[n] ? !search->slack[part] : push < -noise;
        supports->idle[part] = !supports->let_go[n] && push <= noise;
        if (!is_wrong || (switched > 0 && supports->rounds >= ROUNDS_AT_ONCE))
            continue;
        search->slack[part] = supports->let_go[n] = !supports->let_go[n];
        switched++;
    }
    *changed |= switched > 0;
    if (switched == 0 || ++supports->rounds <= MOST_ROUNDS)
        return FS_OK;
    return fs_set_fault(
        &run->fault, FS_UNSTABLE, FS_NOWHERE,
        "the supports that lift off do not settle; give them springs, or hold some of them down");
}

void fs_warn_of_idle_supports(fs_lift_off *supports, fs_one_way_search *search, int load_case)
{
    fs_solver_run *run = search->run;
    const fs_model *model = run->model;
    if (!fs_analysis_of(model->analysis)->buckles)
        return;
    fs_find_gaps(search, search->gaps);
    for (int part = model->member_count; part < fs_state_count(model); part++)
        if (fs_may_slacken(run, part))
            supports->idle[part] = !search->slack[part] && search->gaps[part] == 0;
    char names[440];
    fs_name_slack_supports(model, supports->idle, names, sizeof names);
    const fs_case *buckling = &model->cases[load_case];
    if (names[0])
        fs_warn_of_case(
            run, buckling->place,
            "%s %s: the buckling factor counts one-way parts that carry nothing (%s) as holding both ways; "
            "if the structure can buckle away from them it does so sooner, so check it without them",
            fs_case_kind(buckling), buckling->id, names);
}
