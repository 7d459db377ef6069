/* Entering one result after another as a candidate for the governing values of its set. */
#ifndef FS_REPORT_GOVERNING_ENTRIES_H
#define FS_REPORT_GOVERNING_ENTRIES_H

#include "report/governing_values.h"
#include "solve/recover/deflections.h"

typedef struct {
    const fs_solution *solution;
    const fs_model *model;
    fs_governing_values *values;
    const fs_span *spans;
    fs_storeys storeys;
    bool overflowed;
    int without_stress; /* the first member that bends and has no section modulus; or -1 */
    /* Of the results that are being entered: */
    int load_case;
    fs_noise noise;
    const bool *acts; /* by portion, to name the pattern; or NULL */
} fs_governing_search;

/* True if `a` governs over `b`, which may have no label yet. */
bool fs_governs_over(fs_governing_kind kind, double a, const fs_governing *b, double noise);
/* What an internal force of that sign counts as. */
fs_governing_kind fs_kind_of_force(int direction, double sign);
/* The size that a value must pass to govern; for FS_LOWEST_SPAN_RATIO, that member's
 * deflection. */
double fs_size_to_pass(const fs_governing_search *search, int set, fs_governing_kind kind, int member);
/* Returns the entry, for its `where`, if the value governs so far; else NULL. */
fs_governing *fs_enter(fs_governing_search *search, fs_governing_kind kind, double value, double noise);

void fs_enter_node(fs_governing_search *search, fs_governing_kind kind, int node, double length);
void fs_enter_drift(fs_governing_search *search, int column, const double drift[FS_DIRECTIONS]);
void fs_enter_forces(fs_governing_search *search, int member, const fs_field *field);
void fs_enter_stresses(fs_governing_search *search, int member, const fs_field *field, fs_noise noise);
void fs_enter_beds(fs_governing_search *search, int member, const fs_field *field, double noise);
void fs_enter_movement(fs_governing_search *search, int member, const fs_field *field, double noise);
/* For a field that is measured from its span's chord. */
void fs_enter_deflection(fs_governing_search *search, int member, const fs_field *field, double noise);

#endif
