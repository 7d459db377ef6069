/* A solution as points and cells with values on them, for programs that draw it themselves. */
#ifndef FS_DIAGRAM_RESULT_MESH_H
#define FS_DIAGRAM_RESULT_MESH_H

#include "report/stresses.h"

enum { FS_LINE_CELL = FS_SOLID_TYPES };

/* The points are the nodes; then a copy of a node for each further material that meets there; then each
 * member's stations. The cells are the elements, then the members' intervals, then the springs between
 * nodes. Start from {0}. */
typedef struct {
    const fs_solution *solution;
    double (*points)[3];
    int *types;   /* by cell: an fs_solid_type, or FS_LINE_CELL */
    int *ends;    /* by cell: where its points end in `links` */
    int *links;   /* the cells' points, in VTK's order */
    int *numbers; /* by cell: the place of its element, member or spring in their sheet, from 1 */
    int point_count, cell_count, link_count;

    int first_station;
    int *point_of; /* by record of the nodal stresses */
    fs_stresses stresses;
    fs_arena arena;
} fs_result_mesh;

/* The caller clears the grid, also on failure. */
fs_status fs_result_mesh_fill(fs_result_mesh *grid, const fs_solution *solution);
void fs_result_mesh_clear(fs_result_mesh *grid);

/* Values are zero where they do not apply, such as M at a node of an element. */
typedef struct {
    const char *name;
    int load_case; /* or -1 */
    int components;
    const double *values; /* point by point */
} fs_result_mesh_array;

typedef struct {
    void (*array)(void *context, const fs_result_mesh_array *array);
    void *context;
} fs_result_mesh_sink;

/* Sends the results of one case, or with -1 of all, and the modes. */
fs_status fs_result_mesh_send(fs_result_mesh *grid, int load_case, const fs_result_mesh_sink *sink);

#endif
