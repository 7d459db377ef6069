/* A member's material and section, and from them its flexibilities. */
#include "steps/work/tools.h"

#include <math.h>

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

static const char *const MEMBER_COLUMNS = "E G nu alpha density A I Iy Iz J As Asy Asz width depth tw tf r "
                                          "EA EI EIy EIz GJ kφ_start kφ_end rigid_start rigid_end";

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
static fs_expr typed_or_from_shape(section_work *s, const char *column, int property, double exact)
{
    fs_expr expr = fs_typed_or(s->w, s->member->place, column, FS_ZERO);
    if (property >= 0 && !fs_fits(s->w, expr, exact, exact))
        return keeps_values(s) ? fs_constant(&s->w->graph, exact) : from_shape(s, property);
    return fs_input_origin(s->w->input, s->member->place, column).is_listed ? from_catalogue(s, exact) : expr;
}

static fs_expr list_verified(section_work *s, const char *name, fs_expr expr, double exact)
{
    return fs_list_add(s->w, &s->list, name, name, fs_verified(s->w, expr, exact, exact));
}

static fs_expr list_property(section_work *s, const char *column, int property, double exact)
{
    return list_verified(s, column, typed_or_from_shape(s, column, property, exact), exact);
}

static bool is_known(const section_work *s, const char *column)
{
    fs_origin origin = fs_input_origin(s->w->input, s->member->place, column);
    return (origin.given || origin.is_listed) && origin.value > 0 && isfinite(origin.value);
}

/* A property of the section, and the column of its product with a modulus. */
typedef struct {
    const char *column, *product;
    int property;
    double exact;
} factor;

static factor area_of(const section_work *s)
{
    return (factor){"A", "EA", AREA, s->member->beam.section.A};
}

static factor second_moment_of(const section_work *s, int plane)
{
    const fs_section *section = &s->member->beam.section;
    double exact = plane == FS_ABOUT_Y ? section->Iy : section->Iz;
    if (s->w->model->space != FS_SPACE)
        return (factor){"I", "EI", I_DEEP, exact};
    return plane == FS_ABOUT_Y ? (factor){"Iy", "EIy", I_DEEP, exact} : (factor){"Iz", "EIz", I_WIDE, exact};
}

static factor torsion_of(const section_work *s)
{
    return (factor){"J", "GJ", TORSION, s->member->beam.section.J};
}

static bool has_own_value(const section_work *s, factor f)
{
    return is_known(s, f.column) || s->member->beam.fibres.shape.depth > 0;
}

static fs_expr product_over(section_work *s, factor f, fs_expr divisor)
{
    return fs_operate(&s->w->graph, FS_OP_DIVIDE, fs_typed_or(s->w, s->member->place, f.product, FS_ZERO),
                      divisor, FS_ZERO);
}

/* A member that lacks the modulus has FS_ONE for it, and the product in place of the property. */
static fs_expr list_factor(section_work *s, factor f, fs_expr modulus)
{
    if (modulus == FS_ONE)
        return list_property(s, f.product, -1, f.exact);
    if (is_known(s, f.product) && !has_own_value(s, f))
        return list_verified(s, f.column, product_over(s, f, modulus), f.exact);
    return list_property(s, f.column, f.property, f.exact);
}

/* FS_ZERO unless the product and the property are both given. */
static fs_expr modulus_from(section_work *s, factor f)
{
    if (!is_known(s, f.product) || !has_own_value(s, f) || f.exact == 0)
        return FS_ZERO;
    return product_over(s, f, typed_or_from_shape(s, f.column, f.property, f.exact));
}

static fs_expr list_modulus(section_work *s)
{
    double exact = s->member->beam.E;
    const factor factors[] = {second_moment_of(s, FS_ABOUT_Y), second_moment_of(s, FS_ABOUT_Z), area_of(s)};
    fs_expr E = is_known(s, "E") ? typed_or_from_shape(s, "E", -1, exact) : FS_ZERO;
    for (int i = 0; E == FS_ZERO && i < FS_COUNT(factors); i++)
        E = modulus_from(s, factors[i]);
    return list_verified(s, "E", E, exact);
}

