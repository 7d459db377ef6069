#include "formats/ods/ods.h"

#include "formats/common/literals.h"
#include "formats/common/merges.h"
#include "formats/common/xml.h"

#include <stdlib.h>

enum { IN_DOCUMENT = XML_FIRST_STATE, IN_SPREADSHEET, IN_TABLE, IN_ROW_GROUP, IN_ROW, IN_CELL, IN_TEXT };

typedef struct {
    int repeats;
    fs_value value; /* where the attributes give it; otherwise the paragraphs do */
    bool is_error, has_formula, has_type, has_paragraph;
} cell_markup;

typedef struct {
    book_reader *reader;
    bool is_spreadsheet;
    fs_sheet *sheet; /* NULL while its cells are passed over */
    bool is_spare;
    int64_t row, column;
    int row_repeats, row_start; /* the index of the row's first cell */
    cell_markup cell;
    text_buffer buffer;
    merge_list merges;
} document;

static int count_of(document *in, const xml_element *element, xml_namespace space, const char *name)
{
    const char *text = xml_attribute(element, space, name);
    int count = text ? parse_count(text) : 1;
    if (count < 0)
        reader_damaged(in->reader, sheet_place(in->sheet), "a count of rows, cells or spaces is not valid");
    return count;
}

static int start_table(document *in, const xml_element *element)
{
    const char *name = xml_attribute(element, NS_TABLE, "name");
    in->sheet = reader_add_sheet(in->reader, name ? name : "");
    in->is_spare = in->sheet && reader_is_spare(in->reader, in->sheet);
    in->row = 0;
    return in->sheet ? IN_TABLE : XML_SKIP;
}

static int start_in_table(document *in, const xml_element *element)
{
    if (xml_is(element, NS_TABLE, "table-row")) {
        in->row_repeats = count_of(in, element, NS_TABLE, "number-rows-repeated");
        in->row_start = in->sheet->count;
        in->column = 0;
        return IN_ROW;
    }
    bool is_group = xml_is(element, NS_TABLE, "table-row-group") || xml_is(element, NS_TABLE, "table-rows") ||
                    xml_is(element, NS_TABLE, "table-header-rows");
    return is_group ? IN_ROW_GROUP : XML_SKIP;
}

static bool parse_boolean(const char *text, double *number)
{
    *number = parse_flag(text);
    return true;
}

/* The paragraphs of a number show it rounded, so they never stand in for its value. */
static fs_value stored_value(document *in, const xml_element *element, const char *type)
{
    static const struct {
        const char *type, *attribute;
        fs_value_kind kind;
        bool (*parse)(const char *text, double *number);
    } types[] = {
        {"float", "value", FS_NUMBER, parse_number},
        {"percentage", "value", FS_NUMBER, parse_number},
        {"currency", "value", FS_NUMBER, parse_number},
        {"date", "date-value", FS_DATE, parse_date},
        {"time", "time-value", FS_DATE, parse_date},
        {"boolean", "boolean-value", FS_BOOLEAN, parse_boolean},
    };
    for (int i = 0; i < FS_COUNT(types); i++) {
        if (strcmp(type, types[i].type) != 0)
            continue;
        const char *text = xml_attribute(element, NS_OFFICE, types[i].attribute);
        fs_value value = {.kind = types[i].kind, .percent = strcmp(type, "percentage") == 0};
        if (text && types[i].parse(text, &value.number))
            return value;
        if (!text && in->cell.has_formula)
            return (fs_value){.kind = FS_UNCOMPUTED};
        return (fs_value){.kind = FS_ERROR_VALUE, .text = "#VALUE!"};
    }
    const char *text = xml_attribute(element, NS_OFFICE, "string-value");
    return text ? reader_keep_text(in->reader, text, strlen(text)) : fs_empty();
}

static void note_merge(document *in, const xml_element *element)
{
    int rows = count_of(in, element, NS_TABLE, "number-rows-spanned");
    int columns = count_of(in, element, NS_TABLE, "number-columns-spanned");
    if (in->row + rows <= FS_SHEET_ROWS && in->column + columns <= FS_SHEET_COLUMNS)
        merges_add(in->reader, &in->merges,
                   (fs_cell_range){(int)in->row, (int)in->column, (int)in->row + rows - 1,
                                   (int)in->column + columns - 1});
}

