/* Each load on a member: its data in local axes, and its primary vector. */
#include "base/numeric.h"
#include "steps/work/load_forms.h"

#include <assert.h>

static const char *const LOAD_COLUMNS = "Fx Fy Fz M Mx My Mz at qx qy qz qm qmx qmy qmz qx2 qy2 qz2 from to "
                                        "dT dTy dTz gx gy gz px py pz strain misfit prestress";

typedef struct {
    fs_working *w;
    fs_worked_part *p;
    const fs_load *load;
    const fs_beam_load *exact;
    fs_load_symbols symbols;
} load_work;

/* The share of the member's length that lies across a global axis. */
static fs_expr projection(const load_work *l, int axis)
{
    const fs_member_symbols *m = &l->p->member;
    fs_expr_graph *g = &l->w->graph;
    if (l->w->model->space != FS_SPACE)
        return axis >= FS_PHI_X ? FS_ONE : fs_operate(g, FS_OP_ABS, axis == FS_U ? m->s : m->c, 0, 0);
    return FS_FORMULA(g, "SQRT(a^2+b^2)", {"a", m->R[0][(axis + 1) % 3]}, {"b", m->R[0][(axis + 2) % 3]});
}

static void make_local(const load_work *l, fs_expr vector[FS_DIRECTIONS])
{
    fs_expr_graph *g = &l->w->graph;
    if (l->load->axes == FS_LOCAL_AXES && fs_load_kind_of(l->load->kind)->has_position)
        return;
    fs_expr global[FS_DIRECTIONS];
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        bool projected = l->load->kind == FS_MEMBER_LINE && l->load->axes == FS_PROJECTED_AXES;
        global[d] = projected ? fs_times(g, vector[d], projection(l, d)) : vector[d];
    }
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        vector[d] = FS_ZERO;
        for (int j = 0; j < 3; j++)
            vector[d] = fs_plus(g, vector[d], fs_times(g, global[d / 3 * 3 + j], l->p->member.R[d % 3][j]));
    }
}

static void list_components(load_work *l, const char *force, const char *moment, bool far_end)
{
    fs_working *w = l->w;
    fs_expr *vector = far_end ? l->symbols.q2 : l->symbols.q;
    const double *exact = far_end ? l->exact->q2 : l->exact->q;
    double size = fs_max_magnitude(exact, FS_DIRECTIONS);
    make_local(l, vector);
    for (int d = 0; d < (far_end ? FS_PHI_X : FS_DIRECTIONS); d++) {
        vector[d] = fs_verified(w, vector[d], exact[d], size);
        if (w->graph.operations[vector[d]].vanishes) {
            vector[d] = FS_ZERO;
            continue;
        }
        const char *name = fs_component_label(w, force, moment, d);
        vector[d] =
            fs_list_add(w, &l->symbols.list, fs_expr_text(&w->graph, "%s*%s", name, far_end ? " at end" : ""),
                        fs_expr_text(&w->graph, "%s%s", name, far_end ? "End" : ""), vector[d]);
    }
}

static void read_components(load_work *l, const char *force, const char *moment)
{
    fs_working *w = l->w;
    for (int i = 0; i < w->direction_count; i++) {
        int d = w->directions[i];
        const char *column = fs_component(w, force, moment, d);
        l->symbols.q[d] = d < FS_PHI_X ? fs_typed_or_blank(w, l->load->place, column)
                                       : fs_typed_or(w, l->load->place, column, FS_ZERO);
    }
}

