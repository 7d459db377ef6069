/* Sway becomes ordinary cases and terms. With f the factors of a combination, s the sways of its cases and V
 * their downward loads, its horizontal loads are
 *
 *     (Σ f s) (Σ f V)
 *
 * So each case with downward loads gets a twin for each axis, "G sway x", which holds V times one fixed
 * share, and the factor on the twin makes up the rest. A case with a sway of its own holds s V itself, and
 * its twin adds only the difference. A case that holds nothing but a sway is then dropped. */
#include "base/numeric.h"
#include "base/text.h"
#include "input/tables/combining/combining.h"

#include <stdlib.h>

#define ROUND_OFF 1e-12

typedef struct {
    bool has_weight; /* some load of it acts up or down */
    bool is_used;    /* by a combination that has such a load */
    bool needs_twin[3];
    int index, twin[3]; /* among the new cases; the index of a dropped one is -1 */
} plain_case;

typedef struct {
    fs_input *input;
    const fs_model *model; /* as it was typed */
    plain_case *plain;
    int plain_count;
    double share[3]; /* that the twins hold: the first that was typed */
    fs_case *cases;
    fs_load *loads; /* on the heap */
    int case_count, load_count, load_capacity;
} swaying;

static void add_load(swaying *s, const fs_load *load)
{
    if (FS_RESERVE(s->loads, s->load_capacity, s->load_count + 1))
        s->loads[s->load_count++] = *load;
    else
        s->input->arena.failed = true;
}

static void add_sway(swaying *s, fs_load load, double down, double down2, const double sway[3])
{
    load.is_sway = true;
    load.axes = FS_GLOBAL_AXES;
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        load.value[d] = d < FS_PHI_X ? down * sway[d] : 0;
        load.value2[d] = d < FS_PHI_X ? down2 * sway[d] : 0;
    }
    if (down != 0 || down2 != 0)
        add_load(s, &load);
}

/* The downward part of a pressure varies over a curved face. Its consistent nodal forces follow that. */
static void sway_face_load(swaying *s, const fs_load *load, const double sway[3])
{
    const fs_element *element = &s->model->elements[load->target];
    fs_solid solid;
    fs_element_solid(s->model, element, &solid);
    int axes[3], dimension = fs_element_axes(s->model->space, axes);
    double traction[3] = {0}, F[FS_MAX_SOLID_SIZE] = {0};
    for (int i = 0; i < dimension; i++)
        traction[i] = load->value[axes[i]];
    fs_solid_add_face_load(&solid, load->face, traction, load->value[3], F);
    double noise = ROUND_OFF * fs_max_magnitude(F, FS_MAX_SOLID_SIZE);
    for (int n = 0; n < fs_solid_node_count(element->type); n++) {
        fs_load force = {.kind = FS_NODE_FORCE, .place = load->place, .target = element->nodes[n]};
        for (int i = 0; i < dimension; i++)
            force.value[axes[i]] = fs_without_noise(F[n * dimension + i], noise);
        add_sway(s, force, fs_downward_part(s->model, &force, force.value), 0, sway);
    }
}

static void sway_loads(swaying *s, const fs_case *plain, const double sway[3])
{
    for (int i = 0; i < plain->load_count; i++) {
        const fs_load *load = &s->model->loads[plain->first_load + i];
        if (load->kind == FS_ELEMENT_FACE)
            sway_face_load(s, load, sway);
        else if (!fs_load_kind_of(load->kind)->imposes_movement)
            add_sway(s, *load, fs_downward_part(s->model, load, load->value),
                     fs_downward_part(s->model, load, load->value2), sway);
    }
}

static void survey_plain_cases(swaying *s)
{
    for (int c = 0; c < s->plain_count; c++) {
        const fs_case *plain = &s->model->cases[c];
        sway_loads(s, plain, (double[3]){0});
        s->plain[c].has_weight = s->load_count > 0;
        s->load_count = 0;
        for (int axis = 0; axis < 3; axis++)
            if (s->share[axis] == 0)
                s->share[axis] = fabs(plain->sway[axis]);
    }
}

