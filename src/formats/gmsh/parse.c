/* The sections of a MSH file. No count in it is trusted: arrays grow only as items are really read. */
#include "formats/gmsh/mesh.h"
#include "formats/gmsh/scan.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* MSH 4.1 puts whole points, curves, surfaces and volumes into physical groups. */
typedef struct {
    int dimension, tag;
    int group;
} entity_member;

typedef struct {
    gmsh_scanner scanner;
    gmsh_mesh *mesh;
    bool version_4, binary;
    entity_member *entities; /* sorted */
    int entity_count, entity_capacity;
} parser;

static bool ok(const parser *p)
{
    return scan_ok(&p->scanner);
}

#define HAS_ROOM(p, array, count, capacity)                                                                  \
    (ok(p) && reader_allocated((p)->mesh->reader, FS_RESERVE(array, capacity, (count) + 1)))

static void refuse(parser *p, const char *words)
{
    reader_refuse(p->mesh->reader, FS_NOWHERE, "%s", words);
}

/* A section's numbers are binary from the next line on, if the file's are. */
static void begin_data(parser *p)
{
    if (p->binary)
        scan_line_end(&p->scanner);
    p->scanner.binary = p->binary;
}

static void read_format(parser *p)
{
    gmsh_word version = scan_word(&p->scanner);
    p->version_4 = strcmp(version.text, "4.1") == 0;
    p->binary = scan_int(&p->scanner) != 0;
    int size = scan_int(&p->scanner);
    if (!p->version_4 && version.text[0] != '2')
        refuse(p, "this version of the MSH format is not read; save the mesh with -format msh41 or msh22");
    begin_data(p);
    if (p->binary && (size != 8 || scan_int(&p->scanner) != 1))
        refuse(p, "this binary mesh comes from another kind of machine; save it with Mesh.Binary = 0");
}

static void read_names(parser *p)
{
    gmsh_mesh *mesh = p->mesh;
    for (int left = scan_size(&p->scanner); left > 0 && ok(p); left--) {
        gmsh_group group = {.dimension = scan_int(&p->scanner)};
        group.tag = abs(scan_int(&p->scanner));
        if (group.dimension < 0 || group.dimension > 3)
            scan_fail(&p->scanner, "a dimension from 0 to 3");
        size_t length;
        const char *name = scan_quoted(&p->scanner, &length);
        group.name = fs_arena_text(&mesh->arena, name, length);
        reader_allocated(mesh->reader, group.name != NULL);
        if (HAS_ROOM(p, mesh->groups, mesh->group_count, mesh->group_capacity))
            mesh->groups[mesh->group_count++] = group;
    }
}

static int compare_entities(const void *left, const void *right)
{
    const entity_member *a = left, *b = right;
    return a->dimension != b->dimension ? a->dimension - b->dimension : gmsh_compare(a->tag, b->tag);
}

static void read_entity(parser *p, int dimension)
{
    int tag = scan_int(&p->scanner);
    scan_past_reals(&p->scanner, dimension == 0 ? 3 : 6); /* its place or box */
    for (int left = scan_size(&p->scanner); left > 0 && ok(p); left--) {
        int group = abs(scan_int(&p->scanner)); /* its sign only gives a direction */
        if (HAS_ROOM(p, p->entities, p->entity_count, p->entity_capacity))
            p->entities[p->entity_count++] = (entity_member){dimension, tag, group};
    }
    for (int bounds = dimension == 0 ? 0 : scan_size(&p->scanner); bounds > 0 && ok(p); bounds--)
        scan_int(&p->scanner);
}

static void read_entities(parser *p)
{
    int counts[4];
    if (p->entity_count > 0 || p->mesh->cell_count > 0)
        scan_fail(&p->scanner, "one $Entities section, before $Elements");
    begin_data(p);
    for (int dimension = 0; dimension < 4; dimension++)
        counts[dimension] = scan_size(&p->scanner);
    for (int dimension = 0; dimension < 4; dimension++)
        for (int i = 0; i < counts[dimension] && ok(p); i++)
            read_entity(p, dimension);
    p->mesh->has_volumes = counts[3] > 0;
    gmsh_sort(p->entities, p->entity_count, sizeof *p->entities, compare_entities);
}

