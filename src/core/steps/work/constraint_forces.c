/* The forces that no stiffness gives, but the equilibrium of the nodes: those of members that keep their
 * length, and those of links. */
#include "steps/work/tools.h"

#include "solve/system/links.h"

typedef fs_expr (*nodal_vectors)[FS_DIRECTIONS];

/* By node: the forces of its springs to the ground, less its load. */
static nodal_vectors needed_without_parts(fs_working *w, int load_case, fs_array r)
{
    fs_expr_graph *g = &w->graph;
    nodal_vectors needed;
    FS_TAKE(g, needed, w->model->node_count);
    for (int n = 0; n < w->model->node_count; n++) {
        const fs_worked_node *node = &w->nodes[n];
        for (int own = 0; own < FS_DIRECTIONS; own++) {
            fs_expr moved = node->code[own] > 0 ? r.at[node->code[own] - 1] : FS_ZERO;
            fs_expr force = fs_plus(g, fs_times(g, node->spring[own], moved),
                                    fs_imposed_spring_force(w, n, own, load_case));
            for (int d = 0; d < FS_DIRECTIONS; d++)
                needed[n][d] = fs_plus(g, needed[n][d], fs_times(g, node->Q[own][d], force));
        }
        for (int d = 0; d < FS_DIRECTIONS; d++)
            needed[n][d] = fs_minus(g, needed[n][d], node->applied[load_case][d]);
    }
    return needed;
}

static void add_at_nodes(fs_working *w, const fs_worked_part *p, const fs_block *forces, nodal_vectors sum)
{
    for (int i = 0; forces && i < p->part.size; i++) {
        fs_expr *entry = &sum[fs_entry_node(&p->part, i)][fs_entry_direction(&p->part, i)];
        *entry = fs_plus(&w->graph, *entry, forces->cells.at[i]);
    }
}

static bool loads_a_kept_length(const fs_working *w, int node)
{
    for (int m = 0; m < w->model->member_count; m++)
        for (int d = 0; w->tension_factors[m] && d < FS_DIRECTIONS; d++)
            if (w->tension_factors[m][node][d] != 0)
                return true;
    return false;
}

static nodal_vectors work_left_over(fs_working *w, int load_case, fs_array r)
{
    nodal_vectors left = needed_without_parts(w, load_case, r);
    for (const fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++) {
        add_at_nodes(w, p, p->in[load_case].primary, left);
        add_at_nodes(w, p, p->in[load_case].secondary, left);
    }
    const fs_block **blocks = fs_block_list(w, w->model->node_count);
    int count = 0;
    for (int n = 0; n < w->model->node_count; n++) {
        if (!loads_a_kept_length(w, n))
            continue;
        for (int d = 0; d < FS_DIRECTIONS; d++)
            left[n][d] = fs_negated(&w->graph, left[n][d]);
        blocks[count++] = fs_add_node_vector(w, fs_about(FS_STEP_LEFT_OVER, n, load_case), left[n],
                                             fs_direction_lines(w, "F", "M"));
    }
    fs_show_node_table(w, "Left over at the nodes: the load, less R̄ + R̂ and the force in any ground spring",
                       blocks, count);
    return left;
}

/* Redundant members share a force by their EA/l. So those must stay as they are, unless there is no force. */
static void require_same_shares(fs_working *w, int load_case)
{
    fs_expr_graph *g = &w->graph;
    fs_expr unloaded = fs_constant(g, 1e-10 * w->force_size);
    const fs_worked_part *end = w->parts + w->model->member_count;
    for (const fs_worked_part *p = w->parts; p < end; p++)
        unloaded = FS_FORMULA(g, "margin-ABS(N)", {"margin", unloaded}, {"N", p->in[load_case].tension});
    for (const fs_worked_part *p = w->parts; p < end; p++) {
        if (!w->tension_factors[p->part.index])
            continue;
        const fs_member_symbols *m = &p->member;
        const fs_expr sizes[] = {m->l, m->clear, m->E, m->A, m->I[0], m->I[1]};
        fs_expr same = fs_constant(g, 1e-10);
        for (int i = 0; i < FS_COUNT(sizes); i++)
            if (sizes[i] != FS_ZERO && sizes[i] != FS_ONE)
                same = FS_FORMULA(g, "margin-ABS(x/was-1)", {"margin", same}, {"x", sizes[i]},
                                  {"was", fs_constant(g, fs_value_of(g, sizes[i]))});
        fs_require(w, fs_operate(g, FS_OP_MAX, unloaded, same, FS_ZERO));
    }
}

