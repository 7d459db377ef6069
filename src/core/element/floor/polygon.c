/* The plane passes through the mean of the corners. Its normal is along Σ xᵢ × xᵢ₊₁ (Newell's method), so the
 * corners run anticlockwise whichever way they were listed. In the plane, with cᵢ = pᵢ × pᵢ₊₁:
 *
 *     A = Σ cᵢ / 2,    centroid = Σ (pᵢ + pᵢ₊₁) cᵢ / 6A */
#include "element/floor/polygon.h"

static const double TOLERANCE = 1e-3, SHORTEST = 1e-6, NOISE = 1e-9; /* of the size */

static void from_origin(const fs_polygon *outline, const double x[3], double out[3])
{
    for (int i = 0; i < 3; i++)
        out[i] = x[i] - outline->origin[i];
}

fs_uv fs_polygon_place(const fs_polygon *outline, const double x[3], double *height)
{
    double local[3];
    from_origin(outline, x, local);
    fs_to_local(&outline->axes, local, local, 3);
    *height = local[2];
    return (fs_uv){local[0], local[1]};
}

void fs_polygon_in_space(const fs_polygon *outline, fs_uv point, double x[3])
{
    fs_to_global(&outline->axes, (double[]){point.u, point.v, 0}, x, 3);
    for (int i = 0; i < 3; i++)
        x[i] += outline->origin[i];
}

/* Sets the origin and the size. `radius` takes the vector to the furthest corner. */
static void measure(fs_polygon *outline, const double *const *x, double radius[3])
{
    for (int i = 0; i < 3; i++) {
        double sum = 0;
        for (int c = 0; c < outline->count; c++)
            sum += x[c][i] - x[0][i];
        outline->origin[i] = x[0][i] + sum / outline->count;
    }
    for (int c = 0; c < outline->count; c++) {
        double r[3];
        from_origin(outline, x[c], r);
        if (2 * fs_norm(r) > outline->size) {
            outline->size = 2 * fs_norm(r);
            from_origin(outline, x[c], radius);
        }
    }
}

/* Newell's sum may vanish for a polygon that crosses itself. Its widest triangle still has a normal. */
static void find_normals(const fs_polygon *outline, const double *const *x, const double radius[3],
                         double of_triangle[3], double of_polygon[3])
{
    for (int c = 0; c < outline->count; c++) {
        double r[3], next[3], product[3];
        from_origin(outline, x[c], r);
        from_origin(outline, x[(c + 1) % outline->count], next);
        fs_cross(radius, r, product);
        if (fs_norm(product) > fs_norm(of_triangle))
            fs_cross(radius, r, of_triangle);
        fs_cross(r, next, product);
        for (int i = 0; i < 3; i++)
            of_polygon[i] += product[i];
    }
}

/* Sets the axes and the corners. Returns the warp, as if it were a fault. */
static fs_polygon_fault lay_flat(fs_polygon *outline, const double *const *x, const double normal[3])
{
    fs_axes about_normal = fs_rolled_axes(normal, 0);
    for (int row = 0; row < 3; row++)
        for (int i = 0; i < 3; i++)
            outline->axes.R[row][i] = about_normal.R[(row + 1) % 3][i];
    fs_polygon_fault furthest = {.kind = FS_WARPED};
    for (int c = 0; c < outline->count; c++) {
        double height;
        outline->corners[c] = fs_polygon_place(outline, x[c], &height);
        if (fabs(height) > furthest.warp)
            furthest = (fs_polygon_fault){FS_WARPED, {c, c}, fabs(height)};
    }
    return furthest;
}

static bool lie_on_both_sides(fs_uv a, fs_uv b, fs_uv p, fs_uv q, double noise)
{
    fs_uv along = fs_uv_direction(a, b);
    double first = fs_uv_cross(along, fs_uv_span(a, p)), second = fs_uv_cross(along, fs_uv_span(a, q));
    return fmin(first, second) < -noise && fmax(first, second) > noise;
}

/* For edges that share no corner. */
static bool edges_meet(const fs_polygon *outline, int i, int j)
{
    fs_uv a = outline->corners[i], b = fs_edge_end(outline, i);
    fs_uv p = outline->corners[j], q = fs_edge_end(outline, j);
    double noise = outline->noise;
    return (lie_on_both_sides(a, b, p, q, noise) && lie_on_both_sides(p, q, a, b, noise)) ||
           fmin(fs_uv_distance_to(p, a, b), fs_uv_distance_to(q, a, b)) <= noise ||
           fmin(fs_uv_distance_to(a, p, q), fs_uv_distance_to(b, p, q)) <= noise;
}

