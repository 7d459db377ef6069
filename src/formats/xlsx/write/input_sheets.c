/* The cells of a model -> sheets: the copies in a result workbook, and models to be edited. */
#include "base/text.h"
#include "formats/xlsx/write/guidance.h"
#include "formats/xlsx/write/sheet.h"

/* Where a sheet's values come from: as they were understood if there is an input, otherwise as they are. */
typedef struct {
    const fs_sheet *sheet;
    int header_row;
    const fs_input *input;
    int index;
    bool holds_several; /* tables, so that no header serves the whole sheet */
} source;

static bool is_prose_column(const source *from, int column)
{
    fs_value heading = fs_sheet_at(from->sheet, from->header_row, column);
    return heading.kind == FS_TEXT && fs_same_name(heading.text, "note");
}

static fs_cell_role role_of(const source *from, const fs_cell *cell)
{
    if (from->input)
        return fs_input_role_of(from->input, from->index, cell->row, cell->column);
    return cell->row == from->header_row ? FS_IN_HEADER : FS_IN_OTHER_VALUE;
}

static xlsx_look look_of(const source *from, const fs_cell *cell, fs_value value)
{
    fs_cell_role role = role_of(from, cell);
    if (role == FS_IN_TITLE)
        return (xlsx_look){.style = FS_STYLE_LABEL};
    if (role == FS_IN_HEADER)
        return (xlsx_look){.style = STYLE_INPUT_HEADER};
    if (value.kind == FS_NUMBER)
        return (xlsx_look){.style = STYLE_CENTRED, .digits = digits_for_input(value.number)};
    if (value.kind == FS_DATE)
        return (xlsx_look){.style = STYLE_CENTRED, .digits = DIGITS_DATE};
    bool is_prose = shown_width(value, DIGITS_GENERAL) > 40 || is_prose_column(from, cell->column);
    return (xlsx_look){.style = is_prose ? STYLE_LEFT : STYLE_CENTRED};
}

static void copy_cell(xlsx_sheet *sheet, const source *from, const fs_cell *cell)
{
    fs_value value = from->input ? fs_input_understood(from->input, from->index, cell) : cell->value;
    if (value.kind == FS_EMPTY || value.kind == FS_UNCOMPUTED)
        return;
    if (sheet->row != cell->row && role_of(from, cell) == FS_IN_HEADER)
        sheet_begin_row(sheet, cell->row, HEADER_HEIGHT);
    if (role_of(from, cell) == FS_IN_TITLE) /* a title may run over its neighbours */
        sheet_put(sheet, cell->row, cell->column, value, NULL, look_of(from, cell, value));
    else
        sheet_put_fitted(sheet, cell->row, cell->column, value, look_of(from, cell, value));
}

static xlsx_sheet *copy_sheet(xlsx_writer *writer, const source *from)
{
    enum { MOST_FROZEN_ROWS = 10 };
    xlsx_sheet *sheet = writer_add_sheet(writer, from->sheet->name);
    for (int i = 0; i < from->sheet->count && writer->status == FS_OK; i++)
        copy_cell(sheet, from, &from->sheet->cells[i]);
    if (writer->status != FS_OK)
        return NULL;
    sheet_fit_columns(sheet, 4, look_format(&writer->looks, (xlsx_look){.style = STYLE_CENTRED}));
    worksheet_set_tab_color(sheet->library, INPUT_COLOUR);
    if (from->holds_several)
        return sheet;
    if (from->header_row < MOST_FROZEN_ROWS)
        worksheet_freeze_panes(sheet->library, from->header_row + 1, 0);
    writer_expect(writer, worksheet_repeat_rows(sheet->library, from->header_row, from->header_row));
    return sheet;
}

void write_input_sheet(xlsx_writer *writer, const fs_input *input, int index)
{
    fs_input_sheet read = fs_input_sheet_at(input, index);
    copy_sheet(writer, &(source){read.sheet, read.header_row, input, index, read.holds_several});
}

void write_input_sheets(xlsx_writer *writer, const fs_input *input)
{
    for (int i = 0; i < fs_input_sheet_count(input); i++)
        write_input_sheet(writer, input, i);
}

void write_model_book(xlsx_writer *writer, const fs_book *book)
{
    for (int i = 0; i < book->count; i++) {
        const fs_sheet *cells = book->sheets[i];
        fs_table_id table = fs_schema_find_table(cells->name);
        xlsx_sheet *sheet = copy_sheet(writer, &(source){.sheet = cells, .header_row = 0});
        if (sheet && table != FS_NO_TABLE)
            add_guidance(sheet, book, cells, table);
    }
}
