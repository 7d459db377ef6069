/* The length of a displacement is greatest where its square is, and on each piece that is a polynomial. */
#include "element/member/movement.h"

#include "base/numeric.h"

/* So many that a taper's displacements are followed closely, and so few that their square fits a polynomial.
 */
enum { FITTED_TERMS = FS_MAX_TERMS / 2 };
static const double SQUARE_TIE = 1e-12; /* of a square that is scaled to about 1 */

static void add_square(fs_polynomial *square, const fs_polynomial *p, double scale)
{
    fs_polynomial part = {0};
    if (p->terms <= FITTED_TERMS) {
        fs_polynomial_add(&part, 1 / scale, p);
    } else {
        fs_gauss_rule points = fs_gauss(FITTED_TERMS);
        double values[FITTED_TERMS];
        for (int i = 0; i < points.count; i++)
            values[i] = fs_polynomial_at(p, points.t[i]) / scale;
        fs_polynomial_through(points.t, values, points.count, &part);
    }
    fs_polynomial_add_product(square, 1, &part, &part);
}

/* No less than the length anywhere on the piece. */
static double bound_on(const fs_piece *piece, int first)
{
    double most[3] = {0};
    for (int d = first; d < 3; d++) {
        const fs_polynomial *p = &piece->of[FS_MOVE(d)];
        double b[FS_MAX_TERMS];
        fs_polynomial_bernstein(p, 0, 1, p->terms, b);
        most[d] = fs_max_magnitude(b, p->terms);
    }
    return fs_norm(most);
}

fs_movement fs_largest_movement(const fs_field *field, int first, double floor, double tie)
{
    fs_movement largest = {0};
    for (const fs_piece *piece = field->pieces; piece < field->pieces + field->count; piece++) {
        double bound = bound_on(piece, first);
        if (bound <= fmax(floor, largest.size))
            continue;
        fs_polynomial square = {0};
        for (int d = first; d < 3; d++)
            add_square(&square, &piece->of[FS_MOVE(d)], bound);
        fs_extremes e = FS_NO_EXTREMES;
        fs_extremes_add_polynomial(&e, &square, 0, 1, SQUARE_TIE);
        double vector[3] = {0};
        for (int d = first; d < 3; d++)
            vector[d] = fs_polynomial_at(&piece->of[FS_MOVE(d)], e.max_at);
        double size = fs_norm(vector);
        if (!(size <= fmax(floor, largest.size + tie)))
            largest = (fs_movement){size, fs_piece_position(piece, e.max_at)};
    }
    return largest;
}
