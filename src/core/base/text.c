#include "base/text.h"

#include <stdio.h>
#include <string.h>

static void drop_broken_character(char *text, size_t length)
{
    size_t lead = length;
    while (lead > 0 && ((unsigned char)text[lead - 1] & 0xC0) == 0x80)
        lead--;
    if (lead == 0)
        return;
    unsigned char first = (unsigned char)text[--lead];
    size_t bytes = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1;
    if (lead + bytes > length)
        text[lead] = '\0';
}

void fs_vappend(char *buffer, size_t size, const char *format, va_list arguments)
{
    size_t used = strlen(buffer);
    int length = vsnprintf(buffer + used, size - used, format, arguments);
    if (length > 0 && (size_t)length >= size - used)
        drop_broken_character(buffer, size - 1);
}

void fs_append(char *buffer, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fs_vappend(buffer, size, format, arguments);
    va_end(arguments);
}

static char folded(char c)
{
    if (c == '-' || c == '_')
        return ' ';
    return c >= 'A' && c <= 'Z' ? (char)(c - 'A' + 'a') : c;
}

bool fs_same_name(const char *a, const char *b)
{
    for (; *a && folded(*a) == folded(*b); a++)
        b++;
    return *a == *b;
}
