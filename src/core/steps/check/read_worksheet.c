/* A filled-in worksheet -> answers. Rows are found by their labels, so the person may insert rows of their
 * own, but a sheet made for another model is refused. */
#include "input/parse/numbers.h"
#include "steps/check/answers.h"
#include "steps/worksheet.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool holds_text(const fs_sheet *sheet, int row, int column, const char *text)
{
    fs_value value = fs_sheet_at(sheet, row, column);
    return value.kind == FS_TEXT && strcmp(value.text, text) == 0;
}

/* The first row from `row` on that has all of these labels, or -1. */
static int find_row(const fs_sheet *sheet, int row, const fs_page_cell *labels, int count)
{
    for (int last = sheet->cells[sheet->count - 1].row; row <= last; row++) {
        int found = 0;
        while (found < count && holds_text(sheet, row, labels[found].column, labels[found].value.text))
            found++;
        if (found == count)
            return row;
    }
    return -1;
}

static bool match_labelled_rows(fs_check *check, fs_log *log)
{
    const fs_page *page = &check->working.layout.page;
    for (int i = 0, count, next = 0; i < page->count; i += count) {
        const fs_page_cell *labels = &page->cells[i];
        for (count = 1; i + count < page->count && labels[count].row == labels->row;)
            count++;
        if (labels->style == FS_STYLE_REMARK || labels->style == FS_STYLE_ALERT)
            continue;
        int row = find_row(check->worksheet, next, labels, count);
        if (row < 0) {
            fs_error(
                log, (fs_place){check->worksheet->name, next, 0},
                "the worksheet does not fit the model: the row '%s' should come about here; undo changes to "
                "the labels, columns or model, or make a new worksheet",
                labels->value.text);
            return false;
        }
        check->sheet_row[labels->row] = row;
        next = row + 1;
    }
    return true;
}

/* The rows between, which hold remarks and multipliers, follow the row above them if there is room. */
static void match_other_rows(fs_check *check)
{
    int rows = check->working.layout.row;
    for (int row = 0, previous = -1; row < rows; row++) {
        if (check->sheet_row[row] < 0) {
            int next = row;
            while (next < rows && check->sheet_row[next] < 0)
                next++;
            int limit = next < rows ? check->sheet_row[next]
                                    : check->worksheet->cells[check->worksheet->count - 1].row + 2;
            int found = previous + 1;
            for (int r = found; r < limit; r++)
                found = holds_text(check->worksheet, r, 0, FS_MULTIPLIER_LABEL) ? r : found;
            check->sheet_row[row] = found < limit ? found : -1;
        }
        previous = check->sheet_row[row] < 0 ? previous : check->sheet_row[row];
    }
}

/* The textbook marks an entry that it does not need with a dot. */
static bool is_left_out(const char *text)
{
    return text[strspn(text, " .-")] == '\0' || strcmp(text, "·") == 0;
}

static bool read_power_of_ten(const char *text, double *number)
{
    if (strncmp(text, "10^", 3) != 0)
        return false;
    char *end;
    *number = pow(10, (double)strtol(text + 3, &end, 10));
    return end > text + 3 && *end == '\0' && isfinite(*number);
}

/* False if the cell is empty or, with an error if there is a log, not a number. */
static bool read_number(const fs_sheet *sheet, fs_place place, double *number, fs_log *log)
{
    fs_value value = fs_sheet_at(sheet, place.row, place.column);
    if (value.kind == FS_EMPTY || (value.kind == FS_TEXT && is_left_out(value.text)))
        return false;
    if (value.kind == FS_NUMBER) {
        *number = value.number;
        return true;
    }
    if (value.kind == FS_TEXT && (read_power_of_ten(value.text, number) ||
                                  fs_read_number(value.text, sheet->decimal_mark, number) == FS_READ_NUMBER))
        return true;
    if (log && value.kind == FS_UNCOMPUTED)
        fs_error(log, place, "this formula has no value yet; recalculate the workbook and save it");
    else if (log)
        fs_error(log, place, "this does not read as a number; type one, or leave the cell empty");
    return false;
}

/* `taken` gets the multipliers' cells, by row of the layout and then a bit for each column. */
static double read_multiplier(const fs_check *check, const fs_expr_cell *cell, unsigned *taken, fs_log *log)
{
    int row = cell->multiplier_row < 0 ? -1 : check->sheet_row[cell->multiplier_row];
    if (row < 0 || !holds_text(check->worksheet, row, 0, FS_MULTIPLIER_LABEL))
        return 1;
    bool is_new = !FS_HAS(taken[cell->multiplier_row], cell->multiplier_column);
    taken[cell->multiplier_row] |= FS_BIT(cell->multiplier_column);
    fs_place place = {check->worksheet->name, row, cell->multiplier_column};
    double multiplier;
    if (!read_number(check->worksheet, place, &multiplier, is_new ? log : NULL))
        return 1;
    if (multiplier == 0 && is_new)
        fs_error(log, place, "a multiplier cannot be 0; leave the cell empty for 1");
    return multiplier;
}

static void read_block(fs_check *check, const fs_block *block, unsigned *taken, fs_log *log)
{
    for (int i = 0; i < block->cells.rows; i++) {
        for (int j = 0; j < block->cells.columns; j++) {
            const fs_expr_cell *cell = fs_cell_of(&check->working.graph, FS_AT(block->cells, i, j));
            if (cell->row < 0 || cell->given)
                continue;
            fs_answer answer = {.topic = block->topic,
                                .row = i,
                                .column = j,
                                .shows_column = block->cells.columns > 1,
                                .place = {check->worksheet->name, check->sheet_row[cell->row], cell->column},
                                .multiplier = read_multiplier(check, cell, taken, log)};
            if (read_number(check->worksheet, answer.place, &answer.typed, log)) {
                fs_attach_answer(&check->working, block, &answer);
                fs_add_answer(check, answer);
            }
        }
    }
}

static void refuse_stray_multipliers(const fs_check *check, const unsigned *taken, fs_log *log)
{
    const fs_layout *layout = &check->working.layout;
    for (int row = 0; row < layout->row; row++) {
        for (int column = 1; taken[row] && column <= layout->width; column++) {
            fs_place place = {check->worksheet->name, check->sheet_row[row], column};
            if (!FS_HAS(taken[row], column) &&
                fs_sheet_at(check->worksheet, place.row, column).kind == FS_NUMBER)
                fs_error(
                    log, place,
                    "a block has one multiplier; move it to the boxed cell under the block's first column");
        }
    }
}

static int compare_places(const void *left, const void *right)
{
    const fs_place *a = &((const fs_answer *)left)->place, *b = &((const fs_answer *)right)->place;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

void fs_read_worksheet(fs_check *check, fs_log *log)
{
    int rows = check->working.layout.row, first = check->count;
    unsigned *taken;
    if (!FS_NEW(&check->arena, check->sheet_row, rows) || !FS_NEW(&check->arena, taken, rows))
        return;
    for (int row = 0; row < rows; row++)
        check->sheet_row[row] = -1;
    if (!match_labelled_rows(check, log))
        return;
    match_other_rows(check);
    for (const fs_block *block = check->working.blocks; block; block = block->next)
        read_block(check, block, taken, log);
    refuse_stray_multipliers(check, taken, log);
    if (check->count > first)
        qsort(check->answers + first, (size_t)(check->count - first), sizeof *check->answers, compare_places);
}
