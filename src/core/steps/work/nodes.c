/* The unknowns, the supports, and what acts on the nodes. */
#include "base/numeric.h"
#include "steps/work/tools.h"

#include <string.h>

fs_block *fs_add_node_vector(fs_working *w, fs_topic topic, fs_expr vector[FS_DIRECTIONS],
                             const fs_line *rows)
{
    fs_array content = fs_new_array(&w->graph, w->direction_count, 1);
    for (int i = 0; i < w->direction_count; i++)
        content.at[i] = vector[w->directions[i]];
    fs_block *block =
        fs_add_block(w, topic, content, rows, fs_one_line(w, w->model->nodes[topic.of].id, true));
    for (int i = 0; i < w->direction_count; i++)
        vector[w->directions[i]] = block->cells.at[i];
    return block;
}

bool fs_has_any(const fs_expr vector[FS_DIRECTIONS])
{
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (vector[d] != FS_ZERO)
            return true;
    return false;
}

void fs_show_node_table(fs_working *w, const char *title, const fs_block **blocks, int count)
{
    if (count == 0)
        return;
    fs_say(&w->layout, FS_STYLE_PLAIN, "%s", title);
    fs_show_across(&w->layout, "node", blocks, count);
}

static void show_unknowns(fs_working *w)
{
    const fs_unknowns *unknowns = &w->solution->unknowns;
    const fs_block **blocks = fs_block_list(w, w->model->node_count);
    fs_line *lines;
    FS_TAKE(&w->graph, lines, unknowns->count);
    for (int n = 0; n < w->model->node_count; n++) {
        fs_expr numbers[FS_DIRECTIONS] = {FS_ZERO};
        fs_line *rows;
        FS_TAKE(&w->graph, rows, w->direction_count);
        for (int i = 0; i < w->direction_count; i++) {
            int d = w->directions[i], code = w->nodes[n].code[d] = fs_written_code(unknowns, n, d);
            rows[i] = (fs_line){.label = fs_displacement_name(w->model, d), .unknown = code > 0};
            numbers[d] = fs_constant(&w->graph, code);
            w->code_count = code > w->code_count ? code : w->code_count;
            if (fs_code_number(unknowns, n, d) >= 0)
                lines[code - 1].label = fs_code_label(w, n, d);
        }
        blocks[n] = fs_add_node_vector(w, fs_about(FS_STEP_UNKNOWNS, n, -1), numbers, rows);
    }
    w->unknowns = lines;
    fs_show_node_table(
        w,
        fs_expr_text(
            &w->graph, "Unknowns: n = %d, numbered node by node; %s", unknowns->count,
            fs_has_constraints(w)
                ? "directions that move alike share a number, and 0 cannot move or is resisted by nothing"
                : "0 is held, or resisted by nothing"),
        blocks, w->model->node_count);
}

static void show_code_numbers(fs_working *w, unsigned kind, int size)
{
    const fs_block **blocks = fs_block_list(w, w->part_count);
    const char *word = NULL;
    int count = 0;
    for (fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++) {
        if (p->part.kind != kind || p->part.size != size)
            continue;
        fs_line *rows;
        FS_TAKE(&w->graph, rows, size);
        for (int i = 0; i < size; i++) {
            static const char *const ends[] = {"start", "end"}, *const corners[] = {"i", "j", "k"};
            const char *node = (kind == FS_FOR_ELEMENT ? corners : ends)[i / p->part.direction_count];
            const char *direction = fs_displacement_name(w->model, fs_entry_direction(&p->part, i));
            rows[i] = (fs_line){fs_expr_text(&w->graph, "%s %s", direction, node), .unknown = p->code[i] > 0};
        }
        fs_topic topic = fs_about(FS_STEP_CODE_NUMBERS, p->part.number, -1);
        blocks[count++] = fs_add_step(w, topic, fs_constants(w, fs_solver_values(w, topic)), rows,
                                      fs_one_line(w, p->part.id, true));
        word = p->part.word;
    }
    if (count > 0)
        fs_say(&w->layout, FS_STYLE_PLAIN, "Code numbers: the unknown that each end displacement is");
    fs_show_across(&w->layout, word, blocks, count);
}

