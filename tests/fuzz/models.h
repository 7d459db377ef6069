/* Models for the targets that start from cells, in the notation of the templates' sources. */
#ifndef FUZZ_MODELS_H
#define FUZZ_MODELS_H

#include "input/input.h"
#include "report/table.h"

#include <stdint.h>

/* Start from {0}. `input` and `solution` are NULL past the stage that refused the model. */
typedef struct {
    fs_book book;
    fs_log log;
    fs_input *input;
    fs_solution *solution;
} fuzzed_model;

/* Besides numbers and text, a cell may be `#...` (an error value), `@` (a date), `!` (a boolean) or `=` (a
 * formula without a value). */
void model_read_cells(fuzzed_model *model, const uint8_t *data, size_t size);
/* A model that would take long is read, but not solved. */
void model_solve(fuzzed_model *model);
void model_clear(fuzzed_model *model);

/* Takes a table, and requires its numbers to be finite. */
extern const fs_sink checking_sink;

#endif
