/* A beam on a Winkler bed of stiffness k (Hetényi, Beams on Elastic Foundation). With the signs of field.c,
 *
 *     dw/dx = sign φ + V/GAs      dφ/dx = M/EI + κ      dV/dx = k w - q      dM/dx = -sign V - m
 *
 * where κ is the curvature from heat. On a piece that is short beside the bed's wave, a power series carries
 * the state y = (w, φ, V, M) across to round-off, whatever the load or the taper.
 *
 * The start fixes only w and φ, so two states that are free to be chosen travel along with the one that the
 * loads cause: y = c0 y0 + c1 y1 + yp. The end's w and φ then give c. Along a long member all three would
 * grow as exp(s x) and drown what dies away, so after each piece y0 and y1 are made orthonormal, and are
 * taken out of yp (Godunov's method; Ascher, Mattheij and Russell, Numerical Solution of Boundary Value
 * Problems).
 *
 * A release uses up one of the free states to make its force zero, and brings a new one: the step that it
 * allows in w or φ. */
#include "element/member/bed.h"

#include "element/member/compliance.h"

#include <math.h>
#include <stdlib.h>

enum { TERMS = 14 };

/* After the state come the two coefficients that it had at some earlier place, so that they follow every
 * change of c. */
enum { W, PHI, V, M, STATE, EARLIER = STATE, ROWS = STATE + 2 };
enum { LOADED = 2, COLUMNS };

typedef struct {
    double y[COLUMNS][ROWS]; /* y0, y1 and yp */
} states;

typedef struct {
    const fs_bedded_plane *member;
    fs_bending b;
    double scale[STATE]; /* makes the state's four parts comparable */
    states now;
} sweep;

/* What acts on a piece, and how it yields. */
typedef struct {
    double h;
    fs_polynomial q[FS_DIRECTIONS];
    fs_piece_law law;
} piece_terms;

static void describe_piece(const fs_bedded_plane *member, double from, double to, piece_terms *piece)
{
    piece->h = to - from;
    fs_sum_line_loads(member->loads, member->load_count, from, to, piece->q);
    fs_find_piece_law(member->beam, member->loads, member->load_count, from, to, &piece->law);
}

static double coefficient(const fs_polynomial *p, int n)
{
    return n < p->terms ? p->c[n] : 0;
}

/* The coefficient of tⁿ in the product. */
static double coefficient_of_product(const fs_polynomial *compliance, const fs_polynomial *force, int n)
{
    double sum = 0;
    for (int j = 0; j <= n && j < compliance->terms; j++)
        sum += compliance->c[j] * force->c[n - j];
    return sum;
}

/* The series that starts from that state, under the piece's loads times `loaded`. */
static void expand(const sweep *s, const piece_terms *piece, const double start[STATE], double loaded,
                   fs_polynomial y[STATE])
{
    fs_bending b = s->b;
    const fs_piece_law *law = &piece->law;
    double k = s->member->beam->bed[s->member->plane];
    for (int i = 0; i < STATE; i++) {
        y[i].terms = TERMS;
        y[i].c[0] = start[i];
    }
    for (int n = 0; n + 1 < TERMS; n++) {
        double step = piece->h / (n + 1);
        double shear_strain = coefficient_of_product(&law->compliance[b.w], &y[V], n);
        double curvature = coefficient_of_product(&law->compliance[b.phi], &y[M], n);
        y[W].c[n + 1] = step * (b.sign * y[PHI].c[n] + shear_strain);
        y[PHI].c[n + 1] = step * (curvature + loaded * coefficient(&law->free_strain[b.phi], n));
        y[V].c[n + 1] = step * (k * y[W].c[n] - loaded * coefficient(&piece->q[b.w], n));
        y[M].c[n + 1] = -step * (b.sign * y[V].c[n] + loaded * coefficient(&piece->q[b.phi], n));
    }
}

static void subtract(double y[ROWS], double amount, const double other[ROWS])
{
    for (int i = 0; i < ROWS; i++)
        y[i] -= amount * other[i];
}

static double overlap(const sweep *s, const double y[ROWS], const double other[ROWS])
{
    double sum = 0;
    for (int i = 0; i < STATE; i++)
        sum += (y[i] * s->scale[i]) * (other[i] * s->scale[i]);
    return sum;
}

static void orthonormalise(sweep *s)
{
    double(*y)[ROWS] = s->now.y;
    for (int j = 0; j < LOADED; j++) {
        double length = sqrt(overlap(s, y[j], y[j]));
        for (int i = 0; i < ROWS; i++)
            y[j][i] /= length;
        for (int later = j + 1; later < COLUMNS; later++)
            subtract(y[later], overlap(s, y[later], y[j]), y[j]);
    }
}

static void cross_piece(sweep *s, double from, double to)
{
    piece_terms piece;
    describe_piece(s->member, from, to, &piece);
    for (int j = 0; j < COLUMNS; j++) {
        fs_polynomial y[STATE];
        expand(s, &piece, s->now.y[j], j == LOADED, y);
        for (int i = 0; i < STATE; i++)
            s->now.y[j][i] = fs_polynomial_at(&y[i], 1);
    }
    orthonormalise(s);
}

static void release(sweep *s, int force, int movement)
{
    double(*y)[ROWS] = s->now.y;
    int used = fabs(y[1][force]) > fabs(y[0][force]);
    for (int j = 0; j < COLUMNS; j++)
        if (j != used) {
            subtract(y[j], y[j][force] / y[used][force], y[used]);
            y[j][force] = 0;
        }
    for (int i = 0; i < ROWS; i++)
        y[used][i] = i == movement;
}