static fs_expr tension_of(fs_working *w, int member, int load_case, nodal_vectors left)
{
    if (!left)
        return fs_constant(&w->graph, w->solution->responses[load_case].kept_axial[member]);
    fs_expr N = FS_ZERO;
    for (int n = 0; n < w->model->node_count; n++)
        N = fs_weighted_sum(&w->graph, N, w->tension_factors[member][n], left[n], FS_DIRECTIONS);
    return N;
}

void fs_work_kept_tensions(fs_working *w, int load_case, fs_array r)
{
    nodal_vectors left = w->whole ? work_left_over(w, load_case, r) : NULL;
    const fs_block **blocks = fs_block_list(w, w->part_count);
    int count = 0;
    for (fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++) {
        if (!fs_keeps_length(w, p))
            continue;
        fs_expr N = tension_of(w, p->part.index, load_case, left);
        blocks[count] =
            fs_add_block(w, fs_about(FS_STEP_KEPT_TENSION, p->part.number, load_case), (fs_array){1, 1, &N},
                         fs_one_line(w, "N", false), fs_one_line(w, p->part.id, false));
        p->in[load_case].tension = blocks[count++]->cells.at[0];
    }
    if (count == 0)
        return;
    fs_say(&w->layout, FS_STYLE_PLAIN, "%s",
           left ? "The members that keep their length balance that with a tension N"
                : "The tension N that keeps a member's length, beyond its R̄, is the solver's value");
    if (left && fs_has_redundant_lengths(w)) {
        require_same_shares(w, load_case);
        w->layout.pending_remark = "Where statics leaves N open, the members share it by their EA/l.";
    }
    fs_show_across(&w->layout, "member", blocks, count);
}

static void carry_to_master(fs_working *w, const fs_link *link, int load_case, nodal_vectors needed)
{
    fs_expr_graph *g = &w->graph;
    fs_expr *on_node = w->nodes[link->node].from_links[load_case],
            *on_master = w->nodes[link->master].from_links[load_case];
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (!FS_HAS(link->directions, d))
            continue;
        fs_expr given = fs_minus(g, needed[link->node][d], on_node[d]);
        on_node[d] = needed[link->node][d];
        double row[FS_DIRECTIONS];
        fs_link_row(w->model, link, d, row);
        for (int j = 0; j < FS_DIRECTIONS; j++)
            on_master[j] = fs_minus(g, on_master[j], fs_weighted_sum(g, FS_ZERO, &row[j], &given, 1));
    }
}

void fs_work_link_forces(fs_working *w, int load_case, fs_array r)
{
    const fs_model *model = w->model;
    nodal_vectors needed = needed_without_parts(w, load_case, r);
    for (const fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++)
        add_at_nodes(w, p, p->in[load_case].end_forces, needed);
    for (int l = model->link_count - 1; l >= 0; l--)
        carry_to_master(w, &model->links[l], load_case, needed);
    const fs_block **blocks = fs_block_list(w, model->node_count);
    int count = 0;
    for (int n = 0; n < model->node_count; n++)
        if (fs_has_any(w->nodes[n].from_links[load_case]))
            blocks[count++] =
                fs_add_node_vector(w, fs_about(FS_STEP_LINK_FORCES, n, load_case),
                                   w->nodes[n].from_links[load_case], fs_direction_lines(w, "F", "M"));
    fs_show_node_table(w,
                       "The links give each linked node what it lacks, and take that from its master. Below, "
                       "these forces count as loads",
                       blocks, count);
}
