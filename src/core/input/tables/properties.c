/* A member's material and section, from its own row and from Materials and Sections. */
#include "input/tables/reader.h"

#include <math.h>
#include <string.h>

static void define_ids(fs_input *input, fs_ids *ids, fs_column_id id_column)
{
    fs_record record;
    for (fs_record_start(&record, ids->table, input->log); fs_record_next(&record);) {
        int index = fs_ids_define(ids, &record, id_column, &input->arena);
        if (index >= 0)
            ids->items[index].faulty = record.faulty;
    }
}

void fs_read_own_properties(fs_input *input)
{
    define_ids(input, &input->materials, FS_COL_MATERIAL_ID);
    define_ids(input, &input->sections, FS_COL_SECTION_ID);
}

/* The cell where a value is, or where it belongs: in the row's material or section if it names one. Without a
 * column for it that is the header, so that the fault is told once and not for every row. */
static fs_place home_of(const fs_record *record, fs_column_id column)
{
    if (fs_given(record, column))
        return fs_record_place(record, column);
    const fs_entry *lender =
        &record->entries[column <= FS_COL_DENSITY ? FS_COL_MATERIAL_ID : FS_COL_SECTION_ID];
    const fs_input_table *table = lender->cell ? lender->table : record->table;
    const fs_input_column *empty = fs_input_table_find(table, column);
    if (empty)
        return (fs_place){table->sheet->name, lender->cell ? lender->cell->row : record->row,
                          empty->heading->column};
    if (lender->cell)
        return fs_input_table_place(table, lender->cell);
    return (fs_place){table->sheet->name, table->header_row, table->sheet->cells[record->first_cell].column};
}

void fs_refuse_missing(fs_record *record, fs_column_id column, const char *instead)
{
    fs_place place = home_of(record, column);
    const char *name = fs_record_name(record, column);
    if (fs_given(record, column))
        fs_record_error_at(record, place, "%s must be greater than 0 here; give it%s", name, instead);
    else if (place.sheet == record->table->sheet->name && place.row == record->table->header_row)
        fs_record_error_at(record, place, "%s is needed, but this table of %s has no such column; add it%s",
                           name, fs_schema_table(record->table->kind)->name, instead);
    else
        fs_record_error_at(record, place, "%s is missing; give it%s", name, instead);
}

bool fs_overrides(const fs_record *record, fs_column_id column, fs_column_id rival)
{
    const fs_entry *entry = &record->entries[column], *other = &record->entries[rival];
    return entry->cell && (!other->cell || (entry->table == record->table && other->table != record->table));
}

static const struct {
    fs_column_id column, product;
    int direction;
    const char *instead;
} stiffnesses[] = {
    {FS_COL_A, FS_COL_EA, FS_U, ", or width and depth"},
    {FS_COL_IY, FS_COL_EIY, FS_PHI_Y, ", or width and depth, or for a truss set hinge to both"},
    {FS_COL_IZ, FS_COL_EIZ, FS_PHI_Z, ", or width and depth, or for a truss set hinge to both"},
    {FS_COL_J, FS_COL_GJ, FS_PHI_X, ", or width and depth, or for a truss set hinge to both"},
};

static bool is_bedded(const fs_beam *beam, int direction)
{
    return (direction == FS_PHI_Y && beam->bed[FS_ABOUT_Y] > 0) ||
           (direction == FS_PHI_Z && beam->bed[FS_ABOUT_Z] > 0);
}

static bool needs(const fs_record *record, const fs_beam *beam, int i)
{
    int direction = stiffnesses[i].direction;
    if (fs_number_in(record, stiffnesses[i].product) > 0)
        return false;
    return direction == FS_U ? !beam->keeps_length
                             : fs_beam_needs(beam, direction) || is_bedded(beam, direction);
}

bool fs_needs_property(const fs_record *record, const fs_member *member, int direction)
{
    for (int i = 0; i < FS_COUNT(stiffnesses); i++)
        if (stiffnesses[i].direction == direction)
            return needs(record, &member->beam, i);
    return false;
}

static bool lacks(const fs_record *record, const fs_beam *beam, int i)
{
    return needs(record, beam, i) && fs_number_in(record, stiffnesses[i].column) == 0;
}

