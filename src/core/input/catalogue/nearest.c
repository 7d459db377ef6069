/* Within its own series a section is near by its sizes, and otherwise a name is near by its spelling. */
#include "input/catalogue/nearest.h"

#include "base/text.h"
#include "input/catalogue/lookup.h"

#include <math.h>
#include <string.h>

enum { NEAREST = 3 };

typedef struct {
    double distance;
    char name[48];
} candidate;

/* Levenshtein's: the fewest letters to add, drop or change. */
static int edits_between(const fs_compact_name *a, const fs_compact_name *b)
{
    int length = (int)strlen(b->text), edits[sizeof b->text] = {0};
    for (int j = 0; j <= length; j++)
        edits[j] = j;
    for (const char *letter = a->text; *letter; letter++) {
        int diagonal = edits[0]++;
        for (int j = 1; j <= length; j++) {
            int changed = diagonal + (*letter != b->text[j - 1]);
            int added = 1 + (edits[j] < edits[j - 1] ? edits[j] : edits[j - 1]);
            diagonal = edits[j];
            edits[j] = changed < added ? changed : added;
        }
    }
    return edits[length];
}

/* Below 1. The two sides may have been typed the other way round. */
static double size_distance(const fs_designation *typed, const fs_designation *listed)
{
    fs_designation a = *typed;
    if (a.count == 3 && a.numbers[0] < a.numbers[1] && listed->numbers[0] >= listed->numbers[1]) {
        a.numbers[0] = typed->numbers[1];
        a.numbers[1] = typed->numbers[0];
    }
    double sum = a.count == listed->count ? 0 : 0.01;
    for (int i = 0; i < a.count && i < listed->count; i++) {
        bool is_last = i > 0 && i == a.count - 1;
        sum += fabs(log(a.numbers[i] / listed->numbers[is_last ? listed->count - 1 : i])) * (is_last ? 1 : 4);
    }
    return sum / (1 + sum);
}

/* The same size in a series of much the same name, as HEA is to HE AA, is nearer than any slip in spelling.
 */
static double designation_distance(const fs_designation *typed, const fs_designation *listed)
{
    if (strcmp(typed->series, listed->series) == 0)
        return size_distance(typed, listed);
    if (size_distance(typed, listed) > 0)
        return INFINITY;
    fs_compact_name a = fs_compact(typed->series), b = fs_compact(listed->series);
    return edits_between(&a, &b);
}

static void consider(candidate best[NEAREST], const char *name, double distance)
{
    candidate next = {distance, ""};
    if (distance >= best[NEAREST - 1].distance)
        return;
    fs_append(next.name, sizeof next.name, "%s", name);
    int place = NEAREST - 1;
    for (; place > 0 && distance < best[place - 1].distance; place--)
        best[place] = best[place - 1];
    best[place] = next;
}

/* At least 1. Of two that are as many edits away, the one that begins alike is nearer. */
static double spelling_distance(const fs_compact_name *typed, const char *name)
{
    fs_compact_name listed = fs_compact(name);
    int alike = 0;
    while (typed->text[alike] && typed->text[alike] == listed.text[alike])
        alike++;
    if (alike >= 3 && (!listed.text[alike] || !typed->text[alike])) /* one is the beginning of the other */
        return 1;
    return edits_between(typed, &listed) + 1.0 / (2 + alike);
}

fs_nearest_names fs_nearest_in_catalogue(const char *name, unsigned among)
{
    fs_compact_name typed = fs_compact(name);
    fs_designation designation;
    bool is_designation = fs_read_designation(name, &designation);
    double too_far = among & FS_HOWEVER_FAR ? INFINITY : 1 + floor((double)strlen(typed.text) / 3);
    candidate best[NEAREST];
    for (int i = 0; i < NEAREST; i++)
        best[i] = (candidate){too_far, ""};
    for (fs_section_walk walk = {0}; (among & FS_AMONG_SECTIONS) && fs_next_section(&walk);) {
        double distance = spelling_distance(&typed, walk.section.name);
        if (is_designation)
            distance = fmin(distance, designation_distance(&designation, &walk.designation));
        consider(best, walk.section.name, distance);
    }
    for (int i = 0; (among & FS_AMONG_MATERIALS) && i < fs_listed_material_count(); i++)
        consider(best, fs_listed_material_at(i)->name,
                 spelling_distance(&typed, fs_listed_material_at(i)->name));
    fs_nearest_names names = {""};
    for (int i = 0; i < NEAREST && best[i].name[0]; i++)
        fs_append_item(names.text, sizeof names.text, "%s", best[i].name);
    return names;
}
