/* Which sheet holds which table. */
#include "input/parse/header.h"
#include "input/schema/names.h"
#include "input/tables/reader.h"

#include <string.h>

bool fs_is_input_sheet(const char *name)
{
    return fs_schema_find_table(name) != FS_NO_TABLE;
}

static fs_place whole(const fs_sheet *sheet)
{
    return (fs_place){sheet->name, -1, -1};
}

static fs_table_id table_by_headings(const fs_sheet *sheet, fs_log *log)
{
    fs_table_id kind = fs_table_by_headings(sheet);
    for (int i = 0; kind == FS_NO_TABLE && i < sheet->count; i++)
        if (fs_cell_is_filled(&sheet->cells[i])) {
            fs_error(
                log, (fs_place){sheet->name, sheet->cells[i].row, sheet->cells[i].column},
                "the headings of this range are not those of an input table; include its header row, with "
                "every column that the table needs");
            break;
        }
    return kind;
}

static fs_table_id table_of(const fs_sheet *sheet, fs_log *log)
{
    if (sheet->role && strcmp(sheet->role, FS_ROLE_BY_HEADINGS) == 0)
        return table_by_headings(sheet, log);
    return fs_members_or_elements(sheet, fs_schema_find_table(sheet->role ? sheet->role : sheet->name));
}

static void open_sheet(fs_input *input, const fs_sheet *sheet, fs_table_id kind)
{
    /* Check is no part of the model: its faults are for the checker to tell. */
    fs_log unheard = {0};
    fs_log *log = kind == FS_TABLE_CHECK ? &unheard : input->log;
    fs_input_table table, *kept = &input->tables[kind];
    bool readable = fs_input_table_open(&table, sheet, kind, &input->arena, log);
    table.unreadable = !readable;
    if (kept->row_count > 0 && table.row_count > 0)
        fs_error(
            log, fs_input_table_place(&table, &(fs_cell){.row = table.header_row, .column = table.left}),
            "this is a second table of %s, after that in '%s'; put all the rows in one, or rename a sheet",
            fs_schema_table(kind)->name, kept->sheet->name);
    else if (!kept->sheet || table.row_count > 0 || (table.unreadable && kept->row_count == 0))
        *kept = table;
    fs_log_clear(&unheard);
}

/* "Load" and "Laods", and for Loads also "Nodal loads" and "Loads (2)". */
static bool resembles(const char *sheet_name, fs_table_id kind)
{
    fs_key key = fs_heading_key(sheet_name);
    if (fs_is_note(&key))
        return false;
    const char *const names[] = {fs_schema_table(kind)->name, fs_schema_table(kind)->aliases};
    for (int i = 0; i < FS_COUNT(names); i++)
        for (const char *rest = names[i]; rest;) {
            fs_key known = fs_next_key(&rest);
            if (fs_is_near_miss(&key, &known))
                return true;
        }
    return kind == FS_TABLE_LOADS &&
           fs_key_among(&key, "nodal loads|node loads|joint loads|member loads|element loads|point loads|"
                              "distributed loads|load cases|loading|loadings");
}

static void report_near_miss(fs_input *input, const fs_sheet *sheet)
{
    for (fs_table_id kind = 0; kind < FS_TABLE_CHECK; kind++) {
        bool is_missing = input->tables[kind].row_count == 0;
        if ((!is_missing && kind != FS_TABLE_LOADS) || !resembles(sheet->name, kind))
            continue;
        fs_log_add(
            input->log, is_missing && kind == FS_TABLE_LOADS ? FS_ERROR : FS_WARNING, whole(sheet),
            "this sheet is not read; if it is input, %s '%s', and if not, give it a name less like that",
            input->tables[kind].sheet ? "move its rows to" : "rename it", fs_schema_table(kind)->name);
        return;
    }
}

static bool has_content(const fs_input_table *table)
{
    return table->row_count > 0 || table->unreadable;
}

static void require_structure(fs_input *input)
{
    const fs_input_table *tables = input->tables, *nodes = &tables[FS_TABLE_NODES],
                         *members = &tables[FS_TABLE_MEMBERS];
    if (!nodes->sheet)
        fs_error(input->log, FS_NOWHERE,
                 "there is no sheet Nodes; a model needs the sheets Nodes, Members and Loads");
    else if (!has_content(nodes))
        fs_error(input->log, whole(nodes->sheet),
                 "there are no nodes; add a row for each, with its id and coordinates");
    else if (has_content(members) || has_content(&tables[FS_TABLE_ELEMENTS]) ||
             has_content(&tables[FS_TABLE_SPRINGS]))
        return;
    else if (members->sheet)
        fs_error(input->log, whole(members->sheet),
                 "there are no members; add a row for each, with its id and nodes");
    else
        fs_error(input->log, FS_NOWHERE,
                 "there is no sheet Members, Elements or Springs; a model needs one of them");
}

void fs_read_sheets(fs_input *input, const fs_book *book)
{
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++)
        input->tables[kind].kind = kind;
    for (int i = 0; i < book->count && !input->arena.failed; i++) {
        fs_table_id kind = table_of(book->sheets[i], input->log);
        if (kind != FS_NO_TABLE)
            open_sheet(input, book->sheets[i], kind);
    }
    if (input->arena.failed)
        return;
    for (int i = 0; i < book->count; i++)
        if (!book->sheets[i]->role && !fs_is_input_sheet(book->sheets[i]->name))
            report_near_miss(input, book->sheets[i]);
    require_structure(input);
}
