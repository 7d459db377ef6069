#include "input/parse/found_tables.h"

#include "input/parse/combination_columns.h"
#include "input/parse/header.h"
#include "input/parse/heading.h"
#include "input/parse/numbers.h"
#include "input/parse/rows.h"
#include "input/schema/phrases.h"

#include <string.h>

/* Further down, only a row with a gap above it is tried as a header, as trying them all is slow. */
enum { ROWS_SEARCHED = 200, MOST_ROWS_ABOVE = 3 };

/* What one row holds between two columns. */
typedef struct {
    int filled, numbers;
    const fs_cell *first;
} stretch;

static stretch stretch_of(const fs_sheet *sheet, int row, int left, int right)
{
    stretch found = {0};
    for (int i = fs_sheet_row_start(sheet, row); i < sheet->count && sheet->cells[i].row == row; i++) {
        const fs_cell *cell = &sheet->cells[i];
        if (cell->column < left || cell->column > right || !fs_cell_is_filled(cell))
            continue;
        found.first = found.filled++ ? found.first : cell;
        found.numbers += cell->value.kind != FS_TEXT || fs_cell_is_number(cell);
    }
    return found;
}

static bool is_empty_at(const fs_sheet *sheet, int row, int column)
{
    return fs_sheet_at(sheet, row, column).kind == FS_EMPTY;
}

bool fs_names_cases(const char *name)
{
    fs_key key = fs_key_of(name);
    return fs_key_fits(&key, "case|cases|actions ?load|loading|data|table|list|definition|definitions") ||
           fs_key_among(&key, "Zatěžovací stavy|Stavy|Przypadki|Przypadki obciążeń");
}

/* "NODES", "2. Nodal loads [kN]", "Table 3: Members". */
static fs_key name_in_title(const fs_cell *cell)
{
    fs_id_text title = fs_quote(cell->value);
    const char *colon = strchr(title.text, ':');
    const char *name = colon && colon[1] ? colon + 1 : title.text;
    return fs_heading_key(name + strspn(name, "0123456789.) "));
}

/* Never Cases, which is also a caption over the columns of other tables. */
static fs_table_id table_titled(const fs_cell *cell)
{
    fs_key key = name_in_title(cell);
    fs_table_id kind = fs_schema_find_table(key.text);
    return kind != FS_NO_TABLE && kind != FS_TABLE_CASES ? kind : fs_table_by_rule(key.text);
}

/* The nearest cell above the header that is alone in its row there; or NULL. */
static const fs_cell *title_above(const fs_sheet *sheet, fs_cell_range header)
{
    for (int row = header.top - 1; row >= header.top - MOST_ROWS_ABOVE && row >= 0; row--) {
        stretch above = stretch_of(sheet, row, header.left, header.right);
        if (above.numbers > 0)
            return NULL;
        if (above.filled == 1 &&
            (above.first->column == header.left || table_titled(above.first) != FS_NO_TABLE))
            return above.first;
    }
    return NULL;
}

bool fs_heads_results(const fs_sheet *sheet, int first, int end)
{
    bool has_case = false, has_load = false, has_result = false, has_normal_force = false;
    for (int i = first; i < end; i++) {
        fs_id_text heading = fs_quote(sheet->cells[i].value);
        fs_key key = fs_heading_key(heading.text);
        fs_column_id column = fs_read_heading(FS_TABLE_LOADS, heading.text).column;
        bool is_movement = column >= FS_COL_U && column <= FS_COL_PHI,
             is_moment = column >= FS_COL_MX && column <= FS_COL_M;
        has_case |= column == FS_COL_CASE || fs_key_among(&key, "mode");
        has_normal_force |= fs_key_among(&key, "N|X*|min at|max at");
        has_result |= is_movement;
        has_load |= fs_schema_is_load_value(column) && !is_movement && !is_moment;
    }
    return !has_load && (has_normal_force || (has_case && has_result));
}

fs_column_id fs_setting_shown_by(const char *name, const char *words)
{
    fs_column_id setting = fs_schema_find_setting(name);
    /* The later ones have everyday names, such as combinations and moment. */
    return setting <= FS_COL_SILENCE || fs_schema_find_choice(setting, words) ? setting : FS_NO_COLUMN;
}

