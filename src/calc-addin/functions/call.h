/* One call of a cell function: its checked arguments, and its result or the reason why there is none. */
#ifndef ADDIN_FUNCTIONS_CALL_H
#define ADDIN_FUNCTIONS_CALL_H

#include "functions/function.h"
#include "input/schema/schema.h"
#include "office/uno_array.h"

/* Calc's own codes. */
typedef enum {
    NO_ERROR = 0,
    BAD_ARGUMENT = 502,   /* Err:502 */
    NO_SOLUTION = 503,    /* #NUM! */
    TOO_LARGE = 538,      /* Err:538 */
    NOT_AVAILABLE = 32767 /* #N/A */
} error_code;

typedef struct {
    fs_value value; /* empty if not given, and for an array or a range */
    union {
        grid *array;
        uno_Interface *range;
    };
} argument;

enum { MOST_RESULT_CELLS = 4000000 };

struct cell_call {
    const cell_function *function;
    argument arguments[MAX_PARAMETERS];
    uno_Any *const *more; /* the run of arrays, up to the last that is given */
    int more_count;
    uno_Interface *document; /* only in a function that takes a RANGE */
    fs_arena arena;
    fs_value value;    /* the result, */
    grid_builder rows; /* unless there are rows, */
    error_code error;  /* unless the call failed */
    const char *words;
};

/* Constructs `result` from UNO's raw arguments. */
void call_function(const cell_function *function, void **arguments, uno_Any *result);

/* The first failure stands. Each returns false. */
bool fail(cell_call *call, error_code error, const char *format, ...) FS_PRINTF(3, 4);
#define refuse(call, ...) fail(call, BAD_ARGUMENT, __VA_ARGS__)
bool fail_for_memory(cell_call *call);

/* Arguments go by their names in the table. One that the function does not have counts as not given. */
const argument *argument_named(const cell_call *call, const char *name);
bool given(const cell_call *call, const char *name);
/* 0 if not given. */
double number(const cell_call *call, const char *name);
/* NULL if not given. */
const char *word(const cell_call *call, const char *name);
/* Reads a word as that column of a sheet would, or refuses the call. */
bool read_choice(cell_call *call, const char *name, fs_column_id column, int *value);

typedef struct {
    int rows, columns;
    double *values; /* row by row */
} matrix;

/* Each refuses the call unless every cell of the array is a number. `name` is for the message. */
bool read_matrix(cell_call *call, const char *name, const grid *array, matrix *out);
/* The argument must be one row or one column of `count` numbers. */
bool read_vector(cell_call *call, const char *name, double *out, int count);
/* The array in an `any`; a single value becomes an array of one cell. The caller releases it. */
grid *array_of(const uno_Any *any);

/* `values` run row by row. */
void give_matrix(cell_call *call, const double *values, int rows, int columns);
void give_column(cell_call *call, const double *values, int count);

#endif
