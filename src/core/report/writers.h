/* The writers of the tables that report/table.c lists. */
#ifndef FS_REPORT_WRITERS_H
#define FS_REPORT_WRITERS_H

#include "report/rows.h"

/* node_tables.c */
fs_status fs_write_displacements(fs_rows *rows);
fs_status fs_write_reactions(fs_rows *rows);
fs_status fs_write_spring_forces(fs_rows *rows);

/* member_tables.c */
fs_status fs_write_end_forces(fs_rows *rows);
fs_status fs_write_internal_forces(fs_rows *rows);
fs_status fs_write_extremes(fs_rows *rows);
fs_status fs_write_local_axes(fs_rows *rows);
fs_status fs_write_slack_members(fs_rows *rows);

/* envelope_tables.c */
fs_status fs_write_envelope(fs_rows *rows);
fs_status fs_write_reaction_envelope(fs_rows *rows);
fs_status fs_write_force_envelope(fs_rows *rows);

/* service_tables.c */
fs_status fs_write_deflections(fs_rows *rows);
fs_status fs_write_drifts(fs_rows *rows);

/* property_tables.c */
fs_status fs_write_properties(fs_rows *rows);
fs_status fs_write_member_stresses(fs_rows *rows);

/* stress_tables.c */
fs_status fs_write_stresses(fs_rows *rows);
fs_status fs_write_nodal_stresses(fs_rows *rows);

/* analysis_tables.c */
fs_status fs_write_buckling(fs_rows *rows);
fs_status fs_write_modes(fs_rows *rows);
fs_status fs_write_mode_shapes(fs_rows *rows);
fs_status fs_write_influence_lines(fs_rows *rows);
fs_status fs_write_moving_loads(fs_rows *rows);

#endif
