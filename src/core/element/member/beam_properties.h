/* What a straight member is: its length, material, section and joints. Everything is in local axes, with x*
 * running from the start (a) to the end (b). */
#ifndef FS_ELEMENT_BEAM_PROPERTIES_H
#define FS_ELEMENT_BEAM_PROPERTIES_H

#include "element/axes.h"
#include "element/member/section.h"

/* A 12-vector of end forces or displacements runs u v w φx φy φz at the start, then at the end. So [d] is
 * direction d at the start, and [FS_AT_END(d)] is the same at the end. */
#define FS_AT_END(direction) (FS_DIRECTIONS + (direction))

/* Where a section's outermost fibres lie, for its stresses. */
typedef struct {
    fs_dimensions shape; /* at the start; its depth is 0 if the shape is not known */
    bool turned;         /* see fs_section_turned */
    bool upside_down;    /* the shape's y and z point against the member's */
    double W[2];         /* the section moduli about y* and z* that were given, which win; else 0 */
} fs_fibres;

typedef struct {
    double length;
    double E, G, alpha, density; /* alpha: thermal expansion */
    fs_section section;          /* with a profile: only the values that hold along the whole member */
    const fs_profile *profile;   /* NULL if prismatic */
    unsigned directions;         /* those of the model's space */
    unsigned released[2];        /* the directions in which the start, and the end, pass no force */
    /* FS_PHI_X if hinged at both ends in space, FS_U if slack: no stiffness, though not loose. */
    unsigned idle;
    double joint[2][2]; /* [end][plane]: stiffness of a semi-rigid joint; 0 is rigid */
    /* The lengths at its start and end that do not deform. Together they are less than `length`. Releases
     * and joints lie at their faces. */
    double rigid[2];
    double bed[2];     /* by plane: a Winkler bed's force per length per deflection; such a plane has an I */
    bool keeps_length; /* N does not strain it. It is not one-way, and has no release along x* */
    double assumed_EA; /* of one that keeps its length and has no area: it only shares out axial forces */
    fs_fibres fibres;
} fs_beam;

/* The two planes of bending. They obey the same equations but for one sign, as the axes are right-handed: a
 * positive φy decreases w along the member, and a positive φz increases v. */
enum { FS_ABOUT_Y, FS_ABOUT_Z };

typedef struct {
    int w, phi;  /* the directions of deflection and rotation */
    double sign; /* dw/dx = sign φ */
} fs_bending;

static inline fs_bending fs_bending_about(int plane)
{
    return plane == FS_ABOUT_Y ? (fs_bending){FS_W, FS_PHI_Y, -1} : (fs_bending){FS_V, FS_PHI_Z, 1};
}

/* Where the part that deforms begins (end 0) and ends (end 1), and its length. */
static inline double fs_beam_face(const fs_beam *beam, int end)
{
    return end == 0 ? beam->rigid[0] : beam->length - beam->rigid[1];
}

static inline double fs_beam_clear_length(const fs_beam *beam)
{
    return fs_beam_face(beam, 1) - fs_beam_face(beam, 0);
}

static inline bool fs_beam_has_rigid_zones(const fs_beam *beam)
{
    return beam->rigid[0] > 0 || beam->rigid[1] > 0;
}

static inline bool fs_beam_has_bed(const fs_beam *beam)
{
    return beam->bed[FS_ABOUT_Y] > 0 || beam->bed[FS_ABOUT_Z] > 0;
}

/* How many of the two ends are released in that direction. */
int fs_beam_release_count(const fs_beam *beam, int direction);
/* Sets `released` and `idle` for hinges: the textbook's V-V, K-V, V-K and K-K, where K is a hinged end and V
 * a rigid one. Set `directions` first. */
void fs_beam_hinge(fs_beam *beam, bool start, bool end);
/* The directions in which the releases leave the member free to move between fixed nodes; 0 if sound. */
unsigned fs_beam_loose(const fs_beam *beam);
/* True if the member needs a stiffness for that direction: A for u, J for φx, Iy for φy, Iz for φz. */
bool fs_beam_needs(const fs_beam *beam, int direction);

/* The section at x from the start. A property that was given overrides that of the profile's shape. */
fs_section fs_beam_section_at(const fs_beam *beam, double x);
/* The section with the least area along the member. */
fs_section fs_beam_least_section(const fs_beam *beam);
double fs_beam_volume(const fs_beam *beam);

#endif
