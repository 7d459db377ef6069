/* A column runs upright from one floor to the next, past any node where only a brace or a bracket joins it.
 * Left out are what hangs free, what stands free on a roof, and the posts of a pin-jointed truss, which stand
 * on neither a support nor a column. So are piles, which lie in a bed. A diaphragm is a floor, and a bed is
 * ground. In a model without any floor, such as a stick, every node is one. */
#include "model/storeys.h"

#include <math.h>
#include <stdlib.h>

static const double UPRIGHT = 0.966;       /* the cosine of 15° */
static const double STEEPEST_FLOOR = 0.57; /* the sine of 35° */
static const double SAME_LEVEL = 1e-3;     /* of a column's height */

static bool is_upright(const fs_model *model, const fs_member *member)
{
    double down[3];
    fs_model_down(model, down);
    return fabs(fs_dot(member->axes.R[0], down)) > UPRIGHT && member->only != FS_TENSION_ONLY;
}

static fs_storey_column column_of(const fs_model *model, const fs_span *span)
{
    double down[3], level[2];
    fs_model_down(model, down);
    for (int end = 0; end < 2; end++)
        level[end] = 0 - fs_dot(model->nodes[span->node[end]].x, down);
    int top = level[1] > level[0];
    return (fs_storey_column){span->node[!top], span->node[top], span->first_member, level[top] - level[!top],
                              level[top]};
}

static int compare_levels(const void *left, const void *right)
{
    const fs_storey_column *a = left, *b = right;
    return a->level != b->level ? (a->level > b->level) - (a->level < b->level) : a->member - b->member;
}

static void find_ground(const fs_model *model, bool *is_ground)
{
    for (int n = 0; n < model->node_count; n++)
        is_ground[n] = fs_node_is_supported(&model->nodes[n]);
    for (int m = 0; m < model->member_count; m++)
        if (fs_beam_has_bed(&model->members[m].beam))
            is_ground[model->members[m].node[0]] = is_ground[model->members[m].node[1]] = true;
}

/* False unless one ties a column to something. */
static bool find_diaphragms(const fs_model *model, const fs_span *spans, bool *is_floor)
{
    for (int i = 0; i < model->link_count; i++)
        if (model->links[i].type == FS_DIAPHRAGM)
            is_floor[model->links[i].node] = is_floor[model->links[i].master] = true;
    for (int m = 0; m < model->member_count; m++)
        if (!spans[m].is_cantilever &&
            (is_floor[model->members[m].node[0]] || is_floor[model->members[m].node[1]]))
            return true;
    return false;
}

/* Marks the nodes at which there is a floor or the ground. False if there is no floor. */
static bool find_floors(const fs_model *model, const fs_span *spans, const bool *is_ground, bool *is_floor)
{
    double down[3];
    fs_model_down(model, down);
    bool has_floor = find_diaphragms(model, spans, is_floor);
    for (int n = 0; n < model->node_count; n++)
        is_floor[n] |= is_ground[n];
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        if (spans[m].is_cantilever || is_upright(model, member))
            continue;
        has_floor = true;
        if (fabs(fs_dot(member->axes.R[0], down)) < STEEPEST_FLOOR && member->only != FS_TENSION_ONLY)
            is_floor[member->node[0]] = is_floor[member->node[1]] = true;
    }
    return has_floor;
}

/* Every upright span; or every upright member. In order of their levels. */
static int list_uprights(const fs_model *model, const fs_span *spans, bool by_member,
                         fs_storey_column *columns)
{
    int count = 0;
    for (int m = 0; m < model->member_count; m++) {
        const fs_member *member = &model->members[m];
        fs_span own = {.node = {member->node[0], member->node[1]}, .first_member = m};
        if (is_upright(model, member) && !fs_beam_has_bed(&member->beam) &&
            (by_member || spans[m].first_member == m))
            columns[count++] = column_of(model, by_member ? &own : &spans[m]);
    }
    qsort(columns, (size_t)count, sizeof *columns, compare_levels);
    return count;
}

static bool is_column(const fs_model *model, const fs_span *spans, const fs_storey_column *column,
                      bool is_on_ground, bool is_on_column, bool has_floor)
{
    const fs_span *span = &spans[column->member];
    const fs_beam *beam = &model->members[column->member].beam;
    if (span->is_cantilever)
        return is_on_ground || (is_on_column && !has_floor);
    return is_on_ground || is_on_column || fs_beam_needs(beam, FS_PHI_Y) || fs_beam_needs(beam, FS_PHI_Z);
}

bool fs_find_storeys(const fs_model *model, fs_arena *arena, fs_storeys *storeys)
{
    fs_storey_column *columns;
    int *under; /* by node: the column whose head it is, + 1 */
    bool *is_floor, *is_ground;
    const fs_span *spans = fs_find_spans(model, NULL, arena);
    if (!spans || !FS_NEW(arena, columns, model->member_count) || !FS_NEW(arena, under, model->node_count) ||
        !FS_NEW(arena, is_floor, model->node_count) || !FS_NEW(arena, is_ground, model->node_count))
        return false;
    find_ground(model, is_ground);
    bool has_floor = find_floors(model, spans, is_ground, is_floor);
    int count = list_uprights(model, spans, !has_floor, columns), kept = 0;
    for (int i = 0; i < count; i++) {
        fs_storey_column column = columns[i];
        int below = under[column.foot] - 1;
        if (!is_column(model, spans, &column, is_ground[column.foot], below >= 0, has_floor))
            continue;
        if (below >= 0 && has_floor && !is_floor[column.foot]) { /* it prolongs that one */
            column.foot = columns[below].foot;
            column.height += columns[below].height;
            under[columns[below].head] = 0;
        } else {
            below = kept++;
        }
        columns[below] = column;
        under[column.head] = below + 1;
    }
    qsort(columns, (size_t)kept, sizeof *columns, compare_levels);
    for (int i = 1; i < kept; i++)
        if (columns[i].level - columns[i - 1].level <= SAME_LEVEL * columns[i].height)
            columns[i].level = columns[i - 1].level;
    *storeys = (fs_storeys){columns, kept};
    return true;
}

bool fs_is_level_axis(const fs_model *model, int axis)
{
    return axis == FS_U || (model->space == FS_SPACE && axis == (model->y_is_up ? FS_W : FS_V));
}
