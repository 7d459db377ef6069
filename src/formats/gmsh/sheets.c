/* Writes a linked mesh as the sheets of a model. */
#include "base/text.h"
#include "formats/common/lookup.h"
#include "formats/gmsh/mesh.h"

#include <string.h>

/* The sheet being written, and the next cell in it. */
typedef struct {
    gmsh_mesh *mesh;
    fs_sheet *sheet;
    int row, column;
} pen;

static void put(pen *p, fs_value value)
{
    book_reader *reader = p->mesh->reader;
    if (p->row == FS_SHEET_ROWS)
        reader_refuse(reader, FS_NOWHERE, "the sheet %s would need more than %d rows; make a coarser mesh",
                      p->sheet->name, FS_SHEET_ROWS);
    if (reader->status == FS_OK)
        reader_add_cell(reader, p->sheet, p->row, p->column++, value);
}

static fs_value kept(const pen *p, const char *text)
{
    return reader_keep_text(p->mesh->reader, text, strlen(text));
}

static void end_row(pen *p)
{
    p->row += p->mesh->reader->status == FS_OK;
    p->column = 0;
}

/* `headings` has spaces between its words. */
static pen begin_sheet(gmsh_mesh *mesh, const char *name, const char *headings)
{
    pen p = {.mesh = mesh, .sheet = reader_add_sheet(mesh->reader, name)};
    while (*headings) {
        size_t length = strcspn(headings, " ");
        put(&p, reader_keep_text(mesh->reader, headings, length));
        headings += length + (headings[length] == ' ');
    }
    end_row(&p);
    return p;
}

static void put_row(pen *p, const fs_value *values, int count)
{
    for (int i = 0; i < count; i++)
        put(p, values[i]);
    end_row(p);
}

static fs_value node_list(const pen *p, const gmsh_cell *cell, int count)
{
    char text[12 * FS_MAX_SOLID_NODES] = "";
    for (int a = 0; a < count; a++)
        fs_append(text, sizeof text, a ? " %d" : "%d", p->mesh->nodes[cell->nodes[a]].tag);
    return kept(p, text);
}

static void write_settings(gmsh_mesh *mesh)
{
    pen p = begin_sheet(mesh, "Settings", "setting value note");
    put_row(&p, (fs_value[]){fs_text("title")}, 1);
    if (mesh->dimension == 2)
        put_row(
            &p,
            (fs_value[]){fs_text("type"), fs_empty(), fs_text("plane stress, plane strain or axisymmetric")},
            3);
}

static const char *material_of(const gmsh_cell *element)
{
    return element->material ? element->material->name : "body";
}

/* Groups of one name, which Gmsh allows, make one material. */
static void write_materials(gmsh_mesh *mesh)
{
    pen p = begin_sheet(mesh, "Materials",
                        mesh->dimension == 2 ? "id E nu thickness alpha density" : "id E nu alpha density");
    lookup names = {0};
    const gmsh_group *last = NULL;
    for (const gmsh_cell *cell = mesh->cells; cell < mesh->cells + mesh->cell_count; cell++) {
        if (gmsh_is_element(mesh, cell) && (names.count == 0 || cell->material != last)) {
            last = cell->material;
            reader_allocated(mesh->reader, lookup_add(&names, material_of(cell), NULL, 0));
        }
    }
    lookup_sort(&names);
    for (int i = 0; i < names.count; i++)
        if (i == 0 || strcmp(names.entries[i].key, names.entries[i - 1].key) != 0)
            put_row(&p, (fs_value[]){kept(&p, names.entries[i].key)}, 1);
    lookup_clear(&names);
}

static void write_loads(gmsh_mesh *mesh)
{
    const char *headings = mesh->dimension == 3 ? "case node Fx Fy Fz u v w element p px py pz gx gy gz dT"
                           : mesh->axes[1] == 1 ? "case node Fx Fy u v element p px py gx gy dT"
                                                : "case node Fx Fz u w element p px pz gx gz dT";
    begin_sheet(mesh, "Loads", headings);
}

