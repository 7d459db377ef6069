#include "formats/xlsx/write/sheet.h"

#include "base/text.h"
#include "formats/common/escape.h"
#include "formats/common/words.h"
#include "formats/xlsx/write/workarounds.h"

#include <assert.h>
#include <math.h>
#include <string.h>

enum { LONGEST_TEXT = 32767 }; /* in UTF-16 units */

static void put_markup(xlsx_sheet *sheet, const char *xml)
{
    scratch_write(&sheet->rows, xml, strlen(xml));
}

static void put_count(xlsx_sheet *sheet, int count)
{
    char digits[12];
    fs_put_digits((unsigned)count, digits);
    put_markup(sheet, digits);
}

static void put_text(xlsx_sheet *sheet, const char *text)
{
    while (*text) {
        escaped_character next = escape_next(&text, ESCAPE_CELL);
        scratch_write(&sheet->rows, next.text, next.length);
    }
}

void sheet_check_rows(xlsx_sheet *sheet)
{
    if (sheet->rows.error)
        writer_fail_in_temporary_folder(sheet->writer, sheet->rows.error);
}

void sheet_end_row(xlsx_sheet *sheet)
{
    if (sheet->row >= 0)
        put_markup(sheet, "</row>");
    sheet->row = -1;
    sheet_check_rows(sheet);
}

void sheet_begin_row(xlsx_sheet *sheet, int row, double height)
{
    assert(row > sheet->row);
    sheet_end_row(sheet);
    put_markup(sheet, "<row r=\"");
    put_count(sheet, row + 1);
    if (height > 0) {
        put_markup(sheet, "\" ht=\"");
        put_markup(sheet, fs_format_number(height).text);
        put_markup(sheet, "\" customHeight=\"1");
    }
    put_markup(sheet, "\">");
    sheet->row = row;
}

static void widen_used_range(xlsx_sheet *sheet, int row, int column)
{
    if (!sheet->has_cells)
        sheet->first_row = row;
    if (!sheet->has_cells || column < sheet->first_column)
        sheet->first_column = column;
    if (column > sheet->last_column)
        sheet->last_column = column;
    sheet->last_row = row;
    sheet->has_cells = true;
}

sheet_range sheet_used_range(const xlsx_sheet *sheet)
{
    sheet_range range;
    snprintf(range.text, sizeof range.text, "%s:%s",
             fs_address_of(sheet->first_row, sheet->first_column).text,
             fs_address_of(sheet->last_row, sheet->last_column).text);
    return range;
}

static const char *end_of_tag(fs_value_kind kind, bool computed)
{
    switch (kind) {
    case FS_TEXT:
        return computed ? "\" t=\"str\">" : "\" t=\"inlineStr\">";
    case FS_BOOLEAN:
        return "\" t=\"b\">";
    case FS_ERROR_VALUE:
        return "\" t=\"e\">";
    default:
        return "\">";
    }
}

/* The format has only these errors; Calc has more, such as Err:502. */
static const char *nearest_error(const char *text)
{
    static const char *const known[] = {"#NULL!", "#DIV/0!", "#REF!", "#NAME?", "#NUM!", "#N/A"};
    for (int i = 0; i < FS_COUNT(known); i++)
        if (strcmp(text, known[i]) == 0)
            return known[i];
    return "#VALUE!";
}

static void put_value(xlsx_sheet *sheet, fs_value value, bool computed)
{
    if (value.kind == FS_EMPTY || value.kind == FS_UNCOMPUTED)
        return;
    bool is_inline = value.kind == FS_TEXT && !computed;
    put_markup(sheet, is_inline ? "<is><t xml:space=\"preserve\">" : "<v>");
    if (value.kind == FS_TEXT)
        put_text(sheet, value.text);
    else if (value.kind == FS_ERROR_VALUE)
        put_markup(sheet, nearest_error(value.text));
    else
        put_markup(sheet, fs_format_number(value.number).text);
    put_markup(sheet, is_inline ? "</t></is>" : "</v>");
}

static bool can_hold(xlsx_sheet *sheet, int row, int column, fs_value value)
{
    const char *fault = NULL;
    if (row >= FS_SHEET_ROWS || column >= FS_SHEET_COLUMNS)
        fault = "this lies past the end of a sheet; make the table smaller, or use --print";
    else if ((value.kind == FS_NUMBER || value.kind == FS_DATE) && !isfinite(value.number))
        fault = "a value is too large to hold; check the model's magnitudes and units";
    else if (value.kind == FS_TEXT && utf16_length(value.text) > LONGEST_TEXT)
        fault = "a cell holds at most 32767 characters; shorten the text, or use --print";
    if (!fault)
        return true;
    fs_error(sheet->writer->output.log, ((fs_place){sheet->name, row, column}), "%s", fault);
    writer_fail(sheet->writer, FS_BAD_INPUT);
    return false;
}

