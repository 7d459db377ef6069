#include "formats/common/literals.h"

#include <limits.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define WHITE_SPACE " \t\r\n"

enum { SECONDS_IN_DAY = 86400, DAYS_BEFORE_1970 = 25569, EXACT_DIGITS = 15 };

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

int parse_count(const char *text)
{
    if (!text || !*text)
        return -1;
    int64_t count = 0;
    for (; is_digit(*text) && count <= INT_MAX; text++)
        count = 10 * count + (*text - '0');
    return *text || count > INT_MAX ? -1 : (int)count;
}

bool parse_flag(const char *text)
{
    return text && (strcmp(text, "1") == 0 || strcmp(text, "true") == 0);
}

/* Most cells have few digits. Then the digits and the power of ten are both exact, so their quotient is
 * rounded as strtod would round it, in a fraction of the time. */
static bool parse_short_number(const char *text, double *number)
{
    bool negative = *text == '-', past_point = false;
    int64_t digits = 0, divisor = 1;
    int count = 0;
    for (text += negative; *text; text++) {
        if (*text == '.' && !past_point) {
            past_point = true;
            continue;
        }
        if (!is_digit(*text) || ++count > EXACT_DIGITS)
            return false;
        digits = 10 * digits + (*text - '0');
        if (past_point)
            divisor *= 10;
    }
    *number = (double)(negative ? -digits : digits) / (double)divisor;
    return count > 0;
}

bool parse_number(const char *text, double *number)
{
    if (parse_short_number(text, number))
        return true;
    char *end;
    *number = strtod(text, &end);
    bool whole = end > text && end[strspn(end, WHITE_SPACE)] == '\0';
    return whole && isfinite(*number) && !strpbrk(text, "xX");
}

static bool parse_duration(const char *text, double *days)
{
    static const char units[] = "DHMS";
    static const double seconds_in[] = {SECONDS_IN_DAY, 3600, 60, 1};
    double seconds = 0;
    while (*text) {
        char *end;
        double amount = strtod(text + (*text == 'T'), &end);
        const char *unit = *end ? strchr(units, *end) : NULL;
        if (!unit)
            return false;
        seconds += amount * seconds_in[unit - units];
        text = end + 1;
    }
    *days = seconds / SECONDS_IN_DAY;
    return isfinite(*days);
}

bool parse_date(const char *text, double *days)
{
    static const char *const forms[] = {"%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M", "%Y-%m-%d", "%H:%M:%S"};
    if (text[0] == 'P')
        return parse_duration(text + 1, days);
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        struct tm time = {.tm_year = -1, .tm_mon = 11, .tm_mday = 30};
        const char *rest = strptime(text, forms[i], &time);
        if (!rest)
            continue;
        double fraction = *rest == '.' ? strtod(rest, NULL) : 0;
        time_t seconds = timegm(&time) + (time_t)DAYS_BEFORE_1970 * SECONDS_IN_DAY;
        *days = ((double)seconds + fraction) / SECONDS_IN_DAY;
        return isfinite(*days);
    }
    return false;
}
