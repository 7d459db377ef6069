/* Which sheet holds which table. The schema's own names come first. Other sheets are read only where their
 * name or the setting `sheets` asks for it, or where there would otherwise be no model. */
#include "base/text.h"
#include "input/parse/header.h"
#include "input/parse/open_table.h"
#include "input/parse/panel_columns.h"
#include "input/tables/reader.h"

#include <string.h>

/* A sheet called Hinges, Links or Cases may hold anything, so those names count only with their headers. */
static fs_table_id table_named(const char *name)
{
    fs_table_id kind = fs_schema_find_table(name);
    return kind == FS_TABLE_HINGES || kind == FS_TABLE_LINKS || kind == FS_TABLE_CASES ? FS_NO_TABLE : kind;
}

bool fs_is_input_sheet(const char *name)
{
    return table_named(name) != FS_NO_TABLE;
}

static bool has_rows(const fs_input *input, fs_table_id kind)
{
    return input->tables[kind].row_count > 0 || input->tables[kind].unreadable;
}

bool fs_tables_add_up(fs_table_id kind)
{
    return kind == FS_TABLE_LOADS || kind == FS_TABLE_SUPPORTS || kind == FS_TABLE_HINGES ||
           kind == FS_TABLE_LINKS;
}

/* Returns where the table is kept, or NULL. */
static const fs_input_table *keep(fs_input *input, const fs_input_table *table)
{
    fs_input_table *last = &input->tables[table->kind];
    if (!last->sheet || (last->row_count == 0 && (table->row_count > 0 || table->unreadable))) {
        for (int i = 0; i < input->use_count; i++) /* the blank one that it replaces */
            for (int t = input->uses[i].table_count - 1; t >= 0; t--)
                if (input->uses[i].tables[t] == last)
                    input->uses[i].tables[t] = input->uses[i].tables[--input->uses[i].table_count];
        bool unreadable = last->unreadable;
        *last = *table;
        last->unreadable |= unreadable;
        return last;
    }
    last->unreadable |= table->unreadable;
    if (table->row_count == 0)
        return NULL;
    while (last->next)
        last = last->next;
    if (FS_NEW(&input->arena, last->next, 1))
        *last->next = *table;
    return last->next;
}

/* `cells` is the sheet or a part of it. */
static void open_table(fs_input *input, fs_sheet_use *use, const fs_sheet *cells, fs_table_id kind,
                       bool may_follow)
{
    /* Check is no part of the model: its faults are for the checker to tell. */
    fs_log unheard = {0};
    fs_log *log = kind == FS_TABLE_CHECK ? &unheard : input->log;
    fs_input_table table;
    bool readable = fs_input_table_open(&table, cells, kind, &input->arena, log);
    table.unreadable = !readable;
    table.source = use->sheet;
    if (use->sheet->caution && use->table_count == 0)
        fs_warning(log, (fs_place){use->sheet->name, use->sheet->caution_row, use->sheet->caution_column},
                   "%s", use->sheet->caution);
    use->is_spent = true;
    const fs_input_table *first = &input->tables[kind];
    if (first->row_count > 0 && table.row_count > 0 && !may_follow) {
        fs_error(
            log, fs_input_table_place(&table, &(fs_cell){.row = table.header_row, .column = table.left}),
            "this is a second table of %s, after that in '%s'; put all the rows in one, or rename a sheet",
            fs_schema_table(kind)->name, first->sheet->name);
    } else {
        const fs_input_table *kept = keep(input, &table);
        if (kept)
            use->tables[use->table_count++] = kept;
    }
    fs_log_clear(&unheard);
}

static void open_range(fs_input *input, fs_sheet_use *use)
{
    const fs_sheet *sheet = use->sheet;
    use->is_spent = true;
    bool by_headings = strcmp(sheet->role, FS_ROLE_BY_HEADINGS) == 0;
    fs_table_id kind = by_headings ? fs_table_by_headings(sheet)
                                   : fs_members_or_elements(sheet, fs_schema_find_table(sheet->role));
    int first = fs_next_filled(sheet, 0);
    if (kind != FS_NO_TABLE)
        open_table(input, use, sheet, kind, fs_tables_add_up(kind));
    else if (first < sheet->count)
        fs_error(input->log, (fs_place){sheet->name, sheet->cells[first].row, sheet->cells[first].column},
                 "the headings of this range are not those of an input table; include its header row, with "
                 "every column that the table needs");
}

static void open_by_name(fs_input *input, fs_sheet_use *use)
{
    fs_table_id kind = table_named(use->sheet->name);
    if (use->sheet->role)
        open_range(input, use);
    else if (kind != FS_NO_TABLE)
        open_table(input, use, use->sheet, fs_members_or_elements(use->sheet, kind), false);
}

