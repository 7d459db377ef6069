/* A member bends in waves sin(k x), or under tension in tails exp(-k x) that start at its ends and its loads.
 * The wave numbers come from the beam's differential equation, with shear strain (Timoshenko and Gere,
 * Theory of Elastic Stability; m is the mass per length):
 *
 *     vibration in bending     EI k⁴ = m ω² (1 + k² EI/G As)
 *     along and about its axis EA k² = m ω², and likewise with GJ and the polar inertia
 *     compression              EI k² = -N / (1 + N/G As)
 *     tension                  EI k² = N
 *
 * A bed gives tails too.
 *
 * The member is first cut wherever its loads or its section change abruptly. Then the division that is most
 * too long for its k is halved, again and again. */
#include "element/member/subdivision.h"

#include "element/member/compliance.h"

#include <assert.h>
#include <string.h>

/* The first six are chosen to keep errors near 1e-5. */
#define WAVE_STEP 1.4  /* radians of a wave in one division */
#define DECAY_STEP 0.7 /* likewise k h of a tail, at its start */
#define UNDIVIDED_STEP                                                                                       \
    0.3                 /* k l of a member left whole: one straight trial load cannot follow a parabola      \
                         */
#define DIED_OUT 12.0   /* k x at which a tail is below that error */
#define SHEAR_FINER 2.5 /* shear strain follows the trial loads less smoothly than curvature does */
#define MOST_TAPER 2.5  /* ratio of EI within one division */
/* Away from its start, a tail's division may be this share of its distance from there: a half, and once it
 * has died out the whole. Halving gives exactly those ratios, so they have 0.01 to spare for round-off. */
#define GRADING 0.51
#define GRADING_DIED_OUT 1.01
#define GRADING_ON_BED 0.26 /* there the tails swing, or under tension one of them dies slowly */
#define SHORTEST 1e-5       /* of the length: finer shapes would drown in round-off */
#define SHEAR_BUCKLING 0.02 /* the least 1 + N/G As: at 0 the waves would be infinitely short */

static double real_axial_force(const fs_loaded_beam *member, double x)
{
    double N = -member->X, S[FS_DIRECTIONS];
    for (int i = 0; i < member->load_count; i++) {
        fs_beam_load_resultant(&member->loads[i], x, S);
        N -= S[FS_U];
    }
    return N;
}

static double evened(const fs_loaded_beam *member, double N)
{
    if (member->evening == 0)
        return N;
    return fmax((1 - member->evening) * N + member->evening * member->mean_N, 0);
}

void fs_rule_out_compression(fs_loaded_beam *member)
{
    double l = member->beam.length, mean = 0, least = INFINITY;
    fs_gauss_rule rule = fs_gauss(3); /* exact between the edges of the loads, where N is a cubic at most */
    for (double from = 0, to; from < l; from = to) {
        to = l;
        for (int i = 0; i < member->load_count; i++)
            to = fs_beam_load_next_edge(&member->loads[i], from, to);
        least = fmin(least, real_axial_force(member, from));
        least = fmin(least, real_axial_force(member, nextafter(to, from)));
        for (int i = 0; i < rule.count; i++) {
            double N = real_axial_force(member, from + rule.t[i] * (to - from));
            mean += rule.weight[i] * N * (to - from) / l;
            least = fmin(least, N);
        }
    }
    if (mean <= 0 || FS_HAS(member->beam.idle, FS_U)) {
        member->mean_N = 0;
        member->evening = 1;
    } else {
        member->mean_N = mean;
        member->evening = least < 0 ? -least / (mean - least) : 0;
    }
}

double fs_axial_force_at(const fs_loaded_beam *member, double x)
{
    return evened(member, real_axial_force(member, x));
}