static int write_nodes(gmsh_mesh *mesh)
{
    pen p = begin_sheet(mesh, "Nodes",
                        mesh->dimension == 3 ? "id x y z"
                        : mesh->axes[1] == 1 ? "id x y"
                                             : "id x z");
    for (const gmsh_node *node = mesh->nodes; node < mesh->nodes + mesh->node_count; node++) {
        if (!node->used)
            continue;
        put(&p, fs_number(node->tag));
        for (int i = 0; i < mesh->dimension; i++)
            put(&p, fs_number(node->x[mesh->axes[i]]));
        end_row(&p);
    }
    return p.row - 1;
}

static int write_elements(gmsh_mesh *mesh)
{
    pen p = begin_sheet(mesh, "Elements", "id type material nodes");
    for (const gmsh_cell *cell = mesh->cells; cell < mesh->cells + mesh->cell_count; cell++) {
        if (!gmsh_is_element(mesh, cell))
            continue;
        put(&p, fs_number(cell->tag));
        put(&p, fs_text(fs_solid_type_name(cell->type->solid)));
        put(&p, kept(&p, material_of(cell)));
        put(&p, node_list(&p, cell, cell->type->node_count));
        end_row(&p);
    }
    return p.row - 1;
}

/* A point, or a curve or surface that is no edge or face. */
static int write_group_nodes(pen *p, const gmsh_group *group, fs_value name, const gmsh_cell *cell)
{
    int count = 0;
    for (int a = 0; a < cell->type->node_count; a++) {
        gmsh_node *node = &p->mesh->nodes[cell->nodes[a]];
        if (node->listed_in != group) {
            node->listed_in = group;
            put_row(p, (fs_value[]){name, fs_number(node->tag)}, 2);
            count++;
        }
    }
    return count;
}

static fs_value count_value(int count)
{
    return count ? fs_number(count) : fs_empty();
}

/* Its rows of Groups, and its one row of the overview. */
static void write_group(pen *p, pen *overview, const gmsh_group *group)
{
    const gmsh_mesh *mesh = p->mesh;
    fs_value name = kept(p, group->name);
    int nodes = 0, faces = 0, elements = 0;
    for (int i = 0; i < group->count; i++) {
        const gmsh_cell *cell = &mesh->cells[mesh->members[group->first + i].cell];
        if (gmsh_is_element(mesh, cell)) {
            put_row(p, (fs_value[]){name, fs_empty(), fs_number(cell->tag)}, 3);
            elements++;
        } else if (cell->owner) {
            fs_value corners = node_list(p, cell, cell->type->corner_count);
            put_row(p, (fs_value[]){name, fs_empty(), fs_number(cell->owner->tag), corners}, 4);
            faces++;
        } else {
            nodes += write_group_nodes(p, group, name, cell);
        }
    }
    const char *use = elements ? "under element in Loads, with gx, gy, gz or dT"
                      : faces  ? "under node in Supports; under element in Loads, with p, px, py or pz"
                               : "under node in Supports; under node in Loads, for each of its nodes";
    put_row(overview,
            (fs_value[]){name, count_value(nodes), count_value(faces), count_value(elements), fs_text(use)},
            5);
}

static int write_groups(gmsh_mesh *mesh, pen *overview)
{
    pen p = begin_sheet(mesh, "Groups", "group node element face");
    for (int g = 0; g < mesh->group_count; g++)
        if (mesh->groups[g].count > 0)
            write_group(&p, overview, &mesh->groups[g]);
    return overview->row - 1;
}

/* The sheets that need the user come first. */
void gmsh_write_sheets(gmsh_mesh *mesh, gmsh_totals *totals)
{
    if (mesh->reader->status != FS_OK)
        return;
    pen overview = begin_sheet(mesh, "Mesh",
                               mesh->dimension == 2 ? "group nodes edges elements use"
                                                    : "group nodes faces elements use");
    write_settings(mesh);
    write_materials(mesh);
    begin_sheet(mesh, "Supports", "node support");
    write_loads(mesh);
    totals->dimension = mesh->dimension;
    totals->node_count = write_nodes(mesh);
    totals->element_count = write_elements(mesh);
    totals->group_count = write_groups(mesh, &overview);
}
