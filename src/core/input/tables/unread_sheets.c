/* Sheets that the model lacks, and sheets that look like input and are not read. */
#include "base/text.h"
#include "input/tables/reader.h"

static fs_place whole(const fs_sheet *sheet)
{
    return (fs_place){sheet->name, -1, -1};
}

static bool has_content(const fs_input_table *table)
{
    return table->row_count > 0 || table->unreadable;
}

/* "Laods" and "Loads (2)"; or "Nodal loads" without a header of loads. */
static bool resembles(const char *sheet_name, fs_table_id kind)
{
    fs_key key = fs_heading_key(sheet_name);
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

/* The kinds of table on the sheet, as a set. */
static unsigned tables_seen_on(const fs_sheet *sheet)
{
    fs_found_tables layout;
    fs_find_tables(sheet, &layout);
    unsigned kinds = 0;
    for (int i = 0; i < layout.count; i++)
        kinds |= FS_BIT(layout.tables[i].kind);
    return kinds;
}

static fs_id_text tables_in_words(unsigned kinds)
{
    fs_id_text words = {""};
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++)
        if (FS_HAS(kinds, kind))
            fs_append(words.text, sizeof words.text, "%s%s", words.text[0] ? " and " : "",
                      fs_schema_table(kind)->name);
    return words;
}

static bool has_no_loads(const fs_input *input)
{
    for (fs_column_id column = FS_COL_FX; column <= FS_COL_SELF_WEIGHT; column++)
        if (fs_has_values(&input->tables[FS_TABLE_NODES], column) ||
            fs_has_values(&input->tables[FS_TABLE_MEMBERS], column))
            return false;
    return !has_content(&input->tables[FS_TABLE_LOADS]);
}

static void tell_of_tables(fs_input *input, const fs_sheet *sheet, unsigned kinds)
{
    bool is_sole_loads = resembles(sheet->name, FS_TABLE_LOADS) && has_no_loads(input);
    fs_id_text words = tables_in_words(kinds);
    char rename[64] = "";
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++)
        if (kinds == FS_BIT(kind) && !input->tables[kind].sheet)
            fs_append(rename, sizeof rename, "rename it to %s or ", words.text);
    fs_log_add(input->log, is_sole_loads ? FS_ERROR : FS_WARNING, whole(sheet),
               "this sheet is not read, though it looks like a table of %s, so the model lacks its rows; "
               "%slist it in the setting "
               "sheets; or if it is not input, begin its name with 'note'",
               words.text, rename);
    if (FS_HAS(kinds, FS_TABLE_SUPPORTS) && !input->model.unread_supports.sheet)
        input->model.unread_supports = whole(sheet);
}

/* Of a sheet in which no table was found. */
static void tell_of_name(fs_input *input, const fs_sheet *sheet)
{
    fs_table_id kind = fs_table_by_rule(sheet->name);
    fs_key key = fs_key_of(sheet->name);
    for (fs_table_id other = 0; other < FS_TABLE_CHECK && kind == FS_NO_TABLE; other++)
        if (resembles(sheet->name, other))
            kind = other;
    if (kind == FS_NO_TABLE && fs_key_mentions(&key, "load|zatíž|obciąż") &&
        fs_any_number(sheet, 0, sheet->count))
        kind = FS_TABLE_LOADS;
    bool adds_up = kind == FS_TABLE_LOADS || kind == FS_TABLE_SUPPORTS || kind == FS_TABLE_HINGES;
    if (kind == FS_NO_TABLE || (!adds_up && has_content(&input->tables[kind])))
        return;
    fs_column_id usual[FS_INPUT_COLUMNS];
    fs_schema_columns(kind, usual);
    bool is_sole_loads = resembles(sheet->name, FS_TABLE_LOADS) && has_no_loads(input);
    fs_log_add(input->log, is_sole_loads ? FS_ERROR : FS_WARNING, whole(sheet),
               "this sheet is not read, as it has no header of %s; rename its headings to '%s', '%s' and so "
               "on; or if it is not input, "
               "begin its name with 'note'",
               fs_schema_table(kind)->name, fs_schema_column(usual[0])->name,
               fs_schema_column(usual[1])->name);
    if (kind == FS_TABLE_SUPPORTS && !input->model.unread_supports.sheet)
        input->model.unread_supports = whole(sheet);
}

