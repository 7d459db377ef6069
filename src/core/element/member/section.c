/* Section properties from dimensions. A shape with corners is a sum of rectangles, without fillets, each
 * moved to the centroid by the parallel axis theorem: I = Σ (b h³/12 + b h z²). The torsion constant J is
 * that of uniform torsion:
 *
 *     rectangle       Saint-Venant's series
 *     circle, tube    the polar moment, Iy + Iz
 *     box             Bredt's 4 Am² / Σ (s/t), with Am the area within the walls' centre lines
 *     I, T            Σ b t³/3, for thin open walls
 *
 * A shape with a root radius is left to rolled.c. */
#include "element/member/section.h"

#include "element/member/rolled.h"

#include <math.h>
#include <stddef.h>

static const char *fault(const char **column, const char *name, const char *text)
{
    *column = name;
    return text;
}

static const char *flanged_fault(const fs_dimensions *d, const char **column)
{
    int webs = d->shape == FS_BOX ? 2 : 1, flanges = d->shape == FS_T_SHAPE || d->shape == FS_ANGLE ? 1 : 2;
    int fillets_across = d->shape == FS_CHANNEL || d->shape == FS_ANGLE ? 1 : 2;
    if (!(d->tw > 0))
        return fault(column, "tw", "this shape needs the web's thickness tw, above zero");
    if (!(d->tf > 0))
        return fault(column, "tf", "this shape needs the flange's thickness tf, above zero");
    if (webs * d->tw > d->width)
        return fault(column, "tw", "the web does not fit in the width: check tw and its unit");
    if (flanges * d->tf > d->depth)
        return fault(column, "tf", "the flanges do not fit in the depth: check tf and its unit");
    double room = fmin((d->width - webs * d->tw) / fillets_across, (d->depth - flanges * d->tf) / flanges);
    if (d->r > room * (1 + 1e-9))
        return fault(column, "r", "the root radius does not fit beside the web: check r and the sizes");
    return NULL;
}

static const char *tube_fault(const fs_dimensions *d, const char **column)
{
    if (!(d->tw > 0))
        return fault(column, "tw", "a tube needs its wall's thickness tw, above zero");
    if (2 * d->tw > d->depth)
        return fault(column, "tw", "the wall is thicker than the radius: check tw");
    return NULL;
}

const char *fs_dimensions_fault(const fs_dimensions *dimensions, const char **column)
{
    const fs_dimensions *d = dimensions;
    if (!(d->depth > 0))
        return fault(column, "depth", "this shape needs a depth above zero");
    if (d->shape == FS_CIRCLE)
        return NULL;
    if (d->shape == FS_TUBE)
        return tube_fault(d, column);
    if (!(d->width > 0))
        return fault(column, "width", "this shape needs a width above zero");
    return d->shape == FS_RECTANGLE ? NULL : flanged_fault(d, column);
}

/* Saint-Venant's series: J = a b³/3 (1 - 192 b/(π⁵ a) Σ tanh(nπa/2b)/n⁵), over odd n, with a >= b. */
static double rectangle_torsion(double width, double depth)
{
    double a = fmax(width, depth), b = fmin(width, depth);
    /* tanh x = 1 - 2/(exp(2x) + 1). So start from Σ 1/n⁵ over odd n, which is 31 ζ(5)/32, and take the second
     * terms from it. Past n = 9 they are below 1e-19. */
    double sum = 1.0045237627951396;
    for (int n = 1; n <= 9; n += 2)
        sum -= 2 / (exp(n * M_PI * a / b) + 1) / (n * n * n * n * n);
    return a * b * b * b / 3 * (1 - 192 / pow(M_PI, 5) * b / a * sum);
}

/* Adds a rectangle whose centre lies at (y, z) from the section's centroid. */
static void add_plate(fs_section *section, double width, double depth, double y, double z)
{
    double A = width * depth;
    section->A += A;
    section->Iy += A * depth * depth / 12 + A * z * z;
    section->Iz += A * width * width / 12 + A * y * y;
}

static fs_section ring(double diameter, double wall)
{
    double inner = diameter - 2 * wall;
    double A = M_PI * wall * (diameter - wall);
    double Iy = A * (diameter * diameter + inner * inner) / 16;
    return (fs_section){.A = A, .Iy = Iy, .Iz = Iy, .J = 2 * Iy, .hy = diameter, .hz = diameter};
}

