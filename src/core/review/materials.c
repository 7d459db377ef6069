#include "review/materials.h"

#include "base/text.h"
#include "model/doubt.h"
#include "review/readings.h"
#include "review/weight.h"

#include <math.h>

/* Moduli, in Pa. Between the two pairs lie plastics and soils, but also steel with a slip of a thousand. */
static const double SOFTEST = 0.3e6, HARDEST_RUBBER = 10e6;
static const double SOFTEST_USUAL = 5e9, STIFFEST = 1300e9; /* masonry; past diamond */
static const double RUBBER_NU = 0.45;
static const double LONGEST_PAD = 1; /* m: a bearing or a rigid link is no longer */

/* Densities, in kg/m³. Between the last two lies a density that was raised to carry a floor's mass. */
static const double LIGHTEST_FOAM = 5, LIGHTEST_WOOD = 90, HEAVIEST_SOIL = 3000;
static const double HEAVIEST_METAL = 23000, HEAVIEST = 50000;
static const double STIFFEST_FOAM = 1e9;

/* The material of a member or an element, in SI. */
typedef struct {
    fs_place row;
    bool is_element;
    double E, nu, density; /* E is 0 if it is not known */
    double length;         /* of a member */
} material;

typedef struct {
    const fs_input *input;
    const fs_model *model;
    fs_unit_sizes unit;
    int count;                /* of members and elements */
    double softest, stiffest; /* of the usual moduli; 0 if there is none */
} survey;

static material material_at(const survey *s, int index)
{
    const fs_model *model = s->model;
    double stress = s->unit.force / pow(s->unit.length, 2), density = stress / pow(s->unit.length, 2);
    if (index >= model->member_count) {
        const fs_element *element = &model->elements[index - model->member_count];
        return (material){
            element->place, true, element->E * stress, element->nu, element->density * density, 0};
    }
    const fs_member *member = &model->members[index];
    const fs_beam *beam = &member->beam;
    return (material){.row = member->place,
                      .E = member->lacks_E ? 0 : beam->E * stress,
                      .nu = beam->G > 0 && !member->lacks_G ? beam->E / (2 * beam->G) - 1 : 0,
                      .density = beam->density * density,
                      .length = beam->length * s->unit.length};
}

static bool is_usual_modulus(double E)
{
    return E >= SOFTEST_USUAL && E <= STIFFEST;
}

static void find_usual_moduli(survey *s)
{
    for (int i = 0; i < s->count; i++) {
        double E = material_at(s, i).E;
        if (!is_usual_modulus(E))
            continue;
        s->softest = s->softest > 0 ? fmin(s->softest, E) : E;
        s->stiffest = fmax(s->stiffest, E);
    }
}

/* A short member of its own material, in a structure that is otherwise usual. */
static bool is_pad(const survey *s, const material *m)
{
    return !m->is_element && m->length <= LONGEST_PAD && s->stiffest > 0;
}

static bool is_too_soft(const survey *s, const material *m, double typed)
{
    if (m->E < SOFTEST)
        return true;
    bool is_like_rubber = m->nu >= RUBBER_NU && m->nu <= 0.51; /* timber's low G gives far more */
    if (m->E <= HARDEST_RUBBER || is_like_rubber || is_pad(s, m))
        return false;
    fs_readings readings = fs_likely_readings(s->model, FS_MODULUS, typed);
    if (!m->is_element)
        return readings.text[0] != '\0';
    /* Soil in MPa has the numbers of concrete and timber in GPa. */
    bool weighs_like_soil = m->density > 0 && m->density < HEAVIEST_SOIL;
    return readings.is_steel && !weighs_like_soil;
}

/* Within a tenth of 10, 100, 1000... times the other. */
static bool is_scaled_up(double value, double other)
{
    return fabs(remainder(log10(value / other), 1)) < log10(1.1);
}

/* A part is made rigid by a round number, or by adding zeros to the E of its neighbours. */
static bool is_too_stiff(const survey *s, const material *m, double typed, bool on_springs)
{
    if (s->stiffest == 0)
        return !(on_springs && fs_is_power_of_ten(typed));
    if (is_pad(s, m) || fs_is_power_of_ten(typed) || is_scaled_up(m->E, s->softest) ||
        is_scaled_up(m->E, s->stiffest))
        return false;
    return fs_likely_readings(s->model, FS_MODULUS, typed).text[0] != '\0';
}

/* The first of the members and elements that share a fault, and how many they are. */
typedef struct {
    material first;
    fs_origin origin;
    int count;
} finding;

static void add_to(finding *found, const material *m, fs_origin origin)
{
    if (found->count++ == 0)
        *found = (finding){*m, origin, 1};
}

static fs_place place_of(const finding *found)
{
    return found->origin.given ? found->origin.place : found->first.row;
}

static fs_others others_in(const finding *found)
{
    return fs_others_alike(found->count, found->first.is_element ? "element" : "member");
}

