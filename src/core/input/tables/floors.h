/* Floor loads: from a row of Loads to a panel, and from the panel to loads on members. */
#ifndef FS_INPUT_FLOORS_H
#define FS_INPUT_FLOORS_H

#include "element/floor/polygon.h"
#include "input/tables/reader.h"

/* Reads a row that has a panel. */
void fs_read_panel_row(fs_input *input, fs_record *record, int load_case);

/* Sets the panel's corners and its outline. False after an error. */
bool fs_read_corners(fs_input *input, fs_record *record, fs_panel *panel, fs_polygon *outline);

/* Adds the members' shares of the panel to the model's loads, or logs why there are none. */
void fs_spread_panel(fs_input *input, fs_record *record, const fs_panel *panel, const fs_polygon *outline);

#endif