static bool lacks_any(const fs_record *record, const fs_beam *beam)
{
    for (int i = 0; i < FS_COUNT(stiffnesses); i++)
        if (lacks(record, beam, i))
            return true;
    return false;
}

/* It is asked for in the form in which the row gives the others. */
static void refuse_lacking(fs_record *record, const fs_beam *beam, int i)
{
    bool is_bar = !fs_beam_needs(beam, FS_PHI_Y) && !fs_beam_needs(beam, FS_PHI_Z);
    const char *axial_advice = is_bar
                                   ? ", as a number or as rigid: a member that is hinged at both ends needs "
                                     "it even without axial deformation"
                                   : ", as a number or as rigid, or set axial deformation to no in Settings";
    bool is_for_bed = is_bedded(beam, stiffnesses[i].direction);
    if (!fs_given(record, FS_COL_E) && fs_has_stiffness_for_E(record))
        fs_refuse_missing(record, stiffnesses[i].product,
                          stiffnesses[i].direction == FS_U ? axial_advice
                          : is_for_bed                     ? ""
                                                           : ", or for a truss set hinge to both");
    else
        fs_refuse_missing(record, stiffnesses[i].column,
                          is_for_bed ? ", or width and depth, as the member bends on its foundation"
                                     : stiffnesses[i].instead);
}

static void read_material(fs_record *record, fs_beam *beam)
{
    beam->E = fs_number_in(record, FS_COL_E);
    beam->G = fs_number_in(record, FS_COL_G);
    beam->alpha = fs_number_in(record, FS_COL_ALPHA);
    beam->density = fs_number_in(record, FS_COL_DENSITY);
    bool is_rigid_bar = isinf(fs_number_in(record, FS_COL_EA)) && !fs_beam_needs(beam, FS_PHI_Y) &&
                        !fs_beam_needs(beam, FS_PHI_Z);
    if (beam->E == 0 && !fs_has_stiffness_for_E(record) && !is_rigid_bar)
        fs_refuse_missing(record, FS_COL_E, "");
    double nu = fs_number_in(record, FS_COL_NU);
    if (nu <= -1 || nu > 0.5)
        fs_record_error(record, FS_COL_NU, "nu must be above -1 and at most 0.5, not %g", nu);
    bool shears = beam->section.Asy > 0 || beam->section.Asz > 0;
    if ((shears || (fs_beam_needs(beam, FS_PHI_X) && fs_number_in(record, FS_COL_GJ) == 0)) &&
        !fs_given(record, FS_COL_G) && !fs_given(record, FS_COL_NU))
        fs_refuse_missing(record, FS_COL_G,
                          shears ? ", or nu, for shear deformation" : ", or nu, for torsion");
}

/* E may have come from EI or EA. */
static void settle_shear_modulus(fs_record *record, fs_member *member)
{
    fs_beam *beam = &member->beam;
    bool shears = beam->section.Asy > 0 || beam->section.Asz > 0;
    if (fs_overrides(record, FS_COL_NU, FS_COL_G) && !member->lacks_E)
        beam->G = beam->E / (2 * (1 + fs_number_in(record, FS_COL_NU)));
    if (member->lacks_E && beam->G == 0 && (shears || fs_needs_property(record, member, FS_PHI_X)))
        fs_refuse_missing(record, FS_COL_G, ", as nu says nothing without E");
    fs_apply_torsional_stiffness(record, member);
}

/* The catalogue's radii and slope hold as long as the shape is its own. */
static fs_dimensions dimensions_in(const fs_record *record, const fs_lenders *lenders)
{
    fs_section_shape shape = (fs_section_shape)fs_number_or(record, FS_COL_SHAPE, FS_RECTANGLE);
    fs_dimensions d =
        shape == lenders->listed_shape.shape ? lenders->listed_shape : (fs_dimensions){.shape = shape};
    d.width = fs_number_in(record, FS_COL_WIDTH);
    d.depth = fs_number_in(record, FS_COL_DEPTH);
    d.tw = fs_number_in(record, FS_COL_TW);
    d.tf = fs_number_in(record, FS_COL_TF);
    d.in_principal_axes = shape == FS_ANGLE && record->table->space == FS_SPACE;
    return d;
}

