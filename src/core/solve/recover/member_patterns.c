/* With gᵢ(x) the result under portion i alone, and f a combination's factor on its case, the worst pattern at
 * x leaves out each portion that relieves:
 *
 *     greatest(x) = fully loaded(x) + Σ max(0, -f gᵢ(x))
 *
 * and the least likewise. optional_terms.c finds the highest point of such a sum. Its first bound needs only
 * the sums of the portions' positive and negative Bernstein coefficients, which serve every combination; so
 * most combinations are ruled out without a look at each portion. */
#include "solve/recover/member_patterns.h"

#include <string.h>

fs_member_result fs_result_of_quantity(int quantity)
{
    fs_member_result result = {{0}};
    result.weight[quantity] = 1;
    return result;
}

bool fs_member_patterns_start(fs_member_patterns *patterns, const fs_solution *solution)
{
    *patterns = (fs_member_patterns){0};
    if (!fs_portion_fields_start(&patterns->fields, solution))
        return false;
    fs_arena *arena = &patterns->fields.arena;
    FS_NEW(arena, patterns->of_case, patterns->fields.plain_count);
    FS_NEW(arena, patterns->of_portion, solution->portions->model.case_count);
    FS_NEW(arena, patterns->terms, solution->portions->model.case_count);
    FS_NEW(arena, patterns->sums, solution->portions->pattern_count);
    return !arena->failed;
}

/* A stretch of one piece, from t = from to t = to. A section is a stretch without length. */
typedef struct {
    int piece;
    double from, to;
} stretch;

static stretch section_at(const fs_member_patterns *patterns, double x, fs_side side)
{
    const fs_field *field = &patterns->fields.unit[0];
    const fs_piece *piece = fs_field_piece(field, x, side);
    double t = (x - piece->from) / (piece->to - piece->from);
    return (stretch){(int)(piece - field->pieces), t, t};
}

static void result_in(fs_member_patterns *patterns, const fs_field *field, const fs_member_result *result,
                      stretch where, fs_polynomial *out)
{
    out->terms = 0;
    for (int q = 0; q < FS_QUANTITIES; q++)
        if (result->weight[q] != 0)
            fs_polynomial_add(out, result->weight[q], &field->pieces[where.piece].of[q]);
    if (where.from == where.to && out->terms > 1) {
        out->c[0] = fs_polynomial_at(out, where.from);
        out->terms = 1;
    }
    patterns->size = out->terms > patterns->size ? out->terms : patterns->size;
}

/* Works out the result under each plain case and each portion. */
static void take_in_hand(fs_member_patterns *patterns, const fs_member_result *result, stretch where)
{
    const fs_portion_fields *fields = &patterns->fields;
    const fs_portions *portions = fields->solution->portions;
    fs_polynomial unit[12];
    int moving[12], moving_count = 0; /* the end displacements that have a part in the result */
    patterns->size = 1;
    for (int c = 0; c < fields->plain_count; c++)
        result_in(patterns, &fields->of_case[c], result, where, &patterns->of_case[c]);
    for (int j = 0; j < 12; j++) {
        result_in(patterns, &fields->unit[j], result, where, &unit[j]);
        if (unit[j].terms > 0)
            moving[moving_count++] = j;
    }
    for (int i = 0; i < portions->model.case_count; i++) {
        fs_polynomial *g = &patterns->of_portion[i];
        g->terms = 0;
        if (portions->of[i].member == fields->member)
            result_in(patterns, &fields->held[portions->of[i].pattern], result, where, g);
        for (const int *j = moving; j < moving + moving_count; j++)
            fs_polynomial_add(g, fields->portion_r[i][*j], &unit[*j]);
    }
}

static void sum_portions(fs_member_patterns *patterns)
{
    const fs_portions *portions = patterns->fields.solution->portions;
    memset(patterns->sums, 0, (size_t)portions->pattern_count * sizeof *patterns->sums);
    for (int i = 0; i < portions->model.case_count; i++) {
        double b[FS_MAX_TERMS];
        fs_polynomial_bernstein(&patterns->of_portion[i], 0, 1, patterns->size, b);
        for (int k = 0; k < patterns->size; k++)
            patterns->sums[portions->of[i].pattern][b[k] < 0 ? FS_LEAST : FS_GREATEST][k] += b[k];
    }
}

/* One combination, and the sense in which its result is to be highest. */
typedef struct {
    int load_case;
    double sense;
    fs_polynomial full;           /* sense × the result when fully loaded */
    double ceiling[FS_MAX_TERMS]; /* the Bernstein coefficients of a bound, which at both ends is exact */
} candidate;

