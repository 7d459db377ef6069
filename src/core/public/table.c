/* A result table held whole, with its own copy of every text. */
#include "public/handles.h"

#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct framesheet_table {
    struct {
        const char *name, *heading;
        bool holds_ids;
    } column[FS_MAX_COLUMNS];
    int columns, rows;
    fs_value *cells; /* row after row */
    int capacity;
    fs_arena arena;
};

static const char *keep(framesheet_table *table, const char *text)
{
    return fs_arena_text(&table->arena, text, strlen(text));
}

static fs_status keep_header(void *context, const fs_heading *headings, int count)
{
    framesheet_table *table = context;
    table->columns = count;
    for (int i = 0; i < count; i++) {
        table->column[i].name = keep(table, headings[i].name);
        table->column[i].heading = keep(table, headings[i].text);
        table->column[i].holds_ids = headings[i].measure == FS_LABEL;
    }
    return table->arena.failed ? FS_NO_MEMORY : FS_OK;
}

static fs_value kept_value(framesheet_table *table, int column, fs_value value)
{
    if (value.kind == FS_NUMBER && table->column[column].holds_ids)
        return fs_text(keep(table, fs_format_number(value.number).text));
    return value.kind == FS_TEXT ? fs_text(keep(table, value.text)) : value;
}

static fs_status keep_row(void *context, const fs_value *values, int count)
{
    framesheet_table *table = context;
    int first = table->rows * table->columns;
    if (!FS_RESERVE(table->cells, table->capacity, first + table->columns))
        return FS_NO_MEMORY;
    for (int i = 0; i < table->columns; i++)
        table->cells[first + i] = i < count ? kept_value(table, i, values[i]) : fs_empty();
    table->rows++;
    return table->arena.failed ? FS_NO_MEMORY : FS_OK;
}

fs_status fs_table_collect(const fs_table *source, const fs_solution *solution, framesheet_table **out)
{
    *out = calloc(1, sizeof **out);
    fs_sink sink = {keep_header, keep_row, *out};
    fs_status status = *out ? fs_table_write(source, solution, FS_EVERYTHING, &sink) : FS_NO_MEMORY;
    if (status != FS_OK)
        framesheet_table_destroy(out);
    return status;
}

void framesheet_table_destroy(framesheet_table **table)
{
    if (!table || !*table)
        return;
    free((*table)->cells);
    fs_arena_clear(&(*table)->arena);
    free(*table);
    *table = NULL;
}

int framesheet_table_rows(const framesheet_table *table)
{
    return table ? table->rows : 0;
}

int framesheet_table_columns(const framesheet_table *table)
{
    return table ? table->columns : 0;
}

const char *framesheet_table_heading(const framesheet_table *table, int column)
{
    return table && column >= 0 && column < table->columns ? table->column[column].heading : NULL;
}

int framesheet_table_find_column(const framesheet_table *table, const char *name)
{
    for (int i = 0; table && name && i < table->columns; i++)
        if (strcmp(table->column[i].name, name) == 0 || strcmp(table->column[i].heading, name) == 0)
            return i;
    return -1;
}

static fs_value cell_at(const framesheet_table *table, int row, int column)
{
    bool inside = table && row >= 0 && row < table->rows && column >= 0 && column < table->columns;
    return inside ? table->cells[row * table->columns + column] : fs_empty();
}

double framesheet_table_number(const framesheet_table *table, int row, int column)
{
    fs_value value = cell_at(table, row, column);
    return value.kind == FS_NUMBER ? value.number : NAN;
}

const char *framesheet_table_text(const framesheet_table *table, int row, int column)
{
    fs_value value = cell_at(table, row, column);
    return value.kind == FS_TEXT ? value.text : NULL;
}
