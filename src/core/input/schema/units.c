#include "input/schema/units.h"

#include "base/text.h"
#include "input/schema/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FORCE, LENGTH, TIME, TEMPERATURE, ANGLE, BASES };

#define GRAVITY 9.80665
#define POUND 0.45359237
#define POUND_FORCE (POUND * GRAVITY)
#define INCH 0.0254
#define FOOT 0.3048

/* Some symbols have a second meaning, which is tried if the first does not suit the column. */
typedef enum { ONLY_MEANING, FIRST_MEANING, SECOND_MEANING } meaning;

typedef struct {
    const char *symbol;
    double size;
    int power[BASES];
    meaning meaning;
} known_unit;

/* clang-format off */
#define OF_FORCE {1, 0, 0, 0, 0}
#define OF_LENGTH {0, 1, 0, 0, 0}
#define OF_LINE_FORCE {1, -1, 0, 0, 0}
#define OF_STRESS {1, -2, 0, 0, 0}
#define OF_MASS {1, -1, 2, 0, 0}
#define OF_TEMPERATURE {0, 0, 0, 1, 0}
#define OF_ANGLE {0, 0, 0, 0, 1}
#define UNIT(symbol, size, of) {symbol, size, of, ONLY_MEANING}

/* Of units of one size, the first is the proper spelling. */
static const known_unit units[] = {
    UNIT("N", 1, OF_FORCE), UNIT("daN", 10, OF_FORCE), UNIT("kN", 1e3, OF_FORCE), UNIT("MN", 1e6, OF_FORCE),
    UNIT("kgf", GRAVITY, OF_FORCE), UNIT("tf", 1e3 * GRAVITY, OF_FORCE), UNIT("lbf", POUND_FORCE, OF_FORCE),
    UNIT("kip", 1e3 * POUND_FORCE, OF_FORCE), UNIT("kips", 1e3 * POUND_FORCE, OF_FORCE),
    UNIT("newton", 1, OF_FORCE), UNIT("newtons", 1, OF_FORCE),
    UNIT("kilonewton", 1e3, OF_FORCE), UNIT("kilonewtons", 1e3, OF_FORCE),
    UNIT("m", 1, OF_LENGTH), UNIT("dm", 0.1, OF_LENGTH), UNIT("cm", 0.01, OF_LENGTH), UNIT("mm", 1e-3, OF_LENGTH),
    UNIT("in", INCH, OF_LENGTH), UNIT("inch", INCH, OF_LENGTH), UNIT("inches", INCH, OF_LENGTH),
    UNIT("ft", FOOT, OF_LENGTH), UNIT("foot", FOOT, OF_LENGTH), UNIT("feet", FOOT, OF_LENGTH),
    UNIT("metre", 1, OF_LENGTH), UNIT("metres", 1, OF_LENGTH), UNIT("meter", 1, OF_LENGTH), UNIT("meters", 1, OF_LENGTH),
    UNIT("millimetre", 1e-3, OF_LENGTH), UNIT("millimetres", 1e-3, OF_LENGTH),
    UNIT("millimeter", 1e-3, OF_LENGTH), UNIT("millimeters", 1e-3, OF_LENGTH),
    UNIT("plf", POUND_FORCE / FOOT, OF_LINE_FORCE), UNIT("klf", 1e3 * POUND_FORCE / FOOT, OF_LINE_FORCE),
    UNIT("Pa", 1, OF_STRESS), UNIT("kPa", 1e3, OF_STRESS), UNIT("MPa", 1e6, OF_STRESS), UNIT("GPa", 1e9, OF_STRESS),
    UNIT("bar", 1e5, OF_STRESS),
    UNIT("psi", POUND_FORCE / (INCH * INCH), OF_STRESS), UNIT("ksi", 1e3 * POUND_FORCE / (INCH * INCH), OF_STRESS),
    UNIT("psf", POUND_FORCE / (FOOT * FOOT), OF_STRESS), UNIT("ksf", 1e3 * POUND_FORCE / (FOOT * FOOT), OF_STRESS),
    UNIT("Mg", 1e3, OF_MASS), UNIT("tonne", 1e3, OF_MASS), UNIT("lbm", POUND, OF_MASS),
    UNIT("slug", POUND_FORCE / FOOT, OF_MASS),
    {"pcf", POUND / (FOOT * FOOT * FOOT), {1, -4, 2, 0, 0}, FIRST_MEANING},
    {"pcf", POUND_FORCE / (FOOT * FOOT * FOOT), {1, -3, 0, 0, 0}, SECOND_MEANING},
    {"s", 1, {0, 0, 1, 0, 0}, ONLY_MEANING},
    UNIT("C", 1, OF_TEMPERATURE), UNIT("degC", 1, OF_TEMPERATURE), UNIT("degK", 1, OF_TEMPERATURE),
    UNIT("F", 5.0 / 9, OF_TEMPERATURE), UNIT("degF", 5.0 / 9, OF_TEMPERATURE),
    UNIT("rad", 1, OF_ANGLE), UNIT("radians", 1, OF_ANGLE), UNIT("mrad", 1e-3, OF_ANGLE),
    UNIT("deg", M_PI / 180, OF_ANGLE), UNIT("degrees", M_PI / 180, OF_ANGLE),
    {"kg", 1, OF_MASS, FIRST_MEANING}, {"kg", GRAVITY, OF_FORCE, SECOND_MEANING},
    {"t", 1e3, OF_MASS, FIRST_MEANING}, {"t", 1e3 * GRAVITY, OF_FORCE, SECOND_MEANING},
    {"lb", POUND_FORCE, OF_FORCE, FIRST_MEANING}, {"lb", POUND, OF_MASS, SECOND_MEANING},
    {"lbs", POUND_FORCE, OF_FORCE, FIRST_MEANING}, {"lbs", POUND, OF_MASS, SECOND_MEANING},
    {"g", 1e-3, OF_MASS, FIRST_MEANING}, {"g", GRAVITY, {0, 1, -2, 0, 0}, SECOND_MEANING},
    {"K", 1, OF_TEMPERATURE, FIRST_MEANING}, {"k", 1e3 * POUND_FORCE, OF_FORCE, SECOND_MEANING},
};

