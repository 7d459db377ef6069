/* The last few models solved, found again by what their ranges hold. */
#ifndef ADDIN_FUNCTIONS_CACHE_H
#define ADDIN_FUNCTIONS_CACHE_H

#include "functions/call.h"
#include "solving/analysis.h"

/* The analysis of the call's nodes, members, loads and further tables, good until the next call. It may
 * have ended in errors. NULL, with the call failed, if the ranges could not be read. */
const fs_job *analyse_ranges(cell_call *call);

#endif
