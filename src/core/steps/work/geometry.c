/* Lengths and directions of members and springs. */
#include "steps/work/tools.h"

static fs_expr norm(fs_expr_graph *g, const fs_expr v[3])
{
    return FS_FORMULA(g, "SQRT(x^2+y^2+z^2)", {"x", v[0]}, {"y", v[1]}, {"z", v[2]});
}

static void cross(fs_expr_graph *g, const fs_expr a[3], const fs_expr b[3], fs_expr out[3])
{
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        out[i] = FS_FORMULA(g, "aj*bk-ak*bj", {"aj", a[j]}, {"ak", a[k]}, {"bj", b[j]}, {"bk", b[k]});
    }
}

static fs_expr quotient(fs_expr_graph *g, fs_expr a, fs_expr b)
{
    return fs_operate(g, FS_OP_DIVIDE, a, b, FS_ZERO);
}

static void line_between(fs_working *w, int from, int to, fs_expr line[3])
{
    for (int i = 0; i < 3; i++) {
        line[i] = FS_ZERO;
        if (FS_HAS(fs_space_directions(w->model->space), i)) {
            fs_expr start = fs_coordinate(w, from, i);
            line[i] = fs_minus(&w->graph, fs_coordinate(w, to, i), start);
        }
    }
}

/* Puts the components that the space has into cells. */
static void list_vector(fs_working *w, fs_list *list, const char *label, const char *name, fs_expr v[3])
{
    for (int i = 0; i < 3; i++)
        if (FS_HAS(fs_space_directions(w->model->space), i))
            v[i] = fs_list_add(w, list, fs_component_label(w, label, "", i),
                               name ? fs_component_label(w, name, "", i) : NULL, v[i]);
}

static void plane_axes(fs_working *w, fs_member_symbols *m, fs_list *list, const fs_expr line[3])
{
    int across = w->directions[1], normal = FS_V + FS_W - across;
    m->c = fs_list_add(w, list, "c", "c", quotient(&w->graph, line[FS_U], m->l));
    m->s = fs_list_add(w, list, "s", "s", quotient(&w->graph, line[across], m->l));
    m->R[FS_U][FS_U] = m->R[across][across] = m->c;
    m->R[FS_U][across] = m->s;
    m->R[across][FS_U] = fs_negated(&w->graph, m->s);
    m->R[normal][normal] = FS_ONE;
}

/* A vector on the +y* side of the x*y* plane, before any roll. */
static void side_vector(fs_working *w, const fs_member *member, const fs_expr x[3], fs_expr side[3])
{
    fs_origin point = fs_input_origin(w->input, member->place, "point");
    if (point.given) {
        line_between(w, member->node[0], (int)point.value, side);
        return;
    }
    bool typed = false;
    for (int i = 0; i < 3; i++) {
        side[i] = fs_typed_or(w, member->place, fs_component(w, "y", "", i), FS_ZERO);
        typed |= side[i] != FS_ZERO;
    }
    if (typed)
        return;
    /* up × x*, which is level; a plumb member has a fixed one. */
    const fs_symbol *cosines = FS_SYMBOLS({"cx", x[0]}, {"cy", x[1]}, {"cz", x[2]});
    if (w->model->y_is_up) {
        side[0] = fs_formula(&w->graph, "IF(cx^2+cz^2<1E-12,0,cz)", cosines);
        side[2] = fs_formula(&w->graph, "IF(cx^2+cz^2<1E-12,-1,-cx)", cosines);
    } else {
        side[0] = fs_formula(&w->graph, "IF(cx^2+cy^2<1E-12,0,-cy)", cosines);
        side[1] = fs_formula(&w->graph, "IF(cx^2+cy^2<1E-12,1,cx)", cosines);
    }
}

static void side_axes(fs_working *w, const fs_member *member, fs_member_symbols *m, fs_list *list)
{
    fs_expr_graph *g = &w->graph;
    fs_expr *x = m->R[0], *y = m->R[1], *z = m->R[2], side[3];
    side_vector(w, member, x, side);
    list_vector(w, list, "side ", NULL, side);
    cross(g, x, side, z);
    fs_expr length = fs_list_add(w, list, "|x* × side|", NULL, norm(g, z));
    fs_require(w, FS_FORMULA(g, "n-1E-6*side", {"n", length}, {"side", norm(g, side)}));
    for (int i = 0; i < 3; i++)
        z[i] = quotient(g, z[i], length);
    list_vector(w, list, "z* ", NULL, z);
    cross(g, z, x, y);
    list_vector(w, list, "y* ", NULL, y);
    if (!fs_is_typed(w, member->place, "roll"))
        return;
    fs_expr roll = fs_list_add(w, list, "then roll", "roll", fs_typed_or(w, member->place, "roll", FS_ZERO));
    for (int i = 0; i < 3; i++) {
        const fs_symbol *before = FS_SYMBOLS({"y", y[i]}, {"z", z[i]}, {"roll", roll});
        y[i] = fs_formula(g, "COS(roll)*y+SIN(roll)*z", before);
        z[i] = fs_formula(g, "COS(roll)*z-SIN(roll)*y", before);
    }
}