/* A user's own list of parameters has the header of Settings too. */
static bool lists_a_setting(const fs_sheet *sheet, const fs_cell *heading)
{
    const fs_cell *cell = heading;
    for (int rows = 0; rows < ROWS_SEARCHED && (cell = fs_next_below(sheet, cell)); rows++)
        if (fs_cell_is_filled(cell) && fs_schema_find_setting(fs_quote(cell->value).text) != FS_NO_COLUMN) {
            fs_cell value = {.value = fs_sheet_at(sheet, cell->row, cell->column + 1)};
            if (value.value.kind == FS_TEXT && !fs_cell_is_number(&value) &&
                fs_setting_shown_by(fs_quote(cell->value).text, value.value.text) != FS_NO_COLUMN)
                return true;
        }
    return false;
}

static fs_table_id kind_by_header(const fs_sheet *sheet, int first, int end)
{
    fs_table_id kind = fs_table_of_header(sheet, first, end);
    if (kind == FS_NO_TABLE || kind == FS_TABLE_CHECK || fs_heads_results(sheet, first, end))
        return FS_NO_TABLE;
    fs_header header = fs_judge_header(sheet, kind, first, end);
    /* "name, formula" and "name, type" may head anything. */
    if ((header.by_formula && !header.convincing) || (kind == FS_TABLE_CASES && header.usual < 2))
        return FS_NO_TABLE;
    if (kind == FS_TABLE_COMBINATIONS)
        return kind;
    if (kind == FS_TABLE_SETTINGS && !lists_a_setting(sheet, &sheet->cells[first]))
        return FS_NO_TABLE;
    /* The tables that a model cannot do without are known by several required columns. */
    bool is_mostly_known = 2 * header.known >= end - first || header.known >= 3;
    return header.convincing && is_mostly_known ? kind : FS_NO_TABLE;
}

static fs_table_id kind_by_title(const fs_sheet *sheet, const fs_cell *title, int first, int end)
{
    if (title && fs_names_cases(name_in_title(title).text))
        return fs_table_of_header(sheet, first, end) == FS_TABLE_CASES ? FS_TABLE_CASES : FS_NO_TABLE;
    fs_table_id kind = title ? table_titled(title) : FS_NO_TABLE;
    if (kind == FS_NO_TABLE || kind == FS_TABLE_CHECK)
        return FS_NO_TABLE;
    if (kind == FS_TABLE_ELEMENTS && fs_table_of_header(sheet, first, end) == FS_TABLE_MEMBERS)
        return FS_TABLE_MEMBERS;
    if (kind == FS_TABLE_SUPPORTS && fs_judge_header(sheet, FS_TABLE_LINKS, first, end).convincing)
        return FS_TABLE_LINKS;
    fs_header header = fs_judge_header(sheet, kind, first, end);
    return header.convincing || (header.complete && kind == FS_TABLE_COMBINATIONS) ? kind : FS_NO_TABLE;
}

static bool has_word(const fs_cell *title, const char *names)
{
    fs_id_text words = fs_quote(title->value), word;
    for (const char *rest = words.text; fs_next_id(&rest, &word);) {
        fs_key key = fs_key_of(word.text + (word.text[0] == '('));
        key.text[strcspn(key.text, ")")] = '\0';
        if (fs_key_among(&key, names))
            return true;
    }
    return false;
}

/* What follows from the loads has the headings of loads too. */
static bool is_set_aside(const fs_cell *title, fs_table_id kind)
{
    if (has_word(title, "old|copy|backup|unused|previous|superseded|obsolete|ignore|ignored|alternative|"
                        "result|results|output"))
        return true;
    return kind == FS_TABLE_LOADS &&
           has_word(title, "reaction|reactions|equivalent|fixed-end|FEF|internal|displacements|deflections|"
                           "check|verification|solution|answer|answers|expected|note|notes");
}

static bool share_columns(fs_cell_range a, fs_cell_range b)
{
    return a.left <= b.right && b.left <= a.right;
}

/* The last table found that has some of those columns, or NULL. */
static const fs_found_table *table_above(const fs_found_tables *layout, fs_cell_range header)
{
    for (int i = layout->count - 1; i >= 0; i--)
        if (share_columns(layout->tables[i].header, header))
            return &layout->tables[i];
    return NULL;
}

/* A member called "beam" from a to b reads as a header, and a header may be repeated. */
static bool continues_table(const fs_sheet *sheet, const fs_found_tables *layout, const fs_found_table *found)
{
    const fs_found_table *above = table_above(layout, found->header);
    if (!above || found->is_titled || above->kind != found->kind || found->kind == FS_TABLE_LOADS)
        return false;
    return stretch_of(sheet, found->header.top - 1, found->header.left, found->header.right).filled > 1;
}

