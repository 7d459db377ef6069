#include "input/catalogue/designation.h"

#include "base/text.h"
#include "input/schema/names.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"

/* In the name's own unit. 5/16 is also typed as 0.3125, 0.312 and 0.313. */
static const double SAME_NUMBER = 0.0011;

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static const char *fraction_for(unsigned code)
{
    static const char *const quarters[] = {"1/4", "1/2", "3/4"}, *const eighths[] = {"1/8", "3/8", "5/8",
                                                                                     "7/8"};
    if (code >= 0xBC && code <= 0xBE)
        return quarters[code - 0xBC];
    return code >= 0x215B && code <= 0x215E ? eighths[code - 0x215B] : NULL;
}

static char plain_character(unsigned code)
{
    if (code == 0xD7) /* × */
        return 'x';
    if (code == ',')
        return '.';
    return (char)(code >= 0x80 ? '?' : code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code);
}

fs_compact_name fs_compact(const char *name)
{
    fs_compact_name compact = {""};
    size_t used = 0;
    bool after_gap = false;
    for (unsigned code; (code = fs_next_character(&name));) {
        if (code == ' ' || code == '-' || code == '_') {
            after_gap = true;
            continue;
        }
        if (used + sizeof "-1/2" > sizeof compact.text)
            return (fs_compact_name){""};
        const char letter[2] = {plain_character(code), '\0'}, *fraction = fraction_for(code);
        bool begins_fraction =
            fraction || (after_gap && is_digit(letter[0]) && name[strspn(name, DIGITS)] == '/');
        if (begins_fraction && used > 0 && is_digit(compact.text[used - 1]))
            compact.text[used++] = '-';
        for (const char *c = fraction ? fraction : letter; *c; c++)
            compact.text[used++] = *c;
        after_gap = false;
    }
    return compact;
}

static double read_decimal(const char **text)
{
    double digits = 0, scale = 1;
    for (; is_digit(**text); ++*text)
        digits = 10 * digits + (**text - '0');
    if (**text == '.' && is_digit((*text)[1]))
        for (++*text; is_digit(**text); ++*text) {
            digits = 10 * digits + (**text - '0');
            scale *= 10;
        }
    return digits / scale;
}

/* 6.3, 3/8 or 3-1/2; and 31/2, which is the last without its space. 0 if it is none. */
static double read_size(const char **text)
{
    double whole = 0, number = read_decimal(text);
    if (**text == '-') {
        ++*text;
        whole = number;
        number = read_decimal(text);
    }
    if (**text != '/')
        return number;
    ++*text;
    double denominator = read_decimal(text);
    if (whole == 0 && number > denominator) {
        whole = floor(number / 10);
        number -= 10 * whole;
    }
    bool is_of_inches = denominator == 2 || denominator == 4 || denominator == 8 || denominator == 16;
    return is_of_inches && number < denominator ? whole + number / denominator : 0;
}

static bool begins_number(const char *text)
{
    return is_digit(text[0]) || (text[0] == '.' && is_digit(text[1]));
}

static bool read_letters(const char **text, fs_designation *d)
{
    for (size_t used = strlen(d->series); **text >= 'a' && **text <= 'z'; ++*text) {
        if (used + 1 == sizeof d->series)
            return false;
        d->series[used++] = **text;
    }
    return true;
}

static void use_own_series_name(fs_designation *d)
{
    static const char *const names[][2] = {{"ub", "ukb"},    {"uc", "ukc"},    {"l", "ea|ua|rsa|uka|angle"},
                                           {"shs", "hfshs"}, {"rhs", "hfrhs"}, {"chs", "hfchs"}};
    fs_key key = fs_key_of(d->series);
    for (int i = 0; i < FS_COUNT(names); i++)
        if (fs_key_among(&key, names[i][1])) {
            d->series[0] = '\0';
            fs_append(d->series, sizeof d->series, "%s", names[i][0]);
        }
}

/* SHS 100x5 is SHS 100x100x5, and so is RHS 100x100x5. */
static void spell_out_equal_sides(fs_designation *d)
{
    if (d->count == 2 && (strcmp(d->series, "shs") == 0 || strcmp(d->series, "l") == 0)) {
        d->numbers[d->count++] = d->numbers[1];
        d->numbers[1] = d->numbers[0];
    }
    if (d->count == 3 && strcmp(d->series, "rhs") == 0 && d->numbers[0] == d->numbers[1])
        d->series[0] = 's';
}

bool fs_read_designation(const char *name, fs_designation *designation)
{
    fs_designation *d = designation;
    fs_compact_name compact = fs_compact(name);
    const char *text = compact.text;
    *d = (fs_designation){.count = 0};
    if (!read_letters(&text, d) || !begins_number(text))
        return false;
    for (;; text++) {
        d->numbers[d->count] = read_size(&text);
        if (!(d->numbers[d->count++] > 0))
            return false;
        if (d->count == FS_COUNT(d->numbers) || (*text != 'x' && *text != '*') || !begins_number(text + 1))
            break;
    }
    if (!read_letters(&text, d))
        return false;
    if (d->count == 2 && begins_number(text)) /* 203x203 UC 46 */
        d->numbers[d->count++] = read_size(&text);
    if (*text)
        return false;
    use_own_series_name(d);
    spell_out_equal_sides(d);
    /* A round HSS has decimals, so HSS 6x3/8 may be meant for a square one. */
    return !(d->count == 2 && strcmp(d->series, "hss") == 0 && strchr(compact.text, '/'));
}

bool fs_same_designation(const fs_designation *a, const fs_designation *b)
{
    bool same = a->count == b->count && strcmp(a->series, b->series) == 0;
    for (int i = 0; same && i < a->count; i++)
        same = fabs(a->numbers[i] - b->numbers[i]) <= SAME_NUMBER;
    return same;
}
