/* Navier's normal stress in the fibre at (y, z) from the centroid,
 *
 *     σ = N/A + My z/Iy - Mz y/Iz
 *
 * is linear over the section, so its extremes lie at the corners of the convex hull. Around a round section
 * they are N/A ± √((My/Wy)² + (Mz/Wz)²).
 *
 * Along a prismatic member each corner's σ is a polynomial, whose extremes are exact. On a taper, or with
 * that root, it is none: each piece is then sampled, and every peak is closed in on by golden section. */
#include "element/member/stress.h"

#include "base/numeric.h"

enum { SAMPLES = 16 };
static const double NARROWEST = 1e-8; /* in t. A peak's value is then off by the square of that. */

typedef struct {
    const fs_beam *beam;
    bool bends[2];
    bool is_round; /* and bent about both axes */
    fs_stress_law at_start;
    double tie;
} member;

static void find_corners(const fs_beam *beam, double x, const fs_section *section, fs_stress_law *law)
{
    const fs_fibres *fibres = &beam->fibres;
    fs_dimensions shape = beam->profile ? fs_profile_at(beam->profile, beam->length, x) : fibres->shape;
    fs_corner corners[FS_MOST_FIBRES];
    double sense = fibres->upside_down ? -1 : 1;
    law->count = fs_outer_corners(&shape, corners);
    for (int i = 0; i < law->count; i++) {
        double y = sense * (fibres->turned ? corners[i].z : corners[i].y);
        double z = sense * (fibres->turned ? corners[i].y : corners[i].z);
        law->per_M[i][FS_ABOUT_Y] = section->Iy > 0 ? z / section->Iy : 0;
        law->per_M[i][FS_ABOUT_Z] = section->Iz > 0 ? -y / section->Iz : 0;
    }
}

/* A section modulus holds for both sides, and says nothing of corners: take all four. */
static void apply_moduli(const double W[2], fs_stress_law *law)
{
    double side[2][2] = {{0, 0}, {0, 0}};
    for (int plane = 0; plane < 2; plane++) {
        for (int i = 0; i < law->count; i++) {
            side[plane][0] = fmin(side[plane][0], law->per_M[i][plane]);
            side[plane][1] = fmax(side[plane][1], law->per_M[i][plane]);
        }
        if (W[plane] > 0) {
            side[plane][0] = -1 / W[plane];
            side[plane][1] = 1 / W[plane];
        }
    }
    law->count = 4;
    for (int i = 0; i < law->count; i++) {
        law->per_M[i][FS_ABOUT_Y] = side[FS_ABOUT_Y][i / 2];
        law->per_M[i][FS_ABOUT_Z] = side[FS_ABOUT_Z][i % 2];
    }
}

static fs_stress_law law_at(const member *m, double x)
{
    const fs_fibres *fibres = &m->beam->fibres;
    fs_section section = fs_beam_section_at(m->beam, x);
    fs_stress_law law = {.per_N = 1 / section.A, .count = 1};
    if (!m->bends[FS_ABOUT_Y] && !m->bends[FS_ABOUT_Z])
        return law;
    if (fibres->shape.depth > 0)
        find_corners(m->beam, x, &section, &law);
    if (fibres->W[FS_ABOUT_Y] > 0 || fibres->W[FS_ABOUT_Z] > 0)
        apply_moduli(fibres->W, &law);
    for (int i = 0; i < law.count; i++)
        for (int plane = 0; plane < 2; plane++)
            law.per_M[i][plane] = m->bends[plane] ? law.per_M[i][plane] : 0;
    return law;
}

fs_stress_law fs_stress_law_at(const fs_beam *beam, double x)
{
    member m = {.beam = beam};
    for (int plane = 0; plane < 2; plane++)
        m.bends[plane] = FS_HAS(beam->directions, fs_bending_about(plane).phi);
    return law_at(&m, x);
}

static const fs_polynomial *moment_in(const fs_piece *piece, int plane)
{
    return &piece->of[FS_FORCE(fs_bending_about(plane).phi)];
}

/* Of two that tie, the first along the member wins, whichever corner it is in. */
static void merge(fs_extremes *all, fs_extremes one, double tie)
{
    if (one.min < all->min - tie || (one.min <= all->min + tie && one.min_at < all->min_at))
        all->min_at = one.min_at;
    if (one.max > all->max + tie || (one.max >= all->max - tie && one.max_at < all->max_at))
        all->max_at = one.max_at;
    all->min = one.min < all->min || isnan(one.min) ? one.min : all->min;
    all->max = one.max > all->max || isnan(one.max) ? one.max : all->max;
}

static void add_exactly(const member *m, const fs_piece *piece, fs_extremes *extremes)
{
    const fs_stress_law *law = &m->at_start;
    for (int i = 0; i < law->count; i++) {
        fs_polynomial stress = {.terms = 0};
        fs_polynomial_add(&stress, law->per_N, &piece->of[FS_FORCE(FS_U)]);
        for (int plane = 0; plane < 2; plane++)
            fs_polynomial_add(&stress, law->per_M[i][plane], moment_in(piece, plane));
        fs_extremes corner = FS_NO_EXTREMES;
        fs_extremes_add_polynomial(&corner, &stress, piece->from, piece->to, m->tie);
        merge(extremes, corner, m->tie);
    }
}

