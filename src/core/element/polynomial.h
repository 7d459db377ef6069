/* Polynomials on 0 <= t <= 1. */
#ifndef FS_ELEMENT_POLYNOMIAL_H
#define FS_ELEMENT_POLYNOMIAL_H

#include "element/gauss.h" /* its points are the ones to interpolate through */

/* The longest is a tapered member's moment in second order, with 19 terms. */
enum { FS_MAX_TERMS = 20 };

/* c[0] + c[1] t + ...; coefficients from `terms` on are not set. No terms is zero. */
typedef struct {
    int terms;
    double c[FS_MAX_TERMS];
} fs_polynomial;

double fs_polynomial_at(const fs_polynomial *p, double t);
/* p += factor t^power */
void fs_polynomial_add_term(fs_polynomial *p, int power, double factor);
/* p += factor a */
void fs_polynomial_add(fs_polynomial *p, double factor, const fs_polynomial *a);
/* p += factor a b */
void fs_polynomial_add_product(fs_polynomial *p, double factor, const fs_polynomial *a,
                               const fs_polynomial *b);
/* p = start + factor times the integral of p from 0 */
void fs_polynomial_integrate(fs_polynomial *p, double factor, double start);
void fs_polynomial_derivative(const fs_polynomial *p, fs_polynomial *out);
/* The polynomial through `count` points. */
void fs_polynomial_through(const double *t, const double *values, int count, fs_polynomial *out);
/* The coefficients of p on [from, to] in the Bernstein basis of `size` terms, which is at least p's. The
 * first and the last are its values at the two ends, and it lies between the least and the greatest. */
void fs_polynomial_bernstein(const fs_polynomial *p, double from, double to, int size, double *b);
/* p(from + (to - from) t) */
void fs_polynomial_between(const fs_polynomial *p, double from, double to, fs_polynomial *out);
/* Where p changes sign within (0, 1), in order. Returns how many. */
int fs_polynomial_roots(const fs_polynomial *p, double roots[FS_MAX_TERMS]);

#endif
