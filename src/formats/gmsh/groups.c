/* Turns physical groups into named groups and materials. */
#include "formats/gmsh/mesh.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 256 }; /* twice what Gmsh writes */

static const char *const kinds[] = {"point", "curve", "surface", "volume"};

static int compare_members(const void *left, const void *right)
{
    const gmsh_member *a = left, *b = right;
    if (a->dimension != b->dimension)
        return a->dimension - b->dimension;
    return a->tag != b->tag ? gmsh_compare(a->tag, b->tag) : a->cell - b->cell;
}

static int compare_groups(const void *left, const void *right)
{
    const gmsh_group *a = left, *b = right;
    return a->dimension != b->dimension ? a->dimension - b->dimension : gmsh_compare(a->tag, b->tag);
}

/* Group by group, each cell once. */
static void sort_members(gmsh_mesh *mesh)
{
    for (int i = 0; i < mesh->member_count; i++) {
        const gmsh_cell *original = mesh->cells[mesh->members[i].cell].original;
        if (original)
            mesh->members[i].cell = (int)(original - mesh->cells);
    }
    gmsh_sort(mesh->members, mesh->member_count, sizeof *mesh->members, compare_members);
    int kept = 0;
    for (int i = 0; i < mesh->member_count; i++)
        if (kept == 0 || compare_members(&mesh->members[kept - 1], &mesh->members[i]) != 0)
            mesh->members[kept++] = mesh->members[i];
    mesh->member_count = kept;
}

/* The group of a member, which is added if it is not among the first `named`. NULL when out of memory. */
static gmsh_group *group_of(gmsh_mesh *mesh, int named, const gmsh_member *member)
{
    gmsh_group key = {.dimension = member->dimension, .tag = member->tag, .name = ""};
    gmsh_group *group = named ? bsearch(&key, mesh->groups, (size_t)named, sizeof key, compare_groups) : NULL;
    if (group || !FS_RESERVE(mesh->groups, mesh->group_capacity, mesh->group_count + 1))
        return group;
    mesh->groups[mesh->group_count] = key;
    return &mesh->groups[mesh->group_count++];
}

static bool gather_members(gmsh_mesh *mesh)
{
    int named = mesh->group_count;
    gmsh_sort(mesh->groups, named, sizeof *mesh->groups, compare_groups);
    gmsh_group *group = NULL;
    for (int i = 0; i < mesh->member_count; i++) {
        const gmsh_member *member = &mesh->members[i];
        if (!group || group->dimension != member->dimension || group->tag != member->tag) {
            group = group_of(mesh, named, member);
            if (!group)
                return false;
            group->first = i;
        }
        group->count++;
    }
    gmsh_sort(mesh->groups, mesh->group_count, sizeof *mesh->groups, compare_groups);
    return true;
}

/* Whether it could be taken for the id of a node or element. */
static bool looks_like_number(const char *name)
{
    return name[strspn(name, "0123456789+-., ")] == '\0';
}

static bool is_utf8(book_reader *reader, const char *name)
{
    char copy[LONGEST_NAME + 1], *in = copy;
    wchar_t characters[LONGEST_NAME];
    char *out = (char *)characters;
    size_t left = strlen(name), room = sizeof characters;
    memcpy(copy, name, left + 1);
    iconv_t converter = iconv_open("WCHAR_T", "UTF-8");
    if (!reader_allocated(reader, (intptr_t)converter != -1))
        return false;
    iconv(converter, &in, &left, &out, &room);
    iconv_close(converter);
    return left == 0;
}

static const char *usable_name(gmsh_mesh *mesh, const gmsh_group *group)
{
    const char *name = group->name, *kind = kinds[group->dimension];
    if (name[strspn(name, " ")] == '\0' || strlen(name) > LONGEST_NAME || !is_utf8(mesh->reader, name))
        return fs_arena_print(&mesh->arena, "%s %d", kind, group->tag);
    return looks_like_number(name) ? fs_arena_print(&mesh->arena, "%s %s", kind, name) : name;
}

