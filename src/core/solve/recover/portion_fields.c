/* A portion elsewhere reaches a member only through the causes r of portion_fields.h, so its field is Σ rⱼ
 * unitⱼ. The member's own portion adds the field of its loads between held nodes. Every field is filled with
 * the loads of all cases, those that do not act times 0, which gives them all the same pieces. */
#include "solve/recover/portion_fields.h"

#include "solve/recover/deflections.h"

#include <stdlib.h>
#include <string.h>

bool fs_portion_fields_start(fs_portion_fields *fields, const fs_solution *solution)
{
    const fs_model *model = solution->model;
    *fields = (fs_portion_fields){.solution = solution};
    int plain = 0;
    while (plain < model->case_count && !model->cases[plain].is_combination)
        plain++;
    fs_arena *arena = &fields->arena;
    FS_NEW(arena, fields->loadings, plain);
    FS_NEW(arena, fields->of_case, plain);
    FS_NEW(arena, fields->case_r, plain);
    FS_NEW(arena, fields->factors, plain);
    FS_NEW(arena, fields->portion_r, solution->portions->model.case_count);
    FS_NEW(arena, fields->held, solution->portions->pattern_count);
    if (arena->failed)
        return false;
    fields->plain_count = plain;
    for (int c = 0; c < plain; c++)
        if (fs_loading_fill(&fields->loadings[c], model, c) != FS_OK)
            return false;
    return true;
}

static fs_beam_load scaled(fs_beam_load load, double factor)
{
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        load.q[d] *= factor;
        load.q2[d] *= factor;
    }
    for (int d = 0; d < 3; d++)
        load.bow[d] *= factor;
    load.strain *= factor;
    return load;
}

/* Under r* and the loads of each plain case times fields->factors, which it leaves zero. */
static bool fill_field(fs_portion_fields *fields, const double r[FS_CAUSES], fs_field *field)
{
    int total = 0;
    for (int c = 0; c < fields->plain_count; c++) {
        int count;
        const fs_beam_load *loads = fs_member_loads(&fields->loadings[c], fields->member, &count);
        if (!FS_RESERVE(fields->loads, fields->load_capacity, total + count + 1))
            return false;
        for (int i = 0; i < count; i++)
            fields->loads[total++] = scaled(loads[i], fields->factors[c]);
        fields->factors[c] = 0;
    }
    const fs_beam *beam = &fields->solution->model->members[fields->member].beam;
    double R[12];
    fs_beam_primary(beam, &fields->solution->flexibility[fields->member], fields->loads, total, R);
    fs_add_secondary(fields->k, r, R);
    R[FS_U] -= r[FS_KEPT_TENSION];
    R[FS_AT_END(FS_U)] += r[FS_KEPT_TENSION];
    if (!fs_field_fill(field, beam, fields->loads, total, r, R))
        return false;
    for (int i = 0; i < 2; i++) {
        double start = r[FS_ADDED_LINE + i], end = r[FS_ADDED_LINE + 2 + i];
        fs_field_add_line(field, FS_V + i, start, (end - start) / beam->length);
    }
    return true;
}

static void gather(const fs_portion_fields *fields, const fs_span *span, const fs_response *response,
                   double r[FS_CAUSES])
{
    const fs_model *model = fields->solution->model;
    memset(r, 0, sizeof(double[FS_CAUSES]));
    fs_member_gather(&model->members[fields->member], response->displacement, r);
    if (response->kept_axial)
        r[FS_KEPT_TENSION] = response->kept_axial[fields->member];
    if (!span)
        return;
    double rigid[12];
    fs_chord_motion(model, span, fields->member, response, rigid);
    for (int end = 0; end < 2; end++)
        for (int i = 0; i < 2; i++)
            r[FS_ADDED_LINE + 2 * end + i] = -rigid[FS_DIRECTIONS * end + FS_V + i];
}

static bool can_be_cause(const fs_model *model, int member, const fs_span *span, int j)
{
    if (j == FS_KEPT_TENSION)
        return model->members[member].beam.keeps_length;
    return j < FS_ADDED_LINE ? FS_HAS(fs_space_directions(model->space), j % FS_DIRECTIONS) : span != NULL;
}

bool fs_portion_fields_fill(fs_portion_fields *fields, int member, const fs_span *span)
{
    const fs_solution *solution = fields->solution;
    const fs_portions *portions = solution->portions;
    fields->member = member;
    fs_beam_stiffness(&solution->model->members[member].beam, &solution->flexibility[member], fields->k);
    for (int i = 0; i < portions->model.case_count; i++)
        gather(fields, span, &portions->solution.responses[i], fields->portion_r[i]);
    bool filled = true;
    for (int c = 0; c < fields->plain_count && filled; c++) {
        gather(fields, span, &solution->responses[c], fields->case_r[c]);
        fields->factors[c] = 1;
        filled = fill_field(fields, fields->case_r[c], &fields->of_case[c]);
    }
    for (int p = 0; p < portions->pattern_count && filled; p++) {
        fields->factors[portions->patterns[p].load_case] = 1;
        filled = fill_field(fields, (double[FS_CAUSES]){0}, &fields->held[p]);
    }
    for (int j = 0; j < FS_CAUSES && filled; j++) {
        double r[FS_CAUSES] = {0};
        r[j] = can_be_cause(solution->model, member, span, j);
        filled = fill_field(fields, r, &fields->unit[j]);
    }
    return filled;
}

void fs_portion_fields_clear(fs_portion_fields *fields)
{
    for (int c = 0; c < fields->plain_count; c++) {
        fs_loading_clear(&fields->loadings[c]);
        fs_field_clear(&fields->of_case[c]);
    }
    for (int p = 0; fields->held && p < fields->solution->portions->pattern_count; p++)
        fs_field_clear(&fields->held[p]);
    for (int j = 0; j < FS_CAUSES; j++)
        fs_field_clear(&fields->unit[j]);
    free(fields->loads);
    fs_arena_clear(&fields->arena);
    *fields = (fs_portion_fields){0};
}

static void add_ends(double r[FS_CAUSES], double factor, const double more[FS_CAUSES])
{
    for (int j = 0; j < FS_CAUSES; j++)
        r[j] += factor * more[j];
}

bool fs_field_of_pattern(fs_portion_fields *fields, int load_case, const bool *acts, fs_field *field)
{
    const fs_portions *portions = fields->solution->portions;
    const fs_case *whole = &fields->solution->model->cases[load_case];
    double r[FS_CAUSES] = {0};
    for (const fs_term *term = whole->terms; term < whole->terms + whole->term_count; term++) {
        fields->factors[term->load_case] += term->factor;
        add_ends(r, term->factor, fields->case_r[term->load_case]);
    }
    for (int p = 0; p < portions->pattern_count; p++) {
        const struct fs_pattern *pattern = &portions->patterns[p];
        double factor = fields->factors[pattern->load_case];
        for (int i = pattern->first; i < pattern->end; i++) {
            if (acts[i])
                continue;
            add_ends(r, -factor, fields->portion_r[i]);
            if (portions->of[i].member == fields->member)
                fields->factors[pattern->load_case] = 0;
        }
    }
    return fill_field(fields, r, field);
}
