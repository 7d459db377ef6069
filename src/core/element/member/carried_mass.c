#include "element/member/carried_mass.h"

double fs_carried_per_length(fs_carried_masses masses, double x)
{
    double sum = 0;
    for (int i = 0; i < masses.count; i++) {
        const fs_carried_mass *mass = &masses.items[i];
        if (mass->from <= x && x < mass->to)
            sum += mass->m + (mass->m2 - mass->m) * (x - mass->from) / (mass->to - mass->from);
    }
    return sum;
}

double fs_carried_next_edge(fs_carried_masses masses, double x, double limit)
{
    for (int i = 0; i < masses.count; i++) {
        double edge = masses.items[i].from > x ? masses.items[i].from : masses.items[i].to;
        if (edge > x && edge < limit)
            limit = edge;
    }
    return limit;
}

double fs_carried_spread(fs_carried_masses masses)
{
    double sum = 0;
    for (int i = 0; i < masses.count; i++) {
        const fs_carried_mass *mass = &masses.items[i];
        sum += (mass->m + mass->m2) / 2 * (mass->to - mass->from);
    }
    return sum;
}
