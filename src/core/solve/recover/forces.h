/* The forces of one solved case: end forces, reactions, and the fields along members. */
#ifndef FS_SOLVE_FORCES_H
#define FS_SOLVE_FORCES_H

#include "solve/solution.h"
#include "solve/system/loading.h"

/* Below these sizes a value of this case is round-off. */
typedef struct {
    double force, moment, translation, rotation;
} fs_noise;

/* Start from {0}; it may be filled again and again for one solution. */
typedef struct {
    const fs_solution *solution;
    const fs_response *response;
    fs_loading loading;
    double (*end)[12];                 /* by member: R*, on the member */
    double (*reaction)[FS_DIRECTIONS]; /* by node, global: supports and ground springs together */
    double (*spring)[2];               /* by spring: force and moment */
    double *link_tension;              /* by link: along its arm */
    double link_couple[3];             /* see fs_carry_through_links */
    fs_noise noise;
    int digits; /* that are left where forces are small differences of large ones */
    fs_arena arena;
} fs_forces;

/* The case must stand. */
fs_status fs_forces_fill(fs_forces *forces, const fs_solution *solution, int load_case);
/* The same, but only `reaction` may be used afterward. */
fs_status fs_reactions_fill(fs_forces *forces, const fs_solution *solution, int load_case);
void fs_forces_clear(fs_forces *forces);

/* The forces and displacements along a member. False when out of memory. */
bool fs_member_field(const fs_forces *forces, int member, fs_field *field);
/* The size below which a quantity of that member's field is round-off. */
double fs_member_noise(const fs_forces *forces, int member, int quantity);

/* The member as it acts in this case, with its loads and its X* at the start. */
fs_loaded_beam fs_loaded_member(const fs_forces *forces, int member);

/* True for a tension-only member that only its weight or its temperature loads. The sag that its I gives it
 * is not real, and has no effect on the structure. */
bool fs_is_plain_rod(const fs_forces *forces, int member);

/* The noise of the case, but with no moment counting where its weight alone bends a rod, or a bar without I.
 */
fs_noise fs_noise_for_stress(const fs_forces *forces, int member);

/* r of a member: the displacements of its two nodes, global. */
void fs_member_displacements(const fs_member *member, const fs_response *response, double r[12]);

#endif
