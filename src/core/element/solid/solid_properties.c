/* An element's size. A plane element stands for a slice of its thickness, dV = t dA, and an axisymmetric one
 * for the whole ring, dV = 2π x dA, as in (4.7) of the textbook's "Finite elements" (docs/method.md). */
#include "element/solid/solid_properties.h"

#include <math.h>

/* Of the element's extent. A mesher's rounding may leave a node of the axis this far from x = 0. */
static const double ON_THE_AXIS = 1e-6;

double fs_solid_breadth(const fs_solid *solid, double radius)
{
    if (solid->state == FS_AXISYMMETRIC)
        return 2 * M_PI * radius;
    return solid->state == FS_THREE_DIMENSIONAL ? 1 : solid->thickness;
}

double fs_solid_extent(const fs_solid *solid)
{
    double extent = 0;
    for (int i = 0; i < fs_solid_dimension(solid->type); i++) {
        double low = solid->x[0][i], high = low;
        for (int a = 1; a < fs_solid_node_count(solid->type); a++) {
            low = fmin(low, solid->x[a][i]);
            high = fmax(high, solid->x[a][i]);
        }
        extent = fmax(extent, high - low);
    }
    return extent;
}

bool fs_solid_is_on_axis(const fs_solid *solid, double radius)
{
    return fabs(radius) <= ON_THE_AXIS * fs_solid_extent(solid);
}
