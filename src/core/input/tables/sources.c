/* Which sheets and ranges were read, and which were not. */
#include "input/parse/unread.h"
#include "input/tables/reader.h"

#include <string.h>

typedef struct {
    fs_input *input;
    fs_source *sources;
    int count;
} source_list;

static void add_range(source_list *list, const fs_sheet *sheet, fs_cell_range range, const char *table)
{
    fs_range_address address = fs_address_of_range(range);
    const char *text = fs_arena_text(&list->input->arena, address.text, strlen(address.text));
    list->sources[list->count++] = (fs_source){sheet->name, text, table};
}

static void add_table(source_list *list, const fs_input_table *table)
{
    if (table->row_count == 0)
        return;
    fs_cell_range range = fs_filled_range(table->sheet, fs_sheet_row_start(table->sheet, table->top_row));
    range.left = table->left + table->width;
    range.right = table->left;
    for (int i = 0; i < table->width; i++)
        if (table->columns[i].typed != FS_NO_COLUMN)
            fs_range_include(&range, table->columns[i].heading);
    add_range(list, table->sheet, range, fs_schema_table(table->kind)->name);
    for (int i = 0; i < table->width; i++)
        if (fs_is_unread(table, &table->columns[i]))
            add_range(list, table->sheet,
                      (fs_cell_range){table->header_row, table->left + i, range.bottom, table->left + i},
                      NULL);
}

static void add_sheet(source_list *list, const fs_sheet_use *use)
{
    const fs_sheet *sheet = use->sheet;
    for (int i = 0; i < use->table_count; i++)
        add_table(list, use->tables[i]);
    fs_cell_range stray = fs_stray_cells(use);
    if (stray.bottom >= 0)
        add_range(list, sheet, stray, NULL);
    bool has_cells = sheet->extent == FS_UNREADABLE || (sheet->extent == FS_WHOLE_SHEET && sheet->count > 0);
    if (!use->is_spent && has_cells)
        list->sources[list->count++] = (fs_source){sheet->name, "", NULL};
}

static int first_kind_on(const fs_sheet_use *use)
{
    fs_table_id first = FS_INPUT_TABLES;
    for (int i = 0; i < use->table_count; i++)
        first = use->tables[i]->kind < first ? use->tables[i]->kind : first;
    return first;
}

static bool list_sheets_read(fs_input *input)
{
    input->sheets_read = fs_arena_alloc(&input->arena, (size_t)input->use_count, sizeof(fs_sheet_use *));
    for (fs_table_id kind = 0; input->sheets_read && kind < FS_INPUT_TABLES; kind++)
        for (int i = 0; i < input->use_count; i++)
            if (first_kind_on(&input->uses[i]) == kind)
                input->sheets_read[input->sheets_read_count++] = &input->uses[i];
    return input->sheets_read != NULL;
}

void fs_list_sources(fs_input *input)
{
    int most = input->use_count;
    for (int i = 0; i < input->use_count; i++)
        for (int t = 0; t < input->uses[i].table_count; t++)
            most += 1 + input->uses[i].tables[t]->width;
    source_list list = {.input = input};
    if (!list_sheets_read(input) || !FS_NEW(&input->arena, list.sources, most))
        return;
    for (int i = 0; i < input->sheets_read_count; i++)
        add_sheet(&list, input->sheets_read[i]);
    for (int i = 0; i < input->use_count; i++)
        if (input->uses[i].table_count == 0)
            add_sheet(&list, &input->uses[i]);
    input->model.sources = list.sources;
    input->model.source_count = list.count;
}
