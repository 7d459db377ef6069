#include "base/text.h"

#include "base/utf8.h"

#include <stdio.h>
#include <string.h>

static void drop_broken_character(char *text, size_t length)
{
    size_t lead = length;
    while (lead > 0 && fs_utf8_continues(text[lead - 1]))
        lead--;
    if (lead == 0)
        return;
    lead--;
    if (lead + (size_t)fs_utf8_width(text[lead]) > length)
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

void fs_append_item(char *buffer, size_t size, const char *format, ...)
{
    if (buffer[0])
        fs_append(buffer, size, ", ");
    va_list arguments;
    va_start(arguments, format);
    fs_vappend(buffer, size, format, arguments);
    va_end(arguments);
}

void fs_name_list_add(fs_name_list *list, const char *name)
{
    if (list->count++ < list->most)
        fs_append(list->text, list->size, "%s%s", list->count > 1 ? ", " : "", name);
}

const char *fs_name_list_finish(fs_name_list *list)
{
    if (list->count > list->most)
        fs_append(list->text, list->size, " and %d more", list->count - list->most);
    return list->text;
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
