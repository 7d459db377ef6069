/* What describes one cell function, and the arguments that Calc sees of it. */
#ifndef ADDIN_FUNCTIONS_FUNCTION_H
#define ADDIN_FUNCTIONS_FUNCTION_H

#include <stdbool.h>

/* Calc passes a reference to an empty cell as 0. So 0 means "not given" in an optional argument of any kind
 * but NUMBER and LABEL. */
typedef enum {
    NUMBER,
    POSITIVE,
    NOT_NEGATIVE,
    NOT_ZERO,
    WORD,        /* a text */
    LABEL,       /* a text or a number */
    ARRAY,       /* a range, an inline array or another function's result */
    RANGE,       /* a reference, which may be left empty */
    MORE_TABLES, /* these two come last, and stand for a run of optional arrays */
    MORE_PAIRS
} parameter_kind;

typedef enum { REQUIRED, OPTIONAL } presence;

typedef struct {
    const char *name;
    parameter_kind kind;
    presence presence;
    const char *help;
} parameter;

enum { MAX_PARAMETERS = 14 };

typedef struct cell_call cell_call; /* functions/call.h */

typedef struct {
    const char *name;
    void (*run)(cell_call *call);
    const char *chapter; /* of the reference; NULL continues the one before */
    const char *help;
    parameter parameters[MAX_PARAMETERS + 1]; /* up to the first without a name */
} cell_function;

int parameter_count(const cell_function *function);
/* In an array formula Calc would take the ranges in an open list of arguments apart cell by cell, so a run
 * of arrays is declared as a fixed number of optional arguments. This counts them too. */
int argument_count(const cell_function *function);
const parameter *parameter_of(const cell_function *function, int index);

typedef struct {
    char text[32];
} argument_name;

argument_name name_of_argument(const cell_function *function, int index);

/* True if Calc adds the document as a last, hidden argument. */
bool takes_document(const cell_function *function);

#endif
