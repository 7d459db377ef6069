/* Finding which one-way members of a case are slack. */
#ifndef FS_SOLVE_ONE_WAY_H
#define FS_SOLVE_ONE_WAY_H

#include "solve/analysis/analysis.h"

#include <stdint.h>

enum { FS_REMEMBERED_STATES = 400 };

typedef struct {
    fs_solver_run *run; /* with the case's loading */
    bool *slack;
    double (*u)[FS_DIRECTIONS];      /* the displacements in hand */
    double (*motion)[FS_DIRECTIONS]; /* workspace, by node */
    double *r;                       /* workspace, by unknown */
    int just_taut;                   /* the last member that took up play, or -1 */
    bool taking_up_play, one_at_a_time;
    uint64_t states[FS_REMEMBERED_STATES];
    int state_count;
} fs_one_way_search;

/* After a solution in the present state: switches the members that are in the wrong one. */
fs_status fs_switch_members(fs_one_way_search *search, bool *switched);

/* After fs_prepare_system has found the present state to be a mechanism: brings back the members that stop
 * it. FS_UNSTABLE if none does. */
fs_status fs_catch_mechanism(fs_one_way_search *search);

/* Once settled: checks that the case's loads are still carried, and warns of play. */
fs_status fs_conclude_one_way(fs_one_way_search *search, int load_case);

#endif