static fs_expr list_shear_modulus(section_work *s, fs_expr E)
{
    double exact = s->member->beam.G;
    fs_expr G = fs_typed_or(s->w, s->member->place, "G", FS_ZERO);
    fs_origin nu = fs_input_origin(s->w->input, s->member->place, "nu");
    if (fs_input_origin(s->w->input, s->member->place, "G").is_listed)
        G = from_catalogue(s, exact);
    else if (G == FS_ZERO && !nu.given && !nu.is_listed)
        G = modulus_from(s, torsion_of(s));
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
    if (((beam->released[0] | beam->released[1]) & (FS_BIT(FS_V) | FS_BIT(FS_W))) || fs_beam_has_bed(beam))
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
    m->E = s.member->lacks_E ? FS_ONE : list_modulus(&s);
    if (fs_beam_needs(beam, FS_PHI_X) || shear_area(beam, FS_ABOUT_Y) > 0 || shear_area(beam, FS_ABOUT_Z) > 0)
        m->G = s.member->lacks_G ? FS_ONE : list_shear_modulus(&s, m->E);
    if (!beam->keeps_length || beam->density > 0)
        m->A = list_factor(&s, area_of(&s), m->E);
    for (int plane = 0; plane < 2; plane++) {
        bool about_y = plane == FS_ABOUT_Y;
        if (fs_beam_needs(beam, fs_bending_about(plane).phi))
            m->I[plane] = list_factor(&s, second_moment_of(&s, plane), m->E);
        if (shear_area(beam, plane) > 0)
            m->As[plane] = list_property(&s,
                                         !in_space ? "As"
                                         : about_y ? "Asz"
                                                   : "Asy",
                                         -1, shear_area(beam, plane));
    }
    if (fs_beam_needs(beam, FS_PHI_X))
        m->J = list_factor(&s, torsion_of(&s), m->G);
    if (s.remark)
        w->layout.pending_remark = s.remark;
    if (s.list.count > 0)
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
            FS_SYMBOLS({"l", m->clear}, {"E", m->E}, {"I", m->I[plane]}, {"G", m->G}, {"As", m->As[plane]});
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
    const fs_symbol *symbols =
        FS_SYMBOLS({"l", m->clear}, {"E", m->E}, {"A", m->A}, {"G", m->G}, {"J", m->J});
    fs_list list = {.suffix = p->suffix};
    if (!beam->keeps_length)
        m->delta1 = fs_list_add(w, &list, "δ1", "delta",
                                closed ? fs_formula(g, "l/(E*A)", symbols) : fs_constant(g, exact->delta1));
    if (fs_beam_needs(beam, FS_PHI_X))
        m->twist = fs_list_add(w, &list, "twist", "twist",
                               closed ? fs_formula(g, "l/(G*J)", symbols) : fs_constant(g, exact->twist));
    for (int plane = 0; plane < 2; plane++)
        if (fs_beam_needs(beam, fs_bending_about(plane).phi))
            list_bending_flexibility(w, p, &list, plane);
    if (list.count > 0)
        fs_show_list(w, &list, fs_about(FS_STEP_FLEXIBILITY, p->part.number, -1), "flexibility", p->part.id);
}

void fs_freeze_member(fs_working *w, const fs_worked_part *p)
{
    fs_freeze(w, p->member.l);
    fs_freeze_columns(w, fs_member_of(w, p)->place, MEMBER_COLUMNS);
}

static const char *why_values(const fs_beam *beam)
{
    if (fs_beam_has_bed(beam))
        return "This member lies on a bed, which has no closed form here: its k* and primary forces are "
               "values.";
    if (form_of(beam) == FS_BY_VALUES)
        return "An end of this member slides, which has no closed form here: its k* and primary forces are "
               "values.";
    return "The section varies, so there is no closed form: the flexibilities and the primary forces are "
           "values, integrated by the solver.";
}

void fs_work_properties(fs_working *w, fs_worked_part *p)
{
    const fs_member *member = fs_member_of(w, p);
    fs_member_form form = p->member.form = form_of(&member->beam);
    if (form >= FS_BY_INTEGRATION) {
        fs_freeze_member(w, p);
        fs_say(&w->layout, FS_STYLE_REMARK, "%s", why_values(&member->beam));
    } else {
        work_section(w, p);
    }
    if (form == FS_BY_FLEXIBILITY || form == FS_BY_INTEGRATION)
        work_flexibility(w, p);
}
