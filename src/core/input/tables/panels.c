/* One row of floor loads: what acts on the panel, and which way it spans. */
#include "base/numeric.h"
#include "base/text.h"
#include "input/parse/space.h"
#include "input/schema/phrases.h"
#include "input/tables/floors.h"

#include <string.h>

static const double SLIGHT = 0.01; /* the sine of an angle that rounded coordinates may explain */

static fs_column_id vertical_column(const fs_model *model)
{
    return model->y_is_up ? FS_COL_PY : FS_COL_PZ;
}

static const fs_input_column *column_of(const fs_record *record, fs_column_id column)
{
    return fs_input_table_column_at(record->table, record->entries[column].cell);
}

/* Sheets are padded with zeros. */
static void refuse_other_columns(const fs_model *model, fs_record *record)
{
    const char *vertical = fs_record_name(record, vertical_column(model));
    for (int i = 0; i < record->given_count && !record->faulty; i++) {
        fs_column_id column = record->given[i];
        bool is_pressure = (column >= FS_COL_PX && column <= FS_COL_P) || column == FS_COL_Q;
        const char *name = fs_record_name(record, column);
        if ((column >= FS_COL_NODE && column <= FS_COL_ELEMENT) || column == FS_COL_FACE)
            fs_record_error(record, column,
                            "this row names both a panel and %s %s; a panel finds its members itself, so "
                            "give each load a row of its own",
                            column == FS_COL_ELEMENT ? "an" : "a", name);
        else if (fs_number_in(record, column) == 0)
            continue;
        else if (column == FS_COL_AXES && fs_choice_in(record, column) == FS_LOCAL_AXES)
            fs_record_error(record, column,
                            "a panel has no local axes; give px, py and pz in global axes, and clear this or "
                            "type projected");
        else if (column == FS_COL_Q && column_of(record, column)->has_unit)
            fs_record_error(record, column,
                            "this column is a force per length, and a panel takes a force per area; put it "
                            "in a column %s, negative downward",
                            vertical);
        else if (column != FS_COL_AXES && !is_pressure)
            fs_record_error(record, column,
                            "%s does not act on a panel, which takes px, py and pz, in force per area; move "
                            "the value there, or give it a row of its own",
                            name);
    }
}

/* The column, q or p, that gives the load as positive downward; or FS_NO_COLUMN. */
static fs_column_id find_downward_column(const fs_model *model, fs_record *record)
{
    const fs_column_id vertical[] = {vertical_column(model), FS_COL_P, FS_COL_Q};
    fs_column_id found = FS_NO_COLUMN;
    for (int i = 0; i < FS_COUNT(vertical); i++) {
        if (fs_number_in(record, vertical[i]) == 0)
            continue;
        if (found != FS_NO_COLUMN)
            fs_record_error(record, vertical[i],
                            "this row gives the panel a vertical load twice, here and in '%s'; give each "
                            "load a row of its own",
                            fs_quote(column_of(record, found)->heading->value).text);
        found = vertical[i];
    }
    return found == vertical[0] ? FS_NO_COLUMN : found;
}

/* A pressure acts square to a face, and a floor load downward. Only on a level panel are the two the same. */
static void refuse_pressure_on_slope(const fs_model *model, fs_record *record, const double normal[3])
{
    fs_key heading = fs_key_of_column(column_of(record, FS_COL_P));
    double down[3], across[3];
    fs_model_down(model, down);
    fs_cross(down, normal, across);
    if (!fs_schema_is_called(FS_COL_P, &heading) || fs_norm(across) < SLIGHT)
        return;
    char components[96] = "";
    for (int i = 0; i < 3; i++)
        if (fabs(normal[i]) > 1e-6)
            fs_append_item(components, sizeof components, "p%c = %.4g p", "xyz"[i],
                           fs_dot(down, normal) < 0 ? -normal[i] : normal[i]);
    fs_record_error(record, FS_COL_P,
                    "p does not say which way it acts on a panel that is not level; for a weight use %s, "
                    "negative downward, and for a pressure square to the panel %s, or their opposites",
                    fs_record_name(record, vertical_column(model)), components);
}

