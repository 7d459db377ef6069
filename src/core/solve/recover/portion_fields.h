/* One member's fields under each plain case and under each portion, all on the same pieces so that they add
 * up. */
#ifndef FS_SOLVE_PORTION_FIELDS_H
#define FS_SOLVE_PORTION_FIELDS_H

#include "model/spans.h"
#include "solve/recover/forces.h"

/* What the rest of the structure does to a member: its r*; a straight line that is added to its deflection,
 * by v and w at its start and at its end; and the tension that keeps its length. */
enum { FS_ADDED_LINE = 12, FS_KEPT_TENSION = 16, FS_CAUSES };

typedef struct {
    const fs_solution *solution; /* which has portions */
    int member;
    int plain_count;
    fs_loading *loadings;        /* by plain case */
    fs_field *of_case;           /* by plain case */
    double (*case_r)[FS_CAUSES]; /* by plain case */
    double (*portion_r)[FS_CAUSES];
    fs_field unit[FS_CAUSES]; /* under 1 of each */
    fs_field *held;           /* by patterned case: under its loads on this member, with the nodes held */
    double *factors;          /* by plain case: room to work in */
    double k[12][12];
    fs_beam_load *loads;
    int load_capacity;
    fs_arena arena;
} fs_portion_fields;

/* Those that return a bool give false when out of memory. Clear it, whether it started or not. */
bool fs_portion_fields_start(fs_portion_fields *fields, const fs_solution *solution);
/* With a span, the displacements across the member are measured from its chord. */
bool fs_portion_fields_fill(fs_portion_fields *fields, int member, const fs_span *span);
void fs_portion_fields_clear(fs_portion_fields *fields);

/* The member's field in a combination in which only the portions marked in `acts` are there. */
bool fs_field_of_pattern(fs_portion_fields *fields, int load_case, const bool *acts, fs_field *field);

#endif