/* Tables also head a radius of gyration r. */
static bool is_radius_of_gyration(const fs_dimensions *dimensions, double r)
{
    const double rounding = 0.02;
    fs_section s = fs_section_of(dimensions);
    return fabs(r / sqrt(s.Iy / s.A) - 1) < rounding || fabs(r / sqrt(s.Iz / s.A) - 1) < rounding;
}

static void read_root_radius(const fs_record *record, fs_dimensions *dimensions)
{
    fs_dimensions rounded = *dimensions;
    rounded.r = fs_number_in(record, FS_COL_ROOT_RADIUS);
    if (rounded.shape == FS_BOX)
        rounded.r2 = rounded.r > 0 ? rounded.r + fmin(rounded.tw, rounded.tf) : 0;
    const char *name, *why = NULL;
    if (!fs_is_flanged(rounded.shape) || fs_dimensions_fault(dimensions, &name))
        why = "only an I, a T or a box that has its dimensions has fillets";
    else if (fs_dimensions_fault(&rounded, &name))
        why = "it does not fit beside the web";
    else if (is_radius_of_gyration(dimensions, rounded.r))
        why = "it is the size of the section's radius of gyration";
    if (!why)
        *dimensions = rounded;
    else if (rounded.r > 0)
        fs_record_warning(
            record, FS_COL_ROOT_RADIUS,
            "r would be the root radius, and is not read, as %s; check it and its unit, or if it "
            "is something else, begin its heading with 'note'",
            why);
}

/* What keeps the dimensions from making a shape, and where; or NULL. */
static const char *shape_fault(const fs_record *record, const fs_dimensions *dimensions, fs_column_id *column)
{
    *column = FS_COL_SHAPE;
    if (!fs_given(record, FS_COL_SHAPE) && (dimensions->tw > 0 || dimensions->tf > 0))
        return "tw and tf need a shape; give it";
    const char *name, *fault = fs_dimensions_fault(dimensions, &name);
    if (fault)
        *column = fs_schema_find_column(FS_TABLE_MEMBERS, name);
    if (*column == FS_COL_ROOT_RADIUS) /* it is the catalogue's, and a typed size leaves it no room */
        *column = FS_COL_SHAPE;
    return fault;
}

static void read_haunches(fs_record *record, double length, fs_profile *profile)
{
    for (int end = 0; end < 2; end++) {
        fs_column_id haunch = FS_COL_HAUNCH_START + end, depth = FS_COL_DEPTH_START + end;
        profile->haunch[end] = fs_number_in(record, haunch);
        profile->haunch_depth[end] = fs_number_in(record, depth);
        if (profile->haunch[end] > 0 && !fs_given(record, depth))
            fs_record_error(record, haunch, "a haunch needs its depth; give %s",
                            fs_record_name(record, depth));
        if (fs_given(record, depth) && !fs_given(record, haunch))
            fs_record_error(record, depth,
                            "a haunch needs its length; give %s, or for a taper depth and depth2",
                            fs_record_name(record, haunch));
    }
    double both = profile->haunch[0] + profile->haunch[1];
    int last = profile->haunch[1] > 0;
    bool is_rounded = fs_is_rounded_up(record, FS_COL_HAUNCH_START + last, length - profile->haunch[!last]);
    if (length > 0 && both > length * (1 + 1e-9) && !is_rounded)
        fs_record_error(record, profile->haunch[1] > 0 ? FS_COL_HAUNCH_END : FS_COL_HAUNCH_START,
                        "the haunches take %g of a member that is %g long; shorten them", both, length);
    else if (length > 0 && both > length) {
        profile->haunch[0] = fmin(profile->haunch[0], length);
        profile->haunch[1] = length - profile->haunch[0];
    }
}

