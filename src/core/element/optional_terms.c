/* The greatest of f(t) = base(t) + Σ max(0, factor gᵢ(t)), by branch and bound.
 *
 * On a stretch of t, write every polynomial in the Bernstein basis, whose functions Bₖ are positive and add
 * up to 1. A term whose coefficients all have one sign is decided: it is added throughout, or not at all. For
 * any term max(0, Σ bₖ Bₖ) <= Σ max(0, bₖ) Bₖ, so f lies below the greatest of
 *
 *     ceilingₖ = baseₖ + Σ max(0, factor bᵢₖ)
 *
 * and at the two ends of the stretch it equals the first and the last. A sum whose ceiling does not pass its
 * peak is dropped. Where every term is decided, f is a plain polynomial, whose highest point is exact. Any
 * other stretch is halved. A term stays undecided only around its roots, so the work grows with the number of
 * terms, and not with the number of ways to choose among them. Which terms are decided does not depend on the
 * factors, so all the sums share that work. */
#include "element/optional_terms.h"

#include "element/extremes.h"

#include <stdbool.h>
#include <string.h>

typedef struct {
    double from, to;
    int halvings;
    int term_count,
        sum_count; /* the undecided terms and the sums still in play, at the front of their orders */
} stretch;

/* Row i is tⁱ in the stretch's Bernstein basis. */
typedef struct {
    int size;
    double of_power[FS_MAX_TERMS][FS_MAX_TERMS];
} basis;

static void find_basis(int size, stretch s, basis *b)
{
    b->size = size;
    for (int i = 0; i < size; i++) {
        fs_polynomial power = {0};
        fs_polynomial_add_term(&power, i, 1);
        fs_polynomial_bernstein(&power, s.from, s.to, size, b->of_power[i]);
    }
}

static void express(const basis *b, const fs_polynomial *p, double *out)
{
    for (int k = 0; k < b->size; k++) {
        double sum = 0;
        for (int i = 0; i < p->terms; i++)
            sum += p->c[i] * b->of_power[i][k];
        out[k] = sum;
    }
}

static void bring_to(int *order, int from, int to)
{
    int moved = order[from];
    order[from] = order[to];
    order[to] = moved;
}

/* `groups` come with the terms that were decided on a wider stretch. Returns how many stay undecided. */
static int decide_terms(const fs_peak_search *search, stretch s, const basis *b, fs_group_sums *groups)
{
    for (fs_group_sums *group = groups; group < groups + search->group_count; group++)
        for (int sign = 0; sign < 2; sign++)
            express(b, &group->decided[sign], group->bound[sign]);
    int undecided = 0;
    for (int i = 0; i < s.term_count; i++) {
        const fs_optional_term *term = &search->terms[search->term_order[i]];
        fs_group_sums *group = &groups[term->group];
        double coefficients[FS_MAX_TERMS];
        bool rises = false, falls = false;
        express(b, &term->p, coefficients);
        for (int k = 0; k < b->size; k++) {
            rises |= coefficients[k] > 0;
            falls |= coefficients[k] < 0;
            group->bound[coefficients[k] > 0][k] += coefficients[k];
        }
        if (rises && falls)
            bring_to(search->term_order, i, undecided++);
        else
            fs_polynomial_add(&group->decided[rises], 1, &term->p);
    }
    return undecided;
}

static void offer(const fs_peak_search *search, int sum, double value, double t)
{
    fs_peak *peak = search->sums[sum].peak;
    if (!(value <= peak->value + peak->tie))
        *peak = (fs_peak){value, t, peak->tie, sum};
}

static void find_ceiling(const fs_peak_search *search, int sum, const basis *b, const fs_group_sums *groups,
                         double *ceiling)
{
    express(b, &search->sums[sum].base, ceiling);
    for (int g = 0; g < search->group_count; g++) {
        double factor = search->sums[sum].factors[g];
        for (int k = 0; k < b->size; k++)
            ceiling[k] += factor * groups[g].bound[factor > 0][k];
    }
}

/* Offers the ends of the stretch. Returns how many sums may be higher between them, and brings those to the
 * front. */
static int sift_sums(const fs_peak_search *search, stretch s, const basis *b, const fs_group_sums *groups)
{
    double ceiling[FS_MAX_TERMS] = {0};
    int kept = 0;
    for (int i = 0; i < s.sum_count; i++) {
        int sum = search->sum_order[i];
        const fs_peak *peak = search->sums[sum].peak;
        find_ceiling(search, sum, b, groups, ceiling);
        offer(search, sum, ceiling[0], s.from);
        offer(search, sum, ceiling[b->size - 1], s.to);
        bool may_pass = false;
        for (int k = 1; k < b->size - 1; k++)
            may_pass |= ceiling[k] > peak->value + peak->tie;
        if (may_pass)
            bring_to(search->sum_order, i, kept++);
    }
    return kept;
}

static void offer_highest(const fs_peak_search *search, int sum, stretch s, const fs_group_sums *groups)
{
    fs_polynomial whole = search->sums[sum].base, part;
    for (int g = 0; g < search->group_count; g++) {
        double factor = search->sums[sum].factors[g];
        fs_polynomial_add(&whole, factor, &groups[g].decided[factor > 0]);
    }
    fs_extremes extremes = FS_NO_EXTREMES;
    fs_polynomial_between(&whole, s.from, s.to, &part);
    fs_extremes_add_polynomial(&extremes, &part, s.from, s.to, search->sums[sum].peak->tie);
    offer(search, sum, extremes.max, extremes.max_at);
}

static void search_stretch(const fs_peak_search *search, stretch s, basis *b)
{
    size_t count = (size_t)search->group_count;
    fs_group_sums *groups = search->groups + (size_t)s.halvings * count;
    if (s.halvings == 0)
        memset(groups, 0, count * sizeof *groups);
    else
        memcpy(groups, groups - count, count * sizeof *groups);
    find_basis(search->size, s, b);
    s.term_count = decide_terms(search, s, b, groups);
    s.sum_count = sift_sums(search, s, b, groups);
    for (int i = 0; s.term_count == 0 && i < s.sum_count; i++)
        offer_highest(search, search->sum_order[i], s, groups);
    if (s.term_count == 0 || s.sum_count == 0 || s.halvings == FS_MOST_HALVINGS)
        return;
    double middle = (s.from + s.to) / 2;
    search_stretch(search, (stretch){s.from, middle, s.halvings + 1, s.term_count, s.sum_count}, b);
    search_stretch(search, (stretch){middle, s.to, s.halvings + 1, s.term_count, s.sum_count}, b);
}

void fs_raise_peaks(const fs_peak_search *search)
{
    for (int i = 0; i < search->term_count; i++)
        search->term_order[i] = i;
    for (int i = 0; i < search->sum_count; i++)
        search->sum_order[i] = i;
    basis b;
    search_stretch(search, (stretch){0, 1, 0, search->term_count, search->sum_count}, &b);
}
