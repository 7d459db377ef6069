/* The one straight member, derived from its flexibility as a simple beam. Everything is in local axes.
 * A 12-vector runs u v w φx φy φz at the start (a), then at the end (b). Nothing here allocates. */
#ifndef FS_ELEMENT_BEAM_H
#define FS_ELEMENT_BEAM_H

#include "element/axes.h"
#include "element/member/section.h"

typedef struct {
    double length;
    double E, G, alpha, density;
    fs_section section;        /* with a profile: only the values that hold along the whole member */
    const fs_profile *profile; /* NULL if prismatic */
    unsigned directions;       /* those of the model's space */
    unsigned released[2];      /* at the start and at the end */
    /* FS_PHI_X if hinged at both ends in space, FS_U if slack: no stiffness, though not loose. */
    unsigned idle;
    double joint[2][2]; /* [end][plane]: stiffness of a semi-rigid joint; 0 is rigid */
} fs_beam;

/* The two planes of bending. */
enum { FS_ABOUT_Y, FS_ABOUT_Z };

typedef struct {
    int w, phi;  /* the directions of deflection and rotation */
    double sign; /* dw/dx = sign φ */
} fs_bending;

static inline fs_bending fs_bending_about(int plane)
{
    return plane == FS_ABOUT_Y ? (fs_bending){FS_W, FS_PHI_Y, -1} : (fs_bending){FS_V, FS_PHI_Z, 1};
}

/* Sets `released` and `idle` for the types V-V, K-V, V-K and K-K. Set `directions` first. */
void fs_beam_hinge(fs_beam *beam, bool start, bool end);
/* The directions in which the releases leave the member free to move between fixed nodes; 0 if sound. */
unsigned fs_beam_loose(const fs_beam *beam);
/* True if the member needs a stiffness for that direction: A for u, J for φx, Iy for φy, Iz for φz. */
bool fs_beam_needs(const fs_beam *beam, int direction);

fs_section fs_beam_section_at(const fs_beam *beam, double x);

/* The simple beam's end movements under unit end forces, in the textbook's symbols. Prismatic:
 * δ1 = l/EA, α = l/3EI + 1/(G As l), β = l/6EI - 1/(G As l). Joints and releases are not in it. */
typedef struct {
    double delta1, twist;
    struct {
        double alpha_ab, alpha_ba, beta;
    } bending[2];
} fs_flexibility;

fs_flexibility fs_beam_flexibility(const fs_beam *beam);

/* k*. Of `bar` it reads the length, directions, releases and joints alone; the bar must not be loose. */
void fs_beam_stiffness(const fs_beam *beam, const fs_flexibility *flexibility, double k[12][12]);

typedef enum {
    FS_POINT, /* q at `from` */
    FS_LINE,  /* per length: q at `from`, q2 at `to` */
    FS_HEAT   /* q[FS_U] uniform; q[FS_V], q[FS_W]: the + face minus the - face */
} fs_beam_load_kind;

typedef struct {
    fs_beam_load_kind kind;
    int source; /* the caller's own tag */
    double from, to;
    double q[6], q2[6];
    double bow[3]; /* a line force's excess over the straight line at mid-stretch: a taper's weight */
} fs_beam_load;

/* A line load is c[0] + c[1] t + c[2] t², with t from 0 to 1 over its stretch. */
void fs_line_load_terms(const fs_beam_load *load, int direction, double c[3]);
/* The part of the load on [0, x], as a force at x and a moment. */
void fs_beam_load_resultant(const fs_beam_load *load, double x, double S[FS_DIRECTIONS]);
/* The first point past x where the load begins or ends, if that is before `limit`; else `limit`. */
double fs_beam_load_next_edge(const fs_beam_load *load, double x, double limit);

/* The member's weight under the local acceleration g, as up to three line loads. Returns how many. */
int fs_beam_weight(const fs_beam *beam, const double g[3], fs_beam_load loads[3]);

/* What loads do to the simple beam, which is held along and about x* at its start. Start from {0}. */
typedef struct {
    double R0[12];         /* its end forces */
    double delta0, twist0; /* how far its end moves and turns */
    /* [plane][end]: its end rotations. In the x-z plane these are the textbook's -φ_ab and +φ_ba. */
    double theta0[2][2];
} fs_load_terms;

void fs_beam_add_load(const fs_beam *beam, const fs_beam_load *load, fs_load_terms *terms);

/* The primary end forces R̄*. Reads of `bar` what fs_beam_stiffness does. */
void fs_beam_primary_from_terms(const fs_beam *beam, const fs_flexibility *flexibility,
                                const fs_load_terms *terms, double R[12]);
void fs_beam_primary(const fs_beam *beam, const fs_flexibility *flexibility, const fs_beam_load *loads,
                     int count, double R[12]);

#endif
