/* The search for modes, which buckling and vibration share. */
#ifndef FS_SOLVE_MODES_H
#define FS_SOLVE_MODES_H

#include "solve/analysis/analysis.h"
#include "solve/analysis/pencil.h"
#include "solve/recover/forces.h"

/* The caller sets the first group of fields, and zeroes the rest. */
typedef struct {
    fs_solver_run *run; /* with its system factorised in the state whose modes are wanted */
    fs_mode_kind kind;
    int load_case;            /* buckling: the case; else -1 */
    const fs_forces *forces;  /* buckling: of that case */
    const double *tensions;   /* buckling: of the springs, links and arms, as in solve/system/arms.h */
    const fs_extremes *axial; /* buckling: N by member, without round-off */

    double eigenvalue; /* the ω² or factor for which the members are divided */
    int most_divisions;
    bool resolved;  /* that was enough for every member */
    bool at_finest; /* no higher eigenvalue can be resolved */
    fs_pencil pencil;
    fs_eigenpairs pairs;
} fs_mode_search;

/* Finds the lowest modes that the model asks for, or as many as can be had accurately. The caller clears the
 * pencil's arena, also on failure. */
fs_status fs_search_modes(fs_mode_search *search);

/* False if finer members would bring no more modes. */
bool fs_members_have_modes(const fs_mode_search *search);

/* Says so if there are fewer than were asked for. `whose` is "the structure", or names a case. */
void fs_report_shortfall(const fs_mode_search *search, const char *whose);

#endif
