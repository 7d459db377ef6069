/* The section and the material that a row names. The workbook's own tables come first, and the catalogue
 * fills in only what nothing types. */
#include "input/catalogue/lookup.h"
#include "input/catalogue/nearest.h"
#include "input/tables/reader.h"

#include <math.h>
#include <string.h>

enum { MOST_UNKNOWN_NAMES = 20 }; /* that get their nearest matches, which take a while to find */

/* What became of a name, so that the rows that share it need not look again. */
typedef struct fs_sought_name {
    struct fs_sought_name *next;
    fs_table_id kind;
    const char *id;
    int own; /* the row of the workbook that spells it otherwise, or -1 */
    bool is_listed, is_refused, is_used;
    fs_nearest_names nearest; /* once an unknown one is used */
    fs_listed_section section;
    const fs_listed_material *material;
} sought_name;

static int spelled_otherwise(const fs_ids *ids, fs_table_id kind, const char *id)
{
    fs_designation wanted, own;
    bool is_section = kind == FS_TABLE_SECTIONS && fs_read_designation(id, &wanted);
    fs_key key = fs_key_of(id);
    for (int i = 0; i < ids->count; i++)
        if (is_section ? fs_read_designation(ids->items[i].id, &own) && fs_same_designation(&wanted, &own)
                       : strcmp(key.text, fs_key_of(ids->items[i].id).text) == 0)
            return i;
    return -1;
}

/* NULL for an unknown name that is one too many to keep, or when out of memory. */
static sought_name *seek(fs_input *input, const fs_ids *ids, fs_table_id kind, const char *id)
{
    int unknown = 0;
    for (sought_name *name = input->sought_names; name; name = name->next) {
        if (name->kind == kind && strcmp(name->id, id) == 0)
            return name;
        unknown += !name->is_listed;
    }
    sought_name found = {.next = input->sought_names, .kind = kind}, *kept;
    found.material = kind == FS_TABLE_MATERIALS ? fs_find_material(id) : NULL;
    found.is_listed =
        kind == FS_TABLE_MATERIALS ? found.material != NULL : fs_find_section(id, &found.section);
    if (!found.is_listed && unknown >= MOST_UNKNOWN_NAMES)
        return NULL;
    found.own = found.is_listed ? spelled_otherwise(ids, kind, id) : -1;
    found.id = fs_arena_text(&input->arena, id, strlen(id));
    if (!found.id || !FS_NEW(&input->arena, kept, 1))
        return NULL;
    *kept = found;
    return input->sought_names = kept;
}

/* The columns and the words for a section, or for a material. */
typedef struct {
    fs_table_id kind;
    fs_column_id reference, own_id, pointer;
    unsigned among;
    const char *table, *example;
} lender_kind;

static const lender_kind SECTION = {
    FS_TABLE_SECTIONS, FS_COL_SECTION, FS_COL_SECTION_ID, FS_COL_LISTED_SECTION,
    FS_AMONG_SECTIONS, "Sections",     "IPE 400"};
static const lender_kind MATERIAL = {
    FS_TABLE_MATERIALS, FS_COL_MATERIAL, FS_COL_MATERIAL_ID, FS_COL_LISTED_MATERIAL, FS_AMONG_MATERIALS,
    "Materials",        "S355"};

static fs_ids *ids_of(fs_input *input, const lender_kind *of)
{
    return of == &SECTION ? &input->sections : &input->materials;
}

/* Without a table of its own, a name is refused once and not for every row. */
static void refuse_unknown(fs_ids *ids, const lender_kind *of, fs_record *record, sought_name *name)
{
    record->faulty = true;
    if (name->is_refused)
        return;
    /* Without a table of its own, a name with a size in it can only be meant for the catalogue. */
    bool is_meant = !ids->table->sheet && strlen(name->id) >= 4 && strpbrk(name->id, "0123456789");
    if (!name->is_used)
        name->nearest = fs_nearest_in_catalogue(name->id, of->among | (is_meant ? FS_HOWEVER_FAR : 0));
    name->is_used = true;
    fs_nearest_names nearest = name->nearest;
    const char *table = ids->table->sheet ? of->table : NULL;
    if (nearest.text[0])
        fs_record_error(record, of->reference,
                        "there is no %s '%s' in %s%sthe catalogue, whose nearest names are %s; check the "
                        "name, or define it in %s",
                        ids->noun, name->id, table ? table : "", table ? " or in " : "", nearest.text,
                        of->table);
    else if (table)
        fs_ids_refer(ids, record, of->reference);
    else if (!ids->unreadable)
        fs_record_error(record, of->reference,
                        "there is no %s '%s', as there is no table %s; add it, or type a name from the "
                        "catalogue, such as %s",
                        ids->noun, name->id, of->table, of->example);
    ids->unreadable |= !table && !nearest.text[0];
    name->is_refused = !table;
}

