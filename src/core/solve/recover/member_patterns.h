/* Pattern loading along a member: the exact bounds of a result over every pattern of every combination. */
#ifndef FS_SOLVE_MEMBER_PATTERNS_H
#define FS_SOLVE_MEMBER_PATTERNS_H

#include "element/optional_terms.h"
#include "solve/recover/bounds.h"
#include "solve/recover/portion_fields.h"

/* A result along a member: the sum of its field's quantities, each times a weight. */
typedef struct {
    double weight[FS_QUANTITIES];
} fs_member_result;

fs_member_result fs_result_of_quantity(int quantity);

typedef struct {
    fs_portion_fields fields; /* fill them for a member, before any call below */
    /* The result on the piece in hand: */
    fs_polynomial *of_case;
    fs_optional_term *of_portion;
    /* Each combination that has a patterned case makes two sums, for its least and its greatest. */
    fs_optional_sum *sums;
    int *case_of_sums;
    fs_peak (*peaks)[2]; /* by set */
    fs_peak_search search;
} fs_member_patterns;

/* False when out of memory. Clear its fields afterward, in either event. */
bool fs_member_patterns_start(fs_member_patterns *patterns, const fs_solution *solution);

/* These two widen the bounds of each set, by_set[set × stride], by the combinations that have a patterned
 * case: anywhere along the member, or at one section. */
void fs_widen_along(fs_member_patterns *patterns, const fs_member_result *result, fs_bounds *by_set,
                    int stride);
void fs_widen_at(fs_member_patterns *patterns, const fs_member_result *result, double x, fs_side side,
                 fs_bounds *by_set, int stride);

/* Marks the portions that act where the result has that bound. */
void fs_pattern_of_bound(fs_member_patterns *patterns, const fs_member_result *result,
                         const fs_bounds *bounds, int which, bool *acts);

#endif
