/* What the writers of result tables share: building a header, then one row after another. */
#ifndef FS_REPORT_ROWS_H
#define FS_REPORT_ROWS_H

#include "report/sink.h"
#include "solve/recover/forces.h"

typedef struct fs_rows {
    const fs_solution *solution;
    const fs_model *model;
    fs_selection selection;
    const fs_sink *sink;
    fs_status status; /* the first failure; later calls then do nothing */
    fs_heading headings[FS_MAX_COLUMNS];
    fs_value values[FS_MAX_COLUMNS];
    int column_count, value_count;
} fs_rows;

/* Adds a column; `name` must outlive the table. */
void fs_rows_column(fs_rows *rows, const char *name, fs_measure measure);
void fs_rows_end_header(fs_rows *rows);

/* A number comes in the model's units, and is turned into its column's. In a column of FS_MIXED that is left
 * to the caller: see fs_shown. */
void fs_rows_put(fs_rows *rows, fs_value value);
/* Empty unless `known`. */
void fs_rows_put_if(fs_rows *rows, bool known, fs_value value);
void fs_rows_put_id(fs_rows *rows, const char *id);
/* Zero if no larger than `noise`. */
void fs_rows_put_number(fs_rows *rows, double value, double noise);
void fs_rows_end_row(fs_rows *rows);
/* Keeps the first status that is not FS_OK. */
void fs_rows_fail(fs_rows *rows, fs_status status);

/* The unit of a row's FS_MIXED values. A model without units has no such column. */
void fs_rows_unit_column(fs_rows *rows);
void fs_rows_put_unit(fs_rows *rows, fs_measure measure);

/* A column, or a value, for each direction of the model's space. */
void fs_rows_direction_columns(fs_rows *rows, const char *(*name)(const fs_model *, int), fs_measure along,
                               fs_measure about);
void fs_rows_put_vector(fs_rows *rows, const double vector[FS_DIRECTIONS], unsigned undefined,
                        double noise_along, double noise_about);

/* True if the case is selected and stands, and nothing has failed. */
bool fs_rows_want_case(const fs_rows *rows, int load_case);
bool fs_rows_want_item(const fs_rows *rows, int item);

/* One node, member or spring in one case. */
typedef struct {
    const fs_forces *forces;
    int load_case, index;
    fs_value case_id;
    void *context;
} fs_item;

typedef void fs_item_writer(fs_rows *rows, const fs_item *item);

/* Ends the header, then calls `write` for each wanted case and each wanted one of `count` items. */
fs_status fs_rows_each_item(fs_rows *rows, int count, fs_item_writer *write, void *context);

#endif