/* The index of the entity's first group; where it has none, of whatever follows. */
static int first_group_of(const parser *p, entity_member entity)
{
    int low = 0, high = p->entity_count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (compare_entities(&p->entities[middle], &entity) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static int scan_tag(parser *p)
{
    return p->version_4 ? scan_size(&p->scanner) : scan_int(&p->scanner);
}

static void add_node(parser *p)
{
    gmsh_mesh *mesh = p->mesh;
    int tag = scan_tag(p);
    if (HAS_ROOM(p, mesh->nodes, mesh->node_count, mesh->node_capacity))
        mesh->nodes[mesh->node_count++] = (gmsh_node){.tag = tag};
}

static void read_position(parser *p, gmsh_node *node)
{
    for (int i = 0; i < 3; i++)
        node->x[i] = scan_real(&p->scanner);
}

/* MSH 4.1 opens a section with its number of blocks, then a total and the range of tags. */
static int scan_block_count(parser *p)
{
    begin_data(p);
    int blocks = scan_size(&p->scanner);
    for (int i = 0; i < 3; i++)
        scan_size(&p->scanner);
    return blocks;
}

static void read_node_block(parser *p)
{
    gmsh_mesh *mesh = p->mesh;
    int dimension = scan_int(&p->scanner);
    scan_int(&p->scanner);
    int parameters = scan_int(&p->scanner) ? dimension : 0;
    int first = mesh->node_count;
    for (int left = scan_size(&p->scanner); left > 0 && ok(p); left--)
        add_node(p);
    for (int n = first; n < mesh->node_count && ok(p); n++) {
        read_position(p, &mesh->nodes[n]);
        scan_past_reals(&p->scanner, parameters);
    }
}

static void read_nodes(parser *p)
{
    gmsh_mesh *mesh = p->mesh;
    if (p->version_4) {
        for (int blocks = scan_block_count(p); blocks > 0 && ok(p); blocks--)
            read_node_block(p);
        return;
    }
    int left = scan_size(&p->scanner);
    for (begin_data(p); left > 0 && ok(p); left--) {
        add_node(p);
        if (ok(p))
            read_position(p, &mesh->nodes[mesh->node_count - 1]);
    }
}

static void add_cell(parser *p, int tag, const gmsh_type *type)
{
    gmsh_mesh *mesh = p->mesh;
    int listed[FS_MAX_SOLID_NODES], *nodes;
    if (!reader_allocated(mesh->reader, FS_NEW(&mesh->arena, nodes, type->node_count)))
        return;
    for (int a = 0; a < type->node_count; a++)
        listed[a] = scan_tag(p);
    for (int a = 0; a < type->node_count; a++)
        nodes[a] = listed[type->order ? type->order[a] : a];
    if (HAS_ROOM(p, mesh->cells, mesh->cell_count, mesh->cell_capacity))
        mesh->cells[mesh->cell_count++] = (gmsh_cell){.tag = tag, .type = type, .nodes = nodes};
}

/* Puts the last cell into a group. */
static void add_member(parser *p, const gmsh_type *type, int group)
{
    gmsh_mesh *mesh = p->mesh;
    if (mesh->member_count == FS_SHEET_ROWS)
        refuse(p, "the physical groups have more members than a sheet has rows; make a coarser mesh");
    if (HAS_ROOM(p, mesh->members, mesh->member_count, mesh->member_capacity))
        mesh->members[mesh->member_count++] = (gmsh_member){type->dimension, group, mesh->cell_count - 1};
}

static void read_cell_block(parser *p)
{
    entity_member entity = {.dimension = scan_int(&p->scanner)};
    entity.tag = scan_int(&p->scanner);
    const gmsh_type *type = gmsh_find_type(p->mesh->reader, scan_int(&p->scanner));
    int first = first_group_of(p, entity);
    for (int left = scan_size(&p->scanner); type && left > 0 && ok(p); left--) {
        add_cell(p, scan_tag(p), type);
        for (int i = first; i < p->entity_count && !compare_entities(&p->entities[i], &entity) && ok(p); i++)
            add_member(p, type, p->entities[i].group);
    }
}

/* MSH 2.2: the first of a cell's labels is its physical group, or 0. */
static void read_labelled_cell(parser *p, int tag, int code, int label_count)
{
    const gmsh_type *type = gmsh_find_type(p->mesh->reader, code);
    int group = label_count > 0 ? abs(scan_int(&p->scanner)) : 0;
    for (int i = 1; i < label_count && ok(p); i++)
        scan_int(&p->scanner);
    if (type)
        add_cell(p, tag, type);
    if (type && group != 0)
        add_member(p, type, group);
}

/* MSH 2.2 has one cell to a line, or in binary a run of like cells under one heading. Returns how many. */
static int read_cell_run(parser *p)
{
    int heading[3];
    for (int i = 0; i < 3; i++)
        heading[i] = scan_int(&p->scanner);
    if (!p->binary) {
        read_labelled_cell(p, heading[0], heading[1], heading[2]);
        return 1;
    }
    int count = 0;
    for (; count < heading[1] && ok(p); count++)
        read_labelled_cell(p, scan_int(&p->scanner), heading[0], heading[2]);
    return count;
}

static void read_cells(parser *p)
{
    if (p->version_4) {
        for (int blocks = scan_block_count(p); blocks > 0 && ok(p); blocks--)
            read_cell_block(p);
        return;
    }
    int left = scan_size(&p->scanner);
    for (begin_data(p); left > 0 && ok(p);)
        left -= read_cell_run(p);
}

static void read_section(parser *p, const char *name)
{
    char end[sizeof(gmsh_word) + 4];
    snprintf(end, sizeof end, "$End%s", name + 1);
    if (strcmp(name, "$MeshFormat") == 0)
        read_format(p);
    else if (strcmp(name, "$PhysicalNames") == 0)
        read_names(p);
    else if (strcmp(name, "$Entities") == 0 && p->version_4)
        read_entities(p);
    else if (strcmp(name, "$Nodes") == 0)
        read_nodes(p);
    else if (strcmp(name, "$Elements") == 0)
        read_cells(p);
    else if (strcmp(name, "$PartitionedEntities") == 0)
        refuse(p, "the mesh is partitioned; save it whole, with Mesh.NbPartitions = 0");
    else if (strcmp(name, "$ParametricNodes") == 0)
        refuse(p, "the nodes are parametric; save the mesh with Mesh.SaveParametric = 0");
    else
        scan_to(&p->scanner, end);
    p->scanner.binary = false;
    if (strcmp(scan_word(&p->scanner).text, end) != 0)
        scan_fail(&p->scanner, "the end of the section");
}

void gmsh_parse(gmsh_mesh *mesh, const char *bytes, size_t size)
{
    static const char byte_order_mark[3] = "\xEF\xBB\xBF";
    parser p = {.scanner = {mesh->reader, bytes, bytes, bytes + size, false}, .mesh = mesh};
    if (size >= 3 && memcmp(bytes, byte_order_mark, 3) == 0)
        p.scanner.at += 3;
    gmsh_word name = scan_word(&p.scanner);
    if (strcmp(name.text, "$MeshFormat") != 0)
        refuse(&p, "this is not a Gmsh mesh in the format 2.2 or 4.1; make one with, for example, "
                   "gmsh -2 plate.geo -format msh41");
    for (; ok(&p) && name.text[0]; name = scan_word(&p.scanner)) {
        if (name.text[0] == '$')
            read_section(&p, name.text);
        else
            scan_fail(&p.scanner, "a section such as $Nodes");
    }
    free(p.entities);
}
