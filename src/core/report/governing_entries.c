#include "report/governing_entries.h"

#include "base/numeric.h"
#include "base/text.h"
#include "element/member/movement.h"
#include "element/member/stress.h"
#include "report/quantity.h"

enum { NAMED_PORTIONS = 6 };
static const double SAME_RATIO = 1e-9;

static const struct {
    const char *label;
    fs_measure measure;
    bool lowest_governs;
} kinds[FS_GOVERNING_VALUES] = {
    [FS_LARGEST_DISPLACEMENT] = {"largest displacement", FS_TRANSLATION, false},
    [FS_LARGEST_TENSION] = {"largest tension", FS_FORCE_VALUE, false},
    [FS_LARGEST_COMPRESSION] = {"largest compression", FS_FORCE_VALUE, false},
    [FS_LARGEST_SHEAR] = {"largest shear", FS_FORCE_VALUE, false},
    [FS_LARGEST_TORQUE] = {"largest torque", FS_MOMENT_VALUE, false},
    [FS_LARGEST_MOMENT] = {"largest moment", FS_MOMENT_VALUE, false},
    [FS_LARGEST_REACTION] = {"largest reaction", FS_FORCE_VALUE, false},
    [FS_LARGEST_MISES] = {"largest von Mises stress", FS_STRESS, false},
    [FS_LOWEST_BUCKLING_FACTOR] = {"lowest buckling factor", FS_PURE_NUMBER, true},
    [FS_LOWEST_FREQUENCY] = {"lowest frequency", FS_FREQUENCY, true},
    [FS_LOWEST_SPAN_RATIO] = {"lowest span / deflection", FS_PURE_NUMBER, true},
    [FS_LOWEST_DRIFT_RATIO] = {"lowest height / drift", FS_PURE_NUMBER, true},
    [FS_LARGEST_STRESS] = {"largest elastic stress", FS_STRESS, false},
    [FS_LARGEST_UTILISATION] = {"largest utilisation", FS_PURE_NUMBER, false},
    [FS_LARGEST_BED_PRESSURE] = {"largest bed pressure", FS_LINE_FORCE, false},
    [FS_LARGEST_BED_PULL] = {"largest bed pull", FS_LINE_FORCE, false},
};

bool fs_governs_over(fs_governing_kind kind, double a, const fs_governing *b, double noise)
{
    if (kinds[kind].lowest_governs)
        return !b->label || a < b->value - noise;
    return fabs(a) > fabs(b->value) + noise || (kind == FS_LARGEST_MISES && !b->label);
}

static int present_set(const fs_governing_search *search)
{
    return search->load_case < 0 ? search->model->set_count : search->model->cases[search->load_case].set;
}

fs_governing_kind fs_kind_of_force(int direction, double sign)
{
    static const fs_governing_kind kind_of[] = {FS_LARGEST_TENSION, FS_LARGEST_SHEAR,  FS_LARGEST_SHEAR,
                                                FS_LARGEST_TORQUE,  FS_LARGEST_MOMENT, FS_LARGEST_MOMENT};
    return direction == FS_U && sign < 0 ? FS_LARGEST_COMPRESSION : kind_of[direction];
}

double fs_size_to_pass(const fs_governing_search *search, int set, fs_governing_kind kind, int member)
{
    const fs_governing *record = &search->values->of_set[set][kind];
    return record->label && kind == FS_LOWEST_SPAN_RATIO ? search->spans[member].length / record->value
                                                         : fabs(record->value);
}

fs_governing *fs_enter(fs_governing_search *search, fs_governing_kind kind, double value, double noise)
{
    fs_governing *entry = &search->values->of_set[present_set(search)][kind];
    search->overflowed |= !isfinite(value + noise);
    if (!fs_governs_over(kind, value, entry, noise))
        return NULL;
    *entry = (fs_governing){kinds[kind].label, value, kinds[kind].measure, search->load_case, "", FS_NOWHERE};
    return entry;
}

/* "; Q on ab, cd", or "; Q on 9 of 20" */
static void name_pattern(const fs_governing_search *search, fs_governing *entry)
{
    const fs_portions *portions = search->solution->portions;
    for (int p = 0; search->acts && p < portions->pattern_count; p++) {
        const struct fs_pattern *pattern = &portions->patterns[p];
        if (fs_factor_on(search->model, search->load_case, pattern->load_case) == 0)
            continue;
        char text[sizeof entry->where] = "";
        fs_name_list names = {.text = text, .size = sizeof text, .most = NAMED_PORTIONS};
        for (int i = pattern->first; i < pattern->end; i++)
            if (search->acts[i])
                fs_name_list_add(&names, portions->model.cases[i].id);
        fs_append(entry->where, sizeof entry->where, "; %s on ", search->model->cases[pattern->load_case].id);
        if (names.count > 0 && names.count <= NAMED_PORTIONS)
            fs_append(entry->where, sizeof entry->where, "%s", fs_name_list_finish(&names));
        else
            fs_append(entry->where, sizeof entry->where, "%d of %d", names.count,
                      pattern->end - pattern->first);
    }
}

