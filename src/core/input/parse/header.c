#include "input/parse/header.h"

#include "input/parse/combination_columns.h"
#include "input/parse/heading.h"
#include "input/parse/numbers.h"
#include "input/parse/panel_columns.h"
#include "input/parse/rows.h"

/* Among the filled rows of a sheet; and after a likely header, for a better one. */
enum { ROWS_SEARCHED = 200, ROWS_AHEAD = 6 };

/* The letter that is all of a heading, or 0. */
static char lone_letter(const fs_cell *cell, bool any_case)
{
    char text[2];
    if (cell->value.kind != FS_TEXT || !fs_tidy(cell->value.text, text, sizeof text))
        return 0;
    return any_case ? (char)(text[0] | 0x20) : text[0];
}

static bool find_pair(const fs_sheet *sheet, fs_header *header, bool any_case, int reach)
{
    for (int start = header->first; start < header->end; start++) {
        char letter = lone_letter(&sheet->cells[start], any_case);
        for (int end = start - reach; (letter == 'i' || letter == 'a') && end <= start + reach; end++)
            if (end >= header->first && end < header->end &&
                lone_letter(&sheet->cells[end], any_case) == letter + 1) {
                header->ends[0] = start;
                header->ends[1] = end;
                return true;
            }
    }
    return false;
}

/* A, I, J and b are properties too, so small letters and neighbours are preferred. */
static bool find_ends(const fs_sheet *sheet, fs_header *header)
{
    return find_pair(sheet, header, false, 1) || find_pair(sheet, header, false, FS_INPUT_COLUMNS) ||
           find_pair(sheet, header, true, 1);
}

static fs_heading_meaning meaning_of(const fs_cell *cell, fs_table_id kind)
{
    if (cell->value.kind != FS_TEXT)
        return (fs_heading_meaning){.column = FS_NO_COLUMN};
    return fs_read_heading(kind, cell->value.text);
}

static bool heads_a_gap(const fs_sheet *sheet, const fs_cell *cell, fs_table_id kind)
{
    fs_cell below = {.value = fs_sheet_at(sheet, cell->row + 1, cell->column)};
    bool is_gap = below.value.kind == FS_EMPTY || !fs_cell_is_filled(&below);
    return is_gap && meaning_of(cell, kind).column != FS_NO_COLUMN;
}

/* The cells of the row just above the header run from the result to before *end. None if it has numbers. */
static int row_above(const fs_sheet *sheet, const fs_header *header, int *end)
{
    int row = sheet->cells[header->first].row, first = fs_sheet_row_start(sheet, row - 1);
    *end = fs_sheet_row_start(sheet, row);
    return fs_any_number(sheet, first, *end) ? *end : first;
}

const fs_cell *fs_heading_above(const fs_sheet *sheet, const fs_header *header, fs_table_id kind, int column)
{
    int end;
    for (int i = row_above(sheet, header, &end); i < end; i++)
        if (sheet->cells[i].column == column && heads_a_gap(sheet, &sheet->cells[i], kind))
            return &sheet->cells[i];
    return NULL;
}

typedef struct {
    bool named[FS_INPUT_COLUMNS];
    bool surely[FS_INPUT_COLUMNS]; /* not by a vague rule */
} columns_named;

/* True if that names a further column. */
static bool add_heading(columns_named *columns, fs_heading_meaning meaning)
{
    /* R and W are also supports and load cases, and EI a relative stiffness: they make no row a header. */
    if (meaning.column == FS_NO_COLUMN ||
        (meaning.column >= FS_COL_ROOT_RADIUS && meaning.column <= FS_COL_EA))
        return false;
    bool is_new = !columns->named[meaning.column];
    columns->named[meaning.column] = true;
    if (meaning.column == FS_COL_FORMULA || meaning.column == FS_COL_SET) /* or a remark, or a case's name */
        return false;
    columns->surely[meaning.column] |= meaning.certainty != FS_BY_VAGUE_RULE;
    return is_new;
}

