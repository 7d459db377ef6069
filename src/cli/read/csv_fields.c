/* RFC 4180, with any of four separators and any line ending. */
#include "read/csv.h"

#include "read/literals.h"

#include <stdlib.h>
#include <string.h>

#define SEPARATORS "\t;|," /* of equal fits the first wins */

enum { SAMPLE_BYTES = 1 << 16 };

typedef struct {
    const char *start, *end; /* inside the quotes, if there are any */
    const char *next;        /* the separator, line ending or zero after the field */
    bool quoted, well_formed;
} field;

static field scan_field(const char *text, char separator)
{
    const char endings[] = {separator, '\r', '\n', '\0'};
    const char *quote = text + strspn(text, " ");
    if (*quote != '"') {
        const char *end = text + strcspn(text, endings);
        return (field){text, end, end, .well_formed = true};
    }
    const char *end = strchrnul(quote + 1, '"');
    while (end[0] == '"' && end[1] == '"')
        end = strchrnul(end + 2, '"');
    const char *next = *end ? end + 1 + strspn(end + 1, " ") : end;
    return (field){quote + 1, end, next, .quoted = true, .well_formed = *end && strchr(endings, *next)};
}

/* Whether it looks like one value, not like the pieces of several. A comma before a digit may be decimal. */
static bool is_one_value(field found)
{
    for (const char *c = found.start; c < found.end && !found.quoted; c++)
        if (strchr(SEPARATORS "\"", *c) && !(*c == ',' && c[1] >= '0' && c[1] <= '9'))
            return false;
    return found.well_formed;
}

/* Counts the separators that stand between two values. One before a space may be a title's punctuation, and
 * counts for less. */
static int separator_fit(const char *text, char separator)
{
    int fit = 0;
    bool after_value = false;
    for (const char *c = text; *c && c - text < SAMPLE_BYTES;) {
        field found = scan_field(c, separator);
        bool is_value = is_one_value(found);
        if (after_value && is_value)
            fit += *c == ' ' ? 1 : 4;
        after_value = is_value && *found.next == separator;
        c = found.next + (*found.next != '\0');
    }
    return fit;
}

static char find_separator(const char *text)
{
    char best = ',';
    int best_fit = 0;
    for (const char *candidate = SEPARATORS; *candidate; candidate++) {
        int fit = separator_fit(text, *candidate);
        if (fit > best_fit) {
            best = *candidate;
            best_fit = fit;
        }
    }
    return best;
}

static const char *past_line_ending(const char *text)
{
    /* A program that translates line endings twice leaves CR CR LF. */
    if (strncmp(text, "\r\r\n", 3) == 0)
        return text + 3;
    return text + (strncmp(text, "\r\n", 2) == 0 ? 2 : *text != '\0');
}

static void unquote(book_reader *reader, field found, text_buffer *buffer)
{
    buffer->length = 0;
    for (const char *piece = found.start; piece < found.end && reader->status == FS_OK;) {
        const char *quote = found.quoted ? memchr(piece, '"', (size_t)(found.end - piece)) : NULL;
        const char *end = quote ? quote + 1 : found.end;
        buffer_append(reader, buffer, piece, (size_t)(end - piece));
        piece = quote ? quote + 2 : end;
    }
}

static bool is_error_value(const char *text)
{
    static const char *const errors[] = {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"};
    for (int i = 0; text[0] == '#' && i < FS_COUNT(errors); i++)
        if (strcmp(text, errors[i]) == 0)
            return true;
    return false;
}

static fs_value field_value(book_reader *reader, text_buffer *buffer)
{
    const char *text = buffer_text(buffer);
    const char *digits = text + (text[0] == '-');
    int whole = digits[0] == '0' && digits[1] ? -1 : parse_count(digits); /* 007 is a name */
    if (whole >= 0)
        return fs_number(digits > text ? -whole : whole);
    fs_value value = reader_keep_text(reader, text, (size_t)buffer->length);
    if (value.kind == FS_TEXT && is_error_value(text))
        value.kind = FS_ERROR_VALUE;
    return value;
}

/* Excel's first line "sep=;" names the separator and is no row. Zero if there is none. */
static char take_declared_separator(const char **text)
{
    const char *line = *text + (**text == '"');
    if (strncasecmp(line, "sep=", 4) != 0 || !line[4] || strchr("\"\r\n ", line[4]))
        return '\0';
    *text = past_line_ending(line + strcspn(line, "\r\n"));
    return line[4];
}

char csv_read_fields(book_reader *reader, const char *text, fs_sheet *sheet)
{
    char separator = take_declared_separator(&text);
    if (!separator)
        separator = find_separator(text);
    text_buffer buffer = {0};
    for (int64_t row = 0, column = 0; *text && reader->status == FS_OK;) {
        field found = scan_field(text, separator);
        if (!found.well_formed) {
            bool on_sheet = row < FS_SHEET_ROWS && column < FS_SHEET_COLUMNS;
            reader_refuse(reader,
                          on_sheet ? (fs_place){sheet->name, (int)row, (int)column} : sheet_place(sheet),
                          "a quotation mark opens this field but does not close it at its end; mend the "
                          "quotes, or copy the file again if it is cut short");
            break;
        }
        unquote(reader, found, &buffer);
        reader_add_cell(reader, sheet, row, column, field_value(reader, &buffer));
        bool ends_record = *found.next != separator;
        row += ends_record;
        column = ends_record ? 0 : column + 1;
        text = ends_record ? past_line_ending(found.next) : found.next + 1;
    }
    free(buffer.text);
    return separator;
}
