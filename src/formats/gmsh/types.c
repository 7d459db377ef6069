/* Gmsh's element types: those that framesheet has, and how to avoid the others. */
#include "formats/gmsh/mesh.h"

static const unsigned char tet10_order[] = {0, 1, 2, 3, 4, 5, 6, 7, 9, 8};
static const unsigned char hex20_order[] = {0,  1, 2,  3,  4,  5,  6,  7,  8,  11,
                                            13, 9, 16, 18, 19, 17, 10, 12, 14, 15};

static const gmsh_type types[] = {
    {15, 0, 1, 1, FS_SOLID_TYPES, NULL},
    {1, 1, 2, 2, FS_SOLID_TYPES, NULL},
    {8, 1, 3, 2, FS_SOLID_TYPES, NULL},
    {2, 2, 3, 3, FS_T3, NULL},
    {9, 2, 6, 3, FS_T6, NULL},
    {3, 2, 4, 4, FS_Q4, NULL},
    {16, 2, 8, 4, FS_Q8, NULL},
    {4, 3, 4, 4, FS_TET4, NULL},
    {11, 3, 10, 4, FS_TET10, tet10_order},
    {5, 3, 8, 8, FS_HEX8, NULL},
    {17, 3, 20, 8, FS_HEX20, hex20_order},
};

static const char *remedy(int code)
{
    switch (code) {
    case 10:
        return "9-node quadrilaterals; set Mesh.SecondOrderIncomplete = 1 in Gmsh to get Q8 and HEX20";
    case 12:
        return "27-node hexahedra; set Mesh.SecondOrderIncomplete = 1 in Gmsh to get HEX20";
    case 6:
    case 13:
    case 18:
        return "prisms; set Mesh.RecombineAll = 1 and Mesh.RecombinationAlgorithm = 3 in Gmsh to get "
               "hexahedra, or extrude without Recombine to get tetrahedra";
    case 7:
    case 14:
    case 19:
        return "pyramids; set Mesh.RecombineAll = 0 in Gmsh and leave out Recombine to get tetrahedra alone";
    default:
        return "elements above the second order, or of an unknown kind; set Mesh.ElementOrder to 1 or 2 in "
               "Gmsh";
    }
}

const gmsh_type *gmsh_find_type(book_reader *reader, int code)
{
    for (int i = 0; i < FS_COUNT(types); i++)
        if (types[i].code == code)
            return &types[i];
    reader_refuse(reader, FS_NOWHERE, "framesheet has no element for Gmsh's type %d: the mesh has %s", code,
                  remedy(code));
    return NULL;
}
