#include "input/parse/above_header.h"

#include "base/text.h"
#include "input/schema/phrases.h"

#include <math.h>
#include <string.h>

/* Sorting a sheet with its header can leave rows above it. */
static void warn_of_values(const fs_input_table *table, fs_log *log)
{
    int end = fs_sheet_row_start(table->sheet, table->header_row), first = end, numbers = 0;
    for (; first > 0 && table->sheet->cells[first - 1].row == table->header_row - 1; first--) {
        const fs_cell *cell = &table->sheet->cells[first - 1];
        if (fs_content_of(fs_input_table_column_at(table, cell)) < FS_IS_NUMBER)
            continue;
        if (cell->value.kind != FS_NUMBER)
            return;
        numbers++;
    }
    if (numbers > 0 && end - first >= 2)
        fs_warning(
            log, fs_input_table_place(table, &table->sheet->cells[first]),
            "this row lies above the header and is not read; move it below, or leave a blank row between");
}

typedef struct {
    char text[32];
    bool is_bracketed;
} word;

static bool next_word(const char **text, word *next)
{
    static const char marks[] = " ,;:=()[]";
    size_t gap = strspn(*text, marks), length = strcspn(*text + gap, marks);
    *next = (word){.is_bracketed = memchr(*text, '(', gap) || memchr(*text, '[', gap)};
    *text += gap;
    fs_append(next->text, sizeof next->text, "%.*s",
              (int)(length - (length > 1 && (*text)[length - 1] == '.')), *text);
    *text += length;
    return length > 0;
}

/* True if some column would be in another unit, had it the one that the word names. */
static bool contradicts(const fs_input_table *table, fs_unit_system system, const char *text)
{
    for (const fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        fs_content content = fs_content_of(column);
        if (content <= FS_IS_NUMBER || column->has_unit || !column->first)
            continue;
        const fs_dimension *dimension = fs_dimension_of(content);
        if (!dimension->force && !dimension->length)
            continue;
        const fs_content parts[] = {content, dimension->force ? FS_IS_FORCE : content,
                                    dimension->length ? FS_IS_LENGTH : content};
        for (int i = 0; i < FS_COUNT(parts); i++) {
            fs_unit unit;
            if (fs_read_unit(text, parts[i], &unit) == FS_RIGHT_UNIT &&
                (system.force == 0 || fabs(unit.size / fs_size_in_system(system, parts[i]) - 1) > 1e-9))
                return true;
        }
    }
    return false;
}

/* "All dimensions in mm", "Loads [kN]" and "Units: N, m" state units; "Span 6 m" and "Bar N" do not. */
static bool names_other_unit(const fs_input_table *table, fs_unit_system system, const char *text, word *unit)
{
    bool lists_units = false, after_in = false, after_number = false;
    while (next_word(&text, unit)) {
        fs_key key = fs_key_of(unit->text);
        bool is_number = key.text[0] >= '0' && key.text[0] <= '9';
        bool is_in = fs_key_among(&key, "in") && !unit->is_bracketed && *text;
        bool is_plain = fs_key_among(&key, "mm|cm|kN|MN|kNm|kN/m|N/mm|N/mm2|MPa|GPa|kip|kips|ksi|psi|ft");
        bool is_stated = lists_units || after_in || unit->is_bracketed || is_plain;
        if (is_stated && !is_in && !is_number && !after_number && !fs_key_among(&key, "bar") &&
            contradicts(table, system, unit->text))
            return true;
        lists_units |= after_in || fs_key_among(&key, "unit|units|jednotky|jednostki");
        after_in = is_in;
        after_number = is_number;
    }
    return false;
}

static void warn_of_units(const fs_input_table *table, fs_unit_system system, int end, fs_log *log)
{
    for (const fs_cell *cell = table->sheet->cells; cell < table->sheet->cells + end; cell++) {
        char tidy[256];
        word unit;
        if (cell->value.kind != FS_TEXT || cell == fs_input_table_column_at(table, cell)->heading)
            continue;
        fs_tidy(cell->value.text, tidy, sizeof tidy);
        if (!names_other_unit(table, system, tidy, &unit))
            continue;
        fs_warning(log, fs_input_table_place(table, cell),
                   "the unit '%s' above the header is not read, so %s; put it in the headings, as [%s], or "
                   "set force and length in Settings",
                   unit.text,
                   system.force == 0 ? "all numbers are taken as one consistent system"
                                     : "a column without a unit is not taken to have it",
                   unit.text);
        return;
    }
}

