/* What the analyses share while a model is being solved. */
#ifndef FS_SOLVE_ANALYSIS_H
#define FS_SOLVE_ANALYSIS_H

#include "solve/solution.h"
#include "solve/system/stability.h"

/* A warning that may be given of each case. */
typedef struct {
    const char *format; /* which tells the kinds apart */
    int count;
    fs_place place; /* of the last */
    char text[768];
} fs_case_warning;

typedef struct {
    const fs_model *model;
    const fs_solve_options *options;
    fs_solution *solution;
    fs_log *log;
    fs_system system; /* in the state that the last step left it in */
    fs_loading loading;
    fs_fault fault;            /* set by a step that returns FS_UNSTABLE or FS_BAD_INPUT */
    double done, step_ends_at; /* shares of the work, for the progress bar */
    double contact;            /* see fs_structure */
    /* By member, gathered from all the cases: */
    bool *straight_strut;              /* it is compressed but has no I */
    bool *lacks_preload;               /* it is a one-way member that a case leaves slack or nearly so */
    int *crossing;                     /* see fs_find_crossings; NULL until that is called */
    fs_case_warning case_warnings[12]; /* more than there are kinds */
    fs_arena arena;
} fs_solver_run;

/* Plans the linear system with the members in those states, which must outlive its use. */
fs_status fs_plan_system(fs_solver_run *run, fs_member_states states);
/* Sets the fault for constraints that are too much to solve. */
fs_status fs_refuse_kept_lengths(fs_solver_run *run);
/* Makes that case of the model run->loading, and imposes it on the system. FS_BAD_INPUT if it would change a
 * length that is kept. */
fs_status fs_take_case(fs_solver_run *run, const fs_model *model, int load_case);
/* Assembles and factorises the system, and notes the digits that it leaves. */
fs_status fs_factor_system(fs_solver_run *run);
void fs_note_digits(fs_solver_run *run, int digits);

/* Among thousands of combinations one kind of warning would crowd out the rest, so only its first few are
 * logged. The second function tells of the others. */
void fs_warn_of_case(fs_solver_run *run, fs_place place, const char *format, ...) FS_PRINTF(3, 4);
void fs_warn_of_further_cases(const fs_solver_run *run);

/* Some members for a message, in the order of their ids, whatever the order of their rows. */
typedef struct {
    int count;
    fs_place place; /* of the first */
    char text[300]; /* "a, b and 4 more" */
    const char *s;  /* "s" if there are several, else "" */
} fs_member_names;

fs_member_names fs_name_members(const fs_model *model, const bool *chosen);

/* Gives each case of the solution's model a response that is zero. False when out of memory. */
bool fs_start_responses(fs_solution *solution, fs_arena *arena);

/* The analyses, which add to the solution. The first four need the system factorised as typed. */
fs_status fs_solve_linear_cases(fs_solver_run *run, const fs_solution *solution); /* of its own model */
fs_status fs_solve_portions(fs_solver_run *run);
fs_status fs_solve_trial_load(fs_solver_run *run);
fs_status fs_find_influence_lines(fs_solver_run *run);
fs_status fs_iterate_case(fs_solver_run *run, int load_case); /* with one-way members or in second order */
fs_status fs_find_buckling_modes(fs_solver_run *run, int load_case);
fs_status fs_find_vibration_modes(fs_solver_run *run);

#endif
