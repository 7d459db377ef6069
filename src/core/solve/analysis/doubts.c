/* Second order takes sin θ = θ, and leaves out that a member which turns by θ needs l θ²/2 more length to
 * span the same distance. Each is checked against the result. So are hinges that are nearly in line, bars
 * that cannot show their buckling, and round-off. Where several places are at fault the worst is named, or
 * all of them, so no warning depends on the order of the rows. */
#include "solve/analysis/doubts.h"

#include "solve/recover/forces.h"
#include "solve/system/constraints.h"
#include "solve/system/motion_text.h"

#define LARGE_ROTATION 0.1   /* rad: cos θ is then half a per cent below 1 */
#define LARGE_STIFFENING 0.1 /* of the stiffness along the deflection */
#define STRING 100           /* N l²/EI at which tension carries nine tenths of a load across the member */
#define NO_KINK 1e-10
#define FLAT_ARCH 0.07 /* 4 degrees */
#define EQUALLY_BAD 1e-6
#define DEGREES (180 / M_PI)
enum { FEWEST_GOOD_DIGITS = 8 };

/* The worst of some nodes or members. Start from {0}. */
typedef struct {
    double size;
    const char *id;
    fs_place place;
} worst_one;

static void compare_with_worst(worst_one *worst, double size, const char *id, fs_place place)
{
    bool equal = worst->id && fabs(size - worst->size) <= EQUALLY_BAD * size;
    if (equal ? fs_compare_ids(id, worst->id) < 0 : size > worst->size)
        *worst = (worst_one){size, id, place};
}

/* The largest rotation of any of its sections. */
static bool find_rotation(const fs_forces *forces, int m, fs_field *field, double *rotation)
{
    const fs_member *member = &forces->solution->model->members[m];
    fs_loaded_beam loaded = fs_loaded_member(forces, m);
    *rotation = 0;
    if (FS_HAS(loaded.beam.idle, FS_U))
        return true;
    *rotation = fs_chord_rotation(member, forces->response->displacement);
    bool bends = loaded.load_count > 0 || fs_holds_a_moment(&loaded.beam);
    if (!bends || fs_is_plain_rod(forces, m))
        return true;
    if (!fs_member_field(forces, m, field))
        return false;
    for (int d = FS_PHI_Y; d <= FS_PHI_Z; d++)
        if (!FS_HAS(field->unknown, FS_MOVE(d))) {
            fs_extremes range = fs_field_extremes(field, FS_MOVE(d), 0);
            *rotation = fmax(*rotation, fmax(-range.min, range.max));
        }
    return true;
}

/* A member that hangs as a string in a parabola with end slopes θ needs a strain of θ²/6. Returns the tension
 * that this would add between firm anchors, as a share of what it has; 0 for a member that carries by
 * bending. */
static double stiffening_by_sag(const fs_forces *forces, int m, double rotation)
{
    const fs_member *member = &forces->solution->model->members[m];
    fs_loaded_beam loaded = fs_loaded_member(forces, m);
    fs_section section = fs_beam_section_at(&loaded.beam, 0);
    double l = loaded.beam.length, N = fs_axial_force_at(&loaded, l / 2);
    double slope = rotation - fs_chord_rotation(member, forces->response->displacement);
    if (loaded.load_count == 0 || !(N * l * l > STRING * loaded.beam.E * fmax(section.Iy, section.Iz)))
        return 0;
    return loaded.beam.E * section.A * slope * slope / 6 / N;
}

typedef struct {
    worst_one turned, sagged;
    double in_tension; /* Σ N l θ²: the part of the loads' work that the axial forces take */
} member_movement;

static fs_status survey_members(const fs_solver_run *run, int load_case, member_movement *found)
{
    const fs_model *model = run->model;
    fs_forces forces = {0};
    fs_field field = {0};
    fs_status status = fs_forces_fill(&forces, run->solution, load_case);
    for (int m = 0; m < model->member_count && status == FS_OK; m++) {
        const fs_member *member = &model->members[m];
        double rotation;
        if (!find_rotation(&forces, m, &field, &rotation)) {
            status = FS_NO_MEMORY;
            break;
        }
        compare_with_worst(&found->turned, rotation, member->id, member->place);
        compare_with_worst(&found->sagged, stiffening_by_sag(&forces, m, rotation), member->id,
                           member->place);
        found->in_tension -= forces.end[m][FS_U] * member->beam.length *
                             pow(fs_chord_rotation(member, forces.response->displacement), 2);
    }
    fs_field_clear(&field);
    fs_forces_clear(&forces);
    return status;
}

