/* The tables with rows for each member. */
#include "report/quantity.h"
#include "report/writers.h"

#define SAME_PLACE 1e-9 /* of a member's length */

static void start_header(fs_rows *rows)
{
    fs_rows_column(rows, "case", FS_LABEL);
    fs_rows_column(rows, "member", FS_LABEL);
}

static void start_row(fs_rows *rows, const fs_item *member)
{
    fs_rows_put(rows, member->case_id);
    fs_rows_put_id(rows, rows->model->members[member->index].id);
}

static const char *local_name(const fs_model *model, int direction)
{
    return fs_end_force_name(model, direction, true);
}

static const char *global_name(const fs_model *model, int direction)
{
    return fs_end_force_name(model, direction, false);
}

static void put_end_forces(fs_rows *rows, const fs_item *item)
{
    const fs_member *member = &rows->model->members[item->index];
    fs_noise noise = item->forces->noise;
    double at_nodes[12];
    fs_forces_at_nodes(member, item->forces->end[item->index], at_nodes);
    for (int end = 0; end < 2; end++) {
        const double *local = item->forces->end[item->index] + 6 * end, *global = at_nodes + 6 * end;
        start_row(rows, item);
        fs_rows_put(rows, fs_text(end ? "end" : "start"));
        fs_rows_put_id(rows, rows->model->nodes[member->node[end]].id);
        fs_rows_put_vector(rows, local, 0, noise.force, noise.moment);
        fs_rows_put_vector(rows, global, 0, noise.force, noise.moment);
        fs_rows_end_row(rows);
    }
}

fs_status fs_write_end_forces(fs_rows *rows)
{
    start_header(rows);
    fs_rows_column(rows, "end", FS_LABEL);
    fs_rows_column(rows, "node", FS_LABEL);
    fs_rows_direction_columns(rows, local_name, FS_FORCE_VALUE, FS_MOMENT_VALUE);
    fs_rows_direction_columns(rows, global_name, FS_FORCE_VALUE, FS_MOMENT_VALUE);
    return fs_rows_each_item(rows, rows->model->member_count, put_end_forces, NULL);
}

/* One member's field, and the quantities in which it is shown. */
typedef struct {
    fs_field field;
    fs_quantity quantity[FS_MOST_QUANTITIES];
    double noise[FS_MOST_QUANTITIES];
    int count;
    fs_quantity column[FS_MOST_QUANTITIES]; /* those that any member has */
    int columns;
} along;

static along start_along(const fs_model *model)
{
    along a = {0};
    a.columns = fs_quantities(model, a.column);
    for (int bed = 0; bed < FS_BEDS && fs_has_beds(model); bed++) {
        fs_quantity pressure = {0};
        for (int m = 0; m < model->member_count && pressure.sign == 0; m++)
            pressure = fs_bed_pressure(model, &model->members[m], bed);
        if (pressure.sign != 0)
            a.column[a.columns++] = pressure;
    }
    return a;
}

static bool fill_along(fs_rows *rows, const fs_forces *forces, int member, along *a)
{
    a->count = fs_member_quantities(rows->model, member, a->quantity);
    for (int i = 0; i < a->count; i++) {
        bool like_last = i > 0 && a->quantity[i].measure == a->quantity[i - 1].measure;
        a->noise[i] = like_last ? a->noise[i - 1] : fs_member_noise(forces, member, a->quantity[i].index);
    }
    if (!fs_member_field(forces, member, &a->field))
        fs_rows_fail(rows, FS_NO_MEMORY);
    return rows->status == FS_OK;
}

static void put_section(fs_rows *rows, const fs_item *item, double x, fs_side side)
{
    const along *a = item->context;
    double values[FS_QUANTITIES];
    fs_field_at(&a->field, x, side, values);
    bool at_an_end = x == 0 || x == rows->model->members[item->index].beam.length;
    start_row(rows, item);
    fs_rows_put(rows, fs_number(x));
    for (int column = 0, i = 0; column < a->columns; column++) {
        const fs_quantity *quantity = &a->quantity[i];
        bool has_it = i < a->count && quantity->index == a->column[column].index;
        if (!has_it || (FS_HAS(a->field.unknown, quantity->index) &&
                        !(at_an_end && quantity->measure == FS_TRANSLATION)))
            fs_rows_put(rows, fs_empty());
        else
            fs_rows_put_number(rows, quantity->sign * values[quantity->index],
                               fabs(quantity->sign) * a->noise[i]);
        i += has_it;
    }
    fs_rows_end_row(rows);
}

static bool is_at_face(const fs_beam *beam, double x)
{
    return (x > 0 && x == fs_beam_face(beam, 0)) || x == fs_beam_face(beam, 1);
}

