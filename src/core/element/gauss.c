/* The n points are the roots of the Legendre polynomial of degree n, moved from [-1, 1] to [0, 1]. The rule
 * is exact for polynomials up to degree 2n - 1. */
#include "element/gauss.h"

#include <assert.h>

static const double t2[] = {0.21132486540518713, 0.7886751345948129};
static const double w2[] = {0.5, 0.5};
static const double t3[] = {0.11270166537925831, 0.5, 0.8872983346207417};
static const double w3[] = {0.2777777777777778, 0.4444444444444444, 0.2777777777777778};
static const double t6[] = {0.03376524289842399, 0.16939530676686773, 0.38069040695840156,
                            0.6193095930415985,  0.8306046932331322,  0.966234757101576};
static const double w6[] = {0.08566224618958518, 0.1803807865240693, 0.23395696728634552,
                            0.23395696728634552, 0.1803807865240693, 0.08566224618958518};
static const double t10[] = {0.01304673574141414, 0.06746831665550775, 0.1602952158504878, 0.2833023029353764,
                             0.4255628305091844,  0.5744371694908156,  0.7166976970646236, 0.8397047841495122,
                             0.9325316833444922,  0.9869532642585859};
static const double w10[] = {
    0.03333567215434407, 0.0747256745752903,  0.10954318125799102, 0.13463335965499817, 0.14776211235737644,
    0.14776211235737644, 0.13463335965499817, 0.10954318125799102, 0.0747256745752903,  0.03333567215434407};

fs_gauss_rule fs_gauss_exactly(int points)
{
    switch (points) {
    case 2:
        return (fs_gauss_rule){2, t2, w2};
    case 3:
        return (fs_gauss_rule){3, t3, w3};
    case 6:
        return (fs_gauss_rule){6, t6, w6};
    default:
        assert(points == 10);
        return (fs_gauss_rule){10, t10, w10};
    }
}

fs_gauss_rule fs_gauss(int points)
{
    if (points <= 3)
        return fs_gauss_exactly(3);
    return fs_gauss_exactly(points <= 6 ? 6 : 10);
}
