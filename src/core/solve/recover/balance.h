/* A case's loads against its reactions: a check that owes nothing to the stiffness matrix. */
#ifndef FS_SOLVE_BALANCE_H
#define FS_SOLVE_BALANCE_H

#include "solve/recover/forces.h"

/* Global resultants, with moments about the origin. Springs to the ground, beds, and the couples of links
 * count among the reactions. */
typedef struct {
    double loads[FS_DIRECTIONS], reactions[FS_DIRECTIONS];
    double of_beds[FS_DIRECTIONS], of_links[FS_DIRECTIONS]; /* their parts in the reactions */
    double noise[FS_DIRECTIONS];
    /* The directions in which the two must cancel: no moment in second order, where the lever arms have
     * moved; only the axis in an axisymmetric body, where hoop stress carries radial loads. */
    unsigned directions;
} fs_balance;

fs_status fs_find_balance(const fs_forces *forces, fs_balance *balance);

#endif