static fs_expr list_position(load_work *l, const char *column, const char *symbol, double exact,
                             fs_expr otherwise)
{
    fs_working *w = l->w;
    fs_expr length = l->p->member.l, typed = fs_typed_or(w, l->load->place, column, FS_ZERO);
    if (typed == FS_ZERO)
        return otherwise;
    if (fs_input_origin(w->input, l->load->place, column).is_share)
        typed = fs_times(&w->graph, typed, length);
    /* A position typed a hair beyond the end is taken as the end. */
    if (!fs_fits(w, typed, exact, fs_value_of(&w->graph, length)) &&
        exact == fs_member_of(w, l->p)->beam.length) {
        fs_freeze(w, typed);
        fs_freeze(w, length);
        typed = length;
    }
    fs_expr cell = fs_list_add(w, &l->symbols.list, symbol, symbol,
                               fs_verified(w, typed, exact, fs_value_of(&w->graph, length)));
    fs_require(w, FS_FORMULA(&w->graph, "MIN(x,l-x)+l/1E8", {"x", cell}, {"l", length}));
    return cell;
}

static void read_point_load(load_work *l)
{
    fs_load_symbols *s = &l->symbols;
    s->shape = FS_AS_POINT;
    read_components(l, "F", "M");
    list_components(l, "F", "M", false);
    s->a = list_position(l, "at", "a", l->exact->from, FS_ZERO);
    s->b = fs_list_add(l->w, &s->list, "b", "b", fs_minus(&l->w->graph, l->p->member.l, s->a));
}

static void read_line_load(load_work *l)
{
    fs_working *w = l->w;
    fs_load_symbols *s = &l->symbols;
    read_components(l, "q", "qm");
    bool varies = false;
    for (int d = 0; d < FS_PHI_X; d++) {
        s->q2[d] = fs_typed_or(w, l->load->place, fs_expr_text(&w->graph, "q%c2", "xyz"[d]), s->q[d]);
        varies |= s->q2[d] != s->q[d];
    }
    list_components(l, "q", "qm", false);
    if (varies)
        list_components(l, "q", "qm", true);
    for (int d = varies ? FS_PHI_X : 0; d < FS_DIRECTIONS; d++)
        s->q2[d] = s->q[d];
    s->a = list_position(l, "from", "from", l->exact->from, FS_ZERO);
    s->e = list_position(l, "to", "to", l->exact->to, l->p->member.l);
    bool whole = s->a == FS_ZERO && s->e == l->p->member.l;
    if (!whole)
        fs_require(w, fs_minus(&w->graph, s->e, s->a));
    s->shape = !whole ? FS_AS_STRETCH : varies ? FS_AS_TRAPEZOID : FS_AS_UNIFORM;
}

/* The width of floor, or the area, that gave those components. */
static double tributary_size(const fs_panel *panel, const double value[3])
{
    double p[3];
    for (int d = 0; d < FS_PHI_X; d++)
        p[d] = panel->p[d] * fs_panel_exposure(panel, d);
    return fs_dot(p, p) > 0 ? fs_dot(value, p) / fs_dot(p, p) : 0;
}

static void scale_pressure(load_work *l, const char *label, const char *name, const double value[3],
                           fs_expr q[FS_DIRECTIONS])
{
    fs_working *w = l->w;
    const fs_panel *panel = l->load->panel;
    fs_expr size =
        fs_list_add(w, &l->symbols.list, label, name, fs_constant(&w->graph, tributary_size(panel, value)));
    for (int d = 0; d < FS_PHI_X; d++) {
        fs_expr p = fs_typed_or(w, panel->place, fs_component(w, "p", "", d), FS_ZERO);
        if (panel->is_projected)
            p = fs_times(&w->graph, p, fs_constant(&w->graph, fs_panel_exposure(panel, d)));
        q[d] = fs_times(&w->graph, p, size);
    }
}

static fs_expr list_fixed_position(load_work *l, const char *symbol, double x)
{
    return fs_list_add(l->w, &l->symbols.list, symbol, symbol, fs_constant(&l->w->graph, x));
}

