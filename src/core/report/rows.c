#include "report/rows.h"

#include "base/numeric.h"
#include "base/text.h"
#include "report/quantity.h"

#include <assert.h>

void fs_rows_column(fs_rows *rows, const char *name, fs_measure measure)
{
    assert(rows->column_count < FS_MAX_COLUMNS);
    fs_heading *heading = &rows->headings[rows->column_count++];
    const char *unit = fs_unit_name(rows->model, measure);
    *heading = (fs_heading){.name = name, .measure = measure};
    fs_append(heading->text, sizeof heading->text, "%s", name);
    if (unit[0])
        fs_append(heading->text, sizeof heading->text, " [%s]", unit);
}

void fs_rows_end_header(fs_rows *rows)
{
    if (rows->status == FS_OK)
        rows->status = rows->sink->header(rows->sink->context, rows->headings, rows->column_count);
}

void fs_rows_put(fs_rows *rows, fs_value value)
{
    assert(rows->value_count < rows->column_count);
    if (value.kind == FS_NUMBER)
        value.number = fs_shown(rows->model, rows->headings[rows->value_count].measure, value.number);
    if (value.kind == FS_NUMBER && !isfinite(value.number))
        fs_rows_fail(rows, FS_OVERFLOW);
    rows->values[rows->value_count++] = value;
}

void fs_rows_put_id(fs_rows *rows, const char *id)
{
    fs_rows_put(rows, fs_id_value(id));
}

void fs_rows_put_number(fs_rows *rows, double value, double noise)
{
    if (!isfinite(noise))
        fs_rows_fail(rows, FS_OVERFLOW);
    fs_rows_put(rows, fs_number(fs_without_noise(value, noise)));
}

void fs_rows_put_if(fs_rows *rows, bool known, fs_value value)
{
    fs_rows_put(rows, known ? value : fs_empty());
}

void fs_rows_unit_column(fs_rows *rows)
{
    if (rows->model->force_unit)
        fs_rows_column(rows, "unit", FS_LABEL);
}

void fs_rows_put_unit(fs_rows *rows, fs_measure measure)
{
    if (rows->model->force_unit)
        fs_rows_put(rows, fs_text(fs_unit_name(rows->model, measure)));
}

void fs_rows_end_row(fs_rows *rows)
{
    assert(rows->value_count == rows->column_count);
    if (rows->status == FS_OK)
        rows->status = rows->sink->row(rows->sink->context, rows->values, rows->value_count);
    rows->value_count = 0;
}

void fs_rows_fail(fs_rows *rows, fs_status status)
{
    if (rows->status == FS_OK)
        rows->status = status;
}

bool fs_rows_want_case(const fs_rows *rows, int load_case)
{
    const fs_case *candidate = &rows->model->cases[load_case];
    fs_selection wanted = rows->selection;
    if (rows->status != FS_OK || !rows->solution->responses[load_case].is_stable)
        return false;
    if (wanted.load_case >= 0)
        return load_case == wanted.load_case;
    return wanted.set < 0 || (candidate->is_combination && candidate->set == wanted.set);
}

bool fs_rows_want_item(const fs_rows *rows, int item)
{
    return rows->status == FS_OK && (rows->selection.item < 0 || rows->selection.item == item);
}

void fs_rows_direction_columns(fs_rows *rows, const char *(*name)(const fs_model *, int), fs_measure along,
                               fs_measure about)
{
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (FS_HAS(fs_space_directions(rows->model->space), d))
            fs_rows_column(rows, name(rows->model, d), d < FS_PHI_X ? along : about);
}

void fs_rows_put_vector(fs_rows *rows, const double vector[FS_DIRECTIONS], unsigned undefined,
                        double noise_along, double noise_about)
{
    unsigned directions = fs_space_directions(rows->model->space);
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (FS_HAS(directions & undefined, d))
            fs_rows_put(rows, fs_empty());
        else if (FS_HAS(directions, d))
            fs_rows_put_number(rows, vector[d], d < FS_PHI_X ? noise_along : noise_about);
    }
}

fs_status fs_rows_each_item(fs_rows *rows, int count, fs_item_writer *write, void *context)
{
    fs_rows_end_header(rows);
    fs_forces forces = {0};
    for (int c = 0; c < rows->model->case_count && count > 0; c++) {
        if (!fs_rows_want_case(rows, c))
            continue;
        fs_rows_fail(rows, fs_forces_fill(&forces, rows->solution, c));
        fs_item item = {.forces = &forces, .load_case = c, .context = context};
        item.case_id = fs_id_value(rows->model->cases[c].id);
        for (item.index = 0; item.index < count; item.index++)
            if (fs_rows_want_item(rows, item.index))
                write(rows, &item);
    }
    fs_forces_clear(&forces);
    return rows->status;
}
