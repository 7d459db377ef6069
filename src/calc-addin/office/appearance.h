/* What a range shows beyond its values: merged cells and percentages. Both change what the values mean. */
#ifndef ADDIN_OFFICE_APPEARANCE_H
#define ADDIN_OFFICE_APPEARANCE_H

#include "office/range.h"

typedef struct {
    fs_cell_range *ranges;
    int count, capacity;
} range_list;

/* Start from {0}. */
typedef struct {
    range_list merged, percentages;
} appearance;

/* False if Calc refused or memory ran out. Percentages are looked for only if asked for, as that takes
 * longer. */
bool appearance_read(appearance *shown, uno_Interface *document, uno_Interface *range, bool with_percentages);
bool appearance_equal(const appearance *a, const appearance *b);
/* False when out of memory. */
bool appearance_apply(const appearance *shown, fs_sheet *sheet);
void appearance_clear(appearance *shown);

bool has_merged_cells(uno_Interface *document);

#endif
