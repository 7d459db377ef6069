/* u and v are each fitted with c0 + c1 ξ + c2 η + c3 ξ² + c4 ξη + c5 η², and the fit is differentiated:
 * εx = ∂u/∂x, εy = ∂v/∂y, γxy = ∂u/∂y + ∂v/∂x. The coefficients minimise |A c - b|, where a row of A holds
 * the six terms at a point. The singular value decomposition solves that, and its rank tells if the points
 * fix a quadratic.
 *
 * Source: the example in section 1.4 of the textbook's "Finite elements" (docs/method.md), which has six
 * points. */
#include "element/hand/strain_fit.h"

#include <lapacke.h>
#include <math.h>
#include <stdlib.h>

/* Singular values below this share of the largest count as zero. */
static const double DEGENERATE = 1e-9;

/* Powers of raw coordinates would be nearly dependent for a small patch far from the origin. */
static void centre_and_scale(const fs_measured_point *points, int count, fs_strain_fit *fit)
{
    for (int i = 0; i < 2; i++) {
        double low = INFINITY, high = -INFINITY;
        for (int p = 0; p < count; p++) {
            double coordinate = i == 0 ? points[p].x : points[p].y;
            low = fmin(low, coordinate);
            high = fmax(high, coordinate);
        }
        /* Halved first, so that neither the sum nor the difference can overflow. */
        fit->centre[i] = low / 2 + high / 2;
        fit->scale[i] = high / 2 > low / 2 ? high / 2 - low / 2 : 1;
    }
}

/* Column by column: the six terms, then u and v. */
static void fill_columns(const fs_measured_point *points, int count, const fs_strain_fit *fit,
                         double *columns)
{
    for (int p = 0; p < count; p++) {
        double xi = (points[p].x - fit->centre[0]) / fit->scale[0];
        double eta = (points[p].y - fit->centre[1]) / fit->scale[1];
        const double row[] = {1, xi, eta, xi * xi, xi * eta, eta * eta, points[p].u, points[p].v};
        for (size_t column = 0; column < FS_FIT_TERMS + 2; column++)
            columns[column * count + p] = row[column];
    }
}

fs_status fs_fit_strains(const fs_measured_point *points, int count, fs_strain_fit *fit, const char **fault)
{
    if (count < FS_FIT_TERMS) {
        *fault = "a quadratic fit needs at least six points";
        return FS_BAD_INPUT;
    }
    size_t rows = (size_t)count;
    int work_size = count + 5 * FS_FIT_TERMS; /* dgelss needs 3n + max(2n, rows) */
    /* One block holds A, the two right-hand sides b, which become the coefficients, and the workspace. */
    double *A = malloc(((FS_FIT_TERMS + 2) * rows + work_size) * sizeof *A);
    if (!A)
        return FS_NO_MEMORY;
    double *b = A + FS_FIT_TERMS * rows;
    double *work = b + 2 * rows;
    double singular[FS_FIT_TERMS];
    centre_and_scale(points, count, fit);
    fill_columns(points, count, fit, A);
    lapack_int rank = 0;
    int failed = LAPACKE_dgelss_work(LAPACK_COL_MAJOR, count, FS_FIT_TERMS, 2, A, count, b, count, singular,
                                     DEGENERATE, &rank, work, work_size);
    for (int i = 0; i < 2; i++)
        for (int term = 0; term < FS_FIT_TERMS; term++)
            fit->coefficients[i][term] = b[i * rows + term];
    free(A);
    if (failed || rank < FS_FIT_TERMS) {
        *fault = "the points do not fix a quadratic: they repeat, or lie on two lines, a circle or another "
                 "conic; add a point off it";
        return FS_BAD_INPUT;
    }
    return FS_OK;
}

void fs_fitted_strain(const fs_strain_fit *fit, double x, double y, double strain[FS_COMPONENTS])
{
    double xi = (x - fit->centre[0]) / fit->scale[0], eta = (y - fit->centre[1]) / fit->scale[1];
    double gradient[2][2]; /* of u and of v, along x and y */
    for (int i = 0; i < 2; i++) {
        const double *c = fit->coefficients[i];
        gradient[i][0] = (c[1] + 2 * c[3] * xi + c[4] * eta) / fit->scale[0];
        gradient[i][1] = (c[2] + c[4] * xi + 2 * c[5] * eta) / fit->scale[1];
    }
    strain[FS_XX] = gradient[0][0];
    strain[FS_YY] = gradient[1][1];
    strain[FS_XY] = gradient[0][1] + gradient[1][0];
    strain[FS_ZZ] = strain[FS_YZ] = strain[FS_ZX] = 0;
}
