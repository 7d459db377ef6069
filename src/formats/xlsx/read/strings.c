/* Text in XLSX: the table of shared strings, rich text and escapes. */
#include "formats/xlsx/read/xlsx.h"

#include <stdlib.h>

enum { ESCAPE_LENGTH = 7, REPLACEMENT_CHARACTER = 0xFFFD };

/* The UTF-16 unit that _xHHHH_ stands for, or -1. */
static long escaped_unit(const char *text)
{
    if (text[0] != '_' || text[1] != 'x' || strspn(text + 2, "0123456789abcdefABCDEF") != 4 || text[6] != '_')
        return -1;
    return strtol(text + 2, NULL, 16);
}

static char *put_utf8(char *out, long code)
{
    static const unsigned char lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(lead[following] | (code >> (6 * following)));
    while (following-- > 0)
        *out++ = (char)(0x80 | ((code >> (6 * following)) & 0x3F));
    return out;
}

/* In place, as no character is longer than its escape. Returns the new length. */
static size_t decode_escapes(char *text)
{
    char *out = text;
    for (const char *in = text; *in;) {
        long code = escaped_unit(in);
        if (code < 0) {
            *out++ = *in++;
            continue;
        }
        in += ESCAPE_LENGTH;
        long low = code >= 0xD800 && code < 0xDC00 ? escaped_unit(in) : -1;
        if (low >= 0xDC00 && low < 0xE000) {
            code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
            in += ESCAPE_LENGTH;
        }
        bool no_character = code == 0 || (code >= 0xD800 && code < 0xE000);
        out = put_utf8(out, no_character ? REPLACEMENT_CHARACTER : code);
    }
    return (size_t)(out - text);
}

fs_value xlsx_keep_string(book_reader *reader, text_buffer *buffer)
{
    bool has_escapes = strstr(buffer_text(buffer), "_x") != NULL;
    size_t length = has_escapes ? decode_escapes(buffer->text) : (size_t)buffer->length;
    return reader_keep_text(reader, buffer->text, length);
}

/* A phonetic guide (rPh) has a `t` too, and is skipped with everything else. */
int xlsx_string_state(int parent, const xml_element *element)
{
    if (parent != IN_STRING_TEXT && xml_is(element, NS_SHEET, "t"))
        return IN_STRING_TEXT;
    return parent == IN_STRING && xml_is(element, NS_SHEET, "r") ? IN_STRING_RUN : XML_SKIP;
}

enum { IN_TABLE = XLSX_FIRST_STATE };

typedef struct {
    xlsx_workbook *workbook;
    text_buffer buffer;
} string_table;

static int start(void *context, int parent, const xml_element *element)
{
    (void)context;
    if (parent == XML_ROOT)
        return IN_TABLE;
    if (parent == IN_TABLE)
        return xml_is(element, NS_SHEET, "si") ? IN_STRING : XML_SKIP;
    return xlsx_string_state(parent, element);
}

static void add_text(void *context, int state, const char *text, size_t length)
{
    string_table *table = context;
    if (state == IN_STRING_TEXT)
        buffer_append(table->workbook->reader, &table->buffer, text, length);
}

static void end(void *context, int state)
{
    string_table *table = context;
    xlsx_workbook *workbook = table->workbook;
    if (state != IN_STRING || !reader_spend_cell(workbook->reader))
        return;
    fs_value string = xlsx_keep_string(workbook->reader, &table->buffer);
    table->buffer.length = 0;
    bool room = FS_RESERVE(workbook->strings, workbook->string_capacity, workbook->string_count + 1);
    if (reader_allocated(workbook->reader, room))
        workbook->strings[workbook->string_count++] = string.kind == FS_TEXT ? string.text : NULL;
}

void xlsx_read_strings(xlsx_workbook *workbook, const char *part)
{
    static const xml_grammar grammar = {NS_SHEET, "sst", start, add_text, end};
    string_table table = {.workbook = workbook};
    xml_parse(workbook->package, part, &grammar, &table);
    free(table.buffer.text);
}