static fs_polygon_fault find_crossing(const fs_polygon *outline)
{
    for (int i = 0; i < outline->count; i++)
        for (int j = i + 2; j < outline->count - (i == 0); j++)
            if (edges_meet(outline, i, j))
                return (fs_polygon_fault){.kind = FS_CROSSED, .at = {i, j}};
    return (fs_polygon_fault){.kind = FS_SOUND_POLYGON};
}

static void find_centroid(fs_polygon *outline)
{
    fs_uv moment = {0, 0};
    for (int c = 0; c < outline->count; c++) {
        fs_uv a = outline->corners[c], b = fs_edge_end(outline, c);
        outline->area += fs_uv_cross(a, b) / 2;
        moment = fs_uv_step(moment, fs_uv_cross(a, b) / 6, fs_uv_step(a, 1, b));
    }
    outline->centroid = fs_uv_times(1 / outline->area, moment);
}

fs_polygon_fault fs_polygon_make(fs_polygon *outline, const double *const *x, int count,
                                 double most_tolerance, fs_uv *corners)
{
    *outline = (fs_polygon){.corners = corners, .count = count};
    double radius[3] = {0}, of_triangle[3] = {0}, of_polygon[3] = {0};
    measure(outline, x, radius);
    outline->shortest = SHORTEST * outline->size;
    outline->noise = NOISE * outline->size;
    outline->tolerance = fmax(fmin(TOLERANCE * outline->size, most_tolerance), outline->shortest);
    find_normals(outline, x, radius, of_triangle, of_polygon);

    double least_area = outline->tolerance * outline->size / 2;
    if (!(fs_norm(of_triangle) > least_area))
        return (fs_polygon_fault){.kind = FS_NO_AREA};
    bool has_area = fs_norm(of_polygon) / 2 > least_area;
    fs_polygon_fault warp = lay_flat(outline, x, has_area ? of_polygon : of_triangle);
    if (warp.warp > outline->tolerance)
        return warp;
    fs_polygon_fault fault = find_crossing(outline);
    if (fault.kind == FS_SOUND_POLYGON && !has_area)
        fault.kind = FS_NO_AREA;
    if (fault.kind == FS_SOUND_POLYGON)
        find_centroid(outline);
    return fault;
}

/* A ray from a point inside crosses an odd number of edges. */
bool fs_polygon_contains(const fs_polygon *outline, fs_uv point)
{
    bool inside = false;
    for (int c = 0; c < outline->count; c++) {
        fs_uv a = outline->corners[c], b = fs_edge_end(outline, c);
        if ((a.v > point.v) != (b.v > point.v))
            inside ^= fs_uv_between(a, b, (point.v - a.v) / (b.v - a.v)).u > point.u;
    }
    return inside;
}

double fs_polygon_distance(const fs_polygon *outline, fs_uv point)
{
    double least = INFINITY;
    for (int c = 0; c < outline->count; c++)
        least = fmin(least, fs_uv_distance_to(point, outline->corners[c], fs_edge_end(outline, c)));
    return least;
}

static double clearance(const fs_polygon *outline, fs_uv point)
{
    return fs_polygon_contains(outline, point) ? fs_polygon_distance(outline, point) : 0;
}

/* The centroid, unless a point set in from the middle of an edge has much more room. */
fs_uv fs_polygon_middle(const fs_polygon *outline)
{
    double perimeter = 0;
    for (int c = 0; c < outline->count; c++)
        perimeter += fs_uv_distance(outline->corners[c], fs_edge_end(outline, c));
    fs_uv best = outline->centroid;
    double most = 1.5 * clearance(outline, best), inset = outline->area / perimeter;
    for (int c = 0; c < outline->count && most < inset; c++) {
        fs_uv a = outline->corners[c], b = fs_edge_end(outline, c), along = fs_uv_direction(a, b);
        fs_uv point = fs_uv_step(fs_uv_between(a, b, 0.5), inset, (fs_uv){-along.v, along.u});
        if (clearance(outline, point) > most) {
            most = clearance(outline, point);
            best = point;
        }
    }
    return best;
}
