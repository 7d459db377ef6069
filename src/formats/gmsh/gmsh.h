/* A Gmsh mesh (MSH 2.2 or 4.1, ASCII or binary) -> the sheets of a model. */
#ifndef FORMATS_GMSH_H
#define FORMATS_GMSH_H

#include "base/cells.h"
#include "base/log.h"
#include "formats/gmsh/mesh.h"

/* Nodes, Elements and Groups come filled; Settings, Materials, Supports and Loads ready to fill in. The
 * caller clears the book, also on failure. */
fs_status read_gmsh(const char *path, fs_book *book, gmsh_totals *totals, fs_log *log);
fs_status read_gmsh_bytes(const char *bytes, size_t size, fs_book *book, gmsh_totals *totals, fs_log *log);

#endif
