/* Local axes are the rows of a rotation matrix R, so that local = R global and global = Rᵀ local. A
 * member's T holds R four times on its diagonal, for the translation and the rotation of each end:
 *
 *     r* = T r       k = Tᵀ k* T
 *
 * T is mostly zeros, so it is applied three numbers at a time, and written out only for display.
 *
 * `0 - x` and `x + 0` stand for -x and x wherever a -0 would otherwise reach a result.
 *
 * Source: section 5.2 of the textbook's "Space frames" (docs/method.md), which orients a member by an
 * angle, a vector or a third point. */
#include "element/axes.h"

#include <math.h>
#include <string.h>

/* In radians. Directions closer than this are parallel: a column stays vertical though its coordinates
 * were rounded. */
static const double PARALLEL = 1e-6;

unsigned fs_space_directions(fs_space space)
{
    if (space == FS_PLANE_XZ)
        return FS_BIT(FS_U) | FS_BIT(FS_W) | FS_BIT(FS_PHI_Y);
    if (space == FS_PLANE_XY)
        return FS_BIT(FS_U) | FS_BIT(FS_V) | FS_BIT(FS_PHI_Z);
    return FS_ALL_DIRECTIONS;
}

int fs_space_direction_list(fs_space space, int list[FS_DIRECTIONS])
{
    int count = 0;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (FS_HAS(fs_space_directions(space), d))
            list[count++] = d;
    return count;
}

const char *fs_direction_name(fs_space space, int direction)
{
    static const char *const names[] = {"u", "v", "w", "φx", "φy", "φz"};
    return space != FS_SPACE && direction >= FS_PHI_X ? "φ" : names[direction];
}

double fs_dot(const double a[3], const double b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

double fs_norm(const double a[3])
{
    double square = fs_dot(a, a);
    if (isnormal(square))
        return sqrt(square);
    return hypot(hypot(a[0], a[1]), a[2]); /* slower, but right where the square overflows or underflows */
}

void fs_cross(const double a[3], const double b[3], double out[3])
{
    double product[3] = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    memcpy(out, product, sizeof product);
}

void fs_cos_sin(double degrees, double *c, double *s)
{
    /* Whole quarter turns are taken out exactly, as they only exchange the cosine and the sine. */
    int quarters;
    double rest = remquo(degrees, 90, &quarters) * (M_PI / 180);
    double cosine_after[4] = {cos(rest), 0 - sin(rest), 0 - cos(rest), sin(rest) + 0};
    int turn = quarters & 3; /* from 0 to 3, for a negative angle too */
    *c = cosine_after[turn];
    *s = cosine_after[(turn + 3) % 4]; /* the sine is the cosine a quarter turn earlier */
}

fs_axes fs_global_axes(void)
{
    return (fs_axes){{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
}

fs_axes fs_plane_axes(fs_space space, double c, double s)
{
    if (space == FS_PLANE_XY)
        return (fs_axes){{{c, s, 0}, {0 - s, c, 0}, {0, 0, 1}}};
    return (fs_axes){{{c, 0, s}, {0, 1, 0}, {0 - s, 0, c}}};
}

static bool unit_vector(const double vector[3], double out[3])
{
    double length = fs_norm(vector);
    if (!(length > 0) || !isfinite(length))
        return false;
    for (int i = 0; i < 3; i++)
        out[i] = vector[i] / length;
    return true;
}

bool fs_axes_from_vectors(const double along[3], const double side[3], fs_axes *axes)
{
    double *x = axes->R[0], *y = axes->R[1], *z = axes->R[2];
    if (!unit_vector(along, x) || !unit_vector(side, y))
        return false;
    fs_cross(x, y, z);
    if (fs_norm(z) < PARALLEL)
        return false;
    /* Crossing twice keeps the axes square to round-off even if `side` is nearly along x*. */
    fs_cross(z, x, y);
    unit_vector(y, y);
    fs_cross(x, y, z);
    return true;
}

fs_axes fs_rolled_axes(const double along[3], double roll_degrees)
{
    bool vertical = hypot(along[0], along[1]) <= PARALLEL * fs_norm(along);
    double side[3] = {-along[1], along[0], 0}; /* Z × x* */
    if (vertical) {
        side[0] = 0;
        side[1] = 1;
    }
    fs_axes axes = fs_global_axes();
    fs_axes_from_vectors(along, side, &axes);

    double c, s;
    fs_cos_sin(roll_degrees, &c, &s);
    for (int i = 0; i < 3; i++) {
        double y = axes.R[1][i], z = axes.R[2][i];
        axes.R[1][i] = c * y + s * z;
        axes.R[2][i] = c * z - s * y;
    }
    return axes;
}

fs_axes fs_default_axes(const double along[3], double roll_degrees, bool y_is_up)
{
    if (!y_is_up)
        return fs_rolled_axes(along, roll_degrees);
    /* (x, y, z) with z up is (x, z, -y) with y up. */
    fs_axes axes = fs_rolled_axes((double[3]){along[0], 0 - along[2], along[1]}, roll_degrees);
    for (int i = 0; i < 3; i++) {
        double y = axes.R[i][1];
        axes.R[i][1] = axes.R[i][2];
        axes.R[i][2] = 0 - y;
    }
    return axes;
}

void fs_to_local(const fs_axes *axes, const double *in, double *out, int count)
{
    for (int at = 0; at < count; at += 3) {
        double global[3] = {in[at], in[at + 1], in[at + 2]};
        for (int i = 0; i < 3; i++)
            out[at + i] = fs_dot(axes->R[i], global);
    }
}

void fs_to_global(const fs_axes *axes, const double *in, double *out, int count)
{
    for (int at = 0; at < count; at += 3) {
        double x = in[at], y = in[at + 1], z = in[at + 2];
        for (int i = 0; i < 3; i++)
            out[at + i] = axes->R[0][i] * x + axes->R[1][i] * y + axes->R[2][i] * z;
    }
}

void fs_matrix_to_global(const fs_axes *axes, double k[12][12])
{
    double half[12][12]; /* (k* T)ᵀ, which is Tᵀ k* as k* is symmetric */
    for (int i = 0; i < 12; i++) {
        fs_to_global(axes, k[i], k[i], 12);
        for (int j = 0; j < 12; j++)
            half[j][i] = k[i][j];
    }
    for (int i = 0; i < 12; i++) {
        fs_to_global(axes, half[i], k[i], 12);
        for (int j = 0; j < i; j++)
            k[j][i] = k[i][j]; /* symmetric to the last bit */
    }
}

void fs_node_matrix_to_global(const fs_axes *axes, double k[6][6])
{
    for (int i = 0; i < 6; i++)
        fs_to_global(axes, k[i], k[i], 6);
    for (int j = 0; j < 6; j++) {
        double column[6] = {k[0][j], k[1][j], k[2][j], k[3][j], k[4][j], k[5][j]};
        fs_to_global(axes, column, column, 6);
        for (int i = 0; i < 6; i++)
            k[i][j] = column[i] + 0.0;
    }
}

void fs_transformation(const fs_axes *axes, double T[12][12])
{
    for (int i = 0; i < 12; i++)
        for (int j = 0; j < 12; j++)
            T[i][j] = i / 3 == j / 3 ? axes->R[i % 3][j % 3] : 0;
}
