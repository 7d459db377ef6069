/* What a member's stresses need: where its outermost fibres lie, and its strength. */
#include "base/text.h"
#include "input/tables/reader.h"

#include <math.h>

/* No fibre is nearer than the radius of gyration, and in any usual section the furthest is within this many.
 */
static const double FURTHEST_FIBRE = 6;
/* Of fy / E: from concrete in tension to past any plastic. */
static const double LEAST_YIELD_STRAIN = 5e-5, GREATEST_YIELD_STRAIN = 0.05;

static bool is_without_unit(const fs_record *record, fs_column_id column)
{
    const fs_entry *entry = &record->entries[column];
    return !fs_input_table_column_at(entry->table, entry->cell)->has_unit;
}

/* In Members such a heading might as well be a load's. */
static bool may_be_load(const fs_record *record, fs_column_id column)
{
    return record->entries[column].table->kind == FS_TABLE_MEMBERS && is_without_unit(record, column);
}

/* At the heading, as it is the whole column that is in doubt. */
static void warn_of_modulus(const fs_record *record, fs_column_id column)
{
    const fs_entry *entry = &record->entries[column];
    const fs_cell *heading = fs_input_table_column_at(entry->table, entry->cell)->heading;
    char text[512] = "";
    fs_append(
        text, sizeof text,
        "the column '%s' is read as the elastic section modulus, but its values do not suit A and I; check "
        "its unit in its heading, or if it is a load, head it q",
        fs_quote(heading->value).text);
    fs_log_once(record->log, FS_WARNING, fs_input_table_place(entry->table, heading), text);
}

static void check_modulus(const fs_input *input, const fs_record *record, fs_column_id column,
                          const fs_beam *beam, int plane)
{
    const char *name = fs_record_name(record, column);
    fs_section section = fs_beam_section_at(beam, 0);
    double I = plane == FS_ABOUT_Y ? section.Iy : section.Iz;
    double fibre = I / fs_number_in(record, column), gyration = sqrt(I / section.A);
    bool is_judged =
        may_be_load(record, column) || (input->model.force_unit && is_without_unit(record, column));
    double slack =
        is_judged ? 1 : 30; /* A may be a token, so in a stated unit only a slip of units is told */
    if (beam->profile)
        fs_record_warning(
            record, column,
            "%s is given beside a taper or haunch, and stays the same along the member; clear it "
            "to let it follow the dimensions",
            name);
    else if (I > 0 && section.A > 0 &&
             !(fibre > 0.9 * gyration / slack && fibre < FURTHEST_FIBRE * gyration * slack))
        warn_of_modulus(record, column);
}

/* In a plane a shape stands upright whichever way its member runs, until a roll turns it over. */
static bool is_upside_down(const fs_record *record, const fs_member *member)
{
    const double level = 1e-9;
    fs_space space = record->table->space;
    if (space == FS_SPACE)
        return false;
    bool points_down = space == FS_PLANE_XY ? member->axes.R[1][1] < -level : member->axes.R[2][2] > -level;
    return points_down != (fabs(remainder(fs_number_in(record, FS_COL_ROLL) - 45, 360)) > 90);
}

static void read_strength(const fs_input *input, const fs_record *record, const fs_lenders *lenders,
                          fs_member *member)
{
    member->fy = fs_number_in(record, FS_COL_STRENGTH);
    double strain = member->fy / member->beam.E;
    if (member->fy > 0 && (input->model.force_unit || may_be_load(record, FS_COL_STRENGTH)) &&
        !(strain >= LEAST_YIELD_STRAIN && strain <= GREATEST_YIELD_STRAIN))
        fs_record_warning(
            record, FS_COL_STRENGTH,
            "fy is read as the strength, but it is %.2g of E, where steel's is about 0.002; say "
            "its unit in its heading, such as [MPa]",
            strain);
    const fs_listed_material *material = lenders->listed_material;
    if (fs_given(record, FS_COL_STRENGTH) || !material || !(material->fy[0] > 0))
        return;
    const fs_dimensions *shape = &member->beam.fibres.shape;
    double thickness = fs_greatest_thickness(shape);
    const fs_profile *profile = member->beam.profile;
    for (double x = 0; profile && x < member->beam.length;) {
        x = fs_profile_next_kink(profile, member->beam.length, x);
        fs_dimensions here = fs_profile_at(profile, member->beam.length, x);
        thickness = fmax(thickness, fs_greatest_thickness(&here));
    }
    double fy = fs_yield_strength(material, thickness * input->units.length, fs_is_round(shape->shape));
    member->fy = fy / fs_size_in_system(input->units, FS_IS_STRESS);
}

void fs_read_stress_properties(const fs_input *input, fs_record *record, const fs_lenders *lenders,
                               const fs_second_moment_names *names, fs_member *member)
{
    fs_beam *beam = &member->beam;
    beam->fibres.upside_down = is_upside_down(record, member);
    bool has_modulus = false;
    for (int plane = 0; plane < 2; plane++) {
        if (!FS_HAS(beam->directions, fs_bending_about(plane).phi))
            continue;
        fs_column_id column = fs_modulus_about(&input->model, record, names, &beam->fibres.shape, plane);
        if (column == FS_NO_COLUMN)
            continue;
        beam->fibres.W[plane] = fs_number_in(record, column);
        check_modulus(input, record, column, beam, plane);
        has_modulus = true;
    }
    for (fs_column_id column = FS_COL_MODULUS_W; !has_modulus && column <= FS_COL_MODULUS_WZ; column++)
        if (fs_number_in(record, column) > 0)
            fs_record_warning(record, column,
                              "%s is not used, as it is not about the axis that the member bends about; give "
                              "W major and W minor",
                              fs_record_name(record, column));
    read_strength(input, record, lenders, member);
}