void fs_enter_node(fs_governing_search *search, fs_governing_kind kind, int node, double length)
{
    double noise = kind == FS_LARGEST_REACTION ? search->noise.force : search->noise.translation;
    fs_governing *entry = fs_enter(search, kind, length, noise);
    if (!entry)
        return;
    fs_append(entry->where, sizeof entry->where, "node %s", search->model->nodes[node].id);
    entry->place = search->model->nodes[node].place;
}

static void enter_member(fs_governing_search *search, fs_governing_kind kind, int member, double value,
                         double at, double noise)
{
    fs_governing *entry = fs_enter(search, kind, value, noise);
    if (!entry)
        return;
    fs_append(entry->where, sizeof entry->where, "member %s at %.4g", search->model->members[member].id, at);
    name_pattern(search, entry);
    entry->place = search->model->members[member].place;
}

void fs_enter_drift(fs_governing_search *search, int column, const double drift[FS_DIRECTIONS])
{
    const fs_storey_column *of = &search->storeys.columns[column];
    for (int axis = 0; axis < 3; axis++) {
        double size = fabs(drift[axis]);
        if (!fs_is_level_axis(search->model, axis) || size <= search->noise.translation)
            continue;
        fs_governing *entry =
            fs_enter(search, FS_LOWEST_DRIFT_RATIO, of->height / size, SAME_RATIO * of->height / size);
        if (entry)
            fs_append(entry->where, sizeof entry->where, "level %.4g, member %s", of->level,
                      search->model->members[of->member].id);
    }
}

void fs_enter_forces(fs_governing_search *search, int member, const fs_field *field)
{
    fs_quantity list[FS_QUANTITIES];
    int count = fs_quantities(search->model, list) / 2;
    for (const fs_quantity *quantity = list; quantity < list + count; quantity++) {
        double noise = quantity->measure == FS_FORCE_VALUE ? search->noise.force : search->noise.moment;
        fs_extremes e = fs_quantity_extremes(quantity, field, noise);
        enter_member(search, fs_kind_of_force(quantity->index, 1), member, fmax(e.max, 0), e.max_at, noise);
        enter_member(search, fs_kind_of_force(quantity->index, -1), member, fmin(e.min, 0), e.min_at, noise);
    }
}

void fs_enter_stresses(fs_governing_search *search, int member, const fs_field *field, fs_noise noise)
{
    const fs_member *typed = &search->model->members[member];
    fs_extremes e;
    if (!fs_has_true_area(typed) || !fs_stress_extremes(&typed->beam, field, noise.force, noise.moment, &e)) {
        search->without_stress = search->without_stress < 0 ? member : search->without_stress;
        return;
    }
    bool pulls = !(e.max < -e.min * (1 - SAME_RATIO));
    double stress = pulls ? e.max : e.min, at = pulls ? e.max_at : e.min_at, tie = SAME_RATIO * fabs(stress);
    enter_member(search, FS_LARGEST_STRESS, member, stress, at, tie);
    if (typed->fy > 0)
        enter_member(search, FS_LARGEST_UTILISATION, member, fabs(stress) / typed->fy, at, tie / typed->fy);
}

void fs_enter_beds(fs_governing_search *search, int member, const fs_field *field, double noise)
{
    for (int bed = 0; bed < FS_BEDS; bed++) {
        fs_quantity pressure = fs_bed_pressure(search->model, &search->model->members[member], bed);
        if (pressure.sign == 0)
            continue;
        fs_extremes e = fs_quantity_extremes(&pressure, field, noise);
        double tie = fabs(pressure.sign) * noise;
        enter_member(search, FS_LARGEST_BED_PRESSURE, member, fmax(e.max, 0), e.max_at, tie);
        enter_member(search, FS_LARGEST_BED_PULL, member, fmin(e.min, 0), e.min_at, tie);
    }
}

void fs_enter_movement(fs_governing_search *search, int member, const fs_field *field, double noise)
{
    double record = fs_size_to_pass(search, present_set(search), FS_LARGEST_DISPLACEMENT, member);
    fs_movement largest = fs_largest_movement(field, FS_U, record, noise);
    enter_member(search, FS_LARGEST_DISPLACEMENT, member, largest.size, largest.at, noise);
}

void fs_enter_deflection(fs_governing_search *search, int member, const fs_field *field, double noise)
{
    if (!fs_deflection_is_known(&search->model->members[member], field))
        return;
    double record = fs_size_to_pass(search, present_set(search), FS_LOWEST_SPAN_RATIO, member);
    double span = search->spans[member].length;
    fs_movement largest = fs_largest_movement(field, FS_V, fmax(noise, record), noise);
    if (largest.size > 0)
        enter_member(search, FS_LOWEST_SPAN_RATIO, member, span / largest.size, largest.at,
                     SAME_RATIO * span / largest.size);
}
