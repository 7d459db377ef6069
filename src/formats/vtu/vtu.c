/* VTK's XML format for an unstructured grid, in text. */
#include "formats/vtu/vtu.h"
#include "formats/common/escape.h"

#include "diagram/mesh/result_mesh.h"

static const int VTK_TYPES[] = {
    [FS_T3] = 5,     [FS_T6] = 22,   [FS_Q4] = 9,     [FS_Q8] = 23,      [FS_TET4] = 10,
    [FS_TET10] = 24, [FS_HEX8] = 12, [FS_HEX20] = 25, [FS_LINE_CELL] = 3};

typedef struct {
    FILE *vtu;
    const fs_result_mesh *grid;
    bool names_cases;
} vtu_file;

static void write_array(void *context, const fs_result_mesh_array *array)
{
    const vtu_file *out = context;
    fprintf(out->vtu, "<DataArray type=\"Float64\" format=\"ascii\" Name=\"%s", array->name);
    if (out->names_cases && array->load_case >= 0) {
        fputs(" (", out->vtu);
        write_escaped(out->vtu, out->grid->solution->model->cases[array->load_case].id);
        putc(')', out->vtu);
    }
    if (array->components > 1)
        fprintf(out->vtu, "\" NumberOfComponents=\"%d", array->components);
    fputs("\">\n", out->vtu);
    for (int i = 0; i < out->grid->point_count * array->components; i++)
        fprintf(out->vtu, "%.17g%c", array->values[i] + 0.0, (i + 1) % array->components ? ' ' : '\n');
    fputs("</DataArray>\n", out->vtu);
}

/* Each value goes through `table` if there is one. */
static void write_integers(FILE *vtu, const char *name, const int *values, int count, const int *table)
{
    fprintf(vtu, "<DataArray type=\"%s\" format=\"ascii\" Name=\"%s\">\n", table ? "UInt8" : "Int32", name);
    for (int i = 0; i < count; i++)
        fprintf(vtu, "%d%c", table ? table[values[i]] : values[i],
                i % 20 == 19 || i == count - 1 ? '\n' : ' ');
    fputs("</DataArray>\n", vtu);
}

static fs_status write_piece(FILE *vtu, fs_result_mesh *grid, int load_case)
{
    vtu_file out = {vtu, grid, load_case < 0 && grid->solution->model->case_count > 1};
    fprintf(vtu, "<Piece NumberOfPoints=\"%d\" NumberOfCells=\"%d\">\n<PointData>\n", grid->point_count,
            grid->cell_count);
    fs_status status = fs_result_mesh_send(grid, load_case, &(fs_result_mesh_sink){write_array, &out});
    fputs("</PointData>\n<CellData>\n", vtu);
    write_integers(vtu, "number", grid->numbers, grid->cell_count, NULL);
    fputs("</CellData>\n<Points>\n", vtu);
    write_array(&out, &(fs_result_mesh_array){"points", -1, 3, *grid->points});
    fputs("</Points>\n<Cells>\n", vtu);
    write_integers(vtu, "connectivity", grid->links, grid->link_count, NULL);
    write_integers(vtu, "offsets", grid->ends, grid->cell_count, NULL);
    write_integers(vtu, "types", grid->types, grid->cell_count, VTK_TYPES);
    fputs("</Cells>\n</Piece>\n", vtu);
    return status;
}

fs_status write_vtu(FILE *vtu, const fs_solution *solution, int load_case)
{
    fs_result_mesh grid = {0};
    fs_status status = fs_result_mesh_fill(&grid, solution);
    if (status == FS_OK) {
        fputs("<?xml version=\"1.0\"?>\n"
              "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\">\n"
              "<UnstructuredGrid>\n",
              vtu);
        status = write_piece(vtu, &grid, load_case);
        fputs("</UnstructuredGrid>\n</VTKFile>\n", vtu);
    }
    fs_result_mesh_clear(&grid);
    return status;
}