/* The dimensions run straight between these, so the shape is sound everywhere if it is here. */
static void check_profile(fs_record *record, const fs_profile *profile)
{
    const struct {
        fs_column_id column;
        double width, depth;
    } cuts[] = {{FS_COL_WIDTH2, profile->width2, profile->start.depth},
                {FS_COL_DEPTH2, profile->start.width, profile->depth2},
                {FS_COL_DEPTH_START, profile->start.width, profile->haunch_depth[0]},
                {FS_COL_DEPTH_END, profile->start.width, profile->haunch_depth[1]}};
    for (int i = 0; i < FS_COUNT(cuts); i++) {
        fs_dimensions cut = profile->start;
        cut.width = cuts[i].width;
        cut.depth = cuts[i].depth;
        const char *name, *fault = fs_given(record, cuts[i].column) ? fs_dimensions_fault(&cut, &name) : NULL;
        if (fault)
            fs_record_error(record, cuts[i].column, "at this size %s", fault);
    }
}

/* True if the depth lies along y*, as it does for bending in the x-y plane. */
static bool is_turned(const fs_record *record)
{
    return (record->table->space == FS_PLANE_XY) != fs_is_laid_flat(record);
}

static void read_profile(fs_input *input, fs_record *record, const fs_dimensions *start, fs_beam *beam)
{
    fs_profile *profile;
    if (!FS_NEW(&input->arena, profile, 1))
        return;
    *profile = (fs_profile){.start = *start,
                            .width2 = fs_number_or(record, FS_COL_WIDTH2, start->width),
                            .depth2 = fs_number_or(record, FS_COL_DEPTH2, start->depth),
                            .turned = is_turned(record)};
    read_haunches(record, beam->length, profile);
    check_profile(record, profile);
    beam->profile = profile;
    fs_column_id constant = fs_first_given(record, FS_COL_A, FS_COL_J);
    if (constant != FS_NO_COLUMN && fs_number_in(record, constant) > 0)
        fs_record_warning(
            record, constant,
            "%s is given beside a taper or haunch, and stays the same along the member; clear it to "
            "let it follow the dimensions",
            fs_record_name(record, constant));
}

static bool varies(const fs_record *record)
{
    for (int end = 0; end < 2; end++) {
        fs_column_id haunch = FS_COL_HAUNCH_START + end;
        if (fs_number_or(record, haunch, fs_number_in(record, FS_COL_DEPTH_START + end)) > 0)
            return true;
    }
    return fs_given(record, FS_COL_WIDTH2) || fs_given(record, FS_COL_DEPTH2);
}

static void complete_section(fs_section *section, fs_section shape)
{
    section->A = section->A > 0 ? section->A : shape.A;
    section->Iy = section->Iy > 0 ? section->Iy : shape.Iy;
    section->Iz = section->Iz > 0 ? section->Iz : shape.Iz;
    section->J = section->J > 0 ? section->J : shape.J;
    section->hy = shape.hy;
    section->hz = shape.hz;
}

static bool has_name_of_rolled_section(const fs_record *record)
{
    fs_id_text id;
    fs_key key = fs_key_of(fs_id_in(record, FS_COL_SECTION, &id));
    return fs_key_mentions(&key, "IPE|IPN|HEA|HEB|HEM|UPE|UPN|RHS|SHS|CHS|HSS|PFC|UKB|UKC") ||
           (strpbrk(key.text, "0123456789") && fs_key_mentions(&key, "UB|UC") && strchr(key.text, 'x'));
}

/* A steel table gives h and b too, and its section is far from solid. */
static void warn_if_not_solid(const fs_record *record, const fs_beam *beam, const fs_dimensions *dimensions)
{
    if (fs_given(record, FS_COL_SHAPE))
        return;
    double A = fs_number_in(record, FS_COL_A);
    if (A == 0 && has_name_of_rolled_section(record))
        fs_record_warning(record, FS_COL_DEPTH,
                          "this is taken as a solid rectangle, though it has the name of a rolled section; "
                          "give A and I, or the shape");
    if (A == 0 || A > 0.7 * dimensions->width * dimensions->depth)
        return;
    for (int i = 0; i < FS_COUNT(stiffnesses); i++)
        if (lacks(record, beam, i))
            fs_record_warning(record, FS_COL_A,
                              "%s is not given and is taken from a solid rectangle of this width and depth, "
                              "though A is far less than that has; give %s, or the shape",
                              fs_record_name(record, stiffnesses[i].column),
                              fs_record_name(record, stiffnesses[i].column));
}

