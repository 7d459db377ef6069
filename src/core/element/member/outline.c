/* By Green's theorem a figure is the signed sum of the triangles from the origin to each of its edges. A
 * rounded corner is two such edges, to the arc's centre and back, and the sector between them. The integrals
 * over a triangle and over a sector are closed forms, so nothing is approximated. */
#include "element/member/outline.h"

#include <math.h>

typedef struct {
    double y, z;
} point;

static point step(point from, double distance, point direction)
{
    return (point){from.y + distance * direction.y, from.z + distance * direction.z};
}

static point direction_of(const fs_corner *from, const fs_corner *to)
{
    double length = hypot(to->y - from->y, to->z - from->z);
    return length > 0 ? (point){(to->y - from->y) / length, (to->z - from->z) / length} : (point){0, 0};
}

static void add_triangle(fs_moments *m, point a, point b)
{
    double A = (a.y * b.z - b.y * a.z) / 2;
    m->A += A;
    m->y += A * (a.y + b.y) / 3;
    m->z += A * (a.z + b.z) / 3;
    m->yy += A * (a.y * a.y + a.y * b.y + b.y * b.y) / 6;
    m->zz += A * (a.z * a.z + a.z * b.z + b.z * b.z) / 6;
    m->yz += A * (2 * a.y * a.z + a.y * b.z + b.y * a.z + 2 * b.y * b.z) / 12;
}

/* About the centre c, from the radius a to the radius b, which lie the angle `sweep` apart. */
static void add_sector(fs_moments *m, point c, point a, point b, double sweep)
{
    double r2 = a.y * a.y + a.z * a.z;
    double A = r2 * sweep / 2, y = r2 * (b.z - a.z) / 3, z = r2 * (a.y - b.y) / 3;
    double uneven = r2 * (b.y * b.z - a.y * a.z) / 8;
    m->A += A;
    m->y += y + A * c.y;
    m->z += z + A * c.z;
    m->yy += A * r2 / 4 + uneven + 2 * c.y * y + A * c.y * c.y;
    m->zz += A * r2 / 4 - uneven + 2 * c.z * z + A * c.z * c.z;
    m->yz += r2 * (b.z * b.z - a.z * a.z) / 8 + c.y * z + c.z * y + A * c.y * c.z;
}

/* Replaces the sharp corner between edges of the directions `in` and `out` by its arc. */
static void round_corner(fs_moments *m, const fs_corner *corner, point in, point out)
{
    double turn = atan2(in.y * out.z - in.z * out.y, in.y * out.y + in.z * out.z);
    double tangent = corner->radius * fabs(tan(turn / 2));
    point tip = {corner->y, corner->z}, first = step(tip, -tangent, in), last = step(tip, tangent, out);
    point centre = step(first, copysign(corner->radius, turn), (point){-in.z, in.y});
    add_triangle(m, tip, first);
    add_triangle(m, first, centre);
    add_triangle(m, centre, last);
    add_triangle(m, last, tip);
    add_sector(m, centre, step(first, -1, centre), step(last, -1, centre), turn);
}

void fs_add_outline(fs_moments *moments, const fs_corner *corners, int count)
{
    for (int i = 0; i < count; i++) {
        const fs_corner *before = &corners[(i + count - 1) % count], *here = &corners[i],
                        *after = &corners[(i + 1) % count];
        add_triangle(moments, (point){here->y, here->z}, (point){after->y, after->z});
        if (here->radius > 0)
            round_corner(moments, here, direction_of(before, here), direction_of(here, after));
    }
}

fs_moments fs_about_centroid(fs_moments moments)
{
    fs_moments m = moments;
    double y = m.y / m.A, z = m.z / m.A;
    return (fs_moments){m.A, y, z, m.yy - m.A * y * y, m.zz - m.A * z * z, m.yz - m.A * y * z};
}
