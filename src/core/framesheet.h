/* libframesheet: structural analysis by the direct stiffness method. Cells go in, tables come out.
 *
 * The cells are those of a model workbook, and the tables those of a result workbook. Text is UTF-8; rows and
 * columns count from 0. The library never prints, exits or touches a file, and ignores the caller's locale.
 * Each handle belongs to the caller and depends on no other. Threads may use different handles at once. */
#ifndef FRAMESHEET_H
#define FRAMESHEET_H

#ifdef __cplusplus
extern "C" {
#endif

#define FRAMESHEET_API __attribute__((visibility("default")))

typedef enum {
    FRAMESHEET_OK,
    FRAMESHEET_BAD_CALL,  /* a null pointer, a cell off the sheet, an unknown table */
    FRAMESHEET_BAD_INPUT, /* the model has faults */
    FRAMESHEET_UNSTABLE,  /* the structure is a mechanism, or buckles */
    FRAMESHEET_NO_MEMORY
} framesheet_status;

typedef struct framesheet_model framesheet_model;
typedef struct framesheet_result framesheet_result;
typedef struct framesheet_table framesheet_table;

/* These texts are static. */
FRAMESHEET_API const char *framesheet_version(void);
FRAMESHEET_API const char *framesheet_status_text(framesheet_status status);
/* The name of each result table in turn, then NULL. */
FRAMESHEET_API const char *framesheet_table_name(int index);

/* A function that makes a handle sets it to NULL if it makes none. A destroy function accepts a handle that
 * is NULL, and leaves it NULL. */
FRAMESHEET_API framesheet_status framesheet_model_create(framesheet_model **model);
FRAMESHEET_API void framesheet_model_destroy(framesheet_model **model);

/* These replace the cell, or on failure leave it as it was. Texts are copied; NULL or "" empties the cell. A
 * number must be finite. */
FRAMESHEET_API framesheet_status framesheet_model_set_number(framesheet_model *model, const char *sheet,
                                                             int row, int column, double number);
FRAMESHEET_API framesheet_status framesheet_model_set_text(framesheet_model *model, const char *sheet,
                                                           int row, int column, const char *text);

/* Also makes a result for FRAMESHEET_BAD_INPUT and FRAMESHEET_UNSTABLE: it has the messages, but no tables.
 */
FRAMESHEET_API framesheet_status framesheet_solve(const framesheet_model *model, framesheet_result **result);
FRAMESHEET_API void framesheet_result_destroy(framesheet_result **result);

typedef enum { FRAMESHEET_NOTE, FRAMESHEET_WARNING, FRAMESHEET_ERROR } framesheet_severity;

/* Each message in turn, as "Loads!C7: what is wrong", then NULL. The result owns the text. `severity` may be
 * NULL. */
FRAMESHEET_API const char *framesheet_result_message(const framesheet_result *result, int index,
                                                     framesheet_severity *severity);

/* Computes the table of that name, in any letter case. A result without tables returns the status of its
 * solve. FRAMESHEET_BAD_INPUT also means that a value overflowed. */
FRAMESHEET_API framesheet_status framesheet_result_table(const framesheet_result *result, const char *name,
                                                         framesheet_table **table);
FRAMESHEET_API void framesheet_table_destroy(framesheet_table **table);

/* The header is not a row. */
FRAMESHEET_API int framesheet_table_rows(const framesheet_table *table);
FRAMESHEET_API int framesheet_table_columns(const framesheet_table *table);
/* With its unit, as "w [m]"; NULL if there is no such column. The table owns the text. */
FRAMESHEET_API const char *framesheet_table_heading(const framesheet_table *table, int column);
/* The column of that name, with or without its unit; -1 if there is none. */
FRAMESHEET_API int framesheet_table_find_column(const framesheet_table *table, const char *name);

/* NaN if the cell holds no number, or there is no such cell. */
FRAMESHEET_API double framesheet_table_number(const framesheet_table *table, int row, int column);
/* An id or a word, which the table owns; NULL for any other cell. Ids are always text here. */
FRAMESHEET_API const char *framesheet_table_text(const framesheet_table *table, int row, int column);

#ifdef __cplusplus
}
#endif

#endif
