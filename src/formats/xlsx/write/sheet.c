#include "formats/xlsx/write/sheet.h"

#include "base/text.h"
#include "formats/xlsx/write/scratch.h"
#include "formats/xlsx/write/xml_text.h"

#include <math.h>

enum { LONGEST_TEXT = 32767 };

void sheet_begin_row(xlsx_sheet *sheet, int row, double height)
{
    if (scratch_failed())
        writer_fail(sheet->writer, FS_CANNOT_WRITE);
    if (sheet->row >= 0)
        fputs("</row>", sheet->rows);
    fprintf(sheet->rows, "<row r=\"%d\"", row + 1);
    if (height > 0)
        fprintf(sheet->rows, " ht=\"%g\" customHeight=\"1\"", height);
    putc('>', sheet->rows);
    sheet->row = row;
}

static void widen_dimensions(lxw_worksheet *library, lxw_row_t row, lxw_col_t column)
{
    library->dim_rowmin = row < library->dim_rowmin ? row : library->dim_rowmin;
    library->dim_rowmax = row > library->dim_rowmax ? row : library->dim_rowmax;
    library->dim_colmin = column < library->dim_colmin ? column : library->dim_colmin;
    library->dim_colmax = column > library->dim_colmax ? column : library->dim_colmax;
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

static void write_value(FILE *xml, fs_value value, bool computed)
{
    if (value.kind == FS_TEXT || value.kind == FS_ERROR_VALUE) {
        bool is_inline = value.kind == FS_TEXT && !computed;
        fputs(is_inline ? "<is><t xml:space=\"preserve\">" : "<v>", xml);
        write_xml_text(xml, value.text);
        fputs(is_inline ? "</t></is>" : "</v>", xml);
    } else if (value.kind != FS_EMPTY && value.kind != FS_UNCOMPUTED) {
        fputs("<v>", xml);
        fputs(fs_format_number(value.number).text, xml);
        fputs("</v>", xml);
    }
}

static bool can_hold(xlsx_sheet *sheet, int row, int column, fs_value value)
{
    const char *fault = NULL;
    if (row >= FS_SHEET_ROWS || column >= FS_SHEET_COLUMNS)
        fault = "this lies past the end of a sheet; make the table smaller, or use --print";
    else if ((value.kind == FS_NUMBER || value.kind == FS_DATE) && !isfinite(value.number))
        fault = "a value is too large to hold; check the model's magnitudes and units";
    else if (value.kind == FS_TEXT && shown_width(value, DIGITS_GENERAL) > LONGEST_TEXT)
        fault = "a cell holds at most 32767 characters; shorten the text, or use --print";
    if (!fault)
        return true;
    fs_error(sheet->writer->output.log, ((fs_place){sheet->library->name, row, column}), "%s", fault);
    writer_fail(sheet->writer, FS_BAD_INPUT);
    return false;
}

void sheet_put(xlsx_sheet *sheet, int row, int column, fs_value value, const char *formula, xlsx_look look)
{
    if (sheet->writer->status != FS_OK || !can_hold(sheet, row, column, value))
        return;
    lxw_format *format = look_format(&sheet->writer->looks, look);
    if (!format) {
        writer_fail(sheet->writer, FS_NO_MEMORY);
        return;
    }
    if (row != sheet->row)
        sheet_begin_row(sheet, row, 0);
    widen_dimensions(sheet->library, row, column);

    fputs("<c r=\"", sheet->rows);
    fputs(fs_address_of(row, column).text, sheet->rows);
    fputs("\" s=\"", sheet->rows);
    fputs(fs_format_number(lxw_format_get_xf_index(format)).text, sheet->rows);
    fputs(end_of_tag(value.kind, formula != NULL), sheet->rows);
    if (formula) {
        fputs("<f>", sheet->rows);
        write_xml_text(sheet->rows, formula + 1);
        fputs("</f>", sheet->rows);
    }
    write_value(sheet->rows, value, formula != NULL);
    fputs("</c>", sheet->rows);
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

void sheet_comment(xlsx_sheet *sheet, int row, int column, const char *text)
{
    enum { BOX_WIDTH = 300, CHARACTERS_A_LINE = 42, LINE_HEIGHT = 16 };
    int lines = 2 + shown_width(fs_text(text), DIGITS_GENERAL) / CHARACTERS_A_LINE;
    for (const char *c = text; *c; c++)
        lines += *c == '\n';
    lxw_comment_options box = {.width = BOX_WIDTH, .height = (uint16_t)(lines * LINE_HEIGHT), .font_size = 9};
    if (sheet->writer->status == FS_OK)
        writer_expect(sheet->writer, worksheet_write_comment_opt(sheet->library, row, column, text, &box));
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

/* This is the state in which the library's constant-memory mode leaves a sheet. */
void sheet_hand_over(xlsx_sheet *sheet)
{
    if (sheet->row < 0)
        return;
    fputs("</row>", sheet->rows);
    sheet->library->optimize = LXW_TRUE;
    sheet->library->optimize_tmpfile = sheet->rows;
}