static fs_expr support_cosine(fs_working *w, int node, int i, int j)
{
    const fs_axes *axes = w->solution->unknowns.axes[node][i / 3];
    double exact = axes && i / 3 == j / 3 ? axes->R[i % 3][j % 3] : i == j;
    if (w->model->space == FS_SPACE || i >= FS_PHI_X || j >= FS_PHI_X)
        return fs_constant(&w->graph, exact);
    fs_expr angle = fs_typed_or(w, w->model->nodes[node].place, "angle", FS_ZERO);
    const char *formula = i == j ? "COS(angle)" : i < j ? "SIN(angle)" : "-SIN(angle)";
    return fs_verified(w, FS_FORMULA(&w->graph, formula, {"angle", angle}), exact, 1);
}

static void work_support_axes(fs_working *w, int n)
{
    const fs_unknowns *unknowns = &w->solution->unknowns;
    fs_worked_node *node = &w->nodes[n];
    for (int d = 0; d < FS_DIRECTIONS; d++)
        node->Q[d][d] = FS_ONE;
    if (!unknowns->axes[n][0] && !unknowns->axes[n][1])
        return;
    int count = w->direction_count;
    fs_array Q = fs_new_array(&w->graph, count, count);
    for (int i = 0; i < count * count; i++)
        Q.at[i] = support_cosine(w, n, w->directions[i / count], w->directions[i % count]);
    const fs_line *lines = fs_direction_lines(w, NULL, NULL);
    const fs_block *block = fs_add_block(w, fs_about(FS_STEP_SUPPORT_AXES, n, -1), Q, lines, lines);
    for (int i = 0; i < count * count; i++)
        node->Q[w->directions[i / count]][w->directions[i % count]] = block->cells.at[i];
    fs_say(&w->layout, FS_STYLE_PLAIN,
           "Node %s has axes of its own: its unknowns are Q times its global displacements",
           w->model->nodes[n].id);
    fs_show_beside(&w->layout, "Q", &block, 1);
}

/* Rotations turned to set an unresisted one apart depend on the directions of the members there. */
static void freeze_turned_rotations(fs_working *w)
{
    for (const fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++) {
        bool turned = false;
        for (int i = 0; i < p->part.node_count; i++) {
            int n = p->part.nodes[i];
            turned |= (w->solution->unknowns.undefined[n] & FS_ROTATIONS) && !p->is_truss;
        }
        for (int i = 0; turned && i < p->part.node_count; i++)
            fs_freeze_columns(w, w->model->nodes[p->part.nodes[i]].place, "x y z");
    }
}

static void work_ground_springs(fs_working *w)
{
    const fs_block **blocks = fs_block_list(w, w->model->node_count);
    int count = 0;
    for (int n = 0; n < w->model->node_count; n++) {
        const fs_node *node = &w->model->nodes[n];
        for (int i = 0; i < w->direction_count; i++) {
            int d = w->directions[i];
            if (node->spring[d] == 0)
                continue;
            const char *column = fs_expr_text(&w->graph, "k%s", fs_direction_name(w->model->space, d));
            fs_expr typed = fs_typed_or(w, node->place, column, FS_ZERO);
            w->nodes[n].spring[d] = fs_verified(w, typed, node->spring[d], node->spring[d]);
        }
        if (fs_has_any(w->nodes[n].spring))
            blocks[count++] = fs_add_node_vector(w, fs_about(FS_STEP_GROUND_SPRINGS, n, -1),
                                                 w->nodes[n].spring, fs_direction_lines(w, NULL, NULL));
    }
    fs_show_node_table(w, "Springs to the ground, which add to the diagonal of K", blocks, count);
}

static fs_array part_axes(fs_working *w, const fs_step_part *part)
{
    fs_array Q = fs_new_array(&w->graph, part->size, part->size);
    for (int i = 0; i < part->size; i++) {
        const fs_worked_node *node = &w->nodes[fs_entry_node(part, i)];
        int first = i - i % part->direction_count;
        for (int j = first; j < first + part->direction_count; j++)
            FS_AT(Q, i, j) = node->Q[fs_entry_direction(part, i)][fs_entry_direction(part, j)];
    }
    return Q;
}

