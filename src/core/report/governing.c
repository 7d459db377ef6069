#include "report/governing.h"

#include "base/text.h"
#include "report/quantity.h"
#include "report/stresses.h"
#include "solve/recover/forces.h"

static const struct {
    const char *label;
    fs_measure measure;
} kinds[FS_GOVERNING_VALUES] = {
    [FS_LARGEST_DISPLACEMENT] = {"largest displacement", FS_TRANSLATION},
    [FS_LARGEST_TENSION] = {"largest tension", FS_FORCE_VALUE},
    [FS_LARGEST_COMPRESSION] = {"largest compression", FS_FORCE_VALUE},
    [FS_LARGEST_SHEAR] = {"largest shear", FS_FORCE_VALUE},
    [FS_LARGEST_TORQUE] = {"largest torque", FS_MOMENT_VALUE},
    [FS_LARGEST_MOMENT] = {"largest moment", FS_MOMENT_VALUE},
    [FS_LARGEST_REACTION] = {"largest reaction", FS_FORCE_VALUE},
    [FS_LOWEST_BUCKLING_FACTOR] = {"lowest buckling factor", FS_PURE_NUMBER},
    [FS_LOWEST_FREQUENCY] = {"lowest frequency", FS_FREQUENCY},
};

typedef struct {
    fs_governing *values;
    const fs_model *model;
    int load_case;
    bool overflowed;
} governing_search;

static fs_governing *take(governing_search *c, fs_governing_kind kind, double value)
{
    c->values[kind] =
        (fs_governing){kinds[kind].label, value, kinds[kind].measure, c->load_case, "", FS_NOWHERE};
    return &c->values[kind];
}

/* Returns the entry, for its `where`, if the value is the largest in size so far. */
static fs_governing *enter(governing_search *c, fs_governing_kind kind, double value, double noise)
{
    c->overflowed |= !isfinite(value + noise);
    return fabs(value) > fabs(c->values[kind].value) + noise ? take(c, kind, value) : NULL;
}

static void enter_node(governing_search *c, fs_governing_kind kind, int n, double value, double noise)
{
    fs_governing *entry = enter(c, kind, value, noise);
    if (!entry)
        return;
    fs_append(entry->where, sizeof entry->where, "node %s", c->model->nodes[n].id);
    entry->place = c->model->nodes[n].place;
}

static void enter_member(governing_search *c, fs_governing_kind kind, int m, double value, double at,
                         double noise)
{
    fs_governing *entry = enter(c, kind, value, noise);
    if (!entry)
        return;
    fs_append(entry->where, sizeof entry->where, "member %s at %.4g", c->model->members[m].id, at);
    entry->place = c->model->members[m].place;
}

/* The length of the displacement is greatest where its square is. */
static void enter_deflection(governing_search *c, int m, const fs_field *field, double noise)
{
    double record = c->values[FS_LARGEST_DISPLACEMENT].value;
    for (const fs_piece *piece = field->pieces; piece < field->pieces + field->count; piece++) {
        double bound[3];
        for (int d = 0; d < 3; d++) {
            fs_extremes e = FS_NO_EXTREMES;
            fs_extremes_add_polynomial(&e, &piece->of[FS_MOVE(d)], 0, 1, 0);
            bound[d] = fmax(-e.min, e.max);
        }
        if (fs_norm(bound) <= record)
            continue;
        fs_gauss_rule points = fs_gauss(10); /* ten terms, so that the square fits a polynomial */
        fs_polynomial square = {0}, part;
        for (int d = 0; d < 3; d++) {
            double values[10];
            for (int i = 0; i < points.count; i++)
                values[i] = fs_polynomial_at(&piece->of[FS_MOVE(d)], points.t[i]) / fs_norm(bound);
            fs_polynomial_through(points.t, values, points.count, &part);
            fs_polynomial_add_product(&square, 1, &part, &part);
        }
        fs_extremes e = FS_NO_EXTREMES;
        fs_extremes_add_polynomial(&e, &square, piece->from, piece->to, 1e-9);
        double values[FS_QUANTITIES];
        fs_field_at(field, e.max_at, FS_AFTER, values);
        enter_member(c, FS_LARGEST_DISPLACEMENT, m, fs_norm(values + FS_MOVE(FS_U)), e.max_at, noise);
    }
}

