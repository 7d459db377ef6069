/* A working -> the Steps sheet, or the blank worksheet. */
#include "steps/steps.h"

#include "steps/banner.h"
#include "steps/worksheet.h"

#include <math.h>
#include <string.h>

static void begin_sheet(const fs_working *w, const char *title, const char *advice, fs_steps_sheet *sheet)
{
    const fs_layout *layout = &w->layout;
    fs_page *page = &sheet->page;
    memcpy(page->widths, layout->page.widths, sizeof page->widths);
    fs_page_print(page, FS_TITLE_ROW, 0, FS_STYLE_TITLE, "%s%s%s", title, w->model->title[0] ? ": " : "",
                  w->model->title);
    fs_page_put(page, FS_ADVICE_ROW, 0, FS_STYLE_REMARK, fs_text(advice));
    for (int i = 0; i < layout->page.count; i++)
        fs_page_add(page, layout->page.cells[i]);
    if (FS_NEW(&page->arena, sheet->breaks, layout->break_count))
        for (; sheet->break_count < layout->break_count; sheet->break_count++)
            sheet->breaks[sheet->break_count] = layout->breaks[sheet->break_count];
    sheet->printed_rows = layout->row;
    sheet->printed_columns = 1 + layout->width;
    sheet->landscape = w->model->space == FS_SPACE;
}

/* NULL unless the expression is a cell that the sheet shows. */
static const fs_expr_cell *shown_cell(const fs_expr_graph *graph, fs_expr expr)
{
    if (graph->operations[expr].kind != FS_OP_CELL)
        return NULL;
    return fs_cell_of(graph, expr)->row >= 0 ? fs_cell_of(graph, expr) : NULL;
}

static fs_page_cell entry(const fs_expr_cell *cell, fs_value value)
{
    return (fs_page_cell){cell->row, cell->column, value,
                          .style = cell->shaded ? FS_STYLE_SHADED : FS_STYLE_ENTRY};
}

/* MINVERSE needs K in one piece, but a wide K is shown a few columns at a time. Returns the next free row. */
static int place_whole_K(const fs_working *w, int row, fs_printer *printer, fs_page *page)
{
    const fs_expr_graph *graph = &w->graph;
    fs_array K = graph->K;
    if (K.rows == 0)
        return row;
    if (K.columns <= w->layout.width) {
        printer->K_row = fs_cell_of(graph, K.at[0])->row;
        printer->K_column = fs_cell_of(graph, K.at[0])->column;
        return row;
    }
    fs_page_print(page, row, 0, FS_STYLE_REMARK, "K in one piece, for its inverse.");
    printer->K_row = row + 1;
    printer->K_column = 1;
    for (int i = 0; i < K.rows; i++) {
        for (int j = 0; j < K.columns; j++) {
            const fs_operation *source = &graph->operations[FS_AT(K, i, j)];
            fs_page_cell copy = {printer->K_row + i, printer->K_column + j, fs_number(source->value),
                                 .style = FS_STYLE_REMARK};
            fs_formula_text formula;
            if (!source->vanishes) {
                fs_begin_formula(&formula);
                fs_write_expression(&formula, printer, FS_AT(K, i, j));
                copy.formula = formula.text;
            }
            fs_page_add(page, copy);
        }
    }
    return printer->K_row + K.rows + 1;
}

static void add_formulas(fs_working *w, const fs_printer *printer, fs_steps_sheet *sheet)
{
    fs_expr_graph *graph = &w->graph;
    fs_page *page = &sheet->page;
    if (!FS_NEW(&page->arena, sheet->names, graph->cell_count))
        return;
    for (fs_expr e = 0; e < graph->count; e++) {
        const fs_expr_cell *cell = shown_cell(graph, e);
        if (!cell)
            continue;
        fs_operation *operation = &graph->operations[e];
        fs_page_cell written = entry(cell, fs_number(operation->value));
        fs_formula_text formula;
        if (!fs_is_plain_number(graph, operation->operand[0])) {
            fs_begin_formula(&formula);
            fs_write_expression(&formula, printer, operation->operand[0]);
            written.formula = formula.too_long ? NULL : formula.text;
            operation->frozen |= formula.too_long;
        }
        fs_page_add(page, written);
        if (printer->named && cell->name)
            sheet->names[sheet->name_count++] = (fs_cell_name){
                fs_arena_text(&page->arena, cell->name, strlen(cell->name)), cell->row, cell->column};
    }
}

/* FS_OVERFLOW if a side calculation overflowed. */
static fs_status finish(fs_page *page)
{
    if (!fs_page_finish(page))
        return FS_NO_MEMORY;
    for (int i = 0; i < page->count; i++)
        if (page->cells[i].value.kind == FS_NUMBER && !isfinite(page->cells[i].value.number))
            return FS_OVERFLOW;
    return FS_OK;
}

fs_status fs_steps_page(const fs_input *input, const fs_solution *solution, bool named, fs_steps_sheet *sheet)
{
    fs_working w;
    fs_status status = fs_working_build(&w, input, solution, NULL, 0);
    if (status == FS_OK) {
        begin_sheet(&w, "Steps",
                    fs_follows_edits(&w)
                        ? "Click a cell to see its formula. Edit a load, a coordinate or a section in the "
                          "input, and this sheet follows."
                        : "Click a cell to see its formula. After any edit of the input, solve again.",
                    sheet);
        fs_printer printer = {.graph = &w.graph, .named = named};
        int row = place_whole_K(&w, sheet->printed_rows + 1, &printer, &sheet->page);
        add_formulas(&w, &printer, sheet);
        fs_add_banner(&w, &printer, row, &sheet->page);
        status = finish(&sheet->page);
    }
    fs_working_clear(&w);
    return status;
}

void fs_fill_worksheet(const fs_working *w, fs_steps_sheet *sheet)
{
    begin_sheet(w, FS_WORKSHEET_TITLE, "A multiplier such as 1e6 scales the matrix or vector above it.",
                sheet);
    fs_page *page = &sheet->page;
    fs_page_put(page, FS_BANNER_ROW, 0, FS_STYLE_REMARK,
                fs_text("Fill in as many cells as you like, save, and run: framesheet check FILE"));
    unsigned *multipliers; /* by row: a bit for each column */
    if (!FS_NEW(&page->arena, multipliers, sheet->printed_rows))
        return;
    for (fs_expr e = 0; e < w->graph.count; e++) {
        const fs_expr_cell *cell = shown_cell(&w->graph, e);
        if (!cell)
            continue;
        fs_page_add(page, entry(cell, cell->given ? fs_number(fs_value_of(&w->graph, e)) : fs_empty()));
        int row = cell->multiplier_row;
        if (row < 0 || cell->given || FS_HAS(multipliers[row], cell->multiplier_column))
            continue;
        if (!multipliers[row])
            fs_page_put(page, row, 0, FS_STYLE_REMARK, fs_text(FS_MULTIPLIER_LABEL));
        fs_page_put(page, row, cell->multiplier_column, FS_STYLE_ENTRY, fs_empty());
        multipliers[row] |= FS_BIT(cell->multiplier_column);
    }
}

fs_status fs_worksheet_page(const fs_input *input, const fs_solution *solution, fs_steps_sheet *sheet)
{
    fs_working w;
    fs_status status = fs_working_build(&w, input, solution, NULL, 0);
    if (status == FS_OK) {
        fs_fill_worksheet(&w, sheet);
        status = finish(&sheet->page);
    }
    fs_working_clear(&w);
    return status;
}
