/* The values of the named steps, from the solver's own functions. */
#ifndef FS_STEPS_SOLVER_VALUES_H
#define FS_STEPS_SOLVER_VALUES_H

#include "solve/recover/forces.h"
#include "steps/values/vocabulary.h"

/* Row by row. A vector is one column. */
typedef struct {
    int rows, columns;
    double *values;
} fs_step_values;

/* Start from fs_exact_of. It keeps the loads and forces of the case last asked for. */
typedef struct {
    const fs_solution *solution;
    int load_case;
    fs_forces forces; /* of a case with an obstacle, its loading alone */
} fs_exact;

static inline fs_exact fs_exact_of(const fs_solution *solution)
{
    return (fs_exact){.solution = solution, .load_case = -1};
}

/* False when out of memory. */
bool fs_exact_choose_case(fs_exact *exact, int load_case);
void fs_exact_clear(fs_exact *exact);

/* Round-off is made zero. The values are in the arena; NULL when out of memory. */
fs_step_values fs_exact_values(fs_exact *exact, fs_topic topic, fs_arena *arena);

/* solver_part_values.c */

/* A step of a part, with its case chosen. `out` has room for the part's size squared. */
void fs_exact_of_part(const fs_exact *exact, fs_topic topic, fs_step_values *out);
bool fs_loads_element(const fs_load *load, int element);
/* Adds `factor` times the consistent nodal forces of a load, if it acts on that element. */
void fs_add_element_load(const fs_model *model, const fs_load *load, int element, double factor, double *f);

#endif