/* Far quicker than trying each table. */
static bool names_a_column(const fs_sheet *sheet, int first, int end)
{
    for (const fs_cell *cell = &sheet->cells[first]; cell < &sheet->cells[end]; cell++)
        if (cell->value.kind == FS_TEXT &&
            fs_read_heading(FS_NO_TABLE, cell->value.text).column != FS_NO_COLUMN)
            return true;
    return false;
}

/* Its second column begins with a gap, or with a unit after a gap. */
static bool follows_a_gap(const fs_sheet *sheet, const fs_cell *first)
{
    return is_empty_at(sheet, first->row - 1, first->column + 1) ||
           is_empty_at(sheet, first->row - 2, first->column + 1);
}

static void try_header(const fs_sheet *sheet, int first, int end, fs_found_tables *layout)
{
    const fs_cell *cells = sheet->cells;
    fs_found_table found = {
        .header = {cells[first].row, cells[first].column, cells[first].row, cells[end - 1].column}};
    const fs_cell *title = title_above(sheet, found.header);
    found.kind = kind_by_title(sheet, title, first, end);
    found.is_titled = found.kind != FS_NO_TABLE;
    /* Only cases may be headed by numbers. */
    bool may_head =
        !fs_any_number(sheet, first, end) ||
        fs_read_heading(FS_TABLE_COMBINATIONS, cells[first].value.text).column == FS_COL_COMBINATION;
    if (!found.is_titled && may_head)
        found.kind = kind_by_header(sheet, first, end);
    /* "Prescribed displacements" is the name of loads, though "Displacements" is not. */
    if (title && is_set_aside(title, found.is_titled ? FS_NO_TABLE : found.kind))
        return;
    found.title = title;
    if (found.kind == FS_NO_TABLE || continues_table(sheet, layout, &found))
        return;
    found.by_formula = fs_judge_header(sheet, found.kind, first, end).by_formula;
    /* Captions just above a header may have been taken for it. */
    const fs_found_table *above = table_above(layout, found.header);
    if (above && above->header.top == found.header.top - 1 && above == &layout->tables[layout->count - 1])
        layout->count--;
    if (layout->count < FS_MOST_TABLES_ON_A_SHEET)
        layout->tables[layout->count++] = found;
}

static bool has_title_over(const fs_sheet *sheet, const fs_cell *cell)
{
    fs_cell above = {.value = fs_sheet_at(sheet, cell->row - 1, cell->column)};
    return above.value.kind == FS_TEXT && table_titled(&above) != FS_NO_TABLE;
}

/* Tables side by side have an empty column between them, or a title over each. */
static int end_of_run(const fs_sheet *sheet, int first, int end)
{
    const fs_cell *cells = sheet->cells;
    bool is_titled = cells[first].value.kind == FS_TEXT && has_title_over(sheet, &cells[first]);
    int next = first + 1;
    while (next < end && cells[next].column == cells[next - 1].column + 1 &&
           !(is_titled && has_title_over(sheet, &cells[next])))
        next++;
    return next;
}

static void find_headers(const fs_sheet *sheet, fs_found_tables *layout)
{
    for (int row_start = 0, rows = 0; row_start < sheet->count; rows++) {
        int row_end = fs_end_of_row(sheet, row_start);
        for (int first = row_start, end; first < row_end; first = end) {
            end = end_of_run(sheet, first, row_end);
            const fs_cell *cell = &sheet->cells[first];
            if (cell->value.kind != FS_TEXT || fs_cell_is_number(cell))
                continue;
            bool is_tried = rows < ROWS_SEARCHED || (end - first > 1 && follows_a_gap(sheet, cell));
            if (is_tried && names_a_column(sheet, first, end))
                try_header(sheet, first, end, layout);
        }
        row_start = row_end;
    }
}

/* In a table of formulas, a text that is alone in its row may be a combination. */
static bool is_lone_formula(const fs_found_table *table, stretch row)
{
    return table->by_formula && row.filled == 1 && fs_looks_like_formula(row.first) &&
           table_titled(row.first) == FS_NO_TABLE && !fs_names_cases(name_in_title(row.first).text);
}

static bool follows_without_gap(const fs_sheet *sheet, const fs_found_table *table, int row)
{
    while (row > table->header.top &&
           stretch_of(sheet, row, table->header.left, table->header.right).filled > 0)
        row--;
    return row == table->header.top;
}

/* Titles are alone in their row. Units and captions lie just above the header, and leave the first column
 * empty or say "Text" there. */