static bool names_any(const columns_named *columns, fs_column_id first, fs_column_id last)
{
    for (fs_column_id column = first; column <= last; column++)
        if (columns->named[column])
            return true;
    return false;
}

/* Loads has no required column, but a table of loads says what acts, and on what. */
static bool describes_loads(const columns_named *columns)
{
    if (names_any(columns, FS_COL_GX, FS_COL_GZ) || columns->named[FS_COL_SELF_WEIGHT] ||
        names_any(columns, FS_COL_SWAY_X, FS_COL_SWAY_Z))
        return true;
    bool has_value = false;
    for (fs_column_id column = 0; column < FS_INPUT_COLUMNS; column++)
        has_value |= columns->named[column] && fs_schema_is_load_value(column);
    return has_value && (names_any(columns, FS_COL_NODE, FS_COL_ELEMENT) || columns->named[FS_COL_PANEL]);
}

static void weigh(fs_header *header, fs_table_id kind, const columns_named *columns)
{
    fs_column_id usual[FS_INPUT_COLUMNS];
    int count = fs_schema_columns(kind, usual);
    header->usual = 0;
    header->complete = true;
    for (int i = 0; i < count; i++) {
        header->usual += columns->surely[usual[i]];
        header->complete &= columns->named[usual[i]] || !(fs_schema_column(usual[i])->rules & FS_REQUIRED);
    }
}

static bool has_heading(const fs_sheet *sheet, const fs_header *header, const char *stems)
{
    for (int i = header->first; i < header->end; i++) {
        fs_key key = fs_heading_key(fs_quote(sheet->cells[i].value).text);
        if (fs_key_mentions(&key, stems))
            return true;
    }
    return false;
}

/* "combination, G, Q": the other headings are the user's own cases. */
static bool is_matrix_of_factors(const fs_sheet *sheet, const fs_header *header, const columns_named *columns)
{
    if (header->known != 1 || columns->named[FS_COL_FACTOR] || header->end - header->first < 2)
        return false;
    const fs_cell *label = fs_next_below(sheet, &sheet->cells[header->first]);
    int row_of_sets = label && fs_says_set(label) ? label->row : -1;
    int last = header->first + 3 + columns->named[FS_COL_FORMULA] + columns->named[FS_COL_SET];
    for (int i = header->first + 1; i < header->end && i <= last; i++) {
        const fs_cell *below = fs_next_below(sheet, &sheet->cells[i]);
        if (below && below->row == row_of_sets && !fs_cell_is_number(below))
            below = fs_next_below(sheet, below);
        if (below && fs_cell_is_number(below))
            return true;
    }
    return false;
}

static bool has_formulas(const fs_sheet *sheet, const fs_header *header, const columns_named *columns)
{
    for (const fs_cell *cell = &sheet->cells[header->first]; cell < &sheet->cells[header->end]; cell++)
        if (meaning_of(cell, FS_TABLE_COMBINATIONS).column == FS_COL_COMBINATION &&
            !columns->named[FS_COL_FACTOR] && fs_heads_formulas(sheet, cell))
            return true;
    return columns->named[FS_COL_FORMULA];
}

/* Combinations has three layouts, and no column that they all need. */
static void judge_combinations(const fs_sheet *sheet, fs_header *header, const columns_named *columns)
{
    const bool *named = columns->named;
    if (named[FS_COL_COMBINATION] && named[FS_COL_TERM_CASE] && named[FS_COL_FACTOR])
        return;
    bool is_matrix = is_matrix_of_factors(sheet, header, columns);
    header->by_formula = !is_matrix && !fs_any_number(sheet, header->first, header->end) &&
                         has_formulas(sheet, header, columns);
    header->complete = is_matrix || header->by_formula;
    header->convincing =
        header->complete && has_heading(sheet, header, "comb|kombin") && (is_matrix || named[FS_COL_FORMULA]);
    header->known += header->by_formula && header->known == 0;
}

