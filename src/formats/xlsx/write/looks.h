/* How cells look: a style and a number format, turned into libxlsxwriter's formats as they are needed. */
#ifndef FORMATS_XLSX_LOOKS_H
#define FORMATS_XLSX_LOOKS_H

#include "report/page.h"

#include <xlsxwriter.h>

/* The styles of tables follow those of pages. */
enum {
    STYLE_HEADER = FS_STYLES,
    STYLE_NUMBER_HEADER,
    STYLE_INPUT_HEADER,
    STYLE_CENTRED,
    STYLE_LEFT,
    STYLE_RESULT,
    STYLES
};

enum { INPUT_COLOUR = 0x3F6B52, RESULT_COLOUR = 0x1F3F66 };

typedef enum {
    DIGITS_GENERAL,
    DIGITS_ENGINEERING,      /* 39.171E-06 */
    DIGITS_ENGINEERING_TENS, /* 39.1713E-06 */
    DIGITS_ENGINEERING_ONES, /* 4.42930E-06 */
    DIGITS_SCIENTIFIC,       /* 3.6E+10 */
    DIGITS_COMPUTED_ZERO,    /* hides the round-off that a spreadsheet leaves when it recalculates */
    DIGITS_DATE,
    DIGITS_PERCENT,          /* 50% */
    DIGITS_PERCENT_DECIMALS, /* 12.5% */
    DIGITS_FIXED,            /* plus the number of decimals */
    DIGITS_FORMATS = DIGITS_FIXED + 9
} xlsx_digits;

typedef struct {
    int style;
    xlsx_digits digits;
    bool wraps;
} xlsx_look;

typedef struct {
    lxw_workbook *book;
    lxw_format *formats[STYLES][DIGITS_FORMATS][2];
} xlsx_looks;

/* NULL when out of memory. */
lxw_format *look_format(xlsx_looks *looks, xlsx_look look);

/* For numbers up to `largest`, of which that one is to show `significant` digits. */
xlsx_digits digits_for_range(double largest, int significant);
/* For a computed number that stands alone: six digits. */
xlsx_digits digits_for_number(double value);
/* For a typed number, which shows all that was typed. */
xlsx_digits digits_for_input(double value);
/* For a fraction that shows as a percentage. */
xlsx_digits digits_for_percentage(double value);

/* Roughly, in characters. */
int shown_width(fs_value value, xlsx_digits digits);

#endif
