/* Cells -> tables -> model. */
#ifndef FS_INPUT_H
#define FS_INPUT_H

#include "base/cells.h"
#include "model/model.h"

typedef struct fs_input fs_input;

/* True if a sheet of that name is input whatever it holds. Any other sheet may be, but a file reader need not
 * fail for it. */
bool fs_is_input_sheet(const char *name);

/* True if a column may hold distances as percentages, so that the cells' formats matter. */
bool fs_may_hold_shares(const fs_sheet *sheet);

/* Reads and validates the model, logging every fault it can find. On success the caller owns *out, and the
 * book must outlive it; on failure *out is NULL. */
fs_status fs_input_read(const fs_book *book, fs_input **out, fs_log *log);
void fs_input_free(fs_input *input);

const fs_model *fs_input_model(const fs_input *input);

/* The sheets that were read, in the order of the schema, for copying into a result workbook. */
typedef struct {
    const fs_sheet *sheet;
    const char *table; /* the schema's name, "Nodes"; the sheet's own if it holds several tables */
    int header_row;    /* the first */
    int top_row;       /* the first that is read: the header, or units above it */
    bool holds_several;
} fs_input_sheet;

int fs_input_sheet_count(const fs_input *input);
fs_input_sheet fs_input_sheet_at(const fs_input *input, int index);
/* A cell of that sheet as it was understood: a number typed as text comes back as a number. */
fs_value fs_input_understood(const fs_input *input, int index, const fs_cell *cell);

typedef enum { FS_IN_TITLE, FS_IN_HEADER, FS_IN_LOAD_SIZE, FS_IN_OTHER_VALUE } fs_cell_role;

/* What that place on the sheet is to its table. FS_IN_LOAD_SIZE: a force or moment, which is 0 if empty. */
fs_cell_role fs_input_role_of(const fs_input *input, int index, int row, int column);

/* Where a value of the model was typed, for formulas that refer to it: model value = cell × factor. */
typedef struct {
    fs_place place;       /* no sheet if the table has no such column */
    bool given;           /* false if the cell is empty */
    double value, factor; /* `value` is the model's */
    bool is_share;        /* the value is a share of the member's length */
    bool is_listed;       /* the value is the catalogue's, and so in no cell */
} fs_origin;

/* `row` is the place of a node, member, spring, element, load or term; `name` is the schema's name for
 * one of its numeric columns ("x", "E", "qz2"). A member's or element's empty cell is looked up in its
 * section and material. For "shape" the value is the fs_section_shape, and for "point" the index of the node.
 */
fs_origin fs_input_origin(const fs_input *input, fs_place row, const char *name);

#endif
