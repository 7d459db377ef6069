/* The T3 element, as in element/hand/triangle.h: Δ = S α, ε = B S⁻¹ Δ, k = (B S⁻¹)ᵀ E (B S⁻¹) V. */
#include "base/numeric.h"
#include "steps/work/tools.h"

#include <assert.h>

static const char *const COEFFICIENTS = "α1|α2|α3|α4|α5|α6";

static const fs_element *element_of(const fs_working *w, const fs_worked_part *p)
{
    return &w->model->elements[p->part.index];
}

static const fs_line *component_lines(fs_working *w, bool stresses)
{
    if (fs_named_space(w->model) == FS_PLANE_XZ)
        return fs_lines_of(w, stresses ? "σx|σz|τzx" : "εx|εz|γzx");
    return fs_lines_of(w, stresses ? "σx|σy|τxy" : "εx|εy|γxy");
}

static fs_expr typed_value(fs_working *w, fs_place row, const char *column, double exact)
{
    return fs_verified(w, fs_typed_or(w, row, column, fs_constant(&w->graph, exact)), exact, exact);
}

static fs_expr list_typed(fs_working *w, fs_list *list, fs_place row, const char *column, double exact)
{
    return fs_list_add(w, list, column, NULL, typed_value(w, row, column, exact));
}

static fs_expr list_component(fs_working *w, fs_list *list, const fs_load *load, const char *symbol, int axis)
{
    fs_expr typed = typed_value(w, load->place, fs_component(w, symbol, "", axis), load->value[axis]);
    return fs_list_add(w, list, fs_component_label(w, symbol, "", axis), NULL, typed);
}

static void work_coordinates(fs_working *w, fs_worked_part *p)
{
    fs_array S = fs_new_array(&w->graph, 6, 6);
    for (int row = 0; row < 6; row++) {
        int node = fs_entry_node(&p->part, row), first = 3 * (row % 2);
        FS_AT(S, row, first) = FS_ONE;
        FS_AT(S, row, first + 1) = fs_coordinate(w, node, p->part.directions[0]);
        FS_AT(S, row, first + 2) = fs_coordinate(w, node, p->part.directions[1]);
    }
    S = fs_show_matrix(w, fs_about(FS_STEP_COORDINATE_MATRIX, p->part.number, -1), S,
                       fs_part_lines(w, p, FS_MOVES), fs_lines_of(w, COEFFICIENTS), "S",
                       "Coordinate matrix, Δ = S α")
            ->cells;
    for (int i = 0; i < 3; i++) {
        p->triangle.x[i] = FS_AT(S, 2 * i, 1);
        p->triangle.y[i] = FS_AT(S, 2 * i, 2);
    }
}

static fs_expr at_corner(fs_working *w, const fs_triangle_symbols *t, int i, const char *formula)
{
    int j = (i + 1) % 3, k = (i + 2) % 3;
    return FS_FORMULA(&w->graph, formula, {"xi", t->x[i]}, {"xj", t->x[j]}, {"xk", t->x[k]}, {"yi", t->y[i]},
                      {"yj", t->y[j]}, {"yk", t->y[k]}, {"s", t->area}, {"t", t->thickness});
}

static void work_properties(fs_working *w, fs_worked_part *p)
{
    const fs_element *element = element_of(w, p);
    fs_triangle_symbols *t = &p->triangle;
    fs_list list = {0};
    t->E = list_typed(w, &list, element->place, "E", element->E);
    t->nu = list_typed(w, &list, element->place, "nu", element->nu);
    t->thickness = list_typed(w, &list, element->place, "thickness", element->thickness);
    t->area =
        fs_list_add(w, &list, "area s", NULL, at_corner(w, t, 0, "((xj-xi)*(yk-yi)-(xk-xi)*(yj-yi))/2"));
    t->V = fs_list_add(w, &list, "volume V", NULL, at_corner(w, t, 0, "ABS(s)*t"));
    fs_show_list(w, &list, fs_about(FS_STEP_PROPERTIES, p->part.number, -1), "element", element->id);
}

static void work_strain_matrix(fs_working *w, fs_worked_part *p)
{
    static const char *const cofactors[] = {"(xj*yk-xk*yj)/(2*s)", "(yj-yk)/(2*s)", "(xk-xj)/(2*s)"};
    const fs_line *moves = fs_part_lines(w, p, FS_MOVES), *coefficients = fs_lines_of(w, COEFFICIENTS);
    fs_array inverse = fs_new_array(&w->graph, 6, 6);
    for (int column = 0; column < 6; column++)
        for (int term = 0; term < 3; term++)
            FS_AT(inverse, 3 * (column % 2) + term, column) =
                at_corner(w, &p->triangle, column / 2, cofactors[term]);
    inverse = fs_show_matrix(w, fs_about(FS_STEP_INVERSE_COORDINATE_MATRIX, p->part.number, -1), inverse,
                             coefficients, moves, "S⁻¹", "Inverse coordinate matrix, α = S⁻¹ Δ")
                  ->cells;
    fs_topic topic = fs_about(FS_STEP_DERIVATIVE_MATRIX, p->part.number, -1);
    fs_array B = fs_show_matrix(w, topic, fs_constants(w, fs_solver_values(w, topic)),
                                component_lines(w, false), coefficients, "B", "Derivative matrix, ε = B α")
                     ->cells;
    p->triangle.BS = fs_show_matrix(w, fs_about(FS_STEP_STRAIN_MATRIX, p->part.number, -1),
                                    fs_array_product(&w->graph, B, inverse), component_lines(w, false), moves,
                                    "B S⁻¹", "Strain matrix, ε = B S⁻¹ Δ")
                         ->cells;
}

