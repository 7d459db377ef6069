/* Along a straight path the energy is a chain of parabolas, joined without a kink where a member switches:
 * Π' = slope + curvature × t on each. The search is exact, and stops in the first hollow, as the structure
 * would. */
#include "solve/analysis/line_search.h"

#include "base/numeric.h"

#include <assert.h>
#include <stdlib.h>

static int by_position(const void *left, const void *right)
{
    const fs_switch_point *a = left, *b = right;
    return (a->at > b->at) - (a->at < b->at);
}

double fs_first_minimum(fs_energy_path path)
{
    assert(!(path.slope > 0));
    qsort(path.switches, (size_t)path.switch_count, sizeof *path.switches, by_position);
    double t = 0, slope = path.slope, sum = path.curvature;
    for (int i = 0;; i++) {
        bool last = i == path.switch_count;
        double next = last ? INFINITY : path.switches[i].at;
        double curvature = fs_without_noise(sum, path.flat);
        if (curvature > 0 && next > t && t - slope / curvature <= next)
            return t - slope / curvature;
        if (last)
            return INFINITY;
        slope += curvature * (next - t);
        t = next;
        sum += path.switches[i].curvature;
    }
}
