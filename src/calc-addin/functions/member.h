/* From a call's arguments to the core's member, and from its 12 directions back to those of a space. */
#ifndef ADDIN_FUNCTIONS_MEMBER_H
#define ADDIN_FUNCTIONS_MEMBER_H

#include "element/member/beam.h"
#include "functions/call.h"

/* A prismatic member with the hinges of `type`. Properties that the function does not take are zero. */
bool read_bar(cell_call *call, fs_space space, double length, fs_beam *beam);
/* Refuses the call if the function takes that property and it is zero. */
bool require(cell_call *call, const char *name, const char *purpose);

void give_member_matrix(cell_call *call, fs_space space, double k[12][12]);
void give_member_vector(cell_call *call, fs_space space, const double R[12]);

#endif
