/* Cells merged down a column. A file stores the value in the top cell alone, but a load case or a section
 * written once beside several rows is meant for them all. */
#ifndef FORMATS_COMMON_MERGES_H
#define FORMATS_COMMON_MERGES_H

#include "formats/common/reading.h"

typedef struct {
    int first_row, last_row, column;
} merged_range;

/* Start from {0}. */
typedef struct {
    merged_range *ranges;
    int count, capacity;
} merge_list;

void merges_add(book_reader *reader, merge_list *merges, merged_range range);

/* Repeats each range's value in those of its rows that hold anything else, and empties the list. The sheet
 * must be sorted, and stays so. */
void merges_apply(book_reader *reader, merge_list *merges, fs_sheet *sheet);

#endif