static double factor_on(const fs_member_patterns *patterns, int load_case, int pattern)
{
    const fs_solution *solution = patterns->fields.solution;
    return fs_factor_on(solution->model, load_case, solution->portions->patterns[pattern].load_case);
}

/* False if the combination has no patterned case. */
static bool size_up(const fs_member_patterns *patterns, candidate *c)
{
    const fs_solution *solution = patterns->fields.solution;
    const fs_case *whole = &solution->model->cases[c->load_case];
    c->full.terms = 0;
    for (const fs_term *term = whole->terms; term < whole->terms + whole->term_count; term++)
        fs_polynomial_add(&c->full, c->sense * term->factor, &patterns->of_case[term->load_case]);
    fs_polynomial_bernstein(&c->full, 0, 1, patterns->size, c->ceiling);
    bool is_patterned = false;
    for (int p = 0; p < solution->portions->pattern_count; p++) {
        double f = c->sense * factor_on(patterns, c->load_case, p);
        is_patterned |= f != 0;
        for (int k = 0; k < patterns->size; k++)
            c->ceiling[k] -= f * patterns->sums[p][f > 0 ? FS_LEAST : FS_GREATEST][k];
    }
    return is_patterned;
}

/* As fs_raise_peak. */
static bool raise_peak(fs_member_patterns *patterns, const candidate *c, double tie, fs_peak *peak)
{
    int last = patterns->size - 1, top = 0;
    for (int k = 1; k <= last; k++)
        top = c->ceiling[k] > c->ceiling[top] + tie ? k : top;
    if (c->ceiling[top] <= peak->value + tie)
        return false;
    if (top == 0 || top == last) {
        *peak = (fs_peak){c->ceiling[top], top == 0 ? 0 : 1};
        return true;
    }
    const fs_portions *portions = patterns->fields.solution->portions;
    int count = 0;
    for (int p = 0; p < portions->pattern_count; p++) {
        double f = c->sense * factor_on(patterns, c->load_case, p);
        for (int i = portions->patterns[p].first; i < portions->patterns[p].end && f != 0; i++)
            patterns->terms[count++] = (fs_optional_term){&patterns->of_portion[i], -f};
    }
    return fs_raise_peak(&c->full, patterns->terms, count, patterns->size, tie, peak);
}

static void widen_over(fs_member_patterns *patterns, const fs_member_result *result, stretch where,
                       fs_bounds *by_set, int stride)
{
    const fs_model *model = patterns->fields.solution->model;
    const fs_piece *piece = &patterns->fields.unit[0].pieces[where.piece];
    take_in_hand(patterns, result, where);
    sum_portions(patterns);
    for (int load_case = 0; load_case < model->case_count; load_case++)
        for (int which = FS_LEAST; which <= FS_GREATEST && fs_case_governs(model, load_case); which++) {
            fs_bounds *bounds = &by_set[(size_t)model->cases[load_case].set * (size_t)stride];
            fs_bound *bound = &bounds->of[which];
            candidate c;
            c.load_case = load_case;
            c.sense = fs_sense_of(which);
            fs_peak peak = {bound->is_found ? c.sense * bound->value : -INFINITY, 0};
            if (!size_up(patterns, &c) || !raise_peak(patterns, &c, bounds->noise, &peak))
                continue;
            double t = where.from + peak.t * (where.to - where.from);
            *bound = (fs_bound){true, c.sense * peak.value, load_case, fs_piece_position(piece, t),
                                t == 1 ? FS_BEFORE : FS_AFTER};
        }
}

void fs_widen_along(fs_member_patterns *patterns, const fs_member_result *result, fs_bounds *by_set,
                    int stride)
{
    for (int piece = 0; piece < patterns->fields.unit[0].count; piece++)
        widen_over(patterns, result, (stretch){piece, 0, 1}, by_set, stride);
}

void fs_widen_at(fs_member_patterns *patterns, const fs_member_result *result, double x, fs_side side,
                 fs_bounds *by_set, int stride)
{
    widen_over(patterns, result, section_at(patterns, x, side), by_set, stride);
}

void fs_pattern_of_bound(fs_member_patterns *patterns, const fs_member_result *result,
                         const fs_bounds *bounds, int which, bool *acts)
{
    const fs_portions *portions = patterns->fields.solution->portions;
    const fs_bound *bound = &bounds->of[which];
    take_in_hand(patterns, result, section_at(patterns, bound->at, bound->side));
    for (int p = 0; p < portions->pattern_count; p++) {
        double f = fs_sense_of(which) * factor_on(patterns, bound->load_case, p);
        for (int i = portions->patterns[p].first; i < portions->patterns[p].end; i++)
            acts[i] = f * fs_polynomial_at(&patterns->of_portion[i], 0) > 0;
    }
}
