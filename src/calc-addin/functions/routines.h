/* The routines behind the cell functions. They translate arguments and results; the core does the
 * mechanics. A routine may serve several functions, which then differ only in their parameters. */
#ifndef ADDIN_FUNCTIONS_ROUTINES_H
#define ADDIN_FUNCTIONS_ROUTINES_H

#include "functions/call.h"

/* plane.c */
void axial_stiffness(cell_call *call);
void plane_stiffness(cell_call *call);
void plane_transformation(cell_call *call);
void primary_forces(cell_call *call);
void stiffness_from_flexibility(cell_call *call);
void primary_from_flexibility(cell_call *call);
void haunch_flexibility(cell_call *call);
void haunch_load_terms(cell_call *call);

/* space.c */
void space_stiffness(cell_call *call);
void space_rotation(cell_call *call);
void space_transformation(cell_call *call);
void cantilever_B(cell_call *call);
void cantilever_C(cell_call *call);
void transfer_matrix(cell_call *call);
void spring_stiffness(cell_call *call);
void section_properties(cell_call *call);

/* catalogue.c */
void catalogue_value(cell_call *call);

/* solid.c */
void hooke_matrix(cell_call *call);
void element_stiffness(cell_call *call);
void element_strain(cell_call *call);
void element_stress(cell_call *call);
void von_mises(cell_call *call);
void fitted_strain(cell_call *call);

/* hand.c */
void assemble(cell_call *call);
void hand_check(cell_call *call);

/* frame.c */
void frame_solve(cell_call *call);
void frame_step(cell_call *call);
void frame_status(cell_call *call);

/* value.c */
void frame_value(cell_call *call);

#endif
