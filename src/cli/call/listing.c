#include "call/listing.h"

#include <string.h>

enum { LINE_WIDTH = 79, TERM_WIDTH = 24 };

void print_wrapped(FILE *stream, const char *text, int indent)
{
    for (int column = indent; *text; text += strspn(text, " ")) {
        int length = (int)strcspn(text, " ");
        if (column > indent && column + 1 + length > LINE_WIDTH)
            column = fprintf(stream, "\n%*s", indent, "") - 1;
        column += fprintf(stream, "%s%.*s", column > indent ? " " : "", length, text);
        text += length;
    }
    putc('\n', stream);
}

void print_entry(FILE *stream, const char *term, const char *meaning)
{
    fprintf(stream, "  %-*s ", TERM_WIDTH - 3, term);
    print_wrapped(stream, meaning, TERM_WIDTH);
}
