#include "input/parse/numbers.h"

#include "base/text.h"
#include "input/schema/names.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

enum { LONGEST_NUMBER = 80 };

/* True for "1,234,567" with that mark: one to three digits, not led by 0, then threes. */
static bool is_grouped(const char *digits, const char *end, char mark)
{
    size_t first = strspn(digits, DIGITS);
    if (first < 1 || first > 3 || digits[0] == '0')
        return false;
    for (digits += first; digits < end; digits += 4)
        if (*digits != mark || strspn(digits + 1, DIGITS) != 3)
            return false;
    return digits == end;
}

/* Where the whole part of the digits ends: at the decimal mark, or at `end`. NULL if that is in doubt. */
static const char *find_point(const char *digits, const char *end, char decimal_mark)
{
    const char *last = end;
    for (const char *c = digits; c < end; c++)
        if (*c == '.' || *c == ',')
            last = c;
    if (last == end || !is_grouped(digits, end, *last))
        return last;
    if (strchr(digits, *last) != last)
        return end;
    /* What is left is like 1,500 or 1.500. */
    if (*last == decimal_mark || (*last == '.' && !decimal_mark))
        return last;
    return decimal_mark == '.' ? end : NULL;
}

static bool is_exponent(const char *text)
{
    if (*text != 'e' && *text != 'E')
        return false;
    text += text[1] == '+' || text[1] == '-' ? 2 : 1;
    return *text && text[strspn(text, DIGITS)] == '\0';
}

fs_reading fs_read_number(const char *text, char decimal_mark, double *number)
{
    char tidy[LONGEST_NUMBER], plain[LONGEST_NUMBER];
    if (!fs_tidy(text, tidy, sizeof tidy))
        return FS_NOT_A_NUMBER;
    const char *digits = tidy;
    if (*digits == '-' || *digits == '+')
        digits += digits[1] == ' ' ? 2 : 1;
    const char *end = digits + strspn(digits, DIGITS ".,' ");
    if (*end && !is_exponent(end))
        return FS_NOT_A_NUMBER;

    /* Nobody groups thousands before an exponent, so the mark of 1,500E+03 is a decimal one. */
    const char *point = find_point(digits, end,
                                   *end && strchr(digits, ',') ? ','
                                   : *end                      ? '.'
                                                               : decimal_mark);
    if (!point)
        return FS_AMBIGUOUS_NUMBER;
    const char *whole_end = digits + strspn(digits, DIGITS);
    if (whole_end != point && (*whole_end == *point || !is_grouped(digits, point, *whole_end)))
        return FS_NOT_A_NUMBER;
    if (point < end && point + 1 + strspn(point + 1, DIGITS) != end)
        return FS_NOT_A_NUMBER;

    size_t used = 0;
    for (const char *c = digits; *c; c++)
        if (c >= end || c == point || (*c >= '0' && *c <= '9'))
            plain[used++] = c == point && c < end ? '.' : *c;
    plain[used] = '\0';
    char *rest;
    *number = (tidy[0] == '-' ? -1 : 1) * strtod(plain, &rest);
    return used > 0 && *rest == '\0' ? FS_READ_NUMBER : FS_NOT_A_NUMBER;
}

bool fs_read_percentage(const char *text, char decimal_mark, double *share)
{
    char tidy[LONGEST_NUMBER];
    char *sign = fs_tidy(text, tidy, sizeof tidy) ? strchr(tidy, '%') : NULL;
    if (!sign || sign[1] != '\0')
        return false;
    *sign = '\0';
    if (fs_read_number(tidy, decimal_mark, share) != FS_READ_NUMBER)
        return false;
    *share /= 100;
    return true;
}

