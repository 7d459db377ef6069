/* Each row of the input gets two formulas that give 1 once it is edited: one for the cells that the
 * calculation follows, one for all others. */
#include "steps/banner.h"

#include "base/text.h"

#include <ctype.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FOLLOWED_COLUMN = 1, OTHER_COLUMN = 2 };
enum { MOST_WATCHED_ROWS = 400, MOST_WATCHED_COLUMNS = 100, LONGEST_LITERAL = 120 };

static const char OUT_OF_DATE[] = "The input was edited. Steps has followed; the other result sheets are out "
                                  "of date until you solve again.";
static const char CANNOT_FOLLOW[] =
    "The input was edited in a way that Steps cannot follow. ALL results are out of date: solve again.";

typedef struct {
    const fs_working *w;
    fs_page *page;
    int row;
    fs_origin *followed; /* sorted by place */
    int followed_count;
    /* The sheet in hand. */
    int index;
    fs_input_sheet input;
    int last_column, note_column;
    fs_formula_text formula;
} watch;

static int compare_origins(const void *left, const void *right)
{
    const fs_place *a = &((const fs_origin *)left)->place, *b = &((const fs_origin *)right)->place;
    int order = strcmp(a->sheet, b->sheet);
    return order ? order : a->row != b->row ? a->row - b->row : a->column - b->column;
}

bool fs_follows_edits(const fs_working *w)
{
    for (int c = 0; c < w->model->case_count; c++)
        if (fs_norm(w->model->cases[c].sway) > 0)
            return false;
    return w->whole && !fs_has_one_way_parts(w->model);
}

enum { USED = 1, FROZEN = 2 };

/* The input cells that some formula refers to and no plain value depends on. */
static void find_followed(watch *t)
{
    const fs_expr_graph *graph = &t->w->graph;
    unsigned char *marks;
    fs_origin *frozen;
    int frozen_count = 0, used_count = 0;
    fs_arena *arena = &t->page->arena;
    if (!FS_NEW(arena, marks, graph->count) || !FS_NEW(arena, frozen, graph->input_count) ||
        !FS_NEW(arena, t->followed, graph->input_count))
        return;
    bool follows = fs_follows_edits(t->w);
    for (fs_expr e = graph->count - 1; follows && e > FS_ONE; e--) {
        const fs_operation *o = &graph->operations[e];
        marks[e] |= (o->kind == FS_OP_CELL ? USED : 0) | (o->frozen ? FROZEN : 0);
        for (int i = 0; i < FS_COUNT(o->operand); i++)
            marks[o->operand[i]] |= o->vanishes ? marks[e] & FROZEN : marks[e];
        if (o->kind == FS_OP_INPUT && (marks[e] & FROZEN))
            frozen[frozen_count++] = graph->inputs[o->detail];
        else if (o->kind == FS_OP_INPUT && marks[e])
            t->followed[used_count++] = graph->inputs[o->detail];
    }
    qsort(frozen, (size_t)frozen_count, sizeof *frozen, compare_origins);
    qsort(t->followed, (size_t)used_count, sizeof *frozen, compare_origins);
    for (int i = 0; i < used_count; i++)
        if (!bsearch(&t->followed[i], frozen, (size_t)frozen_count, sizeof *frozen, compare_origins))
            t->followed[t->followed_count++] = t->followed[i];
}

static fs_place place_of(const watch *t, int row, int column)
{
    return (fs_place){t->input.sheet->name, row, column};
}

static bool is_followed(const watch *t, int row, int column)
{
    fs_origin key = {.place = place_of(t, row, column)};
    return t->followed_count > 0 &&
           bsearch(&key, t->followed, (size_t)t->followed_count, sizeof key, compare_origins);
}

/* As the result workbook has it. */
static fs_value copied(const watch *t, const fs_cell *cell)
{
    fs_value value = fs_input_understood(t->w->input, t->index, cell);
    bool lost = value.kind == FS_UNCOMPUTED || (value.kind == FS_TEXT && !value.text[0]);
    return lost ? fs_empty() : value;
}

static fs_value copied_at(const watch *t, int row, int column)
{
    return copied(t, &(fs_cell){row, column, fs_sheet_at(t->input.sheet, row, column)});
}

