/* The columns of floor loads, whose names people also give to labels and side calculations. */
#ifndef FS_INPUT_PANEL_COLUMNS_H
#define FS_INPUT_PANEL_COLUMNS_H

#include "input/parse/input_table.h"

/* True if some cell under the heading looks like a list of corners, and not like a label. */
bool fs_heads_corners(const fs_sheet *sheet, const fs_cell *heading);

/* True for a sheet called "Floor loads" or the like that lists corners. One that does not may work out loads
 * which are typed elsewhere too. */
bool fs_is_sheet_of_panels(const fs_sheet *sheet);

/* In a table of loads: gives up `panel` and `span` unless a row loads a panel. If one does, a column such as
 * q [kN/m²] is read as p. */
void fs_settle_panel_columns(fs_input_table *table);

#endif