static void work_axes(fs_working *w, fs_worked_part *p)
{
    const fs_member *member = fs_member_of(w, p);
    fs_member_symbols *m = &p->member;
    fs_list list = {.suffix = p->suffix};
    fs_expr line[3];
    line_between(w, member->node[0], member->node[1], line);
    list_vector(w, &list, "Δ", "d", line);
    m->l = fs_list_add(w, &list, "l", "l",
                       fs_verified(w, norm(&w->graph, line), member->beam.length, member->beam.length));
    fs_topic topic = fs_about(FS_STEP_GEOMETRY, p->part.number, -1);
    if (w->model->space != FS_SPACE) {
        plane_axes(w, m, &list, line);
        fs_show_list(w, &list, topic, "geometry", member->id);
        return;
    }
    for (int i = 0; i < 3; i++)
        m->R[0][i] = quotient(&w->graph, line[i], m->l);
    list_vector(w, &list, "c", "c", m->R[0]);
    fs_show_list(w, &list, topic, "geometry", member->id);
    list.count = 0;
    side_axes(w, member, m, &list);
    fs_show_list(w, &list, topic, "axes", member->id);
}

static fs_expr list_offset(fs_working *w, const fs_worked_part *p, fs_list *list, const char *column,
                           const char *label, const char *name, double exact)
{
    if (exact == 0)
        return FS_ZERO;
    fs_place row = fs_member_of(w, p)->place;
    fs_expr typed = fs_typed_or(w, row, column, FS_ZERO);
    if (fs_input_origin(w->input, row, column).is_share)
        typed = fs_times(&w->graph, typed, p->member.l);
    return fs_list_add(w, list, label, name, fs_verified(w, typed, exact, exact));
}

static void work_offsets(fs_working *w, fs_worked_part *p)
{
    const fs_member *member = fs_member_of(w, p);
    fs_member_symbols *m = &p->member;
    fs_list list = {.suffix = p->suffix};
    m->rigid[0] = list_offset(w, p, &list, "rigid_start", "rigid start", "rigidStart", member->beam.rigid[0]);
    m->rigid[1] = list_offset(w, p, &list, "rigid_end", "rigid end", "rigidEnd", member->beam.rigid[1]);
    m->clear = m->l;
    if (fs_beam_has_rigid_zones(&member->beam)) {
        const fs_symbol *symbols = FS_SYMBOLS({"l", m->l}, {"a", m->rigid[0]}, {"b", m->rigid[1]});
        m->clear = fs_list_add(w, &list, "clear length", "clear", fs_formula(&w->graph, "l-a-b", symbols));
        fs_require(w, fs_formula(&w->graph, "MIN(MIN(a,b),l-a-b-l/1E6)", symbols));
    }
    for (int d = FS_V; d <= FS_W; d++) {
        const char *label = fs_component_label(w, "e", "", d);
        m->e[d] =
            list_offset(w, p, &list, fs_component(w, "e", "", d), label, label, member->eccentricity[d]);
    }
    if (list.count > 0)
        fs_show_list(w, &list, fs_about(FS_STEP_GEOMETRY, p->part.number, -1), "offsets", member->id);
}

void fs_work_geometry(fs_working *w, fs_worked_part *p)
{
    work_axes(w, p);
    work_offsets(w, p);
}

static void spring_direction(fs_working *w, const fs_spring *spring, fs_list *list, fs_expr along[3])
{
    bool typed = false;
    for (int i = 0; i < 3; i++) {
        along[i] = fs_typed_or(w, spring->place, fs_component(w, "d", "", i), FS_ZERO);
        typed |= along[i] != FS_ZERO;
    }
    if (!typed && spring->node[1] >= 0)
        line_between(w, spring->node[0], spring->node[1], along);
    list_vector(w, list, "d", NULL, along);
    fs_expr length = norm(&w->graph, along);
    for (int i = 0; i < 3; i++)
        along[i] = fs_verified(w, quotient(&w->graph, along[i], length), spring->along[i], 1);
    list_vector(w, list, "c", NULL, along);
}

void fs_work_spring(fs_working *w, fs_worked_part *p)
{
    fs_expr_graph *g = &w->graph;
    const fs_spring *spring = &w->model->springs[p->part.index];
    bool in_space = w->model->space == FS_SPACE;
    fs_list list = {0};
    fs_expr h[2] = {FS_ZERO}, c[FS_DIRECTIONS] = {FS_ZERO}; /* for translations, then for rotations */
    if (spring->k != 0)
        h[0] = fs_list_add(w, &list, "k", NULL, fs_typed_or(w, spring->place, "k", FS_ZERO));
    if (spring->k_phi != 0)
        h[1] = fs_list_add(w, &list, "kφ", NULL, fs_typed_or(w, spring->place, "kφ", FS_ZERO));
    if (spring->k != 0 || in_space)
        spring_direction(w, spring, &list, c);
    for (int i = 0; i < 3; i++)
        c[FS_PHI_X + i] = in_space ? c[i] : FS_ONE;
    fs_show_list(w, &list, fs_about(FS_STEP_PROPERTIES, p->part.number, -1), "spring", spring->id);

    fs_array k = fs_new_array(g, p->part.size, p->part.size);
    for (int i = 0; i < k.rows; i++) {
        for (int j = 0; j < k.columns; j++) {
            int a = fs_entry_direction(&p->part, i), b = fs_entry_direction(&p->part, j);
            bool same_end = i / w->direction_count == j / w->direction_count;
            if (a / 3 == b / 3)
                FS_AT(k, i, j) =
                    FS_FORMULA(g, same_end ? "h*a*b" : "-h*a*b", {"h", h[a / 3]}, {"a", c[a]}, {"b", c[b]});
        }
    }
    const fs_line *lines = fs_part_lines(w, p, FS_MOVES);
    p->k = fs_show_matrix(w, fs_about(FS_STEP_GLOBAL_STIFFNESS, p->part.number, -1), k, lines, lines, "k",
                          "Global stiffness");
}
