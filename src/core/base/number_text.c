/* Printing numbers is most of the work of writing a table, and printf takes three tries to find the digits.
 * Extended precision finds the same digits many times faster, and leaves the close calls to printf. */
#include "base/text.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DOUBT 0.02L         /* in units of the 17th digit: well above the error of one rounding at 64 bits */
enum { EXACT_POWERS = 27 }; /* 5^27 fits 64 bits */

static fs_number_text by_printf(double value)
{
    fs_number_text out;
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(out.text, sizeof out.text, "%.*g", digits, value + 0.0); /* -0 + 0 is 0 */
        if (digits == 17 || strtod(out.text, NULL) == value)
            break;
    }
    return out;
}

static long double scaled(double value, int power)
{
    static const long double small[] = {1e0L, 1e1L, 1e2L, 1e3L, 1e4L, 1e5L, 1e6L, 1e7L};
    static const long double large[] = {1e0L, 1e8L, 1e16L, 1e24L};
    long double factor = small[abs(power) % 8] * large[abs(power) / 8];
    return power < 0 ? value / factor : value * factor;
}

/* size = *digits × 10^(*exponent - 16), with *precision digits in use. False if that is in doubt. */
static bool find_digits(double size, uint64_t *digits, int *exponent, int *precision)
{
    int binary;
    double fraction = frexp(size, &binary);
    *exponent = (int)floor((binary - 1) * 0.30102999566398120);
    if (LDBL_MANT_DIG < 64 || abs(16 - *exponent) >= EXACT_POWERS)
        return false;
    long double exact = scaled(size, 16 - *exponent);
    if (exact >= 1e17L)
        exact = scaled(size, 16 - ++*exponent);
    uint64_t whole = (uint64_t)(int64_t)exact;
    long double rest = exact - (long double)whole,
                reach = exact / fraction * 0x1p-54; /* half a double's step */
    *precision = 15;
    for (uint64_t unit = 100; unit > 0; unit /= 10, ++*precision) {
        long double above = (long double)(whole % unit) + rest, below = (long double)unit - above;
        long double error = above < below ? above : below;
        if (fabsl(error - reach) < DOUBT || (fraction == 0.5 && error > 0))
            return false; /* below a power of two the step is half as long */
        *digits = whole - whole % unit + (above < below ? 0 : unit);
        if (error < reach)
            return fabsl(above - below) > DOUBT && *digits < 100000000000000000u;
    }
    return false;
}

/* As %g lays them out. */
static void lay_out(uint64_t digits, int exponent, int precision, char *out)
{
    char figures[17];
    int count = 17;
    for (int i = 16; i >= 0; i--, digits /= 10)
        figures[i] = (char)('0' + digits % 10);
    while (figures[count - 1] == '0')
        count--;
    bool scientific = exponent < -4 || exponent >= precision;
    int point = scientific ? 1 : exponent + 1;
    for (int i = point > 0 ? 0 : point - 1; i < count || i < point; i++) {
        if (i == point)
            *out++ = '.';
        *out++ = i < 0 ? '0' : figures[i];
    }
    if (scientific) {
        *out++ = 'e';
        *out++ = exponent < 0 ? '-' : '+';
        *out++ = (char)('0' + abs(exponent) / 10);
        *out++ = (char)('0' + abs(exponent) % 10);
    }
    *out = '\0';
}

void fs_put_digits(unsigned number, char *out)
{
    int count = 1;
    for (unsigned rest = number; rest >= 10; rest /= 10)
        count++;
    for (out[count] = '\0'; count > 0; number /= 10)
        out[--count] = (char)('0' + number % 10);
}

fs_number_text fs_format_number(double value)
{
    fs_number_text out = {"-"};
    uint64_t digits;
    int exponent, precision;
    if (fabs(value) < 1e9 && value == (int)value) {
        fs_put_digits((unsigned)fabs(value), out.text + (value < 0));
        return out;
    }
    if (!isfinite(value) || !find_digits(fabs(value), &digits, &exponent, &precision))
        return by_printf(value);
    lay_out(digits, exponent, precision, out.text + (value < 0));
    return out;
}

fs_number_text fs_format_significant(double value, int digits, int whole_digits)
{
    fs_number_text out;
    double size = fabs(value);
    if (size >= pow(10, digits - 1) && size < pow(10, whole_digits))
        snprintf(out.text, sizeof out.text, "%.0f", value);
    else
        snprintf(out.text, sizeof out.text, "%.*g", digits, value + 0.0); /* -0 + 0 is 0 */
    return out;
}

fs_number_text fs_format_rounded(double value)
{
    fs_number_text out = fs_format_significant(value, 4, 6);
    char *exponent = strchr(out.text, 'e');
    if (exponent) {
        long power = strtol(exponent + 1, NULL, 10);
        *exponent = '\0';
        fs_append(out.text, sizeof out.text, "e%ld", power);
    }
    return out;
}