static int start_cell(document *in, const xml_element *element)
{
    const char *type = xml_attribute(element, NS_OFFICE, "value-type");
    const char *calc_type = xml_attribute(element, NS_CALC, "value-type");
    in->cell = (cell_markup){
        .repeats = count_of(in, element, NS_TABLE, "number-columns-repeated"),
        .is_error = calc_type && strcmp(calc_type, "error") == 0,
        .has_formula = xml_attribute(element, NS_TABLE, "formula") != NULL,
        .has_type = type != NULL,
    };
    if (type && !in->cell.is_error)
        in->cell.value = stored_value(in, element, type);
    in->buffer.length = 0;
    note_merge(in, element);
    return IN_CELL;
}

/* Excel stores an error as the value 0, and names it only in the paragraph. */
static bool may_hide_error(fs_value value)
{
    bool is_numeric = value.kind == FS_NUMBER || value.kind == FS_DATE || value.kind == FS_BOOLEAN;
    return is_numeric && value.number == 0;
}

/* "#N/A" and "#WERT!", but not the "###" of a narrow column, nor a 0 shown as "#0". */
static bool names_an_error(const char *text)
{
    bool is_word = text[0] == '#' && ((text[1] >= 'A' && text[1] <= 'Z') || (unsigned char)text[1] >= 0x80);
    return is_word || strncmp(text, "Err:", 4) == 0;
}

/* Comments and drawings hold paragraphs too, and are skipped. */
static int start_paragraph(document *in, const xml_element *element)
{
    bool is_paragraph = xml_is(element, NS_TEXT, "p") || xml_is(element, NS_TEXT, "h");
    if (!is_paragraph || (in->cell.value.kind != FS_EMPTY && !may_hide_error(in->cell.value)))
        return XML_SKIP;
    if (in->cell.has_paragraph)
        buffer_append(in->reader, &in->buffer, "\n", 1);
    in->cell.has_paragraph = true;
    return IN_TEXT;
}

static int start_in_text(document *in, const xml_element *element)
{
    if (xml_is(element, NS_TEXT, "s")) {
        int spaces = count_of(in, element, NS_TEXT, "c");
        while (spaces-- > 0 && in->reader->status == FS_OK && reader_spend_bytes(in->reader, 1))
            buffer_append(in->reader, &in->buffer, " ", 1);
    } else if (xml_is(element, NS_TEXT, "tab")) {
        buffer_append(in->reader, &in->buffer, "\t", 1);
    } else if (xml_is(element, NS_TEXT, "line-break")) {
        buffer_append(in->reader, &in->buffer, "\n", 1);
    }
    return element->space == NS_TEXT && strcmp(element->name, "ruby-text") != 0 ? IN_TEXT : XML_SKIP;
}

static int start_element(document *in, int parent, const xml_element *element)
{
    switch (parent) {
    case XML_ROOT:
        return IN_DOCUMENT;
    case IN_DOCUMENT:
        if (xml_is(element, NS_OFFICE, "body"))
            return IN_DOCUMENT;
        return xml_is(element, NS_OFFICE, "spreadsheet") ? IN_SPREADSHEET : XML_SKIP;
    case IN_SPREADSHEET:
        return xml_is(element, NS_TABLE, "table") ? start_table(in, element) : XML_SKIP;
    case IN_ROW:
        if (xml_is(element, NS_TABLE, "table-cell") || xml_is(element, NS_TABLE, "covered-table-cell"))
            return start_cell(in, element);
        return XML_SKIP;
    case IN_CELL:
        return start_paragraph(in, element);
    case IN_TEXT:
        return start_in_text(in, element);
    default:
        return start_in_table(in, element);
    }
}

