/* S holds the row (1, x, y) of each node, once for u and once for v. So it is the 3 × 3 matrix of those rows
 * twice over, and its inverse is that matrix's cofactors over its determinant, which is twice the area.
 *
 * Source: the textbook's "Finite elements" (docs/method.md): S is (2.12), its inverse is in section 2.3.1,
 * and the area is (2.16). The solver gets the same stiffness from solid/solid.c. */
#include "element/hand/triangle.h"

#include <assert.h>
#include <math.h>

fs_triangle fs_triangle_of(const fs_solid *solid)
{
    assert(solid->type == FS_T3);
    const double(*x)[3] = solid->x;
    double twice_area = (x[1][0] - x[0][0]) * (x[2][1] - x[0][1]) - (x[2][0] - x[0][0]) * (x[1][1] - x[0][1]);
    fs_triangle t = {
        /* εx = α2, εy = α6, γxy = α3 + α5 */
        .B = {{0, 1, 0, 0, 0, 0}, {0, 0, 0, 0, 0, 1}, {0, 0, 1, 0, 1, 0}},
        .area = twice_area / 2,
        .volume = fabs(twice_area) / 2 * solid->thickness,
    };
    for (int i = 0; i < 3; i++) {
        const double *j = x[(i + 1) % 3], *k = x[(i + 2) % 3]; /* the other two nodes */
        const double basis[3] = {1, x[i][0], x[i][1]};
        const double cofactor[3] = {j[0] * k[1] - k[0] * j[1], j[1] - k[1], k[0] - j[0]};
        for (int component = 0; component < 2; component++) {
            for (int term = 0; term < 3; term++) {
                t.S[2 * i + component][3 * component + term] = basis[term];
                t.S_inverse[3 * component + term][2 * i + component] = cofactor[term] / twice_area;
            }
        }
    }
    for (int row = 0; row < 3; row++)
        for (int column = 0; column < 6; column++)
            for (int term = 0; term < 6; term++)
                t.BS[row][column] += t.B[row][term] * t.S_inverse[term][column];
    return t;
}