bool fs_axial_range(const fs_loaded_beam *member, fs_field *work, fs_extremes *range)
{
    if (!fs_field_fill(work, &member->beam, member->loads, member->load_count, (double[12]){0},
                       (double[12]){member->X}))
        return false;
    *range = fs_field_extremes(work, FS_FORCE(FS_U), 0);
    range->min = evened(member, range->min);
    range->max = evened(member, range->max);
    return true;
}

typedef struct {
    const fs_loaded_beam *member;
    fs_inner_shapes_purpose purpose;
    double eigenvalue;
    fs_divisions *out;
    /* By division: how many times too long it is, and the ends of the smooth stretch that holds it. */
    struct {
        double coarseness, left, right;
    } of[FS_MAX_DIVISIONS];
} divider;

/* Wave numbers at one section, and its 1/EI in the weaker plane. */
typedef struct {
    double wave, decay, compliance;
} section_waves;

static section_waves waves_at(const divider *d, double x)
{
    const fs_beam *beam = &d->member->beam;
    fs_compliance c = fs_beam_compliance_at(beam, x);
    fs_section s = fs_beam_section_at(beam, x);
    section_waves waves = {0};
    double inertia = d->purpose == FS_MASS ? beam->density * d->eigenvalue : 0;
    double carried = fs_carried_per_length(d->member->carried, x);
    double m_omega2 = d->purpose == FS_MASS ? inertia * s.A + carried * d->eigenvalue : 0;
    double N = d->purpose == FS_MASS ? 0 : d->eigenvalue * fs_axial_force_at(d->member, x);
    double square = m_omega2 * c.per_force[FS_U]; /* the largest k² */
    if (FS_HAS(beam->directions & ~beam->idle, FS_PHI_X))
        square = fmax(square, inertia * (s.Iy + s.Iz) * c.per_force[FS_PHI_X]);
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        if (!FS_HAS(beam->directions, b.phi) || c.per_force[b.phi] == 0)
            continue;
        double bending = c.per_force[b.phi], shear = c.per_force[b.w]; /* 1/EI and 1/G As */
        double half = m_omega2 * shear / 2;
        double of_vibration = half + sqrt(half * half + m_omega2 * bending);
        double of_compression = -N * bending / fmax(1 + N * shear, SHEAR_BUCKLING);
        square = fmax(square, fmax(of_vibration, of_compression));
        waves.compliance = fmax(waves.compliance, bending);
    }
    bool shears = c.per_force[FS_V] + c.per_force[FS_W] > 0;
    double finer = d->purpose == FS_GEOMETRIC && shears ? SHEAR_FINER : 1;
    waves.wave = finer * sqrt(square);
    waves.decay = finer * fmax(sqrt(fmax(N, 0) * waves.compliance), fs_bed_wave_number(beam, x));
    return waves;
}

/* Sets how many times too long division i is. */
static void judge(divider *d, int i)
{
    double from = d->out->x[i], to = d->out->x[i + 1], h = to - from,
           l = fs_beam_clear_length(&d->member->beam);
    static const double samples[] = {0.01, 0.5, 0.99}; /* clear of the jumps at its ends */
    section_waves most = {0};
    double least_compliance = INFINITY;
    for (int sample = 0; sample < 3; sample++) {
        section_waves here = waves_at(d, from + h * samples[sample]);
        most = (section_waves){fmax(most.wave, here.wave), fmax(most.decay, here.decay),
                               fmax(most.compliance, here.compliance)};
        least_compliance = fmin(least_compliance, here.compliance);
    }
    double from_edge = fmin(from - d->of[i].left, d->of[i].right - to);
    double grading = most.decay * from_edge < DIED_OUT ? GRADING : GRADING_DIED_OUT;
    if (fs_beam_has_bed(&d->member->beam))
        grading = GRADING_ON_BED;
    double longest_for_tail = fmax(DECAY_STEP / most.decay, grading * from_edge);
    double coarseness = fmax(h * most.wave / WAVE_STEP, h / longest_for_tail);
    if (d->purpose == FS_GEOMETRIC && h == l)
        coarseness = fmax(coarseness, h * fmax(most.wave, most.decay) / UNDIVIDED_STEP);
    if (least_compliance > 0)
        coarseness = fmax(coarseness, most.compliance / least_compliance / MOST_TAPER);
    d->of[i].coarseness = h > SHORTEST * l ? coarseness : 0;
}