static void warn_of_modulus(const survey *s, const finding *found, const char *verdict, fs_log *log)
{
    if (found->count == 0)
        return;
    double E = found->first.E;
    bool in_GPa = E >= 1e9;
    fs_warn_of_doubt(log, s->model->silenced, FS_DOUBT_MODULUS, place_of(found), "this E is %s %s, %s%s; %s",
                     fs_format_rounded(E / (in_GPa ? 1e9 : 1e6)).text, in_GPa ? "GPa" : "MPa", verdict,
                     others_in(found).text,
                     fs_advise_on_unit(s->model, FS_MODULUS, fs_as_typed(found->origin)).text);
}

static void review_moduli(const survey *s, fs_log *log)
{
    bool on_springs = fs_has_springs_or_beds(s->model);
    finding soft = {0}, stiff = {0};
    fs_origin origin = {0};
    double looked_up = NAN; /* a mesh has one E in many rows */
    for (int i = 0; i < s->count; i++) {
        material m = material_at(s, i);
        if (m.E == 0 || is_usual_modulus(m.E))
            continue;
        if (m.E != looked_up)
            origin = fs_input_origin(s->input, m.row, "E");
        looked_up = m.E;
        if (m.E < SOFTEST_USUAL && is_too_soft(s, &m, fs_as_typed(origin)))
            add_to(&soft, &m, origin);
        else if (m.E > STIFFEST && is_too_stiff(s, &m, fs_as_typed(origin), on_springs))
            add_to(&stiff, &m, origin);
    }
    warn_of_modulus(s, &soft, "far too soft for a structure", log);
    warn_of_modulus(s, &stiff, "stiffer than any material", log);
}

static bool is_usual_density(const material *m, double density)
{
    return density >= (m->E > STIFFEST_FOAM ? LIGHTEST_WOOD : LIGHTEST_FOAM) && density <= HEAVIEST_METAL;
}

/* A unit weight typed as the density, with a gravity of 1, gives the right weight, though not the mass. */
static bool slips_cancel(const survey *s)
{
    double gravities = fs_largest_weight(s->model) * s->unit.length / FS_GRAVITY_IN_SI;
    bool any = false;
    for (int i = 0; i < s->count; i++) {
        material m = material_at(s, i);
        if (m.density == 0)
            continue;
        if (!is_usual_density(&m, m.density * gravities))
            return false;
        any |= !is_usual_density(&m, m.density);
    }
    return any && !fs_analysis_of(s->model->analysis)->vibrates;
}

static void warn_of_density(const survey *s, const finding *found, const char *verdict, fs_log *log)
{
    if (found->count > 0)
        fs_warn_of_doubt(log, s->model->silenced, FS_DOUBT_DENSITY, place_of(found),
                         "this makes a density of %.3g kg/m³, %s%s; %s", found->first.density, verdict,
                         others_in(found).text,
                         fs_advise_on_unit(s->model, FS_DENSITY, fs_as_typed(found->origin)).text);
}

static void review_densities(const survey *s, fs_log *log)
{
    finding light = {0}, heavy = {0};
    fs_origin origin = {0};
    double looked_up = NAN;
    for (int i = 0; i < s->count; i++) {
        material m = material_at(s, i);
        if (m.density == 0 || is_usual_density(&m, m.density))
            continue;
        if (m.density != looked_up)
            origin = fs_input_origin(s->input, m.row, "density");
        looked_up = m.density;
        if (m.density < HEAVIEST_METAL)
            add_to(&light, &m, origin);
        else if (m.density > HEAVIEST ||
                 fs_likely_readings(s->model, FS_DENSITY, fs_as_typed(origin)).text[0])
            add_to(&heavy, &m, origin);
    }
    warn_of_density(s, &light, "far too light for a structure", log);
    warn_of_density(s, &heavy, "heavier than any material", log);
}

/* An alpha of 1 is a way to type a strain as dT. */
static void review_expansion(const fs_input *input, fs_log *log)
{
    const double largest = 2e-3; /* ten times that of a plastic */
    const fs_model *model = fs_input_model(input);
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++) {
        if (load->kind != FS_MEMBER_HEAT)
            continue;
        const fs_member *member = &model->members[load->target];
        if (member->beam.alpha <= largest || fs_is_power_of_ten(member->beam.alpha))
            continue;
        fs_warn_of_doubt(log, model->silenced, FS_DOUBT_EXPANSION,
                         fs_input_origin(input, member->place, "alpha").place,
                         "no material expands by %g a degree; steel has 12e-6, so say [1e-6/K] in the "
                         "column's heading if that is its unit",
                         member->beam.alpha);
        return;
    }
}

void fs_review_materials(const fs_input *input, fs_log *log)
{
    const fs_model *model = fs_input_model(input);
    review_expansion(input, log);
    if (!model->force_unit)
        return;
    survey s = {.input = input,
                .model = model,
                .unit = fs_unit_sizes_of(model),
                .count = model->member_count + model->element_count};
    find_usual_moduli(&s);
    review_moduli(&s, log);
    if (slips_cancel(&s))
        return;
    review_densities(&s, log);
    fs_review_gravity(input, log);
}
