/* The area and the second moments are those of the exact outline. The torsion constant has no closed form:
 *
 *     open sections   Σ b t³/3, less 0.105 t⁴ at each free edge, plus α D⁴ at each junction
 *     box             Bredt's 4 Am² / Σ (s/t) + Σ s t³/3, along the walls' centre line, as in EN 10210-2
 *
 * D is the diameter of the largest circle in the junction, and α is the fit of El Darwish and Johnston,
 * Torsion of structural shapes (1965). */
#include "element/member/rolled.h"

#include "base/memory.h"

#include <math.h>
#include <string.h>

static const double FREE_EDGE = 0.105;

/* How much thicker than tf a sloping flange is at the web, and thinner at its tip. */
static double flange_rise(const fs_dimensions *d)
{
    return d->slope * (d->width - d->tw) / 2;
}

#define ADD_OUTLINE(moments, ...)                                                                            \
    fs_add_outline(moments, (fs_corner[]){__VA_ARGS__}, FS_COUNT(((fs_corner[]){__VA_ARGS__})))

/* The origin is the middle of the rectangle around the section, whose sides are at ±y and ±z. */
static fs_moments moments_of(const fs_dimensions *d)
{
    double y = d->width / 2, z = d->depth / 2, tw = d->tw, tf = d->tf, r = d->r, r2 = d->r2;
    double web = tw / 2, inner = z - tf, rise = flange_rise(d);
    fs_moments m = {0};
    /* clang-format off */
    if (d->shape == FS_BOX) {
        ADD_OUTLINE(&m, {-y, -z, r2}, {y, -z, r2}, {y, z, r2}, {-y, z, r2});
        ADD_OUTLINE(&m, {tw - y, inner, r}, {y - tw, inner, r}, {y - tw, -inner, r}, {tw - y, -inner, r});
    } else if (d->shape == FS_I_SHAPE) {
        ADD_OUTLINE(&m, {-y, -z, 0}, {y, -z, 0}, {y, -inner, 0}, {web, -inner, r}, {web, inner, r}, {y, inner, 0},
                    {y, z, 0}, {-y, z, 0}, {-y, inner, 0}, {-web, inner, r}, {-web, -inner, r}, {-y, -inner, 0});
    } else if (d->shape == FS_T_SHAPE) {
        ADD_OUTLINE(&m, {-web, -z, 0}, {web, -z, 0}, {web, inner, r}, {y, inner, 0},
                    {y, z, 0}, {-y, z, 0}, {-y, inner, 0}, {-web, inner, r});
    } else if (d->shape == FS_CHANNEL) {
        ADD_OUTLINE(&m, {-y, -z, 0}, {y, -z, 0}, {y, -inner - rise, r2}, {tw - y, rise - inner, r},
                    {tw - y, inner - rise, r}, {y, inner + rise, r2}, {y, z, 0}, {-y, z, 0});
    } else {
        ADD_OUTLINE(&m, {-y, -z, 0}, {y, -z, 0}, {y, -inner, r2}, {tw - y, -inner, r}, {tw - y, z, r2}, {-y, z, 0});
    }
    /* clang-format on */
    return fs_about_centroid(m);
}

/* α D⁴ where a web meets the middle of a flange. The fit turns negative far outside rolled proportions. */
static double tee_junction(double tw, double tf, double r)
{
    double w = tw / tf, f = r / tf;
    double alpha = -0.042 + 0.2204 * w + 0.1355 * f - 0.0865 * w * f - 0.0725 * w * w;
    double D = ((tf + r) * (tf + r) + (r + tw / 4) * tw) / (2 * r + tf);
    return fmax(alpha, 0) * pow(D, 4);
}

/* The same where it meets the flange's edge. */
static double corner_junction(double tw, double tf, double r)
{
    double w = fmin(tw, tf) / fmax(tw, tf), f = r / fmax(tw, tf);
    double alpha = -0.0908 + 0.2621 * w + 0.1231 * f - 0.0752 * w * f - 0.0945 * w * w;
    double D = 2 * (3 * r + tw + tf - sqrt(2 * (2 * r + tw) * (2 * r + tf)));
    return fmax(alpha, 0) * pow(D, 4);
}

static double plate(double breadth, double t, int free_edges)
{
    return breadth * t * t * t / 3 - free_edges * FREE_EDGE * pow(fmin(t, breadth), 4);
}

static double box_torsion(const fs_dimensions *d)
{
    double b = d->width - d->tw, h = d->depth - d->tf, radius = (d->r + d->r2) / 2;
    double cut = (4 - M_PI) * radius, enclosed = b * h - cut * radius;
    double flanges = 2 * b - cut, webs = 2 * h - cut;
    return 4 * enclosed * enclosed / (flanges / d->tf + webs / d->tw) + plate(flanges, d->tf, 0) +
           plate(webs, d->tw, 0);
}

