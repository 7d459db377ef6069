#include "steps/work/load_forms.h"

enum { ZA, MA, ZB, MB, END_FORCES };
enum { BOTH_HINGED = 3, POWERS = 4 };

/* Table 8.1, by load and by the types V-V, K-V, V-K and K-K. Its column for any load at all is written in
 * Qk = ∫ q xᵏ dx. */
/* clang-format off */
static const char *const TABLE[][4][END_FORCES] = {
    [FS_AS_POINT] = {
        {"-q*b^2*(3*l-2*b)/l^3", "q*a*b^2/l^2", "-q*a^2*(3*l-2*a)/l^3", "-q*a^2*b/l^2"},
        {"-q*b^2*(3*l-b)/(2*l^3)", "0", "-q*a*(3*l^2-a^2)/(2*l^3)", "-q*a*b*(l+a)/(2*l^2)"},
        {"-q*b*(3*l^2-b^2)/(2*l^3)", "q*a*b*(l+b)/(2*l^2)", "-q*a^2*(3*l-a)/(2*l^3)", "0"},
        {"-q*b/l", "0", "-q*a/l", "0"}},
    [FS_AS_COUPLE] = {
        {"-6*M*a*b/l^3", "M*b*(2*l-3*b)/l^2", "6*M*a*b/l^3", "M*a*(2*l-3*a)/l^2"},
        {"-3*M*(l^2-a^2)/(2*l^3)", "0", "3*M*(l^2-a^2)/(2*l^3)", "M*(l^2-3*a^2)/(2*l^2)"},
        {"-3*M*(l^2-b^2)/(2*l^3)", "M*(l^2-3*b^2)/(2*l^2)", "3*M*(l^2-b^2)/(2*l^3)", "0"},
        {"-M/l", "0", "M/l", "0"}},
    [FS_AS_UNIFORM] = {
        {"-q*l/2", "q*l^2/12", "-q*l/2", "-q*l^2/12"},
        {"-3*q*l/8", "0", "-5*q*l/8", "-q*l^2/8"},
        {"-5*q*l/8", "q*l^2/8", "-3*q*l/8", "0"},
        {"-q*l/2", "0", "-q*l/2", "0"}},
    [FS_AS_TRAPEZOID] = {
        {"-(7*q+3*q2)*l/20", "(3*q+2*q2)*l^2/60", "-(3*q+7*q2)*l/20", "-(2*q+3*q2)*l^2/60"},
        {"-(11*q+4*q2)*l/40", "0", "-(9*q+16*q2)*l/40", "-(7*q+8*q2)*l^2/120"},
        {"-(16*q+9*q2)*l/40", "(8*q+7*q2)*l^2/120", "-(4*q+11*q2)*l/40", "0"},
        {"-(2*q+q2)*l/6", "0", "-(q+2*q2)*l/6", "0"}},
    [FS_AS_STRETCH] = {
        {"-Q0+3*Q2/l^2-2*Q3/l^3", "Q1-2*Q2/l+Q3/l^2", "-3*Q2/l^2+2*Q3/l^3", "-Q2/l+Q3/l^2"},
        {"-Q0+3*Q1/(2*l)-Q3/(2*l^3)", "0", "-3*Q1/(2*l)+Q3/(2*l^3)", "-Q1/2+Q3/(2*l^2)"},
        {"-Q0+3*Q2/(2*l^2)-Q3/(2*l^3)", "Q1-3*Q2/(2*l)+Q3/(2*l^2)", "-3*Q2/(2*l^2)+Q3/(2*l^3)", "0"},
        {"-Q0+Q1/l", "0", "-Q1/l", "0"}},
    [FS_AS_HEAT] = {
        {"0", "E*I*alpha*q/h", "0", "-E*I*alpha*q/h"},
        {"3*E*I*alpha*q/(2*h*l)", "0", "-3*E*I*alpha*q/(2*h*l)", "-3*E*I*alpha*q/(2*h)"},
        {"-3*E*I*alpha*q/(2*h*l)", "3*E*I*alpha*q/(2*h)", "3*E*I*alpha*q/(2*h*l)", "0"},
        {"0", "0", "0", "0"}},
};

static const char *const INTEGRALS[][POWERS] = { /* Q0 to Q3 */
    [FS_AS_POINT] = {"q", "q*a", "q*a^2", "q*a^3"},
    [FS_AS_UNIFORM] = {"q*l", "q*l^2/2", "q*l^3/3", "q*l^4/4"},
    [FS_AS_TRAPEZOID] = {"(q+q2)*l/2", "(q+2*q2)*l^2/6", "(q+3*q2)*l^3/12", "(q+4*q2)*l^4/20"},
    [FS_AS_STRETCH] = {"(q+q2)*(e-a)/2", "(q*(2*a+e)+q2*(a+2*e))*(e-a)/6",
                       "(q*(3*a^2+2*a*e+e^2)+q2*(a^2+2*a*e+3*e^2))*(e-a)/12",
                       "(q*(4*a^3+3*a^2*e+2*a*e^2+e^3)+q2*(a^3+2*a^2*e+3*a*e^2+4*e^3))*(e-a)/20"},
    [FS_AS_HEAT] = {"0", "0", "0", "0"},
};