bool fs_read_ratio(const char *text, char decimal_mark, double *ratio)
{
    char tidy[LONGEST_NUMBER];
    if (!fs_tidy(text, tidy, sizeof tidy))
        return false;
    char *slash = strchr(tidy, '/'), *sign = strstr(tidy, "‰");
    double divisor = 1000;
    if (slash && (fs_read_number(slash + 1, decimal_mark, &divisor) != FS_READ_NUMBER || divisor == 0))
        return false;
    if (!slash && (!sign || strcmp(sign, "‰") != 0))
        return fs_read_percentage(text, decimal_mark, ratio);
    *(slash ? slash : sign) = '\0';
    if (fs_read_number(tidy, decimal_mark, ratio) != FS_READ_NUMBER)
        return false;
    *ratio /= divisor;
    return true;
}

bool fs_read_yes_or_no(fs_value value, bool *yes)
{
    double number = value.kind == FS_NUMBER || value.kind == FS_BOOLEAN ? value.number : -1;
    if (value.kind == FS_TEXT && fs_read_number(value.text, 0, &number) != FS_READ_NUMBER) {
        fs_key key = fs_key_of(value.text);
        fs_id_text mark = fs_quote(value);
        bool is_tick =
            strcmp(mark.text, "✓") == 0 || strcmp(mark.text, "✔") == 0 || strcmp(mark.text, "×") == 0;
        if (is_tick || fs_key_among(&key, "yes|y|x|true|on|ano|tak|pravda|prawda"))
            number = 1;
        else
            number = fs_key_among(&key, "no|n|false|off|ne|nie|nepravda|fałsz") ? 0 : -1;
    }
    *yes = number == 1;
    return number == 0 || number == 1;
}

/* Large models have millions of whole numbers as ids, and printf is slow. */
static void write_whole_number(unsigned long long number, char *out)
{
    int length = 1;
    for (unsigned long long rest = number; rest >= 10; rest /= 10)
        length++;
    out[length] = '\0';
    for (; length > 0; number /= 10)
        out[--length] = (char)('0' + number % 10);
}

static void drop_zero_fraction(char *id)
{
    char *digits = id + (id[0] == '-');
    char *mark = digits + strspn(digits, DIGITS);
    if (mark > digits && (*mark == '.' || *mark == ',') && mark[1] && !mark[1 + strspn(mark + 1, "0")])
        *mark = '\0';
}

bool fs_read_id(fs_value value, fs_id_text *id)
{
    id->text[0] = '\0';
    if (value.kind == FS_TEXT) {
        bool fits = fs_tidy(value.text, id->text, sizeof id->text);
        drop_zero_fraction(id->text);
        return fits;
    }
    if (value.kind != FS_NUMBER || !isfinite(value.number))
        return false;
    if (value.number >= 0 && value.number < 1e18 && value.number == floor(value.number))
        write_whole_number((unsigned long long)value.number, id->text);
    else
        snprintf(id->text, sizeof id->text, "%.15g", value.number);
    return true;
}

fs_id_text fs_quote(fs_value value)
{
    enum { LONGEST_QUOTE = 60 };
    fs_id_text quote = {""};
    if (value.kind != FS_TEXT && value.kind != FS_ERROR_VALUE)
        snprintf(quote.text, sizeof quote.text, "%.15g", value.kind == FS_UNCOMPUTED ? 0 : value.number);
    else if (!fs_tidy(value.text, quote.text, LONGEST_QUOTE))
        fs_append(quote.text, sizeof quote.text, "...");
    return quote;
}

static bool next_item(const char **list, bool spaces_divide, fs_id_text *id)
{
    fs_id_text typed;
    size_t used = 0;
    for (;;) {
        const char *start = *list;
        unsigned code = fs_next_character(list);
        size_t bytes = (size_t)(*list - start);
        bool divides =
            code == 0 || code == ',' || code == ';' || (code == ' ' && (spaces_divide || used == 0));
        if (!divides) {
            if (used + bytes < sizeof typed.text) {
                memcpy(typed.text + used, start, bytes);
                used += bytes;
            }
        } else if (used > 0 || code == 0) {
            break;
        }
    }
    typed.text[used] = '\0';
    return used > 0 && fs_read_id(fs_text(typed.text), id);
}

bool fs_next_id(const char **list, fs_id_text *id)
{
    return next_item(list, true, id);
}

bool fs_next_name(const char **list, fs_id_text *name)
{
    return next_item(list, false, name);
}
