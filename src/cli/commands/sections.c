/* Lists the catalogue: in columns on a terminal, and otherwise as CSV. */
#include "base/text.h"
#include "call/platform.h"
#include "commands/commands.h"
#include "input/catalogue/nearest.h"
#include "input/catalogue/values.h"

#include <stdlib.h>
#include <string.h>

enum { NAME_WIDTH = 20, NUMBER_WIDTH = 8 };

typedef struct {
    char name[48];
    bool is_american;
    fs_listed_values values;
} entry;

typedef struct {
    entry *entries; /* the sections come first */
    int count, capacity, sections;
    bool failed;
} listing;

/* A star stands for any text. */
static bool fits(const char *name, const char *pattern)
{
    const char *star = NULL, *resume = NULL;
    while (*name) {
        if (*pattern == '*') {
            star = ++pattern;
            resume = name;
        } else if (*pattern == *name) {
            pattern++;
            name++;
        } else if (star) {
            pattern = star;
            name = ++resume;
        } else {
            return false;
        }
    }
    return pattern[strspn(pattern, "*")] == '\0';
}

static void add(listing *list, const char *name, bool is_american, fs_listed_values values)
{
    list->failed |= !FS_RESERVE(list->entries, list->capacity, list->count + 1);
    if (list->failed)
        return;
    entry *added = &list->entries[list->count++];
    *added = (entry){.is_american = is_american, .values = values};
    fs_append(added->name, sizeof added->name, "%s", name);
}

/* A whole name, in any spelling, stands for that one alone. */
static void gather(listing *list, const char *typed)
{
    fs_listed_section section;
    const fs_listed_material *named = fs_find_material(typed);
    if (fs_find_section(typed, &section)) {
        add(list, section.name, section.is_american, fs_values_of_section(&section));
        list->sections = list->count;
        return;
    }
    fs_compact_name pattern = fs_compact(typed);
    if (!strchr(pattern.text, '*') && (pattern.text[0] || fs_is_blank(typed)))
        fs_append(pattern.text, sizeof pattern.text, "*");
    for (fs_section_walk walk = {0}; fs_next_section(&walk);)
        if (fits(fs_compact(walk.section.name).text, pattern.text))
            add(list, walk.section.name, walk.section.is_american, fs_values_of_section(&walk.section));
    list->sections = list->count;
    for (int i = 0; i < fs_listed_material_count(); i++) {
        const fs_listed_material *material = fs_listed_material_at(i);
        if (material == named || fits(fs_compact(material->name).text, pattern.text))
            add(list, material->name, material->kind == FS_ASTM_STEEL, fs_values_of_material(material));
    }
}

/* The properties that some of the entries have, and the units that suit them all. */
typedef struct {
    fs_listed_property shown[FS_LISTED_PROPERTIES];
    const char *unit[FS_LISTED_PROPERTIES];
    double size[FS_LISTED_PROPERTIES];
    int count;
} columns;

static columns columns_for(const entry *entries, int count)
{
    fs_listed_units units = FS_US_UNITS;
    for (int i = 0; i < count; i++)
        units = entries[i].is_american ? units : FS_METRIC_UNITS;
    columns c = {.count = 0};
    for (fs_listed_property property = 0; property < FS_LISTED_PROPERTIES; property++) {
        bool is_had = false;
        for (int i = 0; i < count; i++)
            is_had |= entries[i].values.of[property] > 0;
        if (!is_had)
            continue;
        c.shown[c.count] = property;
        c.unit[c.count] = fs_listed_unit(property, units);
        c.size[c.count] = fs_listed_unit_size(property, c.unit[c.count]);
        c.count++;
    }
    return c;
}

static fs_number_text value_in(const entry *e, const columns *c, int column, int digits)
{
    double value = e->values.of[c->shown[column]];
    return value > 0 ? fs_format_significant(value / c->size[column], digits, 7) : (fs_number_text){""};
}

static void print_csv(const entry *entries, int count)
{
    columns c = columns_for(entries, count);
    fputs("name", stdout);
    for (int i = 0; i < c.count; i++)
        printf(c.unit[i][0] ? ",%s [%s]" : ",%s%s", fs_listed_name(c.shown[i]), c.unit[i]);
    for (const entry *e = entries; e < entries + count; e++) {
        printf("\n%s", e->name);
        for (int i = 0; i < c.count; i++)
            printf(",%s", value_in(e, &c, i, 12).text);
    }
    putchar('\n');
}

static void print_cell(const char *text)
{
    int width = NUMBER_WIDTH - 1;
    for (const char *c = text; *c; c++) /* printf counts bytes */
        width += ((unsigned char)*c & 0xC0) == 0x80;
    printf(" %*s", width, text);
}

static void print_columns(const entry *entries, int count)
{
    columns c = columns_for(entries, count);
    for (int line = -2; count > 0 && line < count; line++) {
        printf("%-*s", NAME_WIDTH, line >= 0 ? entries[line].name : "");
        for (int i = 0; i < c.count; i++)
            print_cell(line == -2   ? fs_listed_name(c.shown[i])
                       : line == -1 ? c.unit[i]
                                    : value_in(&entries[line], &c, i, 4).text);
        putchar('\n');
    }
}

cli_exit run_sections(const cli_call *call)
{
    char pattern[128] = "";
    for (int i = 0; i < call->operand_count; i++)
        fs_append(pattern, sizeof pattern, "%s%s", i > 0 ? " " : "", call->operands[i]);
    listing list = {0};
    gather(&list, pattern);
    cli_exit exit = CLI_DONE;
    if (list.failed) {
        refuse_call("there is not enough memory");
        exit = exit_for(FS_NO_MEMORY);
    } else if (list.count == 0) {
        exit = refuse_call(
            "nothing in the catalogue matches '%s'; the nearest names are %s", pattern,
            fs_nearest_in_catalogue(pattern, FS_AMONG_SECTIONS | FS_AMONG_MATERIALS | FS_HOWEVER_FAR).text);
    } else if (is_terminal(stdout)) {
        print_columns(list.entries, list.sections);
        if (list.sections > 0 && list.sections < list.count)
            putchar('\n');
        print_columns(list.entries + list.sections, list.count - list.sections);
    } else {
        print_csv(list.entries, list.count);
    }
    free(list.entries);
    return exit;
}