static double acting_stiffness(const fs_solver_run *run, const fs_response *response, int m)
{
    if (fs_is_slack(fs_states_of(response), m) || run->model->members[m].beam.keeps_length)
        return 0;
    return fs_axial_stiffness(&run->model->members[m].beam, &run->solution->flexibility[m]);
}

static double neglected_stretch(const fs_member *member, const fs_response *response)
{
    return member->beam.length * pow(fs_chord_rotation(member, response->displacement), 2) / 2;
}

/* Imposes the neglected stretch on the structure. A hanger just lifts, but a wire between anchors gains a
 * tension ΔN, and with it the energy Σ ΔN l θ². *share is that against the work of the loads, Fᵀ r. */
static fs_status find_stiffening(fs_solver_run *run, const fs_response *response, double in_tension,
                                 fs_arena *scratch, double *share, worst_one *most)
{
    const fs_model *model = run->model;
    int size = run->system.unknowns.count;
    double *r, *F, (*u)[FS_DIRECTIONS];
    if (!FS_NEW(scratch, r, size) || !FS_NEW(scratch, F, size) || !FS_NEW(scratch, u, model->node_count))
        return FS_NO_MEMORY;
    double work = 0, gained = 0;
    fs_system_applied_load(&run->system, &run->loading, F);
    fs_system_unknowns(&run->system, response->displacement, r);
    for (int i = 0; i < size; i++)
        work += F[i] * r[i];

    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        fs_pull_nodes(member, acting_stiffness(run, response, m) * neglected_stretch(member, response), u);
    }
    fs_status status = fs_system_respond(&run->system, u, r, u);
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        double stretch = neglected_stretch(member, response);
        double tension = acting_stiffness(run, response, m) * (stretch + fs_chord_elongation(member, u));
        gained += 2 * tension * stretch;
        compare_with_worst(most, tension * stretch, member->id, member->place);
    }
    /* A settlement turns members however small the loads are. */
    bool is_telling = !run->system.is_moved || in_tension > work / 2;
    *share = work > 0 && is_telling ? gained / work : 0;
    return status;
}

fs_status fs_warn_of_large_movement(fs_solver_run *run, int load_case)
{
    const char *kind = fs_case_kind(&run->model->cases[load_case]), *id = run->model->cases[load_case].id;
    member_movement moved = {0};
    fs_status status = survey_members(run, load_case, &moved);
    worst_one turned = moved.turned, stretched = {0};
    if (status == FS_OK && turned.size > LARGE_ROTATION) {
        fs_warn_of_case(
            run, turned.place,
            "%s %s: member %s has a rotation of %.2g rad, but second order holds only for small ones, up "
            "to about %g; do not trust these results: stiffen the structure, or check the loads and units",
            kind, id, turned.id, turned.size, LARGE_ROTATION);
        return FS_OK;
    }
    fs_arena scratch = {0};
    double share = 0;
    if (status == FS_OK)
        status = find_stiffening(run, &run->solution->responses[load_case], moved.in_tension, &scratch,
                                 &share, &stretched);
    fs_arena_clear(&scratch);
    if (moved.sagged.size > fmax(share, LARGE_STIFFENING)) {
        stretched = moved.sagged;
        share = stretched.size;
    }
    if (status == FS_OK && share > LARGE_STIFFENING && stretched.id)
        fs_warn_of_case(
            run, stretched.place,
            "%s %s: the rotation of member %s would stretch it, which second order leaves out; its real "
            "tension is larger, and the deflection smaller. Draw a cable in its sagged shape",
            kind, id, stretched.id);
    return status;
}

/* Raises, at each node with a kink taken for straight, the largest moment that the case passes through it. */
static void note_passed_moments(const fs_forces *forces, double *passed)
{
    const fs_model *model = forces->solution->model;
    for (int m = 0; m < model->member_count; m++)
        for (int end = 0; end < 2; end++) {
            double moment = fs_norm(forces->end[m] + FS_DIRECTIONS * end + FS_PHI_X);
            int node = model->members[m].node[end];
            if (moment > forces->noise.moment)
                passed[node] = fmax(passed[node], moment);
        }
}

