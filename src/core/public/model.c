/* The caller's cells, in search trees so that they may come in any order and be replaced. */
#include "public/handles.h"

#include "base/text.h"

#include <math.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    int row, column;
    double number;
    char *text; /* NULL for a number */
} stored_cell;

typedef struct {
    char *name;
    void *cells;
} stored_sheet;

struct framesheet_model {
    stored_sheet *sheets;
    int count, capacity;
};

framesheet_status framesheet_model_create(framesheet_model **model)
{
    if (!model)
        return FRAMESHEET_BAD_CALL;
    *model = calloc(1, sizeof **model);
    return *model ? FRAMESHEET_OK : FRAMESHEET_NO_MEMORY;
}

static void free_cell(void *cell)
{
    free(((stored_cell *)cell)->text);
    free(cell);
}

void framesheet_model_destroy(framesheet_model **model)
{
    if (!model || !*model)
        return;
    for (int i = 0; i < (*model)->count; i++) {
        free((*model)->sheets[i].name);
        tdestroy((*model)->sheets[i].cells, free_cell);
    }
    free((*model)->sheets);
    free(*model);
    *model = NULL;
}

static stored_sheet *find_or_add_sheet(framesheet_model *model, const char *name)
{
    for (int i = 0; i < model->count; i++)
        if (fs_same_name(model->sheets[i].name, name))
            return &model->sheets[i];
    char *copy = FS_RESERVE(model->sheets, model->capacity, model->count + 1) ? strdup(name) : NULL;
    if (!copy)
        return NULL;
    model->sheets[model->count] = (stored_sheet){.name = copy};
    return &model->sheets[model->count++];
}

static int compare_places(const void *left, const void *right)
{
    const stored_cell *a = left, *b = right;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

/* `text` is NULL for a number. */
static framesheet_status store(framesheet_model *model, const char *name, int row, int column, double number,
                               const char *text)
{
    bool on_sheet = row >= 0 && row < FS_SHEET_ROWS && column >= 0 && column < FS_SHEET_COLUMNS;
    if (!model || !name || !on_sheet || !isfinite(number))
        return FRAMESHEET_BAD_CALL;
    stored_sheet *sheet = find_or_add_sheet(model, name);
    stored_cell *cell = sheet ? malloc(sizeof *cell) : NULL;
    if (!cell)
        return FRAMESHEET_NO_MEMORY;
    *cell = (stored_cell){row, column, number, text ? strdup(text) : NULL};
    stored_cell **slot = text && !cell->text ? NULL : tsearch(cell, &sheet->cells, compare_places);
    if (!slot) {
        free_cell(cell);
        return FRAMESHEET_NO_MEMORY;
    }
    if (*slot != cell) {
        free((*slot)->text);
        **slot = *cell;
        free(cell);
    }
    return FRAMESHEET_OK;
}

framesheet_status framesheet_model_set_number(framesheet_model *model, const char *sheet, int row, int column,
                                              double number)
{
    return store(model, sheet, row, column, number, NULL);
}

framesheet_status framesheet_model_set_text(framesheet_model *model, const char *sheet, int row, int column,
                                            const char *text)
{
    return store(model, sheet, row, column, 0, text ? text : "");
}

typedef struct {
    fs_book *book;
    fs_sheet *sheet;
    bool failed;
} copying;

static void copy_cell(const void *node, VISIT visit, void *context)
{
    copying *to = context;
    const stored_cell *cell = *(stored_cell *const *)node;
    bool in_order = visit == postorder || visit == leaf;
    if (!in_order || to->failed || (cell->text && !*cell->text))
        return;
    fs_arena *arena = &to->book->arena;
    fs_value value =
        cell->text ? fs_text(fs_arena_text(arena, cell->text, strlen(cell->text))) : fs_number(cell->number);
    to->failed = arena->failed || !fs_sheet_add(to->sheet, cell->row, cell->column, value);
}

fs_status fs_model_cells(const framesheet_model *model, fs_book *book)
{
    for (int i = 0; i < model->count; i++) {
        copying to = {.book = book, .sheet = fs_book_add_sheet(book, model->sheets[i].name)};
        if (to.sheet)
            twalk_r(model->sheets[i].cells, copy_cell, &to);
        if (!to.sheet || to.failed)
            return FS_NO_MEMORY;
    }
    return FS_OK;
}
