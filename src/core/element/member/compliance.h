/* How a member's section yields, and the stretches over which that is smooth enough to integrate. */
#ifndef FS_ELEMENT_COMPLIANCE_H
#define FS_ELEMENT_COMPLIANCE_H

#include "element/member/beam_properties.h"

/* By direction: the strains are du/dx, the two shear strains, and the three curvatures dφ/dx. */
typedef struct {
    double per_force[FS_DIRECTIONS];  /* 1/EA, 1/GAsy, 1/GAsz, 1/GJ, 1/EIy, 1/EIz; 0 where not given */
    double per_degree[FS_DIRECTIONS]; /* α, and α/h for the two curvatures; see fs_heat_for */
} fs_compliance;

/* Of the section alone: rigid zones, and a length that is kept, are the caller's to mind. */
fs_compliance fs_beam_compliance_at(const fs_beam *beam, double x);

/* On a bed, a deflection dies away as exp(-s x). This is the greatest |s| at that section; 0 without a bed.
 */
double fs_bed_wave_number(const fs_beam *beam, double x);

/* The end of the stretch from x over which no rigid zone begins or ends, and no dimension has a kink or
 * changes by over a tenth. There a polynomial through FS_TAPER_POINTS points gives the compliance to about
 * 1e-12. */
double fs_beam_smooth_until(const fs_beam *beam, double x);
enum { FS_TAPER_POINTS = 10 };

#endif