/* A flange that thins from `root` to `tip` has the mean of t³ along it. */
static double channel_torsion(const fs_dimensions *d)
{
    double root = d->tf + flange_rise(d), tip = d->tf - flange_rise(d);
    double flange = (d->width - d->tw) * (root + tip) * (root * root + tip * tip) / 12 -
                    FREE_EDGE * pow(tip, 4) + plate(d->tw, root, 0) - FREE_EDGE * pow(root, 4);
    return 2 * (flange + corner_junction(d->tw, d->tf, d->r)) + plate(d->depth - 2 * root, d->tw, 0);
}

static double torsion_of(const fs_dimensions *d)
{
    double b = d->width, h = d->depth, tw = d->tw, tf = d->tf;
    switch (d->shape) {
    case FS_BOX:
        return box_torsion(d);
    case FS_I_SHAPE:
        return 2 * (plate(b, tf, 2) + tee_junction(tw, tf, d->r)) + plate(h - 2 * tf, tw, 0);
    case FS_T_SHAPE:
        return plate(b, tf, 2) + tee_junction(tw, tf, d->r) + plate(h - tf, tw, 1);
    case FS_CHANNEL:
        return channel_torsion(d);
    default:
        return plate(b, tf, 2) + corner_junction(tw, tf, d->r) + plate(h - tf, tw, 1);
    }
}

static double principal_angle(const fs_moments *m)
{
    return atan2(-2 * m->yz, m->zz - m->yy) / 2;
}

double fs_principal_angle(const fs_dimensions *dimensions)
{
    fs_moments m = moments_of(dimensions);
    return principal_angle(&m);
}

static int hull_of(const fs_dimensions *d, fs_corner corners[FS_MOST_FIBRES])
{
    double z = d->depth / 2, y = fs_is_round(d->shape) ? z : d->width / 2, web = d->tw / 2, inner = z - d->tf;
    const fs_corner tee[] = {{-web, -z, 0}, {web, -z, 0}, {y, inner, 0},
                             {y, z, 0},     {-y, z, 0},   {-y, inner, 0}};
    const fs_corner angle[] = {{-y, -z, 0}, {y, -z, 0}, {y, -inner, 0}, {d->tw - y, z, 0}, {-y, z, 0}};
    const fs_corner rectangle[] = {{-y, -z, 0}, {y, -z, 0}, {y, z, 0}, {-y, z, 0}};
    const fs_corner *hull = d->shape == FS_T_SHAPE ? tee : d->shape == FS_ANGLE ? angle : rectangle;
    int count = hull == tee ? FS_COUNT(tee) : hull == angle ? FS_COUNT(angle) : FS_COUNT(rectangle);
    memcpy(corners, hull, (size_t)count * sizeof *hull);
    return count;
}

int fs_outer_corners(const fs_dimensions *dimensions, fs_corner corners[FS_MOST_FIBRES])
{
    fs_section_shape shape = dimensions->shape;
    int count = hull_of(dimensions, corners);
    if (shape != FS_T_SHAPE && shape != FS_CHANNEL && shape != FS_ANGLE)
        return count;
    fs_moments m = moments_of(dimensions);
    double angle = dimensions->in_principal_axes ? principal_angle(&m) : 0, c = cos(angle), s = sin(angle);
    for (int i = 0; i < count; i++) {
        double y = corners[i].y - m.y, z = corners[i].z - m.z;
        corners[i] = (fs_corner){c * y + s * z, c * z - s * y, 0};
    }
    return count;
}

static void turn_to_principal_axes(fs_section *s, const fs_dimensions *dimensions, double Iyz)
{
    double mean = (s->Iy + s->Iz) / 2, radius = hypot((s->Iy - s->Iz) / 2, Iyz);
    s->Iy = mean + radius;
    s->Iz = mean - radius;
    fs_corner corners[FS_MOST_FIBRES];
    int count = fs_outer_corners(dimensions, corners);
    s->hy = s->hz = 0;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++) {
            s->hy = fmax(s->hy, corners[i].y - corners[j].y);
            s->hz = fmax(s->hz, corners[i].z - corners[j].z);
        }
}

fs_section fs_rolled_section(const fs_dimensions *dimensions)
{
    const fs_dimensions *d = dimensions;
    fs_moments m = moments_of(d);
    fs_section s = {.A = m.A, .Iy = m.zz, .Iz = m.yy, .J = torsion_of(d), .hy = d->width, .hz = d->depth};
    if (d->in_principal_axes)
        turn_to_principal_axes(&s, d, m.yz);
    return s;
}