static void work_hooke(fs_working *w, fs_worked_part *p)
{
    static const char *const formulas[][2] = {
        [FS_PLANE_STRESS] = {"E/(1-nu^2)", "E*nu/(1-nu^2)"},
        [FS_PLANE_STRAIN] = {"E*(1-nu)/((1+nu)*(1-2*nu))", "E*nu/((1+nu)*(1-2*nu))"},
    };
    const fs_symbol *symbols = FS_SYMBOLS({"E", p->triangle.E}, {"nu", p->triangle.nu});
    fs_array E = fs_new_array(&w->graph, 3, 3);
    FS_AT(E, 0, 0) = FS_AT(E, 1, 1) = fs_formula(&w->graph, formulas[w->model->state][0], symbols);
    FS_AT(E, 0, 1) = FS_AT(E, 1, 0) = fs_formula(&w->graph, formulas[w->model->state][1], symbols);
    FS_AT(E, 2, 2) = fs_formula(&w->graph, "E/(2*(1+nu))", symbols);
    const char *title =
        w->model->state == FS_PLANE_STRESS ? "Hooke matrix, plane stress" : "Hooke matrix, plane strain";
    p->triangle.hooke = fs_show_matrix(w, fs_about(FS_STEP_HOOKE_MATRIX, p->part.number, -1), E,
                                       component_lines(w, true), component_lines(w, false), "E", title)
                            ->cells;
}

void fs_work_triangle(fs_working *w, fs_worked_part *p)
{
    work_coordinates(w, p);
    work_properties(w, p);
    work_strain_matrix(w, p);
    work_hooke(w, p);
    fs_array k = fs_new_array(&w->graph, 6, 6);
    fs_array_add(&w->graph, k, p->triangle.V, fs_congruent(&w->graph, p->triangle.BS, p->triangle.hooke));
    const fs_line *moves = fs_part_lines(w, p, FS_MOVES);
    p->k = fs_show_matrix(w, fs_about(FS_STEP_GLOBAL_STIFFNESS, p->part.number, -1), k, moves, moves, "k",
                          "Global stiffness, k = (B S⁻¹)ᵀ E (B S⁻¹) V");
}

/* The stress that a strain in the plane causes, when `thermal` of each normal strain is free. */
static fs_array stress_from(fs_working *w, const fs_worked_part *p, fs_array strain, fs_expr thermal)
{
    fs_array elastic = fs_new_array(&w->graph, 3, 1);
    for (int i = 0; i < 3; i++)
        elastic.at[i] = fs_minus(&w->graph, strain.at[i], i < 2 ? thermal : FS_ZERO);
    return fs_array_product(&w->graph, p->triangle.hooke, elastic);
}

static void heat_forces(fs_working *w, fs_worked_part *p, const fs_load *load, int load_case, fs_list *list,
                        fs_array f)
{
    fs_expr_graph *g = &w->graph;
    const fs_element *element = element_of(w, p);
    fs_expr alpha = list_typed(w, list, element->place, "alpha", element->alpha);
    fs_expr dT = list_typed(w, list, load->place, "dT", load->value[0]);
    const char *formula = w->model->state == FS_PLANE_STRESS ? "alpha*dT" : "(1+nu)*alpha*dT";
    fs_expr thermal = fs_list_add(
        w, list, "ε0", NULL, FS_FORMULA(g, formula, {"alpha", alpha}, {"dT", dT}, {"nu", p->triangle.nu}));
    p->in[load_case].thermal_strain = fs_plus(g, p->in[load_case].thermal_strain, thermal);
    fs_array stress = stress_from(w, p, fs_new_array(g, 3, 1), fs_negated(g, thermal));
    fs_array_add(g, f, p->triangle.V, fs_array_product(g, fs_transposed(g, p->triangle.BS), stress));
}

static void weight_forces(fs_working *w, const fs_worked_part *p, const fs_load *load, fs_list *list,
                          fs_array f)
{
    const fs_element *element = element_of(w, p);
    fs_expr density = list_typed(w, list, element->place, "density", element->density);
    for (int axis = 0; axis < 2; axis++) {
        int d = p->part.directions[axis];
        fs_expr g = list_component(w, list, load, "g", d);
        for (int corner = 0; corner < 3; corner++)
            f.at[2 * corner + axis] =
                FS_FORMULA(&w->graph, "density*g*V/3", {"density", density}, {"g", g}, {"V", p->triangle.V});
    }
}