static void tell_of_sheet(fs_input *input, const fs_sheet *sheet)
{
    fs_key key = fs_key_of(sheet->name);
    if (fs_is_note(&key) || (sheet->extent != FS_UNREADABLE && fs_next_filled(sheet, 0) == sheet->count))
        return;
    unsigned kinds = tables_seen_on(sheet);
    if (sheet->extent == FS_UNREADABLE)
        fs_warning(input->log, whole(sheet),
                   "this sheet is damaged or too large, and is not read; if it holds input, copy that to a "
                   "new sheet");
    else if (sheet->extent == FS_FIRST_CELLS && kinds == FS_BIT(FS_TABLE_LOADS))
        fs_warning(input->log, whole(sheet),
                   "this sheet has the name of a result and is not read, though it looks like a table of "
                   "Loads; if it is input, move its rows to Loads");
    else if (sheet->extent == FS_WHOLE_SHEET && kinds)
        tell_of_tables(input, sheet, kinds);
    else if (sheet->extent == FS_WHOLE_SHEET)
        tell_of_name(input, sheet);
}

static void refuse_without_sheet(fs_input *input, const char *missing, const char *advice)
{
    enum { MOST_SHEETS_NAMED = 12 };
    char found[1024] = "";
    fs_name_list list = {.text = found, .size = sizeof found, .most = MOST_SHEETS_NAMED};
    for (const fs_sheet_use *use = input->uses; use < input->uses + input->use_count; use++) {
        unsigned kinds = use->table_count || list.count >= MOST_SHEETS_NAMED ? 0 : tables_seen_on(use->sheet);
        for (int i = 0; i < use->table_count; i++)
            kinds |= FS_BIT(use->tables[i]->kind);
        char entry[400] = "";
        fs_append(entry, sizeof entry, "'%s' (%s %s)", fs_quote(fs_text(use->sheet->name)).text,
                  use->table_count ? "read as" : "looks like",
                  kinds ? tables_in_words(kinds).text : "no input table");
        fs_name_list_add(&list, entry);
    }
    fs_error(input->log, FS_NOWHERE, "there is no sheet %s; the sheets are: %s; %s", missing,
             list.count ? fs_name_list_finish(&list) : "none", advice);
}

/* False if the model lacks a sheet, and the message has listed those that it has. */
static bool require_structure(fs_input *input)
{
    const fs_input_table *tables = input->tables, *nodes = &tables[FS_TABLE_NODES],
                         *members = &tables[FS_TABLE_MEMBERS];
    bool has_parts = has_content(members) || has_content(&tables[FS_TABLE_ELEMENTS]) ||
                     has_content(&tables[FS_TABLE_SPRINGS]);
    if (!nodes->sheet) {
        refuse_without_sheet(input, "Nodes",
                             "rename them to Nodes, Members and Loads, which a model needs, or list them in "
                             "the setting sheets");
        return false;
    }
    if (!has_content(nodes)) {
        fs_error(input->log, whole(nodes->sheet),
                 "there are no nodes; add a row for each, with its id and coordinates");
    } else if (!has_parts && members->sheet) {
        fs_error(input->log, whole(members->sheet),
                 "there are no members; add a row for each, with its id and nodes");
    } else if (!has_parts) {
        refuse_without_sheet(input, "Members, Elements or Springs", "rename or add one, as a model needs it");
        return false;
    }
    return true;
}

void fs_tell_of_unread_sheets(fs_input *input)
{
    input->model.unread_supports = FS_NOWHERE;
    if (!require_structure(input))
        return;
    for (int i = 0; i < input->use_count; i++)
        if (!input->uses[i].is_spent)
            tell_of_sheet(input, input->uses[i].sheet);
}
