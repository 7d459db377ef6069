/* Finding the outer faces of a mesh, and their edges. */
#include "diagram/mesh/surface.h"

#include <stdlib.h>

static const double CREASE = 0.8; /* the cosine between two faces, below which their edge is drawn bold */

/* A face or an edge under a key that is the same from both sides: its sorted corners. */
typedef struct {
    int key[4];
    int owner, index;
} part;

static int compare_keys(const part *a, const part *b)
{
    for (int i = 0; i < 4; i++)
        if (a->key[i] != b->key[i])
            return a->key[i] - b->key[i];
    return 0;
}

static int compare_parts(const void *left, const void *right)
{
    const part *a = left, *b = right;
    int by_key = compare_keys(a, b);
    return by_key ? by_key : a->owner - b->owner;
}

static part part_of(const int *corners, int count, int owner, int index)
{
    part out = {{-1, -1, -1, -1}, owner, index};
    for (int i = 0; i < count; i++) {
        int at = i;
        for (; at > 0 && out.key[at - 1] > corners[i]; at--)
            out.key[at] = out.key[at - 1];
        out.key[at] = corners[i];
    }
    return out;
}

static int end_of_run(const part *parts, int count, int first)
{
    int end = first + 1;
    while (end < count && compare_keys(&parts[first], &parts[end]) == 0)
        end++;
    return end;
}

static void span(const fs_model *model, const fs_element *element, int from, int to, double out[3])
{
    for (int i = 0; i < 3; i++)
        out[i] = model->nodes[element->nodes[to]].x[i] - model->nodes[element->nodes[from]].x[i];
}

void fs_face_normal(const fs_model *model, const fs_element *element, int face, double normal[3])
{
    int local[FS_MAX_FACE_NODES], corners = fs_solid_face_corner_count(element->type);
    fs_solid_face_nodes(element->type, face, local);
    double a[3], b[3] = {0, model->space == FS_PLANE_XZ, model->space == FS_PLANE_XY}, inward = 0;
    span(model, element, local[0], local[corners > 2 ? 2 : 1], a);
    if (corners > 2)
        span(model, element, local[1], local[corners - 1], b);
    fs_cross(a, b, normal);
    for (int corner = 0; corner < fs_solid_corner_count(element->type); corner++) {
        span(model, element, local[0], corner, a);
        inward += fs_dot(a, normal);
    }
    double length = copysign(fs_norm(normal), -inward);
    for (int i = 0; i < 3; i++)
        normal[i] /= length;
}

/* `nodes` are the corners, then the mid-side nodes if there are any. */
static fs_facet facet_of(int element, const int *nodes, int count, int corners)
{
    fs_facet facet = {.element = element, .count = count};
    int stride = count / corners;
    for (int i = 0; i < count; i++)
        facet.ring[i] = (unsigned char)nodes[i / stride + i % stride * corners];
    return facet;
}

static bool find_plane_facets(fs_surface *surface, const fs_model *model, fs_arena *arena)
{
    static const int in_order[FS_MAX_FACE_NODES] = {0, 1, 2, 3, 4, 5, 6, 7};
    if (!FS_NEW(arena, surface->facets, model->element_count))
        return false;
    for (int e = 0; e < model->element_count; e++) {
        fs_solid_type type = model->elements[e].type;
        surface->facets[e] = facet_of(e, in_order, fs_solid_node_count(type), fs_solid_corner_count(type));
        surface->facets[e].normal[model->space == FS_PLANE_XZ ? 1 : 2] = 1;
    }
    surface->facet_count = model->element_count;
    return true;
}

/* Leaves in `parts` the faces that belong to one element only. Returns how many. */
static int list_outer_faces(const fs_model *model, part *parts)
{
    int count = 0, outer = 0;
    for (int e = 0; e < model->element_count; e++) {
        const fs_element *element = &model->elements[e];
        for (int face = 0; face < fs_solid_face_count(element->type); face++) {
            int nodes[FS_MAX_FACE_NODES], corners = fs_solid_face_corner_count(element->type);
            fs_solid_face_nodes(element->type, face, nodes);
            for (int i = 0; i < corners; i++)
                nodes[i] = element->nodes[nodes[i]];
            parts[count++] = part_of(nodes, corners, e, face);
        }
    }
    qsort(parts, (size_t)count, sizeof *parts, compare_parts);
    for (int first = 0, end; first < count; first = end) {
        end = end_of_run(parts, count, first);
        if (end == first + 1)
            parts[outer++] = parts[first];
    }
    return outer;
}

static bool find_solid_facets(fs_surface *surface, const fs_model *model, fs_arena *arena)
{
    part *parts = calloc((size_t)model->element_count, 6 * sizeof *parts);
    int count = parts ? list_outer_faces(model, parts) : 0;
    bool found = parts && FS_NEW(arena, surface->facets, count);
    for (int i = 0; i < count && found; i++) {
        const fs_element *element = &model->elements[parts[i].owner];
        int nodes[FS_MAX_FACE_NODES], node_count = fs_solid_face_nodes(element->type, parts[i].index, nodes);
        fs_facet *facet = &surface->facets[surface->facet_count++];
        *facet = facet_of(parts[i].owner, nodes, node_count, fs_solid_face_corner_count(element->type));
        fs_face_normal(model, element, parts[i].index, facet->normal);
    }
    free(parts);
    return found;
}

static int stride_of(const fs_facet *facet)
{
    return facet->count > 4 ? 2 : 1;
}

static int ring_node(const fs_model *model, const fs_facet *facet, int index)
{
    return model->elements[facet->element].nodes[facet->ring[index % facet->count]];
}

static fs_edge edge_of(const fs_surface *surface, const fs_model *model, const part *first, const part *last)
{
    const fs_facet *a = &surface->facets[first->owner], *b = &surface->facets[last->owner];
    const fs_element *left = &model->elements[a->element], *right = &model->elements[b->element];
    return (fs_edge){
        .node = {ring_node(model, a, first->index), ring_node(model, a, first->index + stride_of(a))},
        .middle = stride_of(a) == 2 ? ring_node(model, a, first->index + 1) : -1,
        .facet = {first->owner, last->owner},
        .sharp = a == b || fs_dot(a->normal, b->normal) < CREASE || left->E != right->E ||
                 left->thickness != right->thickness};
}

static bool find_edges(fs_surface *surface, const fs_model *model, fs_arena *arena)
{
    part *parts = calloc((size_t)surface->facet_count + 1, 4 * sizeof *parts);
    if (!parts)
        return false;
    int count = 0;
    for (int f = 0; f < surface->facet_count; f++) {
        const fs_facet *facet = &surface->facets[f];
        for (int i = 0; i < facet->count; i += stride_of(facet)) {
            int ends[2] = {ring_node(model, facet, i), ring_node(model, facet, i + stride_of(facet))};
            parts[count++] = part_of(ends, 2, f, i);
        }
    }
    qsort(parts, (size_t)count, sizeof *parts, compare_parts);
    bool found = FS_NEW(arena, surface->edges, count);
    for (int first = 0, end; first < count && found; first = end) {
        end = end_of_run(parts, count, first);
        surface->edges[surface->edge_count++] = edge_of(surface, model, &parts[first], &parts[end - 1]);
    }
    free(parts);
    return found;
}

bool fs_surface_fill(fs_surface *surface, const fs_model *model, fs_arena *arena)
{
    *surface = (fs_surface){0};
    if (model->element_count == 0)
        return true;
    return (model->space == FS_SPACE ? find_solid_facets : find_plane_facets)(surface, model, arena) &&
           find_edges(surface, model, arena);
}
