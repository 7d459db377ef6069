/* An envelope takes two rounds. The first goes through the combinations as they are, fully loaded, which also
 * gives their round-off. The second, if a case is patterned, goes through the members and widens the bounds
 * by leaving portions out. */
#include "solve/recover/envelopes.h"

#include "solve/recover/member_patterns.h"
#include "solve/recover/vector_patterns.h"

#define SAME_PLACE 1e-9 /* of a member's length */

int fs_section_count(const fs_model *model, double position)
{
    return position < 0 ? model->stations + 1 : 1;
}

double fs_section_position(const fs_model *model, int member, double position, int section)
{
    double length = model->members[member].beam.length;
    if (position >= 0)
        return fmin(position, length);
    return section == model->stations ? length : length * section / model->stations;
}

static void bound_reaction(const fs_forces *forces, const fs_vector_patterns *patterns, int load_case, int n,
                           fs_bounds bounds[FS_DIRECTIONS])
{
    for (int which = FS_LEAST; which <= FS_GREATEST; which++) {
        double worst[FS_DIRECTIONS];
        fs_worst_components(patterns, n, load_case, which, forces->reaction[n], worst);
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            bounds[d].noise =
                fmax(bounds[d].noise, d < FS_PHI_X ? forces->noise.force : forces->noise.moment);
            fs_widen(&bounds[d], which, worst[d], load_case, 0);
        }
    }
}

fs_status fs_bound_reactions(const fs_solution *solution, fs_item_range nodes, fs_bounds *bounds)
{
    const fs_model *model = solution->model;
    fs_arena arena = {0};
    fs_forces forces = {0};
    fs_vector_patterns patterns;
    fs_status status = fs_pattern_reactions(&patterns, solution, &arena) ? FS_OK : FS_NO_MEMORY;
    for (int c = 0; c < model->case_count && status == FS_OK; c++) {
        if (!fs_case_governs(model, c))
            continue;
        status = fs_forces_fill(&forces, solution, c);
        for (int n = nodes.first; n < nodes.end && status == FS_OK; n++) {
            size_t row =
                (size_t)(n - nodes.first) * (size_t)fs_set_count(model) + (size_t)model->cases[c].set;
            if (fs_node_is_supported(&model->nodes[n]))
                bound_reaction(&forces, &patterns, c, n, &bounds[row * FS_DIRECTIONS]);
        }
    }
    fs_forces_clear(&forces);
    fs_arena_clear(&arena);
    return status;
}

/* What the two rounds do with one member, whose bounds are the `per_member` from `bounds` on. */
typedef struct envelope {
    const fs_model *model;
    size_t per_member;
    double position;
    void (*take_full)(const struct envelope *, const fs_forces *, int load_case, int member, const fs_field *,
                      fs_bounds *bounds);
    void (*take_patterns)(const struct envelope *, fs_member_patterns *, fs_bounds *bounds);
} envelope;

static fs_status go_through_combinations(const envelope *e, const fs_solution *solution,
                                         fs_item_range members, fs_bounds *bounds)
{
    fs_forces forces = {0};
    fs_field field = {0};
    fs_status status = FS_OK;
    for (int c = 0; c < e->model->case_count && status == FS_OK; c++) {
        if (!fs_case_governs(e->model, c))
            continue;
        status = fs_forces_fill(&forces, solution, c);
        for (int m = members.first; m < members.end && status == FS_OK; m++)
            if (fs_member_field(&forces, m, &field))
                e->take_full(e, &forces, c, m, &field, &bounds[(size_t)(m - members.first) * e->per_member]);
            else
                status = FS_NO_MEMORY;
    }
    fs_forces_clear(&forces);
    fs_field_clear(&field);
    return status;
}

static fs_status find_envelope(const envelope *e, const fs_solution *solution, fs_item_range members,
                               fs_bounds *bounds)
{
    fs_status status = go_through_combinations(e, solution, members, bounds);
    if (status != FS_OK || !solution->portions)
        return status;
    fs_member_patterns patterns;
    bool filled = fs_member_patterns_start(&patterns, solution);
    for (int m = members.first; m < members.end && filled; m++) {
        filled = fs_portion_fields_fill(&patterns.fields, m, NULL);
        if (filled)
            e->take_patterns(e, &patterns, &bounds[(size_t)(m - members.first) * e->per_member]);
    }
    fs_portion_fields_clear(&patterns.fields);
    return filled ? FS_OK : FS_NO_MEMORY;
}

