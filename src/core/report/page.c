#include "report/page.h"

#include <stdlib.h>
#include <string.h>

static const char *kept(fs_page *page, const char *text)
{
    return text ? fs_arena_text(&page->arena, text, strlen(text)) : NULL;
}

static void append(fs_page *page, fs_page_cell cell)
{
    if (!page->arena.failed && FS_RESERVE(page->cells, page->capacity, page->count + 1))
        page->cells[page->count++] = cell;
    else
        page->arena.failed = true;
}

void fs_page_add(fs_page *page, fs_page_cell cell)
{
    if (cell.value.kind == FS_TEXT || cell.value.kind == FS_ERROR_VALUE)
        cell.value.text = kept(page, cell.value.text);
    cell.formula = kept(page, cell.formula);
    cell.comment = kept(page, cell.comment);
    append(page, cell);
}

void fs_page_put(fs_page *page, int row, int column, fs_style style, fs_value value)
{
    fs_page_add(page, (fs_page_cell){.row = row, .column = column, .value = value, .style = style});
}

void fs_page_print(fs_page *page, int row, int column, fs_style style, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = fs_arena_vprint(&page->arena, format, arguments);
    va_end(arguments);
    append(page, (fs_page_cell){.row = row, .column = column, .value = fs_text(text), .style = style});
}

static int compare_cells(const void *left, const void *right)
{
    const fs_page_cell *a = left, *b = right;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

bool fs_page_finish(fs_page *page)
{
    if (page->count > 1)
        qsort(page->cells, (size_t)page->count, sizeof *page->cells, compare_cells);
    return !page->arena.failed;
}

void fs_page_clear(fs_page *page)
{
    free(page->cells);
    fs_arena_clear(&page->arena);
    *page = (fs_page){0};
}
