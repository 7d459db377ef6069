/* Springs h along and about a support's own axes have the stiffness diag(h) in those axes, and Rᵀ diag(h) R
 * in global ones. Source: the textbook's "Space frames" (docs/method.md), section 5.4. Its (5.38) keeps only
 * the diagonal of that product, which is wrong for a skew support. */
#include "element/spring.h"

void fs_skew_spring(const fs_axes *axes, const double h[FS_DIRECTIONS], double k[6][6])
{
    for (int i = 0; i < FS_DIRECTIONS; i++)
        for (int j = 0; j < FS_DIRECTIONS; j++)
            k[i][j] = i == j ? h[i] : 0;
    fs_node_matrix_to_global(axes, k);
}