static const fs_dimension dimensions[FS_CONTENTS] = {
    [FS_IS_NUMBER] = {"pure number", "-", 0, 0, 0, 0},
    [FS_IS_LENGTH] = {"length", "m, mm, ft", 0, 1, 0, 0},
    [FS_IS_AREA] = {"area", "m2, cm2, in2", 0, 2, 0, 0},
    [FS_IS_SECTION_MODULUS] = {"length³", "m3, cm3, in3", 0, 3, 0, 0},
    [FS_IS_SECOND_MOMENT] = {"length⁴", "m4, cm4, in4", 0, 4, 0, 0},
    [FS_IS_FORCE] = {"force", "kN, N, kip", 1, 0, 0, 0},
    [FS_IS_MOMENT] = {"moment", "kNm, kip-ft", 1, 1, 0, 0},
    [FS_IS_LINE_FORCE] = {"force per length", "kN/m, kip/ft", 1, -1, 0, 0},
    [FS_IS_LINE_MOMENT] = {"moment per length", "kNm/m, kip-ft/ft", 1, 0, 0, 0},
    [FS_IS_STRESS] = {"stress", "GPa, N/mm2, ksi", 1, -2, 0, 0},
    [FS_IS_ROTARY_STIFFNESS] = {"moment per radian", "kNm/rad, kip-ft/deg", 1, 1, 0, 0},
    [FS_IS_BENDING_STIFFNESS] = {"force × length²", "kNm2, kip-in2", 1, 2, 0, 0},
    [FS_IS_DEGREES] = {"angle", "deg, rad", 0, 0, 0, 0},
    [FS_IS_RADIANS] = {"rotation", "rad, mrad, deg", 0, 0, 0, 0},
    [FS_IS_TEMPERATURE] = {"temperature change", "K, °C, °F", 0, 0, 0, 1},
    [FS_IS_EXPANSION] = {"strain per degree", "1/K, 1e-6/°F", 0, 0, 0, -1},
    [FS_IS_MASS] = {"mass", "kg, t, lb", 1, -1, 2, 0},
    [FS_IS_DENSITY] = {"mass per volume", "kg/m3, t/m3, lb/ft3", 1, -4, 2, 0},
    [FS_IS_UNIT_WEIGHT] = {"force per volume", "kN/m3, pcf", 1, -3, 0, 0},
    [FS_IS_ACCELERATION] = {"acceleration", "m/s2, ft/s2, g", 0, 1, -2, 0},
    [FS_IS_RATIO] = {"ratio", "%, ‰, µε, mm/m", 0, 0, 0, 0},
};
/* clang-format on */

