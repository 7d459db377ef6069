/* What the stages of a working share, and the stages themselves in the order of the sheet. */
#ifndef FS_STEPS_TOOLS_H
#define FS_STEPS_TOOLS_H

#include "model/names.h"
#include "steps/formula/parse.h"
#include "steps/work/worked.h"

/* sources.c: the input's cells. `row` is the place of a node, member or load. */

bool fs_is_typed(const fs_working *w, fs_place row, const char *column);
fs_expr fs_typed_or(fs_working *w, fs_place row, const char *column, fs_expr otherwise);
/* Refers to the cell even while it is empty, for a load that may be filled in later. */
fs_expr fs_typed_or_blank(fs_working *w, fs_place row, const char *column);
fs_expr fs_coordinate(fs_working *w, int node, int axis);
/* The column of a vector's component, by the model's own axes: ("q", "qm", FS_W) is "qz", and with FS_PHI_Y
 * "qm" or "qmy". */
const char *fs_component(fs_working *w, const char *force, const char *moment, int direction);

/* Records that a plain value depends on those inputs. `columns` has spaces between. */
void fs_freeze(fs_working *w, fs_expr expr);
void fs_freeze_columns(fs_working *w, fs_place row, const char *columns);
/* Records that the formulas hold only while `margin` is not negative. */
void fs_require(fs_working *w, fs_expr margin);

bool fs_fits(const fs_working *w, fs_expr expr, double exact, double size);
/* `expr` if it gives the solver's value. Otherwise that value itself, with a remark on the sheet: a formula
 * is never shown for what it does not give. */
fs_expr fs_verified(fs_working *w, fs_expr expr, double exact, double size);

/* blocks.c */

/* Cells that hold `content` and cache its values. */
fs_block *fs_add_block(fs_working *w, fs_topic topic, fs_array content, const fs_line *rows,
                       const fs_line *columns);
/* The same for a named step, with the solver's values cached. */
fs_block *fs_add_step(fs_working *w, fs_topic topic, fs_array content, const fs_line *rows,
                      const fs_line *columns);
/* Adds a matrix of the structure, verified, and shows it under a title. */
const fs_block *fs_show_matrix(fs_working *w, fs_topic topic, fs_array content, const fs_line *rows,
                               const fs_line *columns, const char *symbol, const char *title);
/* Room for that many. */
const fs_block **fs_block_list(fs_working *w, int count);
fs_step_values fs_solver_values(fs_working *w, fs_topic topic);
fs_array fs_constants(fs_working *w, fs_step_values values);

/* Single numbers that build on each other, shown across one line. Start with the suffix alone. */
typedef struct {
    const char *suffix; /* of their names; or NULL */
    fs_expr cells[48];
    fs_line lines[48];
    int count;
} fs_list;

/* `name` may be NULL. Returns the new cell. */
fs_expr fs_list_add(fs_working *w, fs_list *list, const char *label, const char *name, fs_expr content);
void fs_show_list(fs_working *w, const fs_list *list, fs_topic topic, const char *corner, const char *label);

/* As fs_component, but under the name that the user knows the axis by. */
const char *fs_component_label(fs_working *w, const char *force, const char *moment, int direction);
const fs_line *fs_one_line(fs_working *w, const char *label, bool unknown);
/* From labels with '|' between. */
const fs_line *fs_lines_of(fs_working *w, const char *labels);

typedef enum { FS_MOVES, FS_LOCAL_MOVES, FS_FORCES, FS_LOCAL_FORCES, FS_MOVES_AND_FORCES } fs_legend;
const fs_line *fs_part_lines(fs_working *w, const fs_worked_part *p, fs_legend legend);
/* One for each of the space's directions: by fs_component_label, or without `force` their own names. */
const fs_line *fs_direction_lines(fs_working *w, const char *force, const char *moment);

/* "u b (1)" */
const char *fs_code_label(fs_working *w, int node, int direction);

/* nodes.c: vectors over the space's directions, named after their node. */

bool fs_has_any(const fs_expr vector[FS_DIRECTIONS]);
/* Replaces the vector's entries by their new cells. */
fs_block *fs_add_node_vector(fs_working *w, fs_topic topic, fs_expr vector[FS_DIRECTIONS],
                             const fs_line *rows);
