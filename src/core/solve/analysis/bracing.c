/* A sway tightens one-way members and slackens those that oppose them. Two that cross, like the diagonals of
 * a bay, are known by their geometry. Others are known by a state of self-stress: one is tightened, as by a
 * turnbuckle, and the strain energy k e² shows what holds it. */
#include "solve/analysis/bracing.h"

#include "solve/system/motion_text.h"

#define MIDDLE 0.3         /* a pair crosses within this share of each one's length from its middle */
#define TOUCHING 0.05      /* and passes within this share of the shorter length */
#define PARALLEL 1e-2      /* the squared sine of an angle at which two members do not cross */
#define EQUALLY_STIFF 1.01 /* a ratio that rounded coordinates can make */
#define OPPOSING 0.05      /* of the strain energy outside the tightened member */
#define DETERMINATE 1e-6   /* of the work done: with less outside it, nothing else holds the member */

bool fs_is_jointed_one_way(const fs_model *model, int member)
{
    return fs_is_one_way(model, member) && fs_holds_a_moment(&model->members[member].beam);
}

static double slackening_per_elongation(const fs_member *member)
{
    return member->only == FS_TENSION_ONLY ? -1 : 1;
}

double fs_slackening(const fs_member *member, double (*u)[FS_DIRECTIONS])
{
    return slackening_per_elongation(member) * fs_chord_elongation(member, u);
}

double fs_one_way_stiffness(const fs_solver_run *run, int member)
{
    return fs_axial_stiffness(&run->model->members[member].beam, &run->solution->flexibility[member]);
}

/* The numbers mean nothing. They only have no simple ratios. */
void fs_fill_nudge(const fs_model *model, double (*forces)[FS_DIRECTIONS])
{
    static const double direction[3] = {1, 0.618, 0.414};
    static const double wave[3][3] = {{1.3, 2.9, 2.3}, {3.1, 1.7, 1.9}, {2.2, 3.7, 1.1}};
    double size = fs_model_size(model), down[3];
    fs_model_down(model, down);
    for (int n = 0; n < model->node_count; n++)
        for (int i = 0; i < 3; i++) {
            double ripple = 0.3 * sin(fs_dot(wave[i], model->nodes[n].x) / size + 0.7);
            forces[n][i] = direction[i] * (1 + ripple) * (down[i] == 0 ? 1 : 0.1);
            forces[n][FS_PHI_X + i] = 0;
        }
}

fs_status fs_find_lean(fs_solver_run *run, double *lean)
{
    const fs_model *model = run->model;
    fs_arena scratch = {0};
    double *r, (*u)[FS_DIRECTIONS];
    fs_status status = FS_NO_MEMORY;
    if (FS_NEW(&scratch, r, run->system.unknowns.count) && FS_NEW(&scratch, u, model->node_count)) {
        fs_fill_nudge(model, u);
        status = fs_system_respond(&run->system, u, r, u);
    }
    for (int m = 0; m < model->member_count && status == FS_OK; m++)
        lean[m] = fs_slackening(&model->members[m], u);
    fs_arena_clear(&scratch);
    return status;
}

static double middle_of(const fs_model *model, const fs_member *member, int axis)
{
    return (model->nodes[member->node[0]].x[axis] + model->nodes[member->node[1]].x[axis]) / 2;
}

/* The distance between the middles of two members that cross; infinite if they do not. */
static double crossing_offset(const fs_model *model, const fs_member *a, const fs_member *b)
{
    double apart[3], miss[3];
    for (int i = 0; i < 3; i++)
        apart[i] = middle_of(model, b, i) - middle_of(model, a, i);
    const double *along_a = a->axes.R[0], *along_b = b->axes.R[0];
    double cosine = fs_dot(along_a, along_b), sine2 = 1 - cosine * cosine;
    if (sine2 < PARALLEL)
        return INFINITY;
    /* The lines are nearest at these distances from the middles. */
    double on_a = (fs_dot(apart, along_a) - cosine * fs_dot(apart, along_b)) / sine2;
    double on_b = cosine * on_a - fs_dot(apart, along_b);
    if (fabs(on_a) > MIDDLE * a->beam.length || fabs(on_b) > MIDDLE * b->beam.length)
        return INFINITY;
    for (int i = 0; i < 3; i++)
        miss[i] = apart[i] + on_b * along_b[i] - on_a * along_a[i];
    return fs_norm(miss) <= TOUCHING * fmin(a->beam.length, b->beam.length) ? fs_norm(apart) : INFINITY;
}

