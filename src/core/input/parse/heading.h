/* What one heading names. */
#ifndef FS_INPUT_HEADING_H
#define FS_INPUT_HEADING_H

#include "input/schema/other_names.h"

typedef struct {
    fs_column_id column; /* FS_NO_COLUMN if it names none */
    fs_certainty certainty;
    const char *unit; /* where its unit begins: "E [GPa]", "E (GPa)", "E, GPa" or "E in GPa" */
} fs_heading_meaning;

/* With FS_NO_TABLE, in any table. */
fs_heading_meaning fs_read_heading(fs_table_id kind, const char *heading);
/* The column that an unknown heading was probably meant to be, or FS_NO_COLUMN. */
fs_column_id fs_nearest_column(fs_table_id kind, const char *heading);
/* True for a load's column in Nodes or Members, and for the material of a section. */
bool fs_is_visitor(fs_table_id kind, fs_column_id column);

#endif