void fs_show_node_table(fs_working *w, const char *title, const fs_block **blocks, int count);

static inline fs_topic fs_about(fs_step step, int of, int load_case)
{
    return (fs_topic){step, of, load_case};
}

static inline const fs_member *fs_member_of(const fs_working *w, const fs_worked_part *p)
{
    return &w->model->members[p->part.index];
}

static inline bool fs_keeps_length(const fs_working *w, const fs_worked_part *p)
{
    return p->part.kind == FS_FOR_MEMBER && fs_member_of(w, p)->beam.keeps_length;
}

static inline bool fs_has_constraints(const fs_working *w)
{
    return w->solution->unknowns.shares != NULL;
}

/* V-V, K-V, V-K and K-K in that plane, as 0 to 3. */
static inline int fs_hinge_type(const fs_beam *beam, int plane)
{
    int phi = fs_bending_about(plane).phi;
    return (int)(FS_HAS(beam->released[0], phi) + 2 * FS_HAS(beam->released[1], phi));
}

static inline const char *fs_hinge_type_name(int type)
{
    static const char *const names[] = {"V-V", "K-V", "V-K", "K-K"};
    return names[type];
}

/* The stages. */
void fs_work_unknowns(fs_working *w); /* nodes.c */
void fs_work_node_loads(fs_working *w, int load_case);
void fs_work_constraints(fs_working *w); /* constraints.c */
void fs_require_same_direction(fs_working *w, const fs_worked_part *p);
bool fs_has_redundant_lengths(const fs_working *w);
void fs_work_imposed_movement(fs_working *w, int load_case);
void fs_work_geometry(fs_working *w, fs_worked_part *p); /* geometry.c */
void fs_work_spring(fs_working *w, fs_worked_part *p);
void fs_work_properties(fs_working *w, fs_worked_part *p); /* properties.c */
/* Records that a plain value depends on the member's length, material, section and joints. */
void fs_freeze_member(fs_working *w, const fs_worked_part *p);
fs_expr fs_gradient_depth(fs_working *w, const fs_worked_part *p, int direction);
void fs_work_member_stiffness(fs_working *w, fs_worked_part *p); /* stiffness.c */
/* R* from R. It is T, unless the member is eccentric. */
fs_array fs_force_transformation(fs_working *w, const fs_worked_part *p);
/* rigid_zones.c: turns the k* between the faces into that between the nodes. */
void fs_stiffness_across_zones(fs_expr_graph *g, const fs_member_symbols *m, fs_expr k[12][12]);
void fs_work_member_loads(fs_working *w, fs_worked_part *p, int load_case); /* member_loads.c */
void fs_work_triangle(fs_working *w, fs_worked_part *p);                    /* triangle.c */
void fs_work_triangle_loads(fs_working *w, fs_worked_part *p, int load_case);
void fs_work_triangle_stress(fs_working *w, const fs_worked_part *p, int load_case, fs_array r);
void fs_work_system_stiffness(fs_working *w); /* system.c */
/* What the imposed movement puts into the node's ground spring, in that direction of its own axes. */
fs_expr fs_imposed_spring_force(fs_working *w, int node, int direction, int load_case);
/* Returns the displacement of each code number. */
fs_array fs_work_displacements(fs_working *w, int load_case);
void fs_work_kept_tensions(fs_working *w, int load_case, fs_array r); /* constraint_forces.c */
void fs_work_link_forces(fs_working *w, int load_case, fs_array r);
void fs_work_end_forces(fs_working *w, int load_case, fs_array r); /* recovery.c */
void fs_work_member_equilibrium(fs_working *w, int load_case);
void fs_work_reactions(fs_working *w, int load_case);

/* primary.c: a part's load vectors summed, or its cases' combined; then in global axes. */
void fs_sum_primary(fs_working *w, fs_worked_part *p, int load_case);
void fs_combine_primary(fs_working *w, fs_worked_part *p, int combination);
fs_expr fs_term_factor(fs_working *w, const fs_term *term);

#endif
