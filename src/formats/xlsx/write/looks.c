#include "formats/xlsx/write/looks.h"

#include "formats/common/words.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    double size; /* 0 for the usual */
    bool bold, italic, boxed;
    lxw_color_t ink, fill;
    uint8_t align, indent;
} style;

enum { BUTTON_INDENT = 2 }; /* clears a heading's filter button */

static const style styles[STYLES] = {
    [FS_STYLE_PLAIN] = {.align = LXW_ALIGN_LEFT},
    [FS_STYLE_TITLE] = {.size = 16, .bold = true, .ink = RESULT_COLOUR},
    [FS_STYLE_SECTION] = {.size = 12, .bold = true, .ink = RESULT_COLOUR},
    [FS_STYLE_HEADING] = {.bold = true, .boxed = true, .fill = 0xEDEFF2, .align = LXW_ALIGN_CENTER},
    [FS_STYLE_LABEL] = {.bold = true, .ink = 0x404040, .align = LXW_ALIGN_LEFT},
    [FS_STYLE_REMARK] = {.italic = true, .ink = 0x595959},
    [FS_STYLE_ALERT] = {.bold = true, .ink = 0xB3261E},
    [FS_STYLE_ENTRY] = {.boxed = true, .align = LXW_ALIGN_RIGHT},
    [FS_STYLE_WORD] = {.boxed = true, .align = LXW_ALIGN_CENTER},
    [FS_STYLE_SHADED] = {.boxed = true, .fill = 0xDCE8F6, .align = LXW_ALIGN_RIGHT},
    [FS_STYLE_RIGHT] = {.boxed = true, .ink = 0x14532D, .fill = 0xCDEBD3},
    [FS_STYLE_FOLLOWS] = {.boxed = true, .ink = 0x6B4E00, .fill = 0xFFEFB3},
    [FS_STYLE_WRONG] = {.bold = true, .boxed = true, .ink = 0x9C0006, .fill = 0xFFC7CE},
    [STYLE_HEADER] = {.bold = true, .ink = 0xFFFFFF, .fill = RESULT_COLOUR, .align = LXW_ALIGN_CENTER},
    [STYLE_INPUT_HEADER] = {.bold = true, .ink = 0xFFFFFF, .fill = INPUT_COLOUR, .align = LXW_ALIGN_CENTER},
    [STYLE_NUMBER_HEADER] = {.bold = true,
                             .ink = 0xFFFFFF,
                             .fill = RESULT_COLOUR,
                             .align = LXW_ALIGN_RIGHT,
                             .indent = BUTTON_INDENT},
    [STYLE_CENTRED] = {.align = LXW_ALIGN_CENTER},
    [STYLE_LEFT] = {.align = LXW_ALIGN_LEFT},
    [STYLE_RESULT] = {.align = LXW_ALIGN_RIGHT},
};

static void set_style(lxw_format *format, const style *s)
{
    if (s->size > 0)
        format_set_font_size(format, s->size);
    if (s->bold)
        format_set_bold(format);
    if (s->italic)
        format_set_italic(format);
    if (s->ink)
        format_set_font_color(format, s->ink);
    if (s->fill)
        format_set_bg_color(format, s->fill);
    if (s->align)
        format_set_align(format, s->align);
    if (s->indent)
        format_set_indent(format, s->indent);
    if (s->boxed) {
        format_set_border(format, LXW_BORDER_THIN);
        format_set_border_color(format, 0xC4C9D0);
    }
}