static double factor_on_twin(const swaying *s, const fs_case *whole, const fs_term *term, int axis)
{
    double more = whole->sway[axis] - s->model->cases[term->load_case].sway[axis];
    if (!s->plain[term->load_case].has_weight || fabs(more) <= ROUND_OFF * s->share[axis])
        return 0;
    return term->factor * (more / s->share[axis]);
}

static void survey_combination(swaying *s, fs_case *whole)
{
    const fs_term *end = whole->terms + whole->term_count;
    bool has_weight = false;
    for (const fs_term *term = whole->terms; term < end; term++) {
        has_weight |= s->plain[term->load_case].has_weight && term->factor != 0;
        for (int axis = 0; axis < 3; axis++) {
            double more = term->factor * s->model->cases[term->load_case].sway[axis];
            whole->sway[axis] = fs_without_noise(whole->sway[axis] + more, ROUND_OFF * fabs(more));
        }
    }
    for (const fs_term *term = whole->terms; term < end; term++) {
        s->plain[term->load_case].is_used |= has_weight;
        for (int axis = 0; axis < 3; axis++)
            s->plain[term->load_case].needs_twin[axis] |= factor_on_twin(s, whole, term, axis) != 0;
    }
}

/* "1.35 (G + Sway)" factors the sway twice, and so does a factor on a combination that holds it. */
static void tell_of_factored_sway(const swaying *s, int plain, fs_place generated)
{
    const fs_model *model = s->model;
    for (int c = s->plain_count; c < model->case_count; c++) {
        const fs_case *whole = &model->cases[c];
        double factor = fabs(fs_factor_on(model, c, plain));
        if (factor == 0 || factor == 1 || whole->place.sheet == generated.sheet)
            continue;
        fs_note(
            s->input->log, whole->place,
            "combination '%s' takes the sway of case '%s' %g times, on top of the factors on the loads that "
            "sway; for the sway as typed, give it a case of its own with the factor 1",
            whole->id, model->cases[plain].id, factor);
        return;
    }
}

static void tell_of_case(const swaying *s, int c, fs_place generated)
{
    const fs_case *plain = &s->model->cases[c];
    const plain_case *use = &s->plain[c];
    if (plain->is_pattern && (use->needs_twin[0] || use->needs_twin[1] || use->needs_twin[2]))
        fs_note(
            s->input->log, plain->pattern_place,
            "the sway of case '%s' takes its pattern apart from the loads themselves, so the envelopes err a "
            "little on the safe side",
            plain->id);
    if (fs_norm(plain->sway) == 0)
        return;
    tell_of_factored_sway(s, c, generated);
    if (!use->is_used && !use->has_weight)
        fs_warning(
            s->input->log, plain->sway_place,
            "this sway has no effect, as case '%s' has no downward loads and is in no combination with any; "
            "add it to the combinations, with the factor 1",
            plain->id);
}

static bool is_taken(const swaying *s, const char *name)
{
    for (int c = 0; c < s->model->case_count; c++)
        if (fs_same_name(s->model->cases[c].id, name))
            return true;
    return false;
}

static const char *name_twin(const swaying *s, const char *id, int axis)
{
    const char *name = fs_arena_print(&s->input->arena, "%s sway %c", id, "xyz"[axis]);
    for (int again = 2; name && is_taken(s, name); again++)
        name = fs_arena_print(&s->input->arena, "%s sway %c (%d)", id, "xyz"[axis], again);
    return name;
}

/* With the loads from `first_load` on. Returns its index. */
static int add_plain_case(swaying *s, fs_case plain, int first_load)
{
    fs_term *itself;
    if (FS_NEW(&s->input->arena, itself, 1))
        *itself = (fs_term){s->case_count, 1, FS_NOWHERE};
    plain.terms = itself;
    plain.first_load = first_load;
    plain.load_count = s->load_count - first_load;
    s->cases[s->case_count] = plain;
    return s->case_count++;
}

static int keep_case(swaying *s, const fs_case *plain)
{
    int first_load = s->load_count;
    for (int i = 0; i < plain->load_count; i++)
        add_load(s, &s->model->loads[plain->first_load + i]);
    if (fs_norm(plain->sway) > 0)
        sway_loads(s, plain, plain->sway);
    return add_plain_case(s, *plain, first_load);
}

