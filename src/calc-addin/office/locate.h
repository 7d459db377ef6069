/* Calc hands an optional argument over as bare values, without saying where they came from. This finds
 * them again, so that a message can name the real cell. */
#ifndef ADDIN_OFFICE_LOCATE_H
#define ADDIN_OFFICE_LOCATE_H

#include "office/range.h"

/* `content` holds one block. If exactly one place in the document has those cells, it gets that place's
 * sheet and position. Calculates nothing. */
bool locate(uno_Interface *document, snapshot *content);
/* True if the cells are still where `locate` found them. */
bool is_still_there(uno_Interface *document, const snapshot *content);

/* The range of a table that was located. */
uno_Interface *located_range(uno_scope *scope, uno_Interface *document, const snapshot *content);

#endif
