/* What Summary says of a mesh: its slender elements and its estimated error. */
#ifndef FS_REPORT_MESH_SUMMARY_H
#define FS_REPORT_MESH_SUMMARY_H

#include "report/page.h"
#include "solve/solution.h"

/* Adds the section on the mesh from *row on, and leaves *row below it. Nothing without elements. */
fs_status fs_summarise_mesh(const fs_solution *solution, fs_page *page, int *row);

#endif
