/* The members' properties, and the stresses that follow from them. */
#include "base/text.h"
#include "element/member/stress.h"
#include "input/schema/units.h"
#include "report/writers.h"

/* For a unit that is no other table's. `unit` is NULL in a model without units. */
static void add_column(fs_rows *rows, const char *name, const char *unit, const char *power)
{
    fs_rows_column(rows, name, FS_PURE_NUMBER);
    fs_heading *heading = &rows->headings[rows->column_count - 1];
    if (unit)
        fs_append(heading->text, sizeof heading->text, " [%s%s]", unit, power);
}

/* "kg" or "lb", and how many of them the model's force × s² / length is. */
static const char *mass_unit(const fs_model *model, double *factor)
{
    *factor = 1;
    if (!model->force_unit)
        return NULL;
    fs_unit_system system;
    fs_unit mass;
    fs_plain_unit(model->force_unit, FS_IS_FORCE, &system.force);
    fs_plain_unit(model->length_unit, FS_IS_LENGTH, &system.length);
    const char *name = fs_is_us_length(system.length) ? "lb" : "kg";
    fs_read_unit(name, FS_IS_MASS, &mass);
    *factor = fs_size_in_system(system, FS_IS_MASS) / mass.size;
    return name;
}

static void put_name(fs_rows *rows, const char *id)
{
    fs_rows_put(rows, id ? fs_id_value(id) : fs_empty());
}

static void put_if_given(fs_rows *rows, double value)
{
    if (value > 0)
        fs_rows_put_number(rows, value, 0);
    else
        fs_rows_put(rows, fs_empty());
}

static bool any_has_only_products(const fs_model *model)
{
    for (int m = 0; m < model->member_count; m++)
        if (model->members[m].lacks_E || model->members[m].lacks_G)
            return true;
    return false;
}

static void add_product_columns(fs_rows *rows)
{
    const fs_model *model = rows->model;
    char text[32] = "";
    if (model->force_unit)
        fs_append(text, sizeof text, "%s·%s", model->force_unit, model->length_unit);
    const char *unit = model->force_unit ? text : NULL;
    add_column(rows, "EA", model->force_unit, "");
    if (model->space == FS_SPACE) {
        add_column(rows, "EIy", unit, "²");
        add_column(rows, "EIz", unit, "²");
    }
    add_column(rows, model->space == FS_SPACE ? "GJ" : "EI", unit, "²");
}

static void put_bending_and_torsion(fs_rows *rows, const fs_section *section, double on_I, double on_J)
{
    fs_space space = rows->model->space;
    if (space != FS_PLANE_XY)
        put_if_given(rows, on_I * section->Iy);
    if (space != FS_PLANE_XZ)
        put_if_given(rows, on_I * section->Iz);
    if (space == FS_SPACE)
        put_if_given(rows, on_J * section->J);
}

static void put_products(fs_rows *rows, const fs_beam *beam, const fs_section *section)
{
    if (beam->keeps_length)
        fs_rows_put(rows, fs_text("rigid"));
    else
        put_if_given(rows, beam->E * section->A);
    put_bending_and_torsion(rows, section, beam->E, beam->G);
}

/* The factors of a product that was given whole are not known, and stay empty. */
static void put_properties(fs_rows *rows, const fs_member *member, double mass_factor)
{
    const fs_beam *beam = &member->beam;
    fs_section section = fs_beam_least_section(beam);
    fs_rows_put_id(rows, member->id);
    put_name(rows, member->section);
    put_name(rows, member->material);
    put_if_given(rows, member->lacks_E ? 0 : beam->E);
    put_if_given(rows, member->lacks_E ? 0 : section.A);
    if (rows->model->space == FS_SPACE)
        put_if_given(rows, member->lacks_G ? 0 : beam->G);
    put_bending_and_torsion(rows, &section, member->lacks_E ? 0 : 1, member->lacks_G ? 0 : 1);
    put_if_given(rows, mass_factor * beam->density * fs_beam_volume(beam));
    if (rows->value_count < rows->column_count)
        put_products(rows, beam, &section);
    fs_rows_end_row(rows);
}

fs_status fs_write_properties(fs_rows *rows)
{
    const fs_model *model = rows->model;
    double mass_factor;
    fs_rows_column(rows, "member", FS_LABEL);
    fs_rows_column(rows, "section", FS_LABEL);
    fs_rows_column(rows, "material", FS_LABEL);
    fs_rows_column(rows, "E", FS_STRESS);
    add_column(rows, "A", model->length_unit, "²");
    if (model->space == FS_SPACE) {
        fs_rows_column(rows, "G", FS_STRESS);
        add_column(rows, "Iy", model->length_unit, "⁴");
        add_column(rows, "Iz", model->length_unit, "⁴");
    }
    add_column(rows, model->space == FS_SPACE ? "J" : "I", model->length_unit, "⁴");
    add_column(rows, "mass", mass_unit(model, &mass_factor), "");
    if (any_has_only_products(model))
        add_product_columns(rows);
    fs_rows_end_header(rows);
    for (int m = 0; m < model->member_count; m++)
        if (fs_rows_want_item(rows, m))
            put_properties(rows, &model->members[m], mass_factor);
    return rows->status;
}

static void put_stresses(fs_rows *rows, const fs_item *item)
{
    const fs_member *member = &rows->model->members[item->index];
    fs_field *field = item->context;
    if (!fs_member_field(item->forces, item->index, field)) {
        fs_rows_fail(rows, FS_NO_MEMORY);
        return;
    }
    fs_noise noise = fs_noise_for_stress(item->forces, item->index);
    fs_extremes stress;
    fs_rows_put(rows, item->case_id);
    fs_rows_put_id(rows, member->id);
    if (fs_has_true_area(member) &&
        fs_stress_extremes(&member->beam, field, noise.force, noise.moment, &stress)) {
        fs_rows_put_number(rows, stress.min, 0);
        fs_rows_put(rows, fs_number(stress.min_at));
        fs_rows_put_number(rows, stress.max, 0);
        fs_rows_put(rows, fs_number(stress.max_at));
        if (member->fy > 0)
            fs_rows_put_number(rows, fmax(-stress.min, stress.max) / member->fy, 0);
    }
    while (rows->value_count < rows->column_count)
        fs_rows_put(rows, fs_empty());
    fs_rows_end_row(rows);
}

fs_status fs_write_member_stresses(fs_rows *rows)
{
    fs_rows_column(rows, "case", FS_LABEL);
    fs_rows_column(rows, "member", FS_LABEL);
    fs_rows_column(rows, "σ min", FS_STRESS);
    fs_rows_column(rows, "min at", FS_POSITION);
    fs_rows_column(rows, "σ max", FS_STRESS);
    fs_rows_column(rows, "max at", FS_POSITION);
    fs_rows_column(rows, "utilisation", FS_PURE_NUMBER);
    fs_field field = {0};
    fs_rows_each_item(rows, rows->model->member_count, put_stresses, &field);
    fs_field_clear(&field);
    return rows->status;
}
