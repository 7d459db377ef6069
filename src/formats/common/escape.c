#include "formats/common/escape.h"

#include "base/utf8.h"

#include <string.h>

/* Of a character beyond ASCII. */
static bool xml_allows(unsigned code)
{
    bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return !is_surrogate && code != 0xFFFE && code != 0xFFFF && code <= 0x10FFFF;
}

/* A spreadsheet would read text such as _x000D_ as an escaped character. */
static bool looks_escaped(const char *text)
{
    return text[0] == '_' && text[1] == 'x' && strspn(text + 2, "0123456789abcdefABCDEF") == 4 &&
           text[6] == '_';
}

#define SPELLED(literal) ((escaped_character){literal, sizeof(literal) - 1})

static escaped_character escape_ascii(const char *text, escape_style style)
{
    char c = *text;
    if (style != ESCAPE_COMMENT) {
        if (c == '&')
            return SPELLED("&amp;");
        if (c == '<')
            return SPELLED("&lt;");
        if (c == '>')
            return SPELLED("&gt;");
    }
    if (style == ESCAPE_PLAIN) {
        if (c == '"')
            return SPELLED("&quot;");
        if (c < ' ')
            return SPELLED(" ");
    } else if ((c < ' ' && c != '\n' && c != '\t') || looks_escaped(text)) {
        escaped_character code = {.length = 7};
        snprintf(code.text, sizeof code.text, "_x%04X_", (unsigned char)c);
        return code;
    }
    return (escaped_character){{c}, 1};
}

escaped_character escape_next(const char **text, escape_style style)
{
    if ((unsigned char)**text < 0x80)
        return escape_ascii((*text)++, style);
    unsigned code = fs_utf8_next(text);
    escaped_character out = {0};
    out.length =
        (size_t)(fs_utf8_put(out.text, xml_allows(code) ? code : FS_REPLACEMENT_CHARACTER) - out.text);
    return out;
}

void write_escaped(FILE *xml, const char *text)
{
    while (*text)
        fputs(escape_next(&text, ESCAPE_PLAIN).text, xml);
}