static bool lies_on_the_body(const gmsh_mesh *mesh, const gmsh_cell *cell)
{
    for (int a = 0; a < cell->type->node_count; a++)
        if (!mesh->nodes[cell->nodes[a]].used)
            return false;
    return true;
}

/* Drops what would support or load nothing. */
static void keep_members_on_the_body(gmsh_mesh *mesh, gmsh_group *group)
{
    int count = group->count, inside = 0;
    group->count = 0;
    for (int i = 0; i < count; i++) {
        gmsh_member member = mesh->members[group->first + i];
        if (lies_on_the_body(mesh, &mesh->cells[member.cell]))
            mesh->members[group->first + group->count++] = member;
        inside += mesh->cells[member.cell].inside;
    }
    fs_log *log = mesh->reader->log;
    if (count == 0)
        fs_warning(log, FS_NOWHERE,
                   "the group \"%s\" has no elements and is left out; mesh it, and in MSH 2.2 save with "
                   "Mesh.SaveAll = 0",
                   group->name);
    else if (group->count < count)
        fs_warning(log, FS_NOWHERE,
                   "%s the group \"%s\" is not joined to the body's elements and is left out; embed it in "
                   "the body, or fragment them together",
                   group->count ? "a part of" : "all of", group->name);
    if (inside > 0)
        fs_warning(
            log, FS_NOWHERE,
            "the group \"%s\" runs between elements, where a pressure has no inward direction; load it "
            "by px, py and pz",
            group->name);
}

/* Without groups Gmsh saves everything, and a bar or plate beside the body may be meant as part of it. */
static void warn_of_cells_off_the_body(const gmsh_mesh *mesh)
{
    int count = 0;
    for (const gmsh_cell *cell = mesh->cells; cell < mesh->cells + mesh->cell_count; cell++)
        count += cell->type->dimension > 0 && !lies_on_the_body(mesh, cell);
    if (count > 0)
        fs_warning(mesh->reader->log, FS_NOWHERE,
                   "curves or surfaces that are no part of the body are left out (their elements: %d); "
                   "type bars into the sheet Members",
                   count);
}

/* The smallest group wins, so that a group of the whole body does not hide its parts. */
static void assign_materials(gmsh_mesh *mesh)
{
    const gmsh_group *overlapping[2] = {NULL, NULL};
    for (int g = 0; g < mesh->group_count; g++) {
        const gmsh_group *group = &mesh->groups[g];
        for (int i = 0; group->dimension == mesh->dimension && i < group->count; i++) {
            gmsh_cell *cell = &mesh->cells[mesh->members[group->first + i].cell];
            if (cell->material && !overlapping[0]) {
                overlapping[0] = cell->material;
                overlapping[1] = group;
            }
            if (!cell->material || group->count < cell->material->count)
                cell->material = group;
        }
    }
    if (overlapping[0])
        fs_warning(mesh->reader->log, FS_NOWHERE,
                   "the groups \"%s\" and \"%s\" share elements; each element's material is named after its "
                   "smallest group, so check the sheet Materials",
                   overlapping[0]->name, overlapping[1]->name);
}

void gmsh_link_groups(gmsh_mesh *mesh)
{
    if (mesh->reader->status != FS_OK)
        return;
    sort_members(mesh);
    if (!reader_allocated(mesh->reader, gather_members(mesh)))
        return;
    for (int g = 0; g < mesh->group_count; g++) {
        gmsh_group *group = &mesh->groups[g];
        group->name = usable_name(mesh, group);
        if (!reader_allocated(mesh->reader, group->name != NULL))
            return;
        keep_members_on_the_body(mesh, group);
    }
    if (mesh->member_count == 0)
        warn_of_cells_off_the_body(mesh);
    assign_materials(mesh);
}