/* The next point past x at which a load or a mass begins or ends, the section kinks, or N changes sign. */
static double next_edge(const divider *d, double x)
{
    const fs_loaded_beam *member = d->member;
    const fs_beam *beam = &member->beam;
    double end = fs_beam_face(beam, 1), near = SHORTEST * fs_beam_clear_length(beam) / 4, past = x + near;
    double edge = beam->profile ? fmin(fs_profile_next_kink(beam->profile, beam->length, past), end) : end;
    for (int i = 0; i < member->load_count; i++)
        edge = fs_beam_load_next_edge(&member->loads[i], past, edge);
    edge = fs_carried_next_edge(member->carried, past, edge);
    double low = past, high = edge - near, N = fs_axial_force_at(member, low);
    if (high > low && N * fs_axial_force_at(member, high) < 0) {
        while (high - low > near) { /* bisect for N = 0 */
            double middle = (low + high) / 2;
            if (N * fs_axial_force_at(member, middle) > 0)
                low = middle;
            else
                high = middle;
        }
        edge = high;
    }
    return edge > end - near ? end : edge;
}

static void halve(divider *d, int i)
{
    fs_divisions *out = d->out;
    assert(out->count < FS_MAX_DIVISIONS);
    memmove(&d->of[i + 1], &d->of[i], sizeof d->of[0] * (size_t)(out->count - i));
    memmove(&out->edge[i + 1], &out->edge[i], sizeof out->edge[0] * (size_t)(out->count - i));
    out->edge[i + 1] = false;
    memmove(&out->x[i + 2], &out->x[i + 1], sizeof out->x[0] * (size_t)(out->count - i));
    out->x[i + 1] = (out->x[i] + out->x[i + 2]) / 2;
    out->count++;
    judge(d, i);
    judge(d, i + 1);
}

static void cut_at_edges(divider *d, int most)
{
    fs_divisions *out = d->out;
    double end = fs_beam_face(&d->member->beam, 1);
    while (out->x[out->count] < end) {
        int i = out->count++;
        double edge = next_edge(d, out->x[i]);
        out->x[i + 1] = out->count < most ? edge : end;
        out->resolved = out->x[i + 1] == edge;
        out->edge[i] = i > 0;
        d->of[i].left = out->x[i];
        d->of[i].right = out->x[i + 1];
        judge(d, i);
    }
}

static int coarsest(const divider *d)
{
    int worst = 0;
    for (int i = 1; i < d->out->count; i++)
        if (d->of[i].coarseness > d->of[worst].coarseness)
            worst = i;
    return worst;
}

void fs_divide_member(const fs_loaded_beam *member, fs_inner_shapes_purpose purpose, double eigenvalue,
                      int most, fs_divisions *divisions)
{
    assert(most > 0 && most <= FS_MAX_DIVISIONS);
    divider d = {.member = member, .purpose = purpose, .eigenvalue = eigenvalue, .out = divisions};
    divisions->count = 0;
    divisions->resolved = true;
    divisions->x[0] = fs_beam_face(&member->beam, 0);
    if (purpose == FS_MASS && member->beam.density == 0 && member->carried.count == 0)
        return;
    if (purpose == FS_GEOMETRIC && waves_at(&d, 0).compliance == 0) /* without I it stays straight */
        return;

    cut_at_edges(&d, most);
    while (divisions->resolved && divisions->count > 0) {
        int worst = coarsest(&d);
        if (!(d.of[worst].coarseness > 1))
            return;
        divisions->resolved = divisions->count < most;
        if (divisions->resolved)
            halve(&d, worst);
    }
}
