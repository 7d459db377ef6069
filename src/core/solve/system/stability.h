/* Factorises K, and tells a mechanism from a sound but badly conditioned structure. */
#ifndef FS_SOLVE_STABILITY_H
#define FS_SOLVE_STABILITY_H

#include "solve/system/system.h"

/* Why a structure or a case does not stand. */
typedef struct {
    fs_place place;
    char text[1200];
} fs_fault;

fs_status fs_set_fault(fs_fault *fault, fs_status status, fs_place place, const char *format, ...)
    FS_PRINTF(4, 5);
/* Returns FS_UNSTABLE. */
fs_status fs_fault_past_buckling(fs_fault *fault);

/* On an assembled system. FS_OK sets the digits that round-off will leave. FS_UNSTABLE, and FS_BAD_INPUT
 * for a stiffness out of range, set the fault and leave K and its factor spoilt. */
fs_status fs_factor_if_stable(fs_system *system, int *digits, fs_fault *fault);

/* Fills x with the same numbers in (-1, 1) for the same seed: a start that no symmetry makes special. */
void fs_scramble(double *x, int count, unsigned seed);

#endif
