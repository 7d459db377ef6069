/* Blocks of cells, and the labels of their rows and columns. */
#include "base/numeric.h"
#include "steps/work/tools.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static const double ROUND_OFF = 1e-12;

static fs_block *new_block(fs_working *w, fs_topic topic, int rows, int columns)
{
    fs_block *block;
    FS_TAKE(&w->graph, block, 1);
    *block = (fs_block){.topic = topic, .cells = fs_new_array(&w->graph, rows, columns), .next = w->blocks};
    return w->blocks = block;
}

const fs_block **fs_block_list(fs_working *w, int count)
{
    return fs_expr_need(&w->graph, fs_arena_alloc(&w->graph.arena, (size_t)count, sizeof(fs_block *)));
}

static bool holds_forces(fs_step step)
{
    return fs_step_kind_of(step)->needs == FS_NEEDS_SOLUTION && step != FS_STEP_DISPLACEMENT &&
           step != FS_STEP_END_DISPLACEMENT && fs_step_kind_of(step)->of != FS_FOR_ELEMENT;
}

static fs_block *add_cells(fs_working *w, fs_topic topic, fs_array content, const double *values, double size)
{
    fs_block *block = new_block(w, topic, content.rows, content.columns);
    block->size = size == 0 && holds_forces(topic.step) ? w->force_size : size;
    for (int i = 0; i < content.rows * content.columns; i++) {
        bool given = topic.step >= FS_NAMED_STEPS && !w->graph.operations[content.at[i]].uses_cells &&
                     topic.step < FS_STEP_LOAD_VECTORS;
        block->cells.at[i] = fs_new_cell(&w->graph, content.at[i], values[i]);
        fs_cell_of(&w->graph, block->cells.at[i])->given = given;
    }
    return block;
}

fs_block *fs_add_block(fs_working *w, fs_topic topic, fs_array content, const fs_line *rows,
                       const fs_line *columns)
{
    int count = content.rows * content.columns;
    double *values;
    FS_TAKE(&w->graph, values, count);
    /* The solver balances every member and node. What these sums leave is round-off. */
    bool balance = topic.step >= FS_STEP_MEMBER_EQUILIBRIUM;
    for (int i = 0; i < count; i++)
        values[i] = fs_value_of(&w->graph, content.at[i]);
    double size = balance ? w->force_size : fs_max_magnitude(values, count);
    if (topic.step >= FS_STEP_LEFT_OVER)
        size = fmax(size, w->force_size);
    double noise = size * (balance ? fmax(pow(10, 2 - w->solution->digits), 1e-9) : ROUND_OFF);
    for (int i = 0; i < count; i++)
        values[i] = fs_without_noise(values[i], noise);
    fs_block *block = add_cells(w, topic, content, values, size);
    block->rows = rows;
    block->columns = columns;
    return block;
}

fs_step_values fs_solver_values(fs_working *w, fs_topic topic)
{
    fs_step_values exact = fs_exact_values(&w->exact, topic, &w->graph.arena);
    fs_expr_need(&w->graph, exact.values);
    return exact;
}

fs_array fs_constants(fs_working *w, fs_step_values values)
{
    fs_array array = fs_new_array(&w->graph, values.rows, values.columns);
    for (int i = 0; i < values.rows * values.columns; i++)
        array.at[i] = fs_constant(&w->graph, values.values[i]);
    return array;
}

fs_block *fs_add_step(fs_working *w, fs_topic topic, fs_array content, const fs_line *rows,
                      const fs_line *columns)
{
    fs_step_values exact = fs_solver_values(w, topic);
    int count = exact.rows * exact.columns;
    double size = fs_max_magnitude(exact.values, count);
    bool misassembled = w->other_code_count > 0 && topic.step == FS_STEP_SYSTEM_STIFFNESS;
    for (int i = 0; topic.load_case < 0 && !misassembled && i < count; i++)
        content.at[i] = fs_verified(w, content.at[i], exact.values[i], size);
    fs_block *block = add_cells(w, topic, content, exact.values, size);
    block->rows = rows;
    block->columns = columns;
    return block;
}

const fs_block *fs_show_matrix(fs_working *w, fs_topic topic, fs_array content, const fs_line *rows,
                               const fs_line *columns, const char *symbol, const char *title)
{
    const fs_block *block = fs_add_step(w, topic, content, rows, columns);
    if (topic.of < 0)
        fs_say(&w->layout, FS_STYLE_PLAIN, "%s", title);
    else
        fs_say(&w->layout, FS_STYLE_PLAIN, "%s (%s %s)", title, fs_step_part_at(w->model, topic.of).word,
               fs_topic_id(w->model, topic));
    fs_show_beside(&w->layout, symbol, &block, 1);
    return block;
}

