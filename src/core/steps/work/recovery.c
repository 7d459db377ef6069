/* From the displacements back to end forces, equilibrium and reactions. */
#include "steps/work/tools.h"

static fs_array end_displacements(fs_working *w, const fs_worked_part *p, int load_case, fs_array r)
{
    fs_expr_graph *g = &w->graph;
    if (!w->whole)
        return fs_constants(
            w, fs_solver_values(w, fs_about(FS_STEP_END_DISPLACEMENT, p->part.number, load_case)));
    fs_array own = fs_new_array(g, p->part.size, 1);
    for (int i = 0; i < p->part.size; i++)
        own.at[i] = p->code[i] > 0 ? r.at[p->code[i] - 1] : FS_ZERO;
    fs_array global = fs_array_product(g, fs_transposed(g, p->Q), own);
    for (int i = 0; i < p->part.size; i++)
        global.at[i] =
            fs_plus(g, global.at[i],
                    w->nodes[fs_entry_node(&p->part, i)].imposed[load_case][fs_entry_direction(&p->part, i)]);
    return global;
}

static const fs_block *add_vector(fs_working *w, fs_topic topic, fs_array content, const fs_line *rows,
                                  const char *symbol)
{
    return fs_add_step(w, topic, content, rows,
                       fs_one_line(w, symbol, topic.step == FS_STEP_END_DISPLACEMENT));
}

static void work_secondary(fs_working *w, fs_worked_part *p, int load_case, fs_array r)
{
    fs_loaded_part *in = &p->in[load_case];
    const fs_line *rows = fs_part_lines(w, p, FS_MOVES_AND_FORCES);
    in->end_displacements = add_vector(w, fs_about(FS_STEP_END_DISPLACEMENT, p->part.number, load_case),
                                       end_displacements(w, p, load_case, r), rows, "r");
    in->secondary =
        add_vector(w, fs_about(FS_STEP_SECONDARY, p->part.number, load_case),
                   fs_array_product(&w->graph, p->k->cells, in->end_displacements->cells), rows, "R̂");
}

static void work_total(fs_working *w, fs_worked_part *p, int load_case)
{
    fs_expr_graph *g = &w->graph;
    fs_loaded_part *in = &p->in[load_case];
    const fs_line *rows = in->secondary->rows;
    fs_array total = fs_new_array(g, p->part.size, 1);
    if (in->primary)
        fs_array_add(g, total, FS_ONE, in->primary->cells);
    fs_array_add(g, total, FS_ONE, in->secondary->cells);
    if (fs_keeps_length(w, p)) {
        fs_array pull = fs_new_array(g, p->part.size, 1);
        pull.at[0] = fs_negated(g, in->tension);
        pull.at[p->part.direction_count] = in->tension;
        fs_array_add(g, total, FS_ONE, fs_array_product(g, fs_transposed(g, p->T->cells), pull));
    }
    in->end_forces =
        add_vector(w, fs_about(FS_STEP_GLOBAL_END_FORCES, p->part.number, load_case), total, rows, "R");
    if (p->T)
        in->local_end_forces =
            add_vector(w, fs_about(FS_STEP_LOCAL_END_FORCES, p->part.number, load_case),
                       fs_array_product(g, fs_force_transformation(w, p), in->end_forces->cells), rows, "R*");
}

static void show_end_forces(fs_working *w, const fs_worked_part *p, int load_case, bool with_secondary)
{
    const fs_loaded_part *in = &p->in[load_case];
    const fs_block *shown[] = {in->end_displacements, in->secondary, in->end_forces, in->local_end_forces};
    int first = with_secondary ? 0 : 2;
    const char *local = !p->T                                 ? ""
                        : fs_is_eccentric(fs_member_of(w, p)) ? ", R* from Tᵀ R* = R"
                                                              : ", R* = T R";
    fs_say(&w->layout, FS_STYLE_PLAIN, "End forces of %s %s: %sR = R̄ + R̂%s%s", p->part.word, p->part.id,
           with_secondary ? "R̂ = k r, " : "", fs_keeps_length(w, p) ? " + N along the member" : "", local);
    fs_show_beside(&w->layout, p->part.id, shown + first, (p->T ? 4 : 3) - first);
    if (p->part.kind == FS_FOR_ELEMENT)
        fs_work_triangle_stress(w, p, load_case, in->end_displacements->cells);
}

/* A tension that keeps a length follows from every part's R̂, so those then come first. */
void fs_work_end_forces(fs_working *w, int load_case, fs_array r)
{
    bool keeps_lengths = fs_has_kept_lengths(w->model);
    for (fs_worked_part *p = w->parts; keeps_lengths && p < w->parts + w->part_count; p++) {
        work_secondary(w, p, load_case, r);
        const fs_block *shown[] = {p->in[load_case].end_displacements, p->in[load_case].secondary};
        fs_say(&w->layout, FS_STYLE_PLAIN, "End displacements of %s %s, and R̂ = k r", p->part.word,
               p->part.id);
        fs_show_beside(&w->layout, p->part.id, shown, FS_COUNT(shown));
    }
    if (keeps_lengths)
        fs_work_kept_tensions(w, load_case, r);
    for (fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++) {
        if (!keeps_lengths)
            work_secondary(w, p, load_case, r);
        work_total(w, p, load_case);
        show_end_forces(w, p, load_case, !keeps_lengths);
    }
}

