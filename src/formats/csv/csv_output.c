#include "formats/csv/csv_output.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

/* A sign begins a formula only if an operator or a call follows: -z, +1 and -A1.2 can run nothing. */
static bool looks_like_formula(const char *text)
{
    text += strspn(text, " \t\r\n");
    if (text[0] == '=' || text[0] == '@')
        return true;
    if (text[0] != '+' && text[0] != '-')
        return false;
    if (fs_id_value(text).kind == FS_NUMBER)
        return false;
    for (const unsigned char *c = (const unsigned char *)text + 1; *c; c++)
        if (*c < 0x80 && !isalnum(*c) && !strchr("._ ", *c))
            return true;
    return false;
}

static void write_text(FILE *stream, const char *text)
{
    bool quoted = strpbrk(text, ",;\"\t\r\n") != NULL;
    if (quoted)
        putc('"', stream);
    if (looks_like_formula(text))
        putc('\'', stream);
    for (; *text; text++) {
        if (*text == '"')
            putc('"', stream);
        putc(*text, stream);
    }
    if (quoted)
        putc('"', stream);
}

void csv_write_value(FILE *stream, fs_value value)
{
    if (value.kind == FS_TEXT || value.kind == FS_ERROR_VALUE)
        write_text(stream, value.text);
    else if (value.kind == FS_NUMBER || value.kind == FS_BOOLEAN || value.kind == FS_DATE)
        fputs(fs_format_number(value.number).text, stream);
}

static fs_status write_row(void *context, const fs_value *values, int count)
{
    FILE *stream = context;
    for (int i = 0; i < count; i++) {
        csv_write_value(stream, values[i]);
        putc(i + 1 < count ? ',' : '\n', stream);
    }
    return ferror(stream) ? FS_CANNOT_WRITE : FS_OK;
}

static fs_status write_header(void *context, const fs_heading *headings, int count)
{
    fs_value values[FS_MAX_COLUMNS];
    for (int i = 0; i < count; i++)
        values[i] = fs_text(headings[i].text);
    return write_row(context, values, count);
}

fs_sink csv_sink(FILE *stream)
{
    return (fs_sink){write_header, write_row, stream};
}

fs_sink csv_file_sink(FILE *stream)
{
    fputs("\xEF\xBB\xBF", stream);
    return csv_sink(stream);
}

void csv_write_page(FILE *stream, const fs_page *page)
{
    int row = 0, column = 0;
    for (int i = 0; i < page->count; i++) {
        for (; row < page->cells[i].row; row++) {
            putc('\n', stream);
            column = 0;
        }
        for (; column < page->cells[i].column; column++)
            putc(',', stream);
        csv_write_value(stream, page->cells[i].value);
    }
    putc('\n', stream);
}