static void write_range(watch *t, const char *before, int first_row, int last_row, const char *after)
{
    fs_write(&t->formula, before);
    fs_write_place(&t->formula, place_of(t, first_row, 0));
    fs_write(&t->formula, ":");
    fs_write(&t->formula, fs_address_of(last_row, t->last_column).text);
    fs_write(&t->formula, after);
}

/* A file keeps 16 digits of a number, and Excel 15 of one in a formula. */
static void write_near(fs_formula_text *out, double number, double margin)
{
    fs_write(out, "-(");
    fs_write_number(out, number);
    fs_write(out, "))<=");
    fs_write_number(out, pow(10, ceil(log10(fmax(margin, DBL_MIN)))));
}

static void write_number_test(fs_formula_text *out, fs_place place, double number)
{
    bool is_exact = strlen(fs_format_number(number).text) <= 14 && fpclassify(number) != FP_SUBNORMAL;
    fs_write(out, is_exact ? "," : ",ABS(");
    fs_write_place(out, place);
    if (is_exact) {
        fs_write(out, "=");
        fs_write_number(out, number);
    } else {
        write_near(out, number, 1e-13 * fabs(number));
    }
}

/* A file spells a control character as _x0001_, which Calc decodes in a cell but not in a formula. So a
 * formula can quote a text only up to such a character, or to what looks like one. */
static size_t quotable_length(const char *text)
{
    const char *c = text;
    while ((unsigned char)*c >= ' ' && !(c[0] == '_' && c[1] == 'x' && isxdigit((unsigned char)c[2])))
        c++;
    return (size_t)(c - text);
}

/* In UTF-16 units or in characters, as spreadsheets differ on: only where the two agree. */
static int text_length(const char *text, bool *certain)
{
    int length = 0;
    for (; *text; text++) {
        length += ((unsigned char)*text & 0xC0) != 0x80;
        *certain &= (unsigned char)*text < 0xF0 && (unsigned char)*text >= ' ';
    }
    return length;
}

/* Such as a combination's formula: by its length, and piece by piece while the row's test has room. */
static void write_long_text_test(fs_formula_text *out, fs_place place, const char *text)
{
    bool certain = true;
    int length = text_length(text, &certain);
    if (certain) {
        fs_write(out, ",LEN(");
        fs_write_place(out, place);
        fs_write(out, ")=");
        fs_write_number(out, length);
    }
    for (const char *end = text + quotable_length(text); text < end && out->length < sizeof out->text / 2;) {
        char piece[LONGEST_LITERAL + 1] = "";
        fs_append(piece, sizeof piece, "%.*s", (int)(end - text), text);
        if (!piece[0])
            return;
        fs_write(out, ",ISNUMBER(FIND(");
        fs_write_quoted(out, piece, '"');
        fs_write(out, ",");
        fs_write_place(out, place);
        fs_write(out, "))");
        text += strlen(piece);
    }
}

static void write_text_test(fs_formula_text *out, fs_place place, const char *text)
{
    if (strlen(text) > LONGEST_LITERAL) {
        write_long_text_test(out, place, text);
        return;
    }
    char quotable[LONGEST_LITERAL + 1] = "";
    size_t length = quotable_length(text);
    memcpy(quotable, text, length);
    bool is_whole = text[length] == '\0';
    fs_write(out, is_whole ? "," : ",LEFT(");
    fs_write_place(out, place);
    if (!is_whole) {
        fs_write(out, ",LEN(");
        fs_write_quoted(out, quotable, '"');
        fs_write(out, "))");
    }
    fs_write(out, "=");
    fs_write_quoted(out, quotable, '"');
}

static void write_test(watch *t, int row, int column, fs_value value)
{
    fs_place place = place_of(t, row, column);
    if (value.kind == FS_TEXT)
        write_text_test(&t->formula, place, value.text);
    else if (value.kind == FS_NUMBER || value.kind == FS_DATE)
        write_number_test(&t->formula, place, value.number);
    else if (value.kind == FS_EMPTY)
        write_number_test(&t->formula, place, 0);
}

static void begin_tests(watch *t)
{
    fs_begin_formula(&t->formula);
    fs_write(&t->formula, "IFERROR(IF(AND(TRUE");
}

static void end_tests(watch *t, int column)
{
    fs_write(&t->formula, "),0,1),1)");
    fs_page_add(t->page,
                (fs_page_cell){t->row, column, fs_number(0), t->formula.too_long ? NULL : t->formula.text,
                               .style = FS_STYLE_REMARK});
}