static int top_of(const fs_sheet *sheet, const fs_found_table *table, const fs_found_table *above)
{
    if (!above)
        return 0;
    fs_cell_range header = table->header;
    int left = above->header.left < header.left ? above->header.left : header.left;
    int right = above->header.right > header.right ? above->header.right : header.right;
    int top = header.top;
    for (; top - 1 > above->header.top && top > header.top - MOST_ROWS_ABOVE; top--) {
        stretch row = stretch_of(sheet, top - 1, left, right);
        bool is_formula = is_lone_formula(above, row) || (above->by_formula && row.first != table->title &&
                                                          follows_without_gap(sheet, above, top - 1));
        if (row.numbers > 0 || is_formula)
            break;
        if (row.filled <= 1 || !row.first)
            continue;
        fs_key key = fs_key_of(fs_quote(row.first->value).text);
        bool has_id = row.first->column == header.left && !fs_key_among(&key, "text|unit|units|[-]");
        if (top < header.top || (has_id && stretch_of(sheet, top - 1, header.left, header.right).filled > 1))
            break;
    }
    return top;
}

/* True if the row has words where the table's `model` row, or the next row, has numbers: it heads something
 * else. */
static bool breaks_pattern(const fs_sheet *sheet, const fs_found_table *table, int model, int row)
{
    for (int column = table->header.left; column <= table->header.right; column++) {
        fs_cell usual = {.value = fs_sheet_at(sheet, model, column)},
                cell = {.value = fs_sheet_at(sheet, row, column)};
        fs_cell below = {.value = fs_sheet_at(sheet, row + 1, column)};
        if ((fs_cell_is_number(&usual) || fs_cell_is_number(&below)) && cell.value.kind == FS_TEXT &&
            fs_cell_is_filled(&cell))
            return true;
    }
    return false;
}

/* The last row of values, at most `limit`. A lone line of text after a gap is none. */
static int bottom_of(const fs_sheet *sheet, const fs_found_table *table, int limit)
{
    int bottom = table->header.top, last_full = bottom;
    for (int i = fs_sheet_row_start(sheet, bottom + 1); i < sheet->count && sheet->cells[i].row <= limit;
         i = fs_end_of_row(sheet, i)) {
        int row = sheet->cells[i].row;
        stretch found = stretch_of(sheet, row, table->header.left, table->header.right);
        bool is_full = found.filled > 1 || found.numbers > 0 || is_lone_formula(table, found);
        if (is_full && found.numbers == 0 && row > last_full + 1 &&
            breaks_pattern(sheet, table, last_full, row))
            return last_full;
        if (is_full)
            last_full = row;
        if (is_full || (found.filled == 1 && row == bottom + 1))
            bottom = row;
    }
    return bottom;
}

static void find_ranges(const fs_sheet *sheet, fs_found_tables *layout)
{
    fs_found_table *tables = layout->tables;
    int count = layout->count;
    for (layout->count = 0; layout->count < count; layout->count++) {
        fs_found_table *table = &tables[layout->count];
        table->range = (fs_cell_range){top_of(sheet, table, table_above(layout, table->header)),
                                       table->header.left, 0, FS_SHEET_COLUMNS - 1};
    }
    for (int i = 0; i < count; i++) {
        int limit = FS_SHEET_ROWS;
        for (int j = count - 1; j > i; j--)
            if (share_columns(tables[i].header, tables[j].header))
                limit = tables[j].range.top - 1;
        tables[i].range.bottom = bottom_of(sheet, &tables[i], limit);
    }
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++) {
            fs_cell_range *range = &tables[i].range, other = tables[j].range;
            bool share_rows = range->top <= other.bottom && other.top <= range->bottom;
            if (share_rows && other.left > tables[i].header.right && other.left <= range->right)
                range->right = other.left - 1;
        }
}

void fs_find_tables(const fs_sheet *sheet, fs_found_tables *layout)
{
    layout->count = 0;
    find_headers(sheet, layout);
    find_ranges(sheet, layout);
}

const fs_sheet *fs_cut_out(const fs_sheet *sheet, fs_cell_range range, fs_arena *arena)
{
    int first = fs_sheet_row_start(sheet, range.top), end = fs_sheet_row_start(sheet, range.bottom + 1);
    fs_sheet *part;
    if (!FS_NEW(arena, part, 1) || !FS_NEW(arena, part->cells, end - first))
        return NULL;
    /* A name of its own, by which a place leads back to its table. */
    part->name = fs_arena_text(arena, sheet->name, strlen(sheet->name));
    part->decimal_mark = sheet->decimal_mark;
    for (int i = first; i < end; i++)
        if (fs_range_holds(range, &sheet->cells[i]))
            part->cells[part->count++] = sheet->cells[i];
    return part->name ? part : NULL;
}
