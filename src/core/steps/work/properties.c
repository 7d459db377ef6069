/* A member's material and section, and from them its flexibilities. */
#include "steps/work/tools.h"

/* With width b and depth h; "deep" bends in the direction of the depth. */
enum { AREA, I_DEEP, I_WIDE, TORSION, SHAPE_PROPERTIES };

/* clang-format off */
static const char *const SHAPE_FORMULAS[][SHAPE_PROPERTIES] = {
    [FS_RECTANGLE] = {"b*h", "b*h^3/12", "h*b^3/12",
                      /* Saint-Venant's series, in which tanh is 1 to ten digits after the second term */
                      "p*q^3/3*(1-192/PI()^5*q/p*(TANH(PI()*p/q/2)+TANH(3*PI()*p/q/2)/243+0.000408536458))"},
    [FS_CIRCLE] =    {"PI()*h^2/4", "PI()*h^4/64", "PI()*h^4/64", "PI()*h^4/32"},
    [FS_TUBE] =      {"PI()*tw*(h-tw)", "PI()*(h^4-(h-2*tw)^4)/64", "PI()*(h^4-(h-2*tw)^4)/64",
                      "PI()*(h^4-(h-2*tw)^4)/32"},
    [FS_BOX] =       {"b*h-(b-2*tw)*(h-2*tf)", "(b*h^3-(b-2*tw)*(h-2*tf)^3)/12", "(h*b^3-(h-2*tf)*(b-2*tw)^3)/12",
                      "2*((b-tw)*(h-tf))^2/((b-tw)/tf+(h-tf)/tw)"},
    [FS_I_SHAPE] =   {"2*b*tf+tw*(h-2*tf)", "(b*h^3-(b-tw)*(h-2*tf)^3)/12", "(2*tf*b^3+(h-2*tf)*tw^3)/12",
                      "(2*b*tf^3+(h-2*tf)*tw^3)/3"},
    [FS_T_SHAPE] =   {"b*tf+tw*(h-tf)", "(b*tf^3+tw*(h-tf)^3)/12+b*tf*tw*(h-tf)/(b*tf+tw*(h-tf))*h^2/4",
                      "(tf*b^3+(h-tf)*tw^3)/12", "(b*tf^3+(h-tf)*tw^3)/3"},
};
/* clang-format on */

static const char *const MEMBER_COLUMNS = "E G nu alpha density A I Iy Iz J As Asy Asz width depth tw tf r";

typedef struct {
    fs_working *w;
    const fs_member *member;
    fs_list list;
    bool dimensions_listed;
    const char *remark; /* or NULL */
    fs_expr b, h, tw, tf;
} section_work;

static fs_expr list_dimension(section_work *s, const char *column, const char *symbol)
{
    fs_expr typed = fs_typed_or(s->w, s->member->place, column, FS_ZERO);
    return typed == FS_ZERO ? FS_ZERO : fs_list_add(s->w, &s->list, symbol, symbol, typed);
}

static fs_expr from_shape(section_work *s, int property)
{
    fs_expr_graph *g = &s->w->graph;
    if (!s->dimensions_listed) {
        s->b = list_dimension(s, "width", "b");
        s->h = list_dimension(s, "depth", "h");
        s->tw = list_dimension(s, "tw", "tw");
        s->tf = list_dimension(s, "tf", "tf");
        s->dimensions_listed = true;
    }
    fs_origin shape = fs_input_origin(s->w->input, s->member->place, "shape");
    return FS_FORMULA(g, SHAPE_FORMULAS[shape.given ? (int)shape.value : FS_RECTANGLE][property], {"b", s->b},
                      {"h", s->h}, {"tw", s->tw}, {"tf", s->tf},
                      {"p", fs_operate(g, FS_OP_MAX, s->b, s->h, 0)},
                      {"q", fs_operate(g, FS_OP_MIN, s->b, s->h, 0)});
}

static const char FROM_CATALOGUE[] =
    "What comes from the catalogue is a value here: after changing a name, solve again.";

static fs_expr from_catalogue(section_work *s, double exact)
{
    s->remark = FROM_CATALOGUE;
    return fs_constant(&s->w->graph, exact);
}

/* True if the shape has no formulas, as it is the catalogue's or has fillets. */
static bool keeps_values(section_work *s)
{
    bool is_listed = fs_input_origin(s->w->input, s->member->place, "depth").is_listed ||
                     fs_input_origin(s->w->input, s->member->place, "shape").is_listed;
    if (!is_listed && !(s->member->beam.fibres.shape.r > 0))
        return false;
    fs_freeze_columns(s->w, s->member->place, "width depth tw tf r");
    s->remark = is_listed ? FROM_CATALOGUE : "With a root radius the section's properties are values here.";
    return true;
}

