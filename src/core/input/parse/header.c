#include "input/parse/header.h"

#include "input/parse/input_table.h"
#include "input/schema/names.h"

#include <string.h>

enum { ROWS_SEARCHED = 200, LONGEST_HEADING = 64 };

fs_column_id fs_read_heading(fs_table_id kind, const char *heading, const char **unit)
{
    *unit = heading + strcspn(heading, "[(");
    fs_column_id column = fs_schema_find_column(kind, heading);
    if (column != FS_NO_COLUMN || **unit || strlen(heading) >= LONGEST_HEADING)
        return column;
    for (const char *gap = heading; (gap = strpbrk(gap, " \n,_/")); gap++) {
        char name[LONGEST_HEADING] = "";
        memcpy(name, heading, (size_t)(gap - heading));
        column = fs_schema_find_column(kind, name);
        fs_content content = column == FS_NO_COLUMN ? FS_IS_TEXT : fs_schema_column(column)->content;
        fs_unit parsed;
        if (content > FS_IS_NUMBER && fs_read_unit(gap + 1, content, &parsed) == FS_RIGHT_UNIT) {
            *unit = gap + 1;
            return column;
        }
    }
    return FS_NO_COLUMN;
}

static bool nearly_names(const fs_key *key, const char *names, size_t shortest)
{
    while (names) {
        fs_key known = fs_next_key(&names);
        if (strlen(known.text) >= shortest && fs_is_near_miss(key, &known))
            return true;
    }
    return false;
}

fs_column_id fs_nearest_column(fs_table_id kind, const char *heading)
{
    fs_key key = fs_heading_key(heading);
    for (fs_column_id column = 0; column < FS_INPUT_COLUMNS; column++)
        if (fs_schema_holds(kind, column) && nearly_names(&key, fs_schema_column(column)->name, 1))
            return column;
    for (fs_column_id column = 0; column < FS_INPUT_COLUMNS; column++)
        if (fs_schema_holds(kind, column) && nearly_names(&key, fs_schema_column(column)->aliases, 5))
            return column;
    return FS_NO_COLUMN;
}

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

typedef struct {
    fs_header header;
    bool convincing; /* unlike a title or a block of parameters */
} candidate;

static candidate judge_row(const fs_sheet *sheet, fs_table_id kind, int first)
{
    fs_header header = {
        .first = first, .end = fs_end_of_row(sheet, first), .complete = true, .ends = {-1, -1}};
    bool named[FS_INPUT_COLUMNS] = {false};
    bool after_number = false, among_numbers = false;
    for (int i = first; i < header.end; i++) {
        fs_value value = sheet->cells[i].value;
        const char *unit;
        fs_column_id column = value.kind == FS_TEXT ? fs_read_heading(kind, value.text, &unit) : FS_NO_COLUMN;
        after_number |= value.kind == FS_NUMBER && header.known > 0;
        if (column != FS_NO_COLUMN && !named[column]) {
            named[column] = true;
            header.known++;
            among_numbers |= after_number;
        }
    }
    fs_column_id usual[FS_INPUT_COLUMNS];
    int count = fs_schema_columns(kind, usual);
    bool has_ends = kind == FS_TABLE_MEMBERS || kind == FS_TABLE_SPRINGS;
    if (has_ends && !named[usual[1]] && !named[usual[2]] && find_ends(sheet, &header)) {
        named[usual[1]] = named[usual[2]] = true;
        header.known += 2;
    }
    for (int i = 0; i < count; i++) {
        header.usual += named[usual[i]];
        header.complete &= named[usual[i]] || !(fs_schema_column(usual[i])->rules & FS_REQUIRED);
    }
    return (candidate){header, header.known >= 2 && header.complete && !among_numbers};
}

/* The first convincing row, so that no rows of a table above a second one are passed over; or else the row
 * that names most. */
static fs_header header_within(const fs_sheet *sheet, fs_table_id kind, int row_limit)
{
    fs_header best = {.ends = {-1, -1}};
    for (int first = 0, rows = 0; first < sheet->count && rows < row_limit; rows++) {
        candidate row = judge_row(sheet, kind, first);
        first = row.header.end;
        if (row.convincing) {
            /* Captions over groups of columns may lie just above the header. */
            candidate next = first < sheet->count ? judge_row(sheet, kind, first) : row;
            return next.convincing && next.header.known > row.header.known ? next.header : row.header;
        }
        if (row.header.known > best.known)
            best = row.header;
    }
    return best;
}

fs_header fs_find_header(const fs_sheet *sheet, fs_table_id kind)
{
    return header_within(sheet, kind, ROWS_SEARCHED);
}

static int fit_of(fs_header header)
{
    return header.complete ? header.usual : 0;
}

static fs_table_id best_table_within(const fs_sheet *sheet, int row_limit)
{
    fs_table_id best = FS_NO_TABLE;
    int best_fit = 1;
    for (fs_table_id kind = 0; kind < FS_INPUT_TABLES; kind++) {
        int fit = fit_of(header_within(sheet, kind, row_limit));
        if (fit > best_fit) {
            best = kind;
            best_fit = fit;
        }
    }
    return best;
}

/* A range mostly begins with its header, and searching all its rows for every table is slow. */
fs_table_id fs_table_by_headings(const fs_sheet *sheet)
{
    fs_table_id kind = best_table_within(sheet, 2);
    return kind != FS_NO_TABLE ? kind : best_table_within(sheet, ROWS_SEARCHED);
}

fs_table_id fs_members_or_elements(const fs_sheet *sheet, fs_table_id named)
{
    if (named != FS_TABLE_MEMBERS && named != FS_TABLE_ELEMENTS)
        return named;
    fs_table_id other = named == FS_TABLE_MEMBERS ? FS_TABLE_ELEMENTS : FS_TABLE_MEMBERS;
    fs_header header = fs_find_header(sheet, named);
    bool is_other = header.known > 0 && fit_of(judge_row(sheet, other, header.first).header) > header.usual;
    return is_other ? other : named;
}