void fs_work_unknowns(fs_working *w)
{
    if (w->whole)
        show_unknowns(w);
    if (w->whole && fs_has_constraints(w))
        fs_work_constraints(w);
    show_code_numbers(w, FS_FOR_MEMBER, 2 * w->direction_count);
    if (!w->whole)
        return;
    show_code_numbers(w, FS_FOR_ELEMENT, 6);
    show_code_numbers(w, FS_FOR_SPRING, 2 * w->direction_count);
    show_code_numbers(w, FS_FOR_SPRING, w->direction_count);
    for (int n = 0; n < w->model->node_count; n++)
        work_support_axes(w, n);
    if (w->model->space == FS_SPACE)
        freeze_turned_rotations(w);
    work_ground_springs(w);
    for (int i = 0; i < w->part_count; i++)
        w->parts[i].Q = part_axes(w, &w->parts[i].part);
}

static void add_node_load(fs_working *w, const fs_load *load, int load_case)
{
    fs_expr_graph *g = &w->graph;
    fs_worked_node *node = &w->nodes[load->target];
    double size = fs_max_magnitude(load->value, FS_DIRECTIONS);
    for (int i = 0; i < w->direction_count; i++) {
        int d = w->directions[i];
        if (load->kind == FS_NODE_FORCE) {
            /* A moment typed later on a hinge would have no unknown to act on. */
            const char *column = fs_component(w, "F", "M", d);
            bool resisted = !FS_HAS(w->solution->unknowns.undefined[load->target], d);
            fs_expr typed = resisted && !load->is_sway ? fs_typed_or_blank(w, load->place, column)
                                                       : fs_constant(g, load->value[d]);
            node->applied[load_case][d] =
                fs_plus(g, node->applied[load_case][d], fs_verified(w, typed, load->value[d], size));
        } else if (load->kind == FS_SETTLEMENT && FS_HAS(w->model->nodes[load->target].held, d)) {
            fs_expr typed = fs_typed_or(w, load->place, fs_direction_name(w->model->space, d), FS_ZERO);
            typed = fs_verified(w, typed, load->value[d], size);
            for (int j = 0; j < FS_DIRECTIONS; j++)
                node->settlement[load_case][j] =
                    fs_plus(g, node->settlement[load_case][j], fs_times(g, node->Q[d][j], typed));
        }
    }
}

static void add_term(fs_working *w, const fs_term *term, int combination)
{
    fs_expr_graph *g = &w->graph;
    fs_expr factor = fs_term_factor(w, term);
    for (fs_worked_node *node = w->nodes; node < w->nodes + w->model->node_count; node++) {
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            fs_expr *applied = &node->applied[combination][d],
                    *settlement = &node->settlement[combination][d];
            *applied = fs_plus(g, *applied, fs_times(g, factor, node->applied[term->load_case][d]));
            *settlement = fs_plus(g, *settlement, fs_times(g, factor, node->settlement[term->load_case][d]));
        }
    }
}

void fs_work_node_loads(fs_working *w, int load_case)
{
    const fs_case *c = &w->model->cases[load_case];
    for (int t = 0; c->is_combination && t < c->term_count; t++)
        add_term(w, &c->terms[t], load_case);
    for (int i = 0; !c->is_combination && i < c->load_count; i++)
        if (fs_load_kind_of(w->model->loads[c->first_load + i].kind)->acts_on == FS_ON_NODE)
            add_node_load(w, &w->model->loads[c->first_load + i], load_case);

    const fs_block **loaded = fs_block_list(w, w->model->node_count),
                   **settled = fs_block_list(w, w->model->node_count);
    int loaded_count = 0, settled_count = 0;
    for (int n = 0; n < w->model->node_count; n++) {
        fs_worked_node *node = &w->nodes[n];
        if (fs_has_any(node->applied[load_case]))
            loaded[loaded_count++] =
                fs_add_node_vector(w, fs_about(FS_STEP_APPLIED_LOAD, n, load_case), node->applied[load_case],
                                   fs_direction_lines(w, "F", "M"));
        if (fs_has_any(node->settlement[load_case]))
            settled[settled_count++] =
                fs_add_node_vector(w, fs_about(FS_STEP_SETTLEMENT, n, load_case), node->settlement[load_case],
                                   fs_direction_lines(w, NULL, NULL));
        memcpy(node->imposed[load_case], node->settlement[load_case], sizeof node->imposed[load_case]);
    }
    fs_show_node_table(w, "Loads on the nodes", loaded, loaded_count);
    fs_show_node_table(w, "Prescribed displacements r̃, in global axes", settled, settled_count);
    if (fs_has_constraints(w))
        fs_work_imposed_movement(w, load_case);
}
