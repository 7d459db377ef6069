/* EA, EI and GJ, typed as products. Each fills in whichever of its two factors is not known. Where both are,
 * it is the user's own working, and is only compared. */
#include "input/tables/reader.h"

#include <math.h>

/* Products and their factors are often typed to three digits. */
static const double ROUNDING = 0.01;

typedef struct {
    fs_column_id column, property;
    double known; /* the property at the start, typed or from the shape; or 0 */
    double *value;
} product;

static double typed_in(const fs_record *record, fs_column_id column)
{
    double typed = fs_number_in(record, column);
    return isinf(typed) ? 0 : typed;
}

bool fs_has_stiffness_for_E(const fs_record *record)
{
    return typed_in(record, FS_COL_EA) > 0 || typed_in(record, FS_COL_EIY) > 0 ||
           typed_in(record, FS_COL_EIZ) > 0;
}

static void apply(fs_record *record, const product *p, double modulus, bool modulus_is_typed)
{
    double typed = typed_in(record, p->column), own = modulus * p->known;
    if (typed > 0 && p->known == 0)
        *p->value = typed / modulus;
    if (typed == 0 || p->known == 0 || fabs(typed / own - 1) <= ROUNDING)
        return;
    const char *name = fs_record_name(record, p->column), *property = fs_record_name(record, p->property);
    if (modulus_is_typed)
        fs_record_warning(record, p->column,
                          "%s is not read, as the material and the section give %.6g, which is used instead; "
                          "keep one of the two",
                          name, own);
    else
        fs_record_error(record, p->column,
                        "%s over %s gives another E than the member's other stiffness does; give E, or clear "
                        "the section",
                        name, property);
}

/* 0 if no product has its property beside it. */
static double modulus_from(const fs_record *record, const product *products, int count)
{
    for (const product *p = products; p < products + count; p++)
        if (p->known > 0 && typed_in(record, p->column) > 0)
            return typed_in(record, p->column) / p->known;
    return 0;
}

/* With an E of 1, the section holds the products, and no true property may stay among them. */
static void do_without_E(fs_record *record, fs_member *member, product *products, int count)
{
    fs_beam *beam = &member->beam;
    member->lacks_E = true;
    beam->E = 1;
    beam->fibres = (fs_fibres){0};
    for (product *p = products; p < products + count; p++) {
        int direction = p->column == FS_COL_EA ? FS_U : FS_PHI_Y + (p->column - FS_COL_EIY);
        if (p->known > 0 && fs_needs_property(record, member, direction))
            fs_refuse_missing(record, FS_COL_E, "");
        p->known = *p->value = 0;
    }
}

void fs_apply_stiffnesses(fs_record *record, fs_member *member)
{
    fs_beam *beam = &member->beam;
    fs_section known = fs_beam_section_at(beam, 0), *section = &beam->section;
    product products[] = {{FS_COL_EIY, FS_COL_IY, known.Iy, &section->Iy},
                          {FS_COL_EIZ, FS_COL_IZ, known.Iz, &section->Iz},
                          {FS_COL_EA, FS_COL_A, known.A, &section->A}};
    bool has_E = beam->E > 0;
    if (!has_E && beam->profile) {
        fs_refuse_missing(record, FS_COL_E, ", as one EI or EA cannot describe a taper or haunch");
        return;
    }
    if (!has_E)
        beam->E = modulus_from(record, products, FS_COUNT(products));
    if (beam->E == 0)
        do_without_E(record, member, products, FS_COUNT(products));
    for (int i = 0; i < FS_COUNT(products); i++)
        apply(record, &products[i], beam->E, has_E);
}

void fs_apply_torsional_stiffness(fs_record *record, fs_member *member)
{
    fs_beam *beam = &member->beam;
    product GJ = {FS_COL_GJ, FS_COL_J, fs_beam_section_at(beam, 0).J, &beam->section.J};
    if (typed_in(record, FS_COL_GJ) == 0)
        return;
    if (beam->G == 0 && beam->profile) {
        fs_refuse_missing(record, FS_COL_G, ", or nu, as one GJ cannot describe a taper or haunch");
        return;
    }
    if (beam->G == 0) {
        member->lacks_G = GJ.known == 0;
        beam->G = member->lacks_G ? 1 : modulus_from(record, &GJ, 1);
    }
    apply(record, &GJ, beam->G, true);
}