/* Borrows from the workbook's row, if it has one, and returns the id. Otherwise *listed is the catalogue's.
 */
static const char *borrow(fs_input *input, fs_record *record, const lender_kind *of, sought_name **listed)
{
    fs_ids *ids = ids_of(input, of);
    fs_id_text id;
    if (!fs_given(record, of->reference))
        return NULL;
    int index = fs_ids_find(ids, fs_id_in(record, of->reference, &id));
    sought_name *name = index < 0 && !ids->table->unreadable ? seek(input, ids, of->kind, id.text) : NULL;
    if (name && !name->is_listed) {
        refuse_unknown(ids, of, record, name);
        return NULL;
    }
    if (name && name->own < 0) {
        *listed = name;
        return name->id;
    }
    index = fs_ids_resolve(ids, name ? ids->items[name->own].id : id.text, record, of->reference);
    if (index < 0)
        return NULL;
    fs_record_borrow(record, ids->items[index].table, ids->items[index].first_cell);
    return ids->items[index].id;
}

static bool has_units_for(fs_input *input, fs_record *record, fs_column_id column, const sought_name *name)
{
    if (input->model.force_unit)
        return true;
    record->faulty = true;
    const char *table = fs_schema_table(name->kind)->name;
    if (!input->lacks_units_for_catalogue && input->tables[name->kind].sheet)
        fs_record_error(record, column,
                        "%s does not define '%s', and the catalogue needs a model with units; set force and "
                        "length in Settings",
                        table, name->id);
    else if (!input->lacks_units_for_catalogue)
        fs_record_error(record, column,
                        "there is no table %s to define '%s', and the catalogue needs a model with units; "
                        "set force and length in Settings",
                        table, name->id);
    input->lacks_units_for_catalogue = true;
    return false;
}

static bool is_headed_catalogue(const fs_record *record, fs_column_id pointer)
{
    const fs_entry *entry = &record->entries[pointer];
    return fs_input_table_column_at(entry->table, entry->cell)->certainty == FS_BY_NAME;
}

/* The catalogue's entry that a row of the workbook points to, or has as its id; *column then holds the name.
 * A row that is whole in itself takes nothing unless it asks. */
static sought_name *behind_own_row(fs_input *input, fs_record *record, const lender_kind *of, bool is_whole,
                                   fs_column_id *column)
{
    fs_id_text id;
    bool points = fs_given(record, of->pointer);
    *column = points ? of->pointer : of->own_id;
    if (!fs_given(record, *column) || (is_whole && !points))
        return NULL;
    sought_name *name = seek(input, ids_of(input, of), of->kind, fs_id_in(record, *column, &id));
    bool is_listed = name && name->is_listed;
    if (is_listed && (!is_whole || (input->model.force_unit && is_headed_catalogue(record, *column))))
        return name;
    if (is_whole)
        fs_record_warning(record, *column,
                          "'%s' is not taken from the catalogue, and the typed properties stand alone",
                          id.text);
    else if (points && name && !name->is_refused)
        fs_record_error(record, *column, "there is no '%s' in the catalogue; the nearest names are %s",
                        id.text, fs_nearest_in_catalogue(id.text, of->among | FS_HOWEVER_FAR).text);
    if (!is_whole && points && name)
        name->is_refused = record->faulty = true;
    return NULL;
}

/* Gives the record a value that it lacks, as if it stood in the cell that holds the name. */
static void supply(fs_record *record, fs_column_id name, fs_column_id column, double value)
{
    if (fs_given(record, column))
        return;
    const fs_entry *source = &record->entries[name];
    record->entries[column] = (fs_entry){
        .cell = source->cell, .table = source->table, .number = value, .factor = 1, .is_listed = true};
    record->given[record->given_count++] = column;
}

static void take_section(fs_input *input, fs_record *record, fs_column_id column, const sought_name *name,
                         fs_lenders *lenders)
{
    if (!name || !has_units_for(input, record, column, name))
        return;
    fs_dimensions d = fs_dimensions_scaled(name->section.dimensions, 1 / input->units.length);
    lenders->listed_shape = d;
    lenders->section = lenders->section ? lenders->section : name->id;
    const double sizes[] = {d.width, d.depth, d.tw, d.tf};
    supply(record, column, FS_COL_SHAPE, d.shape);
    for (int i = 0; i < FS_COUNT(sizes); i++)
        if (sizes[i] > 0)
            supply(record, column, FS_COL_WIDTH + i, sizes[i]);
}

/* C30 is also how concrete is spoken of. */
static void warn_if_like_concrete(const fs_record *record, fs_column_id column, const sought_name *name)
{
    fs_key key = fs_key_of(name->id);
    if (!fs_key_among(&key, "C20|C30|C35|C40|C45|C50"))
        return;
    const char *concrete = "";
    for (int i = 0; i < fs_listed_material_count() && !concrete[0]; i++)
        if (strncmp(fs_listed_material_at(i)->name, name->material->name, strlen(key.text)) == 0)
            concrete = fs_listed_material_at(i)->name;
    fs_record_warning(record, column,
                      "'%s' is taken as softwood; type %s for concrete, or %s timber if that is meant",
                      name->id, concrete, name->material->name);
}