/* Clearing a followed cell means zero to the formulas, which is its meaning only for a load's own size. */
static bool may_be_empty(const watch *t, int row, int column)
{
    return is_followed(t, row, column) &&
           fs_input_role_of(t->w->input, t->index, row, column) == FS_IN_LOAD_SIZE;
}

static void write_count_test(watch *t, int row)
{
    int count = 0;
    write_range(t, ",COUNTA(", row, row, ")");
    for (int column = 0; column <= t->last_column; column++) {
        if (column == t->note_column || may_be_empty(t, row, column)) {
            fs_write(&t->formula, "-COUNTA(");
            fs_write_place(&t->formula, place_of(t, row, column));
            fs_write(&t->formula, ")");
        } else {
            count += copied_at(t, row, column).kind != FS_EMPTY;
        }
    }
    fs_write(&t->formula, "=");
    fs_write_number(&t->formula, count);
}

static void watch_row(watch *t, int row)
{
    fs_page_print(t->page, t->row, 0, FS_STYLE_REMARK, "%s %d", t->input.table, row + 1);
    for (int target = FOLLOWED_COLUMN; target <= OTHER_COLUMN; target++) {
        begin_tests(t);
        for (int column = 0; column <= t->last_column; column++) {
            fs_value value = copied_at(t, row, column);
            bool followed = is_followed(t, row, column);
            if (target == FOLLOWED_COLUMN ? followed
                                          : !followed && column != t->note_column && value.kind != FS_EMPTY)
                write_test(t, row, column, value);
        }
        if (target == OTHER_COLUMN)
            write_count_test(t, row);
        end_tests(t, target);
    }
    t->row++;
}

/* A factor in a formula changes without changing the text's length. */
static void write_digit_counts(watch *t, int last_row)
{
    const fs_sheet *sheet = t->input.sheet;
    for (const char *digit = "123456789-"; *digit; digit++) {
        int count = 0;
        for (const fs_cell *cell = sheet->cells; cell < sheet->cells + sheet->count; cell++) {
            fs_value value = cell->row < t->input.top_row ? fs_empty() : copied(t, cell);
            for (const char *c = value.kind == FS_TEXT ? value.text : ""; *c; c++)
                count += *c == *digit;
        }
        write_range(t, "*(SUMPRODUCT(ISTEXT(", t->input.top_row, last_row, ")");
        write_range(t, "*(LEN(", t->input.top_row, last_row, ")");
        write_range(t, "-LEN(SUBSTITUTE(", t->input.top_row, last_row, ",");
        fs_write_quoted(&t->formula, (char[]){*digit, '\0'}, '"');
        fs_write(&t->formula, ",\"\"))))=");
        fs_write_number(&t->formula, count);
        fs_write(&t->formula, ")");
    }
}

/* Of a table too large to compare cell by cell. */
static void write_checksums(watch *t, int last_row)
{
    const fs_sheet *sheet = t->input.sheet;
    double count = 0, letters = 0, sum = 0, size = 0;
    bool certain = true;
    for (const fs_cell *cell = sheet->cells; cell < sheet->cells + sheet->count; cell++) {
        fs_value value = cell->row < t->input.top_row ? fs_empty() : copied(t, cell);
        count += value.kind != FS_EMPTY;
        certain &= value.kind != FS_ERROR_VALUE;
        if (value.kind == FS_TEXT)
            letters += text_length(value.text, &certain);
        if (value.kind == FS_NUMBER || value.kind == FS_DATE) {
            sum += value.number;
            size += fabs(value.number);
        }
    }
    write_range(t, ",COUNTA(", t->input.top_row, last_row, ")=");
    fs_write_number(&t->formula, count);
    if (!certain)
        return;
    write_range(t, ",ABS(SUM(", t->input.top_row, last_row, ")");
    write_near(&t->formula, sum, 1e-13 * size);
    /* Gnumeric cannot apply ISTEXT or LEN to a range. It then finds at most one text, and leaves this out. */
    write_range(t, ",IF(SUMPRODUCT(1*ISTEXT(", t->input.top_row, last_row, "))>1");
    write_range(t, ",(SUMPRODUCT(ISTEXT(", t->input.top_row, last_row, ")");
    write_range(t, "*LEN(", t->input.top_row, last_row, "))=");
    fs_write_number(&t->formula, letters);
    fs_write(&t->formula, ")");
    if (strcmp(t->input.table, "Combinations") == 0)
        write_digit_counts(t, last_row);
    fs_write(&t->formula, ",TRUE)");
}

