/* A member's k*, T and k. */
#include "steps/work/tools.h"

/* The six different entries for bending in the x-z plane, where a and b are the rotations of the ends. */
enum { WW, WA, WB, AA, AB, BB, BENDING_ENTRIES };

/* clang-format off */
static const char *const PRISMATIC[4][BENDING_ENTRIES] = { /* Table 8.3 */
    /* V-V */ {"12*E*I/l^3", "-6*E*I/l^2", "-6*E*I/l^2", "4*E*I/l", "2*E*I/l", "4*E*I/l"},
    /* K-V */ {"3*E*I/l^3",  "0",          "-3*E*I/l^2", "0",       "0",       "3*E*I/l"},
    /* V-K */ {"3*E*I/l^3",  "-3*E*I/l^2", "0",          "3*E*I/l", "0",       "0"},
    /* K-K */ {"0",          "0",          "0",          "0",       "0",       "0"},
};

static const char *const GENERAL[4][BENDING_ENTRIES] = { /* D = α_ab α_ba − β² */
    /* V-V */ {"(ab+ba+2*beta)/(D*l^2)", "-(ba+beta)/(D*l)", "-(ab+beta)/(D*l)", "ba/D", "beta/D", "ab/D"},
    /* K-V */ {"1/(ba*l^2)",             "0",                "-1/(ba*l)",        "0",    "0",      "1/ba"},
    /* V-K */ {"1/(ab*l^2)",             "-1/(ab*l)",        "0",                "1/ab", "0",      "0"},
    /* K-K */ {"0",                      "0",                "0",                "0",    "0",      "0"},
};
/* clang-format on */

static void add_bending(fs_expr_graph *g, const fs_member_symbols *m, const fs_beam *beam, int plane,
                        fs_expr k[12][12])
{
    fs_expr D = FS_FORMULA(g, "ab*ba-beta^2", {"ab", m->alpha_ab[plane]}, {"ba", m->alpha_ba[plane]},
                           {"beta", m->beta[plane]});
    const fs_symbol *symbols =
        FS_SYMBOLS({"E", m->E}, {"I", m->I[plane]}, {"l", m->clear}, {"D", D}, {"ab", m->alpha_ab[plane]},
                   {"ba", m->alpha_ba[plane]}, {"beta", m->beta[plane]});
    const char *const *formulas = (m->form == FS_BY_TABLE ? PRISMATIC : GENERAL)[fs_hinge_type(beam, plane)];
    static const int entry[4][4] = {{WW, WA, WW, WB}, {WA, AA, WA, AB}, {WW, WA, WW, WB}, {WB, AB, WB, BB}};
    fs_bending b = fs_bending_about(plane);
    int at[4] = {b.w, b.phi, b.w + 6, b.phi + 6};
    double sign[4] = {1, -b.sign, -1, -b.sign};
    for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
            fs_expr value = fs_formula(g, formulas[entry[i][j]], symbols);
            k[at[i]][at[j]] = sign[i] * sign[j] < 0 ? fs_negated(g, value) : value;
        }
    }
}

static void add_lengthwise(fs_expr_graph *g, const fs_member_symbols *m, const fs_beam *beam, int d,
                           fs_expr k[12][12])
{
    if (!fs_beam_needs(beam, d) || FS_HAS(beam->released[0] | beam->released[1], d))
        return;
    const char *formula = m->form != FS_BY_TABLE ? "1/delta" : d == FS_U ? "E*A/l" : "G*J/l";
    k[d][d] = k[d + 6][d + 6] = FS_FORMULA(g, formula, {"E", m->E}, {"A", m->A}, {"G", m->G}, {"J", m->J},
                                           {"l", m->clear}, {"delta", d == FS_U ? m->delta1 : m->twist});
    k[d][d + 6] = k[d + 6][d] = fs_negated(g, k[d][d]);
}