/* The table that the sheet's name suggests and its header bears out, or FS_NO_TABLE. */
static fs_table_id table_suggested(const fs_sheet *sheet)
{
    if (fs_is_sheet_of_panels(sheet))
        return FS_TABLE_LOADS;
    fs_table_id kind = fs_members_or_elements(sheet, fs_table_by_rule(sheet->name));
    if (kind == FS_NO_TABLE || sheet->extent != FS_WHOLE_SHEET)
        return FS_NO_TABLE;
    fs_header header = fs_find_header(sheet, kind);
    if (kind == FS_TABLE_SUPPORTS && fs_find_header(sheet, FS_TABLE_LINKS).convincing) /* "Constraints" */
        return FS_TABLE_LINKS;
    bool fits = header.convincing || (header.complete && kind == FS_TABLE_COMBINATIONS);
    return fits ? kind : FS_NO_TABLE;
}

/* Only its header makes it a table of loads, and many things have such a header. */
static void warn_of_further_loads(fs_input *input, const fs_sheet *sheet, const fs_found_table *found)
{
    if (found->kind != FS_TABLE_LOADS || found->is_titled || !found->title ||
        !has_rows(input, FS_TABLE_LOADS))
        return;
    fs_id_text title = fs_quote(found->title->value);
    fs_key key = fs_key_of(title.text);
    if (!fs_key_mentions(&key, "load|udl|case|dead|live|imposed|wind|snow|zatíž|obciąż"))
        fs_warning(input->log, (fs_place){sheet->name, found->title->row, found->title->column},
                   "the table '%s' is read as further loads; if it holds loads, put that word in its title, "
                   "and if not, move it to a sheet called Notes",
                   title.text);
}

static void open_all_on_sheet(fs_input *input, fs_sheet_use *use, const fs_found_tables *layout)
{
    use->is_cut = true;
    for (const fs_found_table *found = layout->tables; found < layout->tables + layout->count; found++) {
        const fs_sheet *part = fs_cut_out(use->sheet, found->range, &input->arena);
        warn_of_further_loads(input, use->sheet, found);
        if (part)
            open_table(input, use, part, found->kind, true);
    }
}

static void open_listed_sheet(fs_input *input, fs_sheet_use *use)
{
    const fs_sheet *sheet = use->sheet;
    fs_found_tables layout;
    fs_find_tables(sheet, &layout);
    fs_table_id kind = table_suggested(sheet);
    if (kind == FS_NO_TABLE)
        kind = layout.count == 1 ? layout.tables[0].kind : fs_table_by_headings(sheet);
    use->is_spent = true;
    if (sheet->extent != FS_WHOLE_SHEET)
        fs_error(input->log, (fs_place){sheet->name, -1, -1}, "the setting sheets lists this sheet, but %s",
                 sheet->extent == FS_UNREADABLE ? "it is damaged or too large; copy its table to a new sheet"
                                                : "a result has that name; rename it");
    else if (layout.count > 1)
        open_all_on_sheet(input, use, &layout);
    else if (kind != FS_NO_TABLE)
        open_table(input, use, sheet, kind, true);
    else
        fs_error(input->log, (fs_place){sheet->name, -1, -1},
                 "the setting sheets lists this sheet, but it has no header of an input table; add one, or "
                 "take it off the list");
}

static fs_sheet_use *sheet_called(const fs_input *input, const char *name)
{
    for (int i = 0; i < input->use_count; i++) {
        fs_id_text own;
        if (fs_read_id(fs_text(input->uses[i].sheet->name), &own) && fs_same_name(own.text, name))
            return &input->uses[i];
    }
    return NULL;
}

static void open_list(fs_input *input, fs_record *row)
{
    fs_id_text buffer, name;
    const char *list = fs_list_in(row, FS_COL_SETTING_VALUE, &buffer);
    if (row->table->sheet->role) {
        fs_record_note(row, FS_COL_SETTING_VALUE,
                       "a formula reads only the ranges that it is given, whatever sheets lists");
        return;
    }
    while (fs_next_name(&list, &name)) {
        fs_sheet_use *use = sheet_called(input, name.text);
        if (!use)
            fs_record_error(row, FS_COL_SETTING_VALUE,
                            "there is no sheet '%s'; list the names of sheets, with commas between",
                            name.text);
        else if (!use->is_spent)
            open_listed_sheet(input, use);
    }
}

static void open_listed_sheets(fs_input *input)
{
    fs_record row;
    for (fs_record_start(&row, &input->tables[FS_TABLE_SETTINGS], input->log); fs_record_next(&row);) {
        fs_id_text name;
        if (fs_schema_find_setting(fs_id_in(&row, FS_COL_SETTING, &name)) == FS_COL_SHEETS)
            open_list(input, &row);
    }
}

static bool is_referred_to(const fs_input *input, fs_table_id kind)
{
    fs_column_id column = kind == FS_TABLE_MATERIALS ? FS_COL_MATERIAL : FS_COL_SECTION;
    return fs_has_values(&input->tables[FS_TABLE_MEMBERS], column) ||
           fs_has_values(&input->tables[FS_TABLE_ELEMENTS], column) ||
           fs_has_values(&input->tables[FS_TABLE_SECTIONS], column);
}

/* "Beams" and "Columns" add up, but neither adds to a sheet Members: beside that, they may be design sheets.
 */