static bool is_in_space(const fs_model *model, int quantity)
{
    return FS_HAS(fs_space_directions(model->space), quantity % FS_DIRECTIONS);
}

static void take_extremes(const envelope *e, const fs_forces *forces, int load_case, int member,
                          const fs_field *field, fs_bounds *bounds)
{
    double noise = 0;
    for (int q = 0; q < FS_QUANTITIES; q++) {
        if (q % 3 == 0) /* the three of a vector share it */
            noise = fs_member_noise(forces, member, q);
        if (!is_in_space(e->model, q))
            continue;
        fs_bounds *b = &bounds[e->model->cases[load_case].set * FS_QUANTITIES + q];
        fs_extremes extremes = fs_field_extremes(field, q, noise);
        b->noise = fmax(b->noise, noise);
        b->is_unknown |= FS_HAS(field->unknown, q);
        fs_widen(b, FS_LEAST, extremes.min, load_case, extremes.min_at);
        fs_widen(b, FS_GREATEST, extremes.max, load_case, extremes.max_at);
    }
}

static void take_patterned_extremes(const envelope *e, fs_member_patterns *patterns, fs_bounds *bounds)
{
    for (int q = 0; q < FS_QUANTITIES; q++) {
        fs_member_result result = fs_result_of_quantity(q);
        if (is_in_space(e->model, q))
            fs_widen_along(patterns, &result, &bounds[q], FS_QUANTITIES);
    }
}

fs_status fs_bound_members(const fs_solution *solution, fs_item_range members, fs_bounds *bounds)
{
    envelope e = {solution->model, (size_t)fs_set_count(solution->model) * FS_QUANTITIES, -1, take_extremes,
                  take_patterned_extremes};
    return find_envelope(&e, solution, members, bounds);
}

/* Where a section's two sides are: apart only if pieces meet within rounding of it. Returns how many count.
 */
static int sides_of(const envelope *e, const fs_field *field, int member, int section, double x[2])
{
    double at = fs_section_position(e->model, member, e->position, section);
    double length = e->model->members[member].beam.length, near = SAME_PLACE * length;
    const fs_piece *before = fs_field_piece(field, at - near, FS_BEFORE);
    const fs_piece *after = fs_field_piece(field, at + near, FS_AFTER);
    x[FS_BEFORE] = before == after ? at : before->to;
    x[FS_AFTER] = before == after ? at : after->from;
    return before == after ? 1 : 2;
}

static void take_sections(const envelope *e, const fs_forces *forces, int load_case, int member,
                          const fs_field *field, fs_bounds *bounds)
{
    for (int section = 0; section < fs_section_count(e->model, e->position); section++) {
        fs_bounds *b = &bounds[((size_t)section * fs_set_count(e->model) + e->model->cases[load_case].set) *
                               FS_DIRECTIONS];
        double x[2], values[FS_QUANTITIES];
        int sides = sides_of(e, field, member, section, x);
        for (int side = 0; side < sides; side++) {
            fs_field_at(field, x[side], (fs_side)side, values);
            for (int d = 0; d < FS_DIRECTIONS; d++) {
                b[d].noise = fmax(b[d].noise, fs_member_noise(forces, member, FS_FORCE(d)));
                fs_widen(&b[d], FS_LEAST, values[FS_FORCE(d)], load_case, x[side]);
                fs_widen(&b[d], FS_GREATEST, values[FS_FORCE(d)], load_case, x[side]);
            }
        }
    }
}

static void take_patterned_sections(const envelope *e, fs_member_patterns *patterns, fs_bounds *bounds)
{
    for (int section = 0; section < fs_section_count(e->model, e->position); section++) {
        fs_bounds *b = &bounds[(size_t)section * fs_set_count(e->model) * FS_DIRECTIONS];
        double x[2];
        int sides = sides_of(e, &patterns->fields.unit[0], patterns->fields.member, section, x);
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            fs_member_result result = fs_result_of_quantity(FS_FORCE(d));
            for (int side = 0; side < sides && is_in_space(e->model, d); side++)
                fs_widen_at(patterns, &result, x[side], (fs_side)side, &b[d], FS_DIRECTIONS);
        }
    }
}

fs_status fs_bound_sections(const fs_solution *solution, fs_item_range members, double position,
                            fs_bounds *bounds)
{
    const fs_model *model = solution->model;
    size_t per_member =
        (size_t)fs_section_count(model, position) * (size_t)fs_set_count(model) * FS_DIRECTIONS;
    envelope e = {model, per_member, position, take_sections, take_patterned_sections};
    return find_envelope(&e, solution, members, bounds);
}