fs_section fs_section_of(const fs_dimensions *dimensions)
{
    double b = dimensions->width, h = dimensions->depth, tw = dimensions->tw, tf = dimensions->tf;
    if (dimensions->r > 0 && fs_is_flanged(dimensions->shape))
        return fs_rolled_section(dimensions);
    fs_section s = {.hy = b, .hz = h};
    switch (dimensions->shape) {
    case FS_CHANNEL:
    case FS_ANGLE:
        return fs_rolled_section(dimensions);
    case FS_CIRCLE:
        return ring(h, h / 2);
    case FS_TUBE:
        return ring(h, tw);
    case FS_RECTANGLE:
        add_plate(&s, b, h, 0, 0);
        s.J = rectangle_torsion(b, h);
        break;
    case FS_BOX:
        for (int side = -1; side <= 1; side += 2) {
            add_plate(&s, b, tf, 0, side * (h - tf) / 2);
            add_plate(&s, tw, h - 2 * tf, side * (b - tw) / 2, 0);
        }
        s.J = 2 * pow((b - tw) * (h - tf), 2) / ((b - tw) / tf + (h - tf) / tw);
        break;
    case FS_I_SHAPE:
        add_plate(&s, b, tf, 0, (h - tf) / 2);
        add_plate(&s, b, tf, 0, -(h - tf) / 2);
        add_plate(&s, tw, h - 2 * tf, 0, 0);
        s.J = (2 * b * tf * tf * tf + (h - 2 * tf) * tw * tw * tw) / 3;
        break;
    case FS_T_SHAPE: {
        /* The centres of flange and web are h/2 apart, and the centroid divides that as their areas do. */
        double web_share = tw * (h - tf) / (b * tf + tw * (h - tf));
        add_plate(&s, b, tf, 0, web_share * h / 2);
        add_plate(&s, tw, h - tf, 0, (web_share - 1) * h / 2);
        s.J = (b * tf * tf * tf + (h - tf) * tw * tw * tw) / 3;
        break;
    }
    }
    return s;
}

fs_section fs_section_turned(fs_section section)
{
    fs_section s = section;
    return (fs_section){
        .A = s.A, .Iy = s.Iz, .Iz = s.Iy, .J = s.J, .Asy = s.Asz, .Asz = s.Asy, .hy = s.hz, .hz = s.hy};
}

fs_dimensions fs_dimensions_scaled(fs_dimensions dimensions, double factor)
{
    fs_dimensions d = dimensions;
    double *lengths[] = {&d.width, &d.depth, &d.tw, &d.tf, &d.r, &d.r2};
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++)
        *lengths[i] *= factor;
    return d;
}

double fs_greatest_thickness(const fs_dimensions *dimensions)
{
    const fs_dimensions *d = dimensions;
    if (fs_is_flanged(d->shape))
        return fmax(d->tw, d->tf);
    return d->shape == FS_TUBE ? d->tw : d->shape == FS_CIRCLE ? d->depth : fmin(d->width, d->depth);
}

/* From a at t = 0 to b at t = 1. A dimension that does not change stays exact. */
static double between(double a, double b, double t)
{
    return a == b ? a : a * (1 - t) + b * t;
}

fs_dimensions fs_profile_at(const fs_profile *profile, double length, double x)
{
    fs_dimensions d = profile->start;
    d.width = between(d.width, profile->width2, x / length);
    d.depth = between(d.depth, profile->depth2, x / length);
    for (int end = 0; end < 2; end++) {
        double haunch = profile->haunch[end];
        double from_end = end ? length - x : x;
        if (haunch > 0 && from_end < haunch) {
            double toe = end ? length - haunch : haunch; /* where the haunch runs out */
            double toe_depth = between(profile->start.depth, profile->depth2, toe / length);
            d.depth = between(profile->haunch_depth[end], toe_depth, from_end / haunch);
        }
    }
    return d;
}

double fs_profile_next_kink(const fs_profile *profile, double length, double x)
{
    if (x < profile->haunch[0])
        return fmin(profile->haunch[0], length);
    return x < length - profile->haunch[1] ? length - profile->haunch[1] : length;
}
