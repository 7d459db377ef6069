/* A Gmsh mesh in memory, and the stages that it passes through: parse, link, write. Each stage does nothing
 * once the reader has failed. */
#ifndef FORMATS_GMSH_MESH_H
#define FORMATS_GMSH_MESH_H

#include "element/solid/shape_functions.h"
#include "formats/common/reading.h"

typedef struct {
    int code; /* Gmsh's */
    int dimension, node_count, corner_count;
    fs_solid_type solid;        /* FS_SOLID_TYPES for a point or line */
    const unsigned char *order; /* Gmsh's index of each of VTK's nodes; NULL if they agree */
} gmsh_type;

typedef struct {
    int tag;
    double x[3];
    bool used;                          /* by an element of the model */
    const struct gmsh_group *listed_in; /* the last group whose rows have named it */
} gmsh_node;

/* A point, line, surface or volume element. Those of the highest dimension are the model's elements; the
 * others only say where the groups lie. */
typedef struct gmsh_cell {
    int tag;
    const gmsh_type *type;
    int *nodes;                       /* in VTK's order: tags as parsed, indices once linked */
    const struct gmsh_cell *original; /* if it repeats an earlier cell, as MSH 2.2 does for each group */
    const struct gmsh_cell *owner;    /* the first element that has it as an edge or face */
    bool inside;                      /* a second element has it too */
    const struct gmsh_group *material;
} gmsh_cell;

/* A cell's place in a physical group. */
typedef struct {
    int dimension, tag; /* of the group */
    int cell;
} gmsh_member;

typedef struct gmsh_group {
    int dimension, tag;
    const char *name;
    int first, count; /* of its members, once linked */
} gmsh_group;

/* Start from {0}, with the reader set. */
typedef struct {
    book_reader *reader;
    gmsh_node *nodes;
    gmsh_cell *cells;
    gmsh_member *members;
    gmsh_group *groups; /* as parsed, only those with names */
    int node_count, cell_count, member_count, group_count;
    int node_capacity, cell_capacity, member_capacity, group_capacity;
    bool has_volumes; /* in its geometry, meshed or not */

    int dimension;
    int axes[3]; /* the coordinates that the model keeps */
    fs_arena arena;
} gmsh_mesh;

typedef struct {
    int dimension;
    int node_count, element_count, group_count;
} gmsh_totals;

/* NULL, and a refusal that names the remedy, for a type that has no element here. */
const gmsh_type *gmsh_find_type(book_reader *reader, int code);

void gmsh_parse(gmsh_mesh *mesh, const char *bytes, size_t size);
/* Finds the cells' nodes, the model's space, the repeated cells and the faces' owners. */
void gmsh_link_cells(gmsh_mesh *mesh);
/* Gives every group its members and a name, and every element its material. */
void gmsh_link_groups(gmsh_mesh *mesh);
void gmsh_write_sheets(gmsh_mesh *mesh, gmsh_totals *totals);

static inline bool gmsh_is_element(const gmsh_mesh *mesh, const gmsh_cell *cell)
{
    return cell->type->dimension == mesh->dimension && !cell->original;
}

static inline int gmsh_compare(int a, int b)
{
    return (a > b) - (a < b);
}

/* qsort, which also takes an empty array that was never allocated. */
void gmsh_sort(void *items, int count, size_t size, int (*compare)(const void *, const void *));

#endif