/* As typed, or else from the shape; `property` is -1 if it can only be typed. */
static fs_expr list_property(section_work *s, const char *column, int property, double exact)
{
    fs_expr expr = fs_typed_or(s->w, s->member->place, column, FS_ZERO);
    if (property >= 0 && !fs_fits(s->w, expr, exact, exact))
        expr = keeps_values(s) ? fs_constant(&s->w->graph, exact) : from_shape(s, property);
    else if (fs_input_origin(s->w->input, s->member->place, column).is_listed)
        expr = from_catalogue(s, exact);
    return fs_list_add(s->w, &s->list, column, column, fs_verified(s->w, expr, exact, exact));
}

static fs_expr list_shear_modulus(section_work *s, fs_expr E)
{
    double exact = s->member->beam.G;
    fs_expr G = fs_typed_or(s->w, s->member->place, "G", FS_ZERO);
    fs_origin nu = fs_input_origin(s->w->input, s->member->place, "nu");
    if (fs_input_origin(s->w->input, s->member->place, "G").is_listed)
        G = from_catalogue(s, exact);
    else if (!fs_fits(s->w, G, exact, exact))
        G = FS_FORMULA(&s->w->graph, "E/(2*(1+nu))", {"E", E},
                       {"nu", nu.is_listed ? from_catalogue(s, nu.value)
                                           : fs_typed_or(s->w, s->member->place, "nu", FS_ZERO)});
    return fs_list_add(s->w, &s->list, "G", "G", fs_verified(s->w, G, exact, exact));
}

static double shear_area(const fs_beam *beam, int plane)
{
    if (!fs_beam_needs(beam, fs_bending_about(plane).phi))
        return 0;
    return plane == FS_ABOUT_Y ? beam->section.Asz : beam->section.Asy;
}

static fs_member_form form_of(const fs_beam *beam)
{
    if ((beam->released[0] | beam->released[1]) & (FS_BIT(FS_V) | FS_BIT(FS_W)))
        return FS_BY_VALUES;
    if (beam->profile)
        return FS_BY_INTEGRATION;
    for (int plane = 0; plane < 2; plane++)
        if (shear_area(beam, plane) > 0 || beam->joint[0][plane] > 0 || beam->joint[1][plane] > 0)
            return FS_BY_FLEXIBILITY;
    return FS_BY_TABLE;
}

static void work_section(fs_working *w, fs_worked_part *p)
{
    section_work s = {.w = w, .member = fs_member_of(w, p), .list.suffix = p->suffix};
    const fs_beam *beam = &s.member->beam;
    fs_member_symbols *m = &p->member;
    bool in_space = w->model->space == FS_SPACE;
    m->E = list_property(&s, "E", -1, beam->E);
    if (fs_beam_needs(beam, FS_PHI_X) || shear_area(beam, FS_ABOUT_Y) > 0 || shear_area(beam, FS_ABOUT_Z) > 0)
        m->G = list_shear_modulus(&s, m->E);
    m->A = list_property(&s, "A", AREA, beam->section.A);
    for (int plane = 0; plane < 2; plane++) {
        bool about_y = plane == FS_ABOUT_Y;
        if (fs_beam_needs(beam, fs_bending_about(plane).phi))
            m->I[plane] = list_property(&s,
                                        !in_space ? "I"
                                        : about_y ? "Iy"
                                                  : "Iz",
                                        in_space && !about_y ? I_WIDE : I_DEEP,
                                        about_y ? beam->section.Iy : beam->section.Iz);
        if (shear_area(beam, plane) > 0)
            m->As[plane] = list_property(&s,
                                         !in_space ? "As"
                                         : about_y ? "Asz"
                                                   : "Asy",
                                         -1, shear_area(beam, plane));
    }
    if (fs_beam_needs(beam, FS_PHI_X))
        m->J = list_property(&s, "J", TORSION, beam->section.J);
    if (s.remark)
        w->layout.pending_remark = s.remark;
    fs_show_list(w, &s.list, fs_about(FS_STEP_PROPERTIES, p->part.number, -1), "section", s.member->id);
}

fs_expr fs_gradient_depth(fs_working *w, const fs_worked_part *p, int direction)
{
    const fs_member *member = fs_member_of(w, p);
    double exact = direction == FS_W ? member->beam.section.hz : member->beam.section.hy;
    bool sideways = w->model->space == FS_SPACE && direction == FS_V;
    fs_expr h = fs_typed_or(w, member->place, sideways ? "width" : "depth", FS_ZERO);
    if (!fs_fits(w, h, exact, exact))
        h = fs_typed_or(w, member->place, "depth", FS_ZERO); /* a circle has no width */
    return fs_verified(w, h, exact, exact);
}

