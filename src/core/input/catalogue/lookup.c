#include "input/catalogue/lookup.h"

#include "base/text.h"
#include "input/schema/phrases.h"
#include "model/catalogue/sections.h"

#include <string.h>

static const double MILLIMETRE = 0.001, INCH = 0.0254;
static const double DESIGN_WALL = 0.93; /* of an HSS's or a pipe's nominal one: AISC 360, B4.2 */
static const double C_SLOPE = 1.0 / 6;

typedef struct {
    const char *letters; /* with which its designations begin */
    const fs_sizes *sizes;
    fs_section_shape shape;
    bool is_american;
} series;

/* clang-format off */
static const series all_series[] = {
    {"ipe",  &fs_ipe_sizes,       FS_I_SHAPE, false},
    {"hea",  &fs_hea_sizes,       FS_I_SHAPE, false},
    {"heb",  &fs_heb_sizes,       FS_I_SHAPE, false},
    {"hem",  &fs_hem_sizes,       FS_I_SHAPE, false},
    {"upe",  &fs_upe_sizes,       FS_CHANNEL, false},
    {"ub",   &fs_ub_sizes,        FS_I_SHAPE, false},
    {"uc",   &fs_uc_sizes,        FS_I_SHAPE, false},
    {"l",    &fs_angle_sizes,     FS_ANGLE,   false}, /* legs from 20 */
    {"shs",  &fs_shs_sizes,       FS_BOX,     false},
    {"rhs",  &fs_rhs_sizes,       FS_BOX,     false},
    {"chs",  &fs_chs_sizes,       FS_TUBE,    false},
    {"w",    &fs_w_sizes,         FS_I_SHAPE, true},
    {"c",    &fs_c_sizes,         FS_CHANNEL, true},
    {"l",    &fs_us_angle_sizes,  FS_ANGLE,   true},  /* legs up to 12 */
    {"hss",  &fs_hss_sizes,       FS_BOX,     true},
    {"hss",  &fs_round_hss_sizes, FS_TUBE,    true},
    {"pipe", &fs_us_pipe_sizes,   FS_TUBE,    true},
};
/* clang-format on */

/* `n` are the numbers in its name, and `row` those of its table, if that has any. */
static fs_dimensions dimensions_of(const series *s, const double *n, const double *row)
{
    fs_dimensions d = {.shape = s->shape};
    double wall = s->is_american ? DESIGN_WALL : 1;
    if (s->shape == FS_BOX) {
        d.depth = n[0];
        d.width = n[1];
        d.tw = d.tf = d.r = wall * n[2];
        d.r2 = (s->is_american ? 2 : 1.5) * d.tw;
    } else if (s->shape == FS_TUBE) {
        d.depth = (row ? row : n)[0];
        d.tw = wall * (row ? row : n)[1];
    } else if (s->shape == FS_ANGLE && row) {
        d = (fs_dimensions){FS_ANGLE,   .depth = n[0], .width = n[1], .tw = n[2],
                            .tf = n[2], .r = row[0],   .r2 = row[1]};
    } else if (row) {
        d = (fs_dimensions){s->shape,     .depth = row[0], .width = row[1], .tw = row[2],
                            .tf = row[3], .r = row[4],     .r2 = row[5]};
        d.slope = s->shape == FS_CHANNEL && s->is_american ? C_SLOPE : 0;
    }
    return fs_dimensions_scaled(d, s->is_american ? INCH : MILLIMETRE);
}

static bool next_in_series(fs_section_walk *walk)
{
    const series *s = &all_series[walk->series];
    if (walk->row == s->sizes->count)
        return false;
    fs_listed_section *section = &walk->section;
    const fs_size *row = NULL;
    *section = (fs_listed_section){.is_american = s->is_american};
    if (!s->sizes->hollow_rows) {
        row = &s->sizes->rows[walk->row];
        memcpy(section->name, row->name, sizeof row->name);
        walk->row++;
    } else {
        const fs_hollow_size *size = &s->sizes->hollow_rows[walk->row];
        const char *wall = size->walls + walk->wall_at;
        int length = (int)strcspn(wall, " ");
        fs_append(section->name, sizeof section->name, "%s%c%.*s", size->outside, s->is_american ? 'X' : 'x',
                  length, wall);
        walk->wall_at = wall[length] ? walk->wall_at + length + 1 : 0;
        walk->row += walk->wall_at == 0;
    }
    fs_read_designation(section->name, &walk->designation);
    section->dimensions = dimensions_of(s, walk->designation.numbers, row ? row->dimension : NULL);
    return true;
}

