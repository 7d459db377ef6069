#include "office/uno_array.h"

#include <math.h>
#include <stdlib.h>

static uno_type *row_type(void)
{
    static uno_type *type;
    if (!type)
        typelib_static_sequence_type_init(&type, UNO_TYPE(ANY));
    return type;
}

uno_type *grid_type(void)
{
    static uno_type *type;
    if (!type)
        typelib_static_sequence_type_init(&type, row_type());
    return type;
}

int grid_rows(const grid *cells)
{
    return cells->nElements;
}

int grid_columns(const grid *cells)
{
    return cells->nElements ? UNO_ITEMS(uno_Sequence *, cells)[0]->nElements : 0;
}

const uno_Any *grid_at(const grid *cells, int row, int column)
{
    return &UNO_ITEMS(uno_Any, UNO_ITEMS(uno_Sequence *, cells)[row])[column];
}

static bool cell_equal(const uno_Any *a, const uno_Any *b)
{
    if (a->pType->eTypeClass != b->pType->eTypeClass)
        return false;
    if (a->pType->eTypeClass == UNO_CLASS(DOUBLE)) {
        double x = *(double *)a->pData, y = *(double *)b->pData;
        return x == y || (isnan(x) && isnan(y));
    }
    if (a->pType->eTypeClass != UNO_CLASS(STRING))
        return true;
    const rtl_uString *x = *(rtl_uString **)a->pData, *y = *(rtl_uString **)b->pData;
    return x == y || rtl_ustr_compare_WithLength(x->buffer, x->length, y->buffer, y->length) == 0;
}

bool grid_equal(const grid *a, const grid *b)
{
    int rows = grid_rows(a), columns = grid_columns(a);
    if (rows != grid_rows(b) || columns != grid_columns(b))
        return false;
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < columns; column++)
            if (!cell_equal(grid_at(a, row, column), grid_at(b, row, column)))
                return false;
    return true;
}

grid *grid_share(grid *cells)
{
    grid *shared;
    uno_type_copyData(&shared, &cells, grid_type(), NULL);
    return shared;
}

void grid_release(grid *cells)
{
    if (cells)
        uno_type_destructData(&cells, grid_type(), NULL);
}

fs_value cell_value(const uno_Any *cell, fs_arena *arena)
{
    if (cell->pType->eTypeClass == UNO_CLASS(DOUBLE) && isfinite(*(double *)cell->pData))
        return fs_number(*(double *)cell->pData);
    /* An error comes as no value from a range and as NaN from an array; neither says which error it is. */
    if (cell->pType->eTypeClass != UNO_CLASS(STRING))
        return (fs_value){.kind = FS_ERROR_VALUE, .text = "#..."};
    const rtl_uString *string = *(rtl_uString **)cell->pData;
    const char *text = string->length ? uno_string_utf8(string, arena) : NULL;
    return text ? fs_text(text) : fs_empty();
}

void cell_assign(uno_Any *cell, fs_value value)
{
    if (value.kind == FS_NUMBER) {
        uno_type_any_assign(cell, &value.number, UNO_TYPE(DOUBLE), NULL, NULL);
        return;
    }
    /* Calc takes a cell without a value for the number 0, so an empty one is an empty text. */
    rtl_uString *string = uno_string(value.kind == FS_TEXT ? value.text : "");
    uno_type_any_assign(cell, &string, UNO_TYPE(STRING), NULL, NULL);
    rtl_uString_release(string);
}

static uno_Any *new_row(grid_builder *builder, int count)
{
    uno_Sequence *row = NULL;
    if (builder->failed ||
        !fs_reserve(&builder->rows, &builder->capacity, builder->count + 1, sizeof(uno_Sequence *)) ||
        !uno_type_sequence_construct(&row, row_type(), NULL, count, NULL)) {
        builder->failed = true;
        return NULL;
    }
    builder->rows[builder->count++] = row;
    return UNO_ITEMS(uno_Any, row);
}

void grid_add_row(grid_builder *builder, const fs_value *values, int count)
{
    uno_Any *cells = new_row(builder, count);
    for (int i = 0; cells && i < count; i++)
        cell_assign(&cells[i], values[i]);
}

void grid_add_numbers(grid_builder *builder, const double *numbers, int count)
{
    uno_Any *cells = new_row(builder, count);
    for (int i = 0; cells && i < count; i++)
        cell_assign(&cells[i], fs_number(numbers[i] + 0.0)); /* -0 + 0 is 0 */
}

void grid_add_page(grid_builder *builder, const fs_page *page)
{
    const fs_page_cell *next = page->cells, *end = next + page->count;
    int columns = 0;
    for (int i = 0; i < page->count; i++)
        if (page->cells[i].column >= columns)
            columns = page->cells[i].column + 1;
    for (int row = 0; next < end; row++) {
        uno_Any *cells = new_row(builder, columns);
        if (!cells)
            return;
        for (int column = 0; column < columns; column++)
            cell_assign(&cells[column], fs_empty());
        for (; next < end && next->row == row; next++)
            cell_assign(&cells[next->column], next->value);
    }
}

grid *grid_finish(grid_builder *builder)
{
    grid *cells = NULL;
    if (!builder->failed &&
        !uno_type_sequence_construct(&cells, grid_type(), builder->rows, builder->count, NULL))
        cells = NULL;
    for (int i = 0; i < builder->count; i++)
        uno_type_destructData(&builder->rows[i], row_type(), NULL);
    free(builder->rows);
    *builder = (grid_builder){0};
    return cells;
}
