#include "formats/common/escape.h"

#include "diagram/paper/lettering.h"

void write_escaped(FILE *xml, const char *text)
{
    while (*text) {
        int unprintable = fs_unprintable_length(text);
        if (unprintable)
            putc(' ', xml);
        else if (*text == '<' || *text == '>' || *text == '&' || *text == '"')
            fprintf(xml, "&#%d;", *text);
        else
            putc(*text, xml);
        text += unprintable ? unprintable : 1;
    }
}
