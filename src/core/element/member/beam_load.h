/* Loads on a member, in its local axes, and what they do to it as a simple beam. */
#ifndef FS_ELEMENT_BEAM_LOAD_H
#define FS_ELEMENT_BEAM_LOAD_H

#include "element/member/beam_properties.h"

typedef enum {
    FS_POINT,      /* q at `from` */
    FS_LINE,       /* per length: q at `from`, q2 at `to` */
    FS_HEAT,       /* q[FS_U] uniform; q[FS_V], q[FS_W]: the + face minus the - face */
    FS_DISLOCATION /* for influence lines, and only in a plane with a bed: w or φ steps by q at `from` */
} fs_beam_load_kind;

typedef struct {
    fs_beam_load_kind kind;
    int source; /* the caller's own tag */
    double from, to;
    double q[FS_DIRECTIONS], q2[FS_DIRECTIONS];
    double bow[3]; /* a line force's excess over the straight line at mid-stretch: a taper's weight */
    double strain; /* FS_HEAT: a free strain along x* beside the thermal one */
} fs_beam_load;

/* A line load is c[0] + c[1] t + c[2] t², with t from 0 to 1 over its stretch. */
void fs_line_load_terms(const fs_beam_load *load, int direction, double c[3]);
/* The part of the load on [0, x], as a force at x and a moment. */
void fs_beam_load_resultant(const fs_beam_load *load, double x, double S[FS_DIRECTIONS]);
/* The first point past x where the load begins or ends, if that is before `limit`; else `limit`. */
double fs_beam_load_next_edge(const fs_beam_load *load, double x, double limit);

/* Of a heat load, the temperature that strains the member in that direction. */
double fs_heat_for(const fs_beam_load *load, int direction);

/* How much heat and free strains would lengthen the member. */
double fs_free_elongation(const fs_beam *beam, const fs_beam_load *loads, int count);

/* The member's weight under the local acceleration g, as up to three line loads. Returns how many. */
int fs_beam_weight(const fs_beam *beam, const double g[3], fs_beam_load loads[3]);

/* What loads do to the simple beam, which spans between the faces of any rigid zones, and is held along and
 * about x* at its start. Start from {0}. */
typedef struct {
    double R0[12];         /* its end forces */
    double delta0, twist0; /* how far its end moves and turns */
    /* [plane][end]: its end rotations. In the x-z plane these are the textbook's -φ_ab and +φ_ba. */
    double theta0[2][2];
    double R_zones[12]; /* the forces with which the nodes hold the loads on the rigid zones */
} fs_load_terms;

void fs_beam_add_load(const fs_beam *beam, const fs_beam_load *load, fs_load_terms *terms);

#endif