static fs_array pick(fs_expr_graph *g, const fs_step_part *part, fs_expr full[12][12])
{
    fs_array array = fs_new_array(g, part->size, part->size);
    for (int i = 0; i < part->size; i++)
        for (int j = 0; j < part->size; j++)
            FS_AT(array, i, j) = full[fs_beam_entry(part, i)][fs_beam_entry(part, j)];
    return array;
}

static fs_array local_stiffness(fs_working *w, const fs_worked_part *p)
{
    if (p->member.form == FS_BY_VALUES)
        return fs_constants(w, fs_solver_values(w, fs_about(FS_STEP_LOCAL_STIFFNESS, p->part.number, -1)));
    const fs_beam *beam = &fs_member_of(w, p)->beam;
    fs_expr k[12][12] = {{FS_ZERO}};
    if (!beam->keeps_length)
        add_lengthwise(&w->graph, &p->member, beam, FS_U, k);
    add_lengthwise(&w->graph, &p->member, beam, FS_PHI_X, k);
    for (int plane = 0; plane < 2; plane++)
        if (fs_beam_needs(beam, fs_bending_about(plane).phi))
            add_bending(&w->graph, &p->member, beam, plane, k);
    if (fs_beam_has_rigid_zones(beam))
        fs_stiffness_across_zones(&w->graph, &p->member, k);
    return pick(&w->graph, &p->part, k);
}

/* An eccentric axis moves by u + φ × e, and has the moment M + F × e. */
static fs_array transformation(fs_working *w, const fs_worked_part *p, bool of_forces)
{
    const fs_member_symbols *m = &p->member;
    fs_expr T[12][12];
    for (int i = 0; i < 12; i++)
        for (int j = 0; j < 12; j++)
            T[i][j] = i / 3 == j / 3 ? m->R[i % 3][j % 3] : FS_ZERO;
    for (int i = 0; i < 3; i++) {
        int next = (i + 1) % 3, last = (i + 2) % 3;
        for (int j = 0; j < 3; j++) {
            int row = of_forces ? FS_PHI_X + i : i, column = of_forces ? j : FS_PHI_X + j;
            T[row][column] = T[FS_AT_END(row)][FS_AT_END(column)] =
                FS_FORMULA(&w->graph, "a*eb-b*ea", {"a", m->R[next][j]}, {"b", m->R[last][j]},
                           {"ea", m->e[next]}, {"eb", m->e[last]});
        }
    }
    return pick(&w->graph, &p->part, T);
}

fs_array fs_force_transformation(fs_working *w, const fs_worked_part *p)
{
    return fs_is_eccentric(fs_member_of(w, p)) ? transformation(w, p, true) : p->T->cells;
}

void fs_work_member_stiffness(fs_working *w, fs_worked_part *p)
{
    const fs_line *local = fs_part_lines(w, p, FS_LOCAL_MOVES), *global = fs_part_lines(w, p, FS_MOVES);
    const fs_beam *beam = &fs_member_of(w, p)->beam;
    const char *title = fs_expr_text(
        &w->graph, "Local stiffness%s%s", beam->keeps_length ? ", without EA as the length is kept" : "",
        fs_beam_has_rigid_zones(beam) ? ", carried from the faces to the nodes" : "");
    p->k_local = fs_show_matrix(w, fs_about(FS_STEP_LOCAL_STIFFNESS, p->part.number, -1),
                                local_stiffness(w, p), local, local, "k*", title);
    p->T = fs_show_matrix(w, fs_about(FS_STEP_TRANSFORMATION, p->part.number, -1),
                          transformation(w, p, false), local, global, "T", "Transformation, r* = T r");
    p->k = fs_show_matrix(w, fs_about(FS_STEP_GLOBAL_STIFFNESS, p->part.number, -1),
                          fs_congruent(&w->graph, p->T->cells, p->k_local->cells), global, global, "k",
                          "Global stiffness, k = Tᵀ k* T");
}