bool fs_next_section(fs_section_walk *walk)
{
    while (walk->series < FS_COUNT(all_series) && !next_in_series(walk))
        *walk = (fs_section_walk){.series = walk->series + 1};
    return walk->series < FS_COUNT(all_series);
}

/* The limits keep out inches and metres, and a wall too thick for its corners. */
static bool make_hollow(const series *s, const fs_designation *d, fs_listed_section *section)
{
    const double least_side = 15, greatest_side = 3000, least_wall = 1; /* mm */
    const double *n = d->numbers;
    if (d->count != (s->shape == FS_BOX ? 3 : 2))
        return false;
    double depth = n[0], width = n[d->count - 2], wall = n[d->count - 1];
    if (width < least_side || width > depth || depth > greatest_side || wall < least_wall ||
        4 * wall > width || (s->sizes == &fs_shs_sizes && width != depth))
        return false;
    *section = (fs_listed_section){.dimensions = dimensions_of(s, n, NULL)};
    fs_append(section->name, sizeof section->name, "%.3s ", s->sizes->hollow_rows[0].outside);
    for (int i = 0; i < d->count; i++)
        fs_append(section->name, sizeof section->name, "%s%g", i > 0 ? "x" : "", n[i]);
    return true;
}

bool fs_find_section(const char *name, fs_listed_section *section)
{
    fs_designation wanted;
    if (!fs_read_designation(name, &wanted))
        return false;
    for (int i = 0; i < FS_COUNT(all_series); i++) {
        const series *s = &all_series[i];
        if (s->sizes->hollow_rows && !s->is_american && strcmp(wanted.series, s->letters) == 0)
            return make_hollow(s, &wanted, section);
        if (strncmp(wanted.series, s->letters, strlen(s->letters)) != 0)
            continue;
        for (fs_section_walk walk = {.series = i}; next_in_series(&walk);)
            if (fs_same_designation(&wanted, &walk.designation)) {
                *section = walk.section;
                return true;
            }
    }
    return false;
}

/* Takes every one of those words out of the key. */
static void strike_out(fs_key *key, const char *words)
{
    while (words) {
        fs_key word = fs_next_key(&words);
        char *found = strstr(key->text, word.text);
        if (found)
            memmove(found, found + strlen(word.text), strlen(found + strlen(word.text)) + 1);
    }
}

static bool is_name_of(const fs_listed_material *material, fs_key key)
{
    static const char *const spare_words[] = {[FS_EN_STEEL] = "steel|en10025",
                                              [FS_ASTM_STEEL] = "steel|astm|grade|gr|,",
                                              [FS_CONCRETE] = "concrete",
                                              [FS_TIMBER] = "timber|softwood|glulam"};
    strike_out(&key, spare_words[material->kind]);
    fs_key own = fs_key_of(material->name);
    size_t length = strlen(own.text);
    if (strncmp(key.text, own.text, length) != 0)
        return false;
    fs_key rest = fs_key_of(key.text + length);
    /* The qualities of EN 10025 and EN 10210 differ in toughness and not in stiffness or strength. */
    return !rest.text[0] || (material->kind == FS_EN_STEEL &&
                             fs_key_fits(&rest, "?jr|j0|jo|j2|k2|n|nl|m|ml|h|w|wp|g2|g3|g4|+n|+m|+ar"));
}

const fs_listed_material *fs_find_material(const char *name)
{
    fs_key key = fs_key_of(name);
    for (int i = 0; i < fs_listed_material_count(); i++)
        if (is_name_of(fs_listed_material_at(i), key))
            return fs_listed_material_at(i);
    return NULL;
}
