/* Finding a table's header among titles and other rows, and telling which table a header is of. */
#ifndef FS_INPUT_HEADER_H
#define FS_INPUT_HEADER_H

#include "base/cells.h"
#include "input/schema/schema.h"

typedef struct {
    int first, end;  /* its cells, as indexes into the sheet */
    int known;       /* how many of the table's columns it names; 0 if the sheet has no header */
    int usual;       /* the same without guests and vague headings */
    bool complete;   /* it names all the required ones */
    bool convincing; /* complete, and unlike a title or a block of parameters */
    bool by_formula; /* of Combinations: it is complete only by a column of formulas */
    /* The headings i and j, or a and b, where they stand for a member's ends; or -1. */
    int ends[2];
} fs_header;

fs_header fs_find_header(const fs_sheet *sheet, fs_table_id kind);
/* The cells from `first` to before `end`, which lie in one row, as the header of that table. */
fs_header fs_judge_header(const fs_sheet *sheet, fs_table_id kind, int first, int end);
/* In a header of two rows, "Node" may stand above an empty cell beside "x" and "y". Returns the cell above
 * the header that heads that column of the sheet, or NULL. */
const fs_cell *fs_heading_above(const fs_sheet *sheet, const fs_header *header, fs_table_id kind, int column);

/* The table that those cells head best, or FS_NO_TABLE. */
fs_table_id fs_table_of_header(const fs_sheet *sheet, int first, int end);
/* The table whose header the sheet has, or FS_NO_TABLE. */
fs_table_id fs_table_by_headings(const fs_sheet *sheet);
/* `named`, unless that is Members or Elements and the sheet's header is the other's. */
fs_table_id fs_members_or_elements(const fs_sheet *sheet, fs_table_id named);

#endif
