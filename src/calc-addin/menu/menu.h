/* The framesheet menu. */
#ifndef ADDIN_MENU_H
#define ADDIN_MENU_H

#include "office/range.h"

/* The document whose menu was used. */
typedef struct {
    uno_scope scope;
    uno_Interface *document, *sheets, *view;
    uno_Interface *sheet_to_show; /* once the entry is done */
    bool changed;                 /* so that there is a step to take back */
    char notice[1024];            /* for the user, if anything went wrong */
} workbook;

/* If the scope fails, every change is taken back. */
typedef struct {
    const char *title; /* of the undo step */
    void (*run)(workbook *book);
} menu_entry;

extern const menu_entry solve_entry, new_model_entry;

/* Takes the arguments of a job, and constructs its result. */
void run_menu_entry(const menu_entry *entry, uno_Interface *context, const uno_Sequence *arguments,
                    uno_Any *result);

/* NULL if there is none. */
uno_Interface *find_sheet(workbook *book, const char *name);
/* After the last one. */
uno_Interface *add_sheet(workbook *book, const char *name);
/* Empties the builder into the sheet from column A of that row on. Returns the range that it filled. */
range_address put_rows(workbook *book, uno_Interface *sheet, int top, grid_builder *rows);
void make_bold(workbook *book, uno_Interface *range);
void set_column_width(workbook *book, uno_Interface *sheet, int column, double characters);

#endif