static fs_array member_balance(fs_working *w, const fs_worked_part *p, int load_case)
{
    fs_expr_graph *g = &w->graph;
    const fs_loaded_part *in = &p->in[load_case];
    fs_expr R[12] = {FS_ZERO};
    for (int i = 0; i < p->part.size; i++)
        R[fs_beam_entry(&p->part, i)] = in->local_end_forces->cells.at[i];
    fs_array sums = fs_new_array(g, w->direction_count, 1);
    for (int i = 0; i < w->direction_count; i++) {
        int d = w->directions[i];
        const char *formula = d == FS_PHI_Y   ? "start+load+end-Z*l"
                              : d == FS_PHI_Z ? "start+load+end+Y*l"
                                              : "start+load+end";
        sums.at[i] = FS_FORMULA(g, formula, {"start", R[d]}, {"end", R[d + 6]}, {"load", in->resultant.at[d]},
                                {"Y", R[FS_V + 6]}, {"Z", R[FS_W + 6]}, {"l", p->member.l});
    }
    return sums;
}

void fs_work_member_equilibrium(fs_working *w, int load_case)
{
    const fs_block **blocks = fs_block_list(w, w->part_count);
    const fs_line *rows = fs_direction_lines(w, "Σ F", "Σ M");
    int count = 0;
    for (const fs_worked_part *p = w->parts; p < w->parts + w->part_count && p->T; p++)
        if (!fs_beam_has_bed(&fs_member_of(w, p)->beam))
            blocks[count++] =
                fs_add_block(w, fs_about(FS_STEP_MEMBER_EQUILIBRIUM, p->part.number, load_case),
                             member_balance(w, p, load_case), rows, fs_one_line(w, p->part.id, false));
    if (fs_has_beds(w->model))
        fs_say(&w->layout, FS_STYLE_REMARK,
               "A member on a bed has no sum here: the bed carries the rest of its loads.");
    if (count > 0)
        fs_say(&w->layout, FS_STYLE_PLAIN,
               "Each member's end forces and loads, in local axes and about its start, add up to zero");
    fs_show_across(&w->layout, "member", blocks, count);
}

/* The end forces at the node, less its load and what links put on it. */
static fs_array unbalanced(fs_working *w, int node, int load_case)
{
    fs_expr_graph *g = &w->graph;
    fs_expr sum[FS_DIRECTIONS] = {FS_ZERO};
    for (const fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++) {
        for (int i = 0; i < p->part.size; i++) {
            int d = fs_entry_direction(&p->part, i);
            if (fs_entry_node(&p->part, i) == node)
                sum[d] = fs_plus(g, sum[d], p->in[load_case].end_forces->cells.at[i]);
        }
    }
    fs_array rest = fs_new_array(g, w->direction_count, 1);
    for (int i = 0; i < w->direction_count; i++) {
        int d = w->directions[i];
        rest.at[i] = fs_minus(g, fs_minus(g, sum[d], w->nodes[node].applied[load_case][d]),
                              w->nodes[node].from_links[load_case][d]);
    }
    return rest;
}

static const fs_block *add_reaction(fs_working *w, int n, int load_case)
{
    const fs_node *node = &w->model->nodes[n];
    fs_array reaction = unbalanced(w, n, load_case);
    for (int i = 0; i < w->direction_count; i++) {
        bool supported = false;
        for (int own = 0; own < FS_DIRECTIONS; own++)
            supported |= (FS_HAS(node->held, own) || node->spring[own] != 0) &&
                         !w->graph.operations[w->nodes[n].Q[own][w->directions[i]]].vanishes;
        if (!supported)
            reaction.at[i] = FS_ZERO;
    }
    return fs_add_step(w, fs_about(FS_STEP_REACTION, n, load_case), reaction, fs_direction_lines(w, "R", "M"),
                       fs_one_line(w, node->id, false));
}

void fs_work_reactions(fs_working *w, int load_case)
{
    int nodes = w->model->node_count, supported = 0;
    const fs_block **reactions = fs_block_list(w, nodes), **balances = fs_block_list(w, nodes);
    const fs_line *rows = fs_direction_lines(w, "Σ F", "Σ M");
    for (int n = 0; n < nodes; n++) {
        fs_array rest = unbalanced(w, n, load_case);
        if (fs_node_is_supported(&w->model->nodes[n])) {
            reactions[supported] = add_reaction(w, n, load_case);
            fs_array_add(&w->graph, rest, fs_negated(&w->graph, FS_ONE), reactions[supported++]->cells);
        }
        balances[n] = fs_add_block(w, fs_about(FS_STEP_NODE_EQUILIBRIUM, n, load_case), rest, rows,
                                   fs_one_line(w, w->model->nodes[n].id, false));
    }
    if (supported > 0)
        fs_say(&w->layout, FS_STYLE_PLAIN, "Reactions: the end forces R at a support, less the load on it");
    fs_show_across(&w->layout, "node", reactions, supported);
    fs_say(&w->layout, FS_STYLE_PLAIN,
           "Each node's end forces R, less its load and its reaction, add up to zero");
    fs_show_across(&w->layout, "node", balances, nodes);
}
