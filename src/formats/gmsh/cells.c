/* Links the cells of a parsed mesh to their nodes and to one another. */
#include "formats/gmsh/mesh.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static int compare_nodes(const void *left, const void *right)
{
    const gmsh_node *a = left, *b = right;
    return gmsh_compare(a->tag, b->tag);
}

static void sort_nodes(gmsh_mesh *mesh)
{
    gmsh_sort(mesh->nodes, mesh->node_count, sizeof *mesh->nodes, compare_nodes);
    for (int n = 1; n < mesh->node_count; n++)
        if (mesh->nodes[n].tag == mesh->nodes[n - 1].tag)
            reader_refuse(mesh->reader, FS_NOWHERE,
                          "the file is damaged (node %d stands twice); save the mesh from Gmsh again",
                          mesh->nodes[n].tag);
}

static void find_nodes(gmsh_mesh *mesh, const gmsh_cell *cell)
{
    for (int a = 0; a < cell->type->node_count; a++) {
        gmsh_node key = {.tag = cell->nodes[a]}, *node = NULL;
        if (mesh->node_count > 0)
            node = bsearch(&key, mesh->nodes, (size_t)mesh->node_count, sizeof key, compare_nodes);
        if (!node) {
            reader_refuse(mesh->reader, FS_NOWHERE,
                          "the file is damaged (element %d has the unknown node %d); save the mesh from Gmsh "
                          "again",
                          cell->tag, key.tag);
            return;
        }
        cell->nodes[a] = (int)(node - mesh->nodes);
        node->used |= cell->type->dimension == mesh->dimension;
    }
}

static void find_dimension(gmsh_mesh *mesh)
{
    for (int c = 0; c < mesh->cell_count; c++)
        if (mesh->cells[c].type->dimension > mesh->dimension)
            mesh->dimension = mesh->cells[c].type->dimension;
    if (mesh->dimension < 2)
        reader_refuse(
            mesh->reader, FS_NOWHERE,
            "the mesh has no plane or solid elements; mesh with -2 or -3, and put the body into a "
            "Physical Surface or Physical Volume, as Gmsh saves only the groups once there are any");
}

static void measure(const gmsh_mesh *mesh, double extent[3])
{
    for (int i = 0; i < 3; i++) {
        double low = INFINITY, high = -INFINITY;
        for (const gmsh_node *node = mesh->nodes; node < mesh->nodes + mesh->node_count; node++) {
            low = node->used ? fmin(low, node->x[i]) : low;
            high = node->used ? fmax(high, node->x[i]) : high;
        }
        extent[i] = high - low;
    }
}

#define MESH_THE_VOLUME "for a solid, mesh with -3 and put the body into a Physical Volume"

/* A plane mesh keeps x and y, or x and z. */
static void find_axes(gmsh_mesh *mesh)
{
    for (int i = 0; i < 3; i++)
        mesh->axes[i] = i;
    if (mesh->dimension == 3)
        return;
    double extent[3];
    measure(mesh, extent);
    double flat = 1e-9 * fmax(extent[0], fmax(extent[1], extent[2]));
    if (extent[2] > flat)
        mesh->axes[1] = 2;
    if (extent[2] > flat && extent[1] > flat)
        reader_refuse(mesh->reader, FS_NOWHERE,
                      "the mesh is a surface that lies in neither the x-y nor the x-z plane, and framesheet "
                      "has no shells; " MESH_THE_VOLUME);
    else if (mesh->has_volumes)
        fs_warning(mesh->reader->log, FS_NOWHERE,
                   "the geometry has a volume, but the file holds only a plane mesh; " MESH_THE_VOLUME);
}

/* A cell or face, known by its nodes in rising order. */
typedef struct {
    int dimension, count;
    const int *nodes;
    gmsh_cell *cell;
} outline;

static int compare_ints(const void *left, const void *right)
{
    return gmsh_compare(*(const int *)left, *(const int *)right);
}

static int compare_outlines(const void *left, const void *right)
{
    const outline *a = left, *b = right;
    if (a->dimension != b->dimension)
        return a->dimension - b->dimension;
    return a->count != b->count ? a->count - b->count : memcmp(a->nodes, b->nodes, a->count * sizeof(int));
}

static int compare_outlines_then_cells(const void *left, const void *right)
{
    const outline *a = left, *b = right;
    int order = compare_outlines(a, b);
    return order ? order : (a->cell > b->cell) - (a->cell < b->cell);
}

/* The cells' corners, sorted; NULL when out of memory. */
static outline *list_outlines(gmsh_mesh *mesh)
{
    outline *outlines;
    if (!FS_NEW(&mesh->arena, outlines, mesh->cell_count))
        return NULL;
    for (int c = 0; c < mesh->cell_count; c++) {
        gmsh_cell *cell = &mesh->cells[c];
        int count = cell->type->corner_count, *corners;
        if (!FS_NEW(&mesh->arena, corners, count))
            return NULL;
        memcpy(corners, cell->nodes, count * sizeof *corners);
        gmsh_sort(corners, count, sizeof *corners, compare_ints);
        outlines[c] = (outline){cell->type->dimension, count, corners, cell};
    }
    gmsh_sort(outlines, mesh->cell_count, sizeof *outlines, compare_outlines_then_cells);
    return outlines;
}

/* Leaves one outline of each kind, and returns how many. */
static int mark_repeats(outline *outlines, int count)
{
    int kept = 0;
    for (int i = 0; i < count; i++) {
        if (kept > 0 && compare_outlines(&outlines[kept - 1], &outlines[i]) == 0)
            outlines[i].cell->original = outlines[kept - 1].cell;
        else
            outlines[kept++] = outlines[i];
    }
    return kept;
}

static void claim_faces(const gmsh_cell *element, const outline *outlines, int count)
{
    fs_solid_type type = element->type->solid;
    for (int f = 0; f < fs_solid_face_count(type); f++) {
        int nodes[FS_MAX_FACE_NODES];
        outline face = {element->type->dimension - 1, fs_solid_face_corner_count(type), nodes, NULL};
        fs_solid_face_nodes(type, f, nodes);
        for (int a = 0; a < face.count; a++)
            nodes[a] = element->nodes[nodes[a]];
        gmsh_sort(nodes, face.count, sizeof *nodes, compare_ints);
        const outline *found = bsearch(&face, outlines, (size_t)count, sizeof face, compare_outlines);
        if (found && found->cell->owner)
            found->cell->inside = true;
        else if (found)
            found->cell->owner = element;
    }
}

void gmsh_link_cells(gmsh_mesh *mesh)
{
    book_reader *reader = mesh->reader;
    find_dimension(mesh);
    sort_nodes(mesh);
    for (int c = 0; c < mesh->cell_count && reader->status == FS_OK; c++)
        find_nodes(mesh, &mesh->cells[c]);
    if (reader->status != FS_OK)
        return;
    find_axes(mesh);
    outline *outlines = list_outlines(mesh);
    if (!reader_allocated(reader, outlines != NULL) || !outlines)
        return;
    int count = mark_repeats(outlines, mesh->cell_count);
    for (int c = 0; c < mesh->cell_count; c++)
        if (gmsh_is_element(mesh, &mesh->cells[c]))
            claim_faces(&mesh->cells[c], outlines, count);
}
