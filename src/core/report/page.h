/* A sheet made for reading, such as Summary or Steps: cells with a style, which a front end turns into
 * its own formats. */
#ifndef FS_REPORT_PAGE_H
#define FS_REPORT_PAGE_H

#include "base/cells.h"

typedef enum {
    FS_STYLE_PLAIN,
    FS_STYLE_TITLE,
    FS_STYLE_SECTION,
    FS_STYLE_HEADING, /* a table's column label */
    FS_STYLE_LABEL,   /* a row label */
    FS_STYLE_REMARK,
    FS_STYLE_ALERT,
    FS_STYLE_ENTRY,  /* a number in a table or matrix */
    FS_STYLE_WORD,   /* an id or a word in a table */
    FS_STYLE_SHADED, /* an entry that belongs to unknowns */
    FS_STYLE_RIGHT,  /* the three verdicts of a check */
    FS_STYLE_FOLLOWS,
    FS_STYLE_WRONG,
    FS_STYLES
} fs_style;

typedef struct {
    int row, column;
    fs_value value;      /* of a formula: its true result */
    const char *formula; /* or NULL; in XLSX's syntax, with the leading "=" */
    const char *comment; /* or NULL */
    fs_style style;
    int span; /* of a sentence that may be long: the columns, its row's only ones, across which it wraps */
} fs_page_cell;

enum { FS_PAGE_WIDTHS = 16 };

/* Start from {0}. Cells may come in any order; fs_page_finish sorts them. */
typedef struct {
    fs_page_cell *cells;
    int count, capacity;
    double widths[FS_PAGE_WIDTHS]; /* in characters; 0 for the default; the last holds for all beyond */
    fs_arena arena;                /* texts; `failed` once anything was lost for want of memory */
} fs_page;

/* Copies the cell's texts. */
void fs_page_add(fs_page *page, fs_page_cell cell);
void fs_page_put(fs_page *page, int row, int column, fs_style style, fs_value value);
void fs_page_print(fs_page *page, int row, int column, fs_style style, const char *format, ...)
    FS_PRINTF(5, 6);
/* Sorts by row, then column. False if memory ran out at any time. */
bool fs_page_finish(fs_page *page);
void fs_page_clear(fs_page *page);

#endif
