#include "element/hand/triangle.h"

#include <math.h>

fs_triangle fs_triangle_of(const fs_solid *solid)
{
    const double(*x)[3] = solid->x;
    double twice_area = (x[1][0] - x[0][0]) * (x[2][1] - x[0][1]) - (x[2][0] - x[0][0]) * (x[1][1] - x[0][1]);
    fs_triangle t = {
        .B = {{0, 1, 0, 0, 0, 0}, {0, 0, 0, 0, 0, 1}, {0, 0, 1, 0, 1, 0}},
        .area = twice_area / 2,
        .volume = fabs(twice_area) / 2 * solid->thickness,
    };
    for (int i = 0; i < 3; i++) {
        const double *j = x[(i + 1) % 3], *k = x[(i + 2) % 3];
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