/* A temperature without a unit goes with alpha, and the catalogue's is per kelvin. */
static void warn_if_fahrenheit(fs_input *input)
{
    FS_FOR_EACH_TABLE (table, input) {
        for (fs_column_id column = FS_COL_DT; column <= FS_COL_DTZ; column++) {
            const fs_input_column *heat = fs_input_table_find(table, column);
            if (heat && heat->first && !heat->has_unit)
                fs_log_once(
                    input->log, FS_WARNING, fs_input_table_place(table, heat->heading),
                    "with a material from the catalogue this temperature is taken to be in °C; say [°F] "
                    "or [°C] in its heading");
        }
    }
}

static void take_material(fs_input *input, fs_record *record, fs_column_id column, sought_name *name,
                          fs_lenders *lenders)
{
    if (!name || !has_units_for(input, record, column, name))
        return;
    const fs_listed_material *material = lenders->listed_material = name->material;
    double stress = fs_size_in_system(input->units, FS_IS_STRESS);
    if (!name->is_used && record->log) {
        name->is_used = true;
        warn_if_like_concrete(record, column, name);
        if (fs_is_us_length(input->units.length) && !fs_given(record, FS_COL_ALPHA))
            warn_if_fahrenheit(input);
    }
    supply(record, column, FS_COL_E, material->E / stress);
    supply(record, column, FS_COL_ALPHA, material->alpha);
    supply(record, column, FS_COL_DENSITY,
           material->density / fs_size_in_system(input->units, FS_IS_DENSITY));
    if (fs_given(record, FS_COL_G) || fs_given(record, FS_COL_NU))
        return;
    if (material->nu > 0)
        supply(record, column, FS_COL_NU, material->nu);
    else
        supply(record, column, FS_COL_G, material->G / stress);
}

/* density = unit weight / g */
static void settle_density(const fs_input *input, fs_record *record)
{
    if (!fs_given(record, FS_COL_UNIT_WEIGHT))
        return;
    double g = fs_gravity(input), density = fs_number_in(record, FS_COL_DENSITY);
    if (fs_overrides(record, FS_COL_UNIT_WEIGHT, FS_COL_DENSITY))
        fs_record_move(record, FS_COL_UNIT_WEIGHT, FS_COL_DENSITY, 1 / g);
    else if (!fs_overrides(record, FS_COL_DENSITY, FS_COL_UNIT_WEIGHT) &&
             fabs(fs_number_in(record, FS_COL_UNIT_WEIGHT) - density * g) >
                 0.03 * density * g) /* g may have been 10 */
        fs_record_warning(
            record, FS_COL_UNIT_WEIGHT,
            "the unit weight does not agree with the density, which is used instead; keep one of the two");
}

fs_lenders fs_borrow_properties(fs_input *input, fs_record *record)
{
    fs_lenders lenders = {0};
    sought_name *section = NULL, *material = NULL;
    fs_column_id section_cell = FS_COL_SECTION, material_cell = FS_COL_MATERIAL;
    lenders.section = borrow(input, record, &SECTION, &section);
    lenders.material = borrow(input, record, &MATERIAL, &material);
    settle_density(input, record);
    bool has_shape =
        fs_given(record, FS_COL_SHAPE) || (fs_given(record, FS_COL_WIDTH) && fs_given(record, FS_COL_DEPTH));
    if (!section)
        section =
            behind_own_row(input, record, &SECTION, has_shape || fs_given(record, FS_COL_A), &section_cell);
    if (!material)
        material = behind_own_row(input, record, &MATERIAL, fs_given(record, FS_COL_E), &material_cell);
    /* Catalogues of sections use G for the mass per length. */
    const fs_entry *G = &record->entries[FS_COL_G], *nu = &record->entries[FS_COL_NU];
    if (G->cell && G->table->kind == FS_TABLE_SECTIONS &&
        (nu->cell ? nu->table->kind == FS_TABLE_MATERIALS : material != NULL))
        fs_record_error(record, FS_COL_G,
                        "this section's G would be the shear modulus, which the material's nu gives too; "
                        "clear one, or head this column 'note G'");
    take_section(input, record, section_cell, section, &lenders);
    take_material(input, record, material_cell, material, &lenders);
    return lenders;
}

void fs_complete_from_catalogue(fs_input *input, fs_record *record, fs_lenders *lenders)
{
    fs_column_id column;
    const sought_name *name = behind_own_row(input, record, &SECTION, false, &column);
    take_section(input, record, column, name, lenders);
}
