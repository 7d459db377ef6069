#include "steps/check/verdict.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { FEWEST_DIGITS = 3, MOST_DIGITS = 14 };
static const double ROUND_OFF = 1e-12; /* of a block's size */
static const double NEAR_MISS = 0.02;

const char *fs_verdict_name(fs_verdict verdict)
{
    static const char *const names[] = {"ok", "follows", "wrong"};
    return names[verdict];
}

/* A magnitude as d.ddd…e±x. */
typedef struct {
    char text[32];
    int digits; /* without trailing zeros */
} decimal;

static char *digit_at(decimal *number, int place)
{
    return &number->text[place ? place + 1 : 0];
}

static decimal decimal_of(double value)
{
    decimal number = {.digits = MOST_DIGITS};
    snprintf(number.text, sizeof number.text, "%.*e", MOST_DIGITS - 1, fabs(value));
    while (number.digits > 1 && *digit_at(&number, number.digits - 1) == '0')
        number.digits--;
    return number;
}

/* A half may have been rounded either way. */
static bool is_rounded(double mine, double exact, int fewest_digits)
{
    int digits = decimal_of(mine).digits;
    if (digits < fewest_digits)
        digits = fewest_digits;
    double last_place = pow(10, floor(log10(fabs(exact))) - digits + 1);
    return fabs(mine - exact) <= last_place / 2 + ROUND_OFF * fabs(exact);
}

bool fs_agrees(double mine, double exact, double size, double tolerance)
{
    if (!isfinite(mine) || !isfinite(exact))
        return false;
    if (fabs(exact) <= ROUND_OFF * size)
        return fabs(mine) <= fmax(tolerance, ROUND_OFF) * size;
    return fabs(mine - exact) <= tolerance * fabs(exact) || is_rounded(mine, exact, FEWEST_DIGITS);
}

/* In a near miss some swap often lands close by chance, so it must remove nearly all of the error. */
static bool has_swapped_digits(double mine, double exact, double tolerance)
{
    decimal typed = decimal_of(mine);
    for (int place = 0; place < typed.digits && place + 1 < MOST_DIGITS; place++) {
        decimal swapped = typed;
        *digit_at(&swapped, place) = *digit_at(&typed, place + 1);
        *digit_at(&swapped, place + 1) = *digit_at(&typed, place);
        double meant = copysign(strtod(swapped.text, NULL), mine);
        if (fs_agrees(meant, exact, 0, tolerance) && fabs(meant - exact) < fabs(mine - exact) / 15)
            return true;
    }
    return false;
}

fs_slip fs_find_slip(double mine, double exact, double tolerance)
{
    if (mine == 0 || exact == 0 || !isfinite(mine) || !isfinite(exact))
        return FS_NO_SLIP;
    if (fs_agrees(-mine, exact, 0, tolerance))
        return FS_SIGN;
    double power = round(log10(fabs(mine)) - log10(fabs(exact)));
    if (power != 0 && fs_agrees(mine / pow(10, power), exact, 0, tolerance))
        return FS_POWER_OF_TEN;
    if (has_swapped_digits(mine, exact, tolerance))
        return FS_SWAPPED_DIGITS;
    bool close = fabs(mine - exact) <= NEAR_MISS * fabs(exact) || is_rounded(mine, exact, 2);
    return close ? FS_EARLY_ROUNDING : FS_NO_SLIP;
}

const char *fs_slip_hint(fs_slip slip)
{
    static const char *const hints[] = {
        [FS_NO_SLIP] = "",
        [FS_SIGN] = "the sign is reversed",
        [FS_POWER_OF_TEN] = "out by a power of ten: mind the units and the multiplier",
        [FS_SWAPPED_DIGITS] = "two digits are swapped",
        [FS_EARLY_ROUNDING] = "close: probably rounding too early; carry more digits",
    };
    return hints[slip];
}