static void set_digits(lxw_format *format, xlsx_digits digits)
{
    static const char *const named[DIGITS_FIXED] = {
        [DIGITS_ENGINEERING] = "##0.000E+00;-##0.000E+00;0",
        [DIGITS_ENGINEERING_TENS] = "##0.0000E+00;-##0.0000E+00;0",
        [DIGITS_ENGINEERING_ONES] = "##0.00000E+00;-##0.00000E+00;0",
        [DIGITS_SCIENTIFIC] = "0.0##E+00",
        [DIGITS_COMPUTED_ZERO] = "0.0########;-0.0########;0",
        [DIGITS_DATE] = "yyyy-mm-dd",
        [DIGITS_PERCENT] = "0%",
        [DIGITS_PERCENT_DECIMALS] = "0.0#####%",
    };
    if (digits >= DIGITS_FIXED) {
        int decimals = (int)digits - DIGITS_FIXED;
        char code[32];
        snprintf(code, sizeof code, "#,##0%.*s", decimals ? decimals + 1 : 0, ".00000000");
        format_set_num_format(format, code);
    } else if (named[digits]) {
        format_set_num_format(format, named[digits]);
    }
}

lxw_format *look_format(xlsx_looks *looks, xlsx_look look)
{
    lxw_format **format = &looks->formats[look.style][look.digits][look.wraps];
    if (!*format && (*format = workbook_add_format(looks->book))) {
        set_style(*format, &styles[look.style]);
        set_digits(*format, look.digits);
        if (look.wraps) {
            format_set_text_wrap(*format);
            format_set_align(*format, LXW_ALIGN_VERTICAL_TOP);
        }
    }
    return *format;
}

/* The digits before the point: 3 for 123.4, -1 for 0.012. */
static int whole_digits(double size)
{
    return (int)floor(log10(size) + 1e-9) + 1;
}

static bool has_few_digits(double value, int digits)
{
    double scaled = fabs(value) * pow(10, digits - whole_digits(fabs(value)));
    return fabs(scaled - round(scaled)) < 1e-6;
}

xlsx_digits digits_for_range(double largest, int significant)
{
    if (largest == 0)
        return DIGITS_GENERAL;
    if (largest < 1e-2 || largest >= 1e9)
        return DIGITS_ENGINEERING;
    int decimals = significant - whole_digits(largest);
    return DIGITS_FIXED + (decimals > 0 ? decimals : 0);
}

xlsx_digits digits_for_number(double value)
{
    double size = fabs(value);
    if (size >= 1e-3 && size < 1e3 && has_few_digits(value, 6))
        return DIGITS_GENERAL;
    if (size >= 1e3 && size < 1e6 && fabs(size - round(size)) < 1e-9 * size)
        return DIGITS_FIXED;
    if (size == 0 || (size >= 1e-2 && size < 1e6))
        return digits_for_range(size, 6);
    static const xlsx_digits by_mantissa[] = {DIGITS_ENGINEERING, DIGITS_ENGINEERING_ONES,
                                              DIGITS_ENGINEERING_TENS};
    return by_mantissa[(whole_digits(size) % 3 + 3) % 3];
}

xlsx_digits digits_for_input(double value)
{
    double size = fabs(value);
    bool far_from_one = size >= 1e8 || (size > 0 && size < 1e-4);
    return far_from_one && has_few_digits(value, 4) ? DIGITS_SCIENTIFIC : DIGITS_GENERAL;
}

xlsx_digits digits_for_percentage(double value)
{
    return fabs(100 * value - round(100 * value)) < 1e-9 ? DIGITS_PERCENT : DIGITS_PERCENT_DECIMALS;
}

int shown_width(fs_value value, xlsx_digits digits)
{
    if (value.kind == FS_TEXT || value.kind == FS_ERROR_VALUE)
        return text_width(value.text);
    if (value.kind == FS_EMPTY || value.kind == FS_UNCOMPUTED)
        return 0;
    int whole = fabs(value.number) < 1 ? 1 : whole_digits(fabs(value.number));
    if (digits >= DIGITS_FIXED)
        return 2 + whole + (whole - 1) / 3 + (int)digits - DIGITS_FIXED;
    if (digits == DIGITS_GENERAL && whole < 16)
        return whole + (value.number == round(value.number) ? 1 : 7);
    return 12;
}