fs_expr fs_list_add(fs_working *w, fs_list *list, const char *label, const char *name, fs_expr content)
{
    const char *full_name =
        name && list->suffix ? fs_expr_text(&w->graph, "%s_%s", name, list->suffix) : NULL;
    assert(list->count < FS_COUNT(list->cells));
    fs_expr added = fs_new_cell(&w->graph, content, fs_value_of(&w->graph, content));
    fs_expr_cell *cell = fs_cell_of(&w->graph, added);
    cell->name = full_name;
    cell->given = !w->graph.operations[content].uses_cells;
    list->lines[list->count] = (fs_line){.label = label};
    return list->cells[list->count++] = added;
}

void fs_show_list(fs_working *w, const fs_list *list, fs_topic topic, const char *corner, const char *label)
{
    fs_line *lines;
    FS_TAKE(&w->graph, lines, list->count);
    fs_block *block = new_block(w, topic, list->count, 1);
    for (int i = 0; i < list->count; i++) {
        lines[i] = list->lines[i];
        block->cells.at[i] = list->cells[i];
    }
    block->rows = lines;
    block->columns = fs_one_line(w, label, false);
    fs_show_across(&w->layout, corner, &(const fs_block *){block}, 1);
}

const char *fs_component_label(fs_working *w, const char *force, const char *moment, int direction)
{
    return fs_component(w, force, moment, fs_named_direction(w->model, direction));
}

const fs_line *fs_one_line(fs_working *w, const char *label, bool unknown)
{
    fs_line *line;
    FS_TAKE(&w->graph, line, 1);
    *line = (fs_line){.label = label, .unknown = unknown};
    return line;
}

const fs_line *fs_lines_of(fs_working *w, const char *labels)
{
    fs_line *lines;
    FS_TAKE(&w->graph, lines, strlen(labels));
    for (int i = 0; *labels; i++) {
        int length = (int)strcspn(labels, "|");
        lines[i].label = fs_expr_text(&w->graph, "%.*s", length, labels);
        labels += length + (labels[length] == '|');
    }
    return lines;
}

const char *fs_code_label(fs_working *w, int node, int direction)
{
    return fs_expr_text(&w->graph, "%s %s (%d)", fs_displacement_name(w->model, direction),
                        w->model->nodes[node].id, w->nodes[node].code[direction]);
}

static const char *part_label(fs_working *w, const fs_worked_part *p, int entry, fs_legend legend)
{
    int direction = fs_entry_direction(&p->part, entry);
    const char *node = w->model->nodes[fs_entry_node(&p->part, entry)].id;
    const char *move = fs_displacement_name(w->model, direction);
    const char *force = fs_end_force_name(w->model, direction, legend == FS_LOCAL_FORCES);
    switch (legend) {
    case FS_MOVES:
        return fs_expr_text(&w->graph, "%s %s (%d)", move, node, p->code[entry]);
    case FS_LOCAL_MOVES:
        return fs_expr_text(&w->graph, "%s* %s", move, node);
    case FS_MOVES_AND_FORCES:
        return fs_expr_text(&w->graph, "%s, %s %s (%d)", move, force, node, p->code[entry]);
    case FS_FORCES:
    case FS_LOCAL_FORCES:
        break;
    }
    return fs_expr_text(&w->graph, "%s %s", force, node);
}

const fs_line *fs_part_lines(fs_working *w, const fs_worked_part *p, fs_legend legend)
{
    fs_line *lines;
    FS_TAKE(&w->graph, lines, p->part.size);
    for (int i = 0; i < p->part.size; i++)
        lines[i] = (fs_line){.label = part_label(w, p, i, legend),
                             .hidden = p->is_truss && fs_entry_direction(&p->part, i) >= FS_PHI_X,
                             .unknown = p->code[i] > 0 && legend != FS_LOCAL_MOVES};
    return lines;
}

const fs_line *fs_direction_lines(fs_working *w, const char *force, const char *moment)
{
    fs_line *lines;
    FS_TAKE(&w->graph, lines, w->direction_count);
    for (int i = 0; i < w->direction_count; i++)
        lines[i].label = force ? fs_component_label(w, force, moment, w->directions[i])
                               : fs_displacement_name(w->model, w->directions[i]);
    return lines;
}
