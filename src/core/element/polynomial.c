/* Polynomials in powers of t. Values are by Horner's rule, and interpolation by Newton's divided differences.
 * Roots are found by recursion: the roots of the slope cut [0, 1] into stretches over which the polynomial
 * only rises or only falls, and each of those holds one root at most. */
#include "element/polynomial.h"

#include <assert.h>
#include <math.h>
#include <stdbool.h>

static const double ROOT_TOLERANCE = 1e-15; /* in t: a few roundings of 1 */
enum { MOST_ROOT_STEPS = 100 };             /* halving alone would need 50 */

double fs_polynomial_at(const fs_polynomial *p, double t)
{
    double value = 0;
    for (int i = p->terms - 1; i >= 0; i--)
        value = value * t + p->c[i];
    return value;
}

void fs_polynomial_add_term(fs_polynomial *p, int power, double factor)
{
    if (factor == 0)
        return;
    assert(power < FS_MAX_TERMS);
    while (p->terms <= power)
        p->c[p->terms++] = 0;
    p->c[power] += factor;
}

void fs_polynomial_add(fs_polynomial *p, double factor, const fs_polynomial *a)
{
    for (int i = 0; i < a->terms; i++)
        fs_polynomial_add_term(p, i, factor * a->c[i]);
}

void fs_polynomial_add_product(fs_polynomial *p, double factor, const fs_polynomial *a,
                               const fs_polynomial *b)
{
    for (int i = 0; i < a->terms; i++)
        for (int j = 0; j < b->terms; j++)
            fs_polynomial_add_term(p, i + j, factor * a->c[i] * b->c[j]);
}

void fs_polynomial_integrate(fs_polynomial *p, double factor, double start)
{
    assert(p->terms < FS_MAX_TERMS);
    for (int i = p->terms; i > 0; i--)
        p->c[i] = factor * p->c[i - 1] / i;
    p->c[0] = start;
    if (p->terms > 0 || start != 0)
        p->terms++;
}

void fs_polynomial_derivative(const fs_polynomial *p, fs_polynomial *out)
{
    out->terms = 0;
    for (int i = 1; i < p->terms; i++)
        out->c[out->terms++] = i * p->c[i];
}

void fs_polynomial_through(const double *t, const double *values, int count, fs_polynomial *out)
{
    assert(count <= FS_MAX_TERMS);
    double *c = out->c;
    out->terms = count;
    for (int i = 0; i < count; i++)
        c[i] = values[i];
    /* Divided differences give the form c0 + (t - t0) (c1 + (t - t1) (c2 + ...)). */
    for (int order = 1; order < count; order++)
        for (int i = count - 1; i >= order; i--)
            c[i] = (c[i] - c[i - 1]) / (t[i] - t[i - order]);
    /* Multiply it out, from the innermost bracket. */
    for (int k = count - 2; k >= 0; k--)
        for (int i = k; i < count - 1; i++)
            c[i] -= t[k] * c[i + 1];
    while (out->terms > 0 && c[out->terms - 1] == 0)
        out->terms--;
}

void fs_polynomial_between(const fs_polynomial *p, double from, double to, fs_polynomial *out)
{
    double *c = out->c;
    out->terms = p->terms;
    for (int i = 0; i < p->terms; i++)
        c[i] = p->c[i];
    for (int k = 1; from != 0 && k < p->terms; k++) /* Taylor's series about `from` */
        for (int i = p->terms - 1; i >= k; i--)
            c[i - 1] += from * c[i];
    double scale = 1;
    for (int i = 1; i < p->terms; i++) {
        scale *= to - from;
        c[i] *= scale;
    }
}

/* b[k] = Σ C(k, i) c[i] / C(n, i) over i <= k, for degree n. The sums are built as in Pascal's triangle. */
void fs_polynomial_bernstein(const fs_polynomial *p, double from, double to, int size, double *b)
{
    assert(size >= p->terms && size <= FS_MAX_TERMS);
    fs_polynomial part;
    fs_polynomial_between(p, from, to, &part);
    double binomial = 1;
    for (int i = 0; i < size; i++) {
        b[i] = i < part.terms ? part.c[i] / binomial : 0;
        binomial = binomial * (size - 1 - i) / (i + 1);
    }
    for (int k = 1; k < size; k++)
        for (int i = size - 1; i >= k; i--)
            b[i] += b[i - 1];
}

/* Newton's method, kept inside a stretch over which p is monotonic and changes sign. */
static double root_between(const fs_polynomial *p, const fs_polynomial *slope, double low, double high)
{
    bool rising = fs_polynomial_at(p, low) < 0;
    double t = (low + high) / 2;
    for (int step = 0; step < MOST_ROOT_STEPS; step++) {
        double value = fs_polynomial_at(p, t);
        if (value == 0)
            break;
        if ((value < 0) == rising)
            low = t;
        else
            high = t;
        double next = t - value / fs_polynomial_at(slope, t);
        if (fabs(next - t) < ROOT_TOLERANCE || high - low < ROOT_TOLERANCE)
            return fmin(fmax(next, low), high);
        bool stays_inside = next > low && next < high;
        t = stays_inside ? next : (low + high) / 2;
    }
    return t;
}

int fs_polynomial_roots(const fs_polynomial *p, double roots[FS_MAX_TERMS])
{
    if (p->terms < 2)
        return 0;
    fs_polynomial slope;
    fs_polynomial_derivative(p, &slope);
    double turns[FS_MAX_TERMS];
    int turn_count = fs_polynomial_roots(&slope, turns);
    int count = 0;
    double low = 0, at_low = p->c[0];
    for (int i = 0; i <= turn_count; i++) {
        double high = i < turn_count ? turns[i] : 1;
        double at_high = fs_polynomial_at(p, high);
        if ((at_low < 0 && at_high > 0) || (at_low > 0 && at_high < 0))
            roots[count++] = root_between(p, &slope, low, high);
        else if (at_high == 0 && high < 1)
            roots[count++] = high;
        low = high;
        at_low = at_high;
    }
    return count;
}
