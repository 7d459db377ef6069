/* Calc's arrays: a sequence of rows, each a sequence of `any`. */
#ifndef ADDIN_OFFICE_UNO_ARRAY_H
#define ADDIN_OFFICE_UNO_ARRAY_H

#include "base/cells.h"
#include "office/uno.h"
#include "report/page.h"

typedef uno_Sequence grid;

uno_type *grid_type(void);
int grid_rows(const grid *cells);
int grid_columns(const grid *cells);
const uno_Any *grid_at(const grid *cells, int row, int column);
bool grid_equal(const grid *a, const grid *b);

/* Grids are counted: sharing one copies nothing. Releasing NULL is safe. */
grid *grid_share(grid *cells);
void grid_release(grid *cells);

/* A number, a text, an empty cell or an error value. If the arena fails, a text comes back empty. */
fs_value cell_value(const uno_Any *cell, fs_arena *arena);
/* `cell` must be constructed already. */
void cell_assign(uno_Any *cell, fs_value value);

/* Start from {0}. */
typedef struct {
    uno_Sequence **rows;
    int count, capacity;
    bool failed; /* for want of memory */
} grid_builder;

void grid_add_row(grid_builder *builder, const fs_value *values, int count);
void grid_add_numbers(grid_builder *builder, const double *numbers, int count);
void grid_add_page(grid_builder *builder, const fs_page *page);
/* Leaves the builder empty. The caller releases the grid, which is NULL if memory ran out. */
grid *grid_finish(grid_builder *builder);

#endif
