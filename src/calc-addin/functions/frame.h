/* What the functions over a whole model share. Each fails the call as it returns NULL or false. */
#ifndef ADDIN_FUNCTIONS_FRAME_H
#define ADDIN_FUNCTIONS_FRAME_H

#include "functions/cache.h"
#include "input/parse/numbers.h"
#include "report/table.h"

const fs_job *solved_model(cell_call *call);
/* The table that the call names, which must apply to the model. */
const fs_table *chosen_table(cell_call *call, const fs_model *model);
/* -1 if the call names none. */
bool chosen_case(cell_call *call, const fs_solution *solution, int *index);
/* The same, where a set of combinations will do too. */
bool chosen_cases(cell_call *call, const fs_solution *solution, fs_selection *selection);
/* The case that a call without one means. */
bool default_case(cell_call *call, const fs_solution *solution, int *index);
bool write_table(cell_call *call, const fs_table *table, const fs_solution *solution, fs_selection selection,
                 const fs_sink *sink);

/* An argument as an id; "" if it is not given. */
fs_id_text id_argument(const cell_call *call, const char *name);
/* True also for 0, which is how a reference to an empty cell arrives. */
bool may_be_empty(const cell_call *call, const char *name);

#endif
