#include "element/spring.h"

void fs_skew_spring(const fs_axes *axes, const double h[FS_DIRECTIONS], double k[6][6])
{
    for (int i = 0; i < FS_DIRECTIONS; i++)
        for (int j = 0; j < FS_DIRECTIONS; j++)
            k[i][j] = i == j ? h[i] : 0;
    fs_node_matrix_to_global(axes, k);
}