static void put_internal_forces(fs_rows *rows, const fs_item *item)
{
    along *a = item->context;
    if (!fill_along(rows, item->forces, item->index, a))
        return;
    const fs_beam *beam = &rows->model->members[item->index].beam;
    double length = beam->length, near = SAME_PLACE * length;
    double only = rows->selection.position;
    int last = only < 0 ? rows->model->stations : 0;
    const fs_piece *piece = a->field.pieces, *end = piece + a->field.count;
    for (int station = 0; station <= last && only <= length + near; station++) {
        double x = only >= 0 ? fmin(only, length) : station == last ? length : length * station / last;
        bool shown = false;
        for (; piece < end && piece->from <= x + near; piece++) {
            bool here = piece->from >= x - near;
            if (piece->jump && (only < 0 || here)) {
                put_section(rows, item, piece->from, FS_BEFORE);
                put_section(rows, item, piece->from, FS_AFTER);
                shown |= here;
            } else if (is_at_face(beam, piece->from) && (only < 0 || here)) { /* on the side that deforms */
                put_section(rows, item, piece->from, piece->from == beam->rigid[0] ? FS_AFTER : FS_BEFORE);
                shown |= here;
            }
        }
        if (!shown)
            put_section(rows, item, x, FS_AFTER);
    }
}

static fs_status write_along(fs_rows *rows, along *a, fs_item_writer *write)
{
    fs_rows_each_item(rows, rows->model->member_count, write, a);
    fs_field_clear(&a->field);
    return rows->status;
}

fs_status fs_write_internal_forces(fs_rows *rows)
{
    along a = start_along(rows->model);
    start_header(rows);
    fs_rows_column(rows, "position", FS_POSITION);
    for (int i = 0; i < a.columns; i++)
        fs_rows_column(rows, a.column[i].name, a.column[i].measure);
    return write_along(rows, &a, put_internal_forces);
}

static void put_extremes(fs_rows *rows, const fs_item *item)
{
    along *a = item->context;
    if (!fill_along(rows, item->forces, item->index, a))
        return;
    for (int i = 0; i < a->count; i++) {
        fs_extremes e = fs_quantity_extremes(&a->quantity[i], &a->field, a->noise[i]);
        bool known = !FS_HAS(a->field.unknown, a->quantity[i].index);
        start_row(rows, item);
        fs_rows_put(rows, fs_text(a->quantity[i].name));
        fs_measure measure = a->quantity[i].measure;
        fs_rows_put_if(rows, known, fs_number(fs_shown(rows->model, measure, e.min)));
        fs_rows_put_if(rows, known, fs_number(e.min_at));
        fs_rows_put_if(rows, known, fs_number(fs_shown(rows->model, measure, e.max)));
        fs_rows_put_if(rows, known, fs_number(e.max_at));
        fs_rows_put_unit(rows, measure);
        fs_rows_end_row(rows);
    }
}

fs_status fs_write_extremes(fs_rows *rows)
{
    along a = start_along(rows->model);
    start_header(rows);
    fs_rows_column(rows, "quantity", FS_LABEL);
    fs_rows_column(rows, "min", FS_MIXED);
    fs_rows_column(rows, "min at", FS_POSITION);
    fs_rows_column(rows, "max", FS_MIXED);
    fs_rows_column(rows, "max at", FS_POSITION);
    fs_rows_unit_column(rows);
    return write_along(rows, &a, put_extremes);
}

fs_status fs_write_local_axes(fs_rows *rows)
{
    static const char *const names[3][3] = {{"xx", "xy", "xz"}, {"yx", "yy", "yz"}, {"zx", "zy", "zz"}};
    unsigned axes = fs_space_directions(rows->model->space);
    fs_rows_column(rows, "member", FS_LABEL);
    fs_rows_column(rows, "length", FS_POSITION);
    for (int i = 0; i < 9; i++)
        if (FS_HAS(axes, i / 3) && FS_HAS(axes, i % 3))
            fs_rows_column(
                rows, names[fs_named_direction(rows->model, i / 3)][fs_named_direction(rows->model, i % 3)],
                FS_PURE_NUMBER);
    fs_rows_end_header(rows);
    for (int m = 0; m < rows->model->member_count; m++) {
        const fs_member *member = &rows->model->members[m];
        if (!fs_rows_want_item(rows, m))
            continue;
        fs_rows_put_id(rows, member->id);
        fs_rows_put(rows, fs_number(member->beam.length));
        for (int i = 0; i < 9; i++)
            if (FS_HAS(axes, i / 3) && FS_HAS(axes, i % 3))
                fs_rows_put_number(rows, member->axes.R[i / 3][i % 3], 1e-14);
        fs_rows_end_row(rows);
    }
    return rows->status;
}

static void put_if_slack(fs_rows *rows, const fs_item *item)
{
    const bool *slack = item->forces->response->slack;
    if (slack && slack[item->index]) {
        start_row(rows, item);
        fs_rows_end_row(rows);
    }
}

fs_status fs_write_slack_members(fs_rows *rows)
{
    start_header(rows);
    return fs_rows_each_item(rows, rows->model->member_count, put_if_slack, NULL);
}
