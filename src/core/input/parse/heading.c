#include "input/parse/heading.h"

#include "base/text.h"
#include "input/schema/units.h"

#include <string.h>

enum { LONGEST_HEADING = 64 };

/* In Members, fy and W are loads until their unit, or stress_columns.c, says otherwise. */
static bool may_be_load(fs_table_id kind, fs_column_id column, const fs_key *key, const char *unit)
{
    fs_unit read;
    return kind == FS_TABLE_MEMBERS && column != FS_NO_COLUMN && fs_key_among(key, "fy|w|wy|wz|wx") &&
           fs_read_unit(unit, fs_schema_column(column)->content, &read) != FS_RIGHT_UNIT;
}

static fs_heading_meaning meaning_of(fs_table_id kind, const char *name, const char *unit)
{
    fs_heading_meaning meaning = {fs_schema_find_column(kind, name), FS_BY_NAME, unit};
    fs_key key = fs_heading_key(name);
    if (may_be_load(kind, meaning.column, &key, unit))
        meaning.column = meaning.column == FS_COL_STRENGTH ? FS_COL_FY : FS_NO_COLUMN;
    if (meaning.column == FS_NO_COLUMN)
        meaning.column = fs_column_by_rule(kind, &key, &meaning.certainty);
    return meaning;
}

static bool spells_a_unit(const char *text)
{
    fs_unit unit;
    return fs_read_unit(text, FS_IS_NUMBER, &unit) != FS_UNKNOWN_UNIT;
}

/* The first brackets may hold a part of the name: "Area (A) [cm2]", "Hinge (start)". */
static fs_heading_meaning read_bracketed(fs_table_id kind, const char *heading, const char *opening)
{
    const char *closing = strpbrk(opening, "])");
    if (closing && closing - heading < LONGEST_HEADING) {
        char inside[LONGEST_HEADING] = "", name[LONGEST_HEADING] = "";
        fs_append(inside, sizeof inside, "%.*s", (int)(closing - opening - 1), opening + 1);
        fs_append(name, sizeof name, "%.*s%s", (int)(opening - heading), heading, inside);
        if (!spells_a_unit(inside)) {
            fs_heading_meaning whole = meaning_of(kind, name, closing + 1);
            if (whole.column != FS_NO_COLUMN && whole.column != fs_schema_find_column(kind, heading))
                return whole;
            if (whole.column != FS_NO_COLUMN)
                return meaning_of(kind, heading, closing + 1);
        }
    }
    return meaning_of(kind, heading, opening);
}

static bool has_its_unit(fs_heading_meaning meaning)
{
    fs_unit unit;
    fs_content content =
        meaning.column == FS_NO_COLUMN ? FS_IS_TEXT : fs_schema_column(meaning.column)->content;
    return content > FS_IS_NUMBER && fs_read_unit(meaning.unit, content, &unit) == FS_RIGHT_UNIT;
}

static fs_heading_meaning read_with_bare_unit(fs_table_id kind, const char *heading)
{
    for (const char *gap = heading; (gap = strpbrk(gap, " \n,_/")); gap++) {
        if (!spells_a_unit(gap + 1)) /* "in m" does, as inches times metres */
            continue;
        char name[LONGEST_HEADING] = "";
        memcpy(name, heading, (size_t)(gap - heading));
        fs_heading_meaning meaning = meaning_of(kind, name, gap + 1);
        if (has_its_unit(meaning))
            return meaning;
        if (strncmp(meaning.unit, "in ", 3) == 0) {
            meaning.unit += 3;
            meaning.certainty = FS_BY_RULE;
            if (has_its_unit(meaning))
                return meaning;
        }
    }
    return (fs_heading_meaning){.column = FS_NO_COLUMN, .unit = ""};
}

fs_heading_meaning fs_read_heading(fs_table_id kind, const char *heading)
{
    const char *opening = strpbrk(heading, "[(");
    if (opening)
        return read_bracketed(kind, heading, opening);
    fs_heading_meaning whole = meaning_of(kind, heading, "");
    if ((whole.column != FS_NO_COLUMN && whole.certainty == FS_BY_NAME) || strlen(heading) >= LONGEST_HEADING)
        return whole;
    /* "Fx in" may be a rule's words, but "x in" is in inches. */
    fs_heading_meaning split = read_with_bare_unit(kind, heading);
    return split.column != FS_NO_COLUMN ? split : whole;
}

bool fs_is_visitor(fs_table_id kind, fs_column_id column)
{
    if (column == FS_NO_COLUMN)
        return false;
    if (kind == FS_TABLE_SECTIONS)
        return column == FS_COL_MATERIAL;
    return kind != FS_TABLE_LOADS && fs_schema_owns(FS_TABLE_LOADS, column);
}

static bool nearly_names(const fs_key *key, const char *names, size_t shortest)
{
    while (names) {
        fs_key known = fs_next_key(&names);
        if (strlen(known.text) >= shortest && fs_is_near_miss(key, &known))
            return true;
    }
    return false;
}

static bool may_be_misspelt(fs_table_id kind, fs_column_id column)
{
    return fs_schema_holds(kind, column) && !fs_is_visitor(kind, column) &&
           !(fs_schema_column(column)->rules & FS_TENTATIVE);
}

fs_column_id fs_nearest_column(fs_table_id kind, const char *heading)
{
    fs_key key = fs_heading_key(heading);
    for (fs_column_id column = 0; column < FS_INPUT_COLUMNS; column++)
        if (may_be_misspelt(kind, column) && nearly_names(&key, fs_schema_column(column)->name, 1))
            return column;
    for (fs_column_id column = 0; column < FS_INPUT_COLUMNS; column++)
        if (may_be_misspelt(kind, column) && nearly_names(&key, fs_schema_column(column)->aliases, 5))
            return column;
    return FS_NO_COLUMN;
}