void sheet_put(xlsx_sheet *sheet, int row, int column, fs_value value, const char *formula, xlsx_look look)
{
    if (sheet->writer->status != FS_OK || !can_hold(sheet, row, column, value))
        return;
    if (value.kind == FS_NUMBER && value.percent)
        look.digits = digits_for_percentage(value.number);
    lxw_format *format = look_format(&sheet->writer->looks, look);
    if (!format) {
        writer_fail(sheet->writer, FS_NO_MEMORY);
        return;
    }
    if (row != sheet->row)
        sheet_begin_row(sheet, row, 0);
    widen_used_range(sheet, row, column);

    put_markup(sheet, "<c r=\"");
    put_markup(sheet, fs_address_of(row, column).text);
    put_markup(sheet, "\" s=\"");
    put_count(sheet, style_number(format));
    put_markup(sheet, end_of_tag(value.kind, formula != NULL));
    if (formula) {
        put_markup(sheet, "<f>");
        put_text(sheet, formula + 1);
        put_markup(sheet, "</f>");
    }
    put_value(sheet, value, formula != NULL);
    put_markup(sheet, "</c>");
}

void sheet_put_fitted(xlsx_sheet *sheet, int row, int column, fs_value value, xlsx_look look)
{
    sheet_put(sheet, row, column, value, NULL, look);
    if (sheet->writer->status != FS_OK || column >= FITTED_COLUMNS)
        return;
    int width = shown_width(value, look.digits);
    if (width > sheet->widths[column])
        sheet->widths[column] = width;
}

static const char *escaped_comment(fs_arena *arena, const char *text)
{
    size_t length = 0;
    for (const char *rest = text; *rest;)
        length += escape_next(&rest, ESCAPE_COMMENT).length;
    char *escaped = fs_arena_alloc(arena, length + 1, 1);
    for (char *end = escaped; escaped && *text;) {
        escaped_character next = escape_next(&text, ESCAPE_COMMENT);
        memcpy(end, next.text, next.length);
        end += next.length;
    }
    return escaped;
}

void sheet_comment(xlsx_sheet *sheet, int row, int column, const char *text)
{
    enum { BOX_WIDTH = 300, CHARACTERS_A_LINE = 42, LINE_HEIGHT = 16 };
    int lines = 2 + shown_width(fs_text(text), DIGITS_GENERAL) / CHARACTERS_A_LINE;
    for (const char *c = text; *c; c++)
        lines += *c == '\n';
    lxw_comment_options box = {.width = BOX_WIDTH, .height = (uint16_t)(lines * LINE_HEIGHT), .font_size = 9};
    const char *escaped = escaped_comment(&sheet->writer->arena, text);
    if (!escaped)
        writer_fail(sheet->writer, FS_NO_MEMORY);
    if (sheet->writer->status == FS_OK)
        writer_expect(sheet->writer, worksheet_write_comment_opt(sheet->library, row, column, escaped, &box));
}

void sheet_fit_columns(xlsx_sheet *sheet, int margin, lxw_format *format)
{
    enum { NARROWEST = 9, WIDEST = 70 };
    double total = 0;
    for (int column = 0; column < FITTED_COLUMNS; column++) {
        if (sheet->widths[column] == 0)
            continue;
        double width = fmin(fmax(sheet->widths[column] + margin, NARROWEST), WIDEST);
        writer_expect(sheet->writer, worksheet_set_column(sheet->library, column, column, width, format));
        total += width;
    }
    set_up_printing(sheet->library, total > PORTRAIT_WIDTH);
    worksheet_gridlines(sheet->library, LXW_SHOW_ALL_GRIDLINES);
}

void set_up_printing(lxw_worksheet *sheet, bool landscape)
{
    enum { A4 = 9 };
    worksheet_set_paper(sheet, A4);
    if (landscape)
        worksheet_set_landscape(sheet);
    worksheet_set_margins(sheet, 0.6, 0.5, 0.6, 0.7);
    worksheet_fit_to_pages(sheet, 1, 0);
    worksheet_set_footer(sheet, "&L&8&A&R&8&P / &N");
}
