/* The merged cells of the sheet that is being read: see base/merges.h. */
#ifndef FORMATS_COMMON_MERGES_H
#define FORMATS_COMMON_MERGES_H

#include "formats/common/reading.h"

/* Start from {0}. */
typedef struct {
    fs_cell_range *ranges;
    int count, capacity;
} merge_list;

void merges_add(book_reader *reader, merge_list *merges, fs_cell_range range);

/* Also empties the list. The sheet must be sorted, and stays so. */
void merges_apply(book_reader *reader, merge_list *merges, fs_sheet *sheet);

#endif
