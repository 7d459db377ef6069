#include "commands/templates.h"

#include "base/text.h"
#include "call/listing.h"

#include <stdlib.h>
#include <string.h>

const cli_template *template_find(const char *name)
{
    for (int i = 0; i < cli_template_count; i++)
        if (fs_same_name(cli_templates[i].name, name))
            return &cli_templates[i];
    return NULL;
}

cli_description template_description(const cli_template *template)
{
    const char *text = template->source + strspn(template->source, "# ");
    cli_description out = {""};
    fs_append(out.text, sizeof out.text, "%.*s", (int)strcspn(text, "\n"), text);
    return out;
}

void print_templates(FILE *stream)
{
    fputs("\nTemplates:\n", stream);
    for (int i = 0; i < cli_template_count; i++)
        print_entry(stream, cli_templates[i].name, template_description(&cli_templates[i]).text);
}

/* Ends the text at the separator, and leaves *rest after that, or NULL if there is none. */
static char *take_until(char **rest, char separator)
{
    char *piece = *rest, *end = strchr(piece, separator);
    *rest = end ? end + 1 : NULL;
    if (end)
        *end = '\0';
    return piece;
}

static char *trimmed(char *text)
{
    text += strspn(text, " \t");
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t\r", text[length - 1]))
        text[--length] = '\0';
    return text;
}

static fs_value value_of(const char *text)
{
    if (!text[0])
        return fs_empty();
    char *end;
    double number = strtod(text, &end);
    return !*end && !text[strspn(text, "0123456789+-.eE")] ? fs_number(number) : fs_text(text);
}

static bool read_row(char *line, fs_sheet *sheet, int row)
{
    for (int column = 0; line; column++)
        if (!fs_sheet_add(sheet, row, column, value_of(trimmed(take_until(&line, '|')))))
            return false;
    return true;
}

bool template_read(const cli_template *template, fs_book *book)
{
    char *rest = fs_arena_text(&book->arena, template->source, strlen(template->source));
    bool sound = rest != NULL;
    fs_sheet *sheet = NULL;
    for (int row = 0; sound && rest;) {
        char *line = trimmed(take_until(&rest, '\n'));
        if (line[0] == '[') {
            line[strcspn(line, "]")] = '\0';
            sheet = fs_book_add_sheet(book, line + 1);
            sound = sheet != NULL;
            row = 0;
        } else if (sheet && line[0] && line[0] != '#') {
            sound = read_row(line, sheet, row++);
        }
    }
    return sound;
}
