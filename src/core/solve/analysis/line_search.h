/* How far the energy of a structure with one-way members falls along a straight path. */
#ifndef FS_SOLVE_LINE_SEARCH_H
#define FS_SOLVE_LINE_SEARCH_H

/* Where a member tightens or goes slack. */
typedef struct {
    double at;
    double curvature; /* what that adds to the energy's */
} fs_switch_point;

/* The energy Π(t) from t = 0 on. */
typedef struct {
    double slope, curvature; /* at the start; the slope is not positive */
    double flat;             /* a curvature no larger than this is round-off */
    fs_switch_point *switches;
    int switch_count;
} fs_energy_path;

/* The first t past which Π rises; infinite if it never does. Sorts the switches. */
double fs_first_minimum(fs_energy_path path);

#endif
