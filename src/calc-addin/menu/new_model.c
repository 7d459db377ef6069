/* New model: the input sheets of a plane frame, with help on each heading and lists to pick from. */
#include "base/text.h"
#include "input/schema/schema.h"
#include "menu/menu.h"

enum { MOST_COLUMNS = 16, LIST_VALIDATION = 6, COLUMN_WIDTH = 11 };

static const struct {
    fs_table_id table;
    fs_column_id columns[MOST_COLUMNS];
} blank_sheets[] = {
    {FS_TABLE_SETTINGS, {FS_COL_SETTING, FS_COL_SETTING_VALUE, FS_NO_COLUMN}},
    {FS_TABLE_NODES, {FS_COL_NODE_ID, FS_COL_X, FS_COL_Z, FS_COL_SUPPORT, FS_NO_COLUMN}},
    {FS_TABLE_MEMBERS,
     {FS_COL_MEMBER_ID, FS_COL_START, FS_COL_END, FS_COL_E, FS_COL_A, FS_COL_I, FS_COL_HINGE, FS_COL_WIDTH,
      FS_COL_DEPTH, FS_COL_ALPHA, FS_NO_COLUMN}},
    {FS_TABLE_LOADS,
     {FS_COL_CASE, FS_COL_NODE, FS_COL_MEMBER, FS_COL_FX, FS_COL_FZ, FS_COL_M, FS_COL_AT, FS_COL_QX,
      FS_COL_QZ, FS_COL_FROM, FS_COL_TO, FS_COL_AXES, FS_COL_DT, FS_COL_DTZ, FS_NO_COLUMN}},
    {FS_TABLE_COMBINATIONS,
     {FS_COL_COMBINATION, FS_COL_TERM_CASE, FS_COL_FACTOR, FS_COL_FORMULA, FS_COL_SET, FS_NO_COLUMN}},
};

/* A range hands out a copy of its validation, which counts only once it is put back. */
static void put_validation(uno_scope *scope, uno_Interface *range, uno_Interface *validation)
{
    uno_type *type = uno_type_named(UNO_CLASS(INTERFACE), UNO_API "beans.XPropertySet");
    uno_set(scope, range, "Validation", type, &validation);
    typelib_typedescriptionreference_release(type);
}

static void add_help(uno_scope *scope, uno_Interface *heading, const fs_column *column)
{
    uno_Interface *validation = uno_get(scope, heading, "Validation").object;
    uno_set_text(scope, validation, "InputTitle", column->name);
    uno_set_text(scope, validation, "InputMessage", column->help);
    uno_set(scope, validation, "ShowInputMessage", UNO_TYPE(BOOLEAN), &(sal_Bool){true});
    put_validation(scope, heading, validation);
}

static void add_list(uno_scope *scope, uno_Interface *cells, const fs_choice *choice)
{
    char list[512] = "";
    for (; choice->name; choice++)
        fs_append(list, sizeof list, "%s\"%s\"", *list ? ";" : "", choice->name);
    uno_Interface *validation = uno_get(scope, cells, "Validation").object;
    uno_set_integer(scope, validation, "Type", LIST_VALIDATION);
    uno_set(scope, validation, "ShowErrorMessage", UNO_TYPE(BOOLEAN), &(sal_Bool){false});
    uno_call(scope, validation, "sheet.XSheetCondition::setFormula1", list);
    put_validation(scope, cells, validation);
}

static uno_Interface *add_blank_sheet(workbook *book, const char *name, const fs_column_id *columns)
{
    uno_scope *scope = &book->scope;
    uno_Interface *sheet = add_sheet(book, name);
    fs_value header[MOST_COLUMNS];
    int count = 0;
    for (; columns[count] != FS_NO_COLUMN; count++) {
        const fs_column *column = fs_schema_column(columns[count]);
        header[count] = fs_text(column->name);
        set_column_width(book, sheet, count, COLUMN_WIDTH);
        add_help(scope, range_at(scope, sheet, (range_address){0, count, 0, count, 0}), column);
        if (column->choices)
            add_list(scope, range_at(scope, sheet, (range_address){0, count, 1, count, FS_SHEET_ROWS - 1}),
                     column->choices);
    }
    grid_builder rows = {0};
    grid_add_row(&rows, header, count);
    make_bold(book, range_at(scope, sheet, put_rows(book, sheet, 0, &rows)));
    return sheet;
}

static bool has_table(workbook *book, fs_table_id table)
{
    uno_Sequence *names =
        uno_call(&book->scope, book->sheets, "container.XNameAccess::getElementNames").sequence;
    for (int i = 0; i < names->nElements; i++)
        if (fs_schema_find_table(
                uno_unpack(&book->scope, &UNO_ITEMS(rtl_uString *, names)[i], UNO_TYPE(STRING)).text) ==
            table)
            return true;
    return false;
}

static void insert_missing_sheets(workbook *book)
{
    for (int i = 0; i < FS_COUNT(blank_sheets); i++) {
        fs_table_id table = blank_sheets[i].table;
        if (has_table(book, table))
            continue;
        uno_Interface *sheet = add_blank_sheet(book, fs_schema_table(table)->name, blank_sheets[i].columns);
        if (!book->sheet_to_show || table == FS_TABLE_NODES)
            book->sheet_to_show = sheet;
    }
    if (!book->sheet_to_show)
        fs_append(book->notice, sizeof book->notice, "this document has the input sheets already");
}

const menu_entry new_model_entry = {"New model", insert_missing_sheets};