static bool mentions_a_case(const char *text)
{
    for (word next; next_word(&text, &next);) {
        fs_key key = fs_key_of(next.text);
        if (fs_key_fits(&key, "case|loadcase|lc|dead|live|imposed|permanent|variable|wind|snow|seismic|"
                              "earthquake|crane|stav|przypadek ?0|1|2|3|4|5|6|7|8|9"))
            return true;
    }
    return false;
}

/* A word over the columns of loads is a case's name, unless it only says what kind of load they are. */
static bool captions_a_case(const fs_input_table *table, const fs_cell *cell)
{
    const fs_input_column *column = fs_input_table_column_at(table, cell);
    fs_key key = fs_heading_key(cell->value.text);
    bool is_a_kind = fs_key_fits(
        &key, "?load|loads|force|forces|moment|moments|point|nodal|node|joint|member|line|distributed|"
              "uniform|udl|applied|horizontal|vertical|"
              "global|local|component|components|start|end|settlement|settlements|temperature|and|/|x|y|z");
    return cell->row == table->top_row - 1 && cell->column > table->left &&
           fs_schema_is_load_value(column->typed) && key.text[0] && !is_a_kind &&
           strcmp(key.text, fs_key_of_column(column).text) != 0;
}

static void warn_of_cases(const fs_input_table *table, int end, fs_log *log)
{
    char names[256] = "";
    const fs_cell *first = NULL;
    for (const fs_cell *cell = table->sheet->cells; cell < table->sheet->cells + end; cell++) {
        if (cell->value.kind != FS_TEXT || !fs_cell_is_filled(cell) ||
            cell == fs_input_table_column_at(table, cell)->heading)
            continue;
        bool is_title = table->kind == FS_TABLE_LOADS && mentions_a_case(cell->value.text);
        if (!is_title && !captions_a_case(table, cell))
            continue;
        first = first ? first : cell;
        fs_append_item(names, sizeof names, "'%s'", fs_quote(cell->value).text);
    }
    if (first)
        fs_warning(log, fs_input_table_place(table, first),
                   "the text above the header (%s) is not read as a load case, so all these loads act "
                   "together in case 1; "
                   "name each row's case in a column 'case'",
                   names);
}

/* What the table's columns really mean, if a remark such as "Downward is positive" says otherwise; or NULL.
 */
static const char *sign_against(const fs_input_table *table, const char *text)
{
    bool is_positive = false, down = false, up = false, clockwise = false, counter = false;
    for (word next; next_word(&text, &next);) {
        fs_key key = fs_key_of(next.text);
        is_positive |= fs_key_among(&key, "positive|+ve|+") && next.text[0] != '-';
        down |= fs_key_among(&key, "down|downward|downwards");
        up |= fs_key_among(&key, "up|upward|upwards");
        clockwise |= fs_key_among(&key, "clockwise|CW");
        counter |= fs_key_mentions(&key, "counter|anti|ccw");
        if (fs_key_among(&key, "negative")) /* which word it goes with is not known */
            return NULL;
    }
    if (is_positive && clockwise && !counter && table->space != FS_SPACE &&
        fs_has_typed(table, FS_COL_MY, FS_COL_M))
        return "moments are positive counter-clockwise";
    bool has_forces = fs_has_typed(table, FS_COL_FY, FS_COL_FZ) || fs_has_typed(table, FS_COL_QY, FS_COL_QZ);
    if (!is_positive || up == down || !has_forces || down == (table->space == FS_PLANE_XZ))
        return NULL;
    return down ? "forces along the vertical axis are positive upward"
                : "forces along the vertical axis are positive downward";
}

static void warn_of_signs(const fs_input_table *table, int end, fs_log *log)
{
    for (const fs_cell *cell = table->sheet->cells; cell < table->sheet->cells + end; cell++) {
        const char *sign = cell->value.kind == FS_TEXT ? sign_against(table, cell->value.text) : NULL;
        if (sign)
            fs_warning(log, fs_input_table_place(table, cell),
                       "this remark on signs is not read: in this model %s; change the loads' signs to suit, "
                       "and the remark",
                       sign);
    }
}

void fs_warn_of_text_above(const fs_input_table *table, fs_unit_system system, fs_log *log)
{
    if (table->row_count == 0)
        return;
    int end = fs_sheet_row_start(table->sheet, table->top_row);
    warn_of_values(table, log);
    warn_of_units(table, system, end, log);
    warn_of_signs(table, end, log);
    const fs_input_column *cases = fs_input_table_find(table, FS_COL_CASE);
    if (!cases || !cases->first)
        warn_of_cases(table, end, log);
}
