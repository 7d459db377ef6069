#include "input/schema/names.h"

#include "base/utf8.h"

#include <string.h>

static bool is_space(unsigned code)
{
    return code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x2028 || code == 0x2029 ||
           code == 0x202F || code == 0x205F || code == 0x3000;
}

static bool is_dash(unsigned code)
{
    return (code >= 0x2010 && code <= 0x2015) || code == 0x2212 || code == 0xFE63 || code == 0xFF0D;
}

static bool is_invisible(unsigned code)
{
    return code == 0xAD || (code >= 0x200B && code <= 0x200F) || (code >= 0x202A && code <= 0x202E) ||
           code == 0x2060 || code == 0xFEFF;
}

/* Also tells where the character began, behind any invisible ones. */
static unsigned next_visible(const char **text, const char **start)
{
    for (;;) {
        *start = *text;
        unsigned code = (unsigned char)**text;
        if (code == 0)
            return 0;
        if (code < 0x80) {
            ++*text;
            return code < ' ' ? ' ' : code;
        }
        code = fs_utf8_next(text);
        if (!is_invisible(code))
            return is_space(code) ? ' ' : is_dash(code) ? '-' : code;
    }
}

unsigned fs_next_character(const char **text)
{
    const char *start;
    return next_visible(text, &start);
}

bool fs_tidy(const char *text, char *out, size_t size)
{
    size_t used = 0;
    bool gap = false, fits = true;
    const char *start;
    for (unsigned code; fits && (code = next_visible(&text, &start));) {
        if (code == ' ') {
            gap = used > 0;
            continue;
        }
        size_t bytes = code < 0x80 ? 1 : (size_t)(text - start);
        fits = used + gap + bytes < size;
        if (!fits)
            break;
        if (gap)
            out[used++] = ' ';
        if (code < 0x80)
            out[used] = (char)code;
        else
            memcpy(out + used, start, bytes);
        used += bytes;
        gap = false;
    }
    out[used] = '\0';
    return fits;
}

bool fs_is_blank(const char *text)
{
    int dashes = 0;
    for (unsigned code; (code = fs_next_character(&text));)
        if (code != ' ' && (code != '-' || ++dashes > 1))
            return false;
    return true;
}

/* The Czech and Polish letters, the Greek ones of mechanics, and subscripts. */
static const char *spelling(unsigned code)
{
    static const struct {
        const char *letters, *plain;
    } spellings[] = {
        {"φϕΦ𝜑𝜙", "phi"}, {"áÁąĄₐ", "a"},   {"čČćĆ", "c"},   {"ďĎΔ∆", "d"}, {"éÉěĚęĘ", "e"}, {"íÍ", "i"},
        {"łŁ", "l"},      {"ňŇńŃ", "n"},    {"óÓ", "o"},     {"řŘ", "r"},   {"šŠśŚₛ", "s"},  {"ťŤₜ", "t"},
        {"úÚůŮ", "u"},    {"ýÝᵧ", "y"},     {"žŽźŹżŻ", "z"}, {"ₓ", "x"},    {"αΑ", "alpha"}, {"γΓ", "gamma"},
        {"μµ", "mu"},     {"νΝ", "nu"},     {"ρϱΡ", "rho"},  {"₀", "0"},    {"₁", "1"},      {"₂", "2"},
        {"’", ""},        {"θϑΘ", "theta"}, {"№", "no"},
    };
    if (code >= 0x300 && code <= 0x36F) /* an accent typed as a character of its own */
        return "";
    for (int i = 0; i < FS_COUNT(spellings); i++)
        for (const char *letters = spellings[i].letters; *letters;)
            if (fs_utf8_next(&letters) == code)
                return spellings[i].plain;
    return "?";
}

static bool is_ignored(unsigned code)
{
    return code == ' ' || code == '_' || code == '-' || code == '.' || code == ':' || code == '\'';
}

/* Reads up to the end or one of `stops`, and leaves *name there. */
static fs_key key_until(const char **name, const char *stops)
{
    fs_key key = {""};
    size_t used = 0;
    while (**name && !strchr(stops, **name)) {
        unsigned code = fs_next_character(name);
        if (code == 0 || is_ignored(code))
            continue;
        char letter[2] = {(char)(code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code), '\0'};
        for (const char *plain = code < 0x80 ? letter : spelling(code); *plain; plain++)
            if (used + 1 < sizeof key.text)
                key.text[used++] = *plain;
    }
    return key;
}

fs_key fs_key_of(const char *name)
{
    return key_until(&name, "");
}

fs_key fs_heading_key(const char *heading)
{
    return key_until(&heading, "[(");
}

fs_key fs_next_key(const char **names)
{
    fs_key key = key_until(names, "|");
    *names = **names ? *names + 1 : NULL;
    return key;
}

bool fs_key_among(const fs_key *key, const char *names)
{
    while (names) {
        /* Most names are ruled out by their first letter, which spares working out their keys. */
        char first = (char)(names[0] | 0x20);
        if (first >= 'a' && first <= 'z' && first != key->text[0]) {
            names = strchr(names, '|');
            names = names ? names + 1 : NULL;
        } else if (strcmp(fs_next_key(&names).text, key->text) == 0) {
            return true;
        }
    }
    return false;
}

bool fs_key_mentions(const fs_key *key, const char *stems)
{
    while (stems)
        if (strstr(key->text, fs_next_key(&stems).text))
            return true;
    return false;
}

bool fs_is_note(const fs_key *key)
{
    for (const char *stems = "note|comment|remark|description|poznámk|popis|uwag|opis"; stems;) {
        fs_key stem = fs_next_key(&stems);
        if (strncmp(key->text, stem.text, strlen(stem.text)) == 0)
            return true;
    }
    return false;
}

/* True if at most `slips` added, dropped, changed or swapped letters turn a into b. */
static bool within(const char *a, const char *b, int slips)
{
    for (; *a && *a == *b; a++)
        b++;
    if (!*a || !*b)
        return strlen(a) + strlen(b) <= (size_t)slips;
    if (slips == 0)
        return false;
    bool swapped = a[0] == b[1] && a[1] == b[0];
    return within(a + 1, b, slips - 1) || within(a, b + 1, slips - 1) || within(a + 1, b + 1, slips - 1) ||
           (swapped && within(a + 2, b + 2, slips - 1));
}

bool fs_is_near_miss(const fs_key *typed, const fs_key *known)
{
    const char *a = typed->text, *b = known->text;
    size_t length = strlen(b);
    if (length > 1 && a[0] == b[1] && a[1] == b[0] && strcmp(a + 2, b + 2) == 0)
        return true;
    if (length == 1)
        return a[0] == b[0] && a[1] == b[0] && a[2] == '\0';
    if (length <= 3)
        return a[0] == b[0] && strlen(a) == length + 1 && within(a, b, 1);
    return (a[0] == b[0] || (length >= 6 && strlen(a) != length)) && within(a, b, length >= 9 ? 2 : 1);
}
