#include "formats/xlsx/write/xml_text.h"

#include <stdbool.h>
#include <string.h>

/* The bytes of the character beyond ASCII that starts here, or 0 if it is not one that XML allows. */
static size_t character_length(const unsigned char *text)
{
    static const unsigned smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    size_t length = text[0] >= 0xF8 ? 0 : text[0] >= 0xF0 ? 4 : text[0] >= 0xE0 ? 3 : text[0] >= 0xC0 ? 2 : 0;
    unsigned code = text[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (text[i] & 0x3FU);
    }
    bool barred = (code >= 0xD800 && code <= 0xDFFF) || code == 0xFFFE || code == 0xFFFF || code > 0x10FFFF;
    return barred || code < smallest[length] ? 0 : length;
}

/* Text such as _x000D_ would be read as an escaped character. */
static bool looks_escaped(const char *text)
{
    return text[0] == '_' && text[1] == 'x' && strspn(text + 2, "0123456789abcdefABCDEF") == 4 &&
           text[6] == '_';
}

static void write_ascii(FILE *xml, const char *c)
{
    if (*c == '&')
        fputs("&amp;", xml);
    else if (*c == '<')
        fputs("&lt;", xml);
    else if (*c == '>')
        fputs("&gt;", xml);
    else if ((*c < ' ' && *c != '\n' && *c != '\t') || looks_escaped(c))
        fprintf(xml, "_x%04X_", *c);
    else
        putc(*c, xml);
}

void write_xml_text(FILE *xml, const char *text)
{
    while (*text) {
        size_t bytes = 0;
        if ((unsigned char)*text < 0x80)
            write_ascii(xml, text);
        else if ((bytes = character_length((const unsigned char *)text)))
            fwrite(text, 1, bytes, xml);
        else
            fputs("\xEF\xBF\xBD", xml);
        text += bytes ? bytes : 1;
    }
}
