#include "formats/xlsx/write/guidance.h"

#include "formats/xlsx/write/sheet.h"

typedef struct {
    int first_row, last_row, column;
} range;

static void add_list(xlsx_sheet *sheet, range where, lxw_data_validation *list)
{
    writer_expect(sheet->writer,
                  worksheet_data_validation_range(sheet->library, where.first_row, where.column,
                                                  where.last_row, where.column, list));
}

/* Even a closed list only warns, because the reader knows other names for its entries. */
static void offer_choices(xlsx_sheet *sheet, range where, const fs_column *column)
{
    enum { MOST_CHOICES = 40 };
    const char *names[MOST_CHOICES + 1] = {NULL};
    for (int i = 0; column->choices && column->choices[i].name && i < MOST_CHOICES; i++)
        names[i] = column->choices[i].name;
    if (!names[0])
        return;
    add_list(sheet, where,
             &(lxw_data_validation){
                 .validate = LXW_VALIDATION_TYPE_LIST,
                 .value_list = (void *)names, /* its type is const only in later versions */
                 .show_error = column->content == FS_IS_CHOICE ? LXW_VALIDATION_ON : LXW_VALIDATION_OFF,
                 .error_type = LXW_VALIDATION_ERROR_TYPE_WARNING,
                 .error_message = "That is not one of the usual values of this cell.",
             });
}

static fs_column_id column_of(const fs_cell *cell, fs_table_id table)
{
    return cell->value.kind == FS_TEXT ? fs_schema_find_column(table, cell->value.text) : FS_NO_COLUMN;
}

/* Offers the ids of another table, if the book has it. */
static void offer_ids(xlsx_sheet *sheet, range where, const fs_book *book, fs_table_id table, fs_column_id id)
{
    const fs_sheet *other = fs_book_find(book, fs_schema_table(table)->name);
    if (!other || other->count == 0 || other->cells[0].column != 0 || column_of(other->cells, table) != id)
        return;
    char formula[64];
    snprintf(formula, sizeof formula, "='%s'!$A$2:$A$500", other->name);
    add_list(sheet, where,
             &(lxw_data_validation){.validate = LXW_VALIDATION_TYPE_LIST_FORMULA,
                                    .value_formula = formula,
                                    .show_error = LXW_VALIDATION_OFF});
}

static void guide_column(xlsx_sheet *sheet, const fs_book *book, int column, fs_column_id id)
{
    range below = {1, FS_SHEET_ROWS - 1, column};
    sheet_comment(sheet, 0, column, fs_schema_column(id)->help);
    if (id == FS_COL_MATERIAL)
        offer_ids(sheet, below, book, FS_TABLE_MATERIALS, FS_COL_MATERIAL_ID);
    else if (id == FS_COL_SECTION)
        offer_ids(sheet, below, book, FS_TABLE_SECTIONS, FS_COL_SECTION_ID);
    else if (id != FS_COL_SETTING_VALUE)
        offer_choices(sheet, below, fs_schema_column(id));
}

static void guide_setting(xlsx_sheet *sheet, const fs_cell *name)
{
    fs_column_id id = fs_schema_find_setting(name->value.text);
    if (id == FS_NO_COLUMN)
        return;
    sheet_comment(sheet, name->row, name->column, fs_schema_column(id)->help);
    offer_choices(sheet, (range){name->row, name->row, name->column + 1}, fs_schema_column(id));
}

void add_guidance(xlsx_sheet *sheet, const fs_book *book, const fs_sheet *cells, fs_table_id table)
{
    for (const fs_cell *cell = cells->cells; cell && cell < cells->cells + cells->count; cell++) {
        if (cell->row == 0 && column_of(cell, table) != FS_NO_COLUMN)
            guide_column(sheet, book, cell->column, column_of(cell, table));
        else if (table == FS_TABLE_SETTINGS && cell->column == 0 && cell->value.kind == FS_TEXT)
            guide_setting(sheet, cell);
    }
}
