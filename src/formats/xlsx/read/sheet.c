/* The cells of one XLSX worksheet. */
#include "formats/xlsx/read/xlsx.h"

#include "formats/common/literals.h"
#include "formats/common/merges.h"

#include <stdlib.h>

enum { IN_WORKSHEET = XLSX_FIRST_STATE, IN_DATA, IN_ROW, IN_CELL, IN_VALUE, IN_MERGES };
enum { DAYS_BEFORE_1904 = 1462 };

typedef enum { NUMBER, SHARED_STRING, INLINE_STRING, FORMULA_STRING, BOOLEAN, ERROR, ISO_DATE } cell_type;

typedef struct {
    cell_type type;
    number_look look;
    bool has_formula, has_value, has_inline_string;
} cell_markup;

typedef struct {
    xlsx_workbook *workbook;
    book_reader *reader;
    fs_sheet *sheet;
    int64_t row, column;
    cell_markup cell;
    text_buffer buffer;
    merge_list merges;
    fs_place first_formula; /* of those with a stored value; no sheet if there is none */
    bool has_nonzero_formula;
} worksheet;

/* Returns the end of an address such as C7, or NULL. */
static const char *parse_address(const char *text, int64_t *row, int64_t *column)
{
    int letters = 0, digits = 0;
    for (text += *text == '$'; (*text | 0x20) >= 'a' && (*text | 0x20) <= 'z' && letters < 1 << 20; text++)
        letters = 26 * letters + (*text | 0x20) - 'a' + 1;
    for (text += *text == '$'; *text >= '0' && *text <= '9' && digits < 1 << 26; text++)
        digits = 10 * digits + *text - '0';
    *row = digits - 1;
    *column = letters - 1;
    return letters > 0 && digits > 0 ? text : NULL;
}

static void start_row(worksheet *in, const xml_element *element)
{
    const char *number = xml_attribute(element, NS_NONE, "r");
    in->row = number ? parse_count(number) - 1 : in->row + 1;
    in->column = -1;
    if (in->row < 0)
        reader_damaged(in->reader, sheet_place(in->sheet), "a row has no valid number");
}

static cell_type type_of(worksheet *in, const char *code)
{
    static const char *const codes[] = {"n", "s", "inlineStr", "str", "b", "e", "d"};
    if (!code || !*code)
        return NUMBER;
    for (int type = 0; type < FS_COUNT(codes); type++)
        if (strcmp(code, codes[type]) == 0)
            return (cell_type)type;
    reader_damaged(in->reader, sheet_place(in->sheet), "a cell has an unknown type");
    return NUMBER;
}

static void start_cell(worksheet *in, const xml_element *element)
{
    const char *address = xml_attribute(element, NS_NONE, "r");
    const char *rest = address ? parse_address(address, &in->row, &in->column) : "";
    if (!address)
        in->column++;
    if (!rest || *rest)
        reader_damaged(in->reader, sheet_place(in->sheet), "a cell has no valid address");

    const char *style_text = xml_attribute(element, NS_NONE, "s");
    int style = style_text ? parse_count(style_text) : 0;
    in->cell = (cell_markup){
        .type = type_of(in, xml_attribute(element, NS_NONE, "t")),
        .look = style >= 0 && style < in->workbook->style_count ? in->workbook->looks[style] : AS_NUMBER,
    };
    in->buffer.length = 0;
}

static int start_in_cell(worksheet *in, const xml_element *element)
{
    if (xml_is(element, NS_SHEET, "v") && !in->cell.has_inline_string) {
        in->cell.has_value = true;
        in->buffer.length = 0;
        return IN_VALUE;
    }
    if (xml_is(element, NS_SHEET, "is")) {
        in->cell.type = INLINE_STRING;
        in->cell.has_value = in->cell.has_inline_string = true;
        in->buffer.length = 0;
        return IN_STRING;
    }
    in->cell.has_formula |= xml_is(element, NS_SHEET, "f");
    return XML_SKIP;
}

static void add_merge(worksheet *in, const char *range)
{
    int64_t top, left, bottom, right;
    const char *colon = range ? parse_address(range, &top, &left) : NULL;
    if (colon && *colon == ':' && parse_address(colon + 1, &bottom, &right))
        merges_add(in->reader, &in->merges, (fs_cell_range){(int)top, (int)left, (int)bottom, (int)right});
}

