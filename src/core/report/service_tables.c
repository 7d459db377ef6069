/* Deflections and Drifts. */
#include "base/numeric.h"
#include "element/member/movement.h"
#include "report/quantity.h"
#include "report/writers.h"
#include "solve/recover/deflections.h"

typedef struct {
    const fs_span *spans;
    fs_field field;
} deflections;

static void put_deflection(fs_rows *rows, const fs_item *item)
{
    deflections *of = item->context;
    const fs_member *member = &rows->model->members[item->index];
    const fs_span *span = &of->spans[item->index];
    if (!fs_member_field(item->forces, item->index, &of->field)) {
        fs_rows_fail(rows, FS_NO_MEMORY);
        return;
    }
    fs_measure_from_chord(item->forces, span, item->index, &of->field);
    double noise = fs_member_noise(item->forces, item->index, FS_MOVE(FS_W));
    fs_movement largest = fs_largest_movement(&of->field, FS_V, noise, noise);
    bool known = fs_deflection_is_known(member, &of->field), bends = known && largest.size > 0;
    fs_rows_put(rows, item->case_id);
    fs_rows_put_id(rows, member->id);
    fs_rows_put(rows, fs_number(span->length));
    fs_rows_put_if(rows, known, fs_number(largest.size));
    fs_rows_put_if(rows, bends, fs_number(largest.at));
    fs_rows_put_if(rows, bends, fs_number(bends ? span->length / largest.size : 0));
    fs_rows_end_row(rows);
}

fs_status fs_write_deflections(fs_rows *rows)
{
    fs_rows_column(rows, "case", FS_LABEL);
    fs_rows_column(rows, "member", FS_LABEL);
    fs_rows_column(rows, "span", FS_POSITION);
    fs_rows_column(rows, "deflection", FS_TRANSLATION);
    fs_rows_column(rows, "at", FS_POSITION);
    fs_rows_column(rows, "ratio", FS_PURE_NUMBER);
    fs_arena arena = {0};
    deflections of = {.spans = fs_find_spans(rows->model, rows->solution->trial, &arena)};
    if (!of.spans)
        rows->status = FS_NO_MEMORY;
    fs_rows_each_item(rows, rows->model->member_count, put_deflection, &of);
    fs_field_clear(&of.field);
    fs_arena_clear(&arena);
    return rows->status;
}

/* The row of the storey whose columns begin with `first`. Returns where the next one's do. */
static int put_storey(fs_rows *rows, const fs_item *item, fs_storeys storeys, int first)
{
    int end = first;
    double largest[3] = {0}, steepest = 0;
    for (; end < storeys.count && storeys.columns[end].level == storeys.columns[first].level; end++) {
        double drift[FS_DIRECTIONS];
        fs_column_drift(&storeys.columns[end], item->forces->response, drift);
        for (int axis = 0; axis < 3; axis++) {
            if (!fs_is_level_axis(rows->model, axis))
                continue;
            double size = fabs(fs_without_noise(drift[axis], item->forces->noise.translation));
            largest[axis] = fmax(largest[axis], size);
            steepest = fmax(steepest, size / storeys.columns[end].height);
        }
    }
    fs_rows_put(rows, item->case_id);
    fs_rows_put(rows, fs_number(storeys.columns[first].level));
    for (int axis = 0; axis < 3; axis++)
        if (fs_is_level_axis(rows->model, axis))
            fs_rows_put(rows, fs_number(largest[axis]));
    fs_rows_put_if(rows, steepest > 0, fs_number(steepest > 0 ? 1 / steepest : 0));
    fs_rows_end_row(rows);
    return end;
}

static void put_storeys(fs_rows *rows, const fs_item *item)
{
    const fs_storeys *storeys = item->context;
    for (int first = 0; first < storeys->count;)
        first = put_storey(rows, item, *storeys, first);
}

fs_status fs_write_drifts(fs_rows *rows)
{
    static const char *const names[] = {"drift x", "drift y", "drift z"};
    fs_rows_column(rows, "case", FS_LABEL);
    fs_rows_column(rows, "level", FS_POSITION);
    for (int axis = 0; axis < 3; axis++)
        if (fs_is_level_axis(rows->model, axis))
            fs_rows_column(rows, names[axis], FS_TRANSLATION);
    fs_rows_column(rows, "ratio", FS_PURE_NUMBER);
    fs_arena arena = {0};
    fs_storeys storeys = {0};
    if (!fs_find_storeys(rows->model, &arena, &storeys))
        rows->status = FS_NO_MEMORY;
    fs_rows_each_item(rows, storeys.count > 0, put_storeys, &storeys); /* all storeys are one item */
    fs_arena_clear(&arena);
    return rows->status;
}
