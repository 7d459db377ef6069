/* CATALOGUE_VALUE: one property of a section or a material. */
#include "base/text.h"
#include "functions/routines.h"
#include "input/catalogue/nearest.h"
#include "input/catalogue/values.h"

/* Steel tables give some names to other things than ours: those are refused, not guessed at. */
static bool read_property(cell_call *call, const fs_listed_section *section, const fs_listed_values *values,
                          fs_listed_property *property)
{
    const char *typed = word(call, "property");
    fs_key key = fs_key_of(typed);
    *property = fs_find_listed_property(typed);
    if (typed[0] == 'i' && fs_key_among(&key, "ix|iy|iz|iu|iv"))
        return refuse(call,
                      "%s is a radius of gyration in steel tables; for the second moment type a capital I",
                      typed);
    if (!section->is_american)
        return true;
    if (fs_key_among(&key, "Sx|Sy"))
        *property = key.text[1] == 'x' ? FS_LISTED_WY : FS_LISTED_WZ;
    double ratio = values->of[FS_LISTED_IY] / values->of[FS_LISTED_IZ];
    if (fs_key_among(&key, "Iy") && ratio > 1 + 1e-9)
        return refuse(
            call, "Iy is the weak axis in AISC's tables and the strong one here; ask for I major or I minor");
    if (fs_key_among(&key, "Iz") && section->dimensions.shape == FS_ANGLE)
        return refuse(
            call, "Iz of an angle is a principal axis in AISC's tables and not here; ask for Iv or I minor");
    return true;
}

static void refuse_property(cell_call *call, const fs_listed_values *values)
{
    char names[160] = "";
    for (fs_listed_property property = 0; property < FS_LISTED_PROPERTIES; property++)
        if (values->of[property] > 0)
            fs_append_item(names, sizeof names, "%s", fs_listed_name(property));
    refuse(call, "%s has no property \"%s\"; it has %s", word(call, "name"), word(call, "property"), names);
}

void catalogue_value(cell_call *call)
{
    const char *name = word(call, "name");
    fs_listed_section section = {.is_american = false};
    const fs_listed_material *material = fs_find_material(name);
    if (!material && !fs_find_section(name, &section)) {
        fail(call, NOT_AVAILABLE, "there is no \"%s\" in the catalogue; the nearest names are %s", name,
             fs_nearest_in_catalogue(name, FS_AMONG_SECTIONS | FS_AMONG_MATERIALS | FS_HOWEVER_FAR).text);
        return;
    }
    fs_listed_values values = material ? fs_values_of_material(material) : fs_values_of_section(&section);
    fs_listed_property property;
    if (!read_property(call, &section, &values, &property))
        return;
    if (property == FS_LISTED_PROPERTIES || !(values.of[property] > 0)) {
        refuse_property(call, &values);
        return;
    }
    const char *plain = fs_listed_unit(property, FS_PLAIN_UNITS);
    const char *unit = given(call, "unit") && !fs_is_blank(word(call, "unit")) ? word(call, "unit") : plain;
    double size = fs_listed_unit_size(property, unit);
    if (size > 0)
        call->value = fs_number(values.of[property] / size);
    else
        refuse(call, "\"%s\" is not a unit of %s; leave it out%s%s", unit, fs_listed_name(property),
               plain[0] ? " for " : "", plain);
}