static fs_header judge(const fs_sheet *sheet, fs_table_id kind, int first, int end, bool with_row_above)
{
    fs_header header = {.first = first, .end = end, .ends = {-1, -1}};
    columns_named columns = {{false}, {false}};
    bool after_number = false, among_numbers = false;
    for (int i = first; i < end; i++) {
        after_number |= sheet->cells[i].value.kind == FS_NUMBER && header.known > 0;
        fs_heading_meaning meaning = meaning_of(&sheet->cells[i], kind);
        if (meaning.column == FS_COL_PANEL && !fs_heads_corners(sheet, &sheet->cells[i]))
            continue;
        if (add_heading(&columns, meaning)) {
            header.known++;
            among_numbers |= after_number;
        }
    }
    fs_column_id start = kind == FS_TABLE_MEMBERS ? FS_COL_START : FS_COL_SPRING_START;
    bool has_ends = kind == FS_TABLE_MEMBERS || kind == FS_TABLE_SPRINGS;
    if (has_ends && !names_any(&columns, start, start + 1) && find_ends(sheet, &header))
        for (int i = 0; i < 2; i++)
            header.known += add_heading(&columns, (fs_heading_meaning){start + i, FS_BY_NAME, ""});
    if (with_row_above && header.known > 0 && !fs_any_number(sheet, first, end)) {
        int above_end;
        for (int i = row_above(sheet, &header, &above_end); i < above_end; i++)
            if (heads_a_gap(sheet, &sheet->cells[i], kind))
                header.known += add_heading(&columns, meaning_of(&sheet->cells[i], kind));
    }
    weigh(&header, kind, &columns);
    header.convincing = header.complete && !among_numbers &&
                        (kind == FS_TABLE_LOADS ? describes_loads(&columns) : header.known >= 2);
    if (kind == FS_TABLE_COMBINATIONS)
        judge_combinations(sheet, &header, &columns);
    return header;
}

fs_header fs_judge_header(const fs_sheet *sheet, fs_table_id kind, int first, int end)
{
    return judge(sheet, kind, first, end, false);
}

static fs_header judge_row(const fs_sheet *sheet, fs_table_id kind, int first)
{
    return judge(sheet, kind, first, fs_end_of_row(sheet, first), true);
}

/* A title, or captions over groups of columns, may name columns too; but no numbers lie between them and the
 * header. */
static fs_header best_before_values(const fs_sheet *sheet, fs_table_id kind, fs_header best)
{
    for (int first = best.end, rows = 0; first < sheet->count && rows < ROWS_AHEAD; rows++) {
        fs_header next = judge_row(sheet, kind, first);
        if (next.convincing && next.known > best.known)
            best = next;
        if (fs_any_number(sheet, first, next.end))
            break;
        first = next.end;
    }
    return best;
}

/* The first convincing row, so that no rows of a table above a second one are passed over; or else the row
 * that names most. */
static fs_header header_within(const fs_sheet *sheet, fs_table_id kind, int row_limit)
{
    fs_header best = {.ends = {-1, -1}};
    for (int first = 0, rows = 0; first < sheet->count && rows < row_limit; rows++) {
        fs_header row = judge_row(sheet, kind, first);
        if (row.convincing)
            return best_before_values(sheet, kind, row);
        bool is_as_good = row.known == best.known && row.known > 0 && row.complete;
        if (row.by_formula && best.known > 0 && fs_any_number(sheet, best.end, row.first))
            is_as_good = false; /* a word under a table of factors */
        if (row.known > best.known || (is_as_good && (!best.complete || kind == FS_TABLE_COMBINATIONS)))
            best = row;
        first = row.end;
    }
    return best;
}

fs_header fs_find_header(const fs_sheet *sheet, fs_table_id kind)
{
    return header_within(sheet, kind, ROWS_SEARCHED);
}