/* The formulas follow the pressure. The tributary widths are the solver's. */
static void read_share_of_panel(load_work *l)
{
    fs_load_symbols *s = &l->symbols;
    const fs_load *load = l->load;
    if (load->kind == FS_MEMBER_POINT) {
        s->shape = FS_AS_POINT;
        scale_pressure(l, "area", "tributary", load->value, s->q);
        list_components(l, "F", "M", false);
        s->a = list_fixed_position(l, "a", load->from);
        s->b = fs_list_add(l->w, &s->list, "b", "b", fs_minus(&l->w->graph, l->p->member.l, s->a));
        return;
    }
    bool varies = tributary_size(load->panel, load->value) != tributary_size(load->panel, load->value2);
    bool whole = load->from == 0 && load->to == fs_member_of(l->w, l->p)->beam.length;
    scale_pressure(l, "width", "tributary", load->value, s->q);
    if (varies)
        scale_pressure(l, "width at end", "tributaryEnd", load->value2, s->q2);
    list_components(l, "q", "qm", false);
    if (varies)
        list_components(l, "q", "qm", true);
    for (int d = varies ? FS_PHI_X : 0; d < FS_DIRECTIONS; d++)
        s->q2[d] = s->q[d];
    s->a = whole ? FS_ZERO : list_fixed_position(l, "from", load->from);
    s->e = whole ? l->p->member.l : list_fixed_position(l, "to", load->to);
    s->shape = !whole ? FS_AS_STRETCH : varies ? FS_AS_TRAPEZOID : FS_AS_UNIFORM;
}

/* Any node that moves may change the shares, if only by bringing its member into the panel. */
static void freeze_coordinates(fs_working *w)
{
    for (int n = 0; n < w->model->node_count; n++)
        for (int axis = 0; axis < 3; axis++)
            fs_freeze(w, fs_coordinate(w, n, axis));
}

static fs_expr list_material(load_work *l, const char *column, const char *label, double exact)
{
    fs_expr typed = fs_typed_or(l->w, fs_member_of(l->w, l->p)->place, column, FS_ZERO);
    return fs_list_add(l->w, &l->symbols.list, label, column, fs_verified(l->w, typed, exact, exact));
}

static void read_weight(load_work *l)
{
    fs_working *w = l->w;
    fs_load_symbols *s = &l->symbols;
    s->shape = FS_AS_UNIFORM;
    fs_expr density = list_material(l, "density", "ρ", fs_member_of(w, l->p)->beam.density);
    for (int d = 0; d < FS_PHI_X; d++)
        s->q[d] = FS_FORMULA(&w->graph, "density*A*g", {"density", density}, {"A", l->p->member.A},
                             {"g", fs_typed_or(w, l->load->place, fs_component(w, "g", "", d), FS_ZERO)});
    list_components(l, "q", "qm", false);
}

static void read_heat(load_work *l)
{
    static const char *const columns[] = {"dT", "dTy", "dTz"};
    fs_working *w = l->w;
    fs_load_symbols *s = &l->symbols;
    s->shape = FS_AS_HEAT;
    s->alpha = list_material(l, "alpha", "α", fs_member_of(w, l->p)->beam.alpha);
    for (int d = 0; d < FS_PHI_X; d++) {
        fs_expr typed = fs_typed_or(w, l->load->place, columns[d], FS_ZERO);
        const fs_section *section = &fs_member_of(w, l->p)->beam.section;
        if (typed == FS_ZERO || (d != FS_U && !((d == FS_W ? section->hz : section->hy) > 0)))
            continue;
        const char *name = columns[fs_named_direction(w->model, d)];
        s->q[d] = fs_list_add(w, &s->list, name, name, typed);
        if (d == FS_U)
            continue;
        const char *depth = fs_component_label(w, "h", "", d);
        s->h[d] = fs_list_add(w, &s->list, depth, depth, fs_gradient_depth(w, l->p, d));
    }
}