static int add_twin(swaying *s, const fs_case *plain, int axis)
{
    int first_load = s->load_count;
    fs_case twin = *plain;
    twin.id = name_twin(s, plain->id, axis);
    twin.is_sway = true;
    twin.mass_share = 0;
    for (int i = 0; i < 3; i++)
        twin.sway[i] = i == axis ? s->share[axis] : 0;
    sway_loads(s, plain, twin.sway);
    return add_plain_case(s, twin, first_load);
}

static void add_combination(swaying *s, const fs_case *whole)
{
    const fs_term *end = whole->terms + whole->term_count;
    fs_term *terms;
    if (!FS_NEW(&s->input->arena, terms, 3 * whole->term_count))
        return;
    int count = 0;
    bool sways = false;
    for (const fs_term *term = whole->terms; term < end; term++)
        sways |= fs_norm(s->model->cases[term->load_case].sway) > 0;
    /* Where it sways, no factor acts through one term alone. */
    for (const fs_term *term = whole->terms; term < end; term++)
        if (s->plain[term->load_case].index >= 0)
            terms[count++] =
                (fs_term){s->plain[term->load_case].index, term->factor, sways ? FS_NOWHERE : term->place};
    for (int axis = 0; axis < 3; axis++)
        for (const fs_term *term = whole->terms; term < end; term++) {
            double factor = factor_on_twin(s, whole, term, axis);
            if (factor != 0)
                terms[count++] = (fs_term){s->plain[term->load_case].twin[axis], factor, FS_NOWHERE};
        }
    fs_case *added = &s->cases[s->case_count++];
    *added = *whole;
    added->terms = terms;
    added->term_count = count;
}

static void rebuild_cases(swaying *s)
{
    const fs_case *typed = s->model->cases;
    for (int c = 0; c < s->plain_count; c++)
        s->plain[c].index =
            fs_holds_only_sway(&typed[c]) && s->plain[c].is_used ? -1 : keep_case(s, &typed[c]);
    for (int axis = 0; axis < 3; axis++)
        for (int c = 0; c < s->plain_count; c++)
            if (s->plain[c].needs_twin[axis])
                s->plain[c].twin[axis] = add_twin(s, &typed[c], axis);
    for (int c = s->plain_count; c < s->model->case_count; c++)
        add_combination(s, &typed[c]);
}

static void replace_cases(swaying *s)
{
    fs_model *model = &s->input->model;
    for (fs_panel *panel = model->panels; panel < model->panels + model->panel_count; panel++)
        panel->load_case = s->plain[panel->load_case].index;
    free(model->loads);
    model->loads = s->loads;
    model->load_count = s->load_count;
    s->input->load_capacity = s->load_capacity;
    model->cases = s->cases;
    model->case_count = s->case_count;
}

void fs_settle_sway(fs_combining *c)
{
    fs_input *input = c->input;
    fs_model *model = &input->model;
    swaying s = {.input = input, .model = model};
    bool sways = false;
    for (; s.plain_count < model->case_count && !model->cases[s.plain_count].is_combination; s.plain_count++)
        sways |= fs_norm(model->cases[s.plain_count].sway) > 0;
    /* After an error, cases or their loads may be missing. Two axes are horizontal. */
    if (!sways || input->log->total[FS_ERROR] > 0 || !FS_NEW(&input->arena, s.plain, s.plain_count) ||
        !FS_NEW(&input->arena, s.cases, model->case_count + 2 * s.plain_count))
        return;
    input->arena.failed |= !FS_RESERVE(s.loads, s.load_capacity, model->load_count + 1);
    survey_plain_cases(&s);
    for (int i = s.plain_count; i < model->case_count; i++)
        survey_combination(&s, &model->cases[i]);
    for (int i = 0; i < s.plain_count; i++)
        tell_of_case(&s, i, c->rule.place);
    rebuild_cases(&s);
    if (input->arena.failed)
        free(s.loads);
    else
        replace_cases(&s);
}
