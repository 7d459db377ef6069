/* RFC 4180, with any of four separators and any line ending. */
#include "formats/csv/csv_folder.h"

#include "formats/common/literals.h"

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
    if (strncasecmp(line, "sep=", 4) != 0 || (unsigned char)line[4] > 127 || strchr("\"\r\n ", line[4]))
        return '\0';
    *text = past_line_ending(line + strcspn(line, "\r\n"));
    return line[4];
}

typedef struct {
    int fields, filled; /* `filled` counts up to the last field that is not empty */
    bool has_number;
    bool may_be_split; /* digits alone follow a whole number, as in 2,5 */
} record_shape;

/* Moves `text` past the record. */
static record_shape scan_record(const char **text)
{
    record_shape shape = {0};
    for (bool more = true, after_whole = false; more; shape.fields++) {
        field found = scan_field(*text, ',');
        const char *digits = found.start + strspn(found.start, " +-");
        const char *end = digits + strspn(digits, "0123456789");
        bool is_whole = !found.quoted && end > digits && end == found.end;
        shape.may_be_split |= after_whole && is_whole && digits == found.start;
        after_whole = is_whole;
        shape.has_number |= end > digits && (end == found.end || *end == '.');
        if (found.end > found.start)
            shape.filled = shape.fields + 1;
        more = *found.next == ',';
        *text = more ? found.next + 1 : past_line_ending(found.next);
    }
    return shape;
}

/* An unquoted decimal comma splits a number in two and shifts the rest of its record. A surplus that is empty
 * may be mere padding, unless other records do without it. */
static void refuse_split_decimals(book_reader *reader, const char *text, const fs_sheet *sheet)
{
    int header_width = 0;
    bool is_certain = false;
    fs_place suspect = FS_NOWHERE;
    for (int row = 0; *text && row < FS_SHEET_ROWS && !(is_certain && suspect.sheet); row++) {
        record_shape shape = scan_record(&text);
        if (!shape.has_number) {
            header_width = shape.fields > header_width ? shape.fields : header_width;
        } else if (header_width > 1 && shape.fields > header_width && shape.may_be_split) {
            if (!suspect.sheet || shape.filled > header_width)
                suspect = (fs_place){sheet->name, row, header_width};
            is_certain |= shape.filled > header_width;
        } else {
            is_certain |= shape.fields == header_width;
        }
    }
    if (is_certain && suspect.sheet)
        reader_refuse(reader, suspect,
                      "this row has more fields than the header, as when a decimal comma splits a number in "
                      "two; write 2.5 or \"2,5\", or give the column a heading");
}

char csv_read_fields(book_reader *reader, const char *text, fs_sheet *sheet)
{
    char separator = take_declared_separator(&text);
    if (!separator)
        separator = find_separator(text);
    if (separator == ',')
        refuse_split_decimals(reader, text, sheet);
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