static void open_suggested_sheets(fs_input *input)
{
    static const fs_table_id order[] = {FS_TABLE_SETTINGS, FS_TABLE_NODES,    FS_TABLE_MEMBERS,
                                        FS_TABLE_ELEMENTS, FS_TABLE_SECTIONS, FS_TABLE_MATERIALS,
                                        FS_TABLE_SUPPORTS, FS_TABLE_HINGES,   FS_TABLE_SPRINGS,
                                        FS_TABLE_LINKS,    FS_TABLE_LOADS,    FS_TABLE_COMBINATIONS};
    fs_table_id *suggested;
    if (!FS_NEW(&input->arena, suggested, input->use_count))
        return;
    for (int i = 0; i < input->use_count; i++)
        suggested[i] = input->uses[i].is_spent ? FS_NO_TABLE : table_suggested(input->uses[i].sheet);
    for (int k = 0; k < FS_COUNT(order); k++) {
        fs_table_id kind = order[k];
        bool is_catalogue = kind == FS_TABLE_SECTIONS || kind == FS_TABLE_MATERIALS;
        if ((has_rows(input, kind) && !fs_tables_add_up(kind)) ||
            (is_catalogue && !is_referred_to(input, kind)))
            continue;
        for (int i = 0; i < input->use_count; i++)
            if (suggested[i] == kind &&
                (fs_tables_add_up(kind) || kind == FS_TABLE_MEMBERS || !has_rows(input, kind)))
                open_table(input, &input->uses[i], input->uses[i].sheet, kind, true);
    }
}

/* How many columns of Cases the sheet has; 0 if it is something else. */
static int fit_as_cases(const fs_sheet *sheet)
{
    if (sheet->extent != FS_WHOLE_SHEET || !fs_names_cases(sheet->name))
        return 0;
    fs_header header = fs_find_header(sheet, FS_TABLE_CASES);
    fs_table_id kind = fs_table_by_headings(sheet);
    bool fits = kind == FS_TABLE_CASES || (header.usual >= 2 && kind != FS_TABLE_LOADS) ||
                (kind == FS_NO_TABLE && fs_schema_find_table(sheet->name) == FS_TABLE_CASES);
    bool is_computed = true;
    for (int i = header.first; i < header.end; i++)
        is_computed &=
            sheet->cells[i].value.kind != FS_UNCOMPUTED && sheet->cells[i].value.kind != FS_ERROR_VALUE;
    return header.complete && fits && is_computed ? header.known : 0;
}

static void open_sheet_of_cases(fs_input *input)
{
    fs_sheet_use *best = NULL;
    int best_fit = 0;
    for (fs_sheet_use *use = input->uses; use < input->uses + input->use_count; use++) {
        int fit = use->is_spent ? 0 : fit_as_cases(use->sheet);
        if (fit > best_fit) {
            best = use;
            best_fit = fit;
        }
    }
    if (best && !has_rows(input, FS_TABLE_CASES))
        open_table(input, best, best->sheet, FS_TABLE_CASES, true);
}

/* A sheet that repeats tables which are read already may be an older version of them. */
static bool brings_only_new_tables(const fs_input *input, const fs_found_tables *layout)
{
    bool has_nodes = false, repeats = false;
    for (int i = 0; i < layout->count; i++) {
        has_nodes |= layout->tables[i].kind == FS_TABLE_NODES;
        repeats |= has_rows(input, layout->tables[i].kind);
    }
    return !repeats || (has_nodes && !has_rows(input, FS_TABLE_NODES));
}

static void open_sheets_of_several_tables(fs_input *input)
{
    for (fs_sheet_use *use = input->uses; use < input->uses + input->use_count; use++) {
        fs_key name = fs_key_of(use->sheet->name);
        if (use->is_spent || use->sheet->extent != FS_WHOLE_SHEET || fs_is_note(&name))
            continue;
        fs_found_tables layout;
        fs_find_tables(use->sheet, &layout);
        bool is_titled = layout.count == 1 && layout.tables[0].is_titled &&
                         fs_table_by_rule(use->sheet->name) == FS_NO_TABLE;
        bool is_plain = layout.count > 1 || is_titled;
        if (is_plain && brings_only_new_tables(input, &layout))
            open_all_on_sheet(input, use, &layout);
    }
}

void fs_read_sheets(fs_input *input, const fs_book *book)
{
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++)
        input->tables[kind].kind = kind;
    if (!FS_NEW(&input->arena, input->uses, book->count))
        return;
    input->use_count = book->count;
    for (int i = 0; i < book->count; i++)
        input->uses[i].sheet = book->sheets[i];
    for (int i = 0; i < book->count && !input->arena.failed; i++)
        open_by_name(input, &input->uses[i]);
    open_listed_sheets(input);
    if (!has_rows(input, FS_TABLE_NODES))
        open_sheets_of_several_tables(input);
    open_suggested_sheets(input);
    open_listed_sheets(input); /* Settings may have been found only now */
    open_sheet_of_cases(input);
}
