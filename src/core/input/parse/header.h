/* Finding a table's header among titles and other rows, and telling what its headings name. */
#ifndef FS_INPUT_HEADER_H
#define FS_INPUT_HEADER_H

#include "base/cells.h"
#include "input/schema/schema.h"

typedef struct {
    int first, end; /* its cells, as indexes into the sheet */
    int known;      /* how many of the table's columns it names; 0 if the sheet has no header */
    int usual;      /* the same without those that a table only lends */
    bool complete;  /* it names all the required ones */
    /* The headings i and j, or a and b, where they stand for a member's ends; or -1. */
    int ends[2];
} fs_header;

fs_header fs_find_header(const fs_sheet *sheet, fs_table_id kind);

/* The column that a heading names. *unit is where its unit begins: "E [GPa]", "E (GPa)" or "E, GPa". */
fs_column_id fs_read_heading(fs_table_id kind, const char *heading, const char **unit);
/* The column that an unknown heading was probably meant to be, or FS_NO_COLUMN. */
fs_column_id fs_nearest_column(fs_table_id kind, const char *heading);

/* The table whose header the sheet has, or FS_NO_TABLE. */
fs_table_id fs_table_by_headings(const fs_sheet *sheet);
/* `named`, unless that is Members or Elements and the sheet's header is the other's. */
fs_table_id fs_members_or_elements(const fs_sheet *sheet, fs_table_id named);

#endif