/* The end moments from the simple beam's end rotations pa and pb, by type. */
static const char *const FROM_ROTATIONS[4][2] = {
    {"(pa*ba-pb*beta)/(ab*ba-beta^2)", "(pa*beta-pb*ab)/(ab*ba-beta^2)"},
    {"0", "-pb/ba"},
    {"pa/ab", "0"},
    {"0", "0"},
};
/* clang-format on */

/* One component of one load, with the signs of the x-z plane. */
typedef struct {
    fs_expr_graph *graph;
    const fs_member_symbols *member;
    const fs_load_symbols *load;
    int direction, plane;
    fs_expr M, Q[POWERS];
} component;

static fs_expr evaluate(const component *c, const char *formula)
{
    const fs_member_symbols *m = c->member;
    const fs_load_symbols *load = c->load;
    return FS_FORMULA(c->graph, formula, {"q", load->q[c->direction]}, {"q2", load->q2[c->direction]},
                      {"M", c->M}, {"a", load->a}, {"b", load->b}, {"e", load->e}, {"l", m->l},
                      {"Q0", c->Q[0]}, {"Q1", c->Q[1]}, {"Q2", c->Q[2]}, {"Q3", c->Q[3]}, {"E", m->E},
                      {"A", m->A}, {"I", m->I[c->plane]}, {"G", m->G}, {"As", m->As[c->plane]},
                      {"alpha", load->alpha}, {"h", load->h[c->direction % 3]});
}

static component component_of(fs_working *w, const fs_worked_part *p, const fs_load_symbols *load,
                              int direction)
{
    component c = {&w->graph, &p->member, load, direction,
                   .plane = direction == FS_V ? FS_ABOUT_Z : FS_ABOUT_Y};
    for (int k = 0; k < POWERS; k++)
        c.Q[k] = evaluate(&c, INTEGRALS[load->shape][k]);
    return c;
}

/* Between the x-z plane's sense of rotation and that about the plane's own axis. */
static fs_expr turned(fs_expr_graph *g, int plane, fs_expr moment)
{
    return fs_bending_about(plane).sign < 0 ? moment : fs_negated(g, moment);
}

/* A moment is a pair of close forces, so it takes k times its own Q(k−1) from Qk. */
static component bending_component(fs_working *w, const fs_worked_part *p, const fs_load_symbols *load,
                                   int plane)
{
    fs_expr_graph *g = &w->graph;
    fs_bending b = fs_bending_about(plane);
    component c = component_of(w, p, load, b.w), moment = component_of(w, p, load, b.phi);
    c.M = turned(g, plane, moment.Q[0]);
    for (int k = 1; k < POWERS; k++)
        c.Q[k] = fs_minus(g, c.Q[k], fs_times(g, fs_constant(g, k), turned(g, plane, moment.Q[k - 1])));
    return c;
}

static const char *side_label(fs_working *w, const component *c, const char *label)
{
    return w->model->space == FS_SPACE ? fs_expr_text(&w->graph, "%s, %c*", label, "xyz"[c->direction])
                                       : label;
}

static void list_integrals(fs_working *w, fs_load_symbols *load, component *c)
{
    static const char *const labels[POWERS] = {"∫ q dx", "∫ q x dx", "∫ q x² dx", "∫ q x³ dx"};
    for (int k = 0; k < POWERS; k++)
        if (c->Q[k] != FS_ZERO)
            c->Q[k] = fs_list_add(w, &load->list, side_label(w, c, labels[k]), NULL, c->Q[k]);
}

static void by_table(fs_working *w, fs_load_symbols *load, component *c, int type, fs_expr out[END_FORCES])
{
    fs_load_shape shape = load->shape;
    if (shape != FS_AS_POINT && c->M != FS_ZERO)
        shape = FS_AS_STRETCH;
    if (shape == FS_AS_STRETCH)
        list_integrals(w, load, c);
    for (int i = 0; i < END_FORCES; i++) {
        out[i] = evaluate(c, TABLE[shape][type][i]);
        if (shape == FS_AS_POINT)
            out[i] = fs_plus(c->graph, out[i], evaluate(c, TABLE[FS_AS_COUPLE][type][i]));
    }
}