static void read_span(fs_record *record, fs_panel *panel)
{
    fs_id_text typed;
    fs_key key = fs_key_of(fs_id_in(record, FS_COL_SPAN, &typed));
    if (!fs_given(record, FS_COL_SPAN) || fs_key_among(&key, "two-way|2-way|both|0"))
        return;
    int axis, sign;
    for (axis = 0; axis < 3; axis++) { /* "one-way x", "X-X" */
        char pattern[64] = "";
        fs_append(pattern, sizeof pattern, "%c ?%c|oneway|1way|along|in|dir|direction", "xyz"[axis],
                  "xyz"[axis]);
        if (fs_key_fits(&key, pattern))
            break;
    }
    if (axis == 3 && !fs_read_axis(typed.text, &axis, &sign)) {
        fs_record_error(record, FS_COL_SPAN,
                        "span cannot be '%s'; type x, y or z, the axis along which the panel spans, or clear "
                        "it to load the nearest members",
                        typed.text);
        return;
    }
    double *span = panel->span;
    for (int i = 0; i < 3; i++)
        span[i] = (i == axis) - panel->normal[axis] * panel->normal[i];
    double length = fs_norm(span);
    if (length < SLIGHT) {
        fs_record_error(record, FS_COL_SPAN,
                        "%c is square to this panel, so it cannot span that way; type %c or %c, or clear "
                        "span to load the nearest members",
                        "xyz"[axis], "yxx"[axis], "zzy"[axis]);
        return;
    }
    for (int i = 0; i < 3; i++)
        span[i] /= length;
}

static void read_pressure(fs_record *record, fs_panel *panel)
{
    fs_vector_in(record, FS_COL_PX, panel->p);
    panel->is_projected = fs_choice_in(record, FS_COL_AXES) == FS_PROJECTED_AXES;
    for (int i = 2; i >= 0; i--) {
        if (panel->p[i] != 0)
            panel->place = fs_record_place(record, FS_COL_PX + i);
        if (panel->p[i] != 0 && fs_panel_exposure(panel, i) < SLIGHT)
            fs_record_warning(record, FS_COL_AXES,
                              "seen along %c this panel has next to no area, so a projected p%c comes to "
                              "nothing; clear axes for a load per area of the panel itself",
                              "xyz"[i], "xyz"[i]);
    }
    if (fs_norm(panel->p) == 0)
        fs_record_note(record, fs_first_given(record, FS_COL_FX, FS_COL_SELF_WEIGHT),
                       "this row loads nothing, as its values are 0");
}

void fs_read_panel_row(fs_input *input, fs_record *record, int load_case)
{
    fs_model *model = &input->model;
    if (!model->panels &&
        !FS_NEW(&input->arena, model->panels, fs_count_rows(&input->tables[FS_TABLE_LOADS])))
        return;
    refuse_other_columns(model, record);
    if (!record->faulty && fs_first_given(record, FS_COL_FX, FS_COL_SELF_WEIGHT) == FS_NO_COLUMN)
        fs_record_error(
            record, FS_COL_PANEL,
            "this row loads nothing; give the panel a force per area in px, py or pz, or clear it");
    fs_column_id downward = record->faulty ? FS_NO_COLUMN : find_downward_column(model, record);
    fs_panel *panel = &model->panels[model->panel_count];
    *panel = (fs_panel){.load_case = load_case, .is_typed_downward = downward != FS_NO_COLUMN};
    fs_polygon outline;
    if (record->faulty || !fs_read_corners(input, record, panel, &outline))
        return;
    memcpy(panel->normal, outline.axes.R[2], sizeof panel->normal);
    fs_polygon_in_space(&outline, fs_polygon_middle(&outline), panel->middle);
    panel->area = outline.area;
    if (downward == FS_COL_P)
        refuse_pressure_on_slope(model, record, panel->normal);
    read_span(record, panel);
    if (record->faulty)
        return;
    fs_settle_downward_loads(input, record);
    read_pressure(record, panel);
    if (fs_norm(panel->p) > 0) {
        model->panel_count++;
        fs_spread_panel(input, record, panel, &outline);
    }
}
