/* The cell functions. This one table drives the IDL, the dispatch, the checks on arguments, the Function
 * Wizard and docs/functions.md. Saved files hold the names and the order of the arguments. */
#ifndef ADDIN_FUNCTIONS_TABLE_H
#define ADDIN_FUNCTIONS_TABLE_H

#include "functions/function.h"

#define ADDIN_SERVICE "org.framesheet.AddIn"
#define ADDIN_INTERFACE "XFunctions"

extern const cell_function cell_functions[];
extern const int cell_function_count;

#endif