static void by_flexibility(fs_working *w, fs_load_symbols *load, component *c, int type,
                           fs_expr out[END_FORCES])
{
    fs_expr_graph *g = c->graph;
    const fs_member_symbols *m = c->member;
    bool heat = load->shape == FS_AS_HEAT;
    list_integrals(w, load, c);
    fs_expr shear = m->As[c->plane] == FS_ZERO ? FS_ZERO : evaluate(c, "M/(G*As*l)");
    fs_expr pa = fs_minus(g, evaluate(c, heat ? "alpha*q*l/(2*h)" : "(2*l^2*Q1-3*l*Q2+Q3)/(6*E*I*l)"), shear);
    fs_expr pb = fs_plus(g, evaluate(c, heat ? "alpha*q*l/(2*h)" : "(l^2*Q1-Q3)/(6*E*I*l)"), shear);
    pa = fs_list_add(w, &load->list, side_label(w, c, "φ ab"), NULL, pa);
    pb = fs_list_add(w, &load->list, side_label(w, c, "φ ba"), NULL, pb);
    const fs_symbol *symbols = FS_SYMBOLS({"pa", pa}, {"pb", pb}, {"ab", m->alpha_ab[c->plane]},
                                          {"ba", m->alpha_ba[c->plane]}, {"beta", m->beta[c->plane]});
    out[MA] = fs_list_add(w, &load->list, side_label(w, c, "M̄ ab"), NULL,
                          fs_formula(g, FROM_ROTATIONS[type][0], symbols));
    out[MB] = fs_list_add(w, &load->list, side_label(w, c, "M̄ ba"), NULL,
                          fs_formula(g, FROM_ROTATIONS[type][1], symbols));
    fs_expr couple = FS_FORMULA(g, "(Ma+Mb)/l", {"Ma", out[MA]}, {"Mb", out[MB]}, {"l", m->l});
    out[ZA] = fs_minus(g, evaluate(c, TABLE[FS_AS_STRETCH][BOTH_HINGED][ZA]), couple);
    out[ZB] = fs_plus(g, evaluate(c, TABLE[FS_AS_STRETCH][BOTH_HINGED][ZB]), couple);
}

static void bending_primary(fs_working *w, const fs_worked_part *p, fs_load_symbols *load, int plane,
                            fs_expr R[12])
{
    fs_bending b = fs_bending_about(plane);
    if (load->q[b.w] == FS_ZERO && load->q2[b.w] == FS_ZERO && load->q[b.phi] == FS_ZERO)
        return;
    int type = fs_hinge_type(&fs_member_of(w, p)->beam, plane);
    component c = bending_component(w, p, load, plane);
    fs_expr out[END_FORCES];
    if (p->member.form == FS_BY_TABLE || type == BOTH_HINGED)
        by_table(w, load, &c, type, out);
    else
        by_flexibility(w, load, &c, type, out);
    R[b.w] = out[ZA];
    R[b.w + 6] = out[ZB];
    R[b.phi] = turned(&w->graph, plane, out[MA]);
    R[b.phi + 6] = turned(&w->graph, plane, out[MB]);
}

/* Two held ends share a force along the member, or a torque, as those of a simple beam share one across it.
 */
static void lengthwise_primary(fs_working *w, const fs_worked_part *p, const fs_load_symbols *load, int d,
                               fs_expr R[12])
{
    const fs_beam *beam = &fs_member_of(w, p)->beam;
    component c = component_of(w, p, load, d);
    bool twists_freely = d == FS_PHI_X && !(w->solution->flexibility[p->part.index].twist > 0);
    if (FS_HAS(beam->released[0], d)) {
        R[d + 6] = fs_negated(&w->graph, c.Q[0]);
    } else if (FS_HAS(beam->released[1], d) || twists_freely) {
        R[d] = fs_negated(&w->graph, c.Q[0]);
    } else if (load->shape == FS_AS_HEAT) {
        R[d] = beam->keeps_length ? FS_ZERO : evaluate(&c, "E*A*alpha*q");
        R[d + 6] = fs_negated(&w->graph, R[d]);
    } else {
        R[d] = evaluate(&c, TABLE[load->shape][BOTH_HINGED][ZA]);
        R[d + 6] = evaluate(&c, TABLE[load->shape][BOTH_HINGED][ZB]);
    }
}

void fs_closed_primary(fs_working *w, const fs_worked_part *p, fs_load_symbols *load, fs_expr R[12])
{
    for (int i = 0; i < 12; i++)
        R[i] = FS_ZERO;
    lengthwise_primary(w, p, load, FS_U, R);
    lengthwise_primary(w, p, load, FS_PHI_X, R);
    for (int plane = 0; plane < 2; plane++)
        bending_primary(w, p, load, plane, R);
}

void fs_closed_resultant(fs_working *w, const fs_worked_part *p, const fs_load_symbols *load,
                         fs_expr resultant[FS_DIRECTIONS])
{
    resultant[FS_U] = component_of(w, p, load, FS_U).Q[0];
    resultant[FS_PHI_X] = component_of(w, p, load, FS_PHI_X).Q[0];
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        component c = bending_component(w, p, load, plane);
        resultant[b.w] = c.Q[0];
        resultant[b.phi] = turned(&w->graph, plane, fs_negated(&w->graph, c.Q[1]));
    }
}