/* Nothing was added below or beside the table, and no row was put into it. */
static void write_extent_test(watch *t, int last_row)
{
    int last_column = t->last_column;
    t->last_column = last_column + 26 < FS_SHEET_COLUMNS ? last_column + 26 : FS_SHEET_COLUMNS - 1;
    write_range(t, ",COUNTA(", t->input.top_row, last_row + 1000 < FS_SHEET_ROWS ? last_row + 1000 : last_row,
                ")=");
    t->last_column = last_column;
    write_range(t, "COUNTA(", t->input.top_row, last_row, ")");
    write_range(t, ",ROWS(", t->input.top_row, last_row, ")*");
    write_range(t, "COLUMNS(", t->input.top_row, last_row, ")=");
    fs_write_number(&t->formula, (last_row - t->input.top_row + 1.0) * (last_column + 1));
}

static void watch_sheet(watch *t)
{
    const fs_sheet *sheet = t->input.sheet;
    t->last_column = 0;
    t->note_column = -1;
    for (const fs_cell *cell = sheet->cells; cell < sheet->cells + sheet->count; cell++) {
        t->last_column = cell->column > t->last_column ? cell->column : t->last_column;
        if (!t->input.holds_several && cell->row == t->input.header_row && cell->value.kind == FS_TEXT &&
            fs_same_name(cell->value.text, "note"))
            t->note_column = cell->column;
    }
    int last_row = sheet->cells[sheet->count - 1].row;
    bool small = last_row - t->input.top_row <= MOST_WATCHED_ROWS && t->last_column < MOST_WATCHED_COLUMNS;
    for (int row = t->input.top_row; small && row <= last_row; row++)
        watch_row(t, row);
    fs_page_print(t->page, t->row, 0, FS_STYLE_REMARK, "%s", t->input.table);
    begin_tests(t);
    write_extent_test(t, last_row);
    if (!small)
        write_checksums(t, last_row);
    end_tests(t, OTHER_COLUMN);
    t->row++;
}

static void watch_limits(watch *t, const fs_printer *printer)
{
    for (int i = 0; i < t->w->limits.rows; i++, t->row++) {
        fs_page_print(t->page, t->row, 0, FS_STYLE_REMARK, "limit %d", i + 1);
        begin_tests(t);
        fs_write(&t->formula, ",");
        fs_write_expression(&t->formula, printer, t->w->limits.at[i]);
        fs_write(&t->formula, ">=0");
        end_tests(t, OTHER_COLUMN);
    }
}

static void write_alarm(watch *t, int first_row, int column, const char *words)
{
    fs_write(&t->formula, "IF(SUM(");
    fs_write(&t->formula, fs_address_of(first_row, column).text);
    fs_write(&t->formula, ":");
    fs_write(&t->formula, fs_address_of(t->row - 1, column).text);
    fs_write(&t->formula, ")>0,");
    fs_write_quoted(&t->formula, words, '"');
    fs_write(&t->formula, ",");
}

void fs_add_banner(const fs_working *w, const fs_printer *printer, int row, fs_page *page)
{
    fs_page_print(page, row, 0, FS_STYLE_REMARK,
                  "For the banner: 1 where the input has changed, in a cell that the formulas follow (B) or "
                  "in any other (C).");
    watch t = {.w = w, .page = page, .row = row + 1};
    find_followed(&t);
    for (t.index = 0; t.index < fs_input_sheet_count(w->input); t.index++) {
        t.input = fs_input_sheet_at(w->input, t.index);
        if (t.input.header_row >= 0 && t.input.sheet->count > 0 && strcmp(t.input.table, "Check") != 0)
            watch_sheet(&t);
    }
    watch_limits(&t, printer);
    fs_begin_formula(&t.formula);
    write_alarm(&t, row + 1, OTHER_COLUMN, CANNOT_FOLLOW);
    write_alarm(&t, row + 1, FOLLOWED_COLUMN, OUT_OF_DATE);
    fs_write(&t.formula, "\"\"))");
    fs_page_add(page, (fs_page_cell){FS_BANNER_ROW, 0, fs_text(""), t.formula.text, .style = FS_STYLE_ALERT});
}
