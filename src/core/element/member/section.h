/* Cross-sections: their properties, and how they change along a member. */
#ifndef FS_ELEMENT_SECTION_H
#define FS_ELEMENT_SECTION_H

#include "element/member/shape.h"

/* NULL if the dimensions make that shape. Otherwise what is wrong, with *column set to "width", "depth",
 * "tw", "tf" or "r". */
const char *fs_dimensions_fault(const fs_dimensions *dimensions, const char **column);

/* The properties about the centroid, with the depth along z*. The shear areas stay zero. */
fs_section fs_section_of(const fs_dimensions *dimensions);
/* The same section with y* and z* exchanged: the x-y plane has the depth along y*. */
fs_section fs_section_turned(fs_section section);

/* With every length times `factor`. */
fs_dimensions fs_dimensions_scaled(fs_dimensions dimensions, double factor);
/* The thickest wall, or the lesser side of a solid section: what a steel's strength depends on. */
double fs_greatest_thickness(const fs_dimensions *dimensions);

/* A tapered or haunched member. Width and depth run straight from `start` to `width2` and `depth2`; within
 * haunch[e] of end e the depth runs straight from there to haunch_depth[e] instead. */
typedef struct {
    fs_dimensions start;
    double width2, depth2; /* always set */
    double haunch[2], haunch_depth[2];
    bool turned; /* see fs_section_turned */
} fs_profile;

fs_dimensions fs_profile_at(const fs_profile *profile, double length, double x);
/* The first point past x where a haunch ends or begins; else the length. */
double fs_profile_next_kink(const fs_profile *profile, double length, double x);

#endif