static void warn_of_kink(const fs_solver_run *run, int n, double passed)
{
    const fs_node *node = &run->model->nodes[n];
    double kink = run->solution->unknowns.kink[n];
    if (kink > FS_STRAIGHT_ENOUGH)
        fs_warning(
            run->log, node->place,
            "node %s: the hinged members here are %.2g degrees out of line, so no torque passes between "
            "them; if it should, put the hinge on one of them only",
            node->id, kink * DEGREES);
    else if (kink > 0 && passed > 0)
        fs_warning(
            run->log, node->place,
            "node %s: the hinged members here are %.2g degrees out of line, and are taken as in line so "
            "that their torque passes; a moment of up to %.2g is left unbalanced. To avoid that, put the "
            "hinge on one of them only",
            node->id, kink * DEGREES, kink * passed);
}

fs_status fs_warn_of_kinked_hinges(fs_solver_run *run)
{
    const fs_model *model = run->model;
    bool any = false;
    for (int n = 0; n < model->node_count; n++)
        any |= run->solution->unknowns.kink[n] > 0;
    if (!any)
        return FS_OK;
    fs_forces forces = {0};
    double *passed;
    fs_status status = FS_NEW(&run->arena, passed, model->node_count) ? FS_OK : FS_NO_MEMORY;
    for (int c = 0; c < model->case_count && status == FS_OK; c++) {
        if (!run->solution->responses[c].is_stable)
            continue;
        status = fs_forces_fill(&forces, run->solution, c);
        if (status == FS_OK)
            note_passed_moments(&forces, passed);
    }
    fs_forces_clear(&forces);
    for (int n = 0; n < model->node_count && status == FS_OK; n++)
        warn_of_kink(run, n, passed[n]);
    return status;
}

void fs_warn_of_kinked_lengths(const fs_solver_run *run)
{
    const double *kinks = run->solution->unknowns.length_kink;
    worst_one straightened = {0}, flattest = {0};
    for (int m = 0; m < run->model->member_count && kinks; m++) {
        const fs_member *member = &run->model->members[m];
        if (kinks[m] > NO_KINK && kinks[m] <= FS_IN_LINE)
            compare_with_worst(&straightened, kinks[m], member->id, member->place);
        else if (kinks[m] > FS_IN_LINE && kinks[m] < FLAT_ARCH)
            compare_with_worst(&flattest, 1 / kinks[m], member->id, member->place);
    }
    if (straightened.id)
        fs_warning(
            run->log, straightened.place,
            "member %s and others that keep their length are about %.2g degrees out of line, and are taken "
            "as "
            "in line; that leaves %.1g of their axial force unbalanced. To avoid it, type the coordinates "
            "with more digits",
            straightened.id, straightened.size * DEGREES, straightened.size);
    if (flattest.id)
        fs_warning(run->log, flattest.place,
                   "member %s and others that keep their length are only about %.2g degrees out of line, so "
                   "they lock "
                   "like a flat arch, with huge axial forces and no sag; put them in line, or allow axial "
                   "deformation",
                   flattest.id, DEGREES / flattest.size);
}

void fs_warn_of_straight_struts(const fs_solver_run *run)
{
    fs_member_names names = fs_name_members(run->model, run->straight_strut);
    if (names.count == 1)
        fs_warning(run->log, names.place,
                   "member %s is in compression but has no I, so its own buckling between its ends is not "
                   "found; give I to every member that may buckle",
                   names.text);
    else if (names.count > 1)
        fs_warning(run->log, names.place,
                   "members %s are in compression but each has no I, so its own buckling between its ends is "
                   "not found; give I to every member that may buckle",
                   names.text);
}

static bool imposes_movement(const fs_model *model, int load_case)
{
    for (fs_case_loads each = fs_loads_of(model, load_case); fs_next_load(&each);)
        if (fs_load_kind_of(each.load->kind)->imposes_movement)
            return true;
    return false;
}

/* Heat and settlements move a very stiff member without straining it much, which costs digits that K's
 * conditioning does not show. */
fs_status fs_warn_of_round_off(fs_solver_run *run)
{
    fs_solution *solution = run->solution;
    fs_forces forces = {0};
    fs_status status = FS_OK;
    for (int c = 0; c < run->model->case_count && status == FS_OK; c++) {
        if (!solution->responses[c].is_stable || !imposes_movement(run->model, c))
            continue;
        status = fs_forces_fill(&forces, solution, c);
        if (status == FS_OK)
            fs_note_digits(run, forces.digits);
    }
    fs_forces_clear(&forces);
    if (solution->digits < FEWEST_GOOD_DIGITS)
        fs_warning(run->log, FS_NOWHERE,
                   "the structure is badly conditioned: trust only about %d significant digit%s of the "
                   "results; for more, make the stiffest members and springs less stiff, or join very short "
                   "members",
                   solution->digits, solution->digits == 1 ? "" : "s");
    return status;
}