/* "node, u, w" heads flags in Supports, and displacements in Loads. */
static bool has_flags_below(const fs_sheet *sheet, const fs_header *header)
{
    for (int i = header->first; i < header->end; i++) {
        fs_column_id column = meaning_of(&sheet->cells[i], FS_TABLE_SUPPORTS).column;
        if (column == FS_NO_COLUMN || fs_schema_column(column)->content != FS_IS_FLAG)
            continue;
        const fs_cell *below = fs_next_below(sheet, &sheet->cells[i]);
        bool yes;
        if (below && fs_cell_is_number(below) && !fs_read_yes_or_no(below->value, &yes))
            return false;
    }
    return true;
}

/* Greater the better the header suits the table; 0 if it does not. */
static int fit_of(const fs_sheet *sheet, fs_table_id kind, fs_header header)
{
    if (!header.complete || (kind == FS_TABLE_SUPPORTS && !has_flags_below(sheet, &header)))
        return 0;
    /* Other tables may have the headings of Cases, or a formula, among their remarks. */
    if (kind == FS_TABLE_CASES)
        return header.convincing || has_heading(sheet, &header, "mass");
    if (header.by_formula)
        return 1;
    if (header.convincing && header.known == 1) /* gravity alone, or a matrix of factors */
        return 2;
    return header.usual >= 2 ? header.usual : 0;
}

static fs_table_id best_table(const fs_sheet *sheet, const fs_header headers[FS_INPUT_TABLES])
{
    fs_table_id best = FS_NO_TABLE;
    int best_fit = 0;
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++) {
        int fit = fit_of(sheet, kind, headers[kind]);
        if (fit > best_fit || (fit == best_fit && best == FS_TABLE_CASES)) {
            best = kind;
            best_fit = fit;
        }
    }
    return best;
}

fs_table_id fs_table_of_header(const fs_sheet *sheet, int first, int end)
{
    fs_header headers[FS_INPUT_TABLES];
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++)
        headers[kind] = fs_judge_header(sheet, kind, first, end);
    return best_table(sheet, headers);
}

static fs_table_id best_table_within(const fs_sheet *sheet, int row_limit)
{
    fs_header headers[FS_INPUT_TABLES];
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++)
        headers[kind] = header_within(sheet, kind, row_limit);
    fs_table_id best = best_table(sheet, headers);
    /* A row of Cases, such as "W1, variable, 0.6, W", may look like half a header of Loads. */
    const fs_header *cases = &headers[FS_TABLE_CASES];
    if (best != FS_NO_TABLE && !headers[best].convincing && cases->convincing && cases->usual >= 2 &&
        cases->first < headers[best].first)
        best = FS_TABLE_CASES;
    bool may_be_title = best == FS_TABLE_CASES || (best != FS_NO_TABLE && headers[best].by_formula);
    return may_be_title && row_limit < ROWS_SEARCHED ? FS_NO_TABLE : best;
}

/* A range mostly begins with its header, and searching all its rows for every table is slow. */
fs_table_id fs_table_by_headings(const fs_sheet *sheet)
{
    fs_table_id kind = best_table_within(sheet, 2);
    return kind != FS_NO_TABLE ? kind : best_table_within(sheet, ROWS_SEARCHED);
}

static bool lists_more_than_two_nodes(const fs_sheet *sheet, const fs_header *header)
{
    for (int i = header->first; i < header->end; i++) {
        fs_column_id column = meaning_of(&sheet->cells[i], FS_TABLE_ELEMENTS).column;
        if (column == FS_COL_ELEMENT_NODES || column == FS_COL_N1 + 2)
            return true;
    }
    return false;
}

fs_table_id fs_members_or_elements(const fs_sheet *sheet, fs_table_id named)
{
    if (named != FS_TABLE_MEMBERS && named != FS_TABLE_ELEMENTS)
        return named;
    fs_header header = fs_find_header(sheet, named);
    if (header.known == 0)
        return named;
    fs_table_id other = named == FS_TABLE_MEMBERS ? FS_TABLE_ELEMENTS : FS_TABLE_MEMBERS;
    fs_header as_other = judge_row(sheet, other, header.first);
    if (as_other.complete && !lists_more_than_two_nodes(sheet, &header))
        return FS_TABLE_MEMBERS;
    return fit_of(sheet, other, as_other) > header.usual ? other : named;
}
