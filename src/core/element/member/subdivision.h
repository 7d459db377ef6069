/* Where a member's trial loads stand: see element/member/inner_shapes.h. They crowd where its wave is short,
 * and where a taut member bends, which is only near its ends and its loads. Errors then stay near 1e-5. */
#ifndef FS_ELEMENT_SUBDIVISION_H
#define FS_ELEMENT_SUBDIVISION_H

#include "element/member/carried_mass.h"
#include "element/member/field.h"

/* A member with its real loads. Its axial force follows from them and from X, the X* at its start. */
typedef struct {
    fs_beam beam;
    const fs_flexibility *flexibility;
    const fs_beam_load *loads;
    int load_count;
    double X;
    /* The N that bends or stiffens the member is the real one, moved this share of the way to mean_N. */
    double evening, mean_N;
    fs_carried_masses carried; /* for a mass matrix */
} fs_loaded_beam;

/* Its own weight compresses one end of a rod that is barely taut, but a real rod sags and does not buckle.
 * This evens N out just so far that none of it is compression. The mean, which sways the structure, stays. */
void fs_rule_out_compression(fs_loaded_beam *member);

/* N after any evening, at x and by its extremes. False when out of memory. */
double fs_axial_force_at(const fs_loaded_beam *member, double x);
bool fs_axial_range(const fs_loaded_beam *member, fs_field *work, fs_extremes *range);

/* The matrix that a member's shapes are for: its mass, or its geometric stiffness. */
typedef enum { FS_MASS, FS_GEOMETRIC } fs_inner_shapes_purpose;

enum { FS_MAX_DIVISIONS = 300 };

typedef struct {
    int count;                      /* 0 if the member needs no inner shapes */
    bool resolved;                  /* false if it needs more divisions than were allowed */
    double x[FS_MAX_DIVISIONS + 1]; /* count + 1 of them, from face to face */
    bool edge[FS_MAX_DIVISIONS];    /* the loads or the section change abruptly at that x */
} fs_divisions;

/* At most `most` divisions, for that ω² or that factor on the member's axial force. */
void fs_divide_member(const fs_loaded_beam *member, fs_inner_shapes_purpose purpose, double eigenvalue,
                      int most, fs_divisions *divisions);

#endif