static void enter_forces(governing_search *c, const fs_forces *forces, int m, const fs_field *field)
{
    static const fs_governing_kind kind_of[] = {FS_LARGEST_TENSION, FS_LARGEST_SHEAR,  FS_LARGEST_SHEAR,
                                                FS_LARGEST_TORQUE,  FS_LARGEST_MOMENT, FS_LARGEST_MOMENT};
    fs_quantity list[FS_QUANTITIES];
    int count = fs_quantities(c->model, list) / 2;
    for (const fs_quantity *quantity = list; quantity < list + count; quantity++) {
        double noise = fs_member_noise(forces, m, quantity->index);
        fs_extremes e = fs_quantity_extremes(quantity, field, noise);
        fs_governing_kind kind = kind_of[quantity->index];
        bool axial = kind == FS_LARGEST_TENSION;
        enter_member(c, kind, m, axial ? fmax(e.max, 0) : e.max, e.max_at, noise);
        enter_member(c, axial ? FS_LARGEST_COMPRESSION : kind, m, axial ? fmin(e.min, 0) : e.min, e.min_at,
                     noise);
    }
}

static void keep_larger_mises(fs_governing *largest, double mises, int load_case, const char *kind,
                              const char *id)
{
    if (largest->label && !(mises > largest->value))
        return;
    *largest = (fs_governing){"largest von Mises stress", mises, FS_STRESS, load_case, "", FS_NOWHERE};
    fs_append(largest->where, sizeof largest->where, "%s %s", kind, id);
}

/* Over both the elements and the nodes. */
static fs_status govern_mises(const fs_solution *solution, int load_case, fs_governing *largest)
{
    const fs_model *model = solution->model;
    fs_stresses stresses = {0};
    fs_status status = fs_stresses_fill(&stresses, solution, load_case);
    for (int i = 0; status == FS_OK && i < stresses.nodal_count; i++)
        keep_larger_mises(largest, stresses.nodal[i].mises, load_case, "node",
                          model->nodes[stresses.nodal[i].node].id);
    for (int e = 0; status == FS_OK && e < model->element_count; e++)
        keep_larger_mises(largest, stresses.elements[e].mises, load_case, "element", model->elements[e].id);
    fs_stresses_clear(&stresses);
    return status;
}

static fs_status enter_case(governing_search *c, const fs_forces *forces, fs_field *field)
{
    for (int n = 0; n < c->model->node_count; n++) {
        enter_node(c, FS_LARGEST_DISPLACEMENT, n, fs_norm(forces->response->displacement[n]),
                   forces->noise.translation);
        if (fs_node_is_supported(&c->model->nodes[n]))
            enter_node(c, FS_LARGEST_REACTION, n, fs_norm(forces->reaction[n]), forces->noise.force);
    }
    for (int m = 0; m < c->model->member_count; m++) {
        if (!fs_member_field(forces, m, field))
            return FS_NO_MEMORY;
        enter_forces(c, forces, m, field);
        if (!fs_is_plain_rod(forces, m))
            enter_deflection(c, m, field, fs_member_noise(forces, m, FS_MOVE(FS_U)));
    }
    if (c->model->element_count > 0)
        return govern_mises(forces->solution, c->load_case, &c->values[FS_LARGEST_MISES]);
    return FS_OK;
}

static void enter_modes(governing_search *c, const fs_solution *solution)
{
    for (int i = 0; i < solution->mode_count; i++) {
        const fs_mode *mode = &solution->modes[i];
        fs_governing_kind kind =
            mode->kind == FS_VIBRATION_MODE ? FS_LOWEST_FREQUENCY : FS_LOWEST_BUCKLING_FACTOR;
        c->load_case = mode->load_case;
        if (mode->kind == FS_BUCKLING_MODE && !fs_case_governs(c->model, mode->load_case))
            continue;
        if (!c->values[kind].label || mode->value < c->values[kind].value)
            fs_append(take(c, kind, mode->value)->where, sizeof c->values[kind].where, "mode 1");
    }
}

fs_status fs_find_governing(const fs_solution *solution, fs_governing values[FS_GOVERNING_VALUES])
{
    governing_search c = {.values = values, .model = solution->model};
    fs_forces forces = {0};
    fs_field field = {0};
    fs_status status = FS_OK;
    for (int i = 0; i < FS_GOVERNING_VALUES; i++)
        values[i] = (fs_governing){.load_case = -1};
    for (c.load_case = 0; c.load_case < c.model->case_count && status == FS_OK; c.load_case++) {
        if (!fs_case_governs(c.model, c.load_case))
            continue;
        status = fs_forces_fill(&forces, solution, c.load_case);
        if (status == FS_OK)
            status = enter_case(&c, &forces, &field);
    }
    enter_modes(&c, solution);
    fs_forces_clear(&forces);
    fs_field_clear(&field);
    return status == FS_OK && c.overflowed ? FS_OVERFLOW : status;
}