/* Calc stores a formula that gives "" with no type, but with an empty paragraph. */
static fs_value cell_value(document *in)
{
    const cell_markup *cell = &in->cell;
    bool is_error =
        cell->is_error || (may_hide_error(cell->value) && names_an_error(buffer_text(&in->buffer)));
    if (cell->value.kind != FS_EMPTY && !is_error)
        return cell->value;
    if (cell->has_formula && !cell->has_type && !cell->has_paragraph)
        return (fs_value){.kind = FS_UNCOMPUTED};
    fs_value value = reader_keep_text(in->reader, in->buffer.text, (size_t)in->buffer.length);
    if (is_error)
        return (fs_value){.kind = FS_ERROR_VALUE, .text = value.kind == FS_TEXT ? value.text : "#VALUE!"};
    return value;
}

static void end_cell(document *in)
{
    fs_value value = cell_value(in);
    for (int i = 0; value.kind != FS_EMPTY && i < in->cell.repeats && in->reader->status == FS_OK; i++)
        reader_add_cell(in->reader, in->sheet, in->row, in->column + i, value);
    in->column += in->cell.repeats;
}

static void end_row(document *in)
{
    book_reader *reader = in->reader;
    int filled = in->sheet->count - in->row_start;
    if (filled > 0 && reader_has_room(reader, (int64_t)filled * (in->row_repeats - 1)))
        for (int copy = 1; copy < in->row_repeats && reader->status == FS_OK; copy++)
            for (int i = 0; i < filled; i++) {
                fs_cell cell = in->sheet->cells[in->row_start + i];
                reader_add_cell(reader, in->sheet, in->row + copy, cell.column, cell.value);
            }
    in->row += in->row_repeats;
}

static void end_element(document *in, int state)
{
    if (state == IN_CELL) {
        end_cell(in);
    } else if (state == IN_ROW) {
        end_row(in);
    } else if (state == IN_TABLE) {
        reader_finish_sheet(in->reader, in->sheet);
        merges_apply(in->reader, &in->merges, in->sheet);
    } else if (state == IN_SPREADSHEET) {
        in->is_spreadsheet = true;
    }
}

/* All sheets are in one stream, which goes on after a spare one has been given up. So each call of the parser
 * enters and leaves the sheet. */
static bool enter(document *in, int state)
{
    if (state < IN_TABLE)
        return true;
    if (in->sheet && in->is_spare)
        reader_enter_sheet(in->reader, in->sheet);
    return in->sheet != NULL;
}

static void leave(document *in)
{
    if (reader_leave_sheet(in->reader))
        return;
    in->sheet = NULL;
    in->merges.count = 0;
}

static int start(void *context, int parent, const xml_element *element)
{
    if (!enter(context, parent))
        return XML_SKIP;
    int state = start_element(context, parent, element);
    leave(context);
    return state;
}

static void add_text(void *context, int state, const char *text, size_t length)
{
    document *in = context;
    if (state != IN_TEXT || !enter(in, state))
        return;
    buffer_append(in->reader, &in->buffer, text, length);
    leave(in);
}

static void end(void *context, int state)
{
    if (!enter(context, state))
        return;
    end_element(context, state);
    leave(context);
}

static int start_in_manifest(void *reader, int parent, const xml_element *element)
{
    (void)parent;
    if (xml_is(element, NS_MANIFEST, "encryption-data"))
        reader_refuse(reader, FS_NOWHERE, PASSWORD_REFUSAL);
    return XML_FIRST_STATE;
}

void read_ods(const archive *package)
{
    static const xml_grammar manifest = {NS_MANIFEST, "manifest", start_in_manifest, NULL, NULL};
    static const xml_grammar content = {NS_OFFICE, "document-content", start, add_text, end};
    if (archive_has(package, "meta-inf/manifest.xml"))
        xml_parse(package, "meta-inf/manifest.xml", &manifest, package->reader);

    document in = {.reader = package->reader};
    xml_parse(package, "content.xml", &content, &in);
    if (!in.is_spreadsheet)
        reader_refuse(in.reader, FS_NOWHERE,
                      "this is an OpenDocument file, but not a spreadsheet; name an .ods or .xlsx file");
    free(in.buffer.text);
    free(in.merges.ranges);
}