/* A steel table's h and b, beside its far smaller A, do not say where the centroid is. */
static bool is_true_shape(const fs_record *record, const fs_dimensions *dimensions)
{
    double solid = dimensions->width * dimensions->depth;
    return fs_given(record, FS_COL_SHAPE) || fabs(fs_number_or(record, FS_COL_A, solid) / solid - 1) < 0.01;
}

/* Dimensions that make no shape are no fault where the properties are typed: a depth alone serves dTz. */
static void read_section(fs_input *input, fs_record *record, const fs_lenders *lenders, fs_beam *beam)
{
    fs_dimensions dimensions = dimensions_in(record, lenders);
    if (fs_given(record, FS_COL_ROOT_RADIUS))
        read_root_radius(record, &dimensions);
    fs_column_id column;
    const char *fault = shape_fault(record, &dimensions, &column);
    bool is_meant = fs_given(record, FS_COL_SHAPE) || column == FS_COL_SHAPE;
    if (!fault && is_true_shape(record, &dimensions))
        beam->fibres = (fs_fibres){.shape = dimensions, .turned = is_turned(record)};
    if (fault && (varies(record) || (is_meant && lacks_any(record, beam)))) {
        fs_record_error_at(record, home_of(record, column), "%s", fault);
    } else if (varies(record) && dimensions.in_principal_axes) {
        fs_record_error(record, FS_COL_SHAPE,
                        "an angle cannot taper in space, as its principal axes would turn along the member; "
                        "clear the taper or haunch");
    } else if (varies(record)) {
        read_profile(input, record, &dimensions, beam);
    } else {
        fs_section shape =
            fault ? (fs_section){.hy = dimensions.width, .hz = dimensions.depth} : fs_section_of(&dimensions);
        complete_section(&beam->section, is_turned(record) ? fs_section_turned(shape) : shape);
        if (!fault)
            warn_if_not_solid(record, beam, &dimensions);
        for (int i = 0; fault && i < FS_COUNT(stiffnesses); i++)
            if (lacks(record, beam, i))
                refuse_lacking(record, beam, i);
    }
}

static bool bends_without_second_moment(const fs_record *record, const fs_beam *beam)
{
    return (fs_beam_needs(beam, FS_PHI_Y) || fs_beam_needs(beam, FS_PHI_Z)) &&
           !fs_given(record, FS_COL_DEPTH) && fs_first_given(record, FS_COL_I, FS_COL_IZ) == FS_NO_COLUMN &&
           fs_first_given(record, FS_COL_I_MAJOR, FS_COL_IX) == FS_NO_COLUMN;
}

/* A member of a straight beam keeps its length only if it has no axial stiffness. */
static void note_area(fs_input *input, const fs_record *record, fs_member *member)
{
    fs_area_use *use = &input->areas[member - input->model.members];
    use->place = home_of(record, member->lacks_E ? FS_COL_EA : FS_COL_A);
    if (use->is_left_out && fs_beam_section_at(&member->beam, 0).A > 0)
        member->beam.keeps_length = use->is_left_out = false;
}

void fs_read_beam_properties(fs_input *input, fs_record *record, fs_lenders *lenders, fs_member *member)
{
    fs_beam *beam = &member->beam;
    if (bends_without_second_moment(record, beam))
        fs_complete_from_catalogue(input, record, lenders);
    member->section = lenders->section;
    member->material = lenders->material;
    fs_second_moment_names names = fs_settle_second_moments(&input->model, record);
    beam->section = (fs_section){.A = fs_number_in(record, FS_COL_A),
                                 .Iy = fs_number_in(record, FS_COL_IY),
                                 .Iz = fs_number_in(record, FS_COL_IZ),
                                 .J = fs_number_in(record, FS_COL_J),
                                 .Asy = fs_number_in(record, FS_COL_ASY),
                                 .Asz = fs_number_in(record, FS_COL_ASZ)};
    read_material(record, beam);
    read_section(input, record, lenders, beam);
    if (!record->faulty)
        fs_apply_stiffnesses(record, member);
    if (!record->faulty)
        settle_shear_modulus(record, member);
    note_area(input, record, member);
    if (!record->faulty && !member->lacks_E)
        fs_read_stress_properties(input, record, lenders, &names, member);
}
