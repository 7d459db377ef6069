/* Sheets that the model lacks, and sheets that look like input and are not read. */
#include "base/text.h"
#include "input/parse/heading.h"
#include "input/tables/reader.h"

#include <string.h>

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

#define OF_RESULTS "result|output|react|axial|shear|internal|design|check|capacit|resist|max|min"

static bool heads_a_load(const fs_cell *cell, bool follows_a_target)
{
    fs_key key = fs_heading_key(cell->value.text);
    fs_column_id column = fs_read_heading(FS_TABLE_LOADS, cell->value.text).column;
    bool is_force = column >= FS_COL_FX && column <= FS_COL_FZ;
    if (is_force || (column >= FS_COL_QX && column <= FS_COL_QZ) || column == FS_COL_Q)
        return true;
    const char *bracket = strpbrk(cell->value.text, "[(");
    fs_unit unit;
    bool is_per_length = bracket && fs_read_unit(bracket, FS_IS_LINE_FORCE, &unit) == FS_RIGHT_UNIT;
    return follows_a_target && !fs_key_mentions(&key, OF_RESULTS) &&
           (is_per_length || fs_key_mentions(&key, "load|force|udl|pressure|intensity|magnitude"));
}

/* Half a header of loads, over numbers: "Knoten, Fx" or "Member, s [kN/m]". */
static bool hints_at_loads(const fs_sheet *sheet)
{
    enum { ROWS_SEARCHED = 10 };
    for (int first = 0, end, rows = 0; first < sheet->count && rows < ROWS_SEARCHED; first = end, rows++) {
        end = fs_end_of_row(sheet, first);
        if (fs_any_number(sheet, first, end))
            continue;
        bool has_target = false;
        for (const fs_cell *cell = &sheet->cells[first]; cell < &sheet->cells[end]; cell++) {
            if (cell->value.kind != FS_TEXT)
                continue;
            const fs_cell *below = cell > &sheet->cells[first] && heads_a_load(cell, has_target)
                                       ? fs_next_below(sheet, cell)
                                       : NULL;
            if (below && fs_cell_is_number(below))
                return true;
            fs_column_id column = fs_read_heading(FS_TABLE_LOADS, cell->value.text).column;
            has_target |= column >= FS_COL_NODE && column <= FS_COL_ELEMENT;
        }
    }
    return false;
}

/* The table that a sheet without a whole header may have been meant as, or FS_NO_TABLE. */
static fs_table_id table_hinted_at(const fs_sheet *sheet)
{
    fs_table_id kind = fs_table_by_rule(sheet->name);
    for (fs_table_id other = 0; other < FS_TABLE_CHECK && kind == FS_NO_TABLE; other++)
        if (other != FS_TABLE_CASES && resembles(sheet->name, other))
            kind = other;
    if (kind != FS_NO_TABLE)
        return kind;
    fs_key key = fs_key_of(sheet->name);
    bool has_numbers = fs_any_number(sheet, 0, sheet->count);
    if ((has_numbers && fs_key_mentions(&key, "load|zatíž|obciąż")) ||
        fs_key_among(&key, "self weight|own weight|gravity"))
        return FS_TABLE_LOADS;
    if (fs_key_mentions(&key, OF_RESULTS))
        return FS_NO_TABLE;
    if (has_numbers && fs_key_mentions(&key, "support|restraint|podpor"))
        return FS_TABLE_SUPPORTS;
    if (hints_at_loads(sheet))
        return FS_TABLE_LOADS;
    return resembles(sheet->name, FS_TABLE_CASES) ? FS_TABLE_CASES : FS_NO_TABLE;
}

/* Links are also web addresses, and stirrups. */
static bool speaks_of_nodes(const fs_sheet *sheet)
{
    const char *stems = "node|joint|master|slave|rigid|diaphragm";
    fs_key key = fs_key_of(sheet->name);
    for (int i = 0; i < sheet->count && !fs_key_mentions(&key, stems); i++)
        if (!strchr(fs_quote(sheet->cells[i].value).text, '/'))
            key = fs_key_of(fs_quote(sheet->cells[i].value).text);
    return fs_key_mentions(&key, stems);
}

/* Of a sheet in which no table was found. */
static void tell_of_name(fs_input *input, const fs_sheet *sheet)
{
    fs_table_id kind = table_hinted_at(sheet);
    if (kind == FS_NO_TABLE || (!fs_tables_add_up(kind) && has_content(&input->tables[kind])) ||
        (kind == FS_TABLE_LINKS && !speaks_of_nodes(sheet)))
        return;
    fs_column_id usual[FS_INPUT_COLUMNS];
    fs_schema_columns(kind, usual);
    char headings[128] = "";
    if (kind == FS_TABLE_LOADS)
        fs_append(headings, sizeof headings,
                  "'node' or 'member', and a load such as 'Fx', 'q' or 'self weight'");
    else
        fs_append(headings, sizeof headings, "'%s', '%s' and so on", fs_schema_column(usual[0])->name,
                  fs_schema_column(usual[1])->name);
    bool is_sole_loads = resembles(sheet->name, FS_TABLE_LOADS) && has_no_loads(input);
    fs_log_add(input->log, is_sole_loads ? FS_ERROR : FS_WARNING, whole(sheet),
               "this sheet is not read, as it has no header of %s; rename its headings to %s%s; or if it is "
               "not input, begin its name with 'note'",
               fs_schema_table(kind)->name, headings,
               fs_table_by_rule(sheet->name) == kind || fs_schema_find_table(sheet->name) == kind
                   ? ""
                   : ", and list it in the setting sheets");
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