/* The greatest of sign × σ over the section at t. */
static double peak_at(const member *m, const fs_piece *piece, double sign, double t)
{
    fs_stress_law law = m->beam->profile ? law_at(m, fs_piece_position(piece, t)) : m->at_start;
    double My = fs_polynomial_at(moment_in(piece, FS_ABOUT_Y), t);
    double Mz = fs_polynomial_at(moment_in(piece, FS_ABOUT_Z), t);
    double bending = -INFINITY;
    for (int i = 0; i < (m->is_round ? 1 : law.count); i++) {
        double about_y = law.per_M[i][FS_ABOUT_Y] * My, about_z = law.per_M[i][FS_ABOUT_Z] * Mz;
        double here = m->is_round ? hypot(about_y, about_z) : sign * (about_y + about_z);
        bending = here <= bending ? bending : here;
    }
    return sign * law.per_N * fs_polynomial_at(&piece->of[FS_FORCE(FS_U)], t) + bending;
}

static double close_in(const member *m, const fs_piece *piece, double sign, double low, double high)
{
    const double golden = 0.6180339887498949;
    double left = high - golden * (high - low), right = low + golden * (high - low);
    double at_left = peak_at(m, piece, sign, left), at_right = peak_at(m, piece, sign, right);
    while (high - low > NARROWEST) {
        if (at_left >= at_right) {
            high = right;
            right = left;
            at_right = at_left;
            left = high - golden * (high - low);
            at_left = peak_at(m, piece, sign, left);
        } else {
            low = left;
            left = right;
            at_left = at_right;
            right = low + golden * (high - low);
            at_right = peak_at(m, piece, sign, right);
        }
    }
    return (low + high) / 2;
}

static void add_by_search(const member *m, const fs_piece *piece, double sign, fs_extremes *extremes)
{
    double sample[SAMPLES + 1];
    for (int i = 0; i <= SAMPLES; i++)
        sample[i] = peak_at(m, piece, sign, (double)i / SAMPLES);
    fs_extremes found = FS_NO_EXTREMES;
    for (int i = 0; i <= SAMPLES; i++) {
        int before = i > 0 ? i - 1 : i, after = i < SAMPLES ? i + 1 : i;
        if ((i > 0 && sample[i] <= sample[before]) || sample[i] < sample[after])
            continue;
        double t = close_in(m, piece, sign, (double)before / SAMPLES, (double)after / SAMPLES);
        double peak = peak_at(m, piece, sign, t);
        if (peak <= sample[i] + m->tie) /* so that a peak at an end or in the middle is exactly there */
            t = (double)i / SAMPLES;
        fs_extremes_add(&found, sign * (peak < sample[i] ? sample[i] : peak), fs_piece_position(piece, t),
                        m->tie);
    }
    if (sign > 0)
        found.min = INFINITY;
    else
        found.max = -INFINITY;
    merge(extremes, found, m->tie);
}

static bool is_bent(const fs_field *field, int plane, double noise)
{
    fs_extremes M = fs_field_extremes(field, FS_FORCE(fs_bending_about(plane).phi), 0);
    return !(-M.min <= noise && M.max <= noise);
}

bool fs_stress_extremes(const fs_beam *beam, const fs_field *field, double force_noise, double moment_noise,
                        fs_extremes *extremes)
{
    const fs_fibres *fibres = &beam->fibres;
    bool has_shape = fibres->shape.depth > 0;
    member m = {.beam = beam};
    for (int plane = 0; plane < 2; plane++) {
        m.bends[plane] =
            FS_HAS(beam->directions, fs_bending_about(plane).phi) && is_bent(field, plane, moment_noise);
        if (m.bends[plane] && !has_shape && !(fibres->W[plane] > 0))
            return false;
    }
    m.is_round = has_shape && fs_is_round(fibres->shape.shape) && m.bends[FS_ABOUT_Y] && m.bends[FS_ABOUT_Z];
    m.at_start = law_at(&m, 0);
    m.tie = m.at_start.per_N * force_noise + fs_max_magnitude(m.at_start.per_M[0], 2) * moment_noise;

    *extremes = FS_NO_EXTREMES;
    for (const fs_piece *piece = field->pieces; piece < field->pieces + field->count; piece++) {
        if (beam->profile || m.is_round) {
            add_by_search(&m, piece, -1, extremes);
            add_by_search(&m, piece, 1, extremes);
        } else {
            add_exactly(&m, piece, extremes);
        }
    }
    extremes->min = fs_without_noise(extremes->min, m.tie);
    extremes->max = fs_without_noise(extremes->max, m.tie);
    return true;
}
