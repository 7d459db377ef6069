#include "formats/common/words.h"

#include "base/utf8.h"

#include <math.h>

int text_width(const char *text)
{
    return fs_utf8_length(text);
}

int utf16_length(const char *text)
{
    int length = text_width(text);
    for (; *text; text++)
        length += fs_utf8_width(*text) == 4;
    return length;
}

fs_number_text brief_number(double value)
{
    fs_number_text out;
    snprintf(out.text, sizeof out.text, fabs(value) >= 1e4 && fabs(value) < 1e8 ? "%.0f" : "%.5g",
             value + 0.0);
    return out;
}

void print_plainly(FILE *stream, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        putc((unsigned char)text[i] < ' ' || text[i] == 0x7F ? ' ' : text[i], stream);
}
