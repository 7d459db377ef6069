/* Results as a file for ParaView. */
#ifndef FORMATS_VTU_H
#define FORMATS_VTU_H

#include "solve/solution.h"

#include <stdio.h>

/* One case, or with -1 all. */
fs_status write_vtu(FILE *vtu, const fs_solution *solution, int load_case);

#endif
