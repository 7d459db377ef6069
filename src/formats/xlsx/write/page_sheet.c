/* A page -> a sheet. */
#include "formats/common/words.h"
#include "formats/xlsx/write/sheet.h"
#include "formats/xlsx/write/workarounds.h"
#include "formats/xlsx/write/writer.h"

#include <math.h>

static xlsx_look look_of(const fs_page_cell *cell)
{
    xlsx_look look = {.style = cell->style};
    if (cell->value.kind == FS_DATE)
        look.digits = DIGITS_DATE;
    else if (cell->value.kind == FS_NUMBER && cell->formula && cell->value.number == 0)
        look.digits = DIGITS_COMPUTED_ZERO;
    else if (cell->value.kind == FS_NUMBER && isfinite(cell->value.number))
        look.digits = digits_for_number(cell->value.number);
    return look;
}

/* In points; 0 for the usual. Calc does not heighten a row for larger type when it loads a file. */
static double height_of(fs_style style)
{
    return style == FS_STYLE_TITLE ? 26 : style == FS_STYLE_SECTION ? 18 : 0;
}

static double width_of(const fs_page *page, int column)
{
    enum { USUAL_WIDTH = 13 };
    double width = page->widths[column < FS_PAGE_WIDTHS ? column : FS_PAGE_WIDTHS - 1];
    return width > 0 ? width : USUAL_WIDTH;
}

/* How many lines a sentence takes across its columns. */
static int lines_of(const fs_page *page, const fs_page_cell *cell)
{
    double width = 0;
    for (int i = 0; i < cell->span; i++)
        width += width_of(page, cell->column + i);
    return cell->span > 1 && cell->value.kind == FS_TEXT ? (int)ceil(text_width(cell->value.text) / width)
                                                         : 1;
}

/* No spreadsheet heightens a row for merged cells. */
static void put_paragraph(xlsx_sheet *sheet, const fs_page_cell *cell, int lines)
{
    enum { LINE_HEIGHT = 15, MOST_HEIGHT = 409 };
    xlsx_look look = {.style = cell->style, .wraps = true};
    sheet_begin_row(sheet, cell->row, fmin(lines * fmax(height_of(cell->style), LINE_HEIGHT), MOST_HEIGHT));
    sheet_put(sheet, cell->row, cell->column, cell->value, NULL, look);
    if (may_call_library(sheet->writer))
        writer_expect(sheet->writer, worksheet_merge_range(sheet->library, cell->row, cell->column, cell->row,
                                                           cell->column + cell->span - 1, "", NULL));
}

static void put_cell(xlsx_sheet *sheet, const fs_page_cell *cell)
{
    if (cell->row != sheet->row)
        sheet_begin_row(sheet, cell->row, height_of(cell->style));
    sheet_put(sheet, cell->row, cell->column, cell->value, cell->formula, look_of(cell));
}

static void set_columns(xlsx_sheet *sheet, const fs_page *page, int column_count)
{
    double total = 0;
    for (int column = 0; column < column_count; column++) {
        double width = width_of(page, column);
        writer_expect(sheet->writer, worksheet_set_column(sheet->library, column, column, width, NULL));
        total += width;
    }
    set_up_printing(sheet->library, total > PORTRAIT_WIDTH);
}

void write_page(xlsx_sheet *sheet, const fs_page *page)
{
    if (!sheet)
        return;
    int column_count = 0;
    for (int i = 0; i < page->count && sheet->writer->status == FS_OK; i++) {
        const fs_page_cell *cell = &page->cells[i];
        if (i > 0 && cell->row == cell[-1].row && cell->column == cell[-1].column)
            continue; /* Excel takes a repeated cell for a damaged file */
        int lines = lines_of(page, cell);
        if (lines > 1)
            put_paragraph(sheet, cell, lines);
        else
            put_cell(sheet, cell);
        if (cell->comment)
            sheet_comment(sheet, cell->row, cell->column, cell->comment);
        if (cell->column >= column_count)
            column_count = cell->column + 1;
    }
    if (sheet->writer->status != FS_OK)
        return;
    set_columns(sheet, page, column_count);
    worksheet_gridlines(sheet->library, LXW_HIDE_ALL_GRIDLINES);
}