static fs_expr joint_flexibility(fs_working *w, const fs_member *member, int end, int plane)
{
    double exact = member->beam.joint[end][plane];
    if (!(exact > 0))
        return FS_ZERO;
    fs_expr k = fs_typed_or(w, member->place, end ? "kφ_end" : "kφ_start", FS_ZERO);
    return FS_FORMULA(&w->graph, "1/k", {"k", fs_verified(w, k, exact, exact)});
}

static void list_bending_flexibility(fs_working *w, fs_worked_part *p, fs_list *list, int plane)
{
    fs_expr_graph *g = &w->graph;
    fs_member_symbols *m = &p->member;
    const fs_flexibility *exact = &w->solution->flexibility[p->part.index];
    fs_expr alpha[2] = {fs_constant(g, exact->bending[plane].alpha_ab),
                        fs_constant(g, exact->bending[plane].alpha_ba)};
    fs_expr beta = fs_constant(g, exact->bending[plane].beta);
    if (m->form == FS_BY_FLEXIBILITY) {
        const fs_symbol *symbols =
            FS_SYMBOLS({"l", m->l}, {"E", m->E}, {"I", m->I[plane]}, {"G", m->G}, {"As", m->As[plane]});
        fs_expr shear = m->As[plane] == FS_ZERO ? FS_ZERO : fs_formula(g, "1/(G*As*l)", symbols);
        alpha[0] = alpha[1] = fs_plus(g, fs_formula(g, "l/(3*E*I)", symbols), shear);
        beta = fs_minus(g, fs_formula(g, "l/(6*E*I)", symbols), shear);
    }
    for (int end = 0; end < 2; end++)
        alpha[end] = fs_plus(g, alpha[end], joint_flexibility(w, fs_member_of(w, p), end, plane));
    const char *axis = w->model->space != FS_SPACE ? "" : plane == FS_ABOUT_Y ? "y" : "z";
    m->alpha_ab[plane] =
        fs_list_add(w, list, fs_expr_text(g, "α%s ab", axis), fs_expr_text(g, "alphaA%s", axis), alpha[0]);
    m->alpha_ba[plane] =
        fs_list_add(w, list, fs_expr_text(g, "α%s ba", axis), fs_expr_text(g, "alphaB%s", axis), alpha[1]);
    m->beta[plane] =
        fs_list_add(w, list, fs_expr_text(g, "β%s", axis), fs_expr_text(g, "beta%s", axis), beta);
}

static void work_flexibility(fs_working *w, fs_worked_part *p)
{
    fs_expr_graph *g = &w->graph;
    const fs_beam *beam = &fs_member_of(w, p)->beam;
    const fs_flexibility *exact = &w->solution->flexibility[p->part.index];
    fs_member_symbols *m = &p->member;
    bool closed = m->form == FS_BY_FLEXIBILITY;
    const fs_symbol *symbols = FS_SYMBOLS({"l", m->l}, {"E", m->E}, {"A", m->A}, {"G", m->G}, {"J", m->J});
    fs_list list = {.suffix = p->suffix};
    m->delta1 = fs_list_add(w, &list, "δ1", "delta",
                            closed ? fs_formula(g, "l/(E*A)", symbols) : fs_constant(g, exact->delta1));
    if (fs_beam_needs(beam, FS_PHI_X))
        m->twist = fs_list_add(w, &list, "twist", "twist",
                               closed ? fs_formula(g, "l/(G*J)", symbols) : fs_constant(g, exact->twist));
    for (int plane = 0; plane < 2; plane++)
        if (fs_beam_needs(beam, fs_bending_about(plane).phi))
            list_bending_flexibility(w, p, &list, plane);
    fs_show_list(w, &list, fs_about(FS_STEP_FLEXIBILITY, p->part.number, -1), "flexibility", p->part.id);
}

void fs_work_properties(fs_working *w, fs_worked_part *p)
{
    const fs_member *member = fs_member_of(w, p);
    fs_member_form form = p->member.form = form_of(&member->beam);
    if (form >= FS_BY_INTEGRATION) {
        fs_freeze(w, p->member.l);
        fs_freeze_columns(w, member->place, MEMBER_COLUMNS);
        fs_freeze_columns(w, member->place, "kφ_start kφ_end");
        fs_say(&w->layout, FS_STYLE_REMARK, "%s",
               form == FS_BY_VALUES ? "An end of this member slides, which has no closed form here: its k* "
                                      "and primary forces are values."
                                    : "The section varies, so there is no closed form: the flexibilities and "
                                      "the primary forces are "
                                      "values, integrated by the solver.");
    } else {
        work_section(w, p);
    }
    if (form == FS_BY_FLEXIBILITY || form == FS_BY_INTEGRATION)
        work_flexibility(w, p);
}