/* Of the listed members, the one that crosses m most centrally; or -1. */
static int nearest_crossing(const fs_model *model, const int *listed, int count, int m)
{
    int nearest = -1;
    double least = INFINITY;
    for (int i = 0; i < count; i++) {
        const fs_member *other = &model->members[listed[i]];
        if (other->only != model->members[m].only)
            continue;
        double offset = crossing_offset(model, &model->members[m], other);
        bool tie = nearest >= 0 && offset == least;
        if (offset < least || (tie && fs_compare_ids(other->id, model->members[nearest].id) < 0)) {
            nearest = listed[i];
            least = offset;
        }
    }
    return nearest;
}

fs_status fs_find_crossings(fs_solver_run *run)
{
    const fs_model *model = run->model;
    if (run->crossing)
        return FS_OK;
    int *listed, *nearest, count = 0;
    if (!FS_NEW(&run->arena, listed, model->member_count) ||
        !FS_NEW(&run->arena, nearest, model->member_count) ||
        !FS_NEW(&run->arena, run->crossing, model->member_count))
        return FS_NO_MEMORY;
    for (int m = 0; m < model->member_count; m++)
        if (fs_is_one_way(model, m))
            listed[count++] = m;
    for (int m = 0; m < model->member_count; m++)
        nearest[m] = fs_is_one_way(model, m) ? nearest_crossing(model, listed, count, m) : -1;
    for (int m = 0; m < model->member_count; m++) {
        bool mutual = nearest[m] >= 0 && nearest[nearest[m]] == m;
        run->crossing[m] = mutual ? nearest[m] : -1;
    }
    return FS_OK;
}

int fs_softer_of_pair(const fs_solver_run *run, const double *lean, int m)
{
    int other = run->crossing[m];
    double own = fs_one_way_stiffness(run, m), others = fs_one_way_stiffness(run, other);
    if (own > EQUALLY_STIFF * others || others > EQUALLY_STIFF * own)
        return own < others ? m : other;
    if (lean[m] != lean[other])
        return lean[m] < lean[other] ? m : other;
    return fs_compare_ids(run->model->members[m].id, run->model->members[other].id) < 0 ? m : other;
}

/* u is the response to unit forces that pull on m's nodes as its own force does. */
static bool tightens_others(const fs_solver_run *run, int m, const bool *among, double (*u)[FS_DIRECTIONS])
{
    const fs_model *model = run->model;
    double work = fs_slackening(&model->members[m], u);
    const bool *slack = run->system.structure.states.slack;
    double inside = slack && slack[m] ? 0 : fs_one_way_stiffness(run, m) * work * work;
    double outside = work - inside;
    double tightened = 0; /* less the energy in those that are slackened */
    for (int other = 0; other < model->member_count; other++) {
        if (!among[other] || other == m)
            continue;
        double tightening = -fs_slackening(&model->members[other], u);
        tightened += fs_one_way_stiffness(run, other) * tightening * fabs(tightening);
    }
    return outside > DETERMINATE * work && tightened > OPPOSING * outside;
}

fs_status fs_is_opposed(fs_solver_run *run, int m, const bool *among, bool *opposed)
{
    const fs_member *member = &run->model->members[m];
    fs_arena scratch = {0};
    double *r, (*u)[FS_DIRECTIONS];
    fs_status status = FS_NO_MEMORY;
    if (FS_NEW(&scratch, r, run->system.unknowns.count) && FS_NEW(&scratch, u, run->model->node_count)) {
        const double apart[12] = {[FS_U] = -1, [FS_U + 6] = 1};
        fs_member_scatter(member, apart, slackening_per_elongation(member), u);
        status = fs_system_respond(&run->system, u, r, u);
    }
    *opposed = status == FS_OK && tightens_others(run, m, among, u);
    fs_arena_clear(&scratch);
    return status;
}