/* It acts as heat does, with an α of 1. */
static void read_free_strain(load_work *l)
{
    fs_working *w = l->w;
    fs_load_symbols *s = &l->symbols;
    const fs_member_symbols *m = &l->p->member;
    const char *column = fs_load_kind_of(l->load->kind)->columns[0];
    fs_expr strain = fs_typed_or(w, l->load->place, column, FS_ZERO);
    if (l->load->kind != FS_MEMBER_STRAIN)
        strain = FS_FORMULA(&w->graph, l->load->kind == FS_MEMBER_MISFIT ? "x/l" : "-x/(E*A)",
                            {"x", fs_list_add(w, &s->list, column, column, strain)}, {"l", m->clear},
                            {"E", m->E}, {"A", m->A});
    s->shape = FS_AS_HEAT;
    s->alpha = FS_ONE;
    s->q[FS_U] = fs_list_add(w, &s->list, "strain", "strain",
                             fs_verified(w, strain, l->exact->strain, l->exact->strain));
}

static void closed_form(load_work *l, const char *label, int load_case, fs_expr R[12],
                        fs_expr resultant[FS_DIRECTIONS])
{
    fs_working *w = l->w;
    l->symbols.list.suffix = fs_expr_text(&w->graph, "%s_%d", l->p->suffix, l->p->load_count);
    switch (l->load->kind) {
    case FS_MEMBER_POINT:
        (l->load->panel ? read_share_of_panel : read_point_load)(l);
        break;
    case FS_MEMBER_LINE:
        (l->load->panel ? read_share_of_panel : read_line_load)(l);
        break;
    case FS_MEMBER_HEAT:
        read_heat(l);
        break;
    case FS_MEMBER_WEIGHT:
    case FS_ALL_WEIGHT:
        read_weight(l);
        break;
    case FS_MEMBER_STRAIN:
    case FS_MEMBER_MISFIT:
    case FS_MEMBER_PRESTRESS:
        read_free_strain(l);
        break;
    case FS_NODE_FORCE:
    case FS_SETTLEMENT:
    case FS_ELEMENT_FACE:
    case FS_ELEMENT_HEAT:
    case FS_ELEMENT_WEIGHT:
        assert(!"a load on a member");
    }
    fs_closed_resultant(w, l->p, &l->symbols, resultant);
    if (fs_beam_has_rigid_zones(&fs_member_of(w, l->p)->beam))
        fs_primary_across_zones(w, l->p, &l->symbols, R);
    else
        fs_closed_primary(w, l->p, &l->symbols, R);
    fs_show_list(w, &l->symbols.list, fs_about(FS_STEP_LOAD_DATA, l->p->part.number, load_case), label,
                 l->p->part.id);
}

static void resultant_values(const load_work *l, fs_expr resultant[FS_DIRECTIONS])
{
    double length = fs_member_of(l->w, l->p)->beam.length, about_end[FS_DIRECTIONS];
    fs_beam_load_resultant(l->exact, length, about_end);
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        about_end[b.phi] += b.sign * length * about_end[b.w];
    }
    for (int d = 0; d < FS_DIRECTIONS; d++)
        resultant[d] = fs_constant(&l->w->graph, about_end[d]);
}

static bool is_uniform(const load_work *l)
{
    static const char *const columns[] = {"from", "to", "qx2", "qy2", "qz2"};
    if (l->load->kind != FS_MEMBER_LINE)
        return l->load->kind != FS_MEMBER_POINT;
    for (int i = 0; i < FS_COUNT(columns); i++)
        if (fs_is_typed(l->w, l->load->place, columns[i]))
            return false;
    return !l->load->panel;
}

static bool lies_between_faces(const load_work *l)
{
    const fs_beam *beam = &fs_member_of(l->w, l->p)->beam;
    double from = l->exact->from, to = l->exact->kind == FS_POINT ? from : l->exact->to;
    return (beam->rigid[0] == 0 || from > fs_beam_face(beam, 0)) &&
           (beam->rigid[1] == 0 || to < fs_beam_face(beam, 1));
}

static bool has_formulas(const load_work *l)
{
    return !l->load->is_sway && (lies_between_faces(l) || is_uniform(l));
}

static const char *description(const fs_load *load)
{
    if (load->is_sway)
        return "the sway of a vertical load";
    if (load->panel)
        return load->kind == FS_MEMBER_POINT ? "a floor load on the area nearest to this point"
                                             : "a floor load on its tributary width";
    if (load->kind == FS_MEMBER_POINT)
        return "a point load";
    return load->kind == FS_MEMBER_LINE ? "a distributed load" : fs_load_kind_of(load->kind)->name;
}

