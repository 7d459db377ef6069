/* The greatest of f(t) = base(t) + Σ max(0, gᵢ(t)), by branch and bound.
 *
 * On an interval, write every polynomial in the Bernstein basis, whose functions are positive and add up
 * to 1. A term whose coefficients all have one sign is decided: it is added throughout, or not at all. For
 * the others max(0, Σ bₖ Bₖ) <= Σ max(0, bₖ) Bₖ, so f lies below the greatest of
 *
 *     boundₖ = baseₖ + Σ max(0, bᵢₖ)
 *
 * An interval whose bound does not pass the peak in hand is dropped. One with no undecided term holds a plain
 * polynomial, whose highest point is exact. Any other is halved. A term stays undecided only around its
 * roots, so the work grows with the number of terms, and not with the number of ways to choose among them. */
#include "element/optional_terms.h"

#include "element/extremes.h"

static const double NARROWEST = 1e-13; /* in t: halving cannot go much further */

typedef struct {
    fs_optional_term *terms;
    int size;
    double tie;
    fs_peak *peak;
    bool raised;
} search;

static void offer(search *s, double value, double t)
{
    if (!(value <= s->peak->value + s->tie)) {
        *s->peak = (fs_peak){value, t};
        s->raised = true;
    }
}

/* Adds the decided terms to `sum`, and the bounds of the others to `bound`. Those come to the front; returns
 * how many they are. */
static int decide_terms(const search *s, int count, double from, double to, fs_polynomial *sum, double *bound)
{
    int undecided = 0;
    for (int i = 0; i < count; i++) {
        fs_optional_term term = s->terms[i];
        double b[FS_MAX_TERMS];
        bool rises = false, falls = false;
        fs_polynomial_bernstein(term.p, from, to, s->size, b);
        for (int k = 0; k < s->size; k++) {
            b[k] *= term.factor;
            rises |= b[k] > 0;
            falls |= b[k] < 0;
        }
        if (rises && !falls)
            fs_polynomial_add(sum, term.factor, term.p);
        if (!rises || !falls)
            continue;
        for (int k = 0; k < s->size; k++)
            bound[k] += b[k] > 0 ? b[k] : 0;
        s->terms[i] = s->terms[undecided];
        s->terms[undecided++] = term;
    }
    return undecided;
}

static void search_between(search *s, fs_polynomial sum, int count, double from, double to)
{
    double bound[FS_MAX_TERMS] = {0}, b[FS_MAX_TERMS], highest = -INFINITY;
    count = decide_terms(s, count, from, to, &sum, bound);
    if (count == 0) {
        fs_polynomial part;
        fs_extremes extremes = FS_NO_EXTREMES;
        fs_polynomial_between(&sum, from, to, &part);
        fs_extremes_add_polynomial(&extremes, &part, from, to, s->tie);
        offer(s, extremes.max, extremes.max_at);
        return;
    }
    fs_polynomial_bernstein(&sum, from, to, s->size, b);
    for (int k = 0; k < s->size; k++) {
        bound[k] += b[k];
        highest = fmax(highest, bound[k]);
    }
    offer(s, bound[0], from); /* at the two ends the bound is f itself */
    offer(s, bound[s->size - 1], to);
    if (!(highest > s->peak->value + s->tie) || to - from < NARROWEST)
        return;
    search_between(s, sum, count, from, (from + to) / 2);
    search_between(s, sum, count, (from + to) / 2, to);
}

bool fs_raise_peak(const fs_polynomial *base, fs_optional_term *terms, int count, int size, double tie,
                   fs_peak *peak)
{
    search s = {terms, size, tie, peak, false};
    search_between(&s, *base, count, 0, 1);
    return s.raised;
}