const fs_dimension *fs_dimension_of(fs_content content)
{
    return &dimensions[content];
}

double fs_size_in_system(fs_unit_system system, fs_content content)
{
    return pow(system.force, dimensions[content].force) * pow(system.length, dimensions[content].length);
}

typedef struct {
    char text[96];
} plain_text;

static int superscript_digit(unsigned code)
{
    static const unsigned digits[] = {0x2070, 0xB9,   0xB2,   0xB3,   0x2074,
                                      0x2075, 0x2076, 0x2077, 0x2078, 0x2079};
    for (int digit = 0; digit < 10; digit++)
        if (digits[digit] == code)
            return digit;
    return -1;
}

static const char *plain_spelling(unsigned code)
{
    switch (code) {
    case 0xB7:   /* · */
    case 0xD7:   /* × */
    case 0x2219: /* ∙ */
    case 0x22C5: /* ⋅ */
        return "*";
    case 0xB0: /* ° */
    case 0xBA: /* º */
        return "deg";
    case 0x2103:
        return "degC";
    case 0x2109:
        return "degF";
    case 0xB5:  /* µ */
    case 0x3BC: /* μ */
        return "u";
    case 0x3B5:
        return "strain";
    case 0x2030:
        return "permille";
    case 0x207B:
        return "^-";
    default:
        return "?";
    }
}

/* "[kN·m⁻²]" becomes "kN*m^-2". */
static plain_text in_ascii(const char *text)
{
    char spelled[sizeof(plain_text)] = "";
    bool raised = false;
    for (unsigned code; (code = fs_next_character(&text));) {
        int digit = superscript_digit(code);
        if (digit >= 0)
            fs_append(spelled, sizeof spelled, "%s%d", raised ? "" : "^", digit);
        else if (code >= 0x80)
            fs_append(spelled, sizeof spelled, "%s", plain_spelling(code));
        else if (!strchr("[]()", (int)code))
            fs_append(spelled, sizeof spelled, "%c", (int)code);
        raised = digit >= 0 || code == 0x207B;
    }
    plain_text plain;
    fs_tidy(spelled, plain.text, sizeof plain.text);
    return plain;
}

static bool is_letter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* The longest symbol that the text begins with, in any case. A small m is milli, so mN is never MN. */
static const known_unit *unit_at(const char *text, meaning tried)
{
    if (strncmp(text, "mN", 2) == 0 || strncmp(text, "mPa", 3) == 0 || strncmp(text, "mg", 2) == 0)
        return NULL;
    const known_unit *longest = NULL;
    for (const known_unit *unit = units; unit < units + FS_COUNT(units); unit++) {
        size_t same = 0;
        while (unit->symbol[same] && is_letter(text[same]) &&
               (text[same] | 0x20) == (unit->symbol[same] | 0x20))
            same++;
        bool meant = unit->meaning == ONLY_MEANING || unit->meaning == tried;
        if (meant && !unit->symbol[same] && (!longest || same > strlen(longest->symbol)))
            longest = unit;
    }
    return longest;
}

/* "^-2", "-2" or "2"; 1 if there is none. */
static int read_power(const char **text)
{
    const char *c = *text + (**text == '^');
    int sign = *c == '-' ? -1 : 1;
    c += sign < 0;
    if (!is_digit(*c))
        return 1;
    int power = *c++ - '0';
    if (is_digit(*c))
        power = 10 * power + *c++ - '0';
    *text = c;
    return sign * power;
}

