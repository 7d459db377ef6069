#include "element/polynomial.h"

#include <math.h>

double fs_polynomial_at(const fs_polynomial *p, double t)
{
    double value = 0;
    for (int i = p->terms - 1; i >= 0; i--)
        value = value * t + p->c[i];
    return value;
}

void fs_polynomial_add_term(fs_polynomial *p, int power, double factor)
{
    if (factor == 0)
        return;
    while (p->terms <= power)
        p->c[p->terms++] = 0;
    p->c[power] += factor;
}

void fs_polynomial_add(fs_polynomial *p, double factor, const fs_polynomial *a)
{
    for (int i = 0; i < a->terms; i++)
        fs_polynomial_add_term(p, i, factor * a->c[i]);
}

void fs_polynomial_add_product(fs_polynomial *p, double factor, const fs_polynomial *a,
                               const fs_polynomial *b)
{
    for (int i = 0; i < a->terms; i++)
        for (int j = 0; j < b->terms; j++)
            fs_polynomial_add_term(p, i + j, factor * a->c[i] * b->c[j]);
}

void fs_polynomial_integrate(fs_polynomial *p, double factor, double start)
{
    for (int i = p->terms; i > 0; i--)
        p->c[i] = factor * p->c[i - 1] / i;
    p->c[0] = start;
    if (p->terms > 0 || start != 0)
        p->terms++;
}

void fs_polynomial_derivative(const fs_polynomial *p, fs_polynomial *out)
{
    out->terms = 0;
    for (int i = 1; i < p->terms; i++)
        out->c[out->terms++] = i * p->c[i];
}

void fs_polynomial_through(const double *t, const double *values, int count, fs_polynomial *out)
{
    /* Newton's divided differences, then multiplied out from the innermost bracket. */
    double *c = out->c;
    out->terms = count;
    for (int i = 0; i < count; i++)
        c[i] = values[i];
    for (int order = 1; order < count; order++)
        for (int i = count - 1; i >= order; i--)
            c[i] = (c[i] - c[i - 1]) / (t[i] - t[i - order]);
    for (int k = count - 2; k >= 0; k--)
        for (int i = k; i < count - 1; i++)
            c[i] -= t[k] * c[i + 1];
    while (out->terms > 0 && c[out->terms - 1] == 0)
        out->terms--;
}

/* Newton's method, kept inside a stretch over which p is monotonic and changes sign. */
static double root_between(const fs_polynomial *p, const fs_polynomial *slope, double low, double high)
{
    int rising = fs_polynomial_at(p, low) < 0;
    double t = (low + high) / 2;
    for (int step = 0; step < 100; step++) {
        double value = fs_polynomial_at(p, t);
        if (value == 0)
            break;
        if ((value < 0) == rising)
            low = t;
        else
            high = t;
        double next = t - value / fs_polynomial_at(slope, t);
        if (fabs(next - t) < 1e-15 || high - low < 1e-15)
            return fmin(fmax(next, low), high);
        t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
}

int fs_polynomial_roots(const fs_polynomial *p, double roots[FS_MAX_TERMS])
{
    if (p->terms < 2)
        return 0;
    fs_polynomial slope;
    fs_polynomial_derivative(p, &slope);
    double turns[FS_MAX_TERMS];
    int turn_count = fs_polynomial_roots(&slope, turns), count = 0;
    double low = 0, at_low = p->c[0];
    for (int i = 0; i <= turn_count; i++) {
        double high = i < turn_count ? turns[i] : 1, at_high = fs_polynomial_at(p, high);
        if ((at_low < 0 && at_high > 0) || (at_low > 0 && at_high < 0))
            roots[count++] = root_between(p, &slope, low, high);
        else if (at_high == 0 && high < 1)
            roots[count++] = high;
        low = high;
        at_low = at_high;
    }
    return count;
}

fs_gauss_rule fs_gauss(int points)
{
    static const double t3[] = {0.11270166537925831, 0.5, 0.8872983346207417};
    static const double w3[] = {0.2777777777777778, 0.4444444444444444, 0.2777777777777778};
    static const double t6[] = {0.03376524289842399, 0.16939530676686773, 0.38069040695840156,
                                0.6193095930415985,  0.8306046932331322,  0.966234757101576};
    static const double w6[] = {0.08566224618958518, 0.1803807865240693, 0.23395696728634552,
                                0.23395696728634552, 0.1803807865240693, 0.08566224618958518};
    static const double t10[] = {
        0.01304673574141414, 0.06746831665550775, 0.1602952158504878, 0.2833023029353764, 0.4255628305091844,
        0.5744371694908156,  0.7166976970646236,  0.8397047841495122, 0.9325316833444922, 0.9869532642585859};
    static const double w10[] = {0.03333567215434407, 0.0747256745752903,  0.10954318125799102,
                                 0.13463335965499817, 0.14776211235737644, 0.14776211235737644,
                                 0.13463335965499817, 0.10954318125799102, 0.0747256745752903,
                                 0.03333567215434407};
    if (points <= 3)
        return (fs_gauss_rule){3, t3, w3};
    return points <= 6 ? (fs_gauss_rule){6, t6, w6} : (fs_gauss_rule){10, t10, w10};
}
