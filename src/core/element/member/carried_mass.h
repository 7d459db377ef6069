/* Mass that a member carries beside its own. It lies on the axis, and moves with it in every translation. */
#ifndef FS_ELEMENT_CARRIED_MASS_H
#define FS_ELEMENT_CARRIED_MASS_H

#include <stdbool.h>

/* Per length, m at `from` and m2 at `to`; or where those are one point, the single mass m. */
typedef struct {
    double from, to;
    double m, m2;
} fs_carried_mass;

/* None is negative. They may overlap. */
typedef struct {
    const fs_carried_mass *items;
    int count;
    /* FS_V or FS_W if the member lies in a diaphragm; else 0. Along that axis the masses move with the floor,
     * and so with the member's chord, however the member itself bends. */
    int floor_action;
} fs_carried_masses;

static inline bool fs_is_single_mass(const fs_carried_mass *mass)
{
    return mass->from == mass->to;
}

/* The mass per length just past x. */
double fs_carried_per_length(fs_carried_masses masses, double x);
/* The first point past x where a mass lies, begins or ends, if that is before `limit`; else `limit`. */
double fs_carried_next_edge(fs_carried_masses masses, double x, double limit);
/* All that is spread along the member, without the single masses. */
double fs_carried_spread(fs_carried_masses masses);

#endif