/* Fills one column of the load vectors, and returns its label. */
static const char *work_load(load_work *l, int load_case, fs_array vectors, int column)
{
    fs_working *w = l->w;
    fs_worked_part *p = l->p;
    const char *label = fs_expr_text(&w->graph, "load %d", ++p->load_count);
    fs_say(&w->layout, FS_STYLE_PLAIN, "Load %d: %s, from row %d of %s", p->load_count, description(l->load),
           l->load->place.row + 1, l->load->place.sheet);
    if (w->whole && l->load->panel && (l->load == w->model->loads || l->load[-1].panel != l->load->panel))
        freeze_coordinates(w);
    double exact[12];
    fs_beam_primary(&fs_member_of(w, p)->beam, &w->solution->flexibility[p->part.index], l->exact, 1, exact);
    fs_expr R[12], resultant[FS_DIRECTIONS];
    double free_elongation = fs_free_elongation(&fs_member_of(w, p)->beam, l->exact, 1);
    fs_expr elongation = fs_constant(&w->graph, free_elongation);
    if (p->member.form >= FS_BY_INTEGRATION || !has_formulas(l)) {
        if (p->member.form < FS_BY_INTEGRATION)
            fs_say(&w->layout, FS_STYLE_REMARK, "It has no formulas here: its primary forces are values.");
        fs_freeze_member(w, p);
        fs_freeze_columns(w, l->load->place, LOAD_COLUMNS);
        for (int i = 0; i < 3; i++)
            for (int j = 0; j < 3; j++)
                fs_freeze(w, p->member.R[i][j]);
        for (int i = 0; i < 12; i++)
            R[i] = fs_constant(&w->graph, exact[i]);
        resultant_values(l, resultant);
    } else {
        closed_form(l, label, load_case, R, resultant);
        elongation = FS_FORMULA(&w->graph, "alpha*dT*l", {"alpha", l->symbols.alpha},
                                {"dT", l->symbols.q[FS_U]}, {"l", p->member.clear});
    }
    if (fs_keeps_length(w, p))
        p->in[load_case].elongation = fs_plus(&w->graph, p->in[load_case].elongation,
                                              fs_verified(w, elongation, free_elongation, free_elongation));
    double size = fs_max_magnitude(exact, 12);
    for (int i = 0; i < p->part.size; i++)
        FS_AT(vectors, i, column) =
            fs_verified(w, R[fs_beam_entry(&p->part, i)], exact[fs_beam_entry(&p->part, i)], size);
    fs_array_add(&w->graph, p->in[load_case].resultant, FS_ONE, (fs_array){FS_DIRECTIONS, 1, resultant});
    return label;
}

void fs_work_member_loads(fs_working *w, fs_worked_part *p, int load_case)
{
    int count;
    const fs_beam_load *loads = fs_member_loads(&w->exact.forces.loading, p->part.index, &count);
    if (count == 0)
        return;
    fs_say(&w->layout, FS_STYLE_LABEL, "Member %s", p->part.id);
    fs_array vectors = fs_new_array(&w->graph, p->part.size, count);
    fs_line *columns;
    FS_TAKE(&w->graph, columns, count);
    FS_TAKE(&w->graph, p->in[load_case].loads, count);
    for (int j = 0; j < count; j++) {
        p->in[load_case].loads[j] = loads[j];
        load_work l = {.w = w, .p = p, .load = &w->model->loads[loads[j].source], .exact = &loads[j]};
        columns[j].label = work_load(&l, load_case, vectors, j);
    }
    p->in[load_case].load_vectors = fs_add_block(w, fs_about(FS_STEP_LOAD_VECTORS, p->part.number, load_case),
                                                 vectors, fs_part_lines(w, p, FS_FORCES), columns);
}
