/* The verdicts as a table, and as colours and comments on copies of the person's own sheets. */
#include "base/text.h"
#include "steps/check/check.h"

#include "steps/check/answers.h"
#include "steps/worksheet.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

fs_status fs_write_check_results(const fs_check *check, const fs_sink *sink)
{
    static const fs_heading headings[] = {
        {"step", "step", FS_LABEL},     {"of", "of", FS_LABEL},           {"row", "row", FS_LABEL},
        {"column", "column", FS_LABEL}, {"value", "value", FS_MIXED},     {"case", "case", FS_LABEL},
        {"exact", "exact", FS_MIXED},   {"verdict", "verdict", FS_LABEL}, {"hint", "hint", FS_LABEL},
    };
    const fs_model *model = check->solution->model;
    fs_status status = sink->header(sink->context, headings, FS_COUNT(headings));
    for (const fs_answer *a = check->answers; a < check->answers + check->count && status == FS_OK; a++) {
        fs_value values[] = {
            fs_text(fs_step_kind_of(a->topic.step)->name),
            a->topic.of < 0 ? fs_empty() : fs_id_value(fs_topic_id(model, a->topic)),
            fs_number(a->row + 1),
            a->shows_column ? fs_number(a->column + 1) : fs_empty(),
            fs_number(a->typed * a->multiplier),
            a->topic.load_case < 0 ? fs_empty() : fs_id_value(model->cases[a->topic.load_case].id),
            fs_number(a->exact),
            fs_text(fs_verdict_name(a->verdict)),
            a->hint[0] ? fs_text(a->hint) : fs_empty(),
        };
        status = sink->row(sink->context, values, FS_COUNT(values));
    }
    return status;
}

static const char *comment_on(const fs_check *check, const fs_answer *a, fs_arena *arena)
{
    char text[640] = "";
    fs_append(text, sizeof text, "%s: the exact value is %.7g", fs_verdict_name(a->verdict),
              a->exact / a->multiplier + 0.0);
    if (a->verdict == FS_VERDICT_WRONG && !fs_agrees(a->expected, a->exact, a->size, check->tolerance))
        fs_append(text, sizeof text, "\nyour earlier values give %.7g", a->expected / a->multiplier + 0.0);
    fs_append(text, sizeof text, "%s%s", a->hint[0] ? "\n" : "", a->hint);
    return fs_arena_text(arena, text, strlen(text));
}

static int compare_cells(const void *left, const void *right)
{
    const fs_page_cell *a = left, *b = right;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

/* In a finished page; NULL if there is none. */
static fs_page_cell *cell_at(const fs_page *page, int row, int column)
{
    fs_page_cell key = {.row = row, .column = column};
    return page->count ? bsearch(&key, page->cells, (size_t)page->count, sizeof key, compare_cells) : NULL;
}

static void copy_sheet(const fs_sheet *sheet, fs_page *page)
{
    for (const fs_cell *cell = sheet->cells; cell < sheet->cells + sheet->count; cell++)
        if (cell->value.kind != FS_UNCOMPUTED)
            fs_page_put(page, cell->row, cell->column, FS_STYLE_PLAIN, cell->value);
}

static fs_status mark(const fs_check *check, const fs_sheet *sheet, fs_page *page)
{
    static const fs_style styles[] = {FS_STYLE_RIGHT, FS_STYLE_FOLLOWS, FS_STYLE_WRONG};
    if (!fs_page_finish(page))
        return FS_NO_MEMORY;
    for (const fs_answer *a = check->answers; a < check->answers + check->count; a++) {
        fs_page_cell *cell =
            a->place.sheet == sheet->name ? cell_at(page, a->place.row, a->place.column) : NULL;
        if (cell) {
            cell->style = styles[a->verdict];
            cell->comment = comment_on(check, a, &page->arena);
        }
    }
    return page->arena.failed ? FS_NO_MEMORY : FS_OK;
}

fs_status fs_marked_check_sheet(const fs_check *check, fs_page *page)
{
    if (!check->table.sheet)
        return FS_OK;
    copy_sheet(check->table.sheet, page);
    for (fs_page_cell *cell = page->cells; cell < page->cells + page->count; cell++) {
        if (cell->row == check->table.header_row)
            cell->style = FS_STYLE_HEADING;
        if (cell->row >= check->table.header_row && cell->value.kind == FS_TEXT &&
            cell->column < FS_PAGE_WIDTHS)
            page->widths[cell->column] =
                fmax(page->widths[cell->column], fmin(fmax(12, 2.0 + (double)strlen(cell->value.text)), 50));
    }
    return mark(check, check->table.sheet, page);
}

/* The person's cells take the styles of the blank worksheet, which also lends its empty boxes. */
static void restyle(const fs_check *check, const fs_page *blank, fs_page *page)
{
    fs_page copied = *page;
    for (const fs_page_cell *model = blank->cells; model < blank->cells + blank->count; model++) {
        int row = check->sheet_row[model->row];
        copied.cells = page->cells;
        fs_page_cell *own = row < 0 ? NULL : cell_at(&copied, row, model->column);
        if (own && model->row == FS_BANNER_ROW && own->value.kind == FS_TEXT &&
            strcmp(own->value.text, model->value.text) == 0)
            *own = (fs_page_cell){row, 0, fs_text(check->outcome.tally), .style = FS_STYLE_ALERT};
        else if (own)
            own->style = model->style;
        else if (row >= 0 && model->value.kind == FS_EMPTY)
            fs_page_put(page, row, model->column, model->style, model->value);
    }
}

fs_status fs_marked_worksheet(const fs_check *check, fs_steps_sheet *sheet)
{
    if (!check->worksheet)
        return FS_OK;
    fs_steps_sheet blank = {0};
    fs_fill_worksheet(&check->working, &blank);
    fs_page *page = &sheet->page;
    copy_sheet(check->worksheet, page);
    restyle(check, &blank.page, page);
    memcpy(page->widths, blank.page.widths, sizeof page->widths);
    if (FS_NEW(&page->arena, sheet->breaks, blank.break_count))
        for (int i = 0; i < blank.break_count; i++)
            if (check->sheet_row[blank.breaks[i]] > 0)
                sheet->breaks[sheet->break_count++] = check->sheet_row[blank.breaks[i]];
    sheet->printed_rows = check->worksheet->cells[check->worksheet->count - 1].row + 1;
    sheet->printed_columns = blank.printed_columns;
    sheet->landscape = blank.landscape;
    page->arena.failed |= blank.page.arena.failed;
    fs_page_clear(&blank.page);
    return mark(check, check->worksheet, page);
}
