/* With gᵢ(x) the result under portion i alone, and f a combination's factor on its case, the worst pattern at
 * x leaves out each portion that relieves:
 *
 *     greatest(x) = fully loaded(x) + Σ max(0, -f gᵢ(x))
 *
 * and the least likewise. optional_terms.c finds the highest point of such sums. */
#include "solve/recover/member_patterns.h"

fs_member_result fs_result_of_quantity(int quantity)
{
    fs_member_result result = {{0}};
    result.weight[quantity] = 1;
    return result;
}

static bool has_pattern(const fs_solution *solution, int load_case)
{
    for (int p = 0; p < solution->portions->pattern_count; p++)
        if (fs_factor_on(solution->model, load_case, solution->portions->patterns[p].load_case) != 0)
            return true;
    return false;
}

/* A sum is the result times the sense of its bound, so that both are searched for their highest. */
static void add_sums(fs_member_patterns *patterns, int load_case)
{
    const fs_solution *solution = patterns->fields.solution;
    const fs_portions *portions = solution->portions;
    patterns->case_of_sums[patterns->search.sum_count / 2] = load_case;
    for (int which = FS_LEAST; which <= FS_GREATEST; which++) {
        double *factors;
        if (!FS_NEW(&patterns->fields.arena, factors, portions->pattern_count))
            return;
        for (int p = 0; p < portions->pattern_count; p++)
            factors[p] = -fs_sense_of(which) *
                         fs_factor_on(solution->model, load_case, portions->patterns[p].load_case);
        patterns->sums[patterns->search.sum_count++] = (fs_optional_sum){
            .factors = factors, .peak = &patterns->peaks[solution->model->cases[load_case].set][which]};
    }
}

bool fs_member_patterns_start(fs_member_patterns *patterns, const fs_solution *solution)
{
    *patterns = (fs_member_patterns){0};
    if (!fs_portion_fields_start(&patterns->fields, solution))
        return false;
    const fs_model *model = solution->model;
    fs_arena *arena = &patterns->fields.arena;
    fs_peak_search *search = &patterns->search;
    search->term_count = solution->portions->model.case_count;
    search->group_count = solution->portions->pattern_count;
    search->terms = FS_NEW(arena, patterns->of_portion, search->term_count);
    search->sums = FS_NEW(arena, patterns->sums, 2 * (size_t)model->case_count);
    FS_NEW(arena, search->term_order, search->term_count);
    FS_NEW(arena, search->sum_order, 2 * (size_t)model->case_count);
    FS_NEW(arena, search->groups, (size_t)search->group_count * (FS_MOST_HALVINGS + 1));
    FS_NEW(arena, patterns->of_case, patterns->fields.plain_count);
    FS_NEW(arena, patterns->case_of_sums, model->case_count);
    FS_NEW(arena, patterns->peaks, fs_set_count(model));
    for (int c = 0; c < model->case_count && !arena->failed; c++)
        if (fs_case_governs(model, c) && has_pattern(solution, c))
            add_sums(patterns, c);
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
    if (out->terms > patterns->search.size)
        patterns->search.size = out->terms;
}

/* Works out the result under each plain case and each portion. */
static void take_in_hand(fs_member_patterns *patterns, const fs_member_result *result, stretch where)
{
    const fs_portion_fields *fields = &patterns->fields;
    const fs_portions *portions = fields->solution->portions;
    fs_polynomial unit[FS_CAUSES];
    int moving[FS_CAUSES], moving_count = 0; /* the causes that have a part in the result */
    patterns->search.size = 1;
    for (int c = 0; c < fields->plain_count; c++)
        result_in(patterns, &fields->of_case[c], result, where, &patterns->of_case[c]);
    for (int j = 0; j < FS_CAUSES; j++) {
        result_in(patterns, &fields->unit[j], result, where, &unit[j]);
        if (unit[j].terms > 0)
            moving[moving_count++] = j;
    }
    for (int i = 0; i < portions->model.case_count; i++) {
        fs_polynomial *g = &patterns->of_portion[i].p;
        patterns->of_portion[i].group = portions->of[i].pattern;
        g->terms = 0;
        if (portions->of[i].member == fields->member)
            result_in(patterns, &fields->held[portions->of[i].pattern], result, where, g);
        for (const int *j = moving; j < moving + moving_count; j++)
            fs_polynomial_add(g, fields->portion_r[i][*j], &unit[*j]);
    }
}

static void load_fully(fs_member_patterns *patterns)
{
    for (int i = 0; i < patterns->search.sum_count; i++) {
        const fs_case *whole = &patterns->fields.solution->model->cases[patterns->case_of_sums[i / 2]];
        fs_polynomial *base = &patterns->sums[i].base;
        base->terms = 0;
        for (const fs_term *term = whole->terms; term < whole->terms + whole->term_count; term++)
            fs_polynomial_add(base, fs_sense_of(i % 2) * term->factor, &patterns->of_case[term->load_case]);
    }
}

static void widen_over(fs_member_patterns *patterns, const fs_member_result *result, stretch where,
                       fs_bounds *by_set, int stride)
{
    int sets = fs_set_count(patterns->fields.solution->model);
    take_in_hand(patterns, result, where);
    load_fully(patterns);
    for (int set = 0; set < sets; set++)
        for (int which = FS_LEAST; which <= FS_GREATEST; which++) {
            const fs_bounds *bounds = &by_set[(size_t)set * (size_t)stride];
            double value =
                bounds->of[which].is_found ? fs_sense_of(which) * bounds->of[which].value : -INFINITY;
            patterns->peaks[set][which] = (fs_peak){.value = value, .tie = bounds->noise, .sum = -1};
        }
    fs_raise_peaks(&patterns->search);
    const fs_piece *piece = &patterns->fields.unit[0].pieces[where.piece];
    for (int set = 0; set < sets; set++)
        for (int which = FS_LEAST; which <= FS_GREATEST; which++) {
            fs_peak peak = patterns->peaks[set][which];
            double t = where.from + peak.t * (where.to - where.from);
            if (peak.sum >= 0)
                by_set[(size_t)set * (size_t)stride].of[which] =
                    (fs_bound){true, fs_sense_of(which) * peak.value, patterns->case_of_sums[peak.sum / 2],
                               fs_piece_position(piece, t), t == 1 ? FS_BEFORE : FS_AFTER};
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
        double f = fs_sense_of(which) * fs_factor_on(patterns->fields.solution->model, bound->load_case,
                                                     portions->patterns[p].load_case);
        for (int i = portions->patterns[p].first; i < portions->patterns[p].end; i++)
            acts[i] = f * fs_polynomial_at(&patterns->of_portion[i].p, 0) > 0;
    }
}
