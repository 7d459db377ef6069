/* The T3 element as the textbook works it by hand: u = α1 + α2 x + α3 y and v = α4 + α5 x + α6 y, so that
 * Δ = S α, ε = B S⁻¹ Δ and K = S⁻ᵀ Bᵀ E B S⁻¹ V. For plane stress and plane strain. */
#ifndef FS_ELEMENT_TRIANGLE_H
#define FS_ELEMENT_TRIANGLE_H

#include "element/solid/solid.h"

typedef struct {
    double S[6][6], S_inverse[6][6]; /* the nodes' displacements Δ from the coefficients α, and back */
    double B[3][6];                  /* the strains from α: noughts and ones */
    double BS[3][6];                 /* B S⁻¹ */
    double area;                     /* negative if the nodes run clockwise */
    double volume;                   /* always positive */
} fs_triangle;

/* `solid` is a sound T3. */
fs_triangle fs_triangle_of(const fs_solid *solid);

#endif
