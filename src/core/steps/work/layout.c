#include "steps/work/layout.h"

#include <stdlib.h>
#include <string.h>

enum { LABEL_WIDTH = 14, NUMBER_WIDTH = 12 }; /* in characters */

void fs_layout_begin(fs_layout *layout, fs_expr_graph *graph, fs_space space)
{
    bool wide = space == FS_SPACE;
    *layout = (fs_layout){.graph = graph,
                          .row = FS_FIRST_FREE_ROW,
                          .width = wide ? 12 : 8,
                          .page_rows = wide ? 37 : 56,
                          .heading_top = -1,
                          .group_top = -1};
    for (int i = 0; i < FS_PAGE_WIDTHS; i++)
        layout->page.widths[i] = i ? NUMBER_WIDTH : LABEL_WIDTH;
}

void fs_layout_clear(fs_layout *layout)
{
    fs_page_clear(&layout->page);
    free(layout->breaks);
    *layout = (fs_layout){0};
}

static void label(fs_layout *layout, int column, fs_style style, const char *text)
{
    fs_page_put(&layout->page, layout->row, column, style, fs_text(text));
}

/* How many bytes of the text make the next line. */
static int line_length(const char *text, int limit)
{
    int length = (int)strlen(text);
    if (length <= limit)
        return length;
    const char *space = memrchr(text, ' ', (size_t)limit);
    return space ? (int)(space - text) : length;
}

static void write_lines(fs_layout *layout, fs_style style, const char *text)
{
    while (*text) {
        int length = line_length(text, LABEL_WIDTH + layout->width * NUMBER_WIDTH);
        fs_page_print(&layout->page, layout->row++, 0, style, "%.*s", length, text);
        text += length + (text[length] == ' ');
    }
}

void fs_say(fs_layout *layout, fs_style style, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = fs_arena_vprint(&layout->graph->arena, format, arguments);
    va_end(arguments);
    if (layout->heading_top < 0)
        layout->heading_top = layout->row;
    write_lines(layout, style, fs_expr_need(layout->graph, text));
}

/* Starts a new page unless a table of that many rows, and the headings above it, fit on this one. */
static void begin_table(fs_layout *layout, int rows, bool leads_on)
{
    int top = layout->heading_top < 0 ? layout->row : layout->heading_top;
    int group_top = layout->group_top < 0 ? top : layout->group_top, bottom = layout->row + rows;
    layout->heading_top = -1;
    layout->group_top = leads_on ? group_top : -1;
    if (bottom - group_top <= layout->page_rows)
        top = group_top;
    if (bottom - layout->page_top <= layout->page_rows || top <= layout->page_top)
        return;
    if (!FS_RESERVE(layout->breaks, layout->break_capacity, layout->break_count + 1))
        fs_expr_need(layout->graph, NULL);
    layout->breaks[layout->break_count++] = layout->page_top = top;
}

static void end_table(fs_layout *layout)
{
    if (layout->pending_remark)
        write_lines(layout, FS_STYLE_REMARK, layout->pending_remark);
    layout->pending_remark = NULL;
}

static fs_expr_cell *place(fs_layout *layout, const fs_block *block, int i, int j, int column)
{
    fs_expr_cell *cell = fs_cell_of(layout->graph, FS_AT(block->cells, i, j));
    cell->row = layout->row;
    cell->column = column;
    cell->shaded = block->rows[i].unknown && block->columns[j].unknown;
    return cell;
}

typedef struct {
    const fs_block *block;
    int j;
} block_column;

typedef struct {
    const fs_block *first; /* it gives the rows */
    block_column columns[FS_PAGE_WIDTHS];
    int count;
    bool sparse; /* a stretch of a wide K, whose rows of zeros are left out */
} panel;

static bool shows_row(const fs_layout *layout, const panel *p, int i)
{
    bool empty = p->sparse;
    for (int c = 0; c < p->count; c++)
        empty &= layout->graph->operations[FS_AT(p->columns[c].block->cells, i, p->columns[c].j)].vanishes;
    return !empty && !p->first->rows[i].hidden;
}

static void show_panel(fs_layout *layout, const char *corner, const panel *p)
{
    int rows = 0;
    for (int i = 0; i < p->first->cells.rows; i++)
        rows += shows_row(layout, p, i);
    begin_table(layout, 1 + rows, false);
    label(layout, 0, FS_STYLE_HEADING, corner);
    for (int c = 0; c < p->count; c++)
        label(layout, 1 + c, FS_STYLE_HEADING, p->columns[c].block->columns[p->columns[c].j].label);
    int below = ++layout->row + rows;
    for (int i = 0; i < p->first->cells.rows; i++) {
        if (!shows_row(layout, p, i))
            continue;
        label(layout, 0, FS_STYLE_LABEL, p->first->rows[i].label);
        for (int c = 0, start = 0; c < p->count; c++) {
            start = p->columns[c].block == p->columns[start].block ? start : c;
            fs_expr_cell *cell = place(layout, p->columns[c].block, i, p->columns[c].j, 1 + c);
            cell->multiplier_row = below;
            cell->multiplier_column = 1 + start;
        }
        layout->row++;
    }
    layout->row++;
}

void fs_show_beside(fs_layout *layout, const char *corner, const fs_block *const *blocks, int count)
{
    panel p = {.first = blocks[0]};
    p.sparse = blocks[0]->topic.step == FS_STEP_SYSTEM_STIFFNESS && blocks[0]->cells.columns > layout->width;
    for (int b = 0; b < count; b++) {
        for (int j = 0; j < blocks[b]->cells.columns; j++) {
            if (blocks[b]->columns[j].hidden)
                continue;
            if (p.count == layout->width) {
                show_panel(layout, corner, &p);
                p.count = 0;
            }
            p.columns[p.count++] = (block_column){blocks[b], j};
        }
    }
    show_panel(layout, corner, &p);
    end_table(layout);
}

static bool is_data(fs_step step)
{
    return (step >= FS_STEP_GEOMETRY && step <= FS_STEP_FLEXIBILITY) || step == FS_STEP_LOAD_DATA;
}

void fs_show_across(fs_layout *layout, const char *corner, const fs_block *const *blocks, int count)
{
    for (int first = 0; count > 0 && first < blocks[0]->cells.rows; first += layout->width) {
        int rest = blocks[0]->cells.rows - first, shown = rest < layout->width ? rest : layout->width;
        begin_table(layout, 1 + count, is_data(blocks[0]->topic.step));
        label(layout, 0, FS_STYLE_HEADING, corner);
        for (int c = 0; c < shown; c++)
            label(layout, 1 + c, FS_STYLE_HEADING, blocks[0]->rows[first + c].label);
        int below = ++layout->row + count;
        for (int b = 0; b < count; b++, layout->row++) {
            label(layout, 0, FS_STYLE_LABEL, blocks[b]->columns[0].label);
            for (int c = 0; c < shown; c++) {
                fs_expr_cell *cell = place(layout, blocks[b], first + c, 0, 1 + c);
                cell->multiplier_row = blocks[b]->topic.step == FS_STEP_REACTION ? below : -1;
                cell->multiplier_column = 1;
            }
        }
        layout->row++;
    }
    end_table(layout);
}
