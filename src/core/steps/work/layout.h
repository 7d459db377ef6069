/* Lays the blocks of a calculation out as tables, down a sheet that prints on A4. */
#ifndef FS_STEPS_LAYOUT_H
#define FS_STEPS_LAYOUT_H

#include "report/page.h"
#include "steps/formula/expression.h"
#include "steps/values/vocabulary.h"

/* A row or column of a block. An entry is shaded where both belong to unknowns. */
typedef struct {
    const char *label;
    bool hidden, unknown;
} fs_line;

/* The cells of one matrix or vector. */
typedef struct fs_block {
    fs_topic topic;
    fs_array cells;
    const fs_line *rows, *columns;
    double size; /* what a zero in it is judged against; 0 if its entries are of different kinds */
    struct fs_block *next;
} fs_block;

enum { FS_TITLE_ROW, FS_BANNER_ROW, FS_ADVICE_ROW, FS_FIRST_FREE_ROW };

typedef struct {
    fs_expr_graph *graph;
    fs_page page; /* the labels; the cells learn their places and are written later */
    int row;
    int width;                  /* the columns of numbers that fit across */
    int page_rows, page_top;    /* how many rows a printed page holds, and where this one began */
    int heading_top;            /* the first row that must stay with the next table */
    int group_top;              /* the same with the lists of data that lead up to it, if there is room */
    const char *pending_remark; /* for under the next table */
    int *breaks;
    int break_count, break_capacity;
} fs_layout;

void fs_layout_begin(fs_layout *layout, fs_expr_graph *graph, fs_space space);
void fs_layout_clear(fs_layout *layout);

/* A line that stays with the table after it. A remark is wrapped to the page. */
void fs_say(fs_layout *layout, fs_style style, const char *format, ...) FS_PRINTF(3, 4);

/* Blocks side by side, with the rows of the first. What is wider than the page goes on below. */
void fs_show_beside(fs_layout *layout, const char *corner, const fs_block *const *blocks, int count);
/* Vectors with the same rows, each across one line that its column's label names. */
void fs_show_across(fs_layout *layout, const char *corner, const fs_block *const *blocks, int count);

#endif