static void cross_joint(sweep *s, int end)
{
    const fs_beam *beam = s->member->beam;
    double stiffness = beam->joint[end][s->member->plane];
    for (int j = 0; j < COLUMNS && stiffness > 0; j++)
        s->now.y[j][PHI] += s->now.y[j][M] / stiffness;
    if (FS_HAS(beam->released[end], s->b.phi))
        release(s, M, PHI);
    if (FS_HAS(beam->released[end], s->b.w))
        release(s, V, W);
}

/* A load at a face acts on the member's side of the joint. */
static void cross_point(sweep *s, double x)
{
    const fs_bedded_plane *member = s->member;
    if (x == fs_beam_face(member->beam, 0))
        cross_joint(s, 0);
    double *loaded = s->now.y[LOADED];
    for (int i = 0; i < member->load_count; i++) {
        const fs_beam_load *load = &member->loads[i];
        if (load->from == x && load->kind == FS_POINT) {
            loaded[V] -= load->q[s->b.w];
            loaded[M] -= load->q[s->b.phi];
        } else if (load->from == x && load->kind == FS_DISLOCATION) {
            loaded[W] += load->q[s->b.w];
            loaded[PHI] += load->q[s->b.phi];
        }
    }
    if (x == fs_beam_face(member->beam, 1))
        cross_joint(s, 1);
}

/* From here on, the earlier coefficients are those that hold now. */
static void mark(sweep *s)
{
    for (int j = 0; j < COLUMNS; j++)
        for (int i = 0; i < LOADED; i++)
            s->now.y[j][EARLIER + i] = i == j;
}

/* The free states begin as a unit V and a unit M. */
static sweep start_sweep(const fs_bedded_plane *member, const double r[12])
{
    const fs_beam *beam = member->beam;
    fs_bending b = fs_bending_about(member->plane);
    double l = fmin(beam->length, 1 / fs_bed_wave_number(beam, 0));
    double per_moment = l * fs_beam_compliance_at(beam, 0).per_force[b.phi];
    sweep s = {.member = member,
               .b = b,
               .scale = {[W] = 1 / l, [PHI] = 1, [V] = l * per_moment, [M] = per_moment},
               .now.y = {{[V] = 1}, {[M] = 1}, {[W] = r[b.w], [PHI] = r[b.phi]}}};
    mark(&s);
    return s;
}

static void combine(const states *at, const double c[2], double y[ROWS])
{
    for (int i = 0; i < ROWS; i++)
        y[i] = c[0] * at->y[0][i] + c[1] * at->y[1][i] + at->y[LOADED][i];
}

/* The one state that meets the end's node. */
static void finish_sweep(sweep *s, const double r[12], double end[ROWS])
{
    cross_point(s, s->member->beam->length);
    double(*y)[ROWS] = s->now.y;
    double w = r[FS_AT_END(s->b.w)] - y[LOADED][W], phi = r[FS_AT_END(s->b.phi)] - y[LOADED][PHI];
    double determinant = y[0][W] * y[1][PHI] - y[1][W] * y[0][PHI];
    double c[2] = {(w * y[1][PHI] - phi * y[1][W]) / determinant,
                   (phi * y[0][W] - w * y[0][PHI]) / determinant};
    combine(&s->now, c, end);
}

void fs_bed_end_forces(const fs_bedded_plane *member, const double r[12], double R[12])
{
    sweep s = start_sweep(member, r);
    for (double from = 0, to; from < member->beam->length; from = to) {
        to = fs_piece_end(member->beam, member->loads, member->load_count, from);
        cross_point(&s, from);
        cross_piece(&s, from, to);
    }
    double end[ROWS];
    finish_sweep(&s, r, end);
    R[s.b.w] = 0 - end[EARLIER];
    R[s.b.phi] = 0 - end[EARLIER + 1];
    R[FS_AT_END(s.b.w)] = end[V];
    R[FS_AT_END(s.b.phi)] = end[M];
}

void fs_beds_end_forces(const fs_beam *beam, const fs_beam_load *loads, int count, const double r[12],
                        double R[12])
{
    for (int plane = 0; plane < 2; plane++)
        if (beam->bed[plane] > 0)
            fs_bed_end_forces(&(fs_bedded_plane){beam, plane, loads, count}, r, R);
}

bool fs_bed_fill(const fs_bedded_plane *member, const double r[12], fs_piece *pieces, int count)
{
    states *at_start = malloc(sizeof *at_start * (size_t)count);
    if (!at_start)
        return false;
    sweep s = start_sweep(member, r);
    for (int p = 0; p < count; p++) {
        cross_point(&s, pieces[p].from);
        at_start[p] = s.now;
        mark(&s);
        cross_piece(&s, pieces[p].from, pieces[p].to);
    }
    double state[ROWS];
    finish_sweep(&s, r, state);

    const int quantity[STATE] = {FS_MOVE(s.b.w), FS_MOVE(s.b.phi), FS_FORCE(s.b.w), FS_FORCE(s.b.phi)};
    for (int p = count - 1; p >= 0; p--) {
        combine(&at_start[p], (double[]){state[EARLIER], state[EARLIER + 1]}, state);
        piece_terms piece;
        fs_polynomial y[STATE];
        describe_piece(member, pieces[p].from, pieces[p].to, &piece);
        expand(&s, &piece, state, 1, y);
        for (int i = 0; i < STATE; i++)
            pieces[p].of[quantity[i]] = y[i];
    }
    free(at_start);
    return true;
}