static void edge_forces(fs_working *w, const fs_worked_part *p, const fs_load *load, fs_list *list,
                        fs_array f)
{
    const fs_triangle_symbols *t = &p->triangle;
    int i = 0;
    while (i < 2 && fs_solid_find_face(FS_T3, (int[]){i, i + 1}, 2) != load->face)
        i++;
    fs_expr length =
        fs_list_add(w, list, "edge length", NULL, at_corner(w, t, i, "SQRT((xj-xi)^2+(yj-yi)^2)"));
    fs_expr pressure = list_typed(w, list, load->place, "p", load->value[3]);
    for (int axis = 0; axis < 2; axis++) {
        int d = p->part.directions[axis];
        fs_expr traction = list_component(w, list, load, "p", d);
        fs_expr inward = at_corner(w, t, i, axis ? "(xj-xi)*s/ABS(s)" : "(yi-yj)*s/ABS(s)");
        f.at[2 * i + axis] = f.at[2 * ((i + 1) % 3) + axis] =
            FS_FORMULA(&w->graph, "(traction*length+p*inward)*t/2", {"traction", traction},
                       {"length", length}, {"p", pressure}, {"inward", inward}, {"t", t->thickness});
    }
}

/* Fills one column of the load vectors, and returns its label. */
static const char *work_load(fs_working *w, fs_worked_part *p, const fs_load *load, int load_case,
                             fs_array vectors, int column)
{
    const char *label = fs_expr_text(&w->graph, "load %d", ++p->load_count);
    fs_say(&w->layout, FS_STYLE_PLAIN, "Load %d: %s, from row %d of %s", p->load_count,
           load->kind == FS_ELEMENT_FACE ? "on an edge" : fs_load_kind_of(load->kind)->name,
           load->place.row + 1, load->place.sheet);
    fs_list list = {0};
    fs_array f = fs_new_array(&w->graph, 6, 1);
    switch (load->kind) {
    case FS_ELEMENT_FACE:
        edge_forces(w, p, load, &list, f);
        break;
    case FS_ELEMENT_HEAT:
        heat_forces(w, p, load, load_case, &list, f);
        break;
    case FS_ELEMENT_WEIGHT:
    case FS_ALL_WEIGHT:
        weight_forces(w, p, load, &list, f);
        break;
    case FS_NODE_FORCE:
    case FS_SETTLEMENT:
    case FS_MEMBER_POINT:
    case FS_MEMBER_LINE:
    case FS_MEMBER_HEAT:
    case FS_MEMBER_STRAIN:
    case FS_MEMBER_MISFIT:
    case FS_MEMBER_PRESTRESS:
    case FS_MEMBER_WEIGHT:
        assert(!"a load on an element");
    }
    fs_show_list(w, &list, fs_about(FS_STEP_LOAD_DATA, p->part.number, load_case), label, p->part.id);
    double exact[6] = {0};
    fs_add_element_load(w->model, load, p->part.index, 1, exact);
    for (int i = 0; i < 6; i++)
        FS_AT(vectors, i, column) = fs_verified(w, f.at[i], exact[i], fs_max_magnitude(exact, 6));
    return label;
}

void fs_work_triangle_loads(fs_working *w, fs_worked_part *p, int load_case)
{
    const fs_case *plain = &w->model->cases[load_case];
    const fs_load *first = &w->model->loads[plain->first_load], *end = first + plain->load_count;
    int count = 0;
    for (const fs_load *load = first; load < end; load++)
        count += fs_loads_element(load, p->part.index);
    if (count == 0)
        return;
    fs_say(&w->layout, FS_STYLE_LABEL, "Element %s", p->part.id);
    fs_array vectors = fs_new_array(&w->graph, 6, count);
    fs_line *columns;
    FS_TAKE(&w->graph, columns, count);
    int column = 0;
    for (const fs_load *load = first; load < end; load++) {
        if (fs_loads_element(load, p->part.index)) {
            columns[column].label = work_load(w, p, load, load_case, vectors, column);
            column++;
        }
    }
    p->in[load_case].load_vectors = fs_add_block(w, fs_about(FS_STEP_LOAD_VECTORS, p->part.number, load_case),
                                                 vectors, fs_part_lines(w, p, FS_FORCES), columns);
}

void fs_work_triangle_stress(fs_working *w, const fs_worked_part *p, int load_case, fs_array r)
{
    const fs_line *rows = fs_lines_of(w, fs_named_space(w->model) == FS_PLANE_XZ ? "x|z|zx" : "x|y|xy");
    const fs_block *shown[2];
    shown[0] = fs_add_step(w, fs_about(FS_STEP_STRAIN, p->part.number, load_case),
                           fs_array_product(&w->graph, p->triangle.BS, r), rows, fs_one_line(w, "ε", false));
    shown[1] = fs_add_step(w, fs_about(FS_STEP_STRESS, p->part.number, load_case),
                           stress_from(w, p, shown[0]->cells, p->in[load_case].thermal_strain), rows,
                           fs_one_line(w, "σ", false));
    fs_say(&w->layout, FS_STYLE_PLAIN, "Strain ε = B S⁻¹ r and stress σ = E (ε − ε0)");
    fs_show_beside(&w->layout, p->part.id, shown, 2);
}
