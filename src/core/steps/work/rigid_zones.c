/* A member with rigid zones is the textbook's member between their faces, on two rigid arms. */
#include "steps/work/load_forms.h"

void fs_stiffness_across_zones(fs_expr_graph *g, const fs_member_symbols *m, fs_expr k[12][12])
{
    fs_array faces = fs_new_array(g, 12, 12); /* their displacements from those of the nodes */
    for (int i = 0; i < 12; i++)
        FS_AT(faces, i, i) = FS_ONE;
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        FS_AT(faces, b.w, b.phi) = fs_times(g, fs_constant(g, b.sign), m->rigid[0]);
        FS_AT(faces, FS_AT_END(b.w), FS_AT_END(b.phi)) = fs_times(g, fs_constant(g, -b.sign), m->rigid[1]);
    }
    fs_array between = fs_new_array(g, 12, 12);
    for (int i = 0; i < 12 * 12; i++)
        between.at[i] = k[i / 12][i % 12];
    fs_array whole = fs_congruent(g, faces, between);
    for (int i = 0; i < 12 * 12; i++)
        k[i / 12][i % 12] = whole.at[i];
}

/* The nodes hold a uniform load on the zones. */
static void hold_zone_loads(fs_expr_graph *g, const fs_member_symbols *m, const fs_expr q[FS_DIRECTIONS],
                            fs_expr R[12])
{
    for (int end = 0; end < 2; end++) {
        fs_expr *at = R + FS_DIRECTIONS * end;
        for (int d = 0; d < FS_DIRECTIONS; d++)
            at[d] = fs_minus(g, at[d], fs_times(g, q[d], m->rigid[end]));
        for (int plane = 0; plane < 2; plane++) {
            fs_bending b = fs_bending_about(plane);
            at[b.phi] = FS_FORMULA(g, (b.sign > 0) == (end == 0) ? "M-q*a^2/2" : "M+q*a^2/2",
                                   {"M", at[b.phi]}, {"q", q[b.w]}, {"a", m->rigid[end]});
        }
    }
}

static void measure_from_faces(fs_working *w, const fs_member_symbols *m, fs_load_symbols *load)
{
    fs_expr_graph *g = &w->graph;
    load->a = fs_list_add(w, &load->list, "from face", NULL, fs_minus(g, load->a, m->rigid[0]));
    fs_require(w, load->a);
    if (load->shape == FS_AS_POINT) {
        load->b = fs_list_add(w, &load->list, "to face", NULL, fs_minus(g, load->b, m->rigid[1]));
        fs_require(w, load->b);
    } else {
        load->e = fs_list_add(w, &load->list, "end from face", NULL, fs_minus(g, load->e, m->rigid[0]));
        fs_require(w, fs_minus(g, m->clear, load->e));
    }
}

void fs_primary_across_zones(fs_working *w, const fs_worked_part *p, fs_load_symbols *load, fs_expr R[12])
{
    fs_expr_graph *g = &w->graph;
    const fs_member_symbols *m = &p->member;
    if (load->shape == FS_AS_POINT || load->shape == FS_AS_STRETCH)
        measure_from_faces(w, m, load);
    fs_worked_part between = *p;
    between.member.l = m->clear;
    fs_closed_primary(w, &between, load, R);
    for (int end = 0; end < 2; end++) {
        fs_expr *at = R + FS_DIRECTIONS * end;
        for (int plane = 0; plane < 2; plane++) {
            fs_bending b = fs_bending_about(plane);
            at[b.phi] = FS_FORMULA(g, (b.sign > 0) == (end == 0) ? "M+Z*a" : "M-Z*a", {"M", at[b.phi]},
                                   {"Z", at[b.w]}, {"a", m->rigid[end]});
        }
    }
    if (load->shape == FS_AS_UNIFORM)
        hold_zone_loads(g, m, load->q, R);
}