/* A power of ten in front: "1", "1e6", "x10^-6", "1000". */
static double read_scale(const char **text)
{
    const char *c = *text + strspn(*text, "*x ");
    if (*c != '1')
        return 1;
    if (c[1] == '0' && (c[2] == '^' || c[2] == '-')) {
        *text = c + 2;
        return pow(10, read_power(text));
    }
    if ((c[1] | 0x20) == 'e' && (is_digit(c[2]) || c[2] == '-')) {
        *text = c + 2;
        return pow(10, read_power(text));
    }
    size_t zeros = strspn(c + 1, "0");
    *text = c + 1 + zeros;
    return pow(10, (double)zeros);
}

static bool is_metric(const known_unit *unit)
{
    fs_key key = fs_key_of(unit->symbol);
    bool is_gravity = unit->power[TIME] < 0;
    return (unit->power[FORCE] || unit->power[LENGTH]) && !is_gravity &&
           !fs_key_among(
               &key,
               "lbf|kip|kips|k|lb|lbs|lbm|slug|in|inch|inches|ft|foot|feet|plf|klf|psi|ksi|psf|ksf|pcf");
}

/* Everything after a slash divides. */
static bool parse(const char *text, meaning tried, fs_unit *result, int power[BASES])
{
    *result = (fs_unit){.size = read_scale(&text)};
    for (int side = 1; *text;) {
        if (strchr("/*. ", *text) || (*text == '-' && !is_digit(text[1]))) {
            side = *text++ == '/' ? -1 : side;
            continue;
        }
        const known_unit *unit = unit_at(text, tried);
        if (!unit)
            return false;
        text += strlen(unit->symbol);
        int times = side * read_power(&text);
        result->size *= pow(unit->size, times);
        result->fahrenheit |= unit->power[TEMPERATURE] && unit->size != 1;
        result->metric |= is_metric(unit);
        for (int base = 0; base < BASES; base++)
            power[base] += times * unit->power[base];
    }
    return result->size > 1e-40 && result->size < 1e40;
}

static bool suits(const int power[BASES], fs_content content)
{
    const fs_dimension *wanted = &dimensions[content];
    bool is_angle = content == FS_IS_DEGREES || content == FS_IS_RADIANS;
    bool angle_suits = power[ANGLE] == is_angle || (content == FS_IS_ROTARY_STIFFNESS && power[ANGLE] == -1);
    return angle_suits && power[FORCE] == wanted->force && power[LENGTH] == wanted->length &&
           power[TIME] == wanted->time && power[TEMPERATURE] == wanted->temperature;
}

/* The size of a unit that only a ratio has; else 0. */
static double size_of_ratio(const char *text)
{
    fs_key key = fs_key_of(text);
    if (fs_key_among(&key, "%|percent"))
        return 1e-2;
    if (fs_key_among(&key, "permille|permil|promille|promile"))
        return 1e-3;
    return fs_key_among(&key, "ustrain|ue|microstrain|um/m|ppm") ? 1e-6 : 0;
}

fs_unit_fit fs_read_unit(const char *text, fs_content content, fs_unit *unit)
{
    plain_text plain = in_ascii(text);
    if (fs_is_blank(plain.text))
        return FS_NO_UNIT;
    if (content == FS_IS_RATIO && size_of_ratio(plain.text) > 0) {
        *unit = (fs_unit){.size = size_of_ratio(plain.text)};
        return FS_RIGHT_UNIT;
    }
    for (meaning tried = FIRST_MEANING; tried <= SECOND_MEANING; tried++) {
        int power[BASES] = {0};
        if (!parse(plain.text, tried, unit, power))
            return FS_UNKNOWN_UNIT;
        if (suits(power, content))
            return FS_RIGHT_UNIT;
    }
    return FS_WRONG_UNIT;
}

const char *fs_plain_unit(const char *text, fs_content content, double *size)
{
    fs_unit typed;
    if (fs_read_unit(text, content, &typed) != FS_RIGHT_UNIT)
        return NULL;
    for (const known_unit *unit = units; unit < units + FS_COUNT(units); unit++)
        if (suits(unit->power, content) && unit->size == typed.size) {
            *size = unit->size;
            return unit->symbol;
        }
    return NULL;
}
