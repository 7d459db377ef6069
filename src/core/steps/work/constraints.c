/* Links, and members that keep their length: the unknowns that they leave, and the movement that they impose.
 *
 * Their factors are values. Those depend on the directions of such members and on the arms of the links, so
 * the sheet follows any edit that leaves these as they are. */
#include "steps/work/tools.h"

#include "solve/system/constraints.h"
#include "solve/system/links.h"

static const char *direction_of_node(fs_working *w, int node, int direction)
{
    return fs_expr_text(&w->graph, "%s of %s", fs_displacement_name(w->model, direction),
                        w->model->nodes[node].id);
}

static void name_unknowns(fs_working *w)
{
    fs_expr_graph *g = &w->graph;
    const char *all = "";
    for (int code = 1; code <= w->solution->unknowns.count; code++) {
        const char *equal = NULL;
        for (int n = 0; n < w->model->node_count; n++) {
            for (int d = 0; d < FS_DIRECTIONS; d++) {
                if (w->nodes[n].code[d] != code)
                    continue;
                const char *name = direction_of_node(w, n, d);
                equal = equal ? fs_expr_text(g, "%s = %s", equal, name) : name;
            }
        }
        all = fs_expr_text(g, "%s%s (%d) %s", all, code > 1 ? ";" : "", code, equal);
    }
    if (!all[0])
        return;
    fs_say(&w->layout, FS_STYLE_PLAIN, "The unknowns are:%s", all);
    w->layout.row++;
}

static void work_combined_directions(fs_working *w)
{
    fs_expr_graph *g = &w->graph;
    const fs_unknowns *unknowns = &w->solution->unknowns;
    int count = unknowns->count;
    fs_array factors = fs_new_array(g, w->code_count - count, count);
    fs_line *rows, *columns;
    FS_TAKE(g, rows, factors.rows);
    FS_TAKE(g, columns, count);
    for (int j = 0; j < count; j++)
        columns[j] = (fs_line){w->unknowns[j].label, .hidden = true};
    for (int n = 0; n < w->model->node_count; n++) {
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            int row = w->nodes[n].code[d] - 1 - count;
            if (row < 0)
                continue;
            rows[row].label = fs_code_label(w, n, d);
            fs_shares shares = fs_direction_shares(unknowns, n, d);
            for (const fs_share *share = shares.of; share < shares.of + shares.count; share++) {
                FS_AT(factors, row, share->unknown) = fs_constant(g, share->factor);
                columns[share->unknown].hidden = false;
            }
        }
    }
    const fs_block *block =
        fs_add_block(w, fs_about(FS_STEP_COMBINED_DIRECTIONS, -1, -1), factors, rows, columns);
    w->Z = fs_new_array(g, w->code_count, count);
    for (int j = 0; j < count; j++) {
        FS_AT(w->Z, j, j) = FS_ONE;
        for (int i = 0; i < factors.rows; i++)
            if (FS_AT(factors, i, j) != FS_ZERO)
                FS_AT(w->Z, count + i, j) = FS_AT(block->cells, i, j);
    }
    fs_say(
        &w->layout, FS_STYLE_PLAIN,
        "A number above %d is no unknown. That direction moves by these factors times the unknowns, and "
        "its stiffness and loads go to the unknowns by the same factors. They are values, from the geometry",
        count);
    fs_show_beside(&w->layout, "factors", &block, 1);
}

static void freeze_link_arms_and_axes(fs_working *w)
{
    const fs_model *model = w->model;
    for (const fs_link *link = model->links; link < model->links + model->link_count; link++) {
        if (link->type == FS_EQUAL_MOVEMENT || !(link->directions & FS_ROTATIONS))
            continue;
        for (int axis = 0; axis < 3; axis++) {
            if (!FS_HAS(link->directions, axis))
                continue;
            fs_freeze(w, fs_coordinate(w, link->node, axis));
            fs_freeze(w, fs_coordinate(w, link->master, axis));
        }
    }
    for (int n = 0; n < model->node_count; n++)
        if (model->nodes[n].support_axes)
            fs_freeze_columns(w, model->nodes[n].place, "angle");
}

void fs_work_constraints(fs_working *w)
{
    name_unknowns(w);
    if (w->code_count > w->solution->unknowns.count)
        work_combined_directions(w);
    freeze_link_arms_and_axes(w);
    if (fs_has_kept_lengths(w->model))
        w->tension_factors = fs_expr_need(&w->graph, fs_tension_factors(w->solution, &w->graph.arena));
}

