#include "element/member/subdivision.h"

#include "element/member/compliance.h"

#include <string.h>

#define WAVE_STEP 1.4  /* radians of a wave in one division */
#define DECAY_STEP 0.7 /* likewise of a taut member's bending, which dies out as exp(-k x) */
#define DIED_OUT 12.0  /* k x */
#define SHORTEST 1e-5  /* of the length: finer shapes would drown in round-off */

double fs_axial_force_at(const fs_loaded_beam *member, double x)
{
    double N = -member->X, S[FS_DIRECTIONS];
    for (int i = 0; i < member->load_count; i++) {
        fs_beam_load_resultant(&member->loads[i], x, S);
        N -= S[FS_U];
    }
    return N;
}

bool fs_axial_range(const fs_loaded_beam *member, fs_field *work, fs_extremes *range)
{
    if (!fs_field_fill(work, &member->beam, member->loads, member->load_count, (double[12]){0},
                       (double[12]){member->X}))
        return false;
    *range = fs_field_extremes(work, FS_FORCE(FS_U), 0);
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
    double N = d->purpose == FS_MASS ? 0 : d->eigenvalue * fs_axial_force_at(d->member, x);
    double square = inertia * s.A * c.per_force[FS_U];
    if (FS_HAS(beam->directions & ~beam->idle, FS_PHI_X))
        square = fmax(square, inertia * (s.Iy + s.Iz) * c.per_force[FS_PHI_X]);
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        if (!FS_HAS(beam->directions, b.phi) || c.per_force[b.phi] == 0)
            continue;
        /* Vibration: EI k⁴ = m ω² (1 + k² EI/G As). Buckling: EI k² = -N / (1 + N/G As). */
        double half = inertia * s.A * c.per_force[b.w] / 2;
        square = fmax(square, half + sqrt(half * half + inertia * s.A * c.per_force[b.phi]));
        square = fmax(square, -N * c.per_force[b.phi] / fmax(1 + N * c.per_force[b.w], 0.02));
        waves.compliance = fmax(waves.compliance, c.per_force[b.phi]);
    }
    /* Shear strain follows the trial loads less smoothly than curvature does. */
    double finer = d->purpose == FS_GEOMETRIC && c.per_force[FS_V] + c.per_force[FS_W] > 0 ? 2.5 : 1;
    waves.wave = finer * sqrt(square);
    waves.decay = finer * sqrt(fmax(N, 0) * waves.compliance);
    return waves;
}

static void judge(divider *d, int i)
{
    double from = d->out->x[i], to = d->out->x[i + 1], h = to - from, l = d->member->beam.length;
    section_waves most = {0};
    double least_compliance = INFINITY;
    for (int sample = 0; sample < 3; sample++) {
        section_waves here = waves_at(d, from + h * (0.01 + 0.49 * sample));
        most = (section_waves){fmax(most.wave, here.wave), fmax(most.decay, here.decay),
                               fmax(most.compliance, here.compliance)};
        least_compliance = fmin(least_compliance, here.compliance);
    }
    double from_edge = fmin(from - d->of[i].left, d->of[i].right - to);
    double graded = from_edge * (most.decay * from_edge < DIED_OUT ? 0.51 : 1.01);
    double coarseness = fmax(h * most.wave / WAVE_STEP, h / fmax(DECAY_STEP / most.decay, graded));
    if (d->purpose == FS_GEOMETRIC &&
        h == l) /* one straight trial load cannot follow a parabola of moments */
        coarseness = fmax(coarseness, h * fmax(most.wave, most.decay) / 0.3);
    if (least_compliance > 0) /* nor one in a section that changes much */
        coarseness = fmax(coarseness, most.compliance / least_compliance / 2.5);
    d->of[i].coarseness = h > SHORTEST * l ? coarseness : 0;
}

/* The next point past x at which a load begins or ends, the section kinks, or N changes sign. */
static double next_edge(const divider *d, double x)
{
    const fs_loaded_beam *member = d->member;
    double l = member->beam.length, near = SHORTEST * l / 4, past = x + near;
    double edge = member->beam.profile ? fs_profile_next_kink(member->beam.profile, l, past) : l;
    for (int i = 0; i < member->load_count; i++)
        edge = fs_beam_load_next_edge(&member->loads[i], past, edge);
    double low = past, high = edge - near, N = fs_axial_force_at(member, low);
    if (high > low && N * fs_axial_force_at(member, high) < 0) {
        while (high - low > near) {
            double middle = (low + high) / 2;
            *(N * fs_axial_force_at(member, middle) > 0 ? &low : &high) = middle;
        }
        edge = high;
    }
    return edge > l - near ? l : edge;
}

static void halve(divider *d, int i)
{
    fs_divisions *out = d->out;
    memmove(&d->of[i + 1], &d->of[i], sizeof d->of[0] * (size_t)(out->count - i));
    memmove(&out->edge[i + 1], &out->edge[i], sizeof out->edge[0] * (size_t)(out->count - i));
    out->edge[i + 1] = false;
    memmove(&out->x[i + 2], &out->x[i + 1], sizeof out->x[0] * (size_t)(out->count - i));
    out->x[i + 1] = (out->x[i] + out->x[i + 2]) / 2;
    out->count++;
    judge(d, i);
    judge(d, i + 1);
}

void fs_divide_member(const fs_loaded_beam *member, fs_inner_shapes_purpose purpose, double eigenvalue,
                      int most, fs_divisions *divisions)
{
    divider d = {.member = member, .purpose = purpose, .eigenvalue = eigenvalue, .out = divisions};
    double l = member->beam.length, *x = divisions->x;
    divisions->count = 0;
    divisions->resolved = true;
    x[0] = 0;
    if (purpose == FS_MASS ? member->beam.density == 0 : waves_at(&d, 0).compliance == 0)
        return;

    for (int i = 0; x[i] < l; i = ++divisions->count) {
        double edge = next_edge(&d, x[i]);
        x[i + 1] = i + 1 < most ? edge : l;
        divisions->resolved = x[i + 1] == edge;
        divisions->edge[i] = i > 0;
        d.of[i].left = x[i];
        d.of[i].right = x[i + 1];
        judge(&d, i);
    }
    while (divisions->resolved && divisions->count > 0) {
        int worst = 0;
        for (int i = 1; i < divisions->count; i++)
            worst = d.of[i].coarseness > d.of[worst].coarseness ? i : worst;
        if (!(d.of[worst].coarseness > 1))
            return;
        divisions->resolved = divisions->count < most;
        if (divisions->resolved)
            halve(&d, worst);
    }
}
