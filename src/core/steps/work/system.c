/* Assembly by code numbers, and the solution of K r = F. */
#include "steps/work/tools.h"

void fs_work_system_stiffness(fs_working *w)
{
    fs_expr_graph *g = &w->graph;
    fs_array K = fs_new_array(g, w->code_count, w->code_count);
    for (const fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++) {
        fs_array k = fs_congruent(g, fs_transposed(g, p->Q), p->k->cells);
        for (int i = 0; i < k.rows; i++) {
            for (int j = 0; j < k.columns && p->code[i] > 0; j++) {
                if (p->code[j] > 0) {
                    fs_expr *sum = &FS_AT(K, p->code[i] - 1, p->code[j] - 1);
                    *sum = fs_plus(g, *sum, FS_AT(k, i, j));
                }
            }
        }
    }
    for (int n = 0; n < w->model->node_count; n++) {
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            int code = w->nodes[n].code[d] - 1;
            if (code >= 0)
                FS_AT(K, code, code) = fs_plus(g, FS_AT(K, code, code), w->nodes[n].spring[d]);
        }
    }
    if (w->Z.rows > 0)
        K = fs_congruent(g, w->Z, K);
    const char *title =
        K.columns <= w->layout.width
            ? "The shaded entries of each k, added by their code numbers"
            : "The shaded entries of each k, added by their code numbers; a few columns at a time, "
              "without rows of zeros";
    g->K =
        fs_show_matrix(w, fs_about(FS_STEP_SYSTEM_STIFFNESS, -1, -1), K, w->unknowns, w->unknowns, "K", title)
            ->cells;
}

static void assemble(fs_working *w, const fs_worked_part *p, fs_array global, fs_array system)
{
    fs_array own = fs_array_product(&w->graph, p->Q, global);
    for (int i = 0; i < p->part.size; i++)
        if (p->code[i] > 0)
            system.at[p->code[i] - 1] = fs_plus(&w->graph, system.at[p->code[i] - 1], own.at[i]);
}

static void add_settlement_forces(fs_working *w, const fs_worked_part *p, int load_case, fs_array system)
{
    fs_array settlement = fs_new_array(&w->graph, p->part.size, 1);
    bool settles = false;
    for (int i = 0; i < p->part.size; i++) {
        settlement.at[i] =
            w->nodes[fs_entry_node(&p->part, i)].imposed[load_case][fs_entry_direction(&p->part, i)];
        settles |= settlement.at[i] != FS_ZERO;
    }
    if (!settles)
        return;
    const fs_block *forces = fs_add_block(w, fs_about(FS_STEP_SETTLEMENT_FORCES, p->part.number, load_case),
                                          fs_array_product(&w->graph, p->k->cells, settlement),
                                          fs_part_lines(w, p, FS_FORCES), fs_one_line(w, "k r̃", true));
    fs_say(&w->layout, FS_STYLE_PLAIN,
           "The forces k r̃ that the prescribed displacements cause in %s %s count in the system's R̄",
           p->part.word, p->part.id);
    fs_show_beside(&w->layout, p->part.id, &forces, 1);
    assemble(w, p, forces->cells, system);
}

/* From forces by code number to those on the unknowns. */
static fs_array on_unknowns(fs_working *w, fs_array forces)
{
    return w->Z.rows > 0 ? fs_array_product(&w->graph, fs_transposed(&w->graph, w->Z), forces) : forces;
}

/* The spring stands on the node's support, and settles with it. */
fs_expr fs_imposed_spring_force(fs_working *w, int node, int direction, int load_case)
{
    fs_expr_graph *g = &w->graph;
    const fs_worked_node *at = &w->nodes[node];
    fs_expr stretch = FS_ZERO;
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        fs_expr imposed = at->imposed[load_case][d], settled = at->settlement[load_case][d];
        if (imposed != settled)
            stretch = fs_plus(g, stretch, fs_times(g, at->Q[direction][d], fs_minus(g, imposed, settled)));
    }
    return fs_times(g, at->spring[direction], stretch);
}

static fs_array system_primary(fs_working *w, int load_case)
{
    fs_array R = fs_new_array(&w->graph, w->code_count, 1);
    for (const fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++) {
        if (p->in[load_case].primary)
            assemble(w, p, p->in[load_case].primary->cells, R);
        add_settlement_forces(w, p, load_case, R);
    }
    for (int n = 0; n < w->model->node_count; n++) {
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            int code = w->nodes[n].code[d] - 1;
            if (code >= 0)
                R.at[code] = fs_plus(&w->graph, R.at[code], fs_imposed_spring_force(w, n, d, load_case));
        }
    }
    return on_unknowns(w, R);
}

static fs_array nodal_load(fs_working *w, int load_case)
{
    fs_expr_graph *g = &w->graph;
    fs_array S = fs_new_array(g, w->code_count, 1);
    for (int n = 0; n < w->model->node_count; n++) {
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            int code = w->nodes[n].code[d] - 1;
            for (int j = 0; code >= 0 && j < FS_DIRECTIONS; j++)
                S.at[code] = fs_plus(g, S.at[code],
                                     fs_times(g, w->nodes[n].Q[d][j], w->nodes[n].applied[load_case][j]));
        }
    }
    return on_unknowns(w, S);
}

static const fs_block *add_vector(fs_working *w, fs_step step, int load_case, fs_array content,
                                  const char *symbol)
{
    return fs_add_step(w, fs_about(step, -1, load_case), content, w->unknowns, fs_one_line(w, symbol, false));
}

fs_array fs_work_displacements(fs_working *w, int load_case)
{
    fs_expr_graph *g = &w->graph;
    const fs_block *shown[4];
    fs_array primary = system_primary(w, load_case);
    const fs_block *S = shown[0] =
        add_vector(w, FS_STEP_NODAL_LOAD, load_case, nodal_load(w, load_case), "S");
    const fs_block *R = shown[1] = add_vector(w, FS_STEP_SYSTEM_PRIMARY, load_case, primary, "R̄");
    fs_array difference = fs_new_array(g, primary.rows, 1);
    for (int i = 0; i < primary.rows; i++) {
        /* Calc passes an empty load cell on through bare references, and MMULT refuses it. So subtract even
         * 0. */
        g->operations[R->cells.at[i]].vanishes &= g->operations[S->cells.at[i]].vanishes;
        difference.at[i] = fs_minus(g, S->cells.at[i], R->cells.at[i]);
    }
    const fs_block *F = shown[2] = add_vector(w, FS_STEP_LOAD, load_case, difference, "F");
    const fs_block *r = shown[3] =
        add_vector(w, FS_STEP_DISPLACEMENT, load_case, fs_solve_for(g, F->cells), "r");
    fs_say(&w->layout, FS_STYLE_PLAIN,
           "Nodal load S, system primary R̄, load F = S − R̄, and displacement r from K r = F");
    fs_show_beside(&w->layout, "unknown", shown, FS_COUNT(shown));
    return w->Z.rows > 0 ? fs_array_product(g, w->Z, r->cells) : r->cells;
}
