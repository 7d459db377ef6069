/* A point at x of a span from a to b is carried by its chord through
 *
 *     u = ua + (ub - ua) s,   with s its share of the way from a to b
 *
 * and by the tangent at a cantilever's root a through u = ua + φa × (x - xa). */
#include "solve/recover/deflections.h"

#include <string.h>

static void carried(const fs_model *model, const fs_span *span, int node, const fs_response *response,
                    double u[3])
{
    const double *ua = response->displacement[span->node[0]], *ub = response->displacement[span->node[1]];
    double arm[3], chord[3], turned[3];
    for (int i = 0; i < 3; i++) {
        arm[i] = model->nodes[node].x[i] - model->nodes[span->node[0]].x[i];
        chord[i] = model->nodes[span->node[1]].x[i] - model->nodes[span->node[0]].x[i];
    }
    double s = fs_dot(arm, chord) / fs_dot(chord, chord);
    fs_cross(ua + FS_PHI_X, arm, turned);
    for (int i = 0; i < 3; i++)
        u[i] = span->is_cantilever ? ua[i] + turned[i] : ua[i] * (1 - s) + ub[i] * s;
}

void fs_chord_motion(const fs_model *model, const fs_span *span, int member, const fs_response *response,
                     double r[12])
{
    const fs_member *typed = &model->members[member];
    memset(r, 0, sizeof(double[12]));
    for (int end = 0; end < 2; end++) {
        double u[3];
        carried(model, span, typed->node[end], response, u);
        for (int d = FS_V; d <= FS_W; d++)
            r[FS_DIRECTIONS * end + d] = fs_dot(typed->axes.R[d], u);
    }
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        r[b.phi] = r[FS_AT_END(b.phi)] = b.sign * (r[FS_AT_END(b.w)] - r[b.w]) / typed->beam.length;
    }
}

void fs_measure_from_chord(const fs_forces *forces, const fs_span *span, int member, fs_field *field)
{
    double r[12];
    fs_chord_motion(forces->solution->model, span, member, forces->response, r);
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        fs_field_add_line(field, b.w, -r[b.w], -b.sign * r[b.phi]);
    }
}

bool fs_deflection_is_known(const fs_member *member, const fs_field *field)
{
    return member->only != FS_TENSION_ONLY && !FS_HAS(field->unknown, FS_MOVE(FS_V)) &&
           !FS_HAS(field->unknown, FS_MOVE(FS_W));
}

void fs_column_drift(const fs_storey_column *column, const fs_response *response, double drift[FS_DIRECTIONS])
{
    for (int d = 0; d < FS_DIRECTIONS; d++)
        drift[d] = response->displacement[column->head][d] - response->displacement[column->foot][d];
}