static int start(void *context, int parent, const xml_element *element)
{
    worksheet *in = context;
    switch (parent) {
    case XML_ROOT:
        return IN_WORKSHEET;
    case IN_WORKSHEET:
        if (xml_is(element, NS_SHEET, "sheetData"))
            return IN_DATA;
        return xml_is(element, NS_SHEET, "mergeCells") ? IN_MERGES : XML_SKIP;
    case IN_DATA:
        if (!xml_is(element, NS_SHEET, "row"))
            return XML_SKIP;
        start_row(in, element);
        return IN_ROW;
    case IN_ROW:
        if (!xml_is(element, NS_SHEET, "c"))
            return XML_SKIP;
        start_cell(in, element);
        return IN_CELL;
    case IN_CELL:
        return start_in_cell(in, element);
    case IN_MERGES:
        add_merge(in, xml_attribute(element, NS_NONE, "ref"));
        return XML_SKIP;
    case IN_VALUE:
        return XML_SKIP;
    default:
        return xlsx_string_state(parent, element);
    }
}

static void add_text(void *context, int state, const char *text, size_t length)
{
    worksheet *in = context;
    if (state == IN_VALUE || state == IN_STRING_TEXT)
        buffer_append(in->reader, &in->buffer, text, length);
}

static fs_value shared_string(worksheet *in, const char *text)
{
    double index;
    if (!parse_number(text, &index) || index < 0 || index >= in->workbook->string_count) {
        reader_damaged(in->reader, sheet_place(in->sheet), "a cell's text is missing");
        return fs_empty();
    }
    const char *string = in->workbook->strings[(int)index];
    return string ? fs_text(string) : fs_empty();
}

static fs_value number_or_date(const worksheet *in, double number)
{
    if (in->cell.look != AS_DATE)
        return (fs_value){.kind = FS_NUMBER, .percent = in->cell.look == AS_PERCENTAGE, .number = number};
    bool has_day = number >= 1;
    double offset = in->workbook->dates_from_1904 && has_day ? DAYS_BEFORE_1904 : 0;
    return (fs_value){.kind = FS_DATE, .number = number + offset};
}

/* What does not read as its type stays text, for the model's reader to judge. */
static fs_value cell_value(worksheet *in)
{
    cell_type type = in->cell.type;
    const char *text = buffer_text(&in->buffer);
    bool is_string = type == FORMULA_STRING || type == INLINE_STRING;
    bool stored = is_string ? in->cell.has_value : text[strspn(text, " \t\r\n")] != '\0';
    if (!stored)
        return (fs_value){.kind = in->cell.has_formula ? FS_UNCOMPUTED : FS_EMPTY};

    double number;
    if (type == NUMBER && parse_number(text, &number))
        return number_or_date(in, number);
    if (type == SHARED_STRING)
        return shared_string(in, text);
    if (type == BOOLEAN)
        return (fs_value){.kind = FS_BOOLEAN, .number = parse_flag(text)};
    if (type == ISO_DATE && parse_date(text, &number))
        return (fs_value){.kind = FS_DATE, .number = number};
    fs_value value = xlsx_keep_string(in->reader, &in->buffer);
    if (type == ERROR && value.kind == FS_TEXT)
        value.kind = FS_ERROR_VALUE;
    return value;
}

static void end(void *context, int state)
{
    worksheet *in = context;
    if (state != IN_CELL)
        return;
    fs_value value = cell_value(in);
    reader_add_cell(in->reader, in->sheet, in->row, in->column, value);
    if (!in->cell.has_formula || value.kind == FS_UNCOMPUTED || value.kind == FS_EMPTY)
        return;
    if (!in->first_formula.sheet)
        in->first_formula = (fs_place){in->sheet->name, (int)in->row, (int)in->column};
    in->has_nonzero_formula |= value.kind != FS_NUMBER || value.number != 0;
}

static void warn_of_stale_formulas(const worksheet *in)
{
    if (!in->first_formula.sheet || in->reader->status != FS_OK)
        return;
    if (in->workbook->asks_recalculation && !in->has_nonzero_formula)
        reader_caution(in->reader, in->first_formula,
                       "every formula on this sheet is stored with the value 0, as programs that cannot "
                       "calculate leave them; recalculate the workbook in a spreadsheet program and save it");
    else if (in->workbook->saved_unrecalculated)
        reader_caution(in->reader, in->first_formula,
                       "the workbook is calculated manually, so its formulas' values may be out of date; "
                       "recalculate it and save it");
}

void xlsx_read_sheet(xlsx_workbook *workbook, const char *part, fs_sheet *sheet)
{
    static const xml_grammar grammar = {NS_SHEET, "worksheet", start, add_text, end};
    worksheet in = {.workbook = workbook, .reader = workbook->reader, .sheet = sheet, .row = -1};
    reader_enter_sheet(in.reader, sheet);
    xml_parse(workbook->package, part, &grammar, &in);
    reader_finish_sheet(in.reader, sheet);
    merges_apply(in.reader, &in.merges, sheet);
    warn_of_stale_formulas(&in);
    reader_leave_sheet(in.reader);
    free(in.buffer.text);
}