void fs_require_same_direction(fs_working *w, const fs_worked_part *p)
{
    fs_expr_graph *g = &w->graph;
    const fs_member *member = fs_member_of(w, p);
    fs_expr margin = fs_constant(g, 1e-10);
    for (int i = 0; i < (fs_is_eccentric(member) ? 9 : 3); i++) {
        fs_expr cosine = p->member.R[i / 3][i % 3];
        margin = FS_FORMULA(g, "margin-ABS(c-was)", {"margin", margin}, {"c", cosine},
                            {"was", fs_constant(g, fs_value_of(g, cosine))});
    }
    fs_require(w, margin);
    for (int i = 0; i < 3; i++)
        fs_freeze(w, p->member.e[i]);
}

bool fs_has_redundant_lengths(const fs_working *w)
{
    for (int m = 0; m < w->model->member_count; m++)
        if (w->model->members[m].beam.keeps_length && w->solution->unknowns.length_kink[m] <= FS_IN_LINE)
            return true;
    return false;
}

static void follow_link(fs_working *w, const fs_link *link, int load_case)
{
    fs_expr_graph *g = &w->graph;
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (!FS_HAS(link->directions, d))
            continue;
        double row[FS_DIRECTIONS];
        fs_link_row(w->model, link, d, row);
        w->nodes[link->node].imposed[load_case][d] =
            fs_weighted_sum(g, FS_ZERO, row, w->nodes[link->master].imposed[load_case], FS_DIRECTIONS);
    }
}

/* How much longer the member would be than the movement imposed so far makes it. */
static fs_expr misfit_of(fs_working *w, const fs_worked_part *p, int load_case)
{
    double row[12];
    fs_forces_at_nodes(fs_member_of(w, p), (double[12]){[FS_U] = 1, [FS_AT_END(FS_U)] = -1}, row);
    fs_expr misfit = p->in[load_case].elongation;
    for (int end = 0; end < 2; end++)
        misfit = fs_weighted_sum(&w->graph, misfit, row + FS_DIRECTIONS * end,
                                 w->nodes[p->part.nodes[end]].imposed[load_case], FS_DIRECTIONS);
    return misfit;
}

/* Whether redundant members still fit, and how they share a misfit, is the solver's to find. */
static void freeze_fit(fs_working *w, const fs_expr *misfits)
{
    for (int m = 0; m < w->model->member_count; m++) {
        if (!w->tension_factors[m])
            continue;
        fs_freeze(w, misfits[m]);
        fs_freeze_member(w, &w->parts[m]);
    }
}

static void fit_lengths(fs_working *w, int load_case)
{
    fs_expr_graph *g = &w->graph;
    const fs_block **blocks = fs_block_list(w, w->model->member_count);
    fs_expr *misfits;
    FS_TAKE(g, misfits, w->model->member_count);
    int count = 0;
    for (int m = 0; m < w->model->member_count; m++) {
        fs_expr misfit = w->tension_factors[m] ? misfit_of(w, &w->parts[m], load_case) : FS_ZERO;
        if (g->operations[misfit].vanishes)
            continue;
        blocks[count] =
            fs_add_block(w, fs_about(FS_STEP_LENGTH_MISFIT, m, load_case), (fs_array){1, 1, &misfit},
                         fs_one_line(w, "Δl", false), fs_one_line(w, w->parts[m].part.id, false));
        misfits[m] = blocks[count++]->cells.at[0];
    }
    if (count == 0)
        return;
    fs_say(&w->layout, FS_STYLE_PLAIN,
           "How much too long a member that keeps its length is, once the supports have settled");
    fs_show_across(&w->layout, "member", blocks, count);
    if (fs_has_redundant_lengths(w))
        freeze_fit(w, misfits);
    for (int m = 0; m < w->model->member_count; m++) {
        for (int n = 0; misfits[m] != FS_ZERO && n < w->model->node_count; n++) {
            fs_expr *imposed = w->nodes[n].imposed[load_case];
            for (int d = 0; d < FS_DIRECTIONS; d++)
                imposed[d] = fs_weighted_sum(g, imposed[d], &w->tension_factors[m][n][d], &misfits[m], 1);
        }
    }
}

void fs_work_imposed_movement(fs_working *w, int load_case)
{
    for (int l = 0; l < w->model->link_count; l++)
        follow_link(w, &w->model->links[l], load_case);
    if (w->tension_factors)
        fit_lengths(w, load_case);
    const fs_block **blocks = fs_block_list(w, w->model->node_count);
    int count = 0;
    for (int n = 0; n < w->model->node_count; n++)
        if (fs_has_any(w->nodes[n].imposed[load_case]))
            blocks[count++] =
                fs_add_node_vector(w, fs_about(FS_STEP_IMPOSED_MOVEMENT, n, load_case),
                                   w->nodes[n].imposed[load_case], fs_direction_lines(w, NULL, NULL));
    fs_show_node_table(w, "So the nodes move by this r̃ while every unknown is 0, in global axes", blocks,
                       count);
}
